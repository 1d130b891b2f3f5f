"""Simulated fleets whose units have columns: some go with each other, some with the date, and some with use."""

from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from .fleet import Fleet
from .repairs import repairs_of
from .units import build

_FURTHER_WITH_DIESEL = 1.45


def columns_of(units, rng):
    """None of them changes the hazard. Engine and region change the mileage, and so the claims."""
    count, late = len(units), (units.built - units.built.min()) / np.ptp(units.built)

    def pick(names, chances=None):
        return np.array(names)[rng.choice(len(names), count, p=chances)]

    plant, engine = pick(["Ulm", "Graz", "Brno"], [0.32, 0.4, 0.28]), pick(["1.0", "1.5", "2.0", "Diesel"])
    usual_line = np.select([plant == "Ulm", plant == "Graz"], ["L1", "L2"], "L3")
    return pl.DataFrame(
        {
            "Plant": plant,
            "Line": np.where(rng.random(count) < 0.7, usual_line, pick(["L1", "L2", "L3", "L4"])),
            "Engine": engine,
            "Gearbox": np.where(rng.random(count) < np.where(engine == "Diesel", 0.8, 0.35), "automatic", "manual"),
            "Region": pick(["North", "East", "South", "West", "Coast"]),
            "Seal": np.where(rng.random(count) < 0.1 + 0.7 * late, "B", "A"),
            "Software": np.char.add("v", (4 * late + rng.uniform(0, 0.6, count)).astype(int).astype(str)),
            "Dealer": np.char.add("D", (300 * rng.random(count) ** 1.4).astype(int).astype(str)),
            "Shift": pick(["early", "late", "night", "weekend"]),
            "Torque": np.round(rng.normal(24, 1.5, count), 2),
        }
    )


@dataclass(frozen=True, eq=False)
class FleetWithColumns:
    fleet: Fleet
    columns: pl.DataFrame

    def _joined(self, table):
        own = self.columns[table["VIN"].str.slice(3).cast(int) - 10**7]
        return table.drop("Supplier", "Market").hstack(own)

    def production(self):
        return self._joined(self.fleet.production())

    def claims(self):
        return self._joined(self.fleet.claims())


def with_columns(world, rng, ratios=(), change=lambda columns, _: columns):
    """`ratios` has pairs of a condition on the columns and its factor on the first mode's hazard."""
    units = build(world, rng)
    columns, by_region = change(columns_of(units, rng), units), {"North": 1.2, "Coast": 0.85}
    further = pl.when(pl.col("Engine") == "Diesel").then(_FURTHER_WITH_DIESEL).otherwise(0.9)
    rate = (
        units.rate * columns.select(further * pl.col("Region").replace_strict(by_region, default=1.0)).to_numpy()[:, 0]
    )
    changed = units.changed * np.prod([np.where(columns.select(one).to_series(), by, 1) for one, by in ratios], axis=0)
    covered_to = np.minimum(world.markets[0].months, world.age_at(rate, world.markets[0].km))
    units = replace(units, rate=rate, changed=changed, covered_to=covered_to)
    return FleetWithColumns(Fleet(world, units, repairs_of(world, units, rng)), columns)
