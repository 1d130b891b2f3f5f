"""Claims by the day of their repair, against the units that were there to fail: spikes, and reports still missing.

Given its age, a claim could have come on any day on which a unit had that age. So no hazard needs estimating.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.exposure.delays import fixed_delay, usual_delay
from reportgen.core.exposure.survivors import earlier
from reportgen.core.months import month_name, month_of
from reportgen.fleet.claims.exposure import Exposure
from reportgen.notes import Note

_LONGEST_SPIKE, _AROUND = 8, 6
"""In months: a campaign's main wave, and the time on each side that it must stand out from."""
_SPIKE_RATIO, _FEWEST_IN_SPIKE = 3.0, 25
"""Seasons seldom reach three times the months around. The excess must be this large in claims too."""
_SAME_SEASON = 1.8
"""A year earlier or later, this ratio shows a season."""
_IN_TWO_MONTHS = 0.7
"""With a larger share of its claims from two production months, a spike is a bad batch."""
_OF_ONE_KIND, _ELSEWHERE = 0.5, 0.1
"""A failure mode is named if it has this share of the claims in the spike, and under that share of the others."""
_MEAN_DELAYS = np.round(np.geomspace(7, 240, 30))
_MISSING_BEYOND_CHANCE = 6.0
"""In log-likelihood. It is strict, since a season or a drift also thins out the last months."""
_LONG_DELAY = 30
"""In days. It takes a tenth or more off a young fleet's reserve."""


def _in_service(exposure: Exposure) -> Floats:
    """By days at the cut-off."""
    survivors = exposure.survivors.pooled()
    return np.asarray(exposure.window.in_service(survivors.dated, survivors.undated)[0] + 1e-9)


def _ages_in_days(exposure: Exposure) -> Indices:
    claims = exposure.dataset.claims
    return claims.days[claims.first].astype(np.intp).clip(0, exposure.survivors.days - 1)


def _reported_by(delay: Floats, exposure: Exposure) -> Floats:
    """For a repair so many days before the cut-off: the chance that it is in the data."""
    days = exposure.survivors.days
    reported = np.cumsum(np.pad(delay, (0, days))[:days])
    return np.asarray(reported * (np.arange(days) < (exposure.window.recorded_days or days)))


def _days_ago(exposure: Exposure) -> Indices:
    dataset = exposure.dataset
    return (dataset.cutoff - dataset.claims.repaired[dataset.claims.first]).clip(0, exposure.survivors.days - 1)


def _expected_by_days_ago(exposure: Exposure, delay: Floats) -> Floats:
    units, reported = _in_service(exposure), _reported_by(delay, exposure)
    chances = earlier(units[None], reported)[0]
    weights = np.bincount(_ages_in_days(exposure), minlength=units.size) / np.maximum(chances, 1)
    return np.asarray(reported * earlier(units[None], weights)[0]) if weights.any() else weights


def spikes(markets: Sequence[Exposure]) -> Iterator[Note]:
    """The largest run of calendar months with far more repairs than those around it."""
    dataset = markets[0].dataset
    month_by_days_ago = month_of(dataset.cutoff - np.arange(dataset.survivors.days))
    start = int(month_by_days_ago[-1])
    expected = np.sum(
        [np.bincount(month_by_days_ago - start, _expected_by_days_ago(one, one.window.reporting)) for one in markets],
        axis=0,
    )
    repaired, built, modes = (
        np.concatenate([getattr(one.dataset.claims, name)[one.dataset.claims.first] for one in markets])
        for name in ("repaired", "month", "mode")
    )
    month = (month_of(repaired) - start).clip(0, expected.size - 1)
    _, excess, first, last = max(_runs(np.bincount(month, minlength=expected.size), expected), default=(0, 0.0, 0, 0))
    inside = (month >= first) & (month <= last)
    if not excess or np.sort(np.bincount(built[inside]))[-2:].sum() > _IN_TWO_MONTHS * inside.sum():
        return
    kinds = [
        mode
        for mode in sorted({mode for mode in modes[inside].tolist() if mode})
        if np.mean(modes[inside] == mode) >= _OF_ONE_KIND and np.mean(modes[~inside] == mode) < _ELSEWHERE
    ]
    yield Note.warning(
        "calendar_spike",
        "critical" if excess > 0.1 * month.size else "caution",
        first=month_name(start + first),
        last=month_name(start + last),
        count=int(inside.sum()),
        expected=float(inside.sum() - excess),
        mode=next(iter(kinds), None),
    )


