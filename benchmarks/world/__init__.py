"""Simulated warranty fleets with a known future. Nothing here comes from reportgen.

    fleet = simulate(SCENARIOS["recall"], seed=1)
    dataset = fleet.write(folder)        # the files as exported on AS_OF, and a job's `dataset`
    fleet.future()                       # the claims that came afterwards

`python -m benchmarks.world NAME SEED FOLDER` writes one with a job and its truth.
"""

from .days import AS_OF, MONTH, month_name
from .fleet import Fleet, simulate, volumes
from .model import Batch, Campaign, Change, Episode, Market, Mode, World
from .scenarios import SCENARIOS, facts_of, plain_world

__all__ = [
    "AS_OF",
    "MONTH",
    "SCENARIOS",
    "Batch",
    "Campaign",
    "Change",
    "Episode",
    "Fleet",
    "Market",
    "Mode",
    "World",
    "facts_of",
    "month_name",
    "plain_world",
    "simulate",
    "volumes",
]
