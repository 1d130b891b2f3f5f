"""Tables with a month in the first column and a month or an age above each of the others."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from reportgen.errors import ReportgenError, quoted
from reportgen.tables.dates import is_date
from reportgen.tables.formats.files import read_grids
from reportgen.tables.formats.grid import ROW, TOP_ROWS, Grid
from reportgen.tables.layout import cut_table, require_one_sheet
from reportgen.tables.numbers import LOOKS_NUMERIC
from reportgen.tables.spec import TableSpec
from reportgen.tables.table import Table

_TOTAL_COLUMN = r"(?i)summe|gesamt|total|\bsum\b|ergebnis|Σ"


def find_wide_table(path: Path, spec: TableSpec, role: str, layout: str) -> Table:
    """The column of months gets `role`. `layout` describes the table that is expected."""
    found = [(grid, *place) for grid in read_grids(path, spec) if (place := _find_months(grid, spec.header_row))]
    if not found:
        raise ReportgenError(
            f"{path.name}: no table with months in its first column was found. It needs a row of headers and {layout}. "
            "Write months with their year, as 2025-03."
        )
    require_one_sheet(path, [grid for grid, _, _ in found])
    grid, column, header_row = found[0]
    return replace(cut_table(grid, header_row), roles={role: column})


def _find_months(grid: Grid, given: int | None) -> tuple[str, int] | None:
    top = grid.cells.select(ROW, *grid.columns).head(max(TOP_ROWS, (given or 0) + 10)).rows()
    wide = [row for row in top if sum(map(bool, row[1:])) >= 2]
    for place, column in enumerate(grid.columns[:200], start=1):
        dated = [row[0] for row in wide if row[0] > (given or wide[0][0]) and is_date(row[place])]
        if dated:
            above = [row for row in wide if row[0] < dated[0]]
            return column, given or max(above, key=lambda row: (sum(map(bool, row[1:])), row[0]))[0]
    return None


def value_columns(table: Table, is_label: Callable[[str], bool], expected: str) -> list[str]:
    """A column of numbers under any other header would be lost, so it is refused unless it is a total."""
    columns = [column for column in table.unused if is_label(table.headers[column])]
    for column in table.unused:
        header, cells = table.headers[column], table.cells[column].drop_nulls()
        is_numeric = cells.len() and cells.str.contains(LOOKS_NUMERIC).all()
        if column not in columns and is_numeric and not re.search(_TOTAL_COLUMN, header):
            raise ReportgenError(
                f"{table.name}, row {table.header_row}: the header {quoted(header)} is not {expected}. "
                "Correct it, or delete the column."
            )
    if not columns:
        raise ReportgenError(f"{table.name}, row {table.header_row}: no header is {expected}. Check dataset.kind.")
    return columns
