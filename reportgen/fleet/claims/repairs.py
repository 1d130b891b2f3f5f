"""The repairs so far, as the models of costs and of repeat claims need them."""

import numpy as np

from reportgen.core.exposure.delays import mean_delay
from reportgen.core.forecast.costs.repairs import Repairs
from reportgen.core.months import DAYS_PER_MONTH
from reportgen.fleet.claims.exposure import Exposure


def repairs_of(exposure: Exposure) -> Repairs:
    dataset, claims = exposure.dataset, exposure.dataset.claims
    own = np.concatenate([claims.first, claims.repeats])
    own = own[np.lexsort((claims.days[own], claims.unit[own]))]
    ago = (dataset.cutoff - claims.repaired[own]) / DAYS_PER_MONTH
    is_repeated = np.append(np.diff(claims.unit[own]) == 0, False)[: own.size]
    until_cutoff = (ago - mean_delay(exposure.window.reporting) / DAYS_PER_MONTH).clip(0)
    watched = np.where(is_repeated, np.diff(claims.days[own], append=0) / DAYS_PER_MONTH, until_cutoff)
    return Repairs(
        row=claims.row[own],
        age=exposure.ages[own],
        when=-ago,
        booked=np.where(claims.is_reversed[own], np.nan, claims.booked[own]),
        net_cost=float(claims.cost.sum()),
        watched=np.where(np.isnan(claims.unit[own]), np.nan, watched),
        is_repeated=is_repeated,
    )
