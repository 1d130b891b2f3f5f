"""What the production months and the calendar do to a fleet's hazard, found once for all analyses.

Bad months and steps would distort a season, and a season looks like bad months and steps. So they are looked for,
the effects are fitted without them, and where the calendar matters they are looked for again. Last, the later
production months may turn out to have a curve of their own.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.effects.cells import Cells
from reportgen.core.effects.curve_change import first_with_another_curve
from reportgen.core.effects.fit import EffectsFit, fit_effects
from reportgen.core.effects.kinds import Effect, Kind, effects_of
from reportgen.core.effects.strengths import Strengths, strengths_of
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.forecast.triangle_cells import cells_of
from reportgen.core.surveillance.levels import with_steps
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.datasets.field_spec import Measure
from reportgen.fleet.cohorts import Cohorts
from reportgen.fleet.model.forecast import FEWEST_CLAIMS, check_size
from reportgen.fleet.month_events import bad_rows, states_of, with_runs

OF_THE_CALENDAR: tuple[Kind, ...] = ("season", "wander", "jolts", "unreported")
_FEWEST_IN_BAD_MONTH = 3
"""A month that the job names needs some claims to carry a curve of its own."""
_CONFIRMING = 0.02
"""The months after a young bad one have too few claims to tell more."""


@dataclass(frozen=True, eq=False)
class TimeScales:
    markets: tuple[ExposureTriangle, ...]
    limits: tuple[float | None, ...]
    """[market]: its warranty in months."""
    cohorts: Cohorts
    """Their units at risk count by the calendar's factors."""
    ordinary: Flags
    """[month], with the planned ones."""
    cells: Cells
    effects: tuple[Effect, ...]
    strengths: Strengths
    split: "Split | None" = None

    @property
    def latest(self) -> "TimeScales":
        """Of the months that have today's curve."""
        return self.split.since if self.split else self

    @cached_property
    def fit(self) -> EffectsFit:
        """With the effects that the data show."""
        return fit_effects(self.cells, self.effects, self.strengths.shown)

    def shows(self, *kinds: Kind) -> bool:
        return any(own for one, own in zip(self.effects, self.strengths.shown, strict=True) if one.kind in kinds)

    @cached_property
    def calendar(self) -> Floats:
        """[calendar]: the factor of each month of repair, with a mean of 1 over the claims so far."""
        factors = np.exp(self.fit.of_kind(*OF_THE_CALENDAR)[self.cells.calendar_months])
        expected = self.fit.margins.month_by_calendar.sum(axis=0)
        return np.asarray(factors * (expected / factors).sum() / expected.sum())

    @property
    def expected_by_calendar(self) -> Floats:
        """[calendar]: the claims of the ordinary months, if the calendar had only its seasons."""
        level = np.exp(self.fit.of_kind("wander", "jolts")[self.cells.calendar_months])
        return np.asarray(self.fit.margins.month_by_calendar.sum(axis=0) / level)

    def factors_at(self, ages: Floats, calendar: Floats) -> Floats:
        """[month built, age]: the mean of `calendar` among the units that have been at risk at these ages."""
        first, at_risk = self.markets[0], np.array([one.at_risk for one in self.markets]) + 1e-12
        each = [one.calendar.factors_so_far(calendar) for one in self.markets]
        by_bin = np.average(each, axis=0, weights=at_risk)[: first.built]
        return np.asarray(by_bin[:, (np.searchsorted(first.edges, ages - 1e-9) - 1).clip(0, first.middles.size - 1)])


@dataclass(frozen=True, eq=False)
class Split:
    """The production months from `row` on have a curve of their own."""

    row: int
    before: TimeScales
    since: TimeScales


def time_scales_of(
    markets: tuple[ExposureTriangle, ...],
    limits: tuple[float | None, ...],
    cohorts: Cohorts,
    measures: Sequence[Measure],
    named_bad: Sequence[int] = (),
) -> TimeScales:
    check_size(triangle := ExposureTriangle.pooled(markets))
    months, built = triangle.months, triangle.built
    by_measures = states_of(measures, months)

    def events(own: Cohorts) -> tuple[Flags, Indices]:
        """The ordinary months, and those in which the level seems to step."""
        assert own.counts
        ordinary = ~months_apart(triangle, own, named_bad)
        by_steps = with_steps(own.counts, by_measures[:built], ordinary, or_drift=True) - by_measures[:built]
        return np.pad(ordinary, (0, months.size - built), constant_values=True), months[1:built][np.diff(by_steps) > 0]

    starts = months[1:][np.diff(by_measures) > 0]

    def fitted(own: Cohorts, ordinary: Flags, steps: Indices, kept: Flags | None = None) -> TimeScales:
        parts = markets if kept is None else tuple(one.only(kept) for one in markets)
        cells, inside = cells_of(parts, limits, ordinary), months[1:] if kept is None else months[kept][1:]
        changes = (one[np.isin(one, inside)] for one in (starts, steps))
        effects = effects_of(cells, months, *changes, last_seen=triangle.calendar.last_seen)
        return TimeScales(parts, limits, own, ordinary, cells, effects, strengths_of(cells, effects))

    def in_the_calendar(found: TimeScales) -> Cohorts:
        assert cohorts.counts
        factors = found.factors_at(cohorts.ages, found.calendar)
        counts = MonthCounts(cohorts.counts.claims, cohorts.counts.at_risk * factors)
        return with_runs(replace(cohorts, counts=counts, calendar=factors))

    ordinary, steps = first = events(as_counted := with_runs(cohorts))
    found = fitted(as_counted, ordinary, steps)
    if found.shows(*OF_THE_CALENDAR):
        ordinary, steps = again = events(adjusted := in_the_calendar(found))
        is_same = all(map(np.array_equal, first, again))
        found = replace(found, cohorts=adjusted) if is_same else fitted(adjusted, *again)

    claims, known = np.hstack([one.claims for one in markets]), np.flatnonzero(np.isin(months, [*starts, *steps]))
    row = first_with_another_curve(found.cells, claims, found.fit.of_kind("season"), known)
    if row is None:
        return found
    is_later = np.arange(months.size) >= row
    split = Split(row, *(fitted(found.cohorts, ordinary, steps, kept) for kept in (~is_later, is_later)))
    # With one curve for all, the calendar's level has only made up for the other.
    shown = found.strengths.shown * [
        one.kind not in ("wander", "jolts") or split.before.shows(one.kind) for one in found.effects
    ]
    found = replace(found, strengths=replace(found.strengths, shown=shown), split=split)
    return replace(found, cohorts=in_the_calendar(found) if found.shows(*OF_THE_CALENDAR) else as_counted)


def months_apart(triangle: ExposureTriangle, cohorts: Cohorts, named: Sequence[int]) -> Flags:
    """Of the months built: those that stand out, and those that the job names. None, if too few claims are left."""
    assert cohorts.counts
    usable = np.isin(cohorts.months, named) & (cohorts.counts.claims.sum(axis=1) >= _FEWEST_IN_BAD_MONTH)
    bad = (bad_rows(cohorts, _CONFIRMING) | usable) & triangle.at_risk[: triangle.built].any(axis=1)
    return np.asarray(bad & (triangle.claims[: triangle.built][~bad].sum() >= FEWEST_CLAIMS))
