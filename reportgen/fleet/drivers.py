"""The search for drivers among a population's units, and the columns that it is given."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import starmap

import numpy as np
import polars as pl

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.drivers.candidates import Candidate, members
from reportgen.core.drivers.conditions import Column
from reportgen.core.drivers.risk_table import RiskTable
from reportgen.core.drivers.search import Found, Search
from reportgen.core.drivers.usage import Usage
from reportgen.core.errors import NotEstimableError
from reportgen.core.months import month_name
from reportgen.datasets.cleaned import label, month_column

MONTH = "production_months"
"""In place of a header."""
_FEWEST_CLAIMS = 10
"""With fewer, not even a group that had them all would pass."""
_FEW = 12
"""So many values can each be named, whatever they are."""
_DIGITS = re.compile(r"\d+$")
_NUMBER, _DATE = re.compile(r"-?\d+(?:[.,]\d+)?"), re.compile(r"\d{4}-\d\d(?:-\d\d)?")


@dataclass(frozen=True, eq=False)
class UnitsAtRisk:
    """The rows of the units, and then those of their claims unless they are the same."""

    table: RiskTable
    values: pl.DataFrame
    """[row]: the columns that name groups."""
    market_of_strata: Indices
    costs: Floats | None = None
    """[row]: of a first claim, with its share of the repeats and credit notes."""
    usage: Usage | None = None
    month_of_strata: Indices | None = None
    """As a number."""

    @cached_property
    def units(self) -> Floats:
        return self.table.count.clip(0)


@dataclass(frozen=True, eq=False)
class NamedColumn:
    header: str
    values: list[str]
    """An empty cell is ""."""
    column: Column


@dataclass(frozen=True, eq=False)
class Drivers:
    at_risk: UnitsAtRisk
    columns: tuple[NamedColumn, ...]
    found: Found
    error_rate: float

    @property
    def searched(self) -> tuple[str, ...]:
        return tuple(one.header for one in self.columns if one.header != MONTH)

    def members(self, candidate: Candidate) -> Flags:
        return members(candidate.conditions, [one.column for one in self.columns])

    def values_of(self, candidate: Candidate) -> dict[str, list[str]]:
        """In the order of the columns."""
        each = (
            (self.columns[one.column], one.values) for one in sorted(candidate.conditions, key=lambda one: one.column)
        )
        return {own.header: [own.values[at] for at in np.flatnonzero(chosen)] for own, chosen in each}


def having(values: dict[str, list[str]]) -> pl.Expr:
    """The condition for the units with one of these values in each column."""

    def has_one(header: str, own: list[str]) -> pl.Expr:
        if header == MONTH:
            return month_column(pl.col("produced")).is_in(np.array(own, "datetime64[M]").astype(int).tolist())
        return pl.col(label(header)).cast(pl.String).fill_null("").is_in(own)

    return pl.all_horizontal(pl.lit(value=True), *starmap(has_one, values.items()))


def drivers_among(at_risk: UnitsAtRisk, headers: Sequence[str], error_rate: float) -> Drivers:
    """Without `headers`, all columns are searched."""
    present = [name.removeprefix(label("")) for name in at_risk.values.columns]
    named = (_column(one, at_risk) for one in dict.fromkeys(headers or present) if one in present)
    columns = tuple(one for one in named if np.count_nonzero(one.column.units) > 1)
    if not columns:
        raise NotEstimableError("no_columns_to_search", "The units have no column with more than one value.")
    if at_risk.table.claims.sum() < _FEWEST_CLAIMS:
        raise NotEstimableError("too_few_to_search", "A search needs ten failures.")
    if (months := _months(at_risk)) is not None:
        columns += (months,)
    plain, place = [one.column for one in columns], None if months is None else len(columns) - 1
    found = Search(at_risk.table, at_risk.market_of_strata, plain, place, at_risk.usage, error_rate).run()
    return Drivers(at_risk, columns, found, error_rate)


def _months(at_risk: UnitsAtRisk) -> NamedColumn | None:
    if at_risk.month_of_strata is None:
        return None
    months, place = np.unique(at_risk.month_of_strata, return_inverse=True)
    codes = place[at_risk.table.stratum_of_rows]
    column = Column(codes, np.bincount(codes, at_risk.units, months.size).astype(float), months.size, months.size <= 2)
    return NamedColumn(MONTH, list(map(month_name, months)), column) if months.size > 1 else None


def _column(header: str, at_risk: UnitsAtRisk) -> NamedColumn:
    cells = at_risk.values[label(header)]
    cells = cells if cells.dtype == pl.Enum else cells.cast(pl.Enum(cells.drop_nulls().unique()))
    assert isinstance(cells.dtype, pl.Enum)
    texts = [*cells.dtype.categories, ""]
    codes = cells.to_physical().cast(pl.UInt32).fill_null(len(texts) - 1).to_numpy()
    used = np.flatnonzero(np.bincount(codes, minlength=len(texts))).tolist()
    filled = [texts[at] for at in used if texts[at]]
    are_numbers = all(map(_NUMBER.fullmatch, filled)) and not _may_have_thousands(filled)
    are_dates = all(map(_DATE.fullmatch, filled))
    are_counted = not are_dates and _count_up(filled)

    def number(text: str) -> float:
        return float(text.replace(",", ".")) if are_numbers else float(_DIGITS.findall(text)[-1]) if are_counted else 0

    used.sort(key=lambda at: (not texts[at], texts[at] and number(texts[at]), texts[at]))
    places = np.zeros(len(texts), dtype=np.uint16 if len(used) < 2**16 else np.uint32)
    places[used] = np.arange(len(used))
    own = places[codes]
    has_names = not (are_numbers or are_dates) or len(filled) <= _FEW or all(one.isdigit() for one in filled)
    units = np.bincount(own, at_risk.units, len(used)).astype(float)
    column = Column(own, units, len(filled) * (are_numbers or are_dates or are_counted), has_names)
    return NamedColumn(header, [texts[at] for at in used], column)


def _count_up(texts: Sequence[str]) -> bool:
    """As the lots CH019, CH020 and so on do."""
    stems = {_DIGITS.sub("", one) for one in texts}
    return len(texts) > _FEW and len(stems) == 1 and not stems & set(texts) and not re.search(r"\d", stems.pop())


def _may_have_thousands(numbers: Sequence[str]) -> bool:
    """As in 950 and 1.200, whose order cannot be told."""
    decimals = {len(re.sub(r"^-?\d+[.,]?", "", one)) for one in numbers}
    return decimals == {0, 3}
