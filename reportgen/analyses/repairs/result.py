"""The result of `repairs`."""

from dataclasses import dataclass, field
from typing import Literal

from reportgen.analyses.shared.base import Result
from reportgen.core.arrays import Floats
from reportgen.core.exposure.time_scales import Basis
from reportgen.publishing import NOT_PUBLISHED


@dataclass(frozen=True)
class RepairsBy:
    """For each unit."""

    time: float
    mean: float
    lower: float
    upper: float
    cost: float | None
    cost_lower: float | None
    cost_upper: float | None
    watched: float
    """The units under observation at that age."""
    extrapolated: bool


@dataclass(frozen=True)
class Trend:
    """A unit has rate·t^shape repairs by the age t."""

    verdict: Literal["rising", "falling", "not_shown"]
    shape: float
    lower: float
    upper: float
    rate: float
    p_value: float
    misfit_p_value: float | None


@dataclass(frozen=True)
class ExpectedRepairs:
    """Of all units together."""

    horizon: float
    repairs: float
    lower: float
    upper: float
    cost: float | None
    first_claims: float | None = None
    """Where they come from the forecast of a claims export."""


@dataclass(frozen=True)
class Replacement:
    """`ratio` is the hazard of a part put in at a repair over that of a first part that has run as long."""

    verdict: Literal["sooner", "later", "not_shown"]
    basis: Basis
    observed: int
    expected: float
    ratio: float
    lower: float
    upper: float
    allows_for_use: bool


@dataclass(frozen=True, kw_only=True)
class RepairsResult(Result):
    units: int
    repairs: int
    observed_to: float
    at: tuple[RepairsBy, ...]
    trend: Trend | None
    expected: ExpectedRepairs | None
    replacement: Replacement | None
    mean_curve: tuple[RepairsBy, ...]
    steps: Floats = field(metadata=NOT_PUBLISHED)
    """Rows of ages, of the mean number by each, and of the mean cost if there is one."""
