"""Facts that a job states of its fleet. The truth is the simulator's, or is counted from its files."""

from dataclasses import replace
from datetime import date

import polars as pl
import pytest

import reportgen
from benchmarks.world import AS_OF, Campaign, Change, Mode, facts_of
from reportgen import ReportgenError
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.kinds import load_dataset
from reportgen.fleet.kinds import population_of
from reportgen.verify.examination import examine
from tests.helpers import attachments, fleet_of, pages_of

PROGNOSIS = {"type": "prognosis", "at": [60_000]}


@pytest.fixture
def population(tmp_path):
    def load(fleet, *tables, **dataset):
        spec = ClaimsSpec.model_validate(fleet.write(tmp_path, *tables) | dataset)
        return population_of(load_dataset(spec, tmp_path, AS_OF))

    return load


def notes_of(population):
    return {note.code: note.details for note in population.notes}


@pytest.mark.parametrize(
    "name",
    ["markets_volumes", "delay_undated", "reference_market", "variant_rising", "attrition", "removals", "late_records"],
)
def test_a_stated_fact_gives_the_true_reserve_and_share_failed(name, report):
    fleet = fleet_of(name, units=200_000)
    found = report(fleet, ["forecast", PROGNOSIS]).results["analyses"]
    assert found["forecast"]["reserve"]["cost"] == pytest.approx(fleet.truth()["reserve"], rel=0.12)
    assert found["prognosis"]["at"][0]["probability"] == pytest.approx(fleet.share_failed(km=60_000), rel=0.1)


@pytest.mark.parametrize(
    ("name", "code", "details"),
    [
        ("markets_short", "markets_differ", {"sign": "age", "value": "EU", "size": 24}),
        ("markets_long_young", "markets_differ", {"sign": "mileage", "value": "US"}),
        ("recall", "calendar_spike", {"first": "2026-05", "last": "2026-09", "mode": "Campaign"}),
        ("recall_old", "may_be_campaigns", {"header": "Failure mode", "names": "Campaign"}),
        ("delay_undated", "reports_missing", {"days": pytest.approx(90, rel=0.4)}),
        ("late_records", "export_starts_late", {}),
    ],
)
def test_a_fact_that_is_left_out_is_noticed_until_the_job_states_it(name, code, details, population):
    fleet = fleet_of(name)
    found = notes_of(population(fleet))[code]
    assert {key: found[key] for key in details} == details
    assert code not in notes_of(population(fleet, **facts_of(fleet.world)))


@pytest.mark.parametrize("name", ["base", "season_ac", "bad_batch", "delay_quarterly", "zero_km_young"])
def test_other_fleets_give_no_such_sign(name, population):
    assert not [note for note in population(fleet_of(name)).notes if note.status == "critical"]


def test_each_market_has_its_own_limits_mileage_and_delays(report):
    fleet = fleet_of("markets_short")
    is_late = pl.col("Market") == "US"
    claims = fleet.claims().with_columns(pl.col("Report date") + pl.duration(days=is_late * 40))
    terms = {"EU": {"months": 24}, "us": {"months": 48, "miles": 80_000 / 1.609344}}
    results = report(fleet, ["isochrones"], tables=[claims], warranty=terms, unit="km").results
    eu, us = results["exposure"]["markets"]
    assert (eu["months"], eu["distance"], us["distance"]) == (24, None, pytest.approx(80_000))
    assert (eu["median_per_month"], us["median_per_month"]) == pytest.approx((1100, 1700), rel=0.12)
    assert (eu["reporting_delay"]["mean_days"], us["reporting_delay"]["mean_days"]) == pytest.approx((20, 60), abs=4)
    assert [one["age"] for one in results["analyses"]["isochrones"]["levels"]] == [3, 6, 12, 24, 36]


