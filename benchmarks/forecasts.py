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
from fleet import Fleet, as_export
from scipy import stats
from simulation import collected, generator, print_header, print_row

from reportgen.analyses import early_warning
from reportgen.analyses.forecast import analysis as forecast
from reportgen.analyses.forecast.life_data import forecast_of_survivors
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.core.life.life_data import LifeData
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.kinds import load_dataset
from reportgen.fleet import backtest
from reportgen.fleet.kinds import population_of

FLEETS = int(sys.argv[1]) if sys.argv[1:] else 300
BY_AGE = Fleet(driver="months", scale=320)
STABLE = {
    "by distance": Fleet(),
    "by distance, months spread by 25 %": Fleet(spread=0.25),
    "by age": BY_AGE,
    "by age, months spread by 25 %": replace(BY_AGE, spread=0.25),
}
OTHERS = {
    "a bad batch that dies out": Fleet(),
    "seasonal claims, ± 50 %": Fleet(scale=425_000),
    "a design change that the job names": Fleet(scale=450_000),
    "50 claims": Fleet(units=15_000),
}
YEAR_LATER = date(2027, 11, 30)
MONTHS_BACK = backtest.MONTHS_BACK


def history_of(case, rng):
    """The fleet, its units, and all the claims that it will ever have."""
    fleet = (STABLE | OTHERS)[case]
    units = fleet.build(rng)
    if case == "a bad batch that dies out":
        faulty = (units["month"].to_numpy() == rng.integers(20, 33)) & (rng.random(fleet.units) < 0.03)
        early = np.where(faulty, 6000 * rng.weibull(1.2, fleet.units), np.inf)
        units = units.with_columns(life=np.minimum(units["life"].to_numpy(), early))
    elif case == "a design change that the job names":
        units = units.with_columns(pl.col("life") * (1 + 0.7 * (pl.col("month") >= 13)))
    claims = fleet.claims(units, rng)
    if case == "seasonal claims, ± 50 %":
        season = 1 + 0.5 * np.cos(2 * np.pi * (claims["failed"].to_numpy() / 365.25 + rng.random()))
        claims = claims.filter(rng.random(claims.height) < season / 1.5)
    return fleet, as_export(units), as_export(claims.with_columns(cost=400 * rng.lognormal(0, 0.6, claims.height)))


def population_at(day, fleet, units, claims, number, **options):
    """Every other fleet comes with monthly volumes only."""
    claims = claims.select("unit_id", "produced", "in_service", "failed", "reported", "mileage", "cost")
    with tempfile.TemporaryDirectory() as name:
        built = units.select("unit_id", "produced", "in_service")
        dataset = fleet.dataset(Path(name), claims, built, per_unit=number % 2 == 0, **options)
        return population_of(load_dataset(ClaimsSpec.model_validate(dataset), Path(name), day))


def forecasts(task):
    case, number = task
    fleet, units, claims = history_of(case, generator("forecast", *task))
    measures = [{"date": "2025-01", "label": "change"}] * (case == "a design change that the job names")
    population = population_at(fleet.as_of, fleet, units, claims, number, measures=measures)
    # The track record triples the time, so a quarter of the fleets have one.
    backtest.MONTHS_BACK = MONTHS_BACK if number % 8 < 2 else ()
    result = forecast.run(population, ForecastOptions(seed=number))
    later = claims.filter(pl.col("reported") > fleet.as_of)
    year, total, reserve = later.filter(pl.col("reported") <= YEAR_LATER), result.total, result.reserve
    lower, upper = stats.poisson(total.claims).ppf([0.05, 0.95])
    found = {
        "error": total.claims / year.height - 1,
        "covered": total.lower <= year.height <= total.upper,
        "Poisson only": lower <= year.height <= upper,
        "next month": result.periods[0].lower
        <= (later["reported"].dt.strftime("%Y-%m") == "2026-12").sum()
        <= result.periods[0].upper,
        "reserve error": reserve.cost / later["cost"].sum() - 1,
        "reserve covered": reserve.cost_lower <= later["cost"].sum() <= reserve.cost_upper,
    }
    return found | ({"poor record": any(test.poor for test in result.backtest)} if result.backtest else {})


def power(task):
    """At the end of the first month in which the bad one has 30 claims."""
    case, number = task
    rng, fleet = generator("power", *task), STABLE[case]
    units, bad = fleet.build(rng), int(rng.integers(0, 20))
    units = units.with_columns(
        pl.col("life") / pl.when(pl.col("month") == bad).then(3 ** (1 / fleet.shape)).otherwise(1)
    )
    claims = as_export(fleet.claims(units, rng).with_columns(cost=400))
    day = claims.filter(pl.col("month") == bad)["reported"].sort().dt.month_end()[29]
    population = population_at(day, fleet, as_export(units), claims, number)
    alarms = early_warning.run(population, early_warning.EarlyWarningOptions()).alarms
    return {"found": str(np.datetime64(fleet.first_month) + bad) in [alarm.production_month for alarm in alarms]}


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
    fleet, units, claims = history_of(task[0], generator("forecast", *task))
    population = population_at(fleet.as_of, fleet, units, claims, task[1])
    return {"alarm": bool(early_warning.run(population, early_warning.EarlyWarningOptions()).alarms)}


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
        found = collected(survivors, [(scale, number) for number in range(2 * FLEETS)])
        print_row(round(np.mean(found["failures"])), float(np.mean(found["covered"])))
    return met


def early_warning_meets_its_targets():
    print_header("Alarms", "fleet", "three times the hazard is found", "a stable fleet has an alarm")
    met = True
    for case, fleet in STABLE.items():
        found = float(np.mean(collected(power, [(case, number) for number in range(2 * FLEETS // 3)])["found"]))
        false = float(np.mean(collected(false_alarm, [(case, number) for number in range(FLEETS)])["alarm"]))
        print_row(case, found, false)
        met &= false <= 0.07 and (found >= 0.9 or bool(fleet.spread))
    return met


if __name__ == "__main__":
    parts = {"forecast": forecast_meets_its_targets, "early_warning": early_warning_meets_its_targets}
    met = [parts[name]() for name in sys.argv[2:] or parts]
    sys.exit(not all(met))
