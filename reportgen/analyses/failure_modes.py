"""`failure_modes`: a line for each known mode, their combination, and what removing each would gain."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from reportgen.analyses.base import NOT_PUBLISHED, Limits, PredictionOptions, Result, if_possible
from reportgen.analyses.estimate import (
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
from reportgen.analyses.life_plot import LifePlot, life_plot
from reportgen.analyses.weibull_fits import require_a_slope
from reportgen.core.bounds import Lines, percentiles
from reportgen.core.competing_modes import Combination, one_mode
from reportgen.core.errors import NotEstimableError
from reportgen.core.life_data import Floats, LifeData
from reportgen.core.likelihood_bounds import conditional_bounds
from reportgen.core.mle import fit_mle
from reportgen.core.weibull import Weibull
from reportgen.data.life import LifeDataset
from reportgen.notes import Note

NO_MODE, OTHER_MODES = "(none)", "(other)"
MOST_MODES = 12
_DRAWS = 4000


class FailureModesOptions(PredictionOptions):
    """A Pareto chart, a Weibull line for each failure mode, and the gain from removing each."""

    type: Literal["failure_modes"] = "failure_modes"


@dataclass(frozen=True, eq=False)
class Estimated:
    """Modes combined, from row 0 of their lines. The other rows are draws, which `Drawn` uses."""

    lines: Combination

    def probability(self, time: ArrayLike) -> Floats:
        return np.asarray(self.lines.probability(time)[0])

    def life(self, probability: ArrayLike) -> Floats:
        return np.asarray(self.lines.life(probability)[0])


@dataclass(frozen=True, eq=False)
class Drawn:
    lines: Combination
    confidence: float

    def probability(self, time: ArrayLike) -> Floats:
        return percentiles(self.lines.probability(time)[1:], self.confidence)

    def life(self, probability: ArrayLike) -> Floats:
        return percentiles(self.lines.life(probability)[1:], self.confidence)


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
class FailureModesResult(Result):
    units: int
    failures: int
    modes: Mapping[str, Mode]
    """The most frequent first."""
    pooled: tuple[str, ...]
    """The rare modes that make up "(other)"."""
    b_life: tuple[BLife, ...]
    at: tuple[FailedBy, ...]
    end_of_data: FailedBy
    combined: Estimated = field(metadata=NOT_PUBLISHED)


def run(dataset: LifeDataset, options: FailureModesOptions) -> FailureModesResult:
    data = dataset.data
    require_a_slope(data)
    if not any(dataset.modes):
        raise NotEstimableError("no_modes", "No failure has a mode.")
    if data.has_intervals:
        raise NotEstimableError("needs_exact_times", "Failure modes need exact failure times.")
    failures, pooled = _most_frequent(dataset)
    rng, common_shape = np.random.default_rng(options.seed), fit_mle(data).shape
    modes, lines = {}, {}
    for name, own in failures.items():
        modes[name], lines[name] = _fit_mode(one_mode(data, own), data.n_failures, common_shape, options, rng)

    def predictions(chosen: list[Lines]) -> Without:
        model, bounds = Estimated(Combination(chosen)), Drawn(Combination(chosen), options.confidence)
        return Without(
            b_lives(data, options.b_life, model, bounds),
            failed_by(data, options.at, model, bounds),
            end_of_data(data, model, bounds),
        )

    for name in modes if len(modes) > 1 else ():
        modes[name] = replace(modes[name], without=predictions([lines[other] for other in modes if other != name]))
    estimates = [Lines.of(mode.model.shape, np.log(mode.model.scale)) for mode in modes.values()]
    result = FailureModesResult(
        **vars(predictions(list(lines.values()))),
        units=data.n_units,
        failures=data.n_failures,
        modes=modes,
        pooled=pooled,
        combined=Estimated(Combination(estimates)),
        plot=life_plot(data),
        notes=(),
    )
    return replace(result, notes=tuple(_findings(result, data)))


def _most_frequent(dataset: LifeDataset) -> tuple[dict[str, LifeData], tuple[str, ...]]:
    named = [(name or NO_MODE, own) for name, own in dataset.modes.items()]
    named.sort(key=lambda item: (-item[1].n_failures, item[0]))
    kept = MOST_MODES if len(named) <= MOST_MODES else MOST_MODES - 1
    groups: dict[str, list[LifeData]] = {}
    for place, (name, own) in enumerate(named):
        groups.setdefault(name if place < kept else OTHER_MODES, []).append(own)
    merged = {
        name: LifeData.of(
            np.concatenate([own.failures for own in group]),
            failure_counts=np.concatenate([own.failure_counts for own in group]),
        )
        for name, group in groups.items()
    }
    return merged, tuple(name for name, _ in named[kept:])


def _fit_mode(
    data: LifeData, all_failures: int, common_shape: float, options: FailureModesOptions, rng: np.random.Generator
) -> tuple[Mode, Lines]:
    """The mode, and its estimated line followed by draws from its confidence distribution."""
    count, plot = data.n_failures, life_plot(data)
    own = if_possible(lambda: fit_mle(data)) if data.failures.size > 1 else None
    model = own or fit_mle(data, common_shape)
    if own:
        bounds = conditional_bounds(data, own, options.confidence)
        chosen = rng.choice(len(bounds.lines.shape), _DRAWS, replace=False)
        draws = Lines.of(bounds.lines.shape[chosen], bounds.lines.log_spread[chosen])
        both = {"shape": limits(bounds.shape()), "scale": limits(bounds.scale())}
        mode = Mode("ok", count, count / all_failures, own.shape, own.scale, both, None, model, plot)
    else:
        draws = Lines.of(
            common_shape, np.log(model.scale) - np.log(rng.gamma(count + 0.5, 1 / count, _DRAWS)) / common_shape
        )
        mode = Mode("not_estimable", count, count / all_failures, None, None, None, None, model, plot)
    return mode, Lines.joined([Lines.of(model.shape, np.log(model.scale)), draws])


def _findings(result: FailureModesResult, data: LifeData) -> Iterator[Note]:
    named = {name: mode for name, mode in result.modes.items() if name not in (NO_MODE, OTHER_MODES)}
    yield Note.finding("leading_mode", name=next(iter(named or result.modes)))
    others = {name: mode.without for name, mode in named.items() if mode.without}
    index = leading_b_life(result.b_life)
    lives = {name: rest.b_life[index].value for name, rest in others.items() if rest.b_life}
    if lives and max(lives.values()) <= FAR_BEYOND * data.last_time:
        yield Note.finding("gain_in_life", name=max(lives, key=lives.__getitem__), index=index)
    elif others:
        yield Note.finding("gain_in_share", name=min(others, key=lambda name: others[name].end_of_data.probability))
    yield from prediction_findings(result.b_life, result.at, data)
    if NO_MODE in result.modes:
        yield Note.warning("failures_without_mode", count=result.modes[NO_MODE].failures)
    if unfitted := [name for name, mode in result.modes.items() if mode.shape is None]:
        yield Note.warning("modes_without_line", "note", names=unfitted)
    if result.pooled:
        yield Note.warning("modes_pooled", "note")
