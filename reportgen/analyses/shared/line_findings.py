"""What a Weibull fit lets one say, and what it does not."""

from collections.abc import Iterator
from typing import Literal

from reportgen.analyses.shared.estimate import Estimate
from reportgen.analyses.shared.line_fits import Fits
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.notes import Note

Regime = Literal["early", "random", "wear_out", "undecided", "assumed", "after_threshold"]

_NEAR_ONE = (0.8, 1.25)
"""Bounds on the shape within these show a hazard that is constant for practical purposes."""
_PLAINLY = 0.01
"""The test runs unasked on every line, so it is stricter than usual."""
_FIRST_LOOK, _WORTH_MORE = 200, 0.06
"""If 12 of the first 200 simulated samples bend as much, all 2,000 will not bring that down to 1 %."""
_STRAIGHT_ENOUGH = 0.998
"""At this correlation a bend cannot be seen on the paper."""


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


def misfit(r: float | None, fits: Fits) -> Iterator[Note]:
    """Only a bend that is beyond doubt, and large enough to see: with many failures the smallest is significant."""
    if not fits.options.threshold and (r or 1) < _STRAIGHT_ENOUGH:
        p_value = fits.bend_p_value(_FIRST_LOOK)
        if p_value is not None and p_value <= _WORTH_MORE:
            p_value = fits.bend_p_value(2000)
        if p_value is not None and p_value <= _PLAINLY:
            yield Note.warning("line_does_not_fit", "critical", p=p_value)
