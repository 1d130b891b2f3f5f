"""A forecast's track record: the same forecast from earlier cut-offs, against what then came."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.special import pdtr

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.forecast.expected_claims import with_error
from reportgen.core.forecast.posterior import resampled
from reportgen.core.forecast.prediction import Prediction
from reportgen.core.forecast.widening import ERRORS, Miss, chances_of_errors
from reportgen.core.months import end_of_month, month_name
from reportgen.errors import ReportgenError
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.model.forecast import ForecastSettings
from reportgen.fleet.pricing import CostSettings, pricing_of
from reportgen.publishing import NOT_PUBLISHED

MONTHS_BACK, _MOST_TESTS = (3, 6, 12, 18, 9), 4
"""The first that the fleet is old enough for. Each takes half as long as the forecast itself."""
_BY_AGE_ALONE = (12, 6, 3)
_DRAWS = 200
"""They place the ends of an earlier interval to about 4 % of its width, which is enough to see a miss."""
_FAR_OFF = 1.2
"""In a large fleet, a miss by a few percent is beyond chance and still no reason to distrust the forecast."""
_OTHER_PRICE = 1.15
"""The mean cost of a few dozen claims scatters by about this factor."""
_CLEARLY = 0.02
"""The chance of as few claims in a month while a trouble goes on. To call it over too soon is the dearer error."""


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
    miss: Miss | None = field(default=None, metadata=NOT_PUBLISHED)

    @property
    def held(self) -> bool:
        return self.lower <= self.actual <= self.upper

    @property
    def missed_the_price(self) -> bool:
        """The costs missed grossly, and the number of claims does not explain that."""
        if not (self.poor_cost and not self.poor and self.cost and self.claims):
            return False
        at_its_price = self.cost / self.claims * self.actual
        return not at_its_price / _OTHER_PRICE <= (self.actual_cost or 0) <= at_its_price * _OTHER_PRICE


def trouble_has_passed(tests: Sequence[Backtest]) -> bool:
    """Far too many claims came, but the last month is clearly back to what was forecast before they did."""
    too_low = [one for one in tests if one.poor and one.actual > one.claims]

    def is_back(test: Backtest) -> bool:
        last = test.periods[-1]
        if_lasting = last.claims * test.actual / max(test.claims, 1e-9)
        return last.actual <= last.upper and bool(pdtr(last.actual, if_lasting) < _CLEARLY)

    return bool(too_low) and is_back(too_low[-1])


def widened(by_period: Floats, tests: Sequence[Backtest], seed: int) -> tuple[Floats, float]:
    """The draws of a forecast with the error that its misses show, and that error's standard deviation."""
    if all(one.held for one in tests):
        return by_period, 0.0
    chances, rng = chances_of_errors([one.miss for one in tests if one.miss]), np.random.default_rng([seed, 3])
    errors = rng.permutation(ERRORS[resampled(chances, len(by_period) - 1)])
    return with_error(by_period, errors, rng), math.sqrt(chances @ ERRORS**2)


def backtests(fleet: Fleet, settings: ForecastSettings, costs: CostSettings, confidence: float) -> Iterator[Backtest]:
    arrivals = fleet.arrivals
    settings = replace(settings, planned_per_month=0, draws=settings.draws if settings.by_age_alone else _DRAWS)
    earliest = max(fleet.dataset.months[0], arrivals.first_month or -math.inf) + arrivals.months_to_settle
    wanted = _BY_AGE_ALONE if settings.by_age_alone else MONTHS_BACK
    for back in sorted([one for one in wanted if arrivals.last_month - one >= earliest][:_MOST_TESTS], reverse=True):
        month = arrivals.last_month - back
        try:
            earlier = fleet.as_it_was(end_of_month(month))
            then = earlier.forecast(settings)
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
    miss = Miss.of(prediction.counts[:, : actual.size].sum(axis=1), came, actual.size)
    return Backtest(as_of, total.claims, total.lower, total.upper, came, poor, periods, miss=miss)


def _with_costs(test: Backtest, prediction: Prediction, spent: float, confidence: float) -> Backtest:
    total, widest = (prediction.amount(slice(len(test.periods)), level) for level in (confidence, 0.99))
    poor = _is_far_off(spent, total.cost or 0, widest.cost_lower or 0, widest.cost_upper or 0)
    own = {name: getattr(total, name) for name in ("cost", "cost_lower", "cost_upper")}
    return replace(test, **own, actual_cost=round(spent, 2), poor_cost=poor)


def _is_far_off(came: float, expected: float, lower: float, upper: float) -> bool:
    return came > max(upper, _FAR_OFF * expected) or came < min(lower, expected / _FAR_OFF)
