"""The test behind an alarm: one production month against what earlier months lead one to expect, age for age."""

from dataclasses import dataclass

import numpy as np
from scipy.special import betainc, softmax

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.surveillance.levels import expected_within
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.core.surveillance.spread import SPREAD_PRIOR, SPREADS, counts_loglik

_LONGEST_BASELINE = 18
"""In months. Older ones add little to its precision, and may no longer be like today's."""
_ENOUGH_EARLIER, _FIRST_BASELINE = 8, 12
"""A month with fewer earlier ones than the first is compared with the second number of first months, later ones too."""
_FEWEST_SINCE_MEASURE = 3
"""Until a measure has this many months behind it, the months before it serve too."""
_CHANCE_OF_SPREAD = 0.3
"""Before any claim is seen. With more, a young fleet's doubt about its spread would hide its first bad month."""
_WARINESS, _USUAL_AT_MOST = 0.4, 0.3
"""Among n reports, the odds of a spread of 0.3 or more against none are n^0.4 times as high, as simulation set it."""
_HEAVIER = 1.3
"""A spread that the data do show is taken this much larger: far out, a gamma's tail is thinner than real ones."""
_THINNEST_BASELINE = 0.3
"""Relative to the month's own units at risk. At ages with less, one baseline claim would count for over three."""


def spread_weights(counts: MonthCounts, states: Indices, used: Flags, among: int = 1) -> Floats:
    """The posterior over `SPREADS`, from the `used` months. `among` reports share the error rate."""
    observed, expected = counts.claims.sum(axis=1)[used], expected_within(counts, states, used)[used]
    logliks = []
    for spread in SPREADS:
        # Each state's level was fitted to these months. Cox and Reid's adjustment allows for that.
        information = np.bincount(states[used], expected / (1 + spread**2 * expected))
        logliks.append(counts_loglik(observed, expected, spread).sum() - np.log(information[information > 0]).sum() / 2)
    prior = _CHANCE_OF_SPREAD * SPREAD_PRIOR / SPREAD_PRIOR.sum() + (1 - _CHANCE_OF_SPREAD) * (SPREADS == 0)
    # Among many parts, the false alarms come from the few whose months have so far spread less than they really do.
    wariness = _WARINESS * np.log(among) * np.minimum(SPREADS, _USUAL_AT_MOST) / _USUAL_AT_MOST
    return np.asarray(softmax(logliks + np.log(prior) + wariness))


def baseline_for(row: int, states: Indices, used: Flags) -> Indices:
    """Earlier months, since the last measure if there are enough. The first few take their followers too."""
    earlier = np.flatnonzero(used[:row])
    same = earlier[states[earlier] == states[row]]
    if earlier.size >= _ENOUGH_EARLIER:
        return (same if same.size >= _FEWEST_SINCE_MEASURE else earlier)[-_LONGEST_BASELINE:]
    return np.setdiff1d(np.flatnonzero(used & (states <= states[row])), row)[:_FIRST_BASELINE]


@dataclass(frozen=True, eq=False)
class Excess:
    """Each is [stretch of ages]."""

    observed: Floats
    expected: Floats
    p_value: Floats
    mid_p_value: Floats


def excess_over_baseline(
    counts: MonthCounts, row: int, baseline: Indices, stretches: Indices, weights: Floats
) -> Excess:
    """A negative binomial test that allows for the baseline's own error and for the spread between months.

    `stretches` has a first column and one past the last column in each row. `weights` are those of the `SPREADS`.
    """

    def by_stretch(by_age: Floats) -> Floats:
        total = np.append(0, np.cumsum(by_age))
        return np.asarray((total[stretches[:, 1]] - total[stretches[:, 0]]).clip(0))

    # [age]: the claims that one of the baseline leads one to expect in this month.
    own, others = counts.at_risk[row], counts.at_risk[baseline].sum(axis=0)
    worth = np.where(others >= _THINNEST_BASELINE * own, own / np.maximum(others, 1e-9), 0)
    baseline_claims = counts.claims[baseline].sum(axis=0)
    observed = np.round(by_stretch(counts.claims[row] * (worth > 0)))
    expected, variance = by_stretch(baseline_claims * worth), by_stretch(baseline_claims * worth**2)

    # The baseline gets one claim more, of typical worth. Where months do not spread, that makes this the exact
    # conditional binomial test. All months' claims tell at which ages it would fall.
    all_claims = counts.claims.sum(axis=0) + 1e-6
    typical = np.maximum(by_stretch(all_claims * worth**2) / np.maximum(by_stretch(all_claims * worth), 1e-300), 1e-9)
    mean = expected + typical

    # [spread, stretch]: squared relative errors add, those of the baseline's count and of both sides' own factors.
    of_baseline = (variance + typical**2) / mean**2
    of_spread = (_HEAVIER * SPREADS[:, None]) ** 2 * (1 + 1 / max(baseline.size, 1))
    size = 1 / (of_baseline + of_spread)

    def at_least(count: Floats) -> Floats:
        return np.asarray(weights @ np.where(count > 0, betainc(np.maximum(count, 1), size, mean / (mean + size)), 1))

    p_value = at_least(observed)
    return Excess(observed, expected, p_value, (p_value + at_least(observed + 1)) / 2)
