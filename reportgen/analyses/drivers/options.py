"""The options of `drivers`."""

from typing import Annotated, Literal

from pydantic import Field

from reportgen.analyses.shared.base import OnSomeMonths
from reportgen.datasets.cleaned import Needs
from reportgen.options import AsFraction
from reportgen.tables.spec import Words


class DriversOptions(OnSomeMonths):
    """Which values of the units' columns, alone or together, go with more failures at like age."""

    type: Literal["drivers"] = "drivers"
    columns: Annotated[Words, Field(max_length=100)] = ()
    """The headers to search. Default: all columns of the units that have no other role."""
    false_alarm: Annotated[float, Field(ge=1e-4, le=0.3), AsFraction] = 0.05
    """The chance of any false driver, over the whole search."""

    def needs(self) -> Needs:
        """Mileages show whether a group is merely driven further."""
        return Needs(roles=frozenset({"mileage", "cost"}), searched=self.columns, searches_all=not self.columns)
