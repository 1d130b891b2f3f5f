"""`drivers`: the groups of units that fail more, what they cost, and what the search could not tell or find."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from reportgen.analyses.compare.groups import Group
from reportgen.analyses.compare.groups import described as line_of
from reportgen.analyses.drivers.groups import Driver, Selection, described, forecast_of_some, ranked, selection_of
from reportgen.analyses.drivers.options import DriversOptions
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.shared.base import Result
from reportgen.analyses.shared.life_plot import LifePlot, life_plot
from reportgen.core.drivers import search
from reportgen.core.drivers.candidates import SHARES_BY_SIZE, Candidate
from reportgen.core.drivers.selection import detectable_ratio, score_needed
from reportgen.core.errors import if_possible
from reportgen.core.life.life_data import LifeData
from reportgen.fleet.drivers import MONTH, Drivers, having
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.model.forecast import MUCH_UNSEEN
from reportgen.fleet.population import Population
from reportgen.notes import Note
from reportgen.publishing import NOT_PUBLISHED

_SHARES = (0.1, 0.01)
"""Of the units, for the size that the search could have found."""
_MOST_NEAREST = 6
_SEARCHED_WELL = 2.5
"""A search that could have missed this ratio in a tenth of the units is no good news."""
_GRAVE, _MOST_GRAVE = 0.1, 4
"""From this share of all claims, a driver's excess calls for action. More of them would crowd out the cautions."""


@dataclass(frozen=True)
class Detectable:
    share_of_units: float
    ratio: float | None


@dataclass(frozen=True, kw_only=True)
class Nearest(Selection):
    """The most suspicious group of a column. Its bounds hold for all groups at once."""

    ratio: float
    lower: float
    upper: float


@dataclass(frozen=True, eq=False)
class Lines:
    plot: LifePlot
    groups: Mapping[str, Group]


@dataclass(frozen=True, kw_only=True)
class DriversResult(Result):
    drivers: tuple[Driver, ...]
    with_the_date: tuple[Driver, ...]
    """Differences that cannot be told from those between production months."""
    searched: tuple[str, ...]
    travelling: tuple[str, ...]
    """Columns that stand out only because they go with a driver."""
    by_use: tuple[Driver, ...]
    """Groups with more claims, which their use can explain."""
    detectable: tuple[Detectable, ...]
    nearest: tuple[Nearest, ...]
    """Only where there is no driver."""
    has_lines: bool
    lines: Lines | None = field(metadata=NOT_PUBLISHED)


def run(population: Population, options: DriversOptions, forecast: ForecastOptions | None = None) -> DriversResult:
    found = population.drivers(options.columns, options.false_alarm)
    headers, drivers = [one.header for one in found.columns], ranked(found, options.confidence)
    if isinstance(population, Fleet) and population.warranty.months:
        drivers = [_with_the_future(population, one, forecast, options.seed) for one in drivers]
    lines = if_possible(lambda: _lines(population, drivers[0], options.confidence)) if drivers else None
    result = DriversResult(
        drivers=tuple(drivers),
        with_the_date=tuple(described(found, one, options.confidence) for one in found.found.with_the_date),
        searched=found.searched,
        travelling=tuple(headers[at] for at in found.found.travelling),
        by_use=tuple(described(found, one, options.confidence) for one in found.found.by_use),
        detectable=tuple(_detectable(found, share) for share in _SHARES),
        nearest=()
        if drivers or found.found.by_use
        else tuple(_nearest(found, one) for one in found.found.singles[:_MOST_NEAREST]),
        has_lines=lines is not None,
        lines=lines,
        notes=(),
    )
    return replace(result, notes=(*_findings(result, found), *population.notes_on_calendar))


def _with_the_future(fleet: Fleet, driver: Driver, options: ForecastOptions | None, seed: int) -> Driver:
    own = fleet.of_units(driver.values)
    if (forecast := if_possible(lambda: forecast_of_some(own, options, seed))) is None:
        return driver
    excess = float(forecast.expected.by_period[0].sum()) / fleet.claims_cover * driver.picked * (1 - 1 / driver.ratio)
    cost = own.claim_cost(options.cost_per_claim if options else None)
    to_come = forecast.expected.to_come
    return replace(
        driver,
        excess_claims_to_come=excess,
        excess_cost_to_come=excess * cost.mean if cost else None,
        seen_to=forecast.seen_to if to_come[forecast.is_unseen].sum() > MUCH_UNSEEN * to_come.sum() else None,
    )


def _lines(population: Population, driver: Driver, confidence: float) -> Lines | None:
    samples = population.groups({"driver": having(driver.values), "others": ~having(driver.values)}, None).samples
    if len(samples) < 2 or not all(one.fit for one in samples.values()):
        return None
    both = LifeData.joined([one.data for one in samples.values()])
    plot = life_plot(replace(both, observed_to=max(one.data.horizon for one in samples.values())))
    return Lines(plot, {name: line_of(one, None, None, 1, confidence) for name, one in samples.items()})


def _detectable(found: Drivers, share: float) -> Detectable:
    """For one value of a column whose values all have this share of the units."""
    needed = score_needed(found.error_rate, math.log(SHARES_BY_SIZE[0] / len(found.columns) * share / 2))
    return Detectable(share, detectable_ratio(float(found.at_risk.table.claims.sum()), share, needed))


def _nearest(found: Drivers, candidate: Candidate) -> Nearest:
    excess = candidate.excess
    log_ratio = min(excess.log_ratio, 5)
    error = log_ratio / excess.score if excess.score > 0.5 else max(excess.information, 0.25) ** -0.5
    reach = min(score_needed(found.error_rate, candidate.log_share) * error, 7)
    ratio, lower, upper = np.exp(log_ratio + reach * np.array([0, -1, 1])).tolist()
    return Nearest(**vars(selection_of(found, candidate)), ratio=ratio, lower=lower, upper=upper)


def _findings(result: DriversResult, found: Drivers) -> Iterator[Note]:
    claims = float(found.at_risk.table.claims.sum())
    for index, one in enumerate(result.drivers):
        is_grave = one.excess_claims >= _GRAVE * claims and index < _MOST_GRAVE
        yield Note.finding("driver", "critical" if is_grave else "result" if index else "caution", index=index)
    if ages := [one.seen_to for one in result.drivers if one.seen_to is not None]:
        yield Note.warning("excess_extrapolated", age=min(ages), is_one=len(result.drivers) == 1)
    for index, one in enumerate(result.with_the_date):
        yield Note.warning("months_stand_out" if MONTH in one.where else "goes_with_the_date", index=index)
    yield from (Note.finding("used_more", index=index) for index in range(len(result.by_use)))
    markets, size = int(found.at_risk.market_of_strata.max()) + 1, result.detectable[0].ratio
    if not result.drivers:
        is_good = not (result.with_the_date or result.by_use or markets > 1) and size and size <= _SEARCHED_WELL
        yield Note.finding("no_driver", "good" if is_good else "result", markets=markets > 1)
    yield from (Note.warning("drivers_alike", index=index) for index, one in enumerate(result.drivers) if one.or_else)
    if len(result.drivers) + len(result.by_use) == search.MOST_DRIVERS:
        yield Note.warning("more_drivers", "note")
    if result.travelling:
        yield Note.finding("columns_travel")
    failed = np.flatnonzero(found.at_risk.table.claims)
    for named in found.columns:
        if stray := np.count_nonzero(named.column.units[named.column.codes[failed]] == 0):
            yield Note.warning("claims_of_no_group", header=named.header, count=int(stray))
    if result.drivers:
        yield Note.finding("where_not_why", "note")
