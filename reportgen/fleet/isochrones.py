"""The `Fleet` of an isochrone table. It has cohorts, but no single claims: so no lives, and no forecast."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import NoReturn, Self

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats, Indices
from reportgen.core.errors import NotEstimableError
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.life.life_data import LifeData
from reportgen.datasets.field_spec import Warranty
from reportgen.datasets.isochrones.dataset import IsochroneDataset
from reportgen.datasets.isochrones.spec import Values
from reportgen.fleet.arrivals import Arrivals
from reportgen.fleet.cohorts import USUAL_AGES, Cohorts, cohorts_of_shares
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.mileage import FleetMileage
from reportgen.fleet.population import HISTORY_STEPS, Groups, Lives

_PARTLY_OBSERVED = 0.5
"""A table does not say what share of a month's units is behind an immature value. This has it drawn, but not tested."""


def _only_shares() -> NoReturn:
    raise NotEstimableError("needs_claims", "An isochrone table has shares, and no single claims.")


@dataclass(frozen=True, eq=False)
class IsochroneFleet(Fleet):
    dataset: IsochroneDataset

    @property
    def warranty(self) -> Warranty:
        return Warranty()

    @cached_property
    def cohorts(self) -> Cohorts:
        table = self.dataset
        observed = np.where(table.complete, 1, _PARTLY_OBSERVED) * ~np.isnan(table.shares)
        cohorts = cohorts_of_shares(table.months, table.ages, table.shares, observed, table.volumes)
        return replace(cohorts, is_counted=False)

    def isochrone_at(self, age: float) -> tuple[float, int] | None:
        return next(((age, int(column)) for column in np.flatnonzero(self.dataset.ages == age)), None)

    def usual_ages(self, most: int) -> tuple[float, ...]:
        """The table's own, unless they are too many."""
        ages = self.dataset.ages
        usual = np.isin(ages, USUAL_AGES)
        return tuple(ages[usual if ages.size > most and usual.any() else slice(most)].tolist())

    @property
    def shares_shown_as(self) -> Values:
        return self.dataset.spec.values

    @property
    def mileage(self) -> FleetMileage:
        return FleetMileage(None)

    def history(self) -> Floats:
        """The share at the youngest age, by production month."""
        shares = self.dataset.shares[:, np.argmax(self.dataset.ages > 0)]
        return np.asarray(shares[~np.isnan(shares)][-HISTORY_STEPS:])

    def _of_rows(self, rows: Indices) -> Self:
        _only_shares()

    def _derived_lives(self, basis: Basis) -> Lives:
        _only_shares()

    def lives_by_month(self) -> list[LifeData]:
        _only_shares()

    def _groups_by_market(self, conditions: Mapping[str, pl.Expr], basis: Basis | None, *, fair: bool) -> list[Groups]:
        _only_shares()

    @property
    def arrivals(self) -> Arrivals:
        _only_shares()

    def _prepared_for(self, day: date) -> Self:
        _only_shares()

    def _triangles(self, horizon: int, planned_per_month: int) -> tuple[ExposureTriangle, ...]:
        _only_shares()
