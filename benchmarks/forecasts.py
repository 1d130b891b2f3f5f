"""Error and coverage of `forecast`, and false alarms and power of `early_warning`.

Usage: forecasts.py [FLEETS [forecast | early_warning]]

Exits with 1 if a target is missed on the four stable fleets: a median error under 8 %, a bias under 3 %, coverage of
85 to 95 %, alarms in at most 7 % of reports; or if, with no spread, a month with three times the hazard
is found in under 90 %.
"""

import sys
import tempfile
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np
import polars as pl
from scipy import stats
from simulation import collected, generator, print_header, print_row
from world import AS_OF, Change, month_name, plain_world, simulate

from reportgen.analyses.early_warning import analysis as early_warning
from reportgen.analyses.forecast import analysis as forecast
from reportgen.analyses.forecast.life_data import forecast_of_survivors
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.core.life.life_data import LifeData
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.kinds import load_dataset
from reportgen.fleet import backtest
from reportgen.fleet.kinds import population_of

FLEETS = int(sys.argv[1]) if sys.argv[1:] else 150
BY_AGE = plain_world(scale=320, clock="age")
STABLE = {
    "by distance": plain_world(),
    "by distance, months spread by 25 %": plain_world(scatter=0.25),
    "by age": BY_AGE,
    "by age, months spread by 25 %": replace(BY_AGE, scatter=0.25),
}
OTHERS = {
    "a design change that the job names": plain_world(scale=450_000, changes=(Change(22, 0, 1.7**-2),)),
    "50 claims": plain_world(15_000),
}
MONTHS_BACK = backtest.MONTHS_BACK


def fleet_of(case, number, rng, **changes):
    """Every other fleet comes with monthly volumes only."""
    return simulate(replace((STABLE | OTHERS)[case], volumes_only=number % 2 == 1, **changes), rng)


def population_at(day, fleet, **options):
    with tempfile.TemporaryDirectory() as name:
        spec = ClaimsSpec.model_validate(fleet.write(Path(name), day=day) | options)
        return population_of(load_dataset(spec, Path(name), day))


def forecasts(task):
    case, number = task
    fleet = fleet_of(*task, generator("forecast", *task))
    measures = [{"date": "2025-01", "label": "change"}] * (case == "a design change that the job names")
    # The track record triples the time, so a quarter of the fleets have one.
    backtest.MONTHS_BACK = MONTHS_BACK if number % 8 < 2 else ()
    result, truth = (
        forecast.run(population_at(AS_OF, fleet, measures=measures), ForecastOptions(seed=number)),
        fleet.truth(),
    )
    year, total, reserve = sum(truth["claims_by_month"]), result.total, result.reserve
    lower, upper = stats.poisson(total.claims).ppf([0.05, 0.95])
    found = {
        "error": total.claims / year - 1,
        "covered": total.lower <= year <= total.upper,
        "Poisson only": lower <= year <= upper,
        "next month": result.periods[0].lower <= truth["claims_by_month"][0] <= result.periods[0].upper,
        "reserve error": reserve.cost / truth["reserve"] - 1,
        "reserve covered": reserve.cost_lower <= truth["reserve"] <= reserve.cost_upper,
    }
    return found | (
        {"poor record": any(one.code == "poor_track_record" for one in result.notes)} if result.backtest else {}
    )


def power(task):
    """At the end of the first month in which the bad one has 30 claims."""
    rng = generator("power", *task)
    ago = int(rng.integers(16, 36))
    fleet, month = fleet_of(*task, rng, changes=(Change(ago, ago, 3),)), month_name(-ago)
    own = fleet.claims(date.max).filter(pl.col("Build date").dt.strftime("%Y-%m") == month)
    population = population_at(own["Report date"].dt.month_end()[29], fleet)
    alarms = early_warning.run(population, early_warning.EarlyWarningOptions()).alarms
    return {"found": month in [alarm.production_month for alarm in alarms]}


def survivors(task):
    """Plain life data: 1,000 units of ages up to 1,000, and 300 more."""
    rng = generator("survivors", *task)
    life, age = task[0] * rng.weibull(2, 1000), rng.uniform(0, 1000, 1000)
    data = LifeData.of(life[life <= age], age[life > age])
    if data.n_failures < 2:
        return {}
    total = forecast_of_survivors(data, ForecastOptions(horizon=300), None).total
    return {
        "failures": data.n_failures,
        "covered": total.lower <= np.sum((life > age) & (life <= age + 300)) <= total.upper,
    }


def false_alarm(task):
    population = population_at(AS_OF, fleet_of(*task, generator("forecast", *task)))
    return {"alarm": early_warning.run(population, early_warning.EarlyWarningOptions()).alarm_count > 0}


def forecast_meets_its_targets():
    rates = ["covered", "Poisson only", "next month", "reserve covered", "poor record"]
    print_header("Forecasts", "fleet", "fleets", "median error", "bias", "reserve bias", *rates)
    met = True
    for case in STABLE | OTHERS:
        fleets = FLEETS if case in STABLE else FLEETS // 3
        found = collected(forecasts, [(case, number) for number in range(fleets)])
        error, means = float(np.median(np.abs(found["error"]))), {name: float(np.mean(found[name])) for name in found}
        print_row(case, fleets, error, means["error"], means["reserve error"], *map(means.get, rates))
        met &= case not in STABLE or (error < 0.08 and abs(means["error"]) < 0.03 and 0.85 <= means["covered"] <= 0.95)
    print_header("Life data", "failures", "covered")
    for scale in (7000, 2000):
        found = collected(survivors, [(scale, number) for number in range(4 * FLEETS)])
        print_row(round(np.mean(found["failures"])), float(np.mean(found["covered"])))
    return met


def early_warning_meets_its_targets():
    print_header("Alarms", "fleet", "three times the hazard is found", "a stable fleet has an alarm")
    met = True
    for case, world in STABLE.items():
        found = float(np.mean(collected(power, [(case, number) for number in range(2 * FLEETS // 3)])["found"]))
        false = float(np.mean(collected(false_alarm, [(case, number) for number in range(FLEETS)])["alarm"]))
        print_row(case, found, false)
        met &= false <= 0.07 and (found >= 0.9 or bool(world.scatter))
    return met


if __name__ == "__main__":
    parts = {"forecast": forecast_meets_its_targets, "early_warning": early_warning_meets_its_targets}
    met = [parts[name]() for name in sys.argv[2:] or parts]
    sys.exit(not all(met))
