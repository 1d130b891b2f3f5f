"""`provision` against closed forms on a chart with a constant hazard, and against a simulated fleet's true future."""

import json
from datetime import date

import numpy as np
import openpyxl
import polars as pl
import pytest

import reportgen
from benchmarks.world import AS_OF, facts_of
from reportgen.analyses.forecast import analysis as forecast
from reportgen.analyses.provision.opening import Opening, Openings
from reportgen.analyses.provision.roll_forward import unwinding_of
from reportgen.fleet import backtest
from reportgen.verify.examination import examine
from tests.helpers import codes, fleet_of

MONTHS = [str(np.datetime64("2024-06") + step) for step in range(30)]
TERM, RETURNS, PRICE = 24, 1000, 100
A_MONTH = RETURNS * PRICE
PRICED = {"type": "provision", "cost_per_claim": PRICE}
THEN = date(2026, 8, 31)


@pytest.fixture(autouse=True)
def no_track_record(monkeypatch):
    monkeypatch.setattr(backtest, "MONTHS_BACK", ())


def chart(shipped=MONTHS, returns=RETURNS, part=None):
    """Each month's shipment brings the same returns in each of the months of its warranty."""
    rows = [
        [month, "10000000", *(str(returns) if 0 < later - at <= TERM else "" for later in range(1, len(MONTHS)))]
        for at, month in enumerate(shipped)
    ]
    lines = [["month", "shipped", *MONTHS[1:]], *rows]
    return "\n".join(",".join([*([part if at else "part"] if part else []), *line]) for at, line in enumerate(lines))


def annuity(months, rate):
    """Of 1 in the middle of each month."""
    monthly = (1 + rate) ** (-1 / 12)
    return monthly**0.5 * (1 - monthly**months) / (1 - monthly) if rate else months


def steady_provision(rate, shipments=TERM, within=TERM):
    return A_MONTH * sum(annuity(min(TERM - age, within), rate) for age in range(shipments))


def adds_up(moved):
    cents = {key: round(100 * value) for key, value in moved.items()}
    changes = cents["added"] - cents["used"] + cents["change_of_estimate"] + cents["unwinding"]
    return all(value == cents[key] / 100 for key, value in moved.items()) and (
        cents["opening"] + changes == cents["closing"]
    )


@pytest.fixture
def nevada(table):
    return table(chart(), kind="nevada", warranty={"months": TERM})


@pytest.fixture
def earlier(write_job, tmp_path):
    """Writes the results as of `THEN` into the folder `then`."""

    def run(dataset, analyses, **keys):
        return reportgen.run(write_job(dataset, analyses, as_of=str(THEN), **keys), tmp_path / "then", formats="json")

    return run


def test_without_options_it_is_the_reserve_of_one_shared_forecast(run_job, nevada, monkeypatch):
    made, compute = [], forecast._of_fleet
    monkeypatch.setattr(forecast, "_of_fleet", lambda *given: made.append(1) or compute(*given))
    found = run_job(nevada, ["provision", {"type": "forecast", "cost_per_claim": PRICE}]).results["analyses"]
    reserve, own = found["forecast"]["reserve"], found["provision"]
    assert len(made) == 1 and own["undiscounted"] == pytest.approx(reserve["cost"], rel=1e-9)
    for bound in ("cost_lower", "cost_upper"):
        assert own["provision"][bound] == pytest.approx(reserve[bound], rel=1e-9)
    assert own["provision"]["cost"] == pytest.approx(A_MONTH * TERM * (TERM + 1) / 2, rel=0.01)
    assert "no_track_record" in codes(own)


