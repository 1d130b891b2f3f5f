"""The template for a job that names none: 16:9, in the report's colour, with the logo."""

import io
from functools import lru_cache
from typing import Any

import pptx
from lxml import etree
from PIL import Image
from pptx.enum.shapes import PP_PLACEHOLDER
from pptx.opc.constants import RELATIONSHIP_TYPE
from pptx.util import Pt

from reportgen.report.slides.placed import SLIDE_HEIGHT, Box
from reportgen.report.slides.template import theme_of

_FONT = "Arial"
"""Windows and macOS have it, and Linux has a font with the same widths."""
_WIDTH = 960
_TITLE, _LOGO = Box(30, 16, 900, 62), Box(803, 26, 120, 40)
_BOXES = {
    PP_PLACEHOLDER.BODY: Box(30, 78, 900, 430),
    PP_PLACEHOLDER.FOOTER: Box(30, 512, 760, 20),
    PP_PLACEHOLDER.DATE: Box(790, 512, 80, 20),
    PP_PLACEHOLDER.SLIDE_NUMBER: Box(870, 512, 60, 20),
}
_LAYOUTS = ("obj", "titleOnly")
"""Of python-pptx's own, those that take all their positions from the master."""
_TITLE_SIZE, _BODY_SIZE, _FOOTER_SIZE = 24, 16, 9


@lru_cache(4)
def plain_template(colour: str, logo: bytes | None) -> bytes:
    """`logo` is a PNG."""
    deck: Any = pptx.Presentation()
    deck.slide_width, deck.slide_height = Pt(_WIDTH), Pt(SLIDE_HEIGHT)
    deck.element.sldSz.attrib.pop("type", None)
    for layout in [one for one in deck.slide_layouts if one.element.get("type") not in _LAYOUTS]:
        deck.slide_layouts.remove(layout)
    master = deck.slide_master
    title = _TITLE if logo is None else Box(_TITLE.left, _TITLE.top, _LOGO.left - _TITLE.left, _TITLE.height)
    for shape in master.placeholders:
        box = _BOXES.get(shape.placeholder_format.type, title)
        shape.left, shape.top, shape.width, shape.height = map(Pt, (box.left, box.top, box.width, box.height))
    _set_styles(master.element)
    _set_theme(master, colour)
    if logo:
        _add_logo(master, logo)
    deck.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _set_styles(master: Any) -> None:
    changes = {
        ".//p:titleStyle/a:lvl1pPr | .//p:sp[.//p:ph/@type = 'ftr']//a:lvl1pPr": {"algn": "l"},
        ".//p:titleStyle//a:defRPr": {"sz": f"{_TITLE_SIZE}00", "b": "1"},
        ".//p:titleStyle//a:schemeClr": {"val": "accent1"},
        ".//p:sp[.//p:ph/@type = 'title']//a:bodyPr": {"anchor": "b"},
        ".//p:bodyStyle//a:defRPr": {"sz": f"{_BODY_SIZE}00"},
        ".//p:sp//a:lstStyle//a:defRPr": {"sz": f"{_FOOTER_SIZE}00"},
    }
    for path, attributes in changes.items():
        for element in master.xpath(path):
            element.attrib.update(attributes)


def _set_theme(master: Any, colour: str) -> None:
    theme = theme_of(master)
    theme.find(".//{*}accent1/{*}srgbClr").set("val", colour.lstrip("#").upper())
    for font in theme.iterfind(".//{*}fontScheme/*/{*}latin"):
        font.set("typeface", _FONT)
    content = etree.tostring(theme, xml_declaration=True, encoding="UTF-8", standalone=True)
    master.part.part_related_by(RELATIONSHIP_TYPE.THEME)._blob = content


def _add_logo(master: Any, logo: bytes) -> None:
    width, height = Image.open(io.BytesIO(logo)).size
    scale = min(_LOGO.width / width, _LOGO.height / height)
    _, relation = master.part.get_or_add_image_part(io.BytesIO(logo))
    edges = _LOGO.right - width * scale, _LOGO.top, width * scale, height * scale
    shapes = master.element.cSld.spTree
    shapes.add_pic(max(shape.shape_id for shape in master.shapes) + 1, "Logo", "Logo", relation, *map(Pt, edges))
