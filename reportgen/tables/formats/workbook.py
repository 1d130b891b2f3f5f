"""xlsx, xls and ods."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Literal
from xml.parsers.expat import ExpatError

import fastexcel
import polars as pl

from reportgen.errors import ReportgenError, did_you_mean, quoted
from reportgen.messages import tr
from reportgen.options import THOUSANDS_OR_DECIMAL
from reportgen.tables.account import Source
from reportgen.tables.formats.grid import MOST_BYTES, ROW, Grid, as_cells, check_size, stored_number
from reportgen.tables.formats.ods_marks import CONTENT, ods_marks
from reportgen.tables.formats.sheet_marks import SheetMarks
from reportgen.tables.formats.xlsx_marks import WORKBOOK, XlsxBook
from reportgen.tables.values.numbers import LOOKS_NUMERIC, UNSAVED

_DAMAGED = (fastexcel.FastExcelError, zipfile.BadZipFile, ExpatError, LookupError, ValueError, EOFError)


def read_workbook(content: bytes, source: Source, sheet: str | None) -> Iterator[Grid]:
    """The named sheet, or else every visible one."""
    try:
        marks_of = _marks_in(content, source, hidden_too=sheet is not None)
        book = fastexcel.read_excel(content)
        for name in sheets_named(sheet, book.sheet_names, source.name):
            marks, own = marks_of(name), replace(source, sheet=name)
            if marks.is_hidden and sheet is None:
                continue
            marks.check_extent(f"{own.named},")
            if found := _cells(book, name, marks, hidden_too=sheet is not None):
                cells, columns = found
                check_size(source.name, cells.height, len(columns))
                in_percent = frozenset(column for place, column in columns.items() if place in marks.percent_columns)
                has_unsaved = any(UNSAVED in texts.values() for texts in marks.texts.values())
                yield Grid(own, cells, percent_columns=in_percent, has_unsaved_formulas=has_unsaved)
    except _DAMAGED:
        raise _damaged(source) from None


def sheets_named(sheet: str | None, names: list[str], file: str) -> list[str]:
    found = [name for name in names if sheet is None or name.strip().casefold() == sheet.strip().casefold()]
    if sheet is not None and not found:
        raise ReportgenError(
            tr(
                "{file} has no sheet {sheet} (dataset.sheet). {hint}",
                file=file,
                sheet=quoted(sheet),
                hint=did_you_mean(sheet, names),
            )
        )
    return found


def _damaged(source: Source) -> ReportgenError:
    return ReportgenError(
        tr(
            "{name} cannot be opened as a workbook. It is damaged or has a password. Open it in Excel and save it "
            "again without one.",
            name=source.name,
        )
    )


def _marks_in(content: bytes, source: Source, *, hidden_too: bool) -> Callable[[str], SheetMarks]:
    """The library loads all sheets of an xls or ods file on opening it, so their extents are checked before."""
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        if (size := sum(part.file_size for part in archive.infolist())) > MOST_BYTES:
            raise ReportgenError(
                tr(
                    "{name} unpacks to {size:,.0f} MB; the limit is {most:,} MB. Save the sheet you need as CSV.",
                    name=source.name,
                    size=size / 2**20,
                    most=MOST_BYTES // 2**20,
                )
            )
        if WORKBOOK in archive.namelist():
            book = XlsxBook(archive)
            return lambda name: book.marks(name, hidden_too=hidden_too)
        sheets = ods_marks(archive) if CONTENT in archive.namelist() else {}
    else:
        from reportgen.tables.formats.xls_marks import xls_marks

        try:
            sheets = xls_marks(content)
        except Exception:  # xlrd raises whatever the damage leads to.
            raise _damaged(source) from None
    for name, marks in sheets.items():
        marks.check_extent(f"{replace(source, sheet=name).named},")
    return lambda name: sheets.get(name, SheetMarks())


def _cells(
    book: fastexcel.ExcelReader, name: str, marks: SheetMarks, *, hidden_too: bool
) -> tuple[pl.DataFrame, dict[int, str]] | None:
    """Also the name of the column at each place in the sheet."""

    def load(kind: Literal["string", "float", "boolean"]) -> fastexcel.ExcelSheet:
        return book.load_sheet(name, header_row=None, skip_rows=0, dtypes=kind)

    sheet = load("string")
    if not sheet.width or not (hidden_too or sheet.visible == "visible"):
        return None
    cells = as_cells(sheet.to_polars())
    columns = cells.columns[1:]

    def anywhere(pattern: str) -> bool:
        return bool(cells.select(pl.any_horizontal(pl.col(columns).str.contains(pattern).any())).item())

    if anywhere(r"^-?\d+\.\d+$"):
        # As text a number is cut to nine decimals, so it is loaded again. That also parses text that looks
        # like a number; only true numbers load as booleans, which tells 1.234 from the text "1.234".
        numbers = load("float").to_polars()
        truly = load("boolean").to_polars() if anywhere(THOUSANDS_OR_DECIMAL) else numbers
        cells = cells.with_columns(
            pl.when(truly.to_series(index).is_not_null() & pl.col(column).str.contains(r"^-?[\d.]+$"))
            .then(numbers.to_series(index))
            .alias(stored_number(column))
            for index, column in enumerate(columns)
        )
    # The library ends the sheet before last rows that hold nothing but marks.
    last_marked = max((max(rows) for rows in marks.texts.values()), default=0)
    if last_marked > cells.height:
        more = pl.int_range(cells.height + 1, last_marked + 1, dtype=pl.UInt32, eager=True).to_frame(ROW)
        cells = pl.concat([cells, more], how="diagonal")
    places = {info.absolute_index: column for column, info in zip(columns, sheet.selected_columns, strict=True)}
    for place, column in places.items():
        if merged := marks.merged.get(place):
            cells = cells.with_columns(_filled_down(cells[column], merged))
        if len(set((signs := marks.currencies.get(place, {})).values())) > 1:
            sign = pl.col(ROW).replace_strict(signs, default="", return_dtype=pl.String)
            cells = cells.with_columns(pl.col(column) + sign)
        if found := marks.texts.get(place):
            shown = pl.col(ROW).replace_strict(found, default=pl.col(column), return_dtype=pl.String)
            cells = cells.with_columns(shown.alias(column))
            if stored_number(column) in cells.columns:
                cells = cells.with_columns(pl.when(~pl.col(ROW).is_in(list(found))).then(stored_number(column)))
    return cells, places


def _filled_down(cells: pl.Series, merged: list[tuple[int, int]]) -> pl.Series:
    """Text in a merged cell holds for each of its rows. A number might be their sum, so it is not repeated."""
    texts = cells.to_list()
    for first, last in merged:
        if first <= len(texts) and texts[first - 1] and not re.match(LOOKS_NUMERIC, texts[first - 1]):
            texts[first:last] = [texts[first - 1]] * len(texts[first:last])
    return pl.Series(cells.name, texts, pl.String)
