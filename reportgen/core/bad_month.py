"""The extra hazard of a bad month. It may stay in proportion to the ordinary one, or die out as a bad batch does."""

from itertools import product

import numpy as np
from scipy.special import softmax

from reportgen.core.life_data import Floats

_LASTING = 10


def extra_hazard(
    edges: Floats, claims: Floats, at_risk: Floats, ordinary: Floats, rng: np.random.Generator, count: int
) -> Floats:
    """For each age bin. Row 0 is the posterior mean, and `count` draws follow.

    Both kinds have even odds, but an excess of many times the ordinary hazard rarely lasts.
    """
    reach = edges[1:][at_risk >= 0.1 * at_risk.max()][-1]
    lines = list(product(np.geomspace(0.5, 3, 8), reach * np.geomspace(0.01, 2, 14)))
    shapes = np.array([ordinary, *(np.diff(-np.expm1(-((edges / scale) ** shape))) for shape, scale in lines)])
    excess = max(float(claims.sum() - at_risk @ ordinary), 1.0)
    amounts = excess * np.exp(np.linspace(-1, 1, 41) * min(3, 4 * np.sqrt(claims.sum() + 1) / excess))
    extra = amounts[:, None, None] * (shapes / np.maximum(shapes @ at_risk, 1e-300)[:, None])
    loglik = np.log(ordinary + extra) @ claims - amounts[:, None]
    loglik[:, 0] += np.log(len(lines)) - 3 * np.log1p(amounts / max(float(at_risk @ ordinary), 1e-9) / _LASTING)
    weights, extra = softmax(loglik).ravel(), np.minimum(extra.reshape(-1, ordinary.size), 5)
    return np.vstack([weights @ extra, extra[rng.choice(weights.size, count, p=weights)]])
