"""Finding the table in a grid: its sheet, and the row of its headers."""

import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import polars as pl

from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.questions import asking, choice
from reportgen.tables.account import Source
from reportgen.tables.formats.files import read_grids
from reportgen.tables.formats.grid import ROW, TOP_ROWS, Grid
from reportgen.tables.headers import key, split_unit
from reportgen.tables.roles import Mapped
from reportgen.tables.spec import TableSpec
from reportgen.tables.table import Table
from reportgen.tables.values.numbers import LOOKS_NUMERIC
from reportgen.tables.vocabulary import Vocabulary

_LOOKS_LIKE_DATA = re.compile(rf"{LOOKS_NUMERIC}|\d{{1,4}}[-/]\d+(?:[-/]\d+(?:[ T]\d.*)?)?$")


def require_one_sheet(path: Path, sources: list[Source]) -> None:
    if len(sources) > 1:
        sheets = [str(source.sheet) for source in sources]
        question = choice(
            tr("Which sheet of {name} holds the data?", name=path.name),
            "dataset.sheet",
            zip(map(quoted, sheets), sheets, strict=True),
        )
        raise ReportgenError(
            asking(
                tr(
                    "{name} has tables on the sheets {sheets}. Name one in dataset.sheet.",
                    name=path.name,
                    sheets=listed(sheets),
                ),
                question,
            )
        )


def find_table(path: Path, spec: TableSpec, vocabulary: Vocabulary, mapped: Mapped) -> Table:
    """The rows below the header, from the one sheet that holds the data."""
    return table_among(read_grids(path, spec), path, spec, vocabulary, mapped)


def table_among(grids: Iterable[Grid], path: Path, spec: TableSpec, vocabulary: Vocabulary, mapped: Mapped) -> Table:
    names = {key(header) for header in mapped.values() if header}
    found = []
    for grid in grids:
        header_row, score = _find_header(grid, spec.header_row or grid.header_row, vocabulary, names)
        if score >= 0:
            found.append((min(score, 10), grid, header_row))
    if not found:
        reason = (
            tr("row {header_row} (dataset.header_row) is empty", header_row=spec.header_row)
            if spec.header_row
            else tr("no table was found")
        )
        raise ReportgenError(
            tr("{name}: {reason}. It needs a row of headers with rows of numbers below.", name=path.name, reason=reason)
        )
    best = [(grid, row) for score, grid, row in found if score == max(score for score, _, _ in found)]
    require_one_sheet(path, [grid.source for grid, _ in best])
    grid, header_row = best[0]
    return _bare_column(grid, vocabulary) if header_row is None else cut_table(grid, header_row)


def _find_header(grid: Grid, given: int | None, vocabulary: Vocabulary, names: set[str]) -> tuple[int | None, int]:
    """The header's row, and a score: 10 or more with the needed role, −1 if there is no table."""
    top = grid.cells.head(max(TOP_ROWS, given or 0)).select(ROW, *grid.columns)
    rows = {row: texts for row, *cells in top.iter_rows() if (texts := [text for text in cells if text])}
    numeric = [row for row, texts in rows.items() if any(_LOOKS_LIKE_DATA.match(text) for text in texts)]
    width = max((len(rows[row]) for row in numeric), default=0)

    def score(row: int) -> int:
        # Words alone make no row of headers of a title, or of a row of data.
        by_words = row not in numeric and len(rows[row]) >= width / 2 and (len(rows[row]) > 1 or width == 1)
        texts = [text for text in rows[row] if not _LOOKS_LIKE_DATA.match(text)]
        roles = {role for text in texts for role in vocabulary.matches(text, by_words=by_words)}
        named = sum(bool({key(text), key(split_unit(text)[0])} & names) for text in rows[row]) if names else 0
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
            tr(
                "{name} has no row of headers, or they are numbers. Add one that names the columns, such as "
                "{usual}, or name its row in dataset.header_row.",
                name=grid.source.name,
                usual=", ".join(list(vocabulary.usual)[:3]),
            )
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
            cure = tr(
                "lies beyond the last header. A number with a decimal comma may have been split in two: save "
                "the file with semicolons or as .xlsx. Otherwise give the column a header."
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
    above = grid.cells.head(min(header_row - 1, TOP_ROWS)).select(grid.columns).rows()
    return replace(
        table,
        headers=headers,
        percent_columns=grid.percent_columns,
        has_unsaved_formulas=grid.has_unsaved_formulas,
        above=tuple(dict(zip(grid.columns, cells, strict=True)) for cells in above),
    )
