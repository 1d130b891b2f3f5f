"""Checking each row of a life table and bringing all layouts into one form."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import polars as pl

from reportgen.core.months import MID_MONTH
from reportgen.datasets.life.spec import LifeSpec
from reportgen.datasets.life.status import read_status
from reportgen.errors import ReportgenError, quoted
from reportgen.notes import Note
from reportgen.tables.account import StatusWord
from reportgen.tables.dates import parse_dates
from reportgen.tables.numbers import NumberColumn, parse_numbers
from reportgen.tables.table import Table

_SKIP = "or leave the row out with dataset.skip_rows."
_OUT_OF_RANGE = "is outside the range of times, 1e-30 to 1e30. Correct it."


@dataclass(frozen=True, eq=False)
class LifeRows:
    """How a table was read. `count` units worked until `time_from` and had failed by `time_to`, if they have one."""

    columns: tuple[str, ...]
    decimal: Mapping[str, str]
    status_words: tuple[StatusWord, ...]
    by_month: bool


def _out_of_range(times: pl.Series) -> pl.Series:
    return (times > 1e30) | ((times > 0) & (times < 1e-30))


def inline_rows(spec: LifeSpec) -> pl.DataFrame:
    lists = {"failures": spec.failures or (), "suspensions": spec.suspensions or ()}

    def complain(name: str, rows: pl.Series, complaint: str) -> list[str]:
        complaint = complaint.replace(f", {_SKIP}", ".")
        return [f"dataset.{name}[{at}]: {quoted(lists[name][at])} {complaint}" for at in rows.arg_true().head(5)]

    columns = {name: NumberColumn(pl.Series(texts, dtype=pl.String), unit=spec.unit) for name, texts in lists.items()}
    numbers = parse_numbers(columns, spec.decimal, complain)
    for name, times in numbers.values.items():
        numbers.problems.extend(complain(name, times < 0, "is negative. List intact units under suspensions."))
        numbers.problems.extend(complain(name, _out_of_range(times), _OUT_OF_RANGE))
    if numbers.problems:
        raise ReportgenError(*numbers.problems)
    failures, suspensions = numbers.values.values()
    frame = pl.concat(
        [pl.DataFrame({"time_from": failures, "time_to": failures}), pl.DataFrame({"time_from": suspensions})],
        how="diagonal",
    )
    return frame.with_columns(count=1.0)


def table_rows(table: Table, spec: LifeSpec, unit: str | None) -> tuple[Table, LifeRows]:
    """Raises one error with everything that is wrong."""

    complain = table.complain

    def text(role: str) -> pl.Series:
        return table.cells[table.roles[role]]

    if "time_to" in table.roles:
        open_ended = pl.col(table.roles["time_to"]).str.contains(r"(?i)^(?:\+?inf(?:inity)?|∞|\*|-|–)$")
        table = replace(table, cells=table.cells.with_columns(pl.when(~open_ended).then(table.roles["time_to"])))
    columns = {
        role: table.number_column(column, whole=role == "count", unit=unit)
        for role, column in table.roles.items()
        if role not in ("status", "mode", "produced")
    }
    numbers = parse_numbers(columns, spec.decimal, complain)
    dated = {role: text(role) for role in table.roles if role == "produced"}
    dates = parse_dates(dated, spec.date_order, complain)
    problems, values = numbers.problems + dates.problems, numbers.values

    count = values.pop("count", None)
    if count is None:
        count = pl.repeat(1.0, table.cells.height, eager=True)
    else:
        problems += complain("count", text("count").is_null(), f"needs a count. Enter one, {_SKIP}")
        problems += complain("count", count != count.round(), "is not a whole number of units. Correct it.")
    counted = (count != 0).fill_null(value=True)
    for role, times in values.items():
        cure = "is a negative time. Correct it; to mark an intact unit, use a status or a negative count."
        problems += complain(role, times < 0, cure) + complain(role, _out_of_range(times), _OUT_OF_RANGE)

    failed = count > 0
    words: tuple[StatusWord, ...] = ()
    if "status" in table.roles:
        status = read_status(table, spec)
        words, table = status.words, replace(table, notes=(*table.notes, *status.notes))
        problems += status.problems
        cure = 'is neither failed nor intact. Fill it in, or add "" to dataset.failed_words or dataset.intact_words.'
        problems += complain("status", text("status").is_null() & status.failed.is_null() & failed, cure)
        cure = "says failed, but the negative count says intact. Correct one of them."
        problems += complain("status", status.failed & (count < 0), cure)
        failed = status.failed.fill_null(value=False)

    if "time" in values:
        problems += complain(
            "time", text("time").is_null() & counted, f"needs a time. Enter it, for intact units too, {_SKIP}"
        )
        start = values["time"]
        end = pl.select(pl.when(failed).then(start)).to_series()
        if "status" not in {*table.roles, *spec.columns} and not (count < 0).any():
            # An unused column, or a row without a failure mode, may well stand for intact units.
            doubtful = table.unused or ("mode" in table.roles and text("mode").has_nulls())
            table = table.noting(Note.warning("all_rows_failures", "caution" if doubtful else "note"))
    else:
        start, end = values["time_from"].fill_null(0), values["time_to"]
        neither = text("time_from").is_null() & text("time_to").is_null() & counted
        problems += complain("time_from", neither, f"leaves the row without any time. Enter it, {_SKIP}")
        problems += complain("time_to", end < start, "lies before the start of the interval. Correct it.")
        if not problems:
            cure = "ends an interval of failure, but the row is marked intact. Empty the cell, or correct the mark."
            problems += complain("time_to", ~failed & counted & (end > start), cure)
            if "status" in table.roles:
                cure = "means intact, but the status says failed. Enter the time by which it had failed."
                problems += complain("time_to", failed & counted & end.is_null(), cure)
        end = pl.select(pl.when(failed).then(end)).to_series()
    if problems:
        raise ReportgenError(*problems)

    own = {"time_from": start, "time_to": end, "count": count.abs()}
    if "mode" in table.roles:
        own["mode"] = text("mode")
    by_month = "produced" in dates.monthly
    own |= {role: days - (MID_MONTH - 1) * by_month for role, days in dates.days.items()}
    table = replace(table, cells=table.cells.with_columns(**own)).without(~counted, "zero_count")
    if table.cells.is_empty():
        raise ReportgenError(f"{table.name}: every count is 0, so there are no units. Check the count column.")
    return table, LifeRows(tuple(own), numbers.decimal, words, by_month)
