"""The methods that a release has changed, and how evidence from before it is verified.

A result that no entry names must be recomputed exactly, whichever release made it.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from reportgen.analyses.shared.base import AnalysisOptions
from reportgen.job.model import Job


@dataclass(frozen=True)
class MethodChange:
    release: str
    """The first with the new method."""
    analysis: str
    """Its `type`."""
    former_options: Mapping[str, object] = field(default_factory=dict)
    """The settings with which today's code gives the former results. Prefer this: it is exact."""
    superseded: frozenset[str] = frozenset()
    """Where that would take a second implementation: the fields of the result whose estimates have changed."""


METHOD_CHANGES = (
    MethodChange("0.3.0", "forecast", {"pricing": "average", "time_scales": "age"}),
    MethodChange("0.3.0", "early_warning", {"time_scales": "age"}),
    MethodChange("0.3.0", "compare", {"baseline": "all"}),
    MethodChange("0.3.0", "isochrones", {"baseline": "all"}),
    MethodChange("0.3.0", "cost_share", {"weighted": False}),
)


def release_of(version: str) -> tuple[int, ...]:
    return tuple(int(part) for part in re.findall(r"\d+", version)[:3])


def method_changes_since(version: str) -> list[MethodChange]:
    return [change for change in METHOD_CHANGES if release_of(version) < release_of(change.release)]


def with_former_methods(job: Job, changes: Sequence[MethodChange]) -> Job:
    def former(options: AnalysisOptions) -> AnalysisOptions:
        # Of two changes to one setting, the earlier knows what it was.
        for change in sorted(changes, key=lambda one: release_of(one.release), reverse=True):
            if change.analysis == options.type:
                options = options.model_copy(update=change.former_options)
        return options

    return job.model_copy(update={"analyses": tuple(map(former, job.analyses))})


def superseded_fields(job: Job, changes: Sequence[MethodChange]) -> set[tuple[str, str]]:
    """Each as the name of its analysis and its key."""
    own = ((options.name, change) for options in job.analyses for change in changes if change.analysis == options.type)
    return {(name, key) for name, change in own for key in change.superseded}
