"""How far units run in a month: a lognormal distribution."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr, ndtri

from reportgen.core.arrays import Floats
from reportgen.core.life.weibull import Distribution

POINTS = {"p10": 0.1, "p63": 1 - math.exp(-1), "p90": 0.9}


@dataclass(frozen=True)
class Mileage:
    median_per_month: float
    sigma: float

    @classmethod
    def through(cls, points: Mapping[str, float]) -> Self:
        """The closest line through two or three of `POINTS`."""
        sigma, centre = np.polyfit([ndtri(POINTS[name]) for name in points], np.log(list(points.values())), 1)
        return cls(math.exp(centre), float(sigma))

    def quantile(self, share: float) -> float:
        return float(self.median_per_month * np.exp(self.sigma * ndtri(share)))

    def score(self, rate: ArrayLike) -> Floats:
        with np.errstate(divide="ignore"):
            return np.asarray(np.log(np.asarray(rate) / self.median_per_month) / self.sigma)

    def below(self, rate: ArrayLike) -> Floats:
        return np.asarray(ndtr(self.score(rate)))

    def above(self, rate: ArrayLike) -> Floats:
        return np.asarray(ndtr(-self.score(rate)))

    def among_claims(self, shape: float) -> "Mileage":
        """Where mileage drives a rare failure, claims come from heavy users."""
        return Mileage(self.median_per_month * math.exp(shape * self.sigma**2), self.sigma)

    def effective_rate(self, shape: float) -> float:
        """The one rate at which the fleet would have as many of those failures at every age."""
        return self.median_per_month * math.exp(shape * self.sigma**2 / 2)

    def failed_by_distance(self, by_age: Distribution, distance: ArrayLike) -> Floats:
        """The share failed by each distance when age drives the failure."""
        return self._averaged(by_age, np.atleast_1d(distance) / self.median_per_month)

    def failed_by_age(self, by_distance: Distribution, age: ArrayLike) -> Floats:
        """The share failed by each age when distance drives the failure."""
        return self._averaged(by_distance, np.atleast_1d(age) * self.median_per_month)

    def _averaged(self, life: Distribution, at_median: Floats) -> Floats:
        score = np.linspace(-8, 8, 321)
        weight = np.exp(-(score**2) / 2)
        shares = life.probability(at_median[:, None] * np.exp(self.sigma * score))
        return np.asarray((shares * weight).sum(axis=1) / weight.sum())
