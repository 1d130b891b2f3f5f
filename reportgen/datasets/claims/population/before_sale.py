"""Repairs before a unit went into service: 0-km failures. They are counted apart, and are no field claims."""

import math
from dataclasses import dataclass

import polars as pl

from reportgen.datasets.claims.rules import OPEN, VERDICT
from reportgen.datasets.field_spec import KM_PER_MILE

IS_UNUSED = "is_unused"
"""A column of judged rows."""
_KM_ON_THE_LOT = 100
"""Transport and test drives. A unit in use passes this within days."""


def is_unused(unit: str) -> pl.Expr:
    """The unit has hardly run. A mileage of 0 often stands for none."""
    km = pl.col("mileage") * (1 if unit == "km" else KM_PER_MILE)
    return ((km > 0) & (km <= _KM_ON_THE_LOT)).fill_null(value=False)


def is_on_the_lot(unit: str) -> pl.Expr:
    return pl.col("in_service").is_null() & is_unused(unit)


def field_claims_on_undated(rows: pl.DataFrame, cohorts: pl.DataFrame, unit: str) -> int:
    """Those claims on units without a date that repairs before sale do not explain.

    The units that were sold show how many such repairs to expect, and two standard deviations more are allowed.
    """
    claims = rows.filter(OPEN)
    undated = claims.filter(pl.col("unit_in_service").is_null())
    on_the_lot = undated.filter(is_on_the_lot(unit)).height
    units = dict(cohorts.group_by(pl.col("in_service").is_null()).agg(pl.col("count").sum()).iter_rows())
    early = claims.filter(pl.col("failed") < pl.col("unit_in_service")).height
    expected = early * units.get(True, 0) / max(units.get(False, 0), 1)
    unknown = undated.filter(pl.col("in_service").is_null(), ~(pl.col("mileage") > 0).fill_null(value=False)).height
    explained = min(unknown, math.floor(expected + 2 * math.sqrt(expected)))
    return int(undated.height - on_the_lot - explained)


@dataclass(frozen=True)
class BeforeSale:
    repairs: int
    ppm: float
    """Units with such a repair, in a million built."""
    cost: float | None


def before_sale_in(rows: pl.DataFrame, units: float) -> BeforeSale | None:
    """Of judged rows."""
    own = rows.filter(pl.col(VERDICT) == "before_sale")
    if own.is_empty():
        return None
    repaired = own["unit_id"].drop_nulls().n_unique() + own["unit_id"].null_count()
    costs = own["cost"].drop_nulls().to_list()
    return BeforeSale(own.height, 1e6 * repaired / max(units, repaired), round(math.fsum(costs), 2) if costs else None)
