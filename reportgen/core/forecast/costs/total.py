"""The prediction interval of a sum of forecasts whose errors are partly shared.

Parts run in the same vehicles, through the same seasons and price rises, and are forecast by the same model. So each
part's error is split into one that all share, which adds up, and a rest of its own, which adds in squares:

    total error² = (Σ shared)² + Σ (error² − shared²)

That is done for each side of the intervals. It gives a lone part its own interval, and never more than the summed
bounds. How large the shared error is, the parts' earlier forecasts tell: by how far they missed in the same direction.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtr, ndtri, softmax

from reportgen.core.arrays import Floats

SHARED_ERRORS = np.array([0.02, 0.04, 0.07, 0.11, 0.17, 0.26, 0.4])
"""Standard deviations on the log scale, for a year ahead. None is 0: a quiet past does not rule out a price rise."""
_PRIOR = np.array([0.2, 0.2, 0.2, 0.17, 0.12, 0.07, 0.04])
_MODEL_CORRELATION = 0.05
"""Between any two parts. One model errs alike on all, also at ages that no earlier forecast has reached."""
_FURTHER_AHEAD = 1.3
"""A reserve's claims come later than those of the next year, and a shared level has longer to move."""
_OVERLAP = 0.6
"""Forecasts from cut-offs a quarter apart share most of their months, so each counts for only this much."""
_SHORTEST = 0.5
"""Even the next month has this share of a year's variance."""
_OWN_TROUBLE = 3.0
"""In standard deviations. What a part missed by beyond this is its own bad batch, and says nothing of the others."""


@dataclass(frozen=True, eq=False)
class Forecasts:
    """Arrays are [part]. The bounds are two-sided."""

    expected: Floats
    lower: Floats
    upper: Floats


@dataclass(frozen=True, eq=False)
class PastForecasts(Forecasts):
    """From one cut-off."""

    actual: Floats
    months: int


def chances_of_shared_errors(record: Sequence[PastForecasts], confidence: float) -> Floats:
    """One for each of the `SHARED_ERRORS`."""
    logliks = [_loglik(one, confidence) for one in record]
    weight = _OVERLAP if len(record) > 1 else 1
    return np.asarray(softmax(np.log(_PRIOR) + weight * np.sum(logliks, axis=0)))


def _loglik(past: PastForecasts, confidence: float) -> Floats:
    """Of the parts' mean relative miss, in which each counts by its precision."""
    deviation = (past.upper - past.lower) / (2 * ndtri((1 + confidence) / 2))
    telling = (deviation > 0) & (past.expected > 0)
    if not telling.any():
        return np.zeros(SHARED_ERRORS.size)
    deviation, expected = deviation[telling], past.expected[telling]
    misses = (past.actual[telling] - expected).clip(-_OWN_TROUBLE * deviation, _OWN_TROUBLE * deviation) / expected
    precision = (expected / deviation) ** 2
    weights = precision / precision.sum()
    # Each part's own interval holds its share of the shared error already. Only the pairs add to the variance.
    in_pairs = 1 - (weights**2).sum()
    variance = 1 / precision.sum() + in_pairs * SHARED_ERRORS**2 * np.clip(past.months / 12, _SHORTEST, 1)
    return np.asarray(-((weights @ misses) ** 2 / variance + np.log(variance)) / 2)


def bounds_of_sum(parts: Forecasts, chances: Floats, confidence: float) -> tuple[float, float]:
    """`chances` are those of the `SHARED_ERRORS`."""
    level, total = (1 + confidence) / 2, float(parts.expected.sum())

    def reach(side: int, bounds: Floats) -> float:
        own = (side * (bounds - parts.expected)).clip(0)
        relative = np.expm1(side * ndtri(level) * _FURTHER_AHEAD * SHARED_ERRORS)
        # [shared error, part]
        shared = np.sqrt(np.outer(relative, parts.expected) ** 2 + _MODEL_CORRELATION * own**2).clip(max=own)
        return _of_mixture(np.sqrt(shared.sum(axis=1) ** 2 + (own**2 - shared**2).sum(axis=1)), chances, level)

    return total - reach(-1, parts.lower), total + reach(1, parts.upper)


def _of_mixture(quantiles: Floats, chances: Floats, level: float) -> float:
    """The quantile of a mixture of normal distributions around 0, from that of each."""
    if math.isclose(quantiles.min(), quantiles.max()):
        return float(quantiles.max())
    deviations = quantiles / ndtri(level)
    return float(brentq(lambda reach: chances @ ndtr(reach / deviations) - level, 0, 2 * quantiles.max()))
