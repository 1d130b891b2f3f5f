"""Each row's time: as given, marked as ">500.000", or from the start and end of its run."""

from dataclasses import dataclass, replace
from datetime import date

import polars as pl

from reportgen.core.months import day_number
from reportgen.datasets.distances import DISTANCES, names_distances, units_in
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.questions import Answer, Question, asking
from reportgen.tables.headers import UNIT_OF, key, split_unit
from reportgen.tables.table import Table
from reportgen.tables.values.numbers import NumberColumn, unit_after_numbers

_RAN_OUT = r" ?(?:[+*]|\(?(?i:dl|durchläufer|run-?out|susp\.?|i\. ?o\.)\)?)$"
_AT_LEAST, _AT_MOST = rf"^(?:>=?|≥) ?|\d{_RAN_OUT}", r"^(?:<=?|≤) ?"
_MARKS = rf"^(?:[<>]=?|[≤≥]) ?|{_RAN_OUT}"
_THREE_DIGITS = r"^[1-9]\d{0,2}[.,]\d{3}$"
_FAR_BELOW = 30
"""No test is stopped at less than a thirtieth of the usual life, so such a value has a thousands separator."""


@dataclass(frozen=True, eq=False)
class MarkedTimes:
    column: NumberColumn
    """Without the marks."""
    at_least: pl.Series
    at_most: pl.Series


def marked_times(table: Table, unit: str | None) -> MarkedTimes:
    column = table.number_column(table.roles["time"], unit=unit)
    at_least, at_most = (column.text.str.contains(mark).fill_null(value=False) for mark in (_AT_LEAST, _AT_MOST))
    if not (at_least.any() or at_most.any()):
        return MarkedTimes(column, at_least, at_most)
    text = column.text.str.replace_all(_MARKS, "")
    clear = (
        text.filter(~at_least & ~text.str.contains(_THREE_DIGITS)).str.replace(",", ".").cast(pl.Float64, strict=False)
    )
    as_decimal = text.str.replace(",", ".").cast(pl.Float64, strict=False)
    is_grouped = at_least & text.str.contains(_THREE_DIGITS) & (as_decimal * _FAR_BELOW < (clear.median() or 0))
    text = text.zip_with(~is_grouped.fill_null(value=False), text.str.replace("[.,]", ""))
    return MarkedTimes(replace(column, text=text), at_least, at_most)


def is_dated(table: Table) -> bool:
    """Whether start and end are dates, and not readings of a counter."""
    return "start" in table.roles and table.contents(table.roles["start"]).has_dates


def run_between(table: Table, start: pl.Series, end: pl.Series, as_of: date | None) -> tuple[pl.Series, list[str]]:
    """A unit whose end has no date is still running at the cut-off."""
    problems = table.complain("start", start.is_null(), tr("needs the start of the run. Enter it."))
    if as_of and is_dated(table):
        end = end.fill_null(day_number(as_of))
    cure = tr("needs the end of the run. Enter it.")
    if is_dated(table):
        answer = Answer(tr("that day, such as 2026-10-31"), "as_of", "2026-10-31", is_typed=True)
        cure = asking(
            tr("needs the end of the run. Enter it, or give the job an as_of up to which such units have run."),
            Question(tr("Some units have no end date. Up to which day are they known to have run?"), (answer,)),
        )
    problems += table.complain("end", end.is_null(), cure)
    problems += table.complain("end", end < start, tr("lies before the start of the run. Correct it."))
    return (end - start).cast(pl.Float64), problems


def with_unit_of_times(table: Table, stated: str | None) -> tuple[Table, str | None]:
    """The unit that the file gives. Where a column names km or miles, it gets the role `unit`, to convert by."""
    if is_dated(table):
        return table, "days"
    column = next(table.roles[role] for role in ("time", "time_to", "end") if role in table.roles)
    unit = split_unit(table.headers[column])[1] or unit_after_numbers(table.cells[column])
    for other in table.open_columns:
        is_named_so = key(table.headers[other]) in (
            "unit",
            "units",
            "einheit",
            "zeiteinheit",
            "masseinheit",
            "me",
            "uom",
        )
        distinct = table.contents(other).distinct
        spelt_out = (
            0 < len(distinct) <= 6 and all(key(text) in UNIT_OF for text in distinct) and max(map(len, distinct)) > 1
        )
        if not (is_named_so or spelt_out):
            continue
        named = {own for own in units_in(table, other).values() if own}
        wanted = UNIT_OF.get(key(stated or unit or ""), min(named, default=None))
        if names_distances(table, other) and wanted in DISTANCES and not (unit and key(unit) not in UNIT_OF):
            return table.giving("unit", other), wanted
        if len(named) > 1:
            raise ReportgenError(
                tr(
                    "{name}: the column {header} names several units ({named}). Convert all times to one, or "
                    "choose rows with dataset.where.",
                    name=table.name,
                    header=quoted(table.headers[other]),
                    named=listed(sorted(named)),
                )
            )
        unit = unit or next(iter(named), None)
    return table, unit
