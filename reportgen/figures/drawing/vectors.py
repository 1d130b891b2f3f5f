"""A figure as PDF path operators and a list of labels. Drawing it to SVG and parsing that takes six times as long."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import matplotlib as mpl
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.backends.backend_pdf import PdfFile
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Transform

from reportgen.figures.drawing.svg import settings

_CAPS, _JOINS = ("butt", "round", "projecting"), ("miter", "round", "bevel")
_ANCHORS = {"left": 0.0, "center": 0.5, "right": 1.0}


@dataclass(frozen=True)
class Label:
    text: str
    x: float
    y: float
    """Of the baseline."""
    anchor: float
    """The share of its width that lies before `x`."""
    degrees: float


@dataclass(frozen=True)
class Vectors:
    """In points, from the lower left corner."""

    width: float
    height: float
    paths: bytes
    labels: tuple[Label, ...]


class _Operators(RendererBase):
    def __init__(self) -> None:
        super().__init__()
        self.written: list[bytes] = []

    def draw_path(self, gc: GraphicsContextBase, path: Path, transform: Transform, rgbFace: Any = None) -> None:
        width, (offset, dashes) = gc.get_linewidth(), gc.get_dashes()
        strokes, fills = width > 0 and gc.get_rgb()[3] > 0, rgbFace is not None
        state = ["q"]
        if clip := gc.get_clip_rectangle():
            state.append("{:.3f} {:.3f} {:.3f} {:.3f} re W n".format(*clip.bounds))
        if fills:
            state.append("{:.3f} {:.3f} {:.3f} rg".format(*rgbFace[:3]))
        if strokes:
            pattern = " ".join(f"{length:.3f}" for length in (() if dashes is None else dashes))  # type: ignore[union-attr,str-bytes-safe]
            state.append("{:.3f} {:.3f} {:.3f} RG".format(*gc.get_rgb()[:3]))
            state.append(f"{width:.3f} w {_CAPS.index(gc.get_capstyle())} J {_JOINS.index(gc.get_joinstyle())} j")
            state.append(f"[{pattern}] {offset or 0:.3f} d")
        pdf: Any = PdfFile
        # A hundredth of a point is finer than any printer, and more digits take long to compress.
        rounded = Path(transform.transform(path.vertices).round(2), path.codes)
        outline = pdf.pathOperations(rounded, None, simplify=not fills and path.should_simplify)[0].pdfRepr()
        if outline and (fills or strokes):
            paint = b"B Q" if fills and strokes else b"f Q" if fills else b"S Q"
            self.written += [" ".join(state).encode(), outline, paint]


def draw_vectors(draw: Callable[[], Figure]) -> Vectors:
    with mpl.rc_context(settings()):
        figure, renderer, labels = draw(), _Operators(), []
        for artist in sorted(figure.artists, key=lambda artist: artist.get_zorder()):
            if isinstance(artist, Text):
                (x, y), anchor = artist.get_position(), _ANCHORS[artist.get_horizontalalignment()]
                labels.append(Label(artist.get_text(), x, y, anchor, artist.get_rotation()))
            else:
                artist.draw(renderer)
    return Vectors(float(figure.bbox.width), float(figure.bbox.height), b"\n".join(renderer.written), tuple(labels))
