"""The results as plain data: the JSON file, and all that templates get to see."""

from dataclasses import dataclass
from typing import Any

from reportgen.analyses.alerts import check
from reportgen.analyses.old_news import with_old_alarms_as_old
from reportgen.analyses.pooling import noting_pooled
from reportgen.analyses.requirements.asked import asks_the_same, requirements_of
from reportgen.analyses.requirements.judged import Judged
from reportgen.analyses.requirements.options import Requirement
from reportgen.analyses.shared.base import NotEstimable, Outcome
from reportgen.datasets.base import Dataset
from reportgen.fleet.population import Population
from reportgen.job.model import Job
from reportgen.notes import Note
from reportgen.publishing import plain
from reportgen.report.alerts import worded
from reportgen.report.case import Case
from reportgen.report.changes import changes_since
from reportgen.report.requirements import Worded, worded_verdicts
from reportgen.report.snapshot import Snapshot
from reportgen.report.templates import TemplateFolders
from reportgen.report.wording import Finding, Wording
from reportgen.tables.account import Account, SetAside, row_ranges
from reportgen.version import __version__

FORMAT = 1
MOST_RANGES = 1000
_FEWEST_FAILURES = 5
_MADE_FOR_FEW = ("weibayes", "success_run", "sudden_death", "compare", "cost_share")


@dataclass(frozen=True)
class Section:
    outcome: Outcome
    title: str
    result: dict[str, Any]
    findings: tuple[Finding, ...]
    wording: Wording
    """With the section's unit."""
    scope: str | None
    """The production months, if it is not about all."""


@dataclass(frozen=True)
class Contents:
    """Everything that any format of the report is made from."""

    job: Job
    dataset: Dataset
    folders: TemplateFolders
    wording: Wording
    sections: tuple[Section, ...]
    data_findings: tuple[Finding, ...]
    alert_findings: tuple[Finding, ...]
    change_finding: Finding | None
    too_little: Finding | None
    """With it, the report is short and shows no section."""
    results: dict[str, Any]
    data_notes: tuple[Note, ...] = ()
    requirements: tuple[Worded, ...] = ()


def compile_contents(case: Case, population: Population, outcomes: list[Outcome], folders: TemplateFolders) -> Contents:
    job, dataset, exposure = case.job, population.dataset, population.exposure_summary
    outcomes = with_old_alarms_as_old(noting_pooled(outcomes))
    asked = requirements_of(job.requirements, job.alerts, job.analyses)
    verdicts = [one for requirement in asked for one in _judged(population, requirement, outcomes, job.confidence)]
    units = {population.unit(None), *(outcome.unit for outcome in outcomes), *(one.unit for one in verdicts)}
    currency = job.currency or dataset.currency
    wordings = {unit: Wording(job.language, unit, folders, currency) for unit in units}
    wording, as_of = wordings[population.unit(None)], dataset.as_of
    sections = tuple(_section(outcome, outcomes, wordings[outcome.unit]) for outcome in outcomes)
    data_findings = tuple(map(wording.finding, population.notes))
    checked = [one for alert in job.alerts for one in check(alert, outcomes)]
    alerts = [worded(one, wordings[one.outcome.unit]) for one in checked]
    requirements = worded_verdicts(verdicts, wordings)
    # An alert looks at the estimate alone. Where a requirement asks the same, only its verdict is printed.
    alert_findings = tuple(
        finding
        for one, (finding, _) in zip(checked, alerts, strict=True)
        if not any(asks_the_same(requirement, one.alert) for requirement in asked)
    )
    has_news = any(one.fired for one in checked) or any(one.verdict != "not_shown" for one in verdicts)
    is_short = case.each and not has_news and _has_too_little(dataset, sections)
    counts = {"units": dataset.n_units, "failures": dataset.n_failures, "kind": job.dataset.kind}
    too_little = wording.finding(Note.warning("too_little_data", "note", **counts)) if is_short else None
    change_finding = wording.finding(Note.warning("no_previous", "note")) if case.previous == "missing" else None
    sources = [
        (None, (*filter(None, (too_little, change_finding)), *alert_findings, *data_findings)),
        *((section.outcome.id, section.findings) for section in sections),
    ]
    results = {
        "format": FORMAT,
        "version": __version__,
        "name": job.name,
        "title": job.title or job.name,
        "part": job.part,
        **({"for_each": plain(case.each)} if case.each else {}),
        "language": job.language,
        "as_of": as_of and as_of.isoformat(),
        "confidence": job.confidence,
        "seed": job.seed,
        "currency": currency,
        "dataset": _dataset(job, dataset),
        **({"exposure": plain(exposure)} if exposure else {}),
        "warnings": [
            {"code": finding.code, "message": finding.in_full, "analysis": source}
            for source, findings in sources
            for finding in findings
            if finding.is_warning
        ],
        **_authors_words(job),
        "requirements": [one.published for one in requirements],
        "alerts": [plain(published) for _, published in alerts],
        "analyses": {section.outcome.id: section.result for section in sections},
    }
    if isinstance(case.previous, Snapshot):
        titles = {section.outcome.id: section.title for section in sections}
        own: dict[str | None, Wording] = {section.outcome.id: section.wording for section in sections}
        change_finding, results["changes"] = changes_since(case.previous, results, titles, own | {None: wording})
    findings = (data_findings, alert_findings, change_finding, too_little)
    return Contents(job, dataset, folders, wording, sections, *findings, results, tuple(population.notes), requirements)


