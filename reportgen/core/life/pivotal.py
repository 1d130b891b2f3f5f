"""Simulated bounds for rank regression.

Errors of a line fitted on Weibull paper do not depend on the true shape and scale, so samples from the
standard distribution calibrate them. The samples keep the data's order of failures and suspensions.
"""

from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.life.bounds import Lines, PercentileBounds
from reportgen.core.life.ranks import Ranks, spread_indices
from reportgen.core.life.regression import Regress, fit_lines
from reportgen.core.life.weibull import Weibull

REPLICATES = 5000
_MOST_POINTS = 300


@dataclass(frozen=True, eq=False)
class StandardSamples:
    """Log failure times of samples with shape 1 and scale 1, one sample a row.

    A large sample is simulated at `index` only, and each point stands for `weight` failures.
    """

    log_time: Floats
    height: Floats
    weight: Floats
    index: Indices

    def lines(self, regress: Regress, shape: float | None = None) -> tuple[Floats, Floats]:
        return fit_lines(self.log_time, self.height, regress, shape, self.weight)


def standard_samples(ranks: Ranks, rng: np.random.Generator, known: Indices | None = None) -> StandardSamples:
    """`known` are the places of the only failures that are points on the paper."""
    places = np.arange(ranks.time.size) if known is None else known
    shown = spread_indices(places.size, _MOST_POINTS)
    edges, index = np.concatenate([[-0.5], (shown[1:] + shown[:-1]) / 2, [shown[-1] + 0.5]]), places[shown]
    return StandardSamples(
        standard_log_times(ranks, index, rng, REPLICATES), ranks.height[index], np.diff(edges), index
    )


def standard_log_times(ranks: Ranks, index: Indices, rng: np.random.Generator, replicates: int) -> Floats:
    """The failures at the ascending places `index`, one sample a row."""
    # With m units at risk the wait for the next failure is exponential with mean 1/m.
    # A run of such waits is drawn as the gamma variable with the same mean and variance.
    starts = np.concatenate([[0], index[:-1] + 1])
    mean, variance = (np.add.reduceat(ranks.at_risk[: index[-1] + 1] ** -power, starts) for power in (1.0, 2.0))
    runs, size = np.round(mean**2 / variance, 9), (replicates, index.size)
    # For single waits both give the same numbers, and the first is faster.
    waits = rng.standard_exponential(size) if np.all(runs == 1) else rng.standard_gamma(runs, size)
    waits *= variance / mean
    return np.asarray(np.log(np.cumsum(waits, axis=1, out=waits), out=waits))


def pivotal_bounds(
    samples: StandardSamples, fit: Weibull, regress: Regress, confidence: float, *, fixed_shape: bool = False
) -> PercentileBounds:
    """Exact, up to simulation error, for complete data and where units were withdrawn at failures."""
    shape_ratio, offset = samples.lines(regress, 1.0 if fixed_shape else None)
    shape = fit.shape / shape_ratio
    return PercentileBounds(Lines.of(shape, np.log(fit.scale) - offset / shape), confidence)
