"""The `dataset` part of a job on life data."""

from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from reportgen.datasets.spec import DatasetSpec
from reportgen.messages import tr
from reportgen.options import AnyCase, Line, OneOrMany
from reportgen.tables.spec import Headers, Words, as_headers, with_lists_only_for
from reportgen.tables.values.dates import Order

LifeRole = Literal[
    "time", "status", "count", "mode", "time_from", "time_to", "produced", "start", "end", "unit_id", "entry", "cost"
]


class LifeSpec(DatasetSpec):
    """Failure times and the running times of intact units."""

    kind: Literal["life"] = "life"
    columns: dict[LifeRole, Headers] = Field(default_factory=dict)
    """The header of the column for each role. `null`: there is none. A list for `time` has a column for each group."""
    unit: Annotated[str, Field(max_length=30)] | None = None
    """The unit of time, such as km, h or cycles. It labels the report and converts nothing."""
    date_order: Annotated[Order, AnyCase] | None = None
    """How to read 03/04/2025 as a production date, if no other date in the table settles it."""
    failed_words: Words = ()
    """More words in the status column that mean failed."""
    intact_words: Words = ()
    """More words in the status column that mean intact."""
    failed_before_words: Words = ()
    """More words in the status column that mean failed at some time before the row's: left-censored."""
    failures: Annotated[tuple[Line, ...], OneOrMany] | None = None
    """Failure times, instead of a file."""
    suspensions: Annotated[tuple[Line, ...], OneOrMany] | None = None
    """Running times of intact units, instead of a file."""

    def headers_of(self, role: LifeRole) -> tuple[str, ...]:
        return as_headers(self.columns.get(role))

    @field_validator("columns")
    @classmethod
    def _lists_only_times(cls, columns: dict[LifeRole, Headers]) -> dict[LifeRole, Headers]:
        return with_lists_only_for("time", columns)

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        inline = bool(self.failures or self.suspensions)
        if inline == bool(self.path or self.sql):
            raise ValueError(tr("needs either a path or sql, or lists of failures and suspensions, and not both."))
        for_files = self.model_fields_set - {"kind", "unit", "decimal", "failures", "suspensions"}
        if inline and for_files:
            raise ValueError(
                tr("has no file, so {for_files} cannot apply. Remove it.", for_files=", ".join(sorted(for_files)))
            )
        return self
