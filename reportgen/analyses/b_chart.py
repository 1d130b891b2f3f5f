"""`b_chart`: the Weibull shape of each production month, and what its early and late halves hint at."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Literal, get_args

import numpy as np
from scipy.special import ndtr

from reportgen.analyses.shared.base import AnalysisOptions, Limits, Result
from reportgen.analyses.shared.estimate import limits
from reportgen.analyses.shared.life_plot import life_plot
from reportgen.analyses.shared.line_fits import Fits, require_a_slope
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.core.arrays import Floats
from reportgen.core.bends.slopes import Halves, fit_halves, halves_through, line_through, with_candidates
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.life.mle import fit_mle
from reportgen.core.life.rounded_times import spread_within_intervals
from reportgen.core.life.weibull import Weibull
from reportgen.core.months import month_name
from reportgen.datasets.isochrones.dataset import IsochroneDataset
from reportgen.fleet.fleet import Fleet
from reportgen.notes import Note
from reportgen.publishing import NOT_PUBLISHED

FEWEST_FOR_SHAPE, FEWEST_FOR_HALVES = 5, 20
_MARKED = 1.3
"""The factor by which two slopes must differ to be worth a hint."""
_UNUSUAL = 3.5
"""Without counts: how many of the months' usual deviations a month must be off."""

Hint = Literal["flattening", "steepening", "process_fault"]


class BChartOptions(AnalysisOptions):
    """The shape b of each production month, with hints at bad batches, second mechanisms and process faults."""

    type: Literal["b_chart"] = "b_chart"


@dataclass(frozen=True, eq=False)
class Drawn:
    """A month on Weibull paper, by age."""

    age: Floats
    share: Floats
    line: Weibull
    halves: Halves | None


@dataclass(frozen=True, kw_only=True)
class MonthShape:
    production_month: str
    claims: int | None
    shape: float | None = None
    lower: float | None = None
    upper: float | None = None
    scale: float | None = None
    early_shape: float | None = None
    late_shape: float | None = None
    hints: tuple[Hint, ...] = ()
    drawn: Drawn | None = field(default=None, metadata=NOT_PUBLISHED)


@dataclass(frozen=True)
class Candidates:
    """A table's line once the units that have not reached the mean mileage are allowed for. The shape stays."""

    scale: float
    age: float
    probability: float
    corrected_probability: float


@dataclass(frozen=True, kw_only=True)
class BChartResult(Result):
    method: Literal["mle", "regression"]
    shape: float
    scale: float
    scale_months: float
    scale_unit: str
    """Of every `scale`: months, or a distance where an isochrone table comes with `monthly_km`."""
    bounds: Mapping[str, Limits] | None
    candidates: Candidates | None
    months: tuple[MonthShape, ...]
    measures: tuple[tuple[str, str], ...] = field(metadata=NOT_PUBLISHED)
    """Date and label."""


def run(fleet: Fleet, options: BChartOptions) -> BChartResult:
    # A table has points to lay a line through, where the others have claims for a likelihood.
    result = _from_table(fleet.dataset) if isinstance(fleet.dataset, IsochroneDataset) else _from_claims(fleet, options)
    return replace(result, measures=fleet.measure_marks, notes=tuple(_findings(result)))


def _from_claims(fleet: Fleet, options: BChartOptions) -> BChartResult:
    line_options, together = LineOptions(type="weibull", confidence=options.confidence), fleet.lives("months").data
    require_a_slope(together)
    fits, lives = Fits(together, line_options), dict(zip(fleet.dataset.months, fleet.lives_by_month(), strict=True))
    overall = fits.small_sample() or fits.by_likelihood()
    assert overall.bounds
    # Half of the error rate goes to each kind of hint, shared among the months that could get one.
    level = SIGNIFICANT / 2 / max(1, sum(data.n_failures >= FEWEST_FOR_HALVES / 2 for data in lives.values()))
    months = []
    for month, data in lives.items():
        empty = MonthShape(production_month=month_name(month), claims=data.n_failures)
        months.append(if_possible(partial(_fitted, empty, Fits(data, line_options), overall.model, level)) or empty)
    return BChartResult(
        method="mle",
        shape=overall.model.shape,
        scale=overall.model.scale,
        scale_months=overall.model.scale,
        scale_unit="months",
        bounds={"shape": limits(overall.bounds.shape()), "scale": limits(overall.bounds.scale())},
        candidates=None,
        months=tuple(months),
        measures=(),
        notes=(),
    )


def _fitted(month: MonthShape, fits: Fits, overall: Weibull, level: float) -> MonthShape:
    data = fits.data
    if data.n_failures < FEWEST_FOR_SHAPE:
        return month
    require_a_slope(data)
    line, bounds = fits.mle, (fits.small_sample() or fits.by_likelihood()).bounds
    assert bounds
    exact = spread_within_intervals(data) if data.has_intervals else data
    halves = if_possible(lambda: fit_halves(exact)) if exact and data.n_failures >= FEWEST_FOR_HALVES else None
    hints = _bend(halves) if halves and (halves.p_value or 0) <= level else []
    if line.shape <= 1 and data.n_failures >= FEWEST_FOR_HALVES / 2:
        drop = line.loglik - fit_mle(data, max(1.0, overall.shape)).loglik
        if ndtr(-np.sqrt(2 * max(drop, 0))) <= level:
            hints.append("process_fault")
    plot = life_plot(data, fits.ranks)
    lower, upper = limits(bounds.shape())
    return replace(_with_line(month, Drawn(plot.time, plot.probability, line, halves), hints), lower=lower, upper=upper)


