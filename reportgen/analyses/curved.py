"""`curved`: two curves beside the straight line and the line with t0, to show how far they part."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from reportgen.analyses.shared.base import LifeResult, OnEitherBasis, PredictionOptions
from reportgen.analyses.shared.estimate import FAR_BEYOND, BLife, FailedBy, b_lives, failed_by, leading_b_life
from reportgen.analyses.shared.life_plot import Point, life_plot
from reportgen.core.bends.curves import CurveFunction, ExponentialCurve, fit_curve_function, fit_exponential
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.life.ranks import johnson_ranks
from reportgen.core.life.regression import correlation, fit_regression
from reportgen.core.life.threshold import ThresholdRange, threshold_by_correlation
from reportgen.core.life.turnbull import turnbull
from reportgen.core.life.weibull import Weibull, to_height
from reportgen.fleet.population import Lives
from reportgen.notes import Note
from reportgen.options import Whole
from reportgen.publishing import INLINE, NOT_PUBLISHED

FEWEST_TIMES = 4

Model = Weibull | CurveFunction | ExponentialCurve


class CurvedOptions(OnEitherBasis, PredictionOptions):
    """The curve function and the exponential fit, beside the straight line and the fit with t0."""

    type: Literal["curved"] = "curved"
    skip_first: Annotated[Whole, Field(ge=0)] = 0
    """Leave this many of the earliest failures out of the fits. All keep their ranks."""
    skip_last: Annotated[Whole, Field(ge=0)] = 0
    """Leave this many of the latest failures out of the fits."""

    @property
    def b_lives(self) -> tuple[float, ...]:
        """Each curve has its own, and none is recommended."""
        return ()


@dataclass(frozen=True)
class Curve:
    parameters: Mapping[str, float] = field(metadata=INLINE)
    r: float | None
    ceiling: float
    """The share failed at which it levels off."""
    valid_from: float
    valid_to: float
    b_life: tuple[BLife, ...]
    at: tuple[FailedBy, ...]
    model: Model = field(metadata=NOT_PUBLISHED)


@dataclass(frozen=True, kw_only=True)
class CurvedResult(LifeResult):
    """A curve that cannot be fitted is None."""

    units: int
    failures: int
    first_time: float
    last_time: float
    """Of the points fitted."""
    weibull: Curve | None
    threshold: Curve | None
    curve_function: Curve | None
    exponential: Curve | None
    points: tuple[Point, ...]

    @property
    def curves(self) -> dict[str, Curve]:
        names = ("weibull", "threshold", "curve_function", "exponential")
        return {name: getattr(self, name) for name in names if getattr(self, name)}


def run(lives: Lives, options: CurvedOptions) -> CurvedResult:
    data = lives.data
    ranks = None if data.has_intervals else johnson_ranks(data)
    time, probability = (ranks.time, ranks.probability) if ranks else turnbull(data)
    used = slice(options.skip_first, max(0, time.size - options.skip_last))
    time, height = time[used], to_height(probability[used])
    if np.unique(time).size < FEWEST_TIMES:
        raise NotEstimableError("too_few_for_curve", "A curve needs four different failure times.")

    def curve(fit: Callable[[], Model]) -> Curve | None:
        if (model := if_possible(fit)) is None:
            return None
        return Curve(
            asdict(model),
            correlation(height, model.height(time)),
            1.0 if isinstance(model, Weibull) else model.ceiling,
            *(model.valid_times if isinstance(model, CurveFunction) else (0.0, math.inf)),
            b_lives(data, options.b_life, model),
            failed_by(data, options.at, model),
            model,
        )

    # A skipped failure still happened, so t0 lies before it too.
    allowed, plot = ThresholdRange.of(data), life_plot(data, ranks)
    result = CurvedResult(
        units=data.n_units,
        failures=data.n_failures,
        first_time=float(time[0]),
        last_time=float(time[-1]),
        weibull=curve(lambda: fit_regression(time, height)),
        threshold=curve(
            lambda: fit_regression(time, height, threshold=threshold_by_correlation(time, height, allowed))
        ),
        curve_function=curve(lambda: fit_curve_function(time, height)),
        exponential=curve(lambda: fit_exponential(time, height)),
        points=plot.points(),
        plot=plot,
        notes=(),
    )
    if not result.weibull:
        raise NotEstimableError("no_finite_estimate", "The line is level.")
    return replace(result, notes=tuple(_findings(result, options)))


def _findings(result: CurvedResult, options: CurvedOptions) -> Iterator[Note]:
    curves = result.curves
    # Rounded, so that a line with t0 = 0 does not win over the same line without.
    yield Note.finding("closest_curve", name=max(curves, key=lambda name: round(curves[name].r or 0, 9)))
    if options.b_life:
        index = leading_b_life(curves["weibull"].b_life)
        lives = [curve.b_life[index].value for curve in curves.values()]
        if all(life <= FAR_BEYOND * result.plot.last_time for life in lives):
            yield Note.finding("b_lives_part", index=index, lowest=min(lives), highest=max(lives))
        else:
            yield Note.finding("b_lives_out_of_reach", "note", index=index)
    if options.at:
        index = int(np.argmax(options.at))
        shares = sorted(filter(math.isfinite, (curve.at[index].probability for curve in curves.values())))
        yield Note.finding("shares_part", time=options.at[index], lowest=shares[0], highest=shares[-1])
    for name, curve in curves.items():
        if missing := [life.percent for life in curve.b_life if life.percent / 100 >= curve.ceiling]:
            yield Note.warning("curve_levels_off", "note", name=name, percents=missing)
        undefined = [share.probability for share in curve.at] + [life.value for life in curve.b_life]
        if (
            any(map(math.isnan, undefined))
            or curve.valid_to < result.plot.last_time
            or curve.valid_from > result.plot.first_failure
        ):
            yield Note.warning("outside_valid_range", "note")
    for name in ("curve_function", "exponential"):
        if name not in curves:
            yield Note.warning("curve_not_fitted", "note", name=name)
    if options.skip_first or options.skip_last:
        yield Note.warning("points_skipped", "note")
    yield Note.finding("curves_only_describe", "note")
