"""What a report's numbers and bytes depend on: this program's build, and its libraries. None of them is imported."""

import hashlib
from functools import cache
from importlib import metadata
from pathlib import Path

from reportgen.paths import template_files
from reportgen.resources import PACKAGE, TEMPLATES

_NAMES = (
    *("numpy", "scipy", "polars", "weasyprint", "pydyf", "matplotlib", "babel", "fonttools", "xlsxwriter"),
    *("python-pptx", "pypdfium2"),
)


@cache
def library_versions() -> dict[str, str]:
    return {name: metadata.version(name) for name in _NAMES}


@cache
def build_digest() -> str:
    """Of the code, its messages and the built-in templates, which is finer than the version."""
    found = hashlib.sha256()
    code = [*PACKAGE.rglob("*.py"), *PACKAGE.glob("messages/*/*.yaml")]
    for path in (*sorted(code, key=Path.as_posix), *template_files(TEMPLATES).values()):
        found.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return found.hexdigest()[:16]
