"""The corrected exposure against closed forms, SciPy, and simulated fleets with a known truth."""

from dataclasses import replace
from datetime import date

import numpy as np
import polars as pl
import pytest
from pytest import approx
from scipy import stats

from tests.fleets import MONTH, Fleet
from tests.helpers import SMALL_FLEET

BY_DISTANCE = [{"type": "prognosis", "at": [60000]}]
LARGE = Fleet(units=150_000, scale=150_000, warranty_km=70_000, warranty_months=24)


@pytest.fixture(scope="module")
def large():
    return LARGE.tables(np.random.default_rng(1))


def codes(results):
    return {warning["code"] for warning in results["warnings"]}


def test_with_every_date_known_the_fit_is_scipys_on_the_survivors_ages(tables, field_job):
    claims, built = tables
    as_of = pl.lit(date(2026, 11, 30))
    failed = np.maximum((claims["failed"] - claims["in_service"]).dt.total_days().to_numpy(), 0.5)
    intact = built.join(claims, on="unit_id", how="anti").select((as_of - pl.col("in_service")).dt.total_days())
    intact = intact.drop_nulls().to_numpy().ravel()
    shape, _, scale = stats.weibull_min.fit(
        stats.CensoredData(failed / MONTH, right=intact[intact > 0] / MONTH), floc=0
    )
    fit = field_job(claims.drop("reported"), built, warranty={})["analyses"]["weibull"]
    assert (fit["shape"], fit["scale"]) == approx((shape, scale), rel=1e-4)


@pytest.mark.parametrize("form", ["units", "volumes", "undated", "months", "no mileage"])
def test_each_form_of_export_recovers_the_truth(form, large, field_job):
    (claims, built), options = large, {"per_unit": form not in ("volumes", "months")}
    if form == "undated":
        built = built.with_columns(pl.when(pl.int_range(pl.len()) % 10 == 0).then("in_service"))
    elif form == "months":
        claims = claims.with_columns(pl.col(pl.Date).dt.strftime("%m/%Y"))
    elif form == "no mileage":
        claims, options = claims.drop("mileage"), {"mileage": {"median_per_month": 1300, "sigma": 0.55}}
    results = field_job(claims, built, BY_DISTANCE, fleet=LARGE, **options)
    found, loose = results["analyses"]["prognosis"], 2 if form == "no mileage" else 1
    assert found["shape"] == approx(2, rel=0.03 * loose)
    assert found["at"][0]["probability"] == approx(LARGE.share_failed(60000), rel=0.06 * loose)
    assert (found["mileage"]["median_per_month"], found["mileage"]["sigma"]) == approx((1300, 0.55), rel=0.04)
    assert not codes(results) & {"export_starts_late", "export_ends_early", "claims_stop_at_age", "months_differ"}


def test_the_mileage_trap_of_the_worked_example(field_job):
    fleet = Fleet(scale=450_000, units=400_000)
    found = field_job(*fleet.tables(np.random.default_rng(2)), [{"type": "prognosis", "at": [100000]}], per_unit=False)
    found = found["analyses"]["prognosis"]
    assert found["at"][0]["lower"] < 0.048 < found["at"][0]["upper"]
    # Claims come from heavy drivers, by about b·σ² in the log; the limit on distance hides some of them.
    assert np.log(found["age_driven"]["mileage"]["median_per_month"] / 1300) == approx(2 * 0.55**2, abs=0.05)
    assert found["points"][-1]["raw_probability"] < 0.2 * found["points"][-1]["probability"]


def test_with_a_given_mileage_each_claim_counts_one_over_its_chance_of_being_seen(table, run_job):
    rows = [
        f"{number},2025-01-01,{f'2025-12-01,{8000 * number}' if 0 < number < 5 else ','}" for number in range(20_000)
    ]
    points = stats.lognorm(0.5, scale=1500).ppf([0.1, 1 - np.exp(-1), 0.9]).round(4).tolist()
    mileage = dict(zip(("p10", "p63", "p90"), points, strict=True))
    dataset = table("\n".join(["unit_id,in_service,failed,mileage", *rows]), kind="claims", mileage=mileage)
    found = run_job(dataset, ["prognosis"], as_of="2026-01-01").results["analyses"]["prognosis"]
    seen = stats.lognorm(0.5, scale=1500 * 365 / MONTH).sf(8000 * np.arange(1, 5))
    assert [point["probability"] for point in found["points"]] == approx(np.cumsum(1 / seen) / 20_000, rel=0.01)
    assert [point["raw_probability"] for point in found["points"]] == approx(np.arange(1, 5) / 20_000, rel=1e-3)


