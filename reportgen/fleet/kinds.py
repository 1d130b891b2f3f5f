"""The population of each kind of data set."""

from collections.abc import Callable
from typing import Any

from reportgen.datasets.base import Dataset
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.datasets.isochrones.dataset import IsochroneDataset
from reportgen.datasets.life.dataset import LifeDataset
from reportgen.datasets.nevada.dataset import NevadaDataset
from reportgen.fleet.claims.fleet import ClaimsFleet
from reportgen.fleet.isochrones import IsochroneFleet
from reportgen.fleet.nevada import NevadaFleet
from reportgen.fleet.population import Population
from reportgen.fleet.specimens import Specimens

_POPULATIONS: dict[type[Dataset], Callable[[Any], Population]] = {
    LifeDataset: Specimens,
    ClaimsDataset: ClaimsFleet,
    NevadaDataset: NevadaFleet,
    IsochroneDataset: IsochroneFleet,
}


def population_of(dataset: Dataset) -> Population:
    return _POPULATIONS[type(dataset)](dataset)
