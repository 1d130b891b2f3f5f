"""`reportgen check`: how a job and its data were understood."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from reportgen.analyses.cost_share.options import CostShareOptions
from reportgen.core.months import month_name
from reportgen.datasets.base import Dataset, FieldDataset
from reportgen.datasets.groups import by_column
from reportgen.datasets.life.dataset import LifeDataset
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.evidence.manifest import RESULTS
from reportgen.evidence.packing import pack
from reportgen.evidence.withholding import released
from reportgen.job.load import JobFile
from reportgen.job.model import Job
from reportgen.pipeline.inputs import load_inputs
from reportgen.pipeline.portfolio import job_for, report_names
from reportgen.pipeline.previous import Earlier
from reportgen.pipeline.tasks import population_in
from reportgen.report.case import Case
from reportgen.report.templates import TemplateFolders
from reportgen.report.wording import Wording
from reportgen.tables.account import Account, SetAside, rows_in_short

Lines = Iterator[tuple[str, str]]


def describe_job(job_file: JobFile) -> list[tuple[str, str]]:
    """Label and text of each line. With `for_each`, every value is checked and the first is shown."""
    job, inputs = job_file.job, load_inputs(job_file)
    values = [value for value in inputs.split.parts if value is not None]
    names, earlier = report_names(job.name, values), Earlier(job, job_file.folder, Path())
    lines: list[tuple[str, str]] = []
    problems: list[str] = []
    for value, cut in inputs.split.parts.items():
        own = job if value is None else job_for(job, value, names[value], len(names))
        try:
            case = Case(own, cut())
            earlier.of(own.name, value, case.cleaned)
            described = list(_case(case, inputs.appearance.folders))
            lines = lines or described
        except ReportgenError as error:
            problems += [
                one if value is None else f"{quoted(value)}: {one}" for one in job_file.with_lines(error).problems
            ]
    if problems:
        raise ReportgenError(*problems)
    if values:
        lines[:0] = [("for_each", f"{len(values):,} reports: {listed(values, 12)}"), ("shown below", quoted(values[0]))]
    return [*lines, ("analyses", ", ".join(options.name for options in job.analyses))]


def _case(case: Case, folders: TemplateFolders) -> Lines:
    population = population_in(case)
    words = Wording("en", population.unit(None), folders)
    for account in population.dataset.accounts:
        yield from _table(account, words)
    yield from _contents(population.dataset, words)
    yield from _groups_and_findings(case.job, population.dataset, words)
    if case.job.evidence:
        sent = released(case.job, case.cleaned).cleaned
        yield "evidence", ", ".join([*pack(replace(case, cleaned=sent), has_logo=False, for_pdf=False), RESULTS])
        yield from (("enclosed", f"{name}.csv: {listed(table.columns)}") for name, table in sent.tables.items())
    yield from (("note", words.finding(note).in_full) for note in population.notes)


def _groups_and_findings(job: Job, dataset: Dataset, words: Wording) -> Lines:
    for header in job.needs().by:
        yield "groups", f"by {quoted(header)}: {listed(by_column(dataset, header).conditions)}"
    for options in job.analyses:
        if isinstance(options, CostShareOptions) and options.reads_findings:
            for one in dataset.findings(options.words):
                yield "finding", f"{quoted(one.word)} ({one.parts:,}): {words.text(f'finding.{one.verdict}')}"


def _rows(part: SetAside) -> str:
    return f"row {rows_in_short(part.rows)}" if part.rows.size else f"{part.count:,} rows"


def _table(account: Account, words: Wording) -> Lines:
    if source := account.source:
        how = [
            source.sheet and f"sheet {quoted(source.sheet)}",
            source.encoding,
            source.separator and f"separated by {words.text(f'separator.{source.separator}')}",
            f"headers in row {account.header_row}" if account.header_row else "no headers",
        ]
        yield "file", ", ".join(filter(None, [source.name, *how]))
    if account.more_sources:
        yield "more files", listed((source.name for source in account.more_sources), 40)
    for column in account.columns:
        how = [column.decimal and f"decimal {column.decimal}", column.order and column.order.replace("_", " ")]
        yield column.role, ", ".join(filter(None, [f"column {quoted(column.header)}", *how]))
    for label, failed in (("failed means", True), ("intact means", False)):
        if found := [word.word for word in account.status_words if word.failed == failed]:
            yield label, listed(found)
    if account.unused_columns:
        yield "not used", listed(account.unused_columns)
    yield "rows", f"{account.rows_read:,} read, {account.rows_used:,} used"
    for part in account.set_aside:
        yield "set aside", f"{words.text(f'rows.{part.reason}')}: {_rows(part)}"
    for part in account.amended:
        yield "amended", f"{words.rule(part.reason)}: {_rows(part)}"


def _contents(dataset: Dataset, words: Wording) -> Lines:
    if isinstance(dataset, FieldDataset):
        yield "months", f"{month_name(dataset.months[0])} to {month_name(dataset.months[-1])}"
        if dataset.as_of:
            yield "cut-off", dataset.as_of.isoformat()
        if dataset.n_failures is not None:
            yield "units", f"{dataset.n_units:,}, of which {dataset.n_failures:,} had a claim"
        yield "distances", f"in {dataset.unit}"
    elif isinstance(dataset, LifeDataset):
        yield from _lives(dataset, words)


def _lives(dataset: LifeDataset, words: Wording) -> Lines:
    data, intact = dataset.data, dataset.n_units - dataset.n_failures
    if dataset.log is not None:
        yield "systems", f"{dataset.n_units:,}, with {dataset.n_failures:,} repairs"
        return
    yield "units", f"{dataset.n_units:,}: {dataset.n_failures:,} failed, {intact:,} intact"
    if data.has_late_entry:
        yield (
            "late entry",
            f"{data.entry_counts.sum():,.0f} units, at {words.given(data.entries[0])} to "
            f"{words.given(data.entries[-1])}",
        )
    if data.n_failures:
        yield "failures", f"from {words.given(data.first_failure)} to {words.given(data.last_failure)}"
    if data.suspensions.size:
        yield "intact", f"from {words.given(data.suspensions[0])} to {words.given(data.suspensions[-1])}"
    if not dataset.unit:
        yield "unit", "not known; set dataset.unit to label the report"
