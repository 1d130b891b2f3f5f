"""The exposure triangle of a claims export, in which sales and reports come with a delay.

It is worked out day by day, in four steps:

1. The survivors are scaled up to the units built, and each is placed on a line of days in service at the cut-off.
   A unit that is yet to be sold has a negative number of days.
2. A unit's failure at an age is reported once it has been in service for that age plus the reporting delay. So the
   line, moved back by that delay, gives the oldest age at which each unit's failure would be known.
3. Counting the units beyond each age on that line, now and at the end of each period, gives the triangle.
4. Counting them at the end of each calendar month, past and to come, gives the months in which they have each age.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.exposure.at_risk import AtRisk
from reportgen.core.exposure.delays import delay_quantile, mean_delay
from reportgen.core.exposure.survivors import ObservationWindow, Survivors, earlier
from reportgen.core.exposure.time_scales import AgeScale
from reportgen.core.forecast.calendar_months import MOST_STEPS, CalendarMonths, calendar_size
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.months import DAYS_PER_MONTH, first_day, month_of

_FIRST_EDGES = (0, 2, 5, 10, 18)
"""In days. The first bins are narrow, since a falling hazard changes fast there."""
_NARROWEST_LATER_BIN, _BINS_PER_AGE = 15, 40
"""Then half a month, or a fortieth of the age where that is more. A Weibull hazard hardly changes within either."""
_MOST_FAILED = 0.9
"""Where a month's last unit at risk fails, its share failed leaps to 1, and a survivor would stand for any number."""
_LONGEST_STAY = 15.0
"""A cumulative hazard of leaving. Beyond it no unit is left, and sums would lose their digits."""


@dataclass(frozen=True, eq=False)
class _DaysInService:
    """`units` is [month, day]. Day `zero + s` has those with s days in service at the cut-off."""

    units: Floats
    zero: int

    def moved_back(self, delay: Floats) -> "_DaysInService":
        return replace(self, units=earlier(self.units, delay))

    def reaching(self, edges: Indices, days_ahead: Indices) -> Floats:
        """[month, day ahead, age]: the units that have reached an age by then, averaged over the days of its bin."""
        at_least = np.cumsum(self.units[:, ::-1], axis=1)[:, ::-1]
        # The sum over a bin's days is the difference of this between its edges.
        unit_days = np.cumsum(at_least, axis=1)
        places = (self.zero + edges - days_ahead[:, None] - 1).clip(0, unit_days.shape[1] - 1)
        return np.asarray(np.diff(unit_days[:, places], axis=2) / np.diff(edges))

    def passing(self, edges: Indices, days_ahead: Indices) -> Floats:
        """[month, age, step]: the units that pass an age between one of `days_ahead` [month, age, day] and the next."""
        at_least = np.cumsum(self.units[:, ::-1], axis=1)[:, ::-1]
        unit_days, rows = np.cumsum(at_least, axis=1), np.arange(len(at_least))[:, None, None]

        def up_to(ages: Indices) -> Floats:
            places = self.zero + ages[:, None] - days_ahead - 1
            # Before the line begins, every day has all units.
            return np.asarray(
                unit_days[rows, places.clip(0, unit_days.shape[1] - 1)] + places.clip(None, 0) * at_least[rows, 0]
            )

        return np.asarray(np.diff(up_to(edges[1:]) - up_to(edges[:-1]), axis=2).clip(0) / np.diff(edges)[:, None])

    @property
    def sold(self) -> Floats:
        return np.asarray(self.units[:, self.zero :].sum(axis=1, keepdims=True))

    @property
    def unsold(self) -> Floats:
        return np.asarray(self.units[:, : self.zero].sum(axis=1, keepdims=True))


@dataclass(frozen=True, eq=False)
class Outlook:
    """What the triangles of all markets share."""

    periods: Indices
    days_to_ends: Indices
    """[period]: the days from the last that is booked to the last that will be booked in it."""
    edges: Indices
    """Of the age bins, in days."""
    planned_months: Indices

    @classmethod
    def of(cls, periods: Indices, days_to_ends: Indices, last_days: Sequence[int], planned_from: int | None) -> Self:
        """`last_days` are the ages at which the markets' claims end."""
        edges = np.unique(np.concatenate([_bin_edges(day) for day in last_days]))
        planned = np.arange(0) if planned_from is None else np.arange(max(planned_from, periods[0]), periods[-1] + 1)
        return cls(periods, days_to_ends, edges, planned)


