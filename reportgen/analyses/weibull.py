"""`weibull`: one line through the failures, with bounds and predictions."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from reportgen.analyses.shared.assumed_shape import doubts_about
from reportgen.analyses.shared.base import LifeResult, OnEitherBasis
from reportgen.analyses.shared.estimate import (
    Estimate,
    FailedBy,
    Fitted,
    end_of_data,
    estimate_of,
    leading_b_life,
    prediction_findings,
)
from reportgen.analyses.shared.life_plot import Band, Point, life_plot
from reportgen.analyses.shared.line_findings import Regime, misfit, regime_of
from reportgen.analyses.shared.line_fits import FEW_FAILURES, Fits, require_a_slope
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.core.arrays import Floats
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood import log_likelihood
from reportgen.core.life.ranks import Positions, beta_binomial_bounds
from reportgen.core.life.regression import correlation
from reportgen.core.life.threshold import threshold_p_value
from reportgen.fleet.population import Lives
from reportgen.notes import Note
from reportgen.publishing import NOT_PUBLISHED

_ABSURD_SCALE = 1000
"""A characteristic life this many times the longest time seen describes the line, and no part."""


class WeibullOptions(OnEitherBasis, LineOptions):
    """A Weibull line with bounds, B-lives and probabilities."""

    type: Literal["weibull"] = "weibull"


@dataclass(frozen=True)
class StandardErrors:
    shape: float
    scale: float
    threshold: float


@dataclass(frozen=True)
class ThresholdTest:
    p_value: float | None
    """None for interval data, where the bounds on t0 decide."""
    supported: bool


@dataclass(frozen=True)
class BoundedPoint(Point):
    """With beta-binomial bounds on its probability."""

    lower: float
    upper: float


@dataclass(frozen=True, eq=False)
class Straightness:
    """r over t0."""

    threshold: Floats
    r: Floats


@dataclass(frozen=True, kw_only=True)
class WeibullResult(Estimate, LifeResult):
    units: int
    failures: int
    positions: Positions | Literal["turnbull", "product_limit"]
    regime: Regime
    loglik: float
    r: float | None
    standard_errors: StandardErrors | None
    end_of_data: FailedBy
    threshold_test: ThresholdTest | None
    estimates: tuple[Estimate, ...]
    small_sample: Estimate | None
    points: tuple[Point, ...]
    band: Band = field(metadata=NOT_PUBLISHED)
    straightness: Straightness | None = field(metadata=NOT_PUBLISHED)


def run(lives: Lives, options: WeibullOptions) -> WeibullResult:
    return analyse(lives.data, options)


def analyse(data: LifeData, options: LineOptions) -> WeibullResult:
    if not (options.shape and data.n_failures):
        require_a_slope(data)
    if data.has_intervals and options.method == "rank_regression":
        raise NotEstimableError("regression_needs_exact_times", "Rank regression needs exact failure times.")
    if data.has_late_entry and (options.method == "rank_regression" or options.threshold):
        raise NotEstimableError("not_with_late_entry", "Ranks and a failure-free time need units seen from new.")
    fits = Fits(data, options)
    by_likelihood = options.method == "mle"
    chosen = fits.by_likelihood() if by_likelihood else fits.by_regression(options.regress)
    assert chosen.bounds
    estimators: list[Callable[[], Fitted]] = [fits.by_likelihood]
    if not data.has_late_entry:
        estimators.append(lambda: fits.by_regression("y_on_x"))
    if not (options.shape or data.has_late_entry):
        estimators.append(lambda: fits.by_regression("x_on_y"))
    estimates = tuple(estimate_of(fitted, data, options) for fitted in map(if_possible, estimators) if fitted)
    estimate = estimate_of(chosen, data, options)
    widened = fits.small_sample() if by_likelihood else None
    small_sample = estimate_of(widened, data, options) if widened else None

    model, plot = chosen.model, life_plot(data, fits.ranks)
    time, height = fits.points
    result = WeibullResult(
        **vars(estimate),
        units=data.n_units,
        failures=data.n_failures,
        positions=fits.ranks.positions if fits.ranks else "product_limit" if data.has_late_entry else "turnbull",
        regime=regime_of(estimate, small_sample, options),
        loglik=log_likelihood(data, model),
        r=correlation(np.log(time - model.threshold), height),
        standard_errors=if_possible(lambda: _standard_errors(fits)) if by_likelihood else None,
        end_of_data=end_of_data(data, model, chosen.bounds),
        threshold_test=_threshold_test(fits, estimate) if options.threshold else None,
        estimates=estimates,
        small_sample=small_sample,
        points=plot.points() if plot.rank is None else _bounded(plot.points(), plot.rank, data, options),
        band=Band.over_lives(chosen.bounds),
        straightness=_straightness(fits) if options.threshold else None,
        plot=plot,
        notes=(),
    )
    return replace(result, notes=_notes(result, fits))


def _standard_errors(fits: Fits) -> StandardErrors:
    lines = fits.fisher.lines
    known = [fits.fisher.standard_error(one)[0] for one in (lines.shape, lines.life(0), lines.threshold)]
    best, *others = ([one.mle.shape, one.mle.scale, one.mle.threshold] for one in (fits, *fits.alternatives))
    return StandardErrors(*np.linalg.norm([known, *(np.subtract(one, best) for one in others)], axis=0).tolist())


def _bounded(points: tuple[Point, ...], rank: Floats, data: LifeData, options: LineOptions) -> tuple[Point, ...]:
    lower, upper = beta_binomial_bounds(rank, data.n_units, options.confidence)
    return tuple(
        BoundedPoint(point.time, point.rank, point.probability, *pair)
        for point, *pair in zip(points, lower.tolist(), upper.tolist(), strict=True)
    )


def _threshold_test(fits: Fits, estimate: Estimate) -> ThresholdTest:
    if fits.ranks is None:
        lower, upper = estimate.bounds.threshold
        return ThresholdTest(None, lower > 0 or upper < 0)
    p_value = threshold_p_value(fits.data, fits.ranks, fits.samples, two_sided=fits.options.negative_threshold)
    return ThresholdTest(p_value, p_value <= SIGNIFICANT and estimate.threshold != 0)


def _straightness(fits: Fits) -> Straightness:
    time, height = fits.points
    best, first = fits.correlation_threshold, fits.allowed.first_failure
    lowest = max(fits.allowed.lowest, min(2 * best, -first))
    steps = np.concatenate([np.linspace(0, 0.98, 50), 1 - np.geomspace(0.015, 1e-3, 8)])
    thresholds = np.unique(np.append(lowest + (first - lowest) * steps, best))
    values = [correlation(np.log(time - threshold), height) for threshold in thresholds]
    return Straightness(thresholds, np.array(values, dtype=float))


def _notes(result: WeibullResult, fits: Fits) -> tuple[Note, ...]:
    return (*_findings(result, fits.data), *misfit(result.r, fits), *_warnings(result, fits.data, fits.options))


def _findings(result: WeibullResult, data: LifeData) -> Iterator[Note]:
    if test := result.threshold_test:
        yield Note.finding("threshold_shown") if test.supported else Note.warning("threshold_not_shown")
    yield Note.finding(f"shape_{result.regime}")
    yield from prediction_findings(result.b_life, result.at, data)


def _warnings(result: WeibullResult, data: LifeData, options: LineOptions) -> Iterator[Note]:
    if options.shape:
        yield from doubts_about(options.shape, data)
    if result.scale > _ABSURD_SCALE * data.horizon:
        yield Note.warning("scale_beyond_data", "critical" if result.regime == "early" else "caution")
    if data.n_failures < FEW_FAILURES:
        if result.small_sample:
            yield Note.warning("few_failures", index=leading_b_life(result.b_life))
        else:
            yield Note.warning("few_failures", "note" if result.bounds_method == "pivotal" else "caution")
    if result.bounds_method == "fisher":
        yield Note.warning("fisher_bounds", "caution" if options.threshold or data.n_failures < 50 else "note")
    if result.bounds_method == "pivotal" and options.bounds not in (None, "pivotal"):
        yield Note.warning("bounds_replaced", "note")
    if options.threshold and result.method == "mle" and result.shape < 2:
        yield Note.warning("threshold_bounds_approximate", "note")
    if data.failures.size and data.failure_counts.sum() >= 5 * data.failures.size and data.failures.size <= 20:
        yield Note.warning("many_equal_times", times=data.failures.size)
    lower, upper = result.bounds.shape
    if not options.shape and any(not lower <= other.shape <= upper for other in result.estimates):
        shapes = [other.shape for other in result.estimates]
        yield Note.warning("estimators_disagree", lowest=min(shapes), highest=max(shapes))
