"""Whether the units from some production month on follow another curve by age, and not just another level.

    expected claims = units at risk × season × level(month) × curve(bin) × exp(tilt · age, from that month on)

A new design, supplier or material can bring a failure mode or take one away. One curve for all would read a new
wear-out as a level that falls, since the youngest months have yet to reach it.
"""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.effects.cells import Cells

_FEWEST_CLAIMS, _FEWEST_MONTHS = 40, 5
"""On each side, to carry a curve. Fewer months are bad months, which have a course of their own anyway."""
_AS_GOOD = 8.0
"""In χ². A known change within this of the best month is taken to be the place."""
_ROUNDS = 12


@dataclass(frozen=True)
class _Needed:
    """What it takes to give the later months a curve."""

    gain: float
    """In log-likelihood."""
    ratio: float
    """By how much the ratio of the two hazards must change over the ages seen. Large fleets show far less."""
    over_calendar: float
    """The gain, less that of a level for each calendar month."""


_ANYWHERE = _Needed(gain=10.0, ratio=2.5, over_calendar=0.0)
"""Chance takes any of some forty months and two tilts that far in about one fleet of 2,000."""
_WHERE_THE_LEVEL_CHANGES = _Needed(gain=1.92, ratio=1.4, over_calendar=-8.0)
"""What moves the level often moves the slope too, and a slope too flat makes the reserve too low with narrow bounds. A
needless curve only widens them. So this is one test at 5 %, and only a calendar that is clearly better overrules it."""


def first_with_another_curve(cells: Cells, claims: Floats, season: Floats, known: Indices) -> int | None:
    """Its row. `claims` is [month, bin], `season` is [place], and `known` has the rows at which the level changes."""
    at_risk = cells.margins(np.ones(cells.ages.size), season).month_by_bin
    claims = claims * (at_risk > 0)
    before, months = (np.cumsum(one) - one for one in (claims.sum(axis=1), 1 * at_risk.any(axis=1)))
    has_claims = np.minimum(before, claims.sum() - before) >= _FEWEST_CLAIMS
    rows = np.flatnonzero(has_claims & (np.minimum(months, at_risk.any(axis=1).sum() - months) >= _FEWEST_MONTHS))
    if not rows.size:
        return None
    expected = _raked(at_risk, claims)
    # Early failures show on the log scale, and a wear-out on the plain one.
    tilts = np.array([np.log(cells.ages), cells.ages / np.average(cells.ages, weights=claims.sum(axis=0))])
    scores = np.array([_scores(claims, expected, one) for one in tilts])
    statistics = (scores[:, 0] ** 2 / scores[:, 1])[:, rows]
    of_calendar = cache(lambda: _gain_of_the_calendar(cells, season))

    def best_of(preferred: Floats, needed: _Needed) -> int | None:
        tilt, place = np.unravel_index(np.argmax(preferred), preferred.shape)
        # The statistic is about twice the gain.
        if preferred.max() < needed.gain:
            return None
        gain, ratio = _tilted(claims, expected, int(rows[place]), tilts[tilt])
        is_enough = gain > needed.gain and ratio >= needed.ratio and gain - of_calendar() > needed.over_calendar
        return int(rows[place]) if is_enough else None

    is_known = np.isin(rows, known)
    is_as_good = is_known & (statistics >= statistics.max() - _AS_GOOD) & (statistics.max() >= _ANYWHERE.gain)
    return best_of(statistics + _AS_GOOD * is_as_good, _ANYWHERE) or best_of(
        statistics * is_known, _WHERE_THE_LEVEL_CHANGES
    )


def _tilted(claims: Floats, expected: Floats, row: int, ages: Floats) -> tuple[float, float]:
    """With a tilt from that row on: the gain in log-likelihood, and its factor over the ages of those rows' claims."""
    size, tilted, pattern = 0.0, expected, (np.arange(len(claims)) >= row)[:, None] * ages
    for _ in range(_ROUNDS // 2):
        score, information = _scores(claims, tilted, ages)[:, row]
        size += (step := float(np.clip(score / information, -1, 1)))
        tilted = _raked(tilted * np.exp(step * pattern), claims)
    gain = float((claims * np.log(np.maximum(tilted, 1e-300) / np.maximum(expected, 1e-300))).sum())
    seen = np.quantile(np.repeat(ages, np.round(claims[row:].sum(axis=0)).astype(np.intp)), [0.05, 0.95])
    return gain, math.exp(abs(size) * float(np.ptp(seen)))


def _raked(expected: Floats, claims: Floats) -> Floats:
    """With the level of each month and of each bin fitted."""
    for axis in (0, 1) * _ROUNDS:
        observed, due = claims.sum(axis=axis, keepdims=True), expected.sum(axis=axis, keepdims=True)
        expected = expected * observed / np.maximum(due, 1e-300)
    return expected


def _scores(claims: Floats, expected: Floats, ages: Floats) -> Floats:
    """[2, month]: the score of a tilt from that month on, and the information that those levels leave of it."""
    # Each month's level takes its mean age.
    shares = expected / np.maximum(expected.sum(axis=1, keepdims=True), 1e-300)
    centred = ages - (shares @ ages)[:, None]

    def from_each_month(values: Floats) -> Floats:
        return np.cumsum(values[::-1], axis=0)[::-1]

    of_bins = np.diag(expected.sum(axis=0) + 1e-6) - expected.T @ shares
    shared = from_each_month(expected * centred)
    taken = (shared * np.linalg.solve(of_bins, shared.T).T).sum(axis=1)
    information = from_each_month((expected * centred**2).sum(axis=1)) - taken
    return np.array([from_each_month(((claims - expected) * centred).sum(axis=1)), information.clip(1e-6)])


def _gain_of_the_calendar(cells: Cells, season: Floats) -> float:
    """Of a level for each calendar month, beyond chance. Trouble at one time hits old and new units at unlike ages."""

    def loglik(*, with_calendar: bool) -> float:
        hazard, effects = np.ones(cells.ages.size), season.copy()
        scales = [(cells.months, cells.claims_by_month, 1)]
        scales += [(cells.calendar_months, cells.claims_by_calendar, 0)] * with_calendar
        for _ in range(2 * _ROUNDS):
            hazard *= (cells.claims_by_bin + 1e-9) / (cells.margins(hazard, effects).by_bin + 1e-9)
            for places, claims, axis in scales:
                due = cells.margins(hazard, effects).month_by_calendar.sum(axis=axis)
                effects[places] += np.log((claims + 1e-9) / (due + 1e-9))
        of_months = np.append(cells.claims_by_month, cells.claims_by_calendar) @ effects[: cells.columns.start]
        return float(cells.claims_by_bin @ np.log(hazard) + of_months - cells.margins(hazard, effects).by_bin.sum())

    return loglik(with_calendar=True) - loglik(with_calendar=False) - np.count_nonzero(cells.claims_by_calendar) / 2
