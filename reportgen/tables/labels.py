"""Columns whose values name parts or groups: one spelling for each value, and the rows that have it."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import TypeVar

import polars as pl

from reportgen.errors import ReportgenError
from reportgen.notes import Note
from reportgen.tables.formats.grid import ROW
from reportgen.tables.headers import plain, tidy
from reportgen.tables.table import RowProblem, Table

T = TypeVar("T")
Failed = Mapping[str, tuple[str, ...]]
"""The problems of each value that has rows which cannot be read."""
EACH = "each"
_NOT_ASSIGNED = "#"
"""As SAP writes it."""


def labelled(tables: Iterable[Table], header: str, name: str, job_key: str) -> list[Table]:
    """Each table that has the column gets it again as `name`, with one spelling for each value. One must have it."""
    tables = list(tables)
    having = [table for table in tables if table.has(header)] or tables[:1]
    cells = {table: table.cells[table.column(header, job_key)] for table in having}
    for table, column in cells.items():
        table.require_saved(column.name)
    names, padded = _names_of(cells.values())
    notes = [Note.warning("zeros_merged", "note", header=header)] if padded else []
    return [
        replace(
            table,
            cells=table.cells.with_columns(
                cells[table].replace_strict(names, default=None, return_dtype=pl.String).alias(name)
            ),
            of_names=table.of_names | {cells[table].name},
            notes=(*table.notes, *(note for note in notes if table is having[0] and note not in table.notes)),
        )
        if table in cells
        else table
        for table in tables
    ]


def same_value(text: str) -> str:
    """It is equal for texts that differ only in case, in spaces, or in a number's leading zeros."""
    return re.sub(r"^0+(?=\d+$)", "", plain(text))


def _names_of(columns: Iterable[pl.Series]) -> tuple[dict[str, str], bool]:
    """For each text the most frequent spelling of its value, and whether any differs from that in leading zeros."""
    counts: Counter[str] = Counter()
    for column in columns:
        counts.update(dict(column.drop_nulls().rename("text").value_counts().iter_rows()))
    first: dict[str, str] = {}
    names = {
        text: first.setdefault(same_value(text), tidy(text))
        for text in sorted(counts, key=lambda text: (-counts[text], text))
        if text != _NOT_ASSIGNED
    }
    return names, any(plain(text) != plain(name) for text, name in names.items())


def places_of(cells: pl.DataFrame) -> dict[str, pl.Series]:
    """Where the rows of each value are."""
    found = cells.select(EACH).with_row_index("place").drop_nulls().group_by(EACH).agg("place")
    return dict(zip(found[EACH], found["place"], strict=True))


def sparing(table: Table, header: str | None, read: Callable[[Table], T]) -> tuple[T, Failed]:
    """What `read` makes of the table, without the values whose rows it refuses. They must not cost the others."""
    failed: dict[str, tuple[str, ...]] = {}
    first_error = None
    while True:
        try:
            return read(table), failed
        except ReportgenError as error:
            first_error = first_error or error
            blamed = [problem for problem in error.problems if isinstance(problem, RowProblem)]
            if not (header and blamed and table.has(header)):
                raise first_error from None
        [table] = labelled([table], header, EACH, "for_each")
        for problem in blamed:
            for cells in table.cells.filter(pl.col(ROW).is_in(problem.rows.implode())).partition_by(EACH):
                if (value := cells[EACH][0]) is None:
                    raise first_error from None
                own = replace(table, cells=cells).problems(cells[ROW].is_not_null(), problem.column, problem.complaint)
                failed[value] = (*failed.get(value, ()), *map(str, own))
        table = table.only(table.cells.filter(~pl.col(EACH).is_in(list(failed)).fill_null(value=False)))
        if table.cells[EACH].null_count() == table.cells.height:
            raise first_error from None
