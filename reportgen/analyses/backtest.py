"""A forecast's track record: the same forecast from earlier cut-offs, against what then came."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from reportgen.analyses.claim_outlook import ForecastOptions, claim_outlook
from reportgen.analyses.prediction import Prediction
from reportgen.analyses.subject import Subject
from reportgen.core.errors import NotEstimableError
from reportgen.core.life_data import Floats
from reportgen.core.months import day_of, first_day, month_name
from reportgen.data.claims import ClaimsDataset
from reportgen.data.nevada import NevadaDataset
from reportgen.errors import ReportgenError

MONTHS_BACK = (12, 6, 3)
_FAR_OFF = 1.2
_YOUNGEST = 7
"""Months after the first. Before that, the sales delay is hardly known."""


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


def backtests(subject: Subject, options: ForecastOptions) -> Iterator[Backtest]:
    """The data are prepared again from the files' rows, so nothing after the earlier cut-off can leak in."""
    dataset = subject.dataset
    assert isinstance(dataset, ClaimsDataset | NevadaDataset)
    is_claims = isinstance(dataset, ClaimsDataset)
    # Without report dates, the last month's repairs are not all in.
    settling = int(isinstance(dataset, ClaimsDataset) and not dataset.reporting_delays)
    for back in MONTHS_BACK:
        month = dataset.last_month - back
        day, size = day_of(int(first_day(month + 1)) - 1), min(back - settling, round(options.horizon))
        if month < dataset.months[0] + _YOUNGEST * is_claims:
            continue
        try:
            found = claim_outlook(Subject(dataset.as_it_was(day)), options.model_copy(update={"planned_per_month": 0}))
        except (NotEstimableError, ReportgenError):
            continue
        if found.book.periods[0] != month + 1:
            continue
        prediction = Prediction.of(found.outlook.by_period, found.outlook.survivors, None, options.seed)
        actual = dataset.arrivals(found.book.periods[:size], built_by=month)
        yield _compared(day.isoformat(), month + 1, prediction, actual, options.confidence)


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
