"""Writing one slide: placeholders, text boxes, tables and pictures, in the template's fonts and colours."""

import copy
import io
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from pptx.dml.color import RGBColor
from pptx.enum.dml import MSO_THEME_COLOR
from pptx.enum.shapes import PP_PLACEHOLDER
from pptx.enum.text import MSO_ANCHOR, MSO_AUTO_SIZE, PP_ALIGN
from pptx.oxml.ns import qn
from pptx.util import Emu

from reportgen.figures.drawing.style import shortened
from reportgen.report.slides.content import Paragraph, Run, Tone, writable
from reportgen.report.slides.flow import with_columns
from reportgen.report.slides.measuring import GAP, INDENT, size_of
from reportgen.report.slides.pictures import figure_png
from reportgen.report.slides.placed import CELL_MARGINS, Box, PlacedDrawing, PlacedTable, PlacedText, Sheet
from reportgen.report.slides.template import EMU_PER_POINT, Frame

_COLOURS: dict[Tone, tuple[str, str]] = {
    "muted": ("555555", "CCCCCC"),
    "critical": ("B3261E", "FF8A80"),
    "caution": ("A85B00", "FFC266"),
    "good": ("1B6E3C", "7FDBA0"),
}
"""On a light ground, as in the PDF, and on a dark one."""
_RULES = {True: ("777777", 1.25), False: ("C4C4C4", 0.5)}
"""Colour and width of the line under a table's head, and under its other rows."""
_NO_TABLE_STYLE = "{2D5ABB26-0587-4C30-8999-92F81FD0307C}"
_SHADE = "12000"
"""The opacity of a chosen cell's colour, in thousandths of a percent."""
_FOOTER_SIZE = 9
_FOOTER_FILLS = 0.85
"""Of its width, since a footer may have a wider font than the text."""
_NO_FOOTER = ("", "footer", "fußzeile")
_LANGUAGES = {"en": "en-GB", "de": "de-DE"}


