"""A text as a row of words and numbers, without its punctuation."""

import re
from dataclasses import dataclass
from functools import cached_property

_TOKEN = re.compile(r"(?:−|(?<![\w–-])-)?\d+(?:[.,]\d+)*(?:·10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?(?![^\W_])|[^\W_]+|[%<>≤≥]")
REFERENCE = "§"
"""It stands for a number that follows from the layout, such as that of a page or a figure."""


@dataclass(frozen=True)
class Token:
    text: str
    page: int = 0
    in_figure: bool = False
    middle: tuple[float, float] = (0, 0)
    """Of its word, on the page."""

    @cached_property
    def is_number(self) -> bool:
        """B10 and a checksum count too."""
        return any(map(str.isdecimal, self.text))


def tokens_of(text: str) -> list[Token]:
    return list(map(Token, _TOKEN.findall(text)))
