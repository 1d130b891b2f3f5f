"""The versions of the libraries that a report's numbers and bytes depend on. None of them is imported."""

from functools import cache
from importlib import metadata

COMPUTING = ("numpy", "scipy", "polars")
DRAWING = ("weasyprint", "pydyf", "matplotlib", "babel")


@cache
def library_versions() -> dict[str, str]:
    return {name: metadata.version(name) for name in (*COMPUTING, *DRAWING, "fonttools", "xlsxwriter")}
