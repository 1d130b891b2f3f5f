"""Weibull reports for warranty and test data.

The names in `__all__` are the public interface and stay as they are. The packages below them may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from reportgen.errors import ReportgenError
from reportgen.version import __version__

if TYPE_CHECKING:
    from reportgen.core.errors import NotEstimableError
    from reportgen.core.life.mle import WeibullFit, fit_weibull
    from reportgen.pipeline.one_job import Report, run

__all__ = ["NotEstimableError", "Report", "ReportgenError", "WeibullFit", "__version__", "fit_weibull", "run"]

# Loaded on first use, so that a notebook that only fits needs only NumPy.
_HOMES = {
    "NotEstimableError": "core.errors",
    "WeibullFit": "core.life.mle",
    "fit_weibull": "core.life.mle",
    "Report": "pipeline.one_job",
    "run": "pipeline.one_job",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'reportgen' has no attribute {name!r}")
    globals()[name] = getattr(import_module(f"reportgen.{_HOMES[name]}"), name)
    return globals()[name]
