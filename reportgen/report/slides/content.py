"""What slides say, before anything has a place or a size."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from matplotlib.figure import Figure

Tone = Literal["plain", "muted", "accent", "critical", "caution", "good"]

_NOT_IN_XML = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def writable(text: str) -> str:
    """On one line, and without the characters that XML cannot hold."""
    return _NOT_IN_XML.sub(" ", text)


@dataclass(frozen=True)
class Run:
    text: str
    is_bold: bool = False
    tone: Tone = "plain"


@dataclass(frozen=True)
class Paragraph:
    runs: tuple[Run, ...]
    is_small: bool = False
    is_optional: bool = False
    """It may give way to the figure, and is then only in the speaker's notes."""
    bullet: str = ""
    """A sign, or the number of a list's item."""
    is_heading: bool = False
    """It stays with what follows."""

    @classmethod
    def small(cls, text: str) -> "Paragraph":
        return cls((Run(text, tone="muted"),), is_small=True)

    @classmethod
    def heading(cls, text: str) -> "Paragraph":
        return cls((Run(text, is_bold=True, tone="accent"),), is_heading=True)

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)


@dataclass(frozen=True)
class Cell:
    lines: tuple[Paragraph, ...]
    is_left: bool = False
    span: int = 1
    is_shaded: bool = False


Row = tuple[Cell, ...]


@dataclass(frozen=True)
class Table:
    head: tuple[Row, ...]
    rows: tuple[Row, ...]
    note: str = ""
    """It is printed under every piece of the table."""

    @property
    def columns(self) -> int:
        return max(sum(cell.span for cell in row) for row in (*self.head, *self.rows))


@dataclass(frozen=True)
class Drawing:
    build: Callable[[float, float], Figure]
    """From a width and a height in mm."""
    height_mm: float
    """As in the PDF."""
    caption: str
    tallest_mm: float
    """It is drawn no higher, whatever room there is."""


@dataclass(frozen=True)
class Caution:
    """A limit on a topic's numbers. A slide that lacks its `words` shows its `reminder`."""

    words: str
    reminder: tuple[Run, ...]


Item = Paragraph | Table


@dataclass(frozen=True)
class Topic:
    """One slide, or more if what it must say does not fit."""

    titles: tuple[str, ...]
    """The first that fits is taken."""
    label: str
    items: tuple[Item, ...]
    drawing: Drawing | None = None
    cautions: tuple[Caution, ...] = ()
    notes: tuple[str, ...] = ()
    """For the speaker."""
    is_the_authors: bool = False
