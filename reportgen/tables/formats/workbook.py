"""xlsx, xls and ods."""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from html import unescape
from typing import Literal

import fastexcel
import polars as pl

from reportgen.errors import ReportgenError, did_you_mean, quoted
from reportgen.options import THOUSANDS_OR_DECIMAL
from reportgen.tables.account import Source
from reportgen.tables.formats.grid import MOST_BYTES, ROW, Grid, as_cells, check_size, stored_number
from reportgen.tables.formats.percent_cells import ods_has_percentages, xlsx_percent_columns
from reportgen.tables.numbers import LOOKS_NUMERIC

_ERROR_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"[^>]* t="e"[^>]*>.*?<(?:\w+:)?v>([^<]*)', re.DOTALL)


@dataclass(frozen=True)
class _Unseen:
    """What the workbook library reads as empty cells in an xlsx sheet, by column."""

    errors: dict[int, dict[int, str]] = field(default_factory=dict)
    merged: dict[int, list[tuple[int, int]]] = field(default_factory=dict)


def read_workbook(content: bytes, source: Source, sheet: str | None) -> Iterator[Grid]:
    """The named sheet, or else every visible one."""
    try:
        parts = _sheet_parts(content, source.name)
        book = fastexcel.read_excel(content)
        names = book.sheet_names
        if sheet is not None:
            names = [name for name in names if name.strip().casefold() == sheet.strip().casefold()]
            if not names:
                raise ReportgenError(
                    f"{source.name} has no sheet {quoted(sheet)} (dataset.sheet). "
                    + did_you_mean(sheet, book.sheet_names)
                )
        for name in names:
            unseen = (
                _inspect(content, parts[name], f"{source.name}, sheet {quoted(name)},") if name in parts else _Unseen()
            )
            if found := _cells(book, name, unseen, hidden_too=sheet is not None):
                cells, columns = found
                check_size(source.name, cells.height, len(columns))
                if name in parts:
                    places = set(map(_column_index, xlsx_percent_columns(content, parts[name])))
                else:
                    places = set(columns) if source.format == "ods" and ods_has_percentages(content) else set()
                in_percent = frozenset(column for place, column in columns.items() if place in places)
                yield Grid(replace(source, sheet=name), cells, percent_columns=in_percent)
    except (fastexcel.FastExcelError, zipfile.BadZipFile, KeyError, EOFError):
        raise ReportgenError(
            f"{source.name} cannot be opened as a workbook. It is damaged or has a password. "
            "Open it in Excel and save it again without one."
        ) from None


def _cells(
    book: fastexcel.ExcelReader, name: str, unseen: _Unseen, *, hidden_too: bool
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
    for column, info in zip(columns, sheet.selected_columns, strict=True):
        if merged := unseen.merged.get(info.absolute_index):
            cells = cells.with_columns(_filled_down(cells[column], merged))
        if found := unseen.errors.get(info.absolute_index):
            shown = pl.col(ROW).replace_strict(found, default=pl.col(column), return_dtype=pl.String)
            cells = cells.with_columns(shown.alias(column))
    return cells, {info.absolute_index: column for column, info in zip(columns, sheet.selected_columns, strict=True)}


def _sheet_parts(content: bytes, name: str) -> dict[str, str]:
    """Where each sheet of an xlsx file lies in its archive."""
    if not content.startswith(b"PK"):
        return {}
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if (size := sum(part.file_size for part in archive.infolist())) > MOST_BYTES:
            raise ReportgenError(
                f"{name} unpacks to {size / 2**20:,.0f} MB; the limit is {MOST_BYTES // 2**20:,} MB. "
                "Save the sheet you need as CSV."
            )
        if "xl/workbook.xml" not in archive.namelist():
            return {}
        sheets = _attributes(archive.read("xl/workbook.xml"), "sheet")
        links = _attributes(archive.read("xl/_rels/workbook.xml.rels"), "Relationship")
    targets = {link["Id"]: "xl/" + link["Target"].removeprefix("/xl/") for link in links}
    return {sheet["name"]: targets[sheet["id"]] for sheet in sheets}


def _attributes(xml: bytes, tag: str) -> list[dict[str, str]]:
    elements = re.findall(rf'<(?:\w+:)?{tag}\s((?:[^>"]|"[^"]*")*)>', xml.decode(errors="replace"))
    return [{key: unescape(value) for key, value in re.findall(r'(\w+)="([^"]*)"', text)} for text in elements]


def _inspect(content: bytes, part: str, name: str) -> _Unseen:
    """Also refuses a sheet whose far corner is filled: the library would allocate every cell up to it."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        xml = archive.read(part)
    if far := re.findall(rb' r="([A-Z]{3})\d+"[^>/]*>', xml):
        rows = re.findall(rb' r="[A-Z]+(\d+)"[^>/]*>', xml)
        check_size(name, int(rows[-1]), _column_index(max(far)) + 1)
    unseen = _Unseen()
    for letters, row, text in _ERROR_CELL.findall(xml) if b't="e"' in xml else ():
        unseen.errors.setdefault(_column_index(letters), {})[int(row)] = text.decode(errors="replace")
    for letters, first, last in re.findall(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"', xml):
        unseen.merged.setdefault(_column_index(letters), []).append((int(first), int(last)))
    return unseen


def _filled_down(cells: pl.Series, merged: list[tuple[int, int]]) -> pl.Series:
    """Text in a merged cell holds for each of its rows. A number might be their sum, so it is not repeated."""
    texts = cells.to_list()
    for first, last in merged:
        if first <= len(texts) and texts[first - 1] and not re.match(LOOKS_NUMERIC, texts[first - 1]):
            texts[first:last] = [texts[first - 1]] * len(texts[first:last])
    return pl.Series(cells.name, texts, pl.String)


def _column_index(letters: bytes) -> int:
    index = 0
    for letter in letters:
        index = index * 26 + letter - ord("A") + 1
    return index - 1
