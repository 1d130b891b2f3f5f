"""How much room text takes. The viewer's font is not at hand, so the estimates err on the wide side."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from PIL import ImageFont

from reportgen.report.slides.content import Paragraph
from reportgen.resources import font_files

LINE = 1.22
"""The distance of lines, in font sizes. Arial has 1.15, Calibri 1.22."""
GAP = 0.55
"""Between paragraphs, in font sizes."""
INDENT = 1.7
"""Of a list's items, in font sizes: room for a number of two digits."""
_SMALL, _SMALLEST = 0.8, 9
"""Small print, as a share of the font size and in points."""
_NO_WIDER_THAN_ARIAL = re.compile("arial(?! black)|aptos|calibri|cambria|helvetica|liberation|times|source sans", re.I)
_ARIAL = {False: 0.91, True: 0.87}
"""Its width over that of DejaVu Sans, regular and bold, with 3 % to spare. DejaVu is as wide as Verdana."""
_EM = 1000
_WORDS = re.compile(" +|[^ ]+")


@cache
def _font(is_bold: bool) -> ImageFont.FreeTypeFont:
    path = font_files()["bold_symbols" if is_bold else "symbols"]
    return ImageFont.truetype(path, _EM, layout_engine=ImageFont.Layout.BASIC)


@cache
def _advance(letter: str, is_bold: bool) -> float:
    return 1.2 if unicodedata.east_asian_width(letter) in "WF" else _font(is_bold).getlength(letter) / _EM


def size_of(paragraph: Paragraph, size: float) -> float:
    return min(size, max(_SMALLEST, round(size * _SMALL))) if paragraph.is_small else size


@dataclass(frozen=True)
class Ruler:
    """Lengths and font sizes are in points."""

    font: str

    def _pieces(self, paragraph: Paragraph, size: float) -> Iterator[tuple[bool, float]]:
        """For each word or space: whether it is a space, and its width."""
        is_narrow, size = _NO_WIDER_THAN_ARIAL.match(self.font), size_of(paragraph, size)
        for run in paragraph.runs:
            scale = size * (_ARIAL[run.is_bold] if is_narrow else 1)
            for word in _WORDS.findall(run.text):
                yield word[0] == " ", scale * sum(_advance(letter, run.is_bold) for letter in word)

    def width(self, paragraph: Paragraph, size: float) -> float:
        return sum(width for _, width in self._pieces(paragraph, size))

    def widest_word(self, paragraph: Paragraph, size: float) -> float:
        return max((width for _, width in self._pieces(paragraph, size)), default=0)

    def lines(self, paragraph: Paragraph, size: float, width: float) -> int:
        width -= INDENT * size * bool(paragraph.bullet)
        count, used = 1, 0.0
        for is_space, length in self._pieces(paragraph, size):
            if not is_space and used + length > width:
                count += bool(used) + int(length // width)
                used = length % width
            else:
                used += length
        return count

    def height(self, paragraphs: Iterable[Paragraph], size: float, width: float, gap: float = GAP) -> float:
        heights = [self.lines(one, size, width) * LINE * size_of(one, size) for one in paragraphs]
        return sum(heights) + gap * size * max(len(heights) - 1, 0)
