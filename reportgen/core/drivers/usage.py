"""Groups that are driven further. Where distance wears the part, they have more claims at the same age with no fault.

Only claims have a mileage. With a Weibull shape b, a group whose claims ran e^δ times as far in a month has e^(b·δ)
times the hazard. Whether distance does wear the part, they cannot tell.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices

_FEWEST_MILEAGES = 30
_POWER_OF_THE_LIMIT = -0.6
"""Where age wears the part, light users have more claims, since they stay within the limit on distance for longer."""


@dataclass(frozen=True)
class Use:
    further: float = 0.0
    """δ"""
    score: float = 0.0
    """Its size in standard errors."""
    explained: float = 0.0
    variance: float = 0.0
    """Of the group's log ratio: the part that δ can explain, and the variance of that."""


@dataclass(frozen=True, eq=False)
class Usage:
    rows: Indices
    log_rates: Floats
    """Of these claims: the distance a month, against that of other claims of their age and market."""
    shape: Callable[[], float]
    has_limit: bool

    def of(self, group: Flags, others: Sequence[Flags]) -> Use:
        """Beside the other groups, whose use is in their own ratios. All are [row]."""
        design = np.column_stack([group[self.rows], np.ones(self.rows.size), *(one[self.rows] for one in others)])
        if self.rows.size < _FEWEST_MILEAGES or not 0 < design[:, 0].sum() < self.rows.size:
            return Use()
        inverse = np.linalg.inv(design.T @ design + 1e-6 * np.eye(design.shape[1]))
        effects = inverse @ design.T @ self.log_rates
        further, variance = float(effects[0]), float((self.log_rates - design @ effects).var() * inverse[0, 0]) + 1e-12
        if abs(further) < variance**0.5 or (further < 0 and not self.has_limit):
            return Use()
        power = self.shape() if further > 0 else _POWER_OF_THE_LIMIT
        return Use(further, abs(further) / variance**0.5, power * further, power**2 * variance)
