"""What a stage has to tell the reader. The report puts it into words."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, Self

from reportgen.questions import Question

Status = Literal["critical", "caution", "good", "result", "note"]
"""Worst first."""


@dataclass(frozen=True)
class Note:
    """`code` names a text in templates/texts, and `details` fill its blanks."""

    code: str
    status: Status
    details: Mapping[str, object] = field(default_factory=dict)
    is_warning: bool = False
    questions: tuple[Question, ...] = field(default=(), compare=False, repr=False)
    """Their answers would make the note needless. They quote the data, and are no part of any report."""

    @classmethod
    def finding(cls, code: str, status: Status = "result", /, **details: object) -> Self:
        return cls(code, status, details)

    @classmethod
    def warning(cls, code: str, status: Status = "caution", /, **details: object) -> Self:
        """A limit on what the results mean. It is listed under `warnings` in the results too."""
        return cls(code, status, details, is_warning=True)

    def asking(self, *questions: Question) -> Self:
        return replace(self, questions=questions)
