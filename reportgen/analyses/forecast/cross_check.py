"""The forecast's cross-check: the same claims by two methods that a controller can redo."""

import math
from dataclasses import dataclass, field

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.forecast.chain_ladder import Development, by_chain_ladder, by_claims_per_unit
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.fleet.fleet import Fleet
from reportgen.publishing import NOT_PUBLISHED


@dataclass(frozen=True)
class ByHand:
    claims: float
    """Within the horizon."""
    to_come: float
    """As far as the triangle reaches."""
    cost: float | None
    """Of those, at the forecast's cost for each first claim."""
    development: Development = field(metadata=NOT_PUBLISHED)


@dataclass(frozen=True)
class CrossCheck:
    per_unit: ByHand
    chain_ladder: ByHand | None
    months_reached: int
    """From the first production month to the last whole month."""
    lacks_later_ages: bool
    """The oldest month is still under warranty, so both figures lack the claims at ages beyond it."""
    months: Indices = field(metadata=NOT_PUBLISHED)
    units: Floats = field(metadata=NOT_PUBLISHED)
    triangle: Floats = field(metadata=NOT_PUBLISHED)


def cross_check_of(fleet: Fleet, exposure: ExposureTriangle, per_claim: float | None) -> CrossCheck:
    """It is for the units built, and works with whole months."""
    arrivals, months, units = fleet.arrivals, exposure.months[: exposure.built], exposure.units[: exposure.built]
    reached = max(arrivals.last_month - int(months[0]), 0)
    due = months[:, None] + np.arange(reached + 1)
    is_ahead = due > arrivals.last_month
    triangle = np.where(
        is_ahead | (due < (arrivals.first_month or -math.inf)), np.nan, np.nan_to_num(arrivals.triangle(reached + 1))
    )

    def by_hand(found: Development) -> ByHand:
        within, to_come = (
            max(float(one.sum()) - (arrivals.this_month or 0), 0) / fleet.claims_cover
            for one in (found.to_come[due <= exposure.periods[-1]], found.to_come)
        )
        return ByHand(within, to_come, per_claim and to_come * per_claim, found)

    ladder, last_claim = by_chain_ladder(triangle, is_ahead), exposure.edges[-1] + exposure.months_to_service
    return CrossCheck(
        per_unit=by_hand(by_claims_per_unit(triangle, units, is_ahead)),
        chain_ladder=by_hand(ladder) if ladder else None,
        months_reached=reached,
        lacks_later_ages=bool(reached + 1 < last_claim + exposure.months_to_report),
        months=months,
        units=units.round(6),
        triangle=triangle,
    )
