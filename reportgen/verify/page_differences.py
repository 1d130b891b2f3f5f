"""Where the pages of a PDF differ from those made anew from its evidence."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Any

from pypdf import PageObject, PdfReader

from reportgen.errors import listed, quoted
from reportgen.figures.drawing.style import POINTS_PER_MM
from reportgen.verify.attachments import explaining_damage
from reportgen.verify.glyphs import Font
from reportgen.verify.pages import Box, Mark, Shown, read_page

_LOGO_MM = (18 + 45.5, 22 + 14.5, 17.5, 21.5)
"""Its box, measured from the right and the top edge, as in style.css."""
_POINTS_OFF = 1.0
_MOST_ON_A_PAGE = 6
_SYSTEM_FONTS_FROM = "\u2e80"
"""Such letters are printed in whatever font a machine has."""
_ACTIVE = ("/AA", "/OCProperties", "/Collection")


@dataclass
class PageDifferences:
    certain: list[str] = field(default_factory=list)
    drawn_otherwise: list[int] = field(default_factory=list)
    """Pages whose text agrees, but not its places or the lines. Other drawing libraries can do that."""


def compare_pages(theirs: PdfReader, ours: PdfReader, *, has_logo: bool) -> PageDifferences:
    found, expected = PageDifferences(), _read(ours, has_logo=has_logo)
    assert all(page.words for page in expected), "every page has a footer, so one without words was not read"
    with explaining_damage("A page of the PDF"):
        if len(theirs.pages) != len(expected):
            found.certain.append(f"The PDF has {len(theirs.pages):,} pages; its evidence gives {len(expected)}.")
        found.certain += _active_content(theirs)
        glyphs = set().union(*(page.glyphs for page in expected))
        shown = _read(theirs, len(expected), has_logo=has_logo)
        for number, (page, wanted) in enumerate(zip(shown, expected, strict=False), start=1):
            own = list(_text_differences(page, wanted, expected)) or list(_disguises(page, wanted, glyphs))
            own += _additions(theirs.pages[number - 1], ours.pages[number - 1])
            found.certain += [f"Page {number} {difference}" for difference in own]
            if not own and not (len(page.marks) == len(wanted.marks) and all(map(_is_alike, page.marks, wanted.marks))):
                found.drawn_otherwise.append(number)
    return found


def _read(reader: PdfReader, most: int | None = None, *, has_logo: bool) -> list[Shown]:
    fonts: dict[int, Font] = {}
    return [
        read_page(page, fonts, _logo_box(page) if has_logo and not place else None)
        for place, page in enumerate(reader.pages[:most])
    ]


def _logo_box(page: PageObject) -> Box:
    edges = (float(page.mediabox.right), float(page.mediabox.top)) * 2
    return tuple(edge - POINTS_PER_MM * distance for edge, distance in zip(edges, _LOGO_MM, strict=True))


def _text_differences(page: Shown, wanted: Shown, all_wanted: list[Shown]) -> Iterator[str]:
    """Where a line breaks does not count."""
    text = "".join(page.words)
    if text == "".join(wanted.words):
        return
    for number, other in enumerate(all_wanted, start=1):
        if text == "".join(other.words):
            yield f"is the report's page {number}."
            return
    printed = page.words[: 3 * len(wanted.words) + 100]
    changes = [
        (" ".join(printed[max(start - 4, 0) : start]), " ".join(printed[start:end]), " ".join(wanted.words[first:last]))
        for kind, start, end, first, last in SequenceMatcher(None, printed, wanted.words, False).get_opcodes()
        if kind != "equal"
    ]
    changes = [one for one in changes if one[1].replace(" ", "") != one[2].replace(" ", "")] or changes
    for before, theirs, ours in changes[:_MOST_ON_A_PAGE]:
        shown, due = (quoted(words, 80) if words else "nothing" for words in (theirs, ours))
        yield f"prints {shown} where the evidence gives {due}" + (f", after {quoted(before)}." if before else ".")
    if changes[_MOST_ON_A_PAGE:]:
        yield f"differs in {len(changes) - _MOST_ON_A_PAGE:,} more places."


def _disguises(page: Shown, wanted: Shown, glyphs: set[tuple[str, str]]) -> Iterator[str]:
    if redrawn := sorted({letter for letter, _ in page.glyphs - glyphs if letter < _SYSTEM_FONTS_FROM}):
        yield f"draws {listed(redrawn, 10)} otherwise than the report's font does, so it may not read as it looks."
    if page.images != wanted.images:
        yield "has a picture that is not part of the report."


def _additions(page: PageObject, wanted: PageObject) -> Iterator[str]:
    def frame(one: PageObject) -> list[int]:
        return [*map(round, (*one.mediabox, *one.cropbox)), one.rotation, round(one.user_unit)]

    if frame(page) != frame(wanted):
        yield "is cut, turned or of another size."
    if "/AA" in page or any(_is_visible(one.get_object()) for one in page.annotations or ()):
        yield "has a comment, a stamp or a form field, which can cover what is printed."


def _is_visible(annotation: Any) -> bool:
    """Neither a plain link nor a signature without a picture is."""
    left, bottom, right, top = map(float, annotation["/Rect"])
    is_link = annotation["/Subtype"] == "/Link" and not {"/AP", "/C"} & set(annotation)
    return not is_link and (left != right or bottom != top)


def _active_content(reader: PdfReader) -> Iterator[str]:
    root: Any = reader.root_object
    scripts = "/Names" in root and "/JavaScript" in root["/Names"]
    opens = "/OpenAction" in root and isinstance(root["/OpenAction"], dict) and root["/OpenAction"].get("/S") != "/GoTo"
    if scripts or opens or any(key in root for key in _ACTIVE) or ("/AcroForm" in root and "/XFA" in root["/AcroForm"]):
        yield "The PDF has scripts or layers, which can change what a viewer shows."


def _is_alike(one: Mark, other: Mark) -> bool:
    return (
        (one.kind, one.look) == (other.kind, other.look)
        and all(abs(this - that) <= _POINTS_OFF for this, that in zip(one.place, other.place, strict=True))
        and math.isclose(one.length, other.length, rel_tol=0.01, abs_tol=2 * _POINTS_OFF)
    )
