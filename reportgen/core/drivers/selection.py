"""Estimates for a group that was picked because it stood out, and so seems worse than it is.

The log ratio is taken as normal, and seen only if it is above the least that the search would have reported.
"""

import math

from scipy.optimize import brentq
from scipy.special import log_ndtr, ndtri, ndtri_exp

_POWER = 0.8
_FURTHEST = 12.0
"""In standard errors."""


def score_needed(error_rate: float, log_share: float) -> float:
    return -float(ndtri_exp(math.log(error_rate) + log_share))


def after_selection(log_ratio: float, error: float, score: float, needed: float, confidence: float) -> list[float]:
    """The log ratio that is as often too high as too low, and its bounds.

    Just above the threshold they would fall without limit. The bound that holds for all groups at once stops them.
    """
    least = log_ratio * min(needed / max(score, 1e-9), 1 - 1e-6)

    def where(chance: float) -> float:
        def too_likely(true: float) -> float:
            return float(log_ndtr((true - log_ratio) / error) - log_ndtr((true - least) / error)) - math.log(chance)

        floor = max(log_ratio - least, log_ratio - _FURTHEST * error)
        return floor if too_likely(floor) > 0 else float(brentq(too_likely, floor, log_ratio + _FURTHEST * error))

    middle, lower, upper = (where(chance) for chance in (0.5, (1 - confidence) / 2, (1 + confidence) / 2))
    # Nor can the estimate or the upper bound usefully lie further down than the plain ones would allow.
    spread = error * float(ndtri((1 + confidence) / 2))
    return [max(middle, log_ratio - spread, lower), lower, max(upper, log_ratio)]


def detectable_ratio(claims: float, share: float, needed: float) -> float | None:
    """The hazard ratio of a group with this share of the exposure that such a search finds four times in five."""
    # The arcsine of the root of a binomial share has a standard error of 1 / (2√n).
    angle = math.asin(math.sqrt(share)) + (needed + float(ndtri(_POWER))) / (2 * math.sqrt(claims))
    return math.tan(angle) ** 2 * (1 - share) / share if angle < 1.4 else None