def test_a_market_without_limits_is_refused_with_its_row(population):
    fleet, warranty = fleet_of("markets_short", units=2000), {"by": "Market", "terms": {"EU": {"months": 24}}}
    with pytest.raises(ReportgenError, match=r'row \d+: "US" in the column "Market" has no limits'):
        population(fleet, warranty=warranty)
    markets = population(fleet, warranty=warranty | {"months": 48}).markets
    assert {one.name: one.warranty.months for one in markets} == {"EU": 24, "US": 48}


def test_equal_suppliers_differ_only_until_they_are_compared_within_markets(report):
    analyses = [
        {"type": "compare", "by": "Supplier"},
        {"type": "compare", "by": "Supplier", "id": "fair", "within": "Market"},
    ]
    fleet = fleet_of("markets_long_young", units=120_000)
    found = report(fleet, analyses, stated=False).results["analyses"]
    assert (found["compare"]["different"], found["fair"]["different"]) == (True, False)
    assert not report(fleet, analyses[:1]).results["analyses"]["compare"]["different"]


def test_a_supplier_that_is_worse_within_markets_gets_its_true_ratio(report):
    fleet = fleet_of("markets_short", changes=(Change(47, 0, 2, only_from_b=True),))
    options = {"type": "compare", "by": "Supplier", "reference": "A", "basis": "km"}
    [found] = report(fleet, [options]).results["analyses"]["compare"]["comparisons"]
    assert found["verdict"] == "worse" and found["ratio"] == pytest.approx(2 ** (-1 / 1.5), rel=0.1)


def test_campaign_work_is_shown_apart_and_its_improved_part_is_allowed_for(report):
    fleet = fleet_of("recall", campaign=Campaign(30, 13, 8, 6, 0.8))
    work = fleet.claims().filter(pl.col("Failure mode") == "Campaign")
    results = report(fleet, ["forecast"]).results
    [campaign] = results["dataset"]["campaigns"]
    assert (campaign["repairs"], campaign["cost"]) == (work.height, pytest.approx(work["Cost"].sum()))
    assert (
        results["dataset"]["failures"] == fleet.claims().filter(pl.col("Failure mode") == "Failure")["VIN"].n_unique()
    )
    assert results["analyses"]["forecast"]["reserve"]["cost"] == pytest.approx(fleet.truth()["reserve"], rel=0.12)


def test_a_repair_on_the_day_of_campaign_work_stays_a_claim(table, tmp_path):
    table("VIN,produced\n" + "".join(f"V{one},2025-01-15\n" for one in range(9)), "built.csv")
    rows = "VIN,failed,cost,Kind\nV1,2025-06-02,50,recall\nV1,2025-06-02,300,Warranty\n"
    rows += "V2,2025-06-03,50,Recall\nV2,2025-06-03,-20,Recall\n"
    spec = ClaimsSpec(**table(rows, production="built.csv", campaigns={"Kind": ["Recall", "Action"]}))
    found = load_dataset(spec, tmp_path, AS_OF)
    assert (found.n_failures, found.claims.cost.sum(), found.campaigns[0].repairs, found.campaigns[0].cost) == (
        1,
        300,
        2,
        80,
    )
    assert {note.code: note.details for note in found.account.notes}["campaigns_not_found"]["names"] == "Action"


def test_removed_units_are_suspensions(run_job, table):
    rows = [
        ("2020-01-01", "2020-04-10", ""),
        ("2020-01-01", "2020-10-27", "2020-11-01"),
        ("2020-01-01", "", "2020-07-19"),
    ]
    rows += [("2020-01-01", "2021-02-04", ""), ("2020-01-01", "", "2020-02-20"), *[("2020-01-01", "", "")] * 4]
    content = "unit_id,in_service,failed,removed\n" + "".join(f"U{at},{','.join(row)}\n" for at, row in enumerate(rows))
    found = run_job(table(content, kind="claims"), as_of="2021-05-15").results["analyses"]["weibull"]
    expected = run_job({"failures": [100, 300, 400], "suspensions": [50, 200, *[500] * 4]}).results["analyses"][
        "weibull"
    ]
    assert (found["shape"], found["scale"] * 30.4375) == pytest.approx((expected["shape"], expected["scale"]), rel=1e-3)


