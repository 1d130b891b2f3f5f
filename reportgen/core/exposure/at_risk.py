"""The units at risk at each age or distance, and the share failed that follows from them.

A survivor's exact exposure is often unknown, and having survived makes a short one likelier. Kaplan and Meier's
estimate and the survivors' exposure are therefore refined in turn. No distribution of life is assumed, and each claim
comes to count 1/P(a unit has been observed that far).
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Floats, Indices, increments
from reportgen.core.exposure.survivors import ObservationWindow, Survivors
from reportgen.core.exposure.time_scales import TimeScale
from reportgen.core.life.life_data import LifeData

THINLY_OBSERVED = 0.01
"""The data end where less than this share of the units in service has been observed."""


@dataclass(frozen=True, eq=False)
class AtRisk:
    """A row for each group of units and a column for each of the `times`."""

    times: Floats
    claims: Floats
    surviving: Floats
    """The units without a claim that reach each time."""
    units: Floats
    """Of each row, sold or not."""

    @cached_property
    def at_risk(self) -> Floats:
        return np.asarray(self.surviving + np.cumsum(self.claims[:, ::-1], axis=1)[:, ::-1])

    @cached_property
    def failed(self) -> Floats:
        return np.asarray(1 - np.cumprod(1 - self.claims / np.maximum(self.at_risk, 1), axis=1))

    @cached_property
    def observed(self) -> Floats:
        """The units whose claim at each time would be in the data, had they not failed before."""
        before = np.pad(self.failed[:, :-1], ((0, 0), (1, 0)))
        return np.asarray(self.at_risk / np.maximum(1 - before, 1e-12))

    @property
    def exposure(self) -> float:
        """The time that all units together were at risk."""
        return float((self.at_risk * np.diff(self.times, prepend=0)).sum())

    def horizon(self, row: int = 0) -> float:
        enough = self.observed[row] >= THINLY_OBSERVED * self.observed[row].max()
        return float(self.times[np.flatnonzero(enough)[-1]])

    def with_survivors(self, failures: LifeData, row: int = 0) -> LifeData:
        """The survivors as suspensions, in whole units."""
        total = np.round(self.units[row] - self.claims[row].sum())
        leaving = -np.diff(np.minimum.accumulate(np.round(np.append(total, self.surviving[row]))), append=0)
        times = np.append(0, self.times)
        intact = LifeData.of((), times[leaving > 0], suspension_counts=leaving[leaving > 0])
        return replace(failures, suspensions=intact.suspensions, suspension_counts=intact.suspension_counts)


def units_at_risk(
    survivors: Survivors, window: ObservationWindow, time_scale: TimeScale, time: Floats, row: Indices | int = 0
) -> AtRisk:
    """`time` and `row` are those of each claim."""
    rows, size = len(survivors.dated), time_scale.times.size
    claims = np.bincount(row * size + time_scale.place(time), minlength=rows * size).reshape(rows, size).astype(float)
    failed: Floats = np.zeros((rows, size))
    for _ in range(200):
        reaching = time_scale.reaching(window.watched(survivors, time_scale.chance_by_day(increments(failed))))
        leaving = np.maximum(-np.diff(reaching, append=0), 0) * (1 - failed)
        surviving = np.cumsum(leaving[:, ::-1], axis=1)[:, ::-1]
        found = AtRisk(time_scale.times, claims, surviving, survivors.built.sum(axis=1) + claims.sum(axis=1))
        if np.all(np.abs(found.failed - failed) * found.at_risk <= 1e-5):
            break
        failed = found.failed
    return found
