"""The repairs of a log or of a claims export, put together."""

import math
from dataclasses import replace

import numpy as np

from reportgen.analyses.forecast import analysis as forecast
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.repairs.estimates import Estimates
from reportgen.analyses.repairs.findings import findings_of
from reportgen.analyses.repairs.options import RepairsOptions
from reportgen.analyses.repairs.replacement import replacement_of
from reportgen.analyses.repairs.result import ExpectedRepairs, RepairsResult
from reportgen.core.errors import if_possible
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.population import Population

_CURVE_POINTS = 60


def run(population: Population, options: RepairsOptions, forecast_options: ForecastOptions | None) -> RepairsResult:
    records = population.repair_records()
    histories, last, estimates = records.histories, records.observed_to, Estimates.of(records, options)
    if isinstance(population, Fleet):
        usual = _half_years(last) or _round_ages(last)
        expected = if_possible(lambda: _from_forecast(population, forecast_options, options))
    else:
        usual = _round_ages(last)
        expected = estimates.expected(options.horizon or usual[0])
    ages = np.unique(np.append(histories.age[histories.age <= last], last))
    result = RepairsResult(
        units=records.units,
        repairs=histories.age.size,
        observed_to=last,
        at=tuple(map(estimates.by, options.at or usual)),
        trend=estimates.trend,
        expected=expected,
        replacement=replacement_of(records.replaced, options.confidence),
        mean_curve=tuple(
            map(estimates.by, np.unique(np.quantile(ages, np.linspace(0, 1, _CURVE_POINTS), method="nearest")).tolist())
        ),
        steps=np.array([ages, *(curve.mean(ages) for curve in (estimates.number, estimates.cost) if curve)]),
        notes=(),
    )
    return replace(result, notes=(*findings_of(result, options), *records.notes))


def _half_years(last: float) -> list[float]:
    """In months. From three years on they are whole years; within the first there are none."""
    step = 12 if last >= 36 else 6
    return [float(age) for age in range(step, int(last) + 1, step)][-6:] if last >= 12 else []


def _round_ages(last: float) -> list[float]:
    """Three to six of them, up to the longest."""
    decade = 10.0 ** math.floor(math.log10(last / 3))
    step = max(one for one in (1, 2, 5) if one * decade <= last / 3) * decade
    return [float(f"{step * count:.12g}") for count in range(1, int(last / step + 1e-9) + 1)][-6:]


def _from_forecast(fleet: Fleet, given: ForecastOptions | None, options: RepairsOptions) -> ExpectedRepairs:
    """So that one report has one forecast. The repeat claims are added at their share so far."""
    own = given or ForecastOptions(confidence=options.confidence, seed=options.seed)
    total, factor = forecast.run(fleet, own).total, 1 + fleet.repeat_share
    counts = (factor * one for one in (total.claims, total.lower, total.upper))
    return ExpectedRepairs(
        own.horizon, next(counts), math.floor(next(counts)), math.ceil(next(counts)), total.cost, total.claims
    )
