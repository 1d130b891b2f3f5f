"""A group that the search has picked, in the form that results publish."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.core.drivers import search
from reportgen.core.drivers.candidates import Candidate
from reportgen.core.drivers.selection import after_selection, score_needed
from reportgen.fleet.drivers import MONTH, Drivers
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.model.forecast import FleetForecast, ForecastSettings
from reportgen.publishing import NOT_PUBLISHED

_MOST_LISTED = 4
"""A range of more values is given by its ends."""


@dataclass(frozen=True)
class Selection:
    where: Mapping[str, tuple[str, ...]]
    ranges: Mapping[str, Literal["between", "up_to", "from"]]
    """The columns for which `where` has only the first and the last value of a range, and which end limits it."""


@dataclass(frozen=True, kw_only=True)
class Driver(Selection):
    """`ratio` is its hazard over that of other units, at like age and beside the other drivers."""

    ratio: float
    lower: float
    upper: float
    p_value: float
    """For the whole search."""
    units: int
    claims: int
    share_of_units: float
    share_of_claims: float
    excess_claims: float
    """So far."""
    excess_cost: float | None = None
    excess_claims_to_come: float | None = None
    excess_cost_to_come: float | None = None
    driven_further: float | None = None
    """Its distance a month over that of other units, where that is shown. A driver's ratio is without that."""
    or_else: tuple[Selection, ...] = ()
    """Groups that the data cannot tell from it."""
    picked: float = field(default=1.0, metadata=NOT_PUBLISHED)
    """Its claims so far overstate its hazard, since it was picked for them. This factor undoes that."""
    seen_to: float | None = field(default=None, metadata=NOT_PUBLISHED)
    """The age that its units have reached, if much of the excess to come lies beyond."""
    values: dict[str, list[str]] = field(default_factory=dict, metadata=NOT_PUBLISHED)


def selection_of(drivers: Drivers, candidate: Candidate) -> Selection:
    values = drivers.values_of(candidate)
    ranges: dict[str, Literal["between", "up_to", "from"]] = {}
    for one in candidate.conditions:
        named = drivers.columns[one.column]
        if one.is_range and len(values[named.header]) > (2 if named.header == MONTH else _MOST_LISTED):
            ranges[named.header] = (
                "up_to" if one.values[0] else "from" if one.values[named.column.ordered - 1] else "between"
            )
    return Selection(
        {name: (own[0], own[-1]) if name in ranges else tuple(own) for name, own in values.items()}, ranges
    )


def described(drivers: Drivers, driver: search.Driver, confidence: float) -> Driver:
    found, at_risk = driver.found, drivers.at_risk
    needed = score_needed(drivers.error_rate, found.log_share)
    logs = after_selection(max(driver.log_ratio, 1e-6), driver.error, found.excess.score, needed, confidence)
    ratio, lower, upper = np.exp(np.minimum(logs, 30)).tolist()
    inside = drivers.members(found)
    units, claims = float(at_risk.units[inside].sum()), float(at_risk.table.claims[inside].sum())
    return Driver(
        **vars(selection_of(drivers, found)),
        ratio=ratio,
        lower=lower,
        upper=upper,
        p_value=min(math.exp(found.log_p_value), 1),
        units=round(units),
        claims=round(claims),
        share_of_units=units / float(at_risk.units.sum()),
        share_of_claims=claims / float(at_risk.table.claims.sum()),
        excess_claims=claims * (1 - 1 / ratio),
        excess_cost=None if at_risk.costs is None else float(at_risk.costs[inside].sum()) * (1 - 1 / ratio),
        driven_further=math.exp(driver.further) if driver.further else None,
        or_else=tuple(selection_of(drivers, one) for one in driver.rivals),
        picked=min(ratio / math.exp(driver.log_ratio), 1),
        values=drivers.values_of(found),
    )


def ranked(drivers: Drivers, confidence: float) -> list[Driver]:
    """The largest excess first."""
    each = (described(drivers, one, confidence) for one in drivers.found.drivers)
    return sorted(each, key=lambda one: -one.excess_claims)


def forecast_of_some(units: Fleet, options: ForecastOptions | None, seed: int) -> FleetForecast:
    """A group may fail in its own way, so it gets its own curve, and of the job's forecast only the basis."""
    return units.forecast(ForecastSettings(basis=options.basis if options else None, seed=seed))
