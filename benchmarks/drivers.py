"""False alarms, power and coverage of `drivers`, `pareto` and `campaign`.

Usage: drivers.py [FLEETS [SEEDS [CASE ...]]]

Each fleet has ten columns (world/attributes.py) and about 500 claims. Exits with 1 if a target is missed.
"""

import json
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import polars as pl
from simulation import collected, generator, print_header, print_row
from world import AS_OF, Mode, World, volumes
from world.attributes import with_columns

import reportgen

FLEETS = int(sys.argv[1]) if sys.argv[1:] else 100
SEEDS = sys.argv[2] if sys.argv[2:] else "second"
BY_DISTANCE = World(units=22_000)
BY_AGE = replace(BY_DISTANCE, modes=(Mode("age", 1.3, 0.05, 36),))
STEEP = replace(BY_DISTANCE, modes=(Mode("km", 2.5, 0.05, 60_000),))
OF_VOLUMES = ("Plant", "Line", "Engine", "Gearbox", "Seal")
PAIR = {"Plant": ["Ulm"], "Shift": ["night"]}
CASES = {
    "none, by distance": (BY_DISTANCE, {}, 1),
    "none, steep wear": (STEEP, {}, 1),
    "none, season, drift and spread": (replace(BY_AGE, season=(7, 0.8), drift=0.2, scatter=0.25), {}, 1),
    "none, volumes": (replace(BY_DISTANCE, volumes_only=True), {}, 1),
    "two columns": (replace(BY_DISTANCE, units=19_000), PAIR, 3),
    "two columns that go with others": (BY_DISTANCE, {"Plant": ["Ulm"], "Engine": ["Diesel"]}, 3),
    "a weaker pair": (BY_DISTANCE, PAIR, 2),
    "one dealer of 300": (BY_AGE, {"Dealer": ["D7"]}, 8),
}
UPTAKE, EFFECTIVENESS, PRICE = 0.8, 0.9, 30


def measured(task):
    name, number = task
    (world, where, ratio), rng = CASES[name], generator(SEEDS, *task)
    chosen = pl.all_horizontal(pl.lit(value=True), *(pl.col(one).is_in(values) for one, values in where.items()))
    found = with_columns(world, rng, [(chosen, ratio)] if where else [])
    terms = {"type": "campaign", "cost_per_unit": PRICE, "uptake": UPTAKE, "effectiveness": EFFECTIVENESS}
    analyses = ["drivers", {"type": "pareto", "by": "Dealer" if number % 2 else "Region"}]
    analyses += [terms | {"where": where}] * (where == PAIR)
    with tempfile.TemporaryDirectory() as folder:
        dataset = replace(found.fleet, world=replace(world, volumes_only=False)).write(
            Path(folder),
            found.claims(),
            volumes(found.production(), *OF_VOLUMES) if world.volumes_only else found.production(),
        )
        job = {"as_of": str(AS_OF), "seed": number, "dataset": dataset, "analyses": analyses}
        (path := Path(folder) / "job.yaml").write_text(json.dumps(job))
        results = reportgen.run(path, folder, formats="json").results
    drivers, ranking = results["analyses"]["drivers"]["drivers"], results["analyses"]["pareto"]["ranking"]
    true = [one for one in drivers if one["where"] == where]
    values = {"claims": results["dataset"]["failures"], "false": len(drivers) > bool(where)}
    values |= {"exact": bool(true) and len(drivers) == 1} if where else {}
    values |= (
        {"covered": true[0]["lower"] <= ratio <= true[0]["upper"], "bias": true[0]["ratio"] / ratio - 1} if true else {}
    )
    values |= {} if where else {"rising": any(one["verdict"] == "rising" for one in ranking)}
    if "campaign" in results["analyses"]:
        saving = results["analyses"]["campaign"]["within_warranty"]
        values["saving covered"] = saving["lower"] <= true_saving(found, chosen, rng) <= saving["upper"]
    return values


def true_saving(found, chosen, rng):
    """Intact units with warranty months left come in at once. Each failure that they had ahead may be avoided."""
    fleet, repairs = found.fleet, found.fleet.repairs
    failed = np.isin(np.arange(len(fleet.units)), repairs.filter(pl.col("repaired") <= 0)["unit"])
    is_covered = -fleet.units.sold < 30.4375 * fleet.world.markets[0].months
    comes = (
        found.columns.select(chosen).to_series().to_numpy() & ~failed & is_covered & (rng.random(failed.size) < UPTAKE)
    )
    is_spared = comes & (rng.random(failed.size) < EFFECTIVENESS)
    return repairs.filter(is_spared[repairs["unit"]])["cost"].sum() - PRICE * comes.sum()


def main():
    rates = ("false", "exact", "covered", "bias", "saving covered", "rising")
    print_header("Drivers", "case", "fleets", "claims", *rates)
    met, false = True, []
    for name in sys.argv[3:] or CASES:
        found = collected(measured, [(name, number) for number in range(FLEETS)])
        means = {key: float(np.mean(values)) for key, values in found.items()}
        print_row(name, FLEETS, round(means["claims"]), *(means.get(key, "") for key in rates))
        false += [] if "exact" in means else found["false"]
        met &= name != "two columns" or min(means["exact"], means["covered"], means["saving covered"]) >= 0.85
    return not (met and sum(false) <= 0.07 * len(false))


if __name__ == "__main__":
    sys.exit(main())
