import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import optimize, stats

from reportgen.core.life.life_data import LifeData
from reportgen.core.life.ranks import beta_binomial_bounds, johnson_ranks, plotting_positions
from reportgen.core.life.turnbull import turnbull

times = st.lists(st.integers(1, 12), max_size=20)


@given(times, times)
def test_ranks_follow_johnsons_rule_unit_by_unit(failures, suspensions):
    units = sorted([(time, 0) for time in failures] + [(time, 1) for time in suspensions])
    rank, ranks = 0, []
    for before, (_, intact) in enumerate(units):
        if not intact:
            rank += (len(units) + 1 - rank) / (len(units) + 1 - before)
            ranks.append(rank)
    assert johnson_ranks(LifeData.of(failures, suspensions)).rank == approx(ranks)


def test_auto_positions_change_at_fifty_units():
    assert johnson_ranks(LifeData.of([1], [2] * 48)).probability == approx(0.7 / 49.4)
    assert johnson_ranks(LifeData.of([1], [2] * 49)).probability == approx(1 / 51)


def test_median_positions_are_beta_medians():
    rank = np.array([1, 2.5, 1999, 2001, 5000, 10_000])
    assert plotting_positions(rank, 10_000, "median") == approx(stats.beta.median(rank, 10_001 - rank), rel=1e-7)


def test_bounds_on_the_first_and_last_of_ten_have_closed_forms():
    lower, upper = beta_binomial_bounds(np.array([1.0, 10.0]), 10, 0.9)
    assert lower == approx([1 - 0.95**0.1, 0.05**0.1])
    assert upper == approx([1 - 0.05**0.1, 0.95**0.1])


def test_turnbull_is_kaplan_meier_for_exact_times():
    failures, suspensions = [2, 3, 3, 7, 9], [1, 3, 5, 12]
    time, share = turnbull(LifeData.of(failures, suspensions))
    assert time.tolist() == [2, 3, 7, 9]
    assert share == approx(stats.ecdf(stats.CensoredData(failures, right=suspensions)).cdf.evaluate(time), abs=1e-6)


def test_turnbull_is_isotonic_regression_for_units_inspected_once():
    ages, failed, intact = np.arange(1, 7), np.array([1, 4, 2, 6, 5, 9]), np.array([9, 6, 8, 4, 7, 2])
    data = LifeData.of((), ages, [(0, age) for age in ages], suspension_counts=intact, interval_counts=failed)
    time, share = turnbull(data)
    pooled = optimize.isotonic_regression(failed / (failed + intact), weights=failed + intact).x
    assert time.tolist() == [1, 2, 4, 6]
    assert share == approx(pooled[[0, 1, 3, 5]], abs=1e-5)
