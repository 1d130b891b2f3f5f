"""What a track record says about errors that the model does not know of.

Each earlier forecast missed by its own error, and by a further lognormal one whose size is the same for all. The
posterior of that size widens today's interval.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri, softmax

from reportgen.core.arrays import Floats

ERRORS = np.array([0, 0.05, 0.1, 0.18, 0.3, 0.5, 0.8, 1.2])
"""Standard deviations on the log scale, for a year ahead."""
_PRIOR = np.array([0.5, 0.1, 0.12, 0.11, 0.08, 0.05, 0.03, 0.01])
_OVERLAP = 0.6
"""Forecasts from cut-offs a quarter apart share most of their months, so each counts for only this much."""
_SHORTEST = 0.5
"""The error grows with the root of the months ahead, but even the next month has half of a year's variance."""


@dataclass(frozen=True)
class Miss:
    size: float
    """The log of what came over the middle of the forecast."""
    error: float
    """The forecast's own standard deviation, on that side."""
    months: int

    @classmethod
    def of(cls, futures: Floats, came: float, months: int) -> "Miss":
        """Half a claim keeps the logarithms finite."""
        low, middle, high = np.log(np.quantile(futures, [0.05, 0.5, 0.95]) + 0.5)
        size = float(np.log(came + 0.5) - middle)
        own = (high - middle if size > 0 else middle - low) / ndtri(0.95)
        return cls(size, max(float(own), 1 / np.sqrt(np.exp(middle) + came + 1)), months)


def chances_of_errors(misses: Sequence[Miss]) -> Floats:
    """One for each of the `ERRORS`."""
    sizes, errors, months = np.transpose([(one.size, one.error, one.months) for one in misses])
    variances = errors**2 + ERRORS[:, None] ** 2 * np.clip(months / 12, _SHORTEST, 1)
    logliks = -(sizes**2 / variances + np.log(variances)).sum(axis=1) / 2
    return np.asarray(softmax(np.log(_PRIOR) + logliks * (_OVERLAP if len(misses) > 1 else 1)))
