"""Errors that the user can mend, as opposed to bugs."""

import errno
from collections.abc import Iterable
from difflib import get_close_matches

from reportgen.messages import Translatable, current_language, tr

_SYSTEM_REASONS = {
    errno.EACCES: Translatable("Permission denied"),
    errno.ENOENT: Translatable("No such file or directory"),
    errno.ENOSPC: Translatable("No space left on device"),
    errno.EROFS: Translatable("Read-only file system"),
    errno.EISDIR: Translatable("Is a directory"),
    errno.ENOTDIR: Translatable("Not a directory"),
    errno.EEXIST: Translatable("File exists"),
    errno.ENAMETOOLONG: Translatable("File name too long"),
}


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


def reason_for(error: Exception) -> str:
    """Why a file cannot be read or written. The system words that in English, whatever the job's language."""
    if current_language() != "en" and isinstance(error, OSError) and error.errno in _SYSTEM_REASONS:
        return str(_SYSTEM_REASONS[error.errno])
    return str(getattr(error, "strerror", None) or error)


def all_of(words: Iterable[str]) -> str:
    return tr(" and ").join(words)


def any_of(words: Iterable[str]) -> str:
    return tr(" or ").join(words)


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A sentence that names the nearest choice, or all of them."""
    by_folded = {choice.casefold(): choice for choice in choices}
    if close := get_close_matches(word.casefold()[:100], by_folded, n=1):
        return tr("Did you mean {nearest}?", nearest=quoted(by_folded[close[0]]))
    return tr("Choose from {choices}.", choices=listed(by_folded.values()))
