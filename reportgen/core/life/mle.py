"""Maximum likelihood for the two-parameter Weibull distribution."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from reportgen.core.errors import NotEstimableError
from reportgen.core.life.life_data import LifeData, as_times
from reportgen.core.life.likelihood import Likelihood, dot
from reportgen.core.life.weibull import Weibull

_MOST_STEPS = 200
_USUAL_STEPS = 12
"""Newton's method that takes longer is jumping between the ends of its bracket. Every other step then halves that."""
_LARGEST_LOG_SCALE = 690.0
_FLATTEST = 0.02
"""Where no unit was seen from new, the likelihood may go on rising as the shape nears 0."""


@dataclass(frozen=True)
class WeibullFit(Weibull):
    """A maximum-likelihood fit: `shape` (b), `scale` (T) and the log-likelihood `loglik`."""

    loglik: float = field(kw_only=True)


def fit_weibull(failures: ArrayLike, suspensions: ArrayLike = ()) -> WeibullFit:
    """The maximum-likelihood Weibull fit to failure times and the running times of intact units.

    Raises `NotEstimableError` when the likelihood has no finite maximum.
    """
    failed = as_times(failures, "failures", zero_allowed=False)
    intact = as_times(suspensions, "suspensions", zero_allowed=True)
    # The likelihood needs no order, and sorting would cost more than the fit.
    return fit_mle(LifeData(failed, np.ones(failed.size), intact, np.ones(intact.size)))


def fit_mle(data: LifeData, shape: float | None = None) -> WeibullFit:
    """The fit under any censoring. With `shape` given, only the scale is estimated."""
    _require_a_maximum(data, shape_is_free=shape is None)
    likelihood = Likelihood.of(data)
    if data.has_intervals or data.has_late_entry:
        level, shape = _climb(likelihood, shape)
        loglik = likelihood.at(level, shape)
    else:
        shape = shape or _solve_profile_equation(likelihood)
        failures = likelihood.exact_failures
        level = math.log(failures / dot(likelihood.survived_counts, np.exp(shape * likelihood.survived)))
        loglik = failures * (math.log(shape) + level - likelihood.centre - 1)
        loglik += (shape - 1) * likelihood.exact_log_sum
    log_scale = likelihood.centre - level / shape
    if abs(log_scale) > _LARGEST_LOG_SCALE:
        raise _no_maximum()
    return WeibullFit(shape, math.exp(log_scale), loglik=loglik)


def _no_maximum() -> NotEstimableError:
    return NotEstimableError(
        "no_finite_estimate", "The likelihood has no finite maximum. Assume a shape instead (WeiBayes)."
    )


def _require_a_maximum(data: LifeData, *, shape_is_free: bool) -> None:
    if not (data.failures.size or data.has_intervals):
        raise NotEstimableError("no_failures", "There are no failures. Assume a shape instead (WeiBayes).")
    last_working = max(times.max(initial=0) for times in (data.failures, data.suspensions, data.interval_from))
    # If one instant could explain every failure, a vertical line fits best.
    if last_working <= (data.first_failure if shape_is_free else 0):
        raise _no_maximum()
    if shape_is_free and not data.failures.size and not data.interval_from.any():
        # Each unit was inspected once. Unless the failed ones are older, a level line fits best.
        ran = data.suspensions > 0
        failed = np.average(np.log(data.interval_to), weights=data.interval_counts)
        if failed <= np.average(np.log(data.suspensions[ran]), weights=data.suspension_counts[ran]) + 1e-12:
            raise _no_maximum()


def _solve_profile_equation(likelihood: Likelihood) -> float:
    """Newton's method on Σ t^b ln t / Σ t^b − mean ln(failure) − 1/b = 0, kept inside a bracket."""
    log_time, counts = likelihood.survived, likelihood.survived_counts
    mean_failure = likelihood.exact_log_sum / likelihood.exact_failures
    if mean_failure >= 0:
        raise _no_maximum()
    # Log times are at most 0, so the root is at least −1/mean_failure.
    shape = low = -1 / mean_failure
    high = math.inf
    weight = np.empty_like(log_time)
    for step in range(_MOST_STEPS):
        np.exp(np.multiply(log_time, shape, out=weight), out=weight)
        weight *= counts
        total = float(weight.sum())
        weight *= log_time
        mean = float(weight.sum()) / total
        variance = max(dot(weight, log_time) / total - mean**2, 0)
        excess = mean - mean_failure - 1 / shape
        low, high = (shape, high) if excess < 0 else (low, shape)
        # The step is taken in 1/b, where the equation is nearly straight.
        inverse = 1 / shape + excess / (1 + variance * shape**2)
        if abs(inverse * shape - 1) < 1e-7:
            return 1 / inverse
        is_trusted = 1 / high < inverse < 1 / low and (step < _USUAL_STEPS or step % 2)
        shape = 1 / inverse if is_trusted else 2 / (1 / low + 1 / high)
    raise _no_maximum()


def _climb(likelihood: Likelihood, fixed_shape: float | None) -> tuple[float, float]:
    """Newton's method with step halving, for data with intervals or late entry."""
    seen = np.concatenate([likelihood.survived, likelihood.interval_end])
    shape = fixed_shape or 1 / float(seen.std())
    failures = likelihood.exact_failures + likelihood.interval_counts.sum()
    level = math.log(failures / likelihood.exposure(shape))
    value = likelihood.at(level, shape)
    for _ in range(_MOST_STEPS):
        score, information = likelihood.derivatives(level, shape)
        if fixed_shape:
            step = np.array([score[0] / information[0, 0], 0])
        else:
            step = np.linalg.lstsq(information, score, rcond=1e-15)[0]
        if score @ step < 1e-13 * max(1, abs(value)) and shape + step[1] > 0:
            return float(level + step[0]), float(shape + step[1])
        for _ in range(_MOST_STEPS):
            if shape + step[1] > 0 and (trial := likelihood.at(level + step[0], shape + step[1])) >= value:
                break
            step /= 2
        else:
            break
        level, shape, value = level + step[0], shape + step[1], trial
        if likelihood.entered.size and shape < _FLATTEST:
            break
    raise _no_maximum()
