"""A simulated fleet: its tables as a company would export them, and the truth about what came afterwards."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from .days import AS_OF, MONTH, dates_of, first_day, month_of
from .model import World
from .repairs import FAILURE, repairs_of
from .units import Units, build, hazard_of

_STEPS = np.linspace(0, 1, 49)
_SAMPLE = 200_000
"""Units for a true share. Its error is then under 0.5 %."""


def simulate(world, seed):
    """`seed` may be a generator."""
    rng = np.random.default_rng(seed)
    units = build(world, rng)
    return Fleet(world, units, repairs_of(world, units, rng))


def volumes(production, *groups):
    month = pl.col("Build date").dt.strftime("%Y-%m").alias("Build month")
    return production.group_by(month, *groups).len("Volume").sort("Build month", *groups)


@dataclass(frozen=True, eq=False)
class Fleet:
    world: World
    units: Units
    repairs: pl.DataFrame

    @cached_property
    def _all_units(self):
        units, names = self.units, pl.Series([one.name for one in self.world.markets])
        columns = {
            "VIN": "SIM" + pl.Series(np.arange(len(units)) + 10**7).cast(pl.String),
            "Build date": dates_of(units.built),
            "Sale date": dates_of(units.sold),
            "Supplier": pl.Series(["A", "B"]).gather(units.is_from_b.astype(int)),
            "Market": names.gather(units.market),
        }
        if self.world.removal_dates:
            columns["Removed"] = dates_of(units.sold + np.minimum(units.leaves_at, 1200) * MONTH + 0.5)
        return pl.DataFrame(columns)

    def production(self, day=AS_OF):
        """A row for each unit built by that day."""
        return _as_known(self._all_units, day).drop_nulls("Build date")

    def claims(self, day=AS_OF):
        """Those in the export on that day."""
        world, own = self.world, self.repairs.filter(self.units.is_exported[self.repairs["unit"]])
        if world.records_ago is not None:
            own = own.filter(pl.col("reported") >= first_day(-world.records_ago))
        finding = pl.when("at_fault").then(pl.lit("supplier fault")).otherwise(pl.lit("NTF"))
        columns = {
            "Repair date": dates_of(own["repaired"].to_numpy()),
            "Report date": dates_of(own["reported"].to_numpy()),
            "Odometer km": own["km"],
            "Cost": own["cost"],
            "Failure mode": own["mode"],
            "Analysis result": own.select(pl.when("is_analysed").then(finding)).to_series(),
        }
        claims = self._all_units.drop("Removed", strict=False)[own["unit"]].hstack(pl.DataFrame(columns))
        claims = _as_known(claims, day).drop_nulls("Report date").sort("Report date", maintain_order=True)
        return claims if world.report_dates else claims.drop("Report date")

    def write(self, folder, claims=None, production=None, day=AS_OF):
        """Writes both tables, or those given. Returns a `dataset` that states one warranty and nothing else."""
        world, production = self.world, self.production(day) if production is None else production
        folder.mkdir(parents=True, exist_ok=True)
        (self.claims(day) if claims is None else claims).write_csv(folder / "claims.csv")
        (volumes(production, "Supplier", "Market") if world.volumes_only else production).write_csv(
            folder / "production.csv"
        )
        warranty = (world.stated or world.markets[0]).warranty
        return {"kind": "claims", "path": "claims.csv", "production": {"path": "production.csv"}, "warranty": warranty}

    def future(self):
        """The repairs that are reported after the cut-off, on all units. `ahead` counts the months until then."""
        later = self.repairs.filter(pl.col("reported") > 0)
        return later.with_columns(ahead=month_of(later["reported"].to_numpy()))

    def truth(self):
        future, failures = self.future(), self.repairs.filter(pl.col("kind") == FAILURE)
        first = future.filter("is_first")
        return {
            "claims_by_month": [first.filter(pl.col("ahead") == month).height for month in range(1, 13)],
            "claims_to_come": first.height,
            "cost_12": future.filter(pl.col("ahead") <= 12)["cost"].sum(),
            "reserve": future["cost"].sum(),
            "supplier_total": failures.filter("at_fault")["cost"].sum(),
        }

    def share_failed(self, *, age=np.inf, km=np.inf):
        """Of the units with the part, by that age or distance, whichever comes first."""
        fitted = np.flatnonzero(self.units.level > 0)
        some = self.units[fitted[:: max(fitted.size // _SAMPLE, 1)]]
        ages = np.minimum(age, self.world.age_at(some.rate, km))[:, None] * (_STEPS if self.world.season else [0, 1])
        return float(-np.expm1(-hazard_of(self.world, some, ages, behaviour=False)[:, -1]).mean())


def _as_known(table, day):
    return table.with_columns(pl.when(pl.col(name) <= day).then(name) for name in table.select(pl.col(pl.Date)).columns)
