"""Keeping one failure from ending a run."""

import errno
import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeVar

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr

T = TypeVar("T")
_RAISING = ContextVar("raising", default=False)
_NO_SPACE = (errno.ENOSPC, errno.EDQUOT)


@dataclass(frozen=True)
class Failure:
    problems: tuple[str, ...]


@contextmanager
def bugs_raised() -> Iterator[None]:
    """A program that calls reportgen gets them as they are."""
    token = _RAISING.set(True)
    try:
        yield
    finally:
        _RAISING.reset(token)


def fault_of_the_machine(error: BaseException) -> str | None:
    """What to mend, if neither the job nor reportgen is to blame. Reports are written elsewhere, with own messages."""
    if isinstance(error, OSError) and (error.errno in _NO_SPACE or "No usable temporary directory" in str(error)):
        # `gettempdir` would try to write there again.
        folder = f" {tempfile.tempdir}" if tempfile.tempdir else ""
        return tr(
            "The temporary folder{folder} is full or cannot be written to. Free some space there, or set "
            "the environment variable TMPDIR to another folder.",
            folder=folder,
        )
    if isinstance(error, ImportError) and "DLL load failed" in str(error):
        return tr(
            "Windows does not load a library ({error}). Install reportgen again, into a new virtual "
            "environment. If that fails, ask IT to allow the programs in its folder.",
            error=quoted(error, 300),
        )
    return None


def attempt(work: Callable[[], T]) -> T | Failure:
    try:
        return work()
    except ReportgenError as error:
        return Failure(tuple(map(str, error.problems)))
    except MemoryError:
        return Failure((tr("The machine ran out of memory. Use fewer --workers, or narrow the data."),))
    except (KeyboardInterrupt, SystemExit):
        raise
    # A panic in a compiled library is not an Exception.
    except BaseException as error:
        if problem := fault_of_the_machine(error):
            return Failure((problem,))
        if _RAISING.get() or os.environ.get("REPORTGEN_DEBUG"):
            raise
        return Failure(
            (
                tr(
                    "reportgen itself failed ({name}: {error}). Please report this, with the output of a run with "
                    "the environment variable REPORTGEN_DEBUG=1.",
                    name=type(error).__name__,
                    error=quoted(error, 300),
                ),
            )
        )
