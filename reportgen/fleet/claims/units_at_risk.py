"""A claims export unit by unit: the ages at which each has been at risk, with its seasons and its reports.

A unit's history is its number of days in service at the cut-off, or without that date its days since production.
"""

import math
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats, Indices
from reportgen.core.drivers.risk_table import RiskTable, Rows
from reportgen.core.drivers.usage import Usage
from reportgen.core.errors import if_possible
from reportgen.core.exposure.delays import mean_delay
from reportgen.core.life.mle import fit_mle
from reportgen.core.months import DAYS_PER_MONTH, month_of
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.datasets.claims.population.markets import markets_among
from reportgen.datasets.cleaned import label
from reportgen.fleet.claims.exposure import Exposure
from reportgen.fleet.drivers import UnitsAtRisk
from reportgen.fleet.fleet import Fleet
from reportgen.tables.formats.grid import ROW

_BINS = 250
"""Of ages and of histories. In a fleet of four years, each has six days."""
_USUAL_SHAPE = 2.0
"""Of wear by distance, where the claims give none."""
_CLAIMS_OF_LIKE_AGE = 50
"""Their mean mileage is known to a fifteenth, which is well below any difference that matters."""


@dataclass(frozen=True, eq=False)
class _UnitsAndClaims:
    """Each array has the rows of the units, and then the first claims."""

    dataset: ClaimsDataset
    exposures: tuple[Exposure, ...]

    @cached_property
    def units(self) -> pl.DataFrame:
        return self.dataset.units_table().filter(pl.col("produced") <= self.dataset.cutoff)

    @cached_property
    def ledger(self) -> pl.DataFrame:
        claims, every = self.dataset.claims, self.dataset.cleaned.tables["claims"].unique(ROW, keep="first")
        first = pl.DataFrame({ROW: claims.row[claims.first]}, {ROW: pl.UInt32})
        return first.join(every, on=ROW, how="left", maintain_order="left")

    def _both(self, column: pl.Expr) -> Floats:
        each = (one.with_columns(own=column.cast(pl.Float64))["own"].to_numpy() for one in (self.units, self.ledger))
        return np.concatenate(list(each))

    def for_claims(self, values: Floats) -> Floats:
        return np.append(np.zeros(self.units.height), values)

    @cached_property
    def market(self) -> Indices:
        conditions = markets_among(self.dataset.units_table(), self.dataset.spec.warranty).values()
        place = pl.coalesce(*(pl.when(one).then(at) for at, one in enumerate(conditions)), pl.lit(0))
        return self._both(place).astype(np.intp)

    @cached_property
    def produced(self) -> Indices:
        return self._both(pl.col("produced")).astype(np.intp)

    @cached_property
    def month(self) -> Indices:
        return np.searchsorted(self.dataset.months, month_of(self.produced))

    @cached_property
    def sold(self) -> Floats:
        """NaN where it is not known. A claim has at least the day that its age implies."""
        claims, days = (
            self.dataset.claims,
            self._both(pl.when(pl.col("in_service") <= self.dataset.cutoff).then("in_service")),
        )
        days[self.units.height :] = (claims.repaired - claims.days)[claims.first]
        return days

    @property
    def days_to_removal(self) -> Floats:
        """Infinite for those that are still in the fleet."""
        day = self._both(pl.coalesce(pl.col("^removed$"), pl.lit(None, pl.Int32)))
        usual = self.produced + np.array([mean_delay(one.sales[0]) for one in self.exposures])[self.market]
        start = np.where(np.isnan(self.sold), usual, self.sold)
        return np.asarray(np.where(day <= self.dataset.cutoff, day + 0.5 - start, np.inf).clip(0))

    @property
    def count(self) -> Floats:
        """Only some of the units may have the part, or be in the export. A claim takes its unit back."""
        dataset, month, listed = self.dataset, self.month[: self.units.height], self.units["count"].to_numpy()
        failed = np.bincount(dataset.claims.month[dataset.claims.first], minlength=dataset.months.size)
        share = (dataset.survivors.built.sum(axis=1) + failed) / np.bincount(month, listed, failed.size).clip(1e-9)
        return np.append(listed * share[month], -np.ones(self.ledger.height))

    def rows(self, step: int, bins: int) -> Rows:
        """Ages and histories are in `bins` of `step` days."""
        dataset, is_undated = self.dataset, np.isnan(self.sold)
        days = (dataset.cutoff - np.where(is_undated, self.produced, self.sold)).clip(0)
        history = (2 * self.market + is_undated) * bins + np.minimum(days // step, bins - 1).astype(np.intp)
        failed_at = self.for_claims(np.maximum(dataset.claims.days[dataset.claims.first], 0.5)) / step
        end, stratum = (
            np.maximum(self.days_to_removal / step, failed_at),
            self.market * dataset.months.size + self.month,
        )
        return Rows(history, stratum, failed_at, end, self.count, 1.0 * (failed_at > 0), failed_at)


def units_at_risk_of(fleet: Fleet, dataset: ClaimsDataset, markets: tuple[Exposure, ...]) -> UnitsAtRisk:
    both, claims, first = _UnitsAndClaims(dataset, markets), dataset.claims, dataset.claims.first
    step = math.ceil(dataset.survivors.days / _BINS)
    bins = math.ceil(dataset.survivors.days / step)
    exposure = np.vstack([one for own in markets for one in _exposures(own, _calendar(fleet, dataset), step, bins)])
    table = RiskTable.of(exposure, np.repeat(np.arange(len(markets)), 2 * bins), both.rows(step, bins))
    market, month = np.divmod(np.arange(table.claims_by_stratum.size), dataset.months.size)
    groups = [name for name in both.units.columns if name.startswith(label("")) and name in both.ledger.columns]
    cost, ages, start = fleet.claim_cost(None), claims.days[first] / DAYS_PER_MONTH, both.units.height
    costs = claims.cost[first] * cost.mean / max(float(claims.cost[first].mean()), 1e-9) if cost else None
    return UnitsAtRisk(
        table=table,
        values=pl.concat([both.units.select(groups), both.ledger.select(groups)]) if groups else pl.DataFrame(),
        market_of_strata=market,
        costs=None if costs is None else both.for_claims(costs),
        usage=_usage(fleet, ages, claims.mileage[first], both.market[start:], start),
        month_of_strata=dataset.months[month],
    )


def _calendar(fleet: Fleet, dataset: ClaimsDataset) -> Floats:
    """[days before the cut-off]: the factor of the season and of the calendar's level."""
    months = month_of(dataset.cutoff - np.arange(dataset.survivors.days))
    scales = fleet.calendar_effects
    return scales.calendar[(months - scales.cells.first_month).clip(0)] if scales else np.ones(months.size)


def _exposures(market: Exposure, calendar: Floats, step: int, bins: int) -> list[Floats]:
    """[history, bin], for units with a sales date and for those without."""
    window, days = market.window, bins * step
    ago, age = np.arange(days), np.arange(days)
    # A failure so many days ago would be in the data with this chance.
    seen = np.interp(ago, np.arange(window.reporting.size), np.cumsum(window.reporting))
    seen *= np.interp(ago, np.arange(calendar.size), calendar) * (ago < (window.recorded_days or np.inf))
    covered = (window.staying(days) * (age <= (window.last_day or np.inf))).reshape(bins, step).mean(axis=1)
    undated = (1 - window.recorded) * window.undated_weight(days) if window.recorded else np.ones(days)
    since = np.subtract.outer(np.arange(bins), np.arange(bins))

    def table(by_day: Floats) -> Floats:
        # Histories and ages are both spread over their bins, so their difference has a triangle's shape.
        smooth = np.convolve(by_day, (step - np.abs(np.arange(1 - step, step))) / step**2)[step - 1 :: step]
        return np.asarray(smooth[since.clip(0)] * (since >= 0) * covered)

    from_production = np.convolve(seen, window.sales)[:days]
    return [table(seen), table(from_production) * undated.reshape(bins, step).mean(axis=1)[:, None]]


def _usage(fleet: Fleet, ages: Floats, distances: Floats, markets: Indices, first_row: int) -> Usage | None:
    """In a claim's first month, its distance says little about its use."""
    rows = np.flatnonzero((distances > 0) & (ages >= 1))
    if not rows.size:
        return None
    rows = rows[np.lexsort((ages[rows], markets[rows]))]
    log_rates = np.log(distances[rows] / ages[rows])
    alike = np.unique(
        np.column_stack([markets[rows], np.arange(rows.size) // _CLAIMS_OF_LIKE_AGE]), axis=0, return_inverse=True
    )[1].ravel()

    @cache
    def shape() -> float:
        fit = if_possible(lambda: fit_mle(fleet.lives("km").data))
        return fit.shape if fit else _USUAL_SHAPE

    means = np.bincount(alike, log_rates) / np.bincount(alike)
    return Usage(first_row + rows, log_rates - means[alike], shape, any(one.mileage.limit for one in fleet.markets))