def test_discounting_and_the_roll_forward_match_annuities(run_job, earlier, nevada):
    earlier(nevada, [PRICED | {"discount_rate": "10 %"}])
    options = PRICED | {"discount_rate": "20 %", "goodwill": "10 %", "supplier_share": "40 %"}
    report = run_job(nevada, [options], "json,xlsx,html", previous="then", language="de")
    own = report.results["analyses"]["provision"]
    warranty, moved = own["warranty"], own["roll_forward"]["warranty"]
    assert warranty["cost"] == pytest.approx(steady_provision(0.2), rel=0.005)
    assert warranty["within_year"]["cost"] == pytest.approx(steady_provision(0.2, within=12), rel=0.005)
    assert warranty["within_year"]["cost"] + warranty["later"]["cost"] == warranty["cost"]
    assert own["provision"]["cost"] == pytest.approx(1.1 * steady_provision(0.2), rel=0.005)
    assert own["reimbursement"]["cost"] == pytest.approx(0.4 * steady_provision(0.2), rel=0.01)

    assert moved["opening"] == pytest.approx(steady_provision(0.1), rel=0.005)
    assert moved["used"] == 3 * TERM * A_MONTH
    # The three new shipments have had 2, 1 and 0 months of returns.
    assert moved["added"] == pytest.approx(steady_provision(0.2, 3) + 3 * A_MONTH, rel=0.005)
    of_older = [steady_provision(rate) - steady_provision(rate, 3) for rate in (0.1, 0.2)]
    assert moved["rate_change"] == pytest.approx(of_older[1] - of_older[0], rel=0.01)
    # In a steady state the provision stays as it is, so interest makes up what new sales add less than is used.
    interest = 3 * TERM * A_MONTH - steady_provision(0.1, 3) - 3 * A_MONTH
    assert moved["unwinding"] - moved["rate_change"] == pytest.approx(interest, rel=0.02)
    assert abs(moved["change_of_estimate"]) < 0.005 * moved["opening"]
    assert all(adds_up(own["roll_forward"][name]) for name in ("warranty", "goodwill", "provision"))
    assert own["roll_forward"]["goodwill"]["opening"] == 0

    rows = {row[0]: row[1:4] for row in openpyxl.load_workbook(report.files["xlsx"]).worksheets[1].values}
    names = list(rows)[list(rows).index("Stand 31.08.2026") :][:6]
    assert np.sum([rows[name] for name in names[:5]], axis=0) == pytest.approx(rows["Stand 30.11.2026"], abs=0.001)
    assert "Rückstellungsspiegel" in report.files["html"].read_text("utf-8")


def opening_with(**fields):
    usual = {"analysis": "provision", "as_of": THEN, "part": "P 1", "currency": "€", "discount_rate": 0.1}
    amounts = {"warranty": 1, "warranty_bounds": (0, 2), "goodwill": 0, "schedule": (), "booked": ()}
    return Opening(**usual | amounts | fields)


def test_a_cost_gains_interest_only_until_it_falls_due():
    assert unwinding_of(opening_with(schedule=[(2, 1210)]), 1) == pytest.approx(1100 - 1000)
    assert unwinding_of(opening_with(schedule=[(1, 1100)]), 3) == pytest.approx(1100 - 1000)


@pytest.mark.parametrize(
    ("fields", "obstacle"),
    [
        ({"analysis": "other"}, "no_provision"),
        ({"part": "P 2"}, "other_part"),
        ({"currency": "USD"}, "other_currency"),
        ({"as_of": date(2026, 12, 31)}, "later_date"),
        ({"part": None}, None),
    ],
)
def test_an_opening_must_be_of_the_same_provision(fields, obstacle):
    opening = opening_with(**fields)
    assert Openings((opening,), "P 1", "EUR").of("provision", AS_OF) == (obstacle or opening)


def test_results_of_other_claims_give_no_roll_forward(run_job, earlier, table, nevada):
    earlier(table(chart(returns=600), "other.csv", kind="nevada", warranty={"months": TERM}), [PRICED])
    own = run_job(nevada, [PRICED], previous="then").results["analyses"]["provision"]
    assert own["roll_forward"] is None and "rest on other claims" in own["findings"][1]["message"]


def test_each_part_rolls_forward_from_its_own_opening(run_job, earlier, table, tmp_path):
    both = chart(part="A") + "\n" + chart(returns=300, part="B").split("\n", 1)[1]
    dataset = table(both, kind="nevada", warranty={"months": TERM})
    earlier(dataset, [PRICED], for_each="part")
    run_job(dataset, [PRICED], for_each="part", previous="then")
    for part, share in (("A", 1), ("B", 0.3)):
        results = json.loads(next((tmp_path / "out").glob(f"job*{part}.json")).read_text("utf-8"))
        moved = results["analyses"]["provision"]["roll_forward"]["provision"]
        assert moved["opening"] == pytest.approx(share * steady_provision(0), rel=0.01)
        assert moved["used"] == pytest.approx(share * 3 * TERM * A_MONTH)


def test_later_shipments_and_planned_units_are_left_out_whatever_the_horizon(run_job, table):
    dataset = table(chart([*MONTHS, "2026-12"]), kind="nevada", warranty={"months": TERM})
    short = {"type": "forecast", "horizon": 3, "planned_per_month": 10**7, "cost_per_claim": PRICE}
    found = run_job(dataset, [short, "provision"]).results["analyses"]
    own = found["provision"]
    assert own["provision"]["cost"] == pytest.approx(steady_provision(0), rel=0.01)
    assert own["provision"]["within_year"]["cost"] == pytest.approx(steady_provision(0, within=12), rel=0.01)
    assert (own["unsold"], own["planned"]) == pytest.approx((TERM * A_MONTH, 3 * TERM * A_MONTH), rel=0.01)
    assert own["undiscounted"] + own["unsold"] + own["planned"] == pytest.approx(found["forecast"]["reserve"]["cost"])


