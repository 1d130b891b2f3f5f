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
from reportgen.messages import Translatable, tr
from reportgen.notes import Note
from reportgen.pipeline.commands.trial import try_templates
from reportgen.pipeline.inputs import load_inputs
from reportgen.pipeline.portfolio import job_for, report_names
from reportgen.pipeline.previous import Earlier
from reportgen.pipeline.tasks import population_in
from reportgen.report.case import Case
from reportgen.report.templates import TemplateFolders
from reportgen.report.wording import Wording
from reportgen.tables.account import Account, SetAside, rows_in_short
from reportgen.tables.values.numbers import MARK_NAMES

Lines = Iterator[tuple[str, str]]
_ORDERS = {"day_first": Translatable("day first"), "month_first": Translatable("month first")}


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
            with inputs.appearance.folders.explaining_errors():
                described = list(_case(case, inputs.appearance.folders))
            lines = lines or described
        except ReportgenError as error:
            problems += [
                one if value is None else f"{quoted(value)}: {one}" for one in job_file.with_lines(error).problems
            ]
    if problems:
        raise ReportgenError(*problems)
    if inputs.appearance.folders.own:
        lines.append(("templates", try_templates(job_file)))
    if values:
        lines[:0] = [
            ("for_each", tr("{count:,} reports: {values}", count=len(values), values=listed(values, 12))),
            (tr("shown below"), quoted(values[0])),
        ]
    return [*lines, ("analyses", ", ".join(options.name for options in job.analyses))]


def _case(case: Case, folders: TemplateFolders) -> Lines:
    population = population_in(case)
    words = Wording(case.job.language, population.unit(None), folders)
    for account in population.dataset.accounts:
        yield from _table(account, words)
    yield from _contents(population.dataset, words)
    yield from _groups_and_findings(case.job, population.dataset, words)
    if case.job.evidence:
        sent = released(case.job, case.cleaned).cleaned
        yield "evidence", ", ".join([*pack(replace(case, cleaned=sent), has_logo=False, for_pdf=False), RESULTS])
        yield from ((tr("enclosed"), f"{name}.csv: {listed(table.columns)}") for name, table in sent.tables.items())
    yield from ((tr("note"), words.finding(note).in_full) for note in population.notes)


def _groups_and_findings(job: Job, dataset: Dataset, words: Wording) -> Lines:
    for header in job.needs().by:
        yield (
            tr("groups"),
            tr(
                "by {header}: {conditions}",
                header=quoted(header),
                conditions=listed(by_column(dataset, header).conditions),
            ),
        )
    for options in job.analyses:
        if isinstance(options, CostShareOptions) and options.reads_findings:
            found = dataset.findings(options.words)
            if all(one.verdict == "pending" for one in found):
                lacking = (words.finding(Note.warning(code)) for code in ("no_findings", "no_findings_advice"))
                yield tr("note"), " ".join(one.in_full for one in lacking)
            for one in found:
                yield (
                    tr("finding"),
                    f"{quoted(one.word)} ({words.exact(one.parts)}): {words.text(f'finding.{one.verdict}')}",
                )


def _rows(part: SetAside) -> str:
    return tr("row {rows}", rows=rows_in_short(part.rows)) if part.rows.size else tr("{count:,} rows", count=part.count)


def _table(account: Account, words: Wording) -> Lines:
    if source := account.source:
        how = [
            source.sheet and tr("sheet {sheet}", sheet=quoted(source.sheet)),
            source.encoding,
            source.separator and tr("separated by {separator}", separator=words.text(f"separator.{source.separator}")),
            tr("headers in row {header_row}", header_row=account.header_row)
            if account.header_row
            else tr("no headers"),
        ]
        yield tr("file"), ", ".join(filter(None, [source.name, *how]))
    if account.more_sources:
        yield tr("more files"), listed((source.name for source in account.more_sources), 40)
    for column in account.columns:
        how = [column.decimal and str(MARK_NAMES[column.decimal]), column.order and str(_ORDERS[column.order])]
        yield column.role, ", ".join(filter(None, [tr("column {header}", header=quoted(column.header)), *how]))
    for label, failed in ((tr("failed means"), True), (tr("intact means"), False)):
        if found := [word.word for word in account.status_words if word.failed == failed]:
            yield label, listed(found)
    if account.unused_columns:
        yield tr("not used"), listed(account.unused_columns)
    yield (
        tr("rows"),
        tr("{rows_read:,} read, {rows_used:,} used", rows_read=account.rows_read, rows_used=account.rows_used),
    )
    for part in account.set_aside:
        yield tr("set aside"), f"{words.text(f'rows.{part.reason}')}: {_rows(part)}"
    for part in account.amended:
        yield tr("amended"), f"{words.rule(part.reason)}: {_rows(part)}"


def _contents(dataset: Dataset, words: Wording) -> Lines:
    if isinstance(dataset, FieldDataset):
        yield (
            tr("months"),
            tr("{first} to {last}", first=month_name(dataset.months[0]), last=month_name(dataset.months[-1])),
        )
        if dataset.as_of:
            yield tr("cut-off"), dataset.as_of.isoformat()
        if dataset.n_failures is not None:
            yield (
                tr("units"),
                tr(
                    "{n_units:,}, of which {n_failures:,} had a claim",
                    n_units=dataset.n_units,
                    n_failures=dataset.n_failures,
                ),
            )
        yield tr("distances"), tr("in {unit}", unit=dataset.unit)
    elif isinstance(dataset, LifeDataset):
        yield from _lives(dataset, words)


def _span(words: Wording, first: float, last: float) -> str:
    return tr("from {first} to {last}", first=words.given(first), last=words.given(last))


def _lives(dataset: LifeDataset, words: Wording) -> Lines:
    data, intact = dataset.data, dataset.n_units - dataset.n_failures
    if dataset.log is not None:
        yield (
            tr("systems"),
            tr("{n_units:,}, with {n_failures:,} repairs", n_units=dataset.n_units, n_failures=dataset.n_failures),
        )
        return
    yield (
        tr("units"),
        tr(
            "{n_units:,}: {n_failures:,} failed, {intact:,} intact",
            n_units=dataset.n_units,
            n_failures=dataset.n_failures,
            intact=intact,
        ),
    )
    if data.has_late_entry:
        yield (
            tr("late entry"),
            tr(
                "{count:,.0f} units, at {first} to {last}",
                count=data.entry_counts.sum(),
                first=words.given(data.entries[0]),
                last=words.given(data.entries[-1]),
            ),
        )
    if data.n_failures:
        yield tr("failures"), _span(words, data.first_failure, data.last_failure)
    if data.suspensions.size:
        yield tr("intact"), _span(words, data.suspensions[0], data.suspensions[-1])
    if not dataset.unit:
        yield tr("unit"), tr("not known; set dataset.unit to label the report")
