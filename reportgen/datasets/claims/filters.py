"""`where` on field data. A claim's column keeps all units at risk; a unit's column narrows units and claims."""

from collections.abc import Mapping

import polars as pl

from reportgen.datasets.claims.reading.export import about_production
from reportgen.datasets.claims.reading.lines import CLAIM
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.claims.whole_claims import with_whole_claims_chosen
from reportgen.datasets.field_headers import OF_A_UNIT
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.tables.headers import key, plain
from reportgen.tables.table import Table

WANTED = "wanted"
"""A column of both tables: whether the filters on its own columns keep the row."""
CLAIM_WANTED = "claim_wanted"
"""In a table of all units: whether they keep the row's claim."""


def _kept(typed: Typed, where: Mapping[str, tuple[str, ...]]) -> pl.Expr:
    return pl.all_horizontal(pl.lit(value=True), *(typed.table.matching(*condition) for condition in where.items()))


def _noting_empty_cells(typed: Typed, headers: list[str], among: pl.Expr) -> Typed:
    for header in headers:
        column = typed.table.column(header, "dataset.where")
        is_empty = pl.col(column).is_null()
        # A line of a claim needs no value of its own.
        is_empty = (
            is_empty.all().over(CLAIM) if CLAIM in typed.rows.columns and typed.rows[column].has_nulls() else is_empty
        )
        if empty := typed.rows.select((is_empty & among).sum()).item():
            typed = typed.noting(Note.warning("filter_misses_empty", header=typed.table.headers[column], count=empty))
    return typed


def noting_claims_only(claims: Typed, headers: list[str], spec: ClaimsSpec) -> Typed:
    narrowed = spec.production and spec.production.where
    for header in headers:
        if key(header) in OF_A_UNIT - set(map(key, spec.claims_only)) and not narrowed:
            claims = claims.noting(Note.warning("filter_lacks_units", "critical", header=header))
        else:
            claims = claims.noting(Note.finding("filter_on_claims", "note", header=header))
    return claims


def _refuse_volumes_of_other_parts(
    volumes: Table, wanted: Mapping[str, tuple[str, ...]], narrowing: Mapping[str, tuple[str, ...]]
) -> None:
    """A column of the volumes that holds a filter's value is the same column under another name."""
    values = {plain(value) for some in wanted.values() for value in some}
    used = {volumes.column(header, "dataset.production.where") for header in narrowing}
    for column in (one for one in volumes.unused if one not in used):
        present = set(map(plain, volumes.cells[column].drop_nulls().unique().head(5000)))
        if present & values and present - values:
            raise ReportgenError(
                tr(
                    "{name}: the column {header} holds a value of dataset.where, so its other rows seem to be "
                    "other units. Choose the rows in dataset.production.where too.",
                    name=volumes.name,
                    header=quoted(volumes.headers[column]),
                )
            )


def filter_two_tables(claims: Typed, units: Typed, spec: ClaimsSpec, *, joined: bool) -> tuple[Typed, Typed]:
    """`joined`: each claim finds its unit by identifier, and shares its fate."""
    assert spec.production
    of_units = {header: values for header, values in spec.where.items() if units.table.has(header)}
    own = {header: values for header, values in spec.where.items() if header not in of_units}
    narrowing = of_units if joined else {**spec.production.where, **of_units}
    shared = {header: values for header, values in narrowing.items() if claims.table.has(header)}
    if not joined:
        _refuse_volumes_of_other_parts(units.table, own, narrowing)
    for header in () if joined else of_units.keys() - shared.keys():
        raise ReportgenError(
            tr(
                "{name} has no column {header} (dataset.where), so its claims cannot be narrowed as the units "
                "are. Add the column. If it holds only the claims of those units, use dataset.production.where.",
                name=claims.table.name,
                header=quoted(header),
            )
        )
    with about_production():
        wanted = _kept(units, spec.production.where)
    units = _noting_empty_cells(units, [one for one in of_units if "" not in of_units[one]], pl.lit(value=True))
    units = units.with_columns(**{WANTED: wanted & _kept(units, of_units)})
    # A value that the units have is no slip of the pen, even if no claim has it.
    same = [claims.table.matching(header, values, known=True) for header, values in shared.items()]
    if joined:
        same = [one | pl.col(claims.table.column(name, "")).is_null() for one, name in zip(same, shared, strict=True)]
    checked = [one for one in (own if joined else own | shared) if "" not in {**shared, **own}[one]]
    claims = _noting_empty_cells(claims, checked, pl.lit(value=True))
    chosen = pl.all_horizontal(_kept(claims, own), *same)
    claims = with_whole_claims_chosen(claims, WANTED, chosen, [*own, *shared], spec)
    return noting_claims_only(claims, list(own), spec), units


def is_of_claims(table: Typed, header: str, is_claim: pl.Expr) -> bool:
    """In a table of all units, a column is a claim's if no unit without a claim has a value that claims have."""
    column = table.table.column(header, "dataset.where")
    cell = pl.col(column)
    shared = cell.filter(~is_claim).is_in(cell.filter(is_claim).drop_nulls().unique().implode()).any()
    by_role = column in (table.table.roles.get(role) for role in ("mode", "finding"))
    return by_role or bool(table.rows.select(~shared & (cell.filter(~is_claim).n_unique() <= 2)).item())


def filter_one_table(table: Typed, spec: ClaimsSpec, is_claim: pl.Expr) -> Typed:
    own = {header: values for header, values in spec.where.items() if is_of_claims(table, header, is_claim)}
    of_units = {header: values for header, values in spec.where.items() if header not in own}
    table = _noting_empty_cells(table, [one for one in of_units if "" not in of_units[one]], pl.lit(value=True))
    table = _noting_empty_cells(table, [one for one in own if "" not in own[one]], is_claim)
    table = with_whole_claims_chosen(table, CLAIM_WANTED, _kept(table, own), own, spec)
    return noting_claims_only(table, list(own), spec).with_columns(**{WANTED: _kept(table, of_units)})
