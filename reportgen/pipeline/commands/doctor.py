"""`reportgen doctor`: whether this machine can make reports. It imports nothing that could be missing."""

import platform
import re
from collections.abc import Iterator
from dataclasses import dataclass
from importlib import metadata

from reportgen.errors import ReportgenError
from reportgen.resources import EXAMPLES, TEMPLATES
from reportgen.version import __version__

_REINSTALL = "Install reportgen again, into a new virtual environment."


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
    try:
        from reportgen.report.pdf.document import Source, to_pdf

        to_pdf(Source("<p>Weibull</p>"))
        yield Check("PDF", True, "a test page was made")
    except ReportgenError as error:
        yield Check("PDF", False, " ".join(error.problems))
    except ImportError as error:
        yield Check("PDF", False, f"{error}. {_REINSTALL}")
