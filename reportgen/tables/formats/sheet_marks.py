"""What the workbook library does not tell of a sheet, and would read as empty cells or plain numbers."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import IO
from xml.parsers import expat

from reportgen.errors import ReportgenError
from reportgen.messages import tr
from reportgen.tables.formats.grid import check_size
from reportgen.tables.headers import CURRENCIES

_LARGE_EXTENT = 10_000_000
"""The workbook library reserves 32 bytes for each cell up to the last row and column, filled or not."""
_LEAST_FILLED = 0.05
"""A large sheet with fewer of its cells filled is a small table and a stray cell."""

Attributes = Mapping[str, str]


@dataclass
class SheetMarks:
    """Rows count from 1 and columns from 0."""

    is_hidden: bool = False
    texts: dict[int, dict[int, str]] = field(default_factory=dict)
    """By column and row: errors such as #N/A, and formulas that have no saved value."""
    merged: dict[int, list[tuple[int, int]]] = field(default_factory=dict)
    """By column: the first and last row of each merged cell."""
    percent_columns: set[int] = field(default_factory=set)
    currencies: dict[int, dict[int, str]] = field(default_factory=dict)
    """By column and row: the currency that a number's format shows."""
    filled: int = 0
    last_row: int = 0
    last_column: int = 0

    def mark(self, row: int, column: int, text: str) -> None:
        self.texts.setdefault(column, {})[row] = text

    def merge(self, column: int, first_row: int, last_row: int) -> None:
        self.merged.setdefault(column, []).append((first_row, last_row))

    def check_extent(self, name: str) -> None:
        extent = self.last_row * (self.last_column + 1)
        if extent > _LARGE_EXTENT and self.filled < _LEAST_FILLED * extent:
            raise ReportgenError(
                tr(
                    "{name} reaches to row {last_row:,} and column {column}, but only {filled:,} of those "
                    "{extent:,} cells are filled; the limit for such a sheet is {most:,}. Find the stray "
                    "cell with Ctrl+End and delete it, or copy the table to a new file.",
                    name=name,
                    last_row=self.last_row,
                    column=column_letters(self.last_column),
                    filled=self.filled,
                    extent=extent,
                    most=_LARGE_EXTENT,
                )
            )
        check_size(name, self.last_row, self.last_column + 1)


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def shows_percent(number_format: str) -> bool:
    """A percent sign in quotes is only a label."""
    return "%" in re.sub(r'".*?"|\\.', "", number_format)


def currency_shown(number_format: str) -> str | None:
    """In [$€-407], the first $ only opens the currency. In [$-407] there is none."""
    found = re.search(CURRENCIES, re.sub(r"\[\$([^\]-]*)[^\]]*\]", r"\1", number_format))
    return found[0] if found else None


def walk_xml(
    file: IO[bytes],
    opened: Callable[[str, Attributes], None],
    closed: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Element by element, since a sheet may be too large to hold as a tree. Names keep their prefixes."""

    def refuse(*_: object) -> None:
        raise expat.ExpatError("no workbook declares entities")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = opened, closed, text
    parser.EntityDeclHandler = refuse
    parser.ParseFile(file)


def local(name: str) -> str:
    return name.rpartition(":")[2]
