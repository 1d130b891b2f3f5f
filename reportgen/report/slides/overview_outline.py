"""An overview's deck: the key figures and the parts to read first, and then the top of the ranking."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from reportgen.report.overview.contents import Overview
from reportgen.report.overview.page import OverviewPage
from reportgen.report.page_one.heading import selection_of
from reportgen.report.slides.content import Item, Paragraph, Run, Topic
from reportgen.report.slides.findings import authors_paragraphs, cautions_among, paragraph_of, serious
from reportgen.report.slides.printed import facts_in, parsed, tables_in, text_of, with_class

_MOST_RANKED = 20
"""Two or three slides. Nobody shows hundreds of parts in a meeting."""


def overview_topics(overview: Overview, fits: Callable[[Topic], bool]) -> Iterator[Topic]:
    job, wording = overview.job, overview.wording
    # The first words of a caution do not say which parts it is about.
    cautions = cautions_among(replace(one, lead=one.message, body="") for one in serious(overview.findings))
    page = parsed(OverviewPage(overview, None).html(for_print=True))
    items: list[Item] = [*filter(None, [facts_in(page)]), *(paragraph_of(one, wording) for one in overview.findings)]
    label = wording.text("slides.about", description=job.description, selection=selection_of(job, wording))
    opening = Topic((overview.results["title"],), label, tuple(items), cautions=cautions)

    # Plain paragraphs say that no part needs reading, or how many more do.
    remarks = [Paragraph((Run(text_of(one)),)) for one in page.xpath("body/p[not(@class = 'method')]")]
    to_read = (*(paragraph_of(finding, wording) for finding, _ in overview.first), *remarks)
    heading = wording.text("heading.read_first")
    whole = replace(opening, items=(*items, Paragraph.heading(heading), *to_read)) if to_read else opening
    yield from [whole] if fits(whole) or not to_read else [opening, Topic((heading,), "", to_read, cautions=cautions)]

    if summary := authors_paragraphs(job.summary):
        yield Topic((wording.text("heading.summary", author=job.report.author),), "", summary, is_the_authors=True)
    if actions := tables_in(page, "actions"):
        yield Topic((wording.text("action.text"),), "", tuple(actions), is_the_authors=True)

    if tables := tables_in(page, "ranking"):
        ranked, top = sum(len(table.rows) for table in tables), tables[0].rows[:_MOST_RANKED]
        label = wording.text("slides.top_ranks", shown=len(top), count=ranked) if ranked > len(top) else ""
        method = tuple(map(text_of, with_class(page, "method")))
        has_bounds = any(cell.lines[1:] for row in top for cell in row[2:])
        has_trend = overview.results["dataset"]["kind"] != "life"
        key = wording.text("slides.ranking_key", has_trend=has_trend) if has_bounds else ""
        ranking = replace(tables[0], rows=top, note=f"{key} {tables[0].note}".strip())
        yield Topic((wording.text("heading.ranking"),), label, (ranking,), None, cautions, method)
