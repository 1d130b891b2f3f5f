"""Maximum likelihood for the families that bend, from several starts."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import minimize
from scipy.special import logit, ndtri

from reportgen.core.arrays import Floats
from reportgen.core.bends.families import FAMILIES, Family
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood import condense
from reportgen.core.life.weibull import Weibull, to_height, to_probability

_FEWEST_TIMES_IN_COMPONENT = 2.5
_FAR = 1e4


@dataclass(frozen=True, eq=False)
class Standardised:
    """Life data in x = (ln t − centre)/spread, where the failures have mean 0 and deviation 1."""

    centre: float
    spread: float
    exact: tuple[Floats, Floats]
    intact: tuple[Floats, Floats]
    intervals: tuple[Floats, Floats, Floats]
    failed: tuple[Floats, Floats]
    """Every failure in order, those in intervals at the middle."""
    constant: float
    """What turns a density in x into one in t."""

    @classmethod
    def of(cls, data: LifeData) -> Self:
        log_time = np.log(np.concatenate([data.failures, (data.interval_from + data.interval_to) / 2]))
        counts = np.concatenate([data.failure_counts, data.interval_counts])
        centre = float(np.average(log_time, weights=counts))
        spread = math.sqrt(np.average((log_time - centre) ** 2, weights=counts)) or 1.0

        def scaled(time: Floats) -> Floats:
            with np.errstate(divide="ignore"):
                return np.asarray(np.maximum((np.log(time) - centre) / spread, -_FAR))

        failed, failed_counts = condense((log_time - centre) / spread, counts, 0.02)
        order, ran = np.argsort(failed), data.suspensions > 0
        # Far below the failures, the hazard is small or flat, and wider bins do.
        stretched, intact_counts = condense(
            np.arcsinh(scaled(data.suspensions[ran]) / 3), data.suspension_counts[ran], 0.015, 500
        )
        return cls(
            centre,
            spread,
            condense(scaled(data.failures), data.failure_counts, 0.02),
            (3 * np.sinh(stretched), intact_counts),
            (scaled(data.interval_from), scaled(data.interval_to), data.interval_counts),
            (failed[order], failed_counts[order]),
            -float(np.sum(data.failure_counts * np.log(data.failures * spread))),
        )

    def x(self, time: ArrayLike) -> Floats:
        return np.asarray((np.log(np.asarray(time, dtype=float)) - self.centre) / self.spread)

    def weibull(self, level: float, log_slope: float) -> Weibull:
        slope = math.exp(log_slope)
        return Weibull(slope / self.spread, math.exp(min(self.centre - level / slope * self.spread, 700)))

    def loglik(self, family: Family, parameters: Floats) -> Floats:
        """For each row of `parameters`, without the constant."""
        (exact, exact_counts), (intact, intact_counts), (start, end, counts) = self.exact, self.intact, self.intervals
        survival, density = family.logs(parameters, np.concatenate([exact, intact, start, end]))
        _, running, before, after = np.split(survival, np.cumsum([exact.size, intact.size, start.size]), axis=1)
        before = np.where(start > -_FAR, before, 0)
        within = before + np.log(np.maximum(-np.expm1(np.minimum(after - before, 0)), 1e-300))
        terms = np.hstack([density[:, : exact.size], running, within])
        return np.asarray(np.einsum("ij,j->i", terms, np.concatenate([exact_counts, intact_counts, counts])))


@dataclass(frozen=True, eq=False)
class Members:
    """Distributions of one family. Predictions have one row for each."""

    family: Family
    parameters: Floats
    data: Standardised

    def probability(self, time: ArrayLike) -> Floats:
        return np.asarray(-np.expm1(self.family.logs(self.parameters, np.atleast_1d(self.data.x(time)))[0]))

    def life(self, probability: ArrayLike) -> Floats:
        """By bisection. Infinite for a share that is never reached."""
        wanted = np.log1p(-np.atleast_1d(np.asarray(probability, dtype=float)))
        reach = 300 / self.data.spread
        x, step = np.zeros((len(self.parameters), wanted.size)), reach / 2
        while step > 1e-12:
            x += np.where(self.family.logs(self.parameters, x)[0] > wanted, step, -step)
            step /= 2
        return np.asarray(np.where(x < 0.999 * reach, np.exp(self.data.centre + x * self.data.spread), np.inf))


@dataclass(frozen=True, eq=False)
class FamilyFit:
    name: str
    member: Members
    loglik: float

    @property
    def parameters(self) -> Floats:
        return np.asarray(self.member.parameters[0])

    def probability(self, time: ArrayLike) -> Floats:
        return np.asarray(self.member.probability(time)[0])

    def life(self, probability: ArrayLike) -> Floats:
        return np.asarray(self.member.life(probability)[0])


def with_slope(values: Callable[[Floats], Floats], point: Floats, step: float = 1e-5) -> tuple[float, Floats]:
    """A function's value and gradient, from one call on many points."""
    steps = np.eye(point.size) * step
    found = values(np.vstack([point, point + steps, point - steps]))
    return float(found[0]), (found[1 : point.size + 1] - found[point.size + 1 :]) / (2 * step)


