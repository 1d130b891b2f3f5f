"""The exposure triangle: for each production month, the units whose failure at some age would be reported when.

A forecast multiplies it by the chance of failing at each age. The axes of its arrays are named

    month   a production month; planned ones come last
    period  a calendar month after the cut-off
    age     a bin of ages, between two of the `edges`
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.exposure.at_risk import THINLY_OBSERVED
from reportgen.core.forecast.calendar_months import CalendarMonths, calendar_size

Part = Literal["unreported", "in_field", "unsold", "planned"]


@dataclass(frozen=True, eq=False)
class ExposureTriangle:
    months: Indices
    built: int
    """How many of the months are not merely planned."""
    edges: Floats
    """Of the age bins, in months."""
    claims: Floats
    """[month, age]: the first claims so far."""
    at_risk: Floats
    """[month, age]: the units among which those claims arose."""
    units: Floats
    """[month]: all of them, failed or not."""
    past: Floats
    """[month, age]: the units whose failure at that age would have been reported by the cut-off."""
    periods: Indices
    coming: Floats
    """[month, period, age]: the units whose failure at that age would be reported in that period."""
    parts: Mapping[Part, Floats]
    """[month, age]: the same for all the time to come, by where the unit or its claim is at the cut-off."""
    calendar: CalendarMonths
    at_ends: bool = False
    """Claims stand at the end of their bin, and not within it."""
    months_to_service: float = 0.0
    months_to_report: float = 0.0
    """The mean delays, from the start of the production month and from the repair."""

    @classmethod
    def pooled(cls, markets: Sequence["ExposureTriangle"]) -> "ExposureTriangle":
        """All have the same months, periods and edges. The calendar stays that of the first."""
        if len(markets) == 1:
            return markets[0]
        sums = {
            name: sum(getattr(one, name) for one in markets)
            for name in ("claims", "at_risk", "units", "past", "coming")
        }
        parts = {name: np.sum([one.parts[name] for one in markets], axis=0) for name in markets[0].parts}
        return replace(markets[0], parts=parts, **sums)

    def only(self, kept: Flags) -> "ExposureTriangle":
        """The other production months stay, with no units."""
        rows = kept[:, None]
        return replace(
            self,
            claims=self.claims * rows,
            at_risk=self.at_risk * rows,
            units=self.units * kept,
            past=self.past * rows,
            coming=self.coming * rows[:, :, None],
            parts={name: one * rows for name, one in self.parts.items()},
            calendar=replace(self.calendar, claims=self.calendar.claims * rows),
        )

    @property
    def ages_seen(self) -> int:
        """The number of age bins up to the last that more than a few units have reached."""
        at_risk = self.at_risk.sum(axis=0)
        return int(np.flatnonzero(at_risk >= THINLY_OBSERVED * at_risk.max())[-1]) + 1

    @property
    def ahead(self) -> Floats:
        """[month, age]: all parts together."""
        return sum(self.parts.values(), np.zeros(self.past.shape))

    @property
    def middles(self) -> Floats:
        return (self.edges[1:] + self.edges[:-1]) / 2

    @property
    def typical_age(self) -> float:
        """The geometric mean of the claims' ages."""
        return math.exp(np.average(np.log(self.edges[1:]), weights=self.claims.sum(axis=0)))


def triangle_of_returns(
    months: Indices,
    shipped: Floats,
    returns: Floats,
    ages: Floats,
    *,
    last_month: int,
    limit: float | None,
    horizon: int,
    planned: float,
    at_ends: bool,
) -> ExposureTriangle:
    """A Nevada chart. Column k of `returns` ends at `ages[k]`, k months after shipping, and is NaN if not observed."""
    periods = last_month + 1 + np.arange(horizon)
    # Unless shipping counts as mid-month, column 0 ends at age 0 and is no bin.
    first = int(ages[0] == 0)
    planned_months = max(months[-1] + 1, periods[0] - first) + np.arange(horizon if planned else 0)
    all_months = np.append(months, planned_months)
    units = np.append(shipped, np.full(planned_months.size, planned))

    # The bins run to the end of the warranty, or as far as the oldest units get within the horizon.
    size = math.ceil(limit - ages[0]) + 1 if limit else ages.size + horizon
    columns = np.arange(first, max(size, first + 1))
    unobserved = (0, planned_months.size), (0, max(0, columns[-1] + 1 - ages.size))
    cells = np.pad(returns, unobserved, constant_values=np.nan)[:, columns]
    claims, is_observed = np.nan_to_num(cells), ~np.isnan(cells)

    # A unit that fails within a bin was at risk for half of it, on average.
    intact = units[:, None] - np.cumsum(claims, axis=1) + claims * (1 if at_ends else 0.5)
    due_in = all_months[:, None] + columns
    ahead, is_built = units[:, None] * (due_in > last_month), (np.arange(all_months.size) < months.size)[:, None]
    edges = np.append(0, np.minimum(ages[0] + columns, limit or np.inf))

    # Each cell lies in one calendar month, in which its returns count.
    calendar, whole = np.arange(calendar_size(all_months, edges, periods)), np.ones((*claims.shape, 1))
    by_calendar = np.zeros((all_months.size, calendar.size))
    np.put_along_axis(by_calendar, due_in - months[0], claims, axis=1)
    repaired_in = 1.0 * (periods[:, None] - months[0] == calendar)
    return ExposureTriangle(
        months=all_months,
        built=months.size,
        edges=edges,
        claims=claims,
        at_risk=intact * is_observed,
        units=units,
        past=units[:, None] * is_observed,
        periods=periods,
        coming=units[:, None, None] * (due_in[:, None] == periods[:, None]),
        parts={"in_field": ahead * is_built, "planned": ahead * ~is_built},
        calendar=CalendarMonths(
            due_in - months[0], whole, whole, by_calendar, repaired_in, 1.0 * (calendar > periods[-1] - months[0])
        ),
        at_ends=at_ends,
    )
