"""What a file leaves open, with the settings of a job that would settle it. `reportgen init` asks these."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from reportgen.messages import tr


@dataclass(frozen=True)
class Answer:
    meaning: str
    key: str
    """Of the job, such as dataset.columns.time."""
    value: object
    is_typed: bool = False
    """The user gives the value, and `value` is an example."""


@dataclass(frozen=True)
class Question:
    text: str
    answers: tuple[Answer, ...]
    samples: tuple[str, ...] = ()
    """Some of the cells that it is about."""

    def about_production(self) -> "Question":
        """For the table of units, whose keys are one level down."""
        moved = (replace(one, key=re.sub(r"^dataset\b", "dataset.production", one.key)) for one in self.answers)
        return replace(self, answers=tuple(moved))


class Asking(str):
    """The message of an error, which an answer to its question would mend."""

    question: Question | None = None


def asking(message: str, question: Question | None) -> str:
    problem = Asking(message)
    problem.question = question
    return problem


def question_in(problem: str) -> Question | None:
    return problem.question if isinstance(problem, Asking) else None


def choice(text: str, key: str, meanings: Iterable[tuple[str, object]], samples: Iterable[str] = ()) -> Question:
    """Each answer gives one key another value."""
    return Question(text, tuple(Answer(meaning, key, value) for meaning, value in meanings), tuple(samples))


def dismissal(header: str) -> Answer:
    return Answer(tr("something else; leave it out"), "dataset.ignore", [header])
