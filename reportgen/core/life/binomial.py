"""Clopper and Pearson's bounds on a share failed."""

from scipy.special import betaincinv


def binomial_bounds(failures: float, units: float, tail: float) -> tuple[float, float]:
    """Each is beyond the true share with a chance of at most `tail`. The counts need not be whole."""
    lower = float(betaincinv(failures, units - failures + 1, tail)) if failures > 0 else 0.0
    return lower, float(betaincinv(failures + 1, units - failures, 1 - tail)) if failures < units else 1.0
