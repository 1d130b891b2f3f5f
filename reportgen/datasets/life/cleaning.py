"""Cleaning life data: a table, or two lists in the job, becomes one table of intervals and counts."""

from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

import polars as pl

from reportgen.datasets.cleaned import Cleaned, Facts, Needs, Split, label
from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.datasets.life.headers import LIFE_HEADERS
from reportgen.datasets.life.rows import inline_rows, table_rows
from reportgen.datasets.life.spec import LifeSpec
from reportgen.datasets.life.status import with_status_found_by_content
from reportgen.datasets.parts import split_table, with_groups
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.notes import Note
from reportgen.tables.account import Account
from reportgen.tables.headers import UNIT_OF, key, split_unit
from reportgen.tables.labels import sparing
from reportgen.tables.layout import read_table
from reportgen.tables.numbers import unit_after_numbers
from reportgen.tables.table import Table

_MAYBE_COUNTS = ("anz", "count", "number", "menge", "stueck", "units", "weight")


def clean_life(spec: LifeSpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    if spec.failures or spec.suspensions:
        frame = inline_rows(spec)
        cleaned = Cleaned({"lives": frame}, Facts(spec.unit), (Account(None, frame.height, frame.height),))
        return Split({None: lambda: cleaned}, ())
    mapped = {str(role): header for role, header in spec.columns.items()}
    table = with_groups(_with_one_layout(read_table(folder, spec, LIFE_HEADERS, mapped)), needs)
    if "produced" in needs.roles:
        table = replace(table, roles={**table.roles, "produced": _production_dates(table, mapped.get("produced"))})
    if "status" not in {*table.roles, *mapped} and "time" in table.roles:
        table = with_status_found_by_content(table)
    if "count" not in {*table.roles, *mapped}:
        table = _noting_possible_counts(table)
    if "time" in table.roles and "time" not in mapped:
        table = _noting_other_times(table)
    found = _unit_in(table)
    if spec.unit and found and UNIT_OF.get(key(spec.unit), key(spec.unit)) != UNIT_OF.get(key(found), key(found)):
        table = table.noting(Note.warning("unit_differs", job_unit=spec.unit, file_unit=found))
    (table, rows), failed = sparing(table, needs.each, partial(table_rows, spec=spec, unit=found or spec.unit))
    columns = [*rows.columns, *map(label, needs.by)]

    def clean(own: Table) -> Cleaned:
        account = replace(own.account(rows.decimal), status_words=rows.status_words)
        return Cleaned(
            {"lives": own.cells.select(columns)}, Facts(spec.unit or found, by_month=rows.by_month), (account,)
        )

    return split_table(table, needs.each, clean, failed)


def _production_dates(table: Table, header: str | None) -> str:
    if header:
        return table.column(header, "dataset.columns.produced")
    found = [one for one in table.unused if (CLAIM_HEADERS.match(table.headers[one]) or "-")[0] == "produced"]
    if len(found) != 1:
        raise ReportgenError(
            f"{table.name}: before_after needs each unit's production date. Name its column in "
            f"dataset.columns.produced; the headers are {listed(table.headers.values())}."
        )
    return found[0]


def _with_one_layout(table: Table) -> Table:
    """Either `time`, or both ends of an interval."""
    ends = {"time_from", "time_to"} & set(table.roles)
    if "time" in table.roles and len(ends) == 1:
        return replace(table, roles={role: column for role, column in table.roles.items() if role not in ends})
    if "time" in table.roles and ends:
        raise ReportgenError(
            f"{table.name} has a column of times and two columns of intervals "
            f"({listed(table.headers[table.roles[role]] for role in ('time', 'time_from', 'time_to'))}). "
            "Name dataset.columns.time, or else time_from and time_to."
        )
    if len(ends) == 1:
        raise ReportgenError(
            f"{table.name} has only one end of an interval, {quoted(table.headers[table.roles[ends.pop()]])}. "
            "Name both in dataset.columns, as time_from and time_to."
        )
    return table


def _noting_possible_counts(table: Table) -> Table:
    for column in table.unused:
        name = key(table.headers[column])
        if name == "n" or any(word in name for word in _MAYBE_COUNTS):
            values = table.cells[column].cast(pl.Float64, strict=False)
            if not values.null_count() and (values != 1).any() and not (values.diff().drop_nulls() == 1).all():
                return table.noting(Note.warning("possible_count_column", header=table.headers[column]))
    return table


def _noting_other_times(table: Table) -> Table:
    """Such as "Soll-Laufzeit" beside "Laufzeit"."""
    used = table.headers[table.roles["time"]]
    name = key(split_unit(used)[0])
    for column in table.unused:
        if len(name) > 4 and name in key(table.headers[column]):
            return table.noting(Note.warning("other_time_column", used=used, other=table.headers[column]))
    return table


def _unit_in(table: Table) -> str | None:
    column = table.roles.get("time") or table.roles["time_to"]
    unit = split_unit(table.headers[column])[1] or unit_after_numbers(table.cells[column])
    for other in table.unused:
        if key(table.headers[other]) in ("unit", "einheit", "zeiteinheit", "masseinheit"):
            named = {UNIT_OF.get(key(text)) for text in table.cells[other].drop_nulls().unique().head(100)} - {None}
            if len(named) > 1:
                raise ReportgenError(
                    f"{table.name}: the column {quoted(table.headers[other])} names several units "
                    f"({listed(sorted(map(str, named)))}). Convert all times to one, or choose rows with dataset.where."
                )
            unit = unit or next(iter(named), None)
    return unit
