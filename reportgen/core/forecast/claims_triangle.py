"""The exposure triangle of a claims export, in which sales and reports come with a delay.

It is worked out day by day, in three steps:

1. The survivors are scaled up to the units built, and each is placed on a line of days in service at the cut-off.
   A unit that is yet to be sold has a negative number of days.
2. A unit's failure at an age is reported once it has been in service for that age plus the reporting delay. So the
   line, moved back by that delay, gives the oldest age at which each unit's failure would be known.
3. Counting the units beyond each age on that line, now and at the end of each period, gives the triangle.
"""

from dataclasses import dataclass, replace

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.exposure.at_risk import AtRisk
from reportgen.core.exposure.survivors import ObservationWindow, Survivors, earlier
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.months import DAYS_PER_MONTH, first_day, month_of

_FIRST_EDGES = (0, 2, 5, 10, 18)
"""In days. The first bins are narrow, since a falling hazard changes fast there."""
_NARROWEST_LATER_BIN, _BINS_PER_AGE = 15, 40
"""Then half a month, or a fortieth of the age where that is more. A Weibull hazard hardly changes within either."""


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

    @property
    def sold(self) -> Floats:
        return np.asarray(self.units[:, self.zero :].sum(axis=1, keepdims=True))

    @property
    def unsold(self) -> Floats:
        return np.asarray(self.units[:, : self.zero].sum(axis=1, keepdims=True))


def triangle_of_claims(
    months: Indices,
    survivors: Survivors,
    window: ObservationWindow,
    seen: AtRisk,
    *,
    cutoff: int,
    horizon: int,
    planned: float,
) -> ExposureTriangle:
    """`seen` is by production month and day, with the claims as they arrive: no correction for a limit on distance."""
    periods = int(month_of(cutoff + 1)) + np.arange(horizon)
    days_to_ends = first_day(periods + 1) - 1 - cutoff
    planned_months = np.arange(max(months[-1] + 1, periods[0]), periods[-1] + 1) if planned else np.arange(0)
    edges = _bin_edges(window.last_day + 1 if window.last_day else survivors.days + int(days_to_ends[-1]))

    # Step 1. If a share p of such units has had a claim, each survivor stands for 1/(1 − p) units built.
    claimed_if_dated, claimed_if_undated = window.chances_of_a_claim(seen.failed)
    dated, undated = survivors.dated / (1 - claimed_if_dated), survivors.undated / (1 - claimed_if_undated)
    # The line reaches back far enough for both delays, the horizon, and one month of production.
    zero = window.sales.size + window.reporting.size + int(days_to_ends[-1]) + 31
    since_built = np.pad(undated * window.undated_weight(survivors.days), ((0, planned_months.size), (zero, 0)))
    for row, month in enumerate(planned_months, start=months.size):
        start, end = first_day([month, month + 1]) - cutoff
        days = np.arange(start, start + 1 if window.from_month_start else end)
        since_built[row, zero - days] = planned / days.size
    # The sales delay places the unsold. For those in service, the dates and the share recorded know better.
    line = earlier(since_built, window.sales)
    line[:, zero:] = np.pad(window.in_service(dated, undated), ((0, planned_months.size), (0, 0)))
    service = _DaysInService(line, zero)

    # Steps 2 and 3.
    reported = service.moved_back(window.reporting).reaching(edges, np.append(0, days_to_ends))
    repaired = service.reaching(edges, np.zeros(1, dtype=np.intp))[:, 0]
    unsold = np.broadcast_to(service.unsold, repaired.shape)
    is_built = (np.arange(len(line)) < months.size)[:, None]

    def by_bin(by_day: Floats) -> Floats:
        total = np.cumsum(np.pad(by_day, ((0, planned_months.size), (1, 0))), axis=1)
        return np.diff(total[:, edges.clip(0, survivors.days)], axis=1)

    return ExposureTriangle(
        months=np.append(months, planned_months),
        built=months.size,
        # Day d stands for the ages from d − ½ to d + ½.
        edges=(edges - 0.5).clip(0) / DAYS_PER_MONTH,
        claims=by_bin(seen.claims),
        at_risk=by_bin(seen.at_risk) / np.diff(edges),
        units=np.append((dated + undated).sum(axis=1), np.full(planned_months.size, planned)),
        past=reported[:, 0],
        periods=periods,
        coming=np.diff(reported, axis=1).clip(0),
        parts={
            "unreported": (repaired - reported[:, 0]).clip(0),
            "in_field": (service.sold - repaired).clip(0),
            "unsold": unsold * is_built,
            "planned": unsold * ~is_built,
        },
    )


def _bin_edges(last_day: int) -> Indices:
    edges = list(_FIRST_EDGES)
    while edges[-1] < last_day:
        edges.append(edges[-1] + max(_NARROWEST_LATER_BIN, edges[-1] // _BINS_PER_AGE))
    return np.unique(np.minimum(edges, last_day))
