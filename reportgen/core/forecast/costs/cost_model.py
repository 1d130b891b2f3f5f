"""What a repair costs, by market, by the unit's age and by the date.

    cost = level[market] × exp(by_age × years of age + by_date × years from the cut-off) × the repair's own factor

The slopes come from a regression of the log cost, which a few large claims do not move. The levels are then set so
that the model gives the net cost so far. Times are in months.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import Self

import numpy as np
from scipy.special import exprel, softmax

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.forecast.costs.repairs import Repairs

_FEWEST_FOR_SLOPES = 30
_SLOPE_PRIORS, _PRIOR_CHANCE = np.array([0.35, 0.12]), 0.25
"""For a year of age and for a calendar year: the standard deviation of a slope, if there is one; and that chance."""
_SHOWN = 2.6
"""In standard errors. Chance gets this far in 1 % of fleets, and a false slope is carried on for years."""
_STEEPEST = np.array([0.6, 0.18])
"""A faster change is a step in prices or a new kind of repair, and will not go on."""
_CLAIMS_LIKE_ALL = 10
"""A market's level starts with as many claims at the level of all."""
_LARGE_TIMES, _LARGE_DEVIATIONS = 4.0, 3.5
"""A large claim has this many times the usual cost, and lies this far out among the log costs."""
_WORST_TIMES = 5.0
"""No claim to come is taken to exceed the largest so far by more."""


