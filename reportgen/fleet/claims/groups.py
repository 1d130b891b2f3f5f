"""The lives of groups of a claims export.

A young or small group cannot tell its own delays and mileage, so it borrows those of all.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations

import numpy as np

from reportgen.core.errors import if_possible
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.exposure.time_scales import Basis
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.fleet.claims.exposure import Exposure
from reportgen.fleet.claims.rework import SinceRework
from reportgen.fleet.group_samples import samples_of
from reportgen.fleet.model.seasonal_lives import GroupMonths
from reportgen.fleet.model.time_scales import TimeScales
from reportgen.fleet.population import Groups
from reportgen.notes import Note

_ENOUGH_MILEAGES = 30
"""From here, a group's median mileage is known to about a tenth."""
_DRIVEN_FURTHER = 1.2
"""A smaller ratio of mileages moves a life by less than most comparisons can show."""
_BEYOND_CHANCE = 3.5
"""In standard errors. Twelve groups make 66 pairs, and chance takes any of them this far in about 3 % of fleets."""


@dataclass(frozen=True, eq=False)
class _GroupExposure(Exposure):
    whole: Exposure
    groups_mileage: Mileage | None

    @cached_property
    def repaired_ratio(self) -> float:
        return self.whole.repaired_ratio

    @cached_property
    def since_campaigns(self) -> SinceRework:
        return self.whole.since_campaigns

    @cached_property
    def mileage_for_limit(self) -> Mileage | None:
        return self.whole.mileage_for_limit

    @cached_property
    def mileage(self) -> Mileage:
        return self.groups_mileage or self.whole.mileage

    def other_mileages(self, *, by_distance: bool) -> tuple[Mileage, ...]:
        """The same errors for every group."""
        others = self.whole.other_mileages(by_distance=by_distance)
        if not (by_distance and self.groups_mileage):
            return others
        own, whole = self.groups_mileage, self.whole.mileage
        return tuple(
            Mileage(
                own.median_per_month * one.median_per_month / whole.median_per_month,
                own.sigma * one.sigma / whole.sigma,
            )
            for one in others
        )


def groups_of(
    whole: Exposure,
    datasets: Mapping[str, ClaimsDataset],
    basis: Basis | None,
    factor: float,
    calendar: TimeScales | None,
) -> Groups:
    """`factor` turns ages into distances, where the claims have none."""
    alone = {name: Exposure(dataset) for name, dataset in datasets.items()}
    mileage = _mileage_within(alone.values()) if basis == "km" else None
    borrowing = {name: _GroupExposure(dataset, whole, mileage) for name, dataset in datasets.items()}
    by_distance = basis == "km" and factor == 1
    each = {name: own.by_distance if by_distance else own.by_age for name, own in borrowing.items()}
    lives = {name: own.data for name, own in each.items()}
    months = {
        name: GroupMonths(
            own.dataset.months, own.claims_by_month.times, own.month_counts, own.mileage if by_distance else None
        )
        for name, own in borrowing.items()
    }
    return Groups(
        samples_of(lives, months, factor, calendar),
        sum(dataset.n_units for dataset in datasets.values()),
        sum(dataset.n_failures for dataset in datasets.values()),
        notes=tuple(_doubts_about_usage(alone)),
        entered_late=sum(own.entered_late for own in each.values()),
    )


def _mileage_within(groups: Iterable[Exposure]) -> Mileage | None:
    """The mean of the groups' own estimates. One line through groups that differ would bias that of the whole."""
    owns = [own for own in groups if not own.given_mileage]
    found = [
        (own.with_mileage.size, mileage)
        for own in owns
        if own.with_mileage.size >= _ENOUGH_MILEAGES and (mileage := if_possible(partial(getattr, own, "mileage")))
    ]
    if not found or 3 * sum(count for count, _ in found) < 2 * sum(own.with_mileage.size for own in owns):
        return None
    logs = np.log([(one.median_per_month, one.sigma) for _, one in found])
    return Mileage(*np.exp(np.average(logs, axis=0, weights=[count for count, _ in found])).tolist())


def _doubts_about_usage(owns: Mapping[str, Exposure]) -> Iterator[Note]:
    """A group that is driven further fails sooner with the same parts."""
    rates = {}
    for name, own in owns.items():
        fit = own.if_age_drives if own.with_mileage.size >= _ENOUGH_MILEAGES else None
        if fit and (error := if_possible(fit.error)):
            rates[name] = math.log(fit.mileage.median_per_month), error
    for one, other in combinations(sorted(rates, key=lambda name: -rates[name][0]), 2):
        gap = rates[one][0] - rates[other][0]
        if gap > max(math.log(_DRIVEN_FURTHER), _BEYOND_CHANCE * math.hypot(rates[one][1], rates[other][1])):
            yield Note.warning("usage_differs", more=one, less=other, ratio=math.exp(gap))
            return
