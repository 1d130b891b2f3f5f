"""Claim rates of production months, age for age."""

import numpy as np
from pytest import approx

from reportgen.core.surveillance.month_counts import MonthCounts


def test_a_step_is_no_peak_and_a_ratio_allows_for_exposure():
    step = MonthCounts(np.array([[300.0]] * 6 + [[100.0]] * 6), np.full((12, 1), 1e4))
    assert min(map(step.excess_p_value, range(1, 12))) > 0.4
    uneven = MonthCounts(np.array([[40.0], [30.0]]), np.array([[1000.0], [3000.0]]))
    assert uneven.ratio(np.array([0]), np.array([1]), 0.9).ratio == approx(4)
