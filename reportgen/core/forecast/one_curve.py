"""The hazards of each production month under one fitted curve, with no calendar."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.forecast.bad_month import extra_hazard
from reportgen.core.forecast.claim_model import ClaimLikelihood
from reportgen.core.forecast.expected_claims import MonthHazard, usual_hazard
from reportgen.core.forecast.posterior import Draws

_NO_SPREAD = 1e-4
"""It stands for 0, at which a gamma distribution has no shape."""


@dataclass(frozen=True, eq=False)
class OneCurveHazards:
    likelihood: ClaimLikelihood
    draws: Draws
    rng: np.random.Generator

    @cached_property
    def by_age(self) -> Floats:
        """[market, draw, age], in the first state."""
        return self.likelihood.hazards(self.draws.parameters)

    @cached_property
    def levels(self) -> Floats:
        """[draw, month]"""
        return self.likelihood.levels(self.draws.parameters)

    @cached_property
    def _expected_so_far(self) -> Floats:
        at_risk = np.array([one.at_risk.T for one in self.likelihood.markets])
        return np.asarray(self.levels * (self.by_age @ at_risk).sum(axis=0))

    def of_month(self, month: int) -> MonthHazard:
        triangle = self.likelihood.triangle
        as_ordinary = self.levels[:, month, None] * np.cumsum(self.by_age, axis=2)
        if self.likelihood.ordinary[month]:
            factors = self._own_factors(triangle.claims[month].sum(), self._expected_so_far[:, month])
            return MonthHazard(as_ordinary * factors[:, None], as_ordinary[:, 0])
        usual, relative = usual_hazard(self.by_age[:, 0], self.likelihood.markets)
        own = triangle.edges, triangle.claims[month], triangle.at_risk[month]
        extra = extra_hazard(*own, self.levels[0, month] * usual, self.rng, len(self.levels) - 1)
        return MonthHazard(as_ordinary + np.cumsum(extra * relative[:, None], axis=2), as_ordinary[:, 0])

    def _own_factors(self, observed: float, expected: Floats) -> Floats:
        """[draw]: an ordinary month's factor, given its claims so far. The estimate is its mean.

        A prior Gamma(k, k) with k = 1/spread² and a Poisson count give the posterior Gamma(k + observed, k + expected).
        """
        k = np.maximum(self.draws.spreads, _NO_SPREAD) ** -2
        return np.asarray(np.append(k[0] + observed, self.rng.standard_gamma(k[1:] + observed)) / (k + expected))
