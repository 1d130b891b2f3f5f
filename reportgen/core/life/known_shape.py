"""What follows from an assumed shape: WeiBayes and the success run."""

import math

import numpy as np
from scipy.special import betaincinv, gammaincinv

from reportgen.core.errors import NotEstimableError
from reportgen.core.life.life_data import LifeData


def _log_exposure(data: LifeData, shape: float) -> float:
    """ln Σ t^b over all units."""
    if data.has_intervals:
        raise NotEstimableError("needs_exact_times", "This method needs exact failure times.")
    if not data.last_time:
        raise NotEstimableError("no_running_time", "No unit has run yet.")
    return data.log_exposure(shape)


def _most_failures_expected(data: LifeData, confidence: float) -> float:
    """χ²(C; 2r + 2)/2: the upper bound on a Poisson mean after r events."""
    return float(gammaincinv(data.n_failures + 1, confidence))


def weibayes_scale(data: LifeData, shape: float) -> float:
    """The characteristic life. With no failures one is assumed, which makes it a 63.2 % lower bound."""
    return math.exp((_log_exposure(data, shape) - math.log(max(data.n_failures, 1))) / shape)


def weibayes_lower_bound(data: LifeData, shape: float, confidence: float) -> float:
    """One-sided lower bound on the characteristic life. It holds with no failures too."""
    return math.exp((_log_exposure(data, shape) - math.log(_most_failures_expected(data, confidence))) / shape)


def scale_bounds(log_exposure: float, failures: int, shape: float, confidence: float) -> list[float]:
    """ln T and its two-sided bounds, from ln Σ t^b. Without a failure, only the lower bound is finite."""
    counts = [
        failures,
        gammaincinv(failures + 1, (1 + confidence) / 2),
        failures and gammaincinv(failures, (1 - confidence) / 2),
    ]
    return [(log_exposure - math.log(count)) / shape if count else math.inf for count in counts]


def equivalent_units(data: LifeData, shape: float, target_life: float) -> float:
    """Σ (t/target)^b: how many units run exactly to the target the test is worth."""
    return math.exp(np.clip(_log_exposure(data, shape) - shape * math.log(target_life), -700, 700))


def demonstrated_reliability(data: LifeData, shape: float, target_life: float, confidence: float) -> float:
    """One-sided lower bound on the share that survives `target_life`.

    With no failures this is the success-run formula (1 − C)^(1/Σ(t/target)^b).
    """
    return math.exp(-_most_failures_expected(data, confidence) / equivalent_units(data, shape, target_life))


def sound_at_start(units: int, dead: int, confidence: float) -> float:
    """Clopper and Pearson's one-sided lower bound on the share that works at time 0; 1 if none was dead."""
    return float(betaincinv(units - dead, dead + 1, 1 - confidence)) if dead else 1.0


def units_needed(
    reliability: float,
    confidence: float,
    shape: float,
    life_ratio: float = 1.0,
    after: LifeData | None = None,
    credit: float = 0.0,
) -> int:
    """Units that must each survive `life_ratio` times the target life.

    To continue a test, give its data as `after` and its `equivalent_units` as `credit`.
    """
    needed = _most_failures_expected(after or LifeData(), confidence) / -math.log(reliability) - credit
    return max(0, math.ceil(needed / math.pow(life_ratio, shape) - 1e-9))
