"""The report's fonts, under family names that no font of any machine has.

Under its own name, an installed font of another version or weight would take the place of ours, and lines would break
elsewhere. The names are changed within the files. WeasyPrint's own renaming goes by a file's temporary path, and fails
where that has an umlaut and the system's encoding is not UTF-8.
"""

import io
from dataclasses import dataclass
from functools import cache

from fontTools.ttLib import TTFont
from fontTools.ttLib.tables.DefaultTable import DefaultTable

from reportgen.resources import FONT_FAMILY, font_files

TEXT, SYMBOLS = "Reportgen Text", "Reportgen Symbols"
FIGURE_FAMILIES = (TEXT, SYMBOLS, FONT_FAMILY, "DejaVu Sans")
"""For figures. The last two serve a job whose own style.css declares only those."""


@dataclass(frozen=True)
class Face:
    file: str
    """As `font_files` names it."""
    family: str
    weight: int

    @property
    def address(self) -> str:
        return f"font:private-{self.file}"


FACES = (
    Face("regular", TEXT, 400),
    Face("bold", TEXT, 700),
    Face("symbols", SYMBOLS, 400),
    Face("bold_symbols", SYMBOLS, 700),
)
"""Each family has both weights, so that no system is asked to find or to fake one."""


def font_at(address: str) -> bytes | None:
    if face := next((face for face in FACES if face.address == address), None):
        return _renamed(face)
    path = font_files().get(address.removeprefix("font:")) if address.startswith("font:") else None
    return path.read_bytes() if path else None


@cache
def _renamed(face: Face) -> bytes:
    font = TTFont(font_files()[face.file], lazy=True, recalcTimestamp=False, recalcBBoxes=False)
    style = "Bold" if face.weight == 700 else "Regular"
    # Family, style, unique name, full name and PostScript name. The copyright and the licence stay.
    names = {1: face.family, 2: style, **dict.fromkeys((3, 4), f"{face.family} {style}")}
    names[6] = f"{face.family.replace(' ', '')}-{style}"
    for number in (*names, 16, 17, 18, 21, 22):
        font["name"].removeNames(nameID=number)
    for number, name in names.items():
        font["name"].setName(name, number, platformID=3, platEncID=1, langID=0x409)
    # As bytes, since saving the table whole would make fontTools read all the others.
    metrics = bytearray(font.getTableData("OS/2"))
    metrics[4:6] = face.weight.to_bytes(2)
    font["OS/2"] = DefaultTable("OS/2")
    font["OS/2"].data = bytes(metrics)
    font.save(buffer := io.BytesIO(), reorderTables=None)
    return buffer.getvalue()


@cache
def known_letters() -> frozenset[str]:
    """Any other is printed in whatever font a machine has."""
    fonts = (TTFont(font_files()[name], lazy=True) for name in ("regular", "symbols"))
    return frozenset(chr(code) for font in fonts for code in font.getBestCmap())
