"""A fitted line with its bounds and predictions, in the form that results publish."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from reportgen.analyses.base import Limits, PredictionOptions
from reportgen.core.bounds import Bounds, mean_life
from reportgen.core.life_data import Floats, LifeData
from reportgen.core.regression import Regress
from reportgen.core.weibull import Weibull

Method = Literal["mle", "rank_regression"]
BoundsMethod = Literal["likelihood_ratio", "fisher", "pivotal", "small_sample"]

FAR_BEYOND = 10
"""A life this many times the longest one observed is not stated as a finding."""


@dataclass(frozen=True)
class BLife:
    percent: float
    value: float
    lower: float
    upper: float
    extrapolated: bool


@dataclass(frozen=True)
class FailedBy:
    time: float
    probability: float
    lower: float
    upper: float
    extrapolated: bool


@dataclass(frozen=True)
class ParameterBounds:
    shape: Limits
    scale: Limits
    threshold: Limits
    mean_life: Limits


@dataclass(frozen=True)
class Fitted:
    method: Method
    regress: Regress | None
    model: Weibull
    bounds: Bounds | None
    bounds_method: BoundsMethod | None


@dataclass(frozen=True, kw_only=True)
class Estimate:
    method: Method
    regress: Regress | None
    bounds_method: BoundsMethod | None
    shape: float
    scale: float
    threshold: float
    mean_life: float
    bounds: ParameterBounds
    b_life: tuple[BLife, ...]
    at: tuple[FailedBy, ...]

    @property
    def model(self) -> Weibull:
        return Weibull(self.shape, self.scale, self.threshold)


def is_extrapolated(data: LifeData, time: float) -> bool:
    return not data.first_failure <= time <= data.last_time


def limits(pair: Floats) -> Limits:
    return float(pair[0]), float(pair[1])


def b_lives(data: LifeData, percents: tuple[float, ...], values: Floats, bounds: Floats | None) -> tuple[BLife, ...]:
    bounds = np.full((2, len(percents)), np.nan) if bounds is None else bounds
    return tuple(
        BLife(percent, float(value), *limits(pair), is_extrapolated(data, value))
        for percent, value, pair in zip(percents, values, bounds.T, strict=True)
    )


def failed_by(data: LifeData, times: tuple[float, ...], values: Floats, bounds: Floats | None) -> tuple[FailedBy, ...]:
    bounds = np.full((2, len(times)), np.nan) if bounds is None else bounds
    return tuple(
        FailedBy(time, float(value), *limits(pair), is_extrapolated(data, time))
        for time, value, pair in zip(times, values, bounds.T, strict=True)
    )


def estimate_of(fitted: Fitted, data: LifeData, options: PredictionOptions) -> Estimate:
    model, bounds = fitted.model, fitted.bounds
    shares = np.array(options.b_life) / 100
    pairs = (
        (bounds.shape(), bounds.scale(), bounds.threshold(), bounds.mean_life()) if bounds else np.full((4, 2), np.nan)
    )
    return Estimate(
        method=fitted.method,
        regress=fitted.regress,
        bounds_method=fitted.bounds_method,
        shape=model.shape,
        scale=model.scale,
        threshold=model.threshold,
        mean_life=mean_life(model),
        bounds=ParameterBounds(*map(limits, pairs)),
        b_life=b_lives(data, options.b_life, model.life(shares), bounds.life(shares) if bounds else None),
        at=failed_by(
            data, options.at, model.probability(options.at), bounds.probability(options.at) if bounds else None
        ),
    )


def leading_b_life(lives: tuple[BLife, ...]) -> int:
    """The one that findings speak of: B10 if it was asked for, else the first."""
    return next((index for index, life in enumerate(lives) if life.percent == 10), 0)
