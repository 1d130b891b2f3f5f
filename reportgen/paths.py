"""The files that a job names. Paths may be patterns and may have been written on Windows."""

import glob
import os
import re
from pathlib import Path

from reportgen.errors import ReportgenError, did_you_mean, reason_for
from reportgen.messages import tr

RUN_FOLDER = "_run"
"""Within the output folder: the summary, and the records of what is up to date."""
_NOT_TEMPLATES = (
    *(".csv", ".tsv", ".xlsx", ".xls", ".ods", ".parquet", ".db", ".sqlite"),
    *(".pdf", ".pptx", ".json", ".log"),
)


def locate(folder: Path, path: str) -> Path:
    return folder / path.replace("\\", "/")


def is_pattern(path: str) -> bool:
    return bool(re.search(r"[*?]", path))


def matching(folder: Path, path: str) -> list[Path]:
    """In the order of their names. Only * and ? are special, and Excel's lock files never match."""
    if not is_pattern(path) or locate(folder, path).exists():
        return [locate(folder, path)]
    found = glob.glob(path.replace("\\", "/").replace("[", "[[]"), root_dir=folder, recursive=True)  # noqa: PTH207
    return [folder / name for name in sorted(found) if not Path(name).name.startswith("~$")]


def read_bytes(path: Path, most: int, key: str = "") -> bytes:
    """A whole file. `key` is the job key that named it."""
    named = f"{path} ({key})" if key else str(path)
    try:
        if not path.exists():
            near = [other.name for other in path.parent.glob("*") if other.suffix.lower() == path.suffix.lower()]
            hint = did_you_mean(path.name, near) if near else tr("Check the name and the folder.")
            raise ReportgenError(tr("{named} does not exist. {hint}", named=named, hint=hint))
        if not path.is_file():
            raise ReportgenError(tr("{named} is not a file. Name the file itself.", named=named))
        if (size := path.stat().st_size) > most:
            raise ReportgenError(
                tr(
                    "{named} has {size:,.1f} MB; the limit is {most:,.0f} MB.",
                    named=named,
                    size=size / 2**20,
                    most=most / 2**20,
                )
            )
        return path.read_bytes()
    except (OSError, ValueError) as error:
        raise ReportgenError(
            tr(
                "{named} cannot be read: {reason}. Close it in other programs and check its permissions.",
                named=named,
                reason=reason_for(error),
            )
        ) from None


def template_files(folder: Path) -> dict[str, Path]:
    """By their names within it. Data and reports may lie in the same folder, and are left out."""
    found = {}
    for place, folders, names in os.walk(folder):
        folders[:] = (name for name in folders if not name.startswith(".") and name != RUN_FOLDER)
        for path in (Path(place, name) for name in names if not name.startswith(".")):
            if path.suffix.lower() not in _NOT_TEMPLATES and path.resolve().is_relative_to(folder.resolve()):
                found[path.relative_to(folder).as_posix()] = path
    return dict(sorted(found.items()))
