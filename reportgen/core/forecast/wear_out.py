"""A wear-out on top of a curve by age: how clearly the claims show one, and how large a one they still allow.

    expected claims = curve × exp(level + tilt · log age) + amount × wear-out

The level and the tilt are fitted again for each amount, which gives its profile likelihood.
"""

from dataclasses import dataclass

import numpy as np

from reportgen.core.arrays import Floats

_AMOUNTS = 48
_LEAST = 0.02
"""Claims of the wear-out so far. The largest amount is all claims."""
_TILT = 2.0
"""Its standard deviation before any claim is seen. It only keeps the search from running off."""
_ROUNDS = 8


@dataclass(frozen=True, eq=False)
class WearOutProfile:
    """Each array has a row for each amount, from none."""

    claims: Floats
    """Those of the wear-out so far."""
    logliks: Floats
    curves: Floats
    """[amount, bin]: the hazard without the wear-out."""
    wear: Floats
    """[bin]: the hazard of a wear-out that has given one claim."""

    @property
    def best(self) -> int:
        return int(np.argmax(self.logliks))

    @property
    def gain(self) -> float:
        """In log-likelihood, of the best amount over none."""
        return float(self.logliks[self.best] - self.logliks[0])

    def hazard_at(self, drop: float) -> Floats:
        """[bin], with the largest amount whose log-likelihood is within `drop` of the best."""
        below = np.maximum.accumulate((self.logliks.max() - self.logliks)[self.best :])
        place = self.best + float(np.interp(np.sqrt(drop), np.sqrt(below), np.arange(below.size)))
        weights = (1 - np.abs(np.arange(self.claims.size) - place)).clip(0)
        return np.asarray(weights @ self.curves + (weights @ self.claims) * self.wear)


def wear_out_profile(claims: Floats, at_risk: Floats, ages: Floats, curve: Floats, wear: Floats) -> WearOutProfile:
    """All are [bin]. `curve` and `wear` are hazards, at any level."""
    total = float(claims.sum())
    amounts = np.append(0, np.geomspace(_LEAST, 0.98 * total, _AMOUNTS))
    curve, wear = curve * total / (curve @ at_risk), wear / (wear @ at_risk)
    design = np.column_stack([np.ones(ages.size), np.log(ages) - np.log(ages) @ claims / total])
    prior, seen = np.diag([1e-6, _TILT**-2]), at_risk > 0
    points = np.column_stack([np.log(1 - amounts / total), 0 * amounts])

    def expected(points: Floats) -> tuple[Floats, Floats]:
        """[amount, bin]: by the curve, and by both."""
        own = (curve * at_risk)[seen] * np.exp(points @ design[seen].T)
        return own, np.maximum(own + amounts[:, None] * (wear * at_risk)[seen], 1e-300)

    for _ in range(_ROUNDS):
        own, both = expected(points)
        gradient = (own * (claims[seen] / both - 1)) @ design[seen] - points @ prior
        information = np.einsum("ab,bi,bj->aij", own**2 / both, design[seen], design[seen]) + prior
        steps = np.linalg.solve(information, gradient[:, :, None])[:, :, 0]
        points += steps / np.maximum(1, np.abs(steps).max(axis=1, keepdims=True))
    both = expected(points)[1]
    logliks = np.log(both) @ claims[seen] - both.sum(axis=1) - points[:, 1] ** 2 / (2 * _TILT**2)
    return WearOutProfile(amounts, logliks, curve * np.exp(points @ design.T), wear)
