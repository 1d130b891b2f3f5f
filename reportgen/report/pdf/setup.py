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


def text_library_versions() -> dict[str, str]:
    """They come from the system, and decide where lines break."""
    libraries = load_weasyprint().text.ffi
    is_at_least = libraries.harfbuzz.hb_version_atleast
    harfbuzz = max(major for major in range(100) if is_at_least(major, 0, 0))
    return {"pango": str(libraries.pango.pango_version()), "harfbuzz": str(harfbuzz)}


def load_weasyprint() -> ModuleType:
    try:
        # On failure WeasyPrint prints advice of its own.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            weasyprint = import_module("weasyprint")
    except OSError:
        raise ReportgenError(
            f"PDFs need the library Pango, which is missing. {_CURES.get(sys.platform, _LINUX_CURE)}",
            "The other formats work without it: --formats html,json,xlsx",
        ) from None
    if sys.platform != "win32":
        # It encodes a font's path as the locale says. On macOS, paths are UTF-8 whatever the locale.
        weasyprint.text.fonts.PREFERRED_ENCODING = sys.getfilesystemencoding()
    return weasyprint