@pytest.mark.parametrize("basis", ["months", "km"])
def test_units_that_have_not_run_far_enough_are_no_bend(basis, tables, field_job):
    claims = tables[0].with_columns(mode=pl.int_range(pl.len()) % 2)
    analyses = [{"type": kind, "basis": basis} for kind in ("mixture", "diagnosis", "curved", "failure_modes")]
    found = field_job(claims, tables[1], analyses, per_unit=False)["analyses"]
    assert (found["mixture"]["mixed"], found["diagnosis"]["best"]) == (False, "weibull")
    assert found["curved"]["weibull"]["r"] > 0.99
    assert [mode["shape"] for mode in found["failure_modes"]["modes"].values()] == approx([2, 2], rel=0.15)


def test_an_estimated_mileage_widens_the_bounds(tables, field_job):
    estimated = field_job(*tables, BY_DISTANCE)["analyses"]["prognosis"]
    mileage = {key: estimated["mileage"][key] for key in ("median_per_month", "sigma")}
    given = field_job(*tables, BY_DISTANCE, mileage=mileage)["analyses"]["prognosis"]["at"][0]
    assert given["probability"] == approx(estimated["at"][0]["probability"], rel=1e-3)
    assert estimated["at"][0]["upper"] - estimated["at"][0]["lower"] > 1.2 * (given["upper"] - given["lower"])


@pytest.mark.parametrize("per_unit", [True, False])
def test_an_old_report_can_be_made_again_from_a_later_export_in_any_order(per_unit, field_job):
    fleet = replace(SMALL_FLEET, as_of=date(2026, 3, 31))
    then, now = (fleet.tables(np.random.default_rng(3), exported=day) for day in (fleet.as_of, date(2026, 11, 30)))
    analyses = ["isochrones", "b_chart", *BY_DISTANCE]
    old, again = (
        field_job(*frames, analyses, as_of="2026-03-31", per_unit=per_unit)
        for frames in (then, [frame.reverse() for frame in now])
    )
    assert (again["analyses"], again["exposure"]) == (old["analyses"], old["exposure"])


def test_miles_give_the_same_curve_as_km(tables, field_job):
    claims, built = tables
    in_miles = claims.with_columns(pl.col("mileage") / 1.609344).rename({"mileage": "Odometer [miles]"})
    km = field_job(claims, built, BY_DISTANCE)["analyses"]["prognosis"]
    miles = field_job(in_miles, built, [{"type": "weibull", "basis": "miles"}])["analyses"]["weibull"]
    assert (miles["unit"], miles["shape"], miles["scale"]) == (
        "mi",
        approx(km["shape"], 1e-3),
        approx(km["scale"] / 1.609344, 1e-3),
    )


def test_each_correction_raises_the_share_failed_towards_the_truth(large, field_job):
    exposure = field_job(*large, fleet=LARGE)["exposure"]
    shares = [step["probability"] for step in exposure["corrections"] if step["applied"]]
    rates = stats.lognorm(0.55, scale=1300).ppf((np.arange(1000) + 0.5) / 1000)
    assert len(shares) == 5 and np.all(np.diff(shares) > 0)
    assert shares[-1] == approx(LARGE.share_failed(24 * rates).mean(), rel=0.03)
    assert exposure["reporting_delay"]["mean_days"] == approx(20 * np.exp(0.32), rel=0.05)


@pytest.mark.parametrize(
    ("kept", "warranty", "code"),
    [
        (pl.col("failed") >= date(2025, 12, 1), {"months": 24, "km": 70000}, "export_starts_late"),
        (pl.col("reported") <= date(2026, 9, 30), {"months": 24, "km": 70000}, "export_ends_early"),
        (pl.lit(value=True), {"km": 70000}, "claims_stop_at_age"),
        (pl.lit(value=True), {"months": 24}, "claims_stop_at_distance"),
    ],
)
def test_claims_that_must_be_missing_are_noticed(kept, warranty, code, large, field_job):
    assert code in codes(field_job(large[0].filter(kept), large[1], per_unit=False, warranty=warranty))


