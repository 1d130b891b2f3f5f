"""Putting a figure straight onto the page. It uses WeasyPrint's internals, so other versions get an SVG instead."""

import math
from dataclasses import dataclass
from typing import Any

from reportgen.figures.drawing.style import FONT_SIZE, INK
from reportgen.figures.drawing.vectors import Vectors
from reportgen.report.pdf.fonts import FIGURE_FAMILIES
from reportgen.report.pdf.setup import load_weasyprint

_TESTED = ("70",)
_PIXELS_PER_POINT = 96 / 72


def draws_directly() -> bool:
    return load_weasyprint().__version__.split(".")[0] in _TESTED


@dataclass(frozen=True)
class DirectFigure:
    """To WeasyPrint, an image that it has loaded already."""

    vectors: Vectors

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        width, height = self.vectors.width, self.vectors.height
        return width * _PIXELS_PER_POINT, height * _PIXELS_PER_POINT, width / height

    def draw(self, stream: Any, width: float, height: float, box_style: Any) -> None:
        from tinycss2.color4 import parse_color
        from weasyprint.css.properties import INITIAL_VALUES
        from weasyprint.draw.text import draw_first_line
        from weasyprint.matrix import Matrix
        from weasyprint.svg.text import Style, TextBox
        from weasyprint.text.line_break import Layout, line_size

        stream.transform(a=width / self.vectors.width, d=-height / self.vectors.height, f=height)
        stream.stream.append(self.vectors.paths)
        style = Style(
            INITIAL_VALUES, font_family=list(FIGURE_FAMILIES), font_size=FONT_SIZE, font_feature_settings=[("liga", 0)]
        )
        style.font_config = box_style.font_config
        layout = Layout(style)
        stream.set_color(parse_color(INK))
        stream.begin_text()
        for label in self.vectors.labels:
            layout.set_text(label.text)
            back = label.anchor * line_size(layout.get_first_line()[0], style)[0]
            cos, sin = math.cos(math.radians(label.degrees)), math.sin(math.radians(label.degrees))
            place = Matrix(cos, sin, -sin, cos, label.x - back * cos, label.y - back * sin)
            box = TextBox(layout, style)
            box.baseline = FONT_SIZE
            draw_first_line(stream, box, "none", "none", place)
        stream.end_text()
