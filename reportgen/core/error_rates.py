"""The chance of a false finding that every test allows, and how several tests share it."""

from collections.abc import Sequence

import numpy as np

SIGNIFICANT = 0.05
"""The customary level. A test that is one of many gets a share of it."""


def holm(p_values: Sequence[float]) -> list[float]:
    """Adjusted, so that the chance of any false finding among them is the error rate of one."""
    order = np.argsort(p_values, kind="stable")
    adjusted = np.maximum.accumulate(np.array(p_values)[order] * np.arange(len(p_values), 0, -1)).clip(0, 1)
    return list(adjusted[np.argsort(order)].tolist())
