"""Likelihood-ratio tests of a life–stress model: of its one scatter, of its law, and for an endurance limit."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.linalg import block_diag
from scipy.optimize import minimize
from scipy.special import chdtrc, log_ndtr

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.errors import if_possible
from reportgen.core.groups.likelihood_tests import Test
from reportgen.core.stress.regression import StressData, StressFit, StressLikelihood

_FEWEST_FOR_A_SCATTER = 3
_FAILURES_PER_LEVEL = 2.5
"""With fewer on average, nearly every specimen has a stress of its own, and the levels cannot be fitted singly."""
_SCATTER_EXCESS = 2.0
"""With r failures in a group, the statistic for its scatter runs high by about this much over r."""
_LIMIT_SHOWN = 5.0
"""Twice the gain in log-likelihood. Without a limit, 2 to 3 % of the tests in benchmarks/life_models.py reach it."""


def _has_levels(data: StressData, level: Indices) -> bool:
    return np.unique(level[data.has_failed]).size * _FAILURES_PER_LEVEL <= data.failures


def _indicators(level: Indices) -> Floats:
    return np.asarray(level[:, None] == np.unique(level), dtype=float)


def _test(gain: float, freedom: int, factor: float) -> Test:
    statistic = max(2 * gain, 0)
    return Test(statistic, freedom, float(chdtrc(freedom, statistic / factor)))


def scatter_test(fit: StressFit, level: Indices) -> Test | None:
    """A scatter for each level, against one for all. Without levels, the short lives are set against the long ones."""
    data, family = fit.likelihood.data, fit.likelihood.family
    if _has_levels(data, level):
        parts = [data.only(level == one) for one in np.unique(level[data.has_failed])]
        parts = [replace(one, design=np.ones((one.count.size, 1))) for one in parts]
    else:
        life = data.design @ fit.coefficients
        is_short = life <= np.median(life[data.has_failed])
        parts = [data.only(is_short), data.only(~is_short)]
    parts = [one for one in parts if one.failures >= _FEWEST_FOR_A_SCATTER + one.design.shape[1] - 1]
    own = [found for one in parts if (found := if_possible(partial(StressFit.of, one, family)))]
    if len(own) < 2:
        return None
    parts = [one.likelihood.data for one in own]
    columns = {
        name: np.concatenate([getattr(one, name) for one in parts]) for name in ("start", "end", "count", "entry")
    }
    common = if_possible(
        lambda: StressFit.of(StressData(**columns, design=block_diag(*(one.design for one in parts))), family)
    )
    excess = np.mean([(_SCATTER_EXCESS + one.design.shape[1] - 1) / one.failures for one in parts])
    return _test(sum(one.loglik for one in own) - common.loglik, len(own) - 1, 1 + float(excess)) if common else None


def law_test(fit: StressFit, level: Indices) -> Test | None:
    """A life for each level, against the law. Without levels, a bend in each stress is tried."""
    data, size = fit.likelihood.data, fit.coefficients.size
    if _has_levels(data, level):
        # A level with no failure is fitted best by an endless life, and then adds nothing.
        with_failures = np.isin(level, level[data.has_failed])
        wider = replace(data.only(with_failures), design=_indicators(level[with_failures]))
        ranks = np.linalg.matrix_rank(wider.design) + _telling_levels(fit, level, ~with_failures)
    else:
        wider = replace(data, design=np.hstack([data.design, data.design[:, 1:] ** 2]))
        ranks = np.linalg.matrix_rank(wider.design)
    freedom = int(ranks) - size
    left = data.failures - size - freedom / 2 - 1
    found = if_possible(lambda: StressFit.of(wider, fit.likelihood.family)) if freedom > 0 and left > 1 else None
    return _test(found.loglik - fit.loglik, freedom, data.failures / left) if found else None


def _telling_levels(fit: StressFit, level: Indices, rows: Flags) -> int:
    """Those without a failure at which the law expects half a failure or more. The others test nothing."""
    data = fit.likelihood.data.only(rows)
    expected = np.bincount(level[rows], data.count * fit.probability(data.design, data.start))
    return int(np.sum(expected >= 0.5))


@dataclass(frozen=True)
class EnduranceLimit:
    stress: float
    """As the design has it: the one that half of the units endure for good."""
    statistic: float
    above: StressFit
    """The line of the units whose own limit lies below their stress."""


def endurance_limit(fit: StressFit) -> EnduranceLimit | None:
    """For one stress, in column 1 of the design, which shortens life as it rises. None unless the data show one.

    Each unit has a limit of its own, normally distributed. Below it the unit never fails, and above it the law holds.
    """
    data, family = fit.likelihood.data, fit.likelihood.family
    failed, intact = data.only(data.has_failed), data.only(~data.has_failed)
    line = if_possible(lambda: StressFit.of(failed, family))
    if intact.count.sum() < 2 or data.entry.any() or fit.coefficients[1] >= 0 or line is None:
        return None
    of_failures, span = StressLikelihood(failed, family), float(np.ptp(data.design[:, 1]))

    def loss(point: Floats) -> float:
        theta, limit, spread = np.append(point[:-3], np.exp(point[-3])), point[-2], span * np.exp(point[-1])
        above = (intact.design[:, 1] - limit) / spread
        surviving = 1 - replace(fit, theta=theta).probability(intact.design, intact.start)
        either = np.logaddexp(log_ndtr(-above), log_ndtr(above) + np.log(np.maximum(surviving, 1e-300)))
        can_fail = failed.count @ log_ndtr((failed.design[:, 1] - limit) / spread)
        return min(-float(of_failures(theta)[0] + can_fail + intact.count @ either), 1e12)

    start = [*line.theta[:-1], np.log(line.theta[-1]), float(failed.design[:, 1].min()), np.log(0.1)]
    ranges = [(None, None)] * (len(start) - 3) + [(-5, 8), (None, None), (np.log(0.02), np.log(0.4))]
    best = minimize(loss, start, method="L-BFGS-B", bounds=ranges)
    statistic = 2 * (-float(best.fun) - fit.loglik)
    above = replace(fit, theta=np.append(best.x[:-3], np.exp(best.x[-3])))
    is_shown = statistic > _LIMIT_SHOWN and above.coefficients[1] < 0
    return EnduranceLimit(float(best.x[-2]), statistic, above) if is_shown else None
