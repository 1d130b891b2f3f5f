"""The share with a claim by production month and day of age, over all markets."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.exposure.time_scales import AgeScale
from reportgen.core.months import last_day
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.fleet.claims.exposure import Exposure
from reportgen.fleet.cohorts import COMPLETE, Cohorts

_LEAST_FROM_NEW = 0.2
"""Where the records start late: with fewer of a month's units seen from new, its early claims are not known."""
_LEAST_LEFT = 0.02
"""With fewer of a month's units still covered and in use at an age, it has no share there."""


def cohorts_of(markets: Sequence[Exposure], counts: MonthCounts) -> Cohorts:
    each = [one.claims_by_month for one in markets]
    sums = {name: np.sum([getattr(one, name) for one in each], axis=0) for name in ("claims", "surviving", "units")}
    found, months = replace(each[0], **sums), markets[0].dataset.months
    watched, units = np.sum([one.observed for one in each], axis=0), np.maximum(found.units, 1e-9)[:, None]
    sold = np.sum([one.claims_by_month.units[:, None] * one.share_ever_sold for one in markets], axis=0)
    observed, coverage, is_complete = np.minimum(watched / np.maximum(sold, 1e-9), 1), None, None
    if markets[1:] or _has_gaps(markets[0]):
        ever = np.sum([_ever_observed(one) for one in markets], axis=0)
        coverage = np.minimum.accumulate(ever, axis=1) / units
        has_share = (coverage >= _LEAST_LEFT) & (coverage[:, :1] >= _LEAST_FROM_NEW)
        observed = np.minimum(watched / np.maximum(ever, 1e-9), 1)
        observed, coverage, is_complete = observed * has_share, coverage * has_share, observed >= COMPLETE
    cost = _cost_per_unit(markets, watched)
    return Cohorts(
        months,
        found.times,
        found.failed,
        observed,
        found.units,
        counts,
        cost,
        1e-9,
        coverage=coverage,
        is_complete=is_complete,
    )


def _has_gaps(exposure: Exposure) -> bool:
    return bool(exposure.window.leaving or exposure.survivors.removals or exposure.window.recorded_days)


def _ever_observed(exposure: Exposure) -> Floats:
    """[month, day]: the units that the data will have at that age, once all are sold and all claims are in."""
    window, survivors, found = exposure.window, exposure.survivors, exposure.claims_by_month
    scale, days = AgeScale(survivors.days), np.arange(survivors.days)
    units = found.units[:, None] * exposure.share_ever_sold * window.staying(survivors.days)
    if removals := window.units_behind(survivors, found.failed).removals:
        units = units - (np.cumsum(removals.at, axis=1) - removals.at)
    units = units - scale.reaching(window.unrecorded(survivors, found.failed))
    return np.asarray(units.clip(0) * (days <= (np.inf if window.last_day is None else window.last_day)))


def _cost_per_unit(markets: Sequence[Exposure], watched: Floats) -> Floats | None:
    spent, costs = np.zeros(watched.shape), np.concatenate([one.dataset.claims.cost for one in markets])
    if np.isnan(costs).all():
        return None
    for one in markets:
        claims = one.dataset.claims
        own = np.nan_to_num(claims.cost, nan=float(np.nanmean(costs)))
        np.add.at(spent, (claims.month, AgeScale(watched.shape[1]).place(one.ages)), own)
    return np.cumsum(spent / np.maximum(watched, 1), axis=1)


def counts_month_by_month(exposure: Exposure, first: int) -> Iterator[MonthCounts]:
    """As they stood at the end of each whole month from this one, with today's delays."""
    dataset, claims, today = exposure.dataset, exposure.dataset.claims, exposure.month_counts
    days = exposure.survivors.days
    scale, unlimited = AgeScale(days), replace(exposure.window, last_day=None)
    observed = scale.reaching(unlimited.watched(exposure.survivors, exposure.claims_by_month.failed))
    unrecorded = scale.reaching(unlimited.unrecorded(exposure.survivors, exposure.claims_by_month.failed))
    for then in range(first, dataset.last_month + 1):
        known, counted = claims.first[claims.arrived[claims.first] <= last_day(then)], np.zeros(today.claims.shape)
        np.add.at(counted, (claims.month[known], scale.place(exposure.ages[known])), 1)
        # Then, every unit was this many days younger.
        younger = dataset.cutoff - last_day(then)
        at_risk = (np.pad(observed[:, younger:], ((0, 0), (0, younger)))[:, :days] - unrecorded).clip(0)
        yield MonthCounts(counted, at_risk * (today.at_risk > 0))
