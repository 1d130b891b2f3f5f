"""Each group of a comparison by itself: its line, its band and its likelihood contour."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from reportgen.analyses.shared.base import Limits
from reportgen.analyses.shared.estimate import BLife, b_lives, limits
from reportgen.analyses.shared.life_plot import Band, LifePlot, life_plot
from reportgen.analyses.shared.line_fits import Fits
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.core.arrays import Floats
from reportgen.core.groups.samples import FEWEST_FOR_A_SHAPE, Sample
from reportgen.core.life.bounds import Bounds, Lines, RegionBounds
from reportgen.core.life.known_shape import scale_bounds
from reportgen.core.life.likelihood_bounds import contour
from reportgen.core.life.weibull import Weibull
from reportgen.publishing import NOT_PUBLISHED

_PERCENTS = (10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.001)


@dataclass(frozen=True, kw_only=True)
class Group:
    """Under `weibayes` the shape is borrowed, and without a failure there is only a lower bound on life."""

    units: int
    failures: int
    observed_to: float
    failures_at_zero: int = 0
    """These come on top, and are in no line or test."""
    method: Literal["mle", "weibayes"] | None = None
    shape: float | None = None
    scale: float | None = None
    bounds: Mapping[str, Limits] | None = None
    b_life: BLife | None = None
    plot: LifePlot = field(metadata=NOT_PUBLISHED)
    line: Weibull | None = field(default=None, metadata=NOT_PUBLISHED)
    band: Band | None = field(default=None, metadata=NOT_PUBLISHED)
    contour: Floats | None = field(default=None, metadata=NOT_PUBLISHED)
    """Scales in row 0 and shapes in row 1."""


def percent_reached(samples: Sequence[Sample], *, by_all: bool) -> float:
    """B10, unless no group comes halfway to it; or, with `by_all`, unless one falls short of it."""
    shares = [
        one.fit.probability(one.data.horizon) if one.fit else one.data.n_failures / one.data.n_units for one in samples
    ]
    share = 100 * float(min(shares) if by_all else max(shares))
    return next((one for one in _PERCENTS if one <= share * (2 if one == 10 and not by_all else 1)), _PERCENTS[-1])


def described(
    sample: Sample, assumed: float | None, borrowed: float | None, percent: float, confidence: float
) -> Group:
    data, outline = sample.data, None
    bounds: Bounds
    if sample.fit:
        fits = Fits(data, LineOptions(type="weibull", confidence=confidence, shape=assumed))
        fitted = fits.small_sample() or fits.by_likelihood()
        assert fitted.bounds
        line, bounds = fitted.model, fitted.bounds
        if not assumed:
            # Two parameters: the region holds the true pair with this confidence.
            edge = contour(data, line, -math.log(1 - confidence), points=128)
            outline = np.array([edge.life(0.0)[:, 0], edge.shape[:, 0]])
    elif borrowed and data.has_intervals and data.n_failures >= FEWEST_FOR_A_SHAPE:
        fitted = Fits(data, LineOptions(type="weibull", confidence=confidence, shape=borrowed)).by_likelihood()
        assert fitted.bounds
        line, bounds = fitted.model, fitted.bounds
    elif borrowed:
        log_scale, *ends = scale_bounds(
            sample.log_exposure(np.array([borrowed]))[0], data.n_failures, borrowed, confidence
        )
        bounds = RegionBounds(Lines.of(borrowed, ends))
        line = Weibull(borrowed, math.exp(min(log_scale, 700)) if data.n_failures else math.inf)
    else:
        return Group(units=data.n_units, failures=data.n_failures, observed_to=data.horizon, plot=life_plot(data))
    return Group(
        units=data.n_units,
        failures=data.n_failures,
        observed_to=data.horizon,
        method="mle" if sample.fit else "weibayes",
        shape=line.shape,
        scale=line.scale,
        bounds={"shape": limits(bounds.shape()), "scale": limits(bounds.scale())},
        b_life=b_lives(data, (percent,), line, bounds)[0],
        plot=life_plot(data),
        line=line if data.n_failures else Weibull(line.shape, float(bounds.scale()[0])),
        band=Band.over_lives(bounds) if data.n_failures else None,
        contour=outline,
    )
