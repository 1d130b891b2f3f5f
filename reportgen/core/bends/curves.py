"""Ronniger's curved fits on Weibull paper: the curve function and the exponential fit."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import minimize_scalar

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.regression import correlation, fit_lines
from reportgen.core.life.weibull import to_height, to_probability


@dataclass(frozen=True)
class CurveFunction:
    """H = 1 − exp(−(t/T)^(b/(1 + k ln t))), with t and T counted in `time_unit`s.

    It holds where 1 + k ln t > 0. Outside that range its predictions are NaN.
    """

    shape: float
    scale: float
    k: float
    time_unit: float = 1.0

    @classmethod
    def through(cls, time: float, height: float, slope: float, bend: float) -> Self:
        """From Y = height + slope·x/(1 + bend·x), where x = ln(t/time).

        b is the slope at t = 1, and a strong bend ends the curve before it gets there. Time is then counted
        in the nearest power of ten that the curve does reach.
        """
        power = 0
        while (rest := 1 - bend * (math.log(time) - power * math.log(10))) < 0.05 and abs(power) < 300:
            power += 1 if bend > 0 else -1
        steepness = slope + height * bend
        if abs(height) > 600 * abs(steepness):
            raise NotEstimableError("no_curve", "The curve levels off at 63.2 %, so it has no T.")
        return cls(steepness / rest, time * math.exp(-height / steepness), bend / rest, 10.0**power)

    @property
    def valid_times(self) -> tuple[float, float]:
        with np.errstate(over="ignore"):
            end = self.time_unit * float(np.exp(-1 / self.k)) if self.k else 0.0
        return (end, math.inf) if self.k >= 0 else (0.0, end)

    @property
    def ceiling(self) -> float:
        """The share failed at which the curve levels off."""
        return float(to_probability(self.shape / self.k)) if self.k > 0 else 1.0

    def height(self, time: ArrayLike) -> Floats:
        time = np.asarray(time, dtype=float)
        divisor = 1 + self.k * np.log(time / self.time_unit)
        return np.asarray(self.shape * np.log(time / self.scale) / np.where(divisor > 0, divisor, np.nan))

    def probability(self, time: ArrayLike) -> Floats:
        return to_probability(self.height(time))

    def life(self, probability: ArrayLike) -> Floats:
        height = to_height(probability)
        divisor = self.shape - self.k * height
        with np.errstate(over="ignore", divide="ignore"):
            time = self.time_unit * np.exp((height + self.shape * math.log(self.scale / self.time_unit)) / divisor)
        return np.asarray(np.where(divisor > 0, time, np.inf if self.k > 0 else np.nan))


@dataclass(frozen=True)
class ExponentialCurve:
    """H = 1 − exp(−exp(τ − α t^φ)), with φ < 0."""

    alpha: float
    phi: float
    tau: float

    @classmethod
    def of(cls, log_alpha: float, phi: float, tau: float) -> Self:
        if abs(log_alpha) > 600:
            raise NotEstimableError("no_curve", "The points lie too close together for this curve.")
        return cls(math.exp(log_alpha), phi, tau)

    @property
    def ceiling(self) -> float:
        return float(to_probability(self.tau))

    def height(self, time: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            return np.asarray(self.tau - np.exp(math.log(self.alpha) + self.phi * np.log(time)))

    def probability(self, time: ArrayLike) -> Floats:
        return to_probability(self.height(time))

    def life(self, probability: ArrayLike) -> Floats:
        with np.errstate(over="ignore", divide="ignore"):
            return np.asarray((np.maximum(self.tau - to_height(probability), 0) / self.alpha) ** (1 / self.phi))


def fit_curve_function(time: Floats, height: Floats) -> CurveFunction:
    """Least squares in Y. For a given bend the fit is linear, so only the bend is searched for."""
    middle = math.sqrt(time[0]) * math.sqrt(time[-1])
    x = np.log(time / middle)

    def misfit(bend: float) -> float:
        return 1 - (correlation(x / (1 + bend * x), height) or 0)

    # The curve's pole must stay outside the points.
    grid = np.tanh(np.linspace(-4, 4, 41)) / x[-1]
    best = int(np.argmin([misfit(bend) for bend in grid]))
    if best in (0, grid.size - 1):
        raise NotEstimableError("no_curve", "The curve would have to end at the first or last point.")
    between = grid[best - 1], grid[best + 1]
    bend = float(minimize_scalar(misfit, bounds=between, method="bounded", options={"xatol": 1e-12}).x)
    (slope,), (crossing,) = fit_lines((x / (1 + bend * x))[None], height, "y_on_x")
    return CurveFunction.through(middle, float(-slope * crossing), float(slope), bend)


def fit_exponential(time: Floats, height: Floats) -> ExponentialCurve:
    """τ is the last point's Y plus 1, by convention; α and φ follow from regressing ln(τ − Y) on X."""
    tau = float(height[-1]) + 1
    (phi,), (crossing,) = fit_lines(np.log(time)[None], np.log(tau - height), "y_on_x")
    return ExponentialCurve.of(float(-phi * crossing), float(phi), tau)
