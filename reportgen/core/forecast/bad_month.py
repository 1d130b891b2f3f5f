"""The extra hazard of a bad month. It may stay in proportion to the ordinary one, or be that of a bad batch.

Its posterior is computed on a grid of [amount, course]: how many extra claims there have been, and their course by age.
"""

from collections.abc import Iterator
from itertools import product

import numpy as np
from scipy.special import softmax

from reportgen.core.arrays import Floats, increments

_LASTING = 10
"""An excess of this many times the ordinary hazard rarely lasts: its odds are an eighth of a small one's."""
_EARLY_BATCHES = np.geomspace(0.5, 3, 8), np.geomspace(0.01, 2, 14)
_ALL_BATCHES = np.geomspace(0.5, 6, 12), np.append(np.geomspace(0.01, 0.7, 12), np.geomspace(0.85, 3, 9))
"""Shapes, and lives relative to the age reached: from a batch that was gone at once to a latent one."""
_USUAL_BATCH = 0.25
"""A share of the month's units. Larger batches are rarer, and none has more than all."""
_LARGEST_HAZARD = 5
"""In one bin. It takes over 99 % of the units, and more would only overflow."""


def extra_hazard(
    edges: Floats, claims: Floats, at_risk: Floats, ordinary: Floats, rng: np.random.Generator, count: int
) -> Floats:
    """[draw, age], from one month's arrays [age]. Row 0 is the posterior mean, and `count` draws follow."""
    extra, log_weights = _grid(edges, claims, at_risk, ordinary, _EARLY_BATCHES)
    return _drawn(extra, log_weights, rng, count)


def extra_hazard_of_run(
    edges: Floats, claims: Floats, at_risk: Floats, ordinary: Floats, rng: np.random.Generator, count: int
) -> Iterator[Floats]:
    """The same for each of several months, from arrays [month, age]. They share a course, each with its own amount."""
    extra, log_weights = _grid(edges, claims.sum(axis=0), at_risk.sum(axis=0), ordinary, _ALL_BATCHES)
    # So far a batch's failures were few enough to stand for its hazard. To come, they may not be.
    affected = np.cumsum(extra[:, 1:], axis=2)
    extra[:, 1:] = increments(-np.log1p(-np.minimum(affected, 0.99)))
    log_weights[:, 1:] -= np.log1p((affected[:, :, -1] / _USUAL_BATCH) ** 2) + 50 * (affected[:, :, -1] - 1).clip(0)
    shared = _drawn(extra, log_weights, rng, count)

    excess = (claims.sum(axis=1) - at_risk @ ordinary).clip(0) + 1
    due = at_risk @ shared[0] + 1
    for own, relative in zip(excess, excess / due / (excess.sum() / due.sum()), strict=True):
        noise = rng.standard_gamma(own, count) / own if excess.size > 1 else np.ones(count)
        yield shared * relative * np.append(1, noise)[:, None]


def _grid(
    edges: Floats, claims: Floats, at_risk: Floats, ordinary: Floats, batches: tuple[Floats, Floats]
) -> tuple[Floats, Floats]:
    """The hazards [amount, course, age], and their log posterior. Course 0 is the lasting one."""
    age_reached = edges[1:][at_risk >= 0.1 * at_risk.max()][-1]
    of_batches = [
        np.diff(-np.expm1(-((edges / life) ** shape))) for shape, life in product(batches[0], age_reached * batches[1])
    ]
    # Each course is scaled to give one claim so far.
    courses = np.array([ordinary, *of_batches])
    courses = courses / np.maximum(courses @ at_risk, 1e-300)[:, None]

    # Four standard errors of the count to either side, and at most a factor of twenty.
    excess = max(float(claims.sum() - at_risk @ ordinary), 1.0)
    amounts = excess * np.exp(np.linspace(-1, 1, 41) * min(3, 4 * np.sqrt(claims.sum() + 1) / excess))

    extra, has_claims = amounts[:, None, None] * courses, claims > 0
    log_weights = np.log((ordinary + extra)[:, :, has_claims]) @ claims[has_claims] - amounts[:, None]
    # The lasting course starts with the odds of all batches together.
    times_ordinary = amounts / max(float(at_risk @ ordinary), 1e-9)
    log_weights[:, 0] += np.log(len(of_batches)) - 3 * np.log1p(times_ordinary / _LASTING)
    return extra, log_weights


def _drawn(extra: Floats, log_weights: Floats, rng: np.random.Generator, count: int) -> Floats:
    weights, extra = softmax(log_weights).ravel(), np.minimum(extra.reshape(log_weights.size, -1), _LARGEST_HAZARD)
    return np.vstack([weights @ extra, extra[rng.choice(weights.size, count, p=weights)]])
