"""The tables of a claims export, with their dates and numbers read. No row is judged here."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Self, cast

import polars as pl

from reportgen.datasets.claims.spec import ClaimsSpec, ProductionSpec
from reportgen.datasets.field_headers import CLAIM_HEADERS, PRODUCTION_HEADERS
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.notes import Note
from reportgen.paths import matching
from reportgen.tables.account import Account, Reason, Source
from reportgen.tables.dates import Order, parse_dates
from reportgen.tables.headers import CURRENCIES, CURRENCY_CODES, UNIT_OF, key, split_unit
from reportgen.tables.labels import Failed, sparing
from reportgen.tables.layout import assign_roles, find_table
from reportgen.tables.non_data_rows import without_non_data_rows
from reportgen.tables.numbers import NumberColumn, parse_numbers, unit_after_numbers, without_placeholders
from reportgen.tables.sources import read_source
from reportgen.tables.spec import DatedSpec, TableSpec
from reportgen.tables.table import Table

_DATES = ("produced", "in_service", "failed", "reported")
_TEXTS = ("unit_id", "mode", "finding")
_THOUSANDS = rf"(?i)(?<![^\W_])(?:[tk](?:km|{CURRENCIES})|tsd|tausend|thousands?|1[.,]?000)(?![^\W_])"
_DECIMALS = r"[.,](?:\d{1,2}|\d{4,})\D*$|(?:\d{4}|^0)[.,]\d{3}\D*$"
_TYPES = dict.fromkeys(_DATES, pl.Int32) | dict.fromkeys(("mileage", "cost"), pl.Float64)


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


@dataclass(frozen=True, eq=False)
class Export:
    claims: Typed
    production: Typed | None
    unit: str
    currency: str | None
    failed: Failed

    @property
    def tables(self) -> tuple[Typed, ...]:
        """The last lists the units."""
        return (self.claims, self.production) if self.production else (self.claims,)

    @property
    def sources(self) -> tuple[Source, ...]:
        return tuple(source for one in self.tables for source in one.table.sources)


@contextmanager
def about_production() -> Iterator[None]:
    """The reader's advice names keys of `dataset`. For this table they are one level down."""
    try:
        yield
    except ReportgenError as error:
        raise ReportgenError(
            *(re.sub(r"(?<=[ (])dataset\.(?=[a-z])", "dataset.production.", one) for one in error.problems)
        ) from None


def read_export(spec: ClaimsSpec, folder: Path, each: str | None) -> Export:
    """Raises one error with the problems of both tables. Rows that cannot be read fail only their value of `each`."""
    problems: list[str] = []
    production, sheet, failed_units = None, None, cast(Failed, {})
    try:
        unfiltered = spec.model_copy(update={"where": {}})
        table = read_source(folder, unfiltered, partial(_claims_in, spec=spec))
        sheet, unit = table.source.sheet, _distance_unit(table, spec.unit)
        currency = _currency(table)
        claims, failed = sparing(table, each, partial(_typed, spec=spec, unit=unit))
    except ReportgenError as error:
        problems += error.problems
    try:
        if spec.production:
            with about_production():
                own, units = _production_table(spec, spec.production, folder, sheet)
                production, failed_units = sparing(units, each, partial(_typed, spec=own, unit=None))
    except ReportgenError as error:
        problems += error.problems
    if problems:
        raise ReportgenError(*problems)
    if claims.has("finding"):
        claims = claims.noting(
            Note.finding("findings_not_applied", "note", header=table.headers[table.roles["finding"]])
        )
    if not claims.has("failed"):
        claims = claims.with_columns(failed=pl.col("reported")).noting(Note.warning("reported_as_failed"))
        claims = replace(claims, monthly=claims.monthly | ({"failed"} if "reported" in claims.monthly else set()))
    return Export(claims, production, unit, currency, {**failed_units, **failed})


def _claims_in(path: Path, spec: ClaimsSpec) -> Table:
    mapped = {str(role): header for role, header in spec.columns.items()}
    table = assign_roles(find_table(path, spec, CLAIM_HEADERS, mapped), CLAIM_HEADERS, mapped)
    if "unit_id" in table.roles and "count" not in mapped:
        # Beside an identifier, a quantity counts parts and not claims.
        table = replace(table, roles={role: column for role, column in table.roles.items() if role != "count"})
    return _data_rows(table, spec)


def _data_rows(table: Table, spec: TableSpec) -> Table:
    """In a long list of units, naming a column of dates saves searching every row for totals."""
    dates = [table.roles[role] for role in ("produced", "in_service", "failed") if role in table.roles]
    if dates and "unit_id" in table.roles and "count" not in table.roles:
        table = replace(table, date_of_each_row=dates[0])
    return without_non_data_rows(table, spec)


def _production_table(
    claims: ClaimsSpec, own: ProductionSpec, folder: Path, claims_sheet: str | None
) -> tuple[ProductionSpec, Table]:
    names = ("decimal", "date_order") if own.sql else ("path", "decimal", "date_order", "encoding")
    spec = own.model_copy(update={name: getattr(own, name) or getattr(claims, name) for name in names} | {"where": {}})
    mapped = {str(role): header for role, header in spec.columns.items()}
    inherited: dict[str, str | None] = {
        str(role): header for role, header in claims.columns.items() if role in PRODUCTION_HEADERS.usual
    }
    with_claims = {path.resolve() for path in matching(folder, claims.path)} if claims.path else set()

    def read(path: Path) -> Table:
        taken = claims_sheet if path.resolve() in with_claims else None
        table = _with_years_joined(find_table(path, spec, PRODUCTION_HEADERS, inherited | mapped, taken))
        # A header that the job names for the claims means the same here.
        present = {key(header) for header in table.headers.values()}
        named = {role: header for role, header in inherited.items() if header and key(header) in present}
        return _data_rows(assign_roles(table, PRODUCTION_HEADERS, {**named, **mapped}), spec)

    table = read_source(folder, spec, read)
    if not {"unit_id", "count"} & set(table.roles):
        raise ReportgenError(
            f"{table.name}, row {table.header_row}: none of the headers {listed(table.headers.values())} is known as "
            "a unit's identifier or as the number built. Name it in dataset.columns.unit_id or dataset.columns.count."
        )
    return spec, table


