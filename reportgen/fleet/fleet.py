"""One interface for claims, Nevada charts and isochrone tables.

The three differ in how much they know. A subclass supplies the raw material: the cohorts, the lives, the exposure
triangle. What follows from those, such as bad months, levels and the forecast's model, is computed here for all.
"""

import math
from abc import abstractmethod
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, Self, TypeVar

import numpy as np
import polars as pl

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.costs.repairs import Repairs
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.life.life_data import LifeData
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.datasets.base import FieldDataset
from reportgen.datasets.field_spec import Measure, Warranty
from reportgen.datasets.isochrones.spec import Values
from reportgen.datasets.spec import ProductionMonths
from reportgen.fleet.arrivals import Arrivals, Ledger
from reportgen.fleet.cohorts import USUAL_AGES, Cohorts
from reportgen.fleet.drivers import having
from reportgen.fleet.mileage import FleetMileage
from reportgen.fleet.model.averaged import averaged_forecast
from reportgen.fleet.model.forecast import FleetForecast, ForecastSettings
from reportgen.fleet.model.one_curve import forecast_by_one_curve
from reportgen.fleet.model.time_scales import TimeScales, time_scales_of
from reportgen.fleet.model.two_curves import forecast_by_two_curves
from reportgen.fleet.month_events import MonthsToCompare, bad_rows, months_to_compare, states_of, with_runs
from reportgen.fleet.population import HISTORY_STEPS, Lives, Population
from reportgen.fleet.trend import Trend, trend_of
from reportgen.notes import Note

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Market:
    name: str | None
    warranty: Warranty
    mileage: FleetMileage
    leaving: float = 0.0
    """The hazard of a month that a unit leaves the fleet."""
    repairs: Repairs | None = None
    """Where single claims are known."""


