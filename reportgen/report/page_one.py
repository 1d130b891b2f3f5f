"""Choosing what page one says: the answer, then what is new and needs action, then the key figures.

A finding brings the cautions of its section with it. Where room is short they shrink to their first words, and then
whole findings give way, so that no number stands there without them.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, cast

from reportgen.analyses.requirements.verdicts import asks_the_same
from reportgen.analyses.shared.base import NotEstimable
from reportgen.datasets.spec import described_selection
from reportgen.job.model import Job
from reportgen.notes import Note
from reportgen.report.authors_text import blocks_of
from reportgen.report.requirements import Worded
from reportgen.report.results import Contents, Section
from reportgen.report.wording import Finding, Wording

Part = Literal["answer", "action", "figures"]
_PARTS: tuple[Part, ...] = ("answer", "action", "figures")
MOST_FINDINGS = 6
_FEWEST_FINDINGS = 3
_MOST_ACTIONS = 4
"""A longer table of actions opens page two."""
_ON_THE_READING = frozenset(
    {"columns_in_doubt", "claim_totals_repeated", "other_lines", "currencies_converted", "currency_differs"}
    | {"built_from_serial", "dates_in_utc", "distances_taken_as_km", "groups_pooled", "claims_in_several_reports"}
    | {"possible_count_column", "other_time_column", "maybe_cumulative"}
    | {"markets_differ", "may_be_campaigns", "calendar_spike", "reports_missing", "claims_on_some_units"}
    | {"numbers_take_turns", "claims_in_some_months", "campaigns_not_found", "markets_not_found", "factors_part"}
)
"""Each is a question about the file on which every number depends, so none may be pushed to a later page."""
_MONEY = ("supplier_bears", "provision")
_LETTERS, _SMALL_LETTERS, _MARK_LETTERS = 112, 120, 14
"""In a line."""
_LINE_MM, _SMALL_LINE_MM, _HEADING_MM = 4.8, 4.2, 9.5
_TALLEST_MM, _LOWEST_MM = 145.0, 62.0
_LOWEST_FOR = dict.fromkeys(
    ("forecast", "early_warning", "campaign", "cost_share", "pareto", "provision"), _LOWEST_MM
) | {"drivers": 50.0}
_LOWEST_PAPER_MM = 88.0
"""Only needed findings make Weibull paper smaller. Isochrones need as much, for the volumes below them."""


@dataclass(frozen=True)
class Entry:
    finding: Finding
    section: int | None
    """None for an alert, a requirement, or a finding about the data."""
    question: str | None = None
    """The section's title, if the job gives one. It goes before the section's first finding."""
    part: Part = "figures"
    cautions: tuple[Finding, ...] = ()
    is_needed: bool = False
    """It stays even if the figure has to go."""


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


def selection_of(job: Job, wording: Wording) -> str:
    """The job's filters. A report on one part or plant must not pass for one on all."""
    parts = described_selection(job.dataset.selection())
    if months := job.dataset.months_wanted().model_dump(mode="json"):
        parts.append(wording.text("some_months", months=months))
    return "; ".join(parts)


def counted_apart(contents: Contents) -> str:
    """The line under the key figures: work that is no failure, and the units that the figures are of."""
    dataset = contents.job.dataset.model_dump(include={"claims_cover", "fitted_share"})
    figures = {name: contents.results["dataset"].get(name) for name in ("campaigns", "before_sale")}
    stated = {"cover": dataset.get("claims_cover", 1), "is_fitted": bool(dataset.get("fitted_share"))}
    return contents.wording.text("counted_apart", **figures, **stated)