@dataclass(frozen=True, eq=False)
class RepairDates:
    """Of the first claims."""

    month: Indices
    """The row of the production month."""
    day: Indices
    are_all_in: bool
    """The reporting delay is known or stated."""


def triangle_of_claims(
    months: Indices,
    survivors: Survivors,
    window: ObservationWindow,
    seen: AtRisk,
    outlook: Outlook,
    repairs: RepairDates,
    *,
    cutoff: int,
    planned: float,
    leaving: float,
    sold_within: float | None = None,
) -> ExposureTriangle:
    """`seen` is by production month and day, with the claims as they arrive: no correction for a limit on distance.

    `leaving` is the hazard of a day that a unit leaves the fleet, from the cut-off on. With `sold_within`, only the
    units that were sold in so many days up to the cut-off have anything ahead.
    """
    days_to_ends, edges, planned_months = outlook.days_to_ends, outlook.edges, outlook.planned_months
    more_rows = (0, planned_months.size)

    # Step 1.
    failed = np.minimum(seen.failed, _MOST_FAILED)
    units = window.units_behind(survivors, failed)
    # The line reaches back far enough for both delays, the horizon, and one month of production.
    zero = window.sales.size + window.reporting.size + int(days_to_ends[-1]) + 31
    since_built = np.pad(units.undated * window.undated_weight(survivors.days), (more_rows, (zero, 0)))
    for row, month in enumerate(planned_months, start=months.size):
        start, end = first_day([month, month + 1]) - cutoff
        days = np.arange(start, start + 1 if window.from_month_start else end)
        since_built[row, (zero - days).clip(0)] = planned / days.size
    # The sales delay places the unsold. For those in service, the dates and the share recorded know better.
    line = earlier(since_built, window.sales)
    line[:, zero:] = np.pad(window.in_service(units.dated, units.undated), (more_rows, (0, 0)))
    # Where removals have dates, the units on the line are known to have stayed until now.
    stayed = np.exp(
        (leaving - window.leaving) * (np.arange(line.shape[1]) - zero).clip(0, _LONGEST_STAY / (leaving or 1))
    )
    if seen.repaired_before is not None:
        # A unit that was repaired before the records start counts beside those with their first part.
        line *= (
            1 + np.pad(window.repaired_ratio * seen.repaired_before / (1 - seen.repaired_before), more_rows)[:, None]
        )
    days_in_service = np.arange(line.shape[1]) - zero
    is_wanted = True if sold_within is None else (days_in_service >= 0) & (days_in_service < sold_within)
    service = _DaysInService(line * stayed * is_wanted, zero)

    # Steps 2 and 3.
    is_covered = edges[1:] <= (np.inf if window.last_day is None else window.last_day + 1)
    in_use = is_covered * np.exp(-np.minimum(leaving * (edges[1:] + edges[:-1]) / 2, _LONGEST_STAY))
    reported = service.moved_back(window.reporting).reaching(edges, np.append(0, days_to_ends)) * in_use
    repaired = service.reaching(edges, np.zeros(1, dtype=np.intp))[:, 0] * in_use
    unsold = service.unsold * in_use
    is_built = (np.arange(len(line)) < months.size)[:, None]

    def by_bin(by_day: Floats) -> Floats:
        total = np.cumsum(np.pad(by_day, (more_rows, (1, 0))), axis=1)
        return np.diff(total[:, edges.clip(0, survivors.days)], axis=1)

    past, all_units = reported[:, 0], (units.dated + units.undated).sum(axis=1)
    if leaving or units.removals or window.recorded_days is not None:
        passing = window.watched(survivors, failed) - window.unrecorded(survivors, failed)
        past = by_bin(AgeScale(survivors.days).reaching(passing).clip(0)) / np.diff(edges)
        all_units += units.removals.at.sum(axis=1) if units.removals else 0
    return ExposureTriangle(
        months=np.append(months, planned_months),
        built=months.size,
        # Day d stands for the ages from d − ½ to d + ½.
        edges=(edges - 0.5).clip(0) / DAYS_PER_MONTH,
        claims=by_bin(seen.claims),
        at_risk=by_bin(seen.at_risk) / np.diff(edges),
        units=np.append(all_units, np.full(planned_months.size, planned)),
        past=past,
        periods=outlook.periods,
        coming=np.diff(reported, axis=1).clip(0),
        parts={
            "unreported": (repaired - reported[:, 0]).clip(0),
            "in_field": (service.sold * in_use - repaired).clip(0),
            "unsold": unsold * is_built,
            "planned": unsold * ~is_built,
        },
        calendar=_calendar(
            np.append(months, planned_months), _DaysInService(line, zero), window, outlook, repairs, cutoff
        ),
        months_to_service=mean_delay(window.sales) / DAYS_PER_MONTH + (not window.from_month_start) / 2,
        months_to_report=mean_delay(window.reporting) / DAYS_PER_MONTH,
    )


