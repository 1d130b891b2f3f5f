"""Sheets of an xlsx workbook, in which text stays text."""

import io
import re
from collections.abc import Callable, Iterable, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Any

_CREATED = datetime(2000, 1, 1)
"""A fixed date, so that the same job gives the same bytes."""
Row = Sequence[object]


def workbook_of(title: str, fill: Callable[[Any], None]) -> bytes:
    import xlsxwriter

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"title": title, "created": _CREATED})
        fill(book)
    return buffer.getvalue()


class Sheet:
    def __init__(self, book: Any, name: str, widths: Sequence[int], last_column: int = 60) -> None:
        """The last of the `widths` holds up to `last_column`."""
        name = re.sub(r"[\[\]:*?/\\\x00-\x1f]", "_", name)[:27].strip("'") or "_"
        taken = {sheet.name.casefold() for sheet in book.worksheets()} | {"history"}
        names = (name if number == 1 else f"{name} {number}" for number in range(1, 999))
        self._sheet = book.add_worksheet(next(name for name in names if name.casefold() not in taken))
        self._bold = book.add_format({"bold": True, "bottom": 1, "text_wrap": True, "valign": "top"})
        self._title = book.add_format({"bold": True, "font_size": 13})
        self._wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        self._day = book.add_format({"num_format": 14, "valign": "top"})
        self._money = book.add_format({"num_format": "#,##0.00", "valign": "top"})
        self._row = 0
        for column, width in enumerate(widths):
            self._sheet.set_column(column, last_column if column == len(widths) - 1 else column, width)

    def table(self, title: str, header: Row, rows: Iterable[Row]) -> None:
        self._write([title], self._title)
        if header:
            self._write(header, self._bold)
        for row in rows:
            self._write(row, self._wrapped)
        self._row += 1

    def remarks(self, title: str, lines: Iterable[str]) -> None:
        """They run on across the columns."""
        self._write([title], self._title)
        for line in lines:
            self._write([line], None)

    def make_sortable(self, columns: int) -> None:
        """For a sheet of one table."""
        self._sheet.freeze_panes(2, 2)
        self._sheet.autofilter(1, 0, self._row - 2, columns - 1)

    def _write(self, values: Row, look: Any) -> None:
        for column, value in enumerate(values):
            # The plain `write` would make a formula of "=…" and a link of "http…".
            if isinstance(value, str):
                self._sheet.write_string(self._row, column, value, look)
            elif isinstance(value, bool):
                self._sheet.write_boolean(self._row, column, value, look)
            elif isinstance(value, date):
                self._sheet.write_datetime(self._row, column, value, self._day)
            elif isinstance(value, Decimal):
                self._sheet.write_number(self._row, column, float(value), self._money)
            elif value is not None:
                self._sheet.write_number(self._row, column, value, look)
        self._row += 1
