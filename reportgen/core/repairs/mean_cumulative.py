"""Nelson's mean cumulative function, with Lawless and Nadeau's variance, which lets the systems differ."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import stdtrit

from reportgen.core.arrays import Floats
from reportgen.core.repairs.histories import Histories

FEWEST_SYSTEMS = 4
"""Fewer cannot show how systems differ. The bounds are then at least those of repairs that come at random."""


@dataclass(frozen=True, eq=False)
class MeanCumulative:
    histories: Histories
    amounts: Floats
    """[repair]: 1 for their number, or their costs."""

    @cached_property
    def _steps(self) -> tuple[Floats, Floats, Floats]:
        """The ages of the repairs in order; and from 0, the sums of amount/watched and of amount/watched²."""
        order = np.argsort(self.histories.age, kind="stable")
        shares = (self.amounts / self._watched)[order]
        sums = (np.append(0, np.cumsum(one)) for one in (shares, shares / self._watched[order]))
        return self.histories.age[order], next(sums), next(sums)

    @cached_property
    def _watched(self) -> Floats:
        return np.maximum(self.histories.watched(self.histories.age), 1)

    def mean(self, ages: Floats) -> Floats:
        return np.asarray(self._steps[1][np.searchsorted(self._steps[0], ages, side="right")])

    def bounds(self, age: float, confidence: float) -> tuple[float, float]:
        """By Student's t on the log scale. Before the first repair there is only an upper bound, for their number."""
        histories, mean = self.histories, float(self.mean(np.array([age]))[0])
        if mean <= 0:
            watched = float(histories.watched(np.array([age]))[0])
            is_count = bool(np.all(self.amounts == 1))
            return 0.0, -np.log((1 - confidence) / 2) / watched if watched and is_count else np.inf
        ages, _, due = self._steps
        so_far = histories.age <= age
        shares = (self.amounts / self._watched)[so_far]
        own = np.bincount(histories.system[so_far], shares, histories.end.size)
        before = np.where(histories.entry > 0, np.searchsorted(ages, np.minimum(histories.entry, age), side="right"), 0)
        expected = due[np.searchsorted(ages, np.minimum(histories.end, age), side="right")] - due[before]
        # The systems that the estimate rests on: fewer than all, where the last few carry much of it.
        systems = float(np.sum(shares**2) / np.sum(shares**2 / self._watched[so_far]))
        variance = max(float(histories.count @ (own - expected) ** 2), 0) * systems / max(systems - 1, 1)
        freedom = systems - 1
        if systems < FEWEST_SYSTEMS or variance < 1e-12 * mean**2:
            variance, freedom = max(variance, float(np.sum(shares**2))), max(freedom, shares.size)
        factor = float(np.exp(min(stdtrit(freedom, (1 + confidence) / 2) * np.sqrt(variance) / mean, 700)))
        return mean / factor, mean * factor
