"""The share failed by a required time, with a one-sided bound on each side."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from scipy.special import gammaincinv

from reportgen.analyses.shared.line_findings import misfit
from reportgen.analyses.shared.line_fits import Fits
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.binomial import binomial_bounds
from reportgen.core.life.known_shape import equivalent_units
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.regression import correlation
from reportgen.core.life.risk_sets import RiskSets, at_risk, well_observed_from
from reportgen.fleet.cohorts import COMPLETE, Cohorts

Method = Literal["own_shape", "assumed_shape", "counted", "life_stress"]
Triple = tuple[float, float, float]
"""The estimate, its lower bound and its upper bound."""


@dataclass(frozen=True)
class Share:
    method: Method
    failed: Triple
    life: Triple = (math.nan, math.nan, math.nan)
    """At which the allowed share has failed."""
    shape: float | None = None


def by_own_shape(data: LifeData, time: float, allowed: float, confidence: float) -> Share:
    """With the bounds that a `weibull` section would trust: for few failures, the widened ones."""
    fits = _fits(data, confidence)
    fitted = fits.small_sample() or fits.by_likelihood()
    assert fitted.bounds
    failed = float(fitted.model.probability(time)), *fitted.bounds.probability([time])[:, 0].tolist()
    life = float(fitted.model.life(allowed)), *fitted.bounds.life([allowed])[:, 0].tolist()
    return Share("own_shape", failed, life, fitted.model.shape)


def _fits(data: LifeData, confidence: float, shape: float | None = None) -> Fits:
    """One end of two-sided bounds at 2C − 1 is a one-sided bound at C."""
    return Fits(data, LineOptions.model_construct(type="weibull", confidence=2 * confidence - 1, shape=shape))


def is_on_a_line(data: LifeData) -> bool:
    fits = _fits(data, 0.9)
    time, height = fits.points
    return not any(misfit(correlation(np.log(time), height), fits))


def by_assumed_shape(data: LifeData, time: float, allowed: float, confidence: float, shape: float) -> Share:
    """As a success run counts: the failures against the units that the test is worth at that time."""
    if data.has_intervals or data.alternatives:
        if data.n_failures:
            fitted = _fits(data, confidence, shape).by_likelihood()
            assert fitted.bounds
            shares = [float(fitted.model.probability(time)), *fitted.bounds.probability([time])[:, 0]]
            with np.errstate(divide="ignore"):
                return _from_hazards(-np.log1p(-np.array(shares)), time, allowed, shape)
        data = replace(data, alternatives=())
    failures = data.n_failures
    counts = [failures, gammaincinv(failures, 1 - confidence) if failures else 0, gammaincinv(failures + 1, confidence)]
    return _from_hazards(np.array(counts) / equivalent_units(data, shape, time), time, allowed, shape)


def _from_hazards(hazards: Floats, time: float, allowed: float, shape: float) -> Share:
    with np.errstate(divide="ignore", over="ignore"):
        life, longest, shortest = (time * (-math.log1p(-allowed) / hazards) ** (1 / shape)).tolist()
    failed, lower, upper = (-np.expm1(-hazards)).tolist()
    return Share("assumed_shape", (failed, lower, upper), (life, shortest, longest), shape)


def by_counting(data: LifeData, time: float, confidence: float) -> Share:
    """The product-limit estimate, with binomial bounds on the number of units that it is worth. No shape is assumed."""
    sets, watched = RiskSets.of(data), float(at_risk(data, np.array([time]))[0])
    early = sets.time <= time
    surviving = float(np.prod(1 - sets.failures[early] / sets.at_risk[early]))
    failed = 1 - surviving
    # Peto's effective size. For the lower bound, it is enough to have seen the failures.
    units = watched / surviving if surviving else float(sets.at_risk[0])
    units = min(units, data.n_units)
    seen = float(sets.failures[early].sum())
    lower = binomial_bounds(seen, seen / failed, 1 - confidence)[0] if failed else 0.0
    is_unseen = (
        not units
        or well_observed_from(data) > 0
        or bool(np.any((data.interval_from < time) & (time < data.interval_to)))
    )
    return Share(
        "counted",
        (
            failed if units or failed else math.nan,
            lower,
            1.0 if is_unseen else binomial_bounds(failed * units, units, 1 - confidence)[1],
        ),
    )


def of_claims(cohorts: Cohorts, age: float, confidence: float) -> Share:
    """The mean of the production months that are complete at that age, as the isochrones give it."""
    if cohorts.units is None:
        raise NotEstimableError("needs_volumes", "A bound needs the number of units in each month.")
    if (column := cohorts.column_near(age)) is None:
        return Share("counted", (math.nan, 0, 1))
    failed, observed = cohorts.failed[:, column], cohorts.observed[:, column]
    used = (observed >= COMPLETE) & ~np.isnan(failed) & (cohorts.units > 0)
    if not used.any():
        return Share("counted", (math.nan, 0, 1))
    share = float(np.average(failed[used], weights=cohorts.units[used]))
    covered = 1 if cohorts.coverage is None else cohorts.coverage[:, column]
    units = float((cohorts.units * observed * covered)[used].sum())
    return Share("counted", (share, *binomial_bounds(share * units, units, 1 - confidence)))
