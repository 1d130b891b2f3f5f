"""Comparing the claim rates of production months, age for age."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import brentq
from scipy.special import bdtrc, chdtrc, expit

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.life.likelihood_bounds import allowed_drop

NEIGHBOURS = 6
"""On each side: enough for a level, and near enough to share the month's state."""
_FURTHEST = 12.0
"""A log ratio beyond which there is no bound."""
_FEWEST_EXPECTED = 3
"""Below this, a month's residual is far from normal and says little about scatter."""
_MOST_OWN_EXPOSURE = 0.6
"""Where a month has more of the exposure than this, its neighbours are too young to contradict it."""


@dataclass(frozen=True)
class RateRatio:
    ratio: float
    lower: float
    upper: float


@dataclass(frozen=True, eq=False)
class MonthCounts:
    """Claims and units at risk: a row for each production month, in order, and a column for each age."""

    claims: Floats
    at_risk: Floats

    @cached_property
    def _both(self) -> Floats:
        return np.stack([self.claims, self.at_risk], axis=1)

    def without(self, months: Flags) -> "MonthCounts":
        """These keep their rows, with no units in them."""
        return MonthCounts(self.claims * ~months[:, None], self.at_risk * ~months[:, None]) if months.any() else self

    def _pair(self, these: Indices, those: Indices) -> tuple[float, Floats, Floats]:
        """At the ages that both have reached: the claims of `these`, all claims, and the log odds of `these`."""
        (claims, own), (others_claims, other) = (self._both[rows].sum(axis=0) for rows in (these, those))
        both = claims + others_claims
        used = (own > 0) & (other > 0) & (both > 0)
        return float(claims[used].sum()), both[used], np.log(own[used] / other[used])

    def ratio(self, these: Indices, those: Indices, confidence: float, dispersion: float = 1.0) -> RateRatio | None:
        """Cox's estimate, with likelihood-ratio bounds widened by `dispersion`. None without a claim to compare."""
        observed, both, odds = self._pair(these, those)
        if not both.size:
            return None

        def loglik(log_ratio: float) -> float:
            return observed * log_ratio - float((both * np.logaddexp(0, odds + log_ratio)).sum())

        def score(log_ratio: float) -> float:
            return observed - float((both * expit(odds + log_ratio)).sum())

        low, high = -_FURTHEST, _FURTHEST
        best = low if score(low) <= 0 else high if score(high) >= 0 else brentq(score, low, high)
        floor = loglik(best) - dispersion * allowed_drop(confidence)
        lower, upper = (
            brentq(lambda at: loglik(at) - floor, best, end) if loglik(end) < floor else end for end in (low, high)
        )
        return RateRatio(*({low: 0.0, high: math.inf}.get(one, math.exp(one)) for one in (best, lower, upper)))

    def _residuals(self, group: Indices) -> Floats:
        """Of each month that is large enough, in standard deviations of a count."""
        rate = self.claims[group].sum(axis=0) / np.maximum(self.at_risk[group].sum(axis=0), 1e-9)
        observed, expected = self.claims[group].sum(axis=1), (self.at_risk[group] * rate).sum(axis=1)
        used = expected >= _FEWEST_EXPECTED
        return np.asarray((observed - expected)[used] / np.sqrt(expected[used]))

    def scatter(self, *groups: Indices) -> tuple[float, float]:
        """How many times more the months within each group differ than counts do by chance, and the p-value."""
        found = [residuals for residuals in map(self._residuals, groups) if residuals.size > 1]
        total, freedom = sum(float((one**2).sum()) for one in found), sum(one.size - 1 for one in found)
        return (total / freedom, float(chdtrc(freedom, total))) if freedom else (1.0, 1.0)

    def scatter_of_neighbours(self, *groups: Indices) -> tuple[float, float]:
        """The same from one month to the next, which a trend hardly raises, and its degrees of freedom."""
        # A difference has twice a residual's variance, and neighbouring ones overlap, which costs a third of them.
        steps = np.concatenate([np.diff(self._residuals(group)) for group in groups])
        return float((steps**2).mean() / 2) if steps.size else 1.0, 2 * steps.size / 3

    def neighbours(self, month: int) -> tuple[Indices, Indices]:
        last = min(month + NEIGHBOURS, len(self.claims) - 1)
        return np.arange(max(month - NEIGHBOURS, 0), month), np.arange(month + 1, last + 1)

    def excess_p_value(self, month: int, enough: float = 1.0, confirming: float = 0.0) -> float:
        """The larger of those against the months before and the months after, so that a step is no peak.

        Above `enough`, it may be the smaller. The later months need only agree at `confirming`.
        """
        p_values: list[float] = []
        for side in self.neighbours(month):
            if p_values and p_values[0] > enough:
                break
            observed, both, odds = self._pair(np.array([month]), side)
            share = float((both * expit(odds)).sum() / both.sum()) if both.size else 1.0
            if share < _MOST_OWN_EXPOSURE:
                p_values.append(float(bdtrc(int(observed) - 1, int(both.sum()), share)) if observed else 1.0)
        return p_values[0] if p_values[1:] and p_values[1] <= confirming else max(p_values, default=1.0)
