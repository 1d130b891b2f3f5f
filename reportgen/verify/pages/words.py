"""The words of a page, put together from where its letters stand, and not from their order in the file."""

import ctypes
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from operator import itemgetter

import pypdfium2 as pdfium

from reportgen.figures.drawing.style import FONT_SIZE, INK, POINTS_PER_MM
from reportgen.verify.pages.rendering import Box, Page

# All distances are in font sizes.
_SAME_LINE = 0.3
"""Lines of text are at least a whole size apart."""
_SPACE, _SPACE_BETWEEN_DIGITS = 0.15, 0.22
"""The least gap in the ink that counts as a space, where the file has one. Two ones stand 0.15 apart without it."""
_SURE_GAP = 0.6
"""This parts two words even without a space."""
_RUNNING_MM = 18
"""The running header and footer lie within this of the paper's edge."""
_INK = tuple(bytes.fromhex(INK[1:]))


@dataclass(frozen=True, eq=False)
class Letter:
    text: str
    box: Box
    """Around its ink."""
    size: float
    quarter_turns: int
    """Anticlockwise."""
    baseline: float
    order: int
    beside_space: tuple[bool, bool]
    """Whether the file has one before it, and after it."""
    like_a_label: bool
    """It has the size and colour of a figure's text."""

    @property
    def extent(self) -> tuple[float, float]:
        """From its start to its end, in the direction of reading."""
        left, bottom, right, top = self.box
        return ((left, right), (bottom, top), (-right, -left), (-top, -bottom))[self.quarter_turns]


@dataclass(frozen=True, eq=False)
class Word:
    letters: tuple[Letter, ...]
    is_running: bool
    """It is part of the header or the footer."""

    @cached_property
    def text(self) -> str:
        return "".join(letter.text for letter in self.letters)

    @cached_property
    def box(self) -> Box:
        return Box.around([letter.box for letter in self.letters])

    @property
    def like_a_label(self) -> bool:
        return all(letter.like_a_label for letter in self.letters)


def words_on(page: Page) -> list[Word]:
    """In the order in which the file begins them, which is that of reading. A run on one line goes from its start."""
    inner = page.frame.widened(0, -_RUNNING_MM * POINTS_PER_MM)
    placed = [
        (line, place, Word(tuple(letters), not inner.holds(letters[0].box)))
        for line, own in enumerate(_lines(list(_letters(page))))
        for place, letters in enumerate(_split(own))
    ]
    placed.sort(key=lambda one: min(letter.order for letter in one[2].letters))
    return [word for _, run in groupby(placed, itemgetter(0)) for *_, word in sorted(run, key=itemgetter(1))]


def _letters(page: Page) -> Iterator[Letter]:
    raw, text_page, logo = pdfium.raw, page.handle.get_textpage(), page.logo_box
    texts = [chr(min(raw.FPDFText_GetUnicode(text_page, at), 0x10FFFF)) for at in range(text_page.count_chars())]
    spaces = [False, *(text.isspace() for text in texts), False]
    matrix, (x, y), colour = raw.FS_MATRIX(), (ctypes.c_double(), ctypes.c_double()), [ctypes.c_uint() for _ in "rgba"]
    for at, text in enumerate(texts):
        if spaces[at + 1]:
            continue
        box = Box(*text_page.get_charbox(at))
        if not page.frame.holds(box) or (logo and logo.holds(box)):
            continue
        raw.FPDFText_GetMatrix(text_page, at, matrix)
        raw.FPDFText_GetCharOrigin(text_page, at, x, y)
        raw.FPDFText_GetFillColor(text_page, at, *colour)
        size = abs(raw.FPDFText_GetFontSize(text_page, at)) * math.hypot(matrix.c, matrix.d)
        turns = round(math.degrees(math.atan2(matrix.b, matrix.a)) / 90) % 4
        has_ink = all(abs(channel.value - own) <= 2 for channel, own in zip(colour, _INK, strict=False))
        yield Letter(
            # pdfium marks a hyphen at the end of a line.
            "-" if raw.FPDFText_IsHyphen(text_page, at) == 1 else text,
            box,
            size,
            turns,
            x.value if turns % 2 else y.value,
            at,
            (spaces[at], spaces[at + 2]),
            has_ink and abs(size - FONT_SIZE) < 0.05,
        )


def _lines(letters: list[Letter]) -> list[list[Letter]]:
    lines: list[list[Letter]] = []
    for letter in sorted(letters, key=lambda one: (one.quarter_turns, one.baseline)):
        first = lines[-1][0] if lines else None
        if (
            not first
            or first.quarter_turns != letter.quarter_turns
            or letter.baseline - first.baseline > _SAME_LINE * first.size
        ):
            lines.append([])
        lines[-1].append(letter)
    return [sorted(line, key=lambda one: (sum(one.extent), one.order)) for line in lines]


def _split(line: list[Letter]) -> list[list[Letter]]:
    words = [line[:1]]
    for before, after in pairwise(line):
        gap = (after.extent[0] - before.extent[1]) / max(before.size, after.size, 1)
        least = _SPACE_BETWEEN_DIGITS if before.text.isdigit() and after.text.isdigit() else _SPACE
        # Neighbouring cells of a crowded table can touch. Digits that do are read as one number all the same.
        of_another_text = abs(after.order - before.order) > 2 and not {before.text, after.text} <= set("0123456789.,−")
        if gap > _SURE_GAP or of_another_text or (gap >= least and (before.beside_space[1] or after.beside_space[0])):
            words.append([])
        words[-1].append(after)
    return words
