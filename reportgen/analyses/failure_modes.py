"""`failure_modes`: a line for each known mode, their combination, and what removing each would gain."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from reportgen.analyses.shared.base import LifeResult, Limits, OnEitherBasis, PredictionOptions
from reportgen.analyses.shared.estimate import (
    FAR_BEYOND,
    BLife,
    FailedBy,
    b_lives,
    end_of_data,
    failed_by,
    leading_b_life,
    limits,
    prediction_findings,
)
from reportgen.analyses.shared.life_plot import LifePlot, life_plot
from reportgen.analyses.shared.line_fits import require_a_slope
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.exposure.exposure_bounds import CurveBounds, allowing_for_exposure
from reportgen.core.life.bounds import Bounds, DeltaBounds, PredictionBounds
from reportgen.core.life.competing_modes import Combination, CombinedBounds, one_mode
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood_bounds import conditional_bounds, fisher_bounds, likelihood_ratio_bounds
from reportgen.core.life.mle import fit_mle
from reportgen.core.life.weibull import Weibull
from reportgen.datasets.cleaned import Needs
from reportgen.fleet.population import Lives
from reportgen.notes import Note
from reportgen.publishing import NOT_PUBLISHED

NO_MODE, OTHER_MODES = "(none)", "(other)"
MOST_MODES = 12


class FailureModesOptions(OnEitherBasis, PredictionOptions):
    """A Pareto chart, a Weibull line for each failure mode, and the gain from removing each."""

    type: Literal["failure_modes"] = "failure_modes"

    def needs(self) -> Needs:
        return super().needs() | Needs(roles=frozenset({"mode"}))


@dataclass(frozen=True)
class Without:
    """The other modes together."""

    b_life: tuple[BLife, ...]
    at: tuple[FailedBy, ...]
    end_of_data: FailedBy


@dataclass(frozen=True)
class Mode:
    """A mode with too few failures has no shape of its own. In the combination it takes that of all failures."""

    status: Literal["ok", "not_estimable"]
    failures: int
    share: float
    shape: float | None
    scale: float | None
    bounds: Mapping[str, Limits] | None
    without: Without | None
    model: Weibull = field(metadata=NOT_PUBLISHED)
    plot: LifePlot = field(metadata=NOT_PUBLISHED)


@dataclass(frozen=True, kw_only=True)
class FailureModesResult(LifeResult):
    units: int
    failures: int
    modes: Mapping[str, Mode]
    """The most frequent first."""
    pooled: tuple[str, ...]
    """The rare modes that make up "(other)"."""
    b_life: tuple[BLife, ...]
    at: tuple[FailedBy, ...]
    end_of_data: FailedBy
    combined: Combination = field(metadata=NOT_PUBLISHED)


@dataclass(frozen=True)
class _Line:
    data: LifeData
    model: Weibull
    errors: DeltaBounds
    bounds: Bounds | None
    refitted: list[Weibull]
    """To each alternative of an estimated exposure."""


def run(lives: Lives, options: FailureModesOptions) -> FailureModesResult:
    data = lives.data
    require_a_slope(data)
    if not any(lives.modes):
        raise NotEstimableError("no_modes", "No failure has a mode.")
    failures, pooled = _most_frequent(lives)
    common_shape = fit_mle(data).shape
    lines = {name: _fit_mode(one_mode(data, own), common_shape, options.confidence) for name, own in failures.items()}

    def predictions(chosen: list[_Line]) -> Without:
        model = Combination([line.model for line in chosen])
        bounds: PredictionBounds = CombinedBounds(model, [line.errors for line in chosen], options.confidence)
        if len(chosen) == 1 and chosen[0].bounds:
            bounds = chosen[0].bounds
        elif data.alternatives:
            others = map(Combination, zip(*(line.refitted for line in chosen), strict=True))
            bounds = CurveBounds(bounds, [model, *others], options.confidence)
        return Without(
            b_lives(data, options.b_life, model, bounds),
            failed_by(data, options.at, model, bounds),
            end_of_data(data, model, bounds),
        )

    modes = {}
    for name, line in lines.items():
        others = [other for other in lines.values() if other is not line]
        modes[name] = _described(line, data.n_failures, predictions(others) if others else None)
    result = FailureModesResult(
        **vars(predictions(list(lines.values()))),
        units=data.n_units,
        failures=data.n_failures,
        modes=modes,
        pooled=pooled,
        combined=Combination([line.model for line in lines.values()]),
        plot=life_plot(data),
        notes=(),
    )
    return replace(result, notes=tuple(_findings(result, data)))


def _most_frequent(lives: Lives) -> tuple[dict[str, LifeData], tuple[str, ...]]:
    named = [(name or NO_MODE, own) for name, own in lives.modes.items()]
    named.sort(key=lambda item: (-item[1].n_failures, item[0]))
    kept = MOST_MODES if len(named) <= MOST_MODES else MOST_MODES - 1
    groups: dict[str, list[LifeData]] = {}
    for place, (name, own) in enumerate(named):
        groups.setdefault(name if place < kept else OTHER_MODES, []).append(own)
    merged = {name: LifeData.joined(group) for name, group in groups.items()}
    return merged, tuple(name for name, _ in named[kept:])


def _fit_mode(data: LifeData, common_shape: float, confidence: float) -> _Line:
    """The shape of all failures stands in only where the mode's own likelihood has no maximum, or one failure."""
    own = if_possible(lambda: fit_mle(data)) if data.n_failures > 1 else None
    errors = if_possible(lambda: fisher_bounds(data, own, confidence)) if own else None
    if not (own and errors):
        model = fit_mle(data, common_shape)
        others: list[Weibull] = [fit_mle(other, common_shape) for other in data.alternatives]
        return _Line(data, model, fisher_bounds(data, model, confidence, fixed_shape=True), None, others)
    is_plain = not (data.has_intervals or data.has_late_entry)
    known = (conditional_bounds if is_plain else likelihood_ratio_bounds)(data, own, confidence)
    others = [fit_mle(other) for other in data.alternatives]
    return _Line(data, own, errors, allowing_for_exposure(known, own, others, confidence), others)


