"""What the codes in a PDF's text stand for: the letter that it claims, and the outline that a reader sees."""

import hashlib
import io
import re
from functools import cache, cached_property
from typing import Any

from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont

UNKNOWN = "\ufffd"


class Font:
    """Only fonts as WeasyPrint embeds them are understood: a code of two bytes is the number of a glyph."""

    def __init__(self, entry: Any) -> None:
        self._entry = entry
        self._is_plain = entry.get("/Subtype") == "/Type0" and entry.get("/Encoding") == "/Identity-H"
        self.outline = cache(self._outline)

    def codes(self, shown: bytes) -> list[int]:
        size = 2 if self._is_plain else 1
        return [int.from_bytes(shown[at : at + size]) for at in range(0, len(shown), size)]

    def letter(self, code: int) -> str:
        return self._letters.get(code, UNKNOWN) if self._is_plain else chr(code)

    @cached_property
    def _letters(self) -> dict[int, str]:
        table = self._entry["/ToUnicode"].get_data().decode("latin-1") if "/ToUnicode" in self._entry else ""
        return {
            int(code, 16): bytes.fromhex(letters).decode("utf-16-be", "replace")
            for block in table.split("beginbfchar")[1:]
            for code, letters in re.findall(r"<([0-9a-fA-F]{4})>\s*<((?:[0-9a-fA-F]{4}){0,16})>", block)
        }

    @cached_property
    def _program(self) -> Any:
        inner = self._entry["/DescendantFonts"][0].get_object() if self._is_plain else {}
        if inner.get("/CIDToGIDMap", "/Identity") != "/Identity" or "/FontDescriptor" not in inner:
            return None
        about = inner["/FontDescriptor"]
        return TTFont(io.BytesIO(about["/FontFile2"].get_data())) if "/FontFile2" in about else None

    @cached_property
    def _glyphs(self) -> Any:
        return self._program.getGlyphSet()

    def _outline(self, code: int) -> str:
        if self._program is None or code >= len(order := self._program.getGlyphOrder()):
            return "unknown"
        pen = DecomposingRecordingPen(self._glyphs)
        self._glyphs[order[code]].draw(pen)
        return hashlib.sha256(repr((pen.value, self._program["head"].unitsPerEm)).encode()).hexdigest()
