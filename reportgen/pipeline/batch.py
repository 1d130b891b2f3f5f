"""Many jobs. One that fails does not stop the others."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from reportgen.errors import ReportgenError, quoted
from reportgen.job.load import JOB_SUFFIXES, JobFile, load_job
from reportgen.pipeline.one_job import Report, Request, run_job

T = TypeVar("T")


@dataclass(frozen=True)
class Failure:
    problems: tuple[str, ...]


def find_jobs(paths: Iterable[Path]) -> list[Path]:
    """A folder stands for the job files directly in it, or for itself if there are none."""
    jobs: dict[Path, Path] = {}
    for path in paths:
        inside = [one for one in sorted(path.glob("[!.]*")) if one.suffix.lower() in JOB_SUFFIXES]
        for job in inside or [path]:
            jobs.setdefault(job.absolute(), job)
    return list(jobs.values())


def for_each_job(jobs: Iterable[Path], work: Callable[[JobFile], T]) -> Iterator[tuple[Path, T | Failure]]:
    for path in jobs:
        try:
            if path.is_dir():
                raise ReportgenError(f"{path} holds no job files. Their names end in .yaml or .yml.")
            outcome: T | Failure = work(load_job(path))
        except ReportgenError as error:
            outcome = Failure(error.problems)
        except (KeyboardInterrupt, SystemExit):
            raise
        # A panic in a compiled library is not an Exception.
        except BaseException as error:
            if os.environ.get("REPORTGEN_DEBUG"):
                raise
            outcome = Failure(
                (
                    f"reportgen itself failed ({type(error).__name__}: {quoted(error, 300)}). Please report this, "
                    "with the output of a run with the environment variable REPORTGEN_DEBUG=1.",
                )
            )
        yield path, outcome


def run_jobs(jobs: Iterable[Path], request: Request) -> Iterator[tuple[Path, Report | Failure]]:
    owners: dict[str, Path] = {}

    def work(job_file: JobFile) -> Report:
        # Windows and macOS do not tell file names apart by case.
        owner = owners.setdefault(job_file.job.name.casefold(), job_file.path)
        if owner != job_file.path:
            raise ReportgenError(
                f"{job_file.path} has the name {quoted(job_file.job.name)}, as {owner} does, and would overwrite "
                "its report. Give one of them another name."
            )
        return run_job(job_file, request)

    return for_each_job(jobs, work)
