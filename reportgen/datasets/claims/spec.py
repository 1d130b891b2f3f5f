"""The `dataset` part of a job on a claims export."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from reportgen.datasets.field_spec import DelayMonths, FieldSpec, MileageSpec, Warranty
from reportgen.options import AnyCase
from reportgen.tables.spec import DatedSpec, TableSpec, Words

ClaimRole = Literal[
    "unit_id", "produced", "in_service", "failed", "reported", "mileage", "cost", "mode", "finding", "count"
]
ProductionRole = Literal["unit_id", "produced", "in_service", "count"]


class ProductionSpec(DatedSpec):
    """The units built: one row for each, or a count for each month."""

    columns: dict[ProductionRole, str | None] = Field(default_factory=dict)
    """The header of the column for each role."""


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
    delay_months: DelayMonths | None = None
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

    def tables(self) -> dict[str | None, TableSpec]:
        return {None: self, "production": self.production} if self.production else {None: self}
