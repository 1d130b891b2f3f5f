"""What a fleet's forecast lets one say, and what it does not."""

from collections.abc import Iterator

import numpy as np

from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.forecast.result import ForecastResult, Reserve
from reportgen.analyses.shared.line_fits import FEW_FAILURES
from reportgen.core.forecast.prediction import Amount
from reportgen.core.months import month_name
from reportgen.fleet.backtest import trouble_has_passed
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.model.forecast import MUCH_UNSEEN, FleetForecast
from reportgen.notes import Note

_MOSTLY_UNSEEN = 0.5
"""Beyond this share of its claims at such ages, a reserve rests more on the curve than on the data."""
_STILL_TELLING = 9
"""In months. A forecast that missed longer ago may have lacked what the model has learnt since."""
_BORROWED = 0.5
_MANY_REPEATS = 0.04
"""Repeats are priced at their rate so far. Below this, even twice as many would be within the usual error."""
_WEIGHTY = 0.05
"""From this share of the cost, large claims matter to a reserve."""
_STEEP = 9
"""A tenfold rise in twelve months is a new fault, and no drift."""
_FEWEST_IN_STATE = 10
"""With fewer claims, a level is known only to a factor of about two."""


def forecast_findings(result: ForecastResult, found: FleetForecast) -> Iterator[Note]:
    if result.reserve and has_run_out(result.reserve):
        yield Note.finding("warranty_has_ended")
        return
    yield from [_on_the_reserve(result.reserve)] if result.reserve else []
    yield Note.finding("coming_claims")
    yield _on_the_record(result)
    yield from _on_effects(result)
    if result.longer_warranty:
        yield Note.finding("longer_warranty")
    if found.drift and found.drift > _STEEP:
        yield Note.warning("level_leaps", "critical")
    elif found.drift:
        yield Note.warning("level_drifts", rise=found.drift, continued=bool(result.effects.production))
    if found.new_curve:
        yield Note.warning("new_curve", age=found.new_curve.age, ratio=found.new_curve.ratio)
    if found.steps_found.size:
        rows = np.searchsorted(found.triangle.months, found.steps_found)
        ratios = (found.levels[rows] / found.levels[rows - 1]).tolist()
        yield Note.warning("level_steps", months=list(map(month_name, found.steps_found)), ratios=ratios)
    if (costs := result.costs) and (costs.per_year or costs.per_year_of_age):
        yield Note.finding("costs_change")
    if costs and costs.large_share > _WEIGHTY:
        yield Note.warning("large_claims")
    yield Note.finding(
        "forecast_model",
        "note",
        leading=max(result.curves, key=lambda one: one.weight).model if result.curves else result.model,
    )


def has_run_out(reserve: Reserve) -> bool:
    """Not even the top of the interval has a claim."""
    return not reserve.claims or (reserve.upper == 0 and reserve.claims < 1)


def _on_the_reserve(reserve: Reserve) -> Note:
    """What cannot be known stands in the same sentence, so that page one never has the number without it."""
    return Note.warning("reserve", unseen=True) if _is_much_unseen(reserve) else Note.finding("reserve", unseen=False)


def _is_much_unseen(reserve: Reserve) -> bool:
    return reserve.beyond_data >= MUCH_UNSEEN and reserve.claims_if_wear_out is not None


def _on_the_record(result: ForecastResult) -> Note:
    tests = result.backtest
    if not tests:
        return Note.warning("no_track_record")
    poor, held = [index for index, test in enumerate(tests) if test.poor], sum(test.held for test in tests)
    is_recent = any(len(tests[index].periods) <= _STILL_TELLING or index == len(tests) - 1 for index in poor)
    # One gross miss among several is what the widening is for.
    if is_recent and (len(poor) > 1 or len(tests) == 1) and not trouble_has_passed(tests):
        return Note.warning("poor_track_record", "critical", index=poor[-1])
    if dear := [index for index, test in enumerate(tests) if test.missed_the_price]:
        return Note.warning("poor_cost_record", index=dear[0])
    sides = {int(test.actual > test.upper) - int(test.actual < test.lower) for test in tests}
    if len(tests) > 1 and sides in ({1}, {-1}):
        return Note.warning("one_sided_record", low=sides == {1})
    shown = poor[-1] if poor else next((index for index, test in enumerate(tests) if not test.held), 0)
    if poor or 2 * held < len(tests):
        return Note.warning("track_record", held=held, index=shown)
    return Note.finding("track_record", held=held, index=shown)


def _on_effects(result: ForecastResult) -> Iterator[Note]:
    effects = result.effects
    if effects.season:
        ratios = [one.ratio for one in effects.season]
        high, low = (effects.season[ratios.index(extreme(ratios))] for extreme in (max, min))
        yield Note.finding("season", high=high.month, low=low.month, ratio=high.ratio / low.ratio)
    if effects.calendar:
        now = max(len(effects.calendar) - len(result.periods) - 1, 0)
        yield Note.finding("calendar_level", now=now)
    if effects.end_of_warranty:
        yield Note.finding("end_of_warranty")
    if borrowed := [one for one in result.curves if one.model == "predecessor"]:
        is_used = borrowed[0].weight >= _BORROWED
        yield Note.warning("curve_borrowed" if is_used else "predecessor_differs")


def _is_outside(amount: Amount) -> bool:
    """By more than the rounding to whole claims."""
    return not amount.lower - 1 <= amount.claims <= amount.upper + 1


def forecast_doubts(
    result: ForecastResult, found: FleetForecast, fleet: Fleet, options: ForecastOptions
) -> Iterator[Note]:
    if result.reserve and has_run_out(result.reserve):
        return
    triangle, to_come = found.triangle, found.expected.to_come
    unseen = to_come[found.is_unseen].sum()
    if result.reserve and not _is_much_unseen(result.reserve) and unseen > _MOSTLY_UNSEEN * to_come.sum():
        yield Note.warning("reserve_extrapolated", age=result.reserve.seen_to, share=unseen / to_come.sum())
    if any(_is_outside(one) for one in (result.total, result.reserve) if one):
        yield Note.warning("outside_its_interval", "critical")
    if options.predecessor and "predecessor" not in found.curves:
        yield Note.warning("predecessor_too_young" if found.curves else "predecessor_unused")
    latest = found.states == found.states[-1]
    if result.states_from and triangle.claims[latest].sum() < _FEWEST_IN_STATE:
        yield Note.warning("new_state_unproven", count=int(triangle.claims[latest].sum()))
    if triangle.claims.sum() < FEW_FAILURES:
        yield Note.warning("forecast_on_few", count=int(triangle.claims.sum()))
    if unused := sorted({month_name(month) for month in options.settings.bad_months} - set(result.bad_months)):
        yield Note.warning("bad_months_unused", months=unused)
    if not (fleet.arrivals.by_report or fleet.arrivals.share_reported):
        yield Note.warning("forecast_without_reports")
    if result.cost_per_claim and not result.costs and fleet.repeat_share > _MANY_REPEATS:
        yield Note.warning("repeats_will_grow")
    if options.basis not in (None, found.basis):
        yield Note.warning("forecast_by_age_only", "note")
    if not result.reserve:
        yield Note.warning("no_reserve", "note")
    if result.cost_per_claim is None:
        yield Note.warning("no_costs", "note")
    if options.longer_warranty and not result.longer_warranty:
        yield Note.warning("no_longer_warranty")
    if found.basis == "months" and any(one.limit and not one.for_limit for one in found.mileages):
        yield Note.warning("forecast_without_distance")
