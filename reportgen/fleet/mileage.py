"""What is known of the distances that a fleet runs, and ages that stand in for distances."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.digits import rounded_down
from reportgen.core.errors import NotEstimableError
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.exposure.mileage_fit import MileageFit
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.claim_curves import ClaimCurve
from reportgen.core.forecast.claims_use import ClaimsUse
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.mle import fit_mle
from reportgen.notes import Note


@dataclass(frozen=True, eq=False)
class FleetMileage:
    """As the job gives it, if it does. The claims have no distances, so a forecast can only go by age."""

    given: Mileage | None

    @property
    def bases(self) -> tuple[Basis, ...]:
        """Those that a forecast may try."""
        return ("months",)

    @property
    def limit(self) -> float | None:
        """The warranty's."""
        return None

    @property
    def for_limit(self) -> Mileage | None:
        """The mileage that tells how many claims the limit hides."""
        return None

    @property
    def rates_of_claims(self) -> Floats:
        return np.empty(0)

    @property
    def of_claims(self) -> Mileage | None:
        """As the claims show it, without any correction."""
        return None

    @property
    def use(self) -> ClaimsUse | None:
        """Where the claims have mileages of their own."""
        return None

    def fitted(self, basis: Basis) -> MileageFit:
        """The fleet's, estimated from the claims on the assumption that this basis drives the failure."""
        raise NotEstimableError("no_mileage", "Distances need a mileage distribution.")

    def claim_curve(self, basis: Basis, edges: Floats, typical_age: float, limit: float | None) -> ClaimCurve:
        return ClaimCurve.by_age(edges, typical_age, self.for_limit, limit)

    def exposure_error(self, claims: float) -> float:
        """The relative error that an estimated exposure adds to all claims to come."""
        return 0.0


def claim_curves(
    mileages: Sequence[FleetMileage], basis: Basis, edges: Floats, typical_age: float
) -> tuple[ClaimCurve, ...]:
    """[market]. They share one distribution of life, and so one centre."""
    curves = [one.claim_curve(basis, edges, typical_age, one.limit) for one in mileages]
    return tuple(replace(curve, centre=curves[0].centre) for curve in curves)


def as_distances(by_age: LifeData, mileage: Mileage | None) -> tuple[LifeData, float]:
    """For claims whose own mileage is not known, and the factor. It holds while few units fail."""
    if mileage is None:
        raise NotEstimableError("no_mileage", "Distances need a mileage distribution.")
    factor = mileage.effective_rate(fit_mle(by_age).shape)
    return replace(by_age.scaled(factor), observed_to=rounded_down(by_age.horizon * factor)), factor


_RARE = 0.1
"""Ages convert to distances by one factor only while few units fail. Beyond this share, the heavy users are gone."""


def note_on_conversion(data: LifeData, factor: float) -> Note:
    rare = data.n_failures < _RARE * data.n_units
    return Note.warning("ages_as_distances", "caution" if rare else "critical", factor=factor, rare=rare)
