"""Sales that follow the seasons, where only the claims have sales dates.

Motorcycles that are built in autumn wait for spring, and those built in March do not. One delay for all months would
have the first in service too soon, and so make them look good. The model is

    chance of a sale k months after production  ∝  by_delay[k] × by_season[month of the year of the sale]

It is fitted to the claims, each given that it was sold early enough to be in the data.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import softmax

from reportgen.core.arrays import Floats, Indices
from reportgen.core.exposure.survivors import Survivors
from reportgen.core.months import DAYS_PER_MONTH, first_day, month_of

_FEWEST_CLAIMS = 40
_SHORTEST_WAIT = 4
"""In months. If nine in ten units are sold sooner, a season cannot hold many back."""
_CLEAR_GAIN = 16.0
"""In log-likelihood. With about nine degrees of freedom, chance gets there in under one fleet of a thousand."""
_LEAST_SEASON = 0.5
"""In log chance, between the months.

With many claims, the months' lengths and seasonal failures show less than this.
"""
_BEND_OF_DELAY, _STEP_OF_SEASON = 0.6, 1.0
"""Standard deviations of the log chances: of their second differences by delay, and from one month to the next."""
_ROUNDS = 50


@dataclass(frozen=True, eq=False)
class SalesSeason:
    by_delay: Floats
    by_season: Floats
    """Both are logarithms."""

    def _by_day(self, month: int) -> Floats:
        """The chance of a sale on each day from the start of that production month."""
        months = month + np.arange(self.by_delay.size + 1)
        chances, days = softmax(self.by_delay + self.by_season[months[:-1] % 12]), np.diff(first_day(months))
        return np.repeat(chances / days, days)

    @cached_property
    def distribution(self) -> Floats:
        """Of the days from the start of the production month, over all months of the year."""
        each, days = list(map(self._by_day, range(12))), int(self.by_delay.size * DAYS_PER_MONTH) + 4
        return np.asarray(np.mean([np.pad(one, (0, days - one.size)) for one in each], axis=0))

    def dating(self, survivors: Survivors, months: Indices, cutoff: int) -> Survivors:
        """The same units, with the sales dates that they are expected to have. Those without one are unsold."""
        dated, undated = np.zeros(survivors.dated.shape), survivors.undated.copy()
        for row, month in enumerate(months.tolist()):
            sold = self._by_day(month)[: (age := cutoff - int(first_day(month))) + 1]
            dated[row, age - np.arange(sold.size)] = sold * undated[row].sum()
            undated[row] *= max(1 - sold.sum(), 0)
        return replace(survivors, dated=dated, undated=undated)


def sales_season_of(built: Indices, sold: Indices, latest: Indices) -> SalesSeason | None:
    """For each claim, as days: its production month's first, its sale, and the last sale that would have left it in.

    None unless the claims show a season.
    """
    month, delay = month_of(built), (month_of(sold) - month_of(built)).clip(0)
    if delay.size < _FEWEST_CLAIMS or np.quantile(delay, 0.9) < _SHORTEST_WAIT:
        return None
    # Claims that agree in all three are one case.
    reach = np.maximum(np.round((latest + 1 - built) / DAYS_PER_MONTH * 4) / 4, delay + 0.25).clip(
        None, delay.max() + 1
    )
    cases, counts = np.unique(np.column_stack([month % 12, delay, reach]), axis=0, return_counts=True)
    size, (season, own) = int(delay.max()) + 1, cases[:, :2].T.astype(np.intp)
    # [case, delay]: the share of each month in which the sale could have been.
    possible = (cases[:, 2:] - np.arange(size)).clip(0, 1)
    # [month of the year, delay, parameter]
    design = np.concatenate(
        [np.broadcast_to(np.eye(size), (12, size, size)), np.eye(12)[(np.arange(12)[:, None] + np.arange(size)) % 12]],
        axis=2,
    )

    def fitted(step_of_season: float) -> tuple[Floats, float]:
        bends, steps = np.diff(np.eye(size), 2, axis=0), np.eye(12) - np.roll(np.eye(12), 1, axis=1)
        prior = 0.01 * np.eye(size + 12)
        prior[:size, :size] += bends.T @ bends / _BEND_OF_DELAY**2
        prior[size:, size:] += steps.T @ steps / step_of_season**2
        point, observed = np.zeros(size + 12), counts @ design[season, own]
        for _ in range(_ROUNDS):
            chances = possible * np.exp(design @ point)[season]
            chances /= chances.sum(axis=1, keepdims=True)
            means = np.einsum("cd,cdp->cp", chances, design[season])
            totals = (np.eye(12)[season] * counts[:, None]).T @ chances
            information = np.einsum("md,mdp,mdq->pq", totals, design, design) - (counts * means.T) @ means
            step = np.linalg.solve(information + prior, observed - counts @ means - prior @ point)
            point += step / max(1, np.abs(step).max())
            if np.abs(step).max() < 1e-6:
                break
        return point, float(counts @ np.log(chances[np.arange(own.size), own]))

    (point, with_season), (_, without) = fitted(_STEP_OF_SEASON), fitted(1e-3)
    is_shown = with_season - without > _CLEAR_GAIN and np.ptp(point[size:]) > _LEAST_SEASON
    return SalesSeason(point[:size], point[size:]) if is_shown else None
