"""`compare`: whether suppliers, plants or variants differ, or whether a change has helped."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from reportgen.analyses.compare.groups import Group, described, percent_reached
from reportgen.analyses.shared.base import Limits, OnEitherBasis, Result
from reportgen.analyses.shared.life_plot import LifePlot, life_plot
from reportgen.core.error_rates import SIGNIFICANT, holm
from reportgen.core.errors import NotEstimableError
from reportgen.core.groups.likelihood_tests import Test, scale_test, shape_test
from reportgen.core.groups.samples import Sample, at_like_ages
from reportgen.core.groups.two_groups import SHARE_OF_SHAPE_TEST, TwoGroups, running_to_prove
from reportgen.core.life.life_data import LifeData
from reportgen.core.months import month_name
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.groups import AFTER, BEFORE, at_date, by_column
from reportgen.datasets.spec import Day
from reportgen.fleet.population import Groups, Population
from reportgen.notes import Note, Status
from reportgen.options import Line, Percent, Shape
from reportgen.publishing import NOT_PUBLISHED
from reportgen.tables.headers import plain

MOST_GROUPS = 12
_MOST_NAMED = 3
_OF_ANY_LINE = ("ages_as_distances", "claims_without_mileage", "distance_limit_ignored")
"""Those warnings about the whole fleet's lives that hold for groups too."""


class CompareOptions(OnEitherBasis):
    """Whether groups differ in life, by how much, and what difference the data could have shown."""

    type: Literal["compare"] = "compare"
    by: Annotated[Line, Field(min_length=1)] | None = None
    """The header of the column that names the groups."""
    before_after: Day | None = None
    """The first production month or day with the change."""
    reference: Line | None = None
    """With `by`: compare each group with this one. Default: every pair."""
    b_life: Percent | None = None
    """The B-life to compare. Default: 10, or less where the data end far short of it."""
    shape: Shape | None = None
    """Assume this shape for all groups. It is needed if none has five failures."""

    @model_validator(mode="after")
    def _names_the_groups(self) -> Self:
        if (self.by is None) == (self.before_after is None):
            raise ValueError("needs either by (a column) or before_after (a production date), and not both.")
        if self.reference and not self.by:
            raise ValueError("has a reference, which goes with by. Remove it.")
        return self

    @property
    def b_lives(self) -> tuple[float, ...]:
        return (self.b_life or 10,)

    def needs(self) -> Needs:
        """Mileages show whether one group is driven further, on either basis."""
        own = Needs(by=(self.by,)) if self.by else Needs(roles=frozenset({"produced"}))
        return own | Needs(roles=frozenset({"mileage"}))


@dataclass(frozen=True)
class Comparison:
    """`ratio` is the B-life of `group` over that of `reference`."""

    group: str
    reference: str
    verdict: Literal["better", "worse", "not_shown"]
    method: Literal["common_shape", "own_shapes", "weibayes"]
    shape: float | None
    ratio: float
    lower: float
    upper: float
    p_value: float
    """Adjusted for the number of comparisons, as the bounds are."""
    detectable: Limits
    expected_failures: float
    """Those of `group`, were it like `reference`."""
    up_to: float | None = None
    """The age to which the older group was cut back, if it was."""
    crossing: float | None = None
    more_running: float | None = None
    """For each intact unit of `group`, to show it better if none fails."""


@dataclass(frozen=True, kw_only=True)
class CompareResult(Result):
    p_value: float
    different: bool
    percent: float
    groups: Mapping[str, Group]
    comparisons: tuple[Comparison, ...]
    """The clearest first."""
    shape_test: Test | None
    scale_test: Test | None
    plot: LifePlot = field(metadata=NOT_PUBLISHED)


