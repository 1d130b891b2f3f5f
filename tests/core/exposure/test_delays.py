"""Delays that could only be seen up to the cut-off."""

import numpy as np
from pytest import approx
from scipy import stats

from reportgen.core.exposure.delays import SeenDelays


def test_truncated_delays_recover_their_distribution():
    rng = np.random.default_rng(0)
    delay, limit = rng.gamma(2, 30, 50_000).astype(int), rng.integers(0, 500, 50_000)
    found = SeenDelays.of(delay[delay <= limit], limit[delay <= limit]).distribution
    assert np.cumsum(found)[[29, 59, 119]] == approx(stats.gamma(2, scale=30).cdf([30, 60, 120]), abs=0.01)
