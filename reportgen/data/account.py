"""What became of every row."""

from dataclasses import dataclass
from typing import Literal

from reportgen.core.life_data import Indices
from reportgen.notes import Note

Reason = Literal[
    "above_table",
    "below_table",
    "empty",
    "no_values",
    "units",
    "repeated_header",
    "totals",
    "skipped",
    "filtered",
    "zero_count",
    "after_cutoff",
    "missing_date",
    "duplicate",
    "credit_note",
    "no_unit",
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


@dataclass(frozen=True, eq=False)
class SetAside:
    reason: Reason
    rows: Indices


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

    def count(self, *reasons: Reason) -> int:
        return sum(part.rows.size for part in (*self.set_aside, *self.amended) if part.reason in reasons)


def row_ranges(rows: Indices, most: int | None = None) -> list[tuple[int, int]]:
    """Sorted row numbers as (first, last) runs."""
    gaps = (rows[1:] - rows[:-1] > 1).nonzero()[0]
    firsts, lasts = [0, *(gaps[:most] + 1)], [*gaps[:most], len(rows) - 1]
    return [(int(rows[first]), int(rows[last])) for first, last in zip(firsts, lasts, strict=True)][:most]


def rows_in_short(rows: Indices, most: int = 12) -> str:
    """Such as "2–5, 9, …"."""
    runs = [str(first) if first == last else f"{first}–{last}" for first, last in row_ranges(rows, most + 1)]
    return ", ".join([*runs[:most], "…"] if len(runs) > most else runs)
