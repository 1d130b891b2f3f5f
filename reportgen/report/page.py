"""The report as HTML: for a browser, or as the source of the PDF."""

from collections.abc import Sequence
from functools import cache, partial

from jinja2 import Environment
from markupsafe import Markup
from matplotlib.figure import Figure

from reportgen.figures.catalogue import figures_of
from reportgen.figures.drawing.style import Style, readable
from reportgen.figures.drawing.svg import draw_svg
from reportgen.figures.drawing.vectors import draw_vectors
from reportgen.publishing import plain
from reportgen.report.appendix import appendix_of
from reportgen.report.case import Enclosure
from reportgen.report.frame import frame_of, picture, sandbox_for
from reportgen.report.page_one import has_figure, plan_page_one
from reportgen.report.pdf.figures import DirectFigure, draws_directly
from reportgen.report.pdf.fonts import FIGURE_FAMILIES
from reportgen.report.results import Contents
from reportgen.report.templates import data_address
from reportgen.report.wording import Wording

_PAPER_MM = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
_MARGINS_MM = (38, 42)
"""Left plus right, and top plus bottom, as in style.css."""


class Page:
    def __init__(self, contents: Contents, logo: str | None, enclosures: Sequence[Enclosure] = ()) -> None:
        self.contents, self.logo, self.enclosures = contents, logo, enclosures
        width, height = _PAPER_MM[contents.job.report.paper]
        self._width_mm = width - _MARGINS_MM[0]
        self._page_one = plan_page_one(contents, height - _MARGINS_MM[1])
        self._colour = readable(contents.job.report.colour)
        self._built: dict[tuple[int, str, float], Figure] = {}
        self.figures: dict[str, DirectFigure] = {}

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
        address = f"figure:{len(self.figures)}"
        self.figures[address] = DirectFigure(draw_vectors(draw))
        return picture(address)

    def _kind(self, index: int) -> str:
        result = self.contents.sections[index].result
        return str(result["type"] if result["status"] == "ok" else "not_estimable")

    def html(self, *, for_print: bool) -> str:
        contents = self.contents
        printed = () if contents.too_little else contents.sections

        @cache
        def sandbox(wording: Wording) -> Environment:
            own = sandbox_for(wording, contents.folders)
            own.globals["drawing"] = partial(self._drawing, for_print=for_print)
            return own

        sections = [
            {
                "index": index,
                "id": section.outcome.id,
                "kind": self._kind(index),
                "title": section.title,
                "result": section.result,
                "findings": plain(section.findings),
                "is_lead": index == self._page_one.lead,
                "has_figure": has_figure(section),
            }
            for index, section in enumerate(printed)
        ]
        shared = frame_of(contents.job, contents.wording, self.logo, contents.folders, for_print=for_print) | {
            "results": contents.results,
            "sections": sections,
            "page_one": plain(self._page_one),
            "changes": plain(contents.change_finding),
            "data_findings": plain(contents.alert_findings + contents.data_findings),
            "appendix": appendix_of(contents, self.enclosures if for_print else ()),
        }
        # Sections can differ in their unit, so each is filled in with its own wording.
        bodies = [
            sandbox(section.wording)
            .get_template(f"sections/{shown['kind']}.html")
            .render(shared, section=shown, r=section.result)
            for section, shown in zip(printed, sections, strict=True)
        ]
        return sandbox(contents.wording).get_template("page.html").render(shared, bodies=list(map(Markup, bodies)))
