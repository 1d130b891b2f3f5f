"""Data as they leave the reader: plain tables that hold nothing but what analyses use.

They are what a worker process is sent and what a report's evidence encloses. Dates are day numbers.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import polars as pl

from reportgen.notes import Note
from reportgen.tables.account import Account, Source

MOST_FAILURES = 20_000_000
"""Each has a rank of its own in memory."""
MOST_UNITS = 10**12
NUMBERED_BY = "number:"
"""It goes before the header of a column of `Cleaned.claim_numbers`."""


@dataclass(frozen=True)
class Facts:
    """What the tables do not show. Each kind of data set has some of these."""

    unit: str | None = None
    currency: str | None = None
    cutoff: int | None = None
    last_month: float | None = None
    """The last that a Nevada chart or an isochrone table has observed."""
    mid_month: bool = False
    by_month: bool = False
    """Production dates are the first days of their months."""
    joined: bool = False
    """Each claim belongs to one known unit."""
    ages_in_months: bool = False
    has_production_dates: bool = False
    repeats_unknown: bool = False
    first_repair: int | None = None
    last_arrival: int | None = None
    """Both of all claims up to the cut-off, whatever the filter."""
    lost_claims: int = 0
    duplicates: int = 0
    months_between_batches: int = 0
    """0 where claims are booked as they come."""
    tells_stock_from_field: bool = False
    """Repairs on unsold units are told by their mileage and number. Evidence of 0.2.0 is recomputed without that."""
    sales_delays_vary: bool = False
    """A stated sales delay is a mean, and an estimated one may follow the seasons. The same holds for this."""
    stress_units: tuple[tuple[str, str], ...] = ()
    """The header of each stress whose unit the file gives, and that unit."""
    several_suppliers: tuple[str, int] | None = None
    """If asked for: the header of a column that names more than one, and how many."""


@dataclass(frozen=True, eq=False)
class Cleaned:
    tables: Mapping[str, pl.DataFrame]
    facts: Facts
    accounts: tuple[Account, ...]
    """One for each table that was read."""
    naming_units: tuple[tuple[str, str], ...] = ()
    """If asked for: the columns in which a text holds a unit's identifier, each with a message."""
    claim_numbers: pl.DataFrame | None = None
    """For a dossier's sender alone: each claim's row, and the columns that number it, under their headers."""
    possible_stresses: tuple[tuple[str, str], ...] = ()
    """For `init`: the unused columns that seem to hold the stresses of a test, each with its kind."""


@dataclass(frozen=True)
class Needs:
    """What a job asks of its data, beyond the roles."""

    by: tuple[str, ...] = ()
    """The headers of columns that name groups."""
    roles: frozenset[str] = frozenset()
    """Of those that not every analysis uses: mode, finding, cost, mileage, and for life data produced and repairs.

    `credit_notes` stands for the costs, if any of them is negative. `supplier` asks how many suppliers there are.
    """
    each: str | None = None
    """The header of the column that has a report for each value."""
    anonymous: bool = False
    """Look for units' identifiers in the texts that are kept."""
    currency: str | None = None
    """The job's."""
    searched: tuple[str, ...] = ()
    searches_all: bool = False
    """The headers of columns of the units to search for drivers; and whether all others are to be searched too."""
    of_claims: tuple[str, ...] = ()
    """The headers of columns by which the claims are ranked."""
    stresses: tuple[str, ...] = ()
    """The headers of columns of life data that hold a load, a temperature or the like."""

    def __or__(self, other: "Needs") -> "Needs":
        return Needs(
            tuple(dict.fromkeys(self.by + other.by)),
            self.roles | other.roles,
            self.each or other.each,
            self.anonymous or other.anonymous,
            self.currency or other.currency,
            tuple(dict.fromkeys(self.searched + other.searched)),
            self.searches_all or other.searches_all,
            tuple(dict.fromkeys(self.of_claims + other.of_claims)),
            tuple(dict.fromkeys(self.stresses + other.stresses)),
        )


@dataclass(frozen=True, eq=False)
class Split:
    """Data that were read once, and a way to cut out those of each value. Without `each`, the one value is None."""

    parts: Mapping[str | None, Callable[[], Cleaned]]
    """Each may raise `ReportgenError`."""
    sources: tuple[Source, ...]
    notes: tuple[Note, ...] = ()
    """On rows that belong to no value."""
    names: Callable[[str | None], Mapping[str, str]] = lambda header: {}
    """The name that goes with each value: from the column with this header, or else from one that is found."""


def label(header: str) -> str:
    """The name of a column of groups in a cleaned table."""
    return f"by:{header}"


def claim_label(header: str) -> str:
    """The same for a column that only the claims need to have."""
    return f"of:{header}"


def stress_label(header: str) -> str:
    """The same for a column of numbers."""
    return f"at:{header}"


def month_column(days: pl.Expr) -> pl.Expr:
    day = days.cast(pl.Date)
    return (day.dt.year() - 1970) * 12 + day.dt.month() - 1
