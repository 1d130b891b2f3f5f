"""Counts in a pivot table: parts by months, years by months, or months by years. Each cell becomes a row."""

import re
from dataclasses import replace
from itertools import pairwise

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.questions import asking, choice
from reportgen.tables.formats.grid import ROW, TOP_ROWS, Grid
from reportgen.tables.layout import cut_table
from reportgen.tables.non_data_rows import without_non_data_rows
from reportgen.tables.spec import TableSpec
from reportgen.tables.split_dates import MONTH_NAME, WEEK_NUMBER, YEAR, as_date
from reportgen.tables.stacking import part_of, stacked
from reportgen.tables.table import Table
from reportgen.tables.values.contents import rough_numbers
from reportgen.tables.values.dates import NOTHING, is_date, month_named
from reportgen.tables.values.numbers import LOOKS_NUMERIC
from reportgen.tables.values.weeks import names_weeks
from reportgen.tables.wide import TOTAL_COLUMN

_PART_OF_A_YEAR = rf"^\d\d?$|{MONTH_NAME.removeprefix('(?i)')}|{WEEK_NUMBER.removeprefix('(?i)')}"
_ANY_YEAR = r"^(?:(?:GJ|FY) ?)?((?:19|20)\d\d)(/(?:20)?\d\d)?$"
_MOST_NESTED = 500


def _is_part_of_a_year(text: str) -> bool:
    return bool(re.match(_PART_OF_A_YEAR, text, re.IGNORECASE))


def _periods(texts: dict[str, str]) -> list[str]:
    """The columns of a row whose texts are all whole dates, or all months or weeks without a year, or all years."""
    dates = [column for column, text in texts.items() if is_date(text) and not re.fullmatch(r"[\d.,]{1,5}", text)]
    parts = [column for column, text in texts.items() if _is_part_of_a_year(text)]
    years = [column for column, text in texts.items() if re.match(_ANY_YEAR, text)]
    for columns in (parts, years, dates) if len(years) == len(texts) - 1 else (dates, parts, years):
        numbers = [int(texts[column]) for column in columns if texts[column].isdecimal()]
        # Bare numbers are headers only if they count up, starting again with each year.
        counts_up = all(late == early + 1 or late % 100 == 1 < early for early, late in pairwise(numbers))
        if len(columns) >= (3 if numbers and columns is parts else 2) and counts_up:
            return columns
    return []


def find_pivot(grid: Grid, given: int | None) -> int | None:
    """The row of its headers: periods, with numbers below them."""
    top = grid.cells.select(ROW, *grid.columns).head(max(TOP_ROWS, (given or 0) + 10)).to_dicts()
    rows = {cells.pop(ROW): {column: text for column, text in cells.items() if text} for cells in top}
    for row, texts in rows.items():
        columns = _periods(texts) if row == (given or row) else []
        below = [[own[one] for one in columns if one in own] for other, own in rows.items() if other > row]
        first = next(filter(None, below), [])
        # Years above their months are not the headers yet.
        is_followed = bool(first) and len(_periods(rows.get(row + 1, {}))) < max(2 * len(columns), 6)
        if is_followed and all(
            re.match(f"{LOOKS_NUMERIC}|(?:{NOTHING})$", text) and text.count(".") < 2 for text in first
        ):
            return int(row)
    return None


