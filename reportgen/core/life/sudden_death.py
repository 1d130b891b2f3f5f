"""Sudden-death tests: each group runs until its first failure."""

import numpy as np

from reportgen.core.errors import NotEstimableError
from reportgen.core.life.life_data import LifeData


def lists_every_unit(data: LifeData, group_size: int) -> bool:
    """Whether each failure already has the rest of its group beside it as suspensions."""
    if not data.failures.size or not np.isin(data.failures, data.suspensions).all():
        return False
    left_over = data.suspension_counts.copy()
    left_over[np.searchsorted(data.suspensions, data.failures)] -= data.failure_counts * (group_size - 1)
    return bool(np.all((left_over >= 0) & (left_over % group_size == 0)))


def lists_some_units(data: LifeData) -> bool:
    """Whether most failures have suspensions at their own time, which whole groups would hardly have."""
    return int(np.isin(data.failures, data.suspensions).sum()) > max(1, data.failures.size / 2)


def expand_groups(groups: LifeData, group_size: int) -> LifeData:
    """From one entry a group to one a unit. A suspended group was stopped with all its units intact."""
    if groups.has_intervals:
        raise NotEstimableError("needs_exact_times", "A sudden-death test needs exact failure times.")
    return LifeData.of(
        groups.failures,
        np.concatenate([groups.failures, groups.suspensions]),
        failure_counts=groups.failure_counts,
        suspension_counts=np.concatenate(
            [groups.failure_counts * (group_size - 1), groups.suspension_counts * group_size]
        ),
    )
