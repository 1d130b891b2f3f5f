"""A data set, in the forms that analyses ask for."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, cast

import numpy as np

from reportgen.analyses.base import AnalysisOptions, Basis, T
from reportgen.analyses.corrections import ExposureSummary, summary_of
from reportgen.analyses.exposure import Exposure, as_distances
from reportgen.analyses.exposure_doubts import (
    doubts_about_chart,
    mileages_missing_unevenly,
    months_differ,
    other_reading_by_age,
)
from reportgen.core.errors import NotEstimableError
from reportgen.core.life_data import LifeData
from reportgen.data.account import Account
from reportgen.data.claims import ClaimsDataset
from reportgen.data.datasets import Dataset
from reportgen.data.field_spec import Measure, ProductionMonths
from reportgen.data.life import LifeDataset
from reportgen.data.nevada import NevadaDataset
from reportgen.notes import Note, Status

_RARE = 0.1
_Derived = tuple[LifeData, dict[str | None, LifeData], tuple[Note, ...], float]


@dataclass(frozen=True, eq=False)
class Subject:
    dataset: Dataset
    forecast: AnalysisOptions | None = None
    """The job's first, which isochrones and alarms draw on."""
    _shared: dict[Hashable, Any] = field(default_factory=dict)

    def shared(self, name: Hashable, compute: Callable[[], T]) -> T:
        """Computed once for all analyses."""
        if name not in self._shared:
            self._shared[name] = compute()
        return cast(T, self._shared[name])

    def of_months(self, wanted: ProductionMonths | None) -> "Subject":
        """The delays stay those of all months."""
        dataset = self.dataset
        if wanted is None or not isinstance(dataset, ClaimsDataset | NevadaDataset):
            return self
        rows = np.flatnonzero([wanted.keep(month) for month in dataset.months])
        if not rows.size:
            raise NotEstimableError("no_such_months", "The data have none of these production months.")
        return self.shared(wanted, lambda: Subject(dataset.of_months(rows)))

    @cached_property
    def exposure(self) -> Exposure | None:
        return Exposure(self.dataset) if isinstance(self.dataset, ClaimsDataset) else None

    @cached_property
    def summary(self) -> ExposureSummary | None:
        return summary_of(self.exposure) if self.exposure else None

    @property
    def notes(self) -> tuple[Note, ...]:
        """On the data set as a whole."""
        doubts = doubts_about_chart(self.dataset) if isinstance(self.dataset, NevadaDataset) else ()
        return (*(self.summary.notes if self.summary else doubts), *self.dataset.account.notes)

    @property
    def measures(self) -> tuple[Measure, ...]:
        return () if isinstance(self.dataset, LifeDataset) else self.dataset.spec.measures

    @property
    def measure_marks(self) -> tuple[tuple[str, str], ...]:
        """Date and label, in order, for a chart."""
        return tuple(sorted((one.date.isoformat(), one.label) for one in self.measures))

    def unit(self, basis: Basis | None) -> str | None:
        return self.dataset.unit if isinstance(self.dataset, LifeDataset) or basis == "km" else "months"

    def life(self, basis: Basis | None) -> LifeDataset:
        """Field data as failures and suspensions. The notes of its account go with every result."""
        if isinstance(self.dataset, LifeDataset):
            return self.dataset
        by_distance = basis == "km"

        def computed() -> LifeDataset:
            data, modes, notes, factor = (self._of_claims if self.exposure else self._of_returns)(by_distance)
            return LifeDataset(data, 0, self.unit(basis), Account(None, 0, 0, notes=notes), modes, None, factor)

        return self.shared(("life", by_distance), computed)

    def _of_claims(self, by_distance: bool) -> _Derived:
        exposure = self.exposure
        assert exposure
        lives = exposure.by_distance if by_distance else exposure.by_age
        places: dict[str | None, list[int]] = {}
        for name, claim in zip(exposure.dataset.claims.mode[lives.used].tolist(), lives.used.tolist(), strict=True):
            places.setdefault(name, []).append(claim)
        modes = {
            name: exposure.failures(np.array(own), lives.times).scaled(lives.factor) for name, own in places.items()
        }
        notes = list(months_differ(exposure))
        if lives.factor != 1:
            notes += _converted(lives.data, lives.factor)
        elif by_distance and (missing := exposure.dataset.n_failures - lives.used.size):
            uneven = mileages_missing_unevenly(exposure)
            status: Status = "caution" if uneven or exposure.share_with_mileage < 0.9 else "note"
            notes.append(Note.warning("claims_without_mileage", status, count=missing, uneven=uneven))
        elif not by_distance:
            notes += other_reading_by_age(exposure)
        if not by_distance and exposure.limit and not exposure.mileage_for_limit:
            notes.append(Note.warning("distance_limit_ignored"))
        return lives.data, modes, tuple(notes), lives.factor

    def _of_returns(self, by_distance: bool) -> _Derived:
        assert isinstance(self.dataset, NevadaDataset)
        data, mileage = self.dataset.life_data(), self.dataset.spec.mileage
        if not by_distance:
            return data, {}, (), 1.0
        data, factor = as_distances(data, mileage.distribution() if mileage else None)
        return data, {}, tuple(_converted(data, factor)), factor


def _converted(data: LifeData, factor: float) -> Iterator[Note]:
    rare = data.n_failures < _RARE * data.n_units
    yield Note.warning("ages_as_distances", "caution" if rare else "critical", factor=factor, rare=rare)
