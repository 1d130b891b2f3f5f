"""Comparing groups within strata, such as markets, so that a group is not blamed for where its units run.

Each stratum has a level of its own, estimated together with the groups' levels from one Poisson model at a common
shape. Its lives are then stretched to the average stratum's level, and each group's are joined.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.errors import if_possible
from reportgen.core.groups.parallel_lines import fit_parallel
from reportgen.core.groups.samples import FEWEST_FOR_A_SHAPE, Sample
from reportgen.core.life.life_data import LifeData

_STRATUM_PRIOR, _GROUP_PRIOR = 1.5, 10.0
"""Standard deviations of a log hazard. They keep a stratum or a group without failures finite, and no more."""


def joined_over_strata(strata: Sequence[Mapping[str, Sample]], *, adjust: bool) -> dict[str, Sample]:
    names = list(dict.fromkeys(name for one in strata for name in one))
    cells = [(names.index(name), place, sample) for place, one in enumerate(strata) for name, sample in one.items()]
    group, stratum = (np.array([cell[place] for cell in cells]) for place in (0, 1))
    samples = [cell[2] for cell in cells]
    factors: Floats = np.ones(len(strata))
    variances: Floats = np.zeros(len(names))
    if adjust and (shape := _common_shape(samples)):
        levels, variances = _levels_of_strata(samples, group, stratum, shape)
        factors = np.exp(levels / shape)
    joined = {}
    for place, name in enumerate(names):
        own = [(samples[at], float(factors[stratum[at]])) for at in np.flatnonzero(group == place)]
        # The strata share their production months, so the scatter between those does not average out.
        scatter = np.average(
            [one.level_variance for one, _ in own], weights=[one.data.n_failures + 1e-9 for one, _ in own]
        )
        joined[name] = Sample(_joined(own), float(scatter + variances[place]))
    return joined


def _common_shape(samples: Sequence[Sample]) -> float | None:
    failed = [one for one in samples if one.data.n_failures]
    if sum(one.data.n_failures for one in failed) < FEWEST_FOR_A_SHAPE:
        return None
    return if_possible(lambda: fit_parallel([one.likelihood for one in failed], 1.5).shape)


def _levels_of_strata(
    samples: Sequence[Sample], group: Indices, stratum: Indices, shape: float
) -> tuple[Floats, Floats]:
    """Each stratum's log hazard against their mean, and what the error of those adds to each group's variance."""
    failures = np.array([one.data.n_failures for one in samples], dtype=float)
    logs = np.array([one.log_exposure(np.array([shape]))[0] if one.data.last_time else -np.inf for one in samples])
    exposure = np.exp(logs - logs.max())
    exposure *= failures.sum() / exposure.sum()
    groups, design = group.max() + 1, np.hstack([np.eye(group.max() + 1)[group], np.eye(stratum.max() + 1)[stratum]])
    penalty = np.diag(np.where(np.arange(design.shape[1]) < groups, _GROUP_PRIOR, _STRATUM_PRIOR) ** -2.0)
    point = np.zeros(design.shape[1])
    for _ in range(100):
        expected = exposure * np.exp(design @ point)
        covariance = np.linalg.inv(design.T @ (expected[:, None] * design) + penalty)
        step = covariance @ (design.T @ (failures - expected) - penalty @ point)
        point += step / max(1, np.abs(step).max())
        if np.abs(step).max() < 1e-10:
            break
    # [group, stratum]: where each group's failures are expected, against where the mean group's are.
    mix = design[:, :groups].T @ ((expected + 1e-12)[:, None] * design[:, groups:])
    mix /= mix.sum(axis=1, keepdims=True)
    mix -= mix.mean(axis=0)
    variances = np.einsum("gs,st,gt->g", mix, covariance[groups:, groups:], mix) * groups / (groups - 1)
    return point[groups:] - np.average(point[groups:][stratum], weights=expected), variances


def _joined(parts: Sequence[tuple[Sample, float]]) -> LifeData:
    def at_axis(axis: int | None) -> LifeData:
        own = ((one.data, one.data.alternatives, factor) for one, factor in parts)
        chosen = (
            (others[axis] if axis is not None and others[axis:] else data, factor) for data, others, factor in own
        )
        return LifeData.joined([data.scaled(factor) for data, factor in chosen])

    axes = max(len(one.data.alternatives) for one, _ in parts)
    reach = max(one.data.horizon * factor for one, factor in parts)
    is_estimated = any(one.data.observed_to for one, _ in parts) and math.isfinite(reach)
    return replace(
        at_axis(None), alternatives=tuple(map(at_axis, range(axes))), observed_to=reach if is_estimated else None
    )
