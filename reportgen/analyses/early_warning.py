"""`early_warning`: production months with more claims than earlier months lead one to expect."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal

import numpy as np
from pydantic import Field
from scipy.special import ndtri

from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.shared.base import AnalysisOptions, Limits, Result
from reportgen.analyses.shared.estimate import limits
from reportgen.core.arrays import Floats, Indices
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.exposure.at_risk import THINLY_OBSERVED
from reportgen.core.life.bounds import percentiles
from reportgen.core.months import month_name
from reportgen.core.surveillance.alarm_test import Excess, baseline_for, excess_over_baseline, spread_weights
from reportgen.core.surveillance.levels import drift, with_steps
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.core.surveillance.spread import SPREADS
from reportgen.datasets.cleaned import Needs
from reportgen.fleet.cohorts import Cohorts
from reportgen.fleet.fleet import Fleet
from reportgen.notes import Note
from reportgen.options import AsFraction, Whole
from reportgen.publishing import NOT_PUBLISHED

BANDS = (1, 2, 3, 6, 9, 12, 18, 24, 36, 60)
_TESTED_UP_TO = (1, 3, 6, 12, 24)
"""Ages in months. A bad batch is clearest early, before ordinary claims dilute it."""
_FEWEST_MONTHS = 3
"""Of two months that differ, either could be the odd one."""
_MOST_NAMED = 3


class EarlyWarningOptions(AnalysisOptions):
    """A heat map of production month by age, and alarms for months with too many claims."""

    type: Literal["early_warning"] = "early_warning"
    false_alarm: Annotated[float, Field(ge=1e-4, le=0.3), AsFraction] = 0.05
    """The chance that a report on a stable fleet shows any alarm."""
    among: Annotated[Whole, Field(ge=1, le=10**5)] | None = None
    """The number of reports that share that chance. Default: with for_each, its values; else 1."""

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
    cells: tuple[Cell, ...]
    measures: tuple[tuple[str, str], ...] = field(metadata=NOT_PUBLISHED)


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
    cohorts = fleet.cohorts
    if (counts := cohorts.counts) is None:
        raise NotEstimableError("needs_volumes", "Alarms need the number of units in each month.")
    watched = counts.at_risk.any(axis=1)
    if watched.sum() < _FEWEST_MONTHS or not counts.claims.any():
        raise NotEstimableError("too_few_to_watch", "Alarms need three months in the field, and a claim.")
    stretches, error_rates = _stretches(cohorts, options.false_alarm / (watched.sum() * (options.among or 1)))
    # Bad months must not hide each other, by widening the spread or by raising the baseline.
    usual = watched & ~fleet.bad_months
    levels = with_steps(counts, fleet.states, usual)
    cells: list[Cell] = []
    alarms, without_alarm = {}, usual.copy()
    for row in np.flatnonzero(watched).tolist():
        weights = spread_weights(counts, levels, usual & (np.arange(usual.size) != row))
        watch = _Watch(row, baseline_for(row, fleet.states, without_alarm), weights, stretches, error_rates)
        cells += _cells(cohorts, watch)
        if watch.fires(counts):
            without_alarm[row], alarms[row] = False, _alarm(fleet, counts, watch)
    result = EarlyWarningResult(
        months_watched=int(watched.sum()),
        spread=float(SPREADS[np.searchsorted(np.cumsum(spread_weights(counts, levels, usual)), 0.5)]),
        alarms=tuple(_with_claims_to_come(fleet, alarms, options, forecast or ForecastOptions(seed=options.seed)))[
            ::-1
        ],
        cells=tuple(cells),
        measures=fleet.measure_marks,
        notes=(),
    )
    rise = drift(counts, levels, usual)
    drifting = [Note.warning("level_drifts", rise=rise)] if rise and rise > 0 else []
    return replace(result, notes=(*_findings(result, calm=not drifting), *drifting))


def _stretches(cohorts: Cohorts, error_rate: float) -> tuple[Indices, Floats]:
    """From age 0 each, with its share of one month's error rate: half for all ages, and half among the early ones."""
    ends = cohorts.columns_up_to(_TESTED_UP_TO)
    ends = np.unique(np.append(ends[ends > 0], cohorts.ages.size))
    early = ends.size - 1
    return np.column_stack([0 * ends, ends]), error_rate / np.append(np.full(early, 2 * early), 2 if early else 1)


def _alarm(fleet: Fleet, counts: MonthCounts, watch: _Watch) -> Alarm:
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
        first_raised=month_name(next(then for then, known in fleet.counts_since(month) if watch.fires(known))),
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


def _findings(result: EarlyWarningResult, *, calm: bool) -> Iterator[Note]:
    for index in range(min(len(result.alarms), _MOST_NAMED)):
        yield Note.finding("alarm", "critical", index=index)
    if len(result.alarms) > _MOST_NAMED:
        yield Note.finding(
            "more_alarms", "critical", months=[one.production_month for one in result.alarms[_MOST_NAMED:]]
        )
    if not result.alarms:
        yield Note.finding("no_alarm", "good" if calm else "result")
