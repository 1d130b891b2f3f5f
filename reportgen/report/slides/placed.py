"""What has its place on a slide. Lengths are in points on a slide that is `SLIDE_HEIGHT` high, whatever its size."""

from dataclasses import dataclass, replace

from reportgen.report.slides.content import Drawing, Paragraph, Table

SLIDE_HEIGHT = 540.0
"""7.5 inches, as PowerPoint has it for both 4:3 and 16:9."""
CELL_MARGINS = (5.0, 2.5)
"""Beside the text of a cell, and above and below it."""


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    def below(self, top: float) -> "Box":
        return replace(self, top=top, height=self.bottom - top)

    def above(self, bottom: float) -> "Box":
        return replace(self, height=bottom - self.top)

    def right_of(self, left: float) -> "Box":
        return replace(self, left=left, width=self.right - left)


@dataclass(frozen=True)
class PlacedText:
    box: Box
    paragraphs: tuple[Paragraph, ...]
    size: float
    is_body: bool = False


@dataclass(frozen=True)
class PlacedTable:
    box: Box
    table: Table
    size: float
    widths: tuple[float, ...]
    heights: tuple[float, ...]


@dataclass(frozen=True)
class PlacedDrawing:
    box: Box
    drawing: Drawing
    size_mm: tuple[float, float]
    """At which it is drawn, before it is enlarged to its box."""


Placed = PlacedText | PlacedTable | PlacedDrawing


@dataclass(frozen=True)
class Sheet:
    """One slide."""

    title: str
    title_size: float
    parts: tuple[Placed, ...]
    notes: tuple[str, ...]
