"""Likelihood-ratio tests of whether several groups have one Weibull shape, and given that, one scale."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc

from reportgen.core.arrays import Floats
from reportgen.core.groups.parallel_lines import ParallelLines, fit_parallel
from reportgen.core.groups.samples import Sample

_LARGE_SAMPLE = 20
"""From this many failures in every group, the statistics follow χ² as they are."""
SHAPE_EXCESS, SCALE_EXCESS = 1.5, 0.7
"""With r failures, the statistics run high by about this much over r."""


@dataclass(frozen=True)
class Test:
    statistic: float
    degrees_of_freedom: int
    p_value: float


def shape_test(samples: Sequence[Sample]) -> Test:
    """Likelihood ratio for one shape. Every sample has a fit."""
    own = [fit_parallel([one.likelihood], one.fit.shape) for one in samples if one.fit]
    common = fit_parallel([one.likelihood for one in samples], own[0].shape)
    return _test(sum(one.loglik for one in own) - common.loglik, samples, SHAPE_EXCESS)


def scale_test(samples: Sequence[Sample], shape: float | None = None) -> Test:
    """Likelihood ratio for one scale, given one shape."""
    groups, fixed = [one.likelihood for one in samples], shape is not None
    apart = fit_parallel(groups, shape or 1.5, fixed_shape=fixed)
    together = fit_parallel(groups, apart.shape, log_ratios=[0] * len(groups), fixed_shape=fixed)
    return _test(apart.loglik - together.loglik, samples, SCALE_EXCESS, overdispersion(apart, samples))


def _test(gain: float, samples: Sequence[Sample], excess: float, inflation: float = 1.0) -> Test:
    statistic, freedom = max(2 * gain, 0), len(samples) - 1
    return Test(
        statistic, freedom, float(chdtrc(freedom, statistic / inflation / small_sample_factor(samples, excess)))
    )


def small_sample_factor(samples: Sequence[Sample], excess: float) -> float:
    """Bartlett's correction, by which a statistic is divided."""
    counts = np.array([one.data.n_failures for one in samples])
    return 1 + excess * float(np.mean(1 / counts)) if counts.min() < _LARGE_SAMPLE else 1.0


def overdispersion(lines: ParallelLines, samples: Sequence[Sample]) -> float:
    """The variance of the groups' log hazards around their mean, over the part of it that the likelihood knows of."""
    covariance, groups = lines.covariance[:-1, :-1], len(samples)
    known = float(np.trace(covariance) - covariance.sum() / groups)
    unknown = (groups - 1) / groups * sum(one.level_variance for one in samples)
    if all(one.data.alternatives for one in samples):
        # An error in the estimated mileage moves an old group's exposure otherwise than a young one's.
        shifts = np.array([_exposure_shifts(one, lines.shape) for one in samples])
        unknown += float(((shifts - shifts.mean(axis=0)) ** 2).sum())
    return 1 + unknown / known


def _exposure_shifts(sample: Sample, shape: float) -> list[Floats]:
    """Of its log exposure, for one standard error along each axis of the mileage's estimate."""
    shapes = np.array([shape])
    return [Sample(data).log_exposure(shapes) - sample.log_exposure(shapes) for data in sample.data.alternatives]
