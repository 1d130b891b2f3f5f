"""`reportgen check`: how a job and its data were understood."""

from collections.abc import Iterator

from reportgen.data.account import rows_in_short
from reportgen.errors import listed, quoted
from reportgen.job.load import JobFile
from reportgen.pipeline.one_job import load_inputs
from reportgen.report.wording import Wording


def describe_job(job_file: JobFile) -> list[tuple[str, str]]:
    """Label and text of each line."""
    return list(_lines(job_file))


def _lines(job_file: JobFile) -> Iterator[tuple[str, str]]:
    inputs = load_inputs(job_file)
    dataset, account, data = inputs.dataset, inputs.dataset.account, inputs.dataset.data
    words = Wording("en", dataset.unit, inputs.folders)
    if source := account.source:
        how = [
            source.sheet and f"sheet {quoted(source.sheet)}",
            source.encoding,
            source.separator and f"separated by {words.text(f'separator.{source.separator}')}",
            f"headers in row {account.header_row}" if account.header_row else "no headers",
        ]
        yield "file", ", ".join(filter(None, [source.name, *how]))
    for column in account.columns:
        yield (
            column.role,
            f"column {quoted(column.header)}" + (f", decimal {column.decimal}" if column.decimal else ""),
        )
    for label, failed in (("failed means", True), ("intact means", False)):
        if found := [word.word for word in account.status_words if word.failed == failed]:
            yield label, listed(found)
    if account.unused_columns:
        yield "not used", listed(account.unused_columns)
    yield "rows", f"{account.rows_read:,} read, {account.rows_used:,} used"
    for part in account.set_aside:
        yield "set aside", f"{words.text(f'rows.{part.reason}')}: row {rows_in_short(part.rows)}"
    intact = dataset.n_units - dataset.n_failures
    yield "units", f"{dataset.n_units:,}: {dataset.n_failures:,} failed, {intact:,} intact"
    if data.n_failures:
        yield "failures", f"from {words.given(data.first_failure)} to {words.given(data.last_failure)}"
    if data.suspensions.size:
        yield "intact", f"from {words.given(data.suspensions[0])} to {words.given(data.suspensions[-1])}"
    if not dataset.unit:
        yield "unit", "not known; set dataset.unit to label the report"
    for note in account.notes:
        yield "note", words.finding(note).message
    yield "analyses", ", ".join(options.id or options.type for options in job_file.job.analyses)
