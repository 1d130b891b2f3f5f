"""`early_warning`: production months with more claims than earlier months lead one to expect."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal

import numpy as np
from pydantic import Field
from scipy.special import ndtri

from reportgen.analyses.base import NOT_PUBLISHED, AnalysisOptions, Limits, Result, if_possible
from reportgen.analyses.claim_outlook import ForecastOptions, bad_rows, claim_outlook
from reportgen.analyses.cohorts import Cohorts, cohorts_of
from reportgen.analyses.estimate import limits
from reportgen.analyses.month_events import states_of
from reportgen.analyses.prediction import costs_of
from reportgen.analyses.subject import Subject
from reportgen.core.bounds import percentiles
from reportgen.core.claim_model import SPREADS
from reportgen.core.clocks import AgeClock
from reportgen.core.errors import NotEstimableError
from reportgen.core.life_data import Floats, Indices
from reportgen.core.month_comparison import Months
from reportgen.core.months import first_day, month_name, month_of
from reportgen.core.surveillance import baseline_for, compare, drift, spread_weights, with_steps
from reportgen.data.claims import ClaimsDataset
from reportgen.data.nevada import NevadaDataset
from reportgen.notes import Note
from reportgen.options import AsFraction, Whole

BANDS = (1, 2, 3, 6, 9, 12, 18, 24, 36, 60)
_LOOKS = (1, 3, 6, 12, 24)
_FEWEST_MONTHS = 3
_MOST_NAMED = 3


class EarlyWarningOptions(AnalysisOptions):
    """A heat map of production month by age, and alarms for months with too many claims."""

    type: Literal["early_warning"] = "early_warning"
    false_alarm: Annotated[float, Field(ge=1e-4, le=0.3), AsFraction] = 0.05
    """The chance that a report on a stable fleet shows any alarm."""
    among: Annotated[Whole, Field(ge=1, le=10**5)] | None = None
    """The number of reports that share that chance. Default: with for_each, its values; else 1."""


@dataclass(frozen=True)
class Alarm:
    """`observed` and `expected` count up to `age`, at which the excess is clearest."""

    production_month: str
    age: float
    observed: int
    expected: float
    p_value: float
    first_raised: str
    excess_so_far: float
    excess_claims: float | None = None
    """So far and to come, until the warranty ends."""
    excess_bounds: Limits | None = None
    excess_cost: float | None = None


@dataclass(frozen=True)
class Cell:
    production_month: str
    age_from: float
    age: float
    observed: int
    expected: float
    score: float
    """The excess in standard deviations of a normal distribution."""


@dataclass(frozen=True, kw_only=True)
class EarlyWarningResult(Result):
    months_watched: int
    spread: float
    alarms: tuple[Alarm, ...]
    """The latest month first."""
    cells: tuple[Cell, ...]
    measures: tuple[tuple[str, str], ...] = field(metadata=NOT_PUBLISHED)


def run(subject: Subject, options: EarlyWarningOptions) -> EarlyWarningResult:
    cohorts = cohorts_of(subject)
    if (counts := cohorts.counts) is None:
        raise NotEstimableError("needs_volumes", "Alarms need the number of units in each month.")
    watched = counts.at_risk.any(axis=1)
    if watched.sum() < _FEWEST_MONTHS or not counts.claims.any():
        raise NotEstimableError("too_few_to_watch", "Alarms need three months in the field, and a claim.")
    ends = np.searchsorted(cohorts.ages, np.add(_LOOKS, 1e-9 if subject.exposure else 0.5), side="right")
    ends = np.unique(np.append(ends[ends > 0], cohorts.ages.size))
    looks, states = np.column_stack([0 * ends, ends]), states_of(subject.measures, cohorts.months)
    # Each month has the same share of the error rate: half for all its ages together, and half for the early ones.
    shares = (
        options.false_alarm
        / (watched.sum() * (options.among or 1))
        / np.append(np.full(ends.size - 1, 2 * (ends.size - 1)), 1 + (ends.size > 1))
    )
    # Bad months must not hide each other, by widening the spread or by raising the baseline.
    usual = watched & ~bad_rows(cohorts, np.arange(0))
    levels = with_steps(counts, states, usual)
    cells: list[Cell] = []
    alarms, clean = {}, usual.copy()
    for row in np.flatnonzero(watched).tolist():
        weights = spread_weights(counts, levels, usual & (np.arange(usual.size) != row))
        baseline = baseline_for(row, states, clean)
        cells += _cells(cohorts, row, baseline, weights)
        found = compare(counts, row, baseline, looks, weights)
        if np.any(found.p_value <= shares):
            clean[row] = False

            def fires(then: Months, row: int = row, baseline: Indices = baseline, weights: Floats = weights) -> bool:
                return bool(np.any(compare(then, row, baseline, looks, weights).p_value <= shares))

            best = int(np.argmin(found.p_value / shares))
            reach = min(ends[best] - 1, np.flatnonzero(counts.at_risk[row] >= 0.01 * counts.at_risk[row].max())[-1])
            alarms[row] = Alarm(
                month_name(cohorts.months[row]),
                cohorts.rough_age(reach),
                int(found.observed[best]),
                float(found.expected[best]),
                float(found.p_value[best]),
                month_name(_first_raised(subject, cohorts, row, fires)),
                max(float(found.observed[-1] - found.expected[-1]), 0),
            )
    result = EarlyWarningResult(
        months_watched=int(watched.sum()),
        spread=float(SPREADS[np.searchsorted(np.cumsum(spread_weights(counts, levels, usual)), 0.5)]),
        alarms=tuple(_with_outlook(subject, alarms, options))[::-1],
        cells=tuple(cells),
        measures=subject.measure_marks,
        notes=(),
    )
    rise = drift(counts, levels, usual)
    drifting = [Note.warning("level_drifts", rise=rise)] if rise and rise > 0 else []
    return replace(result, notes=(*_findings(result, calm=not drifting), *drifting))


def _cells(cohorts: Cohorts, row: int, baseline: Indices, weights: Floats) -> Iterator[Cell]:
    counts = cohorts.counts
    assert counts
    tops = np.array([*BANDS, max(BANDS[-1] + 12, np.ceil(cohorts.ages[-1]))], dtype=float)
    ends = np.searchsorted(cohorts.ages, tops + 0.03, side="right")
    starts = np.append(0, ends[:-1])
    found, bottom = compare(counts, row, baseline, np.column_stack([starts, ends]), weights), 0.0
    scores = -ndtri(found.mid_p_value.clip(1e-12, 1 - 1e-12))
    for band in np.flatnonzero(starts < ends):
        if counts.at_risk[row, starts[band] : ends[band]].max() >= 0.02 * counts.at_risk[row].max():
            observed, expected = int(found.observed[band]), float(found.expected[band])
            yield Cell(
                month_name(cohorts.months[row]), bottom, float(tops[band]), observed, expected, float(scores[band])
            )
        bottom = float(tops[band])


def _first_raised(subject: Subject, cohorts: Cohorts, row: int, fires: Callable[[Months], bool]) -> int:
    """The first month at whose end the claims then in would have raised it, with today's delays and spread."""
    counts, exposure = cohorts.counts, subject.exposure
    assert counts
    if not exposure:
        due = cohorts.months[:, None] + np.floor(cohorts.ages)
        last = int(due[counts.at_risk > 0].max())
        states = (
            (month, Months(counts.claims * (due <= month), counts.at_risk * (due <= month)))
            for month in range(cohorts.months[row], last)
        )
        return next((month for month, then in states if fires(then)), last)
    data, days = exposure.dataset, cohorts.ages.size
    first, clock = data.claims.first, AgeClock(days)
    observed = clock.reaching(
        replace(exposure.window, last_day=None).watched(data.survivors, exposure.claims_by_month.failed)
    )
    for month in range(cohorts.months[row], data.last_month + 1):
        end = int(first_day(month + 1)) - 1
        known, claims = first[data.claims.arrived[first] <= end], np.zeros(counts.claims.shape)
        np.add.at(claims, (data.claims.month[known], clock.place(exposure.ages[known])), 1)
        at_risk = np.pad(observed[:, data.cutoff - end :], ((0, 0), (0, data.cutoff - end)))[:, :days]
        if fires(Months(claims, at_risk * (counts.at_risk > 0))):
            return month
    return int(month_of(data.cutoff))


