"""Two forecasts that need no model and can be redone in a spreadsheet, from the triangle of first claims.

The triangle is [origin, development]: the production month, and the calendar months from that to the report. A cell
that is still to come, or lies before the records start, is NaN. Neither method sees beyond the oldest month.
"""

from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Flags, Floats


@dataclass(frozen=True, eq=False)
class Development:
    steps: Floats
    """[development]: the claims per unit, or the factor from the column before."""
    to_come: Floats
    """[origin, development]"""


def by_claims_per_unit(triangle: Floats, units: Floats, is_ahead: Flags) -> Development:
    """Each column's claims over the units of the months that have it, times the units of those that do not."""
    rates = np.nansum(triangle, axis=0) / np.maximum(units @ ~np.isnan(triangle), 1e-9)
    return Development(rates, units[:, None] * rates * is_ahead)


def by_chain_ladder(triangle: Floats, is_ahead: Flags) -> Development | None:
    """Each month's claims so far grow as the sums of the older months did. None if any of those are missing."""
    if np.any(np.isnan(triangle) & ~is_ahead):
        return None
    so_far = np.cumsum(np.nan_to_num(triangle), axis=1)
    before, after = ((one * ~is_ahead[:, 1:]).sum(axis=0) for one in (so_far[:, :-1], so_far[:, 1:]))
    factors = np.append(1, np.divide(after, before, out=np.ones(before.size), where=before > 0))
    grown = so_far[:, -1:] * np.cumprod(np.where(is_ahead, factors, 1), axis=1)
    return Development(factors, np.diff(grown, axis=1, prepend=so_far[:, -1:]))
