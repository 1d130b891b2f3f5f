"""Writing files so that a failed or killed run leaves the previous ones whole."""

import contextlib
import os
import secrets
import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.errors import ReportgenError, quoted, reason_for
from reportgen.messages import tr

_ABANDONED_AFTER_SECONDS = 3600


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
    target = None
    try:
        for target, content in files.items():
            if all(other.parent != target.parent for other in staged):
                target.parent.mkdir(parents=True, exist_ok=True)
                _remove_abandoned(target.parent)
            if target.exists():
                # A report that is open in a viewer on Windows stops the run here, before any is replaced.
                target.open("r+b").close()
            staged[target] = target.with_name(f".reportgen-{secrets.token_hex(8)}.tmp")
            with staged[target].open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        for target, temporary in staged.items():
            temporary.replace(target)
    except OSError as error:
        raise ReportgenError(
            tr(
                "{target} cannot be written: {reason}. Close it if it is open, check the folder's permissions "
                "and free space, or choose another with --out.",
                target=target,
                reason=reason_for(error),
            )
        ) from None
    finally:
        for temporary in staged.values():
            with contextlib.suppress(OSError):
                temporary.unlink()


def _remove_abandoned(folder: Path) -> None:
    for path in folder.glob(".reportgen-*.tmp"):
        with contextlib.suppress(OSError):
            if path.stat().st_mtime < time.time() - _ABANDONED_AFTER_SECONDS:
                path.unlink()
