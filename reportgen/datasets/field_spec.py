"""What the `dataset` of a job can say of any field data: warranty, mileage, measures and production months."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from reportgen.core.exposure.mileage import POINTS, Mileage
from reportgen.core.months import whole_days
from reportgen.datasets.spec import DatasetSpec, Day, ProductionMonths
from reportgen.messages import tr
from reportgen.options import Line, Months, OneOrMany, Options, Shape, Time
from reportgen.tables.headers import UNIT_OF, key
from reportgen.tables.spec import DatedSpec

KM_PER_MILE = 1.609344


DistanceUnit = Annotated[Literal["km", "mi"], BeforeValidator(lambda unit: UNIT_OF.get(key(str(unit)), unit))]
DelayMonths = Annotated[Months, Field(ge=0)]


class Warranty(Options):
    """Beyond these limits no claim arrives."""

    months: Annotated[Months, Field(gt=0)] | None = None
    km: Time | None = None
    miles: Time | None = None

    @model_validator(mode="after")
    def _has_one_distance(self) -> Self:
        if self.km and self.miles:
            raise ValueError(tr("has both km and miles. Remove one."))
        return self

    @property
    def last_day(self) -> int | None:
        """The oldest age in days at which a repair is covered."""
        return whole_days(self.months) if self.months else None

    def distance(self, unit: str) -> float | None:
        if unit == "km":
            return self.km or (self.miles and self.miles * KM_PER_MILE)
        return self.miles or (self.km and self.km / KM_PER_MILE)


class MileageSpec(Options):
    """The distance that the fleet's units run in a month, from a source other than the claims."""

    median_per_month: Time | None = None
    sigma: Annotated[Shape, Field(le=3)] | None = None
    """The standard deviation of its logarithm."""
    p10: Time | None = None
    """10 % of the units run less than this in a month."""
    p63: Time | None = None
    p90: Time | None = None

    def _points(self) -> dict[str, float]:
        return {name: getattr(self, name) for name in POINTS if getattr(self, name)}

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        points = list(self._points().values())
        if (self.median_per_month or self.sigma or len(points) < 2) and (
            points or not (self.median_per_month and self.sigma)
        ):
            raise ValueError(tr("needs either median_per_month and sigma, or p10, p63 and p90."))
        if points != sorted(set(points)):
            raise ValueError(tr("needs p10 below p63, and p63 below p90. Correct them."))
        return self

    def distribution(self) -> Mileage:
        if self.median_per_month and self.sigma:
            return Mileage(self.median_per_month, self.sigma)
        return Mileage.through(self._points())


class Measure(Options):
    """A change in production, such as a new design or supplier."""

    date: Day
    """The first production month or day with the change."""
    label: Line


class FieldSpec(DatasetSpec, DatedSpec):
    is_field_data: ClassVar[bool] = True

    unit: DistanceUnit | None = None
    """Of all distances in the file, the job and the report. Default: as the header says, else km."""
    measures: Annotated[tuple[Measure, ...], Field(max_length=9), OneOrMany] = ()
    """Changes in production, which the charts mark."""
    production_months: ProductionMonths = ProductionMonths()

    @model_validator(mode="after")
    def _has_a_source(self) -> Self:
        if not (self.path or self.sql):
            raise ValueError(tr("needs a path to the data file, or a query (sql). Add one."))
        return self

    def months_wanted(self) -> ProductionMonths:
        return self.production_months
