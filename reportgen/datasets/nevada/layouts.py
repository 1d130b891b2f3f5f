"""Nevada charts as other programs lay them out: months that are only numbered or named, and sales on another sheet."""

import re
from dataclasses import replace
from datetime import date
from itertools import pairwise
from pathlib import Path

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats, Indices
from reportgen.core.months import day_number, last_whole_month, month_name
from reportgen.datasets.field_headers import COUNT, NUMBER_BUILT
from reportgen.datasets.month_tables import months_of_rows
from reportgen.datasets.nevada.spec import NevadaSpec
from reportgen.errors import ReportgenError
from reportgen.messages import Translatable, tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question, asking
from reportgen.tables.formats.files import read_grids
from reportgen.tables.formats.grid import ROW, TOP_ROWS, Grid
from reportgen.tables.headers import key
from reportgen.tables.layout import cut_table, require_one_sheet
from reportgen.tables.non_data_rows import without_non_data_rows
from reportgen.tables.stacking import with_column
from reportgen.tables.table import Table
from reportgen.tables.values.contents import rough_numbers
from reportgen.tables.values.dates import is_date, month_named
from reportgen.tables.wide import no_months_found, wide_tables

LAYOUT = Translatable("then the shipping month, the units shipped, and a column for each return month")
_NUMBERED = re.compile(r"(?i)(?:(?:month|monat|mon|m|period|periode|returns?)[ _]?)?(\d{1,3})")


def find_chart(path: Path, spec: NevadaSpec, as_of: date | None) -> Table:
    """Its shipping months and its return months are dates, or its columns are ages."""
    grids, last = list(read_grids(path, spec)), last_whole_month(day_number(as_of)) if as_of else None
    dated = wide_tables(grids, spec, "produced")
    charts = [one for one in dated if _numbered(one) or any(map(is_date, one.headers.values()))] or dated
    if not charts:
        charts = [table for grid in grids if (table := undated_chart(grid, spec.header_row))]
    if not charts:
        raise no_months_found(path, LAYOUT)
    require_one_sheet(path, [chart.source for chart in charts])
    if not dated:
        return _with_calendar(charts[0], spec, last)
    chart = _with_numbered_months_dated(charts[0], spec, last)
    sales = [one for one in dated if one not in charts and counting_columns(one)]
    return _with_sales(chart, sales[0], spec) if len(sales) == 1 and not shipped_column(chart) else chart


def counting_columns(table: Table) -> list[str]:
    is_count = [
        key(table.headers[one]) in COUNT or NUMBER_BUILT.means(table.headers[one]) for one in table.open_columns
    ]
    return [
        one
        for one, counts in zip(table.open_columns, is_count, strict=True)
        if counts and table.contents(one).has_numbers
    ]


def shipped_column(table: Table) -> str | None:
    """By its header, or else the one before the returns."""
    after = [column for column in table.open_columns if int(column) > int(table.roles["produced"])]
    is_returns = bool(after) and (is_date(table.headers[after[0]]) or after[0] in _numbered(table))
    named = [one for one in counting_columns(table) if key(table.headers[one]) in COUNT] or counting_columns(table)
    return next(iter([*named, *([] if is_returns else after)]), None)


def _numbered(table: Table) -> list[str]:
    """The columns Month 1, Month 2 and so on."""
    numbers = {one: int(found[1]) for one, header in table.headers.items() if (found := _NUMBERED.fullmatch(header))}
    return (
        list(numbers)
        if len(numbers) > 1 and all(late == early + 1 for early, late in pairwise(numbers.values()))
        else []
    )


def _named(table: Table) -> list[str]:
    return [column for column, header in table.headers.items() if month_named(header)]


def undated_chart(grid: Grid, given: int | None) -> Table | None:
    """One without years: its columns are named as January, or numbered as Minitab numbers them."""
    for row, *cells in grid.cells.select(ROW, *grid.columns).head(max(TOP_ROWS, given or 0)).rows():
        texts = [text for text in cells if text]
        labels = [text for text in texts if month_named(text) or _NUMBERED.fullmatch(text)]
        has_a_word = any(re.search(r"[^\W\d]", text) for text in texts if text not in labels)
        if row == (given or row) and len(labels) >= 2 and has_a_word:
            table = cut_table(grid, row)
            if (len(_named(table)) > 1 or _numbered(table)) and counting_columns(table):
                return table
    return None


def _cells(table: Table, columns: list[str]) -> Floats:
    return np.column_stack([rough_numbers(table.cells[column]).to_numpy() for column in columns])


def _counts_calendar_months(cells: Floats) -> bool:
    """Then each row starts a column later than the one above. By age, each would end a column earlier."""
    row, column = np.nonzero(cells > 0)
    shown = np.nonzero(~np.isnan(cells))
    starts_later = bool(np.all(shown[1] >= shown[0]) and np.any(shown[0] > 0))
    return bool(np.all(column >= row) and (starts_later or np.any(row + column >= max(cells.shape))))


