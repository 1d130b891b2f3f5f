"""Watching production months: each against what earlier months lead one to expect, age for age."""

from dataclasses import dataclass

import numpy as np
from scipy.special import betainc, softmax

from reportgen.core.claim_model import SPREAD_PRIOR, SPREADS, counts_loglik
from reportgen.core.life_data import Flags, Floats, Indices
from reportgen.core.month_comparison import Months

_BASELINE, _FIRST_BASELINE, _ENOUGH, _FEWEST_SINCE_MEASURE = 18, 12, 8, 3
_PRIOR = 0.3 * SPREAD_PRIOR / SPREAD_PRIOR.sum() + 0.7 * (SPREADS == 0)
"""No spread until the data show one. Otherwise a young fleet's doubt about it would hide its first bad month."""
_HEAVIER = 1.3
"""A spread that the data do show is taken this much larger: far out, a gamma's tail is thinner than real ones."""
_STEP_SCORE, _STEP_RATIO = 3.6, 1.4
_DRIFT_SCORE = 3.0


def expected_within(counts: Months, states: Indices, used: Flags) -> Floats:
    """Each month's claims at the rates of the `used` months of its state."""
    expected = np.zeros(states.size)
    for state in np.unique(states):
        rows = used & (states == state)
        rate = counts.claims[rows].sum(axis=0) / np.maximum(counts.at_risk[rows].sum(axis=0), 1)
        expected[states == state] = counts.at_risk[states == state] @ rate
    return expected


def with_steps(counts: Months, states: Indices, used: Flags) -> Indices:
    """`states`, split further where the level steps far beyond the scatter between months. At most twice."""
    for _ in range(2):
        observed, expected = counts.claims.sum(axis=1), expected_within(counts, states, used)
        best, best_score = None, _STEP_SCORE
        for start in np.flatnonzero(np.diff(states) == 0) + 1:
            rows = np.flatnonzero(used & (states == states[start]) & (expected > 0))
            before, after = rows[rows < start], rows[rows >= start]
            sums = np.array([[values[part].sum() for part in (before, after)] for values in (observed, expected)])
            if min(before.size, after.size) < 2 or rows.size < 6 or sums[1].min() < 10:
                continue
            levels = (sums[0] + 0.5) / (sums[1] + 0.5)
            fitted = expected[rows] * levels[(rows >= start).astype(int)]
            # The spread that is left adds to the error of each side's level.
            spread = (
                max(0.0, float((((observed[rows] - fitted) ** 2 - fitted).sum()) / (fitted**2).sum()))
                * rows.size
                / (rows.size - 2)
            )
            variance = sum(
                1 / (total + 0.5) + spread * (expected[part] ** 2).sum() / expected[part].sum() ** 2
                for total, part in zip(sums[0], (before, after), strict=True)
            )
            step = abs(float(np.log(levels[1] / levels[0])))
            if step > np.log(_STEP_RATIO) and step / np.sqrt(variance) > best_score:
                best, best_score = start, step / np.sqrt(variance)
        if best is None:
            break
        states = states + (np.arange(states.size) >= best)
    return states


def drift(counts: Months, states: Indices, used: Flags) -> float | None:
    """By what share the level changes in twelve months within the states, if that is beyond the months' scatter."""
    score = information = 0.0
    groups = [np.flatnonzero(used & (states == state)) for state in np.unique(states)]
    for rows in groups:
        # The log-rank test for a trend: at each age, the claims' months against those of the units at risk.
        claims, shares = counts.claims[rows], counts.at_risk[rows] / np.maximum(counts.at_risk[rows].sum(axis=0), 1e-9)
        later = rows[:, None] - rows @ shares
        score += float((claims * later).sum())
        information += float((claims.sum(axis=0) * shares * later**2).sum())
    if used.sum() < 8 or information <= 0:
        return None
    slope = score / information
    tilted = Months(
        counts.claims, counts.at_risk * np.exp((slope * (np.arange(used.size) - used.size / 2)).clip(-20, 20))[:, None]
    )
    scatter = max(1.0, tilted.scatter(*groups)[0])
    marked = abs(slope) * np.sqrt(information / scatter) > _DRIFT_SCORE and abs(slope) > 0.005
    return float(np.expm1(12 * slope)) if marked else None


def spread_weights(counts: Months, states: Indices, used: Flags) -> Floats:
    """The posterior over `SPREADS`, from the `used` months."""
    observed, expected = counts.claims.sum(axis=1)[used], expected_within(counts, states, used)[used]
    logliks = []
    for spread in SPREADS:
        # Each state's level was fitted to these months, which the second term allows for.
        information = np.bincount(states[used], expected / (1 + spread**2 * expected))
        logliks.append(counts_loglik(observed, expected, spread).sum() - np.log(information[information > 0]).sum() / 2)
    return np.asarray(softmax(logliks + np.log(_PRIOR)))


def baseline_for(row: int, states: Indices, used: Flags) -> Indices:
    """Earlier months, since the last measure if there are enough. The first few take their followers too."""
    earlier = np.flatnonzero(used[:row])
    same = earlier[states[earlier] == states[row]]
    if earlier.size >= _ENOUGH:
        return (same if same.size >= _FEWEST_SINCE_MEASURE else earlier)[-_BASELINE:]
    return np.setdiff1d(np.flatnonzero(used & (states <= states[row])), row)[:_FIRST_BASELINE]


@dataclass(frozen=True, eq=False)
class Comparison:
    """One entry for each stretch of ages."""

    observed: Floats
    expected: Floats
    p_value: Floats
    mid_p_value: Floats


def compare(counts: Months, row: int, baseline: Indices, stretches: Indices, weights: Floats) -> Comparison:
    """A negative binomial test that allows for the baseline's own error and for the spread between months.

    `stretches` has a first column and one past the last column in each row.
    """
    own, others = counts.at_risk[row], counts.at_risk[baseline].sum(axis=0)
    weight = np.where(others >= 0.3 * own, own / np.maximum(others, 1e-9), 0)
    theirs, everyone = counts.claims[baseline].sum(axis=0), counts.claims.sum(axis=0) + 1e-6
    terms = np.array(
        [
            counts.claims[row] * (weight > 0),
            theirs * weight,
            theirs * weight**2,
            everyone * weight,
            everyone * weight**2,
        ]
    )
    sums = np.pad(np.cumsum(terms, axis=1), ((0, 0), (1, 0)))
    observed, expected, variance, total, square = (sums[:, stretches[:, 1]] - sums[:, stretches[:, 0]]).clip(0)
    # With one baseline claim more, the test is the exact conditional binomial one where months do not spread.
    typical = np.maximum(square / np.maximum(total, 1e-300), 1e-9)
    mean = expected + typical
    size = 1 / (
        (variance + typical**2) / mean**2 + (_HEAVIER * SPREADS[:, None]) ** 2 * (1 + 1 / max(baseline.size, 1))
    )

    def at_least(count: Floats) -> Floats:
        return np.asarray(weights @ np.where(count > 0, betainc(np.maximum(count, 1), size, mean / (mean + size)), 1))

    observed = np.round(observed)
    return Comparison(observed, expected, at_least(observed), (at_least(observed) + at_least(observed + 1)) / 2)
