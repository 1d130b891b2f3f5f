"""The exposure triangles of all markets, as cells on three time scales."""

from collections.abc import Sequence

import numpy as np

from reportgen.core.arrays import Flags, Floats
from reportgen.core.effects.cells import Cells
from reportgen.core.forecast.exposure_triangle import ExposureTriangle

SURGE_MONTHS = 2.0
"""Owners bring in what they had put up with just before the warranty ends."""
_SHORTEST_WITH_SURGE = 6
_NEGLIGIBLE = 1e-4
"""A share of a cell's units. Without those below it, there are far fewer cells."""


def in_last_months(edges: Floats, limit: float | None) -> Floats:
    """[age]: the share of each bin that lies in the last months of a warranty of `limit` months."""
    if not limit or limit < _SHORTEST_WITH_SURGE:
        return np.zeros(edges.size - 1)
    return np.asarray(np.diff(edges.clip(limit - SURGE_MONTHS)) / np.diff(edges))


def cells_of(markets: Sequence[ExposureTriangle], limits: Sequence[float | None], used: Flags) -> Cells:
    """Of the production months that are `used`. `limits` are the markets' warranties in months."""
    first, parts = markets[0], []
    for place, one in enumerate(markets):
        seen = one.calendar.seen
        month, age, step = np.nonzero((seen > _NEGLIGIBLE) & ((one.at_risk > 0) & used[:, None])[:, :, None])
        kept = np.where(seen > _NEGLIGIBLE, seen, 0).sum(axis=2)
        at_risk = one.at_risk[month, age] * seen[month, age, step] / kept[month, age]
        parts.append((month, one.calendar.earliest[month, age] + step, place * first.middles.size + age, at_risk))
    month, calendar, bins, at_risk = (np.concatenate(values) for values in zip(*parts, strict=True))

    claims = np.array([one.claims * used[:, None] for one in markets])
    by_calendar = np.sum([used @ one.calendar.claims for one in markets], axis=0)
    surge = np.concatenate([in_last_months(first.edges, limit) for limit in limits])
    of_markets = np.repeat(np.eye(len(markets)), first.middles.size, axis=0)
    return Cells(
        month,
        calendar,
        bins,
        at_risk,
        claims_by_month=claims.sum(axis=(0, 2)),
        claims_by_calendar=_where_units_were(
            by_calendar, np.bincount(calendar, at_risk, by_calendar.size).astype(float)
        ),
        claims_by_bin=claims.sum(axis=1).ravel(),
        ages=np.tile(first.middles, len(markets)),
        widths=np.tile(np.diff(first.edges), len(markets)),
        of_bins=np.column_stack([np.ones(surge.size), surge, np.tile(first.middles, len(markets)), of_markets]),
        first_month=int(first.months[0]),
    )


def _where_units_were(claims: Floats, at_risk: Floats) -> Floats:
    """Sales dates are partly estimated. A claim in a month with no unit at risk moves to the nearest with one."""
    possible = np.flatnonzero(at_risk >= min(1, at_risk.max()))
    nearest = possible[np.abs(np.arange(claims.size)[:, None] - possible).argmin(axis=1)]
    return np.bincount(nearest, claims, claims.size).astype(float)
