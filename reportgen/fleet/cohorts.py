"""The share with a claim by production month and age, from any kind of field data."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.surveillance.month_counts import MonthCounts

USUAL_AGES = (3.0, 6.0, 12.0, 24.0, 36.0)
"""The isochrones that quality reports customarily show, in months."""
COMPLETE = 0.9
"""The share of a month's units that must have been observed to an age. The last tenth is slow sales and reports."""


@dataclass(frozen=True, eq=False)
class Cohorts:
    """A row for each month and a column for each age."""

    months: Indices
    ages: Floats
    failed: Floats
    observed: Floats
    """The share of the month's units."""
    units: Floats | None
    counts: MonthCounts | None
    cost: Floats | None
    """Per unit, up to each age."""
    slack: float
    """How much later than a whole number of months a column may end, and still stand for it."""
    is_counted: bool = True
    """Else the claims were worked back from rounded shares."""
    coverage: Floats | None = None
    """The share of the month's units that will ever be observed, if not all. `observed` is then a share of those."""
    is_complete: Flags | None = None
    """Where the claims at an age can be all in, though earlier ones are not known. Default: as `observed` says."""
    calendar: Floats | None = None
    """Where the calendar matters: the factors by which the units at risk in `counts` were weighed."""
    runs: Flags | None = None
    """[month]: bad months side by side. None where only single months and steps are looked for, and no drift."""

    def columns_up_to(self, ages: ArrayLike) -> Indices:
        """How many there are up to each of these ages."""
        return np.searchsorted(self.ages, np.add(ages, self.slack), side="right")

    def column_near(self, age: float) -> int | None:
        """None unless one ends within half a month of it."""
        column = int(self.columns_up_to(age)) - 1
        return column if column >= 0 and abs(self.ages[column] - age) <= 0.5 else None

    def rough_age(self, column: int) -> float:
        """To half a month."""
        return max(round(2 * float(self.ages[column])) / 2, 0.5)

    def complete_counts(self) -> MonthCounts | None:
        whole = self.observed >= COMPLETE if self.is_complete is None else self.is_complete
        return self.counts and MonthCounts(self.counts.claims * whole, self.counts.at_risk * whole)


def cohorts_of_shares(months: Indices, ages: Floats, shares: Floats, observed: Floats, units: Floats | None) -> Cohorts:
    counts = None
    if units is not None:
        total = np.round(np.nan_to_num(np.fmax.accumulate(shares, axis=1)) * units[:, None])
        claims = np.diff(total, prepend=0)
        # After a gap in a row, the new claims cannot be placed.
        usable = np.cumsum(np.isnan(shares) & (ages > 0), axis=1) == 0
        usable &= observed >= COMPLETE
        counts = MonthCounts(claims * usable, (units[:, None] - total + claims) * usable)
    # Where shipping counts as mid-month, all ages are half a month later.
    return Cohorts(months, ages, shares, observed, units, counts, None, slack=0.5)
