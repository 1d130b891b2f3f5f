"""A column for the failed units beside one for the intact ones. Both hold times, or both counts."""

import re
from dataclasses import replace

import numpy as np
import polars as pl

from reportgen.datasets.life.headers import LIFE_HEADERS
from reportgen.datasets.life.status_words import Meaning, state_named_by
from reportgen.notes import Note
from reportgen.tables.formats.grid import ROW
from reportgen.tables.headers import key, split_unit
from reportgen.tables.stacking import part_of, stacked
from reportgen.tables.table import Table
from reportgen.tables.values.contents import is_mostly_up_to
from reportgen.tables.values.dates import NOTHING


def failed_and_intact_in(table: Table) -> dict[str, Table]:
    """A table for each state, with the same headers; or nothing."""
    columns: dict[Meaning, str] = {}
    for column in table.open_columns:
        state = state_named_by(table.headers[column])
        if state and table.contents(column).has_numbers and columns.setdefault(state, column) != column:
            return {}
    if columns.keys() == {"failed"} and (duration := _duration_beside(table, columns["failed"])):
        lasted = pl.when(pl.col(columns["failed"]).is_null()).then(duration).alias(duration)
        table, columns["intact"] = replace(table, cells=table.cells.with_columns(lasted)), duration
    if columns.keys() != {"failed", "intact"}:
        return {}
    others = [(header, column) for column, header in table.headers.items() if column not in columns.values()]
    roles = {LIFE_HEADERS.match(header) for header, column in others if column not in table.ignored}
    are_counts = bool(roles & set(LIFE_HEADERS.one_needed))
    if "status" in roles or (are_counts and "count" in roles):
        return {}
    intact, failed = (table.contents(columns[state]).numbers for state in ("intact", "failed"))
    both = ~np.isnan(intact) & ~np.isnan(failed)
    if not are_counts and both.sum() > 1 and np.all(intact[both] < failed[both]):
        return {}  # Each unit was seen intact, and then failed.
    units = {key(unit): unit for column in columns.values() if (unit := split_unit(table.headers[column])[1])}
    if len(units) > 1 or (are_counts and not all(table.contents(one).has_whole_numbers for one in columns.values())):
        return {}
    header = "count" if are_counts else "".join(["time", *(f" [{unit}]" for unit in units.values())])
    named = {state: table.headers[column] for state, column in columns.items()}
    table = table.noting(Note.warning("two_columns_read", "note", counts=are_counts, **named))
    parts = {state: part_of(table, [*others, (header, column)]) for state, column in sorted(columns.items())}
    own = pl.col(str(len(others)))
    parts = {
        state: part.without(own.is_null() | own.str.contains(f"(?i)^(?:{NOTHING})$"), "empty")
        for state, part in parts.items()
    }
    if are_counts and (last := _last_of_a_countdown(table, columns["failed"], columns["intact"])):
        parts["intact"] = parts["intact"].without(pl.col(ROW) != last, "totals")
    return {str(state): part for state, part in parts.items()}


def _duration_beside(table: Table, failed: str) -> str | None:
    """For "Failed at [h]", which is empty where a unit lasted: the column that says how long the test ran."""
    own = table.contents(failed)
    times = [one for one in table.open_columns if one != failed and LIFE_HEADERS.match(table.headers[one]) == "time"]
    if len(times) != 1 or not (split_unit(own.header)[1] and table.cells[failed].has_nulls()):
        return None
    return times[0] if is_mostly_up_to(own.numbers, table.contents(times[0]).numbers) else None


def joined_states(parts: dict[str, Table]) -> Table:
    """The columns that the file does not have as such are called after those that they came from."""
    named = next(note.details for note in parts["failed"].notes if note.code == "two_columns_read")
    both = " / ".join(split_unit(str(named[state]))[0] for state in parts)
    table, status = stacked(parts, both)
    column = table.roles["count" if named["counts"] else "time"]
    headers = {**table.headers, column: re.sub("^(?:time|count)", lambda _: both, table.headers[column])}
    return replace(table, headers=headers).giving("status", status)


def _last_of_a_countdown(table: Table, failed: str, intact: str) -> int | None:
    """Survivors that fall by each row's failures are the same units again and again. Only the last row counts them."""
    failures, survivors = (table.contents(column).numbers for column in (failed, intact))
    known = ~np.isnan(survivors)
    falls = -np.diff(survivors[known]) == np.nan_to_num(failures[known][1:])
    if falls.size < 2 or not falls.all():
        return None
    return int(table.cells.filter(pl.col(intact).is_not_null())[ROW][-1])
