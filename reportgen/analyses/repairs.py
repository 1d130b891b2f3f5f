"""`repairs`: systems that are repaired and run on. How many repairs by each age, and are they coming faster?"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal

import numpy as np
from pydantic import Field
from scipy.special import betaincinv

from reportgen.analyses.forecast import analysis as forecast
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.shared.base import OnSomeMonths, Result
from reportgen.core.arrays import Floats
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.life.bounds import percentiles
from reportgen.core.life.likelihood import condense
from reportgen.core.repairs.mean_cumulative import FEWEST_SYSTEMS, MeanCumulative
from reportgen.core.repairs.power_law import PowerLaw
from reportgen.datasets.cleaned import Needs
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.population import Population
from reportgen.fleet.repair_records import RepairRecords, Replaced
from reportgen.notes import Note
from reportgen.options import OneOrMany, Time
from reportgen.publishing import NOT_PUBLISHED

_DRAWS, _CURVE_POINTS = 4000, 60
_PLAINLY = 0.01
"""The test of the power law runs unasked, so it is stricter than usual."""


class RepairsOptions(OnSomeMonths):
    """The mean number and cost of repairs by age, their trend, and the repairs to expect."""

    type: Literal["repairs"] = "repairs"
    at: Annotated[tuple[Time, ...], Field(max_length=12), OneOrMany] = ()
    """Report the repairs for each unit by these ages. Default: a few round ones."""
    horizon: Time | None = None
    """For a log: how much longer each system runs. Default: about a quarter of the longest age."""

    def needs(self) -> Needs:
        return Needs(roles=frozenset({"repairs", "cost", "mileage"}))


@dataclass(frozen=True)
class RepairsBy:
    """For each unit."""

    time: float
    mean: float
    lower: float
    upper: float
    cost: float | None
    cost_lower: float | None
    cost_upper: float | None
    watched: float
    """The units under observation at that age."""
    extrapolated: bool


@dataclass(frozen=True)
class Trend:
    """A unit has rate·t^shape repairs by the age t."""

    verdict: Literal["rising", "falling", "not_shown"]
    shape: float
    lower: float
    upper: float
    rate: float
    p_value: float
    misfit_p_value: float | None


@dataclass(frozen=True)
class ExpectedRepairs:
    """Of all units together."""

    horizon: float
    repairs: float
    lower: float
    upper: float
    cost: float | None
    first_claims: float | None = None
    """Where they come from the forecast of a claims export."""


@dataclass(frozen=True)
class Replacement:
    """`ratio` is the hazard of a part put in at a repair over that of a first part that has run as long."""

    verdict: Literal["sooner", "later", "not_shown"]
    basis: Basis
    observed: int
    expected: float
    ratio: float
    lower: float
    upper: float
    allows_for_use: bool


@dataclass(frozen=True, kw_only=True)
class RepairsResult(Result):
    units: int
    repairs: int
    observed_to: float
    at: tuple[RepairsBy, ...]
    trend: Trend | None
    expected: ExpectedRepairs | None
    replacement: Replacement | None
    mean_curve: tuple[RepairsBy, ...]
    steps: Floats = field(metadata=NOT_PUBLISHED)
    """Ages in row 0, and the mean by each in row 1."""


@dataclass(frozen=True, eq=False)
class _Estimates:
    records: RepairRecords
    number: MeanCumulative
    cost: MeanCumulative | None
    law: PowerLaw | None
    draws: tuple[Floats, Floats] | None
    confidence: float

    def by(self, age: float) -> RepairsBy:
        """Beyond the data, the power law goes on from their end."""
        seen = min(age, self.records.observed_to)

        def bounded(curve: MeanCumulative) -> Floats:
            return np.array([curve.mean(np.array([seen]))[0], *curve.bounds(seen, self.confidence)])

        number, cost = bounded(self.number), bounded(self.cost) if self.cost else None
        if age > seen:
            more = np.full(3, np.nan)
            if self.law and self.draws:
                drawn = self.law.between(self.draws, np.array([seen]), np.array([age]), np.ones(1))
                more = np.array([drawn[0], *percentiles(drawn[1:], self.confidence)])
            number = number + more
            cost = cost + more * self.cost.amounts.mean() if self.cost and cost is not None else None
        watched = float(self.records.histories.watched(np.array([age]))[0])
        costs = [None] * 3 if cost is None else cost.tolist()
        return RepairsBy(age, *number.tolist(), *costs, max(round(watched), 0), age > seen)  # type: ignore[call-arg]


def run(population: Population, options: RepairsOptions, forecast_options: ForecastOptions | None) -> RepairsResult:
    records, rng = population.repair_records(), np.random.default_rng(options.seed)
    histories, last = records.histories, records.observed_to
    if not (histories.age.size and last > 0):
        raise NotEstimableError("no_repairs", "There are no repairs.")
    law = PowerLaw(histories)
    trend = if_possible(lambda: _trend(law, options.confidence))
    estimates = _Estimates(
        records,
        MeanCumulative(histories, np.ones(histories.age.size)),
        None if histories.cost is None else MeanCumulative(histories, histories.cost),
        law if trend else None,
        law.draws(_DRAWS, rng) if trend else None,
        options.confidence,
    )
    if isinstance(population, Fleet):
        expected = if_possible(lambda: _from_forecast(population, forecast_options, options))
    else:
        expected = _from_power_law(estimates, options.horizon or _round_ages(last)[0], rng)
    ages = np.unique(np.append(histories.age[histories.age <= last], last))
    result = RepairsResult(
        units=records.units,
        repairs=histories.age.size,
        observed_to=last,
        at=tuple(map(estimates.by, options.at or _round_ages(last))),
        trend=trend,
        expected=expected,
        replacement=_replacement(records.replaced, options.confidence),
        mean_curve=tuple(
            map(estimates.by, np.unique(np.quantile(ages, np.linspace(0, 1, _CURVE_POINTS), method="nearest")).tolist())
        ),
        steps=np.array([ages, estimates.number.mean(ages)]),
        notes=(),
    )
    return replace(result, notes=(*_findings(result, options), *records.notes))


def _round_ages(last: float) -> list[float]:
    """Three to six of them, up to the longest."""
    decade = 10.0 ** math.floor(math.log10(last / 3))
    step = max(one for one in (1, 2, 5) if one * decade <= last / 3) * decade
    step = 12 if last in (36, 48, 60, 72) else 6 if last == 24 else step
    return [float(f"{step * count:.12g}") for count in range(1, int(last / step + 1e-9) + 1)][-6:]


def _trend(law: PowerLaw, confidence: float) -> Trend:
    verdict: Literal["rising", "falling", "not_shown"] = "not_shown"
    if law.p_value <= SIGNIFICANT:
        verdict = "rising" if law.shape > 1 else "falling"
    return Trend(verdict, law.shape, *law.shape_bounds(confidence), law.rate, law.p_value, law.misfit_p_value)


def _from_power_law(estimates: _Estimates, horizon: float, rng: np.random.Generator) -> ExpectedRepairs | None:
    """Every system runs on from the end of its record."""
    if not (estimates.law and estimates.draws):
        return None
    histories = estimates.records.histories
    ends, counts = condense(histories.end, histories.count, estimates.records.observed_to / 100, 300)
    means = estimates.law.between(estimates.draws, ends.clip(0), ends.clip(0) + horizon, counts).clip(max=1e15)
    lower, upper = percentiles(rng.poisson(means[1:]).astype(float), estimates.confidence).tolist()
    cost = None if histories.cost is None else float(means[0] * histories.cost.mean())
    return ExpectedRepairs(horizon, float(means[0]), lower, upper, cost)


def _from_forecast(fleet: Fleet, given: ForecastOptions | None, options: RepairsOptions) -> ExpectedRepairs:
    """So that one report has one forecast. The repeat claims are added at their share so far."""
    own = given or ForecastOptions(confidence=options.confidence, seed=options.seed)
    total, factor = forecast.run(fleet, own).total, 1 + fleet.repeat_share
    counts = (factor * one for one in (total.claims, total.lower, total.upper))
    return ExpectedRepairs(
        own.horizon, next(counts), math.floor(next(counts)), math.ceil(next(counts)), total.cost, total.claims
    )


def _replacement(bases: tuple[Replaced, ...], confidence: float) -> Replacement | None:
    """Units that fail are in harder use than most. So by age and by distance must agree, and the milder one counts."""
    usable = [one for one in bases if one.expected > 0]
    if not any(one.observed for one in usable):
        return None
    one = min(usable, key=lambda own: abs(math.log((own.observed + 0.5) / (own.expected + 0.5))))

    def bounds(level: float) -> list[float]:
        """Mid-p bounds on the ratio of two counts, nearly."""
        shares = betaincinv(one.observed + 0.5, one.firsts + 0.5, [(1 - level) / 2, (1 + level) / 2])
        return list((shares / (1 - shares) * one.firsts / one.expected).tolist())

    lower, upper = bounds(1 - SIGNIFICANT)
    sides = {own.observed > own.expected for own in usable}
    verdict: Literal["sooner", "later", "not_shown"] = "not_shown"
    if len(sides) == 1 and not lower <= 1 <= upper:
        verdict = "sooner" if lower > 1 else "later"
    lower, upper = bounds(confidence)
    return Replacement(
        verdict, one.basis, one.observed, one.expected, one.observed / one.expected, lower, upper, len(usable) > 1
    )


def _findings(result: RepairsResult, options: RepairsOptions) -> Iterator[Note]:
    trend, watched = result.trend, [one.watched >= min(FEWEST_SYSTEMS, result.units) for one in result.at]
    known = [index for index, one in enumerate(result.at) if math.isfinite(one.mean)]
    leading = known[-2:] if options.at else [index for index in known if watched[index]][-1:] or known[-1:]
    yield from (Note.finding("repairs_by_age", index=index) for index in leading)
    if trend is None:
        yield Note.warning("no_trend", "note")
    else:
        yield Note.finding(f"repairs_{trend.verdict}", "caution" if trend.verdict == "rising" else "result")
    if result.expected:
        yield Note.finding("repairs_expected")
    if trend and (trend.misfit_p_value or 1) <= _PLAINLY and not (result.expected and result.expected.first_claims):
        yield Note.warning("power_law_does_not_fit")
    if replacement := result.replacement:
        yield Note.finding(
            f"replaced_{replacement.verdict}", "caution" if replacement.verdict == "sooner" else "result"
        )
    if result.units < FEWEST_SYSTEMS or not all(watched[index] or result.at[index].extrapolated for index in leading):
        yield Note.warning("few_systems", "note" if result.units == 1 else "caution")
