"""The units behind a data set, in the forms that analyses ask for.

A `Population` is what every analysis can work with. Field data give a `Fleet`, which knows its production months too.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Self

import polars as pl

from reportgen.core.arrays import Floats
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.prediction import ClaimCost
from reportgen.core.groups.samples import Sample
from reportgen.core.life.life_data import LifeData
from reportgen.datasets.base import Dataset
from reportgen.datasets.spec import ProductionMonths
from reportgen.fleet.exposure_summary import ExposureSummary
from reportgen.fleet.trend import Trend
from reportgen.notes import Note


@dataclass(frozen=True, eq=False)
class Lives:
    """Failures and suspensions: as a table of life data has them, or as they follow from field data."""

    data: LifeData
    failures_at_zero: int = 0
    """They come on top, since no Weibull line can hold them."""
    modes: Mapping[str | None, LifeData] = field(default_factory=dict)
    """The failures of each mode, and under None those without one."""
    notes: tuple[Note, ...] = ()
    """On how they were derived. They go with every result."""
    factor: float = 1.0
    """What ages were multiplied by, where they stand in for distances."""

    @property
    def n_units(self) -> int:
        return self.data.n_units + self.failures_at_zero

    @property
    def n_failures(self) -> int:
        return self.data.n_failures + self.failures_at_zero


@dataclass(frozen=True, eq=False)
class Groups:
    """Some of the units each, by name, to be compared."""

    samples: Mapping[str, Sample]
    units: int
    failures: int
    """Both of all groups together."""
    failures_at_zero: Mapping[str, int] = field(default_factory=dict)
    notes: tuple[Note, ...] = ()


HISTORY_STEPS = 24
"""Two years of months, which is what a sparkline has room for."""


class Population(ABC):
    """Each part is computed when first asked for. One that the data cannot give raises `NotEstimableError`."""

    dataset: Dataset

    @property
    def notes(self) -> tuple[Note, ...]:
        """On the data set as a whole."""
        return self.dataset.account.notes

    @property
    def exposure_summary(self) -> ExposureSummary | None:
        """Where the units' time in service had to be estimated: what each correction changed."""
        return None

    @abstractmethod
    def unit(self, basis: Basis | None) -> str | None:
        """Of the times in `lives`."""

    @abstractmethod
    def lives(self, basis: Basis | None) -> Lives: ...

    def of_months(self, wanted: ProductionMonths | None) -> Self:
        """Only the units that were built in these months."""
        return self

    @abstractmethod
    def groups(self, conditions: Mapping[str, pl.Expr], basis: Basis | None) -> Groups: ...

    def end_of_warranty(self, basis: Basis | None) -> float:
        """The time beyond which no failure is seen."""
        return math.inf

    def claim_cost(self, agreed: float | None) -> ClaimCost | None:
        """Of a failure to come. `agreed` is a price from the job."""
        return ClaimCost(agreed) if agreed else None

    def trend(self, among: int) -> Trend | None:
        """Whether recent production is better or worse. `among` parts share the error rate."""
        return None

    @abstractmethod
    def history(self) -> Floats:
        """The course of the failures, for a sparkline."""
