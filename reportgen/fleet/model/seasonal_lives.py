"""The lives of a group as they would have been in an average month, so that it is not blamed for its seasons.

If the calendar multiplies a group's hazard at time t by f(t), then the time (∫ f dt^b)^(1/b) has the plain hazard.
"""

from dataclasses import dataclass, replace

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.groups.samples import Sample
from reportgen.core.life.life_data import LifeData
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.fleet.model.time_scales import OF_THE_CALENDAR, TimeScales

_USUAL_SHAPE = 1.5
"""Where no group has one. It only says how the ages are weighed."""
_DISTANCES = 80


@dataclass(frozen=True, eq=False)
class GroupMonths:
    months: Indices
    ages: Floats
    counts: MonthCounts
    mileage: Mileage | None = None
    """If the group's lives are distances."""


def in_an_average_month(
    lives: dict[str, LifeData], groups: dict[str, GroupMonths], scales: TimeScales
) -> dict[str, tuple[LifeData, MonthCounts, float]]:
    """Each group's lives, its counts, and the variance that the calendar's own error adds to its log hazard."""
    largest = Sample(max(lives.values(), key=lambda data: data.n_failures)).fit
    shape, cells = largest.shape if largest else _USUAL_SHAPE, scales.cells
    errors = scales.fit.errors_of_kind(*OF_THE_CALENDAR)[cells.calendar_months]
    expected = scales.fit.margins.month_by_calendar[: scales.cohorts.months.size]
    assert scales.cohorts.counts
    all_units, found = scales.cohorts.counts.at_risk.max(axis=1) + 1e-9, {}
    for name, group in groups.items():
        rows = np.searchsorted(scales.cohorts.months, group.months).clip(0, all_units.size - 1)
        at_risk = group.counts.at_risk * scales.factors_at(group.ages, scales.calendar)[rows]
        times, factors = _by_time(group, at_risk.sum(axis=0))
        own = (group.counts.at_risk.max(axis=1) / all_units[rows]) @ expected[rows] + 1e-12
        shift = (own / own.sum() - expected.sum(axis=0) / expected.sum()) @ errors
        stretched = _stretched(lives[name], times, factors, shape)
        found[name] = stretched, MonthCounts(group.counts.claims, at_risk), float(shift @ shift)
    return found


def _by_time(group: GroupMonths, weighed: Floats) -> tuple[Floats, Floats]:
    """Times, and the mean factor up to each from the one before."""
    at_risk = group.counts.at_risk.sum(axis=0)
    used = (at_risk > 0) & (group.ages > 0)
    ages, weighed, at_risk = group.ages[used], weighed[used], at_risk[used]
    if group.mileage is None or not ages.size:
        return ages, weighed / at_risk
    distances = np.geomspace(
        group.mileage.quantile(0.01) * ages[0], group.mileage.quantile(0.999) * ages[-1], _DISTANCES
    )
    # [distance, age]: how likely a unit is to pass that distance at that age.
    passing = np.exp(-(group.mileage.score(distances[:, None] / ages) ** 2) / 2) / ages + 1e-300
    return distances, (passing @ weighed) / (passing @ at_risk)


def _stretched(data: LifeData, times: Floats, factors: Floats, shape: float) -> LifeData:
    if not times.size:
        return data
    plain = (times / times[-1]) ** shape
    mean_so_far = np.cumsum(factors * np.diff(plain, prepend=0)) / np.maximum(plain, 1e-300)

    def stretch(own: Floats) -> Floats:
        return np.asarray(own * np.interp(own, times, mean_so_far) ** (1 / shape))

    def each(one: LifeData) -> LifeData:
        return replace(
            one,
            failures=stretch(one.failures),
            suspensions=stretch(one.suspensions),
            interval_from=stretch(one.interval_from),
            interval_to=stretch(one.interval_to),
            observed_to=one.observed_to and float(stretch(np.array([one.observed_to]))[0]),
        )

    return replace(each(data), alternatives=tuple(map(each, data.alternatives)))
