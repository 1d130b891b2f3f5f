"""The result of `life_stress`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from reportgen.analyses.life_stress.design import Design
from reportgen.analyses.life_stress.options import Law
from reportgen.analyses.shared.base import Limits, Result
from reportgen.analyses.shared.estimate import BLife, FailedBy
from reportgen.analyses.shared.life_plot import Band
from reportgen.core.arrays import Floats
from reportgen.core.groups.likelihood_tests import Test
from reportgen.core.stress.regression import Family, StressFit
from reportgen.publishing import NOT_PUBLISHED


@dataclass(frozen=True)
class StressEffect:
    column: str
    name: str
    law: Law
    unit: str | None
    use: float
    lowest: float
    highest: float
    """Both of the levels with failures."""
    beyond: float
    """How far `use` lies outside those, in multiples of their range on the law's scale."""
    coefficient: float
    lower: float
    upper: float


@dataclass(frozen=True)
class Level:
    stresses: tuple[float, ...]
    categories: tuple[str, ...]
    units: int
    failures: int
    median_life: float
    acceleration: float
    lower: float
    upper: float
    """Life in use over life here, with its bounds."""
    design: Floats = field(metadata=NOT_PUBLISHED)
    place: int = field(metadata=NOT_PUBLISHED)


@dataclass(frozen=True)
class CategoryLife:
    """At the stresses in use."""

    column: str
    name: str
    b_life: tuple[BLife, ...]


@dataclass(frozen=True)
class Woehler:
    k: float
    lower: float
    upper: float
    scatter_in_life: float
    """T_N: the life at 90 % failed over that at 10 %."""
    scatter_in_load: float
    run_outs: int
    k_above_limit: float | None
    """Where the run-outs suggest an endurance limit: the slope that allows for it."""


@dataclass(frozen=True, kw_only=True)
class LifeStressResult(Result):
    units: int
    failures: int
    distribution: Family
    shape: float | None
    """b, for a Weibull distribution."""
    sigma: float
    """The scatter of ln t. For a Weibull distribution it is 1/b."""
    scale: float
    """At the stresses in use: T, or the median of a lognormal distribution."""
    bounds: Mapping[str, Limits]
    coefficients: Mapping[str, float]
    """Of ln `scale`: the intercept, and one for each stress and each further value of a category."""
    loglik: float
    other_distribution_leads: float | None
    """By this much in the log-likelihood."""
    stresses: tuple[StressEffect, ...]
    categories: Mapping[str, str]
    """The value in use of each."""
    b_life: tuple[BLife, ...]
    at: tuple[FailedBy, ...]
    by_category: tuple[CategoryLife, ...]
    test_levels: tuple[Level, ...]
    """The harshest first. With more than 24, those with most units."""
    level_count: int
    shape_test: Test | None
    law_test: Test | None
    endurance_limit: float | None
    woehler: Woehler | None
    widened: bool
    """The bounds allow for few failures."""
    design: Design = field(metadata=NOT_PUBLISHED)
    fit: StressFit = field(metadata=NOT_PUBLISHED)
    above_limit: StressFit | None = field(metadata=NOT_PUBLISHED)
    in_use: Floats = field(metadata=NOT_PUBLISHED)
    band: Callable[[], Band] = field(metadata=NOT_PUBLISHED)
