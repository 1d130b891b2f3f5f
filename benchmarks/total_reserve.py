"""Coverage of the overview's total reserve and total provision, on portfolios whose parts share more or less.

Usage: total_reserve.py [PORTFOLIOS [PARTS [SEEDS]]]

SEEDS names the set of seeds; the interval was tried out on "tuning". Each part takes about a second.
"""

import json
import math
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import polars as pl
from simulation import collected, generator, print_header, print_row
from world import AS_OF, Episode, Fleet, Market, Mode, World, volumes
from world.repairs import repairs_of
from world.units import build

import reportgen
from reportgen.core.forecast.costs.total import Forecasts, PastForecasts, bounds_of_sum, chances_of_shared_errors

PORTFOLIOS = int(sys.argv[1]) if sys.argv[1:] else 30
PARTS = int(sys.argv[2]) if sys.argv[2:] else 8
SEEDS = sys.argv[3] if sys.argv[3:] else "second"
VEHICLES = World(units=8000, months=30, markets=(Market(months=24, km=np.inf),))
SIDES = ("cost_lower", "cost_upper")
KINDS = ("nothing", "vehicles, season and prices", "the same, and a step in the calendar", "vehicles, all young")


def effects(kind, rng):
    """The step comes between 18 months before the cut-off and 6 after it, and lasts."""
    step = Episode(int(rng.integers(-6, 19)), -60, float(np.exp(0.25 * rng.standard_normal())))
    found = {"season": (int(rng.integers(1, 13)), rng.uniform(0, 0.5)), "inflation": rng.uniform(0, 0.08)}
    young = {"months": 15, "units": 16_000}
    return dict(zip(KINDS, ({}, found, found | {"episode": step}, young), strict=True))[kind]


def fleets_of(kind, parts, rng):
    """Each part has its own curve and price, and 50 to 400 claims so far. Some vehicles fail more in all parts."""
    vehicles = replace(VEHICLES, frailty=0 if kind == KINDS[0] else 1, **effects(kind, rng))
    units = build(vehicles, rng)
    for _ in range(parts):
        mode = Mode("age", rng.uniform(0.7, 2), 0.012 * 7 ** rng.random(), 24)
        world = replace(vehicles, modes=(mode,), cost=200 * 4 ** rng.random())
        yield Fleet(world, units, repairs_of(world, units, rng))


def overview_of(fleets, folder):
    claims = pl.concat(one.claims().with_columns(Part=pl.lit(f"P{place}")) for place, one in enumerate(fleets))
    claims = claims.drop("Odometer km", "Supplier", "Market", "Failure mode", "Analysis result")
    dataset = fleets[0].write(folder, claims, volumes(fleets[0].production()))
    job = {"as_of": str(AS_OF), "for_each": "Part", "dataset": dataset, "analyses": ["forecast", "provision"]}
    (folder / "job.yaml").write_text(json.dumps(job))
    return reportgen.run(folder / "job.yaml", folder, formats="json").results


def true_provision(fleet):
    """Undiscounted: the repairs still to be reported, on the units sold."""
    is_sold = pl.Series(np.floor(fleet.units.sold[fleet.repairs["unit"]]) <= 0)
    return fleet.repairs.filter(is_sold, pl.col("reported") > 0)["cost"].sum()


def provision_held(overview, fleets):
    total, counted = overview["provision"], [part for part in overview["parts"] if part["provision"]]
    truth = sum(true_provision(fleets[int(part["value"][1:])]) for part in counted)
    lower, upper = (total[side] for side in SIDES)
    return lower <= truth <= upper, (upper - lower) / total["cost"]


def measured(task):
    kind, number = task
    fleets = list(fleets_of(kind, PARTS, generator(SEEDS, kind, PARTS, number)))
    with tempfile.TemporaryDirectory() as folder:
        overview = overview_of(fleets, Path(folder))
    total, counted = overview["reserve"], [part for part in overview["parts"] if part["reserve"]]
    truths = [fleets[int(part["value"][1:])].truth()["reserve"] for part in counted]
    truth, own = sum(truths), [[part["reserve"][side] for side in SIDES] for part in counted]
    below, above = ([abs(part["reserve"][side] - part["reserve"]["cost"]) for part in counted] for side in SIDES)
    reaches = {
        "ours": [abs(total[side] - total["cost"]) for side in SIDES],
        "independent": (math.hypot(*below), math.hypot(*above)),
        "summed": (sum(below), sum(above)),
    }
    intervals = {
        name: (-down <= truth - total["cost"] <= up, (down + up) / total["cost"])
        for name, (down, up) in reaches.items()
    }
    own_held = np.mean([lower <= one <= upper for one, (lower, upper) in zip(truths, own, strict=True)])
    return intervals | {"provision": provision_held(overview, fleets), "own": own_held}


def drawn(past_share, future_share, parts=200, runs=2000):
    """No fleets: each forecast is 100, with a normal error of 20 %. The shares are the part of that which all have."""
    rng, own, found = generator(SEEDS, past_share, future_share), 1.6448536 * 20, []
    forecasts = [np.full(parts, 100 + side * own) for side in (0, -1, 1)]

    def came(shared):
        return 100 + 100 * (shared * rng.normal() + rng.normal(0, math.sqrt(0.2**2 - shared**2), parts))

    for _ in range(runs):
        record = [PastForecasts(*forecasts, came(past_share), 12) for _ in range(2)]
        lower, upper = bounds_of_sum(Forecasts(*forecasts), chances_of_shared_errors(record, 0.9), 0.9)
        truth = came(future_share).sum()
        found.append(
            (lower <= truth <= upper, (upper - lower) / (100 * parts), abs(truth - 100 * parts) <= own * parts**0.5)
        )
    return np.mean(found, axis=0).tolist()


if __name__ == "__main__":
    print_header("200 parts with drawn errors (%)", "shared so far", "to come", "held", "width", "held if independent")
    for shares in ((0.0, 0.0), (0.05, 0.05), (0.1, 0.1), (0.2, 0.2), (0.0, 0.1)):
        print_row(*shares, *drawn(*shares))
    title = f"{PORTFOLIOS} portfolios of {PARTS} parts: how many 90 % intervals held, and their mean width"
    columns = ("ours", "as if independent", "summed bounds", "the total provision", "the parts' own (%)")
    print_header(title, "the parts share", *columns)
    for kind in KINDS:
        found = collected(measured, [(kind, number) for number in range(PORTFOLIOS)])
        own_held = float(np.mean(found.pop("own")))
        results = (np.transpose(own) for own in found.values())
        print_row(kind, *(f"{held.sum():.0f} ({100 * width.mean():.0f} %)" for held, width in results), own_held)
