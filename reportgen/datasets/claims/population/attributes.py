"""The unused columns that sort units into a few kinds, each with the value of every claim's unit."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import polars as pl

from reportgen.datasets.claims.filters import CLAIM_WANTED, WANTED, is_of_claims
from reportgen.datasets.claims.matching import IS_CLAIM, is_joined
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.field_headers import OF_A_UNIT, OF_MARKETS
from reportgen.tables.formats.grid import ROW
from reportgen.tables.headers import key, plain
from reportgen.tables.table import Table

VALUE = "value"
_MOST_VALUES = 200
_OF_CLAIMS = (ROW, "in_service", "failed", "mileage")


@dataclass(frozen=True, eq=False)
class Attribute:
    header: str
    job_key: str
    """The part of the job that describes its table."""
    column: str | None
    """In the units' table, unless only the claims have it."""
    claims: pl.DataFrame
    """Their rows, dates and mileages, and VALUE."""
    values: Sequence[str] = ()
    """Of the units, as far as a sample shows them."""

    @property
    def names_markets(self) -> bool:
        return OF_MARKETS.means(self.header)


def attributes_of(export: Export) -> list[Attribute]:
    return list(_of_two_tables(export) if export.production else _of_one_table(export))


def _sorting(table: Table) -> list[str]:
    contents = {column: table.contents(column) for column in table.open_columns}
    return [column for column, own in contents.items() if 1 < len(own.distinct) <= _MOST_VALUES and not own.has_dates]


def _describes_units(header: str) -> bool:
    return key(header) in OF_A_UNIT or OF_MARKETS.means(header)


def _of_one_table(export: Export) -> Iterator[Attribute]:
    table = export.claims.table
    for column in (one for one in _sorting(table) if _describes_units(table.headers[one])):
        own = export.claims.rows.filter(IS_CLAIM, WANTED, CLAIM_WANTED).select(*_OF_CLAIMS, pl.col(column).alias(VALUE))
        is_of_units = not is_of_claims(export.claims, table.headers[column], IS_CLAIM)
        yield Attribute(
            table.headers[column], "dataset", column if is_of_units else None, own, table.contents(column).distinct
        )


def _of_two_tables(export: Export) -> Iterator[Attribute]:
    assert export.production
    claims, units = export.claims.table, export.production.table
    rows = export.claims.rows.filter(WANTED)
    in_claims = {column: _same_column(claims, units, column) for column in _sorting(units)}
    only_claims = [one for one in _sorting(claims) if OF_MARKETS.means(claims.headers[one])]
    only_claims = [one for one in only_claims if one not in in_claims.values()]
    joined = [one for one in in_claims if not in_claims[one] and _describes_units(units.headers[one])]
    if is_joined(export) and (
        joined or ((only_claims or any(in_claims.values())) and "in_service" not in claims.roles)
    ):
        own = export.production.rows.select("unit_id", pl.col("in_service", *joined).name.prefix("unit "))
        own = own.join(rows.select("unit_id"), on="unit_id", how="semi").unique("unit_id", keep="first")
        rows = rows.join(own, on="unit_id", how="left", maintain_order="left")
        rows = rows.with_columns(in_service=pl.coalesce("unit in_service", "in_service"))
        in_claims |= {one: f"unit {one}" for one in joined}
    for column, same in in_claims.items():
        if same:
            own = rows.select(*_OF_CLAIMS, pl.col(same).alias(VALUE))
            yield Attribute(units.headers[column], "dataset.production", column, own, units.contents(column).distinct)
    for column in only_claims:
        yield Attribute(claims.headers[column], "dataset", None, rows.select(*_OF_CLAIMS, pl.col(column).alias(VALUE)))


def _same_column(claims: Table, units: Table, column: str) -> str | None:
    """By its header, or else by its values, if they are long enough not to agree by chance."""
    values = set(map(plain, units.contents(column).distinct))
    same = [one for one in claims.open_columns if key(claims.headers[one]) == key(units.headers[column])]
    if not same and min(map(len, values)) > 2:
        same = [one for one in claims.open_columns if set() < set(map(plain, claims.contents(one).distinct)) <= values]
    return next(iter(same), None)
