"""The language of a job's messages. It is needed before the job is validated, and most of all if it is broken."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from reportgen.errors import ReportgenError, did_you_mean, quoted
from reportgen.job.extends import JOB_SUFFIXES, MOST_FILES, MOST_JOB_BYTES, parse_job
from reportgen.messages import LANGUAGES, Language, tr
from reportgen.paths import locate, read_bytes

_GERMAN = re.compile(r"(?i)de\b|de_|deu|ger")
"""Whoever writes de-DE or deutsch is told in German that it must be de."""
_LANGUAGE_LINE = re.compile(r"""(?m)^[ \t]*language *:[ \t]*["']?([\w-]+)""")
_EXTENDS_LINES = re.compile(r"(?m)^extends *:(.*(?:\n[ \t]*-.*)*)")
_YAML_NAME = re.compile(r"""(?i)(?<![^\s\[,"'])(?!- )[^\s\[\],"'#][^\n\[\],"'#]{0,300}?\.ya?ml""")


def language_named(name: str | None) -> Language | None:
    """As the command line gives it."""
    found = next((language for language in LANGUAGES if name and language == name.strip().lower()), None)
    if name is not None and found is None:
        raise ReportgenError(
            tr("{name} is not a language. {hint}", name=quoted(name), hint=did_you_mean(name, LANGUAGES))
        )
    return found


def language_of(path: Path) -> Language:
    """As the job or the files that it extends state it, and else English. It raises nothing."""
    stated = next(_stated_in(path, []), "")
    return "de" if _GERMAN.match(stated) else "en"


def shared_language(paths: Iterable[Path]) -> Language:
    """For what is said about a run as a whole: English, unless all its jobs have another language."""
    languages = set(map(language_of, paths))
    return languages.pop() if len(languages) == 1 else "en"


def _stated_in(path: Path, read: list[Path]) -> Iterator[str]:
    """The one that counts comes first."""
    if len(read) >= MOST_FILES:
        return
    read.append(path)
    language, bases = _language_and_bases(path)
    if isinstance(language, str):
        yield language
    for name in reversed(bases if isinstance(bases, list) else [bases]):
        if isinstance(name, str) and name.lower().endswith(JOB_SUFFIXES):
            yield from _stated_in(locate(path.parent, name), read)


def _language_and_bases(path: Path) -> tuple[object, object]:
    content = b""
    try:
        content = read_bytes(path, MOST_JOB_BYTES)
        job = parse_job(content, path.name).content
    except ReportgenError:
        return _from_lines(content)
    assert isinstance(job, dict)
    return job.get("language"), job.get("extends")


def _from_lines(content: bytes) -> tuple[str | None, list[str]]:
    """Of a file that is no valid YAML. Without its zero bytes, UTF-16 reads well enough for these two keys."""
    text = content.replace(b"\0", b"").decode("utf-8-sig", "ignore").replace("\r", "\n").replace("\n\n", "\n")
    text = re.sub(r"(?m)(?:^|[ \t])#.*", "", text)
    language, bases = _LANGUAGE_LINE.search(text), _EXTENDS_LINES.search(text)
    return language[1] if language else None, _YAML_NAME.findall(bases[1][:10_000]) if bases else []
