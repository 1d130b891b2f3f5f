"""Draws of the claim model's parameters and spread from their posterior, by sampling and importance resampling.

1. For each of the `SPREADS`, find the peak of the likelihood and its curvature.
2. Draw a spread with the weight that Laplace's approximation gives it, and then parameters from a t distribution
   around that spread's peak.
3. Weigh each draw by the true likelihood over the density it was drawn with, and resample.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import softmax

from reportgen.core.arrays import Floats, Indices
from reportgen.core.forecast.claim_model import ClaimFit
from reportgen.core.surveillance.spread import SPREAD_PRIOR, SPREADS

_FREEDOM = 6
"""Of the t distribution. Its tails must be heavier than the posterior's, or a few draws would take all the weight."""
_NEWTON_STEPS = 3
"""The peak moves little with the spread, so a few steps from the fit are enough."""
_STEP_LENGTHS = np.array([[0], [1], [0.4], [0.1]])
"""Tried at once, since a full step can overshoot on a bent curve."""
_SETTLED = 0.02
"""A gain in log-likelihood that the importance weights make up for anyway."""
_HEAVIEST_DRAW = 20
"""In mean weights. One draw in a thin tail must not stand for the whole posterior."""
_SHOWS_SPREAD = 2.71 / 2
"""The likelihood-ratio test at 5 % for a variance of 0, which lies on the edge of its range."""


@dataclass(frozen=True, eq=False)
class Draws:
    """Row 0 is the estimate, with a spread only if the data show one. The others follow the posterior."""

    parameters: Floats
    """[draw, parameter]"""
    spreads: Floats
    """[draw]"""


@dataclass(frozen=True, eq=False)
class _Peaks:
    points: Floats
    """[spread, parameter]"""
    logliks: Floats
    """[spread]"""
    axes: Floats
    """[spread, axis, parameter]"""

    @property
    def chances(self) -> Floats:
        """[spread]: the height of each peak, times its volume, times the prior."""
        return np.asarray(softmax(self.logliks + np.linalg.slogdet(self.axes)[1] + np.log(SPREAD_PRIOR)))


def posterior_draws(fit: ClaimFit, rng: np.random.Generator, count: int) -> Draws:
    likelihood, (low, high) = fit.likelihood, np.array(fit.likelihood.box).T
    peaks = _Peaks(*map(np.array, zip(*(_peak_for(fit, spread) for spread in SPREADS), strict=True)))

    spread_of = np.sort(rng.choice(SPREADS.size, count, p=peaks.chances))
    # [draw, axis], in standard errors.
    offsets = rng.standard_normal((count, low.size)) / np.sqrt(rng.chisquare(_FREEDOM, (count, 1)) / _FREEDOM)
    points = peaks.points[spread_of] + np.einsum("ij,ijk->ik", offsets, peaks.axes[spread_of])

    # The prior and the peak's volume are in both the posterior and the proposal, and cancel.
    log_proposal = peaks.logliks[spread_of] + _log_t_density(offsets)
    log_posterior = np.empty(count)
    for place in np.unique(spread_of):
        log_posterior[spread_of == place] = likelihood(points[spread_of == place].clip(low, high), SPREADS[place])
    log_posterior[np.any((points < low) | (points > high), axis=1)] = -np.inf
    kept = resampled(importance_weights(log_posterior, log_proposal), count)

    best = int(np.argmax(peaks.logliks)) if peaks.logliks.max() - peaks.logliks[0] > _SHOWS_SPREAD else 0
    estimate = likelihood.peak(peaks.points[best], SPREADS[best])[0]
    return Draws(np.vstack([estimate, points[kept]]), SPREADS[np.append(best, spread_of[kept])])


def _peak_for(fit: ClaimFit, spread: float) -> tuple[Floats, float, Floats]:
    """The point, its log-likelihood and its axes, by Newton's method."""
    likelihood, point, (low, high) = fit.likelihood, fit.parameters, np.array(fit.likelihood.box).T
    for _ in range(_NEWTON_STEPS):
        curvature = likelihood.curvature(point, spread)
        trials = (point + _STEP_LENGTHS * curvature.newton_step).clip(low, high)
        logliks = likelihood(trials, spread)
        point = trials[np.argmax(logliks)]
        if logliks.max() - curvature.value < _SETTLED:
            break
    return point, float(logliks.max()), curvature.axes


def _log_t_density(offsets: Floats) -> Floats:
    """[draw]: of the multivariate t distribution, relative to its centre: −(ν + k)/2 · ln(1 + |x|²/ν)."""
    return np.asarray(-(_FREEDOM + offsets.shape[1]) / 2 * np.log1p((offsets**2).sum(axis=1) / _FREEDOM))


def importance_weights(log_posterior: Floats, log_proposal: Floats) -> Floats:
    """One for each draw, summing to 1, and truncated at `_HEAVIEST_DRAW`."""
    weights = np.minimum(softmax(log_posterior - log_proposal), _HEAVIEST_DRAW / log_posterior.size)
    return np.asarray(weights / weights.sum())


def resampled(weights: Floats, count: int) -> Indices:
    """Systematically: at evenly spaced quantiles, which adds no noise of its own."""
    return np.searchsorted(np.cumsum(weights), (np.arange(count) + 0.5) / count)
