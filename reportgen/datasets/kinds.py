"""Every kind of data set. Each is first cleaned, which reads its source, and then prepared, which reads nothing."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from reportgen.datasets.base import Dataset
from reportgen.datasets.claims.cleaning import clean_claims
from reportgen.datasets.claims.preparing import prepare_claims
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.cleaned import Cleaned, Needs, Split
from reportgen.datasets.isochrones.cleaning import clean_isochrones
from reportgen.datasets.isochrones.dataset import prepare_isochrones
from reportgen.datasets.isochrones.spec import IsochronesSpec
from reportgen.datasets.life.cleaning import clean_life
from reportgen.datasets.life.dataset import prepare_life
from reportgen.datasets.life.spec import LifeSpec
from reportgen.datasets.nevada.cleaning import clean_nevada
from reportgen.datasets.nevada.dataset import prepare_nevada
from reportgen.datasets.nevada.spec import NevadaSpec
from reportgen.tables.spec import TableSpec

AnySpec = LifeSpec | ClaimsSpec | NevadaSpec | IsochronesSpec


@dataclass(frozen=True)
class _Kind:
    spec: type[AnySpec]
    clean: Callable[[Any, Path, date | None, Needs], Split]
    prepare: Callable[[Cleaned, Any, date | None], Dataset]


_KINDS = {
    "life": _Kind(LifeSpec, clean_life, prepare_life),
    "claims": _Kind(ClaimsSpec, clean_claims, prepare_claims),
    "nevada": _Kind(NevadaSpec, clean_nevada, prepare_nevada),
    "isochrones": _Kind(IsochronesSpec, clean_isochrones, prepare_isochrones),
}
SPECS = {name: kind.spec for name, kind in _KINDS.items()}


def clean(spec: AnySpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    """`folder` is where the job's relative paths start."""
    return _KINDS[spec.kind].clean(_with_queries_completed(spec, as_of), folder, as_of, needs)


def prepare(cleaned: Cleaned, spec: AnySpec, as_of: date | None) -> Dataset:
    return _KINDS[spec.kind].prepare(cleaned, spec, as_of)


def load_dataset(spec: AnySpec, folder: Path, as_of: date | None = None, needs: Needs | None = None) -> Dataset:
    """Both steps, for the data as a whole."""
    return prepare(clean(spec, folder, as_of, needs or Needs()).parts[None](), spec, as_of)


def _with_queries_completed(spec: AnySpec, as_of: date | None) -> AnySpec:
    """Each gets the cut-off as a parameter, and that for the units gets the claims' database unless it names one."""

    def completed(table: TableSpec) -> dict[str, Any]:
        if table.sql is None:
            return {}
        parameters = ({"as_of": as_of.isoformat()} if as_of else {}) | table.sql.parameters
        variable = table.sql.url_env or (spec.sql and spec.sql.url_env)
        return {"sql": table.sql.model_copy(update={"parameters": parameters, "url_env": variable})}

    return spec.with_tables(completed)
