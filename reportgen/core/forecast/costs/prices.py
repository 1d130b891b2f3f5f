"""The cost of the claims to come, period by period: first claims and repeats, each at its age and date."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.forecast.costs.cost_model import CostModel
from reportgen.core.forecast.costs.repeats import AfterRepair, factors_on_repeats, weights_of_courses
from reportgen.core.forecast.expected_claims import ExpectedClaims
from reportgen.core.forecast.exposure_triangle import ExposureTriangle, Part


@dataclass(frozen=True, eq=False)
class Prices:
    """Arrays are [period], with one more for all that comes after the last."""

    model: CostModel
    cost: Floats
    first: Floats
    later_repeats: Floats
    """Of first claims that are still to come."""
    earlier_repeats: Floats
    """Of repairs so far."""
    repeats_seen: int
    ages: Floats
    whens: Floats
    """The means of each period's repairs."""
    parts: Mapping[Part, float]
    markets: Floats
    """[market]: its part of the cost."""

    @property
    def repeats(self) -> float:
        return float(self.later_repeats.sum() + self.earlier_repeats.sum())

    def expected(self, claims: Floats) -> Floats:
        return self.cost

    def totals(self, counts: Floats, rng: np.random.Generator) -> Floats:
        """For each future of first claims, `counts` [future, period]."""
        futures, repairs = len(counts), counts
        if self.repeats:
            more = counts.sum(axis=1, keepdims=True) / max(self.first.sum(), 1e-9)
            factors = factors_on_repeats(self.repeats_seen, futures, rng)[:, None]
            repairs = counts + rng.poisson(factors * (self.earlier_repeats + more * self.later_repeats))
        price = self.cost / np.maximum(self.first + self.later_repeats + self.earlier_repeats, 1e-300)
        return price * self.model.slope_errors(self.ages, self.whens, futures, rng) * self.model.totals(repairs, rng)


def prices_of(
    model: CostModel,
    markets: Sequence[ExposureTriangle],
    expected: ExpectedClaims,
    after: Sequence[AfterRepair],
    scale: float,
) -> Prices:
    """`after` is empty where no repeat is to be forecast. All counts get `scale`."""
    horizon, sums, parts, by_market = markets[0].periods.size, [], dict.fromkeys(markets[0].parts, 0.0), []
    weights, seen = weights_of_courses(after) if after else (np.zeros(0), 0)
    for place, (triangle, chance) in enumerate(zip(markets, scale * expected.chances, strict=True)):
        first, ages = _by_period_and_age(triangle, scale * expected.in_periods[place], scale * expected.later[place])
        later = earlier = 0 * first
        if after:
            later, earlier = (after[place].to_come(weights, first, of_past=past) for past in (False, True))
            later, earlier = (_when_booked(one, triangle) for one in (later, scale * earlier))
        whens = np.arange(len(first))[:, None] + 0.5 - triangle.months_to_report
        price, repairs = model.price(place, ages, whens), first + later + earlier
        by_period = np.array([repairs * price, first, later, earlier, repairs * ages, repairs * whens]).sum(axis=2)
        sums.append(np.column_stack([by_period[:, :horizon], by_period[:, horizon:].sum(axis=1)]))
        by_market.append(float(by_period[0].sum()))
        of_earlier = float((earlier * price).sum())
        for name, share in _shares_of_parts(model, place, triangle, chance).items():
            parts[name] += share * (by_market[-1] - of_earlier) + of_earlier * (name == "in_field")
    cost, first, later, earlier, ages, whens = np.sum(sums, axis=0)
    repairs = np.maximum(first + later + earlier, 1e-300)
    return Prices(model, cost, first, later, earlier, seen, ages / repairs, whens / repairs, parts, np.array(by_market))


def _months_until_reported(triangle: ExposureTriangle) -> Floats:
    """[month, age], from the cut-off, for a unit with the mean delays."""
    delays = triangle.months_to_service + triangle.months_to_report
    return np.asarray(triangle.months[:, None] - triangle.periods[0] + delays + triangle.middles)


def _by_period_and_age(triangle: ExposureTriangle, in_periods: Floats, after_horizon: Floats) -> tuple[Floats, Floats]:
    """[period, month of age]: first claims, until the last warranty has ended. And the middle of each month of age."""
    horizon, ages = triangle.periods.size, months_of_age(triangle)
    period = _months_until_reported(triangle).astype(np.intp).clip(horizon)
    by_bin = np.zeros((int(period.max()) + 1 + ages // 2, triangle.middles.size))
    by_bin[:horizon] = in_periods
    np.add.at(by_bin, (period, np.arange(triangle.middles.size)), after_horizon)
    whole = np.append(np.arange(ages), max(triangle.edges[-1], ages))
    inside = np.diff(whole.clip(triangle.edges[:-1, None], triangle.edges[1:, None]), axis=1)
    return by_bin @ (inside / np.diff(triangle.edges)[:, None]), np.arange(ages) + 0.5


def months_of_age(triangle: ExposureTriangle) -> int:
    """A warranty ends with a whole day, and so up to two days after its last month."""
    return max(int(np.ceil(triangle.edges[-1] - 0.1)), 1)


def _when_booked(repeats: Floats, triangle: ExposureTriangle) -> Floats:
    """In a period without a batch, they wait for the next."""
    waits = np.append(~triangle.coming.any(axis=(0, 2)), False)
    moved = repeats.copy()
    for period in np.flatnonzero(waits):
        moved[period + 1] += moved[period]
        moved[period] = 0
    return moved


def _shares_of_parts(model: CostModel, market: int, triangle: ExposureTriangle, chance: Floats) -> dict[Part, float]:
    whens = (_months_until_reported(triangle) - triangle.months_to_report).clip(-triangle.months_to_report)
    price = np.abs(model.price(market, triangle.middles, whens)) + 1e-300
    costs = {name: float((chance * units * price).sum()) for name, units in triangle.parts.items()}
    return {name: cost / max(sum(costs.values()), 1e-300) for name, cost in costs.items()}
