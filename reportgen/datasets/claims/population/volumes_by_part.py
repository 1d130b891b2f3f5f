"""Volumes that list the parts in their own way. Added up, they would give each part the units of all."""

import re
from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from reportgen.datasets.claims.filters import WANTED
from reportgen.datasets.claims.matching import is_joined
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.field_headers import OF_A_UNIT, OF_MARKETS
from reportgen.datasets.part_names import may_name_parts
from reportgen.notes import Note
from reportgen.tables.headers import key
from reportgen.tables.labels import same_value
from reportgen.tables.table import Table

_SHORTEST_NAME = 3
"""Shorter codes, such as 1 and 2 or A and B, agree by chance."""
_FEWEST_SHARED = 2
"""One value can agree by chance too: "Other" may be a part and a market."""
_OF_ORIGIN = re.compile("^werk(?!st)|plant|standort|site|location|schicht|shift|kunde|customer|fahrzeug|vehicle|model")
"""Volumes that are listed by these are meant to be added up."""


def with_parts_of_volumes(export: Export, spec: ClaimsSpec, each: str | None) -> Export:
    """A column that holds the parts of `each` is taken as theirs. A part that it lacks then fails by itself."""
    claims, volumes = export.claims.table, export.production
    if volumes is None or is_joined(export) or any(part.fitted_to for part in spec.parts.values()):
        return export
    assert spec.production
    choosing = [*filter(None, [each]), *(() if spec.production.where else spec.where)]
    for header in (one for one in choosing if claims.has(one) and not volumes.table.has(one)):
        if key(header) in map(key, spec.claims_only):
            continue
        table, parts = volumes.table, _names_in(claims.cells[claims.column(header, "")])
        shared = {column: len(parts & _names_in(table.cells[column])) for column in _columns_to_add_over(table)}
        column = max(shared, key=shared.__getitem__, default="")
        if header == each and shared.get(column, 0) >= _FEWEST_SHARED:
            note = Note.warning("volumes_by_part", "note", header=header, theirs=table.headers[column])
            table = replace(table, other_names={**table.other_names, key(header): column})
            return replace(export, claims=export.claims.noting(note), production=volumes.with_table(table))
        has_a_column_for_each = len(parts & set(map(same_value, table.headers.values()))) >= _FEWEST_SHARED
        for theirs in [None] if has_a_column_for_each else _may_list_the_parts(volumes, claims, header, shared):
            note = Note.warning("volumes_may_be_by_part", "critical", header=header, theirs=theirs)
            return replace(export, claims=export.claims.noting(note))
    return export


def _may_list_the_parts(volumes: Typed, claims: Table, header: str, shared: dict[str, int]) -> Iterator[str]:
    """The headers of such columns. One that the claims have too is left to the check of fitment."""
    for column, count in shared.items():
        theirs = volumes.table.headers[column]
        if not claims.has(theirs) and (count or (may_name_parts(header) and _divides_the_months(volumes, column))):
            yield theirs


def _divides_the_months(volumes: Typed, column: str) -> bool:
    """By names or part numbers, and not by plant, model or market."""
    contents = volumes.table.contents(column)
    header = contents.header
    if key(header) in OF_A_UNIT or OF_MARKETS.means(header) or _OF_ORIGIN.search(key(header)):
        return False
    if contents.has_dates or (contents.has_numbers and not may_name_parts(header)):
        return False
    months = volumes.rows.filter(WANTED).group_by("produced", "in_service")
    values = months.agg(pl.col(column).drop_nulls().n_unique())[column]
    return 2 * int((values > 1).sum()) > values.len()


def _columns_to_add_over(volumes: Table) -> list[str]:
    return [column for column in volumes.open_columns if len(volumes.contents(column).distinct) > 1]


def _names_in(cells: pl.Series) -> set[str]:
    return {name for name in map(same_value, cells.drop_nulls().unique()) if len(name) >= _SHORTEST_NAME}
