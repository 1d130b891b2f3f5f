"""The repairs by each age, their trend and those to come, each with its bounds."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from reportgen.analyses.repairs.options import RepairsOptions
from reportgen.analyses.repairs.result import ExpectedRepairs, RepairsBy, Trend
from reportgen.core.arrays import Floats
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.life.bounds import percentiles
from reportgen.core.life.likelihood import condense
from reportgen.core.repairs.mean_cumulative import MeanCumulative
from reportgen.core.repairs.power_law import PowerLaw
from reportgen.fleet.repair_records import RepairRecords

_DRAWS = 4000
_CORRELATION = 0.6
"""Between the errors of the repairs so far and of those beyond the data, which rest on the same repairs."""


@dataclass(frozen=True, eq=False)
class Estimates:
    records: RepairRecords
    number: MeanCumulative
    cost: MeanCumulative | None
    law: PowerLaw
    trend: Trend | None
    options: RepairsOptions

    @classmethod
    def of(cls, records: RepairRecords, options: RepairsOptions) -> "Estimates":
        histories = records.histories
        if not (histories.age.size and records.observed_to > 0):
            raise NotEstimableError("no_repairs", "There are no repairs.")
        law, number = PowerLaw(histories), MeanCumulative(histories, np.ones(histories.age.size))
        cost = None if histories.cost is None else MeanCumulative(histories, histories.cost)
        return cls(records, number, cost, law, if_possible(lambda: _trend(law, options.confidence)), options)

    @cached_property
    def _draws(self) -> tuple[Floats, Floats]:
        return self.law.draws(_DRAWS, np.random.default_rng(self.options.seed))

    def by(self, age: float) -> RepairsBy:
        """Beyond the data, the power law goes on from their end."""
        seen, confidence = min(age, self.records.observed_to), self.options.confidence
        more = self._more(seen, age)

        def bounded(curve: MeanCumulative) -> list[float]:
            so_far = np.array([curve.mean(np.array([seen]))[0], *curve.bounds(seen, confidence)])
            return _added(so_far, more * curve.amounts.mean()) if age > seen else list(so_far.tolist())

        mean, lower, upper = bounded(self.number)
        cost, cost_lower, cost_upper = bounded(self.cost) if self.cost else (None, None, None)
        watched = max(round(float(self.records.histories.watched(np.array([age]))[0])), 0)
        return RepairsBy(age, mean, lower, upper, cost, cost_lower, cost_upper, watched, age > seen)

    def _more(self, start: float, end: float) -> Floats:
        """The repairs of one system between two ages, and their bounds."""
        if end == start or not self.trend:
            return np.full(3, 0.0 if end == start else np.nan)
        drawn = self.law.between(self._draws, np.array([start]), np.array([end]), np.ones(1))
        return np.array([drawn[0], *percentiles(self._scattered(drawn[1:], None), self.options.confidence)])

    def _scattered(self, drawn: Floats, horizon: float | None) -> Floats:
        spread = math.sqrt(math.log1p(self.law.variance_between_systems(horizon)))
        return drawn * np.random.default_rng([self.options.seed, 2]).lognormal(0, spread, drawn.size)

    def expected(self, horizon: float) -> ExpectedRepairs | None:
        """Every system runs on from the end of its record."""
        if not self.trend:
            return None
        histories, rng = self.records.histories, np.random.default_rng([self.options.seed, 1])
        ends, counts = condense(histories.end, histories.count, self.records.observed_to / 100, 300)
        means = self.law.between(self._draws, ends.clip(0), ends.clip(0) + horizon, counts).clip(max=1e15)
        drawn = rng.poisson(self._scattered(means[1:], horizon))
        lower, upper = percentiles(drawn.astype(float), self.options.confidence).tolist()
        cost = None if histories.cost is None else float(means[0] * histories.cost.mean())
        return ExpectedRepairs(horizon, float(means[0]), lower, upper, cost)


def _added(first: Floats, second: Floats) -> list[float]:
    """Each is an estimate with its bounds. On each side, their distances add as correlated errors do."""
    one, other = np.abs(first[1:] - first[0]), np.abs(second[1:] - second[0])
    below, above = np.sqrt(one**2 + other**2 + 2 * _CORRELATION * one * other).tolist()
    total = float(first[0] + second[0])
    return [total, total - below, total + above]


def _trend(law: PowerLaw, confidence: float) -> Trend:
    verdict: Literal["rising", "falling", "not_shown"] = "not_shown"
    if law.p_value <= SIGNIFICANT:
        verdict = "rising" if law.shape > 1 else "falling"
    return Trend(verdict, law.shape, *law.shape_bounds(confidence), law.rate, law.p_value, law.misfit_p_value)
