"""Bias and coverage of `provision`, and of its roll-forward over a quarter, against each fleet's true future.

Usage: provision.py [FLEETS [CASE ...]]

Exits with 1 if a target is missed over the ordinary fleets together: a bias under 3 %, coverage of 85 to 97 %, and a
mean change of estimate within 1 % of the opening amount.
"""

import sys
import tempfile
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np
import polars as pl
from simulation import collected, generator, print_header, print_row
from world import AS_OF, SCENARIOS, facts_of, simulate

from reportgen.analyses.provision import analysis as provision
from reportgen.analyses.provision.opening import Opening, Openings
from reportgen.analyses.provision.options import ProvisionOptions
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.kinds import load_dataset
from reportgen.fleet import backtest
from reportgen.fleet.kinds import population_of
from reportgen.publishing import plain

FLEETS = int(sys.argv[1]) if sys.argv[1:] else 16
OPENING_DAY, RATE = date(2026, 8, 31), 0.05
ORDINARY = {
    "base": SCENARIOS["base"],
    "volumes": replace(SCENARIOS["base"], volumes_only=True),
    **{name: SCENARIOS[name] for name in ("markets_long", "stock", "inflation", "poor_spares", "season_ac")},
}
HARD = {name: SCENARIOS[name] for name in ("delay_undated", "stock_volumes", "mix", "wearout_unseen")}
backtest.MONTHS_BACK = ()
"""A track record triples the time, and could only widen the intervals."""


def provision_at(day, fleet, options, openings=None):
    with tempfile.TemporaryDirectory() as name:
        spec = ClaimsSpec.model_validate(fleet.write(Path(name), day=day) | facts_of(fleet.world))
        return provision.run(population_of(load_dataset(spec, Path(name), day)), options, (), openings)


def true_amounts(fleet):
    """Each repair is discounted from the day of its report."""
    since, reported = (OPENING_DAY - AS_OF).days, pl.col("reported")
    repairs = fleet.repairs.with_columns(sold=np.floor(fleet.units.sold[fleet.repairs["unit"]]))
    value = pl.col("cost") * (1 + RATE) ** (-reported.clip(0) / 365.25)
    ahead = (pl.col("sold") <= 0) & (reported > 0)
    return repairs.select(
        total=value.filter(ahead).sum(),
        year=value.filter(ahead & (reported <= 365)).sum(),
        added=value.filter(pl.col("sold").is_between(since + 1, 0)).sum(),
        used=pl.col("cost").filter(reported.is_between(since + 1, 0)).sum(),
    ).row(0, named=True)


def one_fleet(task):
    fleet = simulate((ORDINARY | HARD)[task[0]], generator("provision", *task))
    options = ProvisionOptions(discount_rate=RATE, seed=task[1])
    then = plain(provision_at(OPENING_DAY, fleet, options)) | {"options": options.model_dump()}
    opening = Opening.of("provision", {"part": None, "currency": None, "analyses": {"provision": then}})
    result, truth = provision_at(AS_OF, fleet, options, Openings((opening,), None, None)), true_amounts(fleet)
    total, year, moved = result.provision, result.provision.within_year, result.roll_forward.provision
    return {
        "bias": total.cost / truth["total"] - 1,
        "covered": total.cost_lower <= truth["total"] <= total.cost_upper,
        "bias, one year": year.cost / truth["year"] - 1,
        "covered, one year": year.cost_lower <= truth["year"] <= year.cost_upper,
        "bias, added": moved.added / truth["added"] - 1,
        "error, used": abs(moved.used / truth["used"] - 1),
        "change of estimate": moved.change_of_estimate / moved.opening,
        "beyond the interval": result.roll_forward.beyond_bounds,
    }


def print_means(name, found):
    changes = found["change of estimate"]
    means = {key: float(np.mean(values)) for key, values in found.items()}
    print_row(name, len(changes), *means.values(), float(np.std(changes, ddof=1) / np.sqrt(len(changes))))
    return means


if __name__ == "__main__":
    ordinary = {}
    for place, case in enumerate(sys.argv[2:] or ORDINARY | HARD):
        found = collected(one_fleet, [(case, number) for number in range(FLEETS)])
        if not place:
            print_header("Provision", "fleet", "fleets", *found, "standard error of the change")
        print_means(case, found)
        for key in found if case in ORDINARY else ():
            ordinary.setdefault(key, []).extend(found[key])
    if ordinary:
        means = print_means("ordinary fleets", ordinary)
        is_unbiased = max(abs(means["bias"]), abs(means["bias, one year"])) < 0.03
        is_covered = all(0.85 <= means[key] <= 0.97 for key in ("covered", "covered, one year"))
        sys.exit(not (is_unbiased and is_covered and abs(means["change of estimate"]) < 0.01))
