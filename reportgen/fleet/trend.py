"""Whether a part is getting better or worse, for the overview of many."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.special import ndtri, stdtrit

from reportgen.core.arrays import Flags, Indices
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.months import month_name
from reportgen.core.surveillance.month_counts import MonthCounts

_RECENT = 12
"""A year of production months, so that seasons in production even out."""
_FEWEST_MONTHS, _FEWEST_CLAIMS = 6, 10
"""With fewer, neither the scatter between months nor a ratio can be told."""


@dataclass(frozen=True)
class Trend:
    """The claim rate of the production months from `since` over that of earlier ones, age for age."""

    since: str
    ratio: float
    lower: float
    upper: float
    verdict: Literal["better", "worse", "not_shown"]


def trend_of(counts: MonthCounts, months: Indices, bad: Flags, among: int) -> Trend | None:
    """The bounds are so wide that of `among` stable parts, any is called worse in 5 % of runs."""
    rows = np.flatnonzero(counts.at_risk.any(axis=1))
    if rows.size < _FEWEST_MONTHS or counts.claims.sum() < _FEWEST_CLAIMS:
        return None
    # A single bad month is the alarm's business. Here it would hide a lasting rise, or pass for one.
    since = rows[-min(_RECENT, rows.size // 2)]
    earlier, later = (rows[side & ~bad[rows]] for side in (rows < since, rows >= since))
    tail = SIGNIFICANT / among
    # The scatter is itself estimated, which tells this far out in the tail.
    scatter, freedom = counts.scatter_of_neighbours(earlier, later)
    dispersion = scatter * float(stdtrit(max(freedom, _FEWEST_MONTHS), tail) / ndtri(tail)) ** 2
    if (found := counts.ratio(later, earlier, 1 - 2 * tail, max(dispersion, 1.0))) is None:
        return None
    return Trend(
        month_name(months[since]),
        **vars(found),
        verdict="worse" if found.lower > 1 else "better" if found.upper < 1 else "not_shown",
    )
