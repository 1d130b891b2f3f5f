"""The author's table of actions."""

from typing import Annotated, Literal

from pydantic import Field

from reportgen.datasets.spec import Day
from reportgen.options import Line, Options, keyword_or

_STATES = {
    "offen": "open",
    "in_arbeit": "in_progress",
    "läuft": "in_progress",
    "erledigt": "done",
    "entfällt": "dropped",
}


class Action(Options):
    """Something to be done. The report prints it as the author's."""

    text: Annotated[str, Field(min_length=1, max_length=400)]
    owner: Line | None = None
    due: Day | None = None
    state: Annotated[Literal["open", "in_progress", "done", "dropped"], keyword_or(_STATES)] = "open"
