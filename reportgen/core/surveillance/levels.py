"""Lasting changes in the level of production months: steps, and a slow drift.

`states` numbers the runs of months that share a level, and `used` marks the months that are not bad. Both are [month].
"""

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.surveillance.month_counts import MonthCounts

_MOST_STEPS = 2
"""More would follow a drift or the seasons, which are no steps."""
_STEP_SCORE = 3.6
"""In standard errors. At the best of some thirty places, chance gets this far in about 1 % of fleets."""
_STEP_RATIO = 1.4
"""In a large fleet, smaller steps are significant too, but ordinary months differ that much."""
_FEWEST_MONTHS_EACH_SIDE, _FEWEST_MONTHS_FOR_A_STEP = 2, 6
"""One month is a peak and no level, and it takes a few to tell their scatter."""
_FEWEST_EXPECTED = 10
"""Claims on each side, for a log level to be about normal."""
_LEAD_OVER_DRIFT = 3.0
"""In variances of a month. A step is placed where it fits best, so it leads a true drift a little by chance."""
_DRIFT_SCORE = 3.0
"""In standard errors. It is stricter than usual, since the scatter is itself estimated and the warning unasked for."""
_SLOWEST_DRIFT = 0.005
"""For each month, or 6 % a year. Less is within the error of any forecast."""
_FEWEST_MONTHS_FOR_A_DRIFT = 8


def expected_within(counts: MonthCounts, states: Indices, used: Flags) -> Floats:
    """[month]: its claims at the rates by age of the `used` months of its state."""
    expected = np.zeros(states.size)
    for state in np.unique(states):
        rows = used & (states == state)
        rate = counts.claims[rows].sum(axis=0) / np.maximum(counts.at_risk[rows].sum(axis=0), 1)
        expected[states == state] = counts.at_risk[states == state] @ rate
    return expected


def with_steps(counts: MonthCounts, states: Indices, used: Flags, *, or_drift: bool = False) -> Indices:
    """`states`, split further where the level steps far beyond the scatter between months.

    With `or_drift`, not where a steady drift explains the months about as well.
    """
    observed = counts.claims.sum(axis=1)
    for _ in range(_MOST_STEPS):
        expected, scores = expected_within(counts, states, used), np.zeros(states.size)
        for start in np.flatnonzero(np.diff(states) == 0) + 1:
            rows = np.flatnonzero(used & (states == states[start]) & (expected > 0))
            scores[start] = _step_score(observed[rows], expected[rows], rows >= start)
        if scores.max() <= _STEP_SCORE:
            break
        start = np.argmax(scores)
        rows = np.flatnonzero(used & (states == states[start]) & (expected > 0))
        if or_drift and not _beats_a_drift(observed[rows], expected[rows], rows, rows >= start):
            break
        states = states + (np.arange(states.size) >= start)
    return states


def _beats_a_drift(observed: Floats, expected: Floats, months: Indices, is_after: Flags) -> bool:
    """By the weighted squares that each leaves of the months' ratios."""
    ratios, weights = observed / expected, np.sqrt(expected)
    by_step, by_drift = (
        float((((ratios - np.polyval(np.polyfit(x, ratios, 1, w=weights), x)) * weights) ** 2).sum())
        for x in (1.0 * is_after, months)
    )
    return by_drift - by_step > _LEAD_OVER_DRIFT * max(1, by_step / (months.size - 2))


def _step_score(observed: Floats, expected: Floats, is_after: Flags) -> float:
    """The log ratio of the levels after and before, in standard errors. 0 for a step that is too small or too thin."""
    sides, months = (~is_after, is_after), observed.size
    claims, due = (np.array([values[side].sum() for side in sides]) for values in (observed, expected))
    too_few_months = months < _FEWEST_MONTHS_FOR_A_STEP or min(map(np.sum, sides)) < _FEWEST_MONTHS_EACH_SIDE
    if too_few_months or due.min() < _FEWEST_EXPECTED:
        return 0.0
    # Half a claim keeps the logarithm finite.
    levels = (claims + 0.5) / (due + 0.5)
    step = abs(float(np.log(levels[1] / levels[0])))
    if step <= np.log(_STEP_RATIO):
        return 0.0
    # By the method of moments: a month with E claims expected has the variance E + spread²·E². Two levels were fitted.
    fitted = expected * levels[is_after.astype(int)]
    beyond_poisson = float(((observed - fitted) ** 2 - fitted).sum() / (fitted**2).sum())
    spread_squared = max(0.0, beyond_poisson) * months / (months - 2)
    variance = sum(
        1 / (count + 0.5) + spread_squared * (expected[side] ** 2).sum() / expected[side].sum() ** 2
        for count, side in zip(claims, sides, strict=True)
    )
    return float(step / np.sqrt(variance))


def drift(counts: MonthCounts, states: Indices, used: Flags) -> float | None:
    """By what share the level changes in twelve months within the states, if that is beyond the months' scatter.

    This is the log-rank test for a trend: at each age, the claims' months against those of the units at risk.
    """
    score = information = 0.0
    groups = [np.flatnonzero(used & (states == state)) for state in np.unique(states)]
    for rows in groups:
        # All three are [month, age].
        claims = counts.claims[rows]
        share_at_risk = counts.at_risk[rows] / np.maximum(counts.at_risk[rows].sum(axis=0), 1e-9)
        later_than_mean = rows[:, None] - rows @ share_at_risk
        score += float((claims * later_than_mean).sum())
        information += float((claims.sum(axis=0) * share_at_risk * later_than_mean**2).sum())
    if used.sum() < _FEWEST_MONTHS_FOR_A_DRIFT or information <= 0:
        return None
    slope = score / information
    # The scatter that counts is what the drift leaves.
    tilt = np.exp((slope * (np.arange(used.size) - used.size / 2)).clip(-20, 20))
    scatter = max(1.0, MonthCounts(counts.claims, counts.at_risk * tilt[:, None]).scatter(*groups)[0])
    is_marked = abs(slope) * np.sqrt(information / scatter) > _DRIFT_SCORE and abs(slope) > _SLOWEST_DRIFT
    return float(np.expm1(12 * slope)) if is_marked else None
