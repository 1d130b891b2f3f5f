"""A run of many jobs into one folder. One that fails does not stop the others."""

import errno
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from filelock import FileLock, Timeout

from reportgen.errors import ReportgenError, reason_for
from reportgen.messages import speaking, tr
from reportgen.paths import RUN_FOLDER
from reportgen.pipeline.executors import Executor, InProcess, Processes, usable_cores
from reportgen.pipeline.failure import attempt
from reportgen.pipeline.finding_jobs import open_job
from reportgen.pipeline.output import Owners
from reportgen.pipeline.records import Records
from reportgen.pipeline.request import Request
from reportgen.pipeline.summary import Entry, Listener, Summary


@dataclass(eq=False)
class Batch:
    jobs: Sequence[Path]
    request: Request
    listener: Listener
    workers: int | None = None
    scheduler: str | None = None
    force: bool = False
    _owners: Owners = field(default_factory=Owners)

    def run(self, waiting: Callable[[], None]) -> Summary:
        """`waiting` is called if another run has the folder."""
        self._summary, self._records = Summary(self.request.out), Records(self.request, self.force)
        with _locked(self.request.out, waiting):
            self._summary.begin()
            interrupted = True
            try:
                if failure := attempt(self._all_jobs):
                    self._summary.problems += failure.problems
                interrupted = False
            finally:
                self._summary.end(interrupted=interrupted)
        return self._summary

    def expect(self, more: int) -> None:
        self.listener.expect(more)

    def report(self, entry: Entry) -> None:
        self._summary.entries.append(entry)
        self.listener.report(entry)

    def _all_jobs(self) -> None:
        with closing(self._executor()) as executor:
            for path in self.jobs:
                with speaking(self.request.language_for(path)):
                    if failure := attempt(partial(self._job, path, executor)):
                        self.report(Entry.failed(path, failure.problems))
            executor.drain()

    def _executor(self) -> Executor:
        if self.scheduler:
            from reportgen.pipeline.cluster import Cluster

            return Cluster(self.scheduler)
        return Processes(self.workers or usable_cores())

    def _job(self, path: Path, executor: Executor) -> None:
        if records := self._records.job(path):
            for record in records:
                self._owners.claim(record.name, path)
            self.expect(len(records) - 1)
            for record in records:
                self.report(Entry.of(path, record, self.request, fresh=False))
            return
        job_file = open_job(path)
        if job_file.job.for_each and not job_file.job.dataset.sql:
            executor.warm_up()
        elif len(self.jobs) == 1 and not (job_file.job.for_each or self.scheduler):
            executor = InProcess()
        from reportgen.pipeline.inputs import as_requested
        from reportgen.pipeline.job_run import JobRun

        JobRun(as_requested(job_file, self.request), self.request, executor, self, self._records, self._owners).start()


@contextmanager
def _locked(out: Path, waiting: Callable[[], None]) -> Iterator[None]:
    """The system releases it when its holder ends, however that happens."""
    lock = FileLock(out / RUN_FOLDER / "lock")
    try:
        try:
            lock.acquire(blocking=False)
        except Timeout:
            waiting()
            lock.acquire(poll_interval=0.2)
    except (OSError, NotImplementedError) as error:
        # Some network drives have no locks. Each file is still written whole.
        if isinstance(error, OSError) and error.errno not in (errno.ENOLCK, errno.ENOSYS, errno.EOPNOTSUPP):
            raise ReportgenError(
                tr(
                    "{out} cannot be written: {reason}. Check the folder's permissions and free space, or "
                    "choose another with --out.",
                    out=out,
                    reason=reason_for(error),
                )
            ) from None
    try:
        yield
    finally:
        lock.release()
