"""All that page one could say, with the strongest claim to its room first."""

from collections.abc import Iterator
from dataclasses import replace
from enum import IntEnum, auto
from typing import NamedTuple

from reportgen.report.page_one.entries import Entry, Part
from reportgen.report.page_one.precedence import answering, is_said_better, with_reserve
from reportgen.report.requirements import Worded
from reportgen.report.results import Contents, Section
from reportgen.report.wording import Finding

ON_THE_READING = frozenset(
    {"columns_in_doubt", "claim_totals_repeated", "other_lines", "currencies_converted", "currency_differs"}
    | {"built_from_serial", "dates_in_utc", "distances_taken_as_km", "groups_pooled", "claims_in_several_reports"}
    | {"possible_count_column", "other_time_column", "maybe_cumulative", "statuses_left_out"}
    | {"volumes_may_be_by_part", "variants_differ"}
    | {"markets_differ", "may_be_campaigns", "calendar_spike", "reports_missing", "claims_on_some_units"}
    | {"numbers_take_turns", "claims_in_some_months", "campaigns_not_found", "markets_not_found", "factors_part"}
)
"""Each is a question about the file on which every number depends, so none may be pushed to a later page."""
_TO_BE_BOOKED = frozenset({"supplier_bears", "provision"})
"""These amounts are no news, but somebody has to act on them."""
_WARNINGS_THAT_ARE_NEWS = frozenset({"level_drifts"})
"""They qualify a forecast, and tell of a change in the part too."""


class _Priority(IntEnum):
    ORIGIN = auto()
    """That the report was made from another's evidence."""
    VERDICT = auto()
    ALERT = auto()
    """And a doubt about the data on which every number depends."""
    ANSWER = auto()
    """And whatever else is critical."""
    NEWS = auto()
    KEY_FIGURE = auto()
    DETAIL = auto()


class _Candidate(NamedTuple):
    priority: _Priority
    place: int
    """Among equals, every section's first finding comes before any second."""
    entry: Entry


def candidates_of(contents: Contents) -> list[Entry]:
    found = [*_from_limits(contents), *_from_data(contents), *_from_sections(contents)]
    return [one.entry for one in sorted(found, key=lambda one: (one.priority, one.place))]


def _from_limits(contents: Contents) -> Iterator[_Candidate]:
    for one in contents.requirements:
        entry = Entry(one.finding, None, part="answer", cautions=_cautions_on(one, contents), is_needed=True)
        yield _Candidate(_Priority.VERDICT, 0, entry)
    for finding in (one for one in contents.alert_findings if one.status != "good"):
        entry = Entry(finding, None, part="action", is_needed=finding.status == "critical")
        yield _Candidate(_Priority.ALERT, 0, entry)


def _cautions_on(verdict: Worded, contents: Contents) -> tuple[Finding, ...]:
    """Its own, or those of the model that it rests on."""
    if verdict.judged.method != "life_stress":
        return verdict.cautions
    return tuple(one for each in contents.sections if each.result["type"] == "life_stress" for one in each.findings)


def _from_data(contents: Contents) -> Iterator[_Candidate]:
    for finding in (one for one in contents.data_findings if one.is_a_caution):
        if finding.code == "from_evidence":
            yield _Candidate(_Priority.ORIGIN, 1, Entry(finding, None, part="answer", is_needed=True))
        elif finding.status == "critical" or finding.code in ON_THE_READING:
            yield _Candidate(_Priority.ALERT, 1, Entry(finding, None, part="action", is_needed=True))
        else:
            yield _Candidate(_Priority.KEY_FIGURE, 1, Entry(finding, None, part="action"))


def _from_sections(contents: Contents) -> Iterator[_Candidate]:
    """Without the warnings, which go with the findings that they qualify."""
    answers, said = answering(contents), set[str]()
    openings = [one for index in answers for one in contents.sections[index].findings[:1]]
    for index, section in enumerate(contents.sections):
        for place, finding in enumerate(section.findings):
            if finding.message in said or (place and finding.is_warning) or is_said_better(contents, section, place):
                continue
            said.add(finding.message)
            is_answer = place == 0 and index in answers
            if finding.status == "note" and not is_answer and section.result["status"] == "ok":
                continue
            entry = _entry(contents, index, place, is_answer=is_answer)
            if any(_names_the_model_of(one, finding) for one in openings):
                entry = replace(entry, part="answer", finding=replace(entry.finding, step="", status="result"))
            yield _Candidate(_priority(finding, place, is_needed=entry.is_needed), place, entry)


def _entry(contents: Contents, index: int, place: int, *, is_answer: bool) -> Entry:
    section = contents.sections[index]
    finding, has_failed = section.findings[place], section.result["status"] != "ok"
    part: Part = "answer" if is_answer else "action" if _is_news(finding) or has_failed else "figures"
    is_vital = section is with_reserve(contents) or (_is_news(finding) and finding.status == "critical")
    question = None if place else section.outcome.options.title
    shown = _away_from(section, finding, contents)
    return Entry(shown, index, question, part, is_needed=is_answer or (place == 0 and is_vital))


def _away_from(section: Section, finding: Finding, contents: Contents) -> Finding:
    """In brief. A finding on some months must not pass for one on the whole fleet."""
    scope = section.scope and contents.wording.text("holds_for", scope=section.scope)
    return replace(finding, body=" ".join(filter(None, [finding.brief or finding.body, scope])))


def _is_news(finding: Finding) -> bool:
    return finding.status in ("critical", "caution") and (
        not finding.is_warning or finding.code in _WARNINGS_THAT_ARE_NEWS
    )


def _names_the_model_of(answer: Finding, finding: Finding) -> bool:
    """A mixture that is found and the model that is recommended for it are one event, with one next step."""
    return answer.code == "verdict_mixed" and finding.code.startswith("recommend_") and finding.step == answer.step


def _priority(finding: Finding, place: int, *, is_needed: bool) -> _Priority:
    if is_needed or finding.status == "critical":
        return _Priority.ANSWER
    if _is_news(finding) or finding.code in _TO_BE_BOOKED:
        return _Priority.NEWS
    is_over = finding.code == "alarm" and finding.status == "result"
    if finding.status == "good" or (place == 0 and not is_over):
        return _Priority.KEY_FIGURE
    return _Priority.DETAIL
