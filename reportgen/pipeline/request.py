"""What a run is asked for, beyond its jobs."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date
from os import PathLike
from pathlib import Path

from reportgen.errors import ReportgenError, did_you_mean, quoted
from reportgen.job.as_of import parse_date
from reportgen.job.language import language_named, shared_language
from reportgen.messages import Language, tr

FORMATS = ("pdf", "json", "xlsx", "html", "pptx")


@dataclass(frozen=True)
class Request:
    out: Path
    formats: tuple[str, ...]
    as_of: date | None
    language: Language | None = None
    """It replaces that of every job."""

    @classmethod
    def of(
        cls,
        out: str | PathLike[str],
        formats: str | Iterable[str],
        as_of: date | str | None,
        language: str | None = None,
    ) -> "Request":
        names = [name.strip().lower() for name in (formats.split(",") if isinstance(formats, str) else formats)]
        for name in names or [""]:
            if name not in FORMATS:
                raise ReportgenError(
                    tr("{name} is not a format. {hint}", name=quoted(name), hint=did_you_mean(name, FORMATS))
                )
        try:
            day = parse_date(as_of)
        except ValueError as error:
            raise ReportgenError(f"{quoted(as_of)} {error}") from None
        return cls(
            Path(out), tuple(dict.fromkeys(names)), day and date(day.year, day.month, day.day), language_named(language)
        )

    def language_for(self, *jobs: Path) -> Language:
        """That of the messages about these jobs."""
        return self.language or shared_language(jobs)

    def targets(self, name: str, written: Collection[str] = ()) -> dict[str, Path]:
        """By ending. Beside a PDF go those of the files `written` that are no format of their own."""
        beside = [kind for kind in written if kind not in FORMATS and "pdf" in self.formats]
        return {kind: self.out / f"{name}.{kind}" for kind in (*self.formats, *beside)}