def _runs(observed: Floats | Indices, expected: Floats) -> Iterator[tuple[float, float, int, int]]:
    """Each with the log-likelihood of a level of its own, its excess, and its first and last month."""
    totals = np.pad(np.cumsum([observed, expected], axis=1), ((0, 0), (1, 0)))

    def within(first: int, end: int) -> Floats:
        return np.asarray(totals[:, min(max(end, 0), observed.size)] - totals[:, min(max(first, 0), observed.size)])

    for first in range(observed.size):
        for end in range(first + 1, min(first + _LONGEST_SPIKE, observed.size) + 1):
            count, due = within(first, end)
            if count < _FEWEST_IN_SPIKE:
                continue
            sides = [within(first - _AROUND, first), within(end, end + _AROUND)]
            # Two claims more keep a side with hardly any exposure from passing for a low level.
            level = max(((own + 2) / exposed for own, exposed in sides if exposed > 2), default=np.inf)
            if not count > _SPIKE_RATIO * level * max(due, 1e-9) or count - level * due < _FEWEST_IN_SPIKE:
                continue
            seasons = [within(first + shift, end + shift) for shift in (-12, 12)]
            is_season = any(
                own > max(_SAME_SEASON * level * exposed, exposed * count / max(due, 1e-9) / 2, 5)
                for own, exposed in seasons
            )
            if not is_season:
                inside = np.array([[count, due], totals[:, -1] - [count, due]]).clip(1e-9)
                fit = float(np.sum(inside[:, 0] * np.log(inside[:, 0] / inside[:, 1])))
                yield fit, float(count - level * due), first, end - 1


def reports_missing(markets: Sequence[Exposure]) -> Iterator[Note]:
    """Without report dates: the mean delay that best explains how the repairs thin out towards the cut-off."""
    undated = [one for one in markets if not one.dataset.reporting_delays and one.dataset.n_failures]
    if not undated or undated[0].dataset.claims.whole_months is not None:
        return

    def loglik(exposure: Exposure, delay: Floats) -> float:
        reported, days_ago = _reported_by(delay, exposure), _days_ago(exposure)
        chances = earlier(_in_service(exposure)[None], reported)[0][_ages_in_days(exposure)]
        # One report in a hundred may come at once, whatever the rest take.
        return float(np.log(np.maximum(reported[days_ago], 0.01)).sum() - np.log(np.maximum(chances, 1)).sum())

    as_stated = sum(loglik(one, one.window.reporting) for one in undated)
    gains = [sum(loglik(one, usual_delay(days)) for one in undated) - as_stated for days in _MEAN_DELAYS]
    days, stated = float(_MEAN_DELAYS[np.argmax(gains)]), undated[0].dataset.spec.reporting_delay_days
    # An export that was simply made earlier has all its repairs, and then none.
    silent = undated[0].dataset.cutoff - undated[0].dataset.last_arrival
    if_cut_off = sum(loglik(one, fixed_delay(silent)) for one in undated) - as_stated
    if max(gains) > max(_MISSING_BEYOND_CHANCE, if_cut_off) and _is_borne_out(undated, days):
        is_far = abs(days - (stated or 0)) > _LONG_DELAY
        yield Note.warning("reports_missing", "critical" if is_far else "caution", days=days, stated=stated)


def _is_borne_out(markets: Sequence[Exposure], days: float) -> bool:
    """A delay leaves the last few days nearly empty. A fault that has merely abated does not."""
    last = math.ceil(days / 3)
    observed = sum(int(np.sum(_days_ago(one) < last)) for one in markets)
    expected = sum(float(_expected_by_days_ago(one, usual_delay(days))[:last].sum()) for one in markets)
    return days < _MEAN_DELAYS[-1] and observed <= 2 * expected + 2 * math.sqrt(expected) + 2
