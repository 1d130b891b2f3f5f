"""Bounds for a maximum-likelihood fit: likelihood ratio, Fisher, and Lawless's conditional method."""

import numpy as np
from scipy.optimize.elementwise import find_root
from scipy.special import gammaincinv, logsumexp, ndtri

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.bounds import DeltaBounds, Lines, PercentileBounds, RegionBounds
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood import Likelihood
from reportgen.core.life.weibull import Weibull

_FEWEST_RAYS = 16
_FLATTEST, _FLATTEST_BY_RATE = 1e-9, 1e-3
"""Of the estimated shape. Below the second, t^b − entry^b loses its digits."""
_DELTA_STEP = 1e-5
# Neighbouring Fibonacci numbers give a lattice that fills the unit square evenly.
_LATTICE_POINTS, _LATTICE_STRIDE = 10946, 6765


def allowed_drop(confidence: float) -> float:
    """How far the log-likelihood may fall within two-sided bounds: χ²(confidence; 1)/2."""
    return float(ndtri((1 + confidence) / 2) ** 2 / 2)


def likelihood_ratio_bounds(
    data: LifeData, fit: Weibull, confidence: float, *, fixed_shape: bool = False
) -> RegionBounds:
    return RegionBounds(contour(data, fit, allowed_drop(confidence), fixed_shape=fixed_shape))


def contour(data: LifeData, fit: Weibull, drop: float, *, fixed_shape: bool = False, points: int = 2048) -> Lines:
    """The lines whose log-likelihood lies `drop` below that of `fit`, at the fit's threshold."""
    likelihood = Likelihood.of(data.shifted(fit.threshold)).condensed(fit.shape)
    best = np.array([likelihood.level_of(fit), fit.shape])
    axes = _axes(likelihood, fit, fixed_shape) * np.sqrt(2 * drop)
    peak = likelihood.at(*best)
    # The rays are straight where the likelihood is concave: with late entry, in the log of the hazard rate.
    by_rate = data.has_late_entry
    axes[0] += by_rate * axes[1] / fit.shape
    flattest = fit.shape * (_FLATTEST_BY_RATE if by_rate else _FLATTEST)

    def along(radius: Floats, angle: Floats) -> Floats:
        level, shape = best[:, None] + radius * rays(angle)
        shape = np.maximum(shape, flattest)
        return np.array([level - np.log(shape / fit.shape) if by_rate else level, shape])

    def rays(angle: Floats) -> Floats:
        return np.asarray(axes @ np.array([np.cos(angle), np.sin(angle)]))

    def fall(radius: Floats, angle: Floats) -> Floats:
        return np.asarray(np.maximum(peak - likelihood(*along(radius, angle)), 0) / drop)

    def reach(angle: Floats) -> Floats:
        # The fall is convex along a ray, so one trial brackets the root. A ray also ends where the shape is 0.
        with np.errstate(divide="ignore"):
            end = fit.shape / np.maximum(-rays(angle)[1], 0)
        trial = np.minimum(1, end)
        other = np.minimum(trial / np.maximum(fall(trial, angle), 1e-12), end)
        bracket = np.minimum(trial, other) * 0.999, np.minimum(np.maximum(trial, other) * 1.001, end)
        found = find_root(
            lambda radius, angle: np.log(np.maximum(fall(radius, angle), 1e-300)),
            bracket,
            args=(angle,),
            tolerances={"xrtol": 1e-9, "fatol": 1e-8},
        )
        return np.asarray(np.where(np.isfinite(found.x), found.x, bracket[1]))

    if fixed_shape:
        angle = np.array([0, np.pi])
        radius = reach(angle)
    else:
        # The radius is smooth and periodic in the angle: double the rays until its Fourier series has settled.
        count = _FEWEST_RAYS
        log_radius = np.log(reach(2 * np.pi * np.arange(count) / count))
        while count < points and np.abs(np.fft.rfft(log_radius)[-3:]).max() > 1e-6 * count:
            between = np.log(reach(2 * np.pi * (np.arange(count) + 0.5) / count))
            log_radius, count = np.column_stack([log_radius, between]).ravel(), 2 * count
        angle = 2 * np.pi * np.arange(points) / points
        radius = np.exp(np.fft.irfft(np.fft.rfft(log_radius), points) * points / count)
    return _lines(likelihood, along(radius, angle), fit)


def fisher_bounds(data: LifeData, fit: Weibull, confidence: float, *, fixed_shape: bool = False) -> DeltaBounds:
    """Normal bounds from the observed information, with the threshold taken as known."""
    likelihood = Likelihood.of(data.shifted(fit.threshold))
    best = np.array([[likelihood.level_of(fit)], [fit.shape]])
    steps = _axes(likelihood, fit, fixed_shape) * _DELTA_STEP
    lines = _lines(likelihood, np.hstack([best, best + steps, best - steps]), fit)
    return DeltaBounds(lines, confidence, _DELTA_STEP)


def conditional_bounds(data: LifeData, fit: Weibull, confidence: float) -> PercentileBounds:
    """Lawless's bounds for two or more exact failures.

    They are exact for any sample size when the data are complete or units were withdrawn at failures.
    The density of ln b is proportional to b^(r−1) Π(failures)^b / (Σ t^b)^r, and Σ (t/T)^b is Gamma(r).
    """
    likelihood = Likelihood.of(data).condensed(fit.shape)
    failures = likelihood.exact_failures
    margin = 6 / np.sqrt(failures)
    log_shape = np.log(fit.shape) + np.linspace(-margin - 10 / (failures - 1), margin, 600)
    shape = np.exp(log_shape)
    log_exposure = logsumexp(shape[:, None] * likelihood.survived, b=likelihood.survived_counts, axis=1)
    log_density = (failures - 1) * log_shape + shape * likelihood.exact_log_sum - failures * log_exposure
    density = np.exp(log_density - log_density.max())
    cumulative = (np.cumsum(density) - density / 2) / density.sum()
    index = np.arange(_LATTICE_POINTS)
    drawn = np.interp((index + 0.5) / _LATTICE_POINTS, cumulative, log_shape)
    hazard = gammaincinv(failures, (index * _LATTICE_STRIDE % _LATTICE_POINTS + 0.5) / _LATTICE_POINTS)
    level = np.log(hazard) - np.interp(drawn, log_shape, log_exposure)
    return PercentileBounds(_lines(likelihood, np.array([level, np.exp(drawn)]), fit), confidence)


def _axes(likelihood: Likelihood, fit: Weibull, fixed_shape: bool) -> Floats:
    """Columns that each move (level, shape) by one standard error, independently."""
    _, information = likelihood.derivatives(likelihood.level_of(fit), fit.shape)
    (level, cross), (_, shape) = information
    if level <= 0 or not (fixed_shape or shape - cross**2 / level > 0):
        raise NotEstimableError("no_finite_estimate", "The likelihood is flat at its maximum.")
    along = 0.0 if fixed_shape else (shape - cross**2 / level) ** -0.5
    return np.array([[level**-0.5, -along * cross / level], [0, along]])


def _lines(likelihood: Likelihood, points: Floats, fit: Weibull) -> Lines:
    level, shape = points[0], np.maximum(points[1], _FLATTEST * fit.shape)
    return Lines.of(shape, likelihood.centre - level / shape, fit.threshold)
