"""The test behind an alarm."""

import numpy as np
from pytest import approx
from scipy import stats

from reportgen.core.surveillance.alarm_test import excess_over_baseline
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.core.surveillance.spread import SPREADS


def test_without_spread_the_test_is_the_exact_conditional_one():
    counts = MonthCounts(np.array([[40.0], [22.0]]), np.array([[4000.0], [1000.0]]))
    found = excess_over_baseline(counts, 1, np.array([0]), np.array([[0, 1]]), (SPREADS == 0) * 1.0)
    assert (found.expected[0], found.p_value[0]) == approx((10, stats.binom(62, 0.2).sf(21)))
