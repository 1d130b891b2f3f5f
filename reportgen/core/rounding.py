"""Recognising rounded times, and undoing the rounding as far as that is possible."""

import math
from dataclasses import replace

import numpy as np

from reportgen.core.life_data import Floats, Indices, LifeData
from reportgen.core.mle import fit_mle

_FINEST = 30
"""A grid with more steps than this for each failure changes nothing."""


def groups_of_equal(time: Floats) -> tuple[Indices, Indices]:
    """Where each run of equal sorted times begins, and its length."""
    first = np.flatnonzero(np.diff(time, prepend=0) > 1e-9 * time)
    return first, np.diff(first, append=time.size)


def grid_step(time: Floats) -> float | None:
    """The step to which all sorted times were rounded.

    None if it is too fine to matter, or if some were rounded further, to five or ten steps.
    """
    distinct = time[groups_of_equal(time)[0]]
    if distinct.size < 2:
        return None
    finest = (time[-1] - time[0]) / (_FINEST * time.size)
    step = float(np.diff(distinct, prepend=0).min())
    while step > finest:
        # Euclid's algorithm, for all times at once.
        remainder = np.abs(distinct - np.round(distinct / step) * step)
        if not (left := remainder[remainder > 1e-4 * step]).size:
            fives = np.count_nonzero(np.round(time / step) % 5 == 0)
            heaped = time[-1] > 20 * step and fives - 0.2 * time.size > 3.5 * math.sqrt(0.16 * time.size)
            return None if heaped else step
        step = float(left.min())
    return None


def spread_over_steps(time: Floats, step: float) -> Floats:
    """Round each sorted row to the grid, then space equal values evenly across their step."""
    cell = np.maximum(np.round(time / step), 1)
    place = np.arange(cell.shape[1], dtype=np.int32)
    first = np.maximum.accumulate(np.where(np.diff(cell, axis=1, prepend=0) > 0, place, 0), axis=1)
    ends = np.where(np.diff(cell, axis=1, append=np.inf) > 0, place, place[-1])
    last = np.minimum.accumulate(ends[:, ::-1], axis=1)[:, ::-1]
    return np.asarray((cell - 0.5 + (place - first + 0.5) / (last - first + 1)) * step)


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


def as_intervals(data: LifeData, step: float) -> LifeData:
    """Rounded failures as the intervals they stand for, rounded in the direction that suits one line best."""

    def reaching_back(share: float) -> LifeData:
        start = np.where(data.failures > 1.5 * step, data.failures - share * step, 0)
        end = data.failures + (1 - share) * step
        intact = replace(data, failures=np.empty(0), failure_counts=np.empty(0))
        return replace(intact, interval_from=start, interval_to=end, interval_counts=data.failure_counts)

    return max(map(reaching_back, (0.5, 1.0, 0.0)), key=lambda reading: fit_mle(reading).loglik)
