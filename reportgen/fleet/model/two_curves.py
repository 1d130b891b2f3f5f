"""The forecast of a fleet whose later production months have a curve of their own: one for each part, added up."""

from dataclasses import fields, replace

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.forecast.expected_claims import ExpectedClaims
from reportgen.fleet.mileage import FleetMileage
from reportgen.fleet.model.averaged import averaged_forecast
from reportgen.fleet.model.forecast import FleetForecast, ForecastSettings, NewCurve
from reportgen.fleet.model.time_scales import TimeScales


def forecast_by_two_curves(
    scales: TimeScales, mileages: tuple[FleetMileage, ...], settings: ForecastSettings
) -> FleetForecast:
    """What is said of the model, and of new units, is that of the later months."""
    assert scales.split
    row, (before, since) = scales.split.row, (scales.split.before, scales.split.since)
    earlier = averaged_forecast(before, mileages, replace(settings, seed=settings.seed + 1, predecessor=None))
    later = averaged_forecast(since, mileages, settings)
    months, seen = later.triangle.months, later.triangle.ages_seen
    is_later = np.arange(months.size) >= row
    # On one scale: the hazard over the whole warranty.
    levels = [one.levels / one.levels[-1] * one.hazard.sum() for one in (earlier, later)]
    effects = {kind: logs for kind, logs in earlier.effects.items() if kind != "drift"} | dict(later.effects)
    if "drift" in effects:
        effects["drift"] = np.where(is_later, effects["drift"], np.log(levels[0] / levels[1][-1] * later.levels[-1]))
    so_far = [float(one.hazard[:, :seen].sum()) for one in (earlier, later)]
    worn = earlier.if_wear_out, later.if_wear_out
    return replace(
        later,
        markets=scales.markets,
        expected=_added(earlier.expected, later.expected),
        states=np.where(is_later, later.states + earlier.states[-1] + 1, earlier.states),
        levels=np.where(is_later, levels[1], levels[0]),
        steps_found=np.append(earlier.steps_found, later.steps_found),
        effects=effects,
        if_wear_out=lambda: _added(*(one() for one in worn if one)),
        new_curve=NewCurve(row, float(later.triangle.edges[seen]), so_far[1] / so_far[0]),
    )


def _added(*parts: ExpectedClaims) -> ExpectedClaims:
    """Each has its own months."""
    names = [one.name for one in fields(ExpectedClaims) if one.name not in ("parts", "survivors")]
    sums: dict[str, Floats] = {name: np.sum([getattr(one, name) for one in parts], axis=0) for name in names}
    by_part = {name: sum(one.parts[name] for one in parts) for name in parts[0].parts}
    return ExpectedClaims(parts=by_part, survivors=sum(one.survivors for one in parts), **sums)