@pytest.fixture(scope="module")
def fleet():
    return fleet_of("markets_long_young", stock_days=150, units=150_000)


def test_claims_match_the_true_future_and_the_bookings_to_the_cent(run_job, earlier, fleet, tmp_path):
    claims, reported = fleet.claims().with_row_index("place"), pl.col("Report date")
    late = claims.filter(reported.dt.month_end() == THEN).head(5)
    dropped = claims.filter(reported.dt.month_end() == date(2026, 3, 31)).head(3)

    def dataset(without):
        return fleet.write(tmp_path, claims.join(without, "place", "anti").drop("place")) | facts_of(fleet.world)

    earlier(dataset(late), ["provision"])
    analyses = ["provision", {"type": "cost_share", "technical_factor": 0.5}]
    own = run_job(dataset(dropped), analyses, as_of=str(AS_OF), previous="then").results["analyses"]["provision"]
    moved = own["roll_forward"]["provision"]
    assert moved["used"] == round(claims.filter(reported > THEN)["Cost"].sum() + late["Cost"].sum(), 2)
    assert moved["booked_late"] == round(late["Cost"].sum(), 2) and adds_up(moved)
    assert own["roll_forward"]["dropped"] == round(dropped["Cost"].sum(), 2)
    assert {"claims_dropped", "provision_unseen"} <= set(codes(own))

    repairs = fleet.repairs.with_columns(sold=fleet.units.sold[fleet.repairs["unit"]])
    ahead, is_sold = repairs.filter(pl.col("reported") > 0), pl.col("sold") < 1
    total, year = (ahead.filter(is_sold, pl.col("reported") <= days)["cost"].sum() for days in (np.inf, 365))
    assert own["provision"]["cost"] == pytest.approx(total, rel=0.12)
    assert own["provision"]["within_year"]["cost"] == pytest.approx(year, rel=0.1)
    assert own["unsold"] / own["undiscounted"] == pytest.approx(ahead.filter(~is_sold)["cost"].sum() / total, rel=0.1)
    new = repairs.filter(is_sold, pl.col("sold") >= (THEN - AS_OF).days + 1)["cost"].sum()
    assert moved["added"] / moved["closing"] == pytest.approx(new / total, rel=0.1)
    assert sum(one["cost"] for one in own["markets"]) == own["provision"]["cost"]
    assert own["reimbursement"]["cost"] == pytest.approx(own["provision"]["cost"] / 2, rel=0.01)


def test_goodwill_is_used_apart_and_a_dossier_verifies(run_job, earlier, tmp_path):
    """The job states a shorter warranty than was paid for. The cut-off is within a month."""
    small, today = fleet_of("base", units=6000, months=30), date(2026, 11, 15)
    claims = small.claims().with_columns(pl.when(pl.int_range(pl.len()) > 1).then("Cost"))
    dataset = small.write(tmp_path, claims) | {"warranty": {"months": 36, "km": 40_000}}
    analyses = [{"type": "provision", "goodwill": 0.5}]
    earlier(dataset, analyses)
    report = run_job(dataset, analyses, "json,pdf", as_of=str(today), previous="then", evidence=True)
    own = report.results["analyses"]["provision"]
    since = claims.filter(pl.col("Report date").is_between(THEN, today, "right"))
    beyond = since.filter(pl.col("Odometer km") > 40_000)["Cost"].sum()
    assert own["roll_forward"]["goodwill"]["used"] == round(beyond, 2) > 0
    assert own["roll_forward"]["provision"]["used"] == round(since["Cost"].sum(), 2)
    assert [one["within_year"] for one in own["schedule"][11:14]] == [1, 0.5, 0]
    assert {"claims_await_cost", "goodwill_so_far"} <= set(codes(own))
    assert examine(report.files["pdf"].read_bytes()).differences == ()


def test_it_says_why_there_is_no_provision(analyse, table, nevada):
    def reason(dataset, **options):
        return analyse(dataset, "provision", **options)["reason_code"]

    assert reason(nevada) == "no_costs_to_provide"
    assert reason(nevada | {"warranty": {}}, cost_per_claim=PRICE) == "no_end_of_warranty"
    assert reason(table(chart(returns=0), kind="nevada", warranty={"months": TERM})) == "too_few_to_provide"
    units = "\n".join(["vin,produced,in_service,failed", *(f"V{at},2026-10-{at + 10},," for at in range(20))])
    assert reason(table(units, kind="claims", undated="unsold", warranty={"months": TERM})) == "nothing_sold"
