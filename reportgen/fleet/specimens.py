"""Life data as a population: the units' times are given, so nothing needs estimating."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats
from reportgen.core.drivers.risk_table import RiskTable, Rows
from reportgen.core.errors import if_possible
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.groups.samples import Sample
from reportgen.core.life.mle import fit_mle
from reportgen.core.life.risk_sets import ENOUGH_AT_RISK, well_observed_from
from reportgen.datasets.cleaned import label
from reportgen.datasets.life.dataset import LifeDataset
from reportgen.fleet.drivers import UnitsAtRisk
from reportgen.fleet.population import HISTORY_STEPS, Groups, Lives, Population
from reportgen.fleet.repair_records import RepairRecords, records_of_log
from reportgen.notes import Note, Status

_BINS = 200
"""Of times, with equally many failures in each."""
_HARDLY_ANY = 0.005
"""A smaller share failed at ages that were not seen cannot move even a B1 life much."""
_NEARLY_NEW = 0.1
"""Of the oldest age. A longer unseen start could hide early failures, however few the line expects there."""


@dataclass(frozen=True, eq=False)
class Specimens(Population):
    dataset: LifeDataset

    def unit(self, basis: Basis | None) -> str | None:
        return self.dataset.unit

    def lives(self, basis: Basis | None) -> Lives:
        return Lives(self.dataset.data, self.dataset.failures_at_zero, self.dataset.modes)

    @property
    def has_late_entry(self) -> bool:
        return self.dataset.data.has_late_entry

    @cached_property
    def notes_on_lives(self) -> tuple[Note, ...]:
        dataset, data = self.dataset, self.dataset.data
        if dataset.log is not None:
            header = next((one.header for one in dataset.account.columns if one.role == "unit_id"), None)
            return (Note.warning("times_between_repairs", header=header, at_once=dataset.failures_at_zero),)
        if not data.has_late_entry:
            return ()
        note, start = Note.warning("late_entry", "note", count=int(data.entry_counts.sum())), well_observed_from(data)
        line = if_possible(lambda: fit_mle(data))
        share = float(line.probability(start)) if line else 0.0
        is_harmless = share < _HARDLY_ANY and (line or not start) and start <= data.first_failure
        if is_harmless and start <= _NEARLY_NEW * data.last_time:
            return (note,)
        status: Status = "note" if is_harmless else "caution"
        return Note.warning("thin_at_early_ages", status, age=start, share=share, fewest=ENOUGH_AT_RISK), note

    def repair_records(self) -> RepairRecords:
        return super().repair_records() if self.dataset.log is None else records_of_log(self.dataset.log)

    def _groups_by_market(self, conditions: Mapping[str, pl.Expr], basis: Basis | None, *, fair: bool) -> list[Groups]:
        groups = {name: self.dataset.some(chosen) for name, chosen in conditions.items()}
        found = Groups(
            {name: Sample(group.data) for name, group in groups.items()},
            sum(group.data.n_units + group.failures_at_zero for group in groups.values()),
            sum(group.data.n_failures + group.failures_at_zero for group in groups.values()),
            {name: group.failures_at_zero for name, group in groups.items()},
        )
        return [found]

    def _units_at_risk(self) -> UnitsAtRisk:
        """A failure within an interval counts at its middle."""
        lives = self.dataset.units_table()
        count, has_failed = lives["count"].to_numpy(), lives["time_to"].is_not_null().to_numpy()
        times = lives.select((pl.col("time_from") + pl.coalesce("time_to", "time_from")) / 2).to_series().to_numpy()
        edges = np.unique([0, *np.quantile(np.append(times[has_failed], times.max()), np.linspace(0, 1, _BINS))])
        edges = edges if edges.size > 1 else np.array([0.0, 1.0])
        # A unit that failed at once was still at risk for that moment.
        end, none = np.interp(times, edges, np.arange(edges.size)).clip(0.1), np.zeros(times.size, dtype=np.intp)
        entry = np.interp(lives["entry"], edges, np.arange(edges.size)) if "entry" in lives else 0 * end
        rows = Rows(none, none, np.minimum(entry, end - 0.1), end, count, count * has_failed, end)
        table = RiskTable.of(np.diff(edges)[None], none[:1], rows)
        return UnitsAtRisk(table, lives.select(pl.col(f"^{label('')}.*$")), none[:1])

    def history(self) -> Floats:
        """Failures by running time."""
        data = self.dataset.data
        times = np.concatenate([data.failures, data.interval_to])
        counts = np.concatenate([data.failure_counts, data.interval_counts])
        return np.asarray(np.histogram(times, HISTORY_STEPS, (0, data.last_time or 1), weights=counts)[0], dtype=float)
