"""What the forecast's model has found on each time scale, in the form that results publish."""

from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.life.bounds import percentiles
from reportgen.core.months import month_name
from reportgen.fleet.model.forecast import FleetForecast

_CURVE_AGES = (0.5, 1, 2, 3, 4.5, 6, 9, *range(12, 61, 3), *range(66, 241, 6))
"""In months: close enough for a successor's forecast to follow the curve between them."""


@dataclass(frozen=True)
class Ratio:
    ratio: float
    lower: float
    upper: float


@dataclass(frozen=True)
class MonthRatio(Ratio):
    month: str


@dataclass(frozen=True)
class Effects:
    """Each is a factor on the hazard, and is empty unless the claims show it."""

    season: tuple[MonthRatio, ...] = ()
    """For the twelve months of one year, against their mean."""
    production: tuple[MonthRatio, ...] = ()
    """By production month, against the mean of the claims so far."""
    per_year_of_production: float | None = None
    """The rise of that level, over the last two years of production."""
    calendar: tuple[MonthRatio, ...] = ()
    """By month of repair, past and to come, without the season."""
    end_of_warranty: Ratio | None = None
    """In its last two months."""


@dataclass(frozen=True)
class CurveWeight:
    model: str
    weight: float
    weight_in_interval: float


@dataclass(frozen=True)
class CurvePoint:
    age: float
    probability: float
    """That a unit of the latest production has had a claim by then."""


def effects_of(found: FleetForecast, confidence: float) -> Effects:
    triangle, drawn = found.triangle, found.effects

    def ratio(logs: Floats) -> Ratio:
        lower, upper = percentiles(logs[1:], confidence)
        return Ratio(*np.exp([logs[0], min(lower, logs[0]), max(upper, logs[0])]).tolist())

    def by_month(logs: Floats, months: Indices, claims: Floats) -> tuple[MonthRatio, ...]:
        # Each month counts by the claims that it would have had without its own factor.
        weights = claims / np.exp(logs[0])
        centred = logs - np.log(np.exp(logs) @ weights / weights.sum())[:, None]
        return tuple(
            MonthRatio(**vars(ratio(own)), month=month_name(at)) for at, own in zip(months, centred.T, strict=True)
        )

    def of_calendar(logs: Floats, months: Indices, claims: Floats | None = None) -> tuple[MonthRatio, ...]:
        own = logs[:, months - triangle.months[0]]
        return by_month(own, months, np.exp(own[0]) if claims is None else claims)

    repairs = np.sum([one.calendar.claims.sum(axis=0) for one in found.markets], axis=0)
    year = triangle.months[0] + -triangle.months[0] % 12 + np.arange(12)
    since = np.arange(triangle.months[0] + np.argmax(repairs > 0), triangle.periods[-1] + 1)
    return Effects(
        season=of_calendar(drawn["season"], year) if "season" in drawn else (),
        production=by_month(drawn["drift"], triangle.months, triangle.claims.sum(axis=1)) if "drift" in drawn else (),
        per_year_of_production=found.drift if "drift" in drawn else None,
        calendar=of_calendar(drawn["wander"], since, repairs[since - triangle.months[0]]) if "wander" in drawn else (),
        end_of_warranty=ratio(drawn["surge"][:, 0]) if "surge" in drawn else None,
    )


def curve_of(found: FleetForecast) -> tuple[CurvePoint, ...]:
    """Only at ages that were seen. With several markets, of the largest."""
    edges, market = found.triangle.edges, found.markets[0]
    covered = np.flatnonzero((market.past + market.ahead).any(axis=0))[-1] + 1
    last, cumulative = min(found.seen_to, edges[covered]), np.append(0, np.cumsum(found.hazard[0]))
    ages = sorted({float(age) for age in (*_CURVE_AGES, round(last)) if 0 < age <= last + 0.5})
    return tuple(map(CurvePoint, ages, (-np.expm1(-np.interp(ages, edges, cumulative))).tolist()))
