"""Whether a page shows the numbers that its text claims, where there is no page of our own to compare it with.

A PDF says which letter each glyph stands for, and need not tell the truth. So each glyph's picture is recognised among
the digits, and the page is searched for anything that hides a number or adds to it.
"""

import io
import math
import re
from collections.abc import Collection, Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont, ImageOps
from scipy import ndimage

from reportgen.core.arrays import Flags, Floats
from reportgen.errors import listed
from reportgen.figures.drawing.style import POINTS_PER_MM
from reportgen.resources import font_files
from reportgen.verify.pages.rendering import PIXELS_PER_POINT, Page, Picture
from reportgen.verify.pages.words import Letter, Word

DIGITS = "0123456789"
_GRID = (10, 14)
"""A glyph is stretched to so many pixels: coarse enough that the digits of other fonts are recognised too."""
_GRID_REACH = 2
"""In standard deviations of the ink, to each side. That takes in all of a digit."""
_READABLE_POINTS = 5
"""The smallest text of a report has 8."""
_DARK = 60
"""Of 255, from white. Paler ink is hard to read, and every background and rule of a report is paler."""
_LIKE_A_DIGIT = 0.85
"""The least correlation of a digit with its pattern. Honest ones have 0.95 and more."""
_CLEAR_LEAD = 0.05
"""A glyph that claims to be no digit is one, if it is this much more like a digit than like what it claims."""
_LIKE_DIGITS_IN_SOME_FONTS = "lIO"
_DIGIT_HEIGHT = (0.5, 0.9)
"""In font sizes. A point or a comma is lower."""
_WIDEST_DIGIT = 0.95
"""Relative to its height. A wider glyph could hold two."""
_MOST_LABELS_AT_A_PLACE = 4
_LARGEST_LETTER = 32
"""In points: an emoji in the title, which a system font supplies as a bitmap."""
_FURTHEST_FROM_A_LABEL = 80
"""In points, up or down, for any part of a figure."""
_SOLID = 0.9
"""The share of its box that a rectangle fills, and no digit."""
_CLEAR_BESIDE = 0.5
"""In font sizes: a mark this close to a number could be read as part of it."""


def illegibilities(page: Page, words: Sequence[Word], foreign: Collection[str]) -> Iterator[str]:
    """Each continues a sentence that begins with the page. `foreign` are the evidence's letters that our fonts lack."""
    emoji = [
        one for one in page.bitmaps() if foreign and max(one.right - one.left, one.top - one.bottom) < _LARGEST_LETTER
    ]
    whole, text = _darkness(page.picture()), _darkness(page.picture_of_text())
    if disguised := [word.text for word in words if _is_disguised(word, page, text, foreign)]:
        yield f"draws {listed(disguised, 5)} otherwise than it reads, or not at all."
    numbers = [word for word in words if re.search(r"[0-9]", word.text)]
    if hidden := [word.text for word in numbers if not _stands_clear(word, page, whole, text)]:
        yield f"has something over or against {listed(hidden, 5)}."
    drawn = whole > text.astype(np.int16) + _DARK
    for box in emoji:
        drawn[page.region(box.widened(1, 1))] = False
    for row in _rows_with_outlines(drawn, page, words)[:1]:
        from_top = row / PIXELS_PER_POINT / POINTS_PER_MM
        yield f"has letters or digits that are drawn as shapes, {from_top:.0f} mm from the top."
    for letter in (letter for word in words for letter in word.letters):
        text[page.region(letter.box.widened(0.5, 0.5))] = 0
    if text.max() > _DARK:
        yield "draws letters that its text does not have."
    if len(page.bitmaps()) > len(emoji):
        yield "has a picture that is not part of the report."


def _rows_with_outlines(drawn: Flags, page: Page, words: Sequence[Word]) -> list[int]:
    """Where there are shapes of a letter's size outside the figures. Around its text, a report has only rectangles.

    A figure is as wide as the page, so no other text stands beside it, and its own labels are never far.
    """
    beside_text, near_labels = np.zeros((2, len(drawn)), dtype=bool)
    for word in words:
        if word.like_a_label:
            near_labels[page.region(word.box.widened(0, _FURTHEST_FROM_A_LABEL))[0]] = True
        else:
            beside_text[page.region(word.box)[0]] = True
    shapes, found = ndimage.label(drawn)[0], []
    for number, (rows, columns) in enumerate(ndimage.find_objects(shapes), start=1):
        height, width = ((part.stop - part.start) / PIXELS_PER_POINT for part in (rows, columns))
        is_outside = beside_text[rows].any() or not near_labels[rows].any()
        has_its_size = _DIGIT_HEIGHT[0] * _READABLE_POINTS < height and max(height, width) < _LARGEST_LETTER
        if is_outside and has_its_size and np.mean(shapes[rows, columns] == number) < _SOLID:
            found.append(rows.start)
    return found


def _darkness(picture: Picture) -> NDArray[np.uint8]:
    """[row, column], by the colour in which it is darkest."""
    return np.asarray(255 - np.minimum(np.minimum(picture[..., 0], picture[..., 1]), picture[..., 2]))


