"""Volumes that list the parts of `for_each` in their own way. Added up, they would give each part the units of all."""

from dataclasses import replace

import polars as pl

from reportgen.datasets.claims.matching import is_joined
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.part_names import names_a_part
from reportgen.notes import Note
from reportgen.tables.headers import key
from reportgen.tables.labels import same_value
from reportgen.tables.table import Table

_SHORTEST_NAME = 3
"""Shorter codes, such as 1 and 2 or A and B, agree by chance."""
_FEWEST_SHARED = 2
"""One value can agree by chance too: "Other" may be a part and a market."""


def with_parts_of_volumes(export: Export, spec: ClaimsSpec, header: str) -> Export:
    """A column that holds the parts is taken as theirs, and a part that it lacks then fails with its own message."""
    claims, volumes = export.claims.table, export.production
    if volumes is None or is_joined(export) or volumes.table.has(header) or not claims.has(header):
        return export
    if key(header) in map(key, spec.claims_only) or any(part.fitted_to for part in spec.parts.values()):
        return export
    table, parts = volumes.table, _names_in(claims.cells[claims.column(header, "for_each")])
    shared = {column: len(parts & _names_in(table.cells[column])) for column in _columns_to_add_over(table)}
    column = max(shared, key=shared.__getitem__, default="")
    if shared.get(column, 0) >= _FEWEST_SHARED:
        note = Note.warning("volumes_by_part", "note", header=header, theirs=table.headers[column])
        table = replace(table, other_names={**table.other_names, key(header): column})
        return replace(export, claims=export.claims.noting(note), production=volumes.with_table(table))
    if len(parts & set(map(same_value, table.headers.values()))) >= _FEWEST_SHARED:
        doubts = [Note.warning("volumes_may_be_by_part", "critical", header=header, theirs=None)]
    else:
        # A column that the claims have too, such as the vehicle's material number, is left to the check of fitment.
        doubts = [
            Note.warning("volumes_may_be_by_part", "critical", header=header, theirs=theirs)
            for column, count in shared.items()
            if not claims.has(theirs := table.headers[column])
            and (count or (names_a_part(header) and names_a_part(theirs)))
        ]
    return replace(export, claims=export.claims.noting(*doubts[:1]))


def _columns_to_add_over(volumes: Table) -> list[str]:
    return [column for column in volumes.open_columns if len(volumes.contents(column).distinct) > 1]


def _names_in(cells: pl.Series) -> set[str]:
    return {name for name in map(same_value, cells.drop_nulls().unique()) if len(name) >= _SHORTEST_NAME}
