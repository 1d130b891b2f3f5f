"""`isochrones`: the share of units with a claim by each age, over the production month."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from reportgen.analyses.compare.analysis import change_at
from reportgen.analyses.compare.options import Baseline, CompareOptions
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.shared.base import AnalysisOptions, Result
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.life.binomial import binomial_bounds
from reportgen.core.months import month_name
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.isochrones.spec import Values
from reportgen.fleet.cohorts import COMPLETE, Cohorts
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.month_events import Change, Peak, effects, peaks, steps
from reportgen.notes import Note, Status
from reportgen.options import AnyCase, Months, OneOrMany

MOST_LINES = 7
_DRAWN_FROM = 0.2
"""The share of a month's units that must have been observed to an age for an estimate."""
_MOST_PEAKS = 3
_STATUS: dict[str, Status] = {"better": "good", "worse": "critical"}


class IsochronesOptions(AnalysisOptions):
    """The share of units with a claim by each age, over the production month."""

    type: Literal["isochrones"] = "isochrones"
    ages: Annotated[tuple[Annotated[Months, Field(gt=0)], ...], Field(max_length=MOST_LINES), OneOrMany] = ()
    """In months. Default: 3, 6, 12, 24 and 36, or the columns of an isochrone table."""
    values: Annotated[Values, AnyCase] | None = None
    """How the report shows shares: percent, ppm or per_1000."""
    baseline: Baseline = "comparable"
    """all: judge a measure against all months since the one before, by the complete points, with no season."""

    def needs(self) -> Needs:
        return Needs(roles=frozenset({"cost"}))


@dataclass(frozen=True)
class Share:
    age: float
    probability: float
    lower: float | None
    upper: float | None
    cost_per_unit: float | None


@dataclass(frozen=True)
class IsochronePoint:
    production_month: str
    age: float
    probability: float
    lower: float | None
    upper: float | None
    complete: bool
    cost_per_unit: float | None


@dataclass(frozen=True)
class Level(Share):
    """Of all months that are complete at this age."""

    months: int


@dataclass(frozen=True)
class Continued:
    production_month: str
    age: float
    probability: float


@dataclass(frozen=True)
class Volume:
    production_month: str
    units: int | None
    claims: int | None


@dataclass(frozen=True, kw_only=True)
class IsochronesResult(Result):
    shown_as: Values
    ages: tuple[float, ...]
    lead_age: float
    """The one that findings speak of."""
    levels: tuple[Level, ...]
    peaks: tuple[Peak, ...]
    measures: tuple[Change, ...]
    steps: tuple[Change, ...]
    months: tuple[Volume, ...]
    points: tuple[IsochronePoint, ...]
    forecast: tuple[Continued, ...]
    """With a forecast in the job: where the points that are not complete are expected to end."""


def run(
    fleet: Fleet,
    options: IsochronesOptions,
    forecast: ForecastOptions | None = None,
    comparisons: Sequence[CompareOptions] = (),
) -> IsochronesResult:
    cohorts, confidence = fleet.cohorts, options.confidence
    found = {age: fleet.isochrone_at(age) for age in sorted(options.ages or fleet.usual_ages(MOST_LINES))}
    columns, missing = dict(filter(None, found.values())), [age for age in found if not found[age]]
    drawn = {age: column for age, column in columns.items() if np.any(cohorts.observed[:, column] >= _DRAWN_FROM)}
    if not drawn:
        raise NotEstimableError("too_young", "No production month has reached any of the ages.")
    points = tuple(
        IsochronePoint(
            production_month=month_name(cohorts.months[row]),
            complete=bool(cohorts.observed[row, column] >= COMPLETE),
            **vars(_share(cohorts, [row], age, column, confidence)),
        )
        for age, column in drawn.items()
        for row in np.flatnonzero(cohorts.observed[:, column] >= _DRAWN_FROM).tolist()
    )
    levels = tuple(
        Level(**vars(_share(cohorts, rows, age, column, confidence)), months=len(rows))
        for age, column in drawn.items()
        if (rows := np.flatnonzero(cohorts.observed[:, column] >= COMPLETE).tolist())
    )
    # With several markets, the findings speak of an age that all of them cover.
    shortest = min(one.warranty.months or np.inf for one in fleet.markets) if fleet.markets[1:] else np.inf
    ripe = [one.age for one in levels if one.months >= 0.4 * cohorts.months.size and one.age <= shortest]
    lead = max(ripe, default=min(drawn))
    compared = cohorts if options.baseline == "all" else fleet.fair_cohorts
    bad = peaks(compared, list(drawn.values()), confidence)
    values = options.values or fleet.shares_shown_as
    result = IsochronesResult(
        shown_as="percent" if values == "fraction" else values,
        ages=tuple(drawn),
        lead_age=lead,
        levels=levels,
        peaks=tuple(bad.values()),
        measures=_measures(fleet, list(bad), options, comparisons),
        steps=tuple(steps(compared, fleet.measures, list(bad), confidence)),
        months=_volumes(cohorts),
        points=points,
        forecast=tuple(_continued(fleet, forecast, drawn)),
        notes=(),
    )
    unreached = sorted({*missing, *(columns.keys() - drawn.keys())}) if options.ages else []
    return replace(
        result,
        notes=(
            *_findings(result, unreached),
            *_markets_left(fleet, result.ages),
            *(() if compared is cohorts else fleet.notes_on_calendar),
        ),
    )


