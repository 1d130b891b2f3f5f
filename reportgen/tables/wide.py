"""Tables with a month in the first column and a month or an age above each of the others."""

import re
from collections.abc import Callable, Iterable
from itertools import pairwise
from pathlib import Path

import numpy as np

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import Translatable, tr
from reportgen.questions import asking
from reportgen.tables.doubts import question_about
from reportgen.tables.formats.files import read_grids
from reportgen.tables.formats.grid import ROW, TOP_ROWS, Grid
from reportgen.tables.layout import cut_table, require_one_sheet
from reportgen.tables.spec import TableSpec
from reportgen.tables.table import Table
from reportgen.tables.values.contents import agree
from reportgen.tables.values.dates import is_date
from reportgen.tables.values.numbers import LOOKS_NUMERIC

_STEPS_OF_A_CALENDAR = {1, 7, 28, 29, 30, 31, 89, 90, 91, 92}
TOTAL_COLUMN = r"(?i)summe|gesamt|total|\bsum\b|ergebnis|Σ"
DERIVED = r"%|‰|percent|prozent|\bpct\b|\brate\b|quote|anteil|\bppm\b|\bcum|\bkum|surviv|remaining|verbleib"
"""A column or a row that is worked out from the others."""


def find_wide_table(path: Path, spec: TableSpec, role: str, layout: Translatable) -> Table:
    """The column of months gets `role`. `layout` describes the table that is expected."""
    found = wide_tables(read_grids(path, spec), spec, role)
    if not found:
        raise no_months_found(path, layout)
    require_one_sheet(path, [table.source for table in found])
    return found[0]


def wide_tables(grids: Iterable[Grid], spec: TableSpec, role: str) -> list[Table]:
    places = [(grid, place) for grid in grids if (place := _find_months(grid, spec.header_row))]
    return [cut_table(grid, row).giving(role, column).ignoring(spec.ignore) for grid, (column, row) in places]


def no_months_found(path: Path, layout: Translatable) -> ReportgenError:
    return ReportgenError(
        tr(
            "{name}: no table with months in its first column was found. It needs a row of headers and {layout}. "
            "Write months with their year, as 2025-03.",
            name=path.name,
            layout=layout,
        )
    )


def _find_months(grid: Grid, given: int | None) -> tuple[str, int] | None:
    top = grid.cells.select(ROW, *grid.columns).head(max(TOP_ROWS, (given or 0) + 10)).rows()
    wide = [row for row in top if sum(map(bool, row[1:])) >= 2]
    for place, column in enumerate(grid.columns[:200], start=1):
        dated = [row[0] for row in wide if row[0] > (given or wide[0][0]) and is_date(row[place])]
        if dated:
            above = [row for row in wide if row[0] < dated[0]]
            header = max(above, key=lambda row: (sum(map(bool, row[1:])), row[0]))
            if given or _are_months(header[place], [row[place] for row in wide if row[0] > header[0] and row[place]]):
                return column, given or header[0]
    return None


def _are_months(header: str | None, cells: list[str]) -> bool:
    """Mileages and volumes can look like Excel's numbers of days. Those of months lie about a month apart."""
    numbers = [text for text in cells if re.fullmatch(r"[\d.,]{1,6}", text)]
    if 4 * len(numbers) < len(cells):
        return True
    if re.match(LOOKS_NUMERIC, header or "") or not all(map(is_date, numbers)):
        return False
    steps = [
        late - early
        for early, late in pairwise(sorted({int(text) for text in numbers if re.fullmatch(r"\d{5}", text)}))
    ]
    return 2 * sum(step in _STEPS_OF_A_CALENDAR for step in steps) >= len(steps)


def value_columns(table: Table, is_label: Callable[[str], bool], expected: str) -> list[str]:
    """A column of numbers under any other header would be lost, so it is refused unless it is a total or a share."""
    columns = [column for column in table.open_columns if is_label(table.headers[column])]
    if not columns:
        raise ReportgenError(
            tr(
                "{name}, row {header_row}: no header is {expected}. Check dataset.kind.",
                name=table.name,
                header_row=table.header_row,
                expected=expected,
            )
        )
    sums = np.nansum([table.contents(column).numbers for column in columns], axis=0)
    for column in (one for one in table.open_columns if one not in columns):
        header, cells = table.headers[column], table.cells[column].drop_nulls()
        is_share = column in table.percent_columns and not table.percent_columns & set(columns)
        is_derived = (
            is_share or re.search(f"{TOTAL_COLUMN}|{DERIVED}", header) or agree(table.contents(column).numbers, sums, 0)
        )
        if cells.len() and cells.str.contains(LOOKS_NUMERIC).all() and not is_derived:
            message = tr(
                "{name}, row {header_row}: the header {header} is not {expected}. Correct it, or list the "
                "column in dataset.ignore.",
                name=table.name,
                header_row=table.header_row,
                header=quoted(header),
                expected=expected,
            )
            raise ReportgenError(asking(message, question_about(table, column)))
    return columns