def _described(line: _Line, all_failures: int, without: Without | None) -> Mode:
    count, model, plot = line.data.n_failures, line.model, life_plot(line.data)
    if line.bounds is None:
        return Mode("not_estimable", count, count / all_failures, None, None, None, without, model, plot)
    both = {"shape": limits(line.bounds.shape()), "scale": limits(line.bounds.scale())}
    return Mode("ok", count, count / all_failures, model.shape, model.scale, both, without, model, plot)


def _findings(result: FailureModesResult, data: LifeData) -> Iterator[Note]:
    named = {name: mode for name, mode in result.modes.items() if name not in (NO_MODE, OTHER_MODES)}
    yield Note.finding("leading_mode", name=next(iter(named or result.modes)))
    others = {name: mode.without for name, mode in named.items() if mode.without}
    index = leading_b_life(result.b_life)
    lives = {name: rest.b_life[index].value for name, rest in others.items() if rest.b_life}
    if lives and max(lives.values()) <= FAR_BEYOND * data.horizon:
        best, *rest = sorted(lives, key=lambda name: -lives[name])
        close = [name for name in rest[:1] if lives[name] >= others[best].b_life[index].lower]
        yield Note.finding("gain_in_life", name=best, index=index, close=close)
    elif others:
        best, *rest = sorted(others, key=lambda name: others[name].end_of_data.probability)
        close = [name for name in rest[:1] if others[name].end_of_data.probability <= others[best].end_of_data.upper]
        yield Note.finding("gain_in_share", name=best, close=close)
    yield from prediction_findings(result.b_life, result.at, data)
    if NO_MODE in result.modes:
        yield Note.warning("failures_without_mode", count=result.modes[NO_MODE].failures)
    if unfitted := [name for name, mode in result.modes.items() if mode.shape is None]:
        weighty = any(result.modes[name].failures > 1 for name in unfitted)
        yield Note.warning("modes_without_line", "caution" if weighty else "note", names=unfitted)
    if result.pooled:
        yield Note.warning("modes_pooled", "note")
