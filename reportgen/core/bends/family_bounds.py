"""Likelihood-ratio bounds for the families that bend."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import minimize

from reportgen.core.arrays import Floats
from reportgen.core.bends.family_fit import FamilyFit, Members, with_slope
from reportgen.core.life.likelihood_bounds import allowed_drop


@dataclass(frozen=True, eq=False)
class FamilyBounds:
    """The extremes over members that lie within the likelihood region. Lower limits are in row 0."""

    members: Members

    def life(self, probability: ArrayLike) -> Floats:
        return _extremes(self.members.life(probability))

    def probability(self, time: ArrayLike) -> Floats:
        return _extremes(self.members.probability(time))

    def parameter(self, index: int) -> Floats:
        return _extremes(self.members.parameters[:, index])


def _extremes(values: Floats) -> Floats:
    return np.array([values.min(axis=0), values.max(axis=0)])


def family_bounds(fit: FamilyFit, confidence: float, times: ArrayLike, shares: ArrayLike) -> FamilyBounds:
    """Bounds that are exact for the share failed at `times`, the lives at `shares` and the last parameter.

    For any other prediction they are a little too narrow.
    """
    member, best, drop = fit.member, fit.parameters, allowed_drop(confidence)
    low, high = np.array(member.family.box).T
    peak = member.data.loglik(member.family, best[None])[0]

    def loglik(points: Floats) -> Floats:
        return member.data.loglik(member.family, points)

    # In these coordinates the region is roughly the unit ball, which the search needs to converge.
    curvature = np.array(
        [with_slope(loglik, best - step)[1] - with_slope(loglik, best + step)[1] for step in np.eye(best.size) * 1e-4]
    )
    values, vectors = np.linalg.eigh((curvature + curvature.T) / 4e-4)
    axes = (vectors * np.sqrt(2 * drop / np.maximum(values, 0.3))).T

    def placed(points: Floats) -> Floats:
        return np.asarray((best + points @ axes).clip(low, high))

    def room(points: Floats) -> Floats:
        return np.asarray(1 - np.log1p(np.maximum(peak - loglik(placed(points)), -0.5) / drop) / np.log(2))

    constraint = {"type": "ineq", "fun": lambda at: room(at[None])[0], "jac": lambda at: with_slope(room, at)[1]}
    found = [np.zeros(best.size)]

    def push(quantity: Callable[[Floats], Floats], sign: int) -> None:
        def cost(points: Floats) -> Floats:
            return -sign * quantity(placed(points))

        start = found[int(np.argmin(cost(np.array(found))))]
        size = float(np.linalg.norm(with_slope(cost, start)[1])) or 1.0
        end = minimize(
            lambda at: with_slope(lambda points: cost(points) / size, at),
            start,
            jac=True,
            method="SLSQP",
            bounds=[(-30, 30)] * best.size,
            constraints=constraint,
            options={"maxiter": 40, "ftol": 1e-6},
        ).x
        # A search that ended outside the region is pulled back into it.
        path = np.linspace(1, 0, 101)[:, None] * np.nan_to_num(end)
        found.append(path[0] if room(path[:1])[0] > -1e-4 else path[np.argmax(room(path) > -1e-4)])

    def height_at(time: float) -> Callable[[Floats], Floats]:
        x = np.atleast_1d(member.data.x(time))
        return lambda points: np.log(np.maximum(-member.family.logs(points, x)[0][:, 0], 1e-300))

    def bounds() -> FamilyBounds:
        return FamilyBounds(replace(member, parameters=placed(np.array(found))))

    for side, sign in enumerate((1, -1)):
        push(lambda points: points[:, -1], sign)
        for time in np.asarray(times, dtype=float):
            push(height_at(time), sign)
        for share in np.asarray(shares, dtype=float):
            # The limit of a life is the time at which the limit of the share failed equals `share`.
            for _ in range(3):
                if np.isfinite(time := bounds().life(share)[side, 0]):
                    push(height_at(time), sign)
    return bounds()
