"""Dividing a data set into groups: by the values of a column, or at a production date."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import polars as pl

from reportgen.core.months import MonthOfChange, day_number, first_day
from reportgen.datasets.base import Dataset
from reportgen.datasets.cleaned import label

BEFORE, AFTER = "before", "after"


@dataclass(frozen=True, eq=False)
class Division:
    conditions: dict[str, pl.Expr]
    """For each group that has units."""
    month_left_out: int | None = None
    """It has units of both states, and its dates do not tell them apart."""


def by_column(dataset: Dataset, header: str) -> Division:
    column = pl.col(label(header))
    names = dataset.units_table().select(column.drop_nulls().unique().sort()).to_series()
    return Division({name: column == name for name in names})


def at_date(dataset: Dataset, change: date) -> Division:
    start = end = day_number(change)
    month = MonthOfChange.of(change)
    mixed = month.month if dataset.cleaned.facts.by_month and month.is_mixed else None
    if mixed is not None:
        end, start = int(first_day(mixed)), int(first_day(mixed + 1))
    conditions = {BEFORE: pl.col("produced") < end, AFTER: pl.col("produced") >= start}
    return Division({name: one for name, one in conditions.items() if dataset.units_table().filter(one).height}, mixed)


def by_columns(dataset: Dataset, headers: Sequence[str]) -> list[pl.Expr]:
    """A condition for each combination of values that the units have. An empty cell is a value too."""
    if not headers:
        return []
    names = list(dict.fromkeys(map(label, headers)))
    found = dataset.units_table().select(names).unique().sort(names).iter_rows(named=True)
    return [pl.all_horizontal(pl.col(name).eq_missing(value) for name, value in row.items()) for row in found]
