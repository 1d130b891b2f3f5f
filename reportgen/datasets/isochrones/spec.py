"""The `dataset` part of a job on an isochrone table."""

from typing import Annotated, Literal

from reportgen.datasets.field_spec import DelayMonths, FieldSpec
from reportgen.options import AnyCase, Time

Values = Literal["percent", "ppm", "per_1000", "fraction"]
PER_UNIT: dict[Values, float] = {"percent": 100, "ppm": 1e6, "per_1000": 1000, "fraction": 1}


class IsochronesSpec(FieldSpec):
    """The share of units with a claim, by production month and age."""

    kind: Literal["isochrones"] = "isochrones"
    values: Annotated[Values, AnyCase] = "percent"
    delay_months: DelayMonths = 0
    """From production to service, if the ages count from production."""
    lag_months: DelayMonths | None = None
    """The months that sales and reports take, until a value is complete. Default: 4, or 1 with delay_months."""
    monthly_km: Time | None = None
    """The mean distance in a month, to give T as a distance."""