def _with_calendar(table: Table, spec: NevadaSpec, last: int | None) -> Table:
    """The cut-off is the last return month that has an entry, which dates all others."""
    if last is None:
        message = tr(
            "{name}, row {header_row}: the months have no year. Give the job an as_of, the last day of the "
            "last month with returns; or write each month with its year, as 2025-03.",
            name=table.name,
            header_row=table.header_row,
        )
        answer = Answer(tr("the last day of that month, such as 2026-10-31"), "as_of", "2026-10-31", is_typed=True)
        raise ReportgenError(
            asking(message, Question(tr("The months have no year. Which is the last with returns?"), (answer,)))
        )
    columns = _named(table) or _numbered(table)
    labels = next((one for one in table.headers if any(map(month_named, table.contents(one).filled))), None)
    rows = without_non_data_rows(replace(table, roles={"count": counting_columns(table)[0]}), spec)
    cells = _cells(rows, columns)
    names = [month_named(text or "") or 0 for text in rows.cells[labels]] if labels else []
    cure = tr("is not the name of a month, as those above it are. Correct it.")
    if labels and (problems := rows.problems(pl.Series(names) == 0, labels, cure)):
        raise ReportgenError(*problems)
    if _is_newest_first(cells, names):
        rows, cells, names = replace(rows, cells=rows.cells.reverse()), cells[::-1], names[::-1]
    filled = np.nonzero(~np.isnan(cells))
    shipped, returned = np.arange(len(cells)), np.arange(len(columns)) + 1
    if _named(table) and names:
        returned = _counted_on([month_named(table.headers[one]) or 0 for one in columns], None)
        shipped = _counted_on(names, int(returned[0]))
        shift, by_calendar = (last - int(returned[filled[1].max(initial=0)])) // 12 * 12, True
    elif by_calendar := bool(_named(table)) or _counts_calendar_months(cells):
        shift = last - int(returned[filled[1].max(initial=0)])
    else:
        first_age = int(re.sub(r"\D", "", table.headers[columns[0]]))
        shift = last - int((filled[0] + filled[1]).max(initial=0)) - first_age
    months = dict(zip(rows.cells[ROW], map(month_name, (shipped + shift).tolist()), strict=True))
    texts = pl.col(ROW).replace_strict(months, default=None, return_dtype=pl.String)
    if labels:
        table, column = replace(table, cells=table.cells.with_columns(pl.coalesce(texts, labels).alias(labels))), labels
    else:
        table, column = with_column(table, "Month", texts)
    # The numbers of the rows have served.
    numbering = [
        one
        for one in table.headers
        if int(one) < int(columns[0])
        and one not in counting_columns(table)
        and rows.headers.get(one)
        and rows.contents(one).is_running_number
    ]
    headers = {
        **table.headers,
        **(dict(zip(columns, map(month_name, (returned + shift).tolist()), strict=True)) if by_calendar else {}),
    }
    table = replace(table, headers=headers, roles={"produced": column}, ignored=table.ignored | set(numbering))
    return table.noting(Note.warning("months_dated", "note", first=month_name(shipped[0] + shift)))


def _is_newest_first(cells: Floats, months: list[int]) -> bool:
    """By the names of the months, or else because each row has more entries than the one above."""
    if months:
        return 2 * sum((early - late) % 12 == 1 for early, late in pairwise(months)) >= max(len(months), 2)
    steps = np.diff(np.count_nonzero(~np.isnan(cells), axis=1))
    return bool(np.all(steps >= 0) and np.any(steps > 0))


def _counted_on(months: list[int], up_to: int | None) -> Indices:
    """Months of the year, 1 to 12, as a rising series from January of year 0. The first is `up_to` or earlier."""
    first = months[0] - 1 if up_to is None else up_to - (up_to - months[0] + 1) % 12
    return first + np.cumsum([0, *((late - early) % 12 for early, late in pairwise(months))])


def _months_in(table: Table, spec: NevadaSpec) -> tuple[Table, list[int]]:
    rows = without_non_data_rows(table, spec)
    rows = rows.without(pl.col(rows.roles["produced"]).is_null(), "empty")
    return rows, months_of_rows(rows, spec).tolist()


def _with_numbered_months_dated(table: Table, spec: NevadaSpec, last: int | None) -> Table:
    """As in Minitab, month 1 ends a month after the first shipment; unless the cut-off shows that it is that month."""
    if not (columns := _numbered(table)):
        return table
    rows, months = _months_in(table, spec)
    if months != list(range(months[0], months[0] + len(months))) or not _counts_calendar_months(_cells(rows, columns)):
        return table
    first = months[0] + (last != months[0] + len(columns) - 1)
    headers = {**table.headers, **{column: month_name(first + place) for place, column in enumerate(columns)}}
    return replace(table, headers=headers).noting(Note.warning("months_numbered", "note", first=month_name(first)))


def _with_sales(chart: Table, sales: Table, spec: NevadaSpec) -> Table:
    """Weibull++ has the units shipped on one sheet, and the returns on another."""
    (sales, sold_in), (rows, shipped_in) = (
        _months_in(sales, spec.model_copy(update={"skip_rows": ()})),
        _months_in(chart, spec),
    )
    # The latest month's units may have no row yet, since none of them can have come back.
    odd = [month for month in sold_in if sold_in.count(month) > 1 or (month not in shipped_in and month < max(sold_in))]
    for month in [*odd, *(month for month in shipped_in if shipped_in.count(month) > 1)][:1]:
        raise ReportgenError(
            tr(
                "{sales} and {chart} must each have one row for {month}. Add it, or remove one.",
                sales=sales.name,
                chart=chart.name,
                month=month_name(month),
            )
        )
    column = counting_columns(sales)[0]
    counts = dict(zip(sold_in, sales.cells[column], strict=True))
    texts = {row: counts.get(month) for row, month in zip(rows.cells[ROW], shipped_in, strict=True)}
    header = f"{sales.headers[column]} ({sales.source.sheet})"
    chart, column = with_column(chart, header, pl.col(ROW).replace_strict(texts, default=None, return_dtype=pl.String))
    return chart.giving("count", column)
