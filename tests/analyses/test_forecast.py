from dataclasses import replace
from datetime import date

import numpy as np
import polars as pl
import pytest
from pytest import approx
from scipy import stats

from reportgen.resources import EXAMPLES
from tests.fleets import Fleet
from tests.helpers import NEVADA, SMALL_FLEET, codes, future_of, pages_of

YEAR_LATER = date(2027, 11, 30)


def test_the_bearing_cage_example(reference_data, analyse):
    total = analyse({"path": str(reference_data / "bearing_cage.csv")}, "forecast", horizon=300)["total"]
    assert total["claims"] == approx(5.058, abs=5e-4)
    assert total["lower"] < stats.poisson(5.058).ppf(0.05) and total["upper"] > stats.poisson(5.058).ppf(0.95)


def test_minitabs_compressor_example(table, analyse):
    failed = [f"{month},{month + 1},{count}" for month, count in enumerate([7, 5, 7, 10, 12, 4, 8, 6, 5, 5])]
    survivors = [998, 999, 998, 999, 994, 994, 988, 989, 993, 979, 1000, 1000]
    rows = ["time_from,time_to,count", *failed, *(f"{age},,{count}" for age, count in enumerate(survivors, start=1))]
    found = analyse(table("\n".join(rows)), "forecast", horizon=5, planned_per_month=1000)
    assert found["shape"] == approx(1.26494, abs=5e-6)
    assert np.cumsum([period["claims"] for period in found["periods"]]) == approx(
        [13.1073, 27.4930, 43.1798, 60.1892, 78.5416], abs=1e-3
    )


@pytest.mark.parametrize(("ages", "claims"), [("interval", 15.4), ("exact", 28.6)])
def test_the_nevada_example(ages, claims, table, analyse):
    found = analyse(table(NEVADA, kind="nevada", ages=ages), "forecast", horizon=1, cost_per_claim=200)
    assert (found["periods"][0]["month"], found["total"]["claims"]) == ("2025-10", approx(claims, abs=0.05))
    assert (found["total"]["cost"], found["reserve"]) == (approx(200 * found["total"]["claims"]), None)


def test_a_nevada_reserve_and_planned_units_follow_the_closed_form(table, analyse):
    found = analyse(table(NEVADA, kind="nevada", warranty={"months": 6}), "forecast", horizon=2, planned_per_month=50)
    life = stats.weibull_min(1.3937, scale=15.351)
    in_field = sum(left * (1 - life.sf(6) / life.sf(age)) for left, age in ((89, 3), (134, 2), (146, 1)))
    parts = found["reserve"]["parts"]
    assert (parts["in_field"]["claims"], parts["planned"]["claims"]) == approx((in_field, 100 * life.cdf(6)), rel=3e-3)


@pytest.mark.parametrize(("driver", "scale", "basis"), [("km", 120_000, "km"), ("months", 70, "months")])
def test_each_part_of_the_reserve_matches_what_then_comes(driver, scale, basis, field_job):
    fleet = Fleet(units=100_000, driver=driver, scale=scale)
    (claims, built), later = future_of(fleet)
    found = field_job(claims.with_columns(cost=250), built, ["forecast"], per_unit=driver == "km")["analyses"][
        "forecast"
    ]
    came = {
        "unreported": (later["failed"] <= fleet.as_of).sum(),
        "in_field": ((later["failed"] > fleet.as_of) & (later["in_service"] <= fleet.as_of)).sum(),
        "unsold": (later["in_service"] > fleet.as_of).sum(),
        "planned": 0,
    }
    assert {name: part["claims"] for name, part in found["reserve"]["parts"].items()} == approx(came, rel=0.1)
    assert found["total"]["claims"] == approx((later["reported"] <= YEAR_LATER).sum(), rel=0.04)
    assert found["reserve"]["cost"] == approx(250 * later.height, rel=0.04)
    assert (found["basis"], found["model"], "track_record" in codes(found)) == (basis, "weibull", True)


def test_planned_units_and_a_longer_warranty_follow_the_true_curve(field_job):
    fleet = Fleet(units=100_000, scale=200_000)
    options = {"type": "forecast", "planned_per_month": 1000, "longer_warranty": {"months": 60, "km": 150000}}
    found = field_job(*future_of(fleet)[0], [options], per_unit=False)["analyses"]["forecast"]
    rates = stats.lognorm(0.55, scale=1300).ppf((np.arange(1000) + 0.5) / 1000)
    now, longer = (fleet.share_failed(np.minimum(months * rates, km)).mean() for months, km in ((36, 1e5), (60, 1.5e5)))
    assert found["reserve"]["parts"]["planned"]["claims"] == approx(12_000 * now, rel=0.05)
    assert found["longer_warranty"]["longer"]["probability"] == approx(longer, rel=0.07)


@pytest.mark.parametrize("measures", [[{"date": "2025-01", "label": "New seal"}], []])
def test_a_design_change_and_a_bad_batch_are_not_averaged_in(measures, field_job):
    def change(units):
        faulty = (pl.col("month") == 22) & (pl.col("unit_id") % 8 == 0)
        life = pl.col("life") * (1 + (pl.col("month") >= 13))
        return units.with_columns(life=pl.when(faulty).then(pl.col("life") / 40).otherwise(life))

    (claims, built), later = future_of(Fleet(units=100_000, scale=180_000), change)
    found = field_job(claims, built, ["forecast"], per_unit=False, measures=measures)["analyses"]["forecast"]
    assert (found["bad_months"], found["states_from"]) == (["2025-10"], ["2025-01"])
    assert found["reserve"]["claims"] == approx(later.height, rel=0.12)
    assert ("level_steps" in codes(found)) == (not measures)


