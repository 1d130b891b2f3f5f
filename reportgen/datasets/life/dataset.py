"""The `life` data set: the cleaned table as `LifeData`."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date

import polars as pl

from reportgen.core.life.life_data import LifeData
from reportgen.datasets.base import DataRows, Dataset, Word, rows_of_lives
from reportgen.datasets.cleaned import MOST_FAILURES, MOST_UNITS, Cleaned
from reportgen.datasets.life.spec import LifeSpec
from reportgen.errors import ReportgenError
from reportgen.notes import Note
from reportgen.tables.headers import UNIT_OF, key, one_spelling


@dataclass(frozen=True, eq=False, kw_only=True)
class LifeDataset(Dataset):
    data: LifeData
    """Everything but the failures at time 0, which no Weibull line can hold."""
    failures_at_zero: int
    modes: Mapping[str | None, LifeData]
    """With a mode column: the failures of each mode, and under None those without one."""

    def some(self, chosen: pl.Expr) -> "LifeDataset":
        """The units that meet a condition on `produced` or a group."""
        return _dataset(replace(self.cleaned, tables={"lives": self.units_table().filter(chosen)}), self.as_of)

    @property
    def n_units(self) -> int:
        return self.data.n_units + self.failures_at_zero

    @property
    def n_failures(self) -> int:
        return self.data.n_failures + self.failures_at_zero

    def key_figures(self) -> dict[str, object]:
        return {"failures_at_zero": self.failures_at_zero, "suspensions": self.n_units - self.n_failures}

    def rows(self, word: Word) -> DataRows:
        return rows_of_lives(self.data, self.failures_at_zero, word)


def prepare_life(cleaned: Cleaned, spec: LifeSpec, as_of: date | None) -> LifeDataset:
    return _dataset(cleaned, as_of)


def _dataset(cleaned: Cleaned, as_of: date | None) -> LifeDataset:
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
    return LifeDataset(
        cleaned=cleaned,
        accounts=(account,),
        unit=unit,
        as_of=as_of,
        data=_life_data(frame),
        failures_at_zero=int(at_zero),
        modes=modes,
    )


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
