"""Weibull or lognormal lives of one scatter, whose log is linear in the stresses.

A unit's standard score is z = (ln t − x·β)/σ. The parameters are θ = (β/σ, 1/σ), in which z is linear and the
log-likelihood concave under any censoring. So Newton's method finds the maximum, and each bound is a single root.
"""

import math
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Literal, Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import log_ndtr, ndtr, ndtri

from reportgen.core.arrays import Flags, Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.weibull import to_height, to_probability

Family = Literal["weibull", "lognormal"]
_MOST_STEPS = 100
_NARROWEST = 1e-4
"""A σ below this means that the failures lie exactly on the law."""


def score_of(family: Family, probability: ArrayLike) -> Floats:
    return to_height(probability) if family == "weibull" else np.asarray(ndtri(probability))


def probability_of(family: Family, score: ArrayLike) -> Floats:
    return to_probability(score) if family == "weibull" else np.asarray(ndtr(score))


def _standard(family: Family, z: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """ln R, ln f, and the first two derivatives of ln f."""
    if family == "weibull":
        hazard = np.exp(z.clip(max=300))
        return -hazard, z - hazard, 1 - hazard, -hazard
    return log_ndtr(-z), -(z**2 + math.log(2 * math.pi)) / 2, -z, np.full(z.shape, -1.0)


@dataclass(frozen=True, eq=False)
class StressData:
    """Each is [row]. `count` units worked until `start` and had failed by `end`, which is infinite if they have not."""

    start: Floats
    end: Floats
    count: Floats
    entry: Floats
    design: Floats
    """[row, coefficient]"""

    @property
    def has_failed(self) -> Flags:
        return np.isfinite(self.end)

    @property
    def failures(self) -> int:
        return int(self.count[self.has_failed].sum())

    def only(self, rows: Flags) -> Self:
        return replace(self, **{one.name: getattr(self, one.name)[rows] for one in fields(self)})


@dataclass(frozen=True, eq=False)
class StressLikelihood:
    data: StressData
    family: Family

    def _slopes(self, rows: Flags, times: Floats) -> Floats:
        """[row, parameter]: z is this times θ."""
        return np.column_stack([-self.data.design[rows], np.log(times[rows])])

    @cached_property
    def _exact(self) -> tuple[Floats, Floats]:
        rows = self.data.start == self.data.end
        return self._slopes(rows, self.data.end), self.data.count[rows]

    @cached_property
    def _survived(self) -> tuple[Floats, Floats]:
        """Intact units add ln R at their time, and late entries take it away at theirs."""
        data = self.data
        intact, late = ~data.has_failed & (data.start > 0), data.entry > 0
        slopes = np.vstack([self._slopes(intact, data.start), self._slopes(late, data.entry)])
        return slopes, np.append(data.count[intact], -data.count[late])

    @cached_property
    def _intervals(self) -> tuple[Floats, Floats, Flags, Floats]:
        data = self.data
        rows = data.has_failed & (data.start < data.end)
        starts = self._slopes(rows, np.where(data.start > 0, data.start, 1))
        return starts, self._slopes(rows, data.end), data.start[rows] > 0, data.count[rows]

    def __call__(self, theta: Floats) -> tuple[float, Floats, Floats]:
        """The log-likelihood, the score and the observed information."""
        with np.errstate(all="ignore"):
            parts = [self._of_failures(theta), self._of_survivors(theta)]
            parts += [self._of_intervals(theta)] if self._intervals[3].size else []
        value, score, information = (sum(one) for one in zip(*parts, strict=True))
        is_finite = np.isfinite(value) and np.isfinite(information).all()
        return float(value) if is_finite else -math.inf, np.asarray(score), np.asarray(information)

    def _of_failures(self, theta: Floats) -> tuple[float, Floats, Floats]:
        slopes, count = self._exact
        _, log_density, first, second = _standard(self.family, slopes @ theta)
        score, information = (count * first) @ slopes, -(slopes.T * count * second) @ slopes
        # The density of t is that of z times 1/(σ t).
        score[-1] += count.sum() / theta[-1]
        information[-1, -1] += count.sum() / theta[-1] ** 2
        return float(count @ (log_density + np.log(theta[-1]) - slopes[:, -1])), score, information

    def _of_survivors(self, theta: Floats) -> tuple[float, Floats, Floats]:
        slopes, count = self._survived
        z = slopes @ theta
        log_surviving, log_density, first, _ = _standard(self.family, z)
        hazard = -log_surviving if self.family == "weibull" else np.exp(log_density - log_surviving)
        bend = hazard if self.family == "weibull" else hazard * (hazard + first)
        return float(count @ log_surviving), -(count * hazard) @ slopes, (slopes.T * count * bend) @ slopes

    def _of_intervals(self, theta: Floats) -> tuple[float, Floats, Floats]:
        starts, ends, has_start, count = self._intervals
        (before, density, first, _), (after, end_density, end_first, _) = (
            _standard(self.family, slopes @ theta) for slopes in (starts, ends)
        )
        before = np.where(has_start, before, 0)
        log_chance = before + np.log(-np.expm1(after - before))
        # The densities at both ends, over the chance of the interval.
        leaving, coming = np.where(has_start, np.exp(density - log_chance), 0), np.exp(end_density - log_chance)
        each = coming[:, None] * ends - leaving[:, None] * starts
        bend = (ends.T * count * coming * end_first) @ ends - (starts.T * count * leaving * first) @ starts
        return float(count @ log_chance), count @ each, (each.T * count) @ each - bend

    def first_guess(self) -> Floats:
        """Least squares on the log times, with a scatter wide enough to hold every unit."""
        data = self.data
        logs = np.log(np.where(data.has_failed, data.end, np.maximum(data.start, 1e-300)))
        coefficients = np.linalg.lstsq(data.design, logs, rcond=None)[0]
        return np.append(coefficients, 1) / max(float(np.abs(logs - data.design @ coefficients).max()) / 2, 0.05)

    def maximum(self, theta: Floats, directions: Floats | None = None) -> tuple[Floats, float]:
        """From `theta`, moving only along the columns of `directions` if they are given."""
        free = np.eye(theta.size) if directions is None else directions
        value, score, information = self(theta)
        for _ in range(_MOST_STEPS if value > -math.inf else 0):
            # Late entry can bend the likelihood the other way, and a design may have columns that say the same.
            curvatures, axes = np.linalg.eigh(free.T @ information @ free)
            curvatures = np.maximum(np.abs(curvatures), 1e-13 * np.abs(curvatures).max() + 1e-300)
            step = free @ axes @ (axes.T @ free.T @ score / curvatures)
            if score @ step < 1e-11:
                return theta, value
            while (trial := self(theta + step))[0] < value or theta[-1] + step[-1] <= 0:
                if np.abs(step := step / 2).max() < 1e-13:
                    return theta, value
            theta, (value, score, information) = theta + step, trial
            if theta[-1] * _NARROWEST > 1:
                break
        raise NotEstimableError("no_finite_estimate", "The likelihood has no finite maximum.")


@dataclass(frozen=True, eq=False)
class StressFit:
    likelihood: StressLikelihood
    theta: Floats
    loglik: float

    @classmethod
    def of(cls, data: StressData, family: Family) -> Self:
        likelihood = StressLikelihood(data, family)
        return cls(likelihood, *likelihood.maximum(likelihood.first_guess()))

    @property
    def sigma(self) -> float:
        return 1 / float(self.theta[-1])

    @property
    def coefficients(self) -> Floats:
        return self.theta[:-1] * self.sigma

    @cached_property
    def covariance(self) -> Floats:
        return np.asarray(np.linalg.pinv(self.likelihood(self.theta)[2], hermitian=True))

    def life(self, design: Floats, probability: ArrayLike) -> Floats:
        log_life = design @ self.coefficients + self.sigma * score_of(self.likelihood.family, probability)
        return np.asarray(np.exp(log_life.clip(-700, 700)))

    def probability(self, design: Floats, time: ArrayLike) -> Floats:
        return probability_of(self.likelihood.family, (np.log(time) - design @ self.coefficients) / self.sigma)
