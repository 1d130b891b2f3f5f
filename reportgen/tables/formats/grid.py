"""A file's cells before anything is known about headers."""

from dataclasses import dataclass, field

import polars as pl

from reportgen.errors import ReportgenError
from reportgen.messages import Translatable, tr
from reportgen.tables.account import Source

MOST_BYTES = 2**30
MOST_ROWS = 20_000_000
MOST_COLUMNS = 1000
MOST_CELLS = 300_000_000
TOP_ROWS = 200
"""The header is looked for in this many rows."""

ROW = "row"


@dataclass(frozen=True, eq=False)
class Grid:
    """`cells` has the row number as a spreadsheet shows it, then columns "0", "1", … of trimmed text or null.

    Column "n0" stands beside "0" where the file stores numbers as numbers; those need no decimal mark.
    """

    source: Source
    cells: pl.DataFrame
    fields_in_row: dict[int, int] = field(default_factory=dict)
    """For the top rows of a text file: how many fields each has, empty ones included."""
    header_row: int | None = None
    percent_columns: frozenset[str] = frozenset()
    """Those whose numbers a workbook shows times 100."""
    has_unsaved_formulas: bool = False

    @property
    def columns(self) -> list[str]:
        return [name for name in self.cells.columns if name.isdigit()]


def stored_number(column: str) -> str:
    return f"n{column}"


def as_cells(frame: pl.DataFrame, *, trim: bool = True) -> pl.DataFrame:
    """Number the rows and columns of a frame of text, and trim it."""
    if not trim:
        return frame.with_row_index(ROW, offset=1)
    trimmed = (
        pl.nth(index).str.strip_chars(" \t\n\xa0\u202f\u3000\f\x00\x1a\ufeff\u200b") for index in range(frame.width)
    )
    cells = frame.select(pl.when(text != "").then(text).alias(str(index)) for index, text in enumerate(trimmed))
    return cells.with_row_index(ROW, offset=1)


def grid_of_frame(frame: pl.DataFrame, headers: list[str], source: Source) -> Grid:
    """For sources whose columns have types."""
    texts, numbers = {}, []
    for index, column in enumerate(frame):
        if column.dtype.is_nested() or column.dtype in (pl.Binary, pl.Duration):
            column = pl.repeat(f"({column.dtype.base_type()})", frame.height, eager=True)
        elif column.dtype.is_float() or column.dtype.is_decimal():
            # pandas writes NaN for an empty cell.
            column = column.cast(pl.Float64).fill_nan(None)
            numbers.append(pl.Series(stored_number(str(index)), [None], pl.Float64).append(column))
            column = column.cast(pl.String).str.strip_suffix(".0")
        texts[str(index)] = pl.Series([headers[index]]).append(column.cast(pl.String))
    return Grid(source, as_cells(pl.DataFrame(texts)).with_columns(numbers), header_row=1)


def check_size(name: str, rows: int, columns: int) -> None:
    for count, most, what in (
        (rows, MOST_ROWS, Translatable("rows")),
        (columns, MOST_COLUMNS, Translatable("columns")),
        (rows * columns, MOST_CELLS, Translatable("cells")),
    ):
        if count > most:
            raise ReportgenError(
                tr(
                    "{name} has {count:,} {what}; the limit is {most:,}. Delete what the analysis does not need, "
                    "or merge equal rows and give them a count.",
                    name=name,
                    count=count,
                    what=what,
                    most=most,
                )
            )
