"""The `isochrones` data set: the share of units with a claim, by production month and age."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from reportgen.core.arrays import Flags, Floats
from reportgen.core.months import day_number, last_whole_month, month_name, month_of
from reportgen.datasets.base import DataRows, FieldDataset, Word
from reportgen.datasets.cleaned import Cleaned
from reportgen.datasets.isochrones.spec import IsochronesSpec
from reportgen.datasets.month_tables import cells_of


@dataclass(frozen=True, eq=False, kw_only=True)
class IsochroneDataset(FieldDataset):
    spec: IsochronesSpec
    ages: Floats
    """As the headers give them."""
    shares: Floats
    """A row for each month and a column for each age. NaN: not observed."""
    reached: Flags
    """All of the month's units have been built for that long."""
    complete: Flags
    """And the time that sales and reports take has passed too."""
    volumes: Floats | None

    def rows(self, word: Word) -> DataRows:
        cells = np.argwhere(~np.isnan(self.shares))
        rows = ((month_name(self.months[row]), self.ages[age], self.shares[row, age]) for row, age in cells)
        return DataRows(("production_month", "age", "probability"), len(cells), rows)

    @property
    def n_units(self) -> int | None:
        return None if self.volumes is None else int(self.volumes.sum())

    @property
    def n_failures(self) -> None:
        return None


def lag_of(spec: IsochronesSpec) -> float:
    """By default a month for the report, and three for the sale unless the ages already count from production."""
    return (1 if spec.delay_months else 4) if spec.lag_months is None else spec.lag_months


def prepare_isochrones(cleaned: Cleaned, spec: IsochronesSpec, as_of: date | None) -> IsochroneDataset:
    frame = cleaned.tables["shares"]
    (ages, shares), months = cells_of(frame), month_of(frame["produced"].to_numpy())
    last = min(cleaned.facts.last_month or np.inf, last_whole_month(day_number(as_of)) if as_of else np.inf)
    spare, volumes = last - months[:, None] - ages, frame["count"].to_numpy() if "count" in frame.columns else None
    shares[spare < -1] = np.nan
    return IsochroneDataset(
        cleaned=cleaned,
        accounts=cleaned.accounts[:1],
        unit=spec.unit or "km",
        as_of=as_of,
        spec=spec,
        months=months,
        ages=ages,
        shares=shares,
        reached=spare >= 0,
        complete=spare >= lag_of(spec),
        volumes=volumes,
    )
