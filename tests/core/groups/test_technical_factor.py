"""Bounds on the technical factor."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from reportgen.core.groups.technical_factor import Tally


@given(st.integers(0, 30), st.integers(0, 30), st.integers(1, 30))
def test_bounds_are_clopper_and_pearsons_at_the_ends_and_between_them_else(fault, ntf, other):
    tally = Tally(fault, ntf, other)
    ends = [stats.binomtest(count, fault + ntf + other).proportion_ci(0.9) for count in (fault, fault + ntf)]
    assert [*tally.bounds(0, 0.9), *tally.bounds(1, 0.9)] == pytest.approx([*ends[0], *ends[1]], abs=1e-9)
    assert all(
        low - 1e-6 <= own <= high + 1e-6
        for low, own, high in zip(ends[0], tally.bounds(0.4, 0.9), ends[1], strict=True)
    )
