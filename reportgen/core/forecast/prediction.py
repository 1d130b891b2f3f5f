"""Counts and costs to come, with their prediction intervals, in the form that results publish."""

from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.life.bounds import percentiles

_FUTURES_PER_DRAW = 6
"""Counts are far cheaper to draw than parameters, and carry most of the noise of a single month."""


def counts_from(expected: Floats, units: float, rng: np.random.Generator) -> Floats:
    """Claims for each row of expected ones. Each of the `units` has at most one."""
    whole = max(round(units), 1)
    shares = expected / np.maximum(whole, expected.sum(axis=1, keepdims=True) * (1 + 1e-9))
    return np.asarray(rng.multinomial(whole, np.column_stack([shares, 1 - shares.sum(axis=1)]))[:, :-1], dtype=float)


@dataclass(frozen=True)
class ClaimCost:
    """Of a first claim together with its repeats."""

    mean: float
    deviation: float = 0.0
    error: float = 0.0
    """Of the mean."""

    @classmethod
    def of(cls, costs: Floats, first_claims: int, repeats: int) -> "ClaimCost":
        """`costs` are those of all claims and credit notes."""
        mean, single = float(costs.sum()) / first_claims, float(costs.sum()) / (first_claims + repeats)
        # The second moment of one unit's total: a repeat adds twice its product with the first claim.
        square = (float((costs[costs > 0] ** 2).sum()) + 2 * repeats * single**2) / first_claims
        deviation = max(square - mean**2, 0) ** 0.5
        return cls(mean, deviation, deviation / first_claims**0.5)

    def totals(self, counts: Floats, rng: np.random.Generator) -> Floats:
        """For each of `counts` [future, period]: a sum of gamma-distributed costs whose mean is uncertain."""
        if not (self.deviation and self.mean > 0):
            return counts * self.mean
        level = np.exp(self.error / self.mean * rng.standard_normal((len(counts), 1)))
        size = (self.mean / self.deviation) ** 2
        return np.asarray(level * self.mean / size * rng.standard_gamma(counts * size))


@dataclass(frozen=True)
class Amount:
    claims: float
    lower: float
    upper: float
    cost: float | None
    cost_lower: float | None
    cost_upper: float | None


@dataclass(frozen=True, eq=False)
class Prediction:
    """A column for each period. `counts` and `spent` have a row for each simulated future."""

    expected: Floats
    counts: Floats
    spent: Floats | None
    costs: ClaimCost | None

    @classmethod
    def of(cls, by_period: Floats, units: float, costs: ClaimCost | None, seed: int) -> "Prediction":
        """Row 0 of `by_period` is the estimate. Each of the other rows gives a few futures."""
        rng = np.random.default_rng([seed, 1])
        counts = counts_from(np.repeat(by_period[1:], _FUTURES_PER_DRAW, axis=0), units, rng)
        return cls(by_period[0], counts, costs.totals(counts, rng) if costs else None, costs)

    def amount(self, periods: slice, confidence: float) -> Amount:
        claims = float(self.expected[periods].sum())
        lower, upper = percentiles(self.counts[:, periods].sum(axis=1), confidence).tolist()
        if self.spent is None or self.costs is None:
            return Amount(claims, lower, upper, None, None, None)
        least, most = percentiles(self.spent[:, periods].sum(axis=1), confidence).tolist()
        return Amount(claims, lower, upper, claims * self.costs.mean, least, most)
