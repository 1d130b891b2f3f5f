"""The report as HTML: for a browser, or as the source of the PDF."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial

from jinja2 import Environment
from markupsafe import Markup
from matplotlib.figure import Figure

from reportgen.figures.catalogue import figures_of
from reportgen.figures.drawing.style import Style, readable
from reportgen.figures.drawing.svg import draw_svg
from reportgen.figures.drawing.vectors import draw_vectors
from reportgen.publishing import plain
from reportgen.report.appendix import SaidOnce, appendix_of, settings_in_words
from reportgen.report.authors_text import actions_of, blocks_of
from reportgen.report.case import Enclosure
from reportgen.report.frame import frame_of, picture, sandbox_for
from reportgen.report.page_one.plan import PageOne, has_figure, plan_page_one
from reportgen.report.pdf.figures import DirectFigure, draws_directly
from reportgen.report.pdf.fonts import FIGURE_FAMILIES
from reportgen.report.results import Contents
from reportgen.report.templates import data_address
from reportgen.report.wording import Wording

_PAPER_MM = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
_MARGINS_MM = (38, 42)
"""Left plus right, and top plus bottom, as in style.css."""
_LONG_FROM = 8
"""Pages. A shorter report needs no contents list."""
_FILLED_MM = 225


class Page:
    def __init__(self, contents: Contents, logo: str | None, enclosures: Sequence[Enclosure] = ()) -> None:
        self.contents, self.logo, self.enclosures = contents, logo, enclosures
        width, height = _PAPER_MM[contents.job.report.paper]
        self._width_mm = width - _MARGINS_MM[0]
        self._page_one = plan_page_one(contents, height - _MARGINS_MM[1])
        self._colour = readable(contents.job.report.colour)
        self._built: dict[tuple[int, str, float], Figure] = {}
        self.figures: dict[str, DirectFigure] = {}
        self._addresses: dict[tuple[int, str, float], str] = {}
        self._has_contents_list: bool | None = None

    def _figure(self, index: int, name: str, height_mm: float) -> Figure:
        """It is built once, for print and for the browser."""
        if (index, name, height_mm) not in self._built:
            outcome, wording = self.contents.sections[index].outcome, self.contents.sections[index].wording
            style = Style(wording, self._colour, self._width_mm, height_mm)
            build = figures_of(self._kind(index))[name]
            self._built[index, name, height_mm] = build(outcome.result, outcome.options, style)
        return self._built[index, name, height_mm]

    def _drawing(self, index: int, name: str, height_mm: float, *, for_print: bool) -> Markup:
        draw = partial(self._figure, index, name, height_mm)
        if not for_print:
            return Markup(draw_svg(draw))
        if not draws_directly():
            return picture(data_address(draw_svg(draw, FIGURE_FAMILIES).encode(), "image/svg+xml"))
        address = self._addresses.setdefault((index, name, height_mm), f"figure:{len(self._addresses)}")
        if address not in self.figures:
            self.figures[address] = DirectFigure(draw_vectors(draw))
        return picture(address)

    def revised(self, pages: int) -> str | None:
        """The HTML for print once more, if the number of pages shows that the guess about a contents list was wrong."""
        if (pages >= _LONG_FROM) == self._has_contents_list or self.contents.too_little:
            return None
        self._has_contents_list = pages >= _LONG_FROM
        return self.html(for_print=True)

    def _kind(self, index: int) -> str:
        result = self.contents.sections[index].result
        return str(result["type"] if result["status"] == "ok" else "not_estimable")

    def html(self, *, for_print: bool) -> str:
        contents = self.contents
        printed = () if contents.too_little else contents.sections

        said = SaidOnce(contents.wording)

        @cache
        def sandbox(wording: Wording) -> Environment:
            own = sandbox_for(wording, contents.folders)
            own.globals |= {"drawing": partial(self._drawing, for_print=for_print), "once": said.once}
            return own

        sections = [
            {
                "index": index,
                "id": section.outcome.id,
                "kind": self._kind(index),
                "title": section.title,
                "result": section.result,
                "findings": plain(section.findings),
                "comment": plain(blocks_of(section.outcome.options.comment)),
                "settings": settings_in_words(section.result["options"], section.wording),
                "is_lead": index == self._page_one.lead,
                "has_figure": has_figure(section),
            }
            for index, section in enumerate(printed)
        ]
        shared = frame_of(contents.job, contents.wording, self.logo, contents.folders, for_print=for_print) | {
            "results": contents.results,
            "sections": sections,
            "page_one": plain(self._page_one) | _entries_of(self._page_one),
            "summary": plain(blocks_of(contents.job.summary)),
            "actions": actions_of(contents.job, contents.dataset.as_of or contents.job.as_of),
            "requirements": [plain(one.finding) for one in contents.requirements],
            "changes": plain(contents.change_finding),
            "data_findings": plain(contents.alert_findings + contents.data_findings),
            "appendix": appendix_of(contents, self.enclosures if for_print else ()),
        }
        # Sections can differ in their unit, so each is filled in with its own wording.
        bodies: list[Markup] = []
        for section, shown in zip(printed, sections, strict=True):
            said.begin(str(shown["kind"]), len(bodies) + 1)
            template = sandbox(section.wording).get_template(f"sections/{shown['kind']}.html")
            bodies.append(Markup(template.render(shared, section=shown, r=section.result)))
        if self._has_contents_list is None:
            self._has_contents_list = self._likely_pages(bodies) >= _LONG_FROM
        said.begin("page", 0)
        page = sandbox(contents.wording).get_template("page.html")
        html = page.render(shared, bodies=bodies, has_contents_list=self._has_contents_list)
        return _with_whole_percentages(html) if for_print else html

    def _likely_pages(self, bodies: Sequence[Markup]) -> float:
        """A guess, so that most reports are laid out only once."""
        figures = sum(
            height + 14 for index, name, height in self._built if (index, name) != (self._page_one.lead, "main")
        )
        text = re.sub(r"(?s)<svg.*?</svg>|<table.*?</table>|<[^>]*>", "", whole := "".join(bodies))
        height = figures + len(text) / 17 + 7.5 * whole.count("<tr") + 14 * len(bodies)
        appendix = 0.6 + 0.55 * ("exposure" in self.contents.results) + 0.3 * bool(self.enclosures)
        return 1 + math.ceil(height / _FILLED_MM + appendix)


def _entries_of(page_one: PageOne) -> dict[str, object]:
    """A page_one.html written for release 0.2.0 prints `entries`, and must lose no caution."""
    singly = [
        replace(entry, finding=finding, question=None if place else entry.question, cautions=())
        for entry in page_one.entries
        for place, finding in enumerate((entry.finding, *entry.cautions))
    ]
    return {"findings": plain(page_one.entries), "entries": plain(singly)}


def _with_whole_percentages(html: str) -> str:
    """No line may end within the "90-%" of "90-%-Vertrauensbereich"."""
    head, tag, body = html.partition("<body")
    return head + tag + re.sub(r"(?<=\d)-%(?=-[^<>]*<)", '<span class="whole">-%</span>', body)
