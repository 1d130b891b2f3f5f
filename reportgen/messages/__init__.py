"""Messages about a job or its data, in the job's language. A report's own texts are in templates/texts.

The code holds each message in English, as the template of a call to `tr`. The folder of each other language holds its
translations, in one file for each stage.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from numbers import Real
from pathlib import Path
from string import Formatter
from typing import Any, Literal, get_args

Language = Literal["en", "de"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
STAGES = ("pipeline", "job", "tables", "datasets", "life", "claims", "analyses", "report")
"""The files of a language, in the order in which they are searched. A run that goes well mostly needs the first."""

_LANGUAGE: ContextVar[Language] = ContextVar("language", default="en")
_GERMAN_MARKS = str.maketrans(",.", ".,")


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Messages that are made within it come in this language. A new thread or process starts in English."""
    token = _LANGUAGE.set(language)
    try:
        yield
    finally:
        _LANGUAGE.reset(token)


def current_language() -> Language:
    return _LANGUAGE.get()


def tr(template: str, /, **values: object) -> str:
    """The message in the current language, or in English if it has no translation. `template` is a literal."""
    language = _LANGUAGE.get()
    for stage in STAGES if language != "en" else ():
        if translation := catalogue(language, stage).get(template):
            return _GermanFormatter().format(translation, **values)
    return template.format(**values)


@dataclass(frozen=True)
class Translatable:
    """A message that is made on import, before any job is known. It is translated when it becomes text."""

    template: str

    def __str__(self) -> str:
        return tr(self.template)


@cache
def catalogue(language: Language, stage: str) -> dict[str, str]:
    """Each translation by its English template."""
    import yaml

    path = Path(__file__).parent / language / f"{stage}.yaml"
    entries = yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return {entry["en"]: entry[language] for entry in entries or ()}


class _GermanFormatter(Formatter):
    """`{count:,}` gives 1.200, and `{count:Zeile|Zeilen}` the word that suits the count.

    A number without a format stays as it is: it may be a row's number, or a value to type.
    """

    def format_field(self, value: Any, format_spec: str) -> str:
        if "|" in format_spec:
            singular, plural = format_spec.split("|")
            return singular if value == 1 else plural
        text = format(value, format_spec)
        return text.translate(_GERMAN_MARKS) if format_spec and isinstance(value, Real) else text
