from dataclasses import replace

import numpy as np
import polars as pl
from pypdf import PdfReader

from benchmarks.world import SCENARIOS, simulate
from tests.fleets import Fleet, as_export

CASE_A = "time,count\n145,1\n380,2\n445,-6\n600,-8\n650,3\n900,-3\n910,2\n1200,-3\n1250,1\n1400,-2\n2200,-1\n"
FIVE_VEHICLES = {"failures": [95640, 110700], "suspensions": [50900, 73400, 115870], "unit": "km"}
SMALL = {"failures": [120, 340, 410, 560, 800], "suspensions": [900, 900], "unit": "h"}


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(pdf).pages]


def weibull_quantiles(count, shape, scale=1000, threshold=0):
    """A sample that lies on the line."""
    shares = (np.arange(1, count + 1) - 0.3) / (count + 0.4)
    return (threshold + scale * (-np.log1p(-shares)) ** (1 / shape)).tolist()


TEN_POINTS = [1200, 2500, 3400, 4200, 5000, 6200, 6800, 7400, 8600, 9600]


def two_mechanisms():
    """Simulated: the first of a random failure and wear-out, stopped at 120,000."""
    rng = np.random.default_rng(1)
    life = np.minimum(200_000 * rng.weibull(1, 200), 100_000 * rng.weibull(5, 200))
    return {"failures": life[life < 120_000].tolist(), "suspensions": [120_000] * int(np.sum(life >= 120_000))}


SMALL_FLEET = Fleet(units=20_000, scale=200_000)


def future_of(fleet, change=lambda units: units, seed=0):
    """The claims and units as exported at the cut-off, and the claims that are still to come."""
    units = change(fleet.build(np.random.default_rng(seed)))
    every = as_export(fleet.claims(units, np.random.default_rng(seed + 1)))
    return fleet.tables(np.random.default_rng(seed + 1), units), every.filter(pl.col("reported") > fleet.as_of)


NEVADA = "Month,Shipped,2025-07,2025-08,2025-09\n2025-06,100,3,3,5\n2025-07,140,,2,4\n2025-08,150,,,4\n"


def attachments(pdf):
    return {name: contents[0] for name, contents in PdfReader(pdf).attachments.items()}


def fleet_of(name, seed=1, **changes):
    return simulate(replace(SCENARIOS[name], **changes), seed)


def codes(result):
    return [finding["code"] for finding in result["findings"]]
