"""evidence.json: what the sender declares about the data, beyond the tables themselves."""

import hashlib
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from reportgen.datasets.cleaned import Facts
from reportgen.job.extends import MOST_JOB_BYTES
from reportgen.notes import Note, Status
from reportgen.options import Options
from reportgen.report.case import Each, Previous
from reportgen.report.results import MOST_RANGES
from reportgen.tables.account import Account, Column, Reason, SetAside, Source, StatusWord, row_ranges
from reportgen.tables.formats.grid import MOST_ROWS

FORMAT = 2
"""Format 1 lacks `build`, `sender` and `sent`, and has the sender's names in its job. It is still read."""
MANIFEST, JOB, RESULTS = "evidence.json", "job.yaml", "results.json"
MOST_BYTES = 64 * 2**20
"""Of each enclosed file."""
JOB_KEYS = frozenset(
    {"name", "title", "part", "description", "language", "as_of", "confidence", "seed", "currency"}
    | {"summary", "actions", "requirements"}
)
SENDER_KEYS = frozenset({"company", "author", "colour"})
REPORT_KEYS = SENDER_KEYS | {"paper"}
"""The keys of a job, and of its `report`, that are enclosed as they are."""
ASSUMPTIONS = frozenset(
    {"kind", "warranty", "delay_months", "undated", "mileage", "measures", "production_months"}
    | {"claims_cover", "claims_from", "fitted_share", "leave_per_year", "reporting_delay_days"}
    | {"ages", "lag_months", "monthly_km"}
)
"""The keys of `dataset` that still apply to cleaned data. The others said how to read the source."""

# Only what reading a table can give rise to. Any other code would let a file put a finding on the page.
NoteCode = Literal[
    "all_rows_failures",
    "built_from_serial",
    "campaigns_not_found",
    "cells_in_percent",
    "chart_ends_early",
    "claim_totals_repeated",
    "claims_in_several_reports",
    "claims_on_other_units",
    "claims_on_some_units",
    "columns_in_doubt",
    "columns_not_searched",
    "lines_differ_in_value",
    "log_of_one_system",
    "log_recognised",
    "log_summed",
    "costs_added",
    "currencies_converted",
    "currency_differs",
    "cutoff_from_chart",
    "cutoff_from_data",
    "cutoff_moved",
    "dates_in_utc",
    "distances_taken_as_km",
    "empty_cells_unobserved",
    "empty_cells_zero",
    "filter_drops_empty",
    "filter_lacks_units",
    "filter_misses_empty",
    "filter_on_claims",
    "findings_not_applied",
    "footer_left_out",
    "from_evidence",
    "groups_pooled",
    "leading_zeros_lost",
    "left_censored",
    "markets_differ",
    "markets_not_found",
    "may_be_campaigns",
    "maybe_cumulative",
    "month_without_claims",
    "months_dated",
    "months_numbered",
    "months_of_sale",
    "nevada_convention",
    "numbers_take_turns",
    "one_read_as_failed",
    "only_date_is_repair",
    "other_lines",
    "other_time_column",
    "parts_not_found",
    "periods_as_months",
    "possible_count_column",
    "remarks_read",
    "reported_as_failed",
    "returns_beyond_warranty",
    "returns_from_shares",
    "rows_no_values",
    "rows_repeated_header",
    "rows_skipped",
    "rows_without_part",
    "shares_fall",
    "status_by_content",
    "statuses_left_out",
    "survivors_mileage_unused",
    "two_columns_read",
    "unit_differs",
    "values_after_cutoff",
    "values_assumed_percent",
    "values_immature",
    "variants_differ",
    "volumes_by_part",
    "volumes_may_be_by_part",
    "zeros_merged",
    "zeros_unobserved",
]
Row = Annotated[int, Field(ge=0, le=2 * MOST_ROWS)]
Version = Annotated[str, Field(pattern=r"^[\w.+!-]{1,40}$")]


Detail = bool | int | float | Annotated[str, Field(max_length=2000)] | None


