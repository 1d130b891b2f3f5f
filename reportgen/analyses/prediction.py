"""Counts and costs to come, with their prediction intervals, in the form that results publish."""

from dataclasses import dataclass

import numpy as np

from reportgen.analyses.subject import Subject
from reportgen.core.bounds import percentiles
from reportgen.core.life_data import Floats
from reportgen.core.outlook import Costs, counts_from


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
    costs: Costs | None

    @classmethod
    def of(cls, by_period: Floats, units: float, costs: Costs | None, seed: int) -> "Prediction":
        """Row 0 of `by_period` is the estimate. Each of the other rows gives a few futures."""
        rng = np.random.default_rng([seed, 1])
        counts = counts_from(np.repeat(by_period[1:], 6, axis=0), units, rng)
        return cls(by_period[0], counts, costs.totals(counts, rng) if costs else None, costs)

    def amount(self, periods: slice, confidence: float) -> Amount:
        claims = float(self.expected[periods].sum())
        lower, upper = percentiles(self.counts[:, periods].sum(axis=1), confidence).tolist()
        if self.spent is None or self.costs is None:
            return Amount(claims, lower, upper, None, None, None)
        least, most = percentiles(self.spent[:, periods].sum(axis=1), confidence).tolist()
        return Amount(claims, lower, upper, claims * self.costs.mean, least, most)


def costs_of(subject: Subject, per_claim: float | None) -> Costs | None:
    """A cost from the job is paid for repeat claims too."""
    claims = subject.exposure.dataset.claims if subject.exposure else None
    if not (claims and claims.first.size):
        return Costs(per_claim) if per_claim else None
    if per_claim:
        return Costs.of(
            np.full(claims.first.size + claims.repeats.size, per_claim), claims.first.size, claims.repeats.size
        )
    return None if np.isnan(claims.cost).any() else Costs.of(claims.cost, claims.first.size, claims.repeats.size)
