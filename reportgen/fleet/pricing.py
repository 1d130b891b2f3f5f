"""The prices of a fleet's claims to come."""

from dataclasses import dataclass

import numpy as np

from reportgen.core.forecast.costs.cost_model import CostModel
from reportgen.core.forecast.costs.prices import months_of_age, prices_of
from reportgen.core.forecast.costs.repairs import Repairs
from reportgen.core.forecast.costs.repeats import AfterRepair
from reportgen.core.forecast.prediction import Pricing
from reportgen.fleet.fleet import Fleet, Market
from reportgen.fleet.model.forecast import FleetForecast

_FEWEST_WITHIN_LIMIT = 0.02
"""Where fewer units are within the limit on distance, their claims no longer tell the hazard."""


@dataclass(frozen=True)
class CostSettings:
    agreed: float | None = None
    """A price for each claim, in place of what the claims show."""
    inflation: float | None = None
    is_average: bool = False
    """One mean cost, with repeat claims at their rate so far."""


def pricing_of(fleet: Fleet, found: FleetForecast, settings: CostSettings, scale: float = 1.0) -> Pricing | None:
    """For `scale` times the claims that were `found`. None without costs."""
    markets, average = fleet.markets, fleet.claim_cost(settings.agreed)
    repairs = [one.repairs for one in markets if one.repairs]
    if average is None or settings.is_average or not (repairs or settings.inflation):
        return average
    if settings.agreed:
        model = CostModel.agreed(settings.agreed, len(markets), settings.inflation)
    else:
        model = CostModel.fitted(repairs, settings.inflation)
    # Where no unit has come back yet, failed ones may never run again.
    has_repeats = any(one.is_repeated.any() for one in repairs)
    after = [_after_repair(found, place, markets[place], own) for place, own in enumerate(repairs) if has_repeats]
    return prices_of(model, found.markets, found.expected, after, scale)


def _after_repair(found: FleetForecast, place: int, market: Market, repairs: Repairs) -> AfterRepair:
    triangle = found.triangle
    mileage, limit, whole = market.mileage.for_limit, market.mileage.limit, np.arange(months_of_age(triangle) + 1)
    within, in_bins = (
        mileage.below(limit / ages) if mileage and limit else np.ones(ages.size)
        for ages in (whole[1:] - 0.5, triangle.middles)
    )
    up_to_age = np.append(0, np.cumsum(found.hazard[place] / np.maximum(in_bins, _FEWEST_WITHIN_LIMIT)))
    under_warranty = ((market.warranty.months or np.inf) - whole[:-1]).clip(0, 1)
    covered = within * under_warranty * np.exp(-market.leaving * whole[:-1])
    return AfterRepair(np.interp(whole, triangle.edges, up_to_age), covered, repairs)
