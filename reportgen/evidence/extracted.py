"""Extracted evidence as the data of an ordinary job, whose assumptions and tables may have been changed."""

import hashlib
from dataclasses import replace
from pathlib import Path

import polars as pl

from reportgen.core.months import day_number, day_of, last_whole_month
from reportgen.datasets.cleaned import Cleaned, Split, month_column
from reportgen.datasets.spec import described_selection
from reportgen.errors import ReportgenError, listed
from reportgen.evidence.manifest import ASSUMPTIONS, MANIFEST, MOST_BYTES, SENDER_KEYS, Manifest
from reportgen.evidence.recalculation import Change, changes_since_sent
from reportgen.evidence.unpacking import read_cleaned, read_manifest
from reportgen.evidence.withholding import FIRST_LINE, numbered_by_line
from reportgen.job.model import Job, ReportSettings
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.paths import locate, read_bytes
from reportgen.tables.account import Account, SetAside, Source
from reportgen.tables.formats.grid import ROW

_MOST_CHANGES = 12
"""Page one has room for about so many."""


def is_extracted(job: Job) -> bool:
    return job.dataset.path is not None and locate(Path(), job.dataset.path).name == MANIFEST


def without_the_senders_name(job: Job, folder: Path) -> Job:
    """A recalculation must not pass for the sender's report. In evidence of format 1, any name may be the sender's."""
    if not is_extracted(job):
        return job
    try:
        manifest = read_manifest(read_bytes(locate(folder, job.dataset.path or ""), MOST_BYTES))
    except ReportgenError:
        return job  # Reading the data will say so.
    if manifest.format > 1 and job.report.company != manifest.sender.get("company", ""):
        return job
    own = job.report.model_dump(exclude={*SENDER_KEYS, "logo"})
    return job.model_copy(update={"report": ReportSettings(**own)})


def load_extracted(job: Job, folder: Path) -> Split:
    """The account is of the enclosed tables as they are now, and not of the sender's files."""
    assert job.dataset.path
    path = locate(folder, job.dataset.path)
    if too_late := (job.dataset.model_fields_set - ASSUMPTIONS - {"path"}) | ({"for_each"} if job.for_each else set()):
        raise ReportgenError(
            tr(
                "The evidence (dataset.path) holds data that are already read and selected, so {too_late} cannot "
                "apply. Remove it; to leave rows out, delete them from the CSV files.",
                too_late=listed(sorted(too_late)),
            )
        )
    sources: list[Source] = []

    def content(name: str) -> bytes:
        found = read_bytes(path.with_name(name), MOST_BYTES, "dataset.path")
        sources.append(Source(name, hashlib.sha256(found).hexdigest(), "csv"))
        return found

    manifest = read_manifest(content(MANIFEST))
    cleaned = read_cleaned(job, manifest, content)
    _refuse_a_later_cutoff(job, manifest)
    tables, accounts = {}, []
    for (name, table), source in zip(cleaned.tables.items(), sources[1:], strict=True):
        table = numbered_by_line(table) if ROW in table.columns else table
        kept = _in_the_months_wanted(job, table)
        tables[name] = table.filter(kept)
        others = SetAside("filtered", (~kept).arg_true().to_numpy().astype(int) + FIRST_LINE)
        accounts.append(Account(source, table.height, table.height, 1).setting_aside(others))
    if tables[name].is_empty():
        raise ReportgenError(
            tr("{name} has no month in the range wanted. Check dataset.production_months.", name=source.name)
        )
    accounts[0] = accounts[0].noting(
        *_notes(job, manifest, cleaned, changes_since_sent(job, manifest, cleaned, sources[1:]))
    )
    ready = replace(cleaned, tables=tables, accounts=tuple(accounts))
    return Split({None: lambda: ready}, tuple(sources))


def _in_the_months_wanted(job: Job, table: pl.DataFrame) -> pl.Series:
    if not job.dataset.is_field_data:
        return pl.repeat(value=True, n=table.height, eager=True)
    months = table.select(month_column(pl.col("produced"))).to_series()
    return months.is_in([month for month in months.unique() if job.dataset.months_wanted().keep(month)])


def _refuse_a_later_cutoff(job: Job, manifest: Manifest) -> None:
    """The job's own as_of may lie in the month after the data end, if they are by month."""
    facts = manifest.facts
    if job.as_of and facts.cutoff and last_whole_month(day_number(job.as_of)) > last_whole_month(facts.cutoff):
        raise ReportgenError(
            tr(
                "The evidence (dataset.path) ends on {cutoff}. Set as_of to that or earlier.",
                cutoff=day_of(facts.cutoff),
            )
        )


def _notes(job: Job, manifest: Manifest, cleaned: Cleaned, changes: list[Change] | None) -> list[Note]:
    reading = manifest.reading
    where = {**reading.get("production", {}).get("where", {}), **reading.get("where", {})}
    selection = "; ".join(described_selection(where))
    declared = [
        replace(note, details={**note.details, "ages": getattr(job.dataset, "ages", None)})
        if note.code == "nevada_convention"
        else note
        for account in cleaned.accounts
        for note in account.notes
        if note.code != "from_evidence"
    ]
    details = {"changes": changes and changes[:_MOST_CHANGES], "more": len((changes or [])[_MOST_CHANGES:])}
    return [Note.warning("from_evidence", selection=selection[:2000], **details), *declared]
