"""Giving groups the same exposure by age, where life is clearly not Weibull.

A line through a bent curve depends on the ages at which most units were watched. Two equal groups of many failures
would then get different lines, even when both end at one age.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.groups.samples import Sample
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.risk_sets import band_ends, misfit_p_value

_FEWEST_FAILURES = 60
"""In the larger group. With fewer, a bend moves the line by less than chance does."""
_BANDS_TO_WEIGH = 40
_BENT = 0.02
"""The p-value of the line's fit. Weighing costs some power, so a straight line is left as it is."""


def with_like_exposure(samples: Sequence[Sample]) -> list[Sample]:
    """At each age, a group counts only with the share of its units that the others have there too."""
    largest = max(samples, key=lambda one: one.data.n_failures)
    is_mostly_intact = all(2 * one.data.n_failures < one.data.n_units for one in samples)
    if not is_mostly_intact or largest.data.n_failures < _FEWEST_FAILURES:
        return list(samples)
    if any(one.data.has_late_entry for one in samples) or not largest.fit:
        return list(samples)
    if not misfit_p_value(largest.data, largest.fit) < _BENT:
        return list(samples)
    ends = band_ends(largest.data, _BANDS_TO_WEIGH)
    shares = np.array([_beyond(one.data, np.append(0, ends)) / one.data.n_units for one in samples])
    least = shares.min(axis=0)
    weights = np.minimum.accumulate(least / np.maximum(shares, 1e-300), axis=1)
    weighed = [replace(one, data=_weighed(one.data, ends, own)) for one, own in zip(samples, weights, strict=True)]
    return [
        new if own.min() < 0.95 and new.fit else one for one, new, own in zip(samples, weighed, weights, strict=True)
    ]


def _failures(data: LifeData) -> tuple[Floats, Floats]:
    return np.append(data.failures, data.interval_to), np.append(data.failure_counts, data.interval_counts)


def _every_unit(data: LifeData) -> tuple[Floats, Floats]:
    times, counts = _failures(data)
    return np.append(times, data.suspensions), np.append(counts, data.suspension_counts)


def _beyond(data: LifeData, ages: Floats) -> Floats:
    times, counts = _every_unit(data)
    return np.array([counts[times > age].sum() for age in ages])


def _weighed(data: LifeData, ends: Floats, weights: Floats) -> LifeData:
    """`weights` is [band], and falls. What it loses at the end of a band is taken out there as intact."""

    def of(times: Floats, counts: Floats) -> Floats:
        return np.asarray(counts * weights[np.searchsorted(ends, times)])

    suspensions = np.append(data.suspensions, ends)
    counts = np.append(of(data.suspensions, data.suspension_counts), -np.diff(weights) * _beyond(data, ends))
    order, failures = np.argsort(suspensions, kind="stable"), of(data.failures, data.failure_counts)
    order, intervals = order[counts[order] > 0], of(data.interval_to, data.interval_counts)
    return replace(
        data,
        failures=data.failures[failures > 0],
        failure_counts=failures[failures > 0],
        suspensions=suspensions[order],
        suspension_counts=counts[order],
        interval_from=data.interval_from[intervals > 0],
        interval_to=data.interval_to[intervals > 0],
        interval_counts=intervals[intervals > 0],
        alternatives=tuple(_weighed(other, ends, weights) for other in data.alternatives),
    )
