"""Whether one group outlives another, by how much, and how large a difference the data could have shown.

Ratios are the life of `one` over that of `other`.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.optimize import brentq
from scipy.special import bdtr, chdtrc, expit, logsumexp, ndtr, ndtri

from reportgen.core.errors import NotEstimableError
from reportgen.core.life_data import Floats, LifeData
from reportgen.core.likelihood import Likelihood
from reportgen.core.likelihood_bounds import allowed_drop, likelihood_ratio_bounds
from reportgen.core.mle import WeibullFit, fit_mle
from reportgen.core.parallel_lines import ParallelLines, fit_parallel

FEWEST_FOR_A_SHAPE = 5
SHARE_OF_SHAPE_TEST = 0.2
"""Of the error rate. The rest goes to the test of the scale, which is where most differences lie."""
POWER = 0.8
_LARGE_SAMPLE = 20
_FURTHEST = 25.0
"""A log ratio beyond which there is no bound."""
_UNEQUAL_AGES = 1.5
_FEWEST_KEPT = 12


@dataclass(frozen=True, eq=False)
class Sample:
    data: LifeData
    level_variance: float = 0.0
    """What the scatter between its production months adds to the variance of its log hazard."""

    @cached_property
    def fit(self) -> WeibullFit | None:
        """None where the failures are too few for a shape."""
        if self.data.n_failures < FEWEST_FOR_A_SHAPE or self.data.last_failure <= self.data.first_failure:
            return None
        try:
            return fit_mle(self.data)
        except NotEstimableError:
            return None

    @cached_property
    def likelihood(self) -> Likelihood:
        return Likelihood.of(self.data).condensed(self.fit.shape if self.fit else 3)

    def log_exposure(self, shapes: Floats) -> Floats:
        """ln Σ t^b. A failure within an interval counts half at each end."""
        data = self.data
        times = np.concatenate([data.failures, data.suspensions, data.interval_from, data.interval_to])
        counts = np.concatenate([data.failure_counts, data.suspension_counts, *[data.interval_counts / 2] * 2])
        logs, counts = np.log(times[times > 0]), counts[times > 0]
        return np.array([logsumexp(shape * logs, b=counts) for shape in shapes])


def at_like_ages(samples: Sequence[Sample]) -> list[Sample]:
    """The older ones cut back to the youngest's age, or to where they have enough failures.

    Life is never quite Weibull. On all their data, a large old group and a young one would then seem to differ.
    """
    youngest = min((one.data for one in samples), key=lambda data: data.horizon)
    if 2 * youngest.n_failures > youngest.n_units:
        return list(samples)

    def cut(sample: Sample) -> Sample:
        data = sample.data
        times = np.concatenate([data.failures, data.interval_to])
        order = np.argsort(times, kind="stable")
        enough = times[order][np.cumsum(np.append(data.failure_counts, data.interval_counts)[order]) >= _FEWEST_KEPT]
        if not enough.size or data.horizon < _UNEQUAL_AGES * youngest.horizon:
            return sample
        end = max(youngest.horizon, float(enough[0]))
        # Within an interval it is not known who had survived, so the cut moves on to an inspection.
        for start, stop in sorted(zip(data.interval_from.tolist(), data.interval_to.tolist(), strict=True)):
            end = stop if start < end < stop else end
        shorter = replace(sample, data=data.up_to(end))
        return shorter if end < data.horizon and shorter.fit else sample

    return list(map(cut, samples))


@dataclass(frozen=True)
class Test:
    statistic: float
    degrees_of_freedom: int
    p_value: float


def shape_test(samples: Sequence[Sample]) -> Test:
    """Likelihood ratio for one shape. Every sample has a fit."""
    own = [fit_parallel([one.likelihood], one.fit.shape) for one in samples if one.fit]
    common = fit_parallel([one.likelihood for one in samples], own[0].shape)
    return _test(sum(one.loglik for one in own) - common.loglik, samples, 1.5)


def scale_test(samples: Sequence[Sample], shape: float | None = None) -> Test:
    """Likelihood ratio for one scale, given one shape."""
    groups, fixed = [one.likelihood for one in samples], shape is not None
    apart = fit_parallel(groups, shape or 1.5, fixed_shape=fixed)
    together = fit_parallel(groups, apart.shape, log_ratios=[0] * len(groups), fixed_shape=fixed)
    return _test(apart.loglik - together.loglik, samples, 0.7, _inflation(apart, samples))


def _test(gain: float, samples: Sequence[Sample], excess: float, inflation: float = 1.0) -> Test:
    statistic, freedom = max(2 * gain, 0), len(samples) - 1
    return Test(statistic, freedom, float(chdtrc(freedom, statistic / inflation / _bartlett(samples, excess))))


def _bartlett(samples: Sequence[Sample], excess: float) -> float:
    """With r failures, the statistic runs high by about `excess`/r."""
    counts = np.array([one.data.n_failures for one in samples])
    return 1 + excess * float(np.mean(1 / counts)) if counts.min() < _LARGE_SAMPLE else 1.0


def _inflation(lines: ParallelLines, samples: Sequence[Sample]) -> float:
    heights = lines.covariance[:-1, :-1]
    scatter = (len(samples) - 1) / len(samples) * sum(one.level_variance for one in samples)
    if all(one.data.alternatives for one in samples):
        # An error in the estimated mileage moves an old group's exposure otherwise than a young one's.
        shape = np.array([lines.shape])
        shifts = np.array(
            [
                [Sample(data).log_exposure(shape) - one.log_exposure(shape) for data in one.data.alternatives]
                for one in samples
            ]
        )
        scatter += float(((shifts - shifts.mean(axis=0)) ** 2).sum())
    return 1 + scatter / float(np.trace(heights) - heights.sum() / len(samples))


@dataclass(frozen=True, eq=False)
class TwoGroups:
    one: Sample
    other: Sample
    assumed_shape: float | None = None

    @classmethod
    def of(cls, one: Sample, other: Sample, assumed_shape: float | None = None) -> "TwoGroups":
        one, other = at_like_ages([one, other])
        return cls(one, other, assumed_shape)

    @property
    def by_likelihood(self) -> bool:
        """Or else by WeiBayes: the failures are counted against the exposure, at a shape that is borrowed."""
        enough = min(self.one.data.n_failures, self.other.data.n_failures) >= FEWEST_FOR_A_SHAPE
        return enough and self.is_possible

    @property
    def is_possible(self) -> bool:
        failures = self.one.data.n_failures + self.other.data.n_failures
        return bool(self.one.fit or self.other.fit or (self.assumed_shape and failures))

    @cached_property
    def lines(self) -> ParallelLines:
        """Through those of the two that have failures."""
        failed = [one.likelihood for one in (self.one, self.other) if one.data.n_failures]
        return fit_parallel(failed, self.assumed_shape or 1.5, fixed_shape=self.assumed_shape is not None)

    @cached_property
    def shape_p_value(self) -> float | None:
        has_shapes = self.one.fit and self.other.fit and not self.assumed_shape
        return shape_test([self.one, self.other]).p_value if has_shapes else None

    @cached_property
    def p_value(self) -> float:
        """That both groups are alike."""
        if not self.by_likelihood:
            return min(1.0, 2 * self._so_few(0.0), 2 - 2 * self._so_few(0.0))
        p_value = scale_test([self.one, self.other], self.assumed_shape).p_value
        if self.shape_p_value is None:
            return p_value
        return min(1.0, self.shape_p_value / SHARE_OF_SHAPE_TEST, p_value / (1 - SHARE_OF_SHAPE_TEST))

    @cached_property
    def _shapes(self) -> tuple[Floats, Floats]:
        """Plausible shapes, and their weights."""
        nodes, weights = np.polynomial.hermite_e.hermegauss(15)
        error = math.sqrt(self.lines.covariance[-1, -1]) / self.lines.shape
        return self.lines.shape * np.exp(error * nodes), weights / weights.sum()

    @cached_property
    def _log_odds(self) -> Floats:
        """For each plausible shape: that a failure is of `one`, if both are alike."""
        return np.asarray(self.one.log_exposure(self._shapes[0]) - self.other.log_exposure(self._shapes[0]))

    def _so_few(self, log_ratio: float) -> float:
        """The mid-p value of so few failures in `one`, of those that both have."""
        own, both = self.one.data.n_failures, self.one.data.n_failures + self.other.data.n_failures
        shares = expit(self._log_odds - self._shapes[0] * log_ratio)
        return float(self._shapes[1] @ (bdtr(own, both, shares) + (bdtr(own - 1, both, shares) if own else 0)) / 2)

    @property
    def expected(self) -> float:
        """The failures that `one` would have had at the rate of `other`."""
        hazard = self.other.data.n_failures * math.exp(min(self._log_odds[self._log_odds.size // 2], 600))
        return -self.one.data.n_units * math.expm1(-hazard / self.one.data.n_units)

    @property
    def log_ratio(self) -> float:
        """At one shape it is the same for every B-life. It is infinite if a group has no failure."""
        if self.lines.log_scales.size < 2:
            return -math.inf if self.one.data.n_failures else math.inf
        return float(self.lines.log_scales[0] - self.lines.log_scales[1])

    def ratio_bounds(self, confidence: float) -> tuple[float, float]:
        samples, best = (self.one, self.other), self.log_ratio
        if not self.by_likelihood:
            lower, upper = (_where(self._so_few, (1 + side * confidence) / 2) for side in (-1, 1))
            return 0.0 if lower is None else math.exp(lower), math.inf if upper is None else math.exp(upper)
        groups, fixed = [one.likelihood for one in samples], self.assumed_shape is not None
        floor = self.lines.loglik - allowed_drop(confidence) * _inflation(self.lines, samples) * _bartlett(samples, 0.7)

        def above(at: float) -> float:
            return fit_parallel(groups, self.lines.shape, log_ratios=[at, 0], fixed_shape=fixed).loglik - floor

        def end(step: float) -> float:
            while above(best + step) > 0:
                if abs(step := 2 * step) > _FURTHEST:
                    return 0.0 if step < 0 else math.inf
            return math.exp(brentq(above, best, best + step, xtol=1e-10))

        return end(-0.5 / self.lines.shape), end(0.5 / self.lines.shape)

    def ratio_at_own_shapes(self, share: float, confidence: float) -> tuple[float, float, float, float]:
        """Of the lives to `share`: estimate, bounds and p-value, from each group's likelihood-ratio bounds (MOVER)."""
        logs = []
        for sample in (self.one, self.other):
            assert sample.fit
            life = math.log(sample.fit.life(share))
            reach = np.log(likelihood_ratio_bounds(sample.data, sample.fit, confidence).life([share])[:, 0]) - life
            scatter = ndtri((1 + confidence) / 2) * math.sqrt(sample.level_variance) / sample.fit.shape
            logs.append((life, np.hypot(reach * math.sqrt(_bartlett([sample], 1.5)), scatter)))
        best, (down, up) = logs[0][0] - logs[1][0], np.hypot(logs[0][1], logs[1][1][::-1])
        score = abs(best) / (down if best > 0 else up) * ndtri((1 + confidence) / 2)
        return math.exp(best), math.exp(best - down), math.exp(min(best + up, 700)), float(2 * ndtr(-score))

    def detectable(self, error_rate: float) -> tuple[float, float]:
        """The shorter and the longer life of `one` that would be found in 80 % of such samples: 0 or ∞ if none."""
        both = self.one.data.n_failures + self.other.data.n_failures
        share = float(np.clip(expit(self._log_odds[self._log_odds.size // 2]), 1e-12, 1 - 1e-12))
        own, others, inflation = both * share, both * (1 - share), 1.0
        if self.by_likelihood:
            error_rate *= 1 if self.shape_p_value is None else 1 - SHARE_OF_SHAPE_TEST
            inflation = _bartlett([self.one, self.other], 0.7)
        mean = self._shapes[1] @ self._log_odds
        variance = self._shapes[1] @ (self._log_odds - mean) ** 2 + self.one.level_variance + self.other.level_variance
        units, needed = self.one.data.n_units, (ndtri(1 - error_rate / 2) + ndtri(POWER)) ** 2 * inflation
        log_survival, shape_variance = math.log1p(-min(own / units, 1 - 1e-9)), self.lines.covariance[-1, -1]

        def surplus(log_hazard: float) -> float:
            """The deviance of the counts expected at this hazard ratio. Where most units fail, they fail sooner."""
            failures = max(-units * math.expm1(log_survival * math.exp(log_hazard)), 1e-300)
            exposure = failures / math.exp(log_hazard)
            deviance = failures * log_hazard - (failures + others) * math.log((failures + others) / (exposure + others))
            doubt = variance + shape_variance * (math.log(exposure / own) / self.lines.shape) ** 2
            return float(2 * deviance - needed * (1 + doubt * 2 * abs(deviance) / max(log_hazard**2, 1e-9)))

        def nearest(side: int) -> float:
            steps = side * np.geomspace(1e-4, 60, 60)
            end = next((step for step in steps if surplus(step) > 0), None)
            return side * math.inf if end is None else float(brentq(surplus, 0, end))

        worse, better = nearest(1), nearest(-1)
        with np.errstate(over="ignore"):
            return math.exp(-worse / self.lines.shape), float(np.exp(-better / self.lines.shape))


def running_to_prove(one: Sample, other: Sample, shape: float | None, error_rate: float, limit: float) -> float | None:
    """How much longer each intact unit of `one` must run, with no failure, to show it better. None if none will do.

    No unit runs beyond `limit`.
    """
    data = one.data

    def so_few(more: float) -> float:
        longer = np.where(data.suspensions > 0, np.minimum(data.suspensions + more, max(limit, data.last_time)), 0)
        later = replace(data, suspensions=longer, observed_to=data.observed_to and min(data.observed_to + more, limit))
        pair = TwoGroups.of(replace(one, data=later), other, shape)
        return pair.p_value - error_rate if pair.log_ratio > 0 else 1.0

    furthest = min(limit, 10 * max(other.data.horizon, data.horizon))
    if not data.suspensions.any() or so_few(furthest) > 0 or so_few(0) <= 0:
        return None
    # Rounded up to the digits that are printed.
    needed = float(brentq(so_few, 0, furthest, rtol=1e-8))
    step = 10.0 ** (math.floor(math.log10(needed)) - 2)
    return float(f"{math.ceil(needed / step) * step:.3g}")


def _where(rising: Callable[[float], float], value: float) -> float | None:
    if not rising(-_FURTHEST) < value < rising(_FURTHEST):
        return None
    return float(brentq(lambda at: rising(at) - value, -_FURTHEST, _FURTHEST, xtol=1e-10))


def holm(p_values: Sequence[float]) -> list[float]:
    """Adjusted, so that the chance of any false finding among them is the error rate of one."""
    order = np.argsort(p_values, kind="stable")
    adjusted = np.maximum.accumulate(np.array(p_values)[order] * np.arange(len(p_values), 0, -1)).clip(0, 1)
    return list(adjusted[np.argsort(order)].tolist())
