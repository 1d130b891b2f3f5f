"""Making one report or overview. A task holds all that it needs and writes nothing, so it can run anywhere."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

from threadpoolctl import ThreadpoolController

from reportgen.analyses.base import Outcome
from reportgen.analyses.registry import run_analysis
from reportgen.analyses.subject import Subject
from reportgen.analyses.trend import history_of, trend_of
from reportgen.data.account import Source
from reportgen.data.claims import ClaimsDataset
from reportgen.data.datasets import prepare
from reportgen.data.export import CURRENCY_CODES
from reportgen.errors import ReportgenError
from reportgen.evidence.manifest import RESULTS
from reportgen.evidence.packing import check_size, pack
from reportgen.evidence.unpacking import unpack
from reportgen.job.model import Job
from reportgen.notes import Note
from reportgen.report.case import Case, Enclosure
from reportgen.report.overview import Standing, compile_overview, standing_of
from reportgen.report.render import render
from reportgen.report.results import compile_contents, to_json
from reportgen.report.templates import TemplateFolders


@dataclass(frozen=True)
class Look:
    formats: tuple[str, ...]
    logo: str | None
    folders: TemplateFolders


@dataclass(frozen=True)
class Made:
    files: dict[str, bytes]
    """By format."""
    results: dict[str, Any]
    remarks: tuple[str, ...]
    standing: Standing | None = None


@dataclass(frozen=True, eq=False)
class ReportTask:
    look: Look
    case: Case
    among: int = 1
    """The reports in its overview."""

    def make(self) -> Made:
        with one_thread():
            return self._with_evidence() if self.case.job.evidence else self._of(self.case, lambda _: [])

    def _with_evidence(self) -> Made:
        """The report is computed from its own evidence, as its receiver will do it."""
        files = pack(self.case, has_logo=bool(self.look.logo), for_pdf="pdf" in self.look.formats)
        check_size(files)
        unpacked = unpack(files)

        def enclosures(results: dict[str, Any]) -> list[Enclosure]:
            check_size(own := {RESULTS: to_json(results)})
            return unpacked.enclosures(files | own)

        return self._of(unpacked.case, enclosures)

    def _of(self, case: Case, enclosures: Callable[[dict[str, Any]], list[Enclosure]]) -> Made:
        look, remarks = self.look, []
        folders = TemplateFolders() if case.job.evidence else look.folders
        if folders != look.folders:
            remarks.append(
                "report.templates is not applied with evidence, since the receiver could not check the pages."
            )
        subject, outcomes = analysed(case)
        with folders.explaining_errors():
            contents = compile_contents(case, subject, outcomes, folders)
            rendered = render(contents, look.formats, look.logo, enclosures(contents.results))
        standing = None
        if case.each:
            standing = standing_of(contents, trend_of(subject, self.among), history_of(subject).tolist())
        return Made(rendered.files, contents.results, (*remarks, *rendered.remarks), standing)


@dataclass(frozen=True, eq=False)
class OverviewTask:
    look: Look
    job: Job
    standings: tuple[Standing, ...]
    sources: tuple[Source, ...]
    notes: tuple[Note, ...]

    def make(self) -> Made:
        with self.look.folders.explaining_errors():
            overview = compile_overview(self.job, self.standings, self.sources, self.notes, self.look.folders)
            rendered = render(overview, self.look.formats, self.look.logo)
        return Made(rendered.files, overview.results, tuple(rendered.remarks))


Task = ReportTask | OverviewTask


def subject_of(case: Case) -> Subject:
    job = case.job
    dataset = prepare(case.cleaned, job.dataset, job.as_of)
    found, stated = dataset.currency if isinstance(dataset, ClaimsDataset) else None, job.currency or ""
    if found and stated and CURRENCY_CODES.get(stated, stated.upper())[:3] != found[:3]:
        raise ReportgenError(
            f"The costs are in {found}, but the job's currency is {stated}. Correct the job; nothing is converted."
        )
    return Subject(dataset, next((options for options in job.resolved_analyses() if options.type == "forecast"), None))


def analysed(case: Case) -> tuple[Subject, list[Outcome]]:
    subject = subject_of(case)
    return subject, [run_analysis(subject, options) for options in case.job.resolved_analyses()]


@contextmanager
def one_thread() -> Iterator[None]:
    """The last digits of a matrix product depend on the number of threads."""
    with _thread_pools().limit(limits=1):
        yield


@cache
def _thread_pools() -> ThreadpoolController:
    return ThreadpoolController()
