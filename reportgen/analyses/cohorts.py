"""The share with a claim by production month and age, from any kind of field data."""

from dataclasses import dataclass

import numpy as np

from reportgen.analyses.exposure import Exposure
from reportgen.analyses.subject import Subject
from reportgen.core.clocks import AgeClock
from reportgen.core.life_data import Floats, Indices
from reportgen.core.month_comparison import Months
from reportgen.data.isochrone_table import IsochroneDataset
from reportgen.data.nevada import NevadaDataset

COMPLETE = 0.9
"""The share of a month's units that must have been observed to an age."""


@dataclass(frozen=True, eq=False)
class Cohorts:
    """A row for each month and a column for each age."""

    months: Indices
    ages: Floats
    failed: Floats
    observed: Floats
    """The share of the month's units."""
    units: Floats | None
    counts: Months | None
    cost: Floats | None
    """Per unit, up to each age."""

    def rough_age(self, column: int) -> float:
        """To half a month."""
        return max(round(2 * float(self.ages[column])) / 2, 0.5)

    def complete_counts(self) -> Months | None:
        whole = self.observed >= COMPLETE
        return self.counts and Months(self.counts.claims * whole, self.counts.at_risk * whole)


def cohorts_of(subject: Subject) -> Cohorts:
    return subject.shared("cohorts", lambda: _of_any(subject))


def _of_any(subject: Subject) -> Cohorts:
    dataset = subject.dataset
    if subject.exposure:
        return _of_claims(subject.exposure)
    if isinstance(dataset, NevadaDataset):
        shares = np.cumsum(np.nan_to_num(dataset.returns), axis=1) / np.maximum(dataset.shipped, 1)[:, None]
        seen = ~np.isnan(dataset.returns) & (dataset.shipped > 0)[:, None]
        return _of_shares(dataset.months, dataset.ages, np.where(seen, shares, np.nan), seen * 1.0, dataset.shipped)
    assert isinstance(dataset, IsochroneDataset)
    observed = np.where(dataset.complete, 1, 0.5) * ~np.isnan(dataset.shares)
    return _of_shares(dataset.months, dataset.ages, dataset.shares, observed, dataset.volumes)


def _of_claims(exposure: Exposure) -> Cohorts:
    found, claims = exposure.claims_by_month, exposure.dataset.claims
    cost = None
    if claims.cost.size and not np.isnan(claims.cost).any():
        spent = np.zeros(found.claims.shape)
        np.add.at(spent, (claims.month, AgeClock(found.times.size).place(exposure.ages)), claims.cost)
        cost = np.cumsum(spent / np.maximum(found.observed, 1), axis=1)
    observed = np.minimum(found.observed / found.units[:, None] / exposure.share_ever_sold, 1)
    counts = Months(found.claims, found.at_risk)
    return Cohorts(exposure.dataset.months, found.times, found.failed, observed, found.units, counts, cost)


def _of_shares(months: Indices, ages: Floats, shares: Floats, observed: Floats, units: Floats | None) -> Cohorts:
    counts = None
    if units is not None:
        total = np.round(np.nan_to_num(np.fmax.accumulate(shares, axis=1)) * units[:, None])
        claims = np.diff(total, prepend=0)
        # After a gap in a row, the new claims cannot be placed.
        usable = np.cumsum(np.isnan(shares) & (ages > 0), axis=1) == 0
        usable &= observed >= COMPLETE
        counts = Months(claims * usable, (units[:, None] - total + claims) * usable)
    return Cohorts(months, ages, shares, observed, units, counts, None)
