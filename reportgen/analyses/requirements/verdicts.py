"""One verdict on each requirement, or on each group where the job compares some."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import timedelta
from functools import partial
from typing import Literal, cast

import numpy as np

from reportgen.analyses.alerts import Alert
from reportgen.analyses.compare.analysis import CompareResult
from reportgen.analyses.compare.options import CompareOptions
from reportgen.analyses.life_stress.result import LifeStressResult
from reportgen.analyses.requirements.options import Kind, Requirement
from reportgen.analyses.requirements.shares import (
    Method,
    Share,
    by_assumed_shape,
    by_counting,
    by_own_shape,
    is_on_a_line,
    of_claims,
)
from reportgen.analyses.shared.assumed_shape import doubts_about
from reportgen.analyses.shared.base import AnalysisOptions, OnEitherBasis, Outcome
from reportgen.analyses.success_run import SuccessRunOptions
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.groups.samples import Sample
from reportgen.core.life.known_shape import sound_at_start
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.weibull import to_height
from reportgen.core.stress.profile import ProfileBounds
from reportgen.datasets.groups import AFTER, at_date, by_column
from reportgen.datasets.spec import ProductionMonths
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.population import Lives, Population
from reportgen.notes import Note
from reportgen.publishing import NOT_PUBLISHED

Verdict = Literal["met", "not_met", "not_shown"]
Settling = Literal["more_units", "longer_running", "more_data", "likely_not_met", "other_data"]
_FURTHEST = 2.0
"""Times the reach of the data. Beyond it a line's own shape proves nothing: a second mechanism may set in."""
_SAID_WITHOUT_A_SECTION = ("no_such_months", "no_mileage", "no_running_time", "needs_volumes")
"""The reasons whose texts need no analysis' result."""
_SEEN_WITH = 0.55
"""The confidence with which the plain count must agree with the line's "not met": more likely than not."""
_NEAR_SHAPES = (0.75, 1.0, 1.25)
"""Times the assumed shape. Experience with similar parts seldom knows it more closely."""
_MORE_UNITS = np.unique(np.ceil(np.geomspace(1, 5000, 120))).astype(int).tolist()


@dataclass(frozen=True, kw_only=True)
class Judged:
    """`value` and its one-sided bounds are in the terms of `limit`: a life, a reliability or a claim rate."""

    kind: Kind
    at: float
    """The percentage of a B-life, or the time."""
    limit: float
    group: str | None
    verdict: Verdict = "not_shown"
    value: float = math.nan
    lower: float = math.nan
    upper: float = math.nan
    confidence: float
    unit: str | None
    method: Method | None = None
    shape: float | None = None
    extrapolated: bool = False
    settled_by: Settling | None = "other_data"
    more_units: int | None = None
    """Each must reach the required time without a failure."""
    times_the_data: float | None = None
    """With about so many times the failures, the bound would pass the limit, if the estimate stays."""
    failed: tuple[float, float, float] = (math.nan, math.nan, math.nan)
    """The share failed by the required time, with its lower and its upper bound."""
    requirement: Requirement = field(metadata=NOT_PUBLISHED)
    grouped_by: CompareOptions | None = field(default=None, metadata=NOT_PUBLISHED)
    notes: tuple[Note, ...] = field(default=(), metadata=NOT_PUBLISHED)


def asks_the_same(requirement: Requirement, other: Alert | AnalysisOptions) -> bool:
    if isinstance(other, Alert):
        asked = (other.below or 0, other.percent / 100) if other.when == "b_life" else (0, 0)
    else:
        asked = (other.target_life, 1 - other.reliability) if isinstance(other, SuccessRunOptions) else (0, 0)
    return requirement.kind != "claim_rate" and bool(
        np.allclose((requirement.time, requirement.allowed), asked, atol=0)
    )


def requirements_of(
    stated: Sequence[Requirement], alerts: Sequence[Alert], analyses: Sequence[AnalysisOptions]
) -> list[Requirement]:
    """An alert and a success run on one B-life could give two verdicts, so that is a requirement too."""
    found = list(stated)
    for alert in (one for one in alerts if one.when == "b_life" and one.below):
        own = Requirement(b_life=alert.percent, at_least=alert.below)
        if any(asks_the_same(own, one) for one in analyses) and not any(asks_the_same(one, alert) for one in found):
            found.append(own)
    return found


