"""Claims and units at risk on all three time scales. The axes are named

month     a production month; planned ones come last
calendar  a month of repair, past or to come, counted from the first production month
bin       a bin of ages in one market; the markets follow one another
place     where an effect can act: all months, then all calendar months, then the columns of `Cells.of_bins`
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Floats, Indices

SURGE, AGE, FIRST_MARKET = 1, 2, 3
"""Columns of `Cells.of_bins`, after that for all bins: the last months of the warranty, the age, and each market."""


@dataclass(frozen=True, eq=False)
class Margins:
    """Expected claims, summed over one time scale each."""

    month_by_bin: Floats
    calendar_by_bin: Floats
    month_by_calendar: Floats

    @property
    def by_bin(self) -> Floats:
        return np.asarray(self.month_by_bin.sum(axis=0))

    def shared_with_bins(self, columns: Floats) -> Floats:
        """[place, bin]: the claims of each bin on which each place acts. `columns` is [bin, column]."""
        return np.vstack([self.month_by_bin, self.calendar_by_bin, columns.T * self.by_bin])

    def information(self, columns: Floats) -> Floats:
        """[place, place]: Fisher's, of the Poisson model."""
        both = self.month_by_calendar
        of_months = np.block([[np.diag(both.sum(axis=1)), both], [both.T, np.diag(both.sum(axis=0))]])
        of_columns = self.shared_with_bins(columns) @ columns
        return np.hstack([np.vstack([of_months, of_columns[: len(of_months)].T]), of_columns])


@dataclass(frozen=True, eq=False)
class Cells:
    """The first four arrays have an entry for each cell that had units at risk."""

    month: Indices
    calendar: Indices
    bin: Indices
    at_risk: Floats
    claims_by_month: Floats
    claims_by_calendar: Floats
    claims_by_bin: Floats
    ages: Floats
    widths: Floats
    """[bin], both in months."""
    of_bins: Floats
    """[bin, column]: how far it acts."""
    first_month: int
    """As a number of months from January 1970."""

    @property
    def months(self) -> slice:
        return slice(0, self.claims_by_month.size)

    @property
    def calendar_months(self) -> slice:
        return slice(self.months.stop, self.months.stop + self.claims_by_calendar.size)

    @property
    def columns(self) -> slice:
        return slice(self.calendar_months.stop, self.calendar_months.stop + self.of_bins.shape[1])

    @property
    def claims(self) -> float:
        return float(self.claims_by_bin.sum())

    def claims_by_place(self, columns: Floats) -> Floats:
        return np.concatenate([self.claims_by_month, self.claims_by_calendar, self.claims_by_bin @ columns])

    def margins(self, hazard: Floats, effects: Floats) -> Margins:
        """`hazard` is [bin]. Of `effects` [place], those of the months and of the calendar count."""
        by_month, by_calendar = np.exp(effects[self.months]), np.exp(effects[self.calendar_months])
        expected = self.at_risk * hazard[self.bin] * by_month[self.month] * by_calendar[self.calendar]
        return Margins(
            *(
                np.bincount(places, expected, np.prod(shape)).astype(float).reshape(shape)
                for places, shape in self._pairs
            )
        )

    @cached_property
    def _pairs(self) -> list[tuple[Indices, tuple[int, int]]]:
        month, calendar = (self.month, self.claims_by_month.size), (self.calendar, self.claims_by_calendar.size)
        bins = self.bin, self.ages.size
        return [
            (rows * width + columns, (height, width))
            for (rows, height), (columns, width) in ((month, bins), (calendar, bins), (month, calendar))
        ]

    @cached_property
    def at_risk_by_bin(self) -> Floats:
        return np.bincount(self.bin, self.at_risk, self.ages.size).astype(float)

    @cached_property
    def without_effects(self) -> Margins:
        """At each bin's own claim rate. A hundredth of the mean rate keeps bins without a claim in."""
        mean = self.widths * self.claims / (self.at_risk_by_bin @ self.widths)
        rate = 0.99 * self.claims_by_bin / np.maximum(self.at_risk_by_bin, 1) + 0.01 * mean
        return self.margins(rate, np.zeros(self.columns.stop))
