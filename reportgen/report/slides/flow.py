"""Paragraphs and tables, one below the other, on as many slides as they need."""

import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.report.slides.content import Cell, Item, Paragraph, Row, Run, Table
from reportgen.report.slides.measuring import GAP, LINE, Ruler
from reportgen.report.slides.placed import CELL_MARGINS, Box, Placed, PlacedTable, PlacedText

_BETWEEN, _ABOVE_NOTE = 12.0, 4.0
_TABLE_SHRINKS, _SMALLEST_IN_TABLE = 2, 10
"""A table's text is this many points smaller than the text around it, down to that size."""
_MOST_SQUEEZE = 1.15
"""A table that wants this much more width than it has breaks only its longest cells, mostly in the head."""
_MOST_FOR_A_WORD = 0.25
"""Of a crowded table's width. A longer name is broken, so that the numbers beside it are not."""
_LINES_UNDER_HEADING = 3
_MARK = re.compile(r"(?<= )([*†]) ")
"""Of a footnote. It must not end a line."""


@dataclass(frozen=True)
class Flow:
    ruler: Ruler
    area: Box
    size: float

    def pages(self, items: Sequence[Item]) -> list[list[Placed]]:
        pages: list[list[Placed]] = [[]]
        waiting = deque(items)
        while waiting:
            item, page = waiting.popleft(), pages[-1]
            rest = self._add_table(item, page) if isinstance(item, Table) else self._add_paragraph(item, page)
            if rest:
                waiting.appendleft(rest)
                pages.append([] if rest is not item else self._without_last_heading(page))
        return pages

    def on_one_page(self, items: Sequence[Item]) -> list[Placed] | None:
        if self.area.height < _LINES_UNDER_HEADING * LINE * self.size:
            return None
        first, *others = self.pages(items)
        return None if others or any(part.box.bottom > self.area.bottom for part in first) else first

    def squeezes(self, table: Table) -> bool:
        """Whether its cells would break into many lines."""
        return sum(self._needs(table, self._table_size)[1]) > _MOST_SQUEEZE * self.area.width

    def suits(self, items: Sequence[Item]) -> bool:
        """Whether no cell of a table has to be broken."""
        tables = (item for item in items if isinstance(item, Table))
        return all(sum(self._needs(table, self._table_size)[1]) <= self.area.width for table in tables)

    @property
    def _table_size(self) -> float:
        return max(self.size - _TABLE_SHRINKS, _SMALLEST_IN_TABLE)

    def _text(self, top: float, paragraphs: Sequence[Paragraph], *, is_body: bool = True) -> PlacedText:
        height = self.ruler.height(paragraphs, self.size, self.area.width)
        return PlacedText(replace(self.area, top=top, height=height), tuple(paragraphs), self.size, is_body)

    def _top(self, page: list[Placed]) -> float:
        if not page:
            return self.area.top
        is_headed = isinstance(last := page[-1], PlacedText) and last.paragraphs[-1].is_heading
        return last.box.bottom + (GAP * self.size if is_headed else _BETWEEN)

    def _without_last_heading(self, page: list[Placed]) -> list[Placed]:
        """Takes a heading from the end of the page, and returns the next page, which begins with it."""
        last = page[-1]
        if not (isinstance(last, PlacedText) and last.paragraphs[-1].is_heading):
            return []
        page[-1:] = [self._text(last.box.top, last.paragraphs[:-1])] if last.paragraphs[1:] else []
        return [self._text(self.area.top, last.paragraphs[-1:])]

    def _add_paragraph(self, paragraph: Paragraph, page: list[Placed]) -> Paragraph | None:
        """Returns what is left for the next page."""
        last = page[-1] if page and isinstance(page[-1], PlacedText) and page[-1].is_body else None
        top, before = (last.box.top, last.paragraphs) if last else (self._top(page), ())

        def fits(one: Paragraph) -> bool:
            return self._text(top, [*before, one]).box.bottom <= self.area.bottom

        rest = None
        if not fits(paragraph):
            if not _is_fresh(page):
                return paragraph
            paragraph, rest = _split(paragraph, fits)
        page[len(page) - bool(last) :] = [self._text(top, [*before, paragraph])]
        return rest

    def _add_table(self, table: Table, page: list[Placed]) -> Table | None:
        """Returns what is left for the next page. Only a table that is higher than a page is cut."""
        size = self._table_size
        widths, top = self._widths(table, size), self._top(page)
        heights = [self._row_height(row, widths, size) for row in (*table.head, *table.rows)]
        note = [Paragraph.small(_MARK.sub("\\1\xa0", table.note))] if table.note else []
        room = self.area.bottom - top - (self._text(0, note).box.height + _ABOVE_NOTE if note else 0)
        if sum(heights) > room and not _is_fresh(page):
            return table
        head, count = len(table.head), len(table.rows)
        while count > 1 and sum(heights[: head + count]) > room:
            count -= 1
        # The pieces are about equally long, so that no row stands alone on the last slide.
        count = -(-len(table.rows) // -(-len(table.rows) // count))
        box = Box(self.area.left, top, sum(widths), sum(heights[: head + count]))
        page.append(
            PlacedTable(box, replace(table, rows=table.rows[:count]), size, widths, (*heights[: head + count],))
        )
        if note:
            page.append(self._text(box.bottom + _ABOVE_NOTE, note, is_body=False))
        return replace(table, rows=table.rows[count:]) if table.rows[count:] else None

    def _needs(self, table: Table, size: float) -> tuple[list[float], list[float]]:
        """For each column, the width of its longest word and of its longest line."""
        padding = 2 * CELL_MARGINS[0] + 1
        least, wanted = [padding + size] * table.columns, [padding + size] * table.columns
        for row in (*table.head, *table.rows):
            for column, cell in with_columns(row):
                for line in cell.lines if cell.span == 1 else ():
                    least[column] = max(least[column], self.ruler.widest_word(line, size) + padding)
                    wanted[column] = max(wanted[column], self.ruler.width(line, size) + padding)
        return least, wanted

    def _widths(self, table: Table, size: float) -> tuple[float, ...]:
        """As a browser does it: each column has its longest word, and the rest goes to those with more to say."""
        (least, wanted), room = self._needs(table, size), self.area.width
        if sum(wanted) <= room:
            return tuple(width * room / sum(wanted) for width in wanted)
        # The head is broken first, so that a number stays beside its bounds.
        whole_rows = list(map(max, least, self._needs(replace(table, head=()), size)[1]))
        is_enough = len(whole_rows) == len(least) and sum(whole_rows) < room
        least = whole_rows if is_enough else [min(width, _MOST_FOR_A_WORD * room) for width in least]
        if sum(least) >= room:
            return tuple(width * room / sum(least) for width in least)
        share = (room - sum(least)) / (sum(wanted) - sum(least))
        return tuple(low + share * (high - low) for low, high in zip(least, wanted, strict=True))

    def _row_height(self, row: Row, widths: Sequence[float], size: float) -> float:
        heights = (
            self.ruler.height(cell.lines, size, max(sum(widths[at : at + cell.span]) - 2 * CELL_MARGINS[0], size), 0)
            for at, cell in with_columns(row)
        )
        return max(LINE * size, *heights) + 2 * CELL_MARGINS[1]


def with_columns(row: Row) -> Iterator[tuple[int, Cell]]:
    """Each cell with the first column that it covers."""
    column = 0
    for cell in row:
        yield column, cell
        column += cell.span


def _is_fresh(page: list[Placed]) -> bool:
    """Whether the next page would have no more room."""
    return all(isinstance(part, PlacedText) and [one.is_heading for one in part.paragraphs] == [True] for part in page)


def _split(paragraph: Paragraph, fits: Callable[[Paragraph], bool]) -> tuple[Paragraph, Paragraph | None]:
    """The longest beginning that fits, ending at a space if there is one, and the rest."""
    text, low = paragraph.text, 1
    high = len(text)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if fits(_between(paragraph, 0, middle)) else (low, middle)
    end = text.rfind(" ", 0, low) + 1 or low
    return _between(paragraph, 0, end), replace(_between(paragraph, end, len(text)), bullet="") if text[end:] else None


def _between(paragraph: Paragraph, start: int, end: int) -> Paragraph:
    runs: list[Run] = []
    at = 0
    for run in paragraph.runs:
        if text := run.text[max(start - at, 0) : max(end - at, 0)]:
            runs.append(replace(run, text=text))
        at += len(run.text)
    return replace(paragraph, runs=tuple(runs))
