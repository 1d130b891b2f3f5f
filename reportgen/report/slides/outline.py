"""A report's deck: the conclusion, one slide for each section, the notes on the data, and large tables."""

from collections.abc import Iterator
from dataclasses import replace

from markupsafe import Markup
from matplotlib.figure import Figure

from reportgen.figures.catalogue import figures_of
from reportgen.figures.drawing.style import Style, readable
from reportgen.report.page import Page
from reportgen.report.results import Contents
from reportgen.report.slides.conclusion import opening_topics
from reportgen.report.slides.content import Drawing, Paragraph, Table, Topic
from reportgen.report.slides.findings import authors_paragraphs, cautions_among, paragraph_of, serious, titles_of
from reportgen.report.slides.layout import Layout
from reportgen.report.slides.printed import Element, parsed, tables_in, text_of

_MOST_TABLES = 2
"""Of a section. The first ones hold its results, and the later ones its checks."""
_MOST_STRETCH = 1.5
"""A figure is at most this much higher than in the PDF: three bars must not fill a slide."""
_TRIAL_WIDTH_MM = 170


class _PageWithoutDrawings(Page):
    """It says which figure goes where, and draws none."""

    def _drawing(self, index: int, name: str, height_mm: float, *, for_print: bool) -> Markup:
        mark = Markup('<img data-section="{}" data-kind="{}" data-name="{}" data-height="{}">')
        return mark.format(index, self._kind(index), name, height_mm)


def report_topics(contents: Contents, layout: Layout) -> Iterator[Topic]:
    page = parsed(_PageWithoutDrawings(contents, None).html(for_print=True))
    yield from opening_topics(contents, page, layout.fits)
    if contents.too_little:
        return
    wording, at_the_end = contents.wording, []
    for index, section in enumerate(contents.sections):
        topic, after = _section(contents, index, page), []
        if comment := authors_paragraphs(section.outcome.options.comment):
            whose = wording.text("heading.comment", author=contents.job.report.author)
            if layout.holds(commented := replace(topic, items=(*topic.items, Paragraph.heading(whose), *comment))):
                topic = commented
            else:
                after.append(Topic((whose,), topic.label, comment, is_the_authors=True))
        if tables := _tables(contents, index, page):
            findings, rest = topic.items[: len(section.findings)], topic.items[len(section.findings) :]
            if layout.fits(whole := replace(topic, items=(*findings, *tables, *rest))):
                topic = whole
            else:
                title = wording.text("slides.tables", title=section.title)
                at_the_end.append(Topic((title,), topic.label, tables, cautions=topic.cautions))
        yield from (topic, *after)
    if serious(contents.data_findings):
        on_the_data = tuple(paragraph_of(one, wording) for one in contents.data_findings if one.is_warning)
        yield Topic((wording.text("slides.on_the_data"),), "", on_the_data)
    yield from at_the_end


def _printed(page: Element, index: int) -> list[Element]:
    """A job's own templates may leave a section out."""
    return list(page.xpath(f"//*[@id = 'section-{index}']"))


def _label(contents: Contents, index: int) -> str:
    part = contents.job.part
    return contents.wording.text("slides.label", number=index + 1, title=contents.sections[index].title, part=part)


def _section(contents: Contents, index: int, page: Element) -> Topic:
    """Only further results may give way. A warning or a note may qualify a number, and so it stays."""
    section, wording = contents.sections[index], contents.wording
    titles = (*titles_of(section.findings[0]), section.title)
    paragraphs = [
        replace(paragraph_of(one, wording), is_optional=bool(place) and one.status == "result" and not one.is_warning)
        for place, one in enumerate(section.findings)
    ]
    # The small print that follows the method says what the section's times are measured in.
    on_the_method = ".//p[@class = 'method'] | .//p[@class = 'method']/following-sibling::p"
    methods = [text_of(one) for printed in _printed(page, index) for one in printed.xpath(on_the_method)]
    return Topic(
        titles,
        _label(contents, index),
        tuple(paragraphs),
        _drawing(contents, index, page),
        cautions_among([*section.findings, *serious(contents.data_findings)]),
        (*(one.text for one in paragraphs), *methods),
    )


def _drawing(contents: Contents, index: int, page: Element) -> Drawing | None:
    """The first that the report has for the section, which may be the one on page one."""
    section, colour = contents.sections[index], readable(contents.job.report.colour)
    if not (marks := page.xpath(f"//img[@data-section = '{index}']")):
        return None
    mark, outcome = marks[0], section.outcome
    build = figures_of(mark.get("data-kind"))[mark.get("data-name")]

    def built(width_mm: float, height_mm: float) -> Figure:
        return build(outcome.result, outcome.options, Style(section.wording, colour, width_mm, height_mm))

    height_mm = float(mark.get("data-height"))
    # A figure with few rows takes less than it is offered, and its picture must not be stretched to the rest.
    tallest_mm = built(_TRIAL_WIDTH_MM, _MOST_STRETCH * height_mm).get_figheight() * 25.4
    return Drawing(built, height_mm, " ".join(map(text_of, mark.xpath("../figcaption"))), tallest_mm)


def _tables(contents: Contents, index: int, page: Element) -> tuple[Table, ...]:
    tables = [table for printed in _printed(page, index) for table in tables_in(printed)]
    shown = tables[:_MOST_TABLES]
    if tables[_MOST_TABLES:]:
        shown[-1] = replace(shown[-1], note=f"{shown[-1].note} {contents.wording.text('slides.more_tables')}".strip())
    return tuple(shown)
