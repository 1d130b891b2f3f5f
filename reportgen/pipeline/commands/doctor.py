"""`reportgen doctor`: whether this machine can make reports. It imports nothing that could be missing."""

import platform
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib import import_module, metadata

from reportgen.pipeline.failure import Failure, attempt, fault_of_the_machine
from reportgen.resources import EXAMPLES, TEMPLATES
from reportgen.version import __version__

_REINSTALL = "Install reportgen again, into a new virtual environment."
_COMPILED = ("numpy", "scipy.special", "polars", "fastexcel", "pydantic_core", "matplotlib.ft2font", "pypdfium2")


@dataclass(frozen=True)
class Check:
    name: str
    ok: bool
    detail: str


def examine() -> Iterator[Check]:
    yield Check("reportgen", True, f"{__version__} on Python {platform.python_version()}")
    try:
        requirements = [line for line in metadata.requires("weibull-reportgen") or () if "extra ==" not in line]
    except metadata.PackageNotFoundError:
        requirements = []
    for requirement in requirements:
        name = re.split(r"[^\w-]", requirement)[0]
        try:
            yield Check(name, True, metadata.version(name))
        except metadata.PackageNotFoundError:
            yield Check(name, False, f'Run  pip install "{requirement}"')
    shipped = (TEMPLATES / "page.html").is_file() and EXAMPLES.is_dir()
    yield Check("templates and examples", shipped, "found" if shipped else _REINSTALL)
    yield _tried("compiled libraries", _load_libraries, "they load")
    yield _tried("PDF", _make_test_page, "a test page was made")


def _tried(name: str, work: Callable[[], None], success: str) -> Check:
    def worked() -> Check:
        try:
            work()
        except ImportError as error:
            return Check(name, False, fault_of_the_machine(error) or f"{error}. {_REINSTALL}")
        return Check(name, True, success)

    outcome = attempt(worked)
    return Check(name, False, " ".join(outcome.problems)) if isinstance(outcome, Failure) else outcome


def _load_libraries() -> None:
    """A company's rules can let a package be installed, and forbid it to run."""
    for name in _COMPILED:
        import_module(name)


def _make_test_page() -> None:
    """With the report's fonts, since these pass through the temporary folder."""
    from reportgen.report.pdf.document import Source, to_pdf
    from reportgen.report.pdf.fonts import FACES

    faces = (f'@font-face {{font-family: "{one.family}"; src: url("{one.address}")}}' for one in FACES)
    to_pdf(Source(f'<style>{"".join(faces)}</style><p style="font-family: {FACES[0].family}">Weibull</p>'))
