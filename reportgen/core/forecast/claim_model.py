"""The model behind a forecast, and its maximum-likelihood fit.

    hazard[market, month, age] = curve[market, age] × level[market] × level[state of the month] × the month's own factor

The markets share one distribution of life. Their curves differ by their mileage and their limit on distance.
A state is a run of months, such as those after a design change. The months' own factors are integrated out; see
`surveillance.spread`. Parameters are those of the curve, then the log of the step from each state to the next,
then the log levels of the larger markets against the first.
An array of parameters is [draw, parameter], so that many points are evaluated at once.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from scipy.optimize import minimize

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.bends.family_fit import with_slope
from reportgen.core.errors import NotEstimableError
from reportgen.core.forecast.claim_curves import ClaimCurve, ModelName
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.surveillance.spread import counts_loglik

_STEP_PRIOR = 0.8
"""The standard deviation of a log step before any claim is seen: a change may well halve or double the hazard."""
_FEWEST_FOR_A_LEVEL, _MOST_LEVELS = 10, 9
"""A market with fewer claims, seen or expected, has the first one's level. Each level of its own slows the fit."""
_LARGEST_STEP = 10.0
_DIFFERENCE = 1e-3
"""The step for numerical derivatives. The parameters are of order one."""
_LEAST_CURVATURE = 0.5
"""Along a direction in which the likelihood is flat, this keeps a standard error below √2."""


@dataclass(frozen=True, eq=False)
class Curvature:
    """The log-likelihood around one point, as a parabola."""

    value: float
    gradient: Floats
    axes: Floats
    """[axis, parameter]: the principal axes, each one standard error long."""

    @property
    def newton_step(self) -> Floats:
        return np.asarray(self.axes.T @ (self.axes @ self.gradient))


@dataclass(frozen=True, eq=False)
class ClaimLikelihood:
    markets: tuple[ExposureTriangle, ...]
    curves: tuple[ClaimCurve, ...]
    """[market], both."""
    states: Indices
    """[month]"""
    ordinary: Flags
    """[month]: those that take part. Bad months get a curve of their own."""

    @cached_property
    def triangle(self) -> ExposureTriangle:
        """Of all markets together."""
        return ExposureTriangle.pooled(self.markets)

    @property
    def curve(self) -> ClaimCurve:
        """For its family and parameters, which all markets share."""
        return self.curves[0]

    @cached_property
    def _with_levels(self) -> Indices:
        """The markets that have one of their own."""
        rate = self.triangle.claims.sum(axis=0) / np.maximum(self.triangle.at_risk.sum(axis=0), 1e-9)
        claims = np.array([max(one.claims.sum(), (one.at_risk @ rate).sum()) for one in self.markets[1:]])
        largest = np.argsort(-claims, kind="stable")[:_MOST_LEVELS]
        return np.asarray(largest[claims[largest] >= _FEWEST_FOR_A_LEVEL] + 1)

    def market_levels(self, parameters: Floats) -> Floats:
        """[draw, market]"""
        logs = np.zeros((len(parameters), len(self.markets)))
        logs[:, self._with_levels] = parameters[:, parameters.shape[1] - self._with_levels.size :]
        return np.asarray(np.exp(logs.clip(-30, 30)))

    def hazards(self, parameters: Floats) -> Floats:
        """[market, draw, age], in the first state."""
        own = np.array([curve.hazard_by_bin(parameters[:, : curve.parameter_count]) for curve in self.curves])
        return np.asarray(own * self.market_levels(parameters).T[:, :, None])

    def levels(self, parameters: Floats) -> Floats:
        """[draw, month]: the factor of each month's state."""
        first = self.curve.parameter_count
        log_steps = np.hstack([0 * parameters[:, :1], parameters[:, first : first + int(self.states.max())]])
        return np.asarray(np.exp(np.cumsum(log_steps, axis=1).clip(-30, 30))[:, self.states])

    @cached_property
    def _counts(self) -> tuple[Floats, Floats, Floats]:
        """Of the ordinary months: claims [market, age, 1], claims [month], and units at risk [market, age, month]."""
        claims = np.array([one.claims[self.ordinary] for one in self.markets])
        at_risk = np.array([one.at_risk[self.ordinary].T for one in self.markets])
        return claims.sum(axis=1)[:, :, None], claims.sum(axis=(0, 2)), at_risk

    def __call__(self, parameters: Floats, spread: float) -> Floats:
        """[draw]: the log-likelihood, with the prior on the steps and the markets' levels."""
        (by_age, by_month, at_risk), count = self._counts, self.curve.parameter_count
        hazards, levels = self.hazards(parameters), self.levels(parameters)[:, self.ordinary]
        rates = self.curve.rates_at_ends(parameters[:, :count])[None] if self.triangle.at_ends else hazards
        of_claims = (np.log(np.maximum(rates, 1e-300)) @ by_age).sum(axis=(0, 2)) + np.log(levels) @ by_month
        of_months = counts_loglik(by_month, levels * (hazards @ at_risk).sum(axis=0), spread).sum(axis=1)
        of_steps = (parameters[:, count:] ** 2).sum(axis=1) / (2 * _STEP_PRIOR**2)
        return np.asarray(of_claims + of_months - of_steps)

    def expected(self, parameters: Floats) -> Floats:
        """[month, age]: the claims so far at the first state's level, for one point."""
        hazards = self.hazards(parameters[None])
        return np.asarray(np.sum([one.at_risk * own for one, own in zip(self.markets, hazards, strict=True)], axis=0))

    @property
    def box(self) -> list[tuple[float, float]]:
        """The range of each parameter."""
        levels = int(self.states.max()) + self._with_levels.size
        return [*self.curve.family.box, *[(-_LARGEST_STEP, _LARGEST_STEP)] * levels]

    def peak(self, start: Floats | list[float], spread: float) -> tuple[Floats, float]:
        """The best parameters, and their log-likelihood. Steps that `start` lacks begin at 0."""
        claims, (low, high) = max(float(self.triangle.claims.sum()), 1), np.array(self.box).T
        found = minimize(
            partial(with_slope, lambda points: -self(points, spread) / claims),
            np.clip(np.append(start, np.zeros(low.size - len(start))), low, high),
            jac=True,
            method="L-BFGS-B",
            bounds=self.box,
            options={"ftol": 1e-11, "gtol": 1e-6, "maxiter": 60},
        )
        return found.x, float(-found.fun * claims)

    def curvature(self, point: Floats, spread: float) -> Curvature:
        """By central differences, at the four corners ±h ±h for each pair of parameters."""
        steps = np.eye(point.size) * _DIFFERENCE
        along, across = (steps[:, None] + sign * steps for sign in (1, -1))
        corners = np.concatenate([along, -along, across, -across]).reshape(-1, point.size)
        up_up, down_down, up_down, down_up = self(point + corners, spread).reshape(4, point.size, point.size)
        information = (up_down + down_up - up_up - down_down) / (4 * _DIFFERENCE**2)
        sizes, directions = np.linalg.eigh(information)
        # On the diagonal, the corners are the point ±2h and the point itself.
        return Curvature(
            value=float(up_down[0, 0]),
            gradient=np.diag(up_up - down_down) / (4 * _DIFFERENCE),
            axes=(directions / np.sqrt(np.maximum(sizes, _LEAST_CURVATURE))).T,
        )


