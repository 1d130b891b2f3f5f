"""Drawing a figure to SVG, the same way on every machine."""

import io
import warnings
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import matplotlib as mpl
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager

from reportgen.figures.drawing.style import FONT_SIZE, INK
from reportgen.resources import FONT_FAMILY, font_files

_MEASURED_IN = (FONT_FAMILY, "DejaVu Sans")


@cache
def settings() -> dict[Any, Any]:
    fontManager.addfont(font_files()["regular"])
    # Of fonts with one name, the first wins. That must not be an installed one.
    fontManager.ttflist.insert(0, fontManager.ttflist.pop())
    defaults = {key: value for key, value in dict.items(mpl.rcParamsDefault) if key != "backend"}
    return defaults | {
        "font.family": list(_MEASURED_IN),
        "font.size": FONT_SIZE,
        "text.color": INK,
        "text.parse_math": False,
        "svg.fonttype": "none",
        "svg.hashsalt": "reportgen",
        "path.snap": False,
    }


def draw_svg(draw: Callable[[], Figure], families: Sequence[str] = _MEASURED_IN) -> str:
    """The `<svg>` element, with its text as text."""
    with mpl.rc_context(settings()), warnings.catch_warnings():
        # matplotlib only measures the text; whoever shows the SVG finds a font for it.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        buffer = io.StringIO()
        canvas: Any = FigureCanvasSVG(draw())
        canvas.print_svg(buffer, metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    measured, shown = ("font-family: " + ", ".join(map(repr, names)) for names in (_MEASURED_IN, families))
    text = buffer.getvalue().replace(measured, shown)
    return text[text.index("<svg") :]
