"""The marks of an xlsx sheet, from its XML."""

import posixpath
from functools import cache
from zipfile import ZipFile

from reportgen.tables.formats.sheet_marks import Attributes, SheetMarks, currency_shown, local, shows_percent, walk_xml
from reportgen.tables.values.numbers import UNSAVED

WORKBOOK = "xl/workbook.xml"
_STYLES = "xl/styles.xml"
_BUILT_IN_PERCENT = {"9": "0%", "10": "0.00%"}
_DIGITS = "0123456789"


class XlsxBook:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        book, links = self._elements(WORKBOOK), self._elements("xl/_rels/workbook.xml.rels")
        targets = {own["Id"]: posixpath.join("/xl", own["Target"])[1:] for tag, own in links if tag == "Relationship"}
        sheets = [{local(key): value for key, value in own.items()} for tag, own in book if tag == "sheet"]
        self._parts = {sheet["name"]: targets[sheet["id"]] for sheet in sheets}
        self._hidden = {sheet["name"] for sheet in sheets if sheet.get("state", "visible") != "visible"}
        self._never_calculated = any(
            tag == "calcPr" and own.get("fullCalcOnLoad") in ("1", "true") for tag, own in book
        )
        formats = self._number_formats() if _STYLES in archive.namelist() else {}
        self._percent_styles = {style for style, code in formats.items() if shows_percent(code)}
        self._currencies = {style: found for style, code in formats.items() if (found := currency_shown(code))}

    def marks(self, name: str, *, hidden_too: bool) -> SheetMarks:
        if name in self._hidden and not hidden_too:
            return SheetMarks(is_hidden=True)
        sheet = _Sheet(self._percent_styles, self._currencies)
        with self._archive.open(self._parts[name]) as file:
            walk_xml(file, sheet.opened, text=sheet.text)
        sheet.finish_cell()
        # Some programs write 0 for every formula, and ask Excel to work them out on opening.
        if self._never_calculated and not sheet.has_results:
            for row, column in sheet.zero_results:
                sheet.marks.mark(row, column, UNSAVED)
        return sheet.marks

    def _elements(self, part: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        with self._archive.open(part) as file:
            walk_xml(file, lambda tag, attributes: found.append((local(tag), attributes)))
        return found

    def _number_formats(self) -> dict[str, str]:
        """Of each style. A cell names its style by the place in cellXfs, the last list of xf elements."""
        codes, styles = dict(_BUILT_IN_PERCENT), list[str]()
        for tag, own in self._elements(_STYLES):
            if tag == "numFmt":
                codes.setdefault(own.get("numFmtId", ""), own.get("formatCode", ""))
            elif tag == "cellXfs":
                styles.clear()
            elif tag == "xf":
                styles.append(own.get("numFmtId", ""))
        return {str(place): codes.get(number, "") for place, number in enumerate(styles)}


class _Sheet:
    """Follows the elements of one sheet. A cell is finished when the next one opens."""

    def __init__(self, percent_styles: set[str], currencies: dict[str, str]) -> None:
        self.marks = SheetMarks()
        self.zero_results: list[tuple[int, int]] = []
        self.has_results = False
        self._percent_styles, self._currencies = percent_styles, currencies
        self._row, self._column = 0, -1
        self._cell: Attributes = {}
        self._value, self._inside, self._is_formula = "", "", False

    def opened(self, tag: str, attributes: Attributes) -> None:
        self._inside = tag = tag if len(tag) == 1 else local(tag)
        if tag == "c":
            self.finish_cell()
            self._cell = attributes
            # A cell may leave out its address, and then follows the one before.
            self._row, self._column = _place(attributes["r"]) if "r" in attributes else (self._row, self._column + 1)
        elif tag == "f":
            self._is_formula = bool(self._cell) or self._column >= 0
        elif tag == "row":
            self.finish_cell()
            self._row, self._column = int(attributes.get("r", self._row + 1)), -1
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.marks.merge(_place(first)[1], _place(first)[0], _place(last or first)[0])
        elif tag == "extLst":
            # Extensions have formulas that belong to no cell.
            self.finish_cell()
            self._column = -1

    def text(self, text: str) -> None:
        if self._inside in ("v", "t"):
            self._value += text

    def finish_cell(self) -> None:
        value, marks, kind = self._value.strip(), self.marks, self._cell.get("t", "n")
        if self._value or self._is_formula:
            marks.filled += 1
            marks.last_row, marks.last_column = max(marks.last_row, self._row), max(marks.last_column, self._column)
        if kind == "e":
            marks.mark(self._row, self._column, value)
        elif self._is_formula and not value and kind != "str":
            marks.mark(self._row, self._column, UNSAVED)
        elif self._is_formula and value == "0":
            self.zero_results.append((self._row, self._column))
        elif self._is_formula:
            self.has_results = True
        if value and kind == "n" and self._cell.get("s") in self._percent_styles:
            marks.percent_columns.add(self._column)
        if value and kind == "n" and (currency := self._currencies.get(self._cell.get("s", ""))):
            marks.currencies.setdefault(self._column, {})[self._row] = currency
        self._cell, self._value, self._is_formula = {}, "", False


def _place(address: str) -> tuple[int, int]:
    letters = address.rstrip(_DIGITS)
    return int(address[len(letters) :]), _column_index(letters)


@cache
def _column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1
