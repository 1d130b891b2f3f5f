"""Parts of a table that stand side by side, put below each other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import polars as pl

from reportgen.tables.account import merged
from reportgen.tables.formats.grid import ROW, stored_number
from reportgen.tables.table import Table


def part_of(table: Table, columns: Sequence[tuple[str, str | None]]) -> Table:
    """A table with these headers, each filled from a column of `table` or left empty."""
    cells, headers = [pl.col(ROW)], {}
    for place, (header, column) in enumerate(columns):
        headers[name := str(place)] = header
        cells.append((pl.col(column) if column else pl.lit(None, pl.String)).alias(name))
        if column and stored_number(column) in table.cells.columns:
            cells.append(pl.col(stored_number(column)).alias(stored_number(name)))
    kept = {str(place) for place, (_, column) in enumerate(columns) if column in table.ignored}
    return replace(table, cells=table.cells.select(cells), headers=headers, roles={}, ignored=frozenset(kept))


def with_column(table: Table, header: str, texts: pl.Expr | pl.Series) -> tuple[Table, str]:
    """One that the file does not have as such, and its name."""
    name = str(max(int(column) for column in table.cells.columns if column.isdigit()) + 1)
    cells = table.cells.with_columns(texts.alias(name))
    return replace(table, cells=cells, headers={**table.headers, name: header}), name


def stacked(parts: Mapping[str, Table], header: str) -> tuple[Table, str]:
    """The parts have the same columns. A new one, which is returned too, has the name of each row's part."""
    tables = list(parts.values())
    cells = pl.concat([table.cells for table in tables], how="diagonal")
    names = pl.concat([pl.repeat(name, table.cells.height, eager=True) for name, table in parts.items()])
    notes = [note for table in tables for note in table.notes]
    whole = replace(
        tables[0],
        cells=cells,
        headers={column: own for table in tables for column, own in table.headers.items()},
        set_aside=merged(part for table in tables for part in table.set_aside),
        notes=tuple(note for place, note in enumerate(notes) if note not in notes[:place]),
        is_stacked=True,
    )
    return with_column(whole, header, names)
