"""A verdict from the bounds on a share failed, and how much more data would settle one that is not shown."""

import math
from dataclasses import dataclass, field, replace
from typing import Literal

from reportgen.analyses.compare.options import CompareOptions
from reportgen.analyses.requirements.options import Kind, Requirement
from reportgen.analyses.requirements.shares import (
    Method,
    Share,
)
from reportgen.core.life.weibull import to_height
from reportgen.notes import Note
from reportgen.publishing import NOT_PUBLISHED

Verdict = Literal["met", "not_met", "not_shown"]
Settling = Literal["more_units", "longer_running", "more_data", "likely_not_met", "other_data"]


@dataclass(frozen=True, kw_only=True)
class Judged:
    """`value` and its one-sided bounds are in the terms of `limit`: a life, a reliability or a claim rate."""

    kind: Kind
    at: float
    """The percentage of a B-life, or the time."""
    limit: float
    group: str | None
    verdict: Verdict = "not_shown"
    value: float = math.nan
    lower: float = math.nan
    upper: float = math.nan
    confidence: float
    unit: str | None
    method: Method | None = None
    shape: float | None = None
    extrapolated: bool = False
    settled_by: Settling | None = "other_data"
    more_units: int | None = None
    """Each must reach the required time without a failure."""
    times_the_data: float | None = None
    """With about so many times the failures, the bound would pass the limit, if the estimate stays."""
    failed: tuple[float, float, float] = (math.nan, math.nan, math.nan)
    """The share failed by the required time, with its lower and its upper bound."""
    requirement: Requirement = field(metadata=NOT_PUBLISHED)
    grouped_by: CompareOptions | None = field(default=None, metadata=NOT_PUBLISHED)
    notes: tuple[Note, ...] = field(default=(), metadata=NOT_PUBLISHED)


def decided(own: Judged, share: Share) -> Judged:
    failed, lower, upper = share.failed
    allowed = own.requirement.allowed
    verdict: Verdict = "met" if upper <= allowed * (1 + 1e-12) else "not_met" if lower > allowed else "not_shown"
    values = {"b_life": share.life, "reliability": (1 - failed, 1 - upper, 1 - lower), "claim_rate": share.failed}[
        own.kind
    ]
    return replace(
        own,
        verdict=verdict,
        value=values[0],
        lower=values[1],
        upper=values[2],
        method=share.method,
        shape=share.shape,
        failed=share.failed,
    )


def settled_by_data(found: Judged) -> Judged:
    """A bound's distance from the estimate shrinks with the root of the failures."""
    if found.verdict != "not_shown":
        return replace(found, settled_by=None)
    if math.isnan(found.failed[0]):
        return replace(found, settled_by="longer_running")
    failed, lower, upper, allowed = to_height([*found.failed, found.requirement.allowed]).tolist()
    is_likely = failed <= allowed
    ratio = ((upper if is_likely else lower) - failed) / (allowed - failed) if allowed != failed else math.inf
    times = math.ceil(ratio**2) if abs(ratio) < 10 else None
    return replace(found, settled_by="more_data" if is_likely else "likely_not_met", times_the_data=times)
