"""A fleet as a forecast sees it: for each production month, the units whose failure at some age would arrive when.

Arrays have a row for each production month, planned ones last, and a last axis of age bins.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np

from reportgen.core.at_risk import AtRisk
from reportgen.core.life_data import Floats, Indices
from reportgen.core.months import DAYS_PER_MONTH, first_day, month_of
from reportgen.core.survivors import Survivors, Window, earlier

Part = Literal["unreported", "in_field", "unsold", "planned"]


@dataclass(frozen=True, eq=False)
class Book:
    months: Indices
    built: int
    """The rows that are not merely planned."""
    edges: Floats
    """Of the age bins, in months."""
    claims: Floats
    at_risk: Floats
    units: Floats
    past: Floats
    """The units whose failure in a bin would have arrived by the cut-off."""
    periods: Indices
    """The calendar months ahead."""
    coming: Floats
    """The same for each of those, on the middle axis."""
    parts: Mapping[Part, Floats]
    """The same for all the time to come."""
    at_ends: bool = False
    """Claims stand at the end of their bin, and not within it."""


def _bin_edges(end: int) -> Indices:
    """In days: fine at first, where a falling hazard changes fast."""
    edges = [0, 2, 5, 10, 18]
    while edges[-1] < end:
        edges.append(edges[-1] + max(15, edges[-1] // 40))
    return np.unique(np.minimum(edges, end))


def book_of_claims(
    months: Indices, survivors: Survivors, window: Window, seen: AtRisk, cutoff: int, horizon: int, planned: float
) -> Book:
    """`seen` is by production month, with the claims as they arrive: no correction for a limit on distance."""
    periods = int(month_of(cutoff + 1)) + np.arange(horizon)
    ends = first_day(periods + 1) - 1 - cutoff
    new = np.arange(max(months[-1] + 1, periods[0]), periods[-1] + 1) if planned else np.arange(0)
    edges = _bin_edges(window.last_day + 1 if window.last_day else survivors.days + int(ends[-1]))

    # Column `zero + s` holds the units with s days in service at the cut-off. Those with s < 0 are yet to be sold.
    zero = window.sales.size + window.reporting.size + int(ends[-1]) + 31
    dated, undated = window.chances_of_a_claim(seen.failed)
    sold = window.in_service(survivors.dated / (1 - dated), survivors.undated / (1 - undated))
    waiting = np.pad(
        survivors.undated / (1 - undated) * window.undated_weight(survivors.days), ((0, new.size), (zero, 0))
    )
    for row, month in enumerate(new, start=months.size):
        start, end = first_day([month, month + 1]) - cutoff
        waiting[row, zero - np.arange(start, start + 1 if window.from_month_start else end)] = planned / (
            1 if window.from_month_start else end - start
        )
    service = earlier(waiting, window.sales)
    service[:, zero:] = np.pad(sold, ((0, new.size), (0, 0)))

    def reaching(units: Floats, ahead: Indices) -> Floats:
        """For each bin, the mean over its days of the units that reach that age within `ahead` days."""
        total = np.cumsum(np.cumsum(units[:, ::-1], axis=1)[:, ::-1], axis=1)
        places = (zero + edges - ahead[:, None] - 1).clip(0, total.shape[1] - 1)
        return np.asarray(np.diff(total[:, places], axis=2) / np.diff(edges))

    arrived = reaching(earlier(service, window.reporting), np.append(0, ends))
    repaired, in_use = reaching(service, np.zeros(1, dtype=np.intp))[:, 0], service[:, zero:].sum(axis=1, keepdims=True)
    later = np.broadcast_to(service[:, :zero].sum(axis=1, keepdims=True), repaired.shape)
    is_built = (np.arange(len(service)) < months.size)[:, None]

    def by_bin(daily: Floats) -> Floats:
        total = np.cumsum(np.pad(daily, ((0, new.size), (1, 0))), axis=1)
        return np.diff(total[:, edges.clip(0, survivors.days)], axis=1)

    units = np.append(
        (survivors.dated / (1 - dated) + survivors.undated / (1 - undated)).sum(axis=1), np.full(new.size, planned)
    )
    return Book(
        months=np.append(months, new),
        built=months.size,
        edges=(edges - 0.5).clip(0) / DAYS_PER_MONTH,
        claims=by_bin(seen.claims),
        at_risk=by_bin(seen.at_risk) / np.diff(edges),
        units=units,
        past=arrived[:, 0],
        periods=periods,
        coming=np.diff(arrived, axis=1).clip(0),
        parts={
            "unreported": (repaired - arrived[:, 0]).clip(0),
            "in_field": (in_use - repaired).clip(0),
            "unsold": later * is_built,
            "planned": later * ~is_built,
        },
    )


def book_of_returns(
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
) -> Book:
    """A Nevada chart. Column k of `returns` ends at `ages[k]`, k months after shipping, and is NaN if not observed."""
    periods, first = last_month + 1 + np.arange(horizon), int(ages[0] == 0)
    new = max(months[-1] + 1, periods[0] - first) + np.arange(horizon if planned else 0)
    size = math.ceil(limit - ages[0]) + 1 if limit else ages.size + horizon
    columns, every = np.arange(first, max(size, first + 1)), np.append(months, new)
    cells = np.pad(returns, ((0, new.size), (0, max(0, columns[-1] + 1 - ages.size))), constant_values=np.nan)[
        :, columns
    ]
    units, claims = np.append(shipped, np.full(new.size, planned)), np.nan_to_num(cells)
    left = units[:, None] - np.cumsum(claims, axis=1) + claims * (1 if at_ends else 0.5)
    due = every[:, None] + columns
    ahead, is_built = units[:, None] * (due > last_month), (np.arange(every.size) < months.size)[:, None]
    return Book(
        months=every,
        built=months.size,
        edges=np.append(0, np.minimum(ages[0] + columns, limit or np.inf)),
        claims=claims,
        at_risk=left * ~np.isnan(cells),
        units=units,
        past=units[:, None] * ~np.isnan(cells),
        periods=periods,
        coming=units[:, None, None] * (due[:, None] == periods[:, None]),
        parts={"in_field": ahead * is_built, "planned": ahead * ~is_built},
        at_ends=at_ends,
    )
