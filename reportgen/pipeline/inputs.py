"""Reading the files that a job names, once for all its reports."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen.datasets.cleaned import Split
from reportgen.datasets.kinds import clean
from reportgen.errors import ReportgenError
from reportgen.evidence.extracted import is_extracted, load_extracted, without_the_senders_name
from reportgen.job.load import JobFile
from reportgen.messages import tr
from reportgen.paths import locate, read_bytes
from reportgen.pipeline.records import digest
from reportgen.pipeline.request import Request
from reportgen.pipeline.tasks import Appearance
from reportgen.pipeline.watch import Watched
from reportgen.report.templates import TemplateFolders

_MOST_SLIDES_TEMPLATE_BYTES = 50 * 2**20
"""Every task carries it, and every deck holds its pictures."""


@dataclass(frozen=True)
class Inputs:
    split: Split
    appearance: Appearance
    watched: tuple[Watched, ...]
    """The files as they were read."""
    part_names: Mapping[str, str]
    slides_template_digest: str | None = None

    @property
    def digest(self) -> str:
        """Of the data and the look, wherever their files lie."""
        trees = [one.files for one in self.watched if one.is_tree]
        return digest(self.split.sources, self.appearance.logo, trees, self.slides_template_digest)


def as_requested(job_file: JobFile, request: Request) -> JobFile:
    job = without_the_senders_name(job_file.job, job_file.folder)
    job = job.model_copy(update={"language": request.language}) if request.language else job
    return replace(job_file, job=job.model_copy(update={"as_of": request.as_of or job.as_of}))


def load_inputs(job_file: JobFile, formats: tuple[str, ...] = ()) -> Inputs:
    """Raises one error with the problems of all."""
    job, folder = job_file.job, job_file.folder
    problems: list[str] = []
    watched = [
        Watched.known(path.parent, [path.name], [(path.name, digest)]) for path, digest in job_file.digests.items()
    ]
    templates = locate(folder, job.report.templates) if job.report.templates else None
    if templates and not templates.is_dir():
        problems.append(tr("{templates} (report.templates) is not a folder. Check its name.", templates=templates))
    elif templates:
        watched.append(Watched.tree(templates))
    logo = None
    try:
        if job.report.logo:
            from reportgen.report.logo import load_logo

            watched.append(Watched.now(folder, [job.report.logo]))
            logo = load_logo(locate(folder, job.report.logo))
    except ReportgenError as error:
        problems += error.problems
    slides = slides_digest = None
    try:
        if job.report.slides_template:
            watched.append(Watched.now(folder, [job.report.slides_template]))
            slides = _slides_template(locate(folder, job.report.slides_template), formats)
            slides_digest = hashlib.sha256(slides).hexdigest()
    except ReportgenError as error:
        problems += error.problems
    try:
        split = load_extracted(job, folder) if is_extracted(job) else clean(job.dataset, folder, job.as_of, job.needs())
        part_names = split.names(job.part_names)
    except ReportgenError as error:
        problems += error.problems
    if problems:
        raise job_file.with_lines(ReportgenError(*problems))
    # What a query gave matches no file, so a job with one is never taken to be unchanged without asking again.
    patterns = [table.path for table in job.dataset.tables().values() if table.path]
    patterns += [
        str(locate(folder, patterns[0]).absolute().with_name(one.name)) for one in split.sources if is_extracted(job)
    ]
    watched.append(Watched.known(folder, patterns, [(source.name, source.sha256) for source in split.sources]))
    appearance = Appearance(formats, logo, TemplateFolders(templates), slides if "pptx" in formats else None)
    return Inputs(split, appearance, tuple(watched), part_names, slides_digest)


def _slides_template(path: Path, formats: tuple[str, ...]) -> bytes:
    """It is opened only for slides, and for `check`, which asks for no format."""
    content = read_bytes(path, _MOST_SLIDES_TEMPLATE_BYTES, "report.slides_template")
    if "pptx" in formats or not formats:
        from reportgen.report.slides.template import open_template

        open_template(content, path.name)
    return content
