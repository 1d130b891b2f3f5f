"""Groups of field data as samples for a comparison."""

from collections.abc import Mapping
from dataclasses import replace

from reportgen.core.arrays import Floats
from reportgen.core.groups.samples import Sample
from reportgen.core.life.life_data import LifeData
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.fleet.model.seasonal_lives import GroupMonths, in_an_average_month
from reportgen.fleet.model.time_scales import TimeScales


def samples_of(
    lives: dict[str, LifeData], groups: dict[str, GroupMonths], factor: float, calendar: TimeScales | None
) -> dict[str, Sample]:
    """`factor` is what the lives are to be multiplied by."""
    months, of_calendar = {name: one.counts for name, one in groups.items()}, dict.fromkeys(lives, 0.0)
    for name, found in (in_an_average_month(lives, groups, calendar) if calendar and lives else {}).items():
        lives[name], months[name], of_calendar[name] = found
    if factor != 1:
        lives = {name: replace(data.scaled(factor), observed_to=data.horizon * factor) for name, data in lives.items()}
    variances = _level_variances(months)
    return {name: Sample(data, variances.get(name, 0.0) + of_calendar[name]) for name, data in lives.items()}


def _level_variances(groups: Mapping[str, MonthCounts]) -> dict[str, float]:
    """Months differ by more than chance, so a group of few months has an uncertain level.

    By the method of moments: a month with E claims expected has the variance E + s²·E², where s is the spread between
    months. The terms in `share` allow for E having been fitted to the same months. A group's log level then has the
    variance s²·ΣE²/(ΣE)².
    """
    expected: dict[str, Floats] = {}
    beyond_poisson = per_unit_spread = 0.0
    for name, months in groups.items():
        if total := months.claims.sum():
            rate_by_age = months.claims.sum(axis=0) / months.at_risk.sum(axis=0).clip(1e-9)
            expected[name] = own = months.at_risk @ rate_by_age
            share = own / total
            beyond_poisson += float(((months.claims.sum(axis=1) - own) ** 2 - own * (1 - share)).sum())
            per_unit_spread += float((own**2 * (1 - 2 * share + (share**2).sum())).sum())
    spread_squared = max(beyond_poisson / per_unit_spread, 0) if per_unit_spread > 1e-6 else 0.0
    return {name: spread_squared * float((own**2).sum() / own.sum() ** 2) for name, own in expected.items()}
