"""Running an examination in a process of its own, which is ended if it takes too much time or memory."""

import multiprocessing
import os
import tempfile
import time
import warnings
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path

import psutil

from reportgen.errors import ReportgenError, quoted
from reportgen.paths import read_bytes
from reportgen.pipeline.executors import collect_garbage_seldom, end_with_parent
from reportgen.pipeline.failure import fault_of_the_machine
from reportgen.verify.verdict import Verdict

_MOST_PDF_BYTES = 100 * 2**20


def verify(path: Path, unpacked: Callable[[dict[str, bytes]], None], seconds: float, megabytes: float) -> Verdict:
    """Raises `ReportgenError` if it comes to no verdict."""
    context = multiprocessing.get_context("spawn")
    receiving, sending = context.Pipe(duplex=False)
    # WeasyPrint keeps our fonts in temporary files, which a killed process cannot remove.
    scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
    child = context.Process(target=_examine, args=(path, sending, scratch.name), daemon=True)
    child.start()
    sending.close()
    deadline = time.monotonic() + seconds
    try:
        while True:
            if time.monotonic() > deadline:
                raise ReportgenError(
                    f"Recomputing took more than {seconds:g} s and was stopped. "
                    "If you trust the file, raise --time-limit."
                )
            with suppress(psutil.Error):
                if psutil.Process(child.pid).memory_info().rss > megabytes * 2**20:
                    raise ReportgenError(
                        f"Recomputing took more than {megabytes:,.0f} MB and was stopped. "
                        "If you trust the file, raise --memory-limit."
                    )
            if receiving.poll(0.02):
                if isinstance(message := receiving.recv(), Verdict):
                    return message
                if isinstance(message, ReportgenError):
                    raise message
                unpacked(message)
    except EOFError:
        raise ReportgenError("Recomputing ended without a result. The file is damaged, or memory ran out.") from None
    finally:
        child.kill()
        child.join()
        scratch.cleanup()


def _examine(path: Path, sending: Connection, scratch: str) -> None:
    tempfile.tempdir = scratch
    collect_garbage_seldom()
    end_with_parent()
    warnings.simplefilter("ignore")
    try:
        pdf = read_bytes(path, _MOST_PDF_BYTES)
        from reportgen.verify.examination import examine

        sending.send(examine(pdf, sending.send))
    except ReportgenError as error:
        sending.send(ReportgenError(*map(str, error.problems)))
    # A panic in a compiled library is not an Exception.
    except BaseException as error:
        if os.environ.get("REPORTGEN_DEBUG"):
            raise
        problem = f"{type(error).__name__}: {quoted(error, 200)}"
        damaged = f"The evidence cannot be recomputed ({problem}). It is not as reportgen writes it."
        sending.send(ReportgenError(fault_of_the_machine(error) or damaged))
