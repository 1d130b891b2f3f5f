"""`success_run`: the reliability that a test has demonstrated, and what it would take to demonstrate more."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from reportgen.analyses.shared.assumed_shape import doubts_about, nearby_shapes
from reportgen.analyses.shared.base import AnalysisOptions, LifeResult
from reportgen.analyses.shared.life_plot import life_plot
from reportgen.core.arrays import Floats
from reportgen.core.life.known_shape import demonstrated_reliability, equivalent_units, sound_at_start, units_needed
from reportgen.fleet.population import Lives
from reportgen.notes import Note
from reportgen.options import AsFraction, Shape, Time
from reportgen.publishing import NOT_PUBLISHED

_LIFE_RATIOS = (1.0, 1.5, 2.0, 3.0)


class SuccessRunOptions(AnalysisOptions):
    """The reliability demonstrated at a target life, and the units needed for a required one."""

    type: Literal["success_run"] = "success_run"
    target_life: Time
    """The life that the part must reach."""
    shape: Shape = 2.0
    """The shape b, from experience. It converts longer and shorter runs to the target life."""
    reliability: Annotated[float, Field(gt=0, le=1 - 1e-9), AsFraction] = 0.9
    """The share that must survive the target life."""


@dataclass(frozen=True)
class Plan:
    life_ratio: float
    time: float
    units: int
    """For a new test without failures."""
    more_units: int | None
    """In addition to this test. None after failures at time 0, which longer runs cannot make up for."""


@dataclass(frozen=True)
class Demonstrated:
    shape: float
    demonstrated: float
    passed: bool


@dataclass(frozen=True, kw_only=True)
class SuccessRunResult(LifeResult):
    units: int
    failures: int
    shape: float
    target_life: float
    reliability: float
    demonstrated: float
    passed: bool
    units_needed: int
    equivalent_units: float
    plans: tuple[Plan, ...]
    sensitivity: tuple[Demonstrated, ...]
    curve_time: Floats = field(metadata=NOT_PUBLISHED)
    curve_reliability: Floats = field(metadata=NOT_PUBLISHED)


def run(lives: Lives, options: SuccessRunOptions) -> SuccessRunResult:
    data, shape, target, confidence = lives.data, options.shape, options.target_life, options.confidence

    sound = sound_at_start(lives.n_units, lives.failures_at_zero, confidence)

    def demonstrated(assumed: float) -> Demonstrated:
        share = sound * demonstrated_reliability(data, assumed, target, confidence)
        return Demonstrated(assumed, share, share >= options.reliability * (1 - 1e-12))

    chosen, worth = demonstrated(shape), equivalent_units(data, shape, target)
    plans = tuple(
        Plan(
            ratio,
            ratio * target,
            units_needed(options.reliability, confidence, shape, ratio),
            units_needed(options.reliability, confidence, shape, ratio, after=data, credit=worth)
            if sound == 1
            else None,
        )
        for ratio in _LIFE_RATIOS
    )
    ratios = np.linspace(0, 2, 81)
    result = SuccessRunResult(
        **vars(chosen),
        units=data.n_units,
        failures=data.n_failures,
        target_life=target,
        reliability=options.reliability,
        units_needed=plans[0].units,
        equivalent_units=worth,
        plans=plans,
        sensitivity=tuple(map(demonstrated, nearby_shapes(shape))),
        curve_time=ratios * target,
        curve_reliability=sound * (chosen.demonstrated / sound) ** (ratios**shape),
        plot=life_plot(data),
        notes=(),
    )
    return replace(result, notes=(*_findings(result, lives), *doubts_about(shape, data)))


def _findings(result: SuccessRunResult, lives: Lives) -> Iterator[Note]:
    yield (Note.finding("demonstrated", "good") if result.passed else Note.finding("not_demonstrated", "critical"))
    yield Note.finding("units_needed")
    if lives.n_failures:
        yield Note.warning("failures_in_success_run", count=result.failures, at_zero=lives.failures_at_zero)
    if result.target_life > lives.data.last_time:
        yield Note.warning("target_not_reached", longest=lives.data.last_time)
    if len({other.passed for other in result.sensitivity}) > 1:
        yield Note.warning("verdict_depends_on_shape")
    else:
        yield Note.finding("success_sensitivity", "note")
