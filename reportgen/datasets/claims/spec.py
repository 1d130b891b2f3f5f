"""The `dataset` part of a job on a claims export."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from reportgen.datasets.field_spec import DelayMonths, FieldSpec, MileageSpec, Warranty
from reportgen.options import AnyCase, Rate
from reportgen.tables.spec import DatedSpec, Headers, TableSpec, Words, with_lists_only_for
from reportgen.tables.values.coded_dates import pattern_of

ClaimRole = Literal[
    "unit_id",
    "produced",
    "in_service",
    "failed",
    "reported",
    "mileage",
    "cost",
    "mode",
    "finding",
    "count",
    "claim_id",
    "currency",
    "mileage_unit",
]
ProductionRole = Literal["unit_id", "produced", "in_service", "count"]


class ProductionSpec(DatedSpec):
    """The units built: one row for each, or a count for each month."""

    columns: dict[ProductionRole, Headers] = Field(default_factory=dict)
    """The header of the column for each role. A list for `count` is added up."""
    fiscal_year: Annotated[Literal["start", "end"], AnyCase] | None = None
    """In a pivot table whose years do not begin in January: whether each is named after its start or its end."""

    @field_validator("columns")
    @classmethod
    def _lists_only_counts(cls, columns: dict[ProductionRole, Headers]) -> dict[ProductionRole, Headers]:
        return with_lists_only_for("count", columns)


class ClaimsSpec(FieldSpec):
    """A claims export, with the units that could have had a claim."""

    kind: Literal["claims"] = "claims"
    columns: dict[ClaimRole, Headers] = Field(default_factory=dict)
    """The header of the column for each role. `null`: there is none. A list for `cost` is added up."""
    cost_per: Annotated[Literal["line", "claim"], AnyCase] | None = None
    """Whether each line of a claim has its own cost, or repeats the claim's total."""
    select: Annotated[Literal["claims", "lines"], AnyCase] | None = None
    """Whether `where` and `for_each` choose whole claims, or single lines."""
    exchange_rates: dict[Annotated[str, Field(max_length=10)], Rate] = Field(default_factory=dict)
    """The value of one unit of each other currency, in the job's."""
    serial_pattern: Annotated[str, Field(max_length=60)] | None = None
    """Where the serial number has the build date, as in DWyyww: yy or yyyy, then ww, mm, mmdd or ddd. ? is any sign."""
    production: (
        Annotated[ProductionSpec, BeforeValidator(lambda given: {"path": given} if isinstance(given, str) else given)]
        | None
    ) = None
    """Without it, the table lists every unit, and those without a claim have no repair date."""
    claims_only: Words = ()
    """Columns in `where` or `for_each` for whose every value all units are at risk, such as the supplier of a part."""
    warranty: Warranty = Warranty()
    delay_months: DelayMonths | None = None
    """From production to service, for units without a date. Default: as the known dates show."""
    undated: Annotated[Literal["auto", "unsold", "estimate"], AnyCase] = "auto"
    """Whether a unit without an in-service date is unsold, or may be in service."""
    mileage: MileageSpec | None = None

    @field_validator("columns")
    @classmethod
    def _lists_only_costs(cls, columns: dict[ClaimRole, Headers]) -> dict[ClaimRole, Headers]:
        return with_lists_only_for("cost", columns)

    @field_validator("serial_pattern")
    @classmethod
    def _has_a_date(cls, pattern: str | None) -> str | None:
        return pattern and pattern_of(pattern) and pattern

    @model_validator(mode="after")
    def _names_the_production(self) -> Self:
        if self.production and not (
            self.production.path or self.production.sql or (self.production.sheet and self.path)
        ):
            raise ValueError("has production without a path, a query, or a sheet in the claims' workbook. Add one.")
        return self

    def tables(self) -> dict[str | None, TableSpec]:
        return {None: self, "production": self.production} if self.production else {None: self}
