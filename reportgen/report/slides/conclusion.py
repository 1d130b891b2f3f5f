"""The first slides of a report's deck, which say what its page one says."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from reportgen.report.page_one.entries import Entry, Part
from reportgen.report.page_one.heading import selection_of
from reportgen.report.page_one.plan import PageOne, plan_page_one
from reportgen.report.results import Contents
from reportgen.report.slides.content import Item, Paragraph, Topic
from reportgen.report.slides.findings import authors_paragraphs, cautions_among, paragraph_of, serious
from reportgen.report.slides.printed import Element, facts_in, tables_in
from reportgen.report.wording import Finding

_UNLIMITED_MM = 10_000
"""Slides can run on, so no caution has to shrink to its first words."""
_HEADINGS: dict[Part, str] = {
    "answer": "heading.findings",
    "action": "heading.needs_action",
    "figures": "heading.key_figures",
}


def opening_topics(contents: Contents, page: Element, fits: Callable[[Topic], bool]) -> list[Topic]:
    """Each part joins the slide before it, if there is room."""
    first, *others = _parts(contents, page)
    topics = [first]
    for part in others:
        last = topics[-1]
        heading = [Paragraph.heading(part.titles[0])] if isinstance(part.items[0], Paragraph) else []
        joined = replace(last, items=(*last.items, *heading, *part.items), cautions=(*last.cautions, *part.cautions))
        # Under the title of the author's words, nothing computed may follow.
        may_join = part.is_the_authors or not last.is_the_authors
        topics[-1:] = [joined] if may_join and fits(joined) else [last, part]
    return topics


def _parts(contents: Contents, page: Element) -> Iterator[Topic]:
    job, wording, plan = contents.job, contents.wording, plan_page_one(contents, _UNLIMITED_MM)
    answer = _part(contents, plan, "answer")
    facts: list[Item] = [*filter(None, [facts_in(page)])]
    facts += [Paragraph.small(plan.apart)] if plan.apart else []
    # A reserve among the facts has the cautions of its section.
    behind_facts = [one for section in contents.sections if section.result.get("reserve") for one in section.findings]
    yield Topic(
        (contents.results["title"],),
        wording.text("slides.about", description=job.description, selection=selection_of(job, wording)),
        (*facts, *answer.items),
        cautions=(*answer.cautions, *cautions_among(serious(behind_facts))),
        notes=tuple(one.message for one in contents.data_findings),
    )
    if summary := authors_paragraphs(job.summary):
        yield Topic((wording.text("heading.summary", author=job.report.author),), "", summary, is_the_authors=True)
    if (action := _part(contents, plan, "action")).items:
        yield action
    if actions := tables_in(page, "actions"):
        yield Topic((wording.text("action.text"),), "", tuple(actions), is_the_authors=True)
    if (figures := _part(contents, plan, "figures")).items:
        yield figures


def _part(contents: Contents, plan: PageOne, part: Part) -> Topic:
    wording, entries = contents.wording, [one for one in plan.entries if one.part == part]
    if contents.change_finding and plan.change_part == part:
        entries.insert(0 if part == "action" else len(entries), Entry(contents.change_finding, None))
    items = []
    for entry in entries:
        items.append(paragraph_of(entry.finding, wording, entry.question))
        # Page one repeats a caution by its first words. A slide does so at its foot, unless it has the whole of it.
        items += [replace(paragraph_of(one, wording), is_small=True) for one in entry.cautions if one.body]
    behind = [*(one for entry in entries for one in _behind(entry, contents)), *contents.data_findings]
    behind += [one for entry in entries for one in entry.cautions if not one.body]
    return Topic((wording.text(_HEADINGS[part]),), "", tuple(items), cautions=cautions_among(serious(behind)))


def _behind(entry: Entry, contents: Contents) -> Sequence[Finding]:
    """Those that may qualify its numbers. Page one says a section's only once, but a slide is read alone."""
    if entry.section is not None:
        return contents.sections[entry.section].findings
    if entry.finding in (*contents.alert_findings, contents.change_finding):
        return [one for section in contents.sections for one in section.findings]
    return entry.cautions
