"""The options of `provision`."""

from typing import Annotated, Literal

from pydantic import Field

from reportgen.analyses.shared.base import AnalysisOptions
from reportgen.datasets.cleaned import Needs
from reportgen.options import AsFraction, Time

DiscountRate = Annotated[float, Field(ge=0, le=0.3), AsFraction]
Share = Annotated[float, Field(ge=0, le=1), AsFraction]


class ProvisionOptions(AnalysisOptions):
    """The warranty provision for the units sold, and with previous results its roll-forward."""

    type: Literal["provision"] = "provision"
    discount_rate: DiscountRate = 0
    """For a year, as 0.04 or 4%. Default: no discounting."""
    goodwill: Share = 0
    """A surcharge on the warranty provision for repairs beyond its limits, as 0.08 or 8%."""
    supplier_share: Share | None = None
    """The share of the warranty costs that the supplier will refund. Default: as the job's cost_share finds, if any."""
    cost_per_claim: Time | None = None
    """For the claims to come. Default: as the job's forecast has it, or as the claims show."""

    def needs(self) -> Needs:
        """What was used is what was booked, whatever the price of the claims to come."""
        return Needs(roles=frozenset({"mileage", "cost"}))