def _with_line(month: MonthShape, drawn: Drawn, hints: list[Hint], factor: float = 1.0) -> MonthShape:
    halves = drawn.halves
    return replace(
        month,
        shape=drawn.line.shape,
        scale=drawn.line.scale * factor,
        early_shape=halves.early.shape if halves else None,
        late_shape=halves.late.shape if halves else None,
        hints=tuple(hints),
        drawn=drawn,
    )


def _bend(halves: Halves) -> list[Hint]:
    early, late = halves.early.shape, halves.late.shape
    return ["flattening"] if early > _MARKED * late else ["steepening"] if late > _MARKED * early else []


def _from_table(table: IsochroneDataset) -> BChartResult:
    ages, factor = table.ages - table.spec.delay_months, table.spec.monthly_km or 1.0
    usable = (table.shares > 0) & (ages > 0) & table.reached
    rows = {row: (ages[used], table.shares[row, used]) for row, used in enumerate(usable) if used.sum() >= 2}
    settled = {
        row: (ages[used], table.shares[row, used])
        for row, used in enumerate(usable & table.complete)
        if used.sum() >= 2
    }
    if not rows or (overall := line_through(list((settled or rows).values()))) is None:
        raise NotEstimableError("too_few_isochrones", "A slope needs two rising values in one month.")
    halves = {row: found for row, points in rows.items() if (found := halves_through(*points))}
    settled_halves = {row: found for row, points in settled.items() if (found := halves_through(*points))}
    months = []
    for row, month in enumerate(table.months):
        claims = None if table.volumes is None else round(np.nan_to_num(table.shares[row]).max() * table.volumes[row])
        described = MonthShape(production_month=month_name(month), claims=claims)
        if row in rows and (line := line_through([rows[row]])):
            # The first point sets the early slope, so its count must carry the hint.
            counted = table.volumes is None or rows[row][1][0] * table.volumes[row] >= FEWEST_FOR_SHAPE
            # Claims that are still to come would pass for a flattening.
            judged = line_through([settled[row]]) if row in settled else None
            enough = counted and (claims is None or claims >= FEWEST_FOR_HALVES)
            hints = _table_hints(judged, settled_halves, row) if judged and enough else []
            described = _with_line(described, Drawn(*rows[row], line, halves.get(row)), hints, factor)
        months.append(described)
    corrected = line_through(
        [(age, with_candidates(share)) for age, share in (settled or rows).values()], overall.shape
    )
    assert corrected
    column = int(np.flatnonzero(usable.sum(axis=0) >= 0.4 * usable.sum(axis=0).max())[-1])
    share = np.array(table.shares[usable[:, column], column].mean())
    return BChartResult(
        method="regression",
        shape=overall.shape,
        scale=overall.scale * factor,
        scale_months=overall.scale,
        scale_unit=table.unit if table.spec.monthly_km else "months",
        bounds=None,
        candidates=Candidates(
            corrected.scale * factor, float(table.ages[column]), float(share), float(with_candidates(share))
        ),
        months=tuple(months),
        measures=(),
        notes=(),
    )


def _table_hints(line: Weibull, halves: Mapping[int, Halves], row: int) -> list[Hint]:
    """A table does not tell what chance can do, so the scatter of the other months stands in for it."""
    hints: list[Hint] = []
    if row in halves:
        bends = {other: one.late.shape - one.early.shape for other, one in halves.items()}
        others = np.array([bend for other, bend in bends.items() if other != row])
        usual = 1.4826 * np.median(np.abs(others - np.median(others))) if others.size >= 5 else 0.0
        if abs(bends[row]) > _UNUSUAL * usual:
            hints = _bend(halves[row])
    return [*hints, "process_fault"] if line.shape <= 1 else hints


def _findings(result: BChartResult) -> Iterator[Note]:
    # A month is named under its first hint only.
    hints = {
        hint: months
        for hint in get_args(Hint)
        if (months := [month.production_month for month in result.months if hint in month.hints[:1]])
    }
    for hint, months in hints.items():
        yield Note.finding(f"hint_{hint}", "caution", months=months)
    yield Note.finding("overall_shape", "note" if hints else "result")
    judged = sum(month.early_shape is not None for month in result.months)
    if not hints:
        yield Note.finding("no_hints" if judged else "no_month_judged", "note", judged=judged)
    if result.method == "mle" and (claims := sum(month.claims or 0 for month in result.months)) < FEWEST_FOR_HALVES:
        yield Note.warning("few_claims", count=claims)
    if result.candidates:
        yield Note.finding("table_candidates")
        if result.months[0].claims is None:
            yield Note.warning("hints_without_counts", "caution" if hints else "note")
