"""Bounds that allow for an exposure that was itself estimated.

The same model is fitted to each of the data's `alternatives`. How far a prediction moves is its error from that
source, which adds to the error at a known exposure as variances do. For the joint fit this is exact to first order.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from reportgen.core.arrays import Floats
from reportgen.core.life.bounds import Bounds, Lines, PredictionBounds
from reportgen.core.life.weibull import Distribution, Weibull, to_height, to_probability


def widened(limits: Floats, values: Floats, confidence: float) -> Floats:
    """Row 0 of `values` is the estimate, and the others come from the alternatives."""
    with np.errstate(invalid="ignore"):
        shifts = np.nan_to_num(values[1:] - values[0], nan=0, posinf=0, neginf=0)
        reach = np.hypot(limits - values[0], ndtri((1 + confidence) / 2) * np.linalg.norm(shifts, axis=0))
        wider = np.array([values[0] - reach[0], values[0] + reach[1]])
    return np.where(np.isfinite(wider), wider, limits)


def widened_in_logs(limits: Floats, values: Floats, confidence: float) -> Floats:
    with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
        wider = np.exp(widened(np.log(limits), np.log(values), confidence))
    return np.where(np.isnan(wider), limits, wider)


@dataclass(frozen=True, eq=False)
class _LineBounds(Bounds):
    known: Bounds
    confidence: float

    def _limits(self, values: Floats, *, positive: bool) -> Floats:
        own, refitted = np.split(values, [len(self.known.lines.shape)])
        limits = self.known._limits(own, positive=positive)
        return (widened_in_logs if positive else widened)(limits, refitted, self.confidence)


def allowing_for_exposure(known: Bounds, model: Weibull, refitted: Sequence[Weibull], confidence: float) -> Bounds:
    if not refitted:
        return known
    lines = [Lines.of(one.shape, np.log(one.scale - one.threshold), one.threshold) for one in (model, *refitted)]
    return _LineBounds(Lines.joined([known.lines, *lines]), known, confidence)


@dataclass(frozen=True, eq=False)
class CurveBounds:
    """The same for any distribution. The first of the `models` is the estimate."""

    known: PredictionBounds
    models: Sequence[Distribution]
    confidence: float

    def life(self, probability: ArrayLike) -> Floats:
        values = np.array([np.atleast_1d(model.life(probability)) for model in self.models])
        return widened_in_logs(self.known.life(probability), values, self.confidence)

    def probability(self, time: ArrayLike) -> Floats:
        values = to_height([np.atleast_1d(model.probability(time)) for model in self.models])
        return to_probability(widened(to_height(self.known.probability(time)), values, self.confidence))