def _judged(population: Population, asked: Requirement, outcomes: list[Outcome], confidence: float) -> list[Judged]:
    from reportgen.analyses.requirements.verdicts import judge

    return list(judge(population, asked, outcomes, confidence))


def _authors_words(job: Job) -> dict[str, Any]:
    return {key: value for key, value in job.model_dump(mode="json", include={"summary", "actions"}).items() if value}


def _has_too_little(dataset: Dataset, sections: tuple[Section, ...]) -> bool:
    done = [section.result for section in sections if section.result["status"] == "ok"]
    if any(result.get("alarms") or result.get("calendar_alarms") or result["type"] in _MADE_FOR_FEW for result in done):
        return False
    failures, units = dataset.n_failures, dataset.n_units or 0
    is_small_test = failures is not None and 2 * failures >= max(units, _FEWEST_FAILURES)
    return not done or (failures is not None and failures < _FEWEST_FAILURES and not is_small_test)


def _section(outcome: Outcome, outcomes: list[Outcome], wording: Wording) -> Section:
    options = outcome.options
    result: dict[str, Any] = {"type": options.type, "status": outcome.result.status, "confidence": options.confidence}
    result |= {"unit": outcome.unit, **plain(outcome.result)}
    result["options"] = options.model_dump(mode="json", exclude={"type", "id", "title", "comment"})
    result |= {"comment": options.comment} if options.comment else {}
    findings = tuple(wording.finding(note, result) for note in outcome.result.notes)
    months = result["options"].get("production_months")
    scope = wording.text("some_months", months=months) if months else None
    if isinstance(outcome.result, NotEstimable):
        result["reason"] = f"{findings[0].message} {findings[-1].body} {findings[-1].advice}".strip()
    result["findings"] = [{"code": one.code, "status": one.status, "message": one.in_full} for one in findings]
    title = options.title or wording.text(f"title.{options.type}")
    if not (options.title or scope) and sum(other.options.type == options.type for other in outcomes) > 1:
        title += f" ({getattr(options, 'by', None) or options.id or 1})"
    return Section(outcome, f"{title} ({scope})" if scope else title, result, findings, wording, scope)


def _dataset(job: Job, dataset: Dataset) -> dict[str, Any]:
    accounts = dataset.accounts
    fields = {"kind": job.dataset.kind, "units": dataset.n_units, "failures": dataset.n_failures, "unit": dataset.unit}
    fields |= plain(dataset.key_figures())
    fields |= {"files": plain([source for account in accounts for source in account.sources]), **_table(accounts[0])}
    return fields | ({"production": _table(accounts[1])} if accounts[1:] else {})


def _table(account: Account) -> dict[str, Any]:
    def listing(parts: tuple[SetAside, ...]) -> list[dict[str, Any]]:
        return [
            {"reason": part.reason, "count": part.count, "ranges": plain(row_ranges(part.rows, MOST_RANGES))}
            for part in parts
        ]

    rows = {"read": account.rows_read, "used": account.rows_used, "set_aside": listing(account.set_aside)}
    return {
        "columns": {column.role: column.header for column in account.columns},
        "rows": rows | {"amended": listing(account.amended)},
    }
