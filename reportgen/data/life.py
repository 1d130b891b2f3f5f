"""The `life` data set: a table, or two lists in the job, becomes `LifeData`."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial
from pathlib import Path

import polars as pl

from reportgen.core.life_data import LifeData
from reportgen.data.account import Account
from reportgen.data.claim_headers import CLAIM_HEADERS
from reportgen.data.cleaned import Cleaned, Facts, Needs, Split, label
from reportgen.data.headers import UNIT_OF, key, one_spelling, split_unit
from reportgen.data.layout import read_table
from reportgen.data.life_headers import LIFE_HEADERS
from reportgen.data.life_rows import inline_rows, table_rows
from reportgen.data.numbers import unit_after_numbers
from reportgen.data.parts import sparing, split_table, with_groups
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
    cleaned: Cleaned | None = None
    """None for lives that were derived from field data."""
    factor: float = 1.0
    """What ages were multiplied by, where they stand in for distances."""

    def some(self, chosen: pl.Expr) -> "LifeDataset":
        """The units that meet a condition on `produced` or a group."""
        assert self.cleaned
        lives = {"lives": self.cleaned.tables["lives"].filter(chosen)}
        return _dataset(replace(self.cleaned, tables=lives))

    @property
    def n_units(self) -> int:
        return self.data.n_units + self.failures_at_zero

    @property
    def n_failures(self) -> int:
        return self.data.n_failures + self.failures_at_zero


def clean_life(spec: LifeSpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    if spec.failures or spec.suspensions:
        frame = inline_rows(spec)
        cleaned = Cleaned({"lives": frame}, Facts(spec.unit), (Account(None, frame.height, frame.height),))
        return Split({None: lambda: cleaned}, ())
    mapped = {str(role): header for role, header in spec.columns.items()}
    table = with_groups(_with_one_layout(read_table(folder, spec, LIFE_HEADERS, mapped)), needs)
    if "produced" in needs.roles:
        table = replace(table, roles={**table.roles, "produced": _production_dates(table, mapped.get("produced"))})
    if "status" not in {*table.roles, *mapped} and "time" in table.roles:
        table = with_status_found_by_content(table)
    if "count" not in {*table.roles, *mapped}:
        table = _noting_possible_counts(table)
    if "time" in table.roles and "time" not in mapped:
        table = _noting_other_times(table)
    found = _unit_in(table)
    if spec.unit and found and UNIT_OF.get(key(spec.unit), key(spec.unit)) != UNIT_OF.get(key(found), key(found)):
        table = table.noting(Note.warning("unit_differs", job_unit=spec.unit, file_unit=found))
    (table, rows), failed = sparing(table, needs.each, partial(table_rows, spec=spec, unit=found or spec.unit))
    columns = [*rows.columns, *map(label, needs.by)]

    def clean(own: Table) -> Cleaned:
        account = replace(own.account(rows.decimal), status_words=rows.status_words)
        return Cleaned(
            {"lives": own.cells.select(columns)}, Facts(spec.unit or found, by_month=rows.by_month), (account,)
        )

    return split_table(table, needs.each, clean, failed)


def _production_dates(table: Table, header: str | None) -> str:
    if header:
        return table.column(header, "dataset.columns.produced")
    found = [one for one in table.unused if (CLAIM_HEADERS.match(table.headers[one]) or "-")[0] == "produced"]
    if len(found) != 1:
        raise ReportgenError(
            f"{table.name}: before_after needs each unit's production date. Name its column in "
            f"dataset.columns.produced; the headers are {listed(table.headers.values())}."
        )
    return found[0]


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


def prepare_life(cleaned: Cleaned, spec: LifeSpec, as_of: date | None) -> LifeDataset:
    return _dataset(cleaned)


def _dataset(cleaned: Cleaned) -> LifeDataset:
    frame, account, unit = cleaned.tables["lives"], cleaned.accounts[0], cleaned.facts.unit
    name = next((source.name for source in account.sources), "The job")
    failed = pl.col("time_to").is_not_null()
    units, failures, at_zero = frame.select(
        units=pl.col("count").sum(),
        failures=pl.col("count").filter(failed).sum(),
        at_zero=pl.col("count").filter(pl.col("time_to") == 0).sum(),
    ).row(0)
    for count, most, what in ((failures, MOST_FAILURES, "failures"), (units, MOST_UNITS, "units")):
        if count > most:
            raise ReportgenError(f"{name} counts {count:,.0f} {what}; the limit is {most:,}. Check the counts.")
    if at_zero:
        note = Note.warning("failures_at_zero", count=int(at_zero), share=at_zero / units)
        account = account.noting(note)
        frame = frame.filter(~failed | (pl.col("time_to") > 0))
    modes = _by_mode(frame.filter(failed)) if "mode" in frame.columns else {}
    unit = unit and UNIT_OF.get(key(unit), unit)
    return LifeDataset(_life_data(frame), int(at_zero), unit, account, modes, cleaned)


def _life_data(frame: pl.DataFrame) -> LifeData:
    exact = frame.filter(pl.col("time_from") == pl.col("time_to"))
    intact = frame.filter(pl.col("time_to").is_null())
    between = frame.filter(pl.col("time_from") < pl.col("time_to"))
    return LifeData.of(
        exact["time_to"].to_numpy(),
        intact["time_from"].to_numpy(),
        between.select("time_from", "time_to").to_numpy(),
        failure_counts=exact["count"].to_numpy(),
        suspension_counts=intact["count"].to_numpy(),
        interval_counts=between["count"].to_numpy(),
    )


def _by_mode(failures: pl.DataFrame) -> dict[str | None, LifeData]:
    merged = failures.with_columns(mode=one_spelling(failures["mode"])).sort("mode")
    return {part["mode"][0]: _life_data(part) for part in merged.partition_by("mode")}
