"""Making one report or overview. A task holds all that it needs and writes nothing, so it can run anywhere."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from threadpoolctl import ThreadpoolController

from reportgen.analyses.provision.opening import Openings
from reportgen.analyses.registry import run_analyses
from reportgen.analyses.shared.base import Outcome
from reportgen.datasets.kinds import prepare
from reportgen.errors import ReportgenError
from reportgen.evidence.charged import CHARGED, charged_workbook
from reportgen.evidence.manifest import RESULTS
from reportgen.evidence.packing import check_size, pack
from reportgen.evidence.unpacking import unpack
from reportgen.evidence.withholding import released
from reportgen.fleet.kinds import population_of
from reportgen.fleet.population import Population
from reportgen.job.model import Job
from reportgen.json_files import to_json
from reportgen.messages import Language, tr
from reportgen.report.case import Case, Enclosure
from reportgen.report.overview.contents import Overview, Parts, compile_overview
from reportgen.report.overview.part import PartSummary, summary_of_part
from reportgen.report.render import Rendered, render
from reportgen.report.results import Contents, compile_contents
from reportgen.report.snapshot import Snapshot
from reportgen.report.templates import TemplateFolders
from reportgen.tables.headers import CURRENCY_CODES


@dataclass(frozen=True)
class Appearance:
    formats: tuple[str, ...]
    logo: str | None
    folders: TemplateFolders
    slides_template: bytes | None = None

    def rendered(self, contents: Contents | Overview, enclosures: Sequence[Enclosure] = ()) -> Rendered:
        return render(contents, self.formats, self.logo, enclosures, self.slides_template)


@dataclass(frozen=True)
class Made:
    files: dict[str, bytes]
    """By the ending of each: its format, or `CHARGED`."""
    results: dict[str, Any]
    remarks: tuple[str, ...]
    part_summary: PartSummary | None = None


@dataclass(frozen=True, eq=False)
class ReportTask:
    appearance: Appearance
    case: Case
    among: int = 1
    """The reports in its overview."""

    @property
    def language(self) -> Language:
        return self.case.job.language

    def make(self) -> Made:
        with one_thread():
            if self.case.job.evidence:
                return self._with_evidence()
            return self._made(self.case, *analysed(self.case), self.appearance.folders, lambda _: [])[0]

    def _with_evidence(self) -> Made:
        """The report is computed from its own evidence, as its receiver will do it."""
        appearance, sent = self.appearance, released(self.case.job, self.case.cleaned)
        has_pdf = "pdf" in appearance.formats
        files = pack(replace(self.case, cleaned=sent.cleaned), has_logo=bool(appearance.logo), for_pdf=has_pdf)
        check_size(files)
        unpacked = unpack(files)

        def enclosures(results: dict[str, Any]) -> list[Enclosure]:
            check_size(own := {RESULTS: to_json(results)})
            return unpacked.enclosures(files | own)

        try:
            population, outcomes = analysed(unpacked.case)
        except ReportgenError:
            # The evidence has no row numbers, and the message must name the row of the user's own file.
            analysed(self.case)
            raise
        made, contents = self._made(unpacked.case, population, outcomes, TemplateFolders(), enclosures)
        if has_pdf and (charged := charged_workbook(contents, self.case.cleaned, sent.source_rows)):
            made = replace(made, files=made.files | {CHARGED: charged})
        if appearance.folders.own:
            remark = tr("report.templates is not applied with evidence, since the receiver could not check the pages.")
            made = replace(made, remarks=(remark, *made.remarks))
        return made

    def _made(
        self,
        case: Case,
        population: Population,
        outcomes: list[Outcome],
        folders: TemplateFolders,
        enclosures: Callable[[dict[str, Any]], list[Enclosure]],
    ) -> tuple[Made, Contents]:
        with folders.explaining_errors():
            contents = compile_contents(case, population, outcomes, folders)
            rendered = self.appearance.rendered(contents, enclosures(contents.results))
        summary = None
        if case.each:
            summary = summary_of_part(contents, population.trend(self.among), population.history().tolist())
        return Made(rendered.files, contents.results, tuple(rendered.remarks), summary), contents


@dataclass(frozen=True, eq=False)
class OverviewTask:
    appearance: Appearance
    job: Job
    parts: Parts

    @property
    def language(self) -> Language:
        return self.job.language

    def make(self) -> Made:
        with self.appearance.folders.explaining_errors():
            overview = compile_overview(self.job, self.parts, self.appearance.folders)
            rendered = self.appearance.rendered(overview)
        return Made(rendered.files, overview.results, tuple(rendered.remarks))


Task = ReportTask | OverviewTask


def population_in(case: Case) -> Population:
    job = case.job
    dataset = prepare(case.cleaned, job.dataset, job.as_of)
    found, stated = dataset.currency, job.currency or ""
    if found and stated and CURRENCY_CODES.get(stated, stated.upper())[:3] != found[:3]:
        raise ReportgenError(
            tr(
                "The costs are in {found}, but the job's currency is {stated}. Correct the job; nothing is converted.",
                found=found,
                stated=stated,
            )
        )
    return population_of(dataset)


def analysed(case: Case) -> tuple[Population, list[Outcome]]:
    population = population_in(case)
    job, openings = case.job, None
    if case.previous:
        provisions = case.previous.provisions if isinstance(case.previous, Snapshot) else None
        openings = Openings(provisions, job.part, job.currency or population.dataset.currency)
    return population, run_analyses(population, job.resolved_analyses(), openings)


@contextmanager
def one_thread() -> Iterator[None]:
    """The last digits of a matrix product depend on the number of threads."""
    with _thread_pools().limit(limits=1):
        yield


@cache
def _thread_pools() -> ThreadpoolController:
    return ThreadpoolController()
