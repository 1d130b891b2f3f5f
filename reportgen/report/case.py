"""All that the numbers and words of one report follow from."""

from dataclasses import dataclass
from typing import Literal

from reportgen.datasets.cleaned import Cleaned
from reportgen.job.model import Job
from reportgen.report.snapshot import Snapshot

Previous = Snapshot | Literal["missing"] | None
"""None where the job asks for none."""


@dataclass(frozen=True)
class Each:
    """Which report of a job with `for_each` this is."""

    column: str
    value: str


@dataclass(frozen=True, eq=False)
class Case:
    job: Job
    cleaned: Cleaned
    each: Each | None = None
    previous: Previous = None


@dataclass(frozen=True)
class Enclosure:
    """A file that the PDF carries. `kind` names its description among the texts."""

    name: str
    kind: str
    content: bytes
    rows: int | None = None
    columns: tuple[str, ...] = ()
