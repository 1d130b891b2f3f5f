"""One table from its source: a file, a query, or several files of the same layout."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import polars as pl

from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.paths import is_pattern, locate, matching
from reportgen.tables.account import merged
from reportgen.tables.formats.grid import ROW, check_size, stored_number
from reportgen.tables.headers import key
from reportgen.tables.non_data_rows import require_rows
from reportgen.tables.spec import TableSpec
from reportgen.tables.table import Table

_QUERY = Path("SQL query")


def paths_for(folder: Path, spec: TableSpec) -> list[Path]:
    if spec.path is None:
        return [_QUERY]
    paths = matching(folder, spec.path)
    if is_pattern(spec.path) and not paths:
        raise ReportgenError(
            tr("No file matches {pattern} (dataset.path). Check the pattern.", pattern=locate(folder, spec.path))
        )
    return paths


def read_source(folder: Path, spec: TableSpec, read: Callable[[Path], Table]) -> Table:
    """`read` gives the data rows of one file. The spec's `where` is left to the caller."""
    tables = [read(path) for path in paths_for(folder, spec)]
    table = tables[0] if len(tables) == 1 else _joined(tables)
    require_rows(table)
    return table


def _joined(tables: list[Table]) -> Table:
    """Columns are matched by their headers, and rows are numbered on from file to file."""
    first, rows_before = tables[0], 0
    seen: dict[str, Table] = {}
    columns: dict[tuple[str, int], str] = {}
    headers: dict[str, str] = {}
    frames, parts, ignored = [], [], set[str]()
    for table in tables:
        _require_the_same_roles(table, first)
        if (twin := seen.setdefault(table.source.sha256, table)) is not table and table.cells.height:
            raise ReportgenError(
                tr(
                    "{name} is a copy of {twin}, and would count twice. Move one away.",
                    name=table.name,
                    twin=twin.name,
                )
            )
        names, taken = {}, []
        for column, header in table.headers.items():
            taken.append(key(header))
            names[column] = columns.setdefault((taken[-1], taken.count(taken[-1])), str(len(columns)))
            headers.setdefault(names[column], header)
        stored = {stored_number(old): stored_number(new) for old, new in names.items()}
        names |= {old: new for old, new in stored.items() if old in table.cells.columns}
        frames.append(table.cells.select(pl.col(ROW) + rows_before, **{new: old for old, new in names.items()}))
        parts.append(table.numbered_from(rows_before))
        if table is first:
            roles = {role: names[column] for role, column in table.roles.items()}
            further = {names[column]: role for column, role in table.further.items()}
            other_names = {name: names[column] for name, column in table.other_names.items()}
        ignored |= {names[column] for column in table.ignored if column in names}
        rows_before += table.rows_read + bool(table.header_row)
        check_size(tr("{name} with the other files", name=first.name), rows_before, len(columns))
    return replace(
        parts[0],
        cells=pl.concat(frames, how="diagonal"),
        headers=headers,
        roles=roles,
        further=further,
        other_names=other_names,
        ignored=frozenset(ignored),
        has_unsaved_formulas=any(table.has_unsaved_formulas for table in tables),
        is_stacked=any(table.is_stacked for table in tables),
        rows_read=sum(table.rows_read for table in tables),
        more_sources=tuple(part.source for part in parts[1:]),
        set_aside=merged(one for part in parts for one in part.set_aside),
        notes=tuple(note for part in parts for note in part.notes),
    )


def _require_the_same_roles(table: Table, first: Table) -> None:
    own, wanted = ({role: one.headers[column] for role, column in one.roles.items()} for one in (table, first))
    for role in sorted(own.keys() | wanted.keys()):
        if key(own.get(role, "")) != key(wanted.get(role, "")):
            found, expected = (
                quoted(headers[role]) if role in headers else tr("no column") for headers in (own, wanted)
            )
            raise ReportgenError(
                tr(
                    "{name} has {found} for {role}, where {first} has {expected}. Give all files the same "
                    "headers, or narrow the pattern (dataset.path). Its headers are {headers}.",
                    name=table.name,
                    found=found,
                    role=role,
                    first=first.name,
                    expected=expected,
                    headers=listed(table.headers.values()),
                )
            )