def test_the_model_follows_a_fault_that_dies_out(field_job):
    def change(units):
        return units.with_columns(life=pl.when(pl.col("unit_id") % 30 == 0).then(pl.col("life") / 25).otherwise(1e9))

    (claims, built), later = future_of(replace(SMALL_FLEET, units=40_000), change)
    found = field_job(claims, built, ["forecast"])["analyses"]["forecast"]
    assert (found["model"], found["reserve"]["claims"]) == ("limited_population", approx(later.height, rel=0.15))


def test_deleting_the_rows_after_a_backtests_cutoff_leaves_its_forecast_unchanged(tables, field_job):
    claims, built = tables
    test = field_job(claims, built, ["forecast"])["analyses"]["forecast"]["backtest"][0]
    day = date.fromisoformat(test["as_of"])
    known = built.filter(pl.col("produced") <= day).with_columns(
        pl.when(pl.col("in_service") <= day).then("in_service")
    )
    then = field_job(claims.filter(pl.col("reported") <= day), known, ["forecast"], as_of=test["as_of"])
    periods = then["analyses"]["forecast"]["periods"][:6]
    assert {one["month"]: one["claims"] for one in test["periods"]} == approx(
        {one["month"]: one["claims"] for one in periods}, rel=1e-9
    )
    assert test["actual"] == claims.filter(pl.col("reported") > day, pl.col("produced") <= day).height


@pytest.mark.usefixtures("whole_track_record")
def test_a_poor_record_is_on_page_one(tables, field_job, tmp_path):
    claims, built = tables
    fewer = claims.filter((pl.col("reported") < date(2026, 8, 10)) | (pl.int_range(pl.len()) % 5 == 0))
    field_job(fewer, built, ["isochrones", "forecast"], formats="pdf")
    page = pages_of(tmp_path / "out/job.pdf")[0]
    assert "Do not rely on the forecast" in page


def test_the_isochrones_go_on_to_where_the_claims_then_lead(field_job):
    fleet = Fleet(units=100_000, scale=200_000)
    found = field_job(*future_of(fleet)[0], ["forecast", "isochrones"], per_unit=False)["analyses"]["isochrones"]
    rates = stats.lognorm(0.55, scale=1300).ppf((np.arange(1000) + 0.5) / 1000)
    at_24 = [one["probability"] for one in found["forecast"] if one["age"] == 24]
    assert len(at_24) > 24 and np.mean(at_24) == approx(
        fleet.share_failed(np.minimum(24 * rates, 1e5)).mean(), rel=0.05
    )


def test_a_young_bad_batch_is_not_taken_to_last(field_job):
    def change(units):
        faulty = (pl.col("month") == 32) & (pl.col("unit_id") % 10 == 0)
        return units.with_columns(life=pl.when(faulty).then(pl.col("life") / 70).otherwise("life"))

    fleet = replace(SMALL_FLEET, units=50_000)
    (alarm,) = field_job(*future_of(fleet, change)[0], ["early_warning"])["analyses"]["early_warning"]["alarms"]
    faulty = 50_000 / 36 / 10
    assert alarm["excess_bounds"][0] < faulty < alarm["excess_bounds"][1] and alarm["excess_claims"] < 3 * faulty


def test_a_drift_and_a_bad_month_without_claims_are_warned_of(field_job):
    def change(units):
        return units.with_columns(pl.col("life") / (pl.col("month") / 120).exp())

    options = {"type": "forecast", "bad_months": ["2026-11"]}
    found = field_job(*future_of(Fleet(units=60_000, scale=170_000), change)[0], [options])["analyses"]["forecast"]
    assert {"level_drifts", "bad_months_unused"} <= set(codes(found))


def test_a_mid_month_chart_keeps_the_last_half_month_of_its_warranty(table, analyse):
    life, months = stats.weibull_min(2, scale=40), [f"2025-{month:02}" for month in range(1, 11)]
    returns = np.round(1e5 * np.diff(life.cdf(np.clip(np.arange(11) - 0.5, 0, 6)))).astype(int)
    rows = [",".join([months[row], "100000", *[""] * row, *map(str, returns[: 10 - row])]) for row in range(10)]
    chart = table("\n".join([",".join(["Month", "Units", *months]), *rows]), kind="nevada", warranty={"months": 6})
    to_come = sum(returns[10 - row :].sum() for row in range(10))
    assert analyse(chart, "forecast")["reserve"]["claims"] == approx(to_come, rel=0.01)


def test_an_expired_fleet_needs_no_reserve(field_job):
    fleet = replace(SMALL_FLEET, first_month="2020-01", months=12)
    found = field_job(*fleet.tables(np.random.default_rng(0)), ["forecast"])["analyses"]["forecast"]
    assert (found["reserve"]["claims"], codes(found)[0]) == (0, "warranty_has_ended")


def test_a_strong_drift_is_not_taken_for_a_failure_that_dies_out(run_job):
    """Simulated: the hazard rises by 13 % with each production month, so the claims cannot soon fall."""
    dataset = {"kind": "claims", "where": {"part": "Wiper motor"}, "claims_only": "part", "warranty": {"months": 24}}
    dataset |= {"path": str(EXAMPLES / "data/portfolio-claims.csv")}
    dataset |= {"production": str(EXAMPLES / "data/portfolio-built.csv")}
    result = run_job(dataset, ["forecast"], as_of="2026-11-30").results["analyses"]["forecast"]
    assert result["total"]["lower"] > sum(month["claims"] for month in result["history"][-12:])
    assert result["total"]["upper"] > 1.2 * result["total"]["claims"]
