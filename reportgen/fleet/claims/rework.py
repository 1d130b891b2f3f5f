"""Whether units fail less after campaign work, or after a repair."""

from dataclasses import dataclass

import numpy as np
from scipy.special import pdtr

from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.exposure.at_risk import AtRisk
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.datasets.claims.population.campaigns import Reworked


@dataclass(frozen=True)
class SinceRework:
    """The first claims of those units since that work, and what other units of their age have had."""

    observed: int = 0
    expected: float = 0.0

    @property
    def spared(self) -> float:
        """The share of their claims, if it is beyond chance. Half a claim on both sides keeps it below 1."""
        is_shown = self.expected and pdtr(self.observed, self.expected) < SIGNIFICANT
        return 1 - (self.observed + 0.5) / (self.expected + 0.5) if is_shown else 0.0


def since_rework(reworked: Reworked, seen: AtRisk, days_to_report: float) -> SinceRework:
    """`seen` is pooled, by day."""
    up_to = np.cumsum(seen.claims[0] / np.maximum(seen.at_risk[0], 1))
    end = np.where(
        reworked.has_claim, reworked.watched_to, np.maximum(reworked.watched_to - days_to_report, reworked.age)
    )
    days = np.arange(up_to.size)
    expected = float((np.interp(end, days, up_to) - np.interp(reworked.age, days, up_to)).sum())
    return SinceRework(int(reworked.has_claim.sum()), expected)


def first_repairs_of(dataset: ClaimsDataset) -> Reworked:
    """Each first claim as such work, and its unit's second as the claim that followed."""
    claims, first = dataset.claims, dataset.claims.first
    repeats = claims.repeats[np.argsort(-claims.days[claims.repeats])]
    second = dict(zip(claims.unit[repeats].tolist(), claims.days[repeats].tolist(), strict=True))
    then = np.array([second.get(unit, np.nan) for unit in claims.unit[first].tolist()])
    at_cutoff = claims.days[first] + dataset.cutoff - claims.repaired[first]
    return Reworked(claims.month[first], claims.days[first], np.where(np.isnan(then), at_cutoff, then), ~np.isnan(then))
