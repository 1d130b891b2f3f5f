"""Tables and figures, read from the report's HTML. So a deck shows what the PDF shows, for any analysis."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import lxml.html

from reportgen.figures.drawing.style import shortened
from reportgen.report.slides.content import Cell, Paragraph, Row, Run, Table, Tone, writable

Element = Any
_TONES: dict[str, Tone] = {
    **{"bounds": "muted", "name": "muted", "unit": "muted", "idle": "muted", "chosen": "accent"},
    **{"alarmed": "critical", "worse": "caution", "better": "good"},
}
_BOLD = {"sum", "chosen", "alarmed", "worse"}
_LONGEST_RUN = 400
"""A row cannot be cut between slides, so a user's text in it has a limit: that of an action."""
_FOOTNOTE = re.compile(r"(?:^|(?<= ))([*†]) .*?\.(?= |$)")
"""A mark and its sentence."""


def parsed(html: str) -> Element:
    return lxml.html.document_fromstring(writable(html))


def with_class(root: Element, name: str, tag: str | None = None) -> list[Element]:
    return [one for one in root.find_class(name) if tag in (None, one.tag)]


def text_of(element: Element) -> str:
    return re.sub(" +", " ", element.text_content()).strip()


def facts_in(root: Element) -> Table | None:
    """The key figures under the title. Each cell has a label, a value, and perhaps its bounds."""
    cells = [cell for table in with_class(root, "facts", "table")[:1] for cell in table.iter("td")]

    def lines(cell: Element) -> Iterator[Paragraph]:
        for run in _runs(cell, Run(""), is_stacked=False):
            if run and (text := run.text.strip()):
                is_value = text in (one.strip() for one in cell.xpath("text()"))
                yield Paragraph((Run(text, is_bold=True),)) if is_value else Paragraph.small(text)

    return Table((), (tuple(Cell(tuple(lines(cell)), is_left=True) for cell in cells),)) if cells else None


def tables_in(root: Element, kind: str = "results") -> list[Table]:
    """Each with the small print that follows it, and with the footnote to any * or † in it."""
    paragraphs = [text_of(one) for one in root.iter("p") if {"small", "method"} & set(one.classes)]
    footnotes = {found[1]: found[0] for text in paragraphs for found in _FOOTNOTE.finditer(text)}
    tables = []
    for table in with_class(root, kind, "table"):
        is_stacked = bool({"stacked", "ranking"} & set(table.classes))
        head = tuple(_row(one, is_head=True, is_stacked=True) for one in table.xpath("thead/tr[*]"))
        rows = table.xpath("tbody/tr[*] | tfoot/tr[*] | tr[*]")
        following = table.getnext()
        note = text_of(following) if following is not None and "small" in following.get("class", "").split() else ""
        lacking = [text for mark, text in footnotes.items() if mark in text_of(table) and text not in note]
        note = " ".join([note, *lacking]).strip()
        if rows:
            tables.append(Table(head, tuple(_row(one, is_head=False, is_stacked=is_stacked) for one in rows), note))
    return tables


def _row(row: Element, *, is_head: bool, is_stacked: bool) -> Row:
    cells: list[Cell] = []
    for cell in row.xpath("th | td"):
        if "picture" in cell.classes:
            continue
        lines: list[list[Run]] = [[]]
        for run in _runs(cell, _styled(Run("", is_bold=is_head), row), is_stacked=is_stacked):
            if run is None:
                lines.append([])
            else:
                lines[-1].append(run)
        paragraphs = tuple(Paragraph(_stripped(line)) for line in lines if any(run.text.strip() for run in line))
        span = max(int(stated), 1) if (stated := cell.get("colspan", "")).isdecimal() else 1
        cells.append(
            Cell(paragraphs, not cells or "text" in cell.classes, span, "chosen" in (*row.classes, *cell.classes))
        )
    return tuple(cells)


def _styled(style: Run, element: Element) -> Run:
    classes = list(element.classes)
    tone = next((_TONES[name] for name in classes if name in _TONES), style.tone)
    return Run("", tone != "muted" and (style.is_bold or element.tag == "b" or bool(_BOLD & set(classes))), tone)


def _runs(element: Element, style: Run, *, is_stacked: bool) -> Iterator[Run | None]:
    """None stands for a new line."""
    style = _styled(style, element)
    if element.tag in ("br", "p", "div", "li") or (is_stacked and {"bounds", "name"} & set(element.classes)):
        yield None
    for part in element.xpath("* | text()"):
        if isinstance(part, str):
            yield replace(style, text=shortened(re.sub(" +", " ", part), _LONGEST_RUN))
        else:
            yield from _runs(part, style, is_stacked=is_stacked)


def _stripped(runs: list[Run]) -> tuple[Run, ...]:
    runs[0] = replace(runs[0], text=runs[0].text.lstrip(" "))
    runs[-1] = replace(runs[-1], text=runs[-1].text.rstrip(" "))
    return tuple(run for run in runs if run.text)
