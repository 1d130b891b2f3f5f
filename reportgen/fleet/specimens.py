"""Life data as a population: the units' times are given, so nothing needs estimating."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.groups.samples import Sample
from reportgen.datasets.life.dataset import LifeDataset
from reportgen.fleet.population import HISTORY_STEPS, Groups, Lives, Population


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

    def history(self) -> Floats:
        """Failures by running time."""
        data = self.dataset.data
        times = np.concatenate([data.failures, data.interval_to])
        counts = np.concatenate([data.failure_counts, data.interval_counts])
        return np.asarray(np.histogram(times, HISTORY_STEPS, (0, data.last_time or 1), weights=counts)[0], dtype=float)
