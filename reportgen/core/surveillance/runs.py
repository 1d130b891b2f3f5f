"""Runs of production months that stand out from those on both sides, all tested at once."""

from dataclasses import dataclass

import numpy as np
from scipy.special import xlogy

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.surveillance.month_counts import NEIGHBOURS, MonthCounts

_LONGEST_RUN = 4
"""More months are a period with a level of its own, between two steps."""
_AGAINST_EARLIER, _AGAINST_LATER = 4.0, 2.5
"""In standard errors. Chance takes any of some 700 runs and ages to the first in 2 % of fleets.

The later months have had less time, and need only show that the trouble has ended.
"""
_RATIOS = 2.0, 1.7
"""Against the earlier and the later months. Below them, the spread between ordinary months can carry a run."""
_MOST_RUNS = 8
_BANDS = 60
"""Of ages with equally many claims. Within one, the months' shares of the units at risk hardly change."""


@dataclass(frozen=True, eq=False)
class _Against:
    """Each is [first month of the run, age up to which the claims count]."""

    score: Floats
    """The signed root of twice the binomial log-likelihood ratio."""
    ratio: Floats


def _against_sides(counts: MonthCounts, length: int, ends: Indices) -> list[_Against]:
    """The earlier months, the later ones, and both. `ends` are one past the last column of each stretch of ages."""
    totals = np.pad(np.cumsum([counts.claims, counts.at_risk], axis=1), ((0, 0), (1, 0), (0, 0)))
    first = np.arange(len(counts.claims) - length + 1)

    def between(start: int, stop: int) -> Floats:
        low, high = ((first + one).clip(0, len(counts.claims)) for one in (start, stop))
        return np.asarray(totals[:, high] - totals[:, low])

    (claims, own), found = between(0, length), []
    earlier, later = between(-NEIGHBOURS, 0), between(length, length + NEIGHBOURS)
    up_to = 1.0 * (np.arange(own.shape[1])[:, None] < ends)
    for others_claims, other in (earlier, later, earlier + later):
        is_shared = (own > 1e-9) & (other > 1e-9)
        both = (claims + others_claims) * is_shared
        observed, total = (claims * is_shared) @ up_to, both @ up_to
        expected = (both * own / (own + other + 1e-300)) @ up_to + 1e-9
        rest, rest_expected = (total - observed).clip(0), (total - expected).clip(1e-9)
        gain = xlogy(observed, observed / expected) + xlogy(rest, rest / rest_expected)
        ratio = observed / expected * rest_expected / np.maximum(rest, 1e-9)
        found.append(_Against(np.sign(observed - expected) * np.sqrt(2 * gain.clip(0)), ratio))
    return found


def may_stand_out(counts: MonthCounts, ends: Indices) -> Flags:
    """[month]: the few that are worth an exact test."""
    earlier, later, _ = _against_sides(counts, 1, ends)
    return np.asarray((np.maximum(earlier.score, later.score) > 2).any(axis=1))


def bad_runs(counts: MonthCounts, ends: Indices) -> Flags:
    """[month]: bad months that have another beside them. One by one, each would hide the next."""
    bad, columns = np.zeros(len(counts.claims), dtype=bool), int(ends[-1])
    starts = np.union1d(np.arange(0, columns, -(-columns // _BANDS)), ends[:-1])
    claims, at_risk = (np.add.reduceat(one, starts, axis=1) for one in (counts.claims, counts.at_risk))
    counts, ends = MonthCounts(claims, at_risk), np.searchsorted(starts, ends)
    for _ in range(_MOST_RUNS):
        rest, best, rows = counts.without(bad), 0.0, slice(0)
        for length in range(1, min(_LONGEST_RUN, bad.size - 2) + 1):
            earlier, later, both = _against_sides(rest, length, ends)
            stands_out = (earlier.score > _AGAINST_EARLIER) & (later.score > _AGAINST_LATER)
            stands_out &= (earlier.ratio >= _RATIOS[0]) & (later.ratio >= _RATIOS[1])
            # Of runs with the same claims, the shortest counts.
            scores = np.where(stands_out, both.score, 0).max(axis=1) - 1e-6 * length
            if scores.max() > best:
                best, rows = scores.max(), slice(start := int(scores.argmax()), start + length)
        if not best:
            break
        bad[rows] = True
    return np.asarray(bad & (np.append(bad[1:], False) | np.append(False, bad[:-1])))
