"""`compare`: whether suppliers, plants or variants differ, or whether a change has helped."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import Literal

import numpy as np

from reportgen.analyses.compare.groups import Group, described, percent_reached
from reportgen.analyses.compare.options import CompareOptions
from reportgen.analyses.compare.selection import Months, selected
from reportgen.analyses.shared.base import Limits, Result
from reportgen.analyses.shared.life_plot import LifePlot, life_plot
from reportgen.core.error_rates import SIGNIFICANT, holm
from reportgen.core.errors import NotEstimableError
from reportgen.core.groups.like_exposure import with_like_exposure
from reportgen.core.groups.likelihood_tests import Test, scale_test, shape_test
from reportgen.core.groups.samples import Sample, at_like_ages
from reportgen.core.groups.two_groups import SHARE_OF_SHAPE_TEST, TwoGroups, running_to_prove
from reportgen.core.life.life_data import LifeData
from reportgen.datasets.groups import AFTER, BEFORE
from reportgen.fleet.population import Groups, Population
from reportgen.notes import Note, Status
from reportgen.publishing import NOT_PUBLISHED
from reportgen.tables.headers import plain

_MOST_NAMED = 3
_OF_ANY_LINE = ("ages_as_distances", "claims_without_mileage", "distance_limit_ignored")
"""Those warnings about the whole fleet's lives that hold for groups too."""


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
    months: Months
    plot: LifePlot = field(metadata=NOT_PUBLISHED)


@dataclass(frozen=True, eq=False)
class _Pairs:
    samples: dict[str, Sample]
    wanted: list[tuple[str, str]]
    uncut: dict[tuple[str, str], TwoGroups]
    """Those of the pairs that can be compared, with all their data."""
    percent: float
    comparisons: list[Comparison]


def change_at(population: Population, options: CompareOptions) -> Comparison:
    """The one verdict on a change in production, for every analysis that speaks of it."""
    return _all_pairs(population, selected(population, options)[0], options).comparisons[0]


def _all_pairs(population: Population, groups: Groups, options: CompareOptions) -> _Pairs:
    samples = {name: one for name, one in groups.samples.items() if one.data.last_time}
    if groups.entered_late and len(samples) < 2:
        raise NotEstimableError("records_start_too_late", "Hardly a unit of one group was new within the records.")
    if len(samples) < 2:
        raise NotEstimableError("too_few_groups", "A comparison needs two groups that have run.")
    pairs = {
        names: TwoGroups.of(samples[names[0]], samples[names[1]], options.shape, weighed=options.baseline != "all")
        for names in _pairs(samples, options)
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
    return _Pairs(samples, list(pairs), uncut, percent, comparisons)


def run(population: Population, options: CompareOptions) -> CompareResult:
    groups, months, notes = selected(population, options)
    pairs = _all_pairs(population, groups, options)
    samples, usable, percent, comparisons = pairs.samples, pairs.uncut, pairs.percent, pairs.comparisons
    p_value = min(one.p_value for one in comparisons)
    fitted = [one for one in samples.values() if one.fit]
    fitted = at_like_ages(fitted) if fitted else []
    fitted = with_like_exposure(fitted) if fitted and options.baseline != "all" else fitted
    # A group without a shape of its own is drawn with that of its first comparison.
    shapes = {name: usable[names].lines.shape for names in reversed(usable) for name in names}
    result = CompareResult(
        p_value=p_value,
        months=months,
        different=p_value <= SIGNIFICANT,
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
    if left := [list(names) for names in pairs.wanted if names not in usable and not set(names) & set(uncompared)]:
        notes.append(Note.warning("pairs_not_compared", pairs=left[:_MOST_NAMED], count=len(left)))
    notes += _doubts_about_zeros(result)
    notes += groups.notes
    notes += [note for note in population.lives(options.basis).notes if note.code in _OF_ANY_LINE]
    return replace(result, notes=(*_findings(result), *notes))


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
            (
                own.data.horizon
                for own, uncut in zip((pair.one, pair.other), samples.values(), strict=True)
                if not apart and own.data.horizon < uncut.data.horizon
            ),
            None,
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
