"""What became of each report of a run, and the file that says so."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Literal, Protocol, Self

from reportgen.json_files import to_json
from reportgen.paths import RUN_FOLDER
from reportgen.pipeline.failure import attempt
from reportgen.pipeline.output import write_atomically
from reportgen.pipeline.records import Record
from reportgen.pipeline.request import Request
from reportgen.version import __version__

FORMAT = 1
Status = Literal["made", "up_to_date", "failed"]
_RESERVE_BYTES = 2**19


@dataclass(frozen=True)
class Entry:
    job: str
    status: Status
    name: str | None = None
    value: str | None = None
    """Of `for_each`."""
    files: tuple[str, ...] = ()
    alerts: tuple[str, ...] = ()
    messages: tuple[str, ...] = ()
    problems: tuple[str, ...] = ()

    @classmethod
    def of(cls, job: Path, record: Record, request: Request, *, fresh: bool) -> Self:
        files = tuple(map(str, request.targets(record.name, record.digests).values()))
        status: Status = "made" if fresh else "up_to_date"
        return cls(str(job), status, record.name, record.value, files, tuple(record.alerts), tuple(record.messages))

    @classmethod
    def failed(cls, job: Path, problems: Sequence[str]) -> Self:
        return cls(str(job), "failed", problems=tuple(problems))


class Listener(Protocol):
    def expect(self, more: int) -> None:
        """A job has this many reports besides its overview."""

    def report(self, entry: Entry) -> None: ...


def _now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


@dataclass
class Summary:
    out: Path
    entries: list[Entry] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """Of the run as a whole."""
    started: str = field(default_factory=_now)

    @property
    def path(self) -> Path:
        return self.out / RUN_FOLDER / "summary.json"

    def count(self, status: Status) -> int:
        return sum(entry.status == status for entry in self.entries)

    @property
    def has_failed(self) -> bool:
        return bool(self.problems or self.count("failed"))

    def begin(self) -> None:
        """The last run's summary must not pass for this one's, and a disk that fills up must still take it."""
        with suppress(OSError):
            self.path.unlink()
        attempt(lambda: write_atomically({self.path: self._as_json("running")}))
        with suppress(OSError):
            self._reserve.write_bytes(bytes(_RESERVE_BYTES))

    def end(self, *, interrupted: bool) -> None:
        with suppress(OSError):
            self._reserve.unlink()
        status = "interrupted" if interrupted else "failed" if self.has_failed else "ok"
        if failure := attempt(lambda: write_atomically({self.path: self._as_json(status)})):
            self.problems += failure.problems

    @property
    def _reserve(self) -> Path:
        return self.path.with_name("reserve")

    def _as_json(self, status: str) -> bytes:
        ordered = sorted(self.entries, key=lambda entry: (entry.status != "failed", entry.job, entry.name or ""))
        content = {
            "format": FORMAT,
            "version": __version__,
            "status": status,
            "started": self.started,
            "ended": None if status == "running" else _now(),
            "made": self.count("made"),
            "up_to_date": self.count("up_to_date"),
            "failed": self.count("failed"),
            "alerts": sum(len(entry.alerts) for entry in self.entries),
            "problems": self.problems,
            "reports": list(map(asdict, ordered)),
        }
        return to_json(content)
