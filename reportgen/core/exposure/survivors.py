"""The units without a claim, and for how long a claim on each could have been seen.

Arrays have a row for each production month and a column for each day of age.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import fft

from reportgen.core.arrays import Floats, increments


@dataclass(frozen=True, eq=False)
class Removals:
    """Units that left the fleet intact, on a known day."""

    at: Floats
    """By their age then."""
    unrecorded: Floats
    """Those that ran before the records start, by the age to which they did."""


@dataclass(frozen=True, eq=False)
class Survivors:
    dated: Floats
    """By days in service at the cut-off."""
    undated: Floats
    """By days since production. They are unsold, or their date was not recorded."""
    built: Floats
    """All of them, by days since production."""
    removals: Removals | None = None
    """These are neither among the dated nor among the undated."""

    @property
    def days(self) -> int:
        return int(self.dated.shape[1])

    def each(self, change: Callable[[Floats], Floats]) -> "Survivors":
        removals = self.removals and Removals(change(self.removals.at), change(self.removals.unrecorded))
        return Survivors(change(self.dated), change(self.undated), change(self.built), removals)

    def pooled(self, share: float = 1.0) -> "Survivors":
        """All months as one row, and only a `share` of the units."""
        return self.each(lambda units: share * units.sum(axis=0, keepdims=True))

    def without_dates(self) -> "Survivors":
        return Survivors(0 * self.dated, self.built, self.built)

    def still_running(self) -> "Survivors":
        """As if no unit had been removed. Those that were get the ages of the others of their row."""
        if not self.removals:
            return self
        present = (self.dated + self.undated).sum(axis=1, keepdims=True)
        more = 1 + self.removals.at.sum(axis=1, keepdims=True) / np.maximum(present, 1e-9)
        return Survivors(more * self.dated + (present == 0) * self.built, more * self.undated, self.built)

    def also_removing(self, more: Removals) -> "Survivors":
        """Which of a month's units these are is not known, so all give their share."""
        present = (self.dated + self.undated).sum(axis=1, keepdims=True)
        wanted = more.at.sum(axis=1, keepdims=True)
        taken = np.minimum(wanted, present)
        kept, part = 1 - taken / np.maximum(present, 1e-9), taken / np.maximum(wanted, 1e-9)
        own = self.removals or Removals(0 * more.at, 0 * more.at)
        removals = Removals(own.at + part * more.at, own.unrecorded + part * more.unrecorded)
        return Survivors(kept * self.dated, kept * self.undated, self.built, removals)

    def recorded_share(self, sales: Floats) -> float:
        """Of the units that should have been sold by now, those that have a date."""
        sold = float((self.built * _delayed(np.ones((1, self.days)), sales)).sum())
        sold -= float(self.removals.at.sum()) if self.removals else 0
        return min(1.0, float(self.dated.sum()) / max(sold, 1e-9))


