"""The power-law process (Crow-AMSAA): a system has λ·t^β repairs by the age t. β above 1 is a rising rate.

Whatever λ, the ages of the repairs have a density in proportion to t^(β − 1) times the systems watched at t. So β has
a likelihood of its own. Its statistic is divided by how much more the systems scatter than that process lets them.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import brentq
from scipy.special import chdtrc, fdtrc, fdtri

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.repairs.histories import Histories

FEWEST_REPAIRS = 3
_SHAPES = (0.02, 50.0)
_PRIOR_SYSTEMS = 10
"""The scatter between few systems is itself uncertain. It is drawn towards the process's own, as by so many more."""
_BANDS, _REPAIRS_IN_A_BAND = 5, 8


@dataclass(frozen=True, eq=False)
class PowerLaw:
    histories: Histories

    @cached_property
    def _is_by_system(self) -> bool:
        """Where records stop at a repair, their ends are not independent of it. Each system then keeps its own λ."""
        return bool(self.histories.ends_with_repair.any())

    @cached_property
    def _counted(self) -> Histories:
        found = self.histories.without_last_repairs()
        if found.age.size < FEWEST_REPAIRS:
            raise NotEstimableError("too_few_repairs", "A trend needs three repairs.")
        return found

    @cached_property
    def _unit(self) -> float:
        return float(self.histories.end.max())

    @cached_property
    def _logs(self) -> Floats:
        """Of the repairs' ages. One at age 0 counts at half of the youngest other."""
        ages = self._counted.age / self._unit
        return np.asarray(np.log(np.maximum(ages, ages[ages > 0].min(initial=1) / 2)))

    def _moments(self, shape: float) -> Floats:
        """[power, system]: the integrals of t^(β − 1) over each one's ages, times 1, ln t and ln² t."""

        def up_to(ages: Floats) -> Floats:
            centred = np.log(np.maximum(ages / self._unit, 1e-300)) - 1 / shape
            powers = np.array([np.ones(ages.size), centred, centred**2 + shape**-2])
            return np.asarray((ages / self._unit) ** shape / shape * powers)

        return up_to(self.histories.end) - up_to(self.histories.entry)

    def _groups(self, shape: float) -> tuple[Floats, Floats]:
        """The repairs and the moments of each system that has some, or of all together."""
        counted, moments = self._counted, self._moments(shape)
        if self._is_by_system:
            used = (counted.repairs_each > 0) & (moments[0] > 0)
            return counted.repairs_each[used], moments[:, used]
        return np.array([float(counted.age.size)]), moments @ counted.count[:, None]

    def _loglik(self, shape: float) -> float:
        repairs, moments = self._groups(shape)
        return float(shape * self._logs.sum() - repairs @ np.log(moments[0]))

    @cached_property
    def _best(self) -> float:
        def slope(shape: float) -> float:
            repairs, moments = self._groups(shape)
            return float(self._logs.sum() - repairs @ (moments[1] / moments[0]))

        highest = next((one for one in (_SHAPES[1], 20, 8) if self._groups(one)[1][0].min(initial=1) > 1e-250), 4)
        if not slope(_SHAPES[0]) > 0 > slope(highest):
            raise NotEstimableError("no_finite_estimate", "The likelihood has no finite maximum.")
        return float(brentq(slope, _SHAPES[0], highest, xtol=1e-12))

    @cached_property
    def shape(self) -> float:
        """One system that ends with a repair gets the maximum-likelihood estimate, as in the standards."""
        is_one = self.histories.end.size == 1 and not self.histories.entry.any()
        return self._best * (self.histories.age.size / self._counted.age.size if is_one else 1)

    @property
    def rate(self) -> float:
        """λ."""
        log_rate = math.log(self._level(self.shape, self.histories.age.size)) - self.shape * math.log(self._unit)
        return math.exp(np.clip(log_rate, -700, 700))

    def _level(self, shape: float, repairs: float) -> float:
        """The repairs of a system up to the longest age."""
        return repairs / (shape * float(self._moments(shape)[0] @ self.histories.count))

    @cached_property
    def _information(self) -> float:
        repairs, moments = self._groups(self._best)
        return float(repairs @ (moments[2] / moments[0] - (moments[1] / moments[0]) ** 2))

    @cached_property
    def dispersion(self) -> float:
        """The variance of the systems' scores, over what the process would give."""
        counted, moments = self._counted, self._moments(self._best)
        own = np.bincount(counted.system, self._logs, counted.end.size)
        if self._is_by_system:
            scores = own - counted.repairs_each * moments[1] / np.maximum(moments[0], 1e-300)
        else:
            exposure, mean = (total := moments @ counted.count)[0], total[1] / total[0]
            due = counted.age.size / exposure * (moments[1] - mean * moments[0])
            scores = own - counted.repairs_each * mean - due
        systems = np.count_nonzero(counted.repairs_each)
        seen = max(float(counted.count @ scores**2), 0) / self._information * systems if systems > 1 else 0
        return (seen + _PRIOR_SYSTEMS) / (systems - 1 + _PRIOR_SYSTEMS)

    @property
    def _freedom(self) -> float:
        """Of `dispersion`, by Satterthwaite. A sum of m log ages is skewed, which costs the factor 1 + 3/m."""
        systems = int(np.count_nonzero(self._counted.repairs_each))
        skew = 1 + 3 * systems / self._counted.age.size
        return float((systems - 1 + _PRIOR_SYSTEMS) ** 2 / max(systems - 1, 1e-4) / skew)

    @property
    def p_value(self) -> float:
        """That the rate is constant."""
        return float(
            fdtrc(1, self._freedom, max(2 * (self._loglik(self._best) - self._loglik(1)), 0) / self.dispersion)
        )

    def shape_bounds(self, confidence: float) -> tuple[float, float]:
        floor = self._loglik(self._best) - float(fdtri(1, self._freedom, confidence)) / 2 * self.dispersion

        def bound(end: float, otherwise: float) -> float:
            is_within = self._loglik(end) < floor
            return float(brentq(lambda at: self._loglik(at) - floor, self._best, end)) if is_within else otherwise

        return bound(self._best / 50, 0), max(bound(min(8 * self._best, _SHAPES[1]), math.inf), self.shape)

    def draws(self, count: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """Of β, and of the repairs of a system up to the longest age. The first is the estimate."""
        error = math.sqrt(self.dispersion / self._information) / self._best
        shapes = np.append(self.shape, self._best * np.exp(error * rng.standard_normal(count) - error**2 / 2))
        repairs = np.append(self.histories.age.size, rng.standard_gamma(self.histories.age.size, count))
        grid = np.geomspace(shapes.min(), shapes.max() * 1.001, 40)
        levels = np.interp(shapes, grid, np.log([self._level(one, 1) for one in grid]))
        return shapes, repairs * np.exp(np.append(math.log(self._level(self.shape, 1)), levels[1:]))

    def between(self, draws: tuple[Floats, Floats], start: Floats, end: Floats, count: Floats) -> Floats:
        """[draw]: the repairs that `count` systems each have from `start` to `end`."""
        shapes, levels = draws
        with np.errstate(over="ignore"):
            grown = (end / self._unit) ** shapes[:, None] - (start / self._unit) ** shapes[:, None]
        return np.asarray(levels * (grown @ count))

    def variance_between_systems(self, horizon: float | None) -> float:
        """What their differing rates add to the relative variance of a prediction.

        Without a horizon it is for the mean of all such systems. With one it is for these very systems, whose rates
        cancel as far as each has the same share of the repairs to come as of those so far.
        """
        histories = self.histories
        due = self._moments(self.shape)[0]
        so_far = due / (due @ histories.count)
        due = histories.age.size * so_far
        excess = histories.count @ ((histories.repairs_each - due) ** 2 - due)
        to_come = np.zeros(due.size)
        if horizon:
            grown = 1 - (histories.end / (histories.end + horizon)) ** self.shape
            to_come = grown * ((histories.end + horizon) / (self._unit + horizon)) ** self.shape
            to_come = to_come / max(to_come @ histories.count, 1e-300)
        return float(max(excess, 0) / (histories.count @ due**2) * (histories.count @ (to_come - so_far) ** 2))

    @property
    def misfit_p_value(self) -> float | None:
        """Pearson's test of the repairs in bands of age. None with too few."""
        counted = self._counted
        if counted.age.size < _BANDS * _REPAIRS_IN_A_BAND:
            return None
        ends = np.unique(np.quantile(counted.age, np.arange(1, _BANDS) / _BANDS, method="lower"))
        ends = ends[(ends > 0) & (ends < counted.age.max())]
        whole = self._moments(self._best)[0]
        weights = counted.repairs_each / np.maximum(whole, 1e-300) if self._is_by_system else counted.count
        ages = [(np.minimum(counted.end, end), np.minimum(counted.entry, end)) for end in (0, *ends, np.inf)]
        expected = np.diff(
            [weights @ ((to / self._unit) ** self._best - (start / self._unit) ** self._best) for to, start in ages]
        )
        expected *= counted.age.size / expected.sum()
        observed = np.bincount(np.searchsorted(ends, counted.age), minlength=expected.size)
        statistic = float(np.sum((observed - expected) ** 2 / np.maximum(expected, 1e-9))) / max(self.dispersion, 1)
        return float(chdtrc(ends.size - 1, statistic)) if ends.size > 1 else None
