"""The paths in a job, which may be patterns and may have been written on Windows."""

import glob
import re
from pathlib import Path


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
