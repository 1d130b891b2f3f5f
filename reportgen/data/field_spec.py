"""The `dataset` part of a job on field data."""

from datetime import date
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, SerializerFunctionWrapHandler, model_serializer, model_validator

from reportgen.core.mileage import POINTS, Mileage
from reportgen.core.months import day_number, month_of
from reportgen.data.dates import Order, read_date
from reportgen.data.headers import UNIT_OF, key
from reportgen.data.spec import TableSpec, Words
from reportgen.options import AnyCase, Line, Months, OneOrMany, Options, Shape, Time

KM_PER_MILE = 1.609344
ClaimRole = Literal[
    "unit_id", "produced", "in_service", "failed", "reported", "mileage", "cost", "mode", "finding", "count"
]
ProductionRole = Literal["unit_id", "produced", "in_service", "count"]
Values = Literal["percent", "ppm", "per_1000", "fraction"]
PER_UNIT: dict[Values, float] = {"percent": 100, "ppm": 1e6, "per_1000": 1000, "fraction": 1}


def _day_or_month(value: Any) -> Any:
    """A month is its first day."""
    if not isinstance(value, str):
        return value
    reading = read_date(value)
    if not (reading and reading.day_first) or reading.day_first != reading.month_first:
        raise ValueError("is not a month or a date. Write it as 2025-06 or 2025-06-16.")
    return reading.day_first.replace(day=1) if reading.is_month else reading.day_first


Day = Annotated[date, BeforeValidator(_day_or_month)]
DistanceUnit = Annotated[Literal["km", "mi"], BeforeValidator(lambda unit: UNIT_OF.get(key(str(unit)), unit))]
Delay = Annotated[Months, Field(ge=0)]


class Warranty(Options):
    """Beyond these limits no claim arrives."""

    months: Annotated[Months, Field(gt=0)] | None = None
    km: Time | None = None
    miles: Time | None = None

    @model_validator(mode="after")
    def _has_one_distance(self) -> Self:
        if self.km and self.miles:
            raise ValueError("has both km and miles. Remove one.")
        return self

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
            raise ValueError("needs either median_per_month and sigma, or p10, p63 and p90.")
        if points != sorted(set(points)):
            raise ValueError("needs p10 below p63, and p63 below p90. Correct them.")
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


class ProductionMonths(Options):
    """Keep only the units built in these months, and their claims."""

    first: Day | None = None
    last: Day | None = None
    without: Annotated[tuple[Day, ...], OneOrMany] = ()

    @model_serializer(mode="wrap")
    def _only_what_is_set(self, serialize: SerializerFunctionWrapHandler) -> dict[str, Any]:
        return {name: value for name, value in serialize(self).items() if value}

    def keep(self, month: int) -> bool:
        def number(day: date) -> int:
            return int(month_of(day_number(day)))

        inside = number(self.first or date.min) <= month <= number(self.last or date.max)
        return inside and month not in map(number, self.without)


class DatedSpec(TableSpec):
    date_order: Annotated[Order, AnyCase] | None = None
    """How to read 03/04/2025, if no other date in the table settles it."""


class ProductionSpec(DatedSpec):
    """The units built: one row for each, or a count for each month."""

    columns: dict[ProductionRole, str | None] = Field(default_factory=dict)
    """The header of the column for each role."""


class FieldSpec(DatedSpec):
    unit: DistanceUnit | None = None
    """Of all distances in the file, the job and the report. Default: as the header says, else km."""
    measures: Annotated[tuple[Measure, ...], Field(max_length=9), OneOrMany] = ()
    """Changes in production, which the charts mark."""
    production_months: ProductionMonths = ProductionMonths()

    @model_validator(mode="after")
    def _has_a_source(self) -> Self:
        if not (self.path or self.sql):
            raise ValueError("needs a path to the data file, or a query (sql). Add one.")
        return self


class ClaimsSpec(FieldSpec):
    """A claims export, with the units that could have had a claim."""

    kind: Literal["claims"] = "claims"
    columns: dict[ClaimRole, str | None] = Field(default_factory=dict)
    """The header of the column for each role. `null` says that the table has no such column."""
    production: (
        Annotated[ProductionSpec, BeforeValidator(lambda given: {"path": given} if isinstance(given, str) else given)]
        | None
    ) = None
    """Without it, the table lists every unit, and those without a claim have no repair date."""
    claims_only: Words = ()
    """Columns in `where` or `for_each` for whose every value all units are at risk, such as the supplier of a part."""
    warranty: Warranty = Warranty()
    delay_months: Delay | None = None
    """From production to service, for units without a date. Default: as the known dates show."""
    undated: Annotated[Literal["auto", "unsold", "estimate"], AnyCase] = "auto"
    """Whether a unit without an in-service date is unsold, or may be in service."""
    mileage: MileageSpec | None = None

    @model_validator(mode="after")
    def _names_the_production(self) -> Self:
        if self.production and not (
            self.production.path or self.production.sql or (self.production.sheet and self.path)
        ):
            raise ValueError("has production without a path, a query, or a sheet in the claims' workbook. Add one.")
        return self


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
            raise ValueError("is a Nevada chart, which cannot allow for a limit on distance. Give only the months.")
        return self


class IsochronesSpec(FieldSpec):
    """The share of units with a claim, by production month and age."""

    kind: Literal["isochrones"] = "isochrones"
    values: Annotated[Values, AnyCase] = "percent"
    delay_months: Delay = 0
    """From production to service, if the ages count from production."""
    lag_months: Delay | None = None
    """The months that sales and reports take, until a value is complete. Default: 4, or 1 with delay_months."""
    monthly_km: Time | None = None
    """The mean distance in a month, to give T as a distance."""
