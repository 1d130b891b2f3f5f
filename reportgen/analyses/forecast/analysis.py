"""`forecast`: claims and cost for each coming month, the reserve, and the forecast's own track record."""

import math
from dataclasses import dataclass, replace

import numpy as np

from reportgen.analyses.forecast.cross_check import cross_check_of
from reportgen.analyses.forecast.effects import CurveWeight, curve_of, effects_of
from reportgen.analyses.forecast.findings import forecast_doubts, forecast_findings
from reportgen.analyses.forecast.life_data import forecast_of_survivors
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.forecast.result import (
    Arrived,
    Costs,
    ForecastResult,
    LargeClaim,
    LongerWarranty,
    MarketReserve,
    PerUnit,
    Reserve,
    ReservePart,
    periods_of,
)
from reportgen.core.forecast.costs.prices import Prices
from reportgen.core.forecast.prediction import Amount, ClaimCost, Prediction, Pricing
from reportgen.core.life.bounds import percentiles
from reportgen.core.months import month_name
from reportgen.fleet.backtest import backtests, trouble_has_passed, widened
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.model.forecast import FleetForecast, Limits
from reportgen.fleet.population import Population
from reportgen.fleet.pricing import pricing_of

_HISTORY = 36
"""Months of past claims in the figure."""
_MOST_LISTED = 10


@dataclass(frozen=True, eq=False)
class Simulated:
    """A fleet's forecast, with the futures behind its intervals."""

    result: ForecastResult
    found: FleetForecast
    pricing: Pricing | None
    prediction: Prediction


def run(population: Population, options: ForecastOptions) -> ForecastResult:
    if isinstance(population, Fleet):
        return simulated(population, options).result
    return forecast_of_survivors(population.lives(None).data, options, population.claim_cost(options.cost_per_claim))


def simulated(fleet: Fleet, options: ForecastOptions) -> Simulated:
    asked = options.model_dump_json(exclude={"id", "title", "comment"})
    return fleet.once(asked, lambda: _of_fleet(fleet, options, fleet.claim_cost(options.cost_per_claim)))


def _of_fleet(fleet: Fleet, options: ForecastOptions, costs: ClaimCost | None) -> Simulated:
    found, dataset, arrivals = fleet.forecast(options.settings), fleet.dataset, fleet.arrivals
    triangle, expected = found.triangle, found.expected
    scale = 1 / fleet.claims_cover
    pricing = pricing_of(fleet, found, options.costs, scale)
    tests = tuple(backtests(fleet, options.settings, options.costs, options.confidence))
    # Today's calendar level already allows for more trouble of a kind that it has seen come and go.
    is_learnt = options.time_scales == "age" or ("wander" in found.effects and trouble_has_passed(tests))
    by_period, widened_by = widened(expected.by_period, () if is_learnt else tests, options.seed)
    prediction = Prediction.of(scale * by_period, scale * expected.survivors, pricing, options.seed)
    total, whole = (prediction.amount(periods, options.confidence) for periods in (slice(-1), slice(None)))
    priced = whole if fleet.warranty.months else total
    per_claim = costs.mean if costs else None
    if isinstance(pricing, Prices) and priced.cost is not None and priced.claims >= 1:
        per_claim = priced.cost / priced.claims
    first = max(dataset.months[0], arrivals.last_month - _HISTORY + 1, arrivals.first_month or -math.inf)
    past = np.arange(first, arrivals.last_month + 1)
    result = ForecastResult(
        model=found.model,
        shape=found.shape,
        total=total,
        cost_per_claim=per_claim,
        costs=_described(pricing, fleet) if isinstance(pricing, Prices) else None,
        claims_cover=fleet.claims_cover,
        basis=found.basis,
        basis_reason=found.basis_reason,
        distance_unit=dataset.unit,
        spread=found.spread,
        bad_months=tuple(map(month_name, triangle.months[~found.ordinary])),
        states_from=tuple(map(month_name, triangle.months[1:][np.diff(found.states) > 0])),
        reserve=_with_the_unseen(_reserve(whole, fleet, found, pricing), fleet, found, options)
        if fleet.warranty.months
        else None,
        longer_warranty=_longer_warranty(fleet, found, options, per_claim),
        periods=periods_of(
            prediction, list(map(month_name, triangle.periods)), np.arange(triangle.periods.size) + 1.0, options
        ),
        history=tuple(map(Arrived, map(month_name, past), arrivals.count(past, math.inf).astype(int).tolist())),
        this_month=arrivals.this_month,
        backtest=tests,
        widened_by=widened_by,
        effects=effects_of(found, options.confidence),
        curves=tuple(CurveWeight(name, *weights) for name, weights in found.curves.items()),
        curve=curve_of(found),
        curve_from=month_name(triangle.months[found.new_curve.row]) if found.new_curve else None,
        cross_check=cross_check_of(fleet, triangle, per_claim),
        notes=(),
    )
    notes = (*forecast_findings(result, found), *forecast_doubts(result, found, fleet, options))
    return Simulated(replace(result, notes=notes), found, pricing, prediction)


