"""Unused columns that could change the result. Page one names each, until the job gives it a role or dismisses it."""

from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.errors import quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question, dismissal
from reportgen.tables.table import Table

_MOST_NAMED = 6


@dataclass(frozen=True)
class Doubt:
    column: str
    may_be: str
    """It names the text `doubt.…` that says what the column may hold."""
    answers: tuple[Answer, ...]
    """Those that would put the column to use."""
    note: Note | None = None
    """One of its own, in place of an entry in the list of doubtful columns."""


def noting_doubts(table: Table, doubts: Iterable[Doubt], job_key: str = "dataset") -> Table:
    """Of several doubts about one column, the first is named and the answers of all are offered."""
    by_column: dict[str, list[Doubt]] = {}
    for doubt in doubts:
        by_column.setdefault(doubt.column, []).append(doubt)
    listed, questions = [], []
    for column, own in by_column.items():
        question = question_about(table, column, *(one for doubt in own for one in doubt.answers))
        question = question if job_key == "dataset" else question.about_production()
        if own[0].note:
            table = table.noting(own[0].note.asking(question))
        else:
            listed.append({"header": table.headers[column][:60], "may_be": own[0].may_be})
            questions.append(question)
    note = Note.warning("columns_in_doubt", columns=listed[:_MOST_NAMED], more=len(listed[_MOST_NAMED:]), key=job_key)
    return table.noting(note.asking(*questions)) if listed else table


def question_about(table: Table, column: str, *answers: Answer) -> Question:
    header = table.headers[column]
    text = tr("What does the column {header} of {name} hold?", header=quoted(header), name=table.source.name)
    return Question(text, (*answers, dismissal(header)), table.contents(column).samples)


def as_role(table: Table, column: str, role: str, meaning: str) -> Answer:
    return Answer(meaning, f"dataset.columns.{role}", table.headers[column])
