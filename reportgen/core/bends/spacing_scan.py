"""The calibrated test for a change of slope.

On one Weibull line the spacings ΔX/ΔY between failures are close to exponential with mean 1/b. One scan looks
for a kink, where that mean changes; another for a step, a stretch in the middle with a mean of its own. Simulated
samples say how often chance does as well as the better of the two.
"""

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.pivotal import standard_log_times
from reportgen.core.life.ranks import Ranks, spread_indices
from reportgen.core.life.regression import fit_regression
from reportgen.core.life.rounded_times import find_grid, middles_of_groups, spread_over_steps

FEWEST_FAILURES = 10
FEWEST_TIMES = 6
_FEWEST_SPACINGS = 3
_MOST_TIMES = 200
_STEP_EDGES = 24
_ROWS_AT_ONCE = 50
"""So many stay in the processor's cache."""
_MOST_ROUNDED = 3000
"""Up to this many failures, every one of every sample is simulated and rounded."""
REPLICATES = 10_000
"""Down to 2,000 where every failure of a large sample is simulated."""


def spacing_p_value(
    ranks: Ranks, rng: np.random.Generator, replicates: int = REPLICATES, known: Indices | None = None
) -> float:
    """The chance of a change of slope this marked on one Weibull line, with the data's suspensions and rounding.

    `known` are the places of the only failures whose times count: the last of each inspection interval.
    """
    grid = find_grid(ranks.time) if known is None else None
    step = grid.step if grid else None
    start = int(np.searchsorted(ranks.time, grid.first_step_ends)) if grid else 0
    middles = middles_of_groups(ranks.time[start:]) + start if known is None else known
    if ranks.time.size < FEWEST_FAILURES or middles.size < FEWEST_TIMES:
        raise NotEstimableError("cannot_tell", "There are too few different failure times for a test.")
    # Row 0 is the data, and the others are samples from the line through them.
    line = fit_regression(ranks.time, ranks.height)
    if grid and ranks.time.size <= _MOST_ROUNDED:
        index = start + spread_indices(ranks.time.size - start, _MOST_TIMES)
        samples = standard_log_times(
            ranks, np.arange(ranks.time.size), rng, min(replicates, max(2000, 10**6 // ranks.time.size))
        )
        times = spread_over_steps(np.vstack([ranks.time, line.scale * np.exp(samples / line.shape)]), grid)
        log_times = np.log(times[:, index])
    else:
        # Each group of equal times is its middle failure, in the data and in every sample.
        index = middles[spread_indices(middles.size, _MOST_TIMES)]
        samples = standard_log_times(ranks, index, rng, replicates)
        log_times = np.vstack([np.log(ranks.time[index]), np.log(line.scale) + samples / line.shape])

    # Whether times were rounded up, down or to the nearest step is not known. The straightest reading counts.
    readings = [log_times]
    if step and step > 0.01 * ranks.time[start]:
        half_step = step / 2 * np.exp(-np.maximum(log_times, np.log(step)))
        readings += [log_times + np.log1p(half_step), log_times + np.log1p(-half_step)]
    ratios = np.min([_scans(one, ranks.height[index], np.diff(index).astype(float)) for one in readings], axis=0)
    beaten = np.max([np.searchsorted(np.sort(ratio), ratio) for ratio in ratios], axis=0)
    return float(np.mean(beaten >= beaten[0]))


def _scans(log_times: Floats, height: Floats, weight: Floats) -> Floats:
    """The highest log-likelihood ratio of a kink and of a step, for each row.

    A spacing over `weight` failures counts that many times.
    """
    count = np.concatenate([[0], np.cumsum(weight)])
    total = np.cumsum(
        np.diff(log_times, axis=1, prepend=log_times[:, :1]) * np.append(0, weight / np.diff(height)), axis=1
    )
    total /= total[:, -1:]

    def highest(start: Indices, end: Indices) -> Floats:
        inside = count[end] - count[start]
        long_enough = np.minimum(inside, count[-1] - inside) >= min(_FEWEST_SPACINGS, weight.size // 2)
        start, end, expected = start[long_enough], end[long_enough], inside[long_enough] / count[-1]

        def of_rows(rows: Floats) -> Floats:
            share = (rows[:, end] - rows[:, start]).clip(1e-300, 1 - 1e-16)
            ratio = expected * np.log(expected / share) + (1 - expected) * np.log((1 - expected) / (1 - share))
            return np.asarray(ratio.max(axis=1))

        return np.concatenate([of_rows(total[at : at + _ROWS_AT_ONCE]) for at in range(0, len(total), _ROWS_AT_ONCE)])

    ends = np.arange(1, weight.size)
    edges = np.unique(np.searchsorted(count, np.linspace(0, count[-1], _STEP_EDGES + 1)))
    starts, stops = np.triu_indices(edges.size, 1)
    return np.array([highest(0 * ends, ends), highest(edges[starts], edges[stops])])
