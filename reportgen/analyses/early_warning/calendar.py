"""The alarm for trouble that hits units of all ages at once, such as a bad fuel, a software update or a heat wave."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.months import month_name
from reportgen.core.surveillance.alarm_test import excess_over_baseline, spread_weights
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.fleet.model.time_scales import TimeScales

_WINDOWS = (1, 3)
"""In months: a spike, and a smaller rise that lasts."""
_BASELINE, _SHORTEST_BASELINE, _FEWEST_IN_BASELINE = 12, 4, 10
"""A year evens out what is left of the seasons. With fewer months or claims, there is no level to compare with."""
_WORTH_AN_ALARM = 1.5
"""In a large fleet a smaller excess is significant, but holidays and workshops move repairs that much."""
_WHOLE = np.array([[0, 1]])


@dataclass(frozen=True)
class CalendarAlarm:
    """By the month of the repair."""

    first_month: str
    last_month: str
    observed: int
    expected: float
    p_value: float


def calendar_alarms(scales: TimeScales, error_rate: float) -> tuple[CalendarAlarm, ...]:
    """The latest first. Each month is set against earlier ones, allowing for ages, production months and the season."""
    observed, due = scales.cells.claims_by_calendar, scales.expected_by_calendar
    seen = np.flatnonzero(due > 1e-6 * due.max())
    observed, due = observed[seen], due[seen]
    alarmed, levels, p_values = np.zeros(seen.size, dtype=bool), np.zeros(seen.size), np.ones(seen.size)
    for window, level, p_value in _windows(observed, due, alarmed):
        is_high = observed[window] >= _WORTH_AN_ALARM * level * due[window]
        # A spike must not raise an alarm for the quiet months beside it.
        if p_value <= error_rate / seen.size / len(_WINDOWS) and is_high[-1] and is_high.mean() > 0.5:
            own = window[is_high]
            levels[own] = np.where(alarmed[own], levels[own], level)
            alarmed[own], p_values[own] = True, np.minimum(p_values[own], p_value)

    rows = np.flatnonzero(alarmed)
    runs = np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1) if rows.size else []
    return tuple(
        CalendarAlarm(
            month_name(scales.cells.first_month + seen[run[0]]),
            month_name(scales.cells.first_month + seen[run[-1]]),
            round(float(observed[run].sum())),
            float(levels[run] @ due[run]),
            float(p_values[run].min()),
        )
        for run in reversed(runs)
    )


def _windows(observed: Floats, due: Floats, alarmed: Flags) -> Iterator[tuple[Indices, float, float]]:
    """Each with the level of its baseline and its p-value.

    Months that have become `alarmed` are in no later baseline.
    """
    counts = MonthCounts(observed[:, None], due[:, None])
    for last in range(observed.size):
        for length in _WINDOWS:
            window = np.arange(max(last + 1 - length, 0), last + 1)
            earlier = ~alarmed & (np.arange(observed.size) < window[0])
            baseline = np.flatnonzero(earlier)[-_BASELINE:]
            if baseline.size < _SHORTEST_BASELINE or observed[baseline].sum() < _FEWEST_IN_BASELINE:
                continue
            level = float(observed[baseline].sum() / due[baseline].sum())
            if observed[window].sum() >= _WORTH_AN_ALARM * level * due[window].sum():
                joined = MonthCounts(*(np.append(one, one[window].sum())[:, None] for one in (observed, due)))
                weights = spread_weights(counts, np.zeros(observed.size, dtype=np.intp), earlier)
                yield (
                    window,
                    level,
                    float(excess_over_baseline(joined, observed.size, baseline, _WHOLE, weights).p_value[0]),
                )
