"""`pareto`: claims and cost by a column of the claims, and which of its values are really rising."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from reportgen.analyses.shared.base import OnSomeMonths, Result
from reportgen.core.arrays import Floats, Indices
from reportgen.core.drivers.stratified import excess_of
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.errors import NotEstimableError
from reportgen.core.months import DAYS_PER_MONTH, month_name
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.datasets.base import SortedClaims
from reportgen.datasets.cleaned import Needs
from reportgen.fleet.fleet import Fleet
from reportgen.notes import Note
from reportgen.options import AnyCase, Line, Whole

RECENT, _BEFORE = 3, 12
"""In months. A whole year before evens out the seasons."""
_A_YEAR_AGO, _BETWEEN, _NOW = range(3)
_WORTH_MARKING = 1.5
"""In a large fleet a smaller rise is significant, but holidays and workshops move claims that much."""
_FEWEST_TESTED = 4
"""With fewer recent claims no rise could show, and a test would only use up the error rate."""
_FEWEST_FOR_GOOD_NEWS = 10
"""With fewer recent claims in all, even a doubling would not show."""
_MOST_NAMED = 3
Verdict = Literal["rising", "seasonal", "not_shown"]


class ParetoOptions(OnSomeMonths):
    """Claims and cost by failure mode, or by any other column of the claims, and what is rising."""

    type: Literal["pareto"] = "pareto"
    by: Annotated[Line, Field(min_length=1)] | None = None
    """The header of the column. Default: that of the failure modes."""
    rank_by: Annotated[Literal["claims", "cost"], AnyCase] = "claims"
    top: Annotated[Whole, Field(ge=1, le=25)] = 10
    """So many values get a row of their own. One that is rising always does."""

    def needs(self) -> Needs:
        return Needs(
            roles=frozenset({"cost"} if self.by else {"cost", "mode"}), of_claims=(self.by,) if self.by else ()
        )


@dataclass(frozen=True)
class Total:
    claims: int
    share: float
    cost: float | None
    share_of_cost: float | None


@dataclass(frozen=True, kw_only=True)
class Item(Total):
    """`recent` are its first claims of the last three months, and `expected` those that the year before would give."""

    value: str
    recent: int
    expected: float | None = None
    ratio: float | None = None
    lower: float | None = None
    upper: float | None = None
    p_value: float | None = None
    """For all values together."""
    verdict: Verdict = "not_shown"


@dataclass(frozen=True, kw_only=True)
class ParetoResult(Result):
    ranking: tuple[Item, ...]
    others: Total | None
    value_count: int
    recent_from: str
    recent_to: str
    ranked_by: Literal["claims", "cost"]


def run(fleet: Fleet, options: ParetoOptions) -> ParetoResult:
    claims = fleet.dataset.sorted_claims(options.by)
    if claims is None or not any(claims.value):
        raise NotEstimableError("nothing_to_rank", "No claim has a value in that column.")
    names, place = np.unique(claims.value, return_inverse=True)
    counts = np.bincount(place, claims.is_charged, names.size)
    costs = None if claims.cost is None else np.bincount(place, claims.cost, names.size)

    def total(chosen: list[int]) -> Total:
        count, cost = float(counts[chosen].sum()), None if costs is None else round(float(costs[chosen].sum()), 2)
        share_of_cost = float(cost / costs.sum()) if costs is not None and cost is not None and costs.sum() else None
        return Total(round(count), count / max(float(counts.sum()), 1), cost, share_of_cost)

    last, at_risk = fleet.arrivals.last_month, _at_risk(fleet)
    by_window = _by_window(claims, place, last, (names.size, *at_risk.shape))
    tested = max(int(np.sum(by_window.sum(axis=(1, 2)) >= _FEWEST_TESTED)), 1)
    has_season = bool(fleet.time_scales and fleet.time_scales.shows("season"))
    by_cost = options.rank_by == "cost" and costs is not None
    order = np.lexsort((names, -(costs if by_cost and costs is not None else counts))).tolist()
    items = {
        at: _with_its_course(
            Item(**vars(total([at])), value=str(names[at]), recent=round(by_window[at, _NOW].sum())),
            MonthCounts(by_window[at], at_risk),
            tested,
            options.confidence,
            has_season=has_season,
        )
        for rank, at in enumerate(order)
        if rank < options.top or by_window[at, _NOW].sum() >= _FEWEST_TESTED
    }
    shown = [
        at for rank, at in enumerate(order) if rank < options.top or (at in items and items[at].verdict == "rising")
    ]
    result = ParetoResult(
        ranking=tuple(items[at] for at in shown),
        others=total(rest) if (rest := sorted(set(order) - set(shown))) else None,
        value_count=names.size,
        recent_from=month_name(last - RECENT + 1),
        recent_to=month_name(last),
        ranked_by="cost" if by_cost else "claims",
        notes=(),
    )
    return replace(result, notes=tuple(_findings(result, options)))


def _at_risk(fleet: Fleet) -> Floats:
    """[window, month of age]: the exposure whose claims would have arrived in each."""
    last = fleet.arrivals.last_month
    ends = [last - RECENT - _BEFORE, last - _BEFORE, last - RECENT, last]
    known: dict[int, Floats] = {}
    for month, counts in fleet.counts_since(ends[0]):
        known.setdefault(month, counts.at_risk.sum(axis=0))
    by_day = np.diff([known[month] for month in ends], axis=0).clip(0)
    months = (np.arange(by_day.shape[1]) / DAYS_PER_MONTH).astype(np.intp)
    return np.array([np.bincount(months, one) for one in by_day])


def _by_window(claims: SortedClaims, place: Indices, last: int, shape: tuple[int, ...]) -> Floats:
    """[value, window, month of age]: the first claims."""
    ago, found = last - claims.arrived, np.zeros(shape)
    used = claims.is_first & (ago >= 0) & (ago < RECENT + _BEFORE)
    window = np.where(ago < RECENT, _NOW, np.where(ago < _BEFORE, _BETWEEN, _A_YEAR_AGO))
    np.add.at(found, (place[used], window[used], claims.age[used].astype(np.intp).clip(0, shape[2] - 1)), 1)
    return found


def _chance_of_so_many(counts: MonthCounts, window: int, others: list[int]) -> float:
    claims, at_risk = (one[[window, *others]].sum(axis=0) for one in (counts.claims, counts.at_risk))
    due = claims * counts.at_risk[window] / np.maximum(at_risk, 1e-9)
    return float(np.exp(excess_of(counts.claims[window], due, claims).log_p_value))


def _with_its_course(item: Item, counts: MonthCounts, tested: int, confidence: float, *, has_season: bool) -> Item:
    before = [_A_YEAR_AGO, _BETWEEN]
    ratio = counts.ratio(np.array([_NOW]), np.array(before), confidence)
    if not counts.at_risk[before].any():
        return item
    p_value = min(_chance_of_so_many(counts, _NOW, before) * tested, 1)
    item = replace(item, p_value=p_value, **vars(ratio) if ratio else {})
    item = replace(item, expected=item.recent / ratio.ratio) if ratio and 0 < ratio.ratio < np.inf else item
    if p_value > SIGNIFICANT or (ratio and ratio.ratio < _WORTH_MARKING):
        return item
    # What was as high a year ago, and lower in between, is a season.
    may_recur = has_season or _chance_of_so_many(counts, _A_YEAR_AGO, [_BETWEEN]) <= SIGNIFICANT
    is_new = _chance_of_so_many(counts, _NOW, [_A_YEAR_AGO]) <= SIGNIFICANT / tested
    return replace(item, verdict="seasonal" if may_recur and not is_new else "rising")


def _findings(result: ParetoResult, options: ParetoOptions) -> Iterator[Note]:
    rising = [index for index, one in enumerate(result.ranking) if one.verdict == "rising"]
    yield from (Note.finding("value_rising", "caution", index=index) for index in rising[:_MOST_NAMED])
    yield Note.finding("leading_value")
    if seasonal := [one.value for one in result.ranking if one.verdict == "seasonal"]:
        yield Note.finding("values_seasonal", names=seasonal[:_MOST_NAMED])
    elif not rising and sum(one.recent for one in result.ranking if one.p_value is not None) >= _FEWEST_FOR_GOOD_NEWS:
        yield Note.finding("nothing_rising", "good")
    if options.rank_by != result.ranked_by:
        yield Note.warning("no_cost_to_rank", "note")
