"""The versions of the libraries that a report's numbers and bytes depend on. None of them is imported."""

from functools import cache
from importlib import metadata

_NAMES = ("numpy", "scipy", "polars", "weasyprint", "pydyf", "matplotlib", "babel", "fonttools", "xlsxwriter")


@cache
def library_versions() -> dict[str, str]:
    return {name: metadata.version(name) for name in _NAMES}
