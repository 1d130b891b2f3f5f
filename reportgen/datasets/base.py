"""What every kind of data set can tell of itself."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
import polars as pl
from numpy.typing import NDArray

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.life.life_data import LifeData
from reportgen.core.months import month_name
from reportgen.datasets.cleaned import Cleaned, month_column
from reportgen.datasets.field_spec import FieldSpec
from reportgen.datasets.findings import FindingWord, OwnWords
from reportgen.tables.account import Account

Word = Callable[[str], str]
"""The reader's word for a value, such as "failed"."""


@dataclass(frozen=True)
class DataRows:
    """The data as the analyses see them, for the workbook."""

    fields: Sequence[str]
    count: int
    rows: Iterable[Sequence[object]]


@dataclass(frozen=True)
class Booked:
    item: str
    amount: float
    count: int


@dataclass(frozen=True)
class Bookings:
    """What has been paid so far, as far as the data say."""

    charged: int | None
    """The claims that could be charged to a supplier. None where the data do not count them."""
    items: tuple[Booked, ...] = ()
    """Empty where the data have no costs."""
    reversed: int = 0
    """Claims whose whole cost was taken back by credit notes."""
    unpriced: int = 0
    cover: float = 1.0
    """The share of the units whose claims these are."""


@dataclass(frozen=True, eq=False)
class ChargedClaims:
    age: Floats
    """In months."""
    cost: Floats | None
    finding: NDArray[np.object_]
    market: NDArray[np.str_]
    """Empty where there is none."""
    built: Indices
    """The production month, as a number."""


@dataclass(frozen=True, eq=False)
class SortedClaims:
    """Each is [claim or credit note]."""

    value: NDArray[np.str_]
    """Empty where it has none. A credit note has that of its claim."""
    is_first: Flags
    is_charged: Flags
    cost: Floats | None
    age: Floats
    arrived: Indices
    """Both in months."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Dataset(ABC):
    cleaned: Cleaned
    accounts: tuple[Account, ...]
    """One for each table that was read. The first has the notes on all."""
    unit: str | None
    """Of life data's times, or of field data's distances."""
    as_of: date | None

    @property
    def account(self) -> Account:
        return self.accounts[0]

    @property
    def currency(self) -> str | None:
        return self.cleaned.facts.currency

    @property
    @abstractmethod
    def n_units(self) -> int | None: ...

    @property
    @abstractmethod
    def n_failures(self) -> int | None: ...

    @abstractmethod
    def key_figures(self) -> dict[str, object]:
        """Those that only this kind has, for the results file."""

    @abstractmethod
    def rows(self, word: Word) -> DataRows: ...

    def units_table(self) -> pl.DataFrame:
        """The cleaned table that has the units, with their groups and production dates."""
        return list(self.cleaned.tables.values())[-1]

    def bookings(self) -> Bookings:
        return Bookings(self.n_failures)

    def booked_rows(self) -> pl.DataFrame | None:
        """Where single claims are known: `row`, `kind`, `cost` as booked, and whether it `is_charged` as a claim."""
        return None

    def charged_claims(self) -> ChargedClaims | None:
        """Where single claims are known."""
        return None

    def sorted_claims(self, header: str | None) -> SortedClaims | None:
        """By that column, or else by failure mode. None unless single claims are known, and have it."""
        return None

    def findings(self, own: OwnWords) -> tuple[FindingWord, ...]:
        """On the returned parts."""
        return ()


@dataclass(frozen=True, eq=False, kw_only=True)
class FieldDataset(Dataset):
    spec: FieldSpec
    unit: str
    months: Indices
    """Of production, in order."""

    def key_figures(self) -> dict[str, object]:
        return {"first_month": month_name(self.months[0]), "last_month": month_name(self.months[-1])}

    def units_table(self) -> pl.DataFrame:
        return super().units_table().filter(month_column(pl.col("produced")).is_in(self.months.tolist()))


def rows_of_lives(data: LifeData, at_zero: int, word: Word) -> DataRows:
    failed, intact = word("failed"), word("intact")

    def rows() -> Iterator[Sequence[object]]:
        if at_zero:
            yield 0, 0, at_zero, failed
        for time, count in zip(data.failures, data.failure_counts, strict=True):
            yield time, time, count, failed
        for interval in zip(data.interval_from, data.interval_to, data.interval_counts, strict=True):
            yield *interval, failed
        for time, count in zip(data.suspensions, data.suspension_counts, strict=True):
            yield time, None, count, intact

    total = bool(at_zero) + data.failures.size + data.interval_to.size + data.suspensions.size
    return DataRows(("time_from", "time_to", "count", "status"), total, rows())
