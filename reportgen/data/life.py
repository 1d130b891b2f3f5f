"""The `life` data set: a table, or two lists in the job, becomes `LifeData`."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import polars as pl

from reportgen.core.life_data import LifeData
from reportgen.data.account import Account
from reportgen.data.files import locate
from reportgen.data.headers import UNIT_OF, key, one_spelling, split_unit
from reportgen.data.layout import read_table
from reportgen.data.life_headers import LIFE_HEADERS
from reportgen.data.life_rows import LifeRows, inline_rows, table_rows
from reportgen.data.numbers import unit_after_numbers
from reportgen.data.spec import LifeSpec
from reportgen.data.status import with_status_found_by_content
from reportgen.data.table import Table
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.notes import Note

MOST_FAILURES = 20_000_000
MOST_UNITS = 10**12
_MAYBE_COUNTS = ("anz", "count", "number", "menge", "stueck", "units", "weight")


@dataclass(frozen=True, eq=False)
class LifeDataset:
    data: LifeData
    """Everything but the failures at time 0, which no Weibull line can hold."""
    failures_at_zero: int
    unit: str | None
    account: Account
    modes: Mapping[str | None, LifeData] = field(default_factory=dict)
    """With a mode column: the failures of each mode, and under None those without one."""

    @property
    def n_units(self) -> int:
        return self.data.n_units + self.failures_at_zero

    @property
    def n_failures(self) -> int:
        return self.data.n_failures + self.failures_at_zero


def load_life(spec: LifeSpec, folder: Path) -> LifeDataset:
    """`folder` is where the job's relative paths start."""
    if spec.path is None:
        return _dataset(inline_rows(spec), spec.unit, "The job")
    mapped = {str(role): header for role, header in spec.columns.items()}
    table = _with_one_layout(read_table(locate(folder, spec.path), spec, LIFE_HEADERS, mapped))
    if "status" not in {*table.roles, *mapped} and "time" in table.roles:
        table = with_status_found_by_content(table)
    if "count" not in {*table.roles, *mapped}:
        table = _noting_possible_counts(table)
    if "time" in table.roles and "time" not in mapped:
        table = _noting_other_times(table)
    found = _unit_in(table)
    if spec.unit and found and UNIT_OF.get(key(spec.unit), key(spec.unit)) != UNIT_OF.get(key(found), key(found)):
        table = table.noting(Note.warning("unit_differs", job_unit=spec.unit, file_unit=found))
    return _dataset(table_rows(table, spec, found or spec.unit), spec.unit or found, table.name)


def _with_one_layout(table: Table) -> Table:
    """Either `time`, or both ends of an interval."""
    ends = {"time_from", "time_to"} & set(table.roles)
    if "time" in table.roles and len(ends) == 1:
        return replace(table, roles={role: column for role, column in table.roles.items() if role not in ends})
    if "time" in table.roles and ends:
        raise ReportgenError(
            f"{table.name} has a column of times and two columns of intervals "
            f"({listed(table.headers[table.roles[role]] for role in ('time', 'time_from', 'time_to'))}). "
            "Name dataset.columns.time, or else time_from and time_to."
        )
    if len(ends) == 1:
        raise ReportgenError(
            f"{table.name} has only one end of an interval, {quoted(table.headers[table.roles[ends.pop()]])}. "
            "Name both in dataset.columns, as time_from and time_to."
        )
    return table


def _noting_possible_counts(table: Table) -> Table:
    for column in table.unused:
        name = key(table.headers[column])
        if name == "n" or any(word in name for word in _MAYBE_COUNTS):
            values = table.cells[column].cast(pl.Float64, strict=False)
            if not values.null_count() and (values != 1).any() and not (values.diff().drop_nulls() == 1).all():
                return table.noting(Note.warning("possible_count_column", header=table.headers[column]))
    return table


def _noting_other_times(table: Table) -> Table:
    """Such as "Soll-Laufzeit" beside "Laufzeit"."""
    used = table.headers[table.roles["time"]]
    name = key(split_unit(used)[0])
    for column in table.unused:
        if len(name) > 4 and name in key(table.headers[column]):
            return table.noting(Note.warning("other_time_column", used=used, other=table.headers[column]))
    return table


def _unit_in(table: Table) -> str | None:
    column = table.roles.get("time") or table.roles["time_to"]
    unit = split_unit(table.headers[column])[1] or unit_after_numbers(table.cells[column])
    for other in table.unused:
        if key(table.headers[other]) in ("unit", "einheit", "zeiteinheit", "masseinheit"):
            named = {UNIT_OF.get(key(text)) for text in table.cells[other].drop_nulls().unique().head(100)} - {None}
            if len(named) > 1:
                raise ReportgenError(
                    f"{table.name}: the column {quoted(table.headers[other])} names several units "
                    f"({listed(sorted(map(str, named)))}). Convert all times to one, or choose rows with dataset.where."
                )
            unit = unit or next(iter(named), None)
    return unit


def _dataset(rows: LifeRows, unit: str | None, name: str) -> LifeDataset:
    frame = rows.frame
    failed = pl.col("end").is_not_null()
    units, failures, at_zero = frame.select(
        units=pl.col("count").sum(),
        failures=pl.col("count").filter(failed).sum(),
        at_zero=pl.col("count").filter(pl.col("end") == 0).sum(),
    ).row(0)
    for count, most, what in ((failures, MOST_FAILURES, "failures"), (units, MOST_UNITS, "units")):
        if count > most:
            raise ReportgenError(f"{name} counts {count:,.0f} {what}; the limit is {most:,}. Check the counts.")
    account = rows.account
    if at_zero:
        note = Note.warning("failures_at_zero", count=int(at_zero), share=at_zero / units)
        account = replace(account, notes=(note, *account.notes))
        frame = frame.filter(~failed | (pl.col("end") > 0))
    modes = _by_mode(frame.filter(failed)) if "mode" in frame.columns else {}
    return LifeDataset(_life_data(frame), int(at_zero), unit and UNIT_OF.get(key(unit), unit), account, modes)


def _life_data(frame: pl.DataFrame) -> LifeData:
    exact = frame.filter(pl.col("start") == pl.col("end"))
    intact = frame.filter(pl.col("end").is_null())
    between = frame.filter(pl.col("start") < pl.col("end"))
    return LifeData.of(
        exact["end"].to_numpy(),
        intact["start"].to_numpy(),
        between.select("start", "end").to_numpy(),
        failure_counts=exact["count"].to_numpy(),
        suspension_counts=intact["count"].to_numpy(),
        interval_counts=between["count"].to_numpy(),
    )


def _by_mode(failures: pl.DataFrame) -> dict[str | None, LifeData]:
    merged = failures.with_columns(mode=one_spelling(failures["mode"])).sort("mode")
    return {part["mode"][0]: _life_data(part) for part in merged.partition_by("mode")}
