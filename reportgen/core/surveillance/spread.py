"""How much the hazards of ordinary production months differ.

Each month has a factor of its own, gamma-distributed around 1 with the standard deviation `spread`. Its count of claims
is then negative binomial.
"""

import math

import numpy as np
from scipy.special import gammaln

from reportgen.core.arrays import Floats

SPREADS = np.array([0, 0.05, 0.1, 0.15, 0.2, 0.27, 0.35, 0.45, 0.6, 0.8, 1.1])
"""The values that are weighed: from none to months that differ by more than their mean."""
_USUAL_SPREAD = 0.25
SPREAD_PRIOR = np.gradient(SPREADS) / (1 + (SPREADS / _USUAL_SPREAD) ** 2)
"""Half-Cauchy, times the width that each value stands for. Its long tail lets the data show any spread."""


def counts_loglik(observed: Floats, expected: Floats, spread: float) -> Floats:
    """The negative binomial log-likelihood of each month's count, apart from the factor expected^observed/observed!."""
    if not spread:
        return -expected
    size = spread**-2
    own = gammaln(size + observed) - gammaln(size) - observed * math.log(size)
    return np.asarray(own - (size + observed) * np.log1p(expected / size))
