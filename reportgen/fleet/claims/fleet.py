"""The `Fleet` of a claims export."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import Self

import numpy as np
import polars as pl

from reportgen.core.arrays import Indices
from reportgen.core.exposure.time_scales import AgeScale, Basis
from reportgen.core.forecast.claims_triangle import triangle_of_claims
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.forecast.prediction import ClaimCost
from reportgen.core.life.life_data import LifeData
from reportgen.core.months import last_day, month_of
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.datasets.field_spec import Warranty
from reportgen.fleet.arrivals import Arrivals
from reportgen.fleet.claims.corrections import summary_of
from reportgen.fleet.claims.doubts import mileages_missing_unevenly, months_differ, other_reading_by_age
from reportgen.fleet.claims.exposure import ClaimLives, Exposure
from reportgen.fleet.claims.groups import groups_of
from reportgen.fleet.claims.mileage import ClaimsMileage
from reportgen.fleet.cohorts import Cohorts
from reportgen.fleet.exposure_summary import ExposureSummary
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.mileage import FleetMileage, note_on_conversion
from reportgen.fleet.population import Groups, Lives
from reportgen.notes import Note, Status

_MONTHS_TO_SETTLE = 7
"""Before that, the sales delay is hardly known."""
_MOSTLY_WITH_MILEAGE = 0.9
"""With fewer, the claims without a mileage could move a line by distance noticeably."""


@dataclass(frozen=True, eq=False)
class ClaimsFleet(Fleet):
    dataset: ClaimsDataset

    @cached_property
    def exposure(self) -> Exposure:
        return Exposure(self.dataset)

    @cached_property
    def exposure_summary(self) -> ExposureSummary:
        return summary_of(self.exposure)

    @property
    def notes(self) -> tuple[Note, ...]:
        return *self.exposure_summary.notes, *super().notes

    @property
    def warranty(self) -> Warranty:
        return self.dataset.spec.warranty

    @cached_property
    def cohorts(self) -> Cohorts:
        """With a column for each day of age."""
        exposure, claims, cost = self.exposure, self.dataset.claims, None
        found = exposure.claims_by_month
        if claims.cost.size and not np.isnan(claims.cost).any():
            spent = np.zeros(found.claims.shape)
            np.add.at(spent, (claims.month, AgeScale(found.times.size).place(exposure.ages)), claims.cost)
            cost = np.cumsum(spent / np.maximum(found.observed, 1), axis=1)
        observed = np.minimum(found.observed / found.units[:, None] / exposure.share_ever_sold, 1)
        months, counts = self.dataset.months, exposure.month_counts
        return Cohorts(months, found.times, found.failed, observed, found.units, counts, cost, slack=1e-9)

    def isochrone_at(self, age: float) -> tuple[float, int] | None:
        column = self.cohorts.column_near(age)
        return None if column is None else (age, column)

    def counts_since(self, month: int) -> Iterator[tuple[int, MonthCounts]]:
        """With today's delays."""
        exposure, claims, today = self.exposure, self.dataset.claims, self.exposure.month_counts
        days = self.cohorts.ages.size
        scale, unlimited = AgeScale(days), replace(exposure.window, last_day=None)
        observed = scale.reaching(unlimited.watched(self.dataset.survivors, exposure.claims_by_month.failed))
        for then in range(month, self.dataset.last_month + 1):
            known, counted = claims.first[claims.arrived[claims.first] <= last_day(then)], np.zeros(today.claims.shape)
            np.add.at(counted, (claims.month[known], scale.place(exposure.ages[known])), 1)
            # Then, every unit was this many days younger.
            younger = self.dataset.cutoff - last_day(then)
            at_risk = np.pad(observed[:, younger:], ((0, 0), (0, younger)))[:, :days]
            yield then, MonthCounts(counted, at_risk * (today.at_risk > 0))
        yield int(month_of(self.dataset.cutoff)), today

    def _of_rows(self, rows: Indices) -> Self:
        return type(self)(self.dataset.of_months(rows))

    @cached_property
    def mileage(self) -> FleetMileage:
        return ClaimsMileage(self.exposure.given_mileage, self.exposure)

    def _derived_lives(self, basis: Basis) -> Lives:
        exposure = self.exposure
        lives = exposure.by_distance if basis == "km" else exposure.by_age
        places: dict[str | None, list[int]] = {}
        for name, claim in zip(self.dataset.claims.mode[lives.used].tolist(), lives.used.tolist(), strict=True):
            places.setdefault(name, []).append(claim)
        modes = {
            name: exposure.failures(np.array(own), lives.times).scaled(lives.factor) for name, own in places.items()
        }
        return Lives(lives.data, modes=modes, notes=tuple(self._notes_on(lives, basis)), factor=lives.factor)

    def _notes_on(self, lives: ClaimLives, basis: Basis) -> Iterator[Note]:
        exposure = self.exposure
        yield from months_differ(exposure)
        if basis == "months":
            yield from other_reading_by_age(exposure)
            if exposure.limit and not exposure.mileage_for_limit:
                yield Note.warning("distance_limit_ignored")
        elif lives.factor != 1:
            yield note_on_conversion(lives.data, lives.factor)
        elif missing := self.dataset.n_failures - lives.used.size:
            uneven = mileages_missing_unevenly(exposure)
            status: Status = "caution" if uneven or exposure.share_with_mileage < _MOSTLY_WITH_MILEAGE else "note"
            yield Note.warning("claims_without_mileage", status, count=missing, uneven=uneven)

    def lives_by_month(self) -> list[LifeData]:
        exposure, claims = self.exposure, self.dataset.claims
        at_risk = exposure.at_risk_by_age(exposure.mileage_for_limit, pooled=False)
        return [
            at_risk.with_survivors(exposure.failures(claims.first[claims.month[claims.first] == row]), row)
            for row in range(self.dataset.months.size)
        ]

    def groups(self, conditions: Mapping[str, pl.Expr], basis: Basis | None) -> Groups:
        datasets = {name: self.dataset.some(chosen) for name, chosen in conditions.items()}
        return groups_of(self.exposure, datasets, basis, self.lives(basis).factor)

    @cached_property
    def arrivals(self) -> Arrivals:
        dataset, this_month = self.dataset, None
        if month_of(dataset.cutoff) > dataset.last_month:
            this_month = int(dataset.arrivals(np.array([dataset.last_month + 1]))[0])
        by_report = bool(dataset.reporting_delays)
        return Arrivals(dataset.arrivals, dataset.last_month, this_month, by_report, _MONTHS_TO_SETTLE)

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

    def exposure_triangle(self, horizon: int, planned_per_month: int) -> ExposureTriangle:
        dataset, exposure = self.dataset, self.exposure
        return triangle_of_claims(
            dataset.months,
            dataset.survivors,
            exposure.window,
            exposure.claims_by_month,
            cutoff=dataset.cutoff,
            horizon=horizon,
            planned=planned_per_month,
        )
