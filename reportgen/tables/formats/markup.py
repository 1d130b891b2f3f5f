"""Tables in a web page, in SAP's MHTML, and in Excel's XML of 2003. Nothing that they link to is opened."""

import email
import email.policy
import io
import re
from dataclasses import replace
from html.parser import HTMLParser
from xml.parsers.expat import ExpatError

import polars as pl

from reportgen.errors import ReportgenError
from reportgen.messages import Translatable, tr
from reportgen.tables.account import Source
from reportgen.tables.formats.decoding import decode
from reportgen.tables.formats.grid import MOST_COLUMNS, MOST_ROWS, Grid, as_cells, check_size, stored_number
from reportgen.tables.formats.sheet_marks import Attributes, local, walk_xml
from reportgen.tables.values.numbers import LOOKS_NUMERIC

_MIME = re.compile(r"(?i)\s*(?:mime-version|x-document-type|content-type: multipart|from: <saved)")
_MARKUP = re.compile(r"(?i)\s*<(?:!doctype|!--|html|head|meta|style|body|div|\?xml|table)")
_EXCEL_XML = b"<Workbook"
_CURE = Translatable("Open it in Excel and save it as .xlsx.")

Cell = tuple[str, float | None]
"""The text, and the number if the file stores one beside it."""
Rows = list[dict[int, Cell]]


def is_markup(content: bytes) -> bool:
    start = content[:400].replace(b"\x00", b"").decode("ascii", "ignore")
    return bool(_MIME.match(start) or _MARKUP.match(start))


def read_markup(content: bytes, source: Source, encoding: str | None) -> list[Grid]:
    """A page's tables count as one, since SAP starts another after so many rows."""
    if _EXCEL_XML in content[:2000]:
        sheets = [(replace(source, format="xml", sheet=name), rows) for name, rows in _xml_sheets(content, source.name)]
    else:
        is_mime = bool(_MIME.match(content[:400].decode("ascii", "ignore")))
        page = _Page()
        for body, declared in _mime_parts(content) if is_mime else [(content, None)]:
            page.feed(decode(body, source.name, str(_CURE), encoding or declared or _declared_in(body))[0])
        page.close()
        sheets = [(replace(source, format="mhtml" if is_mime else "html"), page.rows)]
    grids = [_grid(rows, own) for own, rows in sheets if any(rows)]
    if not grids:
        raise ReportgenError(tr("{name} is a web page or XML without a table. {cure}", name=source.name, cure=_CURE))
    return grids


def _mime_parts(content: bytes) -> list[tuple[bytes, str | None]]:
    parts = email.message_from_bytes(content.removeprefix(b"\xef\xbb\xbf").lstrip(), policy=email.policy.default).walk()
    pages = [(part.get_payload(decode=True), part) for part in parts if part.get_content_type() == "text/html"]
    return [(body, _known(part.get_content_charset())) for body, part in pages if isinstance(body, bytes)]


def _declared_in(page: bytes) -> str | None:
    found = re.search(rb"""(?i)charset=["']?([\w-]+)""", page[:2000])
    return _known(found and found[1].decode())


def _known(charset: str | None) -> str | None:
    """The usual encodings are told from the bytes, which is safer than what a page declares."""
    return (
        charset if charset and re.fullmatch(r"(?i)windows-125[013-8]|iso-8859-[2-9]|shift_jis|gbk", charset) else None
    )


def _grid(rows: Rows, source: Source) -> Grid:
    width = max(max(row, default=0) for row in rows) + 1
    check_size(source.name, len(rows), width)
    columns = [[row.get(place, ("", None)) for row in rows] for place in range(width)]
    texts = pl.DataFrame([pl.Series(str(at), [text for text, _ in own], pl.String) for at, own in enumerate(columns)])
    numbers = [pl.Series(stored_number(str(at)), [one for _, one in own], pl.Float64) for at, own in enumerate(columns)]
    return Grid(source, as_cells(texts).with_columns(one for one in numbers if one.null_count() < len(rows)))


def _number(text: str | None) -> float | None:
    return float(text) if text and re.fullmatch(r"-?\d+(?:\.\d+)?(?:[eE][+-]?\d\d?)?", text) else None


def _span(text: str | None, most: int) -> int:
    return min(int(text), most) if text and re.fullmatch(r"\d{1,9}", text) else 0


class _Page(HTMLParser):
    """End tags are optional in HTML, so a cell also ends where the next begins."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: Rows = []
        self._from_above: dict[int, tuple[int, str]] = {}
        """For each column, the last row and the text of a cell that reaches down into it."""
        self._cell: dict[str, str | None] | None = None
        self._texts: list[str] = []
        self._column = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("tr", "td", "th", "table"):
            self._finish_cell()
        if tag == "tr":
            reaching = {at: text for at, (last, text) in self._from_above.items() if last > len(self.rows)}
            self.rows.append({at: (text, None) for at, text in reaching.items()})
            self._column = 0
        elif tag in ("td", "th") and self.rows:
            self._cell = dict(attrs)
        elif tag == "br":
            self._texts.append(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("tr", "td", "th", "table"):
            self._finish_cell()

    def handle_data(self, data: str) -> None:
        if self._cell is not None and self.lasttag not in ("script", "style"):
            self._texts.append(data)

    def _finish_cell(self) -> None:
        cell, text = self._cell, " ".join("".join(self._texts).split())
        self._cell, self._texts = None, []
        if cell is None:
            return
        while self._column in self.rows[-1]:
            self._column += 1
        self.rows[-1][self._column] = (text, _number(cell.get("x:num") or cell.get("sdval")))
        # As in a workbook, text holds for each row of its cell. A number might be their sum.
        repeated = "" if re.match(LOOKS_NUMERIC, text) and not re.search(r"\..*\.", text) else text
        last_row = len(self.rows) - 1 + _span(cell.get("rowspan"), MOST_ROWS)
        for place in range(_span(cell.get("colspan"), MOST_COLUMNS) or 1):
            self._from_above[self._column] = (last_row, "" if place else repeated)
            self._column += 1


def _xml_sheets(content: bytes, name: str) -> list[tuple[str, Rows]]:
    sheets: list[tuple[str, Rows]] = []
    texts: list[str] = []
    column, across, is_number = 0, 0, False

    def opened(tag: str, attributes: Attributes) -> None:
        nonlocal column, across, is_number
        own = {local(key): value for key, value in attributes.items()}
        if local(tag) == "Worksheet":
            sheets.append((own.get("Name", ""), []))
        elif local(tag) == "Row":
            rows = sheets[-1][1]
            rows.extend({} for _ in range(max(_span(own.get("Index"), 2**20) - len(rows), 1)))
            column, across = 0, 0
        elif local(tag) == "Cell":
            column = _span(own.get("Index"), MOST_COLUMNS + 1) or column + across + 1
            across = _span(own.get("MergeAcross"), MOST_COLUMNS)
        elif local(tag) == "Data":
            is_number = own.get("Type") == "Number"
            texts.clear()

    def closed(tag: str) -> None:
        if local(tag) == "Data":
            text = "".join(texts)
            # A comment's text follows the cell's own.
            sheets[-1][1][-1].setdefault(column - 1, (text, _number(text) if is_number else None))

    try:
        walk_xml(io.BytesIO(content), opened, closed, texts.append)
    except (ExpatError, IndexError):
        raise ReportgenError(tr("{name} is damaged XML. {cure}", name=name, cure=_CURE)) from None
    return sheets
