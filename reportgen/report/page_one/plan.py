"""Choosing what page one says: the answer, then what is new and needs action, then the key figures.

A finding brings the cautions of its section with it. Where room is short they shrink to their first words, and then
whole findings give way, so that no number stands there without them.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import cast

from reportgen.analyses.shared.base import NotEstimable
from reportgen.notes import Note
from reportgen.report.page_one.candidates import ON_THE_READING, candidates_of
from reportgen.report.page_one.entries import Entry, Part
from reportgen.report.page_one.heading import counted_apart
from reportgen.report.page_one.heights import height_of, height_of_the_rest
from reportgen.report.results import Contents, Section
from reportgen.report.wording import Finding

_PARTS: tuple[Part, ...] = ("answer", "action", "figures")
MOST_FINDINGS = 6
_FEWEST_FINDINGS = 3
_MOST_ACTIONS = 4
"""A longer table of actions opens page two."""
_TALLEST_MM, _LOWEST_MM = 145.0, 62.0
_LOWEST_FOR = dict.fromkeys(
    ("forecast", "early_warning", "campaign", "cost_share", "pareto", "provision"), _LOWEST_MM
) | {"drivers": 50.0}
_LOWEST_PAPER_MM = 88.0
"""Only needed findings make Weibull paper smaller. Isochrones need as much, for the volumes below them."""


@dataclass(frozen=True)
class PageOne:
    entries: tuple[Entry, ...]
    warnings_left_out: int
    lead: int | None
    """The section whose figure is shown."""
    figure_mm: float
    apart: str = ""
    has_actions: bool = False
    change_part: Part = "action"


def has_figure(section: Section) -> bool:
    result = section.outcome.result
    return not isinstance(result, NotEstimable) or result.plot is not None


def plan_page_one(contents: Contents, height_mm: float) -> PageOne:
    if contents.too_little:
        return PageOne((Entry(contents.too_little, None, part="answer"),), 0, None, 0, has_actions=True)
    estimable = [index for index, section in enumerate(contents.sections) if section.result["status"] == "ok"]
    drawable = [index for index, section in enumerate(contents.sections) if has_figure(section)]
    lead = [*estimable, *drawable, 0][0]
    lowest = _LOWEST_FOR.get(contents.sections[lead].result["type"], _LOWEST_PAPER_MM)
    has_actions = 0 < len(contents.job.actions) <= _MOST_ACTIONS
    room = height_mm - height_of_the_rest(contents, has_actions=has_actions)

    wanted = candidates_of(contents)
    chosen = [one for one in wanted if one.is_needed]
    has_room = height_of(_arranged(chosen, contents, short=True)) + _LOWEST_MM <= room
    for entry in (one for one in wanted if not one.is_needed):
        kept_free = has_room * (_LOWEST_MM if len(chosen) < _FEWEST_FINDINGS else lowest)
        for form in _forms_of(entry, wanted, chosen):
            is_fitting = height_of(_arranged([*chosen, form], contents, short=True)) + kept_free <= room
            if is_fitting and len(chosen) < MOST_FINDINGS:
                chosen.append(form)
                break
    chosen = _naming_every_alarm(chosen, contents)
    entries = _arranged(chosen, contents, short=False)
    if height_of(entries) + lowest * has_room > room:
        entries = _arranged(chosen, contents, short=True)

    said = {one.lead for entry in entries for one in (entry.finding, *entry.cautions)}
    others = [*contents.data_findings, *(one for section in contents.sections for one in section.findings)]
    return PageOne(
        tuple(entries),
        len({one.lead for one in others if one.is_a_caution} - said),
        lead if has_room else None,
        min(room - height_of(entries), _TALLEST_MM),
        counted_apart(contents),
        has_actions,
        "action" if contents.change_finding and contents.change_finding.status == "caution" else "figures",
    )


def _forms_of(entry: Entry, wanted: list[Entry], chosen: list[Entry]) -> Iterator[Entry]:
    """Longest first. An alarm shrinks to its first sentence, and "more alarms" never stands for the only ones."""

    def alarms(entries: list[Entry]) -> int:
        return sum((one.section, one.finding.code) == (entry.section, "alarm") for one in entries)

    if entry.finding.code != "more_alarms" or alarms(chosen) == alarms(wanted):
        yield entry
    if entry.finding.code == "alarm":
        yield replace(entry, finding=replace(entry.finding, body="", step="" if alarms(chosen) else entry.finding.step))


def _naming_every_alarm(chosen: list[Entry], contents: Contents) -> list[Entry]:
    """The last alarm that has room names the months of those that have none, or it would pass for the only one."""
    last = {one.section: one for one in chosen if one.finding.code == "alarm" and one.part != "figures"}
    for index, entry in last.items():
        assert index is not None
        section, months = contents.sections[index], []
        shown = {one.finding.lead for one in chosen if one.section == index}
        for finding, note in zip(section.findings, section.outcome.result.notes, strict=False):
            if finding.lead in shown or finding.status == "result":
                continue
            if note.code == "alarm":
                months.append(section.result["alarms"][note.details["index"]]["production_month"])
            elif note.code == "more_alarms":
                months += cast("list[str]", note.details["months"])
        if months:
            more = section.wording.finding(Note.finding("more_alarms", months=sorted(months)))
            body = " ".join(filter(None, [entry.finding.body, more.lead, more.body]))
            chosen = [replace(one, finding=replace(one.finding, body=body)) if one is entry else one for one in chosen]
    return chosen


def _arranged(chosen: list[Entry], contents: Contents, *, short: bool) -> list[Entry]:
    """In the order of the page. Each section's cautions go with the first of its findings that has a result."""

    def order(entry: Entry) -> tuple[int, bool, bool, int]:
        is_urgent = entry.part == "action" and entry.finding.status == "critical"
        section = -1 if entry.section is None else entry.section
        return _PARTS.index(entry.part), entry.finding.code != "from_evidence", not is_urgent, section

    entries, qualified = [], set[int]()
    said, again = {one.finding.lead for one in chosen}, contents.wording.text("caution_again")
    for entry in sorted(chosen, key=order):
        if entry.section is None:
            own = entry.cautions
        else:
            own = () if entry.section in qualified else contents.sections[entry.section].findings
            singly = {one.finding.lead for one in chosen if one.section == entry.section}
            own = tuple(one for one in own if one.lead not in singly)
            qualified.add(entry.section)
        cautions = sorted((one for one in own if one.is_a_caution), key=lambda one: one.status != "critical")
        # Two-sided bounds on the B-life would seem to contradict a requirement's one-sided bound.
        shown = (
            _beside(one, said, again, short=short or (one.code == "few_failures" and bool(contents.requirements)))
            for one in cautions
        )
        entries.append(replace(entry, cautions=tuple(shown)))
        said |= {one.lead for one in cautions}
    return entries


def _beside(caution: Finding, said: set[str], again: str, *, short: bool) -> Finding:
    """Its first words will do if they are a sentence, and it has been explained above or room is short."""
    if not caution.lead.endswith("."):
        return caution
    if caution.lead in said:
        return replace(caution, body=again, step="")
    is_vital = caution.status == "critical" or caution.code in ON_THE_READING
    return replace(caution, body="") if short and not is_vital else caution
