"""The `Fleet` of a Nevada chart. Its exposure is counted, and needs no estimate."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Self

import numpy as np
import polars as pl

from reportgen.core.arrays import Indices
from reportgen.core.exposure.missing_claims import ends_abruptly
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.exposure_triangle import ExposureTriangle, triangle_of_returns
from reportgen.core.life.life_data import LifeData
from reportgen.core.months import first_day, last_day
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.datasets.field_spec import Warranty
from reportgen.datasets.nevada.dataset import NevadaDataset
from reportgen.fleet.arrivals import Arrivals, Ledger
from reportgen.fleet.cohorts import Cohorts, cohorts_of_shares
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.group_samples import samples_of
from reportgen.fleet.mileage import FleetMileage, as_distances, note_on_conversion
from reportgen.fleet.model.seasonal_lives import GroupMonths
from reportgen.fleet.population import Groups, Lives
from reportgen.notes import Note


@dataclass(frozen=True, eq=False)
class NevadaFleet(Fleet):
    dataset: NevadaDataset

    @property
    def notes(self) -> tuple[Note, ...]:
        chart = self.dataset
        shipped = (chart.shipped[:, None] * ~np.isnan(chart.returns)).sum(axis=0)
        if age := ends_abruptly(chart.ages, np.nansum(chart.returns, axis=0), shipped):
            return Note.warning("claims_stop_at_age", "critical", age=age), *super().notes
        return super().notes

    @property
    def warranty(self) -> Warranty:
        return self.dataset.spec.warranty

    @cached_property
    def cohorts(self) -> Cohorts:
        chart = self.dataset
        shares = np.cumsum(np.nan_to_num(chart.returns), axis=1) / np.maximum(chart.shipped, 1)[:, None]
        seen = ~np.isnan(chart.returns) & (chart.shipped > 0)[:, None]
        return cohorts_of_shares(chart.months, chart.ages, np.where(seen, shares, np.nan), seen * 1.0, chart.shipped)

    def isochrone_at(self, age: float) -> tuple[float, int] | None:
        column = self.cohorts.column_near(age)
        return None if column is None else (float(self.cohorts.ages[column]), column)

    def _of_rows(self, rows: Indices) -> Self:
        return type(self)(self.dataset.of_months(rows))

    @cached_property
    def mileage(self) -> FleetMileage:
        stated = self.dataset.spec.mileage
        return FleetMileage(stated.distribution() if stated else None)

    def _derived_lives(self, basis: Basis) -> Lives:
        if basis == "months":
            return Lives(self.dataset.life_data())
        data, factor = as_distances(self.dataset.life_data(), self.mileage.given)
        return Lives(data, notes=(note_on_conversion(data, factor),), factor=factor)

    def lives_by_month(self) -> list[LifeData]:
        return [self.dataset.of_months(np.array([row])).life_data() for row in range(self.dataset.months.size)]

    def _groups_by_market(self, conditions: Mapping[str, pl.Expr], basis: Basis | None, *, fair: bool) -> list[Groups]:
        charts = {name: self.dataset.some(chosen) for name, chosen in conditions.items()}
        lives = {name: chart.life_data() for name, chart in charts.items()}
        months = {name: GroupMonths(chart.months, chart.ages, _counts(chart)) for name, chart in charts.items()}
        found = Groups(
            samples_of(lives, months, self.lives(basis).factor, self.calendar_effects if fair else None),
            sum(chart.n_units for chart in charts.values()),
            sum(chart.n_failures for chart in charts.values()),
        )
        return [found]

    @property
    def arrivals(self) -> Arrivals:
        return Arrivals(self.dataset.arrivals, self.dataset.triangle, self.dataset.last_month)

    @property
    def ledger(self) -> Ledger:
        chart = self.dataset
        row, column = np.nonzero(np.nan_to_num(chart.returns))
        booked_on, sold_on = first_day(chart.months[row] + column), 1.0 * first_day(chart.months[row])
        unpriced, is_goodwill = np.full(row.size, np.nan), np.zeros(row.size, bool)
        return Ledger(last_day(chart.last_month), booked_on, sold_on, chart.returns[row, column], unpriced, is_goodwill)

    def triangles_of_sold(self, horizon: int, after: float = -math.inf) -> tuple[ExposureTriangle, ...]:
        """A unit counts as sold in the month of its shipping."""
        (triangle,), months = self.exposure_triangles(horizon, 0), self.dataset.months
        return (triangle.only((first_day(months) > after) & (months <= self.dataset.last_month)),)

    def _prepared_for(self, day: date) -> Self:
        return type(self)(self.dataset.as_it_was(day))

    def _triangles(self, horizon: int, planned_per_month: int) -> tuple[ExposureTriangle, ...]:
        chart = self.dataset
        triangle = triangle_of_returns(
            chart.months,
            chart.shipped,
            chart.returns,
            chart.ages,
            last_month=chart.last_month,
            limit=self.warranty.months,
            horizon=horizon,
            planned=planned_per_month,
            at_ends=chart.spec.ages == "exact",
        )
        return (triangle,)


def _counts(chart: NevadaDataset) -> MonthCounts:
    returns = np.nan_to_num(chart.returns)
    at_start = chart.shipped[:, None] - np.cumsum(returns, axis=1) + returns
    return MonthCounts(returns, at_start * ~np.isnan(chart.returns))