def _with_outlook(subject: Subject, alarms: dict[int, Alarm], options: EarlyWarningOptions) -> Iterator[Alarm]:
    """The job's forecast tells what is still to come."""
    dataset, found = subject.dataset, None
    settings = subject.forecast if isinstance(subject.forecast, ForecastOptions) else ForecastOptions(seed=options.seed)
    if alarms and isinstance(dataset, ClaimsDataset | NevadaDataset) and dataset.spec.warranty.months:
        found = if_possible(lambda: claim_outlook(subject, settings))
    costs = costs_of(subject, settings.cost_per_claim)
    for row, alarm in alarms.items():
        total = bounds = None
        # A month that the forecast takes as ordinary, in the first state, would seem to have had all its excess.
        if found and (
            not found.fit.likelihood.ordinary[row] or found.fit.likelihood.states[row] or found.outlook.spread
        ):
            likelihood, outlook = found.fit.likelihood, found.outlook
            # Where the level has stepped up for good, the ordinary months are those before the step.
            factors = likelihood.split(outlook.parameters[:1])[1][0]
            state = likelihood.states[row]
            before = factors[likelihood.states == state - 1][:1] if likelihood.ordinary[row] else np.empty(0)
            ordinary = outlook.if_ordinary[row] * min([1.0, *before / factors[row]])
            total = alarm.excess_so_far + max(float(outlook.to_come[row].sum() - ordinary), 0)
            bounds = limits(
                alarm.excess_so_far + (percentiles(outlook.drawn[:, row], options.confidence) - ordinary).clip(0)
            )
        counted = alarm.excess_so_far if total is None else total
        yield replace(
            alarm, excess_claims=total, excess_bounds=bounds, excess_cost=counted * costs.mean if costs else None
        )


def _findings(result: EarlyWarningResult, *, calm: bool) -> Iterator[Note]:
    for index in range(min(len(result.alarms), _MOST_NAMED)):
        yield Note.finding("alarm", "critical", index=index)
    if len(result.alarms) > _MOST_NAMED:
        yield Note.finding(
            "more_alarms", "critical", months=[one.production_month for one in result.alarms[_MOST_NAMED:]]
        )
    if not result.alarms:
        yield Note.finding("no_alarm", "good" if calm else "result")
