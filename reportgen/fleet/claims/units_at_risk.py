"""A claims export unit by unit: the ages at which each has been at risk, with its seasons and its reports.

A unit's history is its number of days in service at the cut-off, or without that date its days since production.
"""

from functools import cache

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
_CLAIMS_OF_LIKE_AGE = 50


def units_at_risk_of(fleet: Fleet, dataset: ClaimsDataset, markets: tuple[Exposure, ...]) -> UnitsAtRisk:
    cutoff, claims, first, months = dataset.cutoff, dataset.claims, dataset.claims.first, dataset.months
    step = -(-dataset.survivors.days // _BINS)
    bins = -(-dataset.survivors.days // step)
    units = dataset.units_table().filter(pl.col("produced") <= cutoff)
    ledger = pl.DataFrame({ROW: claims.row[first]}, {ROW: pl.UInt32}).join(
        dataset.cleaned.tables["claims"].unique(ROW, keep="first"), on=ROW, how="left", maintain_order="left"
    )
    groups = [name for name in units.columns if name.startswith(label(""))]

    def both(column: pl.Expr) -> Indices:
        return np.concatenate([one.with_columns(own=column)["own"].to_numpy() for one in (units, ledger)])

    conditions = markets_among(dataset.units_table(), dataset.spec.warranty).values()
    market = both(pl.coalesce(*(pl.when(one).then(at) for at, one in enumerate(conditions)), pl.lit(0))).astype(np.intp)
    month, ages = np.searchsorted(months, month_of(produced := both(pl.col("produced")))), claims.days[first]
    sold = both(pl.when(pl.col("in_service") <= cutoff).then(pl.col("in_service").cast(pl.Float64))).astype(float)
    sold[units.height :] = claims.repaired[first] - ages
    is_dated = ~np.isnan(sold)
    days = (cutoff - np.where(is_dated, sold, produced)).clip(0)
    history = (2 * market + ~is_dated) * bins + np.minimum(days // step, bins - 1).astype(np.intp)

    end = np.full(month.size, np.inf)
    if "removed" in units.columns:
        of_claims = ledger.get_column("removed", default=pl.Series(np.full(first.size, np.nan)))
        gone = np.append(units["removed"].to_numpy(), of_claims.to_numpy())
        to_service = np.array([mean_delay(one.sales[0]) for one in markets])[market]
        end = np.where(gone <= cutoff, gone + 0.5 - np.where(is_dated, sold, produced + to_service), np.inf).clip(0)
    failed_at = np.append(np.zeros(units.height), np.maximum(ages, 0.5))
    is_claim = np.arange(month.size) >= units.height

    # Only some of the units may have the part, or be in the export.
    built = np.bincount(month[~is_claim], count := units["count"].to_numpy(), months.size)
    at_risk = dataset.survivors.built.sum(axis=1) + np.bincount(claims.month[first], minlength=months.size)
    count = np.append(count * (at_risk / np.maximum(built, 1e-9))[month[~is_claim]], -np.ones(first.size))
    rows = Rows(
        history,
        market * months.size + month,
        failed_at / step,
        np.maximum(end, failed_at) / step,
        count,
        1.0 * is_claim,
        failed_at / step,
    )
    exposure = np.vstack([one for own in markets for one in _exposures(own, _calendar(fleet, dataset), step, bins)])
    table = RiskTable.of(exposure, np.repeat(np.arange(len(markets)), 2 * bins), rows)
    strata = np.arange(table.claims_by_stratum.size)
    cost = fleet.claim_cost(None)
    own_costs = claims.cost[first] * cost.mean / max(float(claims.cost[first].mean()), 1e-9) if cost else None
    return UnitsAtRisk(
        table,
        pl.concat([units.select(groups), ledger.select(groups)]) if groups else pl.DataFrame(),
        strata // months.size,
        None if own_costs is None else np.append(np.zeros(units.height), own_costs),
        _usage(fleet, ages / DAYS_PER_MONTH, claims.mileage[first], market[is_claim], units.height),
        months[strata % months.size],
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

    means, has_limit = (
        np.bincount(alike, log_rates) / np.bincount(alike),
        any(one.mileage.limit for one in fleet.markets),
    )
    return Usage(first_row + rows, log_rates - means[alike], shape, has_limit)
