"""A framed chart with its legend below, where it can cover no data.

Everything is placed in points on a bare figure, and a whole grid or set of markers is one path.
That is several times faster than matplotlib's ticks and markers, both to draw and to put into a PDF.
"""

import re
from typing import Any, Literal

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.markers import MarkerStyle
from matplotlib.patches import PathPatch, Polygon, Rectangle
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import IdentityTransform
from numpy.typing import ArrayLike

from reportgen.core.arrays import Floats
from reportgen.figures.drawing.scales import Scale
from reportgen.figures.drawing.style import FINE_GRID, FONT_SIZE, GREY, GRID, INK, POINTS_PER_MM, Style

_LINE = 1.35 * FONT_SIZE
_LETTER = 0.49 * FONT_SIZE
_MOST_MARKERS = 350
_SWATCH = 24
_POINTS = IdentityTransform()
DASHED = (0, (4, 2.5))
DOTTED = (0, (1, 2))


def text_width(text: str) -> float:
    """A little more than the width in points."""
    return sum(_LETTER * (0.6 if letter in " \xa0.,:;()il" else 1.03 if letter < "ᄀ" else 2.1) for letter in text)


def _legend_columns(widths: list[float], room: float) -> tuple[list[int], int, Floats]:
    """The order of the entries, the number of rows, and where each column starts and the last one ends.

    Rather than stand in one column, which takes the height from the chart, the long entries get one of their own.
    """
    given = list(range(len(widths)))
    long_last = sorted(given, key=lambda at: widths[at] > room / 2)
    usual = [(given, 3)] * (len(given) == 3 or len(given) > 6)
    for order, columns in (*usual, (given, 2), (long_last, 2), (given, 1)):
        rows = max(1, -(-len(order) // columns))
        widest = [max(widths[at] for at in order[first : first + rows]) for first in range(0, len(order), rows)]
        if sum(widest) <= room:
            break
    return order, rows, np.cumsum([0.0, *widest])


class Chart:
    """Collects what to draw; `figure` lays it out once the legend and the labels are known."""

    def __init__(self, style: Style, x: Scale, y: Scale) -> None:
        self.style, self.x, self.y = style, x, y
        self._lines: list[tuple[Floats, dict[str, Any]]] = []
        self._areas: list[tuple[Floats, str, float]] = []
        self._cells: list[tuple[Floats, str]] = []
        self._markers: list[tuple[Floats, dict[str, Any]]] = []
        self._legend: list[tuple[str, dict[str, Any]]] = []
        self._margin_labels: list[tuple[float, str]] = []
        self._value_labels: list[tuple[Floats, str]] = []
        self._rug: Floats = np.empty(0)
        self._head = self._foot = 0.0
        """Room above the frame, and between the frame and the labels below it."""
        self._widest_label = ""
        self._widest, self._indent = 100.0, 0.0
        """The frame's width over its height at most, and the room that this leaves on each side."""

    def _placed(self, x: ArrayLike, y: ArrayLike) -> Floats:
        return np.column_stack(np.broadcast_arrays(self.x.place(x), self.y.place(y))).clip(-20, 20)

    def line(
        self, x: ArrayLike, y: ArrayLike, colour: str, width: float = 1.5, dashes: Any = "-", *, behind: bool = False
    ) -> None:
        look = {"color": colour, "linewidth": width, "linestyle": dashes, "zorder": 2.5 if behind else 3}
        self._lines.append((self._placed(x, y), look))

    def area(self, x: ArrayLike, y: ArrayLike, colour: str, *, in_front: bool = False) -> None:
        outline = self._placed(x, y)
        if len(outline := outline[~np.isnan(outline).any(axis=1)]):
            self._areas.append((outline, colour, 2.2 if in_front else 1))

    def cells(self, x: ArrayLike, y: ArrayLike, colour: str) -> None:
        """Tiles around whole numbers, as one path."""
        across, up = (
            np.add.outer(x, [-0.46, -0.46, 0.46, 0.46, -0.46]),
            np.add.outer(y, [-0.46, 0.46, 0.46, -0.46, -0.46]),
        )
        if across.size:
            self._cells.append((self._placed(across.ravel(), up.ravel()), colour))

    def markers(
        self,
        x: ArrayLike,
        y: ArrayLike,
        marker: str = "o",
        colour: str = INK,
        size: float = 4.2,
        *,
        hollow: bool = False,
        behind: bool = False,
    ) -> None:
        look = {"marker": marker, "colour": colour, "size": size, "hollow": hollow, "layer": 3.5 if behind else 4}
        places = self._placed(x, y)
        self._markers.append((places[np.all((places > -1e-6) & (places < 1 + 1e-6), axis=1)], look))

    def rug(self, x: Floats) -> None:
        """Grey ticks along the foot."""
        places = np.unique(np.round(self.x.place(x) * 400) / 400)
        self._rug = places[(places >= 0) & (places <= 1)]

    def margin_label(self, y: float, text: str) -> None:
        """A label right of the frame, at the height of `y`."""
        self._margin_labels.append((float(self.y.place(y)), text))

    def label(self, x: ArrayLike, y: ArrayLike, text: str) -> None:
        """Just above a point."""
        self._value_labels.append((self._placed(np.atleast_1d(x), y)[0], text))

    def bar(self, x: float, height: float, colour: str, label: str) -> None:
        """A bar on a category scale, with its label above it."""
        self.area([x - 0.3, x - 0.3, x + 0.3, x + 0.3], [0, height, height, 0], colour, in_front=True)
        self.label(x, height, label)

    def row(self, y: float, length: float, colour: str, label: str) -> None:
        """A horizontal bar on a category scale, with its label in the margin."""
        self.area([0, length, length, 0], [y - 0.32, y - 0.32, y + 0.32, y + 0.32], colour, in_front=True)
        self.margin_label(y, label)

    def legend(
        self,
        text: str,
        colour: str,
        width: float = 0,
        dashes: Any = "-",
        marker: str | None = None,
        *,
        hollow: bool = False,
    ) -> None:
        look = {"color": colour, "linewidth": width, "linestyle": dashes if width else "none", "marker": marker}
        self._legend.append((text, look | {"markerfacecolor": "white" if hollow else colour}))

    def figure(self) -> Figure:
        width, height = self.style.width_mm * POINTS_PER_MM, self.style.height_mm * POINTS_PER_MM
        figure = Figure(figsize=(width / 72, height / 72), dpi=72, frameon=False)
        self._figure = figure

        left = 20 + max(
            map(text_width, [self._widest_label, *(text for at, text in self.y.labels if self.y.holds(at))])
        )
        right = max([20, *(8 + text_width(text) for _, text in self._margin_labels)])
        bottom = self._draw_legend(width) + 2.9 * _LINE + self._foot
        spare = max(width - left - right - self._widest * (height - bottom - 6 - self._head), 0)
        left, right = left + spare / 2, right + spare / 2
        self._indent = spare / 2
        self._origin, self._size = (
            np.array([left, bottom]),
            np.array([width - left - right, height - bottom - 6 - self._head]),
        )
        self._frame = Rectangle((left, bottom), *self._size, fill=False, edgecolor=GREY, linewidth=0.7, zorder=2.4)
        self._add(self._frame)

        self._draw_axes(width)
        for outline, colour, layer in self._areas:
            self._inside(Polygon(self._points(outline), facecolor=colour, linewidth=0, zorder=layer))
        for corners, colour in self._cells:
            codes = np.tile([Path.MOVETO, *[Path.LINETO] * 3, Path.CLOSEPOLY], len(corners) // 5)
            self._inside(PathPatch(Path(self._points(corners), codes), facecolor=colour, linewidth=0, zorder=2.2))
        for places, look in self._lines:
            self._inside(Line2D(*self._points(places).T, solid_capstyle="butt", **look))
        for places, look in self._markers:
            self._draw_markers(self._points(places), **look)
        self._segments(
            self._rug, 0, 8 / self._size[1], vertical=True, colour=GREY, width=1.3 if self._rug.size < 30 else 0.7
        )
        for place, text in self._value_labels:
            x, y = self._points(place)
            self._text(x, y + 7, text, "center")
        self._draw_margin_labels()
        return figure

    def _points(self, places: Floats) -> Floats:
        return np.asarray(self._origin + places * self._size)

    def _add(self, artist: Artist) -> None:
        """At 72 dpi, the figure's own coordinates are points."""
        artist.set_transform(_POINTS)
        self._figure.add_artist(artist)

    def _inside(self, artist: Artist) -> None:
        self._add(artist)
        artist.set_clip_path(self._frame)

    def _text(
        self, x: float, y: float, text: str, align: Literal["left", "center", "right"], rotation: float = 0
    ) -> None:
        """`y` is the middle of the letters."""
        # SVG is XML, which has no way to write a control character.
        text = re.sub("[\x00-\x1f\ufffe\uffff]", " ", text)
        drop = 0 if rotation else 0.33 * FONT_SIZE
        self._add(Text(x, y - drop, text, horizontalalignment=align, rotation=rotation, rotation_mode="anchor"))

    def _segments(self, at: Floats, start: float, end: float, *, vertical: bool, colour: str, width: float) -> None:
        if at.size:
            across, along = np.repeat(at, 3), np.tile([start, end, np.nan], at.size)
            places = np.column_stack([across, along] if vertical else [along, across])
            self._add(Line2D(*self._points(places).T, color=colour, linewidth=width, zorder=2))

    def _draw_axes(self, page_width: float) -> None:
        (left, bottom), (width, height) = self._origin, self._size
        for scale, vertical in ((self.x, True), (self.y, False)):
            fine = scale.place([value for value in scale.fine if scale.holds(value)])
            self._segments(fine, 0, 1, vertical=vertical, colour=FINE_GRID, width=0.4)
        for scale, vertical, length in ((self.x, True, width), (self.y, False, height)):
            taken: list[tuple[float, float]] = []
            for value, text in scale.labels:
                at, half = (
                    float(scale.place(value)) * length,
                    text_width(text) / 2 + 3 if vertical else 0.55 * FONT_SIZE,
                )
                if scale.holds(value) and all(abs(at - other) >= half + its for other, its in taken):
                    if vertical and left + at + half - 3 > page_width:
                        continue
                    taken.append((at, half))
                    if vertical:
                        self._text(left + at, bottom - self._foot - 0.8 * _LINE, text, "center")
                    else:
                        self._text(left - 4, bottom + at, text, "right")
            places = np.array([at for at, _ in taken]) / length
            if scale.has_grid:
                self._segments(places, 0, 1, vertical=vertical, colour=GRID, width=0.5)
        self._text(left + width / 2, bottom - self._foot - 1.9 * _LINE, self.x.title, "center")
        self._text(self._indent + FONT_SIZE, bottom + height / 2, self.y.title, "center", rotation=90)

    def _draw_markers(
        self, points: Floats, marker: str, colour: str, size: float, layer: float, *, hollow: bool
    ) -> None:
        if len(points) > 120:
            size *= 0.7
        cell = 0.5
        while len(points) > _MOST_MARKERS:
            # Markers that would print on top of each other are drawn once.
            points = points[np.sort(np.unique(np.round(points / cell), axis=0, return_index=True)[1])]
            cell *= 1.3
        if not len(points):
            return
        symbol = MarkerStyle(marker)
        outline = symbol.get_path().transformed(symbol.get_transform())
        vertices = (points[:, None] + np.asarray(outline.vertices) * size).reshape(-1, 2)
        path = Path(vertices, np.tile(np.asarray(outline.codes), len(points)))
        face, edge = ("white", 0.9) if hollow else (colour, 0)
        self._add(PathPatch(path, facecolor=face, edgecolor=colour, linewidth=edge, zorder=layer))

    def _draw_margin_labels(self) -> None:
        labels = sorted(self._margin_labels)
        heights = [float(self._origin[1] + place * self._size[1]) for place, _ in labels]
        for index in range(1, len(heights)):
            heights[index] = max(heights[index], heights[index - 1] + 1.1 * FONT_SIZE)
        ceiling = float(self._origin[1] + self._size[1])
        for height, (_, text) in zip(heights[::-1], labels[::-1], strict=True):
            ceiling = min(ceiling, height)
            self._text(self._origin[0] + self._size[0] + 4, ceiling, text, "left")
            ceiling -= 1.1 * FONT_SIZE

    def _draw_legend(self, width: float) -> float:
        """Returns its height."""
        order, rows, starts = _legend_columns([_SWATCH + text_width(text) + 10 for text, _ in self._legend], width)
        indent = min(40, max(0, width - starts[-1]))
        for index, (text, look) in enumerate(self._legend[at] for at in order):
            x, y = indent + starts[index // rows], (rows - index % rows - 0.5) * _LINE
            swatch = Line2D([x, x + 9, x + 18], [y] * 3, markevery=[1], markersize=4.2, solid_capstyle="butt", **look)
            swatch.set_markeredgewidth(0.9 if look["markerfacecolor"] == "white" or look["marker"] == "|" else 0)
            self._add(swatch)
            self._text(x + _SWATCH, y, text, "left")
        return rows * _LINE