def _measures(
    fleet: Fleet, peak_rows: list[int], options: IsochronesOptions, comparisons: Sequence[CompareOptions]
) -> tuple[Change, ...]:
    """Each has the verdict of `compare`, with the job's own settings for that date if it has any."""
    if options.baseline == "all":
        return tuple(effects(fleet.cohorts, fleet.measures, peak_rows, options.confidence, None))

    def judged(change: Change) -> Change:
        day = date.fromisoformat(change.date)
        stated = (one for one in comparisons if one.before_after == day and not one.production_months)
        settings = next(stated, CompareOptions(before_after=day, confidence=options.confidence))
        found = if_possible(partial(change_at, fleet, settings))
        if found is None or found.verdict == change.verdict:
            return change
        if found.verdict == "not_shown":
            return change if change.verdict == "too_early" else replace(change, verdict="not_shown")
        # The complete points alone do not show it. At a common shape b, the claim rate goes with life to the power −b.
        with np.errstate(divide="ignore", over="ignore"):
            ratio, lower, upper = (np.array([found.ratio, found.upper, found.lower]) ** -(found.shape or 0)).tolist()
        return replace(
            change, verdict=found.verdict, **({"ratio": ratio, "lower": lower, "upper": upper} if found.shape else {})
        )

    return tuple(
        map(judged, effects(fleet.fair_cohorts, fleet.measures, peak_rows, options.confidence, fleet.bad_months))
    )


def _share(cohorts: Cohorts, rows: list[int], age: float, column: int, confidence: float) -> Share:
    """Clopper and Pearson's bounds, with the units observed to that age as the sample."""
    weights = None if cohorts.units is None or not cohorts.units[rows].any() else cohorts.units[rows]
    share = float(np.average(cohorts.failed[rows, column], weights=weights))
    cost = None if cohorts.cost is None else float(np.average(cohorts.cost[rows, column], weights=weights))
    if weights is None:
        return Share(age, share, None, None, cost)
    covered = 1 if cohorts.coverage is None else cohorts.coverage[rows, column]
    size, tail = float((weights * covered * cohorts.observed[rows, column]).sum()), (1 - confidence) / 2
    count = share * size
    lower, upper = binomial_bounds(count, size, tail)
    return Share(age, share, lower, upper, cost)


def _continued(fleet: Fleet, forecast: ForecastOptions | None, drawn: dict[float, int]) -> Iterator[Continued]:
    cohorts, found = fleet.cohorts, if_possible(lambda: fleet.forecast(forecast.settings)) if forecast else None
    if found is None or cohorts.units is None:
        return
    triangle = found.triangle
    claims = triangle.claims + found.expected.to_come
    coverage = np.ones(cohorts.observed.shape) if cohorts.coverage is None else cohorts.coverage
    if cohorts.coverage is not None:
        covered = coverage[:, (cohorts.columns_up_to(triangle.middles) - 1).clip(0)]
        # The units that will ever be seen at each age, less those still to leave the fleet.
        ever = np.minimum(covered * cohorts.units[:, None], (triangle.past + triangle.ahead)[: triangle.built])
        claims = claims[: triangle.built] * cohorts.units[:, None] / np.maximum(ever, 1)
    totals = np.pad(np.cumsum(claims, axis=1), ((0, 0), (1, 0)))
    for age, column in drawn.items():
        for row in np.flatnonzero((cohorts.observed[:, column] < COMPLETE) & (cohorts.units * coverage[:, column] > 0)):
            if age <= triangle.edges[-1]:
                share = float(np.interp(age, triangle.edges, totals[row]) / cohorts.units[row])
                yield Continued(month_name(cohorts.months[row]), age, share)


def _volumes(cohorts: Cohorts) -> tuple[Volume, ...]:
    return tuple(
        Volume(
            month_name(month),
            None if cohorts.units is None else round(float(cohorts.units[row])),
            int(cohorts.counts.claims[row].sum()) if cohorts.counts and cohorts.is_counted else None,
        )
        for row, month in enumerate(cohorts.months)
    )


def _findings(result: IsochronesResult, unreached: list[float]) -> Iterator[Note]:
    counted = result.months[0].units is not None
    lead = next((index for index, level in enumerate(result.levels) if level.age == result.lead_age), None)
    events = [Note.finding("month_stands_out", "critical", index=index) for index in range(len(result.peaks))]
    events = events[:_MOST_PEAKS]
    for index, change in enumerate(result.steps):
        events.append(Note.finding("level_step", _STATUS[change.verdict], index=index))
    for index, change in enumerate(result.measures if counted else ()):
        events.append(Note.finding(f"measure_{change.verdict}", _STATUS.get(change.verdict, "result"), index=index))
    # Later findings are less likely to reach page one, so events come before the level.
    yield from events
    yield Note.warning("no_complete_point") if lead is None else Note.finding("claim_level", index=lead)
    if len(result.peaks) > _MOST_PEAKS:
        yield Note.finding("more_months_stand_out", "caution", first=_MOST_PEAKS)
    if counted and not (result.peaks or result.steps):
        yield Note.finding("no_month_stands_out", "note")
    if not counted:
        at_lead = [point for point in result.points if point.age == result.lead_age]
        highest = max(at_lead, key=lambda point: point.probability)
        yield Note.finding("highest_month", name=highest.production_month, share=highest.probability)
        yield Note.warning("no_volumes", "note")
    if unreached:
        yield Note.warning("ages_not_reached", "note", ages=unreached)


def _markets_left(fleet: Fleet, ages: tuple[float, ...]) -> Iterator[Note]:
    """Beyond the shortest warranty, a line is of the other markets alone."""
    shortest = min(one.warranty.months or np.inf for one in fleet.markets)
    if ages[-1] > shortest:
        longer = [one.name for one in fleet.markets if (one.warranty.months or np.inf) > shortest]
        status: Status = "caution" if ages[0] > shortest else "note"
        yield from [Note.warning("older_ages_of_some_markets", status, age=shortest, names=longer[:6])] * bool(longer)
