"""Rows below the header that are not data: units, repeated headers, totals and footnotes."""

import re
from dataclasses import replace
from itertools import pairwise

import numpy as np
import polars as pl

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.tables.account import Reason, rows_in_short
from reportgen.tables.formats.grid import ROW
from reportgen.tables.headers import UNIT_OF, key, keys, split_unit
from reportgen.tables.page_breaks import without_page_breaks
from reportgen.tables.spec import TableSpec
from reportgen.tables.table import Table
from reportgen.tables.totals import without_totals
from reportgen.tables.values.numbers import LOOKS_NUMERIC

_RULE = r"^(?:[-=_+|]{4,}|```\w*)$"
_UNITS_OF_OTHER_COLUMNS = keys("unit, units, einheit, stk, st, stück, pcs, pieces, n, text, eur, usd, kg, mm")


def without_non_data_rows(table: Table, spec: TableSpec) -> Table:
    last_row = table.rows_read + bool(table.header_row)
    if beyond := [row for row in spec.skip_rows if row > last_row or row == table.header_row]:
        raise ReportgenError(
            tr("{name} has no data row {row}. Correct dataset.skip_rows.", name=table.name, row=beyond[0])
        )
    if spec.skip_rows:
        table = table.without(pl.col(ROW).is_in(spec.skip_rows), "skipped")
        table = table.noting(Note.warning("rows_skipped", count=len(set(spec.skip_rows))))
    is_ruled = bool(
        table.cells.head(3).select(pl.any_horizontal(pl.col(list(table.headers)).str.contains(_RULE)).any()).item()
    )
    is_ruled |= table.source.format in ("html", "mhtml")
    blank = [pl.col(column).is_null() | pl.col(column).str.contains(_RULE) for column in table.headers]
    table = _without_repeated_headers(table.without_odd(pl.all_horizontal(blank), "empty"), is_ruled=is_ruled)
    table = without_totals(_without_footer(_without_units(table)), spec.totals_row)
    table.require_saved(*table.roles.values())
    # A column that has no header may have held nothing but titles and the word "Total".
    return replace(
        table,
        headers={
            column: header
            for column, header in table.headers.items()
            if header != f"#{int(column) + 1}" or table.cells[column].count() or column in table.roles.values()
        },
    )


def without_rows_lacking_values(table: Table) -> Table:
    """Those in which every column in use is empty."""
    used = list({*table.roles.values(), *table.further})
    table = table.without(pl.all_horizontal(pl.col(used).is_null()), "no_values")
    return _noting(table, "no_values")


def _noting(table: Table, reason: Reason) -> Table:
    parts = [part for part in table.set_aside if part.reason == reason]
    return table.noting(
        *(Note.warning(f"rows_{reason}", rows=rows_in_short(np.unique(part.rows), 5)) for part in parts)
    )


def _without_repeated_headers(table: Table, *, is_ruled: bool) -> Table:
    repeats = pl.all_horizontal(pl.col(column) == table.headers[column] for column in table.roles.values())
    if repeated := table.odd_rows(repeats).to_list():
        table = without_page_breaks(table, repeated, is_ruled=is_ruled)
        table = _noting(table.without(pl.col(ROW).is_in(repeated), "repeated_header"), "repeated_header")
    return table


def require_rows(table: Table) -> None:
    if table.cells.is_empty():
        raise ReportgenError(
            tr(
                "{name} has headers in row {header_row} but no data. Export it again.",
                name=table.name,
                header_row=table.header_row,
            )
        )


def with_rows_wanted(table: Table, spec: TableSpec) -> Table:
    table = without_rows_lacking_values(table)
    require_rows(table)
    table = table.where(spec.where).ignoring(spec.where)
    if table.cells.is_empty():
        raise ReportgenError(tr("{name}: no row meets all conditions in dataset.where. Remove one.", name=table.name))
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
        # "218 records" is a remark, but "500 Stunden" in a column in use is data.
        is_in_use = any(
            text and column in table.roles.values() for column, text in zip(table.headers, cells, strict=True)
        )
        if len(texts) > 1 or not re.search(r"[^\W\d]{4}", texts[0]) or (is_in_use and re.match(r"\d", texts[0])):
            break
        if row > previous + 1:
            start = row, texts[0]
    if start is None:
        return table
    note = Note.finding("footer_left_out", "note", row=start[0], text=quoted(start[1])[1:-1])
    return table.without(pl.col(ROW) >= start[0], "below_table").noting(note)
