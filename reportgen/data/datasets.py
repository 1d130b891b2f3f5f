"""Every kind of data set."""

from datetime import date
from pathlib import Path

from reportgen.data.account import Account
from reportgen.data.claims import ClaimsDataset, load_claims
from reportgen.data.field_spec import ClaimsSpec, IsochronesSpec, NevadaSpec
from reportgen.data.isochrone_table import IsochroneDataset, load_isochrones
from reportgen.data.life import LifeDataset, load_life
from reportgen.data.nevada import NevadaDataset, load_nevada
from reportgen.data.spec import LifeSpec

DatasetSpec = LifeSpec | ClaimsSpec | NevadaSpec | IsochronesSpec
Dataset = LifeDataset | ClaimsDataset | NevadaDataset | IsochroneDataset
SPECS: dict[str, type[DatasetSpec]] = {
    "life": LifeSpec,
    "claims": ClaimsSpec,
    "nevada": NevadaSpec,
    "isochrones": IsochronesSpec,
}


def load_dataset(spec: DatasetSpec, folder: Path, as_of: date | None) -> Dataset:
    """`folder` is where the job's relative paths start."""
    if isinstance(spec, ClaimsSpec):
        return load_claims(spec, folder, as_of)
    if isinstance(spec, NevadaSpec):
        return load_nevada(spec, folder, as_of)
    if isinstance(spec, IsochronesSpec):
        return load_isochrones(spec, folder, as_of)
    return load_life(spec, folder)


def accounts_of(dataset: Dataset) -> tuple[Account, ...]:
    """One for each table."""
    production = dataset.production_account if isinstance(dataset, ClaimsDataset) else None
    return (dataset.account, production) if production else (dataset.account,)


def paths_of(spec: DatasetSpec) -> list[str]:
    production = spec.production if isinstance(spec, ClaimsSpec) else None
    return [path for path in (spec.path, production and production.path) if path]