@pytest.mark.parametrize(("name", "as_of"), [("hard_drives", date(2016, 12, 31)), ("titan_gpus", date(2019, 8, 1))])
def test_real_fleets_have_the_line_of_their_own_running_times(name, as_of, reference_data, run_job):
    units = pl.read_csv(reference_data / f"{name}.csv", try_parse_dates=True, infer_schema_length=None)
    days = (pl.coalesce("failed", "removed", as_of) - pl.col("in_service")).dt.total_days()
    failures, intact = (
        units.filter(own).select(days).to_series()
        for own in (pl.col("failed").is_not_null(), pl.col("failed").is_null())
    )
    expected = reportgen.fit_weibull(failures.cast(float).clip(0.5), intact)
    dataset = {"kind": "claims", "path": str(reference_data / f"{name}.csv")}
    found = run_job(dataset, as_of=str(as_of)).results["analyses"]["weibull"]
    assert (found["shape"], found["scale"] * 30.4375) == pytest.approx((expected.shape, expected.scale), rel=2e-3)


def test_records_that_start_after_production_has_slowed_still_give_the_line(report):
    fleet = fleet_of("late_records", units=200_000, ended_ago=8, months=36)
    results = report(fleet, [PROGNOSIS, "isochrones"]).results
    found = results["analyses"]["prognosis"]
    assert "late_entries_thinned" in [one["code"] for one in found["findings"]]
    assert found["at"][0]["probability"] == pytest.approx(fleet.share_failed(km=60_000), rel=0.12)
    assert min(one["production_month"] for one in results["analyses"]["isochrones"]["points"]) >= "2025-02"


def test_quarterly_batches_are_forecast_in_their_months(report):
    fleet = fleet_of("delay_quarterly")
    found = report(fleet, ["forecast"], months_back=(6,)).results["analyses"]["forecast"]
    assert [one["month"][5:] for one in found["periods"] if one["cost"]] == ["12", "03", "06", "09"]
    assert found["periods"][0]["claims"] == pytest.approx(fleet.truth()["claims_by_month"][0], rel=0.2)
    assert found["backtest"][0]["claims"] == pytest.approx(found["backtest"][0]["actual"], rel=0.15)


def test_the_track_record_allows_for_repairs_that_are_not_yet_reported(report):
    found = report(fleet_of("delay_undated", units=200_000), ["forecast"], months_back=(6,)).results["analyses"]
    [test] = found["forecast"]["backtest"]
    assert (test["claims"], test["cost"]) == pytest.approx((test["actual"], test["actual_cost"]), rel=0.15)


@pytest.mark.parametrize("dropped", [[], ["Odometer km"]])
def test_repairs_before_sale_are_ppm_and_no_field_claims(dropped, population):
    fleet = fleet_of("zero_km_young")
    kinds = dict(fleet.claims().group_by("Failure mode").agg(pl.col("VIN").n_unique()).iter_rows())
    found = population(fleet, fleet.claims().drop(dropped)).dataset
    assert (found.n_failures, found.before_sale.ppm) == (kinds["Failure"], pytest.approx(kinds["Before sale"] / 0.048))


