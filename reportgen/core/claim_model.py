"""The model behind a forecast.

A month's hazard is one curve, times a factor for its state (such as after a design change), times a factor of its own
that is gamma-distributed around 1 with the standard deviation `spread`.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from scipy.optimize import minimize
from scipy.special import gammaln, softmax

from reportgen.core.book import Book
from reportgen.core.claim_curves import Curves
from reportgen.core.errors import NotEstimableError
from reportgen.core.family_fit import with_slope
from reportgen.core.life_data import Flags, Floats, Indices

SPREADS = np.array([0, 0.05, 0.1, 0.15, 0.2, 0.27, 0.35, 0.45, 0.6, 0.8, 1.1])
SPREAD_PRIOR = np.gradient(SPREADS) / (1 + (SPREADS / 0.25) ** 2)
_STEP_PRIOR = 0.8
"""The standard deviation of the log factor from one state to the next, before any claim is seen."""
_SHOWS_SPREAD = 2.71 / 2
_FREEDOM = 6


def counts_loglik(observed: Floats, expected: Floats, spread: float) -> Floats:
    """Of each month's count, apart from the factor expected^observed/observed!."""
    if not spread:
        return -expected
    size = spread**-2
    own = gammaln(size + observed) - gammaln(size) - observed * math.log(size)
    return np.asarray(own - (size + observed) * np.log1p(expected / size))


@dataclass(frozen=True, eq=False)
class Likelihood:
    """Parameters are those of the curve, then the log factor from each state to the next."""

    book: Book
    curves: Curves
    states: Indices
    ordinary: Flags
    """The months that take part. Bad months get a curve of their own."""

    def split(self, parameters: Floats) -> tuple[Floats, Floats]:
        """The hazard in each bin, and each month's state factor."""
        count = len(self.curves.family.box)
        levels = np.cumsum(np.hstack([0 * parameters[:, :1], parameters[:, count:]]), axis=1)
        return self.curves.steps(parameters[:, :count]), np.exp(levels.clip(-30, 30))[:, self.states]

    @cached_property
    def _counts(self) -> tuple[Floats, Floats, Floats]:
        """Of the ordinary months: claims by age, claims by month, and the units at risk."""
        claims = self.book.claims[self.ordinary]
        return claims.sum(axis=0), claims.sum(axis=1), self.book.at_risk[self.ordinary].T

    def __call__(self, parameters: Floats, spread: float) -> Floats:
        book, count = self.book, len(self.curves.family.box)
        (steps, factors), (by_age, observed, at_risk) = self.split(parameters), self._counts
        factors = factors[:, self.ordinary]
        rates = self.curves.rates_at_ends(parameters[:, :count]) if book.at_ends else steps
        total = np.log(rates) @ by_age + np.log(factors) @ observed
        total += counts_loglik(observed, factors * (steps @ at_risk), spread).sum(axis=1)
        return np.asarray(total - (parameters[:, count:] ** 2).sum(axis=1) / (2 * _STEP_PRIOR**2))

    @property
    def box(self) -> list[tuple[float, float]]:
        return [*self.curves.family.box, *[(-10.0, 10.0)] * int(self.states.max())]

    def peak(self, start: Floats | list[float], spread: float) -> tuple[Floats, float]:
        size, (low, high) = max(float(self.book.claims.sum()), 1), np.array(self.box).T
        found = minimize(
            partial(with_slope, lambda points: -self(points, spread) / size),
            np.clip(np.append(start, np.zeros(low.size - len(start))), low, high),
            jac=True,
            method="L-BFGS-B",
            bounds=self.box,
            options={"ftol": 1e-11, "gtol": 1e-6, "maxiter": 60},
        )
        return found.x, float(-found.fun * size)

    def local(self, point: Floats, spread: float) -> tuple[float, Floats, Floats]:
        """The value, the gradient, and axes of one standard error each."""
        steps = np.eye(point.size) * 1e-3
        sums, differences = (steps[:, None] + sign * steps for sign in (1, -1))
        around = np.concatenate([sums, -sums, differences, -differences]).reshape(-1, point.size)
        values = self(point + around, spread).reshape(4, point.size, point.size)
        sizes, vectors = np.linalg.eigh((values[2] + values[3] - values[0] - values[1]) / 4e-6)
        gradient = np.diag(values[0] - values[1]) / 4e-3
        return float(values[2, 0, 0]), gradient, (vectors / np.sqrt(np.maximum(sizes, 0.5))).T


