"""What a verification found."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Verdict:
    differences: tuple[str, ...]
    checked: tuple[str, ...]
    """If nothing differs: what was checked, and what was not."""
    remarks: tuple[str, ...]
    """On versions, signatures, and how the file was saved."""
    is_complete: bool
    """Every result was recomputed exactly, and every page was compared whole."""
    remade: bytes | None = None
    """Where the pages could not be compared whole: the copy to read."""
