"""The evidence on a bend, which `mixture` and `diagnosis` share so that they judge alike."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from reportgen.analyses.shared.estimate import Fitted
from reportgen.analyses.shared.line_fits import Fits
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.core.bends.families import FAMILIES
from reportgen.core.bends.family_fit import FamilyFit, Standardised, fit_family
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood import log_likelihood, with_fewer_suspensions
from reportgen.core.life.regression import fit_regression
from reportgen.core.life.rounded_times import Direction, Grid, as_intervals, coarse_grid, straightest_direction
from reportgen.core.life.threshold import threshold_p_value
from reportgen.core.life.weibull import Weibull

Verdict = Literal["mixed", "threshold", "lognormal", "not_shown"]

MIXTURES = ("limited_population", "competing_risks", "subpopulations")
MODELS = ("weibull", "threshold", *MIXTURES, "lognormal", "curve_function", "exponential")
"""In the order of the diagnosis."""
CLEAR_LEAD = 2.0
"""In the information criterion. Less than this does not displace a model that comes earlier."""


@dataclass(frozen=True)
class Candidate:
    model: Weibull | FamilyFit
    parameters: int
    loglik: float
    criterion: float
    """Schwarz's, with the failures as the sample size. Lower is better."""

    @property
    def akaike(self) -> float:
        return 2 * (self.parameters - self.loglik)


@dataclass(frozen=True, eq=False)
class Bend:
    """Each part is computed when first asked for."""

    observed: LifeData
    confidence: float
    seed: int
    _candidates: dict[str, Candidate | NotEstimableError] = field(default_factory=dict)

    def _fits(self, data: LifeData, *, threshold: bool = False) -> Fits:
        return Fits(data, LineOptions(type="weibull", confidence=self.confidence, seed=self.seed, threshold=threshold))

    @cached_property
    def plotted(self) -> Fits:
        return self._fits(self.observed)

    @cached_property
    def grid(self) -> Grid | None:
        return coarse_grid(self.observed)

    @cached_property
    def rounding(self) -> Direction | None:
        return straightest_direction(self.observed, self.grid) if self.grid else None

    @cached_property
    def data(self) -> LifeData:
        """What the likelihoods see."""
        data = as_intervals(self.observed, self.grid, self.rounding) if self.grid and self.rounding else self.observed
        return with_fewer_suspensions(data)

    @cached_property
    def straight(self) -> Fits:
        return self._fits(self.data)

    @cached_property
    def _shifted(self) -> Fits:
        return self._fits(self.data, threshold=True)

    @cached_property
    def _standardised(self) -> Standardised:
        return Standardised.of(self.data)

    @cached_property
    def p_value(self) -> float | None:
        return self.plotted.bend_p_value()

    @property
    def rests_on_one_failure(self) -> bool:
        """The bend is no longer significant without the first failure, or without the last."""
        data = self.observed
        for kept, left_out in ((slice(1, None), 0), (slice(-1), -1)) if data.failures.size else ():
            if data.failure_counts[left_out] == 1:
                others = replace(data, failures=data.failures[kept], failure_counts=data.failure_counts[kept])
                if (self._fits(others).bend_p_value(1000) or 0) > 2 * SIGNIFICANT:
                    return True
        return False

    @cached_property
    def threshold_p_value(self) -> float | None:
        data, ranks = self.data, self.straight.ranks
        return threshold_p_value(data, ranks, self.plotted.samples) if ranks and data.failures.size >= 3 else None

    @property
    def is_significant(self) -> bool:
        return self.p_value is not None and self.p_value <= SIGNIFICANT

    def candidate(self, name: str) -> Candidate | None:
        """None if the model cannot be fitted; `refusal` then says why."""
        if name not in self._candidates:
            try:
                self._candidates[name] = self._fit(name)
            except NotEstimableError as error:
                self._candidates[name] = error
        found = self._candidates[name]
        return found if isinstance(found, Candidate) else None

    def refusal(self, name: str) -> str:
        error = self._candidates[name]
        assert isinstance(error, NotEstimableError)
        return error.code

    def _fit(self, name: str) -> Candidate:
        data = self.data
        count = len(FAMILIES[name].box) if name in FAMILIES else 2 + (name == "threshold")
        if count > 2 and data.failures.size + data.interval_to.size <= count:
            raise NotEstimableError("too_few_times", "The model needs more failure times than it has parameters.")
        model: Weibull | FamilyFit
        if name in FAMILIES:
            model = fit_family(name, self._standardised, self.straight.mle)
            loglik = model.loglik
        else:
            model = self.straight.mle if name == "weibull" else self._with_threshold()
            loglik = log_likelihood(data, model)
        return Candidate(model, count, loglik, count * math.log(data.n_failures) - 2 * loglik)

    def refitted(self, fit: FamilyFit) -> list[FamilyFit]:
        """To each alternative of an estimated exposure."""

        def refit(data: LifeData) -> FamilyFit | None:
            return if_possible(lambda: fit_family(fit.name, Standardised.of(data), fit))

        return list(filter(None, map(refit, self.data.alternatives)))

    def _with_threshold(self) -> Weibull:
        """By correlation where the likelihood has no maximum, as is usual with a shape near 1."""
        fits = self._shifted
        if fits.ranks is None:
            return fits.mle
        return if_possible(lambda: fits.mle) or fit_regression(*fits.points, threshold=fits.correlation_threshold)

    def line_with_bounds(self, name: str) -> Fitted:
        """`weibull` or `threshold`."""
        if name == "weibull":
            return self.straight.small_sample() or self.straight.by_likelihood()
        return if_possible(self._shifted.by_likelihood) or self._shifted.by_regression("y_on_x")

    @property
    def threshold_is_plausible(self) -> bool:
        """The points bend to the right beyond chance, and by more than rounding could."""
        if self.threshold_p_value is not None and self.threshold_p_value > SIGNIFICANT:
            return False
        found = self.candidate("threshold")
        step = self.grid.step if self.grid else 0
        return bool(found and isinstance(found.model, Weibull) and found.model.threshold > step)

    @property
    def threshold_explains_it(self) -> bool:
        """No mixture is clearly better than a failure-free time."""
        if not (self.threshold_is_plausible and (threshold := self.candidate("threshold"))):
            return False
        mixtures = filter(None, map(self.candidate, MIXTURES))
        return all(mixture.criterion > threshold.criterion - CLEAR_LEAD for mixture in mixtures)

    @property
    def lognormal_explains_it(self) -> bool:
        """It beats the line clearly, and no mixture beats it clearly even by Akaike's milder criterion."""
        plain, lognormal = self.candidate("weibull"), self.candidate("lognormal")
        if not (plain and lognormal) or plain.criterion - lognormal.criterion <= 2 * CLEAR_LEAD:
            return False
        return all(
            mixture.akaike > lognormal.akaike - CLEAR_LEAD for mixture in filter(None, map(self.candidate, MIXTURES))
        )

    @property
    def verdict(self) -> Verdict:
        if not self.is_significant:
            return "not_shown"
        if self.threshold_explains_it:
            return "threshold"
        return "lognormal" if self.lognormal_explains_it else "mixed"
