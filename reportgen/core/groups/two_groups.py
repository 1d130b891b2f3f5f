"""Whether one group outlives another, by how much, and how large a difference the data could have shown.

Ratios are the life of `one` over that of `other`.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.optimize import brentq
from scipy.special import bdtr, expit, ndtr, ndtri

from reportgen.core.arrays import Floats
from reportgen.core.groups.like_exposure import with_like_exposure
from reportgen.core.groups.likelihood_tests import (
    SCALE_EXCESS,
    SHAPE_EXCESS,
    overdispersion,
    scale_test,
    shape_test,
    small_sample_factor,
)
from reportgen.core.groups.parallel_lines import ParallelLines, fit_parallel
from reportgen.core.groups.power import EqualGroups
from reportgen.core.groups.samples import FEWEST_FOR_A_SHAPE, Sample, at_like_ages
from reportgen.core.life.likelihood_bounds import allowed_drop, likelihood_ratio_bounds

SHARE_OF_SHAPE_TEST = 0.2
"""Of the error rate. The rest goes to the test of the scale, which is where most differences lie."""
_SHAPE_NODES = 15
"""Of the Gauss–Hermite rule that averages over the error of a borrowed shape. The middle one is the estimate."""
_FURTHEST = 25.0
"""A log ratio beyond which there is no bound."""


@dataclass(frozen=True, eq=False)
class TwoGroups:
    one: Sample
    other: Sample
    assumed_shape: float | None = None

    @classmethod
    def of(cls, one: Sample, other: Sample, assumed_shape: float | None = None, *, weighed: bool = True) -> "TwoGroups":
        cut = at_like_ages([one, other])
        one, other = with_like_exposure(cut) if weighed else cut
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
        """That both groups are alike. The tests of shape and scale share the error rate, by Bonferroni's rule."""
        if not self.by_likelihood:
            lower_tail = self._chance_of_so_few(0.0)
            return min(1.0, 2 * lower_tail, 2 - 2 * lower_tail)
        p_value = scale_test([self.one, self.other], self.assumed_shape).p_value
        if self.shape_p_value is None:
            return p_value
        return min(1.0, self.shape_p_value / SHARE_OF_SHAPE_TEST, p_value / (1 - SHARE_OF_SHAPE_TEST))

    @cached_property
    def _shapes(self) -> tuple[Floats, Floats]:
        """Plausible shapes, and their weights."""
        nodes, weights = np.polynomial.hermite_e.hermegauss(_SHAPE_NODES)
        error = math.sqrt(self.lines.covariance[-1, -1]) / self.lines.shape
        return self.lines.shape * np.exp(error * nodes), weights / weights.sum()

    @cached_property
    def _log_odds(self) -> Floats:
        """For each plausible shape: that a failure is of `one`, if both are alike."""
        return np.asarray(self.one.log_exposure(self._shapes[0]) - self.other.log_exposure(self._shapes[0]))

    def _chance_of_so_few(self, log_ratio: float) -> float:
        """The mid-p value of so few failures in `one`, if the lives had this ratio.

        Given the failures of both, those of `one` are binomial with its share of the hazard, Σ (t/T)^b.
        """
        own, both = self.one.data.n_failures, self.one.data.n_failures + self.other.data.n_failures
        shares = expit(self._log_odds - self._shapes[0] * log_ratio)
        return float(self._shapes[1] @ (bdtr(own, both, shares) + (bdtr(own - 1, both, shares) if own else 0)) / 2)

    @property
    def expected(self) -> float:
        """The failures that `one` would have had at the rate of `other`."""
        hazard = self.other.data.n_failures * math.exp(min(self._log_odds[_SHAPE_NODES // 2], 600))
        return -self.one.data.n_units * math.expm1(-hazard / self.one.data.n_units)

    @property
    def log_ratio(self) -> float:
        """At one shape it is the same for every B-life. It is infinite if a group has no failure."""
        if self.lines.log_scales.size < 2:
            return -math.inf if self.one.data.n_failures else math.inf
        return float(self.lines.log_scales[0] - self.lines.log_scales[1])

    def ratio_bounds(self, confidence: float) -> tuple[float, float]:
        """The ratios that the test would not reject."""
        samples, best = (self.one, self.other), self.log_ratio
        if not self.by_likelihood:
            lower, upper = (_where(self._chance_of_so_few, (1 + side * confidence) / 2) for side in (-1, 1))
            return 0.0 if lower is None else math.exp(lower), math.inf if upper is None else math.exp(upper)
        groups, fixed = [one.likelihood for one in samples], self.assumed_shape is not None
        drop = (
            allowed_drop(confidence) * overdispersion(self.lines, samples) * small_sample_factor(samples, SCALE_EXCESS)
        )
        floor = self.lines.loglik - drop

        def above_floor(log_ratio: float) -> float:
            return fit_parallel(groups, self.lines.shape, log_ratios=[log_ratio, 0], fixed_shape=fixed).loglik - floor

        def bound(step: float) -> float:
            while above_floor(best + step) > 0:
                if abs(step := 2 * step) > _FURTHEST:
                    return 0.0 if step < 0 else math.inf
            return math.exp(brentq(above_floor, best, best + step, xtol=1e-10))

        return bound(-0.5 / self.lines.shape), bound(0.5 / self.lines.shape)

    def ratio_at_own_shapes(self, share: float, confidence: float) -> tuple[float, float, float, float]:
        """Of the lives to `share`: estimate, bounds and p-value.

        By Zou and Donner's MOVER: the ratio is low if `one` is at its lower bound or `other` at its upper one, and
        those two distances add as standard errors do.
        """
        life, (down, up) = _log_life(self.one, share, confidence)
        other_life, (other_down, other_up) = _log_life(self.other, share, confidence)
        best, below, above = life - other_life, np.hypot(down, other_up), np.hypot(up, other_down)
        score = abs(best) / (below if best > 0 else above) * ndtri((1 + confidence) / 2)
        return math.exp(best), math.exp(best - below), math.exp(min(best + above, 700)), float(2 * ndtr(-score))

    def detectable(self, error_rate: float) -> tuple[float, float]:
        """The shorter and the longer life of `one` that would be found in 80 % of such samples: 0 or ∞ if none."""
        samples, factor = [self.one, self.other], 1.0
        if self.by_likelihood:
            error_rate *= 1 if self.shape_p_value is None else 1 - SHARE_OF_SHAPE_TEST
            factor = small_sample_factor(samples, SCALE_EXCESS)
        failures, weights = self.one.data.n_failures + self.other.data.n_failures, self._shapes[1]
        share = float(np.clip(expit(self._log_odds[_SHAPE_NODES // 2]), 1e-12, 1 - 1e-12))
        from_shape = float(weights @ (self._log_odds - weights @ self._log_odds) ** 2)
        return EqualGroups(
            units=self.one.data.n_units,
            failures=failures * share,
            others_failures=failures * (1 - share),
            shape=self.lines.shape,
            shape_variance=self.lines.covariance[-1, -1],
            level_variance=from_shape + self.one.level_variance + self.other.level_variance,
        ).detectable_ratios(error_rate, factor)


def _log_life(sample: Sample, share: float, confidence: float) -> tuple[float, Floats]:
    """The log of a B-life, and the distances to its likelihood-ratio bounds, widened for few failures and scatter."""
    assert sample.fit
    life = math.log(sample.fit.life(share))
    distances = np.log(likelihood_ratio_bounds(sample.data, sample.fit, confidence).life([share])[:, 0]) - life
    from_scatter = ndtri((1 + confidence) / 2) * math.sqrt(sample.level_variance) / sample.fit.shape
    return life, np.hypot(distances * math.sqrt(small_sample_factor([sample], SHAPE_EXCESS)), from_scatter)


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
