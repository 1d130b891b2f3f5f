"""`reportgen check`: how a job and its data were understood."""

from collections.abc import Iterator

from reportgen.analyses.subject import Subject
from reportgen.core.months import month_name
from reportgen.data.account import Account, rows_in_short
from reportgen.data.datasets import Dataset, accounts_of
from reportgen.data.life import LifeDataset
from reportgen.errors import listed, quoted
from reportgen.job.load import JobFile
from reportgen.pipeline.one_job import load_inputs
from reportgen.report.wording import Wording

Lines = Iterator[tuple[str, str]]


def describe_job(job_file: JobFile) -> list[tuple[str, str]]:
    """Label and text of each line."""
    inputs = load_inputs(job_file)
    dataset, subject = inputs.dataset, Subject(inputs.dataset)
    words = Wording("en", subject.unit(None), inputs.folders)
    return [
        *(line for account in accounts_of(dataset) for line in _table(account, words)),
        *_contents(dataset, words),
        *(("note", words.finding(note).message) for note in subject.notes),
        ("analyses", ", ".join(options.id or options.type for options in job_file.job.analyses)),
    ]


def _table(account: Account, words: Wording) -> Lines:
    if source := account.source:
        how = [
            source.sheet and f"sheet {quoted(source.sheet)}",
            source.encoding,
            source.separator and f"separated by {words.text(f'separator.{source.separator}')}",
            f"headers in row {account.header_row}" if account.header_row else "no headers",
        ]
        yield "file", ", ".join(filter(None, [source.name, *how]))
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
        yield "set aside", f"{words.text(f'rows.{part.reason}')}: row {rows_in_short(part.rows)}"
    for part in account.amended:
        yield "amended", f"{words.rule(part.reason)}: row {rows_in_short(part.rows)}"


def _contents(dataset: Dataset, words: Wording) -> Lines:
    if not isinstance(dataset, LifeDataset):
        yield "months", f"{month_name(dataset.months[0])} to {month_name(dataset.months[-1])}"
        if dataset.as_of:
            yield "cut-off", dataset.as_of.isoformat()
        if dataset.n_failures is not None:
            yield "units", f"{dataset.n_units:,}, of which {dataset.n_failures:,} had a claim"
        yield "distances", f"in {dataset.unit}"
        return
    data, intact = dataset.data, dataset.n_units - dataset.n_failures
    yield "units", f"{dataset.n_units:,}: {dataset.n_failures:,} failed, {intact:,} intact"
    if data.n_failures:
        yield "failures", f"from {words.given(data.first_failure)} to {words.given(data.last_failure)}"
    if data.suspensions.size:
        yield "intact", f"from {words.given(data.suspensions[0])} to {words.given(data.suspensions[-1])}"
    if not dataset.unit:
        yield "unit", "not known; set dataset.unit to label the report"
