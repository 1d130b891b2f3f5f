"""Where the fonts lie on Windows while a PDF is made. Elsewhere WeasyPrint's own temporary folder will do.

Fontconfig opens a font by a path in the system's code page, which lacks the Ł of a user Łukasz on a German PC. And it
keeps the file open until the process ends, so only a later process can delete it.
"""

import locale
import os
import secrets
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

import psutil

from reportgen.errors import ReportgenError
from reportgen.messages import tr

_PREFIX = "reportgen-fonts"
_OPEN_TO_ALL_USERS = ("PROGRAMDATA", "PUBLIC")
"""The variables of folders whose paths hold no user's name."""


def new_font_folder() -> Path:
    temporary = tempfile.gettempdir()
    for parent in filter(None, (temporary, *map(os.environ.get, _OPEN_TO_ALL_USERS))):
        with suppress(UnicodeEncodeError, PermissionError, FileNotFoundError):
            parent.encode(locale.getencoding())
            _remove_abandoned(Path(parent))
            # On Windows, `mkdtemp` tries name after name for hours in a folder that it may not write to.
            folder = Path(parent, f"{_PREFIX}-{os.getpid()}-{secrets.token_hex(8)}")
            folder.mkdir(mode=0o700)
            return folder
    raise ReportgenError(
        tr(
            "The fonts for a PDF cannot be kept in the temporary folder {folder}. Set the environment "
            "variable TMPDIR to a folder that you may write to, with only the letters A to Z in its path.",
            folder=temporary,
        )
    )


def _remove_abandoned(parent: Path) -> None:
    for folder in parent.glob(f"{_PREFIX}-*-*"):
        process = folder.name.split("-")[-2]
        if process.isdecimal() and not psutil.pid_exists(int(process)):
            shutil.rmtree(folder, ignore_errors=True)