def unpivoted(grid: Grid, header_row: int, spec: TableSpec, fiscal_year: str | None) -> tuple[Table, str, str]:
    """The table, and its columns of periods and of counts."""
    table = cut_table(grid, header_row)
    periods = _periods(dict(table.headers))
    labels = [one for one in table.headers if int(one) < int(periods[0])]
    labels = labels or [
        one for one in table.headers if int(one) > int(periods[-1]) and not re.search(TOTAL_COLUMN, table.headers[one])
    ]
    for column in table.headers.keys() - {*periods, *labels}:
        titles = " ".join(filter(None, [table.headers[column], *(cells[column] for cells in table.above[-2:])]))
        if (
            table.contents(column).has_numbers
            and int(column) < int(periods[-1])
            and not re.search(TOTAL_COLUMN, titles)
            and not re.match(rf"{YEAR}|(?:Q|H)[1-4]", table.headers[column])
        ):
            raise ReportgenError(
                tr(
                    "{name}, row {header_row}: the header {header} is neither a month, a week or a year, as those "
                    "beside it are, nor a total. Correct it.",
                    name=table.name,
                    header_row=header_row,
                    header=quoted(table.headers[column]),
                )
            )
    table = without_non_data_rows(
        replace(table, roles={one: one for one in [*labels, *periods[:1]]}, free_text=frozenset(periods)), spec
    )
    table = _with_labels_filled(_without_nested_totals(table, labels, periods), labels)
    names = _names_of(table, periods)
    counted = f"{table.headers[periods[0]]} … {table.headers[periods[-1]]}".replace(" 00:00:00", "")
    shared: list[tuple[str, str | None]] = [(table.headers[one], one) for one in labels]
    counts = str(len(shared))
    is_empty = pl.col(counts).is_null() | pl.col(counts).str.contains(f"(?i)^(?:{NOTHING})$")
    parts = {
        name: part_of(table, [*shared, (counted, column)]).without(is_empty, "empty") for name, column in names.items()
    }
    long, column = stacked(parts, counted)
    return (
        _with_whole_dates(long, column, list(names), [str(place) for place in range(len(shared))], fiscal_year),
        column,
        counts,
    )


def _names_of(table: Table, periods: list[str]) -> dict[str, str]:
    """Each column under its period, with the year from a row above if there is one."""
    names = [table.headers[column] for column in periods]
    for cells in table.above[-2:] if _is_part_of_a_year(names[0]) else ():
        years = pl.Series([cells[column] for column in periods], dtype=pl.String).str.extract(YEAR, 0)
        if years[0]:
            in_weeks = any(name.isdecimal() and int(name) > 12 for name in names)
            names = (
                pl.select(as_date(pl.lit(years.forward_fill()), pl.lit(pl.Series(names)), in_weeks=in_weeks))
                .to_series()
                .to_list()
            )
            break
    for name in sorted({name for name in names if names.count(name) > 1}):
        raise ReportgenError(
            tr(
                "{name}, row {header_row}: two columns are for {period}. Give each its year.",
                name=table.name,
                header_row=table.header_row,
                period=quoted(name),
            )
        )
    return dict(zip(names, periods, strict=True))


def _with_whole_dates(table: Table, column: str, names: list[str], labels: list[str], fiscal_year: str | None) -> Table:
    """Where the headers are only months or only years, the rows must give the other."""
    has_years = bool(re.match(_ANY_YEAR, names[0]))
    if not (has_years or _is_part_of_a_year(names[0])):
        return table
    pattern = f"(?i){_PART_OF_A_YEAR}" if has_years else _ANY_YEAR
    if not has_years:
        # A year that has been through a format for numbers: 2.024 or 2024.0.
        years = (pl.col(one).str.replace(r"^([12])[., ]?(\d{3})(?:[.,]0+)?$", "${1}${2}") for one in labels)
        table = replace(table, cells=table.cells.with_columns(years))
    fits = {one: table.cells[one].str.contains(pattern).fill_null(value=False) for one in reversed(labels)}
    other = next((one for one in fits if 3 * fits[one].sum() > fits[one].len()), None)
    if other is None:
        raise ReportgenError(
            tr(
                "{name}, row {header_row}: the headers are years, but no column before them holds only months or "
                "weeks. Write the headers as 2025-03.",
                name=table.name,
                header_row=table.header_row,
            )
            if has_years
            else tr(
                "{name}, row {header_row}: the headers are months or weeks, but no column before them holds only "
                "years. Write the headers as 2025-03.",
                name=table.name,
                header_row=table.header_row,
            )
        )
    cure = (
        tr("is not a month or a week, as the others in its column are. Correct it.")
        if has_years
        else tr("is not a year, as the others in its column are. Correct it.")
    )
    if problems := table.problems(~fits[other], other, cure):
        raise ReportgenError(problems[0])
    year, part = (column, other) if has_years else (other, column)
    in_weeks = names_weeks(table.headers[part]) or bool((table.cells[part].cast(pl.Int32, strict=False) > 12).any())
    cells = table.cells.with_columns(
        as_date(_calendar_year(table, year, part, fiscal_year), pl.col(part), in_weeks=in_weeks).alias(column)
    )
    headers = {**table.headers, column: f"{table.headers[other]}, {table.headers[column]}"}
    del headers[other]
    return replace(table, cells=cells, headers=headers)


