"""Running tasks on a Dask cluster. A task travels with its data and templates, and its files travel back."""

import logging
import pickle
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reportgen.errors import ReportgenError, quoted
from reportgen.libraries import library_versions
from reportgen.messages import LANGUAGES, speaking, tr
from reportgen.paths import template_files
from reportgen.pipeline.executors import Done, Pending, killed
from reportgen.pipeline.failure import Failure, attempt
from reportgen.pipeline.watch import program_digest
from reportgen.version import __version__

if TYPE_CHECKING:
    from reportgen.pipeline.tasks import Made, Task

_SECONDS_TO_CONNECT = 15
SECONDS_WITHOUT_WORKERS = 60
_ONE_AT_A_TIME = threading.Lock()
"""Neither matplotlib's settings nor Pango may be shared between a worker's threads."""


class Cluster:
    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise ReportgenError(
                tr('--scheduler needs an extra. In the project\'s folder: pip install ".[cluster]"')
            ) from None
        # Dask logs tracebacks for what is reported here in words.
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        self._dask: Any = distributed
        try:
            self._client = self._dask.Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError, AssertionError):
            raise ReportgenError(
                tr(
                    "No Dask scheduler answers at {address} (--scheduler). Check that it runs, and write its "
                    "address as tcp://host:8786.",
                    address=quoted(address, 200),
                )
            ) from None
        self._busy: dict[Any, Pending] = {}
        self._last_seen = time.monotonic()
        self._workers = self._count_workers()

    def warm_up(self) -> None:
        pass

    def submit(self, task: "Task", done: Done) -> None:
        while len(self._busy) > 2 * self._workers:
            self._hand_back()

        def sent() -> Any:
            own = task.appearance.folders.own
            templates = own and {name: path.read_bytes() for name, path in template_files(own).items()}
            # Pickled here, so that neither the scheduler nor a worker of another version has to understand it.
            program = _program() | {"language": task.language}
            return self._client.submit(perform_remotely, program, pickle.dumps(task), templates, pure=False)

        if isinstance(future := attempt(sent) if self._is_alive() else _lost(), Failure):
            done(future)
        else:
            self._busy[future] = Pending(done)

    def drain(self) -> None:
        while self._busy:
            self._hand_back()

    def close(self) -> None:
        with suppress(Exception):
            self._client.close(timeout=5)

    def _count_workers(self) -> int:
        with suppress(Exception):
            if count := len(self._client.nthreads()):
                self._last_seen = time.monotonic()
                return count
        return 0

    def _is_alive(self) -> bool:
        self._workers = self._count_workers() if self._client.status == "running" else 0
        return self._client.status == "running" and time.monotonic() - self._last_seen < SECONDS_WITHOUT_WORKERS

    def _hand_back(self) -> None:
        with suppress(Exception):
            self._dask.wait(list(self._busy), timeout=1, return_when="FIRST_COMPLETED")
        is_alive = self._is_alive()
        for future in [future for future in self._busy if future.done() or not is_alive]:
            pending = self._busy.pop(future)
            with speaking(pending.language):
                pending.hand_back(self._outcome(future) if future.done() else _lost())

    def _outcome(self, future: Any) -> "Made | Failure":
        try:
            outcome: Made | Failure = future.result(timeout=SECONDS_WITHOUT_WORKERS)
        except self._dask.KilledWorker:
            return killed()
        except Exception as error:
            return Failure(
                (
                    tr(
                        "The cluster could not make this report ({name}: {error}). Check that it runs, and that "
                        "its workers have reportgen installed.",
                        name=type(error).__name__,
                        error=quoted(error, 200),
                    ),
                )
            )
        return outcome


def _lost() -> Failure:
    return Failure((tr("The cluster has no workers, or its scheduler is gone. Start them, and run again."),))


def _program() -> dict[str, str]:
    return {"reportgen": __version__, **library_versions(), "build": program_digest()[:12]}


def perform_remotely(program: dict[str, str], pickled: bytes, templates: dict[str, bytes] | None) -> "Made | Failure":
    """`program` has the sender's versions, and the language in which to say that they differ."""
    with speaking(next((one for one in LANGUAGES if one == program.get("language")), "en")):
        return _performed(program, pickled, templates)


def _performed(program: dict[str, str], pickled: bytes, templates: dict[str, bytes] | None) -> "Made | Failure":
    from reportgen.report.templates import TemplateFolders

    for name, own in _program().items():
        if program.get(name) != own:
            return Failure(
                (
                    tr(
                        "A worker has {name} {own}, and this machine {senders}, so its reports would differ. Install "
                        "the same versions on both.",
                        name=name,
                        own=own,
                        senders=program.get(name),
                    ),
                )
            )
    task: Task = pickle.loads(pickled)
    with _ONE_AT_A_TIME, tempfile.TemporaryDirectory() as folder:
        for name, content in (templates or {}).items():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, name).write_bytes(content)
        folders = TemplateFolders(None if templates is None else Path(folder))
        return attempt(replace(task, appearance=replace(task.appearance, folders=folders)).make)
