"""The extra hazard of a bad month. It may stay in proportion to the ordinary one, or die out as a bad batch does.

Its posterior is computed on a grid of [amount, course]: how many extra claims there have been, and their course by age.
"""

from itertools import product

import numpy as np
from scipy.special import softmax

from reportgen.core.arrays import Floats

_LASTING = 10
"""An excess of this many times the ordinary hazard rarely lasts: its odds are an eighth of a small one's."""
_BATCH_SHAPES = np.geomspace(0.5, 3, 8)
_BATCH_LIVES = np.geomspace(0.01, 2, 14)
"""Relative to the age that the month has reached: from a batch that was gone at once to one that is still rising."""
_LARGEST_HAZARD = 5
"""In one bin. It takes over 99 % of the units, and more would only overflow."""


def extra_hazard(
    edges: Floats, claims: Floats, at_risk: Floats, ordinary: Floats, rng: np.random.Generator, count: int
) -> Floats:
    """[draw, age], from one month's arrays [age]. Row 0 is the posterior mean, and `count` draws follow."""
    age_reached = edges[1:][at_risk >= 0.1 * at_risk.max()][-1]
    batches = [
        np.diff(-np.expm1(-((edges / life) ** shape)))
        for shape, life in product(_BATCH_SHAPES, age_reached * _BATCH_LIVES)
    ]
    # Course 0 is the lasting one. Each is scaled to give one claim so far.
    courses = np.array([ordinary, *batches])
    courses = courses / np.maximum(courses @ at_risk, 1e-300)[:, None]

    # Four standard errors of the count to either side, and at most a factor of twenty.
    excess = max(float(claims.sum() - at_risk @ ordinary), 1.0)
    amounts = excess * np.exp(np.linspace(-1, 1, 41) * min(3, 4 * np.sqrt(claims.sum() + 1) / excess))

    extra = amounts[:, None, None] * courses
    poisson_loglik = np.log(ordinary + extra) @ claims - amounts[:, None]
    # The lasting course starts with the odds of all batches together.
    times_ordinary = amounts / max(float(at_risk @ ordinary), 1e-9)
    poisson_loglik[:, 0] += np.log(len(batches)) - 3 * np.log1p(times_ordinary / _LASTING)
    weights = softmax(poisson_loglik).ravel()
    extra = np.minimum(extra.reshape(-1, ordinary.size), _LARGEST_HAZARD)
    return np.vstack([weights @ extra, extra[rng.choice(weights.size, count, p=weights)]])
