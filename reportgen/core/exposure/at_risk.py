"""The units at risk at each age or distance, and the share failed that follows from them.

A survivor's exact exposure is often unknown, and having survived makes a short one likelier. Kaplan and Meier's
estimate and the survivors' exposure are therefore refined in turn. No distribution of life is assumed, and each claim
comes to count 1/P(a unit has been observed that far).
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices, increments
from reportgen.core.exposure.survivors import ObservationWindow, Survivors
from reportgen.core.exposure.time_scales import TimeScale
from reportgen.core.life.life_data import LifeData

THINLY_OBSERVED = 0.01
"""The data end where less than this share of the units in service has been observed."""
_FEWEST_ENTERED = 0.2
"""As a share of the most that are ever at risk."""


@dataclass(frozen=True, eq=False)
class AtRisk:
    """A row for each group of units and a column for each of the `times`."""

    times: Floats
    claims: Floats
    surviving: Floats
    """The units without a claim that reach each time."""
    units: Floats
    """Of each row, sold or not."""
    cells: Indices
    """Of each claim, counted row by row."""

    @cached_property
    def at_risk(self) -> Floats:
        return np.asarray(self.surviving + _from_then_on(self.claims))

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

    def without_late_entry(self, row: int = 0) -> tuple[Flags, Floats]:
        """Life data can only have fewer units at each later time. Where the records start late, there may be more.

        Then a share of those is left out, with the same share of their claims, which leaves every hazard as it is.
        This gives the row's claims to keep, and the share kept at each time.
        """
        observed, places = self.observed[row], self._places_in(row)
        kept = np.minimum.accumulate(observed) / np.maximum(observed, 1e-9)
        order, is_kept = np.argsort(places, kind="stable"), np.zeros(places.size, dtype=bool)
        is_kept[order] = np.diff(np.round(np.cumsum(kept[places[order]])), prepend=0) > 0
        return is_kept, kept

    def thinned(self, is_kept: Flags, kept: Floats, row: int = 0) -> "AtRisk":
        """That row alone."""
        places = self._places_in(row)[is_kept]
        claims = np.bincount(places, minlength=self.times.size).astype(float)[None]
        surviving = (self.at_risk[row] * kept - _from_then_on(claims)).clip(0)
        return AtRisk(self.times, claims, surviving, self.units[[row]], places)

    def _places_in(self, row: int) -> Indices:
        return np.asarray(self.cells[self.cells // self.times.size == row] % self.times.size)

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
    cells = row * size + time_scale.place(time)
    claims = np.bincount(cells, minlength=rows * size).reshape(rows, size).astype(float)
    failed: Floats = np.zeros((rows, size))
    units = survivors.built.sum(axis=1) + claims.sum(axis=1)
    for _ in range(200):
        by_day = time_scale.chance_by_day(increments(failed))
        reaching = time_scale.reaching(window.watched(survivors, by_day))
        if window.recorded_days is None:
            surviving = _from_then_on(np.maximum(-np.diff(reaching, append=0), 0) * (1 - failed))
        else:
            # Only those that pass a time within the records are at risk there.
            passing = (reaching - time_scale.reaching(window.unrecorded(survivors, by_day))).clip(0)
            surviving = np.maximum(passing * (1 - failed + increments(failed)), claims) - _from_then_on(claims)
        found = AtRisk(time_scale.times, claims, surviving, units, cells)
        latest = found.failed if window.recorded_days is None else _steady_share(found)
        if np.all(np.abs(latest - failed) * found.at_risk <= 1e-5):
            break
        failed = latest
    return found


def _steady_share(found: AtRisk) -> Floats:
    """With late entry, a claim among the first few units at risk must not take a large share of all that follow."""
    fewest = np.maximum(_FEWEST_ENTERED * found.at_risk.max(axis=1, keepdims=True), 2)
    return np.asarray(1 - np.cumprod(1 - found.claims / np.maximum(found.at_risk + 1e-9, fewest), axis=1))


def _from_then_on(values: Floats) -> Floats:
    return np.cumsum(values[:, ::-1], axis=1)[:, ::-1]
