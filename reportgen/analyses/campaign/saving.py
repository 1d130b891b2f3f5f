"""From the failures that a selection of units has ahead to what a campaign would save."""

from dataclasses import dataclass, field

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.forecast.prediction import ClaimCost, Prediction
from reportgen.core.life.bounds import percentiles
from reportgen.fleet.model.forecast import FleetForecast
from reportgen.publishing import NOT_PUBLISHED

_AGES = 9
"""The share failed is worked out at so many ages, and is nearly straight on Weibull paper between them."""


@dataclass(frozen=True, eq=False)
class Ahead:
    units: float
    """Those that are intact and young enough to be called in."""
    failures: Floats
    """[draw]. Row 0 is the estimate."""


@dataclass(frozen=True)
class Saving:
    units: float
    """Those that come in."""
    campaign_cost: float
    failures_avoided: float
    failures_lower: float
    failures_upper: float
    cost_avoided: float
    net_saving: float
    lower: float
    upper: float
    chance_it_pays: float
    break_even: float
    """The cost for each unit at which the expected saving is 0."""
    avoided_per_unit: Floats = field(metadata=NOT_PUBLISHED)
    """In each simulated future."""


def _intact(found: FleetForecast) -> Floats:
    """[month]"""
    triangle = found.triangle
    return np.asarray((1 - triangle.claims.sum(axis=1) / np.maximum(triangle.units, 1e-9)).clip(0))


def within_warranty(found: FleetForecast, wait: int) -> Ahead:
    """Repairs that are made but not yet reported cannot be avoided, nor those of the months to wait."""
    expected, markets = found.expected, found.markets
    # At the age with the most units ahead, all are counted that have any warranty left.
    covered = np.sum([(one.parts["in_field"] + one.parts["unsold"]).max(axis=1) for one in markets], axis=0)
    total, avoidable = expected.by_period.sum(axis=1), expected.parts["in_field"] + expected.parts["unsold"]
    failures = total * avoidable / max(total[0], 1e-9) - expected.by_period[:, :wait].sum(axis=1)
    return Ahead(float(covered @ _intact(found)), failures.clip(0))


def up_to_age(found: FleetForecast, age: float, wait: int, leaving: float) -> Ahead:
    """With no limit on distance. `leaving` is the hazard of a month that a unit leaves the fleet."""
    triangle, ages = found.triangle, np.geomspace(min(1, age / 2), age, _AGES)
    shares = np.array([found.share_claimed([(one, None)] * len(found.markets)) for one in ages])
    heights = np.log(-np.log1p(-shares.clip(1e-300, 1 - 1e-12)))
    # [month of age, draw]: the cumulative hazard of the latest production.
    grid = np.linspace(0, age, int(np.ceil(age)) + 1)
    places = np.interp(np.log(grid[1:]), np.log(ages), np.arange(_AGES))
    below = np.minimum(places.astype(np.intp), _AGES - 2)
    part = (places - below)[:, None]
    cumulative = np.pad(np.exp(heights[below] * (1 - part) + heights[below + 1] * part), ((1, 0), (0, 0)))

    now = (triangle.periods[0] - triangle.months - triangle.months_to_service).clip(0)
    units = triangle.units * _intact(found) * np.exp(-leaving * now) * (now + wait < age)
    failures = np.zeros(cumulative.shape[1])
    for row in np.flatnonzero(units):
        later = grid >= min(now[row] + wait, grid[-2])
        hazard = (cumulative[later] - cumulative[later][0]) * found.levels[row] / found.levels[-1]
        failures += units[row] * np.exp(-leaving * (grid[later][1:] - now[row])) @ np.diff(-np.expm1(-hazard), axis=0)
    return Ahead(float(units.sum()), failures)


def saving_of(
    ahead: Ahead, avoided: Floats, uptake: float, price: float, costs: ClaimCost, confidence: float, seed: int
) -> Saving:
    """`avoided` is [draw]: the share of a unit's failures that the new part avoids."""
    units = ahead.units * uptake
    futures = Prediction.of((ahead.failures * uptake * avoided)[:, None], max(units, 1), costs, seed)
    assert futures.spent is not None
    amount, net = futures.amount(slice(None), confidence), futures.spent[:, 0] - units * price
    lower, upper = percentiles(net, confidence).tolist()
    cost = amount.cost or 0.0
    return Saving(
        units=units,
        campaign_cost=units * price,
        failures_avoided=amount.claims,
        failures_lower=amount.lower,
        failures_upper=amount.upper,
        cost_avoided=cost,
        net_saving=cost - units * price,
        lower=lower,
        upper=upper,
        chance_it_pays=float(np.mean(net > 0)),
        break_even=cost / units,
        avoided_per_unit=futures.spent[:, 0] / units,
    )
