"""Weibull lines of one shape through several groups, by maximum likelihood under any censoring."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.likelihood import Likelihood

_MOST_STEPS = 100


@dataclass(frozen=True, eq=False)
class ParallelLines:
    shape: float
    log_scales: Floats
    loglik: float
    covariance: Floats
    """Of each line's height, and last of the shape. Differences of heights do not depend on where they are taken."""


def fit_parallel(
    groups: Sequence[Likelihood],
    start: float,
    *,
    log_ratios: Sequence[float] | None = None,
    fixed_shape: bool = False,
) -> ParallelLines:
    """Each group has a scale of its own; or, with `log_ratios`, one scale times its ratio.

    `start` is the first shape to try. Every scale needs a failure. The log-likelihood is concave in what is varied.
    """
    count, centre = len(groups), max(group.centre for group in groups)
    slots = np.arange(count) if log_ratios is None else np.zeros(count, dtype=int)
    offsets = np.array([group.centre - centre for group in groups]) - (log_ratios or 0)
    # Rows of `maps` turn the parameters into a group's level and shape.
    maps = np.zeros((count, 2, slots[-1] + 2))
    maps[np.arange(count), 0, slots], maps[:, 0, -1], maps[:, 1, -1] = 1, offsets, 1
    failures = [group.exact_failures + group.interval_counts.sum() for group in groups]
    exposure = [np.exp(start * offset) * group.exposure(start) for group, offset in zip(groups, offsets, strict=True)]
    point = np.append(np.log(np.bincount(slots, failures) / np.bincount(slots, exposure).clip(1e-300)), start)
    free = point.size - fixed_shape

    def loglik(at: Floats) -> float:
        return sum(group.at(*(own @ at)) for group, own in zip(groups, maps, strict=True)) if at[-1] > 0 else -np.inf

    value = loglik(point)
    for _ in range(_MOST_STEPS):
        score, information = np.zeros(point.size), np.zeros((point.size, point.size))
        for group, own in zip(groups, maps, strict=True):
            first, second = group.derivatives(*(own @ point))
            score, information = score + own.T @ first, information + own.T @ second @ own
        covariance = np.zeros(information.shape)
        covariance[:free, :free] = np.linalg.pinv(information[:free, :free], rcond=1e-14)
        step = covariance @ score
        if score @ step < 1e-12 * max(1, abs(value)):
            point = point + step
            log_scales = centre - point[slots] / point[-1] + (log_ratios or 0)
            return ParallelLines(float(point[-1]), log_scales, loglik(point), covariance)
        while (trial := loglik(point + step)) < value and np.abs(step).max() > 1e-14:
            step /= 2
        point, value = point + step, trial
        if not 0.01 < point[-1] < 500:
            break
    raise NotEstimableError("no_finite_estimate", "The likelihood has no finite maximum.")
