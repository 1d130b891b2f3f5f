"""One verdict on each requirement, or on each group where the job compares some."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import timedelta
from typing import cast

from reportgen.analyses.compare.analysis import CompareResult
from reportgen.analyses.compare.options import CompareOptions
from reportgen.analyses.life_stress.result import LifeStressResult
from reportgen.analyses.requirements.asked import asks_the_same
from reportgen.analyses.requirements.judged import Judged, decided, settled_by_data
from reportgen.analyses.requirements.on_lives import judged_on_lives
from reportgen.analyses.requirements.options import Requirement
from reportgen.analyses.requirements.shares import (
    Share,
    of_claims,
)
from reportgen.analyses.shared.base import AnalysisOptions, OnEitherBasis, Outcome
from reportgen.core.errors import NotEstimableError
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.groups.samples import Sample
from reportgen.core.life.life_data import LifeData
from reportgen.core.stress.profile import ProfileBounds
from reportgen.datasets.groups import AFTER, at_date, by_column
from reportgen.datasets.spec import ProductionMonths
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.population import Lives, Population
from reportgen.notes import Note

_SAID_WITHOUT_A_SECTION = ("no_such_months", "no_mileage", "no_running_time", "needs_volumes")
"""The reasons whose texts need no analysis' result."""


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
                return settled_by_data(decided(own, of_claims(cohorts, requirement.time, confidence)))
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


def _at_the_stresses_in_use(own: Judged, result: LifeStressResult) -> Judged:
    bounds, row, asked = ProfileBounds(result.fit, 2 * own.confidence - 1), result.in_use, own.requirement
    lower, upper = bounds.probability(row, asked.time).tolist()
    shortest, longest = bounds.life(row, asked.allowed).tolist()
    failed, life = float(result.fit.probability(row, asked.time)), float(result.fit.life(row, asked.allowed))
    found = decided(own, Share("life_stress", (failed, lower, upper), (life, shortest, longest)))
    found = replace(settled_by_data(found), extrapolated=any(one.beyond for one in result.stresses))
    # A model that the data reject proves nothing.
    is_rejected = any(one.status == "critical" for one in result.notes)
    return replace(found, verdict="not_shown", settled_by="other_data") if is_rejected else found
