"""A forecast's track record: the same forecast from earlier cut-offs, against what then came."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.forecast.prediction import Prediction
from reportgen.core.months import end_of_month, month_name
from reportgen.errors import ReportgenError
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.forecast_model import ForecastSettings
from reportgen.fleet.pricing import CostSettings, pricing_of

MONTHS_BACK = (12, 6, 3)
_FAR_OFF = 1.2
"""In a large fleet, a miss by a few percent is beyond chance and still no reason to distrust the forecast."""


@dataclass(frozen=True)
class PastPeriod:
    month: str
    claims: float
    lower: float
    upper: float
    actual: int


@dataclass(frozen=True)
class Backtest:
    """For the units built by `as_of`, over all its periods."""

    as_of: str
    claims: float
    lower: float
    upper: float
    actual: int
    poor: bool
    """What came is outside the 99 % interval, and off by more than a fifth."""
    periods: tuple[PastPeriod, ...]
    cost: float | None = None
    cost_lower: float | None = None
    cost_upper: float | None = None
    actual_cost: float | None = None
    poor_cost: bool = False
    """As `poor`. Costs are tested where the forecast takes them from the claims."""


def backtests(fleet: Fleet, settings: ForecastSettings, costs: CostSettings, confidence: float) -> Iterator[Backtest]:
    arrivals = fleet.arrivals
    for back in MONTHS_BACK:
        month = arrivals.last_month - back
        if month < max(fleet.dataset.months[0], arrivals.first_month or -math.inf) + arrivals.months_to_settle:
            continue
        try:
            earlier = fleet.as_it_was(end_of_month(month))
            then = earlier.forecast(replace(settings, planned_per_month=0))
        except (NotEstimableError, ReportgenError):
            continue
        if then.triangle.periods[0] != month + 1:
            continue
        # Without report dates, the last month's repairs are not all in.
        periods = then.triangle.periods[: min(back - (not arrivals.by_report), settings.horizon)]
        reported = np.ones(then.expected.by_period.shape[1])
        if arrivals.share_reported:
            reported[: periods.size] = arrivals.share_reported(periods)
        pricing = pricing_of(earlier, then, costs) if arrivals.cost and not costs.agreed else None
        prediction = Prediction.of(then.expected.by_period, then.expected.survivors, pricing, settings.seed)
        prediction = prediction.thinned(reported, settings.seed) if arrivals.share_reported else prediction
        test = _compared(
            end_of_month(month).isoformat(), month + 1, prediction, arrivals.count(periods, month), confidence
        )
        if pricing and arrivals.cost:
            test = _with_costs(test, prediction, float(arrivals.cost(periods, month).sum()), confidence)
        yield test


def _compared(as_of: str, first: int, prediction: Prediction, actual: Floats, confidence: float) -> Backtest:
    amounts = [prediction.amount(slice(place, place + 1), confidence) for place in range(actual.size)]
    periods = tuple(
        PastPeriod(month_name(first + place), one.claims, one.lower, one.upper, int(actual[place]))
        for place, one in enumerate(amounts)
    )
    total, widest = (prediction.amount(slice(actual.size), level) for level in (confidence, 0.99))
    came = int(np.sum(actual))
    poor = _is_far_off(came, total.claims, widest.lower, widest.upper)
    return Backtest(as_of, total.claims, total.lower, total.upper, came, poor, periods)


def _with_costs(test: Backtest, prediction: Prediction, spent: float, confidence: float) -> Backtest:
    total, widest = (prediction.amount(slice(len(test.periods)), level) for level in (confidence, 0.99))
    poor = _is_far_off(spent, total.cost or 0, widest.cost_lower or 0, widest.cost_upper or 0)
    own = {name: getattr(total, name) for name in ("cost", "cost_lower", "cost_upper")}
    return replace(test, **own, actual_cost=round(spent, 2), poor_cost=poor)


def _is_far_off(came: float, expected: float, lower: float, upper: float) -> bool:
    return came > max(upper, _FAR_OFF * expected) or came < min(lower, expected / _FAR_OFF)