def judge(
    population: Population, requirement: Requirement, outcomes: Sequence[Outcome], confidence: float
) -> Iterator[Judged]:
    analyses = [one.options for one in outcomes]
    success_run = next((one for one in analyses if asks_the_same(requirement, one)), None)
    confidence = max(requirement.confidence or (success_run.confidence if success_run else confidence), 0.55)
    stated = (one.basis for one in analyses if isinstance(one, OnEitherBasis))
    basis = requirement.basis or next(filter(None, stated), None)
    basis = None if requirement.kind == "claim_rate" else basis
    blank = Judged(
        kind=requirement.kind,
        at=requirement.b_life or requirement.time,
        limit=requirement.limit,
        group=None,
        confidence=confidence,
        unit=population.unit(basis),
        requirement=requirement,
    )
    if stress := next((one.result for one in outcomes if isinstance(one.result, LifeStressResult)), None):
        yield _at_the_stresses_in_use(blank, stress)
        return

    def judged(own: Judged) -> Judged:
        try:
            some = population.of_months(requirement.production_months)
            if requirement.kind == "claim_rate":
                # A job that asks life data for a claim rate is refused beforehand.
                cohorts = _fleet_of(cast("Fleet", some), own).cohorts
                return _settled_by_data(_decided(own, of_claims(cohorts, requirement.time, confidence)))
            lives = _lives_of(some, own, basis)
            shape = requirement.shape or _assumed_shape(success_run, analyses, lives.data)
            return judged_on_lives(own, lives, shape, can_test=some.can_be_tested_further, notes=some.notes_on_lives)
        except NotEstimableError as error:
            return replace(own, notes=(Note.warning(error.code),) * (error.code in _SAID_WITHOUT_A_SECTION))

    compared = [(one.options, one.result) for one in outcomes if isinstance(one.result, CompareResult)]
    for options, result in compared:
        assert isinstance(options, CompareOptions) and isinstance(result, CompareResult)
        yield from (judged(replace(blank, group=name, grouped_by=options)) for name in result.groups)
    if not compared:
        yield judged(blank)


def _assumed_shape(
    success_run: AnalysisOptions | None, analyses: Sequence[AnalysisOptions], data: LifeData
) -> float | None:
    """That of a success run on the same question, a line's fixed one, or with few failures any that is assumed."""
    fixed = [one for one in analyses if one.type in ("weibull", "compare")]
    assuming = [one for one in analyses if one.type in ("weibayes", "success_run")] * (not Sample(data).fit)
    return next(filter(None, (getattr(one, "shape", None) for one in (success_run, *fixed, *assuming))), None)


def _fleet_of(fleet: Fleet, own: Judged) -> Fleet:
    options = own.grouped_by
    if not (options and own.group):
        return fleet
    fleet = fleet.of_months(options.production_months)
    if options.by:
        return fleet.of_units({options.by: [own.group]})
    assert options.before_after
    month = options.before_after.replace(day=1)
    first = month if options.before_after == month else (month + timedelta(31)).replace(day=1)
    return fleet.of_months(
        ProductionMonths(first=first) if own.group == AFTER else ProductionMonths(last=month - timedelta(1))
    )


def _lives_of(population: Population, own: Judged, basis: Basis | None) -> Lives:
    """A group's own lives, not adjusted to the others'."""
    options = own.grouped_by
    if not (options and own.group):
        return population.lives(basis)
    population = population.of_months(options.production_months)
    dataset = population.dataset
    division = at_date(dataset, options.before_after) if options.before_after else by_column(dataset, options.by or "")
    if own.group not in division.conditions:
        raise NotEstimableError("no_such_months", "The group has none of these production months.")
    groups = population.groups({own.group: division.conditions[own.group]}, basis)
    return Lives(groups.samples[own.group].data, groups.failures_at_zero.get(own.group, 0))


