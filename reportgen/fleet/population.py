"""The units behind a data set, in the forms that analyses ask for.

A `Population` is what every analysis can work with. Field data give a `Fleet`, which knows its production months too.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import ClassVar, Self

import polars as pl

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.prediction import ClaimCost
from reportgen.core.groups.samples import Sample
from reportgen.core.groups.strata import joined_over_strata
from reportgen.core.life.life_data import LifeData
from reportgen.datasets.base import Dataset
from reportgen.datasets.spec import ProductionMonths
from reportgen.fleet.drivers import Drivers, UnitsAtRisk, drivers_among
from reportgen.fleet.exposure_summary import ExposureSummary
from reportgen.fleet.month_events import MonthsToCompare
from reportgen.fleet.repair_records import RepairRecords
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
    strata: int = 1
    """How many markets, or other selections, they were set against each other in."""
    entered_late: int = 0
    """Where the records start late: the claims that the samples leave out."""

    @classmethod
    def of_strata(cls, strata: Sequence["Groups"], names: Sequence[str]) -> "Groups":
        if len(strata) == 1:
            return strata[0]
        samples = [one.samples for one in strata]
        side_by_side = any(len(one) > 1 for one in samples)
        joined = joined_over_strata(samples, adjust=side_by_side)
        notes = {note.code: note for one in strata for note in one.notes}
        return cls(
            {name: joined[name] for name in names if name in joined},
            sum(one.units for one in strata),
            sum(one.failures for one in strata),
            {name: sum(one.failures_at_zero.get(name, 0) for one in strata) for name in joined},
            (*notes.values(), *[Note.warning("groups_never_meet")] * (not side_by_side and len(joined) > 1)),
            len(strata) if side_by_side else 1,
            sum(one.entered_late for one in strata),
        )


HISTORY_STEPS = 24
"""Two years of months, which is what a sparkline has room for."""


class Population(ABC):
    """Each part is computed when first asked for. One that the data cannot give raises `NotEstimableError`."""

    dataset: Dataset
    can_be_tested_further: ClassVar[bool] = True
    """More units can be put on test. A fleet in the field only grows older."""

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

    @property
    def has_late_entry(self) -> bool:
        """Its `lives` have units that were first seen in mid-life."""
        return False

    @property
    def notes_on_lives(self) -> tuple[Note, ...]:
        """For every result that takes the units' times for lives."""
        return ()

    def repair_records(self) -> RepairRecords:
        raise NotEstimableError("no_log_of_repairs", "These data do not list the repairs of single units.")

    def of_months(self, wanted: ProductionMonths | None) -> Self:
        """Only the units that were built in these months."""
        return self

    def groups(
        self,
        conditions: Mapping[str, pl.Expr],
        basis: Basis | None,
        within: Sequence[pl.Expr] = (),
        *,
        fair: bool = False,
    ) -> Groups:
        """They are set against each other within each market, and within each of these selections.

        If `fair`, their lives are those of an average calendar month.
        """
        units, strata = self.dataset.units_table(), []
        for stratum in within or [pl.lit(value=True)]:
            own = {name: chosen & stratum for name, chosen in conditions.items()}
            own = {name: chosen for name, chosen in own.items() if units.select(chosen.any()).item()}
            strata += [found for found in self._groups_by_market(own, basis, fair=fair) if found.samples] if own else []
        return Groups.of_strata(strata, list(conditions))

    @abstractmethod
    def _groups_by_market(
        self, conditions: Mapping[str, pl.Expr], basis: Basis | None, *, fair: bool
    ) -> list[Groups]: ...

    def drivers(self, headers: tuple[str, ...], error_rate: float) -> Drivers:
        """Among these columns of the units, or among all."""
        if (headers, error_rate) not in self._searches:
            self._searches[headers, error_rate] = drivers_among(self._units_at_risk(), headers, error_rate)
        return self._searches[headers, error_rate]

    @cached_property
    def _searches(self) -> dict[tuple[tuple[str, ...], float], Drivers]:
        return {}

    def _units_at_risk(self) -> UnitsAtRisk:
        raise NotEstimableError("no_columns_to_search", "These data have no single units.")

    @property
    def notes_on_calendar(self) -> tuple[Note, ...]:
        """For a result that allows for it."""
        return ()

    def months_to_compare(self, change: date | None) -> MonthsToCompare | None:
        """Those that a fair comparison uses: of groups, or of before and after a change."""
        return None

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
