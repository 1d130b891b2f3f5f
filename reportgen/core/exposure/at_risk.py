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
from reportgen.core.exposure.unrecorded import share_failing
from reportgen.core.life.life_data import LifeData

THINLY_OBSERVED = 0.01
"""The data end where less than this share of the units in service has been observed."""
_ROUNDS_WITH_LATE_ENTRY, _MOST_FAILED = 6, 0.95
"""Each round cuts the error by about the share that has failed. The last few units must not take that to 1."""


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
    repaired_before: Floats | None = None
    """Of each row, where the records start late: the share of its survivors that had a claim before."""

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
    if window.recorded_days is not None:
        surviving, repaired = _entering_late(survivors, window, time_scale, claims)
        return AtRisk(time_scale.times, claims, surviving, units, cells, repaired)
    for _ in range(200):
        reaching = time_scale.reaching(window.watched(survivors, time_scale.chance_by_day(increments(failed))))
        surviving = _from_then_on(np.maximum(-np.diff(reaching, append=0), 0) * (1 - failed))
        found = AtRisk(time_scale.times, claims, surviving, units, cells)
        if np.all(np.abs(found.failed - failed) * found.at_risk <= 1e-5):
            break
        failed = found.failed
    return found


def _entering_late(
    survivors: Survivors, window: ObservationWindow, time_scale: TimeScale, claims: Floats
) -> tuple[Floats, Floats]:
    """As `surviving` and `repaired_before`. Only the units that pass a time within the records are at risk there."""
    failing: Floats = np.zeros(claims.shape)
    line: Floats = np.zeros((1, claims.shape[1]))

    def reaching(units: Survivors, by_day: Floats) -> tuple[Floats, Floats]:
        """Within the records, and before them."""
        now, then = (time_scale.reaching(one(units, by_day)) for one in (window.watched, window.unrecorded))
        return (now - then).clip(0), then

    for _ in range(_ROUNDS_WITH_LATE_ENTRY):
        by_day, repaired = (
            time_scale.chance_by_day(failing),
            window.repaired_before(survivors, time_scale.chance_by_day(line)),
        )
        (passing, before), again = (
            reaching(survivors, by_day),
            window.repaired_ratio * reaching(repaired, 0 * by_day)[0],
        )
        with_first_part = passing * (1 - np.cumsum(failing, axis=1) + failing)
        first_claims = claims * with_first_part / np.maximum(with_first_part + again, 1e-9) if again.any() else claims
        line = share_failing(time_scale.times, first_claims.sum(axis=0), passing.sum(axis=0))[None]
        failed = np.cumsum((first_claims + before * line) / np.maximum(passing + before, 1 + claims), axis=1)
        failing = increments(np.minimum(failed, _MOST_FAILED))
    at_risk = np.maximum(passing * (1 - np.cumsum(failing, axis=1) + failing) + again, claims)
    share = (repaired.dated + repaired.undated).sum(axis=1) / np.maximum(survivors.built.sum(axis=1), 1e-9)
    return at_risk - _from_then_on(claims), np.minimum(share, _MOST_FAILED)


def _from_then_on(values: Floats) -> Floats:
    return np.cumsum(values[:, ::-1], axis=1)[:, ::-1]