def _calendar_year(table: Table, years: str, parts: str, fiscal_year: str | None) -> pl.Expr:
    """Months that run from October to September are those of a fiscal year, and lie in two calendar years."""
    year = pl.col(years).str.extract(_ANY_YEAR)
    # Cells come column by column. Months that head the rows are in the order of those.
    texts = (
        (table.cells if int(parts) > int(years) else table.cells.sort(ROW))[parts].unique(maintain_order=True).to_list()
    )
    numbers = [month_named(text) or int(re.sub(r"\D", "", text)) for text in texts]
    falls = [place for place in range(1, len(numbers)) if numbers[place] < numbers[place - 1]]
    if len(falls) != 1 or len(numbers) < 3 or numbers[-1] > numbers[0]:
        return year
    if table.cells[years].str.contains("/").all():
        fiscal_year = "start"
    if fiscal_year is None:
        example = table.cells[years][0]
        message = tr(
            "{name}: each year runs from {first} to {last}, as a fiscal year does. Set "
            "dataset.fiscal_year to start if {example} starts in that calendar year, or to end if it ends in "
            "it.",
            name=table.name,
            first=quoted(texts[0]),
            last=quoted(texts[-1]),
            example=quoted(example),
        )
        meanings = [(tr("it starts in that calendar year"), "start"), (tr("it ends in that calendar year"), "end")]
        raise ReportgenError(
            asking(
                message,
                choice(
                    tr("When is the fiscal year {example}?", example=quoted(example)), "dataset.fiscal_year", meanings
                ),
            )
        )
    later = pl.col(parts).is_in(texts[falls[0] :]).cast(pl.Int32)
    return (year.cast(pl.Int32) + later - (fiscal_year == "end")).cast(pl.String)


def _without_nested_totals(table: Table, labels: list[str], periods: list[str]) -> Table:
    """Without the word for it: a last row that has no label, or the rows of groups above those of their members."""
    if not 2 < table.cells.height <= _MOST_NESTED:
        return table
    values = np.nan_to_num(np.column_stack([rough_numbers(table.cells[column]).to_numpy() for column in periods]))
    is_total = np.zeros(len(values), dtype=bool)
    is_total[-1] = not any(table.cells[one][-1] for one in labels) and (values[:-1].sum(axis=0) == values[-1]).all()
    is_total[_rows_of_groups(values[~is_total])] = True
    return table.without(pl.Series(is_total), "totals")


def _rows_of_groups(values: Floats) -> list[int]:
    """Only if every row is a group or a member of one: a part's volume is the sum of two others' often enough."""
    groups, row = [], 0
    while row < len(values):
        adds_up = np.flatnonzero((values[row + 1 :].cumsum(axis=0) == values[row]).all(axis=1))
        if not adds_up.size:
            return []
        groups.append(row)
        row += int(adds_up[0]) + 2
    # Pairs of equal rows are parts of one vehicle. And with a single group, the first row may be a part of all.
    return groups if len(groups) > 1 and len(values) > 2 * len(groups) else []


def _with_labels_filled(table: Table, labels: list[str]) -> Table:
    """A pivot table names each group only in its first row."""
    return replace(table, cells=table.cells.with_columns(pl.col(one).forward_fill() for one in labels[:-1]))
