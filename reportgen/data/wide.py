"""Tables with a month in the first column and a month or an age above each of the others."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import polars as pl
from numpy.typing import ArrayLike

from reportgen.core.life_data import Floats, Indices
from reportgen.core.months import first_day, month_of
from reportgen.data.account import Account
from reportgen.data.claim_headers import PRODUCTION_HEADERS
from reportgen.data.cleaned import Cleaned, Needs, Split, label
from reportgen.data.dates import is_date, parse_dates
from reportgen.data.field_spec import FieldSpec
from reportgen.data.files import read_grids
from reportgen.data.furniture import with_rows_wanted, without_furniture
from reportgen.data.grid import ROW, TOP_ROWS, Grid
from reportgen.data.layout import cut_table, require_one_sheet
from reportgen.data.numbers import LOOKS_NUMERIC, parse_numbers, without_placeholders
from reportgen.data.parts import split_table, with_groups
from reportgen.data.sources import paths_for
from reportgen.data.table import Table
from reportgen.errors import ReportgenError, quoted
from reportgen.notes import Note

_TOTAL_COLUMN = r"(?i)summe|gesamt|total|\bsum\b|ergebnis|Σ"


@dataclass(frozen=True, eq=False)
class Wide:
    table: Table
    months: Indices
    values: dict[str, Floats]
    """By column. An empty cell is NaN."""
    decimal: dict[str, str]

    def account(self, *notes: Note) -> Account:
        unused = tuple(self.table.headers[column] for column in self.table.unused if column not in self.values)
        return replace(self.table.account(self.decimal), unused_columns=unused, notes=(*notes, *self.table.notes))

    def as_frame(self, cells: Floats, headers: Iterable[object], groups: Iterable[str] = ()) -> pl.DataFrame:
        """The cleaned table: the months, their units and groups, and a column of `cells` under each header."""
        frame = pl.DataFrame({"produced": first_day(self.months)}, {"produced": pl.Int32})
        count = {"count": self.values[self.table.roles["count"]]} if "count" in self.table.roles else {}
        values = {
            str(header): pl.Series(column).fill_nan(None) for header, column in zip(headers, cells.T, strict=True)
        }
        return frame.with_columns(*(self.table.cells[label(header)] for header in groups), **count, **values)

    def refuse(self, wrong: ArrayLike, column: str, complaint: str) -> None:
        if problems := self.table.problems(pl.Series(np.asarray(wrong)), column, complaint):
            raise ReportgenError(*problems)


def find_wide_table(path: Path, spec: FieldSpec, layout: str) -> Table:
    """With the role `produced` for the months. `layout` describes the table that is expected."""
    found = [(grid, *place) for grid in read_grids(path, spec) if (place := _find_months(grid, spec.header_row))]
    if not found:
        raise ReportgenError(
            f"{path.name}: no table with months in its first column was found. It needs a row of headers and {layout}. "
            "Write months with their year, as 2025-03."
        )
    require_one_sheet(path, [grid for grid, _, _ in found])
    grid, column, header_row = found[0]
    return replace(cut_table(grid, header_row, PRODUCTION_HEADERS), roles={"produced": column})


def _find_months(grid: Grid, given: int | None) -> tuple[str, int] | None:
    top = grid.cells.select(ROW, *grid.columns).head(max(TOP_ROWS, (given or 0) + 10)).rows()
    wide = [row for row in top if sum(map(bool, row[1:])) >= 2]
    for place, column in enumerate(grid.columns[:200], start=1):
        dated = [row[0] for row in wide if row[0] > (given or wide[0][0]) and is_date(row[place])]
        if dated:
            above = [row for row in wide if row[0] < dated[0]]
            return column, given or max(above, key=lambda row: (sum(map(bool, row[1:])), row[0]))[0]
    return None


def split_wide(
    spec: FieldSpec,
    folder: Path,
    needs: Needs,
    layout: str,
    count_in: Callable[[Table], str | None],
    clean: Callable[[Table], Cleaned],
) -> Split:
    """`count_in` finds the column of units."""
    path, *others = paths_for(folder, spec)
    if others:
        raise ReportgenError(
            f"Several files match {quoted(spec.path)} (dataset.path), but such a table holds all months so "
            "far. Name the latest."
        )
    table = with_groups(find_wide_table(path, spec, layout), needs)
    if count := count_in(table):
        table = replace(table, roles={**table.roles, "count": count})
    return split_table(with_rows_wanted(without_furniture(table, spec), spec), needs.each, clean, {})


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


def read_wide(table: Table, columns: list[str], spec: FieldSpec, last_month: int | None, *, whole: bool) -> Wide:
    """The rows up to `last_month`."""
    dates = parse_dates({"produced": table.cells[table.roles["produced"]]}, spec.date_order, table.complain)
    days = dates.days["produced"]
    problems = dates.problems or table.complain("produced", days.is_null(), "needs a month. Enter it.")
    if problems:
        raise ReportgenError(*problems)
    months = month_of(days.to_numpy())
    table = replace(table, cells=table.cells.with_columns(month=pl.Series(months)))
    table = table.without(pl.col("month") > (months.max() if last_month is None else last_month), "after_cutoff")
    table = table.without(
        ~pl.col("month").is_in([int(one) for one in months if spec.production_months.keep(one)]), "filtered"
    )
    if table.cells.is_empty():
        raise ReportgenError(
            f"{table.name} has no month in the range wanted. Check as_of and dataset.production_months."
        )

    texts, count = {}, table.roles.get("count")
    for column in filter(None, [count, *columns]):
        number = table.number_column(column, whole=whole or column == count)
        texts[column] = without_placeholders(number, "%$")
    numbers = parse_numbers(texts, spec.decimal, lambda column, rows, text: table.problems(rows, column, text))
    problems = numbers.problems
    for column, values in numbers.values.items():
        problems += table.problems(values < 0, column, "is negative. Correct it.")
        if texts[column].whole:
            problems += table.problems(values != values.round(), column, "is not a whole number of units. Correct it.")
    if count:
        problems += table.complain("count", texts[count].text.is_null(), "needs the number of units. Enter it.")
    if problems:
        raise ReportgenError(*problems[:20])
    decimal = {"count": numbers.decimal[count]} if count in numbers.decimal and count else {}
    cells = {column: np.array(series.to_numpy(), dtype=float) for column, series in numbers.values.items()}
    return Wide(table, table.cells["month"].to_numpy(), cells, decimal)


def cells_of(frame: pl.DataFrame) -> tuple[Floats, Floats]:
    """Of a cleaned table: the numbers that head its columns of values, and those values."""
    names = [name for name in frame.columns if name[0].isdigit()]
    return np.array(names, dtype=float), np.array(frame.select(names).to_numpy(), dtype=float)
