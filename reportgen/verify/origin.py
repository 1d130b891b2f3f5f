"""How the installation that made a report differs from this one. All of it is the sender's word."""

from collections.abc import Collection, Iterable, Iterator
from typing import Any

from reportgen.errors import quoted
from reportgen.evidence.manifest import Manifest
from reportgen.libraries import build_digest, library_versions
from reportgen.report.pdf.fonts import known_letters
from reportgen.report.pdf.setup import text_library_versions
from reportgen.verify.method_changes import release_of
from reportgen.verify.result_differences import leaves_of
from reportgen.version import __version__

_LAYING_OUT = ("weasyprint", "pydyf", "pango", "harfbuzz", "fonttools", "matplotlib", "babel")


def is_of_another_build(manifest: Manifest) -> bool:
    return (manifest.version, manifest.build) != (__version__, build_digest())


def foreign_letters(contents: Iterable[Any]) -> set[str]:
    """Those in this plain data that our fonts lack."""
    texts = (leaf for leaf in leaves_of(list(contents)) if isinstance(leaf, str))
    return {letter for text in texts for letter in text if letter.isprintable()} - known_letters()


def reasons_for_another_layout(manifest: Manifest, foreign: Collection[str]) -> Iterator[str]:
    """Each continues "It was made with"."""
    if manifest.version != __version__:
        yield f"reportgen {manifest.version} (this is {__version__})"
    elif is_of_another_build(manifest):
        yield f"another build of reportgen {__version__}"
    yield from other_libraries(manifest, _LAYING_OUT)
    if foreign:
        yield f"a font of the sender's machine for {quoted(''.join(sorted(foreign)), 8)}"


def other_libraries(manifest: Manifest, names: Iterable[str]) -> list[str]:
    own, theirs = library_versions() | text_library_versions(), manifest.libraries
    return [f"{name} {theirs[name]} (here {own[name]})" for name in names if theirs.get(name, own[name]) != own[name]]


def reasons_for_other_results(manifest: Manifest) -> Iterator[str]:
    """They excuse nothing, but tell an honest sender's receiver what to try."""
    if release_of(manifest.version) > release_of(__version__):
        yield f"It was made with reportgen {manifest.version}, and this is {__version__}. Install that or a later one."
    if others := other_libraries(manifest, ("numpy", "scipy", "polars")):
        yield f"It was computed with {', '.join(others)}. If only estimates differ, and little, verify it with those."
