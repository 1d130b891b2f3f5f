"""`reportgen.run`: one job from Python, in this process."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from os import PathLike
from pathlib import Path
from typing import Any

from reportgen.errors import ReportgenError
from reportgen.job.language import language_of
from reportgen.job.load import load_job
from reportgen.messages import speaking
from reportgen.pipeline.executors import InProcess
from reportgen.pipeline.failure import bugs_raised
from reportgen.pipeline.inputs import as_requested
from reportgen.pipeline.job_run import JobRun
from reportgen.pipeline.request import Request
from reportgen.pipeline.summary import Entry

DEFAULT_FORMATS = ("pdf", "json")


@dataclass(frozen=True)
class Report:
    """What a job produced."""

    name: str
    files: dict[str, Path]
    """By format. Beside a dossier with a cost share, `charged.xlsx` is the workbook of the claims charged."""
    results: dict[str, Any]
    """As in the JSON file."""
    remarks: tuple[str, ...]
    """For whoever runs the job, such as a missing font."""

    @property
    def alerts(self) -> list[str]:
        """The message of each alert that fired."""
        return [alert["message"] for alert in self.results["alerts"] if alert["fired"]]


@dataclass(frozen=True)
class _Problems:
    found: list[str] = field(default_factory=list)

    def expect(self, more: int) -> None:
        pass

    def report(self, entry: Entry) -> None:
        self.found.extend(one if entry.value is None else f"{entry.name}: {one}" for one in entry.problems)


def run(
    job: str | PathLike[str],
    out: str | PathLike[str] = "out",
    *,
    formats: str | Iterable[str] = DEFAULT_FORMATS,
    as_of: date | str | None = None,
) -> Report:
    """Run the job file `job` and write its report into the folder `out`.

    With `for_each`, it returns the overview. Raises `ReportgenError` when the job or its data need mending; with
    `for_each`, only after all other reports are written. Its message is in the job's language.
    """
    with speaking(language_of(Path(job))):
        request, problems = Request.of(out, formats, as_of), _Problems()
        job_run = JobRun(as_requested(load_job(Path(job)), request), request, InProcess(), problems)
        with bugs_raised():
            job_run.start()
    if problems.found or not (made := job_run.made):
        raise ReportgenError(*problems.found)
    name = job_run.job_file.job.name
    return Report(name, request.targets(name, made.files), made.results, made.remarks)