@dataclass(frozen=True, eq=False)
class ClaimFit:
    likelihood: ClaimLikelihood
    parameters: Floats
    loglik: float
    spread: float = 0.0

    @property
    def is_inside(self) -> bool:
        """A maximum on the edge of the box is none."""
        low, high = np.array(self.likelihood.box).T
        return bool(np.all((self.parameters > low + 1e-4) & (self.parameters < high - 1e-4)))


def fit_line(likelihood: ClaimLikelihood, spread: float) -> ClaimFit:
    """The search starts from a mild wear-out, at the level that gives the claims so far."""
    triangle, rows, low_level, log_shape = likelihood.triangle, likelihood.ordinary, -8.0, math.log(1.3)
    start = np.pad([low_level, log_shape], (0, len(likelihood.box) - 2))
    expected = float(likelihood.expected(start)[rows].sum())
    level = min(low_level + math.log(triangle.claims[rows].sum() / expected), 0)
    fit = ClaimFit(likelihood, *likelihood.peak([level, log_shape], spread), spread)
    if not fit.is_inside:
        raise NotEstimableError("no_finite_estimate", "The likelihood has no finite maximum.")
    return fit


def fit_bent(line: ClaimFit, name: ModelName) -> ClaimFit:
    """Another family of curves, from the line's fit."""
    curves = tuple(replace(curve, name=name) for curve in line.likelihood.curves)
    likelihood, log_steps = replace(line.likelihood, curves=curves), line.parameters[2:].tolist()
    fits = [
        ClaimFit(likelihood, *likelihood.peak(start + log_steps, line.spread), line.spread)
        for start in likelihood.curve.starts(*line.parameters[:2])
    ]
    if not (inside := [fit for fit in fits if fit.is_inside]):
        raise NotEstimableError("no_forecast_model", "The model collapses into a simpler one.")
    return max(inside, key=lambda fit: fit.loglik)


def bend_score(line: ClaimFit) -> float:
    """A χ² with two degrees of freedom, for a curve in the claims by age that the line leaves unexplained.

    The residuals by age are projected on polynomials in log age. The line has fitted degrees 0 and 1; 2 and 3 count.
    """
    triangle, rows = line.likelihood.triangle, line.likelihood.ordinary
    # Each month's own claims, spread over the ages as the line expects them.
    weights = line.likelihood.expected(line.parameters)[rows]
    expected = triangle.claims[rows].sum(axis=1) @ (weights / np.maximum(weights.sum(axis=1, keepdims=True), 1e-300))
    used = expected > 1e-9
    residuals = (triangle.claims[rows].sum(axis=0) - expected)[used] / np.sqrt(expected[used])
    log_age = np.log(triangle.edges[1:] + triangle.edges[:-1])[used]
    powers = np.vander(log_age - log_age.mean(), 4, increasing=True)
    orthonormal = np.linalg.qr(np.sqrt(expected[used, None]) * powers)[0]
    return float(np.sum((residuals @ orthonormal)[2:] ** 2))
