"""The units without a claim, and for how long a claim on each could have been seen.

Arrays have a row for each production month and a column for each day of age.
"""

from dataclasses import dataclass, field, replace

import numpy as np
from scipy import fft

from reportgen.core.arrays import Floats


@dataclass(frozen=True, eq=False)
class Survivors:
    dated: Floats
    """By days in service at the cut-off."""
    undated: Floats
    """By days since production. They are unsold, or their date was not recorded."""
    built: Floats
    """All of them, by days since production."""

    @property
    def days(self) -> int:
        return int(self.dated.shape[1])

    def pooled(self, share: float = 1.0) -> "Survivors":
        """All months as one row, and only a `share` of the units."""
        return Survivors(*(share * part.sum(axis=0, keepdims=True) for part in (self.dated, self.undated, self.built)))

    def without_dates(self) -> "Survivors":
        return replace(self, dated=0 * self.dated, undated=self.built)

    def recorded_share(self, sales: Floats) -> float:
        """Of the units that should have been sold by now, those that have a date."""
        sold = float((self.built * _delayed(np.ones((1, self.days)), sales)).sum())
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

    def undated_weight(self, days: int) -> Floats:
        """For each day since production: the units built for each without a date. 0 if none should lack one."""
        undated = 1 - self.recorded * _delayed(np.ones((1, days)), self.sales).clip(0, 1)
        return np.asarray(np.where(undated > 1e-9, 1 / np.maximum(undated, 1e-9), 0))

    def _undated_factor(self, days: int) -> Floats:
        return (1 - self.recorded) * self.undated_weight(days) if self.recorded else np.ones(days)

    def in_service(self, dated: Floats, undated: Floats) -> Floats:
        """The units by days in service."""
        return dated + earlier(self._undated_factor(dated.shape[1]) * undated, self.sales)

    def chances_of_a_claim(self, by_day: Floats) -> tuple[Floats, Floats]:
        """For dated and undated units, from the chance for a unit that is watched up to each day."""
        watched = np.minimum(np.arange(by_day.shape[1]), by_day.shape[1] if self.last_day is None else self.last_day)
        dated = _delayed(by_day[:, watched], self.reporting)
        undated = (
            self._undated_factor(by_day.shape[1]) * _delayed(dated, self.sales) if self.recorded < 1 else 0 * dated
        )
        return dated.clip(0, 1 - 1e-9), undated.clip(0, 1 - 1e-9)

    def logliks(self, survivors: Survivors, by_day: Floats) -> Floats:
        """Of pooled survivors, for each row of `by_day`."""
        dated, undated = self.chances_of_a_claim(by_day)
        return np.asarray((survivors.dated * np.log1p(-dated) + survivors.undated * np.log1p(-undated)).sum(axis=1))

    def watched(self, survivors: Survivors, by_day: Floats) -> Floats:
        """How many units, failed or not, must have been watched up to exactly each day to leave these survivors."""
        dated, undated = self.chances_of_a_claim(by_day)
        units = earlier(
            self.in_service(survivors.dated / (1 - dated), survivors.undated / (1 - undated)), self.reporting
        )
        if self.last_day is not None and self.last_day < survivors.days:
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
