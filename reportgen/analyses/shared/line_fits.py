"""The three estimators that a `weibull` section shows side by side."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reportgen.analyses.shared.estimate import BoundsMethod, Fitted
from reportgen.analyses.shared.life_plot import points_without_ranks
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.core.arrays import Floats, Indices
from reportgen.core.bends.spacing_scan import REPLICATES, spacing_p_value
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.exposure.exposure_bounds import allowing_for_exposure
from reportgen.core.life import threshold as t0
from reportgen.core.life.bounds import Bounds, DeltaBounds, WidenedBounds
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood_bounds import conditional_bounds, fisher_bounds, likelihood_ratio_bounds
from reportgen.core.life.mle import WeibullFit, fit_mle
from reportgen.core.life.pivotal import StandardSamples, pivotal_bounds, standard_samples
from reportgen.core.life.ranks import Ranks, johnson_ranks
from reportgen.core.life.regression import Regress, fit_regression
from reportgen.core.life.risk_sets import misfit_p_value
from reportgen.core.life.rounded_times import spread_within_intervals
from reportgen.core.life.weibull import Weibull, to_height

FEW_FAILURES = 20
"""Below this, likelihood-ratio bounds can be too narrow. benchmarks/coverage.py measures it."""
_FEWEST_IN_BANDS = 48
"""Eight failures for each band of the test that stands in with late entry."""


def require_a_slope(data: LifeData) -> None:
    """A slope from one failure time would rest on the suspensions alone."""
    if data.n_failures == 0:
        raise NotEstimableError("no_failures", "There are no failures.")
    if data.n_failures == 1:
        raise NotEstimableError("one_failure", "One failure cannot give a shape.")
    if not data.has_intervals and data.failures[-1] <= data.failures[0] * (1 + 1e-9):
        raise NotEstimableError("equal_times", "All failures have the same time.")


@dataclass(frozen=True, eq=False)
class Fits:
    """Each part is computed when first asked for. Any may raise `NotEstimableError`."""

    data: LifeData
    options: LineOptions

    @cached_property
    def ranks(self) -> Ranks | None:
        has_ranks = not (self.data.has_intervals or self.data.has_late_entry)
        return johnson_ranks(self.data, self.options.positions) if has_ranks else None

    @cached_property
    def points(self) -> tuple[Floats, Floats]:
        """Time and height of every point."""
        time, probability = (self.ranks.time, self.ranks.probability) if self.ranks else points_without_ranks(self.data)
        return time, to_height(probability)

    @cached_property
    def samples(self) -> StandardSamples:
        assert self.ordered
        return standard_samples(self.ordered, np.random.default_rng(self.options.seed), self.known)

    @cached_property
    def ordered(self) -> Ranks | None:
        """The ranks; for failures found at inspections, those of the times at which one line expects them."""
        if not self.data.has_intervals:
            return self.ranks
        spread = spread_within_intervals(self.data)
        return johnson_ranks(spread) if spread else None

    @property
    def known(self) -> Indices | None:
        """The place of each interval's last failure."""
        return np.cumsum(self.data.interval_counts).astype(np.intp) - 1 if self.data.has_intervals else None

    def bend_p_value(self, replicates: int = REPLICATES) -> float | None:
        """Of the calibrated test. None where it cannot tell."""
        if self.data.has_late_entry:
            is_testable = self.data.n_failures >= _FEWEST_IN_BANDS and not self.data.has_intervals
            return misfit_p_value(self.data, self.mle) if is_testable else None
        if (ranks := if_possible(lambda: self.ordered)) is None:
            return None
        rng = np.random.default_rng(self.options.seed)
        return if_possible(lambda: spacing_p_value(ranks, rng, replicates, self.known))

    @cached_property
    def allowed(self) -> t0.ThresholdRange:
        if self.points[0].size < t0.FEWEST_TIMES or np.unique(self.points[0]).size < t0.FEWEST_TIMES:
            raise NotEstimableError("too_few_for_threshold", "A failure-free time needs three failure times.")
        return t0.ThresholdRange.of(self.data, negative=self.options.negative_threshold)

    @cached_property
    def mle(self) -> WeibullFit:
        if self.options.threshold:
            return t0.fit_threshold_mle(self.data, self.allowed)
        return fit_mle(self.data, self.options.shape)

    @cached_property
    def fisher(self) -> DeltaBounds:
        if not self.options.threshold:
            return fisher_bounds(self.data, self.mle, self.options.confidence, fixed_shape=bool(self.options.shape))
        if self.mle.threshold == self.allowed.lowest:
            raise NotEstimableError("no_threshold_information", "t0 lies at the edge of its range.")
        return t0.threshold_fisher_bounds(self.data, self.mle, self.options.confidence)

    @cached_property
    def likelihood_ratio(self) -> Bounds:
        confidence = self.options.confidence
        if self.options.threshold:
            return t0.threshold_likelihood_bounds(self.data, self.mle, self.allowed, confidence)
        return likelihood_ratio_bounds(self.data, self.mle, confidence, fixed_shape=bool(self.options.shape))

    @cached_property
    def correlation_threshold(self) -> float:
        return t0.threshold_by_correlation(*self.points, self.allowed) if self.options.threshold else 0.0

    def by_likelihood(self) -> Fitted:
        if self.options.bounds == "fisher":
            return self._fitted(None, self.fisher, "fisher")
        return self._fitted(None, self.likelihood_ratio, "likelihood_ratio")

    def line(self, regress: Regress | None) -> Weibull:
        """By regression in that direction, or else by likelihood."""
        if regress is None:
            return self.mle
        return fit_regression(*self.points, regress, self.options.shape, self.correlation_threshold)

    @cached_property
    def alternatives(self) -> list["Fits"]:
        return [Fits(data, self.options) for data in self.data.alternatives]

    def _fitted(self, regress: Regress | None, bounds: Bounds, name: BoundsMethod) -> Fitted:
        model, others = self.line(regress), [other.line(regress) for other in self.alternatives]
        bounds = allowing_for_exposure(bounds, model, others, self.options.confidence)
        return Fitted("rank_regression" if regress else "mle", regress, model, bounds, name)

    def by_regression(self, regress: Regress) -> Fitted:
        options, model = self.options, self.line(regress)
        if self.ranks is None:
            return Fitted("rank_regression", regress, model, None, None)
        if options.threshold:
            bounds = t0.threshold_pivotal_bounds(self.ranks, self.samples, self.allowed, regress, options.confidence)
        else:
            bounds = pivotal_bounds(self.samples, model, regress, options.confidence, fixed_shape=bool(options.shape))
        return self._fitted(regress, bounds, "pivotal")

    def small_sample(self) -> Fitted | None:
        """The likelihood fit with bounds that hold for few failures, where they are needed and can be had."""
        options = self.options
        if self.data.n_failures >= FEW_FAILURES or self.ranks is None or options.threshold or options.shape:
            return None
        conditional = conditional_bounds(self.data, self.mle, options.confidence)
        return self._fitted(None, WidenedBounds.of(self.likelihood_ratio, conditional), "small_sample")
