"""The `dataset` part of a job on life data."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from reportgen.datasets.spec import DatasetSpec
from reportgen.options import AnyCase, Line, OneOrMany
from reportgen.tables.dates import Order
from reportgen.tables.spec import Words

LifeRole = Literal["time", "status", "count", "mode", "time_from", "time_to", "produced"]


class LifeSpec(DatasetSpec):
    """Failure times and the running times of intact units."""

    kind: Literal["life"] = "life"
    columns: dict[LifeRole, str | None] = Field(default_factory=dict)
    """The header of the column for each role. `null` says that the table has no such column."""
    unit: Annotated[str, Field(max_length=30)] | None = None
    """The unit of time, such as km, h or cycles. It labels the report and converts nothing."""
    date_order: Annotated[Order, AnyCase] | None = None
    """How to read 03/04/2025 as a production date, if no other date in the table settles it."""
    failed_words: Words = ()
    """More words in the status column that mean failed."""
    intact_words: Words = ()
    """More words in the status column that mean intact."""
    failures: Annotated[tuple[Line, ...], OneOrMany] | None = None
    """Failure times, instead of a file."""
    suspensions: Annotated[tuple[Line, ...], OneOrMany] | None = None
    """Running times of intact units, instead of a file."""

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        inline = bool(self.failures or self.suspensions)
        if inline == bool(self.path or self.sql):
            raise ValueError("needs either a path or sql, or lists of failures and suspensions, and not both.")
        for_files = self.model_fields_set - {"kind", "unit", "decimal", "failures", "suspensions"}
        if inline and for_files:
            raise ValueError(f"has no file, so {', '.join(sorted(for_files))} cannot apply. Remove it.")
        return self
