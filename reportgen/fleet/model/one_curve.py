"""The forecast by age alone: one curve that is chosen, a level for each state, and no calendar."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import get_args

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.claim_curves import ModelName
from reportgen.core.forecast.claim_model import ClaimFit, ClaimLikelihood, bend_score, fit_bent, fit_line
from reportgen.core.forecast.expected_claims import expected_claims, with_error
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.forecast.one_curve import OneCurveHazards
from reportgen.core.forecast.posterior import posterior_draws
from reportgen.core.surveillance.levels import drift, with_steps
from reportgen.datasets.field_spec import Measure
from reportgen.fleet.cohorts import Cohorts
from reportgen.fleet.mileage import FleetMileage, claim_curves
from reportgen.fleet.model.forecast import (
    FleetForecast,
    ForecastSettings,
    Limits,
    check_size,
    on_best_basis,
    over_recent_markets,
)
from reportgen.fleet.model.time_scales import months_apart
from reportgen.fleet.month_events import states_of

_SPREAD_WHILE_CHOOSING = 0.15
"""A moderate spread between months, so that one odd month does not decide between models."""
_STRONG_LEAD = 6.0
"""In twice the log-likelihood: Kass and Raftery's mark for strong evidence."""
_FEWEST_FOR_A_BEND = 40
"""Ten claims for each parameter of the richest curve."""
_WORTH_TRYING = 4.0
"""The bent curves are slow to fit. Below this `bend_score`, a strong lead is out of their reach."""


def forecast_by_one_curve(
    markets: tuple[ExposureTriangle, ...],
    cohorts: Cohorts,
    measures: Sequence[Measure],
    mileages: tuple[FleetMileage, ...],
    settings: ForecastSettings,
) -> FleetForecast:
    assert cohorts.counts
    check_size(triangle := ExposureTriangle.pooled(markets))
    built, planned = triangle.built, (0, triangle.months.size - triangle.built)
    ordinary = np.pad(~months_apart(triangle, cohorts, settings.bad_months), planned, constant_values=True)

    # Planned months continue the last level, unless a measure is still to come.
    by_measures = states_of(measures, triangle.months)
    by_steps = with_steps(cohorts.counts, by_measures[:built], ordinary[:built]) - by_measures[:built]
    states = by_measures + np.pad(by_steps, planned, "edge")

    def line(basis: Basis) -> ClaimFit:
        curves = claim_curves(mileages, basis, triangle.edges, triangle.typical_age)
        return fit_line(ClaimLikelihood(markets, curves, states, ordinary), _SPREAD_WHILE_CHOOSING)

    def share(fit: ClaimFit, basis: Basis, parameters: Floats, limits: Sequence[Limits]) -> Floats:
        likelihood, shares = fit.likelihood, []
        levels = likelihood.levels(parameters)[:, -1:] * likelihood.market_levels(parameters)
        for mileage, (months, distance), level in zip(mileages, limits, levels.T, strict=True):
            curve = mileage.claim_curve(basis, np.linspace(0, months, 100), triangle.typical_age, distance)
            curve = replace(curve, name=likelihood.curve.name, centre=likelihood.curve.centre)
            shares.append(-np.expm1(-level * curve.hazard_by_bin(parameters[:, : curve.parameter_count]).sum(axis=1)))
        return over_recent_markets(shares, markets)

    basis, reason, fit, rival = on_best_basis(line, lambda one: one.loglik, mileages[0].bases, settings.basis)
    fit, rng = _with_best_curve(fit, settings.model), np.random.default_rng(settings.seed)
    draws = posterior_draws(fit, rng, settings.draws)
    hazards, name = OneCurveHazards(fit.likelihood, draws, rng), fit.likelihood.curve.name
    expected = expected_claims(markets, hazards.of_month, settings.draws)
    error = mileages[0].exposure_error(float(triangle.claims.sum()))
    return FleetForecast(
        markets=markets,
        mileages=mileages,
        expected=replace(expected, by_period=with_error(expected.by_period, error, rng)),
        basis=basis,
        basis_reason=reason,
        model=name,
        shape=math.exp(draws.parameters[0, 1]) if name == "weibull" else None,
        spread=float(draws.spreads[0]),
        ordinary=ordinary,
        states=states,
        levels=hazards.levels[0],
        steps_found=cohorts.months[1:][np.diff(by_steps) > 0],
        drift=drift(cohorts.counts, states[:built], ordinary[:built]),
        hazard=hazards.by_age[:, 0] * hazards.levels[0, -1],
        share_claimed=partial(share, fit, basis, draws.parameters),
        share_by_rival=(lambda limits: float(share(rival, "months", rival.parameters[None], limits)[0]))
        if rival
        else None,
    )


def _with_best_curve(line: ClaimFit, wanted: ModelName | None) -> ClaimFit:
    """By Schwarz's criterion. The line stays unless another curve leads it strongly."""
    if line.likelihood.triangle.at_ends:
        # A bent curve could put all its hazard on the few exact ages.
        if wanted not in (None, "weibull"):
            raise NotEstimableError("no_forecast_model", "Exact ages in a Nevada chart carry only a line.")
        return line
    if wanted:
        return line if wanted == "weibull" else fit_bent(line, wanted)
    claims = float(line.likelihood.triangle.claims[line.likelihood.ordinary].sum())
    if claims < _FEWEST_FOR_A_BEND or bend_score(line) < _WORTH_TRYING:
        return line

    def lead(fit: ClaimFit) -> float:
        return 2 * (fit.loglik - line.loglik) - (fit.parameters.size - line.parameters.size) * math.log(claims)

    bent = (if_possible(partial(fit_bent, line, name)) for name in get_args(ModelName) if name != "weibull")
    best = max(filter(None, bent), key=lead, default=line)
    return best if lead(best) > _STRONG_LEAD else line