def run(population: Population, options: CompareOptions) -> CompareResult:
    groups, notes = _groups(population, options)
    samples = {name: one for name, one in groups.samples.items() if one.data.last_time}
    if len(samples) < 2:
        raise NotEstimableError("too_few_groups", "A comparison needs two groups that have run.")
    pairs = {
        names: TwoGroups.of(samples[names[0]], samples[names[1]], options.shape) for names in _pairs(samples, options)
    }
    usable = {names: pair for names, pair in pairs.items() if pair.is_possible}
    if not usable:
        raise NotEstimableError("too_few_to_compare", "One group needs five failures, or a shape must be assumed.")
    # Lines of different shapes can be in one order where there are data, and in the other beyond them.
    apart = [samples[name] for names, pair in usable.items() if _differ_in_shape(pair, len(usable)) for name in names]
    percent = options.b_life or percent_reached(apart or list(samples.values()), by_all=bool(apart))
    adjusted = holm([pair.p_value for pair in usable.values()])
    uncut = {names: TwoGroups(samples[names[0]], samples[names[1]], options.shape) for names in usable}
    comparisons = [
        _compared(
            {name: samples[name] for name in names},
            pair,
            uncut[names],
            p_value,
            len(usable),
            percent,
            population.end_of_warranty(options.basis),
            options,
        )
        for (names, pair), p_value in zip(usable.items(), adjusted, strict=True)
    ]
    fitted = [one for one in samples.values() if one.fit]
    fitted = at_like_ages(fitted) if fitted else []
    # A group without a shape of its own is drawn with that of its first comparison.
    shapes = {name: uncut[names].lines.shape for names in reversed(usable) for name in names}
    result = CompareResult(
        p_value=min(adjusted),
        different=min(adjusted) <= SIGNIFICANT,
        percent=percent,
        groups={
            name: replace(
                described(one, options.shape, shapes.get(name), percent, options.confidence),
                failures_at_zero=groups.failures_at_zero.get(name, 0),
            )
            for name, one in samples.items()
        },
        comparisons=tuple(sorted(comparisons, key=lambda one: (one.verdict == "not_shown", one.p_value))),
        shape_test=shape_test(fitted) if len(fitted) > 1 and not options.shape else None,
        scale_test=scale_test(fitted, options.shape) if len(fitted) > 1 else None,
        plot=life_plot(
            replace(
                LifeData.joined([one.data for one in samples.values()]),
                observed_to=max(one.data.horizon for one in samples.values()),
            )
        ),
        notes=(),
    )
    if uncompared := [name for name in groups.samples if name not in shapes]:
        notes.append(Note.warning("groups_not_compared", names=uncompared))
    if left := [list(names) for names in pairs if names not in usable and not set(names) & set(uncompared)]:
        notes.append(Note.warning("pairs_not_compared", pairs=left[:_MOST_NAMED], count=len(left)))
    notes += _doubts_about_zeros(result)
    notes += groups.notes
    notes += [note for note in population.lives(options.basis).notes if note.code in _OF_ANY_LINE]
    return replace(result, notes=(*_findings(result), *notes))


def _groups(population: Population, options: CompareOptions) -> tuple[Groups, list[Note]]:
    dataset, notes = population.dataset, []
    assert dataset.n_units is not None and dataset.n_failures is not None
    division = at_date(dataset, options.before_after) if options.before_after else by_column(dataset, options.by or "")
    if len(division.conditions) > MOST_GROUPS:
        raise NotEstimableError("too_many_groups", f"The limit is {MOST_GROUPS} groups.")
    groups = population.groups(division.conditions, options.basis)
    if division.month_left_out is not None:
        notes.append(Note.finding("month_of_change_left_out", "note", name=month_name(division.month_left_out)))
        return groups, notes
    units = max(dataset.n_units - groups.units, 0)
    if (failures := dataset.n_failures - groups.failures) or units:
        status: Status = "critical" if failures > 0.1 * dataset.n_failures else "caution"
        notes.append(Note.warning("units_without_group", status, units=units, failures=failures))
    return groups, notes


def _pairs(samples: Mapping[str, Sample], options: CompareOptions) -> list[tuple[str, str]]:
    """Each group and its reference. Unless the job says, that is the one with more failures."""
    if options.before_after:
        return [(AFTER, BEFORE)]
    if options.reference is None:
        ordered = sorted(samples, key=lambda name: -samples[name].data.n_failures)
        return [(group, reference) for reference, group in combinations(ordered, 2)]
    for reference in (name for name in samples if plain(name) == plain(options.reference)):
        return [(name, reference) for name in samples if name != reference]
    raise NotEstimableError("no_such_reference", "No group has that name.")


