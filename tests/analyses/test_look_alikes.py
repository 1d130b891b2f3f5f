"""Data from one mechanism that can pass for more, and the reverse."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from tests.helpers import weibull_quantiles


def on_a_line(count, shape, scale):
    return np.array(weibull_quantiles(count, shape, scale))


@pytest.mark.parametrize(
    "recorded",
    [lambda months: np.round(np.ceil(months) * 30.4375), lambda months: np.floor(months) + 0.5],
    ids=["months as days", "middles of classes"],
)
def test_an_uneven_or_shifted_grid_is_no_mixture(recorded, analyse):
    times = recorded(on_a_line(400, 1.3, 12))
    assert analyse({"failures": times.tolist()}, "mixture")["verdict"] == "not_shown"


@pytest.mark.parametrize(("count", "shape", "scale"), [(200, 1.2, 10), (100, 0.5, 100)])
def test_rounding_up_is_no_failure_free_time(count, shape, scale, analyse):
    dataset = {"failures": np.ceil(on_a_line(count, shape, scale)).tolist()}
    assert analyse(dataset, "diagnosis")["best"] == "weibull"
    assert not analyse(dataset, threshold=True, method="rank_regression")["threshold_test"]["supported"]


def test_monthly_cohorts_rounded_up_keep_their_shape(table, analyse):
    truth, rows = stats.weibull_min(1.2, scale=200), ["time,count"]
    for age in range(1, 13):
        returns = np.round(5000 * np.diff(truth.cdf(np.arange(age + 1))))
        rows += [f"{month},{count:.0f}" for month, count in enumerate(returns, start=1)]
        rows.append(f"{age},{returns.sum() - 5000:.0f}")
    result = analyse(table("\n".join(rows)), "diagnosis")
    assert (result["best"], result["rounding"]) == ("weibull", "up")
    assert result["models"]["weibull"]["shape"] == approx(1.2, abs=0.03)


def test_a_lognormal_life_is_no_mixture(analyse):
    times = stats.lognorm(0.8, scale=1000).ppf((np.arange(500) + 0.5) / 500)
    result = analyse({"failures": times.round(4).tolist()}, "mixture")
    assert (result["verdict"], result["mixed"], result["p_value"] < 0.01) == ("lognormal", False, True)


def test_a_verdict_that_rests_on_one_outlier_says_so(analyse):
    times = np.random.default_rng(3).weibull(3, 60) * 1000
    assert "rests_on_one_failure" in analyse({"failures": [0.002, *times.round(4).tolist()]}, "mixture")["codes"]


def test_a_small_early_batch_is_found(analyse):
    times = np.concatenate([on_a_line(12, 3, 20), on_a_line(388, 3, 1000)])
    result = analyse({"failures": times.round(4).tolist()}, "diagnosis")
    assert result["best"] == "subpopulations"
    assert result["models"]["subpopulations"]["components"][0]["fraction"] == approx(0.03, abs=0.003)


def test_bounds_on_a_combination_of_many_modes_hold_the_truth(table, analyse):
    rows = [f"{time:.2f},m{index % 10}" for index, time in enumerate(on_a_line(50, 2, 1000))]
    life = analyse(table("\n".join(["time,mode", *rows])), "failure_modes")["b_life"][0]
    assert life["lower"] < min(life["value"], stats.weibull_min(2, scale=1000).ppf(0.1))
    assert life["upper"] > max(life["value"], stats.weibull_min(2, scale=1000).ppf(0.1))


def test_a_mode_with_one_early_failure_time_still_counts(table, analyse):
    rows = [f"{time:.2f},wear" for time in on_a_line(45, 6, 1000)] + ["20,assembly"] * 5
    share = analyse(table("\n".join(["time,mode", *rows])), "failure_modes", at=[300])["at"][0]
    assert share["lower"] < 5 / 50 < share["upper"]
