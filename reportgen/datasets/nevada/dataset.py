"""The `nevada` data set: returns by shipping month and return month."""

from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import polars as pl

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.life.life_data import LifeData
from reportgen.core.months import day_number, end_of_month, first_day, last_whole_month, month_of
from reportgen.datasets.base import DataRows, FieldDataset, Word, rows_of_lives
from reportgen.datasets.cleaned import Cleaned
from reportgen.datasets.month_tables import cells_of
from reportgen.datasets.nevada.spec import NevadaSpec
from reportgen.errors import ReportgenError
from reportgen.messages import tr


@dataclass(frozen=True, eq=False, kw_only=True)
class NevadaDataset(FieldDataset):
    spec: NevadaSpec
    shipped: Floats
    returns: Floats
    """A row for each shipping month, and a column for each number of months after it. NaN: not observed."""
    ages: Floats
    """The age at the end of each column."""
    last_month: int

    def as_it_was(self, day: date) -> "NevadaDataset":
        """The chart as it stood at an earlier cut-off."""
        return prepare_nevada(self.cleaned, self.spec, day)

    def some(self, chosen: pl.Expr) -> "NevadaDataset":
        """The rows that meet a condition on `produced` or a group."""
        return prepare_nevada(self._only(chosen), self.spec, self.as_of)

    def _only(self, chosen: pl.Expr) -> Cleaned:
        return replace(self.cleaned, tables={"returns": self.cleaned.tables["returns"].filter(chosen)})

    def arrivals(self, months: Indices, built_by: float = np.inf) -> Floats:
        """The returns in each of these months."""
        due, returns = (
            self.months[:, None] + np.arange(self.ages.size),
            self.returns * (self.months <= built_by)[:, None],
        )
        return np.array([np.nansum(returns[due == month]) for month in months])

    def triangle(self, size: int) -> Floats:
        """By production month and the months from that, of which there are `size`."""
        return np.pad(self.returns, ((0, 0), (0, size)), constant_values=np.nan)[:, :size]

    def rows(self, word: Word) -> DataRows:
        return rows_of_lives(self.life_data(), 0, word)

    @property
    def n_units(self) -> int:
        return int(self.shipped.sum())

    @property
    def n_failures(self) -> int:
        return int(np.nansum(self.returns))

    def of_months(self, rows: Indices) -> "NevadaDataset":
        cleaned = self._only(pl.col("produced").is_in(first_day(self.months[rows]).tolist()))
        return replace(
            self, months=self.months[rows], shipped=self.shipped[rows], returns=self.returns[rows], cleaned=cleaned
        )

    def life_data(self) -> LifeData:
        counts, left = np.nansum(self.returns, axis=0), self.shipped - np.nansum(self.returns, axis=1)
        reached = np.where(np.isnan(self.returns), 0, self.ages).max(axis=1)
        intact = LifeData.of((), reached[left > 0], suspension_counts=left[left > 0])
        start, end, counts = np.append(0, self.ages[:-1])[counts > 0], self.ages[counts > 0], counts[counts > 0]
        if self.spec.ages == "exact":
            return LifeData.joined([intact, LifeData.of(end, failure_counts=counts)])
        intervals = np.column_stack([start, end])
        return LifeData.joined([intact, LifeData.of(intervals=intervals, interval_counts=counts)])


def ages_of_columns(columns: int, spec: NevadaSpec, *, mid_month: bool) -> tuple[Floats, Flags]:
    """At the end of each column, and whether it is beyond the warranty."""
    ages, limit = np.arange(columns) + 0.5 * mid_month, spec.warranty.months or np.inf
    return np.where(ages - 1 >= limit, ages, np.minimum(ages, limit)), ages - 1 >= limit


def prepare_nevada(cleaned: Cleaned, spec: NevadaSpec, as_of: date | None) -> NevadaDataset:
    assert cleaned.facts.last_month is not None
    last = int(min(cleaned.facts.last_month, last_whole_month(day_number(as_of)) if as_of else np.inf))
    frame = cleaned.tables["returns"]
    shipped_in = month_of(frame["produced"].to_numpy())
    kept = shipped_in <= (last if last < cleaned.facts.last_month else np.inf)
    if not kept.any():
        raise ReportgenError(tr("The chart has no month up to the cut-off. Check as_of and dataset.production_months."))
    frame, shipped_in = frame.filter(kept), shipped_in[kept]
    cells = cells_of(frame)[1][:, : max(last - shipped_in.min(), 0) + 1]
    ages, beyond = ages_of_columns(cells.shape[1], spec, mid_month=cleaned.facts.mid_month)
    cells[(np.arange(ages.size) > (last - shipped_in)[:, None]) | beyond] = np.nan
    months, row = np.unique(shipped_in, return_inverse=True)
    returns = np.zeros((months.size, ages.size))
    np.add.at(returns, row, cells)
    return NevadaDataset(
        cleaned=cleaned,
        accounts=cleaned.accounts[:1],
        unit=spec.unit or "km",
        as_of=as_of or end_of_month(last),
        spec=spec,
        months=months,
        shipped=np.bincount(row, frame["count"].to_numpy()).astype(float),
        returns=returns,
        ages=ages,
        last_month=last,
    )
