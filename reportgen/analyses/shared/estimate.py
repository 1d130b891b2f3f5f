"""A fitted line with its bounds and predictions, in the form that results publish."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from reportgen.analyses.shared.base import Limits, PredictionOptions
from reportgen.core.arrays import Floats
from reportgen.core.life.bounds import Bounds, PredictionBounds, mean_life
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.regression import Regress
from reportgen.core.life.weibull import Distribution, Weibull
from reportgen.notes import Note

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
    return not data.first_failure <= time <= data.horizon


def limits(pair: Floats) -> Limits:
    return float(pair[0]), float(pair[1])


def b_lives(
    data: LifeData, percents: tuple[float, ...], model: Distribution, bounds: PredictionBounds | None = None
) -> tuple[BLife, ...]:
    shares = np.array(percents) / 100
    pairs = bounds.life(shares) if bounds else np.full((2, shares.size), np.nan)
    return tuple(
        BLife(percent, float(value), *limits(pair), is_extrapolated(data, value))
        for percent, value, pair in zip(percents, model.life(shares), pairs.T, strict=True)
    )


def failed_by(
    data: LifeData, times: tuple[float, ...], model: Distribution, bounds: PredictionBounds | None = None
) -> tuple[FailedBy, ...]:
    pairs = bounds.probability(times) if bounds else np.full((2, len(times)), np.nan)
    return tuple(
        FailedBy(time, float(value), *limits(pair), is_extrapolated(data, time))
        for time, value, pair in zip(times, model.probability(times), pairs.T, strict=True)
    )


def end_of_data(data: LifeData, model: Distribution, bounds: PredictionBounds) -> FailedBy:
    return failed_by(data, (data.horizon,), model, bounds)[0]


def estimate_of(fitted: Fitted, data: LifeData, options: PredictionOptions) -> Estimate:
    model, bounds = fitted.model, fitted.bounds
    pairs = (
        (bounds.shape(), bounds.scale(), bounds.threshold(), bounds.mean_life()) if bounds else np.full((4, 2), np.nan)
    )
    # Simulated bounds with a failure-free time can lie wholly to one side of the estimate.
    values = np.array([model.shape, model.scale, model.threshold, mean_life(model)])
    lower, upper = np.transpose(pairs)
    return Estimate(
        method=fitted.method,
        regress=fitted.regress,
        bounds_method=fitted.bounds_method,
        shape=model.shape,
        scale=model.scale,
        threshold=model.threshold,
        mean_life=mean_life(model),
        bounds=ParameterBounds(*map(limits, np.transpose([np.minimum(lower, values), np.maximum(upper, values)]))),
        b_life=b_lives(data, options.b_life, model, bounds),
        at=failed_by(data, options.at, model, bounds),
    )


def leading_b_life(lives: tuple[BLife, ...]) -> int:
    """The one that findings speak of: B10 if it was asked for, else the first."""
    return next((index for index, life in enumerate(lives) if life.percent == 10), 0)


def prediction_findings(lives: tuple[BLife, ...], at: tuple[FailedBy, ...], data: LifeData) -> Iterator[Note]:
    """For a result with `b_life`, `at` and `end_of_data`."""
    horizon = FAR_BEYOND * data.horizon
    if lives:
        index = leading_b_life(lives)
        if lives[index].value <= horizon:
            yield Note.finding("b_life", index=index)
        elif lives[index].value < np.inf:
            yield Note.finding("b_life_out_of_reach", "note", index=index)
        else:
            yield Note.finding("b_life_never_reached", "note", index=index)
    within_reach = [index for index, share in enumerate(at) if share.time <= horizon]
    for index in within_reach[:2]:
        yield Note.finding("failed_by", index=index)
    if not within_reach:
        yield Note.finding("end_of_data")
