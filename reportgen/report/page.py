"""The report as HTML: for a browser, or as the source of the PDF."""

from collections.abc import Callable
from functools import cache
from importlib import import_module

from jinja2 import Environment
from markupsafe import Markup

from reportgen.figures.style import Style, readable, tint
from reportgen.figures.svg import draw_svg
from reportgen.report.appendix import appendix_of, as_written
from reportgen.report.page_one import has_figure, plan_page_one, selection_of
from reportgen.report.results import Contents, plain
from reportgen.report.templates import data_address
from reportgen.report.wording import Wording
from reportgen.resources import font_files

_PAPER_MM = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
_MARGINS_MM = (38, 42)
"""Left plus right, and top plus bottom, as in style.css."""


class Page:
    """Draws each figure once, however many formats show it."""

    def __init__(self, contents: Contents, logo: str | None) -> None:
        self.contents, self.logo = contents, logo
        width, height = _PAPER_MM[contents.job.report.paper]
        self._width_mm = width - _MARGINS_MM[0]
        self._page_one = plan_page_one(contents, height - _MARGINS_MM[1])
        self._colour = readable(contents.job.report.colour)
        self._drawn: dict[tuple[int, str, float], str] = {}

    def for_browser(self) -> str:
        """One file that needs no other."""
        fonts = {
            name: data_address(path.read_bytes(), "font/ttf")
            for name, path in font_files().items()
            if name != "symbols"
        }
        return self._render(fonts, Markup)

    def for_print(self) -> str:
        """`font:` addresses name the report's fonts."""
        picture = Markup('<img src="{}" alt="">')
        return self._render(
            {name: f"font:{name}" for name in font_files()},
            lambda svg: picture.format(data_address(svg.encode(), "image/svg+xml")),
        )

    def _svg(self, index: int, name: str, height_mm: float) -> str:
        if (index, name, height_mm) not in self._drawn:
            outcome, wording = self.contents.sections[index].outcome, self.contents.sections[index].wording
            draw = import_module(f"reportgen.figures.{self._kind(index)}").FIGURES[name]
            style = Style(wording, self._colour, self._width_mm, height_mm)
            self._drawn[index, name, height_mm] = draw_svg(lambda: draw(outcome.result, outcome.options, style))
        return self._drawn[index, name, height_mm]

    def _kind(self, index: int) -> str:
        result = self.contents.sections[index].result
        return str(result["type"] if result["status"] == "ok" else "not_estimable")

    def _render(self, fonts: dict[str, str], embed: Callable[[str], Markup]) -> str:
        contents, job = self.contents, self.contents.job

        @cache
        def sandbox_for(wording: Wording) -> Environment:
            sandbox = contents.folders.sandbox(html=True)
            sandbox.globals.update(wording.functions())
            sandbox.globals["asset"] = contents.folders.asset
            sandbox.globals["drawing"] = lambda index, name, height_mm: embed(self._svg(index, name, height_mm))
            sandbox.filters["as_written"] = as_written
            return sandbox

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
            for index, section in enumerate(contents.sections)
        ]
        shared = {
            "results": contents.results,
            "description": job.description,
            "selection": selection_of(contents),
            "report": {
                **job.report.model_dump(include={"company", "author", "paper"}),
                "logo": self.logo,
                "colour": self._colour,
                "brand_colour": job.report.colour,
                "pale_colour": tint(self._colour, 0.07),
            },
            "fonts": fonts,
            "sections": sections,
            "page_one": plain(self._page_one),
            "data_findings": plain(contents.alert_findings + contents.data_findings),
            "appendix": appendix_of(contents),
        }
        # Sections can differ in their unit, so each is filled in with its own wording.
        bodies = [
            sandbox_for(section.wording)
            .get_template(f"sections/{shown['kind']}.html")
            .render(shared, section=shown, r=section.result)
            for section, shown in zip(contents.sections, sections, strict=True)
        ]
        return sandbox_for(contents.wording).get_template("page.html").render(shared, bodies=list(map(Markup, bodies)))
