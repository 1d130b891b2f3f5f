"""Cleaning an isochrone table: shares as fractions, without those that cannot have been observed."""

from datetime import date
from functools import partial
from pathlib import Path

import numpy as np

from reportgen.core.arrays import Flags, Floats
from reportgen.core.months import day_number, last_whole_month, month_name, month_of
from reportgen.datasets.cleaned import Cleaned, Facts, Needs, Split
from reportgen.datasets.field_headers import COUNT
from reportgen.datasets.isochrones.dataset import lag_of
from reportgen.datasets.isochrones.spec import PER_UNIT, IsochronesSpec, Values
from reportgen.datasets.month_tables import MonthTable, age_in, read_month_table, split_month_table
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import Translatable, tr
from reportgen.notes import Note
from reportgen.tables.headers import key, split_unit
from reportgen.tables.table import Table
from reportgen.tables.wide import find_wide_table, value_columns

LAYOUT = Translatable("then the production month and a column for each age in months")


def clean_isochrones(spec: IsochronesSpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    find = partial(find_wide_table, spec=spec, role="produced", layout=LAYOUT)
    return split_month_table(spec, folder, needs, find, _volumes_column, partial(_cleaned, spec=spec, as_of=as_of))


def _volumes_column(table: Table) -> str | None:
    return next((column for column in table.open_columns if key(split_unit(table.headers[column])[0]) in COUNT), None)


def _cleaned(table: Table, spec: IsochronesSpec, as_of: date | None) -> Cleaned:
    columns = value_columns(table, lambda header: age_in(header) is not None, tr("an age in months such as 12"))
    columns.sort(key=lambda column: age_in(table.headers[column]) or 0)
    ages = np.array([age_in(table.headers[column]) for column in columns], dtype=float)
    for place in np.flatnonzero(np.diff(ages) == 0):
        header = quoted(table.headers[columns[place]])
        raise ReportgenError(
            tr(
                "{name}, row {header_row}: two columns are for {header}. Delete one.",
                name=table.name,
                header_row=table.header_row,
                header=header,
            )
        )
    wide = read_month_table(table, columns, spec, int(month_of(day_number(as_of))) if as_of else None, whole=False)
    order = np.argsort(wide.months, kind="stable")
    for month in wide.months[order][1:][np.diff(wide.months[order]) == 0]:
        complaint = tr(
            "is one of several rows for {month}. Keep one, or choose with dataset.where.", month=month_name(month)
        )
        wide.refuse(wide.months == month, table.roles["produced"], complaint)

    values, notes = _values_in(wide, columns, spec)
    for column in columns:
        complaint = tr("is 100 % or more, read as {values}. Correct it, or set dataset.values.", values=values)
        wide.refuse(wide.values[column] >= PER_UNIT[values], column, complaint)
    shares = np.column_stack([wide.values[column] for column in columns])[order] / PER_UNIT[values]
    # The month's last units reach an age as many months after its end.
    months, due = wide.months[order], wide.months[order][:, None] + ages
    fallen = (shares == 0) & (np.fmax.accumulate(shares, axis=1) > 0)
    if fallen.any():
        # A formula fills the future with zeros, the youngest months' rows too.
        fallen |= (shares == 0) & (due > due[shares > 0].max())
        shares[fallen] = np.nan
        notes.append(Note.warning("zeros_unobserved", "note", count=int(fallen.sum())))
    last = _last_month(due, np.isnan(shares), as_of)
    spare = last - due
    if dropped := int(np.sum((spare < -1) & ~np.isnan(shares))):
        notes.append(Note.warning("values_after_cutoff", "note", count=dropped))
    shares, lag = np.where(spare < -1, np.nan, shares), lag_of(spec)
    if immature := int(np.sum((spare < lag) & ~np.isnan(shares))):
        notes.append(Note.warning("values_immature", "note", count=immature, lag=lag))
    if np.isnan(shares).all():
        raise ReportgenError(
            tr("{name} has no value that was observed by the cut-off. Check the table and as_of.", name=table.name)
        )
    if falling := [month_name(month) for month in months[np.any(shares < np.fmax.accumulate(shares, axis=1), axis=1)]]:
        notes.append(Note.warning("shares_fall", count=len(falling), first=falling[0]))
    frame = wide.as_frame(shares[np.argsort(order)], ages.tolist()).sort("produced")
    return Cleaned({"shares": frame}, Facts(last_month=last if np.isfinite(last) else None), (wide.account(*notes),))


def _last_month(due: Floats, empty: Flags, as_of: date | None) -> float:
    """Without `as_of`, a table that ends in a diagonal of empty cells shows when it was made."""
    if as_of:
        return last_whole_month(day_number(as_of))
    latest = float(due[~empty].max(initial=0))
    return latest if np.any(due[empty] > latest) else np.inf


def _values_in(wide: MonthTable, columns: list[str], spec: IsochronesSpec) -> tuple[Values, list[Note]]:
    """A cell that a workbook shows as 0.2 % holds 0.002."""
    table = wide.table
    if table.percent_columns & set(columns):
        return "fraction", [Note.finding("cells_in_percent", "note")]
    shown = _unit_shown(table, columns)
    if shown and "values" in spec.model_fields_set and shown != spec.values:
        raise ReportgenError(
            tr(
                "{name} gives its values as {shown}, but the job as {values} (dataset.values). Correct the job.",
                name=table.name,
                shown=shown,
                values=spec.values,
            )
        )
    could_be_fractions = not any(np.any(wide.values[column] >= 0.15) for column in columns)
    if shown or "values" in spec.model_fields_set:
        return shown or spec.values, []
    return spec.values, [Note.warning("values_assumed_percent", "caution" if could_be_fractions else "note")]


def _unit_shown(table: Table, columns: list[str]) -> Values | None:
    text = " ".join(
        [*table.headers.values(), *(cell for one in columns for cell in table.cells[one].drop_nulls().head(3))]
    )
    return "ppm" if "ppm" in text.lower() else "per_1000" if "‰" in text else "percent" if "%" in text else None
