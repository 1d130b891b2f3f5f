"""Production months with more claims than earlier months lead one to expect, and the other two alarms beside them."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Annotated, Literal

import numpy as np
from pydantic import Field
from scipy.special import ndtri

from reportgen.analyses.early_warning.calendar import CalendarAlarm, calendar_alarms
from reportgen.analyses.forecast.options import ForecastOptions, TimeScales
from reportgen.analyses.shared.base import AnalysisOptions, Limits, Result
from reportgen.analyses.shared.estimate import limits
from reportgen.core.arrays import Floats, Indices
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.exposure.at_risk import THINLY_OBSERVED
from reportgen.core.life.bounds import percentiles
from reportgen.core.months import day_number, month_name, month_of
from reportgen.core.surveillance.alarm_test import Excess, baseline_for, excess_over_baseline, spread_weights
from reportgen.core.surveillance.levels import drift, with_steps
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.core.surveillance.spread import SPREADS
from reportgen.datasets.cleaned import Needs
from reportgen.fleet.cohorts import Cohorts
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.model.wear_out import WearOut, wear_out_setting_in
from reportgen.fleet.month_events import bad_rows
from reportgen.notes import Note, Status
from reportgen.options import AsFraction, Whole
from reportgen.publishing import NOT_PUBLISHED

BANDS = (1, 2, 3, 6, 9, 12, 18, 24, 36, 60)
_TESTED_UP_TO = (1, 3, 6, 12, 24)
"""Ages in months. A bad batch is clearest early, before ordinary claims dilute it."""
_FEWEST_MONTHS = 3
"""Of two months that differ, either could be the odd one."""
_MOST_NAMED = 3
_SHARE_OF_OTHERS = 0.1
"""Of the error rate, for the calendar and for wear-out each.

Counts are whole, so the months leave more than that unused.
"""
_NEW_FOR, _DIED_OUT = 6, 0.85
"""The months after which an alarm has been through two quarterly meetings; and the share of its excess that is in."""
_OLD_NEWS = 12
"""Months after the end of a calendar alarm."""


class EarlyWarningOptions(AnalysisOptions):
    """Alarms for production months and calendar months with too many claims, and for a wear-out that sets in."""

    type: Literal["early_warning"] = "early_warning"
    false_alarm: Annotated[float, Field(ge=1e-4, le=0.3), AsFraction] = 0.05
    """The chance that a report on a stable fleet shows any alarm."""
    among: Annotated[Whole, Field(ge=1, le=10**5)] | None = None
    """The number of reports that share that chance. Default: with for_each, its values; else 1."""
    time_scales: TimeScales = "all"
    """age: only production months are watched, each by itself, and no season is allowed for."""

    def needs(self) -> Needs:
        """An alarm's excess is forecast and priced."""
        return Needs(roles=frozenset({"mileage", "cost"}))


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
    """So far and to come, until the warranty ends, and on all units."""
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
    calendar_alarms: tuple[CalendarAlarm, ...] = ()
    wear_out: WearOut | None = None
    cells: tuple[Cell, ...]
    measures: tuple[tuple[str, str], ...] = field(metadata=NOT_PUBLISHED)

    @property
    def alarm_count(self) -> int:
        return len(self.alarms) + len(self.calendar_alarms) + bool(self.wear_out)


@dataclass(frozen=True, eq=False)
class _Watch:
    """The test of one production month."""

    row: int
    baseline: Indices
    spread_weights: Floats
    stretches: Indices
    """[stretch, 2]: the first column and one past the last. The last stretch has all ages."""
    error_rates: Floats
    """[stretch]"""

    def excess(self, counts: MonthCounts) -> Excess:
        return excess_over_baseline(counts, self.row, self.baseline, self.stretches, self.spread_weights)

    def fires(self, counts: MonthCounts) -> bool:
        return bool(np.any(self.excess(counts).p_value <= self.error_rates))


