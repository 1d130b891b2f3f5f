"""Whether units fail less after campaign work."""

import numpy as np
from scipy.special import pdtr

from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.exposure.at_risk import AtRisk
from reportgen.datasets.claims.population.campaigns import Reworked


def share_spared(reworked: Reworked, seen: AtRisk, days_to_report: float) -> float:
    """Their claims since, against those of all units at the same ages. `seen` is pooled, by day."""
    up_to = np.cumsum(seen.claims[0] / np.maximum(seen.at_risk[0], 1))
    end = np.where(
        reworked.has_claim, reworked.watched_to, np.maximum(reworked.watched_to - days_to_report, reworked.age)
    )
    days = np.arange(up_to.size)
    expected = float((np.interp(end, days, up_to) - np.interp(reworked.age, days, up_to)).sum())
    observed = int(reworked.has_claim.sum())
    return 1 - observed / expected if expected and pdtr(observed, expected) < SIGNIFICANT else 0.0
