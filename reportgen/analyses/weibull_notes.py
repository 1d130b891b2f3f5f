"""What a Weibull fit lets one say, and what it does not."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

from reportgen.analyses.assumed_shape import doubts_about
from reportgen.analyses.estimate import FAR_BEYOND, Estimate, leading_b_life
from reportgen.analyses.weibull_fits import FEW_FAILURES
from reportgen.analyses.weibull_options import LineOptions
from reportgen.core.life_data import LifeData
from reportgen.notes import Note

if TYPE_CHECKING:
    from reportgen.analyses.weibull import WeibullResult

Regime = Literal["early", "random", "wear_out", "undecided", "assumed", "after_threshold"]

_NEAR_ONE = (0.8, 1.25)
_ABSURD_SCALE = 1000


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


def weibull_notes(result: "WeibullResult", data: LifeData, options: LineOptions) -> tuple[Note, ...]:
    return (*_findings(result, data), *_warnings(result, data, options))


def _findings(result: "WeibullResult", data: LifeData) -> Iterator[Note]:
    if test := result.threshold_test:
        yield Note.finding("threshold_shown") if test.supported else Note.warning("threshold_not_shown")
    yield Note.finding(f"shape_{result.regime}")
    horizon = FAR_BEYOND * data.last_time
    if result.b_life:
        index = leading_b_life(result.b_life)
        if result.b_life[index].value > horizon:
            yield Note.finding("b_life_out_of_reach", "note", index=index)
        else:
            yield Note.finding("b_life", index=index)
    within_reach = [index for index, share in enumerate(result.at) if share.time <= horizon]
    for index in within_reach[:2]:
        yield Note.finding("failed_by", index=index)
    if not within_reach:
        yield Note.finding("end_of_data")


def _warnings(result: "WeibullResult", data: LifeData, options: LineOptions) -> Iterator[Note]:
    if options.shape:
        yield from doubts_about(options.shape, data)
    if result.scale > _ABSURD_SCALE * data.last_time:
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
