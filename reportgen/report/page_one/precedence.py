"""Which section speaks on page one, where several could."""

from reportgen.analyses.requirements.asked import asks_the_same
from reportgen.report.results import Contents, Section


def with_reserve(contents: Contents) -> Section | None:
    """The one whose reserve stands among the facts at the top, or a provision, which takes its place."""
    return _provision(contents) or next(
        (one for one in contents.sections if one.result["type"] == "forecast" and one.result.get("reserve")), None
    )


def answering(contents: Contents) -> list[int]:
    """The sections whose titles ask a question.

    Or else, unless a requirement gives the answer, the first. A Weibull line gives way to a test's verdict, and in a
    dossier all else to who pays.
    """
    asking = [index for index, one in enumerate(contents.sections) if (one.outcome.options.title or "").endswith("?")]
    opens_with_a_line = any(one.result["type"] == "weibull" for one in contents.sections[:1])
    tests = _places_of("success_run", contents) if opens_with_a_line else []
    bills = _places_of("cost_share", contents) if contents.job.evidence else []
    first = [] if contents.requirements else bills or tests or [0]
    provision = _provision(contents)
    return [
        next(at for at, one in enumerate(contents.sections) if one is provision)
        if provision and _opens_with_a_reserve(contents.sections[index])
        else index
        for index in asking or first
    ]


def is_said_better(contents: Contents, section: Section, place: int) -> bool:
    """One event has one finding, and one question one verdict."""
    finding = section.findings[place]
    if finding.code == "reserve" and _provision(contents):
        return True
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


def _places_of(analysis: str, contents: Contents) -> list[int]:
    return [
        index
        for index, one in enumerate(contents.sections)
        if (one.result["type"], one.result["status"]) == (analysis, "ok")
    ]


def _provision(contents: Contents) -> Section | None:
    """It counts only the units sold. Beside it, the forecast's reserve would be a second amount to book."""
    return next(
        (one for one in contents.sections if (one.result["type"], one.result["status"]) == ("provision", "ok")), None
    )


def _opens_with_a_reserve(section: Section) -> bool:
    return any(one.code == "reserve" for one in section.findings[:1])