def run(fleet: Fleet, options: EarlyWarningOptions, forecast: ForecastOptions | None = None) -> EarlyWarningResult:
    on_all = options.time_scales == "all"
    cohorts = fleet.fair_cohorts if on_all else fleet.cohorts
    if (counts := cohorts.counts) is None:
        raise NotEstimableError("needs_volumes", "Alarms need the number of units in each month.")
    watched = counts.at_risk.any(axis=1)
    if watched.sum() < _FEWEST_MONTHS or not counts.claims.any():
        raise NotEstimableError("too_few_to_watch", "Alarms need three months in the field, and a claim.")
    error_rate, among = options.false_alarm / (options.among or 1), options.among or 1
    stretches, error_rates = _stretches(cohorts, error_rate / watched.sum())
    # Bad months must not hide each other, by widening the spread or by raising the baseline.
    usual = watched & ~(fleet.bad_months if on_all else bad_rows(cohorts))
    levels = with_steps(counts, fleet.states, usual, or_drift=on_all)
    cells: list[Cell] = []
    alarms, without_alarm = {}, usual.copy()
    for row in np.flatnonzero(watched).tolist():
        weights = spread_weights(counts, levels, usual & (np.arange(usual.size) != row), among if on_all else 1)
        watch = _Watch(row, baseline_for(row, fleet.states, without_alarm), weights, stretches, error_rates)
        cells += _cells(cohorts, watch)
        if watch.fires(counts):
            without_alarm[row], alarms[row] = False, _alarm(fleet, cohorts, watch)
    scales, mileages = fleet.time_scales if on_all else None, [one.mileage for one in fleet.markets]
    forecast = forecast or ForecastOptions(seed=options.seed, time_scales=options.time_scales)
    result = EarlyWarningResult(
        months_watched=int(watched.sum()),
        spread=float(SPREADS[np.searchsorted(np.cumsum(spread_weights(counts, levels, usual)), 0.5)]),
        alarms=tuple(_with_claims_to_come(fleet, alarms, options, forecast))[::-1],
        calendar_alarms=calendar_alarms(scales, _SHARE_OF_OTHERS * error_rate) if scales else (),
        wear_out=wear_out_setting_in(scales.latest, mileages, _SHARE_OF_OTHERS * error_rate) if scales else None,
        cells=tuple(cells),
        measures=fleet.measure_marks,
        notes=(),
    )
    rise = drift(counts, levels, usual)
    drifting = [_on_the_drift(fleet, rise, forecast if on_all else None)] if rise and rise > 0 else []
    found = list(_findings(result, fleet.dataset.as_of, calm=not drifting, others=bool(scales)))
    # "No alarm" is not the answer for a part that gets steadily worse.
    notes = [*found, *drifting] if result.alarm_count else [*drifting, *found]
    return replace(result, notes=(*notes, *(fleet.notes_on_calendar if on_all else ())))


def _on_the_drift(fleet: Fleet, rise: float, forecast: ForecastOptions | None) -> Note:
    """With the forecast's size, where that has one, so that a report states no two."""
    found = if_possible(lambda: fleet.forecast(forecast.settings)) if forecast else None
    if found and found.drift and found.drift > 0:
        return Note.warning("level_drifts", rise=found.drift, continued="drift" in found.effects)
    return Note.warning("level_drifts", rise=rise, continued=False)


def _stretches(cohorts: Cohorts, error_rate: float) -> tuple[Indices, Floats]:
    """From age 0 each, with its share of one month's error rate: half for all ages, and half among the early ones."""
    ends = cohorts.columns_up_to(_TESTED_UP_TO)
    ends = np.unique(np.append(ends[ends > 0], cohorts.ages.size))
    early = ends.size - 1
    return np.column_stack([0 * ends, ends]), error_rate / np.append(np.full(early, 2 * early), 2 if early else 1)


def _alarm(fleet: Fleet, cohorts: Cohorts, watch: _Watch) -> Alarm:
    counts, factors = cohorts.counts, 1 if cohorts.calendar is None else cohorts.calendar
    assert counts
    history = (
        (then, MonthCounts(one.claims, one.at_risk * factors))
        for then, one in fleet.counts_since(fleet.dataset.months[watch.row])
    )
    found, month, at_risk = watch.excess(counts), fleet.dataset.months[watch.row], counts.at_risk[watch.row]
    clearest = int(np.argmin(found.p_value / watch.error_rates))
    reached = np.flatnonzero(at_risk >= THINLY_OBSERVED * at_risk.max())[-1]
    return Alarm(
        production_month=month_name(month),
        age=fleet.cohorts.rough_age(min(watch.stretches[clearest, 1] - 1, reached)),
        observed=int(found.observed[clearest]),
        expected=float(found.expected[clearest]),
        p_value=float(found.p_value[clearest]),
        # With today's spread and baseline months.
        first_raised=month_name(next(then for then, known in history if watch.fires(known))),
        excess_so_far=max(float(found.observed[-1] - found.expected[-1]), 0),
    )


