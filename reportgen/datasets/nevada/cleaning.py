"""Cleaning a Nevada chart: the returns of each shipping month, by the months since shipping."""

from collections.abc import Iterator
from datetime import date
from functools import partial
from pathlib import Path

import numpy as np

from reportgen.core.months import day_number, end_of_month, last_whole_month
from reportgen.datasets.cleaned import MOST_FAILURES, Cleaned, Facts, Needs, Split
from reportgen.datasets.month_tables import split_month_table
from reportgen.datasets.nevada.cells import observed_cells, returns_by_age
from reportgen.datasets.nevada.dataset import ages_of_columns
from reportgen.datasets.nevada.layouts import find_chart, shipped_column
from reportgen.datasets.nevada.spec import NevadaSpec
from reportgen.errors import ReportgenError
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.tables.table import Table


def clean_nevada(spec: NevadaSpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    find, clean = partial(find_chart, spec=spec, as_of=as_of), partial(_cleaned, spec=spec, as_of=as_of, needs=needs)
    return split_month_table(spec, folder, needs, find, _shipped_column, clean)


def _cleaned(table: Table, spec: NevadaSpec, as_of: date | None, needs: Needs) -> Cleaned:
    stated, count = last_whole_month(day_number(as_of)) if as_of else None, table.roles["count"]
    wide, cells, last = returns_by_age(table, spec, stated)
    wide.refuse(
        np.nansum(cells, axis=1) > wide.values[count], count, tr("is less than the returns in its row. Correct it.")
    )
    if np.nansum(cells) > MOST_FAILURES:
        raise ReportgenError(
            tr(
                "{name} counts more than {most:,} returns. Check the numbers.",
                name=table.name,
                most=MOST_FAILURES,
            )
        )

    mid_month = bool(np.nansum(cells[:, 0])) if spec.mid_month is None else spec.mid_month
    if not mid_month and cells.shape[1] > 1:
        cells[:, 1] += np.nan_to_num(cells[:, 0])
    ages, beyond = ages_of_columns(cells.shape[1], spec, mid_month=mid_month)
    notes = [Note.finding("nevada_convention", "note", ages=spec.ages, mid_month=mid_month)]
    if late := int(np.nansum(cells[:, beyond])):
        notes.append(Note.warning("returns_beyond_warranty", "note", count=late))
    due = (np.arange(ages.size) <= (last - wide.months)[:, None]) & (ages > 0) & ~beyond
    observed, note = observed_cells(cells, due)
    notes += [*note, *_cutoff_notes(as_of, end_of_month(last), stated, last)]
    frame = wide.as_frame(np.where(observed, np.nan_to_num(cells), np.nan), range(ages.size), needs.by)
    facts = Facts(last_month=last, mid_month=mid_month, by_month=True)
    return Cleaned({"returns": frame}, facts, (wide.account(*notes),))


def _shipped_column(table: Table) -> str:
    if (column := shipped_column(table)) is None:
        raise ReportgenError(
            tr(
                "{name}, row {header_row}: the second column must hold the units shipped. Insert it before the "
                "return months.",
                name=table.name,
                header_row=table.header_row,
            )
        )
    return column


def _cutoff_notes(as_of: date | None, end: date, stated: int | None, last: int) -> Iterator[Note]:
    if as_of is None:
        yield Note.warning("cutoff_from_chart", "note", day=end.isoformat())
    elif stated is not None and stated > last:
        yield Note.warning("chart_ends_early", day=end.isoformat())
