"""HTML to PDF/A-3, with no access to the network or to files."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from reportgen.errors import ReportgenError, quoted
from reportgen.report.pdf_setup import load_weasyprint
from reportgen.resources import font_files


def to_pdf(html: str) -> tuple[bytes, list[str]]:
    """The PDF, and anything its maker should hear about."""
    weasyprint = load_weasyprint()
    refused = []

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[name-defined,misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if font := {f"font:{name}": path for name, path in font_files().items()}.get(url):
                return weasyprint.urls.URLFetcherResponse(url, font.read_bytes())
            if not url.startswith("data:"):
                refused.append(url.removeprefix("file:///"))
            return super().fetch(url, headers)

    # The base address makes a relative one reach the fetcher, so that it is reported and not just dropped.
    source = weasyprint.HTML(string=html, base_url="file:///", url_fetcher=Fetcher(allowed_protocols={"data"}))
    with _messages_of("weasyprint") as messages:
        pdf = source.write_pdf(pdf_variant="pdf/a-3b", font_config=weasyprint.text.fonts.FontConfiguration())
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
