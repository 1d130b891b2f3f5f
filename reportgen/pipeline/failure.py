"""Keeping one failure from ending a run."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeVar

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr

T = TypeVar("T")
_RAISING = ContextVar("raising", default=False)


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
