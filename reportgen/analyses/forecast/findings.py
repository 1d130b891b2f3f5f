"""What a fleet's forecast lets one say, and what it does not."""

from collections.abc import Iterator

from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.forecast.result import ForecastResult
from reportgen.analyses.shared.line_fits import FEW_FAILURES
from reportgen.core.exposure.at_risk import THINLY_OBSERVED
from reportgen.core.months import month_name
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.forecast_model import FleetForecast
from reportgen.notes import Note

_MOSTLY_UNSEEN = 0.5
"""Beyond this share at ages that no unit has reached, a reserve rests more on the curve than on the data."""
_MANY_REPEATS = 0.04
"""Repeats are priced at their rate so far. Below this, even twice as many would be within the usual error."""
_WEIGHTY = 0.05
"""From this share of the cost, large claims matter to a reserve."""
_STEEP = 9
"""A tenfold rise in twelve months is a new fault, and no drift."""
_FEWEST_IN_STATE = 10
"""With fewer claims, a level is known only to a factor of about two."""


def forecast_findings(result: ForecastResult, found: FleetForecast) -> Iterator[Note]:
    poor = [index for index, test in enumerate(result.backtest) if test.poor]
    if result.reserve and not result.reserve.claims:
        yield Note.finding("warranty_has_ended")
    else:
        yield from [Note.finding("reserve")] if result.reserve else []
        yield Note.finding("coming_claims")
    sides = {int(test.actual > test.upper) - int(test.actual < test.lower) for test in result.backtest}
    if poor:
        yield Note.warning("poor_track_record", "critical", index=poor[0])
    elif dear := [index for index, test in enumerate(result.backtest) if test.poor_cost]:
        yield Note.warning("poor_cost_record", index=dear[0])
    elif len(result.backtest) > 1 and sides in ({1}, {-1}):
        yield Note.warning("one_sided_record", low=sides == {1})
    elif result.backtest:
        yield Note.finding(
            "track_record", held=sum(test.lower <= test.actual <= test.upper for test in result.backtest)
        )
    else:
        yield Note.warning("no_track_record")
    if result.longer_warranty:
        yield Note.finding("longer_warranty")
    if found.drift and found.drift > _STEEP:
        yield Note.warning("level_leaps", "critical")
    elif found.drift:
        yield Note.warning("level_drifts", rise=found.drift)
    if found.steps_found.size:
        yield Note.warning("level_steps", months=list(map(month_name, found.steps_found)))
    if (costs := result.costs) and (costs.per_year or costs.per_year_of_age):
        yield Note.finding("costs_change")
    if costs and costs.large_share > _WEIGHTY:
        yield Note.warning("large_claims")
    yield Note.finding("forecast_model", "note")


def forecast_doubts(
    result: ForecastResult, found: FleetForecast, fleet: Fleet, options: ForecastOptions
) -> Iterator[Note]:
    triangle, to_come = found.triangle, found.expected.to_come.sum(axis=0)
    seen = triangle.at_risk.sum(axis=0) >= THINLY_OBSERVED * triangle.at_risk.sum(axis=0).max()
    if result.reserve and to_come[~seen].sum() > _MOSTLY_UNSEEN * to_come.sum():
        yield Note.warning(
            "reserve_extrapolated", age=float(triangle.edges[1:][seen][-1]), share=to_come[~seen].sum() / to_come.sum()
        )
    latest = found.fit.likelihood.states == found.fit.likelihood.states[-1]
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
