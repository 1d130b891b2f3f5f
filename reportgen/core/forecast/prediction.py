"""Counts and costs to come, with their prediction intervals, in the form that results publish."""

from dataclasses import dataclass
from typing import Protocol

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


class Pricing(Protocol):
    def expected(self, claims: Floats) -> Floats:
        """[period]: the cost that goes with the first claims expected."""

    def totals(self, counts: Floats, rng: np.random.Generator) -> Floats:
        """[future, period]: the cost that goes with these first claims."""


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

    def expected(self, claims: Floats) -> Floats:
        return claims * self.mean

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
    expected_cost: Floats | None

    @classmethod
    def of(cls, by_period: Floats, units: float, costs: Pricing | None, seed: int) -> "Prediction":
        """Row 0 of `by_period` is the estimate. Each of the other rows gives a few futures."""
        rng = np.random.default_rng([seed, 1])
        counts = counts_from(np.repeat(by_period[1:], _FUTURES_PER_DRAW, axis=0), units, rng)
        if costs is None:
            return cls(by_period[0], counts, None, None)
        return cls(by_period[0], counts, costs.totals(counts, rng), costs.expected(by_period[0]))

    def thinned(self, shares: Floats, seed: int) -> "Prediction":
        """Of the claims of each period, only this share is seen."""
        counts = (
            np.random.default_rng([seed, 2]).binomial(self.counts.astype(np.int64), shares.clip(0, 1)).astype(float)
        )
        spent = None if self.spent is None else self.spent * counts / np.maximum(self.counts, 1)
        cost = None if self.expected_cost is None else self.expected_cost * shares
        return Prediction(self.expected * shares, counts, spent, cost)

    def amount(self, periods: slice, confidence: float) -> Amount:
        claims = float(self.expected[periods].sum())
        lower, upper = percentiles(self.counts[:, periods].sum(axis=1), confidence).tolist()
        if self.spent is None or self.expected_cost is None:
            return Amount(claims, lower, upper, None, None, None)
        least, most = percentiles(self.spent[:, periods].sum(axis=1), confidence).tolist()
        return Amount(claims, lower, upper, float(self.expected_cost[periods].sum()), least, most)
