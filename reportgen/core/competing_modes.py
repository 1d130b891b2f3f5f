"""Known failure modes that compete: a unit fails by whichever comes first."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import logsumexp, softmax

from reportgen.core.bounds import Lines
from reportgen.core.life_data import Floats, LifeData
from reportgen.core.weibull import to_height, to_probability


def one_mode(data: LifeData, failures: LifeData) -> LifeData:
    """The data as one mode sees it: a unit that failed otherwise is suspended at that time."""
    others = data.failure_counts.copy()
    others[np.searchsorted(data.failures, failures.failures)] -= failures.failure_counts
    return LifeData.of(
        failures.failures,
        np.concatenate([data.suspensions, data.failures[others > 0]]),
        failure_counts=failures.failure_counts,
        suspension_counts=np.concatenate([data.suspension_counts, others[others > 0]]),
    )


@dataclass(frozen=True, eq=False)
class Combination:
    """R = R₁·R₂·…, for equally many lines of each mode. Predictions have one row for each."""

    modes: Sequence[Lines]

    def probability(self, time: ArrayLike) -> Floats:
        return to_probability(logsumexp([lines.height(time) for lines in self.modes], axis=0))

    def life(self, probability: ArrayLike) -> Floats:
        """Newton's method. Y is convex in ln t, so from the earliest single mode's life it cannot overshoot."""
        wanted = to_height(probability)
        shape = np.array([lines.shape for lines in self.modes])
        log_scale = np.array([lines.log_spread for lines in self.modes])
        log_time = (log_scale + wanted / shape).min(axis=0)
        for _ in range(100):
            heights = shape * (log_time - log_scale)
            step = (logsumexp(heights, axis=0) - wanted) / (softmax(heights, axis=0) * shape).sum(axis=0)
            log_time -= step
            if np.abs(step).max(initial=0) < 1e-9:
                break
        return np.asarray(np.exp(log_time.clip(-700, 700)))
