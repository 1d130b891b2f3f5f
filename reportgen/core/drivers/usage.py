"""Groups that are driven further. Where distance wears the part, they have more claims at the same age with no fault.

Only claims have a mileage. With a Weibull shape b, a group whose claims ran e^δ times as far in a month has e^(b·δ)
times the hazard.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import chdtrc

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.drivers.conditions import Column

_FEWEST_MILEAGES = 30
_SHOWN = 0.05
"""For all columns together."""
_MOST_COLUMNS, _CLASSES = 3, 10
_SUSPECT = 1.5
"""In standard errors. From here, a group's own mileage is held against its excess."""
LEAST_POWER = -0.5
"""Where age wears the part, heavy users have fewer claims, since they leave the warranty sooner."""


@dataclass(frozen=True, eq=False)
class Usage:
    rows: Indices
    log_rates: Floats
    """Of these claims: the distance a month, against that of other claims of their age and market."""
    shape: Callable[[], float]
    columns: Sequence[Column]

    @cached_property
    def differences(self) -> tuple[list[int], Floats | None]:
        """The columns by which use differs, the clearest first, and the log rate that they give each row."""
        found: list[int] = []
        index, left = np.zeros(self.columns[0].codes.size), self.log_rates
        while len(found) < min(_MOST_COLUMNS, len(self.columns)) and self.rows.size >= _FEWEST_MILEAGES:
            each = {at: _means(one, self.rows, left) for at, one in enumerate(self.columns) if at not in found}
            best = min(each, key=lambda at: each[at][0])
            if each[best][0] > _SHOWN / len(self.columns):
                break
            found.append(best)
            index += each[best][1][self.columns[best].codes]
            left = self.log_rates - index[self.rows]
        return found, index if found else None

    def explained(self, group: Flags, *, is_allowed_for: bool) -> tuple[float, float]:
        """How much of a group's log ratio its use could explain, and the variance of that.

        `is_allowed_for`: it is chosen by a column whose differences in use are in the expected claims already.
        """
        index, inside = self.differences[1], group[self.rows]
        if self.rows.size < _FEWEST_MILEAGES or not 0 < inside.sum() < inside.size:
            return 0.0, 0.0
        left = self.log_rates if index is None else self.log_rates - index[self.rows]
        further = float(left[inside].mean() - left[~inside].mean())
        variance = float(left.var()) * (1 / inside.sum() + 1 / (~inside).sum())
        if further < _SUSPECT * variance**0.5 and not is_allowed_for:
            return 0.0, 0.0
        return self.shape() * max(further, 0), self.shape() ** 2 * variance


def _means(column: Column, rows: Indices, log_rates: Floats) -> tuple[float, Floats]:
    """The p-value of an analysis of variance, and each value's mean, shrunk as far as it is chance."""
    classes = np.arange(column.units.size)
    if column.ordered > _CLASSES:
        so_far = (np.cumsum(column.units) - column.units / 2) / column.units.sum()
        classes = np.where(classes < column.ordered, (so_far * _CLASSES).astype(np.intp), _CLASSES + 1)
    own, centred = classes[column.codes[rows]], log_rates - log_rates.mean()
    counts, sums = (np.bincount(own, one, classes.max() + 1) for one in (None, centred))
    between, freedom = float((sums**2 / counts.clip(1)).sum()), np.count_nonzero(counts) - 1
    if not 0 < freedom < rows.size / 2:
        return 1.0, 0.0 * classes
    within = max((centred @ centred - between) / (rows.size - freedom - 1), 1e-9)
    spread = max(between - freedom * within, 1e-9) / (rows.size - counts @ counts / rows.size)
    return float(chdtrc(freedom, between / within)), (sums / (counts + within / spread))[classes]
