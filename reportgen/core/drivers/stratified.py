"""One group against the other units of the same strata, given each stratum's claims.

If the group has the share p of a stratum's expected claims and e^θ times the hazard, then each of that stratum's claims
is the group's with the chance p·e^θ / (1 − p + p·e^θ). This is Mantel and Haenszel's comparison.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.special import expit, log_ndtr, logit, xlogy

from reportgen.core.arrays import Floats

LARGEST_LOG_RATIO = 12.0
_NO_UNITS = 1e-9
"""With fewer claims expected, a group has no units in a stratum, and a claim there says nothing."""


@dataclass(frozen=True)
class Excess:
    observed: float
    expected: float
    log_ratio: float
    information: float
    """On the log ratio, if it is 0."""
    score: float
    """In standard deviations of a normal distribution. 0 without an excess."""

    @property
    def log_p_value(self) -> float:
        return float(log_ndtr(-self.score))


def excess_of(observed: Floats, expected: Floats, claims: Floats) -> Excess:
    """All are [stratum]: the group's claims, those expected of it, and those of all units.

    The tail is the saddlepoint approximation with a continuity correction, which holds down to a few claims.
    """
    used = (expected > _NO_UNITS) & (claims > 0)
    claims, count = claims[used], float(observed[used].sum())
    shares = (expected[used] / claims).clip(0, 1 - 1e-9)
    due, information, log_odds = float(claims @ shares), float(claims @ (shares * (1 - shares))), logit(shares)
    if count - 0.5 <= due + 0.01 * math.sqrt(information) or information < _NO_UNITS:
        return Excess(count, due, math.log((count + 0.5) / (due + 0.5)), information, 0.0)

    def missing(log_ratio: float) -> float:
        return count - 0.5 - float(claims @ expit(log_odds + log_ratio))

    log_ratio = brentq(missing, 0, LARGEST_LOG_RATIO) if missing(LARGEST_LOG_RATIO) < 0 else LARGEST_LOG_RATIO
    tilted = expit(log_odds + log_ratio)
    gain = (count - 0.5) * log_ratio - float(claims @ np.log1p(shares * math.expm1(log_ratio)))
    root = math.sqrt(2 * max(gain, 1e-12))
    wald = 2 * math.sinh(log_ratio / 2) * math.sqrt(max(float(claims @ (tilted * (1 - tilted))), 1e-12))
    return Excess(count, due, log_ratio, information, max(root + math.log(wald / root) / root, 0))


def rough_gains(observed: Floats, expected: Floats, claims: Floats) -> Floats:
    """[group], from [group, stratum]: about half the square of the score, for choosing among many at once."""
    count, due = (observed * (expected > _NO_UNITS)).sum(axis=1) - 0.5, expected.sum(axis=1).clip(_NO_UNITS)
    information = (expected * (1 - expected / np.maximum(claims, _NO_UNITS))).sum(axis=1)
    count = np.maximum(count, due)
    # As one binomial count with the same mean and variance.
    trials = np.maximum(due / (1 - information / due).clip(1e-6, 1 - 1e-6), count)
    gains = xlogy(count, count / due) + xlogy(trials - count, (trials - count) / np.maximum(trials - due, _NO_UNITS))
    return np.where(information > 1e-6, gains, 0)