@dataclass(frozen=True, eq=False)
class ObservationWindow:
    """What shortens the age up to which a unit's claim would be in the data."""

    sales: Floats = field(default_factory=lambda: np.ones(1))
    """The chance of each delay from production to service."""
    recorded: float = 0.0
    """The share of sales that have a date. At 1, a unit without one is unsold."""
    reporting: Floats = field(default_factory=lambda: np.ones(1))
    last_day: int | None = None
    from_month_start: bool = False
    """The sales delay counts from the first day of the production month."""
    leaving: float = 0.0
    """The hazard of a day that a unit leaves the fleet, where nobody knows which have."""
    recorded_days: int | None = None
    """Where the records start late: the days that they have, up to the cut-off."""
    repaired_ratio: float = 0.0
    """With those: the hazard of a unit that was repaired before them, over that of one with its first part."""
    _factors: dict[int, Floats] = field(default_factory=dict, init=False, repr=False)

    def staying(self, days: int) -> Floats:
        return np.asarray(np.exp(-self.leaving * np.arange(days)))

    def undated_weight(self, days: int) -> Floats:
        """For each day since production: the units built for each without a date. 0 if none should lack one."""
        undated = 1 - self.recorded * _delayed(np.ones((1, days)), self.sales).clip(0, 1)
        return np.asarray(np.where(undated > 1e-9, 1 / np.maximum(undated, 1e-9), 0))

    def _undated_factor(self, days: int) -> Floats:
        if days not in self._factors:
            self._factors[days] = (1 - self.recorded) * self.undated_weight(days) if self.recorded else np.ones(days)
        return self._factors[days]

    def in_service(self, dated: Floats, undated: Floats) -> Floats:
        """The units by days in service."""
        if self.recorded >= 1 or not undated.any():
            return dated
        return dated + earlier(self._undated_factor(dated.shape[1]) * undated, self.sales)

    def _within_warranty(self, by_day: Floats) -> Floats:
        days = by_day.shape[1]
        return by_day[:, np.minimum(np.arange(days), days if self.last_day is None else self.last_day)]

    def chances_of_a_claim(self, by_day: Floats) -> tuple[Floats, Floats]:
        """For dated and undated units, from the chance for a unit that is watched up to each day."""
        days, by_day = by_day.shape[1], self._within_warranty(by_day)
        if self.leaving:
            by_day = np.cumsum(increments(by_day) * self.staying(days), axis=1)
        dated = _delayed(by_day, self.reporting)
        if self.recorded_days is not None:
            dated = (dated - np.pad(by_day, ((0, 0), (self.recorded_days, 0)))[:, :days]).clip(0)
        undated = self._undated_factor(days) * _delayed(dated, self.sales) if self.recorded < 1 else 0 * dated
        return dated.clip(0, 1 - 1e-9), undated.clip(0, 1 - 1e-9)

    def repaired_before(self, survivors: Survivors, by_day: Floats) -> Survivors:
        """Those that had a claim before the records start."""
        ever, recorded = replace(self, recorded_days=None).chances_of_a_claim(by_day), self.chances_of_a_claim(by_day)
        dated, undated = ((one - own).clip(0) / (1 - own) for one, own in zip(ever, recorded, strict=True))
        return Survivors(survivors.dated * dated, survivors.undated * undated, survivors.built)

    def logliks(self, survivors: Survivors, by_day: Floats) -> Floats:
        """Of pooled survivors, for each row of `by_day`."""
        dated, undated = self.chances_of_a_claim(by_day)
        total = survivors.dated * np.log1p(-dated) + survivors.undated * np.log1p(-undated)
        if removals := survivors.removals:
            total += (removals.at - removals.unrecorded) * np.log1p(-self._within_warranty(by_day).clip(0, 1 - 1e-9))
        return np.asarray(total.sum(axis=1))

    def units_behind(self, survivors: Survivors, by_day: Floats) -> Survivors:
        """If a share p of such units has had a claim, each survivor stands for 1/(1 − p) units, failed or not."""
        dated, undated = self.chances_of_a_claim(by_day)
        removals = survivors.removals
        if removals:
            intact = 1 - self._within_warranty(by_day).clip(0, 1 - 1e-9)
            removals = Removals(removals.at / intact, removals.unrecorded / intact)
        return Survivors(survivors.dated / (1 - dated), survivors.undated / (1 - undated), survivors.built, removals)

    def watched(self, survivors: Survivors, by_day: Floats) -> Floats:
        """How many units, failed or not, must have been watched up to exactly each day to leave these survivors."""
        units = self.units_behind(survivors, by_day)
        reported = earlier(self.in_service(units.dated, units.undated), self.reporting)
        return self._ending(reported, units.removals.at if units.removals else None)

    def unrecorded(self, survivors: Survivors, by_day: Floats) -> Floats:
        """The same for the day before the records start: those that had run to exactly each age by then."""
        units, days = self.units_behind(survivors, by_day), survivors.days
        since = days if self.recorded_days is None else min(self.recorded_days, days)
        then = np.pad(self.in_service(units.dated, units.undated)[:, since:], ((0, 0), (0, since)))
        return self._ending(then, units.removals.unrecorded if units.removals else None)

    def _ending(self, units: Floats, removed: Floats | None) -> Floats:
        """Each unit is watched until it leaves the fleet or the warranty, if that is sooner."""
        if self.leaving:
            reaching = np.cumsum(units[:, ::-1], axis=1)[:, ::-1] * self.staying(units.shape[1])
            units = -np.diff(reaching, append=0)
        units = units if removed is None else units + removed
        if self.last_day is not None and self.last_day < units.shape[1]:
            units[:, self.last_day] += units[:, self.last_day + 1 :].sum(axis=1)
            units[:, self.last_day + 1 :] = 0
        return units


def _delayed(values: Floats, delay: Floats) -> Floats:
    """Σ delay[d] · values[day − d]."""
    days = values.shape[1]
    if delay.size == 1:
        return values.copy()
    size = fft.next_fast_len(days + min(delay.size, days), real=True)
    result = fft.irfft(fft.rfft(values, size) * fft.rfft(delay[:days], size), size)[:, :days]
    return np.where(result > 1e-13 * values.max(axis=1, keepdims=True), result, 0)


def earlier(units: Floats, delay: Floats) -> Floats:
    """Units move to a lower age by the delay. Those that fall below zero were never watched."""
    return _delayed(units[:, ::-1], delay)[:, ::-1]
