"""Figures and the logo as PNG, which every program for slides can show."""

import base64
import io
import warnings
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import matplotlib as mpl
import pypdfium2
from markupsafe import Markup
from matplotlib.backends.backend_pdf import FigureCanvasPdf
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager
from PIL import Image

from reportgen.figures.drawing.svg import settings

_PIXELS_PER_POINT = 4
"""A slide that fills a 4K screen has as many."""
_LOGO_PIXELS = 1200
_EAST_ASIAN_FONTS = (
    *("Microsoft YaHei", "Yu Gothic", "Malgun Gothic", "PingFang SC", "Hiragino Sans", "Arial Unicode MS"),
    *("Noto Sans CJK JP", "Noto Sans CJK SC", "WenQuanYi Micro Hei", "Droid Sans Fallback"),
)
"""Those that are installed serve for letters that the report's own fonts lack."""


def figure_png(draw: Callable[[], Figure], width: float) -> tuple[bytes, bool]:
    """The picture for a box of `width` points, and whether a letter in it has no font.

    Figures are placed in points at 72 dpi, which matplotlib's raster canvas cannot enlarge. So they go through PDF.
    """
    own, installed = settings(), set(fontManager.get_font_names())
    families = [*own["font.family"], *(name for name in _EAST_ASIAN_FONTS if name in installed)]
    with mpl.rc_context(own | {"font.family": families}), warnings.catch_warnings(record=True) as caught:
        warnings.filterwarnings("always", "Glyph .* missing")
        canvas: Any = FigureCanvasPdf(draw())
        canvas.print_pdf(buffer := io.BytesIO())
    picture = _rendered(buffer.getvalue(), width * _PIXELS_PER_POINT, opacity=255).convert("RGB")
    return _png(picture), any("Glyph" in str(one.message) for one in caught)


@lru_cache(4)
def logo_png(address: str) -> bytes:
    """Raises `ReportgenError` for an SVG on a machine that cannot make PDFs."""
    kind, _, content = address.partition(",")
    if "svg" not in kind:
        return base64.b64decode(content)
    from reportgen.report.pdf.document import Source, to_pdf

    style = "@page { size: 180mm 60mm; margin: 0 } img { position: absolute; width: 100%; height: 100%; left: 0; top: 0"
    page = Markup('<style>{}; object-fit: contain }}</style><img src="{}">').format(style, address)
    picture = _rendered(to_pdf(Source(str(page)))[0], _LOGO_PIXELS, opacity=0)
    return _png(picture.crop(picture.getbbox()))


def _rendered(pdf: bytes, pixels: float, opacity: int) -> Image.Image:
    document = pypdfium2.PdfDocument(pdf)
    try:
        page = document[0]
        bitmap = page.render(scale=pixels / page.get_width(), fill_color=(255, 255, 255, opacity))
        picture: Image.Image = bitmap.to_pil().copy()
        return picture
    finally:
        document.close()


def _png(picture: Image.Image) -> bytes:
    picture.save(buffer := io.BytesIO(), "PNG", compress_level=3)
    return buffer.getvalue()
