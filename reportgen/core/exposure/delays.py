"""Delays in days, from production to service and from repair to report."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from scipy.optimize import brentq
from scipy.special import softmax

from reportgen.core.arrays import Floats, Indices
from reportgen.core.months import DAYS_PER_MONTH

_ROUNDS = 40
"""By then the mean has settled. More rounds only gather the chances on single days."""


@dataclass(frozen=True, eq=False)
class SeenDelays:
    """Delays that ended before the cut-off. Each could have been seen only up to its limit, so long ones are rare."""

    delays: Floats
    limits: Floats
    """Both count the cases for each number of days."""

    @classmethod
    def of(cls, delay: Indices, limit: Indices, counts: Floats | None = None) -> Self:
        size = int(limit.max(initial=0)) + 1
        return cls(np.bincount(delay, counts, size).astype(float), np.bincount(limit, counts, size).astype(float))

    @property
    def count(self) -> int:
        return int(self.delays.sum())

    @cached_property
    def distribution(self) -> Floats:
        """The chance of each number of days, by Lynden-Bell's estimator for right truncation."""
        could_be = np.cumsum(self.delays) - np.cumsum(self.limits) + self.limits
        # Half a case more keeps one long delay that stands alone from taking all the weight.
        shorter = 1 - self.delays / (could_be + 0.5 * (could_be == self.delays))
        by_day = np.append(np.cumprod(shorter[:0:-1])[::-1], 1)
        by_day[: np.argmax(self.delays > 0)] = 0
        return np.trim_zeros(np.diff(by_day, prepend=0), "b")


@dataclass(frozen=True, eq=False)
class BatchedDelays(SeenDelays):
    """Each ended with a batch, and so only shows that the claim was ready at some time since the batch before."""

    days_apart: int

    @classmethod
    def between(cls, seen: SeenDelays, *, whole_months: int) -> Self:
        return cls(seen.delays, seen.limits, round(whole_months * DAYS_PER_MONTH))

    @cached_property
    def distribution(self) -> Floats:
        """Of the days until a claim is ready, by Turnbull's iteration for intervals under right truncation."""
        days = np.arange(self.delays.size)
        shortest, chances = (days - self.days_apart + 1).clip(0), 1.0 * (days <= np.flatnonzero(self.delays)[-1])
        for _ in range(_ROUNDS):
            up_to = np.append(0, np.cumsum(chances / chances.sum()))
            seen = self.delays / np.maximum(up_to[days + 1] - up_to[shortest], 1e-12)
            could_be = np.cumsum(np.bincount(shortest, seen, days.size)) - np.cumsum(seen) + seen
            within_limit = np.cumsum((self.limits / np.maximum(up_to[1:], 1e-12))[::-1])[::-1]
            chances = chances * could_be / np.maximum(within_limit, 1e-12)
        return np.trim_zeros(chances / chances.sum(), "b")


def usual_delay(mean_days: float) -> Floats:
    """Where only the mean is known: a gamma distribution of shape 2, with few short delays and a long tail."""
    if mean_days < 1:
        return fixed_delay(0)
    scaled = 2 * (np.arange(6 * mean_days) + 0.5) / mean_days
    reached = 1 - (1 + scaled) * np.exp(-scaled)
    return np.asarray(np.diff(reached, prepend=0) / reached[-1])


def with_mean(seen: Floats, mean_days: float) -> Floats:
    """The delays that were seen, made longer or shorter until they have this mean."""
    usual = usual_delay(mean_days)
    size = max(seen.size, usual.size)
    # The usual delays reach where a young fleet has seen none.
    both = sum(share * np.pad(one, (0, size - one.size)) for share, one in ((0.95, seen), (0.05, usual)))
    logs, days = np.log(np.maximum(both, 1e-300)), np.arange(size)
    if not 0.5 < mean_days < size - 1.5:
        return usual
    tilt = brentq(lambda tilt: softmax(logs + tilt * days) @ days - mean_days, -700, 700)
    return np.asarray(softmax(logs + tilt * days))


def shortened_by(distribution: Floats, days: int) -> Floats:
    return np.append(distribution[: days + 1].sum(), distribution[days + 1 :])


def fixed_delay(days: float, spread: int = 1) -> Floats:
    """Evenly over `spread` days from `days` on."""
    return np.append(np.zeros(round(days)), np.full(spread, 1 / spread))


def mean_delay(distribution: Floats) -> float:
    return float(np.sum(np.arange(distribution.size) * distribution))


def delay_quantile(distribution: Floats, share: float) -> int:
    return int(np.searchsorted(np.cumsum(distribution), share * distribution.sum()))


def largest_shift(distribution: Floats, delay: Floats, limit: Floats, group: Indices) -> tuple[int, float, float]:
    """The group from which delays differ most from those before, by how many days, and by how many standard errors.

    Each delay is compared with the mean of those that its limit would have let through.
    """
    days, reach = np.arange(distribution.size), limit.clip(0, distribution.size - 1).astype(np.intp)
    excess = delay - np.cumsum(days * distribution)[reach] / np.maximum(np.cumsum(distribution)[reach], 1e-12)
    count, total = np.cumsum(np.bincount(group)), np.cumsum(np.bincount(group, excess))
    before, after = np.maximum(count, 1), np.maximum(delay.size - count, 1)
    shift = (total[-1] - total) / after - total / before
    score = np.abs(shift) / np.sqrt((excess.var() + 1) * (1 / before + 1 / after)) * (np.minimum(before, after) >= 20)
    best = int(np.argmax(score))
    return best + 1, float(shift[best]), float(score[best])
