"""The overview of a job with `for_each`: where each part stands, and which to read first."""

import math
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from reportgen.job.model import Job
from reportgen.notes import Note
from reportgen.publishing import plain
from reportgen.report.overview.part import TRACK_RECORD, PartSummary, forecast_for_reserve, provision_to_add
from reportgen.report.overview.previous import PreviousOverview
from reportgen.report.overview.provision import notes_on_provision, total_provision
from reportgen.report.overview.reserve import changes_since, named, notes_on_total, total_reserve, with_previous
from reportgen.report.results import FORMAT
from reportgen.report.templates import TemplateFolders
from reportgen.report.wording import Finding, Wording
from reportgen.tables.account import Source
from reportgen.tables.labels import same_value
from reportgen.version import __version__

TO_READ = 5


@dataclass(frozen=True)
class Parts:
    """All that an overview follows from, besides its job."""

    summaries: tuple[PartSummary, ...]
    descriptions: Mapping[str, str]
    """By each value as `same_value` writes it."""
    sources: tuple[Source, ...]
    notes: tuple[Note, ...]
    previous: PreviousOverview | None


@dataclass(frozen=True)
class Overview:
    job: Job
    folders: TemplateFolders
    wording: Wording
    findings: tuple[Finding, ...]
    """The total reserve leads, followed by its change and its cautions. The codes of those begin with `total_`."""
    first: tuple[tuple[Finding, str], ...]
    """Why to read each of the first few, and the name of its report."""
    results: dict[str, Any]


def _has_alarm(part: PartSummary) -> bool:
    return bool(part["alarms"] or part["other_alarms"])


def _is_worse(part: PartSummary) -> bool:
    return bool(part["expected_rose"] or part["reserve_rose"] or (part["trend"] or {}).get("verdict") == "worse")


def _is_alarming(part: PartSummary) -> bool:
    return _has_alarm(part) or bool(part["alerts"] or part["not_met"])


def _needs_reading(part: PartSummary, shared_doubts: Collection[object]) -> bool:
    """A high cost alone is no news, and a doubt that heads the overview has been read there."""
    has_own_doubt = any(doubt["message"] not in shared_doubts for doubt in part["doubts"])
    is_news = _is_alarming(part) or _is_worse(part) or bool(part["not_shown"])
    return part["status"] == "ok" and (is_news or has_own_doubt)


def _urgency(part: PartSummary) -> tuple[object, ...]:
    """Alarms and alerts, new alarms first; then a change for the worse, a requirement not shown, and the stake."""
    expected, life = part["expected"] or {}, part["b_life"] or {}
    return (
        not _is_alarming(part),
        not (part["new_alarms"] or part["other_alarms"]),
        not _is_worse(part),
        not part["not_shown"],
        part["status"] != "ok",
        -(expected.get("cost") or 0),
        -(expected.get("claims") or 0),
        life.get("value") or math.inf,
        -(part["failures"] or 0),
    )


def compile_overview(job: Job, given: Parts, folders: TemplateFolders) -> Overview:
    currency = next((part["currency"] for part in given.summaries if part["status"] != "failed"), job.currency)
    parts = [
        {"value": part["value"], "description": given.descriptions.get(same_value(part["value"]))} | part
        for part in given.summaries
    ]
    parts = with_previous(parts, given.previous, currency)
    failed = [part | {"rank": None} for part in parts if part["status"] == "failed"]
    ranked = sorted((part for part in parts if part["status"] != "failed"), key=_urgency)
    shared = _shared_doubts(ranked)
    said = {note.details["message"] for note in shared}
    ranked = [
        {"rank": rank, **part, "needs_reading": _needs_reading(part, said)} for rank, part in enumerate(ranked, start=1)
    ]
    units = [part["b_life"]["unit"] for part in ranked if part["b_life"]]
    wording = Wording(job.language, next(iter(units), "months"), folders, currency)
    counts = {
        "parts": len(parts),
        "failed": len(failed),
        "too_little_data": sum(part["status"] == "too_little_data" for part in ranked),
        "with_alarms": sum(map(_has_alarm, ranked)),
        "with_alerts": sum(bool(part["breaches"]) for part in ranked),
        "worse": sum(map(_is_worse, ranked)),
        "to_read": sum(part["needs_reading"] for part in ranked),
    }
    parts, forecast, notes = [*ranked, *failed], forecast_for_reserve(job), list(given.notes)
    total = total_reserve(parts, forecast.confidence) if forecast else None
    changes = changes_since(given.previous, parts, currency) if given.previous else None
    if failed:
        notes.insert(0, Note.warning("parts_failed", "critical", **named(failed)))
    if changes and (changes["new_parts"] or changes["gone_parts"]):
        new = [part for part in parts if part["value"] in changes["new_parts"]]
        notes.append(Note.finding("parts_changed", "note", new=named(new), gone=named(changes["gone_parts"])))
    if job.previous and ranked and not changes:
        has_none = all(part["since"] is None for part in ranked)
        notes.append(Note.warning("no_previous" if has_none else "no_previous_overview", "note"))
    on_total = notes_on_total(total, parts, changes, forecast) if forecast and ranked else ()
    provision, on_provision = None, list[Note]()
    if (asked := provision_to_add(job)) and (provision := total_provision(parts, asked.confidence)):
        on_provision += notes_on_provision(provision, parts, asked.confidence, has_reserve=total is not None)
    findings = tuple(map(wording.finding, (*on_total, *on_provision, *shared, *notes)))
    first = [part for part in ranked if part["needs_reading"]][:TO_READ]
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
        "dataset": {"kind": job.dataset.kind, "files": plain(given.sources)},
        "warnings": [
            {"code": one.code, "message": one.in_full, "analysis": None} for one in findings if one.is_warning
        ],
        "alerts": [
            {"part": part["value"], "fired": True, "message": f"{part['value']}: {message}"}
            for part in ranked
            for message in part["alerts"]
        ],
        "analyses": {},
        "counts": counts,
        "read_first": [part["value"] for part in first],
        "reserve": plain(total),
        **({"provision": provision} if asked else {}),
        **({"changes": changes} if changes else {}),
        "parts": [{key: value for key, value in part.items() if key != TRACK_RECORD} for part in parts],
    }
    horizon = next((getattr(one, "horizon", None) for one in job.analyses if one.type == "forecast"), None)
    horizon = horizon if forecast else None
    reasons = tuple((wording.finding(_reason(part, horizon)), part["name"]) for part in first)
    return Overview(job, folders, wording, findings, reasons, results)


def _shared_doubts(parts: Sequence[PartSummary]) -> list[Note]:
    """The same words in several reports are about the data that they share."""
    counts = Counter(doubt["message"] for part in parts for doubt in part["doubts"])
    shared = [(message, count) for message, count in counts.most_common(2) if count > 1]
    return [Note.warning("shared_doubt", "critical", count=count, message=message) for message, count in shared]


def _reason(part: PartSummary, horizon: float | None) -> Note:
    return Note.finding("read_this", "critical" if _is_alarming(part) else "caution", p=part, horizon=horizon)
