"""Pages as pictures. Places are in points from the lower left corner, as in a PDF."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pypdfium2 as pdfium
from numpy.typing import NDArray

from reportgen.figures.drawing.style import POINTS_PER_MM

PIXELS_PER_POINT = 200 / 72
"""The tail of the smallest comma is then four pixels long."""
Picture = NDArray[np.uint8]
"""[row, column, colour]"""
_LOGO_MM = (18 + 45.5, 22 + 14.5, 17.5, 21.5)
"""The edges of the logo's box, measured from the right and the top of page one, as in style.css."""


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def middle(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    def widened(self, across: float, up: float) -> "Box":
        return Box(self.left - across, self.bottom - up, self.right + across, self.top + up)

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.bottom <= other.bottom and other.top <= self.top

    @classmethod
    def around(cls, boxes: Sequence["Box"]) -> "Box":
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return cls(min(lefts), min(bottoms), max(rights), max(tops))


@dataclass(frozen=True, eq=False)
class Page:
    number: int
    handle: Any
    has_logo: bool
    """The logo is the sender's word, so nothing within its box is looked at."""

    @cached_property
    def frame(self) -> Box:
        return Box(*self.handle.get_bbox())

    @property
    def logo_box(self) -> Box | None:
        edges = (self.frame.right, self.frame.top) * 2
        box = Box(*(edge - POINTS_PER_MM * distance for edge, distance in zip(edges, _LOGO_MM, strict=True)))
        return box if self.has_logo else None

    def has_the_frame_of(self, other: "Page") -> bool:
        is_upright = self.handle.get_rotation() == 0
        return is_upright and all(abs(one - two) < 0.5 for one, two in zip(self.frame, other.frame, strict=True))

    @cached_property
    def _size(self) -> tuple[int, int]:
        """In pixels. It is rounded coarsely, since a program that rewrites a PDF rounds the paper's size too."""
        width, height = (round(round(side) * PIXELS_PER_POINT) for side in self.handle.get_size())
        return width, height

    def in_pixels(self, box: Box) -> tuple[float, float, float, float]:
        """Left, top, right and bottom."""
        frame, (width, height) = self.frame, self._size
        across, down = width / (frame.right - frame.left), height / (frame.top - frame.bottom)
        left, right = ((side - frame.left) * across for side in (box.left, box.right))
        return left, (frame.top - box.top) * down, right, (frame.top - box.bottom) * down

    def region(self, box: Box) -> tuple[slice, slice]:
        left, top, right, bottom = (max(side, 0) for side in self.in_pixels(box))
        return slice(math.floor(top), math.ceil(bottom)), slice(math.floor(left), math.ceil(right))

    def picture(self) -> Picture:
        """Without annotations, which are judged by what they are."""
        bitmap = pdfium.PdfBitmap.new_native(*self._size, pdfium.raw.FPDFBitmap_BGR)
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, *self._size)
        pdfium.raw.FPDF_RenderPageBitmap(bitmap, self.handle, 0, 0, *self._size, 0, 0)
        picture: Picture = bitmap.to_numpy().copy()
        if self.logo_box:
            picture[self.region(self.logo_box)] = 255
        return picture

    def picture_of_text(self) -> Picture:
        """The letters alone: nothing below them, and nothing over them."""
        kinds = (pdfium.raw.FPDF_PAGEOBJ_TEXT, pdfium.raw.FPDF_PAGEOBJ_FORM)
        others = [one for one in self._objects() if one.type not in kinds]
        for one in others:
            pdfium.raw.FPDFPageObj_SetIsActive(one, False)
        picture = self.picture()
        for one in others:
            pdfium.raw.FPDFPageObj_SetIsActive(one, True)
        return picture

    def bitmaps(self) -> list[Box]:
        """Those outside the logo's box. pdfium gives a place within a form by the form's own coordinates."""
        found = []
        for one in self._objects():
            if one.type == pdfium.raw.FPDF_PAGEOBJ_IMAGE:
                corners, form = one.get_bounds(), one.container
                while form is not None:
                    corners, form = form.get_matrix().on_rect(*corners), form.container
                found.append(Box(*corners))
        return [box for box in found if not (self.logo_box and self.logo_box.holds(box))]

    def _objects(self) -> list[Any]:
        # pdfium itself follows forms within forms no deeper.
        return list(self.handle.get_objects(max_depth=64))


def pages_of(pdf: bytes, *, has_logo: bool) -> list[Page]:
    return [Page(place + 1, page, has_logo and place == 0) for place, page in enumerate(pdfium.PdfDocument(pdf))]
