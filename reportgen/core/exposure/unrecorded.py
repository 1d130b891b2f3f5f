"""Where the records start late: the claims that units had before, which nobody has counted.

Those units are among the survivors, but no longer have their first part. Their number comes from one Weibull line
through the recorded claims. It only thins out the units at risk, so a poor line costs little.
"""

import math

import numpy as np
from scipy.optimize import minimize

from reportgen.core.arrays import Floats, increments
from reportgen.core.life.weibull import to_probability

_FEWEST_CLAIMS = 10
_SHAPES = (0.3, 8.0)


def share_failing(times: Floats, claims: Floats, passing: Floats) -> Floats:
    """At each of the `times`. `passing` are the units, failed or not, that reach it within the records."""
    count = float(claims.sum())
    if count < _FEWEST_CLAIMS:
        return np.zeros(times.size)
    ends = times if times[0] else times + times[1] / 2
    logs = np.log(ends) - np.average(np.log(ends), weights=claims)

    def failing(point: Floats) -> Floats:
        return np.maximum(increments(to_probability(point[0] + math.exp(point[1]) * logs)), 1e-300)

    def cost(point: Floats) -> float:
        shares = failing(point)
        return float(np.sum(passing * shares) - np.sum(claims * np.log(shares))) / count

    start, box = [math.log(min(count / max(passing.max(), 1), 0.3)), 0.3], [(-30, 1), tuple(np.log(_SHAPES))]
    return failing(minimize(cost, start, method="L-BFGS-B", bounds=box, options={"ftol": 1e-13}).x)
