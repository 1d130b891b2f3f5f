"""Every kind of data set. Each is first cleaned, which reads its source, and then prepared, which reads nothing."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from reportgen.datasets.base import Dataset
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.cleaned import Cleaned, Needs, Split
from reportgen.datasets.isochrones.spec import IsochronesSpec
from reportgen.datasets.life.spec import LifeSpec
from reportgen.datasets.nevada.spec import NevadaSpec
from reportgen.tables.spec import TableSpec

AnySpec = LifeSpec | ClaimsSpec | NevadaSpec | IsochronesSpec


@dataclass(frozen=True)
class _Kind:
    spec: type[AnySpec]
    clean: str
    prepare: str
    """Both name a function within `reportgen.datasets`, which is loaded when a job has that kind."""


_KINDS = {
    "life": _Kind(LifeSpec, "life.cleaning:clean_life", "life.dataset:prepare_life"),
    "claims": _Kind(ClaimsSpec, "claims.cleaning:clean_claims", "claims.preparing:prepare_claims"),
    "nevada": _Kind(NevadaSpec, "nevada.cleaning:clean_nevada", "nevada.dataset:prepare_nevada"),
    "isochrones": _Kind(
        IsochronesSpec, "isochrones.cleaning:clean_isochrones", "isochrones.dataset:prepare_isochrones"
    ),
}
SPECS = {name: kind.spec for name, kind in _KINDS.items()}


def clean(spec: AnySpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    """`folder` is where the job's relative paths start."""
    step: Callable[[Any, Path, date | None, Needs], Split] = resolve_name(
        f"reportgen.datasets.{_KINDS[spec.kind].clean}"
    )
    return step(_with_queries_completed(spec, as_of), folder, as_of, needs)


def prepare(cleaned: Cleaned, spec: AnySpec, as_of: date | None) -> Dataset:
    step: Callable[[Cleaned, Any, date | None], Dataset] = resolve_name(
        f"reportgen.datasets.{_KINDS[spec.kind].prepare}"
    )
    return step(cleaned, spec, as_of)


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
