"""Whether a page shows the numbers that its text claims, where there is no page of our own to compare it with.

A PDF says which letter each glyph stands for, and need not tell the truth. So each glyph's picture is recognised among
the digits, and the page is searched for anything that hides a number or adds to it.
"""

import io
import re
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont

from reportgen.core.arrays import Floats
from reportgen.errors import listed
from reportgen.resources import font_files
from reportgen.verify.pages.rendering import Page, Picture
from reportgen.verify.pages.words import Letter, Word

DIGITS = "0123456789"
_GRID = (10, 14)
"""A glyph is stretched to so many pixels: coarse enough that the digits of other fonts are recognised too."""
_READABLE_POINTS = 5
"""The smallest text of a report has 8."""
_DARK = 60
"""Of 255, from white. Paler ink is hard to read, and every background and rule of a report is paler."""
_LIKE_A_DIGIT = 0.75
"""The least correlation of a digit with its pattern. An A passes for a 4 below this."""
_PLAINLY_A_DIGIT, _CLEAR_LEAD = 0.85, 0.2
"""A glyph that claims to be no digit is one, if it is this like one and so much less like what it claims."""
_LIKE_DIGITS_IN_SOME_FONTS = "lIO"
_DIGIT_HEIGHT = (0.5, 0.9)
"""In font sizes. A point or a comma is lower."""
_WIDEST_DIGIT = 0.95
"""Relative to its height. A wider glyph could hold two."""
_CLEAR_BESIDE = 0.5
"""In font sizes: a mark this close to a number could be read as part of it."""


def illegibilities(page: Page, words: Sequence[Word]) -> Iterator[str]:
    """Each continues a sentence that begins with the page."""
    whole, text = _darkness(page.picture()), _darkness(page.picture_of_text())
    glyphs = Image.fromarray(text)
    if disguised := [word.text for word in words if _is_disguised(word, page, glyphs)]:
        yield f"draws {listed(disguised, 5)} otherwise than it reads, or not at all."
    numbers = [word for word in words if re.search(r"\d", word.text)]
    if hidden := [word.text for word in numbers if not _stands_clear(word, page, whole, text)]:
        yield f"has something over or against {listed(hidden, 5)}."
    for letter in (letter for word in words for letter in word.letters):
        text[page.region(letter.box.widened(0.5, 0.5))] = 0
    if text.max() > _DARK:
        yield "draws letters that its text does not have."
    if page.shows_a_bitmap:
        yield "has a picture that is not part of the report."


def _darkness(picture: Picture) -> NDArray[np.uint8]:
    """[row, column], by the colour in which it is darkest."""
    return np.asarray(255 - np.minimum(np.minimum(picture[..., 0], picture[..., 1]), picture[..., 2]))


def _is_disguised(word: Word, page: Page, glyphs: Image.Image) -> bool:
    odd = [letter for letter in word.letters if not _is_as_claimed(letter, page, glyphs)]
    is_plainly_a_word = any(letter.text.isalpha() and letter not in odd for letter in word.letters)
    return any(not (is_plainly_a_word and letter.text in _LIKE_DIGITS_IN_SOME_FONTS) for letter in odd)


def _is_as_claimed(letter: Letter, page: Page, glyphs: Image.Image) -> bool:
    (start, end), box = letter.extent, letter.box
    height = box.right - box.left if letter.quarter_turns % 2 else box.top - box.bottom
    is_digit, is_tall = letter.text in DIGITS, height > _DIGIT_HEIGHT[0] * letter.size
    if not (is_digit or is_tall or letter.text in ".,−"):
        return True
    if min(height, end - start) <= 0 or letter.size < _READABLE_POINTS:
        return False
    size = _GRID[::-1] if letter.quarter_turns % 2 else _GRID
    seen = np.rot90(
        np.asarray(glyphs.resize(size, Image.Resampling.BILINEAR, page.in_pixels(box))), -letter.quarter_turns
    )
    if letter.text in ".,−":
        return bool(not is_tall and seen.max() > _DARK and _is_that_mark(letter))
    shape = _normalised(seen)
    likeness = (_patterns(DIGITS) @ shape).max(axis=1)
    if not is_digit:
        return bool(
            likeness.max() < _PLAINLY_A_DIGIT or likeness.max() - (_patterns(letter.text) @ shape).max() < _CLEAR_LEAD
        )
    has_its_size = is_tall and height < _DIGIT_HEIGHT[1] * letter.size and end - start < _WIDEST_DIGIT * height
    is_recognised = DIGITS[np.argmax(likeness)] == letter.text and likeness.max() > _LIKE_A_DIGIT
    return bool(has_its_size and seen.max() > _DARK and is_recognised)


def _is_that_mark(letter: Letter) -> bool:
    """A comma reaches below the line, and a point does not."""
    below = (letter.baseline - letter.box.bottom) / letter.size
    return bool(letter.quarter_turns) or (below > 0.07) == (letter.text == ",")


def _normalised(pixels: NDArray[np.uint8]) -> Floats:
    """So that the product of two is their correlation."""
    values = pixels.ravel() - pixels.mean()
    return np.asarray(values / max(float(np.linalg.norm(values)), 1e-9))


@cache
def _patterns(letters: str) -> Floats:
    """[letter, font, pixel]"""

    def pattern(letter: str, font: ImageFont.FreeTypeFont) -> Floats:
        image = Image.new("L", (200, 200))
        ImageDraw.Draw(image).text((50, 30), letter, 255, font)
        return _normalised(np.asarray(image.resize(_GRID, Image.Resampling.BILINEAR, image.getbbox())))

    fonts = [ImageFont.truetype(io.BytesIO(path.read_bytes()), 80) for path in font_files().values()]
    return np.array([[pattern(letter, font) for font in fonts] for letter in letters])


def _stands_clear(word: Word, page: Page, whole: NDArray[np.uint8], text: NDArray[np.uint8]) -> bool:
    """In a figure, the axes and the legend's marks come close to a label."""
    beside = 0 if word.like_a_label else _CLEAR_BESIDE * word.letters[0].size
    region = page.region(word.box.widened(beside, 0))
    return bool(np.abs(whole[region].astype(int) - text[region]).max(initial=0) <= _DARK)
