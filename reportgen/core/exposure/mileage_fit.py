"""The fleet's mileage from the claims, by one likelihood for life and mileage together.

A claim contributes the density of its life times that of its rate. A survivor contributes the chance of no claim,
averaged over the rate.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from scipy.optimize import minimize
from scipy.special import log_ndtr

from reportgen.core.arrays import Floats, increments
from reportgen.core.errors import NotEstimableError
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.exposure.survivors import ObservationWindow, Survivors
from reportgen.core.exposure.time_scales import AgeScale, DistanceScale, TimeScale, distance_grid
from reportgen.core.life.weibull import to_probability
from reportgen.core.months import DAYS_PER_MONTH

FEWEST_CLAIMS = 10
_NARROWEST = 0.02
_STEP = 1e-7


@dataclass(frozen=True, eq=False)
class MileageFit:
    mileage: Mileage
    alternatives: Callable[[], tuple[Mileage, ...]]
    """One standard error away, along each axis of the covariance."""

    def error(self) -> float:
        """The standard error of the log median."""
        return math.hypot(
            *(math.log(one.median_per_month / self.mileage.median_per_month) for one in self.alternatives())
        )


@dataclass(frozen=True, eq=False)
class Usage:
    """Claims with both an age in months and a distance."""

    age: Floats
    distance: Floats
    young: float
    """Below this age, rounded dates and the miles before delivery make a rate meaningless."""

    @property
    def rates(self) -> Floats:
        grown = self.age >= self.young
        return np.asarray(self.distance[grown] / self.age[grown])

    def as_seen(self) -> Mileage:
        if self.rates.size < FEWEST_CLAIMS:
            raise NotEstimableError("too_few_mileages", "The mileage distribution needs ten claims with a mileage.")
        logs = np.log(self.rates)
        return Mileage(math.exp(logs.mean()), max(float(logs.std()), _NARROWEST))


def fit_mileage(
    usage: Usage, survivors: Survivors, window: ObservationWindow, limit: float | None, *, by_distance: bool
) -> MileageFit:
    """`by_distance` says whether distance or age drives the failure. `survivors` are pooled."""
    seen, count = usage.as_seen(), usage.age.size
    log_life = np.log(usage.distance if by_distance else usage.age)
    centre, rates = float(log_life.mean()), usage.rates.size
    spread, young = float(np.log(usage.rates).var()), usage.distance[usage.age < usage.young] / usage.young
    grid = distance_grid(survivors.days, seen, usage.distance, limit, 250)
    log_ends = np.log(grid if by_distance else (np.arange(survivors.days) + 0.5) / DAYS_PER_MONTH) - centre

    def mileage_at(point: Floats) -> Mileage:
        return Mileage(seen.median_per_month * math.exp(point[2]), math.exp(point[3]))

    @lru_cache(8)
    def scale_for(mileage: Mileage) -> TimeScale:
        return DistanceScale(survivors.days, mileage, grid) if by_distance else AgeScale(survivors.days, mileage, limit)

    def parts(point: Floats) -> tuple[Floats, float]:
        """The chance of a claim by each day, and the claims' own log-likelihood."""
        level, shape, mileage = point[0], math.exp(point[1]), mileage_at(point)
        time_scale = scale_for(mileage)
        failing = increments(to_probability(level + shape * log_ends))
        total = count * (point[1] + level) - np.exp(np.minimum(level + shape * (log_life - centre), 50)).sum()
        total -= rates * (point[3] + (spread + point[2] ** 2) / (2 * mileage.sigma**2))
        # Of a young claim's rate only this is known: it was fast enough to get that far so soon.
        total += log_ndtr(-mileage.score(young)).sum() if by_distance else 0
        return time_scale.chance_by_day(failing[None])[0], float(total)

    def costs(points: Floats) -> Floats:
        by_day, own = zip(*map(parts, points), strict=True)
        return np.asarray(-(window.logliks(survivors, np.array(by_day)) + own) / count)

    def with_slope(point: Floats) -> tuple[float, Floats]:
        found = costs(np.vstack([point, point + _STEP * np.eye(4)]))
        return float(found[0]), (found[1:] - found[0]) / _STEP

    start = [math.log(count / (count + survivors.built.sum())), -math.log(max(log_life.std(), 0.2)), 0, 0]
    start[2:] = -by_distance * min(math.exp(start[1]) * seen.sigma**2, 2), math.log(seen.sigma)
    box = [(-40, 5), (math.log(0.05), math.log(40)), (-8, 8), (math.log(_NARROWEST) - 1e-3, math.log(3))]
    options = {"ftol": 1e-11, "gtol": 1e-5}
    best = minimize(with_slope, start, jac=True, method="L-BFGS-B", bounds=box, options=options).x
    free = 3 if best[3] <= math.log(_NARROWEST) + 1e-6 else 4
    if any(min(value - low, high - value) < 1e-6 for value, (low, high) in zip(best[:free], box, strict=False)):
        raise _unsettled()

    def alternatives() -> tuple[Mileage, ...]:
        steps, curvature = np.eye(4)[:free] * 1e-3, np.zeros((free, free))
        for one, other in zip(*np.tril_indices(free), strict=True):
            along, across = steps[one] + steps[other], steps[one] - steps[other]
            curvature[one, other] = costs(best + np.array([along, -along, across, -across])) @ [1, 1, -1, -1]
        information = (curvature + np.tril(curvature, -1).T) * count / 4e-6
        if np.linalg.eigvalsh(information).min() <= 0:
            raise _unsettled()
        axes = np.zeros((free - 2, 4))
        axes[:, 2:free] = np.linalg.cholesky(np.linalg.inv(information)[2:, 2:]).T
        return tuple(mileage_at(best + axis) for axis in axes)

    return MileageFit(mileage_at(best), cache(alternatives))


def _unsettled() -> NotEstimableError:
    return NotEstimableError("no_mileage_estimate", "The claims do not settle the fleet's mileage.")
