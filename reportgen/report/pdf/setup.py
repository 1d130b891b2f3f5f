"""Loading WeasyPrint, which needs the system library Pango."""

import contextlib
import io
import sys
from importlib import import_module
from types import ModuleType

from reportgen.errors import ReportgenError

_CURES = {
    "win32": "Install MSYS2, run  pacman -S mingw-w64-x86_64-pango  in its shell, "
    r"and set WEASYPRINT_DLL_DIRECTORIES to C:\msys64\mingw64\bin.",
    "darwin": "Run  brew install pango  and set DYLD_FALLBACK_LIBRARY_PATH to $(brew --prefix)/lib.",
}
_LINUX_CURE = (
    "On Debian or Ubuntu run  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0  "
    "and on Fedora  sudo dnf install pango"
)


def pango_version() -> str:
    return str(load_weasyprint().text.ffi.pango.pango_version())


def load_weasyprint() -> ModuleType:
    try:
        # On failure WeasyPrint prints advice of its own.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            return import_module("weasyprint")
    except OSError:
        raise ReportgenError(
            f"PDFs need the library Pango, which is missing. {_CURES.get(sys.platform, _LINUX_CURE)}",
            "The other formats work without it: --formats html,json,xlsx",
        ) from None