def _differ_in_shape(pair: TwoGroups, count: int) -> bool:
    return pair.shape_p_value is not None and pair.shape_p_value <= SHARE_OF_SHAPE_TEST * SIGNIFICANT / count


def _doubts_about_zeros(result: CompareResult) -> Iterator[Note]:
    shares = {name: one.failures_at_zero / (one.units + one.failures_at_zero) for name, one in result.groups.items()}
    if any(shares.values()):
        signs = {"better": 1, "worse": -1, "not_shown": 0}
        against = any(
            signs[one.verdict] * (shares[one.group] - shares[one.reference]) > 0 for one in result.comparisons
        )
        yield Note.warning("zeros_not_compared", "critical" if against else "caution", against=against)


def _compared(
    samples: Mapping[str, Sample],
    pair: TwoGroups,
    whole: TwoGroups,
    p_value: float,
    count: int,
    percent: float,
    limit: float,
    options: CompareOptions,
) -> Comparison:
    error_rate, confidence = SIGNIFICANT / count, 1 - (1 - options.confidence) / count
    group, reference = samples
    one, other = whole.one.fit, whole.other.fit
    shown, crossing = p_value <= SIGNIFICANT, None
    apart = shown and _differ_in_shape(pair, count)
    if apart and one and other:
        ratio, lower, upper, p_of_life = whole.ratio_at_own_shapes(percent / 100, confidence)
        reached = all(own.fit and own.fit.life(percent / 100) <= own.data.horizon for own in samples.values())
        shown = reached and p_of_life <= error_rate
        log_time = (one.shape * np.log(one.scale) - other.shape * np.log(other.scale)) / (one.shape - other.shape)
        crossing = math.exp(np.clip(log_time, -700, 700))
    else:
        ratio, (lower, upper) = math.exp(pair.log_ratio), pair.ratio_bounds(confidence)
    promising = not shown and one is None and ratio > 1
    return Comparison(
        group,
        reference,
        verdict="not_shown" if not shown else "better" if ratio > 1 else "worse",
        method="own_shapes" if apart else "common_shape" if pair.by_likelihood else "weibayes",
        shape=None if apart else pair.lines.shape,
        ratio=ratio,
        lower=lower,
        upper=upper,
        p_value=p_value,
        detectable=pair.detectable(error_rate),
        expected_failures=pair.expected,
        up_to=next(
            (own.data.horizon for own in (pair.one, pair.other) if not (apart or own in samples.values())), None
        ),
        crossing=crossing,
        more_running=running_to_prove(whole.one, whole.other, options.shape, error_rate, limit) if promising else None,
    )


def _findings(result: CompareResult) -> Iterator[Note]:
    named = [one for one in result.comparisons if one.verdict != "not_shown"][:_MOST_NAMED] or result.comparisons[:1]
    for index, one in enumerate(named):
        if one.verdict != "not_shown":
            bad_news = one.verdict == "worse" and one.group == AFTER
            status: Status = "critical" if bad_news else "good" if one.group == AFTER else "result"
            yield Note.finding("group_differs", status, index=index)
        elif one.method != "own_shapes":
            yield Note.finding("no_difference_shown", index=index)
        if one.method == "own_shapes":
            inside = one.crossing is not None and result.plot.first_failure <= one.crossing <= result.plot.last_time
            own = (result.groups[one.group], result.groups[one.reference])
            beyond = any(group.b_life and group.b_life.value > group.observed_to for group in own)
            yield Note.warning("shapes_differ", index=index, inside=inside, beyond=beyond)
    for index, one in enumerate(result.comparisons):
        few = result.groups[one.group].method == "weibayes"
        if few and one.verdict == "not_shown" and one.ratio > 1 and index < _MOST_NAMED:
            yield Note.finding("more_running" if one.more_running else "running_will_not_do", index=index)
    if any(one.method == "weibayes" for one in named):
        yield Note.warning("shape_borrowed", "note")
    for one in named:
        young, old = sorted(result.groups[name].observed_to for name in (one.group, one.reference))
        if (
            one.verdict == "better"
            and one.method != "own_shapes"
            and result.groups[one.group].observed_to == young < old / 1.5
        ):
            yield Note.warning("only_early_life_seen", "note", name=one.group, time=young)
