"""HTML to PDF/A-3, with no access to the network or to files."""

import gc
import io
import logging
import mimetypes
import re
import sys
import tempfile
import threading
import weakref
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING, Any

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.report.pdf.font_folder import new_font_folder
from reportgen.report.pdf.fonts import FACES, font_at
from reportgen.report.pdf.line_breaks import remember_line_breaks
from reportgen.report.pdf.setup import load_weasyprint
from reportgen.report.pdf.styles import shorten_cascade

if TYPE_CHECKING:
    from reportgen.report.case import Enclosure

_BASE = "file:///"
"""With a base, a relative address reaches the fetcher, so that it is reported and not just dropped."""
_PDF_A = "pdf/a-3b"
_DATED = datetime(2000, 1, 1)
"""A fixed date, so that the same job gives the same bytes."""
_MOST_SHEETS = 16
_KEPT = threading.local()


@dataclass(frozen=True)
class Source:
    html: str
    figures: Mapping[str, object] = field(default_factory=dict)
    """By the address that stands for each."""
    is_built_in: bool = False
    """No template of the job's own has a part in it."""
    revised: Callable[[int], str | None] | None = None
    """Given the number of pages: other HTML to lay out instead, if that number calls for it."""


def to_pdf(source: Source, enclosures: "Sequence[Enclosure]" = ()) -> tuple[bytes, list[str]]:
    """The PDF, and anything its maker should hear about."""
    weasyprint = load_weasyprint()
    refused = []

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[name-defined,misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if font := font_at(url):
                return weasyprint.urls.URLFetcherResponse(url, font)
            if not url.startswith("data:"):
                refused.append(url.removeprefix(_BASE))
            return super().fetch(url, headers)

    fetcher = Fetcher(allowed_protocols={"data"})
    # Otherwise the machine's own table of types would decide.
    mimetypes.add_type("application/yaml", ".yaml")
    attachments = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(one.content), name=one.name, created=_DATED, modified=_DATED, relationship="Data"
        )
        for one in enclosures
    ]
    with _messages_of("weasyprint") as messages, _collecting_afterwards():
        html, fonts, sheets = (
            _with_styles_kept(source.html, fetcher) if source.is_built_in else (source.html, _lasting_fonts(), [])
        )
        document = weasyprint.HTML(string=html, base_url=_BASE, url_fetcher=fetcher).render(
            fonts, pdf_variant=_PDF_A, stylesheets=sheets, cache=dict(source.figures)
        )
        _insist_on_our_fonts(messages)
        if source.revised and (revised := source.revised(len(document.pages))):
            return to_pdf(Source(revised, source.figures, source.is_built_in), enclosures)
        for page in document.pages:
            # A link to a neighbouring file must still work when the folder is moved.
            page.links = [(kind, target.removeprefix(_BASE), *rest) for kind, target, *rest in page.links]
        pdf = document.write_pdf(pdf_variant=_PDF_A, attachments=attachments, finisher=_finish)
        del document, page
    if refused:
        raise ReportgenError(
            tr(
                "A template or the logo refers to {refused}, but a report loads nothing from outside. Put the "
                'file into the folder report.templates and use asset("name").',
                refused=quoted(refused[0], 200),
            )
        )
    if any(".notdef" in message for message in messages):
        return pdf, [tr("Some letters have no font on this machine and print as boxes. Install one, such as Noto.")]
    return pdf, []


def _insist_on_our_fonts(messages: Sequence[str]) -> None:
    """WeasyPrint would take any other font, and the lines would break elsewhere."""
    if any(f"Font-face {face.family!r} cannot be loaded" in messages for face in FACES):
        _KEPT.sheets = {}
        raise ReportgenError(
            tr(
                "The report's fonts cannot be loaded from the temporary folder {folder}. Set the environment "
                "variable TMPDIR to another folder, with only the letters A to Z in its path.",
                folder=tempfile.gettempdir(),
            )
        )


def _finish(document: Any, pdf: Any) -> None:
    for item in pdf.objects:
        # PDF/A forbids a picture to ask for smoothing, as WeasyPrint's all do.
        getattr(item, "extra", {}).pop("Interpolate", None)
        if getattr(item, "compress", False):
            _compress_once(item)


def _compress_once(stream: Any) -> None:
    """pydyf would do it twice, for the file and for its identifier, and at zlib's slowest level."""
    entries, stream.extra, stream.compress = stream.extra, {}, False
    content = stream.data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
    stream.stream, stream.extra = [zlib.compress(content)], {**entries, "Filter": "/FlateDecode"}


def _with_styles_kept(html: str, fetcher: Any) -> tuple[str, Any, list[Any]]:
    """The page without its styles, the fonts, and the styles parsed. The last two serve the next report too."""
    weasyprint = load_weasyprint()
    before, styles, after = re.split("</?style>", html, maxsplit=2)
    if len(getattr(_KEPT, "sheets", ())) in (0, _MOST_SHEETS):
        _KEPT.fonts, _KEPT.sheets = _lasting_fonts(), {}
        remember_line_breaks(_KEPT.fonts)
        shorten_cascade(_KEPT.fonts)
    if styles not in _KEPT.sheets:
        _KEPT.sheets[styles] = weasyprint.CSS(string=styles, url_fetcher=fetcher, font_config=_KEPT.fonts)
    return before + after, _KEPT.fonts, [_KEPT.sheets[styles]]


def _lasting_fonts() -> Any:
    """WeasyPrint removes their temporary files when they are collected, which at the program's end is too late."""
    base: Any = load_weasyprint().text.fonts.FontConfiguration

    class Fonts(base):  # type: ignore[misc]
        def __del__(self) -> None:
            pass

    fonts, state = Fonts(), object.__new__(Fonts)
    if sys.platform == "win32":
        fonts._folder = new_font_folder()
    state.__dict__ = fonts.__dict__
    weakref.finalize(fonts, base.__del__, state)
    return fonts


@contextmanager
def _collecting_afterwards() -> Iterator[None]:
    """A layout's many objects all live until it is done, so looking for garbage before that is in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.collect(0)
            gc.enable()


@contextmanager
def _messages_of(name: str) -> Iterator[list[str]]:
    messages: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            messages.append(record.getMessage())

    logger, handler = logging.getLogger(name), Collector()
    logger.addHandler(handler)
    try:
        yield messages
    finally:
        logger.removeHandler(handler)
