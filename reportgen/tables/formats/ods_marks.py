"""The marks of the sheets of an ods file, from its XML."""

from zipfile import ZipFile

from reportgen.tables.formats.sheet_marks import Attributes, SheetMarks, local, walk_xml
from reportgen.tables.values.numbers import UNSAVED

CONTENT = "content.xml"
_MOST_REPEATS_MARKED = 1000
"""One cell can stand for a million equal ones. To refuse them, a few marks are enough."""


def ods_marks(archive: ZipFile) -> dict[str, SheetMarks]:
    book = _Book()
    with archive.open(CONTENT) as file:
        walk_xml(file, book.opened)
    return book.sheets


class _Book:
    def __init__(self) -> None:
        self.sheets: dict[str, SheetMarks] = {}
        self._marks = SheetMarks()
        self._rows, self._next_column = range(1, 1), 0

    def opened(self, tag: str, attributes: Attributes) -> None:
        tag = local(tag)
        if tag == "table":
            self._marks = self.sheets.setdefault(attributes.get("table:name", ""), SheetMarks())
            self._rows = range(1, 1)
        elif tag == "table-row":
            first = self._rows.stop
            self._rows = range(first, first + int(attributes.get("table:number-rows-repeated", 1)))
            self._next_column = 0
        elif tag in ("table-cell", "covered-table-cell"):
            first = self._next_column
            self._next_column += int(attributes.get("table:number-columns-repeated", 1))
            self._cell(attributes, range(first, self._next_column))

    def _cell(self, attributes: Attributes, columns: range) -> None:
        marks, rows, kind = self._marks, self._rows, attributes.get("office:value-type")
        is_formula = "table:formula" in attributes
        if not (kind or is_formula):
            return
        marks.filled += len(rows) * len(columns)
        marks.last_row, marks.last_column = rows[-1], max(marks.last_column, columns[-1])
        if (spanned := int(attributes.get("table:number-rows-spanned", 1))) > 1:
            marks.merge(columns[0], rows[0], rows[0] + spanned - 1)
        for column in columns[:_MOST_REPEATS_MARKED]:
            if kind == "percentage":
                marks.percent_columns.add(column)
            is_error = attributes.get("calcext:value-type") == "error"
            # LibreOffice gives a formula whose result is the empty text a style, but no type.
            is_unsaved = is_formula and not kind and "table:style-name" not in attributes
            for row in rows[:_MOST_REPEATS_MARKED] if is_error or is_unsaved else ():
                marks.mark(row, column, "#N/A" if is_error else UNSAVED)
