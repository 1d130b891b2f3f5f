"""What a verification found."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Verdict:
    differences: tuple[str, ...]
    remarks: tuple[str, ...]
    """On versions, and on what could not be compared."""
    numbers: int
    pages: int
