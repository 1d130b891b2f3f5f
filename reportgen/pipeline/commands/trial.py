"""Making a job's reports and throwing them away, which alone shows whether its own templates work.

A template can fail on one part's results, in the overview, or only in print.
"""

import tempfile
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.errors import ReportgenError, listed
from reportgen.job.load import JobFile
from reportgen.messages import tr
from reportgen.pipeline.executors import InProcess, Processes, usable_cores
from reportgen.pipeline.job_run import JobRun
from reportgen.pipeline.request import FORMATS, Request
from reportgen.pipeline.summary import Entry
from reportgen.report.pdf.setup import load_weasyprint


@dataclass(frozen=True)
class _Problems:
    values: dict[str, list[str]] = field(default_factory=dict)
    """By each problem, the values of `for_each` that have it. A broken template is the same problem for hundreds."""

    def expect(self, more: int) -> None:
        pass

    def report(self, entry: Entry) -> None:
        for problem in entry.problems:
            self.values.setdefault(problem, []).extend([] if entry.value is None else [entry.value])


def try_templates(job_file: JobFile) -> str:
    """Says what was tried. Raises `ReportgenError` with what `run` would refuse."""
    formats = FORMATS if _makes_pdfs() else tuple(one for one in FORMATS if one != "pdf")
    problems = _Problems()
    executor = Processes(usable_cores()) if job_file.job.for_each else InProcess()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as out, closing(executor):
        JobRun(job_file, Request(Path(out), formats, None), executor, problems).start()
        executor.drain()
    if problems.values:
        raise ReportgenError(*(f"{listed(of, 5)}: {one}" if of else one for one, of in problems.values.items()))
    tried = tr("tried on every report, as {formats}", formats=", ".join(formats))
    return tried if "pdf" in formats else tr("{tried}; pdf needs Pango", tried=tried)


def _makes_pdfs() -> bool:
    try:
        load_weasyprint()
    except ReportgenError:
        return False
    return True