@dataclass(frozen=True, eq=False)
class Fit:
    likelihood: Likelihood
    parameters: Floats
    loglik: float
    spread: float = 0.0

    @property
    def is_inside(self) -> bool:
        low, high = np.array(self.likelihood.box).T
        return bool(np.all((self.parameters > low + 1e-4) & (self.parameters < high - 1e-4)))


def bend_score(line: Fit) -> float:
    """A χ² with two degrees of freedom, for a curve in the claims by age that the line leaves unexplained."""
    book, rows = line.likelihood.book, line.likelihood.ordinary
    shares = book.at_risk[rows] * line.likelihood.split(line.parameters[None])[0]
    expected = book.claims[rows].sum(axis=1) @ (shares / np.maximum(shares.sum(axis=1, keepdims=True), 1e-300))
    used, x = expected > 1e-9, np.log(book.edges[1:] + book.edges[:-1])
    powers = np.linalg.qr(np.sqrt(expected[used, None]) * np.vander(x[used] - x[used].mean(), 4, increasing=True))[0]
    return float(
        np.sum((((book.claims[rows].sum(axis=0) - expected)[used] / np.sqrt(expected[used])) @ powers)[2:] ** 2)
    )


def fit_line(likelihood: Likelihood, spread: float) -> Fit:
    book, curves = likelihood.book, likelihood.curves
    guess = np.array([[-8.0, math.log(1.3)]])
    expected = float((book.at_risk[likelihood.ordinary] @ curves.steps(guess)[0]).sum())
    level = min(-8 + math.log(book.claims[likelihood.ordinary].sum() / expected), 0)
    fit = Fit(likelihood, *likelihood.peak([level, guess[0, 1]], spread), spread)
    if not fit.is_inside:
        raise NotEstimableError("no_finite_estimate", "The likelihood has no finite maximum.")
    return fit


def fit_bent(line: Fit, curves: Curves) -> Fit:
    """Another family, from the line's fit."""
    likelihood, factors = replace(line.likelihood, curves=curves), line.parameters[2:].tolist()
    fits = [
        Fit(likelihood, *likelihood.peak(start + factors, line.spread), line.spread)
        for start in curves.starts(*line.parameters[:2])
    ]
    if not (inside := [fit for fit in fits if fit.is_inside]):
        raise NotEstimableError("no_forecast_model", "The model collapses into a simpler one.")
    return max(inside, key=lambda fit: fit.loglik)


def draws_around(fit: Fit, rng: np.random.Generator, count: int) -> tuple[Floats, Floats]:
    """Parameters and spreads. Row 0 is the estimate, with a spread only if the data show one.

    The others follow the posterior: a t distribution around the peak for each spread, resampled by importance.
    """
    likelihood, (low, high) = fit.likelihood, np.array(fit.likelihood.box).T
    peaks, heights, axes = [], [], []
    for spread in SPREADS:
        point = fit.parameters
        for _ in range(3):
            value, gradient, own = likelihood.local(point, spread)
            trials = (point + np.array([[0], [1], [0.4], [0.1]]) * (own.T @ (own @ gradient))).clip(low, high)
            values = likelihood(trials, spread)
            point, gain = trials[np.argmax(values)], values.max() - value
            if gain < 0.02:
                break
        peaks.append(point)
        heights.append(values.max())
        axes.append(own)
    volumes = np.linalg.slogdet(axes)[1]
    chosen = np.sort(rng.choice(SPREADS.size, count, p=softmax(heights + volumes + np.log(SPREAD_PRIOR))))
    unit = rng.standard_normal((count, low.size)) / np.sqrt(rng.chisquare(_FREEDOM, (count, 1)) / _FREEDOM)
    points = np.array(peaks)[chosen] + np.einsum("ij,ijk->ik", unit, np.array(axes)[chosen])
    weights = (_FREEDOM + low.size) / 2 * np.log1p((unit**2).sum(axis=1) / _FREEDOM) - np.array(heights)[chosen]
    for place in np.unique(chosen):
        weights[chosen == place] += likelihood(points[chosen == place].clip(low, high), SPREADS[place])
    weights[np.any((points < low) | (points > high), axis=1)] = -np.inf
    # No single draw may stand for more than a small share of all.
    shares = np.minimum(softmax(weights), 20 / count)
    kept = np.searchsorted(np.cumsum(shares / shares.sum()), (np.arange(count) + 0.5) / count)
    best = int(np.argmax(heights)) if max(heights) - heights[0] > _SHOWS_SPREAD else 0
    estimate = likelihood.peak(peaks[best], SPREADS[best])[0]
    return np.vstack([estimate, points[kept]]), SPREADS[np.append(best, chosen[kept])]
