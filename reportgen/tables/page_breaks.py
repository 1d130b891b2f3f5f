"""The page breaks of a printed list, as SAP saves it: the title and the headers again, with another page number."""

import re
from itertools import takewhile

import polars as pl

from reportgen.tables.formats.grid import ROW
from reportgen.tables.table import Table

_PAGE_NUMBER = re.compile(r"(?i)\b(?:seite|page|blatt)\W*\d+(?:\s*(?:/|von|of)\s*\d+)?")
_BARE_PAGE_NUMBER = re.compile(r"\s{2,}\d{1,5}\W*$")
"""At the right margin."""
_MOST_TITLE_ROWS = 12
_MOST_FOOTER_CELLS = 3
"""A row of data that mentions a page has more."""


def without_page_breaks(table: Table, repeated: list[int], *, is_ruled: bool) -> Table:
    """`repeated` are the rows that repeat the headers. Those below another title begin another table, and stay."""
    lines = ("  ".join(filter(None, cells.values())) for cells in table.above)
    titles = {_without_page_number(line) for line in lines if re.search(r"[^\W_]", line)}
    last_rows = table.cells[ROW].tail(2).to_list()
    near = {row - back for row in repeated for back in range(1, _MOST_TITLE_ROWS + 1)} | set(last_rows)
    rows = table.cells.filter(pl.col(ROW).is_in(list(near))).select(ROW, *table.headers).rows()
    texts = {row: [text for text in cells if text] for row, *cells in rows}

    def is_title_or_footer(row: int) -> bool:
        line = "  ".join(texts[row])
        is_footer = len(texts[row]) <= min(_MOST_FOOTER_CELLS, len(table.headers) - 1) and _PAGE_NUMBER.search(line)
        return bool(is_footer) or _without_page_number(line) in titles

    breaks: set[int] = set()
    for header in repeated:
        above = (row for row in range(header - 1, header - _MOST_TITLE_ROWS - 1, -1) if row in texts)
        between = list(takewhile(is_title_or_footer, above))
        if between or (is_ruled and not titles):
            breaks |= {header, *between}
    breaks |= set(filter(is_title_or_footer, last_rows)) if breaks else set()
    return table.without(pl.col(ROW).is_in(list(breaks)), "page_break")


def _without_page_number(line: str) -> str:
    return " ".join(_BARE_PAGE_NUMBER.sub("", _PAGE_NUMBER.sub("", line)).split())
