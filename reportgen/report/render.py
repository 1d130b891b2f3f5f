"""Making each format. Libraries load only when their format is asked for."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from reportgen.json_files import to_json
from reportgen.report.case import Enclosure
from reportgen.report.overview.contents import Overview
from reportgen.report.results import Contents


class Printable(Protocol):
    @property
    def figures(self) -> Mapping[str, object]:
        """Those that the HTML for print has named, by their addresses."""

    def html(self, *, for_print: bool) -> str: ...


@dataclass(frozen=True)
class Rendered:
    files: dict[str, bytes] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)


def render(
    contents: Contents | Overview,
    formats: Collection[str],
    logo: str | None,
    enclosures: Sequence[Enclosure] = (),
    slides_template: bytes | None = None,
) -> Rendered:
    rendered = Rendered()
    if "pdf" in formats or "html" in formats:
        page = _page(contents, logo, enclosures, formats)
        if "pdf" in formats:
            from reportgen.report.pdf.document import Source, to_pdf

            source = Source(
                page.html(for_print=True), page.figures, contents.folders.own is None, getattr(page, "revised", None)
            )
            rendered.files["pdf"], remarks = to_pdf(source, enclosures)
            rendered.remarks.extend(remarks)
        if "html" in formats:
            rendered.files["html"] = page.html(for_print=False).encode(errors="replace")
    if "xlsx" in formats:
        from reportgen.report.workbook import to_workbook

        rendered.files["xlsx"] = to_workbook(contents)
    if "pptx" in formats:
        from reportgen.report.slides.deck import to_slides

        rendered.files["pptx"], remarks = to_slides(contents, logo, slides_template)
        rendered.remarks.extend(remarks)
    if "json" in formats:
        rendered.files["json"] = to_json(contents.results)
    return rendered


def _page(
    contents: Contents | Overview, logo: str | None, enclosures: Sequence[Enclosure], formats: Collection[str]
) -> Printable:
    if isinstance(contents, Overview):
        from reportgen.report.overview.page import OverviewPage

        return OverviewPage(contents, logo, tuple(formats))
    from reportgen.report.page import Page

    return Page(contents, logo, enclosures)
