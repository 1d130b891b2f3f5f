"""Cleaning life data: a table, or two lists in the job, becomes one table of intervals and counts."""

from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

import polars as pl

from reportgen.datasets.cleaned import Cleaned, Facts, Needs, Split, label
from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.datasets.life.differences import variants_that_differ
from reportgen.datasets.life.doubts import doubts_about
from reportgen.datasets.life.late_entry import with_entry_found
from reportgen.datasets.life.reading import read_lives
from reportgen.datasets.life.repair_logs import (
    inline_log,
    likeness_to_a_log,
    may_be_one_system,
    note_on_recognising,
    with_cost_found,
    with_system_found,
)
from reportgen.datasets.life.rows import LifeRows, inline_rows, table_rows
from reportgen.datasets.life.spec import LifeSpec
from reportgen.datasets.life.status import with_status_found_by_content
from reportgen.datasets.life.stresses import stress_columns, stresses_in, unit_of_stress
from reportgen.datasets.life.times import with_unit_of_times
from reportgen.datasets.parts import split_table, with_groups
from reportgen.datasets.searched import columns_to_search, with_searched
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.tables.account import Account
from reportgen.tables.doubts import noting_doubts
from reportgen.tables.headers import UNIT_OF, key
from reportgen.tables.labels import sparing
from reportgen.tables.table import Table
from reportgen.tables.values.currency_codes import currency_in, names_currencies

_MOST_GROUPS_NAMED = 6


def clean_life(spec: LifeSpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    if spec.failures or spec.suspensions:
        frame = inline_rows(spec)
        frame = inline_log(frame) if "repairs" in needs.roles else frame
        cleaned = Cleaned({"lives": frame}, Facts(spec.unit), (Account(None, frame.height, frame.height),))
        return Split({None: lambda: cleaned}, ())
    table = with_groups(read_lives(folder, spec), needs).ignoring(needs.searched)
    if "produced" in needs.roles:
        table = table.giving("produced", _production_dates(table, spec.headers_of("produced")))
    if "status" not in {*table.roles, *spec.columns} and {"time", "start"} & table.roles.keys():
        table = with_status_found_by_content(table)
    table = _with_further_roles(table, spec, needs)
    table, found = with_unit_of_times(table, spec.unit)
    if spec.unit and found and UNIT_OF.get(key(spec.unit), key(spec.unit)) != UNIT_OF.get(key(found), key(found)):
        table = table.noting(Note.warning("unit_differs", job_unit=spec.unit, file_unit=found))
    read = partial(_rows, spec=spec, needs=needs, unit=found or spec.unit, as_of=as_of)
    (table, rows), failed = sparing(table, needs.each, read)
    table = _noting_variants(noting_doubts(table, doubts_about(table, spec.columns, wants_cost="cost" in needs.roles)))
    units = {header: unit_of_stress(table, one) for header, one in stress_columns(table, needs.stresses).items()}
    stresses = tuple(stresses_in(table))
    facts = Facts(
        spec.unit or found,
        currency=_currency(table),
        by_month=rows.by_month,
        stress_units=tuple((header, unit) for header, unit in units.items() if unit),
    )
    offered = columns_to_search(table, needs, [needs.each or ""])
    [table], needs = with_searched([table], needs, offered, partial(_tells_of_the_end, table))
    columns = [*rows.columns, *map(label, needs.by)]

    def clean(own: Table) -> Cleaned:
        account = replace(own.noting(*variants_that_differ(own)).account(rows.decimal), status_words=rows.status_words)
        return Cleaned({"lives": own.cells.select(columns)}, facts, (account,), possible_stresses=stresses)

    return split_table(table, needs.each, clean, failed)


def _with_further_roles(table: Table, spec: LifeSpec, needs: Needs) -> Table:
    """Those that a header alone does not settle."""
    table = replace(table, of_names=table.of_names | set(stress_columns(table, needs.stresses).values()))
    if "entry" not in spec.columns:
        table = with_entry_found(table)
    if "unit_id" not in spec.columns:
        table = with_system_found(table, is_wanted="repairs" in needs.roles)
    return with_cost_found(table) if "repairs" in needs.roles and "cost" not in spec.columns else table


def _rows(table: Table, spec: LifeSpec, needs: Needs, unit: str | None, as_of: date | None) -> tuple[Table, LifeRows]:
    """A log of repairs shows only once its times are read. It is then read again, as one."""
    read = partial(table_rows, spec=spec, unit=unit, as_of=as_of, stresses=needs.stresses)
    is_log = "unit_id" in table.roles
    found, rows = read(table, is_log=is_log)
    if "repairs" in needs.roles and not is_log and may_be_one_system(found):
        return read(table, is_log=True)
    columns = () if is_log or "unit_id" in spec.columns else found.open_columns
    systems = [one for one in columns if likeness_to_a_log(found, one) == "is_a_log"]
    if len(systems) != 1:
        return found, rows
    return read(table.giving("unit_id", systems[0]).noting(note_on_recognising(table, systems[0])), is_log=True)


def _currency(table: Table) -> str | None:
    """Of the repairs' costs, as their header or their cells say."""
    if "cost" not in table.roles:
        return None
    contents = table.contents(table.roles["cost"])
    texts = [contents.header, *contents.distinct]
    texts += [
        text for one in table.unused if names_currencies(table.contents(one)) for text in table.contents(one).distinct
    ]
    codes = sorted({code for text in texts if (code := currency_in(text))})
    if codes[1:]:
        raise ReportgenError(
            tr(
                "{name}: the costs in {header} are in several currencies ({codes}). Convert them to one, or set "
                "dataset.columns.cost to null.",
                name=table.name,
                header=quoted(contents.header),
                codes=listed(codes),
            )
        )
    return next(iter(codes), None)


def _tells_of_the_end(table: Table, header: str) -> str | None:
    """Its values are those of failed units alone, as a finding's are."""
    cell, failed = pl.col(table.column(header, "")), pl.col("time_to").is_not_null()
    is_shared = cell.filter(~failed).is_in(cell.filter(failed).drop_nulls().unique().implode()).any()
    is_apart = (~failed).any() & ~is_shared & (cell.filter(~failed).n_unique() <= 2)
    return "after_failure" if table.cells.select(is_apart).item() else None


def _production_dates(table: Table, named: tuple[str, ...]) -> str:
    if named:
        return table.column(named[0], "dataset.columns.produced")
    found = [one for one in table.open_columns if CLAIM_HEADERS.match(table.headers[one]) == "produced"]
    if len(found) != 1:
        raise ReportgenError(
            tr(
                "{name}: before_after needs each unit's production date. Name its column in "
                "dataset.columns.produced; the headers are {headers}.",
                name=table.name,
                headers=listed(table.headers.values()),
            )
        )
    return found[0]


def _noting_variants(table: Table) -> Table:
    """Variants from side by side are pooled, unless the job compares them, chooses among them or lets them be."""
    for column in set(table.other_names.values()) & set(table.open_columns):
        failed = pl.col("time_to").is_not_null()
        counts = table.cells.group_by(name=column, maintain_order=True).agg(
            failed=pl.col("count").filter(failed).sum(), intact=pl.col("count").filter(~failed).sum()
        )
        groups = counts.head(_MOST_GROUPS_NAMED).to_dicts()
        table = table.noting(Note.warning("groups_pooled", header=table.headers[column], groups=groups))
    return table
