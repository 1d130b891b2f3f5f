"""What a simulated fleet is like. "Ago" is in calendar months before that of the cut-off."""

from dataclasses import dataclass
from typing import Literal

import numpy as np


@dataclass(frozen=True)
class Mode:
    """A Weibull mode, of which `share` has failed at `at`."""

    clock: Literal["km", "age"]
    shape: float
    share: float
    at: float
    name: str = "Failure"

    @classmethod
    def with_scale(cls, clock, shape, scale, name="Failure"):
        return cls(clock, shape, -np.expm1(-1), scale, name)

    def hazard(self, age, km):
        """Cumulative."""
        return -np.log1p(-self.share) * ((km if self.clock == "km" else age) / self.at) ** self.shape


@dataclass(frozen=True)
class Market:
    name: str = "EU"
    share: float = 1.0
    months: float = 36
    km: float = 100_000
    median_km: float = 1250
    """In a month."""
    supplier_b: float = 0.5
    """B's share of the units."""

    @property
    def warranty(self):
        return {"months": self.months} | ({"km": self.km} if np.isfinite(self.km) else {})


@dataclass(frozen=True)
class Batch:
    """A share of the units of some months has a further mode."""

    oldest_ago: int
    newest_ago: int
    share: float
    mode: Mode


@dataclass(frozen=True)
class Change:
    """The units of some months have `factor` times the hazard of the first mode."""

    oldest_ago: int
    newest_ago: int
    factor: float
    only_from_b: bool = False


@dataclass(frozen=True)
class Episode:
    """In some calendar months, every unit has `factor` times its hazard."""

    oldest_ago: int
    newest_ago: int
    factor: float


@dataclass(frozen=True)
class Campaign:
    """Units of some months are called in, and get a part with a tenth of the hazard."""

    oldest_ago: int
    newest_ago: int
    start_ago: int
    end_ago: int
    uptake: float
    is_exported: bool = True


@dataclass(frozen=True)
class World:
    # Production and sale
    units: int = 48_000
    months: int = 48
    ended_ago: int = 0
    stock_days: float = 60
    sales_season: float = 0
    """The share of units that wait for the next spring."""
    volumes_only: bool = False

    # Use
    markets: tuple[Market, ...] = (Market(),)
    sigma: float = 0.5
    km_power: float = 1.0
    """Distance grows as age to this power, and is unchanged at 12 months."""
    taxis: float = 0
    """Their share. They run 6,000 km a month."""
    leave_per_year: float = 0
    """As a hazard."""

    # Failure
    modes: tuple[Mode, ...] = (Mode("km", 1.5, 0.06, 60_000),)
    season: tuple[int, float] | None = None
    """The peak month, and the amplitude of the log hazard."""
    episode: Episode | None = None
    surge: float = 1
    """The hazard's factor in the last two months of the warranty."""
    drift: float = 0
    """Of the log hazard, for each year of production."""
    scatter: float = 0
    """Of the log hazard, between production months."""
    changes: tuple[Change, ...] = ()
    b_since_ago: int | None = None
    """Supplier B delivers only from this month on."""
    batch: Batch | None = None
    campaign: Campaign | None = None
    fitted: tuple[float, float] = (1.0, 1.0)
    """The share of units that have the part, at the start and the end of production."""
    frailty: float = 0
    """The variance of a gamma factor for each unit."""
    repair: Literal["new", "old"] = "new"
    """As good as new; or as bad as old, as with several such parts in one vehicle."""
    poor_spares: float = 0
    """The share of spare parts that last 8 months on average."""
    zero_km: float = 0
    """The share of units repaired before sale."""

    # Reports
    report_days: float = 20
    report_batch: int = 0
    """Claims are booked at the end of every so many calendar months."""
    report_dates: bool = True
    reference_share: float = 1.0
    """Of the units, whose claims are exported."""
    records_ago: int | None = None
    """The export has the claims reported from the start of this month on."""
    removal_dates: bool = False

    # Costs and findings
    cost: float = 400
    cost_sigma: float = 0.4
    pareto: float = 0
    """If set, 5 % of the claims have consequential damage with this tail index."""
    inflation: float = 0
    cost_with_age: float = 0
    """Of the log cost, for each year of age."""
    fault: tuple[float, float] = (0.6, 0.6)
    """The share that is the supplier's fault: under 12 months of age, and later."""
    analysed: tuple[float, float] = (0.3, 0.3)
    """The share of parts analysed, likewise."""
    other_cost: float = 1.0
    """The relative cost of claims that are not the supplier's fault."""
    stated: Market | None = None
    """Whose warranty a job states that knows of no markets. Default: the first."""

    def km_at(self, rate, age):
        return rate * 12 * (age / 12) ** self.km_power

    def age_at(self, rate, km):
        return 12 * (km / rate / 12) ** (1 / self.km_power)