@dataclass(frozen=True, eq=False)
class Fleet(Population):
    can_be_tested_further = False
    dataset: FieldDataset
    _lives: dict[Basis, Lives] = field(default_factory=dict, init=False)
    _forecasts: dict[ForecastSettings, FleetForecast] = field(default_factory=dict, init=False)
    _exposures: dict[tuple[int, int], tuple[ExposureTriangle, ...]] = field(default_factory=dict, init=False)
    _earlier: dict[date, Self] = field(default_factory=dict, init=False)
    _narrowed: dict[ProductionMonths | str, Self] = field(default_factory=dict, init=False)
    _shared: dict[Hashable, Any] = field(default_factory=dict, init=False)

    def once(self, key: Hashable, compute: Callable[[], T]) -> T:
        """For what several analyses of a job need of this fleet."""
        if key not in self._shared:
            self._shared[key] = compute()
        return self._shared[key]  # type: ignore[no-any-return]

    # What the job states.

    @property
    @abstractmethod
    def warranty(self) -> Warranty:
        """With several markets, the widest limits."""

    @property
    def markets(self) -> tuple[Market, ...]:
        return (Market(None, self.warranty, self.mileage),)

    @property
    def claims_cover(self) -> float:
        """The share of all units that the data set has. Counts so far are of those, and a forecast is for all."""
        return 1.0

    @property
    def measures(self) -> tuple[Measure, ...]:
        return self.dataset.spec.measures

    @property
    def measure_marks(self) -> tuple[tuple[str, str], ...]:
        """Date and label, in order, for a chart."""
        return tuple(sorted((one.date.isoformat(), one.label) for one in self.measures))

    # Production months.

    @property
    @abstractmethod
    def cohorts(self) -> Cohorts: ...

    @cached_property
    def states(self) -> Indices:
        """For each production month: 0 before the first measure, 1 after it, and so on."""
        return states_of(self.measures, self.dataset.months)

    @cached_property
    def time_scales(self) -> TimeScales | None:
        """None with too few claims, or where the data have no calendar."""
        return if_possible(lambda: self._time_scales(ForecastSettings()))

    def _time_scales(self, settings: ForecastSettings) -> TimeScales:
        triangles = self.exposure_triangles(settings.horizon, settings.planned_per_month)
        limits = tuple(one.warranty.months for one in self.markets)
        return time_scales_of(triangles, limits, self.cohorts, self.measures, settings.bad_months)

    @cached_property
    def fair_cohorts(self) -> Cohorts:
        """For comparing production months: a unit at risk in a hard season counts for more."""
        return self.time_scales.cohorts if self.time_scales else with_runs(self.cohorts)

    @property
    def calendar_effects(self) -> TimeScales | None:
        """The time scales, if the calendar matters."""
        return self.time_scales if self.fair_cohorts.calendar is not None else None

    @property
    def notes_on_calendar(self) -> tuple[Note, ...]:
        scales = self.calendar_effects
        is_told = scales and scales.shows("season", "wander", "jolts")
        return (
            (Note.finding("calendar_allowed_for", "note", season=scales.shows("season")),) if scales and is_told else ()
        )

    @cached_property
    def bad_months(self) -> Flags:
        """For each production month: whether it stands far out from its neighbours."""
        return bad_rows(self.fair_cohorts)

    def trend(self, among: int) -> Trend | None:
        counts = self.fair_cohorts.counts
        return trend_of(counts, self.dataset.months, self.bad_months, among) if counts else None

    def months_to_compare(self, change: date | None) -> MonthsToCompare | None:
        return months_to_compare(self.fair_cohorts, self.measures, self.bad_months, change)

    @abstractmethod
    def isochrone_at(self, age: float) -> tuple[float, int] | None:
        """The age that the data have for this one, and its column in the cohorts."""

    def usual_ages(self, most: int) -> tuple[float, ...]:
        return USUAL_AGES

    @property
    def shares_shown_as(self) -> Values:
        return "percent"

    def counts_since(self, month: int) -> Iterator[tuple[int, MonthCounts]]:
        """The cohorts' counts as they stood at the end of each month from this one. The last are today's."""
        counts = self.cohorts.counts
        assert counts
        due = self.cohorts.months[:, None] + np.floor(self.cohorts.ages)
        last = int(due[counts.at_risk > 0].max())
        for then in range(month, last):
            yield then, MonthCounts(counts.claims * (due <= then), counts.at_risk * (due <= then))
        yield last, counts

    def of_months(self, wanted: ProductionMonths | None) -> Self:
        """The delays stay those of all months."""
        if wanted is None:
            return self
        if wanted not in self._narrowed:
            rows = np.flatnonzero([wanted.keep(month) for month in self.dataset.months])
            if not rows.size:
                raise NotEstimableError("no_such_months", "The data have none of these production months.")
            self._narrowed[wanted] = self._of_rows(rows)
        return self._narrowed[wanted]

    @abstractmethod
    def _of_rows(self, rows: Indices) -> Self: ...

    def of_units(self, values: dict[str, list[str]]) -> Self:
        """Those with one of these values in each column. The delays stay those of all."""
        if (key := repr(values)) not in self._narrowed:
            self._narrowed[key] = self._of_units(having(values))
        return self._narrowed[key]

    def _of_units(self, chosen: pl.Expr) -> Self:
        raise NotEstimableError("no_such_units", "These data have no single units.")

    # Lives.

    @property
    @abstractmethod
    def mileage(self) -> FleetMileage: ...

    def unit(self, basis: Basis | None) -> str | None:
        return self.dataset.unit if basis == "km" else "months"

    def lives(self, basis: Basis | None) -> Lives:
        if (basis := basis or "months") not in self._lives:
            self._lives[basis] = self._derived_lives(basis)
        return self._lives[basis]

    @abstractmethod
    def _derived_lives(self, basis: Basis) -> Lives: ...

    @abstractmethod
    def lives_by_month(self) -> list[LifeData]:
        """By age, for each production month."""

    def end_of_warranty(self, basis: Basis | None) -> float:
        return (self.warranty.distance(self.dataset.unit) if basis == "km" else self.warranty.months) or math.inf

    # Claims in the calendar.

    @property
    @abstractmethod
    def arrivals(self) -> Arrivals: ...

    @property
    def repeat_share(self) -> float:
        """Repeat claims for each first claim."""
        return 0.0

    def as_it_was(self, day: date) -> Self:
        """Prepared again from the same rows, so that nothing after the earlier cut-off can leak in."""
        if day not in self._earlier:
            self._earlier[day] = self._prepared_for(day)
        return self._earlier[day]

    @abstractmethod
    def _prepared_for(self, day: date) -> Self: ...

    def exposure_triangles(self, horizon: int, planned_per_month: int) -> tuple[ExposureTriangle, ...]:
        """One for each market."""
        if (horizon, planned_per_month) not in self._exposures:
            self._exposures[horizon, planned_per_month] = self._triangles(horizon, planned_per_month)
        return self._exposures[horizon, planned_per_month]

    @abstractmethod
    def _triangles(self, horizon: int, planned_per_month: int) -> tuple[ExposureTriangle, ...]: ...

    @property
    def ledger(self) -> Ledger:
        raise NotEstimableError("needs_claims", "These data have no bookings.")

    def triangles_of_sold(self, horizon: int, after: float = -math.inf) -> tuple[ExposureTriangle, ...]:
        """As `exposure_triangles`, but only the units sold after that day and by the cut-off have anything ahead."""
        raise NotEstimableError("needs_claims", "These data have no sales.")

    def forecast(self, settings: ForecastSettings) -> FleetForecast:
        if settings not in self._forecasts:
            self._forecasts[settings] = self._forecast(settings)
        return self._forecasts[settings]

    def _forecast(self, settings: ForecastSettings) -> FleetForecast:
        triangles = self.exposure_triangles(settings.horizon, settings.planned_per_month)
        mileages = tuple(market.mileage for market in self.markets)
        if settings.by_age_alone or triangles[0].at_ends:
            return forecast_by_one_curve(triangles, self.cohorts, self.measures, mileages, settings)
        is_usual = (settings.horizon, settings.planned_per_month, settings.bad_months) == (
            ForecastSettings.horizon,
            0,
            (),
        )
        scales = (is_usual and self.time_scales) or self._time_scales(settings)
        return (forecast_by_two_curves if scales.split else averaged_forecast)(scales, mileages, settings)

    def history(self) -> Floats:
        """Claims by month of arrival."""
        last = self.arrivals.last_month
        return self.arrivals.count(np.arange(last - HISTORY_STEPS, last) + 1, math.inf)
