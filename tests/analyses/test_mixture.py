import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from reportgen.core.bends.slope_test import best_split
from reportgen.core.bends.spacing_scan import spacing_p_value
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.ranks import johnson_ranks
from reportgen.core.life.rounded_times import Grid, find_grid, spread_over_steps
from tests.helpers import TEN_POINTS, two_mechanisms, weibull_quantiles


def test_ten_points_match_ronnigers_example(analyse):
    result = analyse({"failures": TEN_POINTS}, "mixture")
    assert [section["failures"] for section in result["sections"]] == [5, 5]
    assert [section["shape"] for section in result["sections"]] == approx([1.5036, 2.6965], abs=5e-5)
    assert result["overall"]["shape"] == approx(1.72704, abs=5e-6)
    test = result["slope_test"]
    assert (test["lower"], test["upper"], test["mixed"]) == (approx(1.03, abs=0.005), approx(2.43, abs=0.005), True)
    assert result["comparison"]["probability"] == approx(0.707, abs=5e-4)
    assert (result["mixed"], result["p_value"] > 0.5) == (False, True)
    assert "slope_test_false_alarm" in result["codes"]


def test_a_later_last_point_moves_the_split_as_in_ronnigers_example(analyse):
    result = analyse({"failures": [*TEN_POINTS[:-1], 10200]}, "mixture")
    assert [section["failures"] for section in result["sections"]] == [7, 3]
    assert [section["shape"] for section in result["sections"]] == approx([1.5515, 2.1655], abs=5e-5)
    assert (result["slope_test"]["upper"], result["slope_test"]["mixed"]) == (approx(2.4045, abs=5e-5), False)


@pytest.mark.parametrize(("count", "rate"), [(10, 0.59), (50, 0.76), (100, 0.77)])
def test_the_slope_tests_false_alarms_match_an_earlier_simulation(count, rate, analyse):
    result = analyse({"failures": weibull_quantiles(count, 2)}, "mixture")
    assert result["slope_test"]["false_alarm_rate"] == approx(rate, abs=0.025)


@given(
    st.lists(st.integers(1, 10**4), min_size=6, max_size=30, unique=True), st.lists(st.integers(1, 10**4), max_size=9)
)
def test_running_sums_find_the_split_that_a_plain_search_finds(failures, suspensions):
    ranks = johnson_ranks(LifeData.of(failures, suspensions))
    x, y = np.log(ranks.time), ranks.height
    mean_r = {k: np.corrcoef(x[:k], y[:k])[0, 1] + np.corrcoef(x[k:], y[k:])[0, 1] for k in range(3, len(x) - 2)}
    assert mean_r[best_split(ranks.time, ranks.height)] == approx(max(mean_r.values()), abs=1e-9)


@pytest.mark.parametrize("rounded", [False, True])
def test_two_mechanisms_are_found_and_named(rounded, analyse):
    dataset = two_mechanisms()
    if rounded:
        dataset = {key: [max(round(time, -3), 1000) for time in times] for key, times in dataset.items()}
    result = analyse(dataset, "mixture")
    assert (result["verdict"], result["mixed"]) == ("mixed", True)
    assert result["sections"][1]["suggests"] == "wear_out"


def test_a_failure_free_time_is_no_mixture(analyse):
    result = analyse({"failures": weibull_quantiles(100, 1.5, threshold=800)}, "mixture")
    assert (result["p_value"] < 0.05, result["verdict"], result["mixed"]) == (True, "threshold", False)
    assert result["threshold"] == approx(800, rel=0.05)


@pytest.mark.parametrize("failures", [TEN_POINTS[:9], [1, 2, 3, 4] * 10])
def test_with_too_few_failures_it_cannot_tell(failures, analyse):
    assert analyse({"failures": failures}, "mixture")["reason"].startswith("Cannot tell")


def test_the_p_value_depends_on_neither_the_run_nor_the_order_nor_the_unit(analyse):
    def p_value(failures):
        return analyse({"failures": failures}, "mixture")["p_value"]

    assert p_value(TEN_POINTS) == p_value(TEN_POINTS[::-1])
    assert p_value([time / 1.609344 for time in TEN_POINTS]) == approx(p_value(TEN_POINTS), abs=2e-3)


def test_p_values_of_unmixed_rounded_samples_are_uniform():
    rng = np.random.default_rng(0)
    samples = (LifeData.of(np.ceil(40 * rng.weibull(2, 60))) for _ in range(200))
    p_values = [spacing_p_value(johnson_ranks(data), rng, 99) for data in samples]
    assert np.quantile(p_values, [0.1, 0.5, 0.9]) == approx([0.1, 0.5, 0.9], abs=0.1)


def test_rounding_is_recognised_and_spread_evenly():
    assert find_grid(np.array([750.0, 1250, 2500, 4000])) == Grid(250, 250)
    assert find_grid(np.array([751.3, 1250, 2500, 4000])) is None
    assert spread_over_steps(np.array([[10.0, 10, 30]]), Grid(10, 10)).tolist() == [[7.5, 12.5, 30]]


def test_a_plain_line_warns_of_a_plain_bend_only(analyse):
    bent = analyse(two_mechanisms())
    assert "type: diagnosis" in bent["findings"][bent["codes"].index("line_does_not_fit")]["message"]
    assert "line_does_not_fit" not in analyse({"failures": TEN_POINTS})["codes"]
