"""Choosing a fleet's claim model: the months that stand apart, the levels, the basis and the curve."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, get_args

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.claim_curves import ModelName
from reportgen.core.forecast.claim_model import ClaimFit, ClaimLikelihood, bend_score, fit_bent, fit_line
from reportgen.core.forecast.expected_claims import ExpectedClaims, expected_claims
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.surveillance.levels import drift, with_steps
from reportgen.datasets.field_spec import Measure
from reportgen.fleet.cohorts import Cohorts
from reportgen.fleet.mileage import FleetMileage
from reportgen.fleet.month_events import bad_rows, states_of

FEWEST_CLAIMS = 5
"""The curve has two parameters. With fewer claims than this, its slope is a guess."""
_FEWEST_IN_BAD_MONTH = 3
"""A month that the job names needs some claims to carry a curve of its own."""
_CONFIRMING = 0.02
"""The months after a young bad one have too few claims to tell more."""
_SPREAD_WHILE_CHOOSING = 0.15
"""A moderate spread between months, so that one odd month does not decide between models."""
_CLEAR_LEAD, _STRONG_LEAD = 2.0, 6.0
"""In twice the log-likelihood: Kass and Raftery's marks for positive and for strong evidence."""
_FEWEST_FOR_A_BEND = 40
"""Ten claims for each parameter of the richest curve."""
_WORTH_TRYING = 4.0
"""The bent curves are slow to fit. Below this `bend_score`, a strong lead is out of their reach."""
RECENT_MONTHS = 12
"""New units go to the markets as those of the last year did."""

Limits = tuple[float, float | None]
"""Of a warranty: months and distance."""
BasisReason = Literal["job", "no_mileage", "fits_better", "no_difference"]


@dataclass(frozen=True)
class ForecastSettings:
    """What a job may say of the model. None leaves the choice to the data."""

    horizon: int = 12
    planned_per_month: int = 0
    basis: Basis | None = None
    model: ModelName | None = None
    bad_months: tuple[int, ...] = ()
    seed: int = 0


@dataclass(frozen=True, eq=False)
class FleetForecast:
    fit: ClaimFit
    expected: ExpectedClaims
    basis: Basis
    basis_reason: BasisReason
    steps_found: Indices
    """The months from which the level differs, with no measure to explain it."""
    drift: float | None
    rival: ClaimFit | None
    """The line by age, where it fits as well as that by distance."""
    mileages: tuple[FleetMileage, ...]
    """[market]"""

    @property
    def triangle(self) -> ExposureTriangle:
        return self.fit.likelihood.triangle

    def claims_if_ordinary(self, row: int) -> float | None:
        """Those that a month would still bring if nothing were wrong with it.

        None if the model takes it for just that: an ordinary month of the first state, with no spread between months.
        """
        likelihood, state = self.fit.likelihood, self.fit.likelihood.states[row]
        if likelihood.ordinary[row] and not state and not self.expected.spread:
            return None
        # Where the level has stepped up for good, the ordinary months are those before the step.
        levels = likelihood.levels(self.expected.parameters[:1])[0]
        before = levels[likelihood.states == state - 1][:1] if likelihood.ordinary[row] else np.empty(0)
        return float(self.expected.if_ordinary[row] * min([1.0, *before / levels[row]]))

    def share_claimed(self, limits: Sequence[Limits]) -> Floats:
        """Of the units of the latest state, under these limits for each market. The estimate, and then its draws."""
        return self._share(self.fit, self.basis, self.expected.parameters, limits)

    def share_claimed_by_rival(self, limits: Sequence[Limits]) -> float | None:
        if (rival := self.rival) is None:
            return None
        return float(self._share(rival, "months", rival.parameters[None], limits)[0])

    def _share(self, fit: ClaimFit, basis: Basis, parameters: Floats, limits: Sequence[Limits]) -> Floats:
        likelihood, shares = fit.likelihood, []
        levels = likelihood.levels(parameters)[:, -1:] * likelihood.market_levels(parameters)
        for mileage, (months, distance), level in zip(self.mileages, limits, levels.T, strict=True):
            curve = mileage.claim_curve(basis, np.linspace(0, months, 100), self.triangle.typical_age, distance)
            curve = replace(curve, name=likelihood.curve.name, centre=likelihood.curve.centre)
            shares.append(-np.expm1(-level * curve.hazard_by_bin(parameters[:, : curve.parameter_count]).sum(axis=1)))
        recent = [one.units[-RECENT_MONTHS:].sum() + 1e-9 for one in likelihood.markets]
        return np.asarray(np.average(shares, axis=0, weights=recent))


