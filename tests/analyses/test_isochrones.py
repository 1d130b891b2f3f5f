"""Isochrones and the b-chart on claims."""

import numpy as np
import polars as pl
import pytest
from pytest import approx
from scipy import stats

import reportgen
from reportgen.resources import EXAMPLES
from tests.fleets import MONTH
from tests.helpers import SMALL_FLEET


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return reportgen.run(EXAMPLES / "monthly-report.yaml", tmp_path_factory.mktemp("out"), formats="json").results


def test_a_mature_point_is_claims_over_units_with_exact_bounds(tables, field_job):
    claims, built = tables
    in_march = pl.col("produced").dt.strftime("%Y-%m") == "2024-03"
    count = claims.filter(in_march, (pl.col("failed") - pl.col("in_service")).dt.total_days() <= 12 * MONTH).height
    units = built.filter(in_march).height
    found = field_job(claims.with_columns(cost=250), built, [{"type": "isochrones", "ages": [12]}])
    point = next(one for one in found["analyses"]["isochrones"]["points"] if one["production_month"] == "2024-03")
    exact = stats.binomtest(count, units).proportion_ci(0.9)
    assert count and point["complete"]
    assert [point[key] for key in ("probability", "lower", "upper", "cost_per_unit")] == approx(
        [count / units, *exact, 250 * count / units], rel=2e-3
    )


def test_a_point_is_complete_once_nine_in_ten_units_have_reached_its_age(tables, field_job):
    claims, built = tables
    reached = (pl.date(2026, 11, 30) - pl.col("in_service")).dt.total_days().fill_null(0) >= 365
    shares = dict(built.group_by(pl.col("produced").dt.strftime("%Y-%m")).agg(reached.mean()).rows())
    found = field_job(claims.drop("reported"), built, [{"type": "isochrones", "ages": [12]}])["analyses"]["isochrones"]
    assert {point["production_month"]: point["complete"] for point in found["points"]} == {
        month: share >= 0.9 for month, share in shares.items() if share >= 0.2
    }


def test_the_example_shows_its_bad_month_and_its_design_change(example):
    isochrones, b_chart, prognosis = map(example["analyses"].get, ("isochrones", "b_chart", "prognosis"))
    assert [peak["production_month"] for peak in isochrones["peaks"]] == ["2025-03"]
    change = isochrones["measures"][0]
    assert change["verdict"] == "better" and change["lower"] < (290 / 520) ** 2.1 < change["upper"]
    [hinted] = [month for month in b_chart["months"] if month["hints"]]
    assert hinted["production_month"] == "2025-03" and "process_fault" in hinted["hints"]
    assert prognosis["bounds"]["scale"][0] < 290_000 < prognosis["bounds"]["scale"][1]


def test_a_line_through_months_that_differ_says_so(run_job):
    files = {"path": str(EXAMPLES / "data/beanstandungen.csv"), "production": str(EXAMPLES / "data/produktion.csv")}
    analyses = ["weibull", {"type": "weibull", "id": "old", "production_months": {"last": "2023-12"}}]
    results = run_job({"kind": "claims", **files, "warranty": {"months": 36, "km": 100000}}, analyses).results
    assert [one["analysis"] for one in results["warnings"] if one["code"] == "months_differ"] == ["weibull"]


def test_a_lasting_deterioration_with_no_measure_is_critical(field_job):
    rng = np.random.default_rng(0)
    units = SMALL_FLEET.build(rng).with_columns(pl.col("life") / (1 + (pl.col("month") >= 14)))
    found = field_job(*SMALL_FLEET.tables(rng, units), ["isochrones"])["analyses"]["isochrones"]
    assert [(step["date"], step["lower"] < 4 < step["upper"]) for step in found["steps"]] == [("2025-02-01", True)]
    assert found["findings"][0]["status"] == "critical"
