"""The colours that a template gives to text. Its ground may be a picture, so a light text is the sign of a dark one."""

import re
from dataclasses import dataclass
from typing import Any

from lxml import etree

_LIGHT = 0.6
"""Text of this brightness or more cannot be read on white."""


@dataclass(frozen=True)
class Colours:
    text: Any
    """The placeholder's `a:solidFill`, for tables and text boxes too. None if they have it anyway."""
    title: Any
    """None if a title inherits it, as it does in any file from PowerPoint."""
    is_dark: bool
    has_readable_accent: bool


def colours_of(layout: Any, title: Any, body: Any, theme: Any) -> Colours:
    """`title` and `body` are the layout's placeholders; it may lack the body."""
    master = layout.slide_master.element
    first_level = "a:lvl1pPr/a:defRPr/a:solidFill"

    def unstyled(shape: Any) -> list[Any]:
        """LibreOffice writes no text styles, and puts the colour on the placeholder's empty paragraph."""
        return [] if master.xpath("p:txStyles") else list(shape.element.xpath(".//a:endParaRPr/a:solidFill"))

    fills = [
        *([*body.element.xpath(f".//{first_level}"), *unstyled(body)] if body else ()),
        *master.xpath(f".//p:sp[.//p:ph/@type = 'body']//{first_level} | .//p:bodyStyle/{first_level}"),
        *master.xpath("self::*[not(p:txStyles)]//p:sp[.//p:ph/@type = 'body']//a:rPr/a:solidFill"),
    ]
    text = next((fill for fill in fills if len(fill)), None)
    name = "tx1" if text is None else text[0].get("val", "")
    mapping = [*layout.element.xpath(".//a:overrideClrMapping"), *master.xpath("p:clrMap"), {}][0]
    is_dark = _is_light(mapping.get(name, name), theme)
    return Colours(
        None if text is None or (name == "tx1" and not len(text[0])) else text,
        next(iter(unstyled(title)), None),
        is_dark,
        not is_dark and not _is_light(mapping.get("accent1", "accent1"), theme),
    )


def _is_light(colour: str, theme: Any) -> bool:
    """`colour` is the name of one of the theme's, or hexadecimal."""
    for entry in theme.iterfind(".//{*}clrScheme/*"):
        if etree.QName(entry).localname == colour:
            colour = entry[0].get("lastClr") or entry[0].get("val")
    if not re.fullmatch("[0-9A-Fa-f]{6}", colour):
        return colour == "white"
    red, green, blue = bytes.fromhex(colour)
    return (0.3 * red + 0.59 * green + 0.11 * blue) / 255 >= _LIGHT
