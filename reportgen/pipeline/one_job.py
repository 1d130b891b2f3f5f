"""One job from end to end."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from os import PathLike
from pathlib import Path
from typing import Any

from reportgen.analyses.registry import run_analysis
from reportgen.analyses.subject import Subject
from reportgen.data.claims import ClaimsDataset
from reportgen.data.datasets import Dataset, load_dataset, tables_of
from reportgen.data.export import CURRENCY_CODES
from reportgen.errors import ReportgenError, did_you_mean, quoted
from reportgen.job.load import JobFile, load_job
from reportgen.job.model import parse_date
from reportgen.paths import locate
from reportgen.pipeline.output import write_atomically
from reportgen.report.render import FORMATS, render
from reportgen.report.results import compile_contents
from reportgen.report.templates import TemplateFolders

DEFAULT_FORMATS = ("pdf", "json")


@dataclass(frozen=True)
class Report:
    """What a job produced."""

    name: str
    files: dict[str, Path]
    """By format."""
    results: dict[str, Any]
    """As in the JSON file."""
    remarks: tuple[str, ...]
    """For whoever runs the job, such as a missing font."""

    @property
    def alerts(self) -> list[str]:
        """The message of each alert that fired."""
        return [alert["message"] for alert in self.results["alerts"] if alert["fired"]]


@dataclass(frozen=True)
class Request:
    out: Path
    formats: tuple[str, ...]
    as_of: date | None

    @classmethod
    def of(cls, out: str | PathLike[str], formats: str | Iterable[str], as_of: date | str | None) -> "Request":
        names = [name.strip().lower() for name in (formats.split(",") if isinstance(formats, str) else formats)]
        for name in names or [""]:
            if name not in FORMATS:
                raise ReportgenError(f"{quoted(name)} is not a format. {did_you_mean(name, FORMATS)}")
        try:
            day = parse_date(as_of)
        except ValueError as error:
            raise ReportgenError(f"{quoted(as_of)} {error}") from None
        return cls(Path(out), tuple(names), day and date(day.year, day.month, day.day))


@dataclass(frozen=True)
class Inputs:
    dataset: Dataset
    folders: TemplateFolders
    logo: str | None


def run(
    job: str | PathLike[str],
    out: str | PathLike[str] = "out",
    *,
    formats: str | Iterable[str] = DEFAULT_FORMATS,
    as_of: date | str | None = None,
) -> Report:
    """Run the job file `job` and write its report into the folder `out`.

    Raises `ReportgenError` when the job or its data need mending.
    """
    return run_job(load_job(Path(job)), Request.of(out, formats, as_of))


def run_job(job_file: JobFile, request: Request) -> Report:
    job = job_file.job.model_copy(update={"as_of": request.as_of or job_file.job.as_of})
    targets = {kind: request.out / f"{job.name}.{kind}" for kind in request.formats}
    _protect_input(job_file, targets.values())
    inputs = load_inputs(replace(job_file, job=job))
    analyses = job.resolved_analyses()
    subject = Subject(inputs.dataset, next((options for options in analyses if options.type == "forecast"), None))
    outcomes = [run_analysis(subject, options) for options in analyses]
    with inputs.folders.explaining_errors():
        contents = compile_contents(job, subject, outcomes, inputs.folders)
        rendered = render(contents, request.formats, inputs.logo)
    write_atomically({targets[kind]: content for kind, content in rendered.files.items()})
    return Report(job.name, targets, contents.results, tuple(rendered.remarks))


def load_inputs(job_file: JobFile) -> Inputs:
    """Every file that the job names. Raises one error with the problems of all."""
    job, folder = job_file.job, job_file.folder
    problems: list[str] = []
    templates = locate(folder, job.report.templates) if job.report.templates else None
    if templates and not templates.is_dir():
        problems.append(f"{templates} (report.templates) is not a folder. Check its name.")
    logo = None
    try:
        if job.report.logo:
            from reportgen.report.logo import load_logo

            logo = load_logo(locate(folder, job.report.logo))
    except ReportgenError as error:
        problems += error.problems
    try:
        dataset = load_dataset(job.dataset, folder, job.as_of, job.needs())
        found, stated = dataset.currency if isinstance(dataset, ClaimsDataset) else None, job.currency or ""
        if found and stated and CURRENCY_CODES.get(stated, stated.upper())[:3] != found[:3]:
            problems.append(
                f"The costs are in {found}, but the job's currency is {stated}. Correct the job; nothing is converted."
            )
    except ReportgenError as error:
        problems += error.problems
    if problems:
        raise job_file.with_lines(ReportgenError(*problems))
    return Inputs(dataset, TemplateFolders(templates), logo)


def _protect_input(job_file: JobFile, targets: Iterable[Path]) -> None:
    sources = [
        job_file.path,
        *(locate(job_file.folder, one.path) for one in tables_of(job_file.job.dataset) if one.path),
    ]
    for target in targets:
        if any(source.exists() and target.exists() and target.samefile(source) for source in sources):
            raise ReportgenError(
                f"The report would overwrite its own input, {target}. Give the job another name, or use --out."
            )
