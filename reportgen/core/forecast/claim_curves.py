"""The cumulative hazard of a claim within the warranty, by age, from a distribution of life by age or by distance."""

import math
from dataclasses import dataclass
from typing import Literal, Self

import numpy as np

from reportgen.core.arrays import Floats, increments
from reportgen.core.bends.families import FAMILIES, WEIBULL, Family
from reportgen.core.exposure.mileage import Mileage

ModelName = Literal["weibull", "limited_population", "competing_risks", "lognormal"]


@dataclass(frozen=True, eq=False)
class ClaimCurve:
    """A family of life distributions, and how its failures become claims."""

    name: ModelName
    times: Floats
    """Ages or distances. Each ends a step of life."""
    claimed_by_age: Floats
    """[time, age]: the share of the failures in that step that has been claimed by the end of that age bin."""
    centre: float
    """A typical life among the claims, around which the family's parameters are of order one."""
    factors: Floats | float = 1.0
    """[age]: a correction of the hazard."""

    @classmethod
    def by_age(cls, edges: Floats, centre: float, mileage: Mileage | None, limit: float | None) -> Self:
        """A failure is claimed at its own age, if the unit is then still within the limit on distance."""
        middle = (edges[1:] + edges[:-1]) / 2
        within = mileage.below(limit / middle) if mileage and limit else np.ones(middle.size)
        return cls("weibull", edges[1:], np.triu(np.ones((middle.size, middle.size))) * within[:, None], centre)

    @classmethod
    def by_distance(cls, edges: Floats, centre: float, mileage: Mileage, limit: float | None) -> Self:
        """A failure at a distance has been claimed by an age if the unit runs fast enough to get there by then."""
        end = min(limit or math.inf, mileage.quantile(1 - 1e-6) * edges[-1])
        times = np.geomspace(min(mileage.quantile(0.01) * edges[1], end / 100), end, 160)
        middle = np.sqrt(times * np.append(times[0] / 4, times[:-1]))
        return cls("weibull", times, mileage.above(middle[:, None] / edges[1:]), centre)

    @property
    def family(self) -> Family:
        return FAMILIES.get(self.name, WEIBULL)

    @property
    def parameter_count(self) -> int:
        return len(self.family.box)

    def _log_surviving(self, parameters: Floats, factor: float = 1.0) -> Floats:
        return self.family.logs(parameters, np.log(self.times * factor / self.centre))[0]

    def failing(self, parameters: Floats) -> Floats:
        """[draw, time]: the share that fails in each step of life."""
        return increments(-np.expm1(self._log_surviving(parameters)))

    def hazard_by_bin(self, parameters: Floats) -> Floats:
        """[draw, age], from `parameters` [draw, parameter]."""
        claimed = self.failing(parameters) @ self.claimed_by_age
        return np.maximum(self.factors * increments(-np.log1p(-np.minimum(claimed, 1 - 1e-12))), 1e-300)

    def rates_at_ends(self, parameters: Floats) -> Floats:
        """In proportion to the hazard rate at the end of each bin. For curves by age."""
        return np.maximum(self._log_surviving(parameters, 0.9999) - self._log_surviving(parameters, 1.0001), 1e-300)

    def starts(self, level: float, log_shape: float) -> list[list[float]]:
        """Starting points for the search, from the Weibull line. Two each where the likelihood can have two peaks."""
        share = min(math.exp(level), 0.3)
        if self.name == "limited_population":
            return [[-0.4, log_shape + 0.3, math.log(2 * share)], [-2, log_shape, math.log(7 * share)]]
        if self.name == "competing_risks":
            return [[level - lower, log_shape - 0.6, level - 0.5, log_shape + 0.5] for lower in (0.8, 2.5)]
        return (
            [[-math.sqrt(-1.4 * math.log(share)), log_shape - 1]] if self.name == "lognormal" else [[level, log_shape]]
        )
