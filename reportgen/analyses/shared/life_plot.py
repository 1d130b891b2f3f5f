"""The data as Weibull paper shows it."""

from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.errors import if_possible
from reportgen.core.life.bounds import PredictionBounds
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.mle import fit_mle
from reportgen.core.life.ranks import Positions, Ranks, johnson_ranks, spread_indices
from reportgen.core.life.risk_sets import product_limit
from reportgen.core.life.turnbull import turnbull
from reportgen.core.life.weibull import to_probability

MOST_POINTS = 5000


@dataclass(frozen=True)
class Point:
    time: float
    rank: float | None
    """None for Turnbull's estimate and the product-limit estimate."""
    probability: float


@dataclass(frozen=True, eq=False)
class Band:
    """The two edges of a confidence band, one a row."""

    time: Floats
    probability: Floats

    @classmethod
    def over_lives(cls, bounds: PredictionBounds) -> "Band":
        shares = to_probability(np.linspace(-22, 2.6, 165))
        return cls(np.maximum(bounds.life(shares), 0), np.array([shares, shares]))

    @classmethod
    def over_times(cls, bounds: PredictionBounds, times: Floats) -> "Band":
        """For a curve that may level off."""
        return cls(np.array([times, times]), bounds.probability(times))


@dataclass(frozen=True, eq=False)
class LifePlot:
    """Beyond 5,000 failures the points are a selection."""

    time: Floats
    probability: Floats
    rank: Floats | None
    suspensions: Floats
    units: int
    failures: int
    first_failure: float
    last_time: float
    leaving_time: Floats
    still_running: Floats
    """The units still under observation just after each `leaving_time`."""
    has_late_entry: bool = False

    @classmethod
    def of_points(cls, time: Floats, probability: Floats) -> "LifePlot":
        """For paper that holds points from elsewhere."""
        none = np.empty(0)
        return cls(time, probability, None, none, 0, 0, float(time.min()), float(time.max()), none, none)

    def points(self) -> tuple[Point, ...]:
        ranks = [None] * self.time.size if self.rank is None else self.rank.tolist()
        return tuple(map(Point, self.time.tolist(), ranks, self.probability.tolist()))


def points_without_ranks(data: LifeData) -> tuple[Floats, Floats]:
    """The product-limit estimate with late entry, and otherwise Turnbull's."""
    return product_limit(data, if_possible(lambda: fit_mle(data))) if data.has_late_entry else turnbull(data)


def life_plot(data: LifeData, ranks: Ranks | None = None, positions: Positions = "auto") -> LifePlot:
    """Johnson's ranks where they exist."""
    if data.has_intervals or data.has_late_entry:
        time, probability = points_without_ranks(data)
        shown = spread_indices(time.size, MOST_POINTS)
        time, probability, rank = time[shown], probability[shown], None
    else:
        ranks = ranks or johnson_ranks(data, positions)
        shown = spread_indices(ranks.time.size, MOST_POINTS)
        time, probability, rank = ranks.time[shown], ranks.probability[shown], ranks.rank[shown]
    ran = data.suspensions[data.suspensions > 0]
    ran = ran[spread_indices(ran.size, MOST_POINTS)]
    left = np.concatenate([data.failures, data.interval_to, data.suspensions])
    order = np.argsort(left, kind="stable")
    gone = np.cumsum(np.concatenate([data.failure_counts, data.interval_counts, data.suspension_counts])[order])
    steps = spread_indices(left.size, 400)
    return LifePlot(
        time=time,
        probability=probability,
        rank=rank,
        suspensions=ran,
        units=data.n_units,
        failures=data.n_failures,
        first_failure=data.first_failure,
        last_time=data.horizon,
        leaving_time=left[order[steps]],
        still_running=data.n_units - gone[steps],
        has_late_entry=data.has_late_entry,
    )
