"""A finding in its place on page one."""

from dataclasses import dataclass
from typing import Literal

from reportgen.report.wording import Finding

Part = Literal["answer", "action", "figures"]


@dataclass(frozen=True)
class Entry:
    finding: Finding
    section: int | None
    """None for an alert, a requirement, or a finding about the data."""
    question: str | None = None
    """The section's title, if the job gives one. It goes before the section's first finding."""
    part: Part = "figures"
    cautions: tuple[Finding, ...] = ()
    is_needed: bool = False
    """It stays even if the figure has to go."""
