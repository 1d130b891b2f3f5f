"""The calendar behind an exposure triangle: in which months the units of each cell have its ages.

The axis `calendar` counts months from the first production month. A cell spans only a few of them, so its shares are
kept for a few `step`s from its earliest.
"""

from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Floats, Indices

MOST_STEPS = 30
"""Two years in stock, and the width of a bin. The few units that are sold later count as the others do."""


@dataclass(frozen=True, eq=False)
class CalendarMonths:
    earliest: Indices
    """[month, age]"""
    ever: Floats
    seen: Floats
    """[month, age, step], both: the shares of all units, and of those that have been at risk so far."""
    claims: Floats
    """[month, calendar]: by the month of the repair."""
    repaired_in: Floats
    """[period, calendar]: of the claims that will be reported in a period, the share repaired in each month."""
    after_horizon: Floats
    """[calendar]: the share of its repairs that will be reported after the last period."""
    last_seen: int | None = None
    """Where nothing is known of the reporting delay: the month of the cut-off, as a number."""

    @property
    def places(self) -> Indices:
        """[month, age, step]: the calendar month."""
        return np.asarray(self.earliest[:, :, None] + np.arange(self.ever.shape[2]))

    def mean_factors(self, factors: Floats, month: int, *, after_horizon: bool = False) -> Floats:
        """[draw, age], from [draw, calendar]: the mean that the units of that month have at each age.

        With `after_horizon`, only those whose claim would be reported after the last period.
        """
        start, (ages, steps) = int(self.earliest[month].min()), self.ever.shape[1:]
        shares = np.zeros((int(self.earliest[month].max()) + steps - start, ages))
        shares[self.earliest[month, :, None] - start + np.arange(steps), np.arange(ages)[:, None]] = self.ever[month]
        if after_horizon:
            shares *= self.after_horizon[start : start + len(shares), None] + 1e-12
            shares /= shares.sum(axis=0)
        return np.asarray(factors[:, start : start + len(shares)] @ shares)

    def factors_so_far(self, factors: Floats) -> Floats:
        """[month, age], from [calendar]: the mean among the units that have been at risk."""
        return np.asarray((self.seen * factors[self.places]).sum(axis=2))


def calendar_size(months: Indices, edges: Floats, periods: Indices) -> int:
    """`edges` are in months."""
    return int(max(months[-1] + edges[-1] + MOST_STEPS, periods[-1]) - months[0]) + 2
