"""Every kind of data set. Each is first cleaned, which reads its source, and then prepared, which reads nothing."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from reportgen.data.account import Account
from reportgen.data.claims import ClaimsDataset, prepare_claims
from reportgen.data.cleaned import Cleaned, Needs, Split
from reportgen.data.field_spec import ClaimsSpec, IsochronesSpec, NevadaSpec
from reportgen.data.isochrone_table import IsochroneDataset, clean_isochrones, prepare_isochrones
from reportgen.data.ledger import clean_claims
from reportgen.data.life import LifeDataset, clean_life, prepare_life
from reportgen.data.nevada import NevadaDataset, clean_nevada, prepare_nevada
from reportgen.data.spec import LifeSpec, TableSpec

DatasetSpec = LifeSpec | ClaimsSpec | NevadaSpec | IsochronesSpec
Dataset = LifeDataset | ClaimsDataset | NevadaDataset | IsochroneDataset


@dataclass(frozen=True)
class _Kind:
    spec: type[DatasetSpec]
    clean: Callable[[Any, Path, date | None, Needs], Split]
    prepare: Callable[[Cleaned, Any, date | None], Dataset]


_KINDS = {
    "life": _Kind(LifeSpec, clean_life, prepare_life),
    "claims": _Kind(ClaimsSpec, clean_claims, prepare_claims),
    "nevada": _Kind(NevadaSpec, clean_nevada, prepare_nevada),
    "isochrones": _Kind(IsochronesSpec, clean_isochrones, prepare_isochrones),
}
SPECS = {name: kind.spec for name, kind in _KINDS.items()}


def clean(spec: DatasetSpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    """`folder` is where the job's relative paths start."""
    return _KINDS[spec.kind].clean(_with_queries_completed(spec, as_of), folder, as_of, needs)


def prepare(cleaned: Cleaned, spec: DatasetSpec, as_of: date | None) -> Dataset:
    return _KINDS[spec.kind].prepare(cleaned, spec, as_of)


def load_dataset(spec: DatasetSpec, folder: Path, as_of: date | None = None, needs: Needs | None = None) -> Dataset:
    """Both steps, for the data as a whole."""
    return prepare(clean(spec, folder, as_of, needs or Needs()).parts[None](), spec, as_of)


def accounts_of(dataset: Dataset) -> tuple[Account, ...]:
    """One for each table."""
    production = dataset.production_account if isinstance(dataset, ClaimsDataset) else None
    return (dataset.account, production) if production else (dataset.account,)


def tables_of(spec: DatasetSpec) -> list[TableSpec]:
    return [spec, spec.production] if isinstance(spec, ClaimsSpec) and spec.production else [spec]


def _with_queries_completed(spec: DatasetSpec, as_of: date | None) -> DatasetSpec:
    """Each gets the cut-off as a parameter, and that for the units gets the claims' database unless it names one."""

    def completed(table: TableSpec) -> dict[str, Any]:
        if table.sql is None:
            return {}
        parameters = ({"as_of": as_of.isoformat()} if as_of else {}) | table.sql.parameters
        variable = table.sql.url_env or (spec.sql and spec.sql.url_env)
        return {"sql": table.sql.model_copy(update={"parameters": parameters, "url_env": variable})}

    changes = completed(spec)
    for units in tables_of(spec)[1:]:
        changes["production"] = units.model_copy(update=completed(units))
    return spec.model_copy(update=changes)
