"""Life data as a population: the units' times are given, so nothing needs estimating."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats
from reportgen.core.drivers.risk_table import RiskTable, Rows
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.groups.samples import Sample
from reportgen.datasets.cleaned import label
from reportgen.datasets.life.dataset import LifeDataset
from reportgen.fleet.drivers import UnitsAtRisk
from reportgen.fleet.population import HISTORY_STEPS, Groups, Lives, Population

_BINS = 200
"""Of times, with equally many failures in each."""


@dataclass(frozen=True, eq=False)
class Specimens(Population):
    dataset: LifeDataset

    def unit(self, basis: Basis | None) -> str | None:
        return self.dataset.unit

    def lives(self, basis: Basis | None) -> Lives:
        return Lives(self.dataset.data, self.dataset.failures_at_zero, self.dataset.modes)

    def _groups_by_market(self, conditions: Mapping[str, pl.Expr], basis: Basis | None, *, fair: bool) -> list[Groups]:
        groups = {name: self.dataset.some(chosen) for name, chosen in conditions.items()}
        found = Groups(
            {name: Sample(group.data) for name, group in groups.items()},
            sum(group.n_units for group in groups.values()),
            sum(group.n_failures for group in groups.values()),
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
        rows = Rows(none, none, 0 * end, end, count, count * has_failed, end)
        table = RiskTable.of(np.diff(edges)[None], none[:1], rows)
        return UnitsAtRisk(table, lives.select(pl.col(f"^{label('')}.*$")), none[:1])

    def history(self) -> Floats:
        """Failures by running time."""
        data = self.dataset.data
        times = np.concatenate([data.failures, data.interval_to])
        counts = np.concatenate([data.failure_counts, data.interval_counts])
        return np.asarray(np.histogram(times, HISTORY_STEPS, (0, data.last_time or 1), weights=counts)[0], dtype=float)