def _reserve(whole: Amount, fleet: Fleet, found: FleetForecast, pricing: Pricing | None) -> Reserve:
    expected, scale = found.expected, 1 / fleet.claims_cover

    by_part = {name: scale * claims for name, claims in expected.parts.items()}
    triangles = found.markets
    by_market = scale * (expected.chances * [one.ahead for one in triangles]).sum(axis=(1, 2))
    costs: list[float | None] = [None] * (len(by_part) + by_market.size)
    if isinstance(pricing, Prices):
        costs = [*pricing.parts.values(), *pricing.markets.tolist()]
    elif pricing:
        costs = pricing.expected(np.array([*by_part.values(), *by_market])).tolist()
    parts = dict(zip(by_part, map(ReservePart, by_part.values(), costs), strict=True))
    names = [one.name for one in fleet.markets]
    markets = tuple(map(MarketReserve, by_market.tolist(), costs[len(parts) :], names))
    return Reserve(**vars(whole), parts=parts, markets=markets if markets[1:] else ())


def _with_the_unseen(reserve: Reserve, fleet: Fleet, found: FleetForecast, options: ForecastOptions) -> Reserve:
    remaining, scale = found.triangle.ahead * np.diff(found.triangle.edges), 1 / fleet.claims_cover
    beyond = float(remaining[found.is_unseen].sum() / remaining.sum()) if reserve.claims else 0.0
    reserve = replace(reserve, beyond_data=beyond, seen_to=found.seen_to)
    if not found.if_wear_out:
        return reserve
    worn = found.if_wear_out()
    claims, pricing = scale * worn.by_period[0], pricing_of(fleet, replace(found, expected=worn), options.costs, scale)
    # The interval's own curves include wear-outs of other shapes.
    cost = max(float(pricing.expected(claims).sum()), reserve.cost_upper or 0) if pricing else None
    return replace(reserve, if_wear_out=cost, claims_if_wear_out=max(float(claims.sum()), reserve.upper))


def _described(prices: Prices, fleet: Fleet) -> Costs:
    model, repairs = prices.model, [one.repairs for one in fleet.markets if one.repairs]
    by_age, by_date = np.expm1(model.slopes).tolist()
    if not model.is_large.any():
        return Costs(by_age, by_date, prices.repeats, (), 0, 0.0)
    rows, booked, ages = (np.concatenate([getattr(one, name) for one in repairs]) for name in ("row", "booked", "age"))
    rows, booked, ages = (values[booked > 0][model.is_large] for values in (rows, booked, ages))
    times = model.factors[model.is_large] / np.median(model.factors)
    largest = np.lexsort((rows, -booked))[:_MOST_LISTED]
    listed = tuple(LargeClaim(int(rows[at]), float(booked[at]), float(ages[at]), float(times[at])) for at in largest)
    share = float(booked.sum() / sum(np.nansum(one.booked) for one in repairs))
    return Costs(by_age, by_date, prices.repeats, listed, booked.size, share)


def _longer_warranty(
    fleet: Fleet, found: FleetForecast, options: ForecastOptions, per_claim: float | None
) -> LongerWarranty | None:
    """Each market gets the longer limits, unless its own are longer still. The widest are the ones stated."""
    unit, wanted = fleet.dataset.unit, options.longer_warranty
    if not (wanted and fleet.warranty.months):
        return None

    def per_unit(limits: list[Limits]) -> PerUnit:
        shares, distance = found.share_claimed(limits), max(one or math.inf for _, one in limits)
        share, (lower, upper) = float(shares[0]), percentiles(shares[1:], options.confidence).tolist()
        months, cost = max(one for one, _ in limits), per_claim and share * per_claim
        return PerUnit(months, distance if distance < math.inf else None, share, lower, upper, cost)

    present: list[Limits] = [(one.warranty.months or 0, one.warranty.distance(unit)) for one in fleet.markets]
    longer: list[Limits] = [(wanted.months or months, wanted.distance(unit) or limit) for months, limit in present]
    if present[1:]:
        longer = [
            (max(now[0], then[0]), now[1] and max(now[1], then[1] or 0))
            for now, then in zip(present, longer, strict=True)
        ]
    for market, (_, limit), (_, further) in zip(fleet.markets, present, longer, strict=True):
        if further != limit and not (found.basis == "km" or market.mileage.for_limit):
            return None
    return LongerWarranty(
        per_unit(present), per_unit(longer), found.share_by_rival(longer) if found.share_by_rival else None
    )
