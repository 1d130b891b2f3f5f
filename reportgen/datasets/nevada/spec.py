"""The `dataset` part of a job on a Nevada chart."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from reportgen.datasets.field_spec import FieldSpec, MileageSpec, Warranty
from reportgen.messages import tr
from reportgen.options import AnyCase


class NevadaSpec(FieldSpec):
    """Returns by shipping month and return month."""

    kind: Literal["nevada"] = "nevada"
    ages: Annotated[Literal["interval", "exact"], AnyCase] = "interval"
    """Returns k months after shipping failed between k − 1 and k months of age, or at k."""
    cumulative: bool | None = None
    """Whether each cell holds all returns so far, and not those of its month."""
    mid_month: bool | None = None
    """Whether shipping counts as mid-month. Default: if there are returns in the shipping month."""
    warranty: Warranty = Warranty()
    mileage: MileageSpec | None = None

    @model_validator(mode="after")
    def _has_no_distance_limit(self) -> Self:
        if self.warranty.km or self.warranty.miles:
            raise ValueError(tr("is a Nevada chart, which cannot allow for a limit on distance. Give only the months."))
        return self
