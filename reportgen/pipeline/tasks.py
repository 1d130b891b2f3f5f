"""Making one report or overview. A task holds all that it needs and writes nothing, so it can run anywhere."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

from threadpoolctl import ThreadpoolController

from reportgen.analyses.registry import run_analyses
from reportgen.analyses.shared.base import Outcome
from reportgen.datasets.kinds import prepare
from reportgen.errors import ReportgenError
from reportgen.evidence.manifest import RESULTS
from reportgen.evidence.packing import check_size, pack
from reportgen.evidence.unpacking import unpack
from reportgen.fleet.kinds import population_of
from reportgen.fleet.population import Population
from reportgen.job.model import Job
from reportgen.json_files import to_json
from reportgen.notes import Note
from reportgen.report.case import Case, Enclosure
from reportgen.report.overview import PartSummary, compile_overview, summary_of_part
from reportgen.report.render import render
from reportgen.report.results import compile_contents
from reportgen.report.templates import TemplateFolders
from reportgen.tables.account import Source
from reportgen.tables.headers import CURRENCY_CODES


@dataclass(frozen=True)
class Appearance:
    formats: tuple[str, ...]
    logo: str | None
    folders: TemplateFolders


@dataclass(frozen=True)
class Made:
    files: dict[str, bytes]
    """By format."""
    results: dict[str, Any]
    remarks: tuple[str, ...]
    part_summary: PartSummary | None = None


@dataclass(frozen=True, eq=False)
class ReportTask:
    appearance: Appearance
    case: Case
    among: int = 1
    """The reports in its overview."""

    def make(self) -> Made:
        with one_thread():
            return self._with_evidence() if self.case.job.evidence else self._of(self.case, lambda _: [])

    def _with_evidence(self) -> Made:
        """The report is computed from its own evidence, as its receiver will do it."""
        files = pack(self.case, has_logo=bool(self.appearance.logo), for_pdf="pdf" in self.appearance.formats)
        check_size(files)
        unpacked = unpack(files)

        def enclosures(results: dict[str, Any]) -> list[Enclosure]:
            check_size(own := {RESULTS: to_json(results)})
            return unpacked.enclosures(files | own)

        return self._of(unpacked.case, enclosures)

    def _of(self, case: Case, enclosures: Callable[[dict[str, Any]], list[Enclosure]]) -> Made:
        appearance, remarks = self.appearance, []
        folders = TemplateFolders() if case.job.evidence else appearance.folders
        if folders != appearance.folders:
            remarks.append(
                "report.templates is not applied with evidence, since the receiver could not check the pages."
            )
        population, outcomes = analysed(case)
        with folders.explaining_errors():
            contents = compile_contents(case, population, outcomes, folders)
            rendered = render(contents, appearance.formats, appearance.logo, enclosures(contents.results))
        part_summary = None
        if case.each:
            part_summary = summary_of_part(contents, population.trend(self.among), population.history().tolist())
        return Made(rendered.files, contents.results, (*remarks, *rendered.remarks), part_summary)


@dataclass(frozen=True, eq=False)
class OverviewTask:
    appearance: Appearance
    job: Job
    parts: tuple[PartSummary, ...]
    sources: tuple[Source, ...]
    notes: tuple[Note, ...]

    def make(self) -> Made:
        with self.appearance.folders.explaining_errors():
            overview = compile_overview(self.job, self.parts, self.sources, self.notes, self.appearance.folders)
            rendered = render(overview, self.appearance.formats, self.appearance.logo)
        return Made(rendered.files, overview.results, tuple(rendered.remarks))


Task = ReportTask | OverviewTask


def population_in(case: Case) -> Population:
    job = case.job
    dataset = prepare(case.cleaned, job.dataset, job.as_of)
    found, stated = dataset.currency, job.currency or ""
    if found and stated and CURRENCY_CODES.get(stated, stated.upper())[:3] != found[:3]:
        raise ReportgenError(
            f"The costs are in {found}, but the job's currency is {stated}. Correct the job; nothing is converted."
        )
    return population_of(dataset)


def analysed(case: Case) -> tuple[Population, list[Outcome]]:
    population = population_in(case)
    return population, run_analyses(population, case.job.resolved_analyses())


@contextmanager
def one_thread() -> Iterator[None]:
    """The last digits of a matrix product depend on the number of threads."""
    with _thread_pools().limit(limits=1):
        yield


@cache
def _thread_pools() -> ThreadpoolController:
    return ThreadpoolController()
