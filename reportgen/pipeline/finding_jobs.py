"""The job files that the paths on a command line stand for."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.errors import ReportgenError
from reportgen.job.extends import JOB_SUFFIXES, read_job
from reportgen.messages import tr
from reportgen.paths import matching

if TYPE_CHECKING:
    from reportgen.job.load import JobFile


def find_jobs(paths: Iterable[Path]) -> list[Path]:
    """A folder stands for the job files directly in it, or for itself if there are none.

    A pattern stands for what it matches, since Windows' shells leave that to the program.
    """
    jobs: dict[Path, Path] = {}
    for path in (found for given in paths for found in matching(Path(), str(given)) or [given]):
        inside = [one for one in sorted(path.glob("[!.]*")) if one.suffix.lower() in JOB_SUFFIXES]
        for job in _without_settings(inside) or [path]:
            jobs.setdefault(job.absolute(), job)
    return list(jobs.values())


def _without_settings(paths: list[Path]) -> list[Path]:
    """A file that another extends is no job, unless it is complete by itself."""
    extended, complete = set(), set()
    for path in paths:
        with suppress(ReportgenError):
            merged = read_job(path)
            extended |= {base.resolve() for base in list(merged.digests)[1:]}
            if isinstance(content := merged.tree.content, dict) and _is_complete(content):
                complete.add(path)
    return [path for path in paths if path in complete or path.resolve() not in extended]


def _is_complete(content: dict[str, object]) -> bool:
    dataset = content.get("dataset")
    sources = ("path", "sql", "failures", "suspensions")
    return bool(content.get("analyses")) and isinstance(dataset, dict) and any(map(dataset.get, sources))


def open_job(path: Path) -> "JobFile":
    from reportgen.job.load import load_job

    if path.is_dir():
        raise ReportgenError(tr("{path} holds no job files. Their names end in .yaml or .yml.", path=path))
    return load_job(path)
