"""What the cells of a Nevada chart mean."""

from dataclasses import replace

import numpy as np
import polars as pl

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.months import month_name, month_of
from reportgen.datasets.month_tables import MonthTable, age_in, read_month_table
from reportgen.datasets.nevada.spec import NevadaSpec
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import asking, choice
from reportgen.tables.table import Table
from reportgen.tables.values.dates import is_date, parse_dates
from reportgen.tables.wide import value_columns

_RISES_TO_DOUBT, _RISES_TO_REFUSE = 12, 20
"""Without a single fall. Among counts of single months, a fall is about as likely as a rise."""


def returns_by_age(table: Table, spec: NevadaSpec, stated: int | None) -> tuple[MonthTable, Floats, int]:
    """A column for each number of months after shipping, and the last month observed. `stated` is the job's."""
    dated = any(is_date(table.headers[column]) for column in table.open_columns)
    is_label = is_date if dated else lambda header: (age_in(header) or 0.0).is_integer() and age_in(header) is not None
    columns = value_columns(table, is_label, tr("a return month such as 2025-03, or a number of months after shipping"))
    above = _months_above(table, columns, spec) if dated else {}
    per_unit = _per_unit(table, columns)
    wide = read_month_table(table, columns, spec, stated, whole=per_unit is None)
    if per_unit:
        shipped = wide.values[table.roles["count"]]
        returns = {column: np.round(wide.values[column] / per_unit * shipped) for column in columns}
        wide = replace(wide, values=wide.values | returns, table=wide.table.noting(Note.warning("returns_from_shares")))
    values = np.column_stack([wide.values[column] for column in columns])
    if dated:
        ages = np.array(list(above.values())) - wide.months[:, None]
    else:
        ages = np.tile([int(age_in(table.headers[column]) or 0) for column in columns], (wide.months.size, 1))
        _refuse_numbered_calendar(table, values, ages)
    for place, column in enumerate(columns):
        early = (ages[:, place] < 0) & (values[:, place] > 0)
        wide.refuse(early, column, tr("is a return before the units were shipped. Correct it."))
    due = ages + wide.months[:, None]
    last = int(due[~np.isnan(values)].max(initial=wide.months.min()))
    last = last if stated is None else min(last, stated)
    cells, kept = np.full((wide.months.size, max(last - wide.months.min(), 0) + 1), np.nan), (ages >= 0) & (due <= last)
    cells[np.nonzero(kept)[0], ages[kept]] = values[kept]
    return *_of_each_month(wide, cells, spec.cumulative), last


def _per_unit(table: Table, columns: list[str]) -> float | None:
    """What a cell would hold if every unit came back, where the cells are shares and not counts."""
    if any(table.cells[column].str.ends_with("%").any() for column in columns):
        return 100
    return 1 if table.percent_columns & set(columns) else None


def _refuse_numbered_calendar(table: Table, values: Floats, ages: Indices) -> None:
    """By age, young months lack their last columns. If they have them, the numbers count calendar months."""
    if len(set(ages[0])) < ages.shape[1] or (
        len(values) > 2 and np.nansum(values[-1, -1:]) and np.isnan(values[-1, 0])
    ):
        raise ReportgenError(
            tr(
                "{name}, row {header_row}: the numbered columns are not ages, one for each. Head each column with "
                "its return month, such as 2025-03.",
                name=table.name,
                header_row=table.header_row,
            )
        )


def _of_each_month(wide: MonthTable, cells: Floats, cumulative: bool | None) -> tuple[MonthTable, Floats]:
    rises = np.diff(cells, axis=1)
    if cumulative:
        cure = tr("has returns that fall, though dataset.cumulative is set. Correct one of them.")
        wide.refuse(np.any(rises < 0, axis=1), wide.table.roles["produced"], cure)
        so_far = np.nan_to_num(np.fmax.accumulate(cells, axis=1))
        return wide, np.where(np.isnan(cells), np.nan, np.diff(so_far, prepend=0))
    # Counts of single months go down now and then, unless they rise by much more than chance.
    close = (rises**2 < cells[:, 1:] + cells[:, :-1]) & (cells[:, :-1] >= 3)
    if cumulative is False or np.any(rises < 0) or np.sum(rises > 0) < _RISES_TO_DOUBT:
        return wide, cells
    meanings = [(tr("all returns so far"), True), (tr("the returns of its month"), False)]
    question = choice(tr("No row ever falls. What does each cell hold?"), "dataset.cumulative", meanings)
    if close.sum() < _RISES_TO_REFUSE or np.mean(rises[close] > 0) <= 0.5:
        return replace(wide, table=wide.table.noting(Note.warning("maybe_cumulative").asking(question))), cells
    message = tr(
        "{name}: no row ever falls, so the cells seem to hold all returns so far. Set dataset.cumulative to "
        "true if they do, or to false if each is for one month.",
        name=wide.table.name,
    )
    raise ReportgenError(asking(message, question))


def _months_above(table: Table, columns: list[str], spec: NevadaSpec) -> dict[str, int]:
    headers = pl.Series([table.headers[column] for column in columns])

    def complain(name: str, rows: pl.Series, complaint: str) -> list[str]:
        return [
            tr(
                "{name}, row {header_row}: {text} {complaint}",
                name=table.name,
                header_row=table.header_row,
                text=quoted(text),
                complaint=complaint,
            )
            for text in headers.filter(rows)[:1]
        ]

    dates = parse_dates({"": headers}, spec.date_order, complain)
    if dates.problems:
        raise ReportgenError(*dates.problems)
    months = month_of(dates.days[""].to_numpy()).tolist()
    for month in sorted({month for month in months if months.count(month) > 1}):
        raise ReportgenError(
            tr(
                "{name}, row {header_row}: two columns are for {month}. Add them up into one.",
                name=table.name,
                header_row=table.header_row,
                month=month_name(month),
            )
        )
    return dict(zip(columns, months, strict=True))


def observed_cells(cells: Floats, due: Flags) -> tuple[Flags, list[Note]]:
    """An empty cell in a month gone by is 0 in a pivot table. At the end of a row it can also mean not observed."""
    empty = np.isnan(cells) & due
    if not empty.any():
        return due, []
    followed = np.cumsum(~np.isnan(cells[:, ::-1]), axis=1)[:, ::-1] > 0
    ends = np.unique(np.argmax(empty, axis=1)[empty.any(axis=1)])
    ends_at_one_age = ends.size == 1 and empty.any(axis=1).sum() > 1 and np.isnan(cells[:, ends[0] :]).all()
    if not (empty & followed).any() and (((cells == 0) & due).any() or ends_at_one_age):
        return due & ~empty, [Note.warning("empty_cells_unobserved", count=int(empty.sum()))]
    return due, [
        Note.warning("empty_cells_zero", "note" if (empty & followed).any() else "caution", count=int(empty.sum()))
    ]
