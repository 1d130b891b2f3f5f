"""Telling whether files have changed, by their content. Nothing slow is imported."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from reportgen.libraries import build_digest, library_versions
from reportgen.paths import matching, template_files


def digest_of(path: Path) -> str | None:
    try:
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        pass
    return None


def program_digest() -> str:
    """Of the build and the libraries' versions."""
    return hashlib.sha256(repr((build_digest(), library_versions())).encode()).hexdigest()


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
