"""Records that begin in mid-life."""

import numpy as np
import polars as pl
import pytest
from pytest import approx

from reportgen.analyses.registry import ANALYSES

HONOURING = {
    "weibull": ({}, lambda r: [r["shape"], r["loglik"], *r["bounds"]["shape"], r["b_life"][0]["lower"]]),
    "weibayes": ({}, lambda r: [r["scale"], r["scale_lower"]]),
    "success_run": ({"target_life": 300}, lambda r: [r["demonstrated"], r["equivalent_units"]]),
    "failure_modes": ({}, lambda r: [r["modes"]["leak"]["shape"], r["b_life"][0]["value"]]),
    "compare": ({"by": "variant"}, lambda r: [r["comparisons"][0][key] for key in ("ratio", "lower", "p_value")]),
    "drivers": ({}, lambda r: [r["drivers"][0][key] for key in ("ratio", "lower", "upper")]),
    "life_stress": (
        {"stresses": [{"column": "load", "law": "power"}], "distribution": "lognormal"},
        lambda r: [r["sigma"], r["loglik"], r["b_life"][0]["lower"], r["law_test"]["p_value"]],
    ),
}
REFUSING = {"sudden_death": {"group_size": 3}, "mixture": {}, "curved": {}, "diagnosis": {}}


@pytest.fixture(scope="module")
def records():
    """Simulated units watched from new; and the same with each record cut in two, whose second half enters late."""
    rng, load, variant = np.random.default_rng(1), np.tile([100, 130, 160], 40), np.repeat(["A", "B"], 60)
    life = (130_000 / load * rng.weibull(2, 120) * np.where(variant == "A", 1, 2)).round(1)
    whole = pl.DataFrame({"time": life.clip(max=1500), "status": life < 1500, "load": load, "variant": variant})
    whole = whole.with_columns(
        pl.col("status").cast(int), mode=pl.when("status").then(pl.Series(["crack", "leak"] * 60))
    )
    cut = (whole["time"] * rng.uniform(0.3, 0.9, 120)).round(1)
    halves = [whole.with_columns(time=cut, status=0, mode=None, entry=0.0), whole.with_columns(entry=cut)]
    return whole.write_csv(), pl.concat(halves, how="vertical_relaxed").write_csv()


def test_power_transformers_match_a_likelihood_in_r(reference_data, analyse):
    dataset = {"path": str(reference_data / "power_transformers.csv")}
    result = analyse(dataset)
    assert (result["shape"], result["scale"], result["loglik"]) == approx((3.465972, 81.44324, -1698.243), rel=1e-6)
    [misfit] = [one for one in result["findings"] if one["code"] == "line_does_not_fit"]
    assert "diagnosis" not in str(misfit)
    assert analyse(dataset | {"ignore": ["entry"], "columns": {"entry": None}})["shape"] == approx(4.119, abs=5e-4)


def test_a_fleet_watched_for_15_years_matches_a_likelihood_in_r(reference_data, analyse):
    path = reference_data.parent / "cases/late-entry-ignored/data.csv"
    if not path.exists():
        pytest.skip("the folder of cases does not lie beside the public data sets")
    result = analyse({"path": str(path), "columns": {"time": "time", "status": "event"}})
    assert (result["shape"], result["scale"]) == approx((1.8926, 66.949), rel=5e-5)


def test_no_analysis_of_life_data_is_left_out():
    # The forecast and repairs have tests of their own, and a cost share uses no times.
    others = {"forecast", "repairs", "cost_share"}
    assert {name for name, one in ANALYSES.items() if "life" in one.kinds} == {*HONOURING, *REFUSING, *others}


def test_cutting_each_record_in_two_changes_no_estimate(records, run_job, table):
    """R(s) times f(t)/R(s) is f(t). An analysis that ignored the entry would count the time up to s twice."""
    analyses = [{"type": name, **options} for name, (options, _) in HONOURING.items()]
    whole, halves = (run_job(table(text), analyses).results["analyses"] for text in records)
    for name, (_, values) in HONOURING.items():
        assert values(halves[name]) == approx(values(whole[name]), rel=1e-4), name


def test_methods_that_rest_on_ranks_say_that_they_cannot(records, run_job, table):
    analyses = [{"type": name, **options} for name, options in REFUSING.items()]
    analyses += [{"type": "weibull", "method": "rank_regression"}, {"type": "weibull", "id": "t0", "threshold": True}]
    results = run_job(table(records[1]), analyses).results["analyses"]
    assert [one["reason_code"] for one in results.values()] == ["not_with_late_entry"] * 6


def test_the_points_are_the_product_limit_estimate(analyse, table):
    """Six units from new, and two more from the age of 15: 6, 7 and 6 are at risk at the three failures."""
    rows = "10,1,0\n20,1,0\n" + "40,0,0\n" * 4 + "30,1,15\n40,0,15\n"
    points = analyse(table("time,status,entry\n" + rows))["points"]
    assert [one["probability"] for one in points] == approx(1 - np.cumprod([5 / 6, 6 / 7, 5 / 6]))


def test_the_forecast_takes_each_survivor_from_its_age(records, run_job, table):
    results = run_job(table(records[1]), ["weibull", {"type": "forecast", "horizon": 100}]).results["analyses"]
    shape, scale = results["weibull"]["shape"], results["weibull"]["scale"]
    ages = pl.read_csv(records[1].encode()).filter(status=0)["time"].to_numpy()
    by_hand = -np.expm1((ages / scale) ** shape - ((ages + 100) / scale) ** shape).sum()
    assert results["forecast"]["total"]["claims"] == approx(by_hand, rel=0.02)


def test_a_failure_at_the_rounded_age_of_entry_counts(analyse, table):
    rows = "time,status,entry\n10,1,0\n20,1,5\n40,0,0\n35,0,12\n30,1,{}\n"
    assert analyse(table(rows.format(30)))["shape"] == approx(analyse(table(rows.format(29.9999)))["shape"], rel=1e-4)


def test_it_is_said_when_no_young_unit_was_seen(analyse, table):
    rows = "".join(f"{30 + 3 * place},{place % 2},{20 + place // 2}\n" for place in range(12))
    assert "thin_at_early_ages" in analyse(table("time,status,entry\n" + rows))["codes"]


def test_entry_ages_that_look_like_row_numbers_are_not_dropped_in_silence(run_job, table):
    rows = "".join(f"{30 + 3 * place},{place % 2},{20 + place}\n" for place in range(12))
    assert any("entry" in one["message"] for one in run_job(table("time,status,entry\n" + rows)).results["warnings"])
