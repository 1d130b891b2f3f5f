"""How much of page one its text will take, in millimetres. The figure gets the rest."""

import math

from reportgen.report.authors_text import blocks_of
from reportgen.report.page_one.entries import Entry
from reportgen.report.page_one.heading import counted_apart, selection_of
from reportgen.report.results import Contents
from reportgen.report.wording import Finding

_LETTERS, _SMALL_LETTERS, _MARK_LETTERS = 112, 120, 14
"""In a line."""
_LINE_MM, _SMALL_LINE_MM, _HEADING_MM = 4.8, 4.2, 9.5


def _lines(text: str, letters: int) -> int:
    return math.ceil(len(text) / letters)


def height_of(entries: list[Entry]) -> float:
    height = _HEADING_MM * len({one.part for one in entries})
    for entry in entries:
        height += _height_of_finding(entry.finding, entry.question or "")
        height += sum(1 + _SMALL_LINE_MM * _lines(f"{one.message} {one.step}    ", _LETTERS) for one in entry.cautions)
    return height


def _height_of_finding(finding: Finding, question: str = "") -> float:
    mark = " " * _MARK_LETTERS * (finding.status not in ("result", "note"))
    return 3 + _LINE_MM * _lines(f"{mark}{question} {finding.message} {finding.step}         ", _LETTERS)


def height_of_the_rest(contents: Contents, *, has_actions: bool) -> float:
    """Heading, facts, the author's words, what has changed, and the figure's caption."""
    job = contents.job
    height = 42 + 8.5 * _lines(job.title or job.name, 50) + _LINE_MM * _lines(job.description or "", 110)
    height += 5.5 * _lines(job.part or "", 13 if "first_month" in contents.results["dataset"] else 28)
    height += _LINE_MM * (
        _lines(selection_of(job, contents.wording)[:220], 100) + _lines(counted_apart(contents), _SMALL_LETTERS)
    )
    height += _height_of_finding(contents.change_finding) + _HEADING_MM / 2 if contents.change_finding else 0
    if items := [item for block in blocks_of(job.summary) for item in block.items]:
        height += 12 + sum(0.8 + _LINE_MM * _lines(item, 104) for item in items)
    if has_actions:
        height += 16 + sum(1.6 + 4 * max(_lines(one.text, 62), _lines(one.owner or "", 20)) for one in job.actions)
    return height
