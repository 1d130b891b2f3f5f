"""Likelihood-ratio bounds on what a life–stress model predicts.

Fixing a life, a share failed, a coefficient or the scatter is a linear condition on θ. A bound is the value at which
the best fit under that condition has fallen by the allowed drop.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import null_space
from scipy.optimize import brentq

from reportgen.core.arrays import Floats
from reportgen.core.errors import if_possible
from reportgen.core.life.likelihood_bounds import allowed_drop
from reportgen.core.stress.regression import StressFit, probability_of, score_of

FAILURES_PER_COEFFICIENT = 50
"""With fewer, plain likelihood-ratio bounds are too narrow, as normal bounds are where Student's t is needed.

From here on, widening would add about 1 % to them.
"""
_FURTHEST = 64
"""In standard errors. Beyond it there is no bound."""
_HOPELESS = 1e3
"""A fall in the log-likelihood that stands for any greater one, and for a fit that fails."""

Condition = Callable[[float], tuple[Floats, float]]
"""For a value of the quantity: a row and a number, such that row·θ = number."""


@dataclass(frozen=True, eq=False)
class ProfileBounds:
    """Each method gives the lower and the upper bound."""

    fit: StressFit
    confidence: float

    @property
    def is_widened(self) -> bool:
        return self.fit.likelihood.data.failures < FAILURES_PER_COEFFICIENT * self.fit.coefficients.size

    @cached_property
    def _drop(self) -> float:
        """Widened by Bartlett's factor for a normal regression, with the failures in place of the sample size."""
        failures, size = self.fit.likelihood.data.failures, self.fit.coefficients.size
        return allowed_drop(self.confidence) * (failures / max(failures - size - 0.5, 0.5) if self.is_widened else 1)

    def log_life(self, design: Floats, score: float = 0.0) -> Floats:
        """On design·β + σ·score. With a difference of two rows of the design, on the log of their ratio."""
        value = float(design @ self.fit.coefficients + self.fit.sigma * score)
        return self._bounds(value, lambda at: (np.append(design, -at), -score), self.fit.sigma)

    def life(self, design: Floats, probability: float) -> Floats:
        with np.errstate(over="ignore"):
            return np.exp(self.log_life(design, float(score_of(self.fit.likelihood.family, probability))))

    def probability(self, design: Floats, time: float) -> Floats:
        row = np.append(-design, math.log(time))
        return probability_of(
            self.fit.likelihood.family, self._bounds(float(row @ self.fit.theta), lambda at: (row, at), 1)
        )

    def sigma(self) -> Floats:
        row, value = np.eye(self.fit.theta.size)[-1], math.log(self.fit.sigma)
        return np.exp(self._bounds(value, lambda at: (row, math.exp(-at)), self.fit.sigma))

    def allows(self, row: Floats, number: float) -> bool:
        """Whether row·θ = number lies within the bounds. It takes one fit, where finding a bound takes ten."""
        return self._beyond(row, number) < 0

    def _beyond(self, row: Floats, number: float) -> float:
        """0 at a bound, and nearly linear in the quantity."""
        fall = if_possible(lambda: self.fit.loglik - self._best_under(row, number))
        return math.sqrt(min(max(_HOPELESS if fall is None else fall, 0), _HOPELESS) / self._drop) - 1

    def _bounds(self, value: float, condition: Condition, per_unit: float) -> Floats:
        """`per_unit` turns the standard error of row·θ into that of the value."""
        row = condition(value)[0]
        step = per_unit * math.sqrt(2 * self._drop * max(float(row @ self.fit.covariance @ row), 1e-20))

        def beyond(at: float) -> float:
            return self._beyond(*condition(at))

        def bound(side: int) -> float:
            near, far = 0.0, 1.1
            while beyond(value + side * far * step) < 0:
                if (far := 2 * (near := far)) > _FURTHEST:
                    return side * math.inf
            return value + side * step * float(
                brentq(lambda at: beyond(value + side * at * step), near, far, xtol=1e-7)
            )

        return np.array([bound(-1), bound(1)])

    def _best_under(self, row: Floats, number: float) -> float:
        fit = self.fit
        towards = fit.covariance @ row
        start = fit.theta + towards * (number - row @ fit.theta) / (row @ towards)
        if start[-1] < fit.theta[-1] / 10 and row[:-1].any():
            # The normal approximation has overshot. Keep a usable scatter, and meet the condition with the rest.
            start = fit.theta / 10
            towards = np.append(row[:-1], 0)
            start = start + towards * (number - row @ start) / (row @ towards)
        return fit.likelihood.maximum(start, null_space(row[None]))[1]
