"""The options of `campaign`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from reportgen.analyses.shared.base import OnSomeMonths
from reportgen.datasets.cleaned import Needs
from reportgen.messages import tr
from reportgen.options import AsFraction, Months, Whole
from reportgen.tables.spec import Words

Share = Annotated[float, Field(gt=0, le=1), AsFraction]
Money = Annotated[float, Field(gt=0, le=1e9)]


class CampaignOptions(OnSomeMonths):
    """What replacing the part in some units would save, and the chance that it pays."""

    type: Literal["campaign"] = "campaign"
    where: dict[str, Words] = Field(default_factory=dict)
    """The units to call in, by the values of their columns."""
    driver: Annotated[Whole, Field(ge=1, le=8)] | None = None
    """Instead: that driver of the job's `drivers`. 1 is the one with the largest excess."""
    cost_per_unit: Money
    """The cost of the campaign for each unit that comes in."""
    uptake: Share
    """The share of the units that will come in, such as 80%."""
    effectiveness: Share | None = None
    """The share of a unit's failures that the new part avoids.

    With a driver, the default is that it is like the rest.
    """
    months_to_start: Annotated[Whole, Field(ge=0, le=12)] = 0
    """The mean wait until a unit comes in. Failures before then are not avoided."""
    up_to_age: Annotated[Months, Field(ge=1, le=240)] | None = None
    """Also count the failures beyond the warranty, up to this age in months."""
    cost_per_claim: Money | None = None
    """Default: the mean of those units' claims."""

    @model_validator(mode="after")
    def _chooses_its_units(self) -> Self:
        if self.driver and self.where:
            raise ValueError(tr("has both driver and where. Remove one."))
        if not (self.driver or self.effectiveness):
            raise ValueError(tr("needs effectiveness: the share of failures that the new part avoids, such as 90%."))
        return self

    def needs(self) -> Needs:
        return Needs(by=tuple(self.where), roles=frozenset({"mileage"} if self.cost_per_claim else {"mileage", "cost"}))
