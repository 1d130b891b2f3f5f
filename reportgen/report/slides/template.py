"""A company's PowerPoint file: opening it, emptying it, and finding the layout for a title above content."""

import io
import zipfile
import zlib
from dataclasses import dataclass
from typing import Any

import pptx
from lxml import etree
from pptx.enum.shapes import PP_PLACEHOLDER
from pptx.exc import PythonPptxError
from pptx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from pptx.presentation import Presentation

from reportgen.errors import ReportgenError
from reportgen.messages import tr
from reportgen.report.slides.colours import Colours, colours_of
from reportgen.report.slides.measuring import Ruler
from reportgen.report.slides.placed import SLIDE_HEIGHT, Box

EMU_PER_POINT = 12700
_FOOTERS = (PP_PLACEHOLDER.FOOTER, PP_PLACEHOLDER.SLIDE_NUMBER, PP_PLACEHOLDER.DATE)
_TITLES = (PP_PLACEHOLDER.TITLE, PP_PLACEHOLDER.CENTER_TITLE)
_BODIES = (PP_PLACEHOLDER.OBJECT, PP_PLACEHOLDER.BODY)
_MOST_UNPACKED_BYTES = 300 * 2**20
_LEAST_AREA = (480, 270)
"""Width and height that a figure with a few findings needs: half the height of a slide."""
_FOOT_BEGINS = 0.78 * SLIDE_HEIGHT
"""What a master draws below this is its foot, such as a logo or a rule."""
_MARGIN, _CLEARANCE = 30.0, 5.0
_INSETS = (7.2, 3.6)
"""PowerPoint's own, between a placeholder's edge and its text: at the sides, and above and below."""
_OF_THE_SAMPLES = ("slide", "thumbnail", "core-properties", "extended-properties", "viewProps")
"""Kinds of relationship, by their last word: LibreOffice and PowerPoint differ in the rest."""
_UNREADABLE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, etree.LxmlError, PythonPptxError),
    *(LookupError, ValueError, TypeError, AttributeError, ArithmeticError),
)


@dataclass(frozen=True)
class Frame:
    """What a template gives to every slide."""

    layout: Any
    emu: float
    """The file's units in one point of a slide that is `SLIDE_HEIGHT` high."""
    title: Box
    title_size: float
    has_capital_titles: bool
    area: Box
    body_index: int | None
    """Of the placeholder for text."""
    ruler: Ruler
    title_ruler: Ruler
    colours: Colours


def open_template(content: bytes, name: str = "") -> tuple[Presentation, Frame]:
    """Without its slides."""
    named = f"{name} (report.slides_template)"
    try:
        deck = pptx.Presentation(_as_presentation(content, named))
        in_use = [slide.slide_layout.slide_master for slide in deck.slides][-1:]
        _drop_slides(deck)
        emu = (deck.slide_height or 0) / SLIDE_HEIGHT
        width = (deck.slide_width or 0) / emu
        # Of several masters, the first is often for the cover, and the last sample shows the one for content.
        masters = sorted(deck.slide_masters, key=lambda master: master not in in_use)
        frames = [_frame(layout, emu, width) for master in masters for layout in master.slide_layouts]
    except _UNREADABLE:
        raise ReportgenError(
            tr(
                "{named} is not a PowerPoint file that can be read. Save it as .pptx or .potx, with no password.",
                named=named,
            )
        ) from None
    if not any(frames):
        raise ReportgenError(
            tr(
                "{named} has no layout with a title at the top and room for content below it. "
                'In PowerPoint, add a layout like "Title and Content" under View > Slide Master.',
                named=named,
            )
        )
    return deck, min(filter(None, frames), key=_unsuitability)


def _as_presentation(content: bytes, named: str) -> io.BytesIO:
    """A .potx differs from a .pptx in the declared type of its main part."""
    converted = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(converted, "w") as target:
        if sum(member.file_size for member in source.infolist()) > _MOST_UNPACKED_BYTES:
            raise ReportgenError(
                tr("{named} is too large when unpacked. Delete its slides, and save it again.", named=named)
            )
        for name in dict.fromkeys(source.namelist()):
            part = source.read(name)
            if name == "[Content_Types].xml":
                if b"macroEnabled.main" in part:
                    raise ReportgenError(tr("{named} has macros. Save it as .pptx or .potx.", named=named))
                part = part.replace(
                    CONTENT_TYPE.PML_TEMPLATE_MAIN.encode(), CONTENT_TYPE.PML_PRESENTATION_MAIN.encode()
                )
            target.writestr(name, part)
    return converted


