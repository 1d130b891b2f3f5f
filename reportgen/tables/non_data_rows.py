"""Rows below the header that are not data: units, repeated headers, totals and footnotes."""

import re
from dataclasses import replace
from itertools import pairwise

import polars as pl

from reportgen.errors import ReportgenError, quoted
from reportgen.notes import Note
from reportgen.tables.account import rows_in_short
from reportgen.tables.formats.grid import ROW
from reportgen.tables.headers import UNIT_OF, key, keys, split_unit
from reportgen.tables.numbers import LOOKS_NUMERIC
from reportgen.tables.spec import TableSpec
from reportgen.tables.table import Table
from reportgen.tables.totals import without_totals

_RULE = r"^(?:[-=_+]{4,}|```\w*)$"
_UNITS_OF_OTHER_COLUMNS = keys("unit, units, einheit, stk, st, stück, pcs, pieces, n, text, eur, usd, kg, mm")


def without_non_data_rows(table: Table, spec: TableSpec) -> Table:
    last_row = table.rows_read + bool(table.header_row)
    if beyond := [row for row in spec.skip_rows if row > last_row or row == table.header_row]:
        raise ReportgenError(f"{table.name} has no data row {beyond[0]}. Correct dataset.skip_rows.")
    if spec.skip_rows:
        table = table.without(pl.col(ROW).is_in(spec.skip_rows), "skipped")
        table = table.noting(Note.warning("rows_skipped", count=len(set(spec.skip_rows))))
    blank = [pl.col(column).is_null() | pl.col(column).str.contains(_RULE) for column in table.headers]
    table = table.without_odd(pl.all_horizontal(blank), "empty")
    repeats = [pl.col(column) == table.headers[column] for column in table.roles.values()]
    table = _without_units(table.without_odd(pl.all_horizontal(repeats), "repeated_header"))
    table = without_totals(_without_footer(table), spec.totals_row)
    table = table.without(pl.all_horizontal(pl.col(list(table.roles.values())).is_null()), "no_values")
    for part in table.set_aside:
        if part.reason in ("repeated_header", "no_values"):
            table = table.noting(Note.warning(f"rows_{part.reason}", rows=rows_in_short(part.rows, 5)))
    return table


def with_rows_wanted(table: Table, spec: TableSpec) -> Table:
    if table.cells.is_empty():
        raise ReportgenError(f"{table.name} has headers in row {table.header_row} but no data. Export it again.")
    table = table.where(spec.where)
    if table.cells.is_empty():
        raise ReportgenError(f"{table.name}: no row meets all conditions in dataset.where. Remove one.")
    return table


def _without_units(table: Table) -> Table:
    if table.cells.is_empty():
        return table
    first = table.cells.row(0, named=True)
    texts = {column: first[column] for column in table.headers if first[column]}

    def is_unit(text: str) -> bool:
        return bool(re.fullmatch(r"[\[(].*[\])]|[-–%#€$]", text)) or key(text) in {*UNIT_OF, *_UNITS_OF_OTHER_COLUMNS}

    used = [texts[column] for column in table.roles.values() if column in texts]
    if not (used and all(map(is_unit, used))) or any(re.match(LOOKS_NUMERIC, text) for text in texts.values()):
        return table
    headers = dict(table.headers)
    for column, text in texts.items():
        if key(text) and not split_unit(headers[column])[1]:
            headers[column] += f" [{text.strip('[]()')}]"
    return replace(table, headers=headers).without(pl.col(ROW) == first[ROW], "units")


def _without_footer(table: Table) -> Table:
    """Remarks set off from the end of the table by an empty row."""
    tail = table.cells.tail(20).select(ROW, *table.headers).rows()
    start = None
    for (previous, *_), (row, *cells) in reversed(list(pairwise(tail))):
        texts = [text for text in cells if text]
        if len(texts) > 1 or not re.search(r"[^\W\d]{4}", texts[0]) or re.match(r"\d", texts[0]):
            break
        if row > previous + 1:
            start = row, texts[0]
    if start is None:
        return table
    note = Note.finding("footer_left_out", "note", row=start[0], text=quoted(start[1])[1:-1])
    return table.without(pl.col(ROW) >= start[0], "below_table").noting(note)
