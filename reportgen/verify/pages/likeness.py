"""Whether a page looks like the one that its evidence gives, and if not, where it differs."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

import numpy as np
from scipy.ndimage import maximum_filter, minimum_filter

from reportgen.core.arrays import Flags
from reportgen.errors import quoted
from reportgen.figures.drawing.style import POINTS_PER_MM
from reportgen.verify.pages.rendering import PIXELS_PER_POINT, Page, Picture
from reportgen.verify.pages.words import Word, words_on

_SHADES = 20
"""Of 255, on an even ground. Converting colours moves them by a few; a figure's palest line is 23 from white."""
_ON_AN_EDGE = 0.35
"""This share of the contrast nearby comes on top: a thin stroke is shaded otherwise once its place is rounded."""
_REACH = (3, 3, 1)
"""A mark may move by one pixel, or 0.13 mm: the last digits of a figure differ between machines."""
_MOST_ON_A_PAGE = 6


def differences_on(theirs: Page, ours: Page) -> list[str]:
    """Each continues a sentence that begins with the page."""
    if not theirs.has_the_frame_of(ours):
        return ["is cut, turned or of another size."]
    unlike = _unlike(theirs.picture(), ours.picture())
    words, wanted = words_on(theirs), words_on(ours)
    if not unlike.any():
        # What is searched for or copied must be what is seen.
        return (
            []
            if _digits(words) == _digits(wanted)
            else [f"looks right, but its text, when copied, {one}" for one in _text_differences(words, wanted)]
        )
    return list(_text_differences(words, wanted)) or [_where(unlike, ours, wanted)]


def _unlike(one: Picture, other: Picture) -> Flags:
    """[row, column]: where either has a colour that lies outside those around the same place in the other."""
    unlike = np.zeros(one.shape[:2], dtype=bool)
    if (rows := np.flatnonzero((one != other).any(axis=(1, 2)))).size:
        band = slice(max(rows[0] - 2, 0), rows[-1] + 3)
        for this, that in ((one[band], other[band]), (other[band], one[band])):
            darkest, lightest = minimum_filter(that, _REACH), maximum_filter(that, _REACH)
            outside = np.maximum(darkest.astype(np.int16) - this, this.astype(np.int16) - lightest).max(axis=2)
            contrast = maximum_filter((lightest - darkest).max(axis=2), _REACH[:2])
            unlike[band] |= outside > _SHADES + _ON_AN_EDGE * contrast
    return unlike


def _digits(words: Sequence[Word]) -> list[str]:
    return sorted(number for word in words for number in re.findall(r"\d[\d.,]*\d|\d", word.text))


def _text_differences(words: Sequence[Word], wanted: Sequence[Word]) -> Iterator[str]:
    due = [word.text for word in wanted]
    printed = [word.text for word in words[: 3 * len(due) + 100]]
    changes = [
        (" ".join(printed[max(start - 4, 0) : start]), " ".join(printed[start:end]), " ".join(due[first:last]))
        for kind, start, end, first, last in SequenceMatcher(None, printed, due, autojunk=False).get_opcodes()
        if kind != "equal"
    ]
    for before, theirs, ours in changes[:_MOST_ON_A_PAGE]:
        yield misprint(theirs, ours, before)
    if changes[_MOST_ON_A_PAGE:]:
        yield f"differs in {len(changes) - _MOST_ON_A_PAGE:,} more places."


def misprint(theirs: str, ours: str, before: str) -> str:
    shown, due = (quoted(words, 80) if words else "nothing" for words in (theirs, ours))
    return f"prints {shown} where the evidence gives {due}" + (f", after {quoted(before)}." if before else ".")


def _where(unlike: Flags, page: Page, words: Sequence[Word]) -> str:
    rows, columns = (np.flatnonzero(unlike.any(axis=axis)) / PIXELS_PER_POINT / POINTS_PER_MM for axis in (1, 0))
    touched = [word.text for word in words if unlike[page.region(word.box)].any()]
    place = f"{rows[0]:.0f} to {rows[-1] + 1:.0f} mm from the top"
    place += f" and {columns[0]:.0f} to {columns[-1] + 1:.0f} mm from the left"
    return f"does not look as the evidence gives it, {place}" + (
        f", at {quoted(' '.join(touched))}." if touched else "."
    )
