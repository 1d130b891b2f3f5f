"""`reportgen init` and `reportgen examples`. Neither overwrites anything."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from reportgen.data.headers import words
from reportgen.data.layout import find_table
from reportgen.data.life import load_life
from reportgen.data.life_headers import LIFE_HEADERS
from reportgen.data.numbers import LOOKS_NUMERIC
from reportgen.data.spec import LifeSpec
from reportgen.errors import ReportgenError
from reportgen.job.starter import starter_job
from reportgen.pipeline.output import write_atomically
from reportgen.resources import EXAMPLES

_GERMAN = re.compile("lauf|zeit|anzahl|ausfall|dauer|befund|zyklen|wechsel|stunden|stand$|zustand|spiele|stueck")


@dataclass(frozen=True)
class Started:
    path: Path
    open_questions: tuple[str, ...]


def write_starter_job(data_file: Path, target: Path | None, sheet: str | None) -> Started:
    """Where the file leaves something open, the job is written all the same, with the question in it."""
    target = target or data_file.with_suffix(".yaml")
    if target.exists():
        raise ReportgenError(f"{target} exists already. Edit it, or name another file with --out.")
    spec = LifeSpec(path=data_file.name, sheet=sheet)
    try:
        table = find_table(data_file, spec, LIFE_HEADERS, {})
    except ReportgenError as error:
        raise ReportgenError(
            str(error).replace("in dataset.sheet", "with --sheet").replace(" (dataset.path)", "")
        ) from None
    roles = {column: (LIFE_HEADERS.match(header) or [None])[0] for column, header in table.headers.items()}
    numeric = [
        table.headers[column]
        for column, role in roles.items()
        if role is None and table.cells[column].drop_nulls().head(50).str.contains(LOOKS_NUMERIC).mode().any()
    ]
    columns = {}
    if len(numeric) == 1 and not set(roles.values()) & set(LIFE_HEADERS.one_needed):
        columns = {"time": numeric[0]}
    settings = {"sheet": table.source.sheet} if sheet and table.source.sheet else {}
    questions: tuple[str, ...] = ()
    can_fit = True
    try:
        dataset = load_life(spec.model_copy(update={"columns": columns}), data_file.parent)
        columns = {column.role: column.header for column in dataset.account.columns if table.header_row}
        settings |= {"unit": dataset.unit} if dataset.unit else {}
        can_fit = dataset.data.has_intervals or dataset.data.failures.size >= 2
    except ReportgenError as error:
        questions = error.problems
    german = any(_GERMAN.search(word) for header in table.headers.values() for word in words(header))
    text = starter_job(
        title=data_file.stem,
        path=_relative(data_file, target.parent),
        language="de" if german else "en",
        columns=columns,
        settings=settings,
        can_fit=can_fit,
        open_questions=questions,
    )
    write_atomically({target: text.encode(errors="replace")})
    return Started(target, questions)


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
