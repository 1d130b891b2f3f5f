"""The failure-free time t0, by correlation and by likelihood.

Searches run over the log of the gap between t0 and the first failure, where everything is smooth.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.bounds import DeltaBounds, Lines, PercentileBounds, RegionBounds
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood import dot, log_likelihood
from reportgen.core.life.likelihood_bounds import allowed_drop, contour
from reportgen.core.life.mle import WeibullFit, fit_mle
from reportgen.core.life.pivotal import StandardSamples
from reportgen.core.life.ranks import Ranks
from reportgen.core.life.regression import Regress, correlation, fit_lines
from reportgen.core.life.rounded_times import as_intervals, coarse_grid
from reportgen.core.life.weibull import Weibull

FEWEST_TIMES = 3
_SMALLEST_GAP = 1e-8
_NEGATIVE_REACH = 20


@dataclass(frozen=True)
class ThresholdRange:
    """t0 lies in [lowest, first_failure)."""

    lowest: float
    first_failure: float

    @classmethod
    def of(cls, data: LifeData, *, negative: bool = False) -> "ThresholdRange":
        return cls(-_NEGATIVE_REACH * data.last_failure if negative else 0.0, data.first_failure)

    def log_gaps(self, count: int = 80) -> Floats:
        """From the lowest threshold to just before the first failure."""
        widest = np.log(self.first_failure - self.lowest)
        return np.asarray(np.linspace(widest, np.log(_SMALLEST_GAP * self.first_failure), count))

    def threshold(self, log_gap: float) -> float:
        if log_gap >= np.log(self.first_failure - self.lowest):
            return self.lowest
        return self.first_failure - float(np.exp(log_gap))


def threshold_by_correlation(time: Floats, height: Floats, allowed: ThresholdRange) -> float:
    """The t0 that makes the points straightest."""
    if np.unique(time).size < FEWEST_TIMES:
        raise NotEstimableError("too_few_for_threshold", "A failure-free time needs three failure times.")

    def straightness(log_gap: float) -> float:
        return correlation(np.log(time - allowed.threshold(log_gap)), height) or 0.0

    grid = allowed.log_gaps(40)
    best = int(np.argmax([straightness(log_gap) for log_gap in grid]))
    return _inside(allowed, _refine(straightness, grid, best))


def fit_threshold_mle(data: LifeData, allowed: ThresholdRange) -> WeibullFit:
    """The highest local maximum. The likelihood itself grows without limit as t0 nears the first failure."""
    grid = allowed.log_gaps()
    profile = np.array([_profile(data, allowed.threshold(log_gap)) for log_gap in grid])
    # The margin keeps rounding noise on a level stretch from passing for a peak.
    falls = profile[:-1] > profile[1:] + 1e-9
    peaks = np.flatnonzero(falls & np.concatenate([[True], ~falls[:-1]]) & np.isfinite(profile[1:]))
    if not peaks.size:
        raise NotEstimableError("no_threshold_maximum", "The likelihood has no maximum in the threshold.")
    best = int(peaks[np.argmax(profile[peaks])])
    log_gap = _refine(lambda log_gap: _profile(data, allowed.threshold(log_gap)), grid, best)
    return _fit_at(data, _inside(allowed, log_gap))


def threshold_likelihood_bounds(
    data: LifeData, fit: WeibullFit, allowed: ThresholdRange, confidence: float
) -> RegionBounds:
    """Likelihood-ratio bounds that allow for the uncertainty of t0."""
    floor = fit.loglik - allowed_drop(confidence)
    start, grid = float(np.log(allowed.first_failure - fit.threshold)), allowed.log_gaps()

    def excess(log_gap: float) -> float:
        return max(_profile(data, allowed.threshold(log_gap)) - floor, -1e6)

    def edge(path: Floats) -> float:
        # The region ends at the floor, or in the valley before the likelihood's spike at the first failure.
        previous, previous_excess = start, excess(start)
        for log_gap in path:
            now = excess(log_gap)
            if now < 0:
                return float(brentq(excess, previous, log_gap, xtol=1e-9))
            if now > previous_excess + 1e-9 and log_gap < start:
                break
            previous, previous_excess = log_gap, now
        return previous

    near, far = edge(grid[grid < start]), edge(grid[grid > start][::-1])
    parts = []
    for log_gap in [start, *(near + (far - near) * (1 - np.cos(np.linspace(0, np.pi, 25))) / 2)]:
        try:
            local = _fit_at(data, allowed.threshold(log_gap))
            parts.append(contour(data, local, max(local.loglik - floor, 1e-5), points=256))
        except NotEstimableError:
            continue
    return RegionBounds(Lines.joined(parts))


def threshold_fisher_bounds(data: LifeData, fit: WeibullFit, confidence: float) -> DeltaBounds:
    """Normal bounds from the observed information on all three parameters."""
    gap, spread = data.first_failure - fit.threshold, fit.scale - fit.threshold
    best = np.array([np.log(fit.shape), np.log(spread), fit.threshold])
    steps = np.diag([1, 1 / fit.shape, gap]) * 3e-4

    def at(point: Floats) -> float:
        return log_likelihood(data, Weibull(np.exp(point[0]), np.exp(point[1]) + point[2], point[2]))

    def curvature(one: Floats, other: Floats) -> float:
        return at(best + one - other) + at(best - one + other) - at(best + one + other) - at(best - one - other)

    information = np.array([[curvature(one, other) / 4 for other in steps] for one in steps])
    values, vectors = np.linalg.eigh(information)
    if values.min() <= 0:
        raise NotEstimableError("no_threshold_information", "The likelihood does not curve down in t0.")
    axes = (steps @ vectors / np.sqrt(values)).T * 1e-5
    log_shape, log_spread, threshold = np.vstack([best, best + axes, best - axes]).T
    return DeltaBounds(Lines.of(np.exp(log_shape), log_spread, threshold), confidence, 1e-5)


def threshold_p_value(data: LifeData, ranks: Ranks, samples: StandardSamples, *, two_sided: bool = False) -> float:
    """How often a Weibull sample with no failure-free time bends to the right at least as much."""
    log_time = samples.log_time
    if grid := coarse_grid(data):
        # Rounding up mimics a failure-free time best, so the samples are rounded that way.
        line = fit_mle(as_intervals(data, grid, "up"))
        log_time = np.log(grid.rounded_up(line.scale * np.exp(log_time / line.shape)))
    with np.errstate(divide="ignore", invalid="ignore"):
        simulated = _bend(log_time, samples)
    observed = _bend(np.log(ranks.time[samples.index])[None], samples)
    share = (1 + np.count_nonzero(simulated >= observed)) / (1 + simulated.size)
    return float(min(1, 2 * min(share, 1 - share + 1 / (1 + simulated.size))) if two_sided else share)


def threshold_pivotal_bounds(
    ranks: Ranks, samples: StandardSamples, allowed: ThresholdRange, regress: Regress, confidence: float
) -> PercentileBounds:
    """For each standard sample, the t0 that gives the data its bend; then shape and scale as without t0."""
    grid = allowed.log_gaps(600)
    log_age = np.log(ranks.time[samples.index] - allowed.first_failure + np.exp(grid)[:, None])
    straightening = np.maximum.accumulate(-_bend(log_age, samples))
    place = np.interp(-_bend(samples.log_time, samples), straightening, np.arange(grid.size))
    shape, log_spread, log_gap = (
        np.interp(place, np.arange(grid.size), values)
        for values in (*fit_lines(log_age, samples.height, regress, weight=samples.weight), grid)
    )
    shape_ratio, offset = samples.lines(regress)
    shape /= shape_ratio
    threshold = np.where(place > 0, allowed.first_failure - np.exp(log_gap), allowed.lowest)
    return PercentileBounds(Lines.of(shape, log_spread - offset / shape, threshold), confidence)


def _bend(log_time: Floats, samples: StandardSamples) -> Floats:
    """The quadratic term of ln t on Y over the linear term. It depends on neither shape nor scale."""
    share = samples.weight / samples.weight.sum()
    linear = samples.height - dot(samples.height, share)
    square = linear**2 - dot(linear**2, share)
    square -= linear * dot(square * linear, share) / dot(linear**2, share)
    return np.asarray(np.einsum("ij,j->i", log_time, square * share) / np.einsum("ij,j->i", log_time, linear * share))


def _fit_at(data: LifeData, threshold: float) -> WeibullFit:
    fit = fit_mle(data.shifted(threshold))
    return WeibullFit(fit.shape, fit.scale + threshold, threshold, loglik=fit.loglik)


def _profile(data: LifeData, threshold: float) -> float:
    try:
        return _fit_at(data, threshold).loglik
    except NotEstimableError:
        return -np.inf


def _refine(score: Callable[[float], float], grid: Floats, best: int) -> float:
    between = grid[min(best + 1, grid.size - 1)], grid[max(best - 1, 0)]
    found = minimize_scalar(lambda x: -score(x), bounds=between, method="bounded", options={"xatol": 1e-10})
    return float(found.x if -found.fun > score(grid[best]) + 1e-13 else grid[best])


def _inside(allowed: ThresholdRange, log_gap: float) -> float:
    threshold = allowed.threshold(log_gap)
    if threshold < 0.999 * allowed.lowest < 0:
        raise NotEstimableError("no_negative_threshold", "The fit keeps improving as t0 falls.")
    return threshold