def test_a_dossier_carries_every_fact_and_its_receiver_can_change_them(report, tmp_path):
    changes = {"campaign": Campaign(30, 25, 9, 7, 0.3), "leave_per_year": 0.1, "removal_dates": True, "zero_km": 0.002}
    fleet = fleet_of("markets_short", units=9000, reference_share=0.8, fitted=(0.7, 0.9), records_ago=30, **changes)
    made = report(fleet, ["forecast", "cost_share"], job={"formats": "pdf,json", "evidence": True, "language": "de"})
    assert examine(made.files["pdf"].read_bytes()).differences == ()
    assert "Feldaktionen, nicht als Ausfall gezählt" in pages_of(made.files["pdf"])[0]
    (tmp_path / "own").mkdir()
    for name, content in attachments(made.files["pdf"]).items():
        (tmp_path / "own" / name).write_bytes(content)
    job = tmp_path / "own/job.yaml"
    job.write_text(job.read_text("utf-8").replace("claims_cover: 0.8", "claims_cover: 0.4"), "utf-8")
    again = reportgen.run(job, tmp_path / "again", formats="json").results["analyses"]["cost_share"]
    assert again["cost"] == pytest.approx(2 * made.results["analyses"]["cost_share"]["cost"], abs=0.02)


@pytest.mark.parametrize("runs_on", [True, False])
def test_units_that_failed_before_the_records_start_are_allowed_for(runs_on, report):
    fleet = fleet_of("late_records", modes=(Mode("km", 1.5, 0.3, 60_000),), records_ago=10, units=30_000)
    fleet = fleet if runs_on else replace(fleet, repairs=fleet.repairs.filter("is_first"))
    found = report(fleet, ["forecast"]).results["analyses"]["forecast"]
    assert (found["shape"], found["reserve"]["cost"]) == pytest.approx((1.5, fleet.truth()["reserve"]), rel=0.08)


def test_without_a_new_unit_in_the_records_there_is_a_forecast_and_no_curve(report):
    fleet = fleet_of("late_records", months=12, ended_ago=24, records_ago=9, stock_days=20)
    found = report(fleet, ["weibull", "forecast"]).results["analyses"]
    assert found["weibull"]["reason_code"] == "records_start_too_late"
    assert (
        found["forecast"]["reserve"]["cost_lower"]
        < fleet.truth()["reserve"]
        < found["forecast"]["reserve"]["cost_upper"]
    )


def test_a_market_that_the_export_lacks_is_named_and_gets_no_others_claims(report):
    fleet = fleet_of("markets_short")
    results = report(fleet, ["forecast"], tables=[fleet.claims().filter(Market="EU")]).results
    eu, us = results["analyses"]["forecast"]["reserve"]["markets"]
    assert "market_without_claims" in [one["code"] for one in results["warnings"]] and us["claims"] < 0.2 * eu["claims"]


def test_one_warranty_for_markets_that_have_two_is_still_noticed(population):
    found = population(fleet_of("markets_short"), warranty={"by": "Market", "months": 24})
    assert notes_of(found)["many_beyond_warranty"]["markets"] == "US"


def test_quarterly_batches_show_in_report_dates_that_give_only_the_month(population):
    fleet = fleet_of("delay_quarterly")
    found = population(fleet, fleet.claims().with_columns(pl.col("Report date").dt.strftime("%Y-%m")))
    assert notes_of(found)["booked_in_batches"] == {"months": 3, "day": "2026-09-30"}
    assert found.exposure_summary.reporting_delay.mean_days == pytest.approx(60, abs=8)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"fitted_share": 35}, "must be a share, as 0.35 or 35%"),
        ({"leave_per_year": 3}, "Write 0.03 or 3%"),
        ({"campaigns": ["Recall"]}, "needs a column's header and its values"),
        ({"campaigns": {"Market": "EU, US"}}, r"Put a list in brackets: \[EU, US\]"),
        ({"warranty": {"terms": {"EU": 24}}}, "needs limits for each market"),
        ({"parts": {"A": {"replaces": "B"}}}, "goes with for_each"),
        ({"claims_cover": 0.0001}, "only 0 units that could have one"),
    ],
)
def test_a_fact_that_is_misstated_is_refused_with_its_cure(keys, message, report):
    with pytest.raises(ReportgenError, match=message):
        report(fleet_of("markets_short", units=2000), ["weibull"], stated=False, **keys)
