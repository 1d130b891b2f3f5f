"""Dividing a data set into groups: by the values of a column, or at a production date."""

from dataclasses import dataclass
from datetime import date

import polars as pl

from reportgen.core.months import day_number, first_day, month_of
from reportgen.data.claims import ClaimsDataset
from reportgen.data.cleaned import label
from reportgen.data.life import LifeDataset
from reportgen.data.nevada import NevadaDataset
from reportgen.data.units import month_column

Divisible = LifeDataset | ClaimsDataset | NevadaDataset
BEFORE, AFTER = "before", "after"


@dataclass(frozen=True, eq=False)
class Division:
    conditions: dict[str, pl.Expr]
    """For each group that has units. `dataset.some` takes one."""
    month_left_out: int | None = None
    """It has units of both states, and its dates do not tell them apart."""


def by_column(dataset: Divisible, header: str) -> Division:
    column = pl.col(label(header))
    names = _units(dataset).select(column.drop_nulls().unique().sort()).to_series()
    return Division({name: column == name for name in names})


def at_date(dataset: Divisible, change: date) -> Division:
    assert dataset.cleaned
    start = end = day_number(change)
    mixed = int(month_of(start)) if dataset.cleaned.facts.by_month and change.day > 1 else None
    if mixed is not None:
        end, start = int(first_day(mixed)), int(first_day(mixed + 1))
    conditions = {BEFORE: pl.col("produced") < end, AFTER: pl.col("produced") >= start}
    return Division({name: one for name, one in conditions.items() if _units(dataset).filter(one).height}, mixed)


def _units(dataset: Divisible) -> pl.DataFrame:
    assert dataset.cleaned
    *_, units = dataset.cleaned.tables.values()
    if isinstance(dataset, LifeDataset):
        return units
    return units.filter(month_column(pl.col("produced")).is_in(dataset.months.tolist()))
