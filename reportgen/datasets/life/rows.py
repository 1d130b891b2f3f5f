"""Checking each row of a life table and bringing all layouts into one form."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

import polars as pl

from reportgen.core.months import MID_MONTH, day_number
from reportgen.datasets.cleaned import stress_label
from reportgen.datasets.distances import factors_to
from reportgen.datasets.life.late_entry import before_their_failures, entry_problems
from reportgen.datasets.life.repair_logs import COLUMNS, as_log
from reportgen.datasets.life.spec import LifeSpec
from reportgen.datasets.life.status import Status, about_words, read_status
from reportgen.datasets.life.stresses import stress_columns, stress_numbers
from reportgen.datasets.life.times import MarkedTimes, is_dated, marked_times, run_between
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import Translatable, tr
from reportgen.notes import Note
from reportgen.questions import asking
from reportgen.tables.account import StatusWord
from reportgen.tables.headers import CURRENCIES
from reportgen.tables.table import Table
from reportgen.tables.values.dates import parse_dates
from reportgen.tables.values.numbers import OR_SKIP_THE_ROW, NumberColumn, parse_numbers, without_placeholders

_OUT_OF_RANGE = Translatable("is outside the range of times, 1e-30 to 1e30. Correct it.")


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
        complaint = complaint.replace(str(OR_SKIP_THE_ROW), "")
        return [
            tr(
                "dataset.{name}[{at}]: {text} {complaint}",
                name=name,
                at=at,
                text=quoted(lists[name][at]),
                complaint=complaint,
            )
            for at in rows.arg_true().head(5)
        ]

    columns = {name: NumberColumn(pl.Series(texts, dtype=pl.String), unit=spec.unit) for name, texts in lists.items()}
    numbers = parse_numbers(columns, spec.decimal, complain)
    for name, times in numbers.values.items():
        numbers.problems.extend(complain(name, times < 0, tr("is negative. List intact units under suspensions.")))
        numbers.problems.extend(complain(name, _out_of_range(times), str(_OUT_OF_RANGE)))
    if numbers.problems:
        raise ReportgenError(*numbers.problems)
    failures, suspensions = numbers.values.values()
    frame = pl.concat(
        [pl.DataFrame({"time_from": failures, "time_to": failures}), pl.DataFrame({"time_from": suspensions})],
        how="diagonal",
    )
    return frame.with_columns(count=1.0)


def table_rows(
    table: Table, spec: LifeSpec, unit: str | None, as_of: date | None, stresses: Sequence[str], *, is_log: bool
) -> tuple[Table, LifeRows]:
    """Raises one error with everything that is wrong."""
    marked = marked_times(table, unit) if "time" in table.roles else None
    dated = [role for role in ("produced", *["start", "end"] * is_dated(table)) if role in table.roles]
    dated += ["entry"] * ("entry" in table.roles and is_dated(table) and table.contents(table.roles["entry"]).has_dates)
    of_stresses = {stress_label(header): column for header, column in stress_columns(table, stresses).items()}
    columns = {
        role: marked.column
        if marked and role == "time"
        else table.number_column(column, whole=role == "count", unit=unit)
        for role, column in table.roles.items()
        if role not in ("status", "mode", "unit", "unit_id", *dated)
    }
    columns |= {name: stress_numbers(table, column) for name, column in of_stresses.items()}
    if "cost" in columns:
        columns["cost"] = without_placeholders(replace(columns["cost"], unit=None), CURRENCIES)
    with_stresses = replace(table, roles={**table.roles, **of_stresses})
    numbers = parse_numbers(columns, spec.decimal, with_stresses.complain)
    headers = {role: table.headers[table.roles[role]] for role in dated}
    dates = parse_dates({role: _text(table, role) for role in dated}, spec.date_order, table.complain, headers)
    problems, values = numbers.problems + dates.problems, numbers.values | dates.days
    produced, count = values.pop("produced", None), _counts(table, values.pop("count", None), problems)
    counted = (count != 0).fill_null(value=True)
    beside = {name: values.pop(name) for name in ("cost", *of_stresses) if name in values}
    for name, column in of_stresses.items():
        cure = tr("needs the stress at which the unit ran. Fill it in; if it is that of the row above, fill it down.")
        problems += with_stresses.complain(name, table.cells[column].is_null() & counted, cure)
    if "entry" in dated:
        values["entry"] = (values["entry"] - values["start"]).cast(pl.Float64).clip(0)
    for role, times in values.items() if "start" not in values else ():
        cure = tr("is a negative time. Correct it; to mark an intact unit, use a status or a negative count.")
        problems += table.complain(role, times < 0, cure) + table.complain(
            role, _out_of_range(times), str(_OUT_OF_RANGE)
        )
    if "start" in values and not problems:
        values["time"], wrong = run_between(table, values["start"], values["end"], as_of)
        problems += wrong

    status = read_status(table, spec, is_log=is_log) if "status" in table.roles else None
    if status:
        table = table.noting(*status.notes)
        problems += status.problems
    meanings = _meanings(table, status, marked, count, problems)
    if "time" in values or "start" in values:
        start, end = _around_one_time(table, values, meanings, counted, problems)
        if "status" not in {*table.roles, *spec.columns} and not (is_log or (meanings == "intact").any()):
            # An unused column, or a row without a failure mode, may well stand for intact units.
            doubtful = table.open_columns or ("mode" in table.roles and _text(table, "mode").has_nulls())
            table = table.noting(Note.warning("all_rows_failures", "caution" if doubtful else "note"))
    else:
        start, end = _between_two_times(table, values, meanings, counted, problems)
    if "entry" in values and not problems:
        beside["entry"] = entry = before_their_failures(values["entry"].fill_null(0).clip(0), end)
        problems += entry_problems(table, entry, start, end)
        # A unit that is known only to have failed by some age was intact when its records began.
        start = pl.select(pl.max_horizontal(start, entry)).to_series()
    if problems:
        raise ReportgenError(*problems)

    if unit and "unit" in table.roles:
        factors = factors_to(unit, table, table.roles["unit"], counted)
        start, end = start * factors, end * factors
        beside |= {"entry": beside["entry"] * factors} if "entry" in beside else {}
    own = {"time_from": start, "time_to": end, "count": count.abs(), **beside}
    if "mode" in table.roles:
        is_also_status = table.roles["mode"] == table.roles.get("status")
        own["mode"] = _text(table, "mode").set(end.is_null() & is_also_status, None)
    by_month = "produced" in dates.monthly
    if produced is not None:
        own["produced"] = produced - (MID_MONTH - 1) * by_month
    table = replace(table, cells=table.cells.with_columns(**own)).without(~counted, "zero_count")
    if table.cells.is_empty():
        raise ReportgenError(
            tr("{name}: every count is 0, so there are no units. Check the count column.", name=table.name)
        )
    table = replace(table, of_names=table.of_names | set(of_stresses.values()))
    if is_log:
        has_cutoff = as_of is not None and is_dated(table)
        table = as_log(table, (day_number(as_of) - values["start"]).filter(counted) if as_of and has_cutoff else None)
    return table, LifeRows((*own, *COLUMNS * is_log), numbers.decimal, status.words if status else (), by_month)


def _text(table: Table, role: str) -> pl.Series:
    return table.cells[table.roles[role]]


def _where(condition: pl.Series, then: pl.Series | pl.Expr, otherwise: pl.Series | None = None) -> pl.Series:
    return pl.select(pl.when(condition).then(then).otherwise(otherwise)).to_series()


def _counts(table: Table, count: pl.Series | None, problems: list[str]) -> pl.Series:
    if count is None:
        return pl.repeat(1.0, table.cells.height, eager=True)
    problems += table.complain(
        "count",
        _text(table, "count").is_null(),
        tr("needs a count. Enter one{or_skip}.", or_skip=OR_SKIP_THE_ROW),
    )
    problems += table.complain("count", count != count.round(), tr("is not a whole number of units. Correct it."))
    return count


def _meanings(
    table: Table, status: Status | None, marked: MarkedTimes | None, count: pl.Series, problems: list[str]
) -> pl.Series:
    """For each row: from its status, a mark at its time, the sign of its count, or an end that is left open."""
    shown = _where(count < 0, pl.lit("intact"))
    if marked:
        shown = _where(marked.at_least, pl.lit("intact"), _where(marked.at_most, pl.lit("failed_before"), shown))
    if "end" in table.roles:
        shown = _where(_text(table, "end").is_null(), pl.lit("intact"), shown)
    if status is None:
        return shown.fill_null("failed")
    if marked and marked.at_least.any() and not ((status.meanings == "intact") & ~marked.at_least).any():
        # Where the time itself marks every run-out, a row needs no remark to be a failure.
        unmarked = _text(table, "status").is_null() & status.meanings.is_null()
        shown = shown.fill_null(_where(unmarked, pl.lit("failed")))
    unknown = _text(table, "status").is_null() & status.meanings.is_null() & shown.is_null() & (count > 0)
    cure = tr('is neither failed nor intact. Fill it in, or add "" to dataset.failed_words or dataset.intact_words.')
    problems += table.complain("status", unknown, asking(cure, about_words(table, [""])))
    disagree = (status.meanings == "intact") != (shown == "intact")
    cure = tr("says failed, but the negative count says intact. Correct one of them.")
    problems += table.complain("status", disagree & (count < 0), cure)
    cure = tr("contradicts the time in its row, whose mark or empty end says otherwise. Correct one of them.")
    problems += table.complain("status", disagree & (count > 0), cure)
    return shown.fill_null(status.meanings).fill_null("intact")


def _around_one_time(
    table: Table, values: Mapping[str, pl.Series], meanings: pl.Series, counted: pl.Series, problems: list[str]
) -> tuple[pl.Series, pl.Series]:
    """With a column of last inspections, as Weibull++ has it, a unit failed between that and its time."""
    time = values.get("time", values.get("end"))
    assert time is not None
    if "time" in table.roles:
        cure = tr("needs a time. Enter it, for intact units too{or_skip}.", or_skip=OR_SKIP_THE_ROW)
        problems += table.complain("time", _text(table, "time").is_null() & counted, cure)
    failed, start = meanings != "intact", _where(meanings == "failed_before", pl.lit(0.0), time)
    if "time_from" in values:
        cure = tr("lies after the time in its row. Correct it.")
        problems += table.complain("time_from", failed & (values["time_from"] > time), cure)
        start = _where(failed, values["time_from"].fill_null(start), start)
    elif "status" in table.roles:
        cure = tr("says that the unit failed within an interval. Name its start in dataset.columns.time_from.")
        problems += table.complain("status", meanings == "failed_between", cure)
    return start, _where(failed, time)


def _between_two_times(
    table: Table, values: Mapping[str, pl.Series], meanings: pl.Series, counted: pl.Series, problems: list[str]
) -> tuple[pl.Series, pl.Series]:
    start, end, failed = values["time_from"], values["time_to"], meanings != "intact"
    neither = _text(table, "time_from").is_null() & _text(table, "time_to").is_null() & counted
    problems += table.complain(
        "time_from",
        neither,
        tr("leaves the row without any time. Enter it{or_skip}.", or_skip=OR_SKIP_THE_ROW),
    )
    problems += table.complain("time_to", end < start, tr("lies before the start of the interval. Correct it."))
    # A left-censored row may have its one time in either column, or in both.
    is_left = (meanings == "failed_before") & (end.is_null() | (end == start))
    start, end = _where(is_left, pl.lit(0.0), start.fill_null(0)), _where(is_left, start, end)
    if not problems:
        cure = tr("ends an interval of failure, but the row is marked intact. Empty the cell, or correct the mark.")
        problems += table.complain("time_to", ~failed & counted & (end > start), cure)
        if "status" in table.roles:
            cure = tr("means intact, but the status says failed. Enter the time by which it had failed.")
            problems += table.complain("time_to", failed & counted & end.is_null(), cure)
    return start, _where(failed, end)
