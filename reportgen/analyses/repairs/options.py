"""The options of `repairs`."""

from typing import Annotated, Literal

from pydantic import Field

from reportgen.analyses.shared.base import OnSomeMonths
from reportgen.datasets.cleaned import Needs
from reportgen.options import OneOrMany, Time


class RepairsOptions(OnSomeMonths):
    """The mean number and cost of repairs by age, their trend, and the repairs to expect."""

    type: Literal["repairs"] = "repairs"
    at: Annotated[tuple[Time, ...], Field(max_length=12), OneOrMany] = ()
    """Report the repairs for each unit by these ages. Default: a few round ones."""
    horizon: Time | None = None
    """For a log: how much longer each system runs. Default: about a quarter of the longest age."""

    def needs(self) -> Needs:
        return Needs(roles=frozenset({"repairs", "cost", "mileage"}))
