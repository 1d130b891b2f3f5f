"""The three kinds of array that the statistics pass around, and two operations that many of them need."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]


def tally(values: NDArray[Any], weights: Floats | None) -> tuple[NDArray[Any], Floats]:
    """The distinct values in order, and the total weight of each."""
    if weights is not None and np.any(weights != 1):
        distinct, position = np.unique(values, return_inverse=True)
        return distinct, np.bincount(position, weights).astype(float)
    distinct, repeats = np.unique(values, return_counts=True)
    return distinct, repeats.astype(float)


def increments(totals: Floats) -> Floats:
    """Along the last axis, from 0. On small arrays `np.diff` with `prepend` takes several times as long."""
    steps = np.array(totals)
    steps[..., 1:] -= totals[..., :-1]
    return steps
