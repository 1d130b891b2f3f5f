"""The slopes of one month's halves."""

import numpy as np
from pytest import approx

from reportgen.core.bends.slopes import fit_halves
from reportgen.core.life.life_data import LifeData


def test_the_halves_recover_two_known_slopes():
    hazard = -np.log1p(-(np.arange(4000) + 0.5) / 4000)
    time = 10 * (hazard / np.log(2)) ** np.where(hazard < np.log(2), 1 / 3, 1 / 0.8)
    halves = fit_halves(LifeData.of(time))
    assert (halves.early.shape, halves.late.shape, halves.knot) == approx((3, 0.8, 10), rel=0.01)
