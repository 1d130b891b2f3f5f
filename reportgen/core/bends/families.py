"""Life distributions that bend on Weibull paper.

Each takes parameters, one set a row, and standardised log times x, and returns ln(1 − H) and ln(dH/dx).
In these terms all parameters are of order one, whatever the unit of time.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import expit, log_expit, log_ndtr

from reportgen.core.arrays import Floats

Logs = tuple[Floats, Floats]

_LEVEL, _LOG_SLOPE, _LOGIT = (-300.0, 300.0), (math.log(0.02), math.log(60)), (-30.0, 7.0)


@dataclass(frozen=True)
class Family:
    logs: Callable[[Floats, Floats], Logs]
    box: tuple[tuple[float, float], ...]
    """The range of each parameter. A maximum at its edge is no fit."""
    first_share: Callable[[Floats, Floats], Floats] | None = None
    """With two components: the chance that a failure at x belongs to the first."""


def _from_height(height: Floats, log_slope: Floats) -> Logs:
    hazard = np.exp(np.minimum(height, 30))
    return -hazard, log_slope + height.clip(-1e6, 30) - hazard


def _line(parameters: Floats, x: Floats) -> Logs:
    """Y = level + slope·x, from (level, ln slope)."""
    return _from_height(parameters[:, :1] + np.exp(parameters[:, 1:2]) * x, parameters[:, 1:2])


def _lognormal(parameters: Floats, x: Floats) -> Logs:
    z = parameters[:, :1] + np.exp(parameters[:, 1:2]) * x
    return log_ndtr(-z), parameters[:, 1:2] - z**2 / 2 - math.log(2 * math.pi) / 2


def _blend(logit: Floats, first: Floats, second: Floats | float) -> Floats:
    """ln(1 − H) of two populations. Each form is exact where the other loses digits."""
    failed = -expit(logit) * np.expm1(first) - expit(-logit) * np.expm1(second)
    if failed.max(initial=0) < 0.5:
        return np.asarray(np.log1p(-failed))
    late = np.logaddexp(log_expit(logit) + first, log_expit(-logit) + second)
    return np.asarray(np.where(failed < 0.5, np.log1p(-np.minimum(failed, 0.5)), late))


def _limited(parameters: Floats, x: Floats) -> Logs:
    survival, density = _line(parameters, x)
    return _blend(parameters[:, 2:], survival, 0.0), log_expit(parameters[:, 2:]) + density


def _two_lines(risks: bool) -> Family:
    """Two lines, and for subpopulations the logit of the first one's share."""

    def parts(parameters: Floats, x: Floats) -> tuple[Floats, Floats, Floats]:
        (first, first_density), (second, second_density) = _line(parameters, x), _line(parameters[:, 2:], x)
        if risks:
            return first + second, first_density + second, second_density + first
        logit = parameters[:, 4:]
        return _blend(logit, first, second), log_expit(logit) + first_density, log_expit(-logit) + second_density

    def logs(parameters: Floats, x: Floats) -> Logs:
        survival, first, second = parts(parameters, x)
        return survival, np.logaddexp(first, second)

    def first_share(parameters: Floats, x: Floats) -> Floats:
        _, first, second = parts(parameters, x)
        return np.asarray(expit(first - second))

    return Family(logs, (_LEVEL, _LOG_SLOPE) * 2 + (() if risks else ((-30.0, 30.0),)), first_share)


def _curve_function(parameters: Floats, x: Floats) -> Logs:
    """Y = level + slope·x/(1 + bend·x). Past its pole nothing, or everything, has failed."""
    divisor = np.maximum(1 + parameters[:, 2:] * x, 1e-6)
    height = parameters[:, :1] + np.exp(parameters[:, 1:2]) * x / divisor
    return _from_height(height, parameters[:, 1:2] - 2 * np.log(divisor))


def _exponential(parameters: Floats, x: Floats) -> Logs:
    """Y = level + slope·(exp(φx) − 1)/φ."""
    exponent = np.minimum(parameters[:, 2:] * x, 50)
    height = parameters[:, :1] + np.exp(parameters[:, 1:2]) * np.expm1(exponent) / parameters[:, 2:]
    return _from_height(height, parameters[:, 1:2] + exponent)


WEIBULL = Family(_line, (_LEVEL, _LOG_SLOPE))
FAMILIES = {
    "limited_population": Family(_limited, (_LEVEL, _LOG_SLOPE, _LOGIT)),
    "competing_risks": _two_lines(risks=True),
    "subpopulations": _two_lines(risks=False),
    "lognormal": Family(_lognormal, (_LEVEL, _LOG_SLOPE)),
    "curve_function": Family(_curve_function, (_LEVEL, _LOG_SLOPE, (-3.0, 3.0))),
    "exponential": Family(_exponential, (_LEVEL, _LOG_SLOPE, (-5.0, -1e-3))),
}
