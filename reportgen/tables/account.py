"""What became of every row."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, Self

import numpy as np

from reportgen.core.arrays import Indices
from reportgen.errors import quoted
from reportgen.messages import tr
from reportgen.notes import Note

Reason = Literal[
    "above_table",
    "below_table",
    "empty",
    "no_values",
    "units",
    "repeated_header",
    "page_break",
    "totals",
    "skipped",
    "filtered",
    "other_values",
    "zero_count",
    "after_cutoff",
    "missing_date",
    "duplicate",
    "credit_note",
    "no_unit",
    "campaign",
    "before_records",
    "before_sale",
    "beyond_months",
    "beyond_distance",
    "same_repair",
    "repeat_claim",
    "impossible_mileage",
    "missing_mileage",
    "missing_cost",
    "estimated_age",
    "impossible_date",
    "continued_line",
    "line_without_cost",
]


@dataclass(frozen=True)
class Source:
    """An input file, and how it was read."""

    name: str
    sha256: str
    format: str
    sheet: str | None = None
    encoding: str | None = None
    separator: str | None = None
    rows_before: int = 0
    """Those of earlier files. Rows are numbered on from file to file."""

    @property
    def named(self) -> str:
        return tr("{file}, sheet {sheet}", file=self.name, sheet=quoted(self.sheet)) if self.sheet else self.name


def source_of(sources: Sequence[Source], row: int) -> Source | None:
    return next((source for source in reversed(sources) if source.rows_before < row), None)


def place_in(sources: Sequence[Source], row: int) -> str:
    """The file, and the row as that file counts it."""
    source = source_of(sources, row)
    if source is None:
        return tr("Row {row}", row=row)
    return tr("{name}, row {row}", name=source.named, row=row - source.rows_before)


@dataclass(frozen=True, eq=False)
class SetAside:
    reason: Reason
    rows: Indices
    unlisted: int = 0
    """More rows, whose numbers are not kept."""

    @property
    def count(self) -> int:
        return self.rows.size + self.unlisted

    @classmethod
    def of_others(cls, count: int) -> Self:
        """Rows that belong to the reports on other values."""
        return cls("other_values", np.arange(0), count)


def merged(parts: Iterable[SetAside]) -> tuple[SetAside, ...]:
    """One for each reason that has rows."""
    by_reason: dict[Reason, list[SetAside]] = {}
    for part in parts:
        if part.count:
            by_reason.setdefault(part.reason, []).append(part)
    return tuple(
        same[0]
        if len(same) == 1
        else SetAside(reason, np.sort(np.concatenate([one.rows for one in same])), sum(one.unlisted for one in same))
        for reason, same in by_reason.items()
    )


@dataclass(frozen=True)
class Column:
    role: str
    header: str
    decimal: str | None = None
    order: str | None = None
    """Of day and month."""


@dataclass(frozen=True)
class StatusWord:
    word: str
    failed: bool


@dataclass(frozen=True)
class Account:
    """`rows_read` is counted from the file, without the header: rows used plus rows set aside."""

    source: Source | None
    rows_read: int
    rows_used: int
    header_row: int | None = None
    set_aside: tuple[SetAside, ...] = ()
    columns: tuple[Column, ...] = ()
    unused_columns: tuple[str, ...] = ()
    status_words: tuple[StatusWord, ...] = ()
    notes: tuple[Note, ...] = ()
    amended: tuple[SetAside, ...] = ()
    """Rows that are used, but not in full or not as they stand."""
    more_sources: tuple[Source, ...] = ()
    for_outsiders: bool = False
    """It counts the selected rows alone, and has none of the source's row numbers."""

    @property
    def sources(self) -> tuple[Source, ...]:
        return (self.source, *self.more_sources) if self.source else ()

    def place(self, row: int) -> str:
        return place_in(self.sources, row)

    def count(self, *reasons: Reason) -> int:
        return sum(part.count for part in (*self.set_aside, *self.amended) if part.reason in reasons)

    def setting_aside(self, part: SetAside) -> Self:
        return replace(self, rows_used=self.rows_used - part.count, set_aside=merged([*self.set_aside, part]))

    def leaving_to_others(self, count: int) -> Self:
        return self.setting_aside(SetAside.of_others(count))

    def amending(self, part: SetAside) -> Self:
        return replace(self, amended=merged([*self.amended, part]))

    def noting(self, *notes: Note) -> Self:
        """These come first."""
        return replace(self, notes=(*notes, *self.notes))


def row_ranges(rows: Indices, most: int | None = None) -> list[tuple[int, int]]:
    """Sorted row numbers as (first, last) runs."""
    if not rows.size:
        return []
    gaps = (rows[1:] - rows[:-1] > 1).nonzero()[0]
    firsts, lasts = [0, *(gaps[:most] + 1)], [*gaps[:most], len(rows) - 1]
    return [(int(rows[first]), int(rows[last])) for first, last in zip(firsts, lasts, strict=True)][:most]


def rows_in_short(rows: Indices, most: int = 12) -> str:
    """Such as "2–5, 9, …"."""
    runs = [str(first) if first == last else f"{first}–{last}" for first, last in row_ranges(rows, most + 1)]
    return ", ".join([*runs[:most], "…"] if len(runs) > most else runs)
