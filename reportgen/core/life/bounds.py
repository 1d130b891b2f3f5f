"""Confidence bounds on anything a Weibull line predicts.

Every method yields a set of plausible lines and a rule that turns their predictions into two limits.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol, Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import gammaln, ndtri

from reportgen.core.arrays import Floats
from reportgen.core.life.weibull import Weibull, to_height, to_probability


@dataclass(frozen=True, eq=False)
class Lines:
    """Many Weibull distributions. Predictions have one row per line."""

    shape: Floats
    log_spread: Floats
    """ln(scale − threshold)."""
    threshold: Floats

    @classmethod
    def of(cls, shape: ArrayLike, log_spread: ArrayLike, threshold: ArrayLike = 0.0) -> Self:
        columns = np.broadcast_arrays(shape, log_spread, threshold)
        return cls(*(np.asarray(column, dtype=float).reshape(-1, 1) for column in columns))

    @classmethod
    def joined(cls, parts: Sequence["Lines"]) -> Self:
        return cls(*np.concatenate([[part.shape, part.log_spread, part.threshold] for part in parts], axis=1))

    def life(self, height: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            # In place, since a band has megabytes of lives.
            life: Floats = np.asarray(height) / self.shape
            life += self.log_spread
            np.exp(life, out=life)
            life += self.threshold
        return life

    def height(self, time: ArrayLike) -> Floats:
        with np.errstate(divide="ignore"):
            log_age = np.log(np.maximum(np.asarray(time) - self.threshold, 0))
        return np.asarray(self.shape * (log_age - self.log_spread))

    def mean_life(self) -> Floats:
        return self.life(self.shape * gammaln(1 + 1 / self.shape))


def mean_life(model: Weibull) -> float:
    return float(Lines.of(model.shape, np.log(model.scale - model.threshold), model.threshold).mean_life()[0, 0])


class PredictionBounds(Protocol):
    """Lower limits in row 0 and upper limits in row 1."""

    def life(self, probability: ArrayLike) -> Floats: ...

    def probability(self, time: ArrayLike) -> Floats: ...


def percentiles(draws: Floats, confidence: float) -> Floats:
    """The central limits of each column."""
    outside = int((1 - confidence) / 2 * (len(draws) - 1) + 0.5)
    places = [outside, len(draws) - 1 - outside]
    return np.partition(draws, places, axis=0)[places]


@dataclass(frozen=True, eq=False)
class Bounds(ABC):
    """Two-sided bounds. Each method returns the lower limits in row 0 and the upper in row 1."""

    lines: Lines

    @abstractmethod
    def _limits(self, values: Floats, *, positive: bool) -> Floats: ...

    def shape(self) -> Floats:
        return self._limits(self.lines.shape, positive=True)[:, 0]

    def scale(self) -> Floats:
        return self._limits(self.lines.life(0.0), positive=True)[:, 0]

    def threshold(self) -> Floats:
        return self._limits(self.lines.threshold, positive=False)[:, 0]

    def mean_life(self) -> Floats:
        return self._limits(self.lines.mean_life(), positive=True)[:, 0]

    def life(self, probability: ArrayLike) -> Floats:
        return self._limits(self.lines.life(to_height(probability)), positive=True)

    def probability(self, time: ArrayLike) -> Floats:
        return to_probability(self._limits(self.lines.height(time), positive=False))


@dataclass(frozen=True, eq=False)
class RegionBounds(Bounds):
    """The lines form the edge of a likelihood region; the bounds are their extremes."""

    def _limits(self, values: Floats, *, positive: bool) -> Floats:
        return np.array([values.min(axis=0), values.max(axis=0)])


@dataclass(frozen=True, eq=False)
class PercentileBounds(Bounds):
    """The lines are draws from a confidence distribution; the bounds are their percentiles."""

    confidence: float

    def _limits(self, values: Floats, *, positive: bool) -> Floats:
        return percentiles(values, self.confidence)


@dataclass(frozen=True, eq=False)
class DeltaBounds(Bounds):
    """Normal bounds by the delta method, on the log scale for positive quantities.

    The lines are the estimate, then a small step forward along each axis of the covariance, then one back.
    """

    confidence: float
    step: float

    def standard_error(self, values: Floats) -> Floats:
        forward, back = np.split(values[1:], 2)
        return np.asarray(np.sqrt(((forward - back) ** 2).sum(axis=0)) / (2 * self.step))

    def _limits(self, values: Floats, *, positive: bool) -> Floats:
        sides = np.array([[-1], [1]]) * ndtri((1 + self.confidence) / 2)
        # Where a prediction is 0 or infinite there is no slope, and so no bound: NaN.
        with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
            plain = values[0] + sides * self.standard_error(values)
            logged = values[0] * np.exp(sides * self.standard_error(np.log(values)))
        return np.asarray(np.where(positive & (values[0] > 0), logged, plain))


@dataclass(frozen=True, eq=False)
class WidenedBounds(RegionBounds):
    """The wider of two methods on each side."""

    first: Bounds
    second: Bounds

    @classmethod
    def of(cls, first: Bounds, second: Bounds) -> Self:
        return cls(Lines.joined([first.lines, second.lines]), first, second)

    def _limits(self, values: Floats, *, positive: bool) -> Floats:
        own, other = np.split(values, [len(self.first.lines.shape)])
        both = [self.first._limits(own, positive=positive), self.second._limits(other, positive=positive)]
        return super()._limits(np.concatenate(both), positive=positive)