def _drop_slides(deck: Any) -> None:
    """With all that refers to them or tells of them, so that nothing of a sample stays in the file."""
    lists = "p:sldIdLst/* | p:custShowLst | p:extLst/p:ext[*[local-name() = 'sectionLst']]"
    for element in deck.element.xpath(lists):
        element.getparent().remove(element)
    package = deck.part.package
    for owner, relations in [(package, package._rels), *((part, part.rels) for part in package.iter_parts())]:
        for key, relation in list(relations.items()):
            if relation.reltype.rpartition("/")[2] in _OF_THE_SAMPLES:
                relations.pop(key)
                for link in owner._element.xpath("//a:hlinkClick") if hasattr(owner, "_element") else ():
                    if link.rId == key:
                        link.getparent().remove(link)


def _contents_of(layout: Any) -> list[Any]:
    return [one for one in layout.placeholders if one.placeholder_format.type not in (*_TITLES, *_FOOTERS)]


def _unsuitability(frame: Frame) -> tuple[bool, bool, int]:
    """Names may be in any language, so a layout is known by its placeholders. Of equals, the first is taken."""
    is_cover = frame.layout.element.get("type") in ("title", "secHead")
    return is_cover, frame.body_index is None, len(_contents_of(frame.layout))


def _frame(layout: Any, emu: float, slide_width: float) -> Frame | None:
    def box_of(shape: Any) -> Box | None:
        edges = shape.left, shape.top, shape.width, shape.height
        return None if None in edges else Box(*(edge / emu for edge in edges))

    def inside(box: Box) -> Box:
        side = _INSETS[0] * EMU_PER_POINT / emu
        return Box(box.left + side, box.top + _INSETS[1], box.width - 2 * side, box.height - 2 * _INSETS[1])

    master = layout.slide_master
    title = next((one for one in layout.placeholders if one.placeholder_format.type in _TITLES), None)
    if title is None or not (head := box_of(title)) or head.width < _LEAST_AREA[0] / 2:
        return None
    drawn = [*layout.shapes, *(one for one in master.shapes if not one.is_placeholder)]
    feet = [box.top for box in map(box_of, drawn) if box and box.top > _FOOT_BEGINS]
    bottom = min([SLIDE_HEIGHT - _MARGIN / 2, *feet]) - _CLEARANCE

    def is_roomy(box: Box) -> bool:
        return box.width >= _LEAST_AREA[0] and box.height >= _LEAST_AREA[1]

    def cleared(box: Box) -> Box:
        return inside(box).below(max(box.top, head.bottom) + _INSETS[1]).above(min(box.bottom, bottom))

    margin = max(min(head.left, slide_width - head.right), _MARGIN)
    left = head.left if head.left < slide_width / 6 else margin
    free = cleared(Box(left, head.bottom + _CLEARANCE, slide_width - margin - left, SLIDE_HEIGHT))
    bodies = [
        (one, cleared(box))
        for one in _contents_of(layout)
        if one.placeholder_format.type in _BODIES
        and (box := box_of(one))
        and not one.element.xpath(".//@vert[. != 'horz']")
    ]
    body, area = next((one for one in bodies if is_roomy(one[1])), (None, free))
    if not is_roomy(area):
        return None

    def title_style(attribute: str) -> str:
        first_level = f"a:lvl1pPr/a:defRPr/{attribute}"
        own = title.element.xpath(f".//{first_level}")
        inherited = master.element.xpath(
            f".//p:sp[.//p:ph/@type = 'title']//{first_level} | .//p:titleStyle/{first_level}"
        )
        return str([*own, *inherited, ""][0])

    theme = theme_of(master)
    body_font = [*master.element.xpath(".//p:bodyStyle/a:lvl1pPr/a:defRPr/a:latin/@typeface"), "+mn-lt"][0]
    return Frame(
        layout,
        emu,
        inside(head),
        int(title_style("@sz") or 2400) / 100 * EMU_PER_POINT / emu,
        title_style("@cap") == "all",
        area,
        body and body.placeholder_format.idx,
        Ruler(_font_name(body_font, theme)),
        Ruler(_font_name(title_style("a:latin/@typeface") or "+mj-lt", theme)),
        colours_of(layout, title, body, theme),
    )


def theme_of(master: Any) -> Any:
    content = master.part.part_related_by(RELATIONSHIP_TYPE.THEME).blob
    return etree.fromstring(content, etree.XMLParser(resolve_entities=False))


def _font_name(typeface: str, theme: Any) -> str:
    """ "+mj-lt" and "+mn-lt" stand for the theme's fonts for headings and for text."""
    if not typeface.startswith("+"):
        return typeface
    font = theme.find(".//{*}majorFont/{*}latin" if typeface.startswith("+mj") else ".//{*}minorFont/{*}latin")
    return "" if font is None else str(font.get("typeface", ""))
