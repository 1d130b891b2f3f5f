"""`forecast`: claims and cost for each coming month, the reserve, and the forecast's own track record."""

import math
from dataclasses import replace

import numpy as np

from reportgen.analyses.forecast.findings import forecast_doubts, forecast_findings
from reportgen.analyses.forecast.life_data import forecast_of_survivors
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.forecast.result import (
    Arrived,
    ForecastResult,
    LongerWarranty,
    PerUnit,
    Reserve,
    ReservePart,
    periods_of,
)
from reportgen.core.forecast.prediction import ClaimCost, Prediction
from reportgen.core.life.bounds import percentiles
from reportgen.core.months import month_name
from reportgen.fleet.backtest import backtests
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.forecast_model import FleetForecast
from reportgen.fleet.population import Population

_HISTORY = 36
"""Months of past claims in the figure."""


def run(population: Population, options: ForecastOptions) -> ForecastResult:
    costs = population.claim_cost(options.cost_per_claim)
    if isinstance(population, Fleet):
        return _of_fleet(population, options, costs)
    return forecast_of_survivors(population.lives(None).data, options, costs)


def _of_fleet(fleet: Fleet, options: ForecastOptions, costs: ClaimCost | None) -> ForecastResult:
    found, dataset, arrivals = fleet.forecast(options.settings), fleet.dataset, fleet.arrivals
    triangle, expected, likelihood = found.triangle, found.expected, found.fit.likelihood
    prediction = Prediction.of(expected.by_period, expected.survivors, costs, options.seed)
    parts = {
        name: ReservePart(claims, claims * costs.mean if costs else None) for name, claims in expected.parts.items()
    }
    past = np.arange(max(dataset.months[0], arrivals.last_month - _HISTORY + 1), arrivals.last_month + 1)
    result = ForecastResult(
        model=likelihood.curve.name,
        shape=float(np.exp(expected.parameters[0, 1])) if likelihood.curve.name == "weibull" else None,
        total=prediction.amount(slice(-1), options.confidence),
        cost_per_claim=costs.mean if costs else None,
        basis=found.basis,
        basis_reason=found.basis_reason,
        distance_unit=dataset.unit,
        spread=expected.spread,
        bad_months=tuple(map(month_name, triangle.months[~likelihood.ordinary])),
        states_from=tuple(map(month_name, triangle.months[1:][np.diff(likelihood.states) > 0])),
        reserve=Reserve(**vars(prediction.amount(slice(None), options.confidence)), parts=parts)
        if fleet.warranty.months
        else None,
        longer_warranty=_longer_warranty(fleet, found, options, costs),
        periods=periods_of(
            prediction, list(map(month_name, triangle.periods)), np.arange(triangle.periods.size) + 1.0, options
        ),
        history=tuple(map(Arrived, map(month_name, past), arrivals.count(past, math.inf).astype(int).tolist())),
        this_month=arrivals.this_month,
        backtest=tuple(backtests(fleet, options.settings, options.confidence)),
        notes=(),
    )
    return replace(result, notes=(*forecast_findings(result, found), *forecast_doubts(result, found, fleet, options)))


def _longer_warranty(
    fleet: Fleet, found: FleetForecast, options: ForecastOptions, costs: ClaimCost | None
) -> LongerWarranty | None:
    dataset, present, wanted = fleet.dataset, fleet.warranty, options.longer_warranty
    if not (wanted and present.months):
        return None

    def per_unit(months: float, distance: float | None) -> PerUnit:
        shares = found.share_claimed(months, distance)
        share, (lower, upper) = float(shares[0]), percentiles(shares[1:], options.confidence).tolist()
        return PerUnit(months, distance, share, lower, upper, share * costs.mean if costs else None)

    limit, longer = present.distance(dataset.unit), wanted.distance(dataset.unit)
    knows_mileage = found.basis == "km" or fleet.mileage.for_limit
    if longer and longer != limit and not knows_mileage:
        return None
    limits = wanted.months or present.months, longer or limit
    return LongerWarranty(per_unit(present.months, limit), per_unit(*limits), found.share_claimed_by_rival(*limits))
