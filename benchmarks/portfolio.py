"""False alarms and power of `early_warning` and of the overview's trend, when 500 parts share the error rate.

Usage: portfolio.py [PORTFOLIOS]

Each part is a Nevada chart of 36 months with about 600 returns. That is quick, and takes the same tests as claims do.
"""

import sys
from dataclasses import replace
from datetime import date

import numpy as np
from simulation import collected, generator, print_header, print_row

from reportgen.analyses.early_warning import analysis as early_warning
from reportgen.datasets.nevada.dataset import NevadaDataset
from reportgen.datasets.nevada.spec import NevadaSpec
from reportgen.fleet.kinds import population_of
from reportgen.tables.account import Account

PARTS, MONTHS, UNITS = 500, 36, 5000
PORTFOLIOS = int(sys.argv[1]) if sys.argv[1:] else 8
AGES = np.arange(MONTHS + 1.0)
CHART = NevadaDataset(
    cleaned=None,
    accounts=(Account(None, 0, 0),),
    unit="km",
    as_of=date(2026, 12, 31),
    spec=NevadaSpec(path="simulated"),
    months=647 + np.arange(MONTHS),
    shipped=np.full(MONTHS, float(UNITS)),
    returns=None,
    ages=AGES,
    last_month=683,
)


def part(rng, spread, factors=1.0):
    levels = factors * rng.lognormal(-(spread**2) / 2, spread, MONTHS)
    failing = np.diff(-np.expm1(-levels[:, None] * (AGES / 900) ** 1.5), prepend=0, append=1)
    returns = rng.multinomial(UNITS, failing)[:, :-1].astype(float)
    returns[(MONTHS - np.arange(MONTHS)[:, None] < AGES) | (AGES == 0)] = np.nan
    return population_of(replace(CHART, returns=returns))


def watched(population, among):
    return early_warning.run(population, early_warning.EarlyWarningOptions(among=among))


def stable(task):
    spread, number = task
    population = part(generator("stable", *task), spread)
    found = {"alarm": watched(population, PARTS).alarm_count > 0, "worse": population.trend(PARTS).verdict == "worse"}
    return found | (
        {"alone": watched(population, 1).alarm_count > 0, "worse alone": population.trend(1).verdict == "worse"}
        if number < 1000
        else {}
    )


def changed(task):
    """The month is old enough for about 10 returns at the ordinary hazard."""
    rng, bad = generator("changed", *task), np.arange(MONTHS) == 22
    found = {"trend": part(rng, task[0], 1 + 2 * (np.arange(MONTHS) >= 24)).trend(PARTS).verdict == "worse"}
    for factor in (3, 5):
        population = part(rng, task[0], np.where(bad, factor, 1))
        found |= {
            (factor, among): "2025-10" in [one.production_month for one in watched(population, among).alarms]
            for among in (1, PARTS)
        }
    return found


if __name__ == "__main__":
    columns = ["months spread by", "parts with an alarm, unshared", "shared", "parts called worse, unshared", "shared"]
    print_header(f"{PARTS} stable parts, mean of {PORTFOLIOS} portfolios", *columns)
    for spread in (0.0, 0.25):
        found = collected(stable, [(spread, number) for number in range(PARTS * PORTFOLIOS)])
        print_row(
            spread, *(f"{PARTS * np.mean(found[name]):.2f}" for name in ("alone", "alarm", "worse alone", "worse"))
        )
    columns = ["3× month alone", "among 500", "5× month alone", "among 500", "3× for a year, by the trend"]
    print_header("found (%)", "months spread by", *columns)
    for spread in (0.0, 0.25):
        found = collected(changed, [(spread, number) for number in range(200)])
        print_row(spread, *(float(np.mean(found[name])) for name in ((3, 1), (3, PARTS), (5, 1), (5, PARTS), "trend")))
