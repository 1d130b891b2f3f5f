"""A table of claims or units with its dates and numbers read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

import polars as pl

from reportgen.datasets.distances import factors_to
from reportgen.errors import ReportgenError
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question
from reportgen.tables.account import Account, Reason
from reportgen.tables.headers import CURRENCIES
from reportgen.tables.spec import DatedSpec
from reportgen.tables.table import Table
from reportgen.tables.values.dates import Dates, Order, parse_dates
from reportgen.tables.values.numbers import NumberColumn, parse_numbers, without_placeholders

DATES = ("produced", "in_service", "failed", "reported")
"""In the order in which they come."""
_ALL_DATES = (*DATES, "removed")
_TEXTS = ("unit_id", "claim_id", "mode", "finding")
_THOUSANDS = rf"(?i)(?<![^\W_])(?:[tk](?:km|{CURRENCIES})|tsd|tausend|thousands?|1[.,]?000)(?![^\W_])"
_DECIMALS = r"[.,](?:\d{1,2}|\d{4,})\D*$|(?:\d{4}|^0)[.,]\d{3}\D*$"
_NOT_YET_BOOKED = "(?i:^(?:offen|noch offen|folgt|ausstehend|in klärung|open|pending|tb[adc])$)"
_TYPES = dict.fromkeys(DATES, pl.Int32) | dict.fromkeys(("mileage", "cost"), pl.Float64)


@dataclass(frozen=True, eq=False)
class Typed:
    """A table whose cells also have a column for each role, under its name. Dates are day numbers."""

    table: Table
    monthly: frozenset[str]
    decimal: Mapping[str, str]
    order: Mapping[str, Order]

    @property
    def rows(self) -> pl.DataFrame:
        return self.table.cells

    def has(self, role: str) -> bool:
        return role in self.table.roles

    def with_table(self, table: Table) -> Self:
        return replace(self, table=table)

    def with_columns(self, **columns: pl.Expr | pl.Series) -> Self:
        return self.with_table(replace(self.table, cells=self.rows.with_columns(**columns)))

    def without(self, rows: pl.Expr | pl.Series, reason: Reason) -> Self:
        return self.with_table(self.table.without(rows, reason))

    def amending(self, rows: pl.Expr | pl.Series, reason: Reason) -> Self:
        return self.with_table(self.table.amending(rows, reason))

    def noting(self, *notes: Note) -> Self:
        return self.with_table(self.table.noting(*notes))

    def account(self) -> Account:
        account = self.table.account(self.decimal)
        return replace(account, columns=tuple(replace(one, order=self.order.get(one.role)) for one in account.columns))


def amount_in(column: str) -> str:
    """The name under which `Typed.rows` has the numbers of one column of costs."""
    return f"amount {column}"


def added_up(columns: list[pl.Expr]) -> pl.Expr:
    """Null only where all are."""
    total = pl.sum_horizontal(columns).round(6) if len(columns) > 1 else columns[0]
    return pl.when(pl.any_horizontal(one.is_not_null() for one in columns)).then(total)


def typed(table: Table, spec: DatedSpec, unit: str | None) -> Typed:
    """Distances come out in `unit`."""
    dated = {role: column for role in _ALL_DATES if (column := table.roles.get(role))}
    texts = {role: table.cells[column] for role, column in dated.items()}
    headers = {role: table.headers[column] for role, column in dated.items()}
    dates = parse_dates(texts, spec.date_order, table.complain, headers, spec.time_zone)
    roles = {column: role for role in ("mileage", "cost", "count") for column in table.columns_of(role)}
    columns = {column: _number_column(table, column, role, unit) for column, role in roles.items()}
    numbers = parse_numbers(columns, spec.decimal, lambda column, rows, text: table.problems(rows, column, text))
    values = {
        column: (own * factor).round(6) if (factor := _factor(table, column)) > 1 else own
        for column, own in numbers.values.items()
    }
    if problems := [*dates.problems, *numbers.problems, *_wrong_counts(table, values), *_rounded_identifiers(table)]:
        raise ReportgenError(*problems)

    if "debit_or_credit" in table.roles:
        values |= {
            column: _signed(values[column], table.cells[table.roles["debit_or_credit"]])
            for column in table.columns_of("cost")
        }
    own: dict[str, pl.Expr | pl.Series] = {role: pl.lit(None, kind) for role, kind in _TYPES.items()}
    own |= {role: pl.col(table.roles[role]) if role in table.roles else pl.lit(None, pl.String) for role in _TEXTS}
    own |= {"count": pl.lit(1.0), **dates.days}
    own |= {role: added_up([pl.lit(values[one]) for one in table.columns_of(role)]) for role in roles.values()}
    own |= {amount_in(column): values[column] for column in table.columns_of("cost")}
    if unit and {"mileage", "mileage_unit"} <= table.roles.keys():
        mileage = values[table.roles["mileage"]]
        own["mileage"] = (mileage * factors_to(unit, table, table.roles["mileage_unit"], mileage > 0)).round(3)
    decimal = {roles[column]: mark for column, mark in numbers.decimal.items()}
    return Typed(_noting_utc(table, dates), dates.monthly, decimal, dates.order).with_columns(**own)


def _number_column(table: Table, column: str, role: str, unit: str | None) -> NumberColumn:
    # An odometer does not show metres, so 12.345 has a thousands separator unless other values have decimals.
    whole = role == "count" or (role == "mileage" and not table.cells[column].str.contains(_DECIMALS).any())
    own = table.number_column(
        column, whole=whole and _factor(table, column) == 1, unit=unit if role == "mileage" else None
    )
    ornament = rf"US\$|{CURRENCIES}|{_NOT_YET_BOOKED}" if role == "cost" else "^$"
    return own if role == "count" else without_placeholders(own, ornament)


def _signed(amounts: pl.Series, marks: pl.Series) -> pl.Series:
    """Claims outnumber their reversals, on whichever side of the account they stand. Signs in the file come first."""
    marks = marks.str.to_lowercase()
    is_credit = (marks != marks.drop_nulls().mode().sort()[-1]).fill_null(value=False)
    return amounts if (amounts < 0).any() else amounts * (1 - 2 * is_credit.cast(pl.Int8))


def _factor(table: Table, column: str) -> int:
    """1000 for a column in thousands."""
    return 1000 if re.search(_THOUSANDS, table.headers[column]) else 1


def _wrong_counts(table: Table, values: Mapping[str, pl.Series]) -> list[str]:
    columns = table.columns_of("count")
    if not columns:
        return []
    empty = table.cells.select(pl.all_horizontal(pl.col(columns).is_null())).to_series()
    problems = table.complain("count", empty, tr("needs the number of units. Enter it, or 0."))
    for column in columns:
        count = values[column]
        wrong = (count != count.round()) | ((count < 0) & (not _may_have_reversals(table))) | (count > 1e12)
        problems += table.problems(wrong, column, tr("is not a number of units. Correct it."))
    return problems


def _may_have_reversals(table: Table) -> bool:
    """In a list of goods receipts, a negative quantity takes back some of its month's."""
    return table.roles.keys() == {"produced", "count"}


def _rounded_identifiers(table: Table) -> list[str]:
    if "unit_id" not in table.roles:
        return []
    first = replace(table, cells=table.cells.head(10_000))
    rounded = first.cells[table.roles["unit_id"]].str.contains(r"^\d[.,]\d+E\+\d+$")
    return first.complain("unit_id", rounded, tr("was rounded by Excel. Export the identifiers again as text."))[:1]


def _noting_utc(table: Table, dates: Dates) -> Table:
    for role in list(dates.in_utc)[:1]:
        contents = table.contents(table.roles[role])
        answer = Answer(tr("a time zone, such as Europe/Berlin"), "dataset.time_zone", "Europe/Berlin", is_typed=True)
        question = Question(tr("These times are in UTC. In which zone do the days count?"), (answer,), contents.samples)
        return table.noting(Note.warning("dates_in_utc", header=contents.header).asking(question))
    return table
