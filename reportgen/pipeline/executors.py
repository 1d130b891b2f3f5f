"""Where tasks run: here, or in worker processes. Each outcome is handed back in the caller's thread."""

import gc
import math
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from reportgen.pipeline.failure import Failure, attempt

if TYPE_CHECKING:
    from reportgen.pipeline.tasks import Made, Task

Done = Callable[["Made | Failure"], None]
KILLED = Failure(
    ("The worker that made this report was killed, perhaps for want of memory. Run again, with fewer --workers.",)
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
    """Each worker is a pool of its own, since a pool that loses one worker fails the tasks of all."""

    def __init__(self, workers: int) -> None:
        self._workers = workers
        self._idle: list[ProcessPoolExecutor] = []
        self._busy: dict[Future[Made | Failure], tuple[ProcessPoolExecutor, Done]] = {}

    def warm_up(self) -> None:
        while len(self._idle) + len(self._busy) < min(self._workers, 2):
            self._idle.append(_new_worker())
            self._idle[-1].submit(_load_libraries)

    def submit(self, task: "Task", done: Done) -> None:
        finished = self._finished(waiting=len(self._busy) >= self._workers)
        while True:
            worker = self._idle.pop() if self._idle else _new_worker()
            # One that died while it was idle costs no report.
            with suppress(BrokenProcessPool):
                self._busy[worker.submit(perform, task)] = worker, done
                break
        # The worker has its next task before the last one's files are written.
        for hand_back in finished:
            hand_back()

    def drain(self) -> None:
        while self._busy:
            for hand_back in self._finished(waiting=True):
                hand_back()

    def close(self) -> None:
        if self._busy:
            for child in multiprocessing.active_children():
                child.kill()
        for worker in (*self._idle, *(worker for worker, _ in self._busy.values())):
            worker.shutdown(wait=False, cancel_futures=True)

    def _finished(self, *, waiting: bool) -> list[Callable[[], None]]:
        return [self._release(future) for future in wait(self._busy, None if waiting else 0, FIRST_COMPLETED).done]

    def _release(self, future: "Future[Made | Failure]") -> Callable[[], None]:
        worker, done = self._busy.pop(future)
        if isinstance(future.exception(), BrokenProcessPool):
            return lambda: done(KILLED)
        self._idle.append(worker)
        return lambda: done(attempt(future.result))


def _new_worker() -> ProcessPoolExecutor:
    # polars does not survive a fork.
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _set_up_worker)


def _set_up_worker() -> None:
    os.environ["POLARS_MAX_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_garbage_seldom()
    end_with_parent()


def end_with_parent() -> None:
    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _load_libraries() -> None:
    import_module("reportgen.pipeline.tasks")