@dataclass
class SlideWriter:
    deck: Any
    frame: Frame
    language: str
    footer: str
    lacks_a_font: bool = False

    def write(self, sheet: Sheet) -> None:
        slide = self.deck.slides.add_slide(self.frame.layout)
        self._title(slide.shapes.title, sheet)
        unused = [one for one in slide.placeholders if one != slide.shapes.title]
        for part in sheet.parts:
            if isinstance(part, PlacedTable):
                self._table(slide, part)
            elif isinstance(part, PlacedDrawing):
                self._picture(slide, part)
            else:
                bodies = [one for one in unused if part.is_body and one.placeholder_format.idx == self.frame.body_index]
                unused = [one for one in unused if one not in bodies[:1]]
                self._text(bodies[0] if bodies else slide.shapes.add_textbox(*self._edges(part.box)), part)
        for placeholder in unused:
            placeholder.element.getparent().remove(placeholder.element)
        self._footers(slide)
        if sheet.notes and (notes := slide.notes_slide.notes_text_frame) is not None:
            notes.text = "\n".join(map(writable, sheet.notes))

    def _emu(self, points: float) -> Emu:
        return Emu(round(points * self.frame.emu))

    def _edges(self, box: Box) -> list[Emu]:
        return [self._emu(edge) for edge in (box.left, box.top, box.width, box.height)]

    def _font_size(self, size: float) -> Emu:
        """In whole tenths of a point."""
        return Emu(self._emu(size) // (EMU_PER_POINT // 10) * (EMU_PER_POINT // 10))

    def _title(self, shape: Any, sheet: Sheet) -> None:
        text = shape.text_frame
        text.word_wrap, text.auto_size, text.paragraphs[0].line_spacing = True, MSO_AUTO_SIZE.NONE, 0.95
        self._run(text.paragraphs[0], Run(sheet.title), sheet.title_size, self.frame.colours.title)

    def _text(self, shape: Any, part: PlacedText) -> None:
        shape.left, shape.top, shape.width, shape.height = self._edges(part.box)
        text = shape.text_frame
        text.word_wrap, text.auto_size, text.vertical_anchor = True, MSO_AUTO_SIZE.NONE, MSO_ANCHOR.TOP
        text.margin_left = text.margin_right = text.margin_top = text.margin_bottom = 0
        text._txBody.bodyPr.set("numCol", "1")
        self._paragraphs(text, part.paragraphs, part.size, GAP, PP_ALIGN.LEFT)

    def _paragraphs(self, text: Any, paragraphs: Sequence[Paragraph], size: float, gap: float, align: PP_ALIGN) -> None:
        """All that bears on the room is stated, since a placeholder would inherit it."""
        for index, paragraph in enumerate(paragraphs or [Paragraph(())]):
            written = text.add_paragraph() if index else text.paragraphs[0]
            written.alignment, written.line_spacing = align, 1.0
            written.space_before, written.space_after = self._emu(gap * size * bool(index)), Emu(0)
            settings, indent = written._p.get_or_add_pPr(), self._emu(INDENT * size * bool(paragraph.bullet))
            settings.attrib.update({"marL": str(indent), "indent": str(-indent)})
            if paragraph.bullet.isdecimal():
                _add(settings, "a:buAutoNum", type="arabicPeriod", startAt=str(_first_number(paragraphs, index)))
            elif paragraph.bullet:
                _add(settings, "a:buFont", typeface="Arial")
                _add(settings, "a:buChar", char="•")
            else:
                _add(settings, "a:buNone")
            for run in paragraph.runs:
                self._run(written, run, size_of(paragraph, size), self.frame.colours.text).font.bold = run.is_bold
            if not paragraph.runs:
                _add(written._p, "a:endParaRPr", sz=str(self._font_size(size).centipoints))

    def _run(self, paragraph: Any, run: Run, size: float, fill: Any = None) -> Any:
        """`fill` colours a run that has no tone."""
        written = paragraph.add_run()
        written.text, written.font.size = writable(run.text), self._font_size(size)
        written._r.get_or_add_rPr().set("lang", _LANGUAGES[self.language])
        colours = self.frame.colours
        if run.tone in _COLOURS:
            written.font.color.rgb = RGBColor.from_string(_COLOURS[run.tone][colours.is_dark])  # type: ignore[no-untyped-call]
        elif run.tone == "accent" and colours.has_readable_accent:
            written.font.color.theme_color = MSO_THEME_COLOR.ACCENT_1
        elif fill is not None:
            written._r.rPr.append(copy.deepcopy(fill))
        return written

    def _table(self, slide: Any, part: PlacedTable) -> None:
        rows, head = (*part.table.head, *part.table.rows), len(part.table.head)
        table = slide.shapes.add_table(len(rows), len(part.widths), *self._edges(part.box)).table
        table.first_row, table.horz_banding = bool(head), False
        table._tbl.tblPr.find(qn("a:tableStyleId")).text = _NO_TABLE_STYLE
        for column, width in zip(table.columns, part.widths, strict=True):
            column.width = self._emu(width)
        for index, (row, written, height) in enumerate(zip(rows, table.rows, part.heights, strict=True)):
            written.height, cells = self._emu(height), dict(with_columns(row))
            for column, target in enumerate(written.cells):
                cell = cells.get(column)
                if cell and cell.span > 1:
                    target.merge(table.cell(index, column + cell.span - 1))
                align = PP_ALIGN.LEFT if cell and cell.is_left else PP_ALIGN.RIGHT
                self._paragraphs(target.text_frame, cell.lines if cell else (), part.size, 0, align)
                target.margin_left = target.margin_right = self._emu(CELL_MARGINS[0])
                target.margin_top = target.margin_bottom = self._emu(CELL_MARGINS[1])
                target.vertical_anchor = MSO_ANCHOR.BOTTOM if index < head else MSO_ANCHOR.TOP
                for edge, above in (("a:lnT", index - 1), ("a:lnB", index))[not index :]:
                    colour, width = _RULES[above == head - 1]
                    line = _add(target._tc.get_or_add_tcPr(), edge, w=str(self._emu(width)))
                    _add(_add(line, "a:solidFill"), "a:srgbClr", val=colour)
                if cell and cell.is_shaded:
                    fill = _add(_add(target._tc.get_or_add_tcPr(), "a:solidFill"), "a:schemeClr", val="accent1")
                    _add(fill, "a:alpha", val=_SHADE)

    def _picture(self, slide: Any, part: PlacedDrawing) -> None:
        content, lacks_a_font = figure_png(partial(part.drawing.build, *part.size_mm), part.box.width)
        self.lacks_a_font |= lacks_a_font
        picture = slide.shapes.add_picture(io.BytesIO(content), *self._edges(part.box))
        picture.element.nvPicPr.cNvPr.set("descr", writable(part.drawing.caption))

    def _footers(self, slide: Any) -> None:
        """A slide shows its layout's footer and number only if it has them too. A template's own words stay."""
        for source in self.frame.layout.placeholders:
            kind = source.placeholder_format.type
            if kind not in (PP_PLACEHOLDER.FOOTER, PP_PLACEHOLDER.SLIDE_NUMBER) or source.width is None:
                continue
            slide.shapes.clone_placeholder(source)
            shape = slide.shapes[-1]
            if kind == PP_PLACEHOLDER.FOOTER and source.text_frame.text.strip(" <>").lower() in _NO_FOOTER:
                self._run(shape.text_frame.paragraphs[0], self._fitting_footer(source.width), _FOOTER_SIZE)
                continue
            body = shape.text_frame._txBody
            for paragraph in body.p_lst if source.element.xpath(".//a:p") else ():
                body.remove(paragraph)
            body.extend(map(copy.deepcopy, source.element.xpath(".//a:p")))
            for link in body.xpath(".//a:hlinkClick"):
                link.getparent().remove(link)
            for number in body.xpath(".//a:fld[@type = 'slidenum']/a:t"):
                number.text = str(len(self.deck.slides))

    def _fitting_footer(self, width_emu: int) -> Run:
        room = _FOOTER_FILLS * width_emu / self.frame.emu - 2 * _FOOTER_SIZE
        runs = (Run(shortened(self.footer, length)) for length in range(len(self.footer), 0, -1))
        return next((run for run in runs if self.frame.ruler.width(Paragraph((run,)), _FOOTER_SIZE) <= room), Run(""))


def _first_number(paragraphs: Sequence[Paragraph], index: int) -> int:
    """PowerPoint counts on through the items that state the same start."""
    first = int(paragraphs[index].bullet)
    while index and paragraphs[index - 1].bullet == str(first - 1):
        index, first = index - 1, first - 1
    return first


def _add(parent: Any, tag: str, **attributes: str) -> Any:
    parent.append(child := parent.makeelement(qn(tag), attributes))
    return child
