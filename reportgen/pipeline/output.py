"""Writing files so that a failed or killed run leaves the previous ones whole."""

import contextlib
import errno
import os
import secrets
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from reportgen.errors import ReportgenError, quoted, reason_for
from reportgen.messages import tr

_ABANDONED_AFTER_SECONDS = 3600
_PAUSES_SECONDS = (0.05, 0.2, 0.5)
"""On Windows a virus scanner or the search index holds a new file for a moment."""
_LONGEST_WINDOWS_PATH = 259


@dataclass(frozen=True)
class Owners:
    """Which job writes the files of each name."""

    _jobs: dict[str, Path] = field(default_factory=dict)

    def claim(self, name: str, job: Path) -> None:
        # Windows and macOS do not tell file names apart by case.
        if (owner := self._jobs.setdefault(name.casefold(), job)) != job:
            raise ReportgenError(
                tr(
                    "{job} has the name {name}, as {owner} does, and would overwrite its report. Give one of them "
                    "another name.",
                    job=job,
                    name=quoted(name),
                    owner=owner,
                )
            )


def write_atomically(files: Mapping[Path, bytes]) -> None:
    """Every file is complete on disk before the first takes its place."""
    staged: dict[Path, Path] = {}
    target = Path()
    try:
        for target, content in files.items():
            if all(other.parent != target.parent for other in staged):
                target.parent.mkdir(parents=True, exist_ok=True)
                _remove_abandoned(target.parent)
            if target.exists():
                _patiently(partial(_ensure_replaceable, target))
            staged[target] = target.with_name(f".reportgen-{secrets.token_hex(8)}.tmp")
            with staged[target].open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        for target, temporary in staged.items():
            _patiently(partial(temporary.replace, target))
    except OSError as error:
        raise ReportgenError(_why_not_written(target, error)) from None
    finally:
        for temporary in staged.values():
            with contextlib.suppress(OSError):
                temporary.unlink()


def _ensure_replaceable(target: Path) -> None:
    """A file that is open on Windows must fail its report before any of that report's files is replaced.

    Excel and Acrobat forbid writing to it. Other programs allow that and forbid only renaming, even to the same name.
    """
    try:
        target.open("r+b").close()
        if sys.platform == "win32":
            target.rename(target)
    except OSError as error:
        is_held = error.errno == errno.EBUSY or (sys.platform == "win32" and isinstance(error, PermissionError))
        if is_held and target.is_file() and os.access(target, os.W_OK):
            raise _OpenElsewhereError from None
        raise


class _OpenElsewhereError(PermissionError):
    pass


def _patiently(step: Callable[[], object]) -> None:
    for pause in _PAUSES_SECONDS if sys.platform == "win32" else ():
        with contextlib.suppress(PermissionError):
            step()
            return
        time.sleep(pause)
    step()


def _why_not_written(target: Path, error: OSError) -> str:
    if isinstance(error, _OpenElsewhereError):
        return tr(
            "{target} is open in another program, such as a PDF viewer, Excel or Explorer's preview. "
            "Close it and run again; the earlier files are unchanged. If it is not open, check its "
            "permissions.",
            target=target,
        )
    length = len(str(target.absolute()))
    if sys.platform == "win32" and isinstance(error, FileNotFoundError) and length > _LONGEST_WINDOWS_PATH:
        return tr(
            "{target} cannot be written: its whole path has {length} characters, and Windows allows "
            "{most}. Choose a folder with a shorter path with --out, or give the job a shorter name.",
            target=target,
            length=length,
            most=_LONGEST_WINDOWS_PATH,
        )
    return tr(
        "{target} cannot be written: {reason}. Close it if it is open, check the folder's permissions "
        "and free space, or choose another with --out.",
        target=target,
        reason=reason_for(error),
    )


def _remove_abandoned(folder: Path) -> None:
    for path in folder.glob(".reportgen-*.tmp"):
        with contextlib.suppress(OSError):
            if path.stat().st_mtime < time.time() - _ABANDONED_AFTER_SECONDS:
                path.unlink()