class DeclaredNote(Options):
    code: NoteCode
    status: Status
    details: dict[str, Detail | Annotated[list[dict[str, Detail]], Field(max_length=20)]]
    is_warning: bool

    @classmethod
    def of(cls, note: Note) -> Self:
        return cls.model_validate({name: getattr(note, name) for name in cls.model_fields})


class DeclaredRows(Options):
    reason: Reason
    count: Row
    ranges: Annotated[tuple[tuple[Row, Row], ...], Field(max_length=MOST_RANGES)]

    @model_validator(mode="after")
    def _is_within_the_count(self) -> Self:
        if sum(abs(last - first) + 1 for first, last in self.ranges) > self.count:
            raise ValueError("lists more rows than it counts")
        return self

    @classmethod
    def of(cls, part: SetAside) -> Self:
        return cls(reason=part.reason, count=part.count, ranges=tuple(row_ranges(part.rows, MOST_RANGES)))

    def restored(self) -> SetAside:
        rows = np.concatenate([np.arange(0), *(np.arange(first, last + 1) for first, last in self.ranges)])
        return SetAside(self.reason, rows, self.count - rows.size)


class DeclaredAccount(Options):
    sources: tuple[Source, ...]
    rows_read: Row
    rows_used: Row
    header_row: Row | None = None
    set_aside: Annotated[tuple[DeclaredRows, ...], Field(max_length=40)]
    amended: Annotated[tuple[DeclaredRows, ...], Field(max_length=40)]
    columns: Annotated[tuple[Column, ...], Field(max_length=40)]
    status_words: tuple[StatusWord, ...]
    notes: tuple[DeclaredNote, ...]
    for_outsiders: bool = False

    @classmethod
    def of(cls, account: Account) -> Self:
        return cls(
            sources=account.sources,
            rows_read=account.rows_read,
            rows_used=account.rows_used,
            header_row=account.header_row,
            set_aside=tuple(map(DeclaredRows.of, account.set_aside)),
            amended=tuple(map(DeclaredRows.of, account.amended)),
            columns=account.columns,
            status_words=account.status_words,
            notes=tuple(map(DeclaredNote.of, account.notes)),
            for_outsiders=account.for_outsiders,
        )

    def restored(self) -> Account:
        return Account(
            next(iter(self.sources), None),
            self.rows_read,
            self.rows_used,
            self.header_row,
            tuple(part.restored() for part in self.set_aside),
            self.columns,
            status_words=self.status_words,
            notes=tuple(Note(note.code, note.status, note.details, note.is_warning) for note in self.notes),
            amended=tuple(part.restored() for part in self.amended),
            more_sources=self.sources[1:],
            for_outsiders=self.for_outsiders,
        )


class Sent(Options):
    """The job and the tables as they were enclosed, so that a recalculation can say what was changed."""

    job: Annotated[str, Field(max_length=MOST_JOB_BYTES)]
    tables: Annotated[dict[Version, Annotated[str, Field(pattern="^[0-9a-f]{64}$")]], Field(max_length=2)]
    """The SHA-256 of each file."""

    @classmethod
    def of(cls, job: bytes, tables: Mapping[str, bytes]) -> Self:
        digests = {name: hashlib.sha256(content).hexdigest() for name, content in tables.items()}
        return cls(job=job.decode(errors="replace"), tables=digests)


class Manifest(Options):
    format: int
    version: Version
    build: Version | None = None
    libraries: Annotated[dict[Version, Version], Field(max_length=30)]
    has_logo: bool
    sender: dict[Literal["company", "author", "colour"], Annotated[str, Field(max_length=200)]] = Field(
        default_factory=dict
    )
    """These are not in the job, so that nobody who runs it signs as its sender."""
    sent: Sent | None = None
    for_each: Each | None = None
    previous: Previous = None
    reading: dict[str, Any]
    """The keys of `dataset` that were applied before the data were enclosed."""
    facts: Facts
    accounts: Annotated[tuple[DeclaredAccount, ...], Field(min_length=1, max_length=2)]
