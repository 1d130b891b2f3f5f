"""Recognising rounded times, and undoing the rounding as far as that is possible."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.mle import fit_mle

_FINEST = 30
"""A grid with more steps than this for each failure changes nothing."""
_COARSE = 0.1
_JITTER = 0.07
"""In steps. Calendar months counted in days stray this far."""

Direction = Literal["nearest", "up", "down"]
_AHEAD: dict[Direction, float] = {"nearest": 0.5, "up": 0.0, "down": 1.0}


def groups_of_equal(time: Floats) -> tuple[Indices, Indices]:
    """Where each run of equal sorted times begins, and its length."""
    first = np.flatnonzero(np.diff(time, prepend=0) > 1e-9 * time)
    return first, np.diff(first, append=time.size)


@dataclass(frozen=True)
class Grid:
    """Times lie at `first`, and whole steps above it."""

    step: float
    first: float

    @property
    def first_step_ends(self) -> float:
        """Times below this hold everything that was rounded up to the first step, so they say little."""
        return self.first + self.step / 2

    def holds(self, time: Floats) -> bool:
        place = (time - self.first) / self.step
        return bool(np.all(np.abs(place - np.round(place)) <= _JITTER))

    def rounded_up(self, time: Floats) -> Floats:
        return np.asarray(self.first + np.ceil((time - self.first) / self.step).clip(0) * self.step)


def find_grid(time: Floats) -> Grid | None:
    """The grid to which all sorted times were rounded.

    None if it is too fine to matter, or if some were rounded further, to five or ten steps.
    """
    distinct = time[groups_of_equal(time)[0]]
    if distinct.size < 2:
        return None
    if distinct.size > 20 and distinct[0] < 0.6 * np.diff(distinct[1:]).min() and distinct[1] < 2.01 * distinct[0]:
        # Failures within the first step stand at half of it, as claims on the day of sale do.
        distinct = distinct[1:]
    if 4 <= distinct.size <= 0.8 * time.size and (grid := _nearly_regular(distinct)):
        return None if _is_heaped(time, grid.step) else grid
    finest = min((time[-1] - time[0]) / (_FINEST * time.size), _COARSE * time[0])
    step = float(np.diff(distinct, prepend=0).min())
    while step > max(finest, 1e-7 * time[-1]):
        # Euclid's algorithm, for all times at once.
        remainder = np.abs(distinct - np.round(distinct / step) * step)
        if not (left := remainder[remainder > 1e-4 * step]).size:
            return None if _is_heaped(time, step) else Grid(step, step)
        step = float(left.min())
    return None


def _nearly_regular(distinct: Floats) -> Grid | None:
    """Also finds the middles of classes, and months written as days."""
    gaps = np.diff(distinct)
    place = np.append(0, np.cumsum(np.round(gaps / gaps[gaps < 1.25 * gaps.min()].mean())))
    step, start = np.polyfit(place, distinct, 1)
    step, first = float(f"{step:.9g}"), (start - step / 4) % step + step / 4
    grid = Grid(step, step if abs(first - step) < _JITTER * step else float(first))
    return grid if grid.holds(distinct) else None


def _is_heaped(time: Floats, step: float) -> bool:
    fives = np.count_nonzero(np.round(time / step) % 5 == 0)
    return bool(time[-1] > 20 * step and fives - 0.2 * time.size > 3.5 * math.sqrt(0.16 * time.size))


def coarse_grid(data: LifeData) -> Grid | None:
    """A grid so coarse that, taken as exact, the first failures would pass for a failure-free time."""
    if data.has_intervals or data.failures.size < 3:
        return None
    if data.failures.size >= 0.8 * data.n_failures and data.failure_counts[:3].max() == 1:
        return None
    grid = find_grid(np.repeat(data.failures, data.failure_counts.astype(np.intp)))
    return grid if grid and grid.step > _COARSE * data.first_failure else None


def spread_over_steps(time: Floats, grid: Grid) -> Floats:
    """Round each sorted row to the grid, then space equal values evenly across their step."""
    cell = np.maximum(np.round((time - grid.first) / grid.step), 0)
    place = np.arange(cell.shape[1], dtype=np.int32)
    first = np.maximum.accumulate(np.where(np.diff(cell, axis=1, prepend=-1) > 0, place, 0), axis=1)
    ends = np.where(np.diff(cell, axis=1, append=np.inf) > 0, place, place[-1])
    last = np.minimum.accumulate(ends[:, ::-1], axis=1)[:, ::-1]
    spread = grid.first + (cell - 0.5 + (place - first + 0.5) / (last - first + 1)) * grid.step
    return np.asarray(np.maximum(spread, 1e-6 * grid.step))


def middles_of_groups(time: Floats) -> Indices:
    """The middle place of each run of equal times.

    Where only some people round, a heap at 20,000 km has drawn failures away from the times around it.
    Those times are left out.
    """
    first, size = groups_of_equal(time)
    middle, usable = first + (size - 1) // 2, np.ones(first.size, dtype=bool)
    for heap in np.flatnonzero(size >= 4)[np.argsort(-size[size >= 4], kind="stable")[:2000]]:
        near = slice(*np.searchsorted(middle, middle[heap] + np.array([-2, 2]) * size[heap]))
        usable[near] &= 4 * size[near] > size[heap]
    return middle[usable]


def as_intervals(data: LifeData, grid: Grid, direction: Direction) -> LifeData:
    """Rounded failures as the intervals they stand for."""
    ahead = _AHEAD[direction] * grid.step
    end = data.failures + ahead
    # Intact units on the same grid move with it. Each direction then explains the same counts among the same
    # units at risk, so that their likelihoods can be compared.
    moved = data.suspensions + ahead * (data.suspensions > 0) if grid.holds(data.suspensions) else data.suspensions
    return LifeData(
        alternatives=tuple(as_intervals(other, grid, direction) for other in data.alternatives),
        observed_to=data.observed_to,
        suspensions=moved,
        suspension_counts=data.suspension_counts,
        interval_from=np.where(data.failures > grid.first_step_ends, end - grid.step, 0),
        interval_to=end,
        interval_counts=data.failure_counts,
    )


def straightest_direction(data: LifeData, grid: Grid) -> Direction:
    return max(_AHEAD, key=lambda direction: fit_mle(as_intervals(data, grid, direction)).loglik)


def spread_within_intervals(data: LifeData) -> LifeData | None:
    """Failures found at inspections, placed where one Weibull line expects them. None if intervals overlap."""
    if data.failures.size or np.any(data.interval_from[1:] < data.interval_to[:-1] * (1 - 1e-9)):
        return None
    line, counts = fit_mle(data), data.interval_counts.astype(np.intp)
    start, end = (np.repeat(line.probability(edge), counts) for edge in (data.interval_from, data.interval_to))
    place = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
    time = line.life(start + (end - start) * (place + 1) / np.repeat(counts + 1, counts))
    inside = time.clip(np.repeat(data.interval_from, counts) + 1e-300, np.repeat(data.interval_to, counts))
    return LifeData.of(inside, data.suspensions, suspension_counts=data.suspension_counts)