def plan_page_one(contents: Contents, height_mm: float) -> PageOne:
    if contents.too_little:
        return PageOne((Entry(contents.too_little, None, part="answer"),), 0, None, 0, has_actions=True)
    estimable = [index for index, section in enumerate(contents.sections) if section.result["status"] == "ok"]
    drawable = [index for index, section in enumerate(contents.sections) if has_figure(section)]
    lead = [*estimable, *drawable, 0][0]
    lowest = _LOWEST_FOR.get(contents.sections[lead].result["type"], _LOWEST_PAPER_MM)
    has_actions = 0 < len(contents.job.actions) <= _MOST_ACTIONS
    room = height_mm - _height_of_the_rest(contents, has_actions=has_actions)

    wanted = [entry for _, entry in sorted(_candidates(contents), key=lambda candidate: candidate[0])]
    chosen = [one for one in wanted if one.is_needed]
    has_room = _height_of(_arranged(chosen, contents, short=True)) + _LOWEST_MM <= room
    for entry in (one for one in wanted if not one.is_needed):
        kept_free = has_room * (_LOWEST_MM if len(chosen) < _FEWEST_FINDINGS else lowest)
        for form in _forms_of(entry, wanted, chosen):
            is_fitting = _height_of(_arranged([*chosen, form], contents, short=True)) + kept_free <= room
            if is_fitting and len(chosen) < MOST_FINDINGS:
                chosen.append(form)
                break
    chosen = _naming_every_alarm(chosen, contents)
    entries = _arranged(chosen, contents, short=False)
    if _height_of(entries) + lowest * has_room > room:
        entries = _arranged(chosen, contents, short=True)

    said = {one.lead for entry in entries for one in (entry.finding, *entry.cautions)}
    others = [*contents.data_findings, *(one for section in contents.sections for one in section.findings)]
    return PageOne(
        tuple(entries),
        len({one.lead for one in others if _is_a_caution(one)} - said),
        lead if has_room else None,
        min(room - _height_of(entries), _TALLEST_MM),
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


def _is_a_caution(finding: Finding) -> bool:
    return finding.is_warning and finding.status in ("critical", "caution")


def _candidates(contents: Contents) -> Iterator[tuple[tuple[int, int], Entry]]:
    """Each with its claim to room: the lower, the stronger."""
    said: set[str] = set()
    for one in contents.requirements:
        yield (0, 0), Entry(one.finding, None, None, "answer", _cautions_on(one, contents), is_needed=True)
    for finding in (one for one in contents.alert_findings if one.status != "good"):
        yield (1, 0), Entry(finding, None, None, "action", is_needed=finding.status == "critical")
    for finding in filter(_is_a_caution, contents.data_findings):
        is_needed = finding.status == "critical" or finding.code in _ON_THE_READING | {"from_evidence"}
        part: Part = "answer" if finding.code == "from_evidence" else "action"
        yield (
            (-1 if part == "answer" else 1 if is_needed else 4, 1),
            Entry(finding, None, None, part, is_needed=is_needed),
        )
    answers = _answering(contents)
    opening = [contents.sections[index].findings[0] for index in answers if contents.sections[index].findings]
    steps_of_mixtures = {one.step for one in opening if one.code == "verdict_mixed"}
    for index, section in enumerate(contents.sections):
        # Away from its section, a finding on some months must not pass for one on the whole fleet.
        scope = section.scope and contents.wording.text("holds_for", scope=section.scope)
        for place, finding in enumerate(section.findings):
            if finding.message in said or (place and finding.is_warning) or _is_said_better(contents, section, place):
                continue
            said.add(finding.message)
            is_news, is_answer = (
                finding.status in ("critical", "caution") and not finding.is_warning,
                place == 0 and index in answers,
            )
            part = "answer" if is_answer else "action" if is_news or section.result["status"] != "ok" else "figures"
            shown = replace(finding, body=" ".join(filter(None, [finding.brief or finding.body, scope])))
            if finding.code.startswith("recommend_") and finding.step in steps_of_mixtures:
                # The model names the mixture that the answer has found: one event, with one next step.
                part, shown = "answer", replace(shown, step="", status="result")
            is_in_the_heading = place == 0 and section is _with_reserve(contents)
            is_needed = is_answer or is_in_the_heading or (is_news and finding.status == "critical" and place == 0)
            is_over = finding.code == "alarm" and finding.status == "result"
            rank = (
                2
                if is_needed or finding.status == "critical"
                else 3
                if is_news or finding.code in _MONEY
                else 4
                if finding.status == "good" or (place == 0 and not is_over)
                else 5
            )
            if finding.status != "note" or is_answer or section.result["status"] != "ok":
                yield (
                    (rank, place),
                    Entry(shown, index, None if place else section.outcome.options.title, part, is_needed=is_needed),
                )


def _cautions_on(verdict: Worded, contents: Contents) -> tuple[Finding, ...]:
    """Its own, or those of the model that it rests on."""
    if verdict.judged.method != "life_stress":
        return verdict.cautions
    return tuple(one for each in contents.sections if each.result["type"] == "life_stress" for one in each.findings)


def _with_reserve(contents: Contents) -> Section | None:
    """The one whose reserve stands among the facts at the top."""
    return next(
        (one for one in contents.sections if one.result["type"] == "forecast" and one.result.get("reserve")), None
    )


def _answering(contents: Contents) -> list[int]:
    """The sections whose titles ask a question; or else, unless a requirement gives the answer, the first."""
    asking = [index for index, one in enumerate(contents.sections) if (one.outcome.options.title or "").endswith("?")]
    return asking or ([] if contents.requirements else [0])


def _arranged(chosen: list[Entry], contents: Contents, *, short: bool) -> list[Entry]:
    """In the order of the page. Each section's cautions go with the first of its findings that has a result."""

    def order(entry: Entry) -> tuple[int, bool, bool, int]:
        is_urgent = entry.part == "action" and entry.finding.status == "critical"
        section = -1 if entry.section is None else entry.section
        return _PARTS.index(entry.part), entry.finding.code != "from_evidence", not is_urgent, section

    entries, qualified = [], set[int]()
    said = {one.finding.lead for one in chosen}
    for entry in sorted(chosen, key=order):
        if entry.section is None:
            own = entry.cautions
        else:
            own = () if entry.section in qualified else contents.sections[entry.section].findings
            own = tuple(one for one in own if all(one.lead != each.finding.lead for each in chosen))
            qualified.add(entry.section)
        cautions = sorted(filter(_is_a_caution, own), key=lambda one: one.status != "critical")
        # Two-sided bounds on the B-life would seem to contradict a requirement's one-sided bound.
        shown = (
            _beside(one, said, short=short or (one.code == "few_failures" and bool(contents.requirements)))
            for one in cautions
        )
        entries.append(replace(entry, cautions=tuple(shown)))
        said |= {one.lead for one in cautions}
    return entries


def _beside(caution: Finding, said: set[str], *, short: bool) -> Finding:
    """Its first words will do if they are a sentence, and it has been explained above or room is short."""
    if not caution.lead.endswith("."):
        return caution
    if caution.lead in said:
        return replace(caution, body="", step="")
    is_vital = caution.status == "critical" or caution.code in _ON_THE_READING
    return replace(caution, body="") if short and not is_vital else caution


def _is_said_better(contents: Contents, section: Section, place: int) -> bool:
    """One event has one finding, and one question one verdict."""
    finding = section.findings[place]
    alarmed = {alarm["production_month"] for one in contents.sections for alarm in one.result.get("alarms", ())}
    if finding.code == "month_stands_out":
        return bool(section.result["peaks"][place]["production_month"] in alarmed)
    if finding.code.startswith("hint_"):
        peaks = {peak["production_month"] for one in contents.sections for peak in one.result.get("peaks", ())}
        return (alarmed | peaks).issuperset(section.outcome.result.notes[place].details["months"])  # type: ignore[arg-type]
    if finding.code == "calendar_alarm":
        alarm = section.result["calendar_alarms"][[one.code for one in section.findings[:place]].count(finding.code)]
        spikes = [one.details for one in contents.data_notes if one.code == "calendar_spike"]
        return any((one["first"], one["last"]) == (alarm["first_month"], alarm["last_month"]) for one in spikes)
    if finding.code in ("measure_better", "measure_worse", "measure_not_shown"):
        day = section.result["measures"][section.outcome.result.notes[place].details["index"]]["date"]
        compared = [
            one.result["options"].get("before_after") for one in contents.sections if one.result["status"] == "ok"
        ]
        return any(one and one[:7] == day[:7] for one in compared)
    if finding.code == "b_life":
        # Its bounds are two-sided and of another method, and would read as a second verdict.
        judged = {one.judged.at for one in contents.requirements if one.judged.kind == "b_life"}
        index = section.outcome.result.notes[place].details["index"]
        return not section.scope and section.result["b_life"][index]["percent"] in judged
    return any(asks_the_same(one.judged.requirement, section.outcome.options) for one in contents.requirements)


def _lines(text: str, letters: int) -> int:
    return math.ceil(len(text) / letters)


def _height_of(entries: list[Entry]) -> float:
    height = _HEADING_MM * len({one.part for one in entries})
    for entry in entries:
        height += _height_of_finding(entry.finding, entry.question or "")
        height += sum(1 + _SMALL_LINE_MM * _lines(f"{one.message} {one.step}    ", _LETTERS) for one in entry.cautions)
    return height


def _height_of_finding(finding: Finding, question: str = "") -> float:
    mark = " " * _MARK_LETTERS * (finding.status not in ("result", "note"))
    return 3.4 + _LINE_MM * _lines(f"{mark}{question} {finding.message} {finding.step}         ", _LETTERS)


def _height_of_the_rest(contents: Contents, *, has_actions: bool) -> float:
    """Heading, facts, the author's words, what has changed, and the figure's caption."""
    job = contents.job
    height = 42 + 8.5 * _lines(job.title or job.name, 50) + _LINE_MM * _lines(job.description or "", 110)
    height += 5.5 * _lines(job.part or "", 13 if "first_month" in contents.results["dataset"] else 28)
    height += _LINE_MM * (
        _lines(selection_of(job, contents.wording)[:220], 100) + _lines(counted_apart(contents), _SMALL_LETTERS)
    )
    height += _height_of_finding(contents.change_finding) + _HEADING_MM / 2 if contents.change_finding else 0
    if items := [item for block in blocks_of(job.summary) for item in block.items]:
        height += 12 + sum(0.8 + _LINE_MM * _lines(item, 104) for item in items)
    if has_actions:
        height += 16 + sum(2.2 + 4 * max(_lines(one.text, 62), _lines(one.owner or "", 20)) for one in job.actions)
    return height
