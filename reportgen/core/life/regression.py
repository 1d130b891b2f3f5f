"""Straight lines through points on Weibull paper."""

from typing import Literal

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.likelihood import dot
from reportgen.core.life.weibull import Weibull

Regress = Literal["y_on_x", "x_on_y"]


def fit_lines(
    log_time: Floats, height: Floats, regress: Regress, shape: float | None = None, weight: Floats | None = None
) -> tuple[Floats, Floats]:
    """Shape and ln(scale) of the least-squares line through each row of `log_time`."""
    share = np.full(height.size, 1 / height.size) if weight is None else weight / weight.sum()
    mean_x, mean_y = np.einsum("ij,j->i", log_time, share), dot(height, share)
    x, y = log_time - mean_x[:, None], height - mean_y
    if shape is not None:
        slope = np.full(mean_x.shape, shape)
    elif regress == "y_on_x":
        slope = np.einsum("ij,j->i", x, y * share) / np.einsum("ij,ij,j->i", x, x, share)
    else:
        slope = dot(y, y * share) / np.einsum("ij,j->i", x, y * share)
    return slope, mean_x - mean_y / slope


def fit_regression(
    time: Floats, height: Floats, regress: Regress = "y_on_x", shape: float | None = None, threshold: float = 0.0
) -> Weibull:
    """Rank regression. With `shape` given, both directions give the same line."""
    if not time.size:
        raise NotEstimableError("no_failures", "There are no points to draw a line through.")
    log_time = np.log(time - threshold)
    if shape is None and (np.ptp(log_time) == 0 or np.ptp(height) == 0):
        raise NotEstimableError("equal_times", "A line needs failures at two different times.")
    slope, log_scale = fit_lines(log_time[None], height, regress, shape)
    with np.errstate(over="ignore"):
        scale = threshold + float(np.exp(log_scale[0]))
    if not threshold < scale < np.inf:
        raise NotEstimableError("no_finite_estimate", "The line is level, so it has no finite scale.")
    return Weibull(float(slope[0]), scale, threshold)


def correlation(x: Floats, y: Floats) -> float | None:
    """Pearson's r, or None where either side does not vary."""
    if x.size < 2 or np.ptp(x) == 0 or np.ptp(y) == 0:
        return None
    x, y = x - x.mean(), y - y.mean()
    return min(1.0, dot(x, y) / float(np.sqrt(dot(x, x) * dot(y, y))))
