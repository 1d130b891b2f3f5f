"""Johnson ranks and plotting positions."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.special import betaincinv

from reportgen.core.arrays import Floats, Indices
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.weibull import to_height

Positions = Literal["auto", "benard", "mean", "median"]

_MEAN_RANKS_FROM = 50
_EXACT_MEDIANS_UP_TO = 2000


@dataclass(frozen=True, eq=False)
class Ranks:
    """One entry per failed unit, in order of time."""

    time: Floats
    rank: Floats
    probability: Floats
    at_risk: Floats
    units: int
    positions: Positions

    @property
    def height(self) -> Floats:
        return to_height(self.probability)


def johnson_ranks(data: LifeData, positions: Positions = "auto") -> Ranks:
    """Adjusted ranks of the exact failures. At a tie, failures come before suspensions."""
    units = data.n_units
    repeats = data.failure_counts.astype(np.intp)
    suspended = np.concatenate([[0], np.cumsum(data.suspension_counts)])
    suspended_before = np.repeat(suspended[np.searchsorted(data.suspensions, data.failures)], repeats)
    at_risk: Floats = units - suspended_before - np.arange(suspended_before.size, dtype=float)
    # Johnson's increment (n + 1 − previous rank)/(at risk + 1) changes only where units were suspended.
    previous = np.concatenate([[units + 1], at_risk])[:-1]
    rank = np.cumsum(np.cumprod(previous / (at_risk + 1)))
    if positions == "auto":
        positions = "benard" if units < _MEAN_RANKS_FROM else "mean"
    probability = plotting_positions(rank, units, positions)
    return Ranks(np.repeat(data.failures, repeats), rank, probability, at_risk, units, positions)


def plotting_positions(rank: Floats, units: int, positions: Positions) -> Floats:
    if positions == "benard":
        return (rank - 0.3) / (units + 0.4)
    if positions == "mean":
        return rank / (units + 1)
    # Far from both ends this closed form gives the median to eight digits.
    median = (rank - 1 / 3) / (units + 1 / 3)
    near_end = np.minimum(rank, units + 1 - rank) <= _EXACT_MEDIANS_UP_TO
    median[near_end] = betaincinv(rank[near_end], units + 1 - rank[near_end], 0.5)
    return median


def beta_binomial_bounds(rank: Floats, units: int, confidence: float) -> tuple[Floats, Floats]:
    """Two-sided bounds on the share failed at each rank. They assume no distribution."""
    tail = (1 - confidence) / 2
    return betaincinv(rank, units + 1 - rank, tail), betaincinv(rank, units + 1 - rank, 1 - tail)


def spread_indices(size: int, most: int) -> Indices:
    """At most `most` of `size` ordered points: dense at both ends, where Weibull paper spreads them out."""
    if size <= most:
        return np.arange(size)
    from_end = np.geomspace(1, size / 2, most // 4) - 1
    chosen = np.concatenate([from_end, size - 1 - from_end, np.linspace(0, size - 1, most // 2)])
    return np.unique(np.round(chosen).astype(np.intp))
