"""The reserve of many parts together, from their results."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from reportgen.core.forecast.costs.total import Forecasts, PastForecasts, bounds_of_sum, chances_of_shared_errors

_COST = ("cost", "cost_lower", "cost_upper")


@dataclass(frozen=True)
class TotalReserve:
    cost: float
    cost_lower: float
    cost_upper: float


def track_record_of(forecast: Mapping[str, Any]) -> list[list[Any]]:
    """All that the total needs of a part's backtests: cut-off, months, forecast, its bounds, and what came.

    It is of the costs where they were tested, since prices too are shared.
    """

    def figures(test: Mapping[str, Any]) -> list[float]:
        keys = ("claims", "lower", "upper", "actual") if test["cost"] is None else (*_COST, "actual_cost")
        return [test[key] for key in keys]

    return [[test["as_of"], len(test["periods"]), *figures(test)] for test in forecast["backtest"]]


def total_of(
    reserves: Sequence[Mapping[str, Any]], records: Iterable[list[list[Any]]], confidence: float
) -> TotalReserve:
    by_cutoff = defaultdict(list)
    for record in records:
        for as_of, months, *figures in record:
            by_cutoff[as_of, months].append(figures)
    past = []
    for (_, months), rows in by_cutoff.items():
        expected, lower, upper, actual = np.array(rows, dtype=float).T
        past.append(PastForecasts(expected, lower, upper, actual, months))
    parts = Forecasts(*(np.array([one[key] for one in reserves], dtype=float) for key in _COST))
    bounds = bounds_of_sum(parts, chances_of_shared_errors(past, confidence), confidence)
    return TotalReserve(float(parts.expected.sum()), *bounds)
