"""The Weibull distribution, and the height scale of Weibull paper."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike

from reportgen.core.arrays import Floats


def to_height(probability: ArrayLike) -> Floats:
    """Y = ln(−ln(1 − H)), the ordinate of Weibull paper."""
    with np.errstate(divide="ignore"):
        return np.asarray(np.log(-np.log1p(-np.asarray(probability, dtype=float))))


def to_probability(height: ArrayLike) -> Floats:
    with np.errstate(over="ignore"):
        return np.asarray(-np.expm1(-np.exp(height)))


class Distribution(Protocol):
    def probability(self, time: ArrayLike) -> Floats:
        """The share failed by `time`."""

    def life(self, probability: ArrayLike) -> Floats:
        """The time by which the share `probability` has failed: infinite if it never does."""


@dataclass(frozen=True)
class Weibull:
    """H(t) = 1 − exp(−((t − threshold)/(scale − threshold))^shape). `scale` counts from zero."""

    shape: float
    scale: float
    threshold: float = 0.0

    def height(self, time: ArrayLike) -> Floats:
        with np.errstate(divide="ignore"):
            log_age = np.log(np.maximum(np.asarray(time, dtype=float) - self.threshold, 0))
        return np.asarray(self.shape * (log_age - np.log(self.scale - self.threshold)))

    def probability(self, time: ArrayLike) -> Floats:
        return to_probability(self.height(time))

    def life(self, probability: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            spread = np.exp(to_height(probability) / self.shape)
            return np.asarray(self.threshold + (self.scale - self.threshold) * spread)
