"""Slopes on Weibull paper for one production month: of its two halves, and from isochrones."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.special import chdtrc, logsumexp, softmax

from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.mle import fit_mle
from reportgen.core.life.weibull import Weibull, to_height


@dataclass(frozen=True)
class Halves:
    """Two lines that meet at `knot`."""

    early: Weibull
    late: Weibull
    knot: float
    p_value: float | None
    """For equal slopes."""


def fit_halves(data: LifeData) -> Halves:
    """By maximum likelihood, with the knot between the two middle failures."""
    middle = int(np.searchsorted(np.cumsum(data.failure_counts), data.n_failures / 2))
    if not 1 <= middle < data.failures.size - 2:
        raise NotEstimableError("too_few_times", "Each half needs two failure times.")
    knot, ran = math.sqrt(data.failures[middle] * data.failures[middle + 1]), data.suspensions > 0
    x = np.log(np.concatenate([data.failures, data.suspensions[ran]]) / knot)
    counts = np.concatenate([data.failure_counts, data.suspension_counts[ran]])
    sides = np.array([np.minimum(x, 0), np.maximum(x, 0)])
    failed = sides[:, : data.failures.size]
    number, total = ((failed != 0) * data.failure_counts).sum(axis=1), (failed * data.failure_counts).sum(axis=1)

    def cost(log_shapes: Floats) -> tuple[float, Floats]:
        shapes = np.exp(log_shapes)
        hazard = (shapes[:, None] * sides).sum(axis=0) + np.log(counts)
        value = number @ log_shapes + shapes @ total - data.n_failures * logsumexp(hazard)
        return -value, -number - shapes * (total - data.n_failures * (sides * softmax(hazard)).sum(axis=1))

    straight = np.full(2, math.log(fit_mle(data).shape))
    found = minimize(cost, straight, jac=True, method="L-BFGS-B", bounds=[(-4, 5)] * 2, options={"ftol": 1e-13})
    shapes = np.exp(found.x)
    level = math.log(data.n_failures) - logsumexp((shapes[:, None] * sides).sum(axis=0), b=counts)
    early, late = (Weibull(float(shape), knot * math.exp(min(-level / shape, 600))) for shape in shapes)
    return Halves(early, late, knot, float(chdtrc(1, max(2 * (cost(straight)[0] - found.fun), 0))))


def line_through(rows: Sequence[tuple[Floats, Floats]], shape: float | None = None) -> Weibull | None:
    """Regression of Y on X for rows of (age, share): their common slope, at their mean level.

    None unless the shares rise with age.
    """
    centred = [np.array([np.log(age), to_height(share)]) for age, share in rows]
    middles = np.array([row.mean(axis=1) for row in centred])
    x, y = np.hstack([row - middle[:, None] for row, middle in zip(centred, middles, strict=True)])
    if shape is None and not (x * y).sum() > 1e-9:
        return None
    shape = shape or float((x * y).sum() / (x * x).sum())
    log_age, height = middles.mean(axis=0)
    return Weibull(shape, math.exp(min(log_age - height / shape, 600)))


def halves_through(age: Floats, share: Floats) -> Halves | None:
    """With an odd number of points, both halves have the middle one."""
    size = max(2, (age.size + 1) // 2)
    if age.size < 3:
        return None
    early, late = (line_through([(age[part], share[part])]) for part in (slice(size), slice(-size, None)))
    # A half without a new claim is level, which is the plainest flattening there is.
    level = Weibull(0.0, math.inf)
    return Halves(early or level, late or level, math.sqrt(age[size - 1] * age[-size]), None)


def with_candidates(share: Floats) -> Floats:
    """Half of the units have not reached the mean mileage yet."""
    return share + 0.5 * share * (1 - share)
