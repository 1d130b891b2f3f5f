"""`weibayes`: the characteristic life from few failures or none, with the shape assumed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from reportgen.analyses.shared.assumed_shape import doubts_about, nearby_shapes
from reportgen.analyses.shared.base import LifeResult, OnEitherBasis, PredictionOptions
from reportgen.analyses.shared.estimate import BLife, FailedBy, b_lives, failed_by, leading_b_life
from reportgen.analyses.shared.life_plot import Point, life_plot
from reportgen.core.exposure.exposure_bounds import widened_in_logs
from reportgen.core.life.bounds import Lines, RegionBounds
from reportgen.core.life.known_shape import weibayes_lower_bound, weibayes_scale
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.weibull import Weibull
from reportgen.fleet.population import Lives
from reportgen.notes import Note
from reportgen.options import Shape, Time


class WeibayesOptions(OnEitherBasis, PredictionOptions):
    """The characteristic life and its lower bound, for an assumed shape."""

    type: Literal["weibayes"] = "weibayes"
    shape: Shape = 2.0
    """The shape b, from experience with the same failure mechanism."""
    reference_scale: Time | None = None
    """A characteristic life to beat, such as that of the series part."""


@dataclass(frozen=True, kw_only=True)
class AssumedShape:
    shape: float
    scale: float
    scale_lower: float
    better_than_reference: bool | None


@dataclass(frozen=True, kw_only=True)
class WeibayesResult(AssumedShape, LifeResult):
    units: int
    failures: int
    scale_is_bound: bool
    """With no failures, `scale` is a 63.2 % lower bound and no estimate."""
    reference_scale: float | None
    sensitivity: tuple[AssumedShape, ...]
    b_life: tuple[BLife, ...]
    """The bounds are one-sided: B-lives have no upper one, and probabilities no lower one."""
    at: tuple[FailedBy, ...]
    points: tuple[Point, ...]


def run(lives: Lives, options: WeibayesOptions) -> WeibayesResult:
    data = lives.data
    chosen = _assuming(options.shape, data, options)
    line, plot = Weibull(chosen.shape, chosen.scale), life_plot(data)
    one_sided = RegionBounds(Lines.of(chosen.shape, [np.log(chosen.scale_lower), np.inf]))
    result = WeibayesResult(
        **vars(chosen),
        units=data.n_units,
        failures=data.n_failures,
        scale_is_bound=data.n_failures == 0,
        reference_scale=options.reference_scale,
        sensitivity=tuple(_assuming(shape, data, options) for shape in nearby_shapes(options.shape)),
        b_life=b_lives(data, options.b_life, line, one_sided),
        at=failed_by(data, options.at, line, one_sided),
        points=plot.points(),
        plot=plot,
        notes=(),
    )
    return replace(result, notes=(*_findings(result), *doubts_about(options.shape, data)))


def _assuming(shape: float, data: LifeData, options: WeibayesOptions) -> AssumedShape:
    scales = np.array([[weibayes_scale(one, shape)] for one in (data, *data.alternatives)])
    lower = weibayes_lower_bound(data, shape, options.confidence)
    if data.alternatives:
        lower = float(widened_in_logs(np.full((2, 1), lower), scales, 2 * options.confidence - 1)[0, 0])
    return AssumedShape(
        shape=shape,
        scale=float(scales[0, 0]),
        scale_lower=lower,
        better_than_reference=lower > options.reference_scale if options.reference_scale else None,
    )


def _findings(result: WeibayesResult) -> Iterator[Note]:
    if result.better_than_reference:
        yield Note.finding("better_than_reference", "good")
    elif result.reference_scale:
        yield Note.finding("not_shown_better", "caution")
    yield Note.finding("weibayes_scale")
    if result.b_life:
        yield Note.finding("weibayes_b_life", index=leading_b_life(result.b_life))
    if result.at:
        yield Note.finding("weibayes_failed_by")
    if len({other.better_than_reference for other in result.sensitivity}) > 1:
        yield Note.warning("verdict_depends_on_shape")
    else:
        yield Note.finding("weibayes_sensitivity", "note")
