"""`previous`: finding the earlier results that a report is compared with."""

import posixpath
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property, partial
from pathlib import Path
from typing import Any, TypeVar

from reportgen.core.months import day_of
from reportgen.datasets.cleaned import Cleaned
from reportgen.errors import ReportgenError
from reportgen.job.model import Job
from reportgen.json_files import read_json
from reportgen.messages import tr
from reportgen.paths import is_pattern, matching, read_bytes
from reportgen.pipeline.watch import Watched
from reportgen.report.case import Previous
from reportgen.report.overview.part import PartSummary, forecast_for_reserve
from reportgen.report.overview.previous import PreviousOverview, reserve_in
from reportgen.report.results import FORMAT
from reportgen.report.snapshot import Snapshot
from reportgen.tables.account import Source
from reportgen.tables.headers import plain

_MOST_BYTES = 2**28
_Kept = TypeVar("_Kept", Snapshot, PreviousOverview)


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
                    tr("{name} (previous) is not a results file. Name the JSON file, or its folder.", name=path.name)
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
        if not self.job.previous:
            return None
        today = day_of(cleaned.facts.cutoff) if cleaned.facts.cutoff else self.job.as_of
        if (latest := _latest(self._snapshots(name, value, cleaned, today), today)) is None:
            return "missing"
        ids = {one.name for one in self.job.analyses}
        own = {
            "quantities": tuple(one for one in latest.quantities if one.analysis in ids),
            "provisions": tuple(one for one in latest.provisions if one.analysis in ids),
            "differences": tuple(one for one in latest.differences if one in ids),
        }
        return latest.model_copy(update=own)

    def of_overview(self, parts: Sequence[PartSummary], sources: Sequence[Source]) -> PreviousOverview | None:
        """The overview says which parts there were. The folder may hold files of parts that went long ago."""
        days = [date.fromisoformat(part["as_of"]) for part in parts if part.get("as_of")]
        today, found = max(days, default=self.job.as_of), []
        for stem, path in self._paths(self.job.name):
            with _reading(path) as results:
                if "read_first" not in results:
                    continue
                is_own = self._is_this_report(path, self.job.name, results, sources, today)
                # A run in which every part failed has only handed on what it was compared with.
                if not is_own and any(part["rank"] for part in results["parts"]):
                    found.append(PreviousOverview.of(results, partial(self._reserve_then, stem, results["name"])))
                elif "changes" in results:
                    found.append(PreviousOverview.model_validate(results["changes"]["previous"]))
            if is_own:
                _refuse_later(path, results, today)
        return _latest(found, today)

    def _reserve_then(self, stem: Path, job_name: str, part: Mapping[str, Any]) -> float | None:
        """Where this run has replaced the part's results, they hold what they were compared with."""
        forecast = forecast_for_reserve(self.job)
        ending = part["name"].removeprefix(job_name)
        if not (forecast and (path := self._files.get((stem.parent, plain(f"{stem.name}{ending}.json"))))):
            return None
        with _reading(path) as results:
            snapshots = [Snapshot.of(results)]
            snapshots += [Snapshot.model_validate(results["changes"]["previous"])] if "changes" in results else []
        then = next((one for one in snapshots if str(one.as_of) == part["as_of"]), None)
        return reserve_in(then, forecast.name) if then else None

    def _paths(self, name: str) -> Iterator[tuple[Path, Path]]:
        """Each earlier run's stem, and its results of this report."""
        for stem in self._stems:
            if path := self._files.get((stem.parent, plain(f"{stem.name}{name.removeprefix(self.job.name)}.json"))):
                yield stem, path

    def _snapshots(self, name: str, value: str | None, cleaned: Cleaned, today: date | None) -> Iterator[Snapshot]:
        sources = [source for account in cleaned.accounts for source in account.sources]
        for _, path in self._paths(name):
            with _reading(path) as results:
                if value is not None and plain(results.get("for_each", {}).get("value", value)) != plain(value):
                    continue
                is_own = self._is_this_report(path, name, results, sources, today)
                if not is_own:
                    yield Snapshot.of(results)
                elif "changes" in results:
                    yield Snapshot.model_validate(results["changes"]["previous"])
            if is_own:
                _refuse_later(path, results, today)

    def _is_this_report(
        self, path: Path, name: str, results: dict[str, Any], sources: Sequence[Source], today: date | None
    ) -> bool:
        """A second run of the month finds its own results, and must compare with what the first one did."""
        with suppress(OSError):
            if path.samefile(self.out / f"{name}.json"):
                if today and results["as_of"]:
                    return date.fromisoformat(results["as_of"]) >= today
                return [one.sha256 for one in sources] == [file["sha256"] for file in results["dataset"]["files"]]
        return False


def _latest(found: Iterable[_Kept], today: date | None) -> _Kept | None:
    """The latest before the cut-off, or else one of the same."""
    earlier = [one for one in found if not (one.as_of and today and one.as_of > today)]
    return max(reversed(earlier), key=lambda one: (one.as_of != today, one.as_of or date.min), default=None)


@contextmanager
def _reading(path: Path) -> Iterator[dict[str, Any]]:
    """Whatever the block misses in the results is the file's fault."""
    content = read_bytes(path, _MOST_BYTES, "previous")
    try:
        results = read_json(content, path.name)
        if results["format"] > FORMAT:
            raise ValueError
        yield results
    except (ReportgenError, ValueError, LookupError, TypeError, AttributeError):
        raise ReportgenError(
            tr(
                "{name} (previous) does not hold the results of a report. Name another file, or delete it.",
                name=path.name,
            )
        ) from None


def _refuse_later(path: Path, results: dict[str, Any], today: date | None) -> None:
    if today and (results["as_of"] or "") > today.isoformat():
        raise ReportgenError(
            tr(
                "{name} (previous) holds results as of {as_of}, which this earlier report would replace. Write it "
                "to another folder with --out.",
                name=path.name,
                as_of=results["as_of"],
            )
        )
