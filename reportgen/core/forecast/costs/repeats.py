"""Repeat claims: how fast repaired units fail again, and how many such claims are to come.

The hazard after a repair is a sum of three courses, whose weights the repeats so far decide:

    as new   the first part's hazard, from the repair on
    as old   the first part's hazard, at the unit's own age
    soon     a repair that did not hold, fading within months

Arrays have a month to each step. A repair falls in the middle of its month of age.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.forecast.costs.repairs import Repairs

_FADES_IN_MONTHS = 4.0
_PRIOR_WEIGHTS, _PRIOR_CLAIMS = np.array([1.2, 0.3, 0.005]), np.array([1.0, 0.3, 0.3])
"""For each course: its weight before any repeat is seen, and how many repeats that counts for.

A little more than new, since the units that fail are those in hard use, and one repair in 200 that does not hold.
"""
_COURSE_ERROR = 0.15
"""Of the log of all repeats to come, for a course that is none of the three."""
_ROUNDS = 100


@dataclass(frozen=True, eq=False)
class AfterRepair:
    """One market's."""

    up_to_age: Floats
    """[month]: the first part's cumulative hazard at each whole age from 0, whatever the warranty."""
    covered: Floats
    """[month]: the share of units like the failing ones that is in use and under warranty, in each month of age."""
    repairs: Repairs

    @cached_property
    def courses(self) -> Floats:
        """[course, age at the repair, months since]"""
        size = self.covered.size
        since = np.append(0, np.arange(size) + 0.5)
        cumulative = [
            np.broadcast_to(np.interp(since, np.arange(size + 1), self.up_to_age), (size, size + 1)),
            np.interp(np.arange(size)[:, None] + 0.5 + since, np.arange(size + 1), self.up_to_age),
            np.broadcast_to(-np.expm1(-since / _FADES_IN_MONTHS), (size, size + 1)),
        ]
        return np.diff(cumulative, axis=2)

    @cached_property
    def still_covered(self) -> Floats:
        """[age at the repair, months since]"""
        later = np.pad(self.covered, (0, self.covered.size))[np.add.outer(*[np.arange(self.covered.size)] * 2)]
        return np.asarray(np.minimum(later / np.maximum(self.covered, 1e-9)[:, None], 1))

    def _month(self, times: Floats) -> Indices:
        return times.astype(np.intp).clip(0, self.covered.size - 1)

    def seen(self) -> tuple[Floats, Floats]:
        """[course]: the repeats that a weight of 1 would have given. [course, repeat]: the hazard at each."""
        known = ~np.isnan(self.repairs.watched)
        age, watched = self._month(self.repairs.age[known]), self.repairs.watched[known]
        step, by_step = self._month(watched + 0.5), self.courses * self.still_covered
        unwatched = np.where(step > 0, step + 0.5 - watched, 1 - 2 * watched).clip(0, 1)
        exposure = np.cumsum(by_step, axis=2)[:, age, step] - unwatched * by_step[:, age, step]
        repeated = self.repairs.is_repeated[known]
        return exposure.sum(axis=1), self.courses[:, age[repeated], step[repeated]]

    def to_come(self, weights: Floats, first: Floats, *, of_past: bool) -> Floats:
        """[period, age]: the repeats that follow the `first` claims to come, or with `of_past` the claims so far."""
        hazard = -np.expm1(-np.tensordot(weights, self.courses, 1))
        size, repeats = self.covered.size, np.zeros(first.shape)
        # [age at the repair, months since]: the parts that have not failed again.
        waiting, age_then = np.zeros((size, size)), np.add.outer(np.arange(size), np.arange(size)).ravel()
        if of_past:
            is_open = ~self.repairs.is_repeated & (self.repairs.watched < size)
            np.add.at(waiting, (self._month(self.repairs.age[is_open]), self._month(self.repairs.watched[is_open])), 1)
        for period, new in enumerate(0 * first if of_past else first):
            waiting[:, 1:], waiting[:, 0] = waiting[:, :-1].copy(), 0
            failing = waiting * hazard
            again = np.bincount(age_then, (failing * self.still_covered).ravel())[:size]
            waiting -= failing
            waiting[:, 0] = new + again
            repeats[period] = again + waiting[:, 0] * hazard[:, 0]
        return repeats


def weights_of_courses(markets: Sequence[AfterRepair]) -> tuple[Floats, int]:
    """And the repeats seen. Each is shared among the courses by their hazards, in turn with gamma posteriors' means."""
    seen = [one.seen() for one in markets]
    exposure, hazards = np.sum([one[0] for one in seen], axis=0), np.hstack([one[1] for one in seen]) + 1e-300
    weights = _PRIOR_WEIGHTS
    for _ in range(_ROUNDS):
        shares = weights[:, None] * hazards
        weights = (_PRIOR_CLAIMS + (shares / shares.sum(axis=0)).sum(axis=1)) / (
            _PRIOR_CLAIMS / _PRIOR_WEIGHTS + exposure
        )
    return weights, hazards.shape[1]


def factors_on_repeats(seen: int, count: int, rng: np.random.Generator) -> Floats:
    """Draws of the error of all repeats to come, with a mean of about 1."""
    size = seen + _PRIOR_CLAIMS.sum()
    return np.asarray(rng.standard_gamma(size, count) / size * np.exp(_COURSE_ERROR * rng.standard_normal(count)))
