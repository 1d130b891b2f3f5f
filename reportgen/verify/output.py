"""The files that `verify` writes. None replaces another."""

from itertools import count
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.pipeline.output import write_atomically


def extract(files: dict[str, bytes], folder: Path) -> None:
    """The names are reportgen's own. Nothing is overwritten, and no link is followed."""
    targets = {folder / name: content for name, content in files.items()}
    for target, content in targets.items():
        if _is_taken(target, content):
            raise ReportgenError(f"{target} exists already. Choose an empty folder for --extract.")
    write_atomically(targets)


def write_remade(pdf: bytes, report: Path) -> Path:
    """Beside the report, or where that cannot be written to, in the current folder."""
    try:
        return _written(pdf, report.parent, report.stem)
    except ReportgenError:
        return _written(pdf, Path(), report.stem)


def _written(pdf: bytes, folder: Path, stem: str) -> Path:
    """A file of that name may have come from the sender, so only one with the same bytes counts as written."""
    names = (folder / f"{stem}.remade{'' if number == 1 else f'-{number}'}.pdf" for number in count(1))
    target = next(name for name in names if not _is_taken(name, pdf))
    if not target.exists():  # Otherwise it may be open in a viewer.
        write_atomically({target: pdf})
    return target


def _is_taken(target: Path, content: bytes) -> bool:
    return target.is_symlink() or (target.exists() and not (target.is_file() and target.read_bytes() == content))