def judged_on_lives(
    own: Judged, lives: Lives, shape: float | None, *, can_test: bool, notes: tuple[Note, ...]
) -> Judged:
    data, time, confidence = lives.data, own.requirement.time, own.confidence
    # Units that were dead on arrival use up a part of what is allowed.
    sound = sound_at_start(lives.n_units, lives.failures_at_zero, confidence)
    allowed = max(1 - (1 - own.requirement.allowed) / sound, 1e-12)
    estimate: Callable[[LifeData], Share] = partial(by_counting, time=time, confidence=confidence)
    if shape:
        estimate = partial(by_assumed_shape, time=time, allowed=allowed, confidence=confidence, shape=shape)
    elif Sample(data).fit and is_on_a_line(data):
        estimate = partial(by_own_shape, time=time, allowed=allowed, confidence=confidence)
    share = estimate(data)
    if lives.failures_at_zero:
        dead = np.array([lives.failures_at_zero / lives.n_units] * 2 + [1 - sound])
        failed, lower, upper = (1 - (1 - dead) * (1 - np.array(share.failed))).tolist()
        share = replace(share, failed=(failed, lower, upper))
    cautions = [
        one for one in (*notes, *lives.notes, *(doubts_about(shape, data) if shape else ())) if one.status != "note"
    ]
    if shape:
        near = [shape * factor for factor in _NEAR_SHAPES]
        if len({by_assumed_shape(data, time, allowed, confidence, one).failed[2] <= allowed for one in near}) > 1:
            cautions.append(Note.warning("requirement_depends_on_shape", lowest=near[0], highest=near[-1]))
    found = replace(_decided(own, share), extrapolated=time > data.horizon, notes=tuple(cautions))
    if share.method == "own_shape" and time > _FURTHEST * data.horizon:
        nearer = by_own_shape(data, _FURTHEST * data.horizon, allowed, confidence)
        return found if nearer.failed[1] > allowed else replace(found, verdict="not_shown", settled_by="longer_running")
    if (found.verdict, share.method) == ("not_met", "own_shape") and time <= data.horizon:
        # A line through lives that are nearer lognormal overstates the early failures. They must be there to count.
        is_seen = by_counting(data, time, _SEEN_WITH).failed[1] > allowed
        found = found if is_seen else replace(found, verdict="not_shown")
    if found.verdict != "not_shown" or share.failed[0] > own.requirement.allowed:
        return _settled_by_data(found)
    if not can_test:
        return replace(found, settled_by="longer_running") if time > data.horizon else _settled_by_data(found)

    def is_enough(count: int) -> bool:
        more = LifeData.joined([data, LifeData.of((), [time], suspension_counts=[count])])
        return bool((found := if_possible(lambda: estimate(more))) and found.failed[2] <= allowed)

    place = bisect_left(_MORE_UNITS, True, key=is_enough)
    if place == len(_MORE_UNITS):
        return _settled_by_data(found)
    candidates = range(_MORE_UNITS[place - 1] + 1 if place else 1, _MORE_UNITS[place] + 1)
    return replace(found, settled_by="more_units", more_units=candidates[bisect_left(candidates, True, key=is_enough)])


def _decided(own: Judged, share: Share) -> Judged:
    failed, lower, upper = share.failed
    allowed = own.requirement.allowed
    verdict: Verdict = "met" if upper <= allowed * (1 + 1e-12) else "not_met" if lower > allowed else "not_shown"
    values = {"b_life": share.life, "reliability": (1 - failed, 1 - upper, 1 - lower), "claim_rate": share.failed}[
        own.kind
    ]
    return replace(
        own,
        verdict=verdict,
        value=values[0],
        lower=values[1],
        upper=values[2],
        method=share.method,
        shape=share.shape,
        failed=share.failed,
    )


def _settled_by_data(found: Judged) -> Judged:
    """A bound's distance from the estimate shrinks with the root of the failures."""
    if found.verdict != "not_shown":
        return replace(found, settled_by=None)
    if math.isnan(found.failed[0]):
        return replace(found, settled_by="longer_running")
    failed, lower, upper, allowed = to_height([*found.failed, found.requirement.allowed]).tolist()
    is_likely = failed <= allowed
    ratio = ((upper if is_likely else lower) - failed) / (allowed - failed) if allowed != failed else math.inf
    times = math.ceil(ratio**2) if abs(ratio) < 10 else None
    return replace(found, settled_by="more_data" if is_likely else "likely_not_met", times_the_data=times)


def _at_the_stresses_in_use(own: Judged, result: LifeStressResult) -> Judged:
    bounds, row, asked = ProfileBounds(result.fit, 2 * own.confidence - 1), result.in_use, own.requirement
    lower, upper = bounds.probability(row, asked.time).tolist()
    shortest, longest = bounds.life(row, asked.allowed).tolist()
    failed, life = float(result.fit.probability(row, asked.time)), float(result.fit.life(row, asked.allowed))
    found = _decided(own, Share("life_stress", (failed, lower, upper), (life, shortest, longest)))
    found = replace(_settled_by_data(found), extrapolated=any(one.beyond for one in result.stresses))
    # A model that the data reject proves nothing.
    is_rejected = any(one.status == "critical" for one in result.notes)
    return replace(found, verdict="not_shown", settled_by="other_data") if is_rejected else found
