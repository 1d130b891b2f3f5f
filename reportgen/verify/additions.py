"""What was added to a PDF beside its pages. Only links within it and signatures may be there."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import pypdfium2 as pdfium
from pypdf import PdfReader

from reportgen.figures.drawing.style import POINTS_PER_MM
from reportgen.verify.pages.rendering import Box, Page

_OF_A_PLAIN_LINK = frozenset(
    {"/Type", "/Subtype", "/Rect", "/BS", "/Border", "/Dest", "/A", "/F", "/P", "/StructParent", "/NM"}
)
_ACTIVE_KEYS = frozenset(
    {"/JS", "/JavaScript", "/AA", "/XFA", "/OCProperties", "/OC", "/Collection", "/Alternates", "/PresSteps"}
)
_IN_WORDS = {"/Link": "a link", "/Widget": "a form field", "/FileAttachment": "an attached file"}
_ACTION_KEYS = ("/A", "/OpenAction", "/Next")
_NO_ZOOM_OR_ROTATION = 8 | 16
"""With these flags, an annotation is shown outside its rectangle."""
_CLEAR_AROUND_SIGNATURE = 6
"""In points. Closer than this, its picture could be read as part of a number."""
_WEASYPRINTS_MARK = "\N{BLACK HEART}".encode()
"""In the second line of its files. A program that writes a file anew begins it in its own way."""


@dataclass
class Additions:
    forbidden: list[str] = field(default_factory=list)
    has_signatures: bool = False
    signature_pictures: list[str] = field(default_factory=list)
    """The place of each, in words."""


def additions_to(reader: PdfReader, pages: Sequence[Page], attachments: int) -> Additions:
    found = Additions()
    if len(reader.pages) != len(pages):
        found.forbidden.append("Two PDF readers count its pages differently, so viewers may show different things.")
    for page, entry in zip(pages, reader.pages, strict=False):
        annotations: list[Any] = [one.get_object() for one in entry.annotations or ()]
        others = [one for one in annotations if not _is_a_plain_link(one)]
        signatures = [one for one in others if _is_a_signature(one)]
        if len(others) > len(signatures) or pdfium.raw.FPDFPage_GetAnnotCount(page.handle) != len(annotations):
            kinds = dict.fromkeys(
                _IN_WORDS.get(one.get("/Subtype"), "a comment, a stamp or a mark")
                for one in others
                if not _is_a_signature(one)
            )
            found.forbidden.append(
                f"Page {page.number} has {' and '.join(kinds) or 'an annotation'} that is not the report's own."
            )
        if any(_covers_something(one, page) for one in signatures):
            found.forbidden.append(
                f"Page {page.number} has a signature whose picture covers or touches what is printed."
            )
        found.has_signatures |= bool(signatures)
        found.signature_pictures += [
            f"on page {page.number}, {(page.frame.top - box.top) / POINTS_PER_MM:.0f} mm from the top"
            for box in filter(None, map(_box_of, signatures))
        ]
    dictionaries = list(_dictionaries(reader.root_object))
    if any(map(_is_active, dictionaries)):
        found.forbidden.append("The PDF has scripts, actions or layers, which can change what a viewer shows.")
    if (
        len({id(stream.get_object()) for one in dictionaries if "/EF" in one for stream in one["/EF"].values()})
        > attachments
    ):
        found.forbidden.append("The PDF holds a file outside its list of attachments.")
    return found


def rewriter_of(pdf: bytes, reader: PdfReader, *, is_signed: bool) -> str | None:
    """The program that saved it last, if that was not reportgen. Empty if it does not give its name."""
    producer = str(reader.metadata.producer or "") if reader.metadata else ""
    # A signature is appended, and leaves the file before it as it was.
    if _WEASYPRINTS_MARK in pdf[:20] and (is_signed or pdf.count(b"\n%%EOF") == 1):
        return None
    return "" if producer.startswith("WeasyPrint") else producer


def _is_a_plain_link(annotation: Any) -> bool:
    """Without a border, which by default it has."""
    if annotation.get("/Subtype") != "/Link" or not set(annotation) <= _OF_A_PLAIN_LINK:
        return False
    widths = [annotation["/BS"].get("/W", 1)] if "/BS" in annotation else []
    widths += [annotation["/Border"][2]] if "/Border" in annotation else []
    return bool(widths) and all(width == 0 for width in widths)


def _is_a_signature(annotation: Any) -> bool:
    """Or the field for one, as is left for the other party. Whether it is valid is for a PDF viewer to say."""
    own = annotation["/Parent"] if "/FT" not in annotation and "/Parent" in annotation else annotation
    return bool(annotation.get("/Subtype") == "/Widget" and own.get("/FT") == "/Sig")


def _box_of(annotation: Any) -> Box | None:
    """None for one that takes no room."""
    (left, right), (bottom, top) = (sorted(map(float, annotation["/Rect"][start::2])) for start in (0, 1))
    return None if left == right and bottom == top else Box(left, bottom, right, top)


def _covers_something(signature: Any, page: Page) -> bool:
    if (box := _box_of(signature)) is None:
        return False
    if "/F" in signature and int(signature["/F"]) & _NO_ZOOM_OR_ROTATION:
        return True
    around = box.widened(_CLEAR_AROUND_SIGNATURE, _CLEAR_AROUND_SIGNATURE)
    return bool(page.picture()[page.region(around)].min(initial=255) < 255)


def _is_active(entry: Any) -> bool:
    actions = (entry[key] for key in _ACTION_KEYS if key in entry)
    # The next of a bookmark is no action, but each of a list after an action is.
    acts = any(one.get("/S", "/GoTo") != "/GoTo" for one in actions if isinstance(one, dict))
    return acts or bool(_ACTIVE_KEYS & set(entry)) or ("/S" in entry and "/Next" in entry)


def _dictionaries(root: Any) -> Iterator[Any]:
    """All that can be reached from the root."""
    waiting, seen = [root], set()
    while waiting:
        item = waiting.pop().get_object()
        if isinstance(item, dict | list) and id(item) not in seen:
            seen.add(id(item))
            if isinstance(item, dict):
                yield item
            waiting += item.values() if isinstance(item, dict) else item
