"""A forecast's track record: the same forecast from earlier cut-offs, against what then came."""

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


def backtests(fleet: Fleet, settings: ForecastSettings, confidence: float) -> Iterator[Backtest]:
    arrivals = fleet.arrivals
    for back in MONTHS_BACK:
        month = arrivals.last_month - back
        if month < fleet.dataset.months[0] + arrivals.months_to_settle:
            continue
        try:
            then = fleet.as_it_was(end_of_month(month)).forecast(replace(settings, planned_per_month=0))
        except (NotEstimableError, ReportgenError):
            continue
        if then.triangle.periods[0] != month + 1:
            continue
        # Without report dates, the last month's repairs are not all in.
        whole = min(back - (not arrivals.by_report), settings.horizon)
        actual = arrivals.count(then.triangle.periods[:whole], month)
        prediction = Prediction.of(then.expected.by_period, then.expected.survivors, None, settings.seed)
        yield _compared(end_of_month(month).isoformat(), month + 1, prediction, actual, confidence)


def _compared(as_of: str, first: int, prediction: Prediction, actual: Floats, confidence: float) -> Backtest:
    amounts = [prediction.amount(slice(place, place + 1), confidence) for place in range(actual.size)]
    periods = tuple(
        PastPeriod(month_name(first + place), one.claims, one.lower, one.upper, int(actual[place]))
        for place, one in enumerate(amounts)
    )
    total, widest = (prediction.amount(slice(actual.size), level) for level in (confidence, 0.99))
    came = int(np.sum(actual))
    poor = came > max(widest.upper, _FAR_OFF * total.claims) or came < min(widest.lower, total.claims / _FAR_OFF)
    return Backtest(as_of, total.claims, total.lower, total.upper, came, poor, periods)
