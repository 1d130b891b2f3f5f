"""What every figure shares: size, colours, fonts, and the reader's language."""

from dataclasses import dataclass
from typing import Protocol

INK = "#1c1c1c"
GREY = "#6b6b6b"
GRID = "#c4c4c4"
FINE_GRID = "#e8e8e8"
# From Okabe and Ito's palette for colour-blind readers. Markers tell the lines apart in greyscale.
ACCENTS = ("#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a5c00")
MARKERS = ("^", "s", "v", "D", "P", "X")
FONT_SIZE = 8.5
POINTS_PER_MM = 72 / 25.4


class Words(Protocol):
    """Texts and number formats, which the report supplies."""

    def text(self, key: str, /, **details: object) -> str: ...

    def correlation(self, value: float | None) -> str: ...

    def month_of_year(self, iso: str, *, short: bool = False) -> str: ...

    def month(self, iso: str, *, short: bool = False) -> str: ...

    def exact(self, value: float) -> str: ...

    def show(
        self, value: float | None, kind: str = ..., lower: float | None = ..., upper: float | None = ...
    ) -> str: ...


@dataclass(frozen=True)
class Style:
    words: Words
    colour: str
    width_mm: float
    height_mm: float


def shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"


def tint(colour: str, strength: float) -> str:
    """`colour` mixed with white, which prints more predictably than transparency."""
    channels = (int(colour[at : at + 2], 16) for at in (1, 3, 5))
    return "#" + "".join(f"{round(255 - (255 - channel) * strength):02x}" for channel in channels)


def readable(colour: str) -> str:
    """`colour`, darkened until text in it has a contrast of about 4.5 on white."""
    channels = [int(colour[at : at + 2], 16) / 255 for at in (1, 3, 5)]
    luminance = sum(weight * value**2.2 for weight, value in zip((0.2126, 0.7152, 0.0722), channels, strict=True))
    factor = (0.18 / max(luminance, 0.18)) ** (1 / 2.2)
    return "#" + "".join(f"{round(255 * value * factor):02x}" for value in channels)
