"""Telling whether files have changed, by their content. Nothing slow is imported."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Self

from reportgen.libraries import library_versions
from reportgen.paths import matching, template_files
from reportgen.resources import PACKAGE, TEMPLATES


def digest_of(path: Path) -> str | None:
    try:
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        pass
    return None


@cache
def program_digest() -> str:
    """Of the code and the built-in templates, which is finer than the version, and of the libraries' versions."""
    code = sorted(PACKAGE.rglob("*.py"), key=Path.as_posix)
    found = hashlib.sha256(repr(library_versions()).encode())
    for path in (*code, *template_files(TEMPLATES).values()):
        found.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return found.hexdigest()


@dataclass(frozen=True)
class Watched:
    """The files that some patterns match, or with `is_tree` the templates in a folder."""

    folder: str
    patterns: list[str]
    is_tree: bool
    files: list[str]
    """The name and the SHA-256 of each."""

    @classmethod
    def known(cls, folder: Path, patterns: list[str], files: Iterable[tuple[str, str | None]]) -> Self:
        return cls(str(folder.absolute()), patterns, False, _listing(files))

    @classmethod
    def now(cls, folder: Path, patterns: list[str]) -> Self:
        paths = {path for pattern in patterns for path in matching(folder, pattern)}
        return cls.known(folder, patterns, ((path.name, digest_of(path)) for path in paths))

    @classmethod
    def tree(cls, folder: Path) -> Self:
        files = ((name, digest_of(path)) for name, path in template_files(folder).items())
        return cls(str(folder.absolute()), [], True, _listing(files))

    def is_unchanged(self) -> bool:
        return self == (self.tree(Path(self.folder)) if self.is_tree else self.now(Path(self.folder), self.patterns))


def _listing(files: Iterable[tuple[str, str | None]]) -> list[str]:
    return sorted({f"{name} {digest}" for name, digest in files if digest})
