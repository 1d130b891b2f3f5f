"""The population of each kind of data set. Its code is loaded when a job has that kind."""

from pkgutil import resolve_name

from reportgen.datasets.base import Dataset
from reportgen.fleet.population import Population

_POPULATIONS = {
    "LifeDataset": "specimens:Specimens",
    "ClaimsDataset": "claims.fleet:ClaimsFleet",
    "NevadaDataset": "nevada:NevadaFleet",
    "IsochroneDataset": "isochrones:IsochroneFleet",
}


def population_of(dataset: Dataset) -> Population:
    population: Population = resolve_name(f"reportgen.fleet.{_POPULATIONS[type(dataset).__name__]}")(dataset)
    return population