def _with_years_joined(table: Table) -> Table:
    """A column of years and one of months become one of dates."""
    columns = {key(header): column for column, header in table.headers.items()}
    year = next((columns[name] for name in ("jahr", "year", "baujahr", "produktionsjahr") if name in columns), None)
    month = next(
        (columns[name] for name in ("monat", "month", "baumonat", "produktionsmonat") if name in columns), None
    )
    if not (year and month):
        return table
    joinable = pl.col(year).str.contains(r"^\d{4}$") & pl.col(month).str.contains(r"^(?:\d\d?|[^\d ]+)$")
    date = pl.when(joinable).then(pl.col(month) + " " + pl.col(year)).otherwise(month).alias(month)
    return replace(table, cells=table.cells.with_columns(date))


def _typed(table: Table, spec: DatedSpec, unit: str | None) -> Typed:
    def text(role: str) -> pl.Series:
        return table.cells[table.roles[role]]

    def number(role: str) -> NumberColumn:
        # An odometer does not show metres, so 12.345 has a thousands separator unless other values have decimals.
        whole = role == "count" or (role == "mileage" and not text(role).str.contains(_DECIMALS).any())
        column = table.number_column(
            table.roles[role], whole=whole and _factor(table, role) == 1, unit=unit if role == "mileage" else None
        )
        return column if role == "count" else without_placeholders(column, CURRENCIES if role == "cost" else "^$")

    dates = parse_dates({role: text(role) for role in _DATES if role in table.roles}, spec.date_order, table.complain)
    roles = [role for role in ("mileage", "cost", "count") if role in table.roles]
    numbers = parse_numbers({role: number(role) for role in roles}, spec.decimal, table.complain)
    numbers.values.update(
        {
            role: (values * _factor(table, role)).round(6)
            for role, values in numbers.values.items()
            if _factor(table, role) > 1
        }
    )
    problems = dates.problems + numbers.problems
    if "count" in roles:
        count = numbers.values["count"]
        problems += table.complain("count", text("count").is_null(), "needs the number of units. Enter it, or 0.")
        wrong = (count != count.round()) | (count < 0) | (count > 1e12)
        problems += table.complain("count", wrong, "is not a number of units. Correct it.")
    if "unit_id" in table.roles:
        complaint = "was rounded by Excel. Export the identifiers again as text."
        first = replace(table, cells=table.cells.head(10_000))
        rounded = first.cells[table.roles["unit_id"]].str.contains(r"^\d[.,]\d+E\+\d+$")
        problems += first.complain("unit_id", rounded, complaint)[:1]
    if problems:
        raise ReportgenError(*problems)
    columns: dict[str, pl.Expr | pl.Series] = {role: pl.lit(None, kind) for role, kind in _TYPES.items()}
    columns |= {role: text(role) if role in table.roles else pl.lit(None, pl.String) for role in _TEXTS}
    columns |= {"count": pl.lit(1.0), **dates.days, **numbers.values}
    return Typed(table, dates.monthly, numbers.decimal, dates.order).with_columns(**columns)


def _unit_written(table: Table) -> str:
    if "mileage" not in table.roles:
        return ""
    column = table.roles["mileage"]
    return split_unit(table.headers[column])[1] or unit_after_numbers(table.cells[column]) or ""


def _factor(table: Table, role: str) -> int:
    """1000 for a column in thousands."""
    header = table.headers[table.roles[role]]
    return 1000 if re.search(_THOUSANDS, header) else 1


def _distance_unit(table: Table, stated: str | None) -> str:
    """km or mi."""
    written = _unit_written(table)
    found = UNIT_OF.get(key(written.split()[-1])) if written else None
    found = "km" if found == "Tkm" else found
    if found and (found not in ("km", "mi") or (stated or found) != found):
        raise ReportgenError(
            f"{table.name}: the column {quoted(table.headers[table.roles['mileage']])} is in {written}, but distances "
            f"must be in {stated or 'km or miles'} (dataset.unit). Correct the one or the other."
        )
    return stated or found or "km"


def _currency(table: Table) -> str | None:
    if "cost" not in table.roles:
        return None
    cost = table.roles["cost"]
    found = {
        *re.findall(rf"(?<![A-Z])[TK]?({CURRENCIES})(?![A-Z])", table.headers[cost].upper()),
        *table.cells[cost].str.extract(f"({CURRENCIES})").unique(),
    }
    for column in table.unused:
        if key(table.headers[column]) in ("currency", "waehrung", "waehr", "waers"):
            found |= set(table.cells[column].unique().head(50))
    codes = sorted({CURRENCY_CODES.get(text, text.upper()) for text in found if text})
    if len(codes) > 1:
        raise ReportgenError(
            f"{table.name}: the costs are in several currencies ({listed(codes)}). Convert them to one, "
            "or set dataset.columns.cost to null."
        )
    return next(iter(codes), None)
