"""The repairs of many systems, and the ages between which each was watched."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices


@dataclass(frozen=True, eq=False)
class Histories:
    system: Indices
    age: Floats
    cost: Floats | None
    """[repair], all three."""
    entry: Floats
    end: Floats
    count: Floats
    """[system], all three. A row without repairs may stand for many systems, or correct the number of others."""
    ends_with_repair: Flags
    """[system]: nothing is known of it after its last repair."""

    def watched(self, ages: Floats) -> Floats:
        """The systems under observation at each age."""

        def from_then_on(starts: Floats) -> Floats:
            order = np.argsort(starts, kind="stable")
            gone = np.append(0, np.cumsum(self.count[order]))[np.searchsorted(starts[order], ages)]
            return np.asarray(self.count.sum() - gone)

        return from_then_on(self.end) - from_then_on(np.where(self.entry > 0, self.entry, -1))

    @cached_property
    def repairs_each(self) -> Floats:
        return np.bincount(self.system, minlength=self.end.size).astype(float)

    def without_last_repairs(self) -> Self:
        """A repair that ends the observation tells nothing of its age: it is where it is because the record stops."""
        last = np.flatnonzero(self.ends_with_repair[self.system] & (self.age == self.end[self.system]))
        kept = np.ones(self.age.size, dtype=bool)
        kept[last[np.unique(self.system[last], return_index=True)[1]]] = False
        return replace(self, system=self.system[kept], age=self.age[kept], cost=None)
