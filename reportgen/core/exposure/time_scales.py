"""The two ways to measure life, by age and by distance, for units whose age alone is known.

A time scale has a grid of `times`. It says which of them a unit that was watched up to some day has reached.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, Protocol

import numpy as np
from scipy.special import ndtr

from reportgen.core.arrays import Floats, Indices
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.months import DAYS_PER_MONTH

Basis = Literal["months", "km"]
"""What life is measured in. `km` stands for a distance in the data set's own unit."""
_KNOTS = 100
"""The distance reached is smooth in age, so it is computed at this many ages and interpolated between them."""
_CERTAIN = 8.3
"""Beyond this many standard deviations, a normal probability is 0 or 1 in double precision."""


class TimeScale(Protocol):
    @property
    def times(self) -> Floats: ...

    def chance_by_day(self, failing: Floats) -> Floats:
        """From the share failing at each time, the chance of a claim for a unit watched up to each day."""

    def reaching(self, watched: Floats) -> Floats:
        """From the units watched up to exactly each day, those that reach each time within the warranty."""

    def place(self, time: Floats) -> Indices:
        """The place in `times` of each failure."""


@dataclass(frozen=True, eq=False)
class AgeScale:
    """In months. With a limit on distance, heavy users leave early."""

    days: int
    mileage: Mileage | None = None
    limit: float | None = None

    @cached_property
    def times(self) -> Floats:
        return np.arange(self.days) / DAYS_PER_MONTH

    @cached_property
    def _within_limit(self) -> Floats:
        if not (self.mileage and self.limit):
            return np.ones(self.days)
        return self.mileage.below(self.limit / np.maximum(self.times, 1e-9))

    def chance_by_day(self, failing: Floats) -> Floats:
        return np.cumsum(failing * self._within_limit, axis=1)

    def reaching(self, watched: Floats) -> Floats:
        return np.asarray(np.cumsum(watched[:, ::-1], axis=1)[:, ::-1] * self._within_limit)

    def place(self, time: Floats) -> Indices:
        return np.round(time * DAYS_PER_MONTH - 1e-6).astype(np.intp).clip(0, self.days - 1)


@dataclass(frozen=True, eq=False)
class DistanceScale:
    """Each of the `times` ends a cell; the last is the limit on distance, or out of every unit's reach."""

    days: int
    mileage: Mileage
    times: Floats

    @cached_property
    def _knots(self) -> tuple[Indices, Floats, Floats]:
        """Days share the nearest two of a few knots: the lower one, the weight of the upper, and what knots reach."""
        knots, lower, weight = _knots_over(self.days)
        middle = np.sqrt(self.times * np.append(self.times[0] / 4, self.times[:-1]))
        ages = np.maximum(knots[:, None] / DAYS_PER_MONTH, 1e-12)
        scores = np.log(ages) / self.mileage.sigma - self.mileage.score(middle)
        # Most of the table is 0 or 1 to all digits that matter.
        reached, between = (scores > 0).astype(float), np.abs(scores) < _CERTAIN
        reached[between] = ndtr(scores[between])
        return lower, weight, reached

    def chance_by_day(self, failing: Floats) -> Floats:
        lower, weight, reached = self._knots
        at_knots = np.einsum("mj,kj->mk", failing, reached)
        return np.asarray(at_knots[:, lower] * (1 - weight) + at_knots[:, lower + 1] * weight)

    def reaching(self, watched: Floats) -> Floats:
        lower, weight, reached = self._knots
        at_knots = [
            np.bincount(lower, row * (1 - weight), _KNOTS) + np.bincount(lower + 1, row * weight, _KNOTS)
            for row in watched
        ]
        return np.asarray(np.einsum("mk,kj->mj", np.array(at_knots), reached))

    def place(self, time: Floats) -> Indices:
        return np.searchsorted(self.times, time).clip(0, self.times.size - 1)


@lru_cache(16)
def _knots_over(days: int) -> tuple[Floats, Indices, Floats]:
    knots = np.linspace(0, 1, _KNOTS) ** 2 * days
    lower = np.searchsorted(knots, np.arange(days), side="right") - 1
    return knots, lower, (np.arange(days) - knots[lower]) / np.diff(knots)[lower]


def distance_grid(days: int, mileage: Mileage, claims: Floats, limit: float | None, points: int) -> Floats:
    furthest = max(mileage.quantile(1 - 1e-7) * days / DAYS_PER_MONTH, float(claims.max(initial=0)))
    end = min(limit or np.inf, furthest)
    return np.geomspace(min(float(claims.min(initial=np.inf)), mileage.median_per_month / 30, end / 100), end, points)
