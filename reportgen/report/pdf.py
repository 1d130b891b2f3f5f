"""HTML to PDF/A-3, with no access to the network or to files."""

import io
import logging
import mimetypes
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from typing import TYPE_CHECKING, Any

from reportgen.errors import ReportgenError, quoted
from reportgen.report.pdf_setup import load_weasyprint
from reportgen.resources import font_files

if TYPE_CHECKING:
    from reportgen.report.case import Enclosure

_BASE = "file:///"
"""With a base, a relative address reaches the fetcher, so that it is reported and not just dropped."""
_PDF_A = "pdf/a-3b"
_DATED = datetime(2000, 1, 1)
"""A fixed date, so that the same job gives the same bytes."""


def to_pdf(html: str, enclosures: "Sequence[Enclosure]" = ()) -> tuple[bytes, list[str]]:
    """The PDF, and anything its maker should hear about."""
    weasyprint = load_weasyprint()
    refused = []

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[name-defined,misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if font := {f"font:{name}": path for name, path in font_files().items()}.get(url):
                return weasyprint.urls.URLFetcherResponse(url, font.read_bytes())
            if not url.startswith("data:"):
                refused.append(url.removeprefix(_BASE))
            return super().fetch(url, headers)

    source = weasyprint.HTML(string=html, base_url=_BASE, url_fetcher=Fetcher(allowed_protocols={"data"}))
    # Otherwise the machine's own table of types would decide.
    mimetypes.add_type("application/yaml", ".yaml")
    attachments = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(one.content), name=one.name, created=_DATED, modified=_DATED, relationship="Data"
        )
        for one in enclosures
    ]
    with _messages_of("weasyprint") as messages:
        document = source.render(pdf_variant=_PDF_A, font_config=weasyprint.text.fonts.FontConfiguration())
        for page in document.pages:
            # A link to a neighbouring file must still work when the folder is moved.
            page.links = [(kind, target.removeprefix(_BASE), *rest) for kind, target, *rest in page.links]
        pdf = document.write_pdf(pdf_variant=_PDF_A, attachments=attachments)
    if refused:
        raise ReportgenError(
            f"A template or the logo refers to {quoted(refused[0], 200)}, but a report loads nothing from outside. "
            'Put the file into the folder report.templates and use asset("name").'
        )
    if any(".notdef" in message for message in messages):
        return pdf, ["Some letters have no font on this machine and print as boxes. Install one, such as Noto."]
    return pdf, []


@contextmanager
def _messages_of(name: str) -> Iterator[list[str]]:
    messages: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            messages.append(str(record.msg))

    logger, handler = logging.getLogger(name), Collector()
    logger.addHandler(handler)
    try:
        yield messages
    finally:
        logger.removeHandler(handler)