def _is_disguised(word: Word, page: Page, text: NDArray[np.uint8], foreign: Collection[str]) -> bool:
    odd = [letter for letter in word.letters if letter.text not in foreign and not _is_as_claimed(letter, page, text)]
    if (
        odd
        and word.like_a_label
        and any(after.extent[0] < before.extent[1] for before, after in pairwise(word.letters))
    ):
        # Two labels of a figure lie on top of each other, as those of measures a few days apart do.
        return not (word.text.isdecimal() and len(word.letters) <= _MOST_LABELS_AT_A_PLACE)
    is_plainly_a_word = any(letter.text.isalpha() and letter not in odd for letter in word.letters)
    return any(not (is_plainly_a_word and letter.text in _LIKE_DIGITS_IN_SOME_FONTS) for letter in odd)


def _is_as_claimed(letter: Letter, page: Page, text: NDArray[np.uint8]) -> bool:
    (start, end), box = letter.extent, letter.box
    height = box.right - box.left if letter.quarter_turns % 2 else box.top - box.bottom
    is_digit, is_tall = letter.text in DIGITS, height > _DIGIT_HEIGHT[0] * letter.size
    if not (is_digit or is_tall or letter.text in ".,−"):
        return True
    if min(height, end - start) <= 0 or letter.size < _READABLE_POINTS:
        return False
    seen = _glyph(letter, page, text)
    if letter.text in ".,−":
        return bool(not is_tall and seen.max(initial=0) > _DARK and _is_that_mark(letter))
    shape, likeness = _recognised(seen.tobytes(), seen.shape)
    if not is_digit:
        return bool(
            likeness.max() < _LIKE_A_DIGIT or likeness.max() - (_patterns(letter.text) @ shape).max() < _CLEAR_LEAD
        )
    has_its_size = is_tall and height < _DIGIT_HEIGHT[1] * letter.size and end - start < _WIDEST_DIGIT * height
    is_recognised = DIGITS[np.argmax(likeness)] == letter.text and likeness.max() > _LIKE_A_DIGIT
    return bool(has_its_size and seen.max(initial=0) > _DARK and is_recognised)


@lru_cache(8192)
def _recognised(ink: bytes, size: tuple[int, ...]) -> tuple[Floats, Floats]:
    """Its shape, and its likeness to each digit. A page has the same few glyphs over and over."""
    shape = _shape_of(np.frombuffer(ink, np.uint8).reshape(size))
    return shape, (_patterns(DIGITS) @ shape).max(axis=1)


def _glyph(letter: Letter, page: Page, text: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """Its ink, upright."""
    return np.rot90(text[page.region(letter.box)], -letter.quarter_turns)


def _is_that_mark(letter: Letter) -> bool:
    """A comma reaches below the line, and a point does not."""
    below = (letter.baseline - letter.box.bottom) / letter.size
    return bool(letter.quarter_turns) or (below > 0.07) == (letter.text == ",")


def _shape_of(ink: NDArray[np.uint8]) -> Floats:
    """[pixel], scaled so that the product of two shapes is their correlation.

    The grid is laid around the ink's centre of gravity and scaled by its spread. Unlike the ink's edges, those do not
    depend on how a letter falls on the pixels, and hardly on the weight of its font.
    """
    if not ink.any():
        return np.zeros(_GRID[0] * _GRID[1])
    margin, edges = max(ink.shape), []
    for profile in (ink.sum(axis=0, dtype=float), ink.sum(axis=1, dtype=float)):
        places, weights = margin + 0.5 + np.arange(profile.size), profile / profile.sum()
        centre = places @ weights
        reach = _GRID_REACH * math.sqrt((places - centre) ** 2 @ weights + 1 / 12)
        edges.append((centre - reach, centre + reach))
    (left, right), (top, bottom) = edges
    padded = ImageOps.expand(Image.fromarray(ink), margin)
    values = np.asarray(
        padded.resize(_GRID, Image.Resampling.BILINEAR, (left, top, right, bottom)), dtype=float
    ).ravel()
    return np.asarray((values - values.mean()) / max(float(np.linalg.norm(values - values.mean())), 1e-9))


@cache
def _patterns(letters: str) -> Floats:
    """[letter, font, pixel]"""

    def pattern(letter: str, font: ImageFont.FreeTypeFont) -> Floats:
        image = Image.new("L", (200, 200))
        ImageDraw.Draw(image).text((50, 30), letter, 255, font)
        return _shape_of(np.asarray(image.crop(image.getbbox())))

    fonts = [ImageFont.truetype(io.BytesIO(path.read_bytes()), 80) for path in font_files().values()]
    return np.array([[pattern(letter, font) for font in fonts] for letter in letters])


def _stands_clear(word: Word, page: Page, whole: NDArray[np.uint8], text: NDArray[np.uint8]) -> bool:
    """In a figure, the axes and the legend's marks come close to a label."""
    beside = 0 if word.like_a_label else _CLEAR_BESIDE * word.letters[0].size
    region = page.region(word.box.widened(beside, 0))
    return bool(np.abs(whole[region].astype(int) - text[region]).max(initial=0) <= _DARK)
