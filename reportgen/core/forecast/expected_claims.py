"""From a fitted model to the claims still to come: each month's chance of a claim by age, times its exposure."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from reportgen.core.arrays import Floats, increments
from reportgen.core.forecast.bad_month import extra_hazard
from reportgen.core.forecast.claim_model import ClaimFit
from reportgen.core.forecast.exposure_triangle import Part
from reportgen.core.forecast.posterior import posterior_draws

DRAWS = 1000
"""With these, the ends of a 90 % interval move by about 2 % of its width from one seed to the next."""
_RUN_OUT = 1e-3
"""With less than this share of a month's units ahead, its warranty has ended but for the tail of the delays."""
_NO_SPREAD = 1e-4
"""It stands for 0, at which a gamma distribution has no shape."""


@dataclass(frozen=True, eq=False)
class ExpectedClaims:
    """Where an array has the axis `draw`, row 0 is the estimate."""

    parameters: Floats
    """[draw, parameter]"""
    spread: float
    by_period: Floats
    """[draw, period], and one more column for all that comes after the last period."""
    survivors: float
    parts: Mapping[Part, float]
    chances: Floats
    """[market, month, age]: of a first claim, for each unit that the market's triangle has ahead."""
    to_come: Floats
    """[month, age]"""
    drawn: Floats
    """[draw, month], without the estimate."""
    if_ordinary: Floats
    """[month]: all its claims to come, if it were like any other of its state."""


def expected_claims(fit: ClaimFit, rng: np.random.Generator, exposure_error: float = 0.0) -> ExpectedClaims:
    """`exposure_error` is the relative error that estimated delays and mileage add to all claims to come."""
    likelihood, triangle = fit.likelihood, fit.likelihood.triangle
    draws = posterior_draws(fit, rng, DRAWS)
    markets, hazards, levels = (
        likelihood.markets,
        likelihood.hazards(draws.parameters),
        likelihood.levels(draws.parameters),
    )
    observed, at_risk = triangle.claims.sum(axis=1), np.array([one.at_risk for one in markets])
    expected_so_far = levels * (hazards @ at_risk.transpose(0, 2, 1)).sum(axis=0)
    ahead, up_to_age = np.array([one.ahead for one in markets]), np.cumsum(hazards, axis=2)
    survivors = np.maximum([one.units - one.claims.sum(axis=1) for one in markets], 0)
    usual, relative = _usual_hazard(hazards[:, 0], at_risk.sum(axis=1) + ahead.sum(axis=1))

    by_period = np.zeros((DRAWS + 1, triangle.periods.size + 1))
    per_unit, if_ordinary, drawn = np.zeros(ahead.shape), np.zeros(observed.size), np.zeros((DRAWS, observed.size))
    for month in np.flatnonzero(ahead.sum(axis=0).max(axis=1) > _RUN_OUT * triangle.units).tolist():
        as_ordinary = levels[:, month, None] * up_to_age
        if likelihood.ordinary[month]:
            cumulative = (
                as_ordinary * _own_factor(observed[month], expected_so_far[:, month], draws.spreads, rng)[:, None]
            )
        else:
            own = triangle.edges, triangle.claims[month], triangle.at_risk[month]
            extra = extra_hazard(*own, levels[0, month] * usual, rng, DRAWS)
            cumulative = as_ordinary + np.cumsum(extra * relative[:, None], axis=2)
        for place, market in enumerate(markets):
            chance_of_claim = partial(
                _chance_of_claim, market.units[month], survivors[place, month], market.past[month]
            )
            if_ordinary[month] += float(chance_of_claim(as_ordinary[place, :1])[0] @ ahead[place, month])
            failing = chance_of_claim(cumulative[place])
            after_horizon = (ahead[place, month] - market.coming[month].sum(axis=0)).clip(0)
            by_period += failing @ np.vstack([market.coming[month], after_horizon]).T
            per_unit[place, month] = failing[0]
            drawn[:, month] += failing[1:] @ ahead[place, month]
    by_period[1:] *= np.exp(exposure_error * rng.standard_normal((DRAWS, 1)))
    return ExpectedClaims(
        parameters=draws.parameters,
        spread=float(draws.spreads[0]),
        by_period=by_period,
        survivors=float(survivors.sum()),
        parts={name: float((per_unit * [one.parts[name] for one in markets]).sum()) for name in triangle.parts},
        chances=per_unit,
        to_come=(per_unit * ahead).sum(axis=0),
        drawn=drawn,
        if_ordinary=if_ordinary,
    )


def _usual_hazard(hazards: Floats, units: Floats) -> tuple[Floats, Floats]:
    """[age], over all markets; and [market, age], each one's relative to that."""
    usual = np.average(hazards, axis=0, weights=units + 1e-9)
    return usual, hazards / usual


def _own_factor(observed: float, expected: Floats, spreads: Floats, rng: np.random.Generator) -> Floats:
    """[draw]: an ordinary month's factor, given its claims so far. The estimate is its mean.

    A prior Gamma(k, k) with k = 1/spread² and a Poisson count give the posterior Gamma(k + observed, k + expected).
    """
    k = np.maximum(spreads, _NO_SPREAD) ** -2
    return np.asarray(np.append(k[0] + observed, rng.standard_gamma(k[1:] + observed)) / (k + expected))


def _chance_of_claim(units: float, survivors: float, past: Floats, cumulative_hazard: Floats) -> Floats:
    """[draw, age], for one month. It is scaled so that the units without a claim so far are the actual survivors."""
    failing = increments(-np.expm1(-cumulative_hazard))
    expected_survivors = np.maximum(units - failing @ past, 1e-9)
    return np.asarray(failing * (survivors / expected_survivors)[:, None])
