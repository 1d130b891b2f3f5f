"""Plain fleets whose truth has a closed form, with a life for each unit that a test can change."""

from dataclasses import dataclass
from datetime import date

import numpy as np
import polars as pl

MONTH = 365.25 / 12


@dataclass(frozen=True)
class Fleet:
    """By default 240,000 units with about 800 claims: wear by distance, both delays, and both limits."""

    units: int = 240_000
    first_month: str = "2023-12"
    months: int = 36
    as_of: date = date(2026, 11, 30)
    shape: float = 2.0
    scale: float = 520_000
    driver: str = "km"
    """Or months."""
    median_per_month: float = 1300
    sigma: float = 0.55
    mean_sales_delay: float = 75
    """In days, as is the next."""
    median_reporting_delay: float = 20
    spread: float = 0
    """The standard deviation of the log hazard between production months."""
    warranty_months: float = 36
    warranty_km: float = 100_000

    def share_failed(self, life):
        return -np.expm1(-((life / self.scale) ** self.shape))

    def build(self, rng):
        """Every unit. Times are in days since 1970, with their fractions."""
        edges = (np.datetime64(self.first_month) + np.arange(self.months + 1)).astype("datetime64[D]").astype(int)
        produced = np.sort(rng.uniform(edges[0], edges[-1], self.units))
        month = np.searchsorted(edges, produced, side="right") - 1
        hazard = rng.lognormal(-(self.spread**2) / 2, self.spread, self.months)[month] if self.spread else 1
        return pl.DataFrame(
            {
                "unit_id": np.arange(self.units),
                "month": month,
                "produced": produced,
                "in_service": produced + rng.gamma(2, self.mean_sales_delay / 2, self.units),
                "rate": self.median_per_month * rng.lognormal(0, self.sigma, self.units),
                "life": self.scale * rng.weibull(self.shape, self.units) / hazard ** (1 / self.shape),
            }
        )

    def claims(self, units, rng):
        """The failures within the warranty, whenever they are reported."""
        age = pl.col("life") / (pl.col("rate") if self.driver == "km" else 1)
        failed = units.with_columns(age=age, mileage=(age * pl.col("rate")).ceil())
        failed = failed.filter(pl.col("age") <= self.warranty_months, pl.col("mileage") <= self.warranty_km)
        delay = self.median_reporting_delay * rng.lognormal(0, 0.8, failed.height)
        failed = failed.with_columns(failed=pl.col("in_service") + pl.col("age") * MONTH)
        return failed.with_columns(reported=pl.col("failed") + delay)

    def tables(self, rng, units=None, exported=None):
        """The claims and the units as exported on a day, by default `as_of`."""
        units, day = self.build(rng) if units is None else units, exported or self.as_of
        claims = as_export(self.claims(units, rng)).filter(pl.col("reported") <= day)
        built = as_export(units).filter(pl.col("produced") <= day)
        sold = pl.when(pl.col("in_service") <= day).then("in_service")
        return (
            claims.select("unit_id", "produced", "in_service", "failed", "reported", pl.col("mileage").cast(pl.Int64)),
            built.select("unit_id", "produced", sold),
        )

    def dataset(self, folder, claims, built, *, per_unit=True, **options):
        """Writes the files, and returns the `dataset` of a job."""
        claims.write_csv(folder / "claims.csv")
        (built if per_unit else volumes(built)).write_csv(folder / "built.csv")
        limits = {"months": self.warranty_months, "km": self.warranty_km}
        warranty = {key: value for key, value in limits.items() if np.isfinite(value)}
        return {
            "kind": "claims",
            "path": "claims.csv",
            "production": {"path": "built.csv"},
            "warranty": warranty,
        } | options


def as_export(frame):
    dates = [name for name in ("produced", "in_service", "failed", "reported") if name in frame.columns]
    return frame.with_columns(
        pl.col(dates).floor().cast(pl.Int32).cast(pl.Date),
        unit_id="W0X" + pl.col("unit_id").cast(pl.String).str.zfill(14),
    )


def volumes(built):
    return built.group_by(pl.col("produced").dt.strftime("%Y-%m")).len("count").sort("produced")
