"""The `nevada` data set: returns by shipping month and return month."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from pathlib import Path

import numpy as np
import polars as pl

from reportgen.core.life_data import Flags, Floats, Indices, LifeData
from reportgen.core.months import day_number, day_of, first_day, last_whole_month, month_of
from reportgen.data.account import Account
from reportgen.data.claim_headers import COUNT
from reportgen.data.cleaned import Cleaned, Facts, Needs, Split
from reportgen.data.dates import is_date
from reportgen.data.field_spec import NevadaSpec
from reportgen.data.headers import key
from reportgen.data.life import MOST_FAILURES
from reportgen.data.nevada_cells import observed_cells, returns_by_age
from reportgen.data.table import Table
from reportgen.data.wide import cells_of, split_wide
from reportgen.errors import ReportgenError
from reportgen.notes import Note

LAYOUT = "then the shipping month, the units shipped, and a column for each return month"


@dataclass(frozen=True, eq=False)
class NevadaDataset:
    spec: NevadaSpec
    as_of: date
    months: Indices
    shipped: Floats
    returns: Floats
    """A row for each shipping month, and a column for each number of months after it. NaN: not observed."""
    ages: Floats
    """The age at the end of each column."""
    account: Account
    last_month: int
    cleaned: Cleaned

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

    @property
    def unit(self) -> str:
        return self.spec.unit or "km"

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


def clean_nevada(spec: NevadaSpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    return split_wide(
        spec, folder, needs, LAYOUT, _shipped_column, partial(_cleaned, spec=spec, as_of=as_of, needs=needs)
    )


def _cleaned(table: Table, spec: NevadaSpec, as_of: date | None, needs: Needs) -> Cleaned:
    stated, count = last_whole_month(day_number(as_of)) if as_of else None, table.roles["count"]
    wide, cells, last = returns_by_age(table, spec, stated)
    wide.refuse(
        np.nansum(cells, axis=1) > wide.values[count], count, "is less than the returns in its row. Correct it."
    )
    if np.nansum(cells) > MOST_FAILURES:
        raise ReportgenError(f"{table.name} counts more than {MOST_FAILURES:,} returns. Check the numbers.")

    mid_month = bool(np.nansum(cells[:, 0])) if spec.mid_month is None else spec.mid_month
    if not mid_month and cells.shape[1] > 1:
        cells[:, 1] += np.nan_to_num(cells[:, 0])
    ages, beyond = _ages(cells.shape[1], spec, mid_month=mid_month)
    notes = [Note.finding("nevada_convention", "note", ages=spec.ages, mid_month=mid_month)]
    if late := int(np.nansum(cells[:, beyond])):
        notes.append(Note.warning("returns_beyond_warranty", "note", count=late))
    due = (np.arange(ages.size) <= (last - wide.months)[:, None]) & (ages > 0) & ~beyond
    observed, note = observed_cells(cells, due)
    notes += [*note, *_cutoff_notes(as_of, _end_of(last), stated, last)]
    frame = wide.as_frame(np.where(observed, np.nan_to_num(cells), np.nan), range(ages.size), needs.by)
    facts = Facts(last_month=last, mid_month=mid_month, by_month=True)
    return Cleaned({"returns": frame}, facts, (wide.account(*notes),))


def _ages(columns: int, spec: NevadaSpec, *, mid_month: bool) -> tuple[Floats, Flags]:
    """At the end of each column, and whether it is beyond the warranty."""
    ages, limit = np.arange(columns) + 0.5 * mid_month, spec.warranty.months or np.inf
    return np.where(ages - 1 >= limit, ages, np.minimum(ages, limit)), ages - 1 >= limit


def _end_of(month: int) -> date:
    return day_of(int(first_day(month + 1)) - 1)


def prepare_nevada(cleaned: Cleaned, spec: NevadaSpec, as_of: date | None) -> NevadaDataset:
    assert cleaned.facts.last_month is not None
    last = int(min(cleaned.facts.last_month, last_whole_month(day_number(as_of)) if as_of else np.inf))
    frame = cleaned.tables["returns"]
    shipped_in = month_of(frame["produced"].to_numpy())
    kept = shipped_in <= (last if last < cleaned.facts.last_month else np.inf)
    if not kept.any():
        raise ReportgenError("The chart has no month up to the cut-off. Check as_of and dataset.production_months.")
    frame, shipped_in = frame.filter(kept), shipped_in[kept]
    cells = cells_of(frame)[1][:, : max(last - shipped_in.min(), 0) + 1]
    ages, beyond = _ages(cells.shape[1], spec, mid_month=cleaned.facts.mid_month)
    cells[(np.arange(ages.size) > (last - shipped_in)[:, None]) | beyond] = np.nan
    months, row = np.unique(shipped_in, return_inverse=True)
    returns = np.zeros((months.size, ages.size))
    np.add.at(returns, row, cells)
    return NevadaDataset(
        spec,
        as_of or _end_of(last),
        months,
        np.bincount(row, frame["count"].to_numpy()).astype(float),
        returns,
        ages,
        cleaned.accounts[0],
        last,
        cleaned,
    )


def _shipped_column(table: Table) -> str:
    """By its header, or else the one after the months."""
    named = [column for column in table.unused if key(table.headers[column]) in COUNT]
    after = [column for column in table.unused if int(column) > int(table.roles["produced"])]
    if not named and (not after or is_date(table.headers[after[0]])):
        raise ReportgenError(
            f"{table.name}, row {table.header_row}: the second column must hold the units shipped. "
            "Insert it before the return months."
        )
    return [*named, *after][0]


def _cutoff_notes(as_of: date | None, end: date, stated: int | None, last: int) -> Iterator[Note]:
    if as_of is None:
        yield Note.warning("cutoff_from_chart", "note", day=end.isoformat())
    elif stated is not None and stated > last:
        yield Note.warning("chart_ends_early", day=end.isoformat())
