"""The effects that a fleet may have, and what is believed of each before any claim is seen.

Each is a sum of patterns with normally distributed weights, whose standard deviation is the effect's strength. Most
may have the strength 0, and their next one is large enough to matter. So the data of a plain fleet can rule them out.
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.effects.cells import AGE, FIRST_MARKET, SURGE, Cells

Kind = Literal[
    "spread", "drift", "step", "measure", "season", "wander", "jolts", "unreported", "surge", "markets", "stock"
]

_STEP = 0.8
"""A change of design, or another market, may well halve or double the hazard."""
_PRIORS: dict[Kind, dict[float, float]] = {
    "spread": {0: 0.45, 0.08: 0.1, 0.15: 0.17, 0.25: 0.15, 0.4: 0.08, 0.6: 0.035, 0.9: 0.015},
    "drift": {0: 0.72, 0.009: 0.1, 0.02: 0.165, 0.05: 0.015},
    "step": {0: 0.97, _STEP: 0.03},
    "measure": {_STEP: 1},
    "season": {0: 0.7, 0.25: 0.15, 0.55: 0.1, 1.0: 0.05},
    "wander": {0: 0.72, 0.35: 0.12, 0.6: 0.09, 1.0: 0.05, 1.8: 0.02},
    "jolts": {0: 0.7, 0.2: 0.11, 0.35: 0.1, 0.6: 0.065, 1.0: 0.025},
    "unreported": {0: 0.6, 1.0: 0.4},
    "surge": {0: 0.85, 1.0: 0.15},
    "markets": {_STEP: 1},
    "stock": {0.1: 1},
}
"""Each strength of a log hazard, with its chance. That of the drift is for a month of production.

A step was found as the best of some thirty places, and so has a small chance.

"stock" is for each month between production and sale, and is fitted but not forecast. Without it, a sales delay that
is estimated two days short would pass for a drift and a calendar trend, since only the delay tells those apart.
"""
_DRIFT_LASTS = 0.994
"""From one production month to the next. Half of a trend is left after ten years, which damps its continuation."""
_LEVEL_LASTS = 0.975
"""From one calendar month to the next. The level is halfway back to its mean after little more than two years."""
_JOLT_LASTS = 0.65
"""The same for a passing trouble, which is mostly over within a quarter."""
_WAVES = np.array([1, 0.3, 0.12, 0.06, 0.04, 0.03])
"""The sizes of one to six waves a year. The short ones let a season have a sharp peak, once there are many claims."""


@dataclass(frozen=True, eq=False)
class Effect:
    kind: Kind
    patterns: Floats
    """[place, pattern]. Each leaves the claims so far unchanged in all, since their level is the curve's business."""
    month: int | None = None
    """The first production month after a step or a measure."""

    @property
    def strengths(self) -> Floats:
        return np.array(list(_PRIORS[self.kind]), dtype=float)

    @property
    def chances(self) -> Floats:
        return np.array(list(_PRIORS[self.kind].values()), dtype=float)


def effects_of(
    cells: Cells, months: Indices, measures: Indices, steps: Indices, *, last_seen: int | None
) -> tuple[Effect, ...]:
    """`measures` and `steps` are the months in which a new level starts, named by the job or suggested by the data.

    `last_seen` is the calendar month of the cut-off, where the repairs just before it may not all be reported.
    """
    plain, columns = cells.without_effects, np.eye(cells.of_bins.shape[1])
    weights = plain.shared_with_bins(cells.of_bins).sum(axis=1) / plain.by_bin.sum()

    def effect(kind: Kind, places: slice, patterns: Floats, month: int | None = None) -> Effect:
        placed = np.zeros((weights.size, patterns.shape[1]))
        placed[places] = patterns
        placed[cells.columns.start] -= weights @ placed
        return Effect(kind, placed, month)

    def level_from(kind: Kind, month: int) -> Effect:
        return effect(kind, cells.months, 1.0 * (months >= month)[:, None], month)

    calendar = np.arange(cells.claims_by_calendar.size)
    trend = np.cumsum(_lasting(int(np.ptp(months)) + 1, _DRIFT_LASTS), axis=0)[months - months[0]]
    found = [
        effect("spread", cells.months, np.eye(months.size)),
        effect("drift", cells.months, trend),
        effect("season", cells.calendar_months, waves(cells.first_month + calendar)),
        effect("wander", cells.calendar_months, _lasting(calendar.size, _LEVEL_LASTS)),
        effect("jolts", cells.calendar_months, _lasting(calendar.size, _JOLT_LASTS)),
        *(level_from("measure", month) for month in measures.tolist()),
        *(level_from("step", month) for month in steps.tolist()),
    ]
    if last_seen is not None:
        ago = last_seen - cells.first_month - calendar
        found.append(effect("unreported", cells.calendar_months, ((ago >= 0) * 0.25 ** ago.clip(0))[:, None]))
    if cells.of_bins[:, SURGE].any():
        found.append(effect("surge", cells.columns, columns[:, [SURGE]]))
    if len(columns) > FIRST_MARKET + 1:
        found.append(effect("markets", cells.columns, columns[:, FIRST_MARKET:] / math.sqrt(2)))
    middle = np.average(calendar, weights=cells.claims_by_calendar)
    in_stock = np.concatenate([middle - (months - cells.first_month), calendar - middle, -columns[AGE]])
    found.append(effect("stock", slice(None), in_stock[:, None]))
    return tuple(found)


def waves(months: Indices) -> Floats:
    """[month, pattern]"""
    angles = 2 * np.pi * np.outer(months % 12, np.arange(1, _WAVES.size + 1)) / 12
    return np.hstack([_WAVES * np.cos(angles), _WAVES * np.sin(angles)])


def _lasting(size: int, share: float) -> Floats:
    """[time, pattern]: an autoregressive process with the variance 1, of which `share` lasts to the next time."""
    since = np.subtract.outer(np.arange(size), np.arange(size))
    news = np.append(1, np.full(size - 1, math.sqrt(1 - share**2)))
    return np.asarray((since >= 0) * share ** since.clip(0) * news)
