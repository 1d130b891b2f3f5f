"""`previous`: finding the earlier results that a report is compared with."""

import posixpath
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from reportgen.core.months import day_of
from reportgen.datasets.cleaned import Cleaned
from reportgen.errors import ReportgenError
from reportgen.job.model import Job
from reportgen.json_files import read_json
from reportgen.paths import is_pattern, matching, read_bytes
from reportgen.pipeline.watch import Watched
from reportgen.report.case import Previous
from reportgen.report.results import FORMAT
from reportgen.report.snapshot import Snapshot
from reportgen.tables.headers import plain

_MOST_BYTES = 2**28


@dataclass(frozen=True)
class Earlier:
    job: Job
    folder: Path
    out: Path

    @cached_property
    def _stems(self) -> list[Path]:
        """Each earlier run's path up to the value. A folder holds files that are named as this job's are."""
        found = matching(self.folder, self.job.previous) if self.job.previous else []
        stems = [path.with_suffix("") if path.suffix.lower() == ".json" else path / self.job.name for path in found]
        for path in found:
            if path.is_file() and path.suffix.lower() != ".json" and not is_pattern(self.job.previous or ""):
                raise ReportgenError(
                    f"{path.name} (previous) is not a results file. Name the JSON file, or its folder."
                )
        return stems

    @cached_property
    def _files(self) -> dict[tuple[Path, str], Path]:
        """By folder and name, whatever its case. Of two spellings the newer counts."""
        found = [path for folder in {stem.parent for stem in self._stems} for path in folder.glob("*.json")]
        return {(path.parent, plain(path.name)): path for path in sorted(found, key=lambda one: one.stat().st_mtime)}

    def watched(self) -> Watched:
        given = (self.job.previous or "").replace("\\", "/")
        stem = given[:-5] if given.lower().endswith(".json") else posixpath.join(given, self.job.name)
        return Watched.now(self.folder, [given, f"{stem}*.json"] if given else [])

    def of(self, name: str, value: str | None, cleaned: Cleaned) -> Previous:
        """The latest before this report's cut-off, or else one of the same."""
        if not self.job.previous:
            return None
        today = day_of(cleaned.facts.cutoff) if cleaned.facts.cutoff else self.job.as_of
        found = [
            one
            for one in self._snapshots(name, value, cleaned, today)
            if not (one.as_of and today and one.as_of > today)
        ]
        if not found:
            return "missing"
        latest = max(reversed(found), key=lambda one: (one.as_of != today, one.as_of or date.min))
        ids = {one.name for one in self.job.analyses}
        own = {
            "quantities": tuple(one for one in latest.quantities if one.analysis in ids),
            "differences": tuple(one for one in latest.differences if one in ids),
        }
        return latest.model_copy(update=own)

    def _snapshots(self, name: str, value: str | None, cleaned: Cleaned, today: date | None) -> Iterator[Snapshot]:
        for stem in self._stems:
            if not (
                path := self._files.get((stem.parent, plain(f"{stem.name}{name.removeprefix(self.job.name)}.json")))
            ):
                continue
            content = read_bytes(path, _MOST_BYTES, "previous")
            try:
                results = read_json(content, path.name)
                if results["format"] > FORMAT:
                    raise ValueError
                if value is not None and plain(results.get("for_each", {}).get("value", value)) != plain(value):
                    continue
                is_own = self._is_this_report(path, name, results, cleaned, today)
                if not is_own:
                    yield Snapshot.of(results)
                elif "changes" in results:
                    yield Snapshot.model_validate(results["changes"]["previous"])
            except (ReportgenError, ValueError, LookupError, TypeError, AttributeError):
                raise ReportgenError(
                    f"{path.name} (previous) does not hold the results of a report. Name another file, or delete it."
                ) from None
            if is_own and today and (results["as_of"] or "") > today.isoformat():
                raise ReportgenError(
                    f"{path.name} (previous) holds results as of {results['as_of']}, which this earlier report would "
                    "replace. Write it to another folder with --out."
                )

    def _is_this_report(
        self, path: Path, name: str, results: dict[str, Any], cleaned: Cleaned, today: date | None
    ) -> bool:
        """A second run of the month finds its own results, and must compare with what the first one did."""
        with suppress(OSError):
            if path.samefile(self.out / f"{name}.json"):
                if today and results["as_of"]:
                    return date.fromisoformat(results["as_of"]) >= today
                now = [source.sha256 for account in cleaned.accounts for source in account.sources]
                return now == [file["sha256"] for file in results["dataset"]["files"]]
        return False
