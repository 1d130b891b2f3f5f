"""The mileage of a fleet whose claims have distances of their own."""

import math
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.errors import if_possible
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.exposure.mileage_fit import MileageFit, Usage
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.claim_curves import ClaimCurve
from reportgen.core.forecast.claims_use import ClaimsUse
from reportgen.fleet.claims.exposure import Exposure
from reportgen.fleet.claims.markets import pooled_mileage
from reportgen.fleet.mileage import FleetMileage

_EXPOSURE_ERROR = 0.5
"""Over the root of the claims, from which delays and mileage are estimated.

The posterior takes both as known. This allowance brought the intervals to their level in simulation.
"""
_TYPICAL_USER = 0.8
"""Claims by distance come from heavy users, so this quantile of the mileage gives their typical distance."""


@dataclass(frozen=True, eq=False)
class ClaimsMileage(FleetMileage):
    exposure: Exposure

    @property
    def bases(self) -> tuple[Basis, ...]:
        return "months", "km"

    @property
    def limit(self) -> float | None:
        return self.exposure.limit

    @property
    def for_limit(self) -> Mileage | None:
        return self.exposure.mileage_for_limit

    @property
    def rates_of_claims(self) -> Floats:
        return self.exposure.usage.rates

    @property
    def of_claims(self) -> Mileage | None:
        return if_possible(self.exposure.usage.as_seen)

    @cached_property
    def use(self) -> ClaimsUse | None:
        usage, fit = self.exposure.usage, self.exposure.if_age_drives
        return ClaimsUse(usage.age[usage.age >= usage.young], usage.rates, fit.mileage, self.limit) if fit else None

    def fitted(self, basis: Basis) -> MileageFit:
        fit = self.exposure.if_distance_drives if basis == "km" else self.exposure.if_age_drives
        return fit or super().fitted(basis)

    def claim_curve(self, basis: Basis, edges: Floats, typical_age: float, limit: float | None) -> ClaimCurve:
        if basis == "months":
            return super().claim_curve(basis, edges, typical_age, limit)
        mileage = self.exposure.mileage
        return ClaimCurve.by_distance(edges, typical_age * mileage.quantile(_TYPICAL_USER), mileage, limit)

    def exposure_error(self, claims: float) -> float:
        return _EXPOSURE_ERROR / math.sqrt(claims)


@dataclass(frozen=True, eq=False)
class MileageOfMarkets(FleetMileage):
    """Of all units together, for describing the fleet. Lives and forecasts use each market's own."""

    markets: tuple[ClaimsMileage, ...]

    @classmethod
    def of(cls, markets: tuple[ClaimsMileage, ...]) -> "MileageOfMarkets":
        stated = [one.given for one in markets if one.given]
        return cls(pooled_mileage(stated, _units_in(markets)) if len(stated) == len(markets) else None, markets)

    @property
    def rates_of_claims(self) -> Floats:
        return np.concatenate([one.rates_of_claims for one in self.markets])

    @property
    def of_claims(self) -> Mileage | None:
        rates = self.rates_of_claims
        return if_possible(Usage(np.ones(rates.size), rates, 1.0).as_seen)

    def fitted(self, basis: Basis) -> MileageFit:
        fits, units = [one.fitted(basis) for one in self.markets], _units_in(self.markets)

        def with_other(fit: MileageFit | None, other: Mileage | None) -> Mileage:
            return pooled_mileage([other if other and one is fit else one.mileage for one in fits], units)

        def alternatives() -> tuple[Mileage, ...]:
            return tuple(with_other(fit, other) for fit in dict.fromkeys(fits) for other in fit.alternatives())

        return MileageFit(with_other(None, None), cache(alternatives))


def _units_in(markets: tuple[ClaimsMileage, ...]) -> list[float]:
    return [one.exposure.dataset.n_units + 1e-9 for one in markets]
