"""The files that `verify` writes. None replaces another."""

from itertools import count
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.pipeline.failure import Failure, attempt
from reportgen.pipeline.output import write_atomically
from reportgen.verify.verdict import Verdict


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


def concluded(verdict: Verdict, report: Path, *, strict: bool) -> tuple[bool, str, list[str]]:
    """Whether the report is accepted, a heading, and the lines below it. Any remade copy is written."""
    if verdict.differences:
        advice = "Do not rely on this file. Ask its sender for the report as reportgen wrote it."
        heading = f"DIFFERS {report} is not what its evidence gives."
        return False, heading, [*verdict.differences, *verdict.remarks, advice]
    lines = [*verdict.checked, *verdict.remarks]
    if remade := verdict.remade:
        written = attempt(lambda: write_remade(remade, report))
        advice = f"Read the copy that was remade from the evidence: {written}"
        lines += written.problems if isinstance(written, Failure) else [advice]
    lines.append("None of this shows that the data are true or complete, or who made the file.")
    if verdict.is_complete:
        return True, f"{report} agrees with its evidence.", lines
    if strict:
        heading = f"NOT FULLY VERIFIED {report}: nothing differs, but --strict asks for more than could be compared."
        return False, heading, lines
    return True, f"{report} agrees with its evidence as far as it can be compared.", lines
