"""Known failure modes that compete: a unit fails by whichever comes first."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import logsumexp, ndtri, softmax

from reportgen.core.arrays import Floats
from reportgen.core.life.bounds import DeltaBounds
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.weibull import Weibull, to_height, to_probability

_OFFSETS = np.append(0, np.geomspace(1e-4, 40, 300))


def one_mode(data: LifeData, own: LifeData) -> LifeData:
    """The data as one mode sees it: a unit that failed otherwise is suspended then, or mid-interval."""
    exact, within = data.failure_counts.copy(), data.interval_counts.copy()
    exact[np.searchsorted(data.failures, own.failures)] -= own.failure_counts
    all_pairs, own_pairs = (one.interval_from + 1j * one.interval_to for one in (data, own))
    within[np.searchsorted(all_pairs, own_pairs)] -= own.interval_counts
    times = np.concatenate([data.suspensions, data.failures, (data.interval_from + data.interval_to) / 2])
    counts = np.concatenate([data.suspension_counts, exact, within])
    intact = LifeData.of((), times[counts > 0], suspension_counts=counts[counts > 0])
    return replace(
        own,
        suspensions=intact.suspensions,
        suspension_counts=intact.suspension_counts,
        entries=data.entries,
        entry_counts=data.entry_counts,
        alternatives=tuple(one_mode(other, own) for other in data.alternatives),
        observed_to=data.observed_to,
    )


@dataclass(frozen=True, eq=False)
class Combination:
    """R = R₁·R₂·…"""

    modes: Sequence[Weibull]

    def heights(self, time: ArrayLike) -> Floats:
        """One row for each mode."""
        return np.array([mode.height(np.atleast_1d(time)) for mode in self.modes])

    def probability(self, time: ArrayLike) -> Floats:
        return to_probability(logsumexp(self.heights(time), axis=0))

    def life(self, probability: ArrayLike) -> Floats:
        """Newton's method. Y is convex in ln t, so from the earliest single mode's life it cannot overshoot."""
        wanted = np.atleast_1d(to_height(probability))
        shape = np.array([[mode.shape] for mode in self.modes])
        log_scale = np.log([[mode.scale] for mode in self.modes])
        log_time = (log_scale + wanted / shape).min(axis=0)
        for _ in range(100):
            heights = shape * (log_time - log_scale)
            step = (logsumexp(heights, axis=0) - wanted) / (softmax(heights, axis=0) * shape).sum(axis=0)
            log_time -= step
            if np.abs(step).max(initial=0) < 1e-9:
                break
        return np.asarray(np.exp(log_time.clip(-700, 700)))


@dataclass(frozen=True, eq=False)
class CombinedBounds:
    """Normal bounds on the height of the combination, by the delta method. Those on lives are their inverse."""

    combination: Combination
    errors: Sequence[DeltaBounds]
    """Of each mode."""
    confidence: float

    def _heights(self, time: Floats) -> Floats:
        heights = self.combination.heights(time)
        errors = np.array([mode.standard_error(mode.lines.height(time)) for mode in self.errors])
        margin = ndtri((1 + self.confidence) / 2) * np.linalg.norm(softmax(heights, axis=0) * errors, axis=0)
        return np.asarray(logsumexp(heights, axis=0) + np.array([[-1], [1]]) * margin)

    def probability(self, time: ArrayLike) -> Floats:
        return to_probability(self._heights(np.atleast_1d(np.asarray(time, dtype=float))))

    def life(self, probability: ArrayLike) -> Floats:
        shares = np.atleast_1d(probability)
        limits = np.empty((2, shares.size))
        for index, (life, wanted) in enumerate(zip(self.combination.life(shares), to_height(shares), strict=True)):
            for side, sign in enumerate((-1, 1)):
                # Walk away from the estimate until the band's far edge reaches the wanted height.
                edge = np.maximum.accumulate(sign * self._heights(life * np.exp(sign * _OFFSETS))[1 - side])
                limits[side, index] = life * np.exp(sign * np.interp(sign * wanted, edge, _OFFSETS, right=np.inf))
        return limits
