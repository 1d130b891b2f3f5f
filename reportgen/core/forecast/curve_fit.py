"""Fitting curves by age, with the effects integrated out.

At the fitted effects, a curve's likelihood is Poisson by age. A curve that differs from the free one leaves other
claims for the months and the calendar to explain, which moves the regression's readings. With the effects normal,

    log-likelihood = Poisson by age + |unexplained|²/2 − readings' · precision · readings/2 − ½ ln det(covariance)

Arrays of parameters are [draw, parameter], so that many points are evaluated at once.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import solve_triangular

from reportgen.core.arrays import Floats, Indices
from reportgen.core.effects.fit import EffectsFit, Regression, precision_of
from reportgen.core.errors import NotEstimableError
from reportgen.core.forecast.claim_curves import ClaimCurve
from reportgen.core.forecast.curve_models import CurveModel

LEVELS, LOG_SLOPES = (-60.0, 10.0), (math.log(0.02), math.log(60))
_DIFFERENCE = 1e-5
_STEP_LENGTHS = np.array([[1], [0.4], [0.1], [0.02]])
"""Tried in turn, since a full step can overshoot on a bent curve."""
_LONGEST_STEP, _ROUNDS = 2.0, 60
_LEAST_CURVATURE = 0.25
"""Along a direction in which the likelihood is flat, this keeps a standard error below 2."""
_LOWEST_RESIDUAL = -1.3
"""At a fifth of the claims expected. Lower ones cannot take away many more claims."""


@dataclass(frozen=True, eq=False)
class Belief:
    """The effects at one combination of strengths, as the readings see them."""

    precision: Floats
    half_log_determinant: float


@dataclass(frozen=True, eq=False)
class AgeLikelihood:
    fit: EffectsFit
    edges: Floats

    @cached_property
    def regression(self) -> Regression:
        fit = self.fit
        return Regression.of(fit.cells, fit.margins, fit.cells.of_bins, fit.total)

    @cached_property
    def patterns(self) -> list[Floats]:
        """For each effect: [reading, pattern]."""
        return [self.regression.of_patterns(one.patterns) for one in self.fit.effects]

    @cached_property
    def _covariances(self) -> Floats:
        return np.array([one @ one.T for one in self.patterns])

    def belief(self, strengths: Floats) -> Belief:
        covariance = np.tensordot(strengths**2, self._covariances, 1)
        return Belief(*precision_of(covariance + np.eye(len(covariance))))

    @cached_property
    def _seen(self) -> tuple[Indices, Floats, Floats, Floats]:
        """The bins with units at risk, their claims, those that the free curve expects, and [bin, reading]."""
        cells, margins, regression = self.fit.cells, self.fit.margins, self.regression
        bins = np.flatnonzero(margins.by_bin > 0)
        shared = margins.shared_with_bins(cells.of_bins)[np.ix_(regression.places, bins)]
        moved = solve_triangular(regression.root, shared, trans="T").T
        return bins, cells.claims_by_bin[bins], margins.by_bin[bins], moved

    def _expected(self, hazards: Floats) -> Floats:
        bins = self._seen[0]
        return np.asarray(np.maximum(hazards[:, bins] * self.fit.at_risk[bins], 1e-280))

    def _residuals(self, expected: Floats) -> Floats:
        """Deviance residuals against the free curve, for each claim. A plain ratio would have no upper limit."""
        ratio = expected / self._seen[2]
        logs = np.log(ratio)
        far = np.sign(logs) * np.sqrt(2 * (ratio - 1 - logs).clip(0))
        return np.where(np.abs(logs) < 1e-3, logs + logs**2 / 6, far).clip(_LOWEST_RESIDUAL)

    def readings(self, hazards: Floats) -> tuple[Floats, Floats]:
        """From [draw, bin]: [draw, reading], and the part of the log-likelihood that needs no belief."""
        return self._readings(expected := self._expected(hazards), self._residuals(expected))

    def _readings(self, expected: Floats, residuals: Floats) -> tuple[Floats, Floats]:
        _, claims, _, moved = self._seen
        unexplained = self.regression.unexplained - residuals @ moved
        own = np.log(expected) @ claims - expected.sum(axis=1) + (unexplained**2).sum(axis=1) / 2
        return unexplained + self.regression.at_fit, own

    def loglik(self, hazards: Floats, belief: Belief) -> Floats:
        readings, own = self.readings(hazards)
        return own + loglik_of_readings(readings, belief)

    def slopes(self, hazards: Floats, beliefs: Sequence[Belief]) -> tuple[Floats, Floats, Floats]:
        """For each belief: the log-likelihood, its gradient and Fisher's information.

        `hazards` are those of a point, and then of a small step along each parameter.
        """
        expected, (_, claims, free, moved) = self._expected(hazards), self._seen
        residuals = self._residuals(expected)
        of_logs, of_residuals = ((one[1:] - one[0]) / _DIFFERENCE for one in (np.log(expected), residuals))
        (readings,), (own,) = self._readings(expected[:1], residuals[:1])
        of_readings = -of_residuals @ moved
        gradient = of_logs @ (claims - expected[0]) + of_readings @ (readings - self.regression.at_fit)
        # What the effects can take over is subtracted below. The larger weight keeps the rest positive.
        steepness = (of_residuals**2).sum(axis=0) / np.maximum((of_logs**2).sum(axis=0), 1e-300)
        information = (of_logs * np.maximum(expected[0], free * steepness)) @ of_logs.T - of_readings @ of_readings.T
        both = np.vstack([readings, of_readings])
        products = np.array([both @ one.precision @ both.T for one in beliefs])
        logliks = own - products[:, 0, 0] / 2 - [one.half_log_determinant for one in beliefs]
        return logliks, gradient - products[:, 0, 1:], information + products[:, 1:, 1:]


def loglik_of_readings(readings: Floats, belief: Belief) -> Floats:
    return np.asarray(-((readings @ belief.precision) * readings).sum(axis=1) / 2 - belief.half_log_determinant)


@dataclass(frozen=True, eq=False)
class Candidate:
    """One curve model, on one basis."""

    model: CurveModel
    curves: tuple[ClaimCurve, ...]
    """[market]"""
    likelihood: AgeLikelihood

    def hazards(self, points: Floats) -> Floats:
        """[draw, bin]"""
        return np.hstack([self.model.hazard(curve, self.likelihood.edges, points) for curve in self.curves])

    def log_prior(self, points: Floats) -> Floats:
        means, precisions, at_the_mean = self.model.prior
        return np.asarray(at_the_mean - (points - means) ** 2 @ precisions / 2)

    def newton(self, point: Floats, beliefs: Sequence[Belief]) -> tuple[Floats, Floats, Floats]:
        """For each belief: the log posterior at `point`, the step to its peak, and the information."""
        hazards = self.hazards(np.vstack([point, point + _DIFFERENCE * np.eye(point.size)]))
        logliks, gradients, information = self.likelihood.slopes(hazards, beliefs)
        means, precisions, _ = self.model.prior
        information = information + np.diag(np.maximum(precisions, _LEAST_CURVATURE))
        steps = np.linalg.solve(information, (gradients - precisions * (point - means))[:, :, None])[:, :, 0]
        return logliks + self.log_prior(point[None]), steps, information

    def peak(self, start: Sequence[float], belief: Belief, settled: float) -> Floats:
        """By Fisher scoring, until a step promises less than `settled` in the log posterior."""
        point = within_limits(np.array([start], dtype=float))[0]
        (height,), (step,), (information,) = self.newton(point, [belief])
        for _ in range(_ROUNDS):
            if step @ information @ step / 2 < settled:
                return np.asarray(within_limits(point[None] + step)[0])
            for trial in within_limits(point + _STEP_LENGTHS * step * min(1, _LONGEST_STEP / np.abs(step).max())):
                (there,), (step,), (information,) = self.newton(trial, [belief])
                if there > height:
                    point, height = trial, there
                    break
            else:
                break
        return np.asarray(point)

    def line_through_claims(self, belief: Belief) -> Floats:
        """The search starts from a mild wear-out, at the level that gives the claims so far."""
        low_level, log_slope = -8.0, math.log(1.3)
        expected = float(self.hazards(np.array([[low_level, log_slope]]))[0] @ self.likelihood.fit.at_risk)
        level = min(low_level + math.log(self.likelihood.fit.cells.claims / expected), 0)
        point = self.peak([level, log_slope], belief, 1e-6)
        if not (LEVELS[0] < point[0] < LEVELS[1] and LOG_SLOPES[0] < point[1] < LOG_SLOPES[1]):
            raise NotEstimableError("no_finite_estimate", "The likelihood has no finite maximum.")
        return point


def within_limits(points: Floats) -> Floats:
    return np.column_stack([points[:, 0].clip(*LEVELS), points[:, 1].clip(*LOG_SLOPES), points[:, 2:]])
