"""`reportgen init` and `reportgen examples`. Neither overwrites anything."""

import os
import re
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.job.starter import starter_job
from reportgen.paths import matching
from reportgen.pipeline.commands.drafts import draft_for
from reportgen.pipeline.output import write_atomically
from reportgen.resources import EXAMPLES
from reportgen.tables.headers import words

_GERMAN = re.compile(
    "lauf|zeit|anzahl|ausfall|dauer|befund|zyklen|wechsel|stunden|stand$|zustand|spiele|stueck|datum|monat"
)


@dataclass(frozen=True)
class Started:
    path: Path
    open_questions: tuple[str, ...]


def write_starter_job(data_file: Path, target: Path | None, sheet: str | None, production: Path | None) -> Started:
    """Where the file leaves something open, the job is written all the same, with the question in it."""
    # Of several monthly files, the latest shows the layout.
    sample = [data_file, *matching(Path(), str(data_file))][-1]
    name = re.sub(r"[*?]+", "", data_file.stem).strip("-_ ") or "job" if sample != data_file else data_file.stem
    target = target or data_file.with_name(f"{name}.yaml")
    if target.exists():
        raise ReportgenError(f"{target} exists already. Edit it, or name another file with --out.")
    try:
        draft = draft_for(sample, sheet, production)
    except ReportgenError as error:
        raise ReportgenError(
            str(error).replace("in dataset.sheet", "with --sheet").replace(" (dataset.path)", "")
        ) from None
    settings = {"sheet": sheet, **draft.settings, "production": production and _relative(production, target.parent)}
    german = any(_GERMAN.search(word) for header in draft.headers for word in words(header))
    text = starter_job(
        replace(draft, settings={key: str(value) for key, value in settings.items() if value}),
        title=name,
        path=_relative(data_file, target.parent),
        language="de" if german else "en",
    )
    write_atomically({target: text.encode(errors="replace")})
    return Started(target, draft.open_questions)


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # Another drive, on Windows.
        return path.resolve().as_posix()


def copy_examples(folder: Path) -> None:
    files = {
        folder / path.relative_to(EXAMPLES): path.read_bytes() for path in sorted(EXAMPLES.rglob("*")) if path.is_file()
    }
    for target, content in files.items():
        if target.exists() and not (target.is_file() and target.read_bytes() == content):
            raise ReportgenError(f"{target} exists and differs from the example. Choose an empty folder.")
    write_atomically(files)
