"""What earlier runs into a folder have made, so that the next can skip it. A record that is lost only costs time."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from reportgen.errors import ReportgenError
from reportgen.job.as_of import last_month_end
from reportgen.paths import RUN_FOLDER
from reportgen.pipeline.output import write_atomically
from reportgen.pipeline.request import Request
from reportgen.pipeline.watch import Watched, digest_of, program_digest


@dataclass(frozen=True)
class Record:
    """Of one report."""

    key: str
    """A digest of all that it was made from."""
    name: str
    value: str | None
    digests: dict[str, str]
    """Of its files, by format."""
    alerts: list[str]
    messages: list[str]
    part_summary: dict[str, Any] | None


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()


@dataclass(frozen=True)
class Records:
    request: Request
    ignored: bool = False
    """They are written, but nothing is skipped."""

    def report(self, name: str, key: str) -> Record | None:
        """Only if its files are still as they were written."""
        with suppress(TypeError, AttributeError):
            record = Record(**self._read("report", name.casefold()))
            if record.key == key and all(
                digest_of(path) == record.digests.get(kind, "")
                for kind, path in self.request.targets(name, record.digests).items()
            ):
                return record
        return None

    def keep_report(self, record: Record) -> None:
        self._write("report", record.name.casefold(), asdict(record))

    def job(self, path: Path) -> list[Record] | None:
        """All its reports, if no file that it names has changed. Neither the job nor its data are parsed for this."""
        with suppress(TypeError, KeyError, AttributeError):
            found = self._read("job", str(path.absolute()))
            if found["key"] == self._job_key() and all(Watched(**one).is_unchanged() for one in found["watched"]):
                records = [self.report(name, key) for name, key in found["reports"].items()]
                return list(filter(None, records)) if all(records) else None
        return None

    def keep_job(self, path: Path, watched: Sequence[Watched], reports: Mapping[str, str]) -> None:
        """`reports` has the key of each by its name."""
        content = {"key": self._job_key(), "watched": list(map(asdict, watched)), "reports": reports}
        self._write("job", str(path.absolute()), content)

    def _job_key(self) -> str:
        return digest(program_digest(), self.request.as_of, self.request.language, last_month_end())

    def _path(self, kind: str, name: str) -> Path:
        return self.request.out / RUN_FOLDER / "records" / f"{kind}-{digest(name)[:24]}"

    def _read(self, kind: str, name: str) -> Any:
        with suppress(OSError, ValueError):
            return None if self.ignored else json.loads(self._path(kind, name).read_bytes())

    def _write(self, kind: str, name: str, content: object) -> None:
        with suppress(ReportgenError):
            write_atomically({self._path(kind, name): json.dumps(content).encode()})
