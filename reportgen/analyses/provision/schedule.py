"""When the costs of the units sold fall due: the forecast's costs, less the share of all other units.

The forecast has a column for each month of its horizon, and one for all later time. The exposure of the units sold
gives their share of each column, and spreads the last over its months. The axis `due` counts those months.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reportgen.analyses.forecast.analysis import Simulated
from reportgen.core.arrays import Floats, Indices
from reportgen.core.forecast.costs.prices import Prices
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.months import first_day
from reportgen.fleet.fleet import Fleet

DAYS_PER_YEAR = 365.25
_MONTHS_TO_REPORT = 12
"""After the last warranty has ended. The few claims that take longer still count in the last of these months."""
_TINY = 1e-300


def discount_factors(years: Floats, rate: float) -> Floats:
    return np.asarray((1 + rate) ** -years)


@dataclass(frozen=True, eq=False)
class Schedule:
    fleet: Fleet
    forecast: Simulated
    today: int
    total: float
    """The cost of the units that the forecast has in the field, with their unreported repairs."""

    @cached_property
    def _horizon(self) -> int:
        return self.forecast.found.markets[0].periods.size

    @cached_property
    def months(self) -> Indices:
        size = max(math.ceil(self.fleet.warranty.months or 0) + _MONTHS_TO_REPORT, self._horizon + 1)
        return np.asarray(self.forecast.found.markets[0].periods[0] + np.arange(size))

    @cached_property
    def years(self) -> Floats:
        """[due]: to the middle of each month."""
        ends = np.append(self.today + 1, first_day(self.months + 1)) - (self.today + 1)
        return np.asarray((ends[1:] + ends[:-1]) / 2 / DAYS_PER_YEAR)

    @cached_property
    def within_year(self) -> Floats:
        """[due]: the share of each month. A year that starts within a month ends within the thirteenth."""
        start, end = first_day(self.months[:2])
        return np.asarray((12 + (self.today + 1 - start) / (end - start) - np.arange(self.months.size)).clip(0, 1))

    @cached_property
    def _per_unit(self) -> Floats:
        """[market, month, age]: what a unit ahead is expected to cost, at today's prices and up to a common factor."""
        found, pricing = self.forecast.found, self.forecast.pricing
        if not isinstance(pricing, Prices):
            return found.expected.chances
        ages = found.markets[0].middles
        prices = [np.abs(pricing.model.price(place, ages, 0 * ages)) for place in range(len(found.markets))]
        return np.asarray(found.expected.chances * np.array(prices)[:, None])

    def _weights(self, markets: tuple[ExposureTriangle, ...]) -> Floats:
        """[market, period], and one more for all later time."""
        weights = []
        for triangle, per_unit in zip(markets, self._per_unit[:, : markets[0].months.size], strict=True):
            coming = np.einsum("mpa,ma->p", triangle.coming, per_unit)
            weights.append(np.append(coming, max(float((triangle.ahead * per_unit).sum() - coming.sum()), 0)))
        return np.array(weights)

    def _weights_of_sold(self, after: float = -math.inf) -> Floats:
        """[market, due]"""
        return self._weights(self.fleet.triangles_of_sold(self.months.size - 1, after))

    @cached_property
    def _sold(self) -> Floats:
        return self._weights_of_sold()

    @cached_property
    def _all(self) -> Floats:
        return self._weights(self.forecast.found.markets)

    def _by_column(self, by_due: Floats) -> Floats:
        return np.append(by_due[: self._horizon], by_due[self._horizon :].sum())

    @cached_property
    def _share_sold(self) -> Floats:
        """[column]. One without first claims has only repeats, which are on units sold."""
        sold, every = self._by_column(self._sold.sum(axis=0)), self._all.sum(axis=0)
        return np.where(every > 0, sold / np.maximum(every, _TINY), 1).clip(0, 1)

    @cached_property
    def _sold_of_total(self) -> float:
        """Below 1 only for a Nevada chart that lists shipments after its last month of returns."""
        markets = self.forecast.found.markets
        in_field = [one.parts["in_field"] + one.parts.get("unreported", 0) for one in markets]
        share = self._sold.sum() / max(float((self._per_unit * in_field).sum()), _TINY)
        return min(round(float(share), 9), 1.0) if self._sold.any() else 1.0

    @cached_property
    def costs(self) -> Floats:
        """[due]: not discounted."""
        assert self.forecast.prediction.expected_cost is not None
        by_column, pricing = self.forecast.prediction.expected_cost * self._share_sold, self.forecast.pricing
        rise = pricing.model.slopes[1] if isinstance(pricing, Prices) else 0
        course = (self._sold.sum(axis=0) * np.exp(rise * self.years))[self._horizon :]
        course[0] += _TINY
        costs = np.append(by_column[:-1], by_column[-1] * (course / course.sum()))
        # The shares are those of first claims at today's prices. The forecast's own split knows the rest.
        return np.asarray(costs * (self.total * self._sold_of_total / (costs.sum() or 1)))

    def costs_of_sales_after(self, day: int) -> Floats:
        """[due]: the part of `costs`. Repeats of the repairs so far are nearly all on older units."""
        share = self._weights_of_sold(day).sum(axis=0) / np.maximum(self._sold.sum(axis=0), _TINY)
        pricing, of_repairs = self.forecast.pricing, 0.0
        if isinstance(pricing, Prices) and pricing.repeats and self.costs.any():
            repairs = np.maximum(pricing.first + pricing.later_repeats + pricing.earlier_repeats, _TINY)
            of_repairs = float(pricing.cost @ (pricing.earlier_repeats / repairs) / self.costs.sum())
        return np.asarray(self.costs * share.clip(0, 1) * max(1 - of_repairs, 0))

    def shares_of_markets(self, reserves: Floats, factors: Floats) -> Floats:
        """[market]: of the present value, from each one's reserve for all its units."""
        values = reserves * (self._sold @ factors) / np.maximum(self._all.sum(axis=1), _TINY)
        return np.asarray(values / (values.sum() or 1))

    def futures(self, weights: Floats, seed: int) -> Floats:
        """[future, sum]: the cost in each of the forecast's futures, weighted by `weights` [sum, due].

        Each claim of a future falls on a unit sold by chance, so that a small share scatters as much as it should.
        """
        prediction, share = self.forecast.prediction, self._share_sold
        assert prediction.spent is not None and prediction.expected_cost is not None
        on_sold = np.random.default_rng([seed, 4]).binomial(prediction.counts.astype(np.int64), share)
        spent = prediction.spent * np.where(prediction.counts > 0, on_sold / np.maximum(prediction.counts, 1), share)
        expected = prediction.expected_cost * share
        wanted = np.array([self._by_column(self.costs * one) for one in weights])
        return np.asarray(spent @ (wanted / np.where(expected == 0, 1, expected)).T)