def _calendar(
    months: Indices,
    line: _DaysInService,
    window: ObservationWindow,
    outlook: Outlook,
    repairs: RepairDates,
    cutoff: int,
) -> CalendarMonths:
    """Step 4."""
    edges = outlook.edges / DAYS_PER_MONTH
    size = calendar_size(months, edges, outlook.periods)
    # [calendar]: the day before each month, from the cut-off.
    starts = first_day(months[0] + np.arange(size + 1)) - 1 - cutoff
    in_stock = delay_quantile(window.sales, 0.995) / DAYS_PER_MONTH
    steps = min(int(in_stock + np.diff(edges).max()) + 4, MOST_STEPS)
    earliest = (months - months[0])[:, None] + (edges[:-1] - 0.1).clip(0).astype(np.intp)
    places = earliest[:, :, None] + np.arange(steps + 1)
    # A month whose units have all failed or left has its ages when a unit with the mean delay would.
    usual_step = min(mean_delay(window.sales) / DAYS_PER_MONTH + 0.5, steps - 1)
    passing = line.passing(outlook.edges, starts[places])
    passing += 1e-4 * (passing.sum(axis=2, keepdims=True) < 1e-4) * (np.abs(np.arange(steps) - usual_step) < 1.5)
    ever = passing / passing.sum(axis=2, keepdims=True)

    # [now and period, calendar]: the share of each month's repairs that is in the data by then.
    days, reported = np.arange(starts[0], starts[-1]) + 1, np.cumsum(window.reporting)
    by_day = np.interp(np.append(0, outlook.days_to_ends)[:, None] - days, np.arange(reported.size), reported, left=0)
    by_day *= days > -(window.recorded_days or np.inf)
    known = np.add.reduceat(by_day, starts[:-1] - starts[0], axis=1) / np.diff(starts)
    # The second term places the few units at risk that the line does not have.
    seen = ever * known[0, places[:, :, :-1]] + 1e-12 * (np.arange(steps) == 0)
    repaired_in = np.diff(known, axis=0).clip(0)

    claims = np.zeros((months.size, size))
    np.add.at(claims, (repairs.month, (month_of(repairs.day) - months[0]).clip(0, size - 1)), 1)
    return CalendarMonths(
        earliest,
        ever,
        seen / seen.sum(axis=2, keepdims=True),
        claims,
        repaired_in / np.maximum(repaired_in.sum(axis=1, keepdims=True), 1e-12),
        (1 - known[-1]).clip(0),
        last_seen=None if repairs.are_all_in else int(month_of(cutoff)),
    )


def _bin_edges(last_day: int) -> Indices:
    edges = list(_FIRST_EDGES)
    while edges[-1] < last_day:
        edges.append(edges[-1] + max(_NARROWEST_LATER_BIN, edges[-1] // _BINS_PER_AGE))
    return np.unique(np.minimum(edges, last_day))
