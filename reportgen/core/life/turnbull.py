"""Turnbull's estimate of the share failed, for plotting interval-censored data."""

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.ranks import spread_indices

_MOST_TIMES = 200
_MOST_CYCLES = 2000
_NEGLIGIBLE_UNITS = 1e-3


def turnbull(data: LifeData) -> tuple[Floats, Floats]:
    """The times at which the estimate rises, and the share failed by each. 100 % is left out.

    Beyond 200 distinct times, observations are widened to the nearest of 200 of them.
    """
    grid = np.unique(np.concatenate([data.failures, data.suspensions, data.interval_from, data.interval_to]))
    grid = grid[grid > 0]
    grid = grid[spread_indices(grid.size, _MOST_TIMES)]
    # Cell k is (grid[k − 1], grid[k]]; the last is open. Each unit fails in one of its cells first…last.
    cells = grid.size + 1
    exact = np.searchsorted(grid, data.failures)
    after = np.searchsorted(grid, np.concatenate([data.suspensions, data.interval_from]), side="right")
    first = np.concatenate([exact, after])
    last = np.concatenate([exact, np.full(data.suspensions.size, cells - 1), np.searchsorted(grid, data.interval_to)])
    counts = np.concatenate([data.failure_counts, data.suspension_counts, data.interval_counts])
    table = np.bincount(first * cells + last, counts)
    first, last = np.divmod(np.flatnonzero(table), cells)
    share = table[table > 0] / table.sum()

    def improve(mass: Floats) -> Floats:
        total = np.concatenate([[0], np.cumsum(mass)])
        claim = share / np.maximum(total[last + 1] - total[first], 1e-300)
        change = np.bincount(first, claim, cells + 1) - np.bincount(last + 1, claim, cells + 1)
        return mass * np.maximum(np.cumsum(change)[:-1], 0)

    # Only the innermost intervals, a start followed directly by an end, can hold mass.
    starts = np.zeros(cells, dtype=bool)
    starts[first] = True
    ends = np.unique(last)
    mass: Floats = np.zeros(cells)
    mass[ends[np.diff(np.cumsum(starts)[ends], prepend=0) > 0]] = 1
    mass /= mass.sum()
    for _ in range(_MOST_CYCLES):
        # Two steps of self-consistency, then a leap along them (Varadhan and Roland's SQUAREM).
        once = improve(mass)
        twice = improve(once)
        step, bend = once - mass, twice - 2 * once + mass
        if np.abs(step).max() * data.n_units < 1e-7 or not bend.any():
            break
        stride = max(1.0, float(np.linalg.norm(step) / np.linalg.norm(bend)))
        leap = np.maximum(mass + 2 * stride * step + stride**2 * bend, twice / 10)
        mass = improve(leap / leap.sum())
    failed = np.cumsum(mass)[:-1]
    shown = (mass[:-1] * data.n_units > _NEGLIGIBLE_UNITS) & ((1 - failed) * data.n_units > _NEGLIGIBLE_UNITS)
    return grid[shown], failed[shown]
