import numpy as np
import pytest
from pytest import approx
from scipy import stats

from tests.helpers import CASE_A, SMALL, weibull_quantiles


@pytest.mark.parametrize(
    ("options", "shape", "scale"),
    [
        ({"method": "rank_regression"}, 1.73467, 1540.04),
        ({"method": "rank_regression", "regress": "x_on_y"}, 1.84334, 1451.79),
        ({}, 1.67210, 1790.83),
    ],
)
def test_32_units_match_the_worked_values(options, shape, scale, table, analyse):
    result = analyse(table(CASE_A), **options)
    assert (result["shape"], result["scale"], result["r"]) == approx((shape, scale, 0.97008), rel=6e-6)
    assert result["units"] == 32
    assert [point["rank"] for point in result["points"]] == approx([1, 2, 3, 4.875, 6.75, 8.625, 11.0625, 13.5, 17.4])
    assert [other["shape"] for other in result["estimates"]] == approx([1.67210, 1.73467, 1.84334], rel=6e-6)


def test_fixed_shape_matches_the_worked_value(analyse):
    result = analyse({"failures": [2500, 3600, 4000, 4800, 5500]}, shape=3, method="rank_regression", regress="x_on_y")
    assert (result["shape"], result["scale"]) == approx((3, 4641.35), abs=0.005)


def test_predictions_are_those_of_scipys_distribution(analyse):
    result = analyse(
        {"failures": weibull_quantiles(30, 2, threshold=700)}, threshold=True, b_life=[0.1, 50], at=[100, 1500]
    )
    model = stats.weibull_min(result["shape"], result["threshold"], result["scale"] - result["threshold"])
    assert [life["value"] for life in result["b_life"]] == approx(model.ppf([0.001, 0.5]))
    assert [share["probability"] for share in result["at"]] == approx(model.cdf([100, 1500]))
    assert result["mean_life"] == approx(model.mean())
    assert [life["extrapolated"] for life in result["b_life"]] == [True, False]


@pytest.mark.parametrize("threshold", [700, -60])
def test_correlation_recovers_the_threshold_of_points_on_a_curve(threshold, analyse):
    dataset = {"failures": weibull_quantiles(40, 2, threshold=threshold)}
    result = analyse(dataset, threshold=True, negative_threshold=threshold < 0, method="rank_regression")
    assert (result["threshold"], result["shape"], result["scale"]) == approx((threshold, 2, 1000 + threshold), rel=1e-4)


def test_a_threshold_is_never_negative_unless_asked(analyse):
    result = analyse({"failures": weibull_quantiles(40, 2, threshold=-60)}, threshold=True, method="rank_regression")
    assert result["threshold"] == 0
    assert result["codes"][0] == "threshold_not_shown"


@pytest.mark.parametrize(
    ("dataset", "options", "code", "advice"),
    [
        ({"suspensions": [5, 6]}, {}, "no_failures", "WeiBayes"),
        ({"failures": [13760], "suspensions": [7798, 7928, 12011, 13467]}, {}, "one_failure", "WeiBayes"),
        ({"failures": [5, 5, 5], "suspensions": [9]}, {}, "equal_times", "interval"),
        ({"failures": [0, 0]}, {}, "no_failures", "WeiBayes"),
        ({"failures": [500, 600, 700, 800]}, {"threshold": True}, "no_threshold_maximum", "rank_regression"),
        ({"failures": [5, 6]}, {"threshold": True}, "too_few_for_threshold", "threshold: false"),
        ("time_from,time_to,count\n0,10,3\n10,,20\n", {}, "no_finite_estimate", "shape"),
        ("time_from,time_to\n0,10\n12,20\n", {"method": "rank_regression"}, "regression_needs_exact_times", "mle"),
    ],
)
def test_data_that_carry_no_line_say_why_and_what_to_do(dataset, options, code, advice, table, analyse):
    result = analyse(table(dataset) if isinstance(dataset, str) else dataset, **options)
    assert (result["status"], result["reason_code"]) == ("not_estimable", code)
    assert advice in result["reason"]
    assert "shape" not in result


@pytest.mark.parametrize(
    ("count", "shape", "regime"), [(40, 3, "wear_out"), (40, 0.5, "early"), (400, 1, "random"), (10, 1.1, "undecided")]
)
def test_the_kind_of_failure_is_named_only_where_the_bounds_support_it(count, shape, regime, analyse):
    assert analyse({"failures": weibull_quantiles(count, shape)})["regime"] == regime


def test_wear_out_is_not_claimed_from_bounds_that_are_too_narrow(analyse):
    result = analyse({"failures": weibull_quantiles(4, 1.9)})
    assert result["small_sample"]["bounds"]["shape"][0] < 1 < result["bounds"]["shape"][0]
    assert result["regime"] == "undecided"


@pytest.mark.parametrize(("count", "warned"), [(19, True), (20, False)])
def test_fewer_than_twenty_failures_are_warned_of(count, warned, analyse):
    assert ("few_failures" in analyse({"failures": weibull_quantiles(count, 2)})["codes"]) == warned


def test_regression_never_gets_fisher_bounds(analyse):
    result = analyse(SMALL, method="rank_regression", bounds="fisher")
    assert result["bounds_method"] == "pivotal"
    assert "bounds_replaced" in result["codes"]


def test_failures_at_zero_are_counted_apart(run_job):
    plain = run_job(SMALL).results
    results = run_job(SMALL | {"failures": [0, 0, *SMALL["failures"]]}).results
    assert [results["dataset"][key] for key in ("units", "failures", "failures_at_zero")] == [9, 7, 2]
    assert results["warnings"][0]["code"] == "failures_at_zero"
    assert results["analyses"] == plain["analyses"]


def test_inspection_times_entered_as_exact_are_questioned(table, analyse):
    assert "many_equal_times" in analyse(table("time,count\n100,8\n200,14\n300,20\n300,-40\n"))["codes"]


def test_the_seed_fixes_simulated_bounds(analyse):
    first, again, other = (analyse(SMALL, method="rank_regression", seed=seed)["bounds"] for seed in (1, 1, 2))
    assert first == again != other
    assert other["shape"] == approx(first["shape"], rel=0.06)


def test_many_failures_give_a_selection_of_points(table, analyse):
    result = analyse(table("time\n" + "\n".join(map(str, np.random.default_rng(0).weibull(2, 20_000)))))
    assert len(result["points"]) <= 5000
    assert (result["points"][0]["rank"], result["points"][-1]["rank"]) == (1, 20_000)
