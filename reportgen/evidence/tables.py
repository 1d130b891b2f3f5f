"""Cleaned tables as CSV that keeps every value exactly, and that a spreadsheet opens as text."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr

_DATES = ("produced", "unit_in_service", "in_service", "failed", "reported", "removed")
_FORMULA = r"^([=+\-@'\t\r\n])"
_GROUP, _AGE = r"by:.+", r"\d+(\.\d+)?"
_SIGNED = "cost|mileage|at:.+"
_MOST_COLUMNS = 3000


@dataclass(frozen=True)
class Layout:
    name: str
    required: tuple[str, ...]
    filled: tuple[str, ...]
    """These have no empty cell."""
    optional: str

    @property
    def file(self) -> str:
        return f"{self.name}.csv"


LAYOUTS = {
    "life": (
        Layout(
            "lives",
            ("time_from", "time_to", "count"),
            ("time_from", "count", "system", "age", "repairs"),
            f"mode|produced|entry|system|age|repairs|cost|at:.+|{_GROUP}",
        ),
    ),
    "claims": (
        Layout(
            "claims",
            ("unit_number", "row", "is_unit", "produced", "unit_in_service", "in_service", "failed"),
            ("row", "is_unit", "produced", "count"),
            f"reported|mileage|cost|mode|finding|count|market|campaign|removed|of:.+|{_GROUP}",
        ),
        Layout("units", ("produced", "in_service", "count"), ("produced", "count"), f"market|removed|{_GROUP}"),
    ),
    "nevada": (Layout("returns", ("produced", "count"), ("produced", "count"), f"{_AGE}|{_GROUP}"),),
    "isochrones": (Layout("shares", ("produced",), ("produced", "count"), f"count|{_AGE}"),),
}


def _is_text(column: str) -> bool:
    return column in ("mode", "finding", "market", "campaign") or column.startswith(("by:", "of:"))


def write_table(frame: pl.DataFrame) -> bytes:
    def written(name: str) -> pl.Expr:
        column = pl.col(name) if name.isidentifier() else pl.nth(frame.get_column_index(name))
        if _is_text(name):
            return column.cast(pl.String).str.replace(_FORMULA, "'$1")
        return column.cast(pl.Date) if name in _DATES else column

    return frame.select(map(written, frame.columns)).write_csv(line_terminator="\n").encode()


def read_table(content: bytes, layout: Layout) -> pl.DataFrame:
    cure = tr("Keep it as it came: UTF-8, commas, decimal points, and dates as 2026-11-30.")
    try:
        headers = next(csv.reader(io.StringIO(content[: 2**17].decode("utf-8-sig", "ignore"))), [])
        _check_headers(headers, layout, cure)
        cells = pl.read_csv(io.BytesIO(content), infer_schema=False)
    except (pl.exceptions.PolarsError, csv.Error):
        raise ReportgenError(tr("{file} is not a table. {cure}", file=layout.file, cure=cure)) from None
    columns = []
    for text in cells:
        values, wrong = _parsed(text)
        wrong = (wrong.fill_null(value=True) & text.is_not_null()) | (text.is_null() & (text.name in layout.filled))
        for row in wrong.arg_true().head(1):
            cell = tr("the empty cell") if text[row] is None else quoted(text[row])
            raise ReportgenError(
                tr(
                    "{file}, row {row}, column {name}: {cell} is not possible. {cure}",
                    file=layout.file,
                    row=row + 2,
                    name=quoted(text.name),
                    cell=cell,
                    cure=cure,
                )
            )
        columns.append(values)
    return pl.DataFrame(columns)


def _check_headers(headers: Sequence[str], layout: Layout, cure: str) -> None:
    if missing := [name for name in layout.required if name not in headers]:
        raise ReportgenError(
            tr("{file} lacks the columns {missing}. {cure}", file=layout.file, missing=listed(missing), cure=cure)
        )
    if len(headers) > _MOST_COLUMNS or len(set(headers)) < len(headers):
        raise ReportgenError(
            tr(
                "{file} repeats a column, or has more than {most:,}. {cure}",
                file=layout.file,
                most=_MOST_COLUMNS,
                cure=cure,
            )
        )
    for name in headers:
        if name not in layout.required and not re.fullmatch(layout.optional, name):
            raise ReportgenError(
                tr(
                    "{file} has a column {name}, which is not one of its own. Remove it.",
                    file=layout.file,
                    name=quoted(name),
                )
            )


def _parsed(text: pl.Series) -> tuple[pl.Series, pl.Series]:
    """The values, and where they are wrong. Both are null where a cell is empty or cannot be read."""
    if _is_text(text.name):
        return text.str.strip_prefix("'"), text.is_null()
    if text.name in _DATES:
        days = text.str.to_date("%Y-%m-%d", strict=False)
        return days.cast(pl.Int32), ~days.dt.year().is_between(1900, 2200)
    if text.name == "is_unit":
        return text == "true", ~text.is_in(["true", "false"])
    if text.name in ("row", "unit_number"):
        numbers = text.cast(pl.UInt32, strict=False)
        return numbers, numbers.is_null()
    numbers = text.cast(pl.Float64, strict=False)
    return numbers, ~numbers.is_finite() | ((numbers < 0) & (not re.fullmatch(_SIGNED, text.name)))
