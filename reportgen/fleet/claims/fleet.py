"""The `Fleet` of a claims export."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import Self

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats, Indices
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.claims_triangle import Outlook, RepairDates, triangle_of_claims
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.forecast.prediction import ClaimCost
from reportgen.core.life.life_data import LifeData
from reportgen.core.months import DAYS_PER_MONTH, first_day, month_of
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.datasets.field_spec import Warranty
from reportgen.fleet.arrivals import Arrivals, Ledger
from reportgen.fleet.claims.cohorts import cohorts_of, counts_month_by_month
from reportgen.fleet.claims.corrections import summary_of
from reportgen.fleet.claims.doubts import doubts_about_exposure
from reportgen.fleet.claims.exposure import Exposure
from reportgen.fleet.claims.groups import groups_of
from reportgen.fleet.claims.histories import records_of_claims
from reportgen.fleet.claims.ledger import ledger_of
from reportgen.fleet.claims.lives import lives_by_month, lives_of
from reportgen.fleet.claims.markets import exposures_of, pooled_counts, weights_of
from reportgen.fleet.claims.mileage import ClaimsMileage, MileageOfMarkets
from reportgen.fleet.claims.repairs import repairs_of
from reportgen.fleet.claims.units_at_risk import units_at_risk_of
from reportgen.fleet.cohorts import Cohorts
from reportgen.fleet.drivers import UnitsAtRisk
from reportgen.fleet.exposure_summary import ExposureSummary
from reportgen.fleet.fleet import Fleet, Market
from reportgen.fleet.mileage import FleetMileage
from reportgen.fleet.model.forecast import RECENT_MONTHS
from reportgen.fleet.population import Groups, Lives
from reportgen.fleet.repair_records import RepairRecords
from reportgen.notes import Note

_MONTHS_TO_SETTLE = 7
"""Before that, the sales delay is hardly known."""


@dataclass(frozen=True, eq=False)
class ClaimsFleet(Fleet):
    dataset: ClaimsDataset

    @cached_property
    def exposures(self) -> tuple[Exposure, ...]:
        """One for each market."""
        return exposures_of(self.dataset)

    @cached_property
    def exposure_summary(self) -> ExposureSummary:
        return summary_of(self.exposures)

    @cached_property
    def notes(self) -> tuple[Note, ...]:
        return *doubts_about_exposure(self.dataset, self.exposures, self._counts), *self.dataset.account.notes

    @cached_property
    def warranty(self) -> Warranty:
        limits, unit = [one.dataset.spec.warranty for one in self.exposures], self.dataset.unit
        months = max(one.months or math.inf for one in limits)
        distance = max(one.distance(unit) or math.inf for one in limits)
        widest = {"months": months, "km" if unit == "km" else "miles": distance}
        return Warranty(**{name: limit for name, limit in widest.items() if limit < math.inf})

    @cached_property
    def markets(self) -> tuple[Market, ...]:
        return tuple(
            Market(
                one.dataset.market, one.dataset.spec.warranty, mileage, one.leaving * DAYS_PER_MONTH, repairs_of(one)
            )
            for one, mileage in zip(self.exposures, self._mileages, strict=True)
        )

    @property
    def claims_cover(self) -> float:
        return self.dataset.spec.claims_cover

    @cached_property
    def _weights(self) -> Floats:
        return weights_of([one.month_counts for one in self.exposures])

    @cached_property
    def _counts(self) -> MonthCounts:
        return pooled_counts([one.month_counts for one in self.exposures], self._weights)

    @cached_property
    def cohorts(self) -> Cohorts:
        """With a column for each day of age."""
        return cohorts_of(self.exposures, self._counts)

    def isochrone_at(self, age: float) -> tuple[float, int] | None:
        column = self.cohorts.column_near(age)
        return None if column is None else (age, column)

    def counts_since(self, month: int) -> Iterator[tuple[int, MonthCounts]]:
        each = zip(*(counts_month_by_month(one, month) for one in self.exposures), strict=True)
        yield from enumerate((pooled_counts(markets, self._weights) for markets in each), start=month)
        yield int(month_of(self.dataset.cutoff)), self._counts

    def _of_rows(self, rows: Indices) -> Self:
        return type(self)(self.dataset.of_months(rows))

    def _of_units(self, chosen: pl.Expr) -> Self:
        markets = tuple(own for market in self.dataset.markets if (own := market.some(chosen)).n_units)
        return type(self)(replace(self.dataset.some(chosen), markets=markets))

    def _units_at_risk(self) -> UnitsAtRisk:
        return units_at_risk_of(self, self.dataset, self.exposures)

    @cached_property
    def _mileages(self) -> tuple[ClaimsMileage, ...]:
        return tuple(ClaimsMileage(one.given_mileage, one) for one in self.exposures)

    @cached_property
    def mileage(self) -> FleetMileage:
        return MileageOfMarkets.of(self._mileages) if self._mileages[1:] else self._mileages[0]

    def _derived_lives(self, basis: Basis) -> Lives:
        return lives_of(self.exposures, basis, self._counts)

    def repair_records(self) -> RepairRecords:
        return records_of_claims(self.exposures)

    def lives_by_month(self) -> list[LifeData]:
        return lives_by_month(self.exposures)

    def _groups_by_market(self, conditions: Mapping[str, pl.Expr], basis: Basis | None, *, fair: bool) -> list[Groups]:
        found, factor = [], self.lives(basis).factor
        for market in self.exposures:
            datasets = {name: market.dataset.some(chosen) for name, chosen in conditions.items()}
            found.append(
                groups_of(
                    market,
                    {name: one for name, one in datasets.items() if one.n_units},
                    basis,
                    factor,
                    self.calendar_effects if fair else None,
                )
            )
        return found

    @cached_property
    def arrivals(self) -> Arrivals:
        dataset, this_month = self.dataset, None
        if month_of(dataset.cutoff) > dataset.last_month:
            this_month = int(dataset.arrivals(np.array([dataset.last_month + 1]))[0])
        return Arrivals(
            dataset.arrivals,
            dataset.triangle,
            dataset.last_month,
            this_month,
            by_report=bool(dataset.reporting_delays),
            months_to_settle=_MONTHS_TO_SETTLE,
            first_month=None if dataset.spec.records_start is None else int(month_of(dataset.spec.records_start)),
            cost=None if np.isnan(dataset.claims.cost).all() else dataset.costs_arriving,
            share_reported=self._share_reported
            if any(one.stated_delay is not None for one in self.exposures)
            else None,
        )

    def _share_reported(self, months: Indices) -> Floats:
        """As of the middle of each month."""
        waited = self.dataset.cutoff - (first_day(months) + first_day(months + 1)) / 2
        each = [np.cumsum(one.reporting_delay) for one in self.exposures]
        shares = [np.interp(waited, np.arange(own.size), own) for own in each]
        return np.asarray(np.average(shares, axis=0, weights=[one.dataset.n_failures + 1 for one in self.exposures]))

    @property
    def repeat_share(self) -> float:
        return self.dataset.claims.repeats.size / max(self.dataset.n_failures, 1)

    def claim_cost(self, agreed: float | None) -> ClaimCost | None:
        """A price from the job is paid for repeat claims too."""
        claims = self.dataset.claims
        first, repeats = claims.first.size, claims.repeats.size
        if not first:
            return super().claim_cost(agreed)
        costs = np.full(first + repeats, agreed) if agreed else claims.cost
        return None if np.isnan(costs).any() else ClaimCost.of(costs, first, repeats)

    def _prepared_for(self, day: date) -> Self:
        return type(self)(self.dataset.as_it_was(day))

    @property
    def ledger(self) -> Ledger:
        return ledger_of(self.dataset)

    def triangles_of_sold(self, horizon: int, after: float = -math.inf) -> tuple[ExposureTriangle, ...]:
        return self._triangles(horizon, 0, sold_within=self.dataset.cutoff - after)

    def _triangles(
        self, horizon: int, planned_per_month: int, sold_within: float | None = None
    ) -> tuple[ExposureTriangle, ...]:
        dataset = self.dataset
        periods = int(month_of(dataset.cutoff + 1)) + np.arange(horizon)
        ends = first_day(periods + 1) - 1
        days_to_ends = (dataset.batches.last_by(ends) if dataset.batches else ends) - self.exposures[0].booked_until
        unlimited = dataset.survivors.days + int(ends[-1]) - dataset.cutoff
        last_days = [one.window.last_day + 1 if one.window.last_day else unlimited for one in self.exposures]
        outlook = Outlook.of(periods, days_to_ends, last_days, dataset.months[-1] + 1 if planned_per_month else None)
        recent = np.array([one.claims_by_month.units[-RECENT_MONTHS:].sum() + 1e-9 for one in self.exposures])
        return tuple(
            triangle_of_claims(
                dataset.months,
                one.survivors,
                one.window,
                one.claims_by_month,
                outlook,
                _repair_dates(one),
                cutoff=dataset.cutoff,
                planned=planned_per_month * self.claims_cover * share,
                leaving=one.leaving,
                sold_within=sold_within,
            )
            for one, share in zip(self.exposures, recent / recent.sum(), strict=True)
        )


def _repair_dates(exposure: Exposure) -> RepairDates:
    claims = exposure.dataset.claims
    is_known = bool(exposure.dataset.reporting_delays) or exposure.stated_delay is not None
    return RepairDates(claims.month[claims.first], claims.repaired[claims.first], is_known)