def forecast_of(
    markets: Sequence[ExposureTriangle],
    cohorts: Cohorts,
    measures: Sequence[Measure],
    mileages: Sequence[FleetMileage],
    settings: ForecastSettings,
) -> FleetForecast:
    assert cohorts.counts
    triangle = ExposureTriangle.pooled(markets)
    if triangle.claims.sum() < FEWEST_CLAIMS or np.count_nonzero(triangle.at_risk.any(axis=0)) < 2:
        raise NotEstimableError("too_few_to_forecast", "A forecast needs five claims.")
    built, planned = triangle.built, (0, triangle.months.size - triangle.built)
    ordinary = ~_months_apart(triangle, cohorts, settings.bad_months)

    # Planned months continue the last level, unless a measure is still to come.
    by_measures = states_of(measures, triangle.months)
    by_steps = with_steps(cohorts.counts, by_measures[:built], ordinary) - by_measures[:built]
    states = by_measures + np.pad(by_steps, planned, "edge")

    def line(basis: Basis) -> ClaimFit:
        curves = [one.claim_curve(basis, triangle.edges, triangle.typical_age, one.limit) for one in mileages]
        alike = tuple(replace(curve, centre=curves[0].centre) for curve in curves)
        likelihood = ClaimLikelihood(tuple(markets), alike, states, np.pad(ordinary, planned, constant_values=True))
        return fit_line(likelihood, _SPREAD_WHILE_CHOOSING)

    basis, reason, fit, rival = _on_best_basis(line, mileages[0].bases, settings.basis)
    fit = _with_best_curve(fit, settings.model)
    exposure_error = mileages[0].exposure_error(float(triangle.claims.sum()))
    return FleetForecast(
        fit=fit,
        expected=expected_claims(fit, np.random.default_rng(settings.seed), exposure_error),
        basis=basis,
        basis_reason=reason,
        steps_found=cohorts.months[1:][np.diff(by_steps) > 0],
        drift=drift(cohorts.counts, states[:built], ordinary),
        rival=rival,
        mileages=tuple(mileages),
    )


def _months_apart(triangle: ExposureTriangle, cohorts: Cohorts, named: Sequence[int]) -> Flags:
    """Of the months built: those that stand out, and those that the job names. None, if too few claims are left."""
    assert cohorts.counts
    usable = np.isin(cohorts.months, named) & (cohorts.counts.claims.sum(axis=1) >= _FEWEST_IN_BAD_MONTH)
    bad = (bad_rows(cohorts, _CONFIRMING) | usable) & triangle.at_risk[: triangle.built].any(axis=1)
    return np.asarray(bad & (triangle.claims[: triangle.built][~bad].sum() >= FEWEST_CLAIMS))


def _on_best_basis(
    line: Callable[[Basis], ClaimFit], bases: Sequence[Basis], wanted: Basis | None
) -> tuple[Basis, BasisReason, ClaimFit, ClaimFit | None]:
    """The basis, why, its line, and the rival. Distance has the benefit of the doubt."""
    if wanted and "km" in bases:
        return wanted, "job", line(wanted), None
    by_age = line("months")
    if "km" not in bases or not (by_distance := if_possible(partial(line, "km"))):
        return "months", "no_mileage", by_age, None
    lead = 2 * (by_distance.loglik - by_age.loglik)
    if abs(lead) <= _CLEAR_LEAD:
        return "km", "no_difference", by_distance, by_age
    return ("km", "fits_better", by_distance, None) if lead > 0 else ("months", "fits_better", by_age, None)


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
