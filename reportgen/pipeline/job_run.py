"""One job from end to end: its data are read once, and each report is skipped, or made and written."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.evidence.charged import CHARGED
from reportgen.job.load import JobFile
from reportgen.job.model import Job
from reportgen.messages import tr
from reportgen.paths import matching
from reportgen.pipeline.executors import Executor
from reportgen.pipeline.failure import Failure, attempt
from reportgen.pipeline.inputs import Inputs, load_inputs
from reportgen.pipeline.output import Owners, write_atomically
from reportgen.pipeline.portfolio import job_for, report_names
from reportgen.pipeline.previous import Earlier
from reportgen.pipeline.records import Record, Records, digest
from reportgen.pipeline.request import Request
from reportgen.pipeline.summary import Entry, Listener
from reportgen.pipeline.tasks import Made, OverviewTask, ReportTask, Task
from reportgen.pipeline.watch import program_digest
from reportgen.report.case import Case, Each
from reportgen.report.overview.contents import Parts
from reportgen.report.overview.part import PartSummary, summary_of_failed_part


@dataclass(frozen=True)
class _Report:
    name: str
    value: str | None = None


@dataclass(eq=False)
class JobRun:
    job_file: JobFile
    request: Request
    executor: Executor
    listener: Listener
    records: Records | None = None
    owners: Owners = field(default_factory=Owners)
    made: Made | None = None
    """The job's one report, or its overview."""
    _keys: dict[str, str] = field(default_factory=dict)
    _parts: dict[str, PartSummary] = field(default_factory=dict)
    _failed: bool = False

    def start(self) -> None:
        """Raises `ReportgenError` for what fails the whole job. The last report may still be in the making after it."""
        job, path = self.job_file.job, self.job_file.path
        self.owners.claim(job.name, path)
        self._sources = [*self.job_file.digests]
        self._sources += [
            one for table in job.dataset.tables().values() if table.path for one in matching(path.parent, table.path)
        ]
        self._protect_input(job.name)
        self._inputs = load_inputs(self.job_file, self.request.formats)
        self._earlier = Earlier(job, self.job_file.folder, self.request.out)
        self._basis = digest(program_digest(), self._inputs.digest, _as_data(job))
        if job.for_each:
            self._portfolio(self._inputs)
        else:
            self._produce(_Report(job.name), partial(self._report, _Report(job.name), job, 1))

    def _portfolio(self, inputs: Inputs) -> None:
        job = self.job_file.job
        names = report_names(job.name, (value for value in inputs.split.parts if value is not None))
        self.listener.expect(len(names))
        for value, name in names.items():
            report = _Report(name, value)
            self._produce(report, partial(self._report, report, job_for(job, value, name, len(names)), len(names)))
        self.executor.drain()
        self._produce(_Report(job.name), partial(self._overview, tuple(self._parts[value] for value in names)))

    def _overview(self, summaries: tuple[PartSummary, ...]) -> tuple[str, Callable[[], Task]]:
        inputs, split = self._inputs, self._inputs.split
        previous = self._earlier.of_overview(summaries, split.sources)
        parts = Parts(summaries, inputs.part_names, split.sources, split.notes, previous)
        key = digest(self._basis, summaries, repr(previous))
        return key, lambda: OverviewTask(inputs.appearance, self.job_file.job, parts)

    def _report(self, report: _Report, job: Job, among: int) -> tuple[str, Callable[[], Task]]:
        """Its key, and a way to its task. The data are cut only if they are needed."""
        self.owners.claim(report.name, self.job_file.path)
        self._protect_input(report.name)
        cut = self._inputs.split.parts[report.value]
        cleaned = cut() if job.previous else None
        previous = self._earlier.of(report.name, report.value, cleaned) if cleaned else None
        each = None if report.value is None else Each(job.for_each or "", report.value)
        key = digest(self._basis, report.name, among, repr(previous))
        return key, lambda: ReportTask(self._inputs.appearance, Case(job, cleaned or cut(), each, previous), among)

    def _produce(self, report: _Report, plan: Callable[[], tuple[str, Callable[[], Task]]]) -> None:
        if isinstance(planned := attempt(plan), Failure):
            return self._fail(report, planned)
        key, task_of = planned
        if record := self.records and self.records.report(report.name, key):
            return self._close(record, fresh=False)
        if isinstance(task := attempt(task_of), Failure):
            return self._fail(report, task)
        return self.executor.submit(task, partial(self._write, report, key))

    def _write(self, report: _Report, key: str, made: Made | Failure) -> None:
        if isinstance(made, Failure):
            return self._fail(report, made)
        targets = self.request.targets(report.name, made.files)
        if failure := attempt(lambda: write_atomically({targets[kind]: made.files[kind] for kind in targets})):
            return self._fail(report, failure)
        if report.value is None:
            self.made = made
        # A part's warnings are in its report. Those of hundreds would bury the log.
        warnings = dict.fromkeys(one["message"] for one in made.results["warnings"] if report.value is None)
        first = made.results.get("read_first")
        record = Record(
            key,
            report.name,
            report.value,
            {kind: hashlib.sha256(content).hexdigest() for kind, content in made.files.items()},
            [] if first is not None else [alert["message"] for alert in made.results["alerts"] if alert["fired"]],
            [*made.remarks, *warnings, *([tr("Read first: {first}", first="; ".join(first))] if first else [])],
            made.part_summary,
        )
        if self.records:
            self.records.keep_report(record)
        return self._close(record, fresh=True)

    def _close(self, record: Record, *, fresh: bool) -> None:
        self._keys[record.name] = record.key
        if record.value is not None and record.part_summary:
            self._parts[record.value] = record.part_summary
        elif self.records and not self._failed:
            self.records.keep_job(self.job_file.path, [*self._inputs.watched, self._earlier.watched()], self._keys)
        self.listener.report(Entry.of(self.job_file.path, record, self.request, fresh=fresh))

    def _fail(self, report: _Report, failure: Failure) -> None:
        self._failed = True
        problems = self.job_file.with_lines(ReportgenError(*failure.problems)).problems
        if report.value is not None:
            self._parts[report.value] = summary_of_failed_part(report.value, report.name, problems)
        self.listener.report(replace(Entry.failed(self.job_file.path, problems), name=report.name, value=report.value))

    def _protect_input(self, name: str) -> None:
        for target in self.request.targets(name, [CHARGED]).values():
            if target.exists() and any(_is_same(target, source) for source in self._sources):
                raise ReportgenError(
                    tr(
                        "The report would overwrite its own input, {target}. Give the job another name, or use --out.",
                        target=target,
                    )
                )


def _is_same(target: Path, source: Path) -> bool:
    return source.exists() and target.samefile(source)


def _as_data(job: Job) -> object:
    """A key that is set to its default is not always the same as one that is not set."""
    return [job.model_dump(mode="json", exclude_unset=unset) for unset in (False, True)]