@dataclass(frozen=True, eq=False)
class CostModel:
    levels: Floats
    """[market]"""
    slopes: Floats
    """By age and by date, for a year."""
    factors: Floats
    """Of each repair that has a cost, around 1. None at an agreed price."""
    rows: Indices
    centre: Floats
    """The mean age and date of those, in years."""
    rivals: tuple[tuple[float, Floats, Floats], ...] = ()
    """The models with and without each slope: chance, slopes, and the root of their covariance."""

    @classmethod
    def agreed(cls, price: float, markets: int, inflation: float | None) -> Self:
        return cls(
            np.full(markets, price), np.array([0, math.log1p(inflation or 0)]), np.empty(0), np.arange(0), np.zeros(2)
        )

    @classmethod
    def fitted(cls, markets: Sequence[Repairs], inflation: float | None) -> Self:
        times = np.vstack([np.column_stack([one.age, one.when]) for one in markets]) / 12
        booked = np.concatenate([one.booked for one in markets])
        market = np.repeat(np.arange(len(markets)), [one.age.size for one in markets])
        known = booked > 0
        stated = np.array([0, math.log1p(inflation or 0)])
        logs = np.log(booked[known]) - times[known] @ stated
        slopes, rivals = _slopes(logs, times[known], market[known], is_free=np.array([True, inflation is None]))
        relative = np.exp(times @ (stated + slopes))
        fitted = np.bincount(market, relative, len(markets))
        spent = np.array([one.net_cost for one in markets])
        level = spent[~np.isnan(spent)].sum() / fitted[~np.isnan(spent)].sum()
        weight = _CLAIMS_LIKE_ALL * relative.mean()
        levels = np.where(np.isnan(spent), level, (spent + level * weight) / (fitted + weight))
        factors = booked[known] / (relative * np.abs(levels[market]).clip(1e-9))[known]
        return cls(
            levels,
            stated + slopes,
            factors / factors.mean() if factors.size else factors,
            np.concatenate([one.row for one in markets])[known],
            times.mean(axis=0),
            tuple((chance, stated + own, root) for chance, own, root in rivals),
        )

    def price(self, market: int, age: Floats, when: Floats) -> Floats:
        return np.asarray(self.levels[market] * np.exp((self.slopes[0] * age + self.slopes[1] * when) / 12))

    @property
    def is_large(self) -> Flags:
        return self.factors > self._threshold

    @property
    def _threshold(self) -> float:
        logs = np.log(self.factors) if self.factors.size else np.zeros(1)
        deviation = 1.4826 * float(np.median(np.abs(logs - np.median(logs))))
        return math.exp(float(np.median(logs)) + max(math.log(_LARGE_TIMES), _LARGE_DEVIATIONS * deviation))

    def slope_errors(self, ages: Floats, whens: Floats, count: int, rng: np.random.Generator) -> Floats:
        """[future, period]: the factor on the price at each period's mean age and date."""
        if not self.rivals:
            return np.ones((count, ages.size))
        chances, slopes, roots = (np.array(part) for part in zip(*self.rivals, strict=True))
        chosen = rng.choice(chances.size, count, p=chances)
        drawn = slopes[chosen] + np.einsum("fij,fj->fi", roots[chosen], rng.standard_normal((count, 2)))
        return np.asarray(np.exp((drawn - self.slopes) @ (np.array([ages, whens]) / 12 - self.centre[:, None])))

    def totals(self, repairs: Floats, rng: np.random.Generator) -> Floats:
        """For each of `repairs` [future, period]: the sum of their own factors, whose distribution is uncertain."""
        if self.factors.size < 2 or self.factors.std() < 1e-9:
            return repairs
        count, ordinary = len(repairs), self.factors[~self.is_large]
        error = ordinary.std() / math.sqrt(ordinary.size) / ordinary.mean()
        level = np.exp(error * rng.standard_normal(count))
        mean, square = level * ordinary.mean(), level**2 * np.mean(ordinary**2)
        if self.is_large.any():
            share = rng.beta(self.is_large.sum(), ordinary.size, count)
            large_mean, large_square = self._large_moments(count, rng)
            mean, square = (1 - share) * mean + share * large_mean, (1 - share) * square + share * large_square
        scale = (np.maximum(square - mean**2, 1e-12) / mean)[:, None]
        return np.asarray(scale * rng.standard_gamma(repairs * mean[:, None] / scale))

    def _large_moments(self, count: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """[future]: of a Pareto tail whose index has Hill's gamma posterior, cut off at the worst claim."""
        lowest, large = self._threshold, self.factors[self.is_large]
        index = rng.standard_gamma(large.size + 2, count) / (np.log(large / lowest).sum() + 1)
        span = math.log(_WORST_TIMES * large.max() / lowest)
        # With y the log of a claim over the lowest, the mean of exp(p·min(y, span)) is 1 + p·∫ exp((p − index)·y) dy.
        mean, square = (1 + power * span * exprel((power - index) * span) for power in (1, 2))
        return lowest * mean, lowest**2 * square


def _slopes(
    logs: Floats, times: Floats, market: Indices, is_free: Flags
) -> tuple[Floats, list[tuple[float, Floats, Floats]]]:
    """The likeliest model's whose slopes are all shown, and every model. Each market has its own mean."""
    if logs.size < _FEWEST_FOR_SLOPES or logs.std() < 1e-9:
        return np.zeros(2), []
    sizes = np.maximum(np.bincount(market), 1)
    *columns, logs = (one - (np.bincount(market, one) / sizes)[market] for one in (*times.T, logs))
    times = np.column_stack(columns)
    variance = max(float(np.var(logs - times @ np.linalg.lstsq(times, logs, rcond=None)[0])), 1e-9)
    models = []
    for has in map(np.array, product(*[(False, True)[: 1 + free] for free in is_free.tolist()])):
        own, priors = times[:, has], _SLOPE_PRIORS[has]
        covariance = np.linalg.inv(own.T @ own / variance + np.diag(priors**-2.0))
        score = own.T @ logs / variance
        slopes, root = np.zeros(2), np.zeros((2, 2))
        slopes[has], root[np.ix_(has, has)] = covariance @ score, np.linalg.cholesky(covariance)
        # The log of the marginal likelihood, and of the prior odds, against the model without slopes.
        evidence = (score @ slopes[has] + np.linalg.slogdet(covariance)[1]) / 2 - np.log(priors).sum()
        evidence += has.sum() * math.log(_PRIOR_CHANCE / (1 - _PRIOR_CHANCE))
        is_shown = np.all(np.abs(slopes[has]) > _SHOWN * np.sqrt(np.diag(covariance)))
        models.append((float(evidence), bool(is_shown), slopes.clip(-_STEEPEST, _STEEPEST), root))
    best = max((model for model in models if model[1]), key=lambda model: model[0])
    chances = softmax([model[0] for model in models])
    return best[2], [(float(chance), model[2], model[3]) for chance, model in zip(chances, models, strict=True)]
