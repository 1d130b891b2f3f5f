"""The `life` data set: the cleaned table as `LifeData`."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date

import polars as pl

from reportgen.core.life.life_data import LifeData
from reportgen.datasets.base import DataRows, Dataset, Word, rows_of_lives
from reportgen.datasets.cleaned import MOST_FAILURES, MOST_UNITS, Cleaned, stress_label
from reportgen.datasets.life.spec import LifeSpec
from reportgen.errors import ReportgenError
from reportgen.messages import Translatable, tr
from reportgen.notes import Note
from reportgen.tables.headers import UNIT_OF, key, one_spelling


@dataclass(frozen=True, eq=False, kw_only=True)
class LifeDataset(Dataset):
    data: LifeData
    """Everything but the failures at time 0, which no Weibull line can hold."""
    failures_at_zero: int
    modes: Mapping[str | None, LifeData]
    """With a mode column: the failures of each mode, and under None those without one."""

    log: pl.DataFrame | None = None
    """Where the table is a log of repairs. The lives are then the times between them."""

    def units_table(self) -> pl.DataFrame:
        return _lives_in(super().units_table())

    def some(self, chosen: pl.Expr) -> "LifeDataset":
        """The units that meet a condition on `produced` or a group."""
        return _dataset(replace(self.cleaned, tables={"lives": self.units_table().filter(chosen)}), self.as_of)

    @property
    def n_units(self) -> int:
        return self.data.n_units + self.failures_at_zero if self.log is None else self.log["system"].n_unique()

    @property
    def n_failures(self) -> int:
        return self.data.n_failures + self.failures_at_zero if self.log is None else int(self.log["repairs"].sum())

    def key_figures(self) -> dict[str, object]:
        figures = {"failures_at_zero": self.failures_at_zero, "suspensions": self.data.n_units - self.data.n_failures}
        figures |= {"late_entries": int(self.data.entry_counts.sum())} if self.data.has_late_entry else {}
        return {**figures, **({} if self.log is None else {"systems": self.n_units, "repairs": self.n_failures})}

    @property
    def is_plain(self) -> bool:
        """Times and counts tell all of it."""
        columns = self.cleaned.tables["lives"].columns
        return not any(name in ("system", "entry") or name.startswith(stress_label("")) for name in columns)

    def rows(self, word: Word) -> DataRows:
        if not self.is_plain:
            shown = ("system", "age", "repairs", "cost") if self.log is not None else ("time_from", "time_to", "count")
            table = self.cleaned.tables["lives"]
            names = [name for name in table.columns if name in (*shown, "entry") or name[:3] in ("at:", "by:")]
            return DataRows([name.split(":", 1)[-1] for name in names], table.height, table[names].iter_rows())
        return rows_of_lives(self.data, self.failures_at_zero, word)


def prepare_life(cleaned: Cleaned, spec: LifeSpec, as_of: date | None) -> LifeDataset:
    return _dataset(cleaned, as_of)


def _dataset(cleaned: Cleaned, as_of: date | None) -> LifeDataset:
    frame, account, unit = _lives_in(cleaned.tables["lives"]), cleaned.accounts[0], cleaned.facts.unit
    log = cleaned.tables["lives"] if "system" in frame.columns else None
    name = next((source.name for source in account.sources), tr("The job"))
    failed = pl.col("time_to").is_not_null()
    units, failures, at_zero = frame.select(
        units=pl.col("count").sum(),
        failures=pl.col("count").filter(failed).sum(),
        at_zero=pl.col("count").filter(pl.col("time_to") == 0).sum(),
    ).row(0)
    for count, most, what in (
        (failures, MOST_FAILURES, Translatable("failures")),
        (units, MOST_UNITS, Translatable("units")),
    ):
        if count > most:
            raise ReportgenError(
                tr(
                    "{name} counts {count:,.0f} {what}; the limit is {most:,}. Check the counts.",
                    name=name,
                    count=count,
                    what=what,
                    most=most,
                )
            )
    if at_zero:
        note = Note.warning("failures_at_zero", count=int(at_zero), share=at_zero / units)
        account = account.noting(note) if log is None else account
        frame = frame.filter(~failed | (pl.col("time_to") > 0))
    modes = _by_mode(frame.filter(failed)) if "mode" in frame.columns else {}
    unit = unit and UNIT_OF.get(key(unit), unit)
    return LifeDataset(
        cleaned=cleaned,
        accounts=(account,),
        unit=unit,
        as_of=as_of,
        data=_life_data(frame),
        failures_at_zero=int(at_zero),
        modes=modes,
        log=log,
    )


def _lives_in(rows: pl.DataFrame) -> pl.DataFrame:
    """Each stretch of a log is seen from its start. One that ends where it begins adds nothing."""
    if "system" not in rows.columns:
        return rows
    return rows.filter(pl.col("time_to").is_not_null() | (pl.col("time_from") > 0)).drop("entry", strict=False)


def _life_data(frame: pl.DataFrame) -> LifeData:
    exact = frame.filter(pl.col("time_from") == pl.col("time_to"))
    intact = frame.filter(pl.col("time_to").is_null())
    between = frame.filter(pl.col("time_from") < pl.col("time_to"))
    late = frame.filter(pl.col("entry") > 0) if "entry" in frame.columns else frame.clear().with_columns(entry=0.0)
    return LifeData.of(
        exact["time_to"].to_numpy(),
        intact["time_from"].to_numpy(),
        between.select("time_from", "time_to").to_numpy(),
        failure_counts=exact["count"].to_numpy(),
        suspension_counts=intact["count"].to_numpy(),
        interval_counts=between["count"].to_numpy(),
        entries=late["entry"].to_numpy(),
        entry_counts=late["count"].to_numpy(),
    )


def _by_mode(failures: pl.DataFrame) -> dict[str | None, LifeData]:
    merged = failures.with_columns(mode=one_spelling(failures["mode"])).sort("mode")
    return {part["mode"][0]: _life_data(part) for part in merged.partition_by("mode")}
