"""The mileage of a fleet whose claims have distances of their own."""

import math
from dataclasses import dataclass

from reportgen.core.arrays import Floats
from reportgen.core.errors import if_possible
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.exposure.mileage_fit import MileageFit
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.claim_curves import ClaimCurve
from reportgen.fleet.claims.exposure import Exposure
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
