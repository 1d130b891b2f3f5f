"""Errors that the user can mend, as opposed to bugs."""

from collections.abc import Iterable
from difflib import get_close_matches


class ReportgenError(Exception):
    """One or more problems with a job or its data. Each says where, what, and what to do."""

    def __init__(self, *problems: str) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(self.problems)


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def quoted(text: object, longest: int = 60) -> str:
    """A user's text in a message: in quotes, on one line, with no control characters."""
    plain = printable(str(text)[: longest + 1])
    return f'"{plain[:longest]}…"' if len(plain) > longest else f'"{plain}"'


def listed(texts: Iterable[object], most: int = 20) -> str:
    items = list(texts)
    return ", ".join(map(quoted, items[:most])) + (", …" if len(items) > most else "")


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A sentence that names the nearest choice, or all of them."""
    by_folded = {choice.casefold(): choice for choice in choices}
    if close := get_close_matches(word.casefold()[:100], by_folded, n=1):
        return f"Did you mean {quoted(by_folded[close[0]])}?"
    return f"Choose from {listed(by_folded.values())}."
