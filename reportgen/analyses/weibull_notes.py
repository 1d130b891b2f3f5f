"""What a Weibull fit lets one say, and what it does not."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

from reportgen.analyses.assumed_shape import doubts_about
from reportgen.analyses.estimate import Estimate, leading_b_life, prediction_findings
from reportgen.analyses.weibull_fits import FEW_FAILURES, Fits
from reportgen.analyses.weibull_options import LineOptions
from reportgen.core.life_data import LifeData
from reportgen.notes import Note

if TYPE_CHECKING:
    from reportgen.analyses.weibull import WeibullResult

Regime = Literal["early", "random", "wear_out", "undecided", "assumed", "after_threshold"]

_NEAR_ONE = (0.8, 1.25)
_ABSURD_SCALE = 1000
_PLAINLY = 0.01
_STRAIGHT_ENOUGH = 0.998


def regime_of(estimate: Estimate, small_sample: Estimate | None, options: LineOptions) -> Regime:
    """Only what the bounds on the shape support: with few failures, the wider bounds."""
    if options.shape:
        return "assumed"
    if options.threshold:
        return "after_threshold"
    lower, upper = (small_sample or estimate).bounds.shape
    lower, upper = min(lower, estimate.bounds.shape[0]), max(upper, estimate.bounds.shape[1])
    if lower > 1:
        return "wear_out"
    if upper < 1:
        return "early"
    return "random" if _NEAR_ONE[0] <= lower and upper <= _NEAR_ONE[1] else "undecided"


def weibull_notes(result: "WeibullResult", fits: Fits) -> tuple[Note, ...]:
    return (*_findings(result, fits.data), *misfit(result.r, fits), *_warnings(result, fits.data, fits.options))


def _findings(result: "WeibullResult", data: LifeData) -> Iterator[Note]:
    if test := result.threshold_test:
        yield Note.finding("threshold_shown") if test.supported else Note.warning("threshold_not_shown")
    yield Note.finding(f"shape_{result.regime}")
    yield from prediction_findings(result.b_life, result.at, data)


def _warnings(result: "WeibullResult", data: LifeData, options: LineOptions) -> Iterator[Note]:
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


def misfit(r: float | None, fits: Fits) -> Iterator[Note]:
    """Only a bend that is beyond doubt, and large enough to see: with many failures the smallest is significant."""
    if not fits.options.threshold and (r or 1) < _STRAIGHT_ENOUGH:
        p_value = fits.bend_p_value(2000)
        if p_value is not None and p_value <= _PLAINLY:
            yield Note.warning("line_does_not_fit", "critical", p=p_value)
