"""The lives of the groups that `compare` sets side by side.

A young or small group cannot tell its own delays and mileage, so field data lend each group those of all.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import combinations

import numpy as np

from reportgen.analyses.base import Basis, if_possible
from reportgen.analyses.exposure import Exposure
from reportgen.analyses.subject import Subject
from reportgen.core.life_data import Floats, LifeData
from reportgen.core.mileage import Mileage
from reportgen.core.month_comparison import Months
from reportgen.core.two_groups import Sample
from reportgen.data.claims import ClaimsDataset
from reportgen.data.groups import Divisible
from reportgen.data.life import LifeDataset
from reportgen.notes import Note

_ENOUGH_MILEAGES = 30


@dataclass(frozen=True, eq=False)
class _GroupExposure(Exposure):
    whole: Exposure
    groups_mileage: Mileage | None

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


def samples_of(subject: Subject, groups: dict[str, Divisible], basis: Basis | None) -> dict[str, Sample]:
    lives: dict[str, LifeData] = {}
    months: dict[str, Months] = {}
    factor = subject.life(basis).factor
    mileage = _mileage_within(groups) if basis == "km" else None
    for name, group in groups.items():
        if isinstance(group, LifeDataset):
            lives[name] = group.data
        elif isinstance(group, ClaimsDataset):
            assert subject.exposure
            own = _GroupExposure(group, subject.exposure, mileage)
            lives[name] = (own.by_distance if basis == "km" and factor == 1 else own.by_age).data
            months[name] = Months(own.claims_by_month.claims, own.claims_by_month.at_risk)
        else:
            returns = np.nan_to_num(group.returns)
            at_risk = (group.shipped[:, None] - np.cumsum(returns, axis=1) + returns) * ~np.isnan(group.returns)
            lives[name], months[name] = group.life_data(), Months(returns, at_risk)
    if factor != 1:
        lives = {name: replace(data.scaled(factor), observed_to=data.horizon * factor) for name, data in lives.items()}
    variances = _level_variances(months)
    return {name: Sample(data, variances.get(name, 0.0)) for name, data in lives.items()}


def _mileage_within(groups: dict[str, Divisible]) -> Mileage | None:
    """The mean of the groups' own estimates. One line through groups that differ would bias that of the whole."""
    owns = [Exposure(one) for one in groups.values() if isinstance(one, ClaimsDataset) and not one.spec.mileage]
    found = [
        (own.with_mileage.size, mileage)
        for own in owns
        if own.with_mileage.size >= _ENOUGH_MILEAGES and (mileage := if_possible(partial(getattr, own, "mileage")))
    ]
    if not found or 3 * sum(count for count, _ in found) < 2 * sum(own.with_mileage.size for own in owns):
        return None
    logs = np.log([(one.median_per_month, one.sigma) for _, one in found])
    return Mileage(*np.exp(np.average(logs, axis=0, weights=[count for count, _ in found])).tolist())


def _level_variances(groups: dict[str, Months]) -> dict[str, float]:
    """Months differ by more than chance, so a group of few months has an uncertain level. By the method of moments."""
    expected: dict[str, Floats] = {}
    excess = room = 0.0
    for name, months in groups.items():
        if total := months.claims.sum():
            expected[name] = own = months.at_risk @ (months.claims.sum(axis=0) / months.at_risk.sum(axis=0).clip(1e-9))
            share = own / total
            excess += float(((months.claims.sum(axis=1) - own) ** 2 - own * (1 - share)).sum())
            room += float((own**2 * (1 - 2 * share + (share**2).sum())).sum())
    spread = max(excess / room, 0) if room > 1e-6 else 0.0
    return {name: spread * float((own**2).sum() / own.sum() ** 2) for name, own in expected.items()}


def doubts_about_usage(groups: dict[str, Divisible]) -> Iterator[Note]:
    """A group that is driven further fails sooner with the same parts."""
    owns = {name: Exposure(group) for name, group in groups.items() if isinstance(group, ClaimsDataset)}
    rates = {}
    for name, own in owns.items():
        fit = own.if_age_drives if own.with_mileage.size >= _ENOUGH_MILEAGES else None
        if fit and (error := if_possible(fit.error)):
            rates[name] = math.log(fit.mileage.median_per_month), error
    for one, other in combinations(sorted(rates, key=lambda name: -rates[name][0]), 2):
        gap = rates[one][0] - rates[other][0]
        if gap > max(math.log(1.2), 3.5 * math.hypot(rates[one][1], rates[other][1])):
            yield Note.warning("usage_differs", more=one, less=other, ratio=math.exp(gap))
            return
