"""What a column holds, judged from a sample of its cells. This finds roles and doubts; it reads no value for use."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats
from reportgen.core.months import day_number, month_of
from reportgen.tables.headers import CURRENCIES, plain
from reportgen.tables.values.dates import NOTHING, read_date
from reportgen.tables.values.numbers import UNSAVED
from reportgen.tables.values.weeks import names_weeks, spelt_out, week_of

Holds = Literal["dates", "numbers", "whole numbers", "identifiers", "words"]

SAMPLE = 1000
_MOSTLY = 0.7
"""The other cells may be totals, a row of units, or faults that reading the column will name."""
_SHOWN = 5
_NUMBER = re.compile(
    rf"(?:[<>≤≥(]|{CURRENCIES})? ?([-+]?)(?:{CURRENCIES})?(\d[\d.,' ]*?) ?(?:[-+*)]|[^\W\d]{{1,6}}|[€$£])?"
)
_NOTHING = re.compile(rf"{NOTHING}|\*+|[+-]?(?:inf|∞)", re.IGNORECASE)
_SAYS_DATE = re.compile("dat|day|tag|mon|week|woche|period|zulass|beginn|start")
_IDENTIFIER = re.compile(r"[\w/.#-]*\d{2}[\w/#-]*")


@dataclass(frozen=True, eq=False)
class Contents:
    header: str
    cells: list[str | None]
    """The same rows for each column of a table, so that columns can be set side by side."""

    @cached_property
    def filled(self) -> list[str]:
        return [text for text in self.cells if text and not _NOTHING.fullmatch(text)]

    @cached_property
    def distinct(self) -> list[str]:
        return list(dict.fromkeys(self.filled))

    @property
    def samples(self) -> tuple[str, ...]:
        return tuple(self.distinct[:_SHOWN])

    @cached_property
    def numbers(self) -> Floats:
        """NaN where a cell is none."""
        found = {text: _roughly(text) for text in self.distinct}
        return np.array([found.get(text or "", np.nan) for text in self.cells], dtype=float)

    @cached_property
    def days(self) -> Floats:
        """NaN where a cell is no date. Bare digits are one only under a header that speaks of dates."""
        says_date, weekly = _SAYS_DATE.search(plain(self.header)), names_weeks(self.header)
        readings = {
            text: read_date(text) for text in self.distinct if says_date or not re.fullmatch(r"[\d.,]{1,7}", text)
        }
        known = [one for one in readings.values() if one]
        month_first = sum(bool(one.month_first) for one in known) > sum(bool(one.day_first) for one in known)
        days = {text: one and (one.month_first if month_first else one.day_first) for text, one in readings.items()}
        weeks = spelt_out(self.distinct, bare=weekly)
        days |= {text: day for text in self.distinct if (day := week_of(weeks.get(text, text), bare=weekly))}
        numbers = {text: day_number(day) for text, day in days.items() if day}
        return np.array([numbers.get(text or "", np.nan) for text in self.cells], dtype=float)

    def _mostly(self, values: Floats) -> bool:
        return bool(self.filled and np.count_nonzero(~np.isnan(values)) >= _MOSTLY * len(self.filled))

    @cached_property
    def has_dates(self) -> bool:
        # SAP writes 00.00.0000 for no date.
        blanks = sum(read_date(text) is None for text in self.filled if text[0] in "03")
        return bool(np.count_nonzero(~np.isnan(self.days)) >= max(_MOSTLY * (len(self.filled) - blanks), 1))

    @property
    def has_numbers(self) -> bool:
        return self._mostly(self.numbers) and not self.has_dates

    @property
    def has_whole_numbers(self) -> bool:
        known = self.numbers[~np.isnan(self.numbers)]
        return self.has_numbers and bool(np.all(known == np.round(known)))

    @property
    def has_amounts(self) -> bool:
        """Cents, or a currency beside each number."""
        with_cents = sum(bool(re.search(rf"[.,]\d\d(?!\d)|{CURRENCIES}", text)) for text in self.filled)
        finer = any(re.search(r"[.,]\d{4}", text) for text in self.filled)
        return self.has_numbers and with_cents >= _MOSTLY * len(self.filled) and not finer

    @property
    def has_identifiers(self) -> bool:
        alike = sum(bool(_IDENTIFIER.fullmatch(text)) for text in self.filled)
        return alike >= max(_MOSTLY * len(self.filled), 1) and not (self.has_amounts or self.has_dates)

    @property
    def is_running_number(self) -> bool:
        """Such as 1, 2, 3 in any order, or numbers that all have five digits or more, and as many as each other."""
        known = np.sort(self.numbers[~np.isnan(self.numbers)])
        if not (self.has_whole_numbers and len(self.distinct) == len(self.filled) > 1):
            return False
        return bool(np.median(np.diff(known)) == 1 and known.size > 2) or any(
            text[0] == "0" != text for text in self.filled
        )

    def holds(self, kind: Holds) -> bool:
        if UNSAVED in self.filled:
            return True  # Reading the column will say what is wrong with it.
        if kind == "words":
            return bool(self.filled) and not self.has_dates and (not self.has_numbers or len(self.distinct) <= 3)
        if kind == "identifiers":
            return self.has_identifiers
        return self.has_dates if kind == "dates" else self.has_numbers if kind == "numbers" else self.has_whole_numbers


def sample_of(cells: pl.DataFrame) -> pl.DataFrame:
    """The top, where neighbouring rows can be compared, and rows from all over the rest."""
    if cells.height <= SAMPLE:
        return cells
    rest = cells.slice(SAMPLE // 2)
    return pl.concat([cells.head(SAMPLE // 2), rest[np.linspace(0, rest.height - 1, SAMPLE // 2).astype(np.intp)]])


def rough_numbers(cells: pl.Series) -> pl.Series:
    """Good enough to tell whether rows add up."""
    numbers = {text: _roughly(text) for text in cells.drop_nulls().unique()}
    return cells.replace_strict(numbers, default=None, return_dtype=pl.Float64).fill_nan(None)


def _roughly(text: str) -> float:
    """Under whichever decimal mark the cell suggests by itself. Three digits after one mark count as thousands."""
    if re.fullmatch(r"\d+(?:[.,]\d+)?[eE][+-]?\d\d?", text):
        return float(text.replace(",", "."))
    if not (found := _NUMBER.fullmatch(plain(text).upper())):
        return np.nan
    digits = re.sub("[' ]", "", found[2])
    if re.fullmatch(r"[1-9]\d{0,2}(?:[.,]\d{3})+", digits):
        digits = re.sub("[.,]", "", digits)
    whole, _, decimals = digits.replace(",", ".").rpartition(".")
    number = float(f"{whole.replace('.', '')}.{decimals}" if whole else decimals)
    return -number if found[1] == "-" or text.endswith(("-", ")")) else number


def agree(one: Floats, other: Floats, within: float = 0.011) -> bool:
    """In nearly all rows that have both. The default allows for rounded cents."""
    both = ~np.isnan(one) & ~np.isnan(other)
    return bool(both.any() and np.mean(np.abs(one - other)[both] <= within) >= 0.9)


def is_the_month_of(months: Floats, days: Floats) -> bool:
    """Whether each of `months` stands for the month in which its row's day lies."""
    both = ~np.isnan(months) & ~np.isnan(days)
    own = month_of(months[both])
    return bool(
        both.any()
        and np.all(own == month_of(days[both]))
        and np.unique(own).size == np.unique(months[both]).size < np.unique(days[both]).size
    )


def is_mostly_up_to(earlier: Floats, later: Floats) -> bool:
    both = ~np.isnan(earlier) & ~np.isnan(later)
    return bool(both.any() and np.mean((earlier <= later)[both]) >= 0.9)


def rank_correlation(one: Floats, other: Floats) -> float:
    """0 where it cannot be told."""
    both = ~np.isnan(one) & ~np.isnan(other)
    if both.sum() < 3 or not (np.ptp(one[both]) and np.ptp(other[both])):
        return 0.0
    ranks = [pl.Series(values[both]).rank().to_numpy() for values in (one, other)]
    return float(np.corrcoef(np.array(ranks, dtype=float))[0, 1])
