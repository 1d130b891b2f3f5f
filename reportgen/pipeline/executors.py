"""Where tasks run: here, or in worker processes. Each outcome is handed back in the caller's thread."""

import gc
import math
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from importlib import import_module
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from reportgen.messages import Language, current_language, speaking, tr
from reportgen.pipeline.failure import Failure, attempt

if TYPE_CHECKING:
    from reportgen.pipeline.tasks import Made, Task

Done = Callable[["Made | Failure"], None]
_MOST_WORKERS_ON_WINDOWS = 63
"""Python waits on at most this many handles there, and we wait on one pipe for each busy worker."""


@dataclass(frozen=True)
class Pending:
    """A task at a worker. By the time it ends, the run may have moved on to a job in another language."""

    done: Done
    language: Language = field(default_factory=current_language)

    def hand_back(self, outcome: "Made | Failure") -> None:
        with speaking(self.language):
            self.done(outcome)


def killed() -> Failure:
    return Failure(
        (
            tr(
                "The worker that made this report was killed, perhaps for want of memory. Run again, with fewer "
                "--workers."
            ),
        )
    )


class Executor(Protocol):
    def warm_up(self) -> None:
        """Tasks are about to come."""

    def submit(self, task: "Task", done: Done) -> None:
        """Waits until there is room, so that few tasks are in memory at once."""

    def drain(self) -> None: ...

    def close(self) -> None:
        """Whatever is still running is given up."""


def perform(task: "Task") -> "Made | Failure":
    with speaking(task.language):
        outcome = attempt(task.make)
    # A data set refers to itself, and would otherwise stay until a rare collection.
    gc.collect(1)
    return outcome


def collect_garbage_seldom() -> None:
    """Imports and page layout make many objects that stay, so frequent collections only cost time."""
    gc.set_threshold(100_000, 20, 20)


def usable_cores() -> int:
    """A container may see all of its host's, and be allowed a few."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError):
        quota, period = map(int, Path("/sys/fs/cgroup/cpu.max").read_text().split())
        return min(cores, math.ceil(quota / period))
    return cores


class InProcess:
    def warm_up(self) -> None:
        pass

    def submit(self, task: "Task", done: Done) -> None:
        done(perform(task))

    def drain(self) -> None:
        pass

    def close(self) -> None:
        pass


class Processes:
    """Each worker has a pipe of its own.

    A `ProcessPoolExecutor` that loses one worker fails the tasks of all, and hangs if that one was sending its result.
    """

    def __init__(self, workers: int) -> None:
        self._workers = min(workers, _MOST_WORKERS_ON_WINDOWS) if sys.platform == "win32" else workers
        self._idle: list[Connection] = []
        self._busy: dict[Connection, Pending] = {}
        self._processes: dict[Connection, BaseProcess] = {}

    def warm_up(self) -> None:
        while len(self._idle) + len(self._busy) < min(self._workers, 2):
            self._idle.append(self._new_worker())

    def submit(self, task: "Task", done: Done) -> None:
        finished = self._finished(waiting=len(self._busy) >= self._workers)
        try:
            self._send(task, done)
        finally:
            # The worker has its next task before the last one's files are written.
            for hand_back in finished:
                hand_back()

    def drain(self) -> None:
        while self._busy:
            for hand_back in self._finished(waiting=True):
                hand_back()

    def close(self) -> None:
        for worker, process in self._processes.items():
            if worker in self._busy:
                process.kill()
            worker.close()

    def _new_worker(self) -> Connection:
        # polars does not survive a fork.
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        self._processes[ours] = context.Process(target=_work, args=(theirs,))
        self._processes[ours].start()
        theirs.close()
        return ours

    def _send(self, task: "Task", done: Done) -> None:
        """A worker that died while it was idle costs no report."""
        is_new = False
        while not is_new:
            is_new = not self._idle
            worker = self._new_worker() if is_new else self._idle.pop()
            with suppress(OSError):
                worker.send(task)
                self._busy[worker] = Pending(done)
                return
        done(killed())

    def _finished(self, *, waiting: bool) -> list[Callable[[], None]]:
        ready = wait(list(self._busy), None if waiting else 0) if self._busy else []
        finished: list[Callable[[], None]] = []
        for worker in [one for one in self._busy if one in ready]:
            pending = self._busy.pop(worker)
            with speaking(pending.language):
                finished.append(partial(pending.hand_back, self._received(worker)))
        return finished

    def _received(self, worker: Connection) -> "Made | Failure":
        try:
            outcome: Made | Failure = worker.recv()
        except (EOFError, OSError):
            worker.close()
            return killed()
        self._idle.append(worker)
        return outcome


def _work(connection: Connection) -> None:
    os.environ["POLARS_MAX_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_garbage_seldom()
    end_with_parent()
    import_module("reportgen.pipeline.tasks")
    with suppress(EOFError, OSError):
        while True:
            connection.send(perform(connection.recv()))


def end_with_parent() -> None:
    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
