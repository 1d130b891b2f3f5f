"""A claims export as histories of repairs. The units with a claim are known singly, and the others by their number."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.errors import if_possible
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.life.risk_sets import RiskSets
from reportgen.core.months import DAYS_PER_MONTH
from reportgen.core.repairs.histories import Histories
from reportgen.fleet.claims.exposure import Exposure
from reportgen.fleet.claims.repairs import repairs_of
from reportgen.fleet.repair_records import RepairRecords, Replaced
from reportgen.notes import Note

_MOSTLY_WITH_MILEAGE = 0.7


def records_of_claims(markets: Sequence[Exposure]) -> RepairRecords:
    each = [_histories(one) for one in markets]
    starts = np.cumsum([0, *(one.end.size for one in each)])

    def joined(name: str) -> Floats:
        return np.concatenate([getattr(one, name) for one in each])

    cost = joined("cost")
    histories = Histories(
        np.concatenate([one.system + start for one, start in zip(each, starts, strict=False)]),
        joined("age"),
        None if np.isnan(cost).any() or not cost.size else cost,
        joined("entry"),
        joined("end"),
        joined("count"),
        np.zeros(starts[-1], dtype=bool),
    )
    is_identified = not any(np.isnan(one.dataset.claims.unit).all() for one in markets if one.dataset.n_failures)
    notes = [Note.warning("repairs_as_if_unlimited", "note")] if any(one.mileage_for_limit for one in markets) else []
    notes += [Note.warning("distance_limit_ignored")] * any(one.limit and not one.mileage_for_limit for one in markets)
    notes += [Note.warning("repairs_without_units", "note")] * (not is_identified)
    reach = max(one.at_risk.horizon() for one in markets)
    limit = max(one.dataset.spec.warranty.months or np.inf for one in markets)
    replaced = (if_possible(partial(_replaced, markets, basis)) for basis in _bases(markets)) if is_identified else ()
    return RepairRecords(
        histories,
        sum(one.dataset.n_units for one in markets),
        limit if reach >= 0.999 * limit else reach,
        tuple(notes),
        tuple(filter(None, replaced)),
    )


def _histories(exposure: Exposure) -> Histories:
    dataset, claims, at_risk = exposure.dataset, exposure.dataset.claims, exposure.at_risk
    own = np.concatenate([claims.first, claims.repeats])
    names = np.where(np.isnan(claims.unit[own]), -1 - np.arange(own.size), claims.unit[own])
    system = np.unique(names, return_inverse=True)[1]
    # A day's units at risk count for the repairs of that day, so each window ends half a day later.
    days = at_risk.times + 0.5 / DAYS_PER_MONTH
    ages, end = np.minimum(exposure.ages[own], days[-1]), np.zeros(system.max(initial=-1) + 1)
    at_cutoff = ages + (dataset.cutoff - claims.repaired[own]) / DAYS_PER_MONTH
    np.maximum.at(end, system, np.maximum(np.minimum(at_cutoff, dataset.spec.warranty.months or np.inf), ages))
    end = days[np.searchsorted(days, end).clip(max=days.size - 1)]
    # The other rows make up the difference to the estimated number of units watched on each day.
    others = at_risk.observed[0] - (end.size - np.searchsorted(np.sort(end), days))
    leaving = -np.diff(others, append=0)
    return Histories(
        system,
        ages,
        _net_costs(exposure)[own],
        np.zeros(end.size + np.count_nonzero(leaving)),
        np.append(end, days[leaving != 0]),
        np.append(np.ones(end.size), leaving[leaving != 0]),
        np.zeros(0, dtype=bool),
    )


def _net_costs(exposure: Exposure) -> Floats:
    """[claim]: each repair's share of all that was booked, with further lines and credit notes."""
    claims = exposure.dataset.claims
    repairs = claims.cost[np.concatenate([claims.first, claims.repeats])].sum()
    return np.asarray(claims.cost * (claims.cost.sum() / repairs if repairs else 1))


def _bases(markets: Sequence[Exposure]) -> Iterator[Basis]:
    yield "months"
    if all(one.share_with_mileage >= _MOSTLY_WITH_MILEAGE for one in markets):
        yield "km"


def _replaced(markets: Sequence[Exposure], basis: Basis) -> Replaced:
    observed, expected, firsts = 0, 0.0, 0
    for exposure in (one for one in markets if one.dataset.n_failures):
        claims, repairs = exposure.dataset.claims, repairs_of(exposure)
        order = np.argsort(claims.row, kind="stable")
        mileage = claims.mileage[order[np.searchsorted(claims.row[order], repairs.row)]]
        # A unit goes on as it has been driven, until the warranty's months or distance end.
        pace = mileage / np.maximum(repairs.age, 0.5)
        left = np.fmin(
            (exposure.dataset.spec.warranty.months or np.inf) - repairs.age,
            ((exposure.limit or np.inf) - mileage) / np.maximum(pace, 1e-9),
        )
        watched = np.where(repairs.is_repeated, repairs.watched, np.minimum(repairs.watched, left.clip(0)))
        run = watched * pace if basis == "km" else watched
        first_parts = (exposure.by_distance if basis == "km" else exposure.by_age).data
        known = ~np.isnan(run)
        observed += int(repairs.is_repeated[known].sum())
        expected += float(RiskSets.of(first_parts).cumulative_hazard(run[known]).sum())
        firsts += first_parts.n_failures
    return Replaced(basis, observed, expected, firsts)
