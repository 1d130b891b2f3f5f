"""What the claims' own mileages add to a curve by age, beyond one lognormal distribution for the fleet."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import log_ndtr

from reportgen.core.arrays import Floats, increments
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.forecast.claim_curves import ClaimCurve

_FEWEST_CLAIMS = 60
_BY_CHANCE, _BEYOND_DOUBT = 0.9, 1.3
"""The largest gap between two distributions, times the root of the claims.

A fitted lognormal is beyond the first in about 5 % of fleets. From there to the second, the claims' own takes over.
"""
_FACTORS = 0.15, 3.0
_MOST_EVIDENCE = 6.0
"""In log-likelihood. Units do not keep their mileage so steadily that more could be trusted."""


@dataclass(frozen=True, eq=False)
class ClaimsUse:
    ages: Floats
    rates: Floats
    """[claim], both: in months, and the distance a month."""
    lognormal: Mileage
    """Of units like those that fail, with those that the limit hides."""
    limit: float | None

    @cached_property
    def _own(self) -> tuple[Floats, Floats, float]:
        """The rates in order, the share up to each, and how far that replaces the lognormal.

        It is Lynden-Bell's estimate, since a claim is seen only at a rate that keeps it within the limit.
        """
        rates, most = np.sort(self.rates), np.sort(np.maximum((self.limit or np.inf) / self.ages, self.rates))
        could_be = np.arange(1, rates.size + 1) - np.searchsorted(most, rates)
        up_to = np.append(np.cumprod((1 - 1 / np.maximum(could_be, 2))[:0:-1])[::-1], 1)
        fitted = self.lognormal.below(rates) / self.lognormal.below(rates[-1:])
        gap = float(np.abs(up_to - fitted).max()) * rates.size**0.5
        return rates, up_to, float(np.clip((gap - _BY_CHANCE) / (_BEYOND_DOUBT - _BY_CHANCE), 0, 1))

    def corrected(self, curve: ClaimCurve, edges: Floats, limit: float | None) -> ClaimCurve:
        """Where a few heavy users have most claims, as taxis do, they all reach the limit at about one age."""
        if not limit or self.rates.size < _FEWEST_CLAIMS or not self._own[2]:
            return curve
        (rates, up_to, weight), fastest = self._own, 2 * limit / (edges[1:] + edges[:-1])
        factors = np.interp(fastest, rates, up_to) / np.maximum(self.lognormal.below(fastest), 1e-9)
        return replace(curve, factors=factors.clip(*_FACTORS) ** weight)

    def evidence_for_distance(self, curve: ClaimCurve, parameters: Floats, edges: Floats) -> float:
        """That distance drives a bent curve, and not age: its later claims would come from ever heavier users."""
        if self.rates.size < _FEWEST_CLAIMS:
            return 0.0
        # [distance, age]: the claims.
        claims = curve.failing(parameters[None]).T * increments(curve.claimed_by_age) + 1e-300
        middles, logs = (edges[1:] + edges[:-1]) / 2, np.log(self.rates)
        by_distance = np.log(curve.times) @ claims / claims.sum(axis=0) - np.log(middles)
        # The mean of a normal distribution that is cut off above.
        score = self.lognormal.score((self.limit or np.inf) / self.ages).clip(None, 30)
        by_age = -self.lognormal.sigma * np.exp(-(score**2) / 2 - log_ndtr(score)) / np.sqrt(2 * np.pi)
        left = [float((logs - one).var()) for one in (by_age, np.interp(self.ages, middles, by_distance))]
        return float(np.clip(logs.size / 2 * np.log(left[0] / left[1]), -_MOST_EVIDENCE, _MOST_EVIDENCE))
