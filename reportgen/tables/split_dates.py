"""A date in two columns, or in two kinds of row: the year, and the month or week."""

from dataclasses import replace

import polars as pl

from reportgen.tables.phrases import phrase
from reportgen.tables.table import Table
from reportgen.tables.values.dates import MONTHS
from reportgen.tables.values.weeks import names_weeks

YEAR = r"^(?:19|20)\d\d$"
MONTH_NAME = rf"(?i)^(?:{'|'.join(MONTHS)})\.?$"
WEEK_NUMBER = r"(?i)^(?:kw|cw|wk|w|week|woche)\.? ?\d\d?$"
_BUILDING = "bau produktion prod fertigung herstell build built production mfg manufacture manufacturing"
_YEARS, _PARTS = "jahr jahre year yr", "monat monate month mon kw cw wk week woche kalenderwoche"
_PLAIN = "kalender calendar iso of no nr"


def as_date(year: pl.Expr, part: pl.Expr, *, in_weeks: bool) -> pl.Expr:
    """Text that the reader of dates knows. `part` is a month's name or number, or a week."""
    week = year + "-W" + part.str.extract(r"(\d\d?)$")
    return (
        pl.when(part.str.contains(WEEK_NUMBER) | (in_weeks & part.str.contains(r"^\d\d?$")))
        .then(week)
        .otherwise(part + " " + year)
    )


def with_dates_joined(table: Table, *, only_of_building: bool = False) -> Table:
    """The month's or week's column gets the whole date. In a table of claims, only if both speak of the build."""
    needed = [_BUILDING] * only_of_building
    years, parts = (
        [
            one
            for one, header in table.headers.items()
            if phrase(words, *needed, also=f"{_BUILDING} {_PLAIN}").means(header)
        ]
        for words in (_YEARS, _PARTS)
    )
    if not years:
        return table if only_of_building else _with_years_from_rows(table)
    if not parts:
        return table
    # A week is the finer, and the month beside it would only be a second date.
    column = next((one for one in parts if names_weeks(table.headers[one])), parts[0])
    year, part = pl.col(years[0]), pl.col(column)
    # A list that is sorted by date may name each year only once.
    year = year if only_of_building else year.forward_fill()
    year = pl.when(year.str.contains(r"^\d\d$")).then("20" + year).otherwise(year)
    joinable = year.str.contains(YEAR) & part.str.contains(rf"^\d\d?$|{MONTH_NAME}|{WEEK_NUMBER}")
    joined = pl.when(joinable).then(as_date(year, part, in_weeks=names_weeks(table.headers[column]))).otherwise(part)
    ignored = table.ignored | {years[0], *parts} - {column}
    return replace(table, cells=table.cells.with_columns(joined.alias(column)), ignored=ignored)


def _with_years_from_rows(table: Table) -> Table:
    """Excel's compact pivot table has a row for each year, with its total, above those of its months."""
    for column in list(table.headers)[:2]:
        top = table.cells[column].head(200)
        if top.str.contains(YEAR).any() and top.str.contains(MONTH_NAME).any():
            cell = pl.col(column)
            year = pl.when(cell.str.contains(YEAR)).then(cell).forward_fill()
            joined = pl.when(cell.str.contains(MONTH_NAME)).then(as_date(year, cell, in_weeks=False)).otherwise(cell)
            table = replace(table, cells=table.cells.with_columns(joined.alias(column)))
            return table.without(
                cell.str.contains(YEAR) | cell.str.contains(r"(?i)^(?:qrtl|qtr|q)\.? ?[1-4]$"), "totals"
            )
    return table
