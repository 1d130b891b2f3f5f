"""Finding the table in a grid: its header, and which column plays which role."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import polars as pl

from reportgen.errors import ReportgenError, listed, quoted
from reportgen.tables.formats.files import read_grids
from reportgen.tables.formats.grid import ROW, TOP_ROWS, Grid
from reportgen.tables.headers import Vocabulary, key, split_unit
from reportgen.tables.non_data_rows import without_non_data_rows
from reportgen.tables.numbers import LOOKS_NUMERIC
from reportgen.tables.sources import read_source
from reportgen.tables.spec import TableSpec
from reportgen.tables.table import Table

Mapped = Mapping[str, str | None]
_LOOKS_LIKE_DATA = re.compile(rf"{LOOKS_NUMERIC}|\d{{1,4}}[-/]\d+(?:[-/]\d+(?:[ T]\d.*)?)?$")


def read_table(folder: Path, spec: TableSpec, vocabulary: Vocabulary, mapped: Mapped) -> Table:
    """The data rows of the spec's source, with roles assigned."""

    def read(path: Path) -> Table:
        return without_non_data_rows(assign_roles(find_table(path, spec, vocabulary, mapped), vocabulary, mapped), spec)

    return read_source(folder, spec, read)


def require_one_sheet(path: Path, grids: list[Grid]) -> None:
    if len(grids) > 1:
        sheets = listed(grid.source.sheet for grid in grids)
        raise ReportgenError(f"{path.name} has tables on the sheets {sheets}. Name one in dataset.sheet.")


def find_table(path: Path, spec: TableSpec, vocabulary: Vocabulary, mapped: Mapped, taken: str | None = None) -> Table:
    """The rows below the header, from the one sheet that holds the data. The sheet `taken` holds another table."""
    names = {key(header) for header in mapped.values() if header}
    found = []
    for grid in read_grids(path, spec):
        header_row, score = _find_header(grid, spec.header_row or grid.header_row, vocabulary, names)
        if score >= 0 and (spec.sheet or not taken or grid.source.sheet != taken):
            found.append((min(score, 10), grid, header_row))
    if not found:
        where = f"row {spec.header_row} (dataset.header_row) is empty" if spec.header_row else "no table was found"
        raise ReportgenError(f"{path.name}: {where}. It needs a row of headers with rows of numbers below.")
    best = [(grid, row) for score, grid, row in found if score == max(score for score, _, _ in found)]
    require_one_sheet(path, [grid for grid, _ in best])
    grid, header_row = best[0]
    return _bare_column(grid, vocabulary) if header_row is None else cut_table(grid, header_row)


def _find_header(grid: Grid, given: int | None, vocabulary: Vocabulary, names: set[str]) -> tuple[int | None, int]:
    """The header's row, and a score: 10 or more with the needed role, −1 if there is no table."""
    top = grid.cells.head(max(TOP_ROWS, given or 0)).select(ROW, *grid.columns)
    rows = {row: texts for row, *cells in top.iter_rows() if (texts := [text for text in cells if text])}
    numeric = [row for row, texts in rows.items() if any(_LOOKS_LIKE_DATA.match(text) for text in texts)]

    def score(row: int) -> int:
        roles = {match[0] for text in rows[row] if (match := vocabulary.match(text))}
        named = sum(bool({key(text), key(split_unit(text)[0])} & names) for text in rows[row])
        return len(roles) + named + 10 * bool(named or roles & set(vocabulary.one_needed))

    if given:
        return given, score(given) if given in rows else -1
    scores = {row: score(row) for row in rows if row not in numeric or score(row) >= (10 if names else 12)}
    if not scores and not numeric:
        return None, -1
    if max(scores.values(), default=0) >= 10:
        # Of equal candidates, the first that has numbers right below it; later ones repeat it.
        def fitness(row: int) -> tuple[int, bool, int, bool]:
            return (
                scores[row],
                row not in numeric,
                len(rows[row]),
                next((other for other in rows if other > row), 0) in numeric,
            )

        row = max(scores, key=fitness)
        return row, scores[row] if numeric else 0
    if not numeric:
        return None, -1
    width = max(len(rows[row]) for row in numeric)
    first = next(row for row in numeric if len(rows[row]) == width)
    above = [row for row in scores if row < first]
    return max(above, key=lambda row: (min(len(rows[row]), width), scores[row], row), default=None), 1


