"""What Nevada charts and isochrone tables share: a row for each production month, and a column for each age."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import polars as pl
from numpy.typing import ArrayLike

from reportgen.core.arrays import Floats, Indices
from reportgen.core.months import first_day, month_of
from reportgen.datasets.cleaned import Cleaned, Needs, Split, label
from reportgen.datasets.field_spec import FieldSpec
from reportgen.datasets.parts import split_table, with_groups
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.tables.account import Account
from reportgen.tables.non_data_rows import with_rows_wanted, without_non_data_rows
from reportgen.tables.sources import paths_for
from reportgen.tables.table import Table
from reportgen.tables.values.dates import parse_dates
from reportgen.tables.values.numbers import parse_numbers, without_placeholders
from reportgen.tables.wide import DERIVED


@dataclass(frozen=True, eq=False)
class MonthTable:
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


def split_month_table(
    spec: FieldSpec,
    folder: Path,
    needs: Needs,
    find: Callable[[Path], Table],
    count_in: Callable[[Table], str | None],
    clean: Callable[[Table], Cleaned],
) -> Split:
    """`find` gives the table of a file, and `count_in` its column of units."""
    path, *others = paths_for(folder, spec)
    if others:
        raise ReportgenError(
            tr(
                "Several files match {path} (dataset.path), but such a table holds all months so far. Name the latest.",
                path=quoted(spec.path),
            )
        )
    table = with_groups(find(path), needs)
    months = pl.col(table.roles["produced"])
    table = table.ignoring(spec.where).without(
        months.str.contains(f"(?i){DERIVED}") & ~months.str.contains(r"\d"), "totals"
    )
    if count := table.roles.get("count") or count_in(table):
        table = table.giving("count", count)
    return split_table(with_rows_wanted(without_non_data_rows(table, spec), spec), needs.each, clean, {})


def months_of_rows(table: Table, spec: FieldSpec) -> Indices:
    column = table.roles["produced"]
    headers = {"produced": table.headers[column]}
    dates = parse_dates({"produced": table.cells[column]}, spec.date_order, table.complain, headers)
    days = dates.days["produced"]
    if problems := dates.problems or table.complain("produced", days.is_null(), tr("needs a month. Enter it.")):
        raise ReportgenError(*problems)
    return month_of(days.to_numpy())


def read_month_table(
    table: Table, columns: list[str], spec: FieldSpec, last_month: int | None, *, whole: bool
) -> MonthTable:
    """The rows up to `last_month`."""
    months = months_of_rows(table, spec)
    table = replace(table, cells=table.cells.with_columns(month=pl.Series(months)))
    table = table.without(pl.col("month") > (months.max() if last_month is None else last_month), "after_cutoff")
    table = table.without(
        ~pl.col("month").is_in([int(one) for one in months if spec.production_months.keep(one)]), "filtered"
    )
    if table.cells.is_empty():
        raise ReportgenError(
            tr("{name} has no month in the range wanted. Check as_of and dataset.production_months.", name=table.name)
        )

    texts, count = {}, table.roles.get("count")
    for column in filter(None, [count, *columns]):
        number = table.number_column(column, whole=whole or column == count)
        texts[column] = without_placeholders(number, r"%$|^\*$")
    numbers = parse_numbers(texts, spec.decimal, lambda column, rows, text: table.problems(rows, column, text))
    problems = numbers.problems
    for column, values in numbers.values.items():
        problems += table.problems(values < 0, column, tr("is negative. Correct it."))
        if texts[column].whole:
            problems += table.problems(
                values != values.round(), column, tr("is not a whole number of units. Correct it.")
            )
    if count:
        problems += table.complain("count", texts[count].text.is_null(), tr("needs the number of units. Enter it."))
    if problems:
        raise ReportgenError(*problems[:20])
    decimal = {"count": numbers.decimal[count]} if count in numbers.decimal and count else {}
    cells = {column: np.array(series.to_numpy(), dtype=float) for column, series in numbers.values.items()}
    return MonthTable(table, table.cells["month"].to_numpy(), cells, decimal)


def cells_of(frame: pl.DataFrame) -> tuple[Floats, Floats]:
    """Of a cleaned table: the numbers that head its columns of values, and those values."""
    names = [name for name in frame.columns if name[0].isdigit()]
    return np.array(names, dtype=float), np.array(frame.select(names).to_numpy(), dtype=float)


_WORD = r"(?:m|mis|mo|mon\.?|monate?n?|months?(?: in service)?|age|alter|after|nach|bm|betriebsmonate?)"
_AGE = re.compile(rf"(?i)(?:{_WORD}[ _]?)?(\d{{1,3}}(?:[.,]\d)?)(?:[ _-]?{_WORD})?(?: ?[\[(].*[\])])?")


def age_in(header: str) -> float | None:
    found = _AGE.fullmatch(header)
    return float(found[1].replace(",", ".")) if found else None
