"""The overview of a job with `for_each`: where each part stands, and which to read first."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from reportgen.fleet.trend import Trend
from reportgen.job.model import Job
from reportgen.notes import Note
from reportgen.publishing import plain
from reportgen.report.results import FORMAT, Contents
from reportgen.report.snapshot import Snapshot
from reportgen.report.templates import TemplateFolders
from reportgen.report.wording import Finding, Wording
from reportgen.tables.account import Source
from reportgen.version import __version__

PartSummary = dict[str, Any]
"""One part, as in the results file."""

TO_READ = 5
_OTHER_ALARMS = ("calendar_alarm", "wear_out_alarm")
_NEW_FOR_MONTHS = 3
_MOST_NAMED = 8


@dataclass(frozen=True)
class Overview:
    job: Job
    folders: TemplateFolders
    wording: Wording
    findings: tuple[Finding, ...]
    first: tuple[tuple[Finding, str], ...]
    """Why to read each of the first few, and the name of its report."""
    results: dict[str, Any]


def summary_of_part(contents: Contents, trend: Trend | None, history: Sequence[float]) -> PartSummary:
    results = contents.results
    done = [] if contents.too_little else [one for one in results["analyses"].values() if one["status"] == "ok"]
    forecast = next((one for one in done if one["type"] == "forecast"), None)
    life = next((one for one in done if one.get("b_life")), None)
    changes, alarms = results.get("changes"), [alarm for one in done for alarm in one.get("alarms", ())]
    if changes:
        new_alarms = changes["new_alarms"]
    else:
        recent = [one for one in alarms if _months_between(one["first_raised"], results["as_of"]) < _NEW_FOR_MONTHS]
        new_alarms = sorted({one["production_month"] for one in recent})
    before = {one["key"]: one for one in reversed(changes["quantities"])} if changes else {}
    then = before.get("total") or before.get("claims")
    return {
        "value": results["for_each"]["value"],
        "name": results["name"],
        "status": "too_little_data" if contents.too_little else "ok",
        **{key: results[key] for key in ("as_of", "currency")},
        **{key: results["dataset"][key] for key in ("units", "failures")},
        "since": changes and (changes["since"] or ""),
        "new_failures": changes and changes["new_failures"],
        "alarms": list(Snapshot.of(results).alarms),
        "new_alarms": new_alarms,
        "other_alarms": [
            one.lead
            for section in contents.sections
            for one in section.findings
            if one.code in _OTHER_ALARMS and one.status == "critical"
        ],
        "alerts": [alert["message"] for alert in results["alerts"] if alert["fired"]],
        "breaches": [one["message"] for one in results["alerts"] if one["fired"] and one["when"] != "alarm"],
        "doubts": [
            {"code": finding.code, "lead": finding.lead, "message": finding.message}
            for findings in (contents.data_findings, *(section.findings for section in contents.sections))
            for finding in findings
            if finding.is_warning and finding.status == "critical"
        ],
        "trend": plain(trend),
        "expected": forecast and forecast["total"],
        "expected_before": then and then["previous"],
        "expected_rose": bool(then and then["beyond_bounds"] and then["value"] > then["previous"]),
        "b_life": life and life["b_life"][0] | {"unit": life["unit"]},
        "history": list(history),
    }


def summary_of_failed_part(value: str, name: str, problems: Sequence[str]) -> PartSummary:
    return {"value": value, "name": name, "status": "failed", "problems": list(problems)}


def _months_between(month: str, day: str | None) -> int:
    return 12 * (int(day[:4]) - int(month[:4])) + int(day[5:7]) - int(month[5:7]) if day else 0


def _has_alarm(part: PartSummary) -> bool:
    return bool(part["alarms"] or part["other_alarms"])


def _is_worse(part: PartSummary) -> bool:
    return bool(part["expected_rose"] or (part["trend"] and part["trend"]["verdict"] == "worse"))


def _urgency(part: PartSummary) -> tuple[object, ...]:
    """Alarms and alerts, new alarms first; then a change for the worse; then what is at stake."""
    expected, life = part["expected"] or {}, part["b_life"] or {}
    return (
        not (_has_alarm(part) or part["alerts"]),
        not (part["new_alarms"] or part["other_alarms"]),
        not _is_worse(part),
        part["status"] != "ok",
        -(expected.get("cost") or 0),
        -(expected.get("claims") or 0),
        life.get("value") or math.inf,
        -(part["failures"] or 0),
    )


def compile_overview(
    job: Job, parts: Sequence[PartSummary], sources: Sequence[Source], notes: Sequence[Note], folders: TemplateFolders
) -> Overview:
    failed = [part | {"rank": None} for part in parts if part["status"] == "failed"]
    ranked = sorted((part for part in parts if part["status"] != "failed"), key=_urgency)
    ranked = [{"rank": rank, **part} for rank, part in enumerate(ranked, start=1)]
    units = [part["b_life"]["unit"] for part in ranked if part["b_life"]]
    currency = next((part["currency"] for part in ranked), job.currency)
    wording = Wording(job.language, next(iter(units), "months"), folders, currency)
    counts = {
        "parts": len(parts),
        "failed": len(failed),
        "too_little_data": sum(part["status"] == "too_little_data" for part in ranked),
        "with_alarms": sum(map(_has_alarm, ranked)),
        "with_alerts": sum(bool(part["breaches"]) for part in ranked),
        "worse": sum(map(_is_worse, ranked)),
    }
    if failed:
        names = [part["value"] for part in failed[:_MOST_NAMED]]
        notes = [Note.warning("parts_failed", "critical", count=len(failed), names=names), *notes]
    if job.previous and ranked and all(part["since"] is None for part in ranked):
        notes = [*notes, Note.warning("no_previous", "note")]
    findings = tuple(map(wording.finding, (*_shared_doubts(ranked), *notes)))
    first = [part for part in ranked[:TO_READ] if part["status"] == "ok"]
    results = {
        "format": FORMAT,
        "version": __version__,
        "name": job.name,
        "title": job.title or job.name,
        "language": job.language,
        "as_of": max(filter(None, (part["as_of"] for part in ranked)), default=job.as_of and job.as_of.isoformat()),
        "confidence": job.confidence,
        "currency": currency,
        "for_each": job.for_each,
        "dataset": {"kind": job.dataset.kind, "files": plain(sources)},
        "warnings": [{"code": one.code, "message": one.message, "analysis": None} for one in findings],
        "alerts": [
            {"part": part["value"], "fired": True, "message": f"{part['value']}: {message}"}
            for part in ranked
            for message in part["alerts"]
        ],
        "analyses": {},
        "counts": counts,
        "read_first": [part["value"] for part in first],
        "parts": [*ranked, *failed],
    }
    horizon = next((getattr(one, "horizon", None) for one in job.analyses if one.type == "forecast"), None)
    horizon = horizon if job.dataset.is_field_data else None
    reasons = tuple((wording.finding(_reason(part, horizon)), part["name"]) for part in first)
    return Overview(job, folders, wording, findings, reasons, results)


def _shared_doubts(parts: Sequence[PartSummary]) -> list[Note]:
    """The same words in several reports are about the data that they share."""
    counts = Counter(doubt["message"] for part in parts for doubt in part["doubts"])
    shared = [(message, count) for message, count in counts.most_common(2) if count > 1]
    return [Note.warning("shared_doubt", "critical", count=count, message=message) for message, count in shared]


def _reason(part: PartSummary, horizon: float | None) -> Note:
    alarmed, doubtful = _has_alarm(part) or part["alerts"], _is_worse(part) or part["doubts"]
    return Note.finding(
        "read_this", "critical" if alarmed else "caution" if doubtful else "result", p=part, horizon=horizon
    )
