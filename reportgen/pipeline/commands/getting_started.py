"""`reportgen init` and `reportgen examples`. Neither overwrites anything."""

import os
import re
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.datasets.life.headers import LIFE_HEADERS
from reportgen.datasets.life.reading import only_possible_time
from reportgen.errors import ReportgenError, quoted
from reportgen.job.starter import Draft, Settings, merged, starter_job
from reportgen.messages import Language, Translatable, speaking, tr
from reportgen.paths import matching
from reportgen.pipeline.commands.conversation import Terminal, talked_through
from reportgen.pipeline.commands.drafts import tried
from reportgen.pipeline.commands.file_kinds import dated_lives_in, kind_of, tables_in
from reportgen.pipeline.output import write_atomically
from reportgen.resources import EXAMPLES
from reportgen.tables.formats.files import read_grids
from reportgen.tables.headers import words
from reportgen.tables.spec import TableSpec
from reportgen.tables.table import Table

_GERMAN = re.compile(
    "lauf|zeit|anzahl|ausfall|dauer|befund|zyklen|wechsel|stunden|stand$|zustand|spiele|stueck|datum|monat"
)
_KINDS = {
    "life": Translatable("life data: the times of failed and intact units"),
    "claims": Translatable("a list of claims"),
    "nevada": Translatable("a Nevada chart: returns by shipping month"),
    "isochrones": Translatable("an isochrone table: shares by production month and age"),
}


@dataclass(frozen=True)
class Started:
    path: Path
    problems: tuple[str, ...]
    """They stop the job."""
    doubts: tuple[str, ...]
    language: Language


def write_starter_job(
    data_file: Path,
    target: Path | None,
    sheet: str | None,
    production: Path | None,
    terminal: Terminal | None,
    language: Language | None = None,
) -> Started:
    """What the file leaves open is asked at the terminal. Without one, it is written into the job.

    Unless `language` is given, the file's headers tell it.
    """
    # Of several monthly files, the latest shows the layout.
    sample = [data_file, *matching(Path(), str(data_file))][-1]
    name = re.sub(r"[*?]+", "", data_file.stem).strip("-_ ") or "job" if sample != data_file else data_file.stem
    target = target or data_file.with_name(f"{name}.yaml")
    if target.exists():
        raise ReportgenError(tr("{target} exists already. Edit it, or name another file with --out.", target=target))
    try:
        grids = list(read_grids(sample, TableSpec(sheet=sheet)))
    except ReportgenError as error:
        raise ReportgenError(
            str(error).replace("(dataset.sheet)", "(--sheet)").replace(" (dataset.path)", "")
        ) from None
    dated = {} if production else dated_lives_in(grids, sample)
    kind = "claims" if production else "life" if dated else kind_of(grids, sample)
    tables = tables_in(grids, sample, LIFE_HEADERS if kind == "life" else CLAIM_HEADERS)
    dataset: Settings = {
        "kind": kind,
        "path": _relative(data_file, target.parent),
        **({"sheet": sheet} if sheet else {}),
    }
    dataset |= {"columns": dated} if dated else {}
    if production:
        dataset["production"] = {"path": _relative(production, target.parent)}
    target.parent.mkdir(parents=True, exist_ok=True)
    language = language or _language_of(tables)
    with speaking(language):
        if terminal:
            terminal.say(tr("{name} is read as {kind}.", name=sample.name, kind=_KINDS[kind]))
            draft = talked_through({"dataset": dataset}, target.parent, terminal)
        else:
            draft = _with_time_assumed(tried({"dataset": dataset}, target.parent), tables, target.parent)
        write_atomically({target: starter_job(draft, title=name, language=language).encode(errors="replace")})
    return Started(target, draft.problems, draft.doubts, language)


def _language_of(tables: list[Table]) -> Language:
    headers = (header for table in tables for header in table.headers.values())
    return "de" if any(_GERMAN.search(word) for header in headers for word in words(header)) else "en"


def _with_time_assumed(draft: Draft, tables: list[Table], folder: Path) -> Draft:
    """If nothing else can be meant. The job says that it was assumed."""
    lacks_time = any("dataset.columns.time." in problem for problem in draft.problems) and len(tables) == 1
    header = only_possible_time(tables[0]) if lacks_time else None
    if header is None:
        return draft
    draft = tried(merged(draft.settings, {"dataset": {"columns": {"time": header}}}), folder)
    doubt = tr(
        "The column {header} is the only one of numbers, and was taken for the time. Check that it is.",
        header=quoted(header),
    )
    return replace(draft, doubts=(doubt, *draft.doubts))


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
            raise ReportgenError(
                tr("{target} exists and differs from the example. Choose an empty folder.", target=target)
            )
    write_atomically(files)
