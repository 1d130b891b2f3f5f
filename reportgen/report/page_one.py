"""Choosing what page one says, and how much room that leaves for its figure."""

import math
from dataclasses import dataclass, replace

from reportgen.analyses.shared.base import NotEstimable
from reportgen.datasets.spec import described_selection
from reportgen.job.model import Job
from reportgen.notes import Status
from reportgen.report.results import Contents, Section
from reportgen.report.wording import Finding, Wording

MOST_FINDINGS = 6
_RANKS: dict[Status, int] = {"critical": 0, "caution": 1, "result": 2, "good": 2, "note": 3}
"""Answers keep the order of their sections, so that they read as one argument."""
_ON_THE_READING = frozenset(
    {"columns_in_doubt", "claim_totals_repeated", "other_lines", "currencies_converted", "currency_differs"}
    | {"built_from_serial", "dates_in_utc", "distances_taken_as_km", "groups_pooled", "claims_in_several_reports"}
    | {"possible_count_column", "other_time_column", "maybe_cumulative"}
    | {"markets_differ", "may_be_campaigns", "calendar_spike", "reports_missing", "claims_on_some_units"}
    | {"numbers_take_turns", "claims_in_some_months", "campaigns_not_found", "markets_not_found", "factors_part"}
)
"""Each is a question about the file on which every number depends, so none may be pushed to a later page."""
_ON_THE_RESERVE = frozenset({"reserve", "poor_track_record", "outside_its_interval"})
"""As warnings, these belong beside the key figure."""
_LETTERS_PER_LINE, _LETTERS_PER_SMALL_LINE = 96, 120
_LINE_MM = 4.8
_FIGURE_MM = (75.0, 145.0)
_GIVING_WAY_MM = 15
_ISOCHRONES_MM = 96.0
"""They have the volumes below them."""


@dataclass(frozen=True)
class Entry:
    finding: Finding
    section: int | None
    """None for an alert, or a finding about the data."""
    question: str | None = None
    """The section's title, if the job gives one. It goes before the section's first finding."""


@dataclass(frozen=True)
class PageOne:
    entries: tuple[Entry, ...]
    warnings_left_out: int
    lead: int | None
    """The section whose figure is shown."""
    figure_mm: float
    apart: str = ""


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
        return PageOne((Entry(contents.too_little, None),), 0, None, 0)
    candidates = [((-1, 0), Entry(finding, None)) for finding in contents.alert_findings if finding.status != "good"]
    candidates += [
        (_claim(finding, -1 if finding.status == "critical" else 9), Entry(finding, None))
        for finding in contents.data_findings
        if finding.is_warning
    ]
    said = set()
    for index, section in enumerate(contents.sections):
        for place, finding in enumerate(section.findings):
            # Away from its section, a finding on some months must not pass for one on the whole fleet.
            scope = section.scope and contents.wording.text("holds_for", scope=section.scope)
            finding = replace(finding, body=f"{finding.body} {scope}") if scope else finding
            if finding.message not in said and not _is_said_better(contents, section, place):
                said.add(finding.message)
                candidates.append(
                    (_claim(finding, place), Entry(finding, index, None if place else section.outcome.options.title))
                )
    wanted = [entry for _, entry in sorted(candidates, key=lambda candidate: candidate[0])]

    estimable = [index for index, section in enumerate(contents.sections) if section.result["status"] == "ok"]
    drawable = [index for index, section in enumerate(contents.sections) if has_figure(section)]
    lead, job = [*estimable, *drawable, 0][0], contents.job
    lowest = _ISOCHRONES_MM if contents.sections[lead].result["type"] == "isochrones" else _FIGURE_MM[0]
    room = height_mm - 59 - 8.5 * math.ceil(len(job.title or job.name) / 50)
    room -= _LINE_MM * math.ceil(len(job.description or "") / 110) + 5.5 * math.ceil(
        len(job.part or "") / (13 if job.dataset.is_field_data else 28)
    )
    room -= _LINE_MM * math.ceil(min(len(selection_of(job, contents.wording)), 220) / 100)
    room -= _height_mm(contents.change_finding) if contents.change_finding else 0
    room -= _LINE_MM * math.ceil(len(counted_apart(contents)) / _LETTERS_PER_SMALL_LINE)
    chosen: list[Entry] = []
    for entry in wanted[:MOST_FINDINGS]:
        needed = _height_mm(entry.finding, entry.question)
        # For the answer to a question that the job asks, the figure gives way.
        if len(chosen) >= 3 and room - needed < lowest - _GIVING_WAY_MM * bool(entry.question):
            break
        chosen.append(entry)
        room -= needed

    order = [entry for _, entry in candidates]
    chosen.sort(
        key=lambda entry: (entry.finding.code != "from_evidence", _RANKS[entry.finding.status], order.index(entry))
    )
    return PageOne(
        tuple(chosen),
        sum(entry.finding.is_warning and entry.finding.status != "note" for entry in wanted[len(chosen) :]),
        lead,
        min(max(room, _FIGURE_MM[0] - _GIVING_WAY_MM), _FIGURE_MM[1]),
        counted_apart(contents),
    )


def _is_said_better(contents: Contents, section: Section, place: int) -> bool:
    """An alarm says all that a month standing out says, and a suspected campaign all that its calendar alarm says."""
    code = section.findings[place].code
    if code == "month_stands_out":
        alarmed = {alarm["production_month"] for one in contents.sections for alarm in one.result.get("alarms", ())}
        return section.result["peaks"][place]["production_month"] in alarmed
    if code == "calendar_alarm":
        alarm = section.result["calendar_alarms"][[one.code for one in section.findings[:place]].count(code)]
        spikes = [one.details for one in contents.data_notes if one.code == "calendar_spike"]
        return any((one["first"], one["last"]) == (alarm["first_month"], alarm["last_month"]) for one in spikes)
    return False


def _height_mm(finding: Finding, question: str | None = None) -> float:
    return 3.6 + _LINE_MM * math.ceil((len(finding.message) + len(question or "") + 8) / _LETTERS_PER_LINE)


def _claim(finding: Finding, place: int) -> tuple[int, int]:
    """A recalculation; faults of the data; their symptoms; each section's answer, money first; cautions; the rest."""
    if finding.code == "from_evidence":
        return -2, 0
    if finding.code in _ON_THE_READING | _ON_THE_RESERVE and finding.is_warning and finding.status != "note":
        return 0, -1
    if finding.status == "critical":
        return 0, place
    if finding.code == "supplier_bears":
        return 1, -1
    if place == 0 or finding.status == "good":
        return 1, 0
    if finding.status == "caution":
        return 2, place
    return (4 if finding.status == "note" else 3), place