def _filled_columns(grid: Grid) -> list[str]:
    return [column for column in grid.columns if grid.cells[column].null_count() < grid.cells.height]


def _bare_column(grid: Grid, vocabulary: Vocabulary) -> Table:
    """One column without a header can only be the one that is needed."""
    filled = _filled_columns(grid)
    if len(filled) > 1 or (grid.source.separator is None and grid.cells[filled[0]].str.contains(",").all()):
        raise ReportgenError(
            f"{grid.source.name} has no row of headers. Add one that names the columns, such as "
            f"{', '.join(list(vocabulary.usual)[:3])}, or name its row in dataset.header_row."
        )
    return Table(grid.source, grid.cells, {filled[0]: vocabulary.one_needed[0]}, None, grid.cells.height)


def cut_table(grid: Grid, header_row: int) -> Table:
    filled = _filled_columns(grid)
    titles = grid.cells.row(header_row - 1, named=True)
    headers = {column: " ".join(titles[column].split()) for column in filled if titles[column]}
    rows = pl.concat([grid.cells.head(header_row - 1), grid.cells.slice(header_row)])
    table = Table(grid.source, rows, headers, header_row, grid.cells.height - 1)
    table = table.without(pl.col(ROW) < header_row, "above_table")
    for column in filled:
        if int(column) >= grid.fields_in_row.get(header_row, len(grid.columns)):
            cure = (
                "lies beyond the last header. A number with a decimal comma may have been split in two: "
                "save the file with semicolons or as .xlsx. Otherwise give the column a header."
            )
            if problems := table.problems(table.cells[column].is_not_null(), column, cure):
                raise ReportgenError(*problems)
    # A column without a header can still hold a status or the word "Total".
    unnamed = {
        column: f"#{int(column) + 1}"
        for column in filled
        if column not in headers and table.cells[column].null_count() < table.cells.height
    }
    headers = dict(sorted({**headers, **unnamed}.items(), key=lambda item: int(item[0])))
    return replace(table, headers=headers, percent_columns=grid.percent_columns)


def assign_roles(table: Table, vocabulary: Vocabulary, mapped: Mapped) -> Table:
    roles = {role: table.column(header, f"dataset.columns.{role}") for role, header in mapped.items() if header}
    if len(set(roles.values())) < len(roles):
        raise ReportgenError(f"{table.name}: dataset.columns gives one column two roles. Remove one.")
    matches = {column: vocabulary.match(header) for column, header in table.headers.items()}
    needed_is_mapped = vocabulary.needed_exclude_each_other and any(role in roles for role in vocabulary.one_needed)
    problems = []
    for role in vocabulary.usual:
        if role in mapped or (needed_is_mapped and role in vocabulary.one_needed):
            continue
        strengths = {
            column: match[1]
            for column, match in matches.items()
            if match and match[0] == role and column not in roles.values()
        }
        best = [column for column, strength in strengths.items() if strength == max(strengths.values())]
        if len(best) > 1:
            table.column(table.headers[best[0]], f"the {role}")  # Refuses equal headers, which no job can tell apart.
            problems.append(
                f"{table.name}, row {table.header_row}: the columns {listed(table.headers[one] for one in best)} "
                f"could each be the {role}. Name one in dataset.columns.{role}, "
                f"as in  columns: {{{role}: {quoted(table.headers[best[0]])}}}"
            )
        elif best:
            roles[role] = best[0]
    if not problems and not any(role in roles for role in vocabulary.one_needed):
        role = vocabulary.one_needed[0]
        problems.append(
            f"{table.name}, row {table.header_row}: none of the headers {listed(table.headers.values())} is known "
            f"as the {role}. Name it in dataset.columns.{role}. If the headers are in another row, set "
            "dataset.header_row."
        )
    if problems:
        raise ReportgenError(*problems)
    return replace(
        table,
        roles={role: roles[role] for role in vocabulary.usual if role in roles},
        free_text=frozenset(roles[role] for role in vocabulary.free_text if role in roles),
    )