def fit_family(name: str, data: Standardised, near: Weibull | FamilyFit) -> FamilyFit:
    """The best maximum that is a real fit.

    The starts build on `near`: the plain Weibull fit, or this family's fit to the same failures.
    """
    family, failures = FAMILIES[name], float(data.failed[1].sum())
    low, high = np.array(family.box).T

    def cost(point: Floats) -> tuple[float, Floats]:
        return with_slope(lambda points: -data.loglik(family, points) / failures, point)

    found = []
    for start in [near.parameters.tolist()] if isinstance(near, FamilyFit) else _starts(name, data, near):
        options = {"ftol": 1e-14, "gtol": 1e-8, "maxiter": 300}
        peak = minimize(
            cost, np.clip(start, low, high), jac=True, method="L-BFGS-B", bounds=family.box, options=options
        )
        inside = np.all((peak.x > low + 1e-6) & (peak.x < high - 1e-6))
        if inside and np.abs(peak.jac).max() < 1e-3 and _is_supported(family, peak.x, data):
            found.append((float(peak.fun), peak.x))
    if not found:
        raise NotEstimableError("no_maximum", "The model collapses into a simpler one, or onto a few points.")
    value, best = min(found, key=lambda peak: peak[0])
    return FamilyFit(name, Members(family, best[None], data), data.constant - value * failures)


def _is_supported(family: Family, parameters: Floats, data: Standardised) -> bool:
    """A component that rests on one or two times can make the likelihood as large as it likes."""
    if family.first_share is None:
        return True
    share = family.first_share(parameters[None], np.unique(data.failed[0]))
    return bool(min(share.sum(), (1 - share).sum()) >= _FEWEST_TIMES_IN_COMPONENT)


def _starts(name: str, data: Standardised, line: Weibull) -> Iterator[list[float]]:
    level, slope = float(line.height(math.exp(data.centre))), line.shape * data.spread
    x, counts = data.failed
    total = float(to_probability(level + slope * x[-1]).clip(1e-9, 0.98))
    below = (np.cumsum(counts) - counts / 2) / counts.sum()

    def alone(chosen: Floats) -> list[float]:
        """The line of these failures if they were a whole population."""
        mean = float(np.average(x, weights=counts * chosen))
        own = 1.28 / max(math.sqrt(np.average((x - mean) ** 2, weights=counts * chosen)), 0.1)
        return [-0.577 - own * mean, math.log(own)]

    def through(at: float, share: float, steepness: float) -> list[float]:
        return [float(to_height(share)) - steepness * at, math.log(steepness)]

    if name == "lognormal":
        yield [float(ndtri(to_probability(level).clip(1e-12, 0.99))), math.log(slope * 0.6)]
    elif name == "limited_population":
        yield [*alone(np.ones(x.size)), float(logit(total))]
        yield [*through(x[-1], 0.6, slope), float(logit(min(total / 0.6, 0.95)))]
    elif name in ("curve_function", "exponential"):
        bends = (0.0, -0.5 / min(x[0], -0.5)) if name == "curve_function" else (-0.1, -0.6)
        yield from ([level, math.log(slope), bend] for bend in bends)
    else:
        for cut in (0.15, 0.35, 0.6, 0.85):
            at, early = float(np.interp(cut, below, x)), (below <= cut) + 1e-6
            if name == "competing_risks":
                yield [
                    *through(at, cut * total, 0.6 * slope),
                    *through(x[-1], (1 - cut) * total, slope * (1.5 + 4 * cut)),
                ]
            else:
                yield [*alone(early), *through(x[-1], (1 - cut / 2) * total, 1.5 * slope), float(logit(cut * total))]
        if name == "subpopulations":
            # A small batch far from the rest.
            widest_gap = below[np.argmax(np.diff(x))] if x.size > 1 else 0.5
            for cut in (0.04, float(widest_gap)):
                early = (below <= cut) + 1e-6
                share = np.average(early, weights=counts) * total
                yield [*alone(early), *through(x[-1], total, 1.2 * slope), float(logit(min(share, 0.98)))]
            for cut in (0.3, 0.75):
                narrow = alone((np.abs(below - cut) < 0.2) + 1e-6)
                yield [*narrow, level, math.log(0.7 * slope), float(logit(0.4 * total))]
