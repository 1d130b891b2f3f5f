"""The results as plain data: the JSON file, and all that templates get to see."""

import dataclasses
import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from reportgen.analyses.base import NotEstimable, Outcome
from reportgen.data.account import row_ranges
from reportgen.data.life import LifeDataset
from reportgen.job.model import Job
from reportgen.report.templates import TemplateFolders
from reportgen.report.wording import Finding, Wording
from reportgen.version import __version__

FORMAT = 1
_MOST_RANGES = 1000


@dataclass(frozen=True)
class Section:
    outcome: Outcome
    title: str
    result: dict[str, Any]
    findings: tuple[Finding, ...]


@dataclass(frozen=True)
class Contents:
    """Everything that any format of the report is made from."""

    job: Job
    dataset: LifeDataset
    folders: TemplateFolders
    wording: Wording
    sections: tuple[Section, ...]
    data_findings: tuple[Finding, ...]
    results: dict[str, Any]


def plain(value: Any) -> Any:
    """Lists, dictionaries, text and finite numbers."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if dataclasses.is_dataclass(value):
        fields: dict[str, Any] = {}
        for field in dataclasses.fields(value):
            if field.metadata.get("published", True):
                content = plain(getattr(value, field.name))
                fields |= content if field.metadata.get("inline") else {field.name: content}
        return fields
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list | tuple) else value


def compile_contents(job: Job, dataset: LifeDataset, outcomes: list[Outcome], folders: TemplateFolders) -> Contents:
    wording = Wording(job.language, dataset.unit, folders)
    sections = tuple(_section(outcome, outcomes, wording) for outcome in outcomes)
    data_findings = tuple(map(wording.finding, dataset.account.notes))
    sources = [(None, data_findings), *((section.outcome.id, section.findings) for section in sections)]
    results = {
        "format": FORMAT,
        "version": __version__,
        "name": job.name,
        "title": job.title or job.name,
        "part": job.part,
        "language": job.language,
        "as_of": job.as_of and job.as_of.isoformat(),
        "confidence": job.confidence,
        "seed": job.seed,
        "dataset": _dataset(job, dataset),
        "warnings": [
            {"code": finding.code, "message": finding.message, "analysis": source}
            for source, findings in sources
            for finding in findings
            if finding.is_warning
        ],
        "analyses": {section.outcome.id: section.result for section in sections},
    }
    return Contents(job, dataset, folders, wording, sections, data_findings, results)


def to_json(contents: Contents) -> bytes:
    return (json.dumps(contents.results, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode(errors="replace")


def _section(outcome: Outcome, outcomes: list[Outcome], wording: Wording) -> Section:
    options = outcome.options
    result = {"type": options.type, "status": outcome.result.status, "confidence": options.confidence}
    result |= plain(outcome.result)
    result["options"] = options.model_dump(mode="json", exclude={"type", "id", "title"})
    findings = tuple(wording.finding(note, result) for note in outcome.result.notes)
    if isinstance(outcome.result, NotEstimable):
        result["reason"] = f"{findings[0].message} {findings[-1].body}"
    result["findings"] = [{"code": one.code, "status": one.status, "message": one.message} for one in findings]
    title = options.title or wording.text(f"title.{options.type}")
    if not options.title and sum(other.options.type == options.type for other in outcomes) > 1:
        title += f" ({outcome.id})"
    return Section(outcome, title, result, findings)


def _dataset(job: Job, dataset: LifeDataset) -> dict[str, Any]:
    account = dataset.account
    return {
        "kind": job.dataset.kind,
        "units": dataset.n_units,
        "failures": dataset.n_failures,
        "failures_at_zero": dataset.failures_at_zero,
        "suspensions": dataset.n_units - dataset.n_failures,
        "unit": dataset.unit,
        "files": plain([account.source] if account.source else []),
        "columns": {column.role: column.header for column in account.columns},
        "rows": {
            "read": account.rows_read,
            "used": account.rows_used,
            "set_aside": [
                {"reason": part.reason, "count": part.rows.size, "ranges": plain(row_ranges(part.rows, _MOST_RANGES))}
                for part in account.set_aside
            ],
        },
    }
