"""Cutting cleaned data by the values of a column, for `for_each` and for groups."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import NoReturn

import polars as pl

from reportgen.datasets.cleaned import Cleaned, Needs, Split, label
from reportgen.datasets.part_names import names_of_parts
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import speaking, tr
from reportgen.notes import Note
from reportgen.tables.account import rows_in_short
from reportgen.tables.formats.grid import ROW
from reportgen.tables.headers import plain
from reportgen.tables.labels import EACH, Failed, labelled, places_of
from reportgen.tables.table import Table

MOST_PARTS = 5000


def with_groups(table: Table, needs: Needs) -> Table:
    for header in needs.by:
        [table] = labelled([table], header, label(header), "by")
    return labelled([table], needs.each, EACH, "for_each")[0] if needs.each else table


def unassigned(table: Table, rows: pl.Series, header: str) -> tuple[Note, ...]:
    """`rows` are the numbers of those that should have a value and have none."""
    if rows.is_empty():
        return ()
    shown = rows_in_short(rows.unique().sort().to_numpy(), 5)
    with speaking("en"):  # Evidence stores the note, and must not depend on the language of messages.
        file = table.name
    return (Note.warning("rows_without_part", header=header, count=rows.n_unique(), file=file, rows=shown),)


def split_into(
    values: Iterable[str],
    cut: Callable[[str], Cleaned],
    failed: Failed,
    tables: Iterable[Table],
    header: str,
    notes: tuple[Note, ...],
) -> Split:
    tables, names = list(tables), {plain(value): value for value in (*failed, *values)}
    if not 0 < len(names) <= MOST_PARTS:
        raise ReportgenError(
            tr(
                "{name}: the column {header} (for_each) has {count:,} values in the rows that count; it needs 1 "
                "to {most:,}. Check the column, as_of and dataset.where.",
                name=tables[0].name,
                header=quoted(header),
                count=len(names),
                most=MOST_PARTS,
            )
        )

    def refuse(problems: tuple[str, ...]) -> NoReturn:
        raise ReportgenError(*problems)

    parts: dict[str | None, Callable[[], Cleaned]] = {names[key]: partial(cut, names[key]) for key in sorted(names)}
    parts |= {names[plain(value)]: partial(refuse, problems) for value, problems in failed.items()}
    return Split(
        parts,
        tuple(source for table in tables for source in table.sources),
        notes,
        partial(names_of_parts, tables, header),
    )


def split_table(table: Table, header: str | None, clean: Callable[[Table], Cleaned], failed: Failed) -> Split:
    """For data in which each row belongs to one value. The table has been through `with_groups`."""
    if header is None:
        return Split({None: partial(clean, table)}, table.sources)
    places = places_of(table.cells)
    notes = unassigned(table, table.cells.filter(pl.col(EACH).is_null())[ROW], header)
    table = replace(table, notes=(*table.notes, *notes))
    return split_into(
        places, lambda value: clean(table.only(table.cells[places[value]])), failed, [table], header, notes
    )
