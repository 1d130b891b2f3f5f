"""How large a difference between two groups their data could have shown."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtri

POWER = 0.8
"""The customary chance of finding a difference, for it to count as detectable."""


@dataclass(frozen=True)
class EqualGroups:
    """What two groups would bring if they were alike. The first is the one whose life is varied."""

    units: int
    failures: float
    others_failures: float
    shape: float
    shape_variance: float
    level_variance: float
    """Of the log hazard ratio, beyond that of the counts."""

    def detectable_ratios(self, error_rate: float, small_sample_factor: float) -> tuple[float, float]:
        """The nearest ratios of lives, below and above 1, at which the expected χ² gives the test its power."""
        needed = (ndtri(1 - error_rate / 2) + ndtri(POWER)) ** 2 * small_sample_factor

        def surplus(log_hazard: float) -> float:
            statistic, dispersion = self._expected_statistic(log_hazard)
            return float(statistic - needed * dispersion)

        def nearest(side: int) -> float:
            end = next((step for step in side * np.geomspace(1e-4, 60, 60) if surplus(step) > 0), None)
            return side * math.inf if end is None else float(brentq(surplus, 0, end))

        worse, better = nearest(1), nearest(-1)
        with np.errstate(over="ignore"):
            return math.exp(-worse / self.shape), float(np.exp(-better / self.shape))

    def _expected_statistic(self, log_hazard: float) -> tuple[float, float]:
        """The Poisson deviance of the counts expected at this hazard ratio, and its overdispersion."""
        log_survival = math.log1p(-min(self.failures / self.units, 1 - 1e-9))
        failures = max(-self.units * math.expm1(log_survival * math.exp(log_hazard)), 1e-300)
        # In failures at the other group's hazard. Where most units fail, they fail sooner and so run less.
        exposure, both = failures / math.exp(log_hazard), failures + self.others_failures
        deviance = 2 * (failures * log_hazard - both * math.log(both / (exposure + self.others_failures)))
        # Running less moves the comparison to other ages, where the error of the shape tells.
        extra = self.level_variance + self.shape_variance * (math.log(exposure / self.failures) / self.shape) ** 2
        # The counts alone give the log ratio a variance of about log_hazard²/deviance.
        return deviance, 1 + extra * abs(deviance) / max(log_hazard**2, 1e-9)
