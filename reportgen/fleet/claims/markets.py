"""The markets of a claims export: the exposure of each, and what they give together."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.errors import if_possible
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.exposure.mileage_fit import MileageFit
from reportgen.core.life.life_data import LifeData
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.fleet.claims.exposure import Exposure

_ENOUGH_MILEAGES = 15
"""From here a market's median mileage is known to about a seventh, and markets commonly differ by more."""
_ROUNDS = 20


@dataclass(frozen=True, eq=False)
class _SmallMarket(Exposure):
    """It borrows another's mileage, if its own claims do not settle one."""

    lender: Exposure

    def _fit(self, *, by_distance: bool) -> MileageFit:
        is_enough = self.with_mileage.size >= _ENOUGH_MILEAGES
        own = if_possible(partial(super()._fit, by_distance=by_distance)) if is_enough else None
        lender = self.lender
        return own or (
            lender.if_distance_drives if by_distance else lender.if_age_drives or lender._fit(by_distance=False)
        )


def exposures_of(dataset: ClaimsDataset) -> tuple[Exposure, ...]:
    if not dataset.markets:
        return (Exposure(dataset),)
    alone = [Exposure(market) for market in dataset.markets]
    largest = max(alone, key=lambda one: one.with_mileage.size)
    lender = largest if largest.with_mileage.size >= _ENOUGH_MILEAGES else Exposure(dataset)
    return tuple(one if one is lender else _SmallMarket(one.dataset, lender) for one in alone)


def joined_lives(parts: Sequence[LifeData]) -> LifeData:
    """The error of one market's mileage is independent of the others'."""
    if len(parts) == 1:
        return parts[0]
    alternatives = (
        LifeData.joined([*parts[:place], other, *parts[place + 1 :]])
        for place, part in enumerate(parts)
        for other in part.alternatives
    )
    reach = max(part.observed_to or 0 for part in parts)
    return replace(LifeData.joined(parts), alternatives=tuple(alternatives), observed_to=reach or None)


def weights_of(markets: Sequence[MonthCounts]) -> Floats:
    """Each market's claim rate against that of all, age for age.

    Units at risk count by these, so that a month which went to a harder market does not pass for a worse one.
    """
    claims, at_risk = (np.array([getattr(one, name).sum(axis=0) for one in markets]) for name in ("claims", "at_risk"))
    weights = np.ones(len(markets))
    for _ in range(_ROUNDS * (len(markets) > 1)):
        rate = claims.sum(axis=0) / np.maximum(weights @ at_risk, 1e-9)
        # One claim more on both sides keeps a small market near the mean.
        weights = (claims.sum(axis=1) + 1) / (at_risk @ rate + 1)
        weights /= np.average(weights, weights=at_risk.sum(axis=1) + 1e-9)
    return weights


def pooled_counts(markets: Sequence[MonthCounts], weights: Floats) -> MonthCounts:
    if len(markets) == 1:
        return markets[0]
    at_risk = np.sum([weight * one.at_risk for weight, one in zip(weights, markets, strict=True)], axis=0)
    return MonthCounts(np.sum([one.claims for one in markets], axis=0), at_risk)


def pooled_mileage(mileages: Sequence[Mileage], units: Sequence[float]) -> Mileage:
    """The lognormal distribution with the same mean and variance of the logarithm."""
    logs, sigmas = np.array([(math.log(one.median_per_month), one.sigma) for one in mileages]).T
    centre = float(np.average(logs, weights=units))
    return Mileage(math.exp(centre), math.sqrt(np.average(sigmas**2 + (logs - centre) ** 2, weights=units)))
