"""Loading WeasyPrint, which needs the library Pango, from wherever each system has that."""

import io
import locale
import os
import platform
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

from reportgen.errors import ReportgenError
from reportgen.messages import Translatable, tr

_CURES = {
    "win32": Translatable(
        'In the folder that you installed reportgen from, run  python -m pip install ".[windows]"  which needs no '
        "administrator. Or install MSYS2 and run  pacman -S mingw-w64-ucrt-x86_64-pango  in its shell."
    ),
    "darwin": Translatable("Install Homebrew and run  brew install pango"),
}
_LINUX_CURE = Translatable(
    "On Debian or Ubuntu run  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0  and "
    "on Fedora  sudo dnf install pango"
)
_HOMEBREW = {"arm64": "/opt/homebrew", "x86_64": "/usr/local"}
"""By the processor that Python was built for. A Mac can have both, and Python loads only its own kind."""


def text_library_versions() -> dict[str, str]:
    """They come from the system, and decide where lines break."""
    libraries = load_weasyprint().text.ffi
    is_at_least = libraries.harfbuzz.hb_version_atleast
    harfbuzz = max(major for major in range(100) if is_at_least(major, 0, 0))
    return {"pango": str(libraries.pango.pango_version()), "harfbuzz": str(harfbuzz)}


def load_weasyprint() -> ModuleType:
    """Each process finds Pango for itself, so a worker or a scheduled run needs no settings."""
    search = {} if "weasyprint" in sys.modules else _search_paths(sys.platform)
    try:
        # On failure WeasyPrint prints advice of its own.
        with _environment(search), redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            weasyprint = import_module("weasyprint")
    except OSError:
        raise ReportgenError(
            _why_not_loaded(sys.platform), tr("The other formats work without it: --formats html,json,xlsx")
        ) from None
    # It encodes a font's path as Python's text files are. But Fontconfig wants the code page on Windows, even in
    # Python's UTF-8 mode, and on macOS paths are UTF-8 whatever the locale.
    on_windows = sys.platform == "win32"
    weasyprint.text.fonts.PREFERRED_ENCODING = locale.getencoding() if on_windows else sys.getfilesystemencoding()
    return weasyprint


def _search_paths(system: str) -> dict[str, str]:
    """The environment variables under which WeasyPrint finds Pango. It finds MSYS2's and Linux's without any."""
    if system == "win32" and (folder := _windows_extra()):
        # PATH finds each library, and the other variable finds those that it needs in turn. Both name nothing else,
        # or WeasyPrint would prefer the libraries of GIMP or Graphviz by their names, and mix them with these.
        return {"PATH": str(folder), "WEASYPRINT_DLL_DIRECTORIES": str(folder)}
    if system == "darwin":
        # macOS takes this variable from whatever make or cron starts. Python's own search reads it when it searches.
        name = "DYLD_FALLBACK_LIBRARY_PATH"
        prefixes = (os.environ.get("HOMEBREW_PREFIX"), _HOMEBREW.get(platform.machine()), Path.home(), "/usr/local")
        folders = (os.environ.get(name), *(f"{prefix}/lib" for prefix in prefixes if prefix), "/usr/lib")
        return {name: ":".join(filter(None, folders))}
    return {}


def _windows_extra() -> Path | None:
    """The folder of libraries that the extra `windows` installs."""
    package = find_spec("gstreamer_libs")
    return Path(package.origin).with_name("bin") if package and package.origin else None


def _why_not_loaded(system: str) -> str:
    if system == "win32" and (folder := _windows_extra()):
        return tr(
            "PDFs need the library Pango. It is installed in {folder}, but Windows does not load it. Install "
            "reportgen again, into a new virtual environment. If that fails, ask IT to allow that folder.",
            folder=folder,
        )
    return tr("PDFs need the library Pango, which is missing. {cure}", cure=_CURES.get(system, _LINUX_CURE))


@contextmanager
def _environment(variables: Mapping[str, str]) -> Iterator[None]:
    """For a while only, since a program that calls reportgen needs its own PATH."""
    before = {name: os.environ[name] for name in variables if name in os.environ}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name in variables:
            del os.environ[name]
        os.environ.update(before)