def test_too_few_claims_give_a_report_that_says_so(tables, field_job):
    analyses = ["prognosis", "b_chart", "isochrones", "weibull", "weibayes", {"type": "mixture", "basis": "km"}]
    found = field_job(tables[0].head(1), tables[1], analyses, formats="pdf,xlsx")["analyses"]
    assert [one.get("reason_code") for one in found.values()] == [
        *("too_few_mileages", "one_failure", None, "one_failure", None, "too_few_mileages")
    ]


def test_the_public_field_data_run_as_they_are(reference_data, run_job):
    dataset = {"kind": "claims", "path": str(reference_data / "field_data.csv")}
    results = run_job(dataset, ["isochrones", "b_chart", "prognosis", "weibull"], "pdf").results
    assert (results["as_of"], results["dataset"]["units"], results["dataset"]["failures"]) == ("2015-12-31", 10684, 684)
    assert all(one["status"] == "ok" for one in results["analyses"].values())
    assert results["exposure"]["units_in_service"] == approx(10684, abs=5)


def test_dates_that_only_claims_fill_in_do_not_leave_a_young_fleet_unsold(field_job):
    fleet = Fleet(units=30_000, first_month="2026-01", months=11, shape=1, scale=400_000)
    claims, built = fleet.tables(np.random.default_rng(0))
    only_claimed = built.with_columns(pl.when(pl.col("unit_id").is_in(claims["unit_id"].implode())).then("in_service"))
    assert field_job(claims, only_claimed)["exposure"]["units_in_service"] == approx(
        built["in_service"].count(), rel=0.1
    )


def test_a_fleet_too_young_for_its_sales_delay_is_warned_of(field_job):
    fleet = Fleet(units=30_000, first_month="2026-03", months=9, shape=1, scale=200_000, mean_sales_delay=180)
    assert "long_sales_delays_unseen" in codes(field_job(*fleet.tables(np.random.default_rng(0)), per_unit=False))


def test_a_shift_in_the_sales_delay_is_warned_of_where_volumes_hide_it(field_job):
    rng = np.random.default_rng(0)
    units = SMALL_FLEET.build(rng).with_columns(pl.col("in_service") + 90 * (pl.col("month") >= 10))
    claims, built = SMALL_FLEET.tables(rng, units)
    assert ["sales_delay_shifts" in codes(field_job(claims, built, per_unit=one)) for one in (False, True)] == [
        True,
        False,
    ]


def test_units_that_may_never_have_been_sold_are_named_and_can_be_settled(field_job):
    rng = np.random.default_rng(0)
    units = SMALL_FLEET.build(rng).with_columns(pl.col("in_service") + 9999 * (pl.col("unit_id") % 6 == 0))
    claims, built = SMALL_FLEET.tables(rng, units)
    assert "undated_taken_as_sold" in codes(field_job(claims, built))
    settled = field_job(claims, built, ["isochrones"], undated="unsold")
    assert settled["exposure"]["units_in_service"] == built["in_service"].count()
    assert settled["analyses"]["isochrones"]["levels"][0]["months"] > 20


def test_by_age_the_other_reading_is_given_where_it_differs(tables, field_job):
    fleet = Fleet(units=30_000, shape=3, scale=90_000, warranty_km=50_000)
    assert "age_assumed" in codes(field_job(*fleet.tables(np.random.default_rng(0)), fleet=fleet))
    assert "age_assumed" not in codes(field_job(*tables))


def test_early_mileages_rounded_to_zero_still_count(field_job):
    fleet = Fleet(units=40_000, shape=0.6, scale=3e6)
    claims, built = fleet.tables(np.random.default_rng(0))
    found = field_job(claims.with_columns((pl.col("mileage") / 1000).round() * 1000), built, BY_DISTANCE)
    assert found["analyses"]["prognosis"]["shape"] == approx(0.6, abs=0.03)
