"""The published account of an estimated exposure: the delays, and what each correction changed."""

from dataclasses import dataclass
from typing import Literal

SalesSource = Literal["dates", "given", "units", "claims", "none"]


@dataclass(frozen=True)
class Correction:
    """The data with this correction and all before it."""

    step: str
    applied: bool
    claims: int
    unit_years: float
    shape: float | None
    probability: float | None
    """By the reference age."""


@dataclass(frozen=True)
class Delay:
    mean_days: float
    p90_days: float


@dataclass(frozen=True)
class MarketSummary:
    name: str | None
    """None for the small markets, which are taken together."""
    units: int
    claims: int
    months: float | None
    distance: float | None
    median_per_month: float | None
    sales_delay: Delay
    reporting_delay: Delay | None


@dataclass(frozen=True)
class ExposureSummary:
    units_in_service: int
    sales_source: SalesSource
    sales_delay: Delay
    reporting_delay: Delay | None
    reference_age: float
    corrections: tuple[Correction, ...]
    markets: tuple[MarketSummary, ...] = ()
