"""From a model's hazards to the claims still to come: each month's chance of a claim by age, times its exposure."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from reportgen.core.arrays import Floats, increments
from reportgen.core.forecast.exposure_triangle import ExposureTriangle, Part

DRAWS = 1000
"""With these, the ends of a 90 % interval move by about 2 % of its width from one seed to the next."""
_RUN_OUT = 1e-3
"""With less than this share of a month's units ahead, its warranty has ended but for the tail of the delays."""


@dataclass(frozen=True, eq=False)
class MonthHazard:
    """Of one production month. Where an array has the axis `draw`, row 0 is the estimate."""

    cumulative: Floats
    """[market, draw, age]"""
    if_ordinary: Floats
    """[market, age]: the same, if the month were like any other of its state."""
    calendar: Floats | None = None
    """[market, draw, age]: the mean factor of the calendar that is in them."""


@dataclass(frozen=True, eq=False)
class ExpectedClaims:
    by_period: Floats
    """[draw, period], and one more column for all that comes after the last period. Row 0 is the estimate."""
    survivors: float
    parts: Mapping[Part, float]
    chances: Floats
    """[market, month, age]: of a first claim, for each unit that the market's triangle has ahead."""
    in_periods: Floats
    """[market, period, age]: the first claims."""
    later: Floats
    """[market, month, age]: those after the last period."""
    to_come: Floats
    """[month, age]"""
    drawn: Floats
    """[draw, month], without the estimate."""
    if_ordinary: Floats
    """[month]: all its claims to come, if it were like any other of its state."""


def expected_claims(
    markets: Sequence[ExposureTriangle],
    hazard_of: Callable[[int], MonthHazard],
    draws: int,
    calendar: Floats | None = None,
) -> ExpectedClaims:
    """`calendar` is [draw, calendar]: the factor of each month of repair."""
    ahead, units = np.array([one.ahead for one in markets]), np.sum([one.units for one in markets], axis=0)
    survivors = np.maximum([one.units - one.claims.sum(axis=1) for one in markets], 0)
    of_periods = [np.ones((1, 1)) if calendar is None else calendar @ one.calendar.repaired_in.T for one in markets]

    by_period = np.zeros((draws + 1, markets[0].periods.size + 1))
    in_periods = np.zeros((len(markets), *markets[0].coming.shape[1:]))
    chances, later = np.zeros(ahead.shape), np.zeros(ahead.shape)
    if_ordinary, drawn = np.zeros(units.size), np.zeros((draws, units.size))
    for month in np.flatnonzero(ahead.sum(axis=0).max(axis=1) > _RUN_OUT * units).tolist():
        hazard = hazard_of(month)
        for place, market in enumerate(markets):
            chance_of_claim = partial(
                _chance_of_claim, market.units[month], survivors[place, month], market.past[month]
            )
            if_ordinary[month] += float(chance_of_claim(hazard.if_ordinary[place, None])[0] @ ahead[place, month])
            failing, coming = chance_of_claim(hazard.cumulative[place]), market.coming[month]
            after_horizon = (ahead[place, month] - coming.sum(axis=0)).clip(0)
            # Each period, and the time after them, has its own factor in place of the cell's mean.
            neutral = beyond = failing if hazard.calendar is None else failing / hazard.calendar[place]
            if calendar is not None and after_horizon.sum() > _RUN_OUT * market.units[month]:
                beyond = neutral * market.calendar.mean_factors(calendar, month, after_horizon=True)
            own = np.column_stack([(neutral @ coming.T) * of_periods[place], beyond @ after_horizon])
            by_period += own
            drawn[:, month] += own[1:].sum(axis=1)

            first, later[place, month] = neutral[0] * coming * of_periods[place][0, :, None], beyond[0] * after_horizon
            in_periods[place] += first
            has_units = ahead[place, month] > 1e-6
            all_ahead = (first.sum(axis=0) + later[place, month]) / np.where(has_units, ahead[place, month], 1)
            chances[place, month] = failing[0] if hazard.calendar is None else np.where(has_units, all_ahead, 0)
    return ExpectedClaims(
        by_period=by_period,
        survivors=float(survivors.sum()),
        parts={name: float((chances * [one.parts[name] for one in markets]).sum()) for name in markets[0].parts},
        chances=chances,
        in_periods=in_periods,
        later=later,
        to_come=(chances * ahead).sum(axis=0),
        drawn=drawn,
        if_ordinary=if_ordinary,
    )


def with_error(by_period: Floats, errors: Floats | float, rng: np.random.Generator) -> Floats:
    """Each draw times a lognormal factor. `errors` are its standard deviations on the log scale."""
    factors = np.exp(errors * rng.standard_normal(len(by_period) - 1))
    return np.asarray(by_period * np.append(1, factors)[:, None])


def usual_hazard(hazards: Floats, markets: Sequence[ExposureTriangle]) -> tuple[Floats, Floats]:
    """From [market, age]: [age], over all markets; and [market, age], each one's relative to that."""
    units = np.array([one.at_risk.sum(axis=0) + one.ahead.sum(axis=0) for one in markets])
    usual = np.average(hazards, axis=0, weights=units + 1e-9)
    return usual, hazards / usual


def _chance_of_claim(units: float, survivors: float, past: Floats, cumulative_hazard: Floats) -> Floats:
    """[draw, age], for one month. It is scaled so that the units without a claim so far are the actual survivors."""
    failing = increments(-np.expm1(-cumulative_hazard))
    expected_survivors = np.maximum(units - failing @ past, 1e-9)
    failing *= (survivors / expected_survivors)[:, None]
    return failing