def _cells(cohorts: Cohorts, watch: _Watch) -> Iterator[Cell]:
    counts, row = cohorts.counts, watch.row
    assert counts
    tops = np.array([*BANDS, max(BANDS[-1] + 12, np.ceil(cohorts.ages[-1]))], dtype=float)
    ends = np.searchsorted(cohorts.ages, tops + 0.03, side="right")
    starts = np.append(0, ends[:-1])
    found, bottom = replace(watch, stretches=np.column_stack([starts, ends])).excess(counts), 0.0
    scores = -ndtri(found.mid_p_value.clip(1e-12, 1 - 1e-12))
    for band in np.flatnonzero(starts < ends):
        if counts.at_risk[row, starts[band] : ends[band]].max() >= 0.02 * counts.at_risk[row].max():
            observed, expected = int(found.observed[band]), float(found.expected[band])
            yield Cell(
                month_name(cohorts.months[row]), bottom, float(tops[band]), observed, expected, float(scores[band])
            )
        bottom = float(tops[band])


def _with_claims_to_come(
    fleet: Fleet, alarms: dict[int, Alarm], options: EarlyWarningOptions, forecast: ForecastOptions
) -> Iterator[Alarm]:
    found = if_possible(lambda: fleet.forecast(forecast.settings)) if alarms and fleet.warranty.months else None
    cost, cover = fleet.claim_cost(forecast.cost_per_claim), fleet.claims_cover
    for row, alarm in alarms.items():
        total = bounds = None
        if found and (ordinary := found.claims_if_ordinary(row)) is not None:
            total = alarm.excess_so_far + max(float(found.expected.to_come[row].sum() - ordinary), 0)
            to_come = percentiles(found.expected.drawn[:, row], options.confidence)
            bounds = limits(alarm.excess_so_far + (to_come - ordinary).clip(0))
        if total is not None and bounds:
            total, bounds = total / cover, limits(np.array(bounds) / cover)
        counted = alarm.excess_so_far / cover if total is None else total
        yield replace(
            alarm, excess_claims=total, excess_bounds=bounds, excess_cost=counted * cost.mean if cost else None
        )


def _urgency(alarm: Alarm, as_of: date | None) -> Status:
    """New; long known but still bringing claims; or over."""
    if as_of is None or alarm.first_raised >= month_name(int(month_of(day_number(as_of))) - _NEW_FOR):
        return "critical"
    return "result" if alarm.excess_claims and alarm.excess_so_far >= _DIED_OUT * alarm.excess_claims else "caution"


def _findings(result: EarlyWarningResult, as_of: date | None, *, calm: bool, others: bool) -> Iterator[Note]:
    if result.wear_out:
        yield Note.finding("wear_out_alarm", "critical")
    for index, alarm in enumerate(result.calendar_alarms[:_MOST_NAMED]):
        is_old = as_of is not None and alarm.last_month < month_name(int(month_of(day_number(as_of))) - _OLD_NEWS)
        yield Note.finding("calendar_alarm", "caution" if is_old else "critical", index=index)
    statuses = [_urgency(one, as_of) for one in result.alarms]
    order = sorted(range(len(statuses)), key=lambda index: ("critical", "caution", "result").index(statuses[index]))
    for index in order[:_MOST_NAMED]:
        yield Note.finding(
            "alarm",
            statuses[index],
            index=index,
            is_old=statuses[index] != "critical",
            is_over=statuses[index] == "result",
        )
    if unnamed := order[_MOST_NAMED:]:
        yield Note.finding(
            "more_alarms", statuses[unnamed[0]], months=[result.alarms[at].production_month for at in sorted(unnamed)]
        )
    if not result.alarm_count:
        yield Note.finding("no_alarm", "good" if calm else "result", others=others)
