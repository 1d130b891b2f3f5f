"""Making each format. Libraries load only when their format is asked for."""

from collections.abc import Collection
from dataclasses import dataclass, field

from reportgen.report.results import Contents, to_json

FORMATS = ("pdf", "json", "xlsx", "html")


@dataclass(frozen=True)
class Rendered:
    files: dict[str, bytes] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)


def render(contents: Contents, formats: Collection[str], logo: str | None) -> Rendered:
    rendered = Rendered()
    if "pdf" in formats or "html" in formats:
        from reportgen.report.page import Page

        page = Page(contents, logo)
        if "pdf" in formats:
            from reportgen.report.pdf import to_pdf

            rendered.files["pdf"], remarks = to_pdf(page.for_print())
            rendered.remarks.extend(remarks)
        if "html" in formats:
            rendered.files["html"] = page.for_browser().encode(errors="replace")
    if "xlsx" in formats:
        from reportgen.report.workbook import to_workbook

        rendered.files["xlsx"] = to_workbook(contents)
    if "json" in formats:
        rendered.files["json"] = to_json(contents)
    return rendered
