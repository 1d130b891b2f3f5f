"""The `nevada` data set: returns by shipping month and return month."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from pathlib import Path

import numpy as np

from reportgen.core.life_data import Floats, Indices, LifeData
from reportgen.core.months import day_number, day_of, first_day, last_whole_month
from reportgen.data.account import Account
from reportgen.data.claim_headers import COUNT
from reportgen.data.dates import is_date
from reportgen.data.field_spec import NevadaSpec
from reportgen.data.files import locate
from reportgen.data.headers import key
from reportgen.data.life import MOST_FAILURES
from reportgen.data.nevada_cells import observed_cells, returns_by_age
from reportgen.data.table import Table
from reportgen.data.wide import find_wide_table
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
    as_it_was: Callable[[date], "NevadaDataset"]
    """The chart as it stood at an earlier cut-off."""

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
        return replace(self, months=self.months[rows], shipped=self.shipped[rows], returns=self.returns[rows])

    def life_data(self) -> LifeData:
        counts, left = np.nansum(self.returns, axis=0), self.shipped - np.nansum(self.returns, axis=1)
        reached = np.where(np.isnan(self.returns), 0, self.ages).max(axis=1)
        intact = LifeData.of((), reached[left > 0], suspension_counts=left[left > 0])
        start, end, counts = np.append(0, self.ages[:-1])[counts > 0], self.ages[counts > 0], counts[counts > 0]
        if self.spec.ages == "exact":
            return LifeData.joined([intact, LifeData.of(end, failure_counts=counts)])
        intervals = np.column_stack([start, end])
        return LifeData.joined([intact, LifeData.of(intervals=intervals, interval_counts=counts)])


def load_nevada(spec: NevadaSpec, folder: Path, as_of: date | None) -> NevadaDataset:
    return _chart(find_wide_table(locate(folder, spec.path), spec, LAYOUT), spec, as_of)


def _chart(found: Table, spec: NevadaSpec, as_of: date | None) -> NevadaDataset:
    table = replace(found, roles={**found.roles, "count": (count := _shipped_column(found))})
    stated = last_whole_month(day_number(as_of)) if as_of else None
    wide, cells, last = returns_by_age(table, spec, stated)
    shipped = wide.values[count]
    wide.refuse(np.nansum(cells, axis=1) > shipped, count, "is less than the returns in its row. Correct it.")
    if np.nansum(cells) > MOST_FAILURES:
        raise ReportgenError(f"{table.name} counts more than {MOST_FAILURES:,} returns. Check the numbers.")

    mid_month = bool(np.nansum(cells[:, 0])) if spec.mid_month is None else spec.mid_month
    if not mid_month and cells.shape[1] > 1:
        cells[:, 1] += np.nan_to_num(cells[:, 0])
    ages = np.arange(cells.shape[1]) + 0.5 * mid_month
    notes = [Note.finding("nevada_convention", "note", ages=spec.ages, mid_month=mid_month)]
    due = (np.arange(ages.size) <= (last - wide.months)[:, None]) & (ages > 0)
    if spec.warranty.months:
        beyond = ages - 1 >= spec.warranty.months
        ages = np.where(beyond, ages, np.minimum(ages, spec.warranty.months))
        if late := int(np.nansum(cells[:, beyond])):
            notes.append(Note.warning("returns_beyond_warranty", "note", count=late))
        due &= ~beyond
    observed, note = observed_cells(cells, due)
    months, row = np.unique(wide.months, return_inverse=True)
    returns = np.zeros((months.size, ages.size))
    np.add.at(returns, row, np.where(observed, np.nan_to_num(cells), np.nan))
    end = day_of(int(first_day(last + 1)) - 1)
    notes += [*note, *_cutoff_notes(as_of, end, stated, last)]
    return NevadaDataset(
        spec,
        as_of or end,
        months,
        np.bincount(row, shipped).astype(float),
        returns,
        ages,
        wide.account(*notes),
        last,
        partial(_chart, found, spec),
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
