"""One group of a comparison, and cutting groups back to ages that they share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood import Likelihood
from reportgen.core.life.mle import WeibullFit, fit_mle

FEWEST_FOR_A_SHAPE = 5
"""With fewer failures, the likelihood-ratio tests are far from their level even with a small-sample factor."""
_UNEQUAL_AGES = 1.5
"""Over a smaller ratio of ages, any smooth life distribution is close to a straight line."""
_FEWEST_KEPT = 12
"""The failures that an older group keeps, so that it can still lend its shape to a young one."""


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
        return np.array([self.data.log_exposure(shape) for shape in shapes])


def at_like_ages(samples: Sequence[Sample]) -> list[Sample]:
    """The older ones cut back to the youngest's age, or to where they have enough failures.

    Life is never quite Weibull. On all their data, a large old group and a young one would then seem to differ.
    """
    youngest = min((one.data for one in samples), key=lambda data: data.horizon)
    # Once most of a group has failed, it ends early because it is weak, and not because it is young.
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
