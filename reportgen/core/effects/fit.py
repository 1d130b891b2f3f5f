"""The effects at given strengths, fitted together with a free curve by age.

The counts are Poisson and the effects normal, so Newton's method finds the most probable ones. Around them the
log-likelihood is close to a parabola (Laplace's approximation), which is written as that of a regression:

    readings = root · effects + standard normal noise,    where root' · root is the information.

Other strengths and other curves are then judged by linear algebra alone.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import block_diag, lapack, solve_triangular

from reportgen.core.arrays import Floats, Indices
from reportgen.core.effects.cells import Cells, Margins
from reportgen.core.effects.kinds import Effect

_KNOTS = np.array([0.3, 1, 2, 4, 6, 9, 12, 15, 18, 24, 30, 36, 48, 60, 84, 120])
"""The ages in months at which a free curve may bend."""
_FREE_BEND = 1.2
"""By how much its slope on log scales may change while the age grows by the factor e."""
_ANY_LINE = 5.0
"""For the level and the slope of the curve: wide enough to say nothing."""
_LONGEST_STEP, _SETTLED, _ROUNDS = 1.5, 0.03, 40
"""In log hazard. A longer step can overshoot, and the one after a shorter one is too small to show in any result."""
_RIDGE = 1e-6
"""The level of all claims can be put on any time scale, so the information alone has no root."""


def bends(ages: Floats, around: float) -> Floats:
    """[bin, knot]: changes of slope on log scales, each away from the age `around`.

    With standard normal weights, the slope is a random walk in log age.
    """
    lengths, logs = np.gradient(np.log(_KNOTS)), np.log(ages[:, None] / _KNOTS)
    patterns = (logs * np.where(around <= _KNOTS, 1, -1)).clip(0) * np.sqrt(lengths)
    return np.asarray(patterns[:, patterns.any(axis=0)])


@dataclass(frozen=True, eq=False)
class Regression:
    """Only the places that have had units at risk take part."""

    places: Indices
    root: Floats
    """[reading, place]"""
    at_fit: Floats
    unexplained: Floats
    """[reading], both: the part of the readings that the fitted effects give, and the rest."""

    @classmethod
    def of(cls, cells: Cells, margins: Margins, columns: Floats, effects: Floats) -> "Regression":
        information = margins.information(columns)
        places = np.flatnonzero(np.diag(information) > 0)
        own = information[np.ix_(places, places)]
        lower = np.linalg.cholesky(own + np.diag(_RIDGE + 1e-10 * np.diag(own)))
        score = cells.claims_by_place(columns) - margins.shared_with_bins(columns).sum(axis=1)
        return cls(places, lower.T, lower.T @ effects[places], solve_triangular(lower, score[places], lower=True))

    @property
    def readings(self) -> Floats:
        return self.at_fit + self.unexplained

    def of_patterns(self, patterns: Floats) -> Floats:
        """[reading, pattern]. Places that `patterns` lacks at the end count as 0."""
        known = self.places < len(patterns)
        return np.asarray(self.root[:, known] @ patterns[self.places[known]])


def precision_of(covariance: Floats) -> tuple[Floats, float]:
    """The inverse, and half the log of the determinant."""
    lower = lapack.dpotrf(covariance, lower=1)[0]
    inverse = lapack.dpotri(lower, lower=1)[0]
    return inverse + np.tril(inverse, -1).T, float(np.log(np.diag(lower)).sum())


@dataclass(frozen=True, eq=False)
class EffectsFit:
    cells: Cells
    effects: tuple[Effect, ...]
    strengths: Floats
    """[effect]"""
    free_curve: Floats
    """[bin, pattern], each times its standard deviation."""
    total: Floats
    """[place]: all effects together, and then the weights of the free curve."""
    pull: Floats
    """[place]: `total` is its prior covariance times this."""
    margins: Margins

    def of_kind(self, *kinds: str) -> Floats:
        """[place]: these effects together."""
        pull = self.pull[: self.cells.columns.stop]
        own = [(one.patterns, strength) for one, strength in self._each if one.kind in kinds]
        return sum((strength**2 * patterns @ (pull @ patterns) for patterns, strength in own), 0 * pull)

    @property
    def _each(self) -> list[tuple[Effect, float]]:
        return list(zip(self.effects, self.strengths.tolist(), strict=True))

    @cached_property
    def at_risk(self) -> Floats:
        """[bin]: each unit counts by its effects."""
        return self.cells.margins(np.exp(self.cells.of_bins @ self.total[self.cells.columns]), self.total).by_bin

    @cached_property
    def with_free_curve(self) -> Regression:
        return Regression.of(self.cells, self.margins, np.hstack([self.cells.of_bins, self.free_curve]), self.total)

    @cached_property
    def noise(self) -> Floats:
        """[reading, reading]: the covariance of those readings, if there were no effects."""
        regression = self.with_free_curve
        of_curve = regression.root[:, regression.places >= self.cells.columns.stop]
        return np.asarray(np.eye(len(of_curve)) + of_curve @ of_curve.T)

    def errors_of_kind(self, *kinds: str) -> Floats:
        """[place, axis]: the posterior covariance of `of_kind` is this times its transpose."""
        own, others = ([s * one.patterns for one, s in self._each if (one.kind in kinds) == side] for side in (1, 0))
        patterns = np.hstack(own)
        of_own, of_others = (self.with_free_curve.of_patterns(np.hstack(one)) for one in (own, others))
        information = (
            np.eye(patterns.shape[1]) + of_own.T @ precision_of(self.noise + of_others @ of_others.T)[0] @ of_own
        )
        return np.asarray(solve_triangular(np.linalg.cholesky(information), patterns.T, lower=True).T)


def fit_effects(cells: Cells, effects: Sequence[Effect], strengths: Floats) -> EffectsFit:
    around = float(np.exp(np.log(cells.ages) @ cells.claims_by_bin / cells.claims))
    line = _ANY_LINE * np.column_stack([np.ones(cells.ages.size), np.log(cells.ages / around)])
    curve = np.hstack([line, _FREE_BEND * bends(cells.ages, around)])
    columns, size = np.hstack([cells.of_bins, curve]), cells.columns.stop
    patterns = np.hstack([strength * one.patterns for one, strength in zip(effects, strengths, strict=True)])
    patterns = patterns[:, patterns.any(axis=0)]
    prior = block_diag(patterns @ patterns.T, np.eye(curve.shape[1]))

    # The search starts from a constant hazard.
    constant = cells.widths * cells.claims / (cells.at_risk_by_bin @ cells.widths)
    total, pull, observed = np.zeros(len(prior)), np.zeros(len(prior)), cells.claims_by_place(columns)
    is_seen, change = cells.at_risk_by_bin > 0, np.inf
    for _ in range(_ROUNDS):
        margins = cells.margins(constant * np.exp((columns @ total[cells.columns.start :]).clip(-40, 20)), total)
        if change < _SETTLED:
            break
        information = margins.information(columns)
        seen = np.flatnonzero(np.diag(information) > 0)
        score = observed - margins.shared_with_bins(columns).sum(axis=1) - pull
        pairs, more = np.ix_(seen, seen), np.zeros(pull.size)
        more[seen] = np.linalg.solve(np.eye(seen.size) + information[pairs] @ prior[pairs], score[seen])
        step = prior @ more
        by_bin = (columns @ step[cells.columns.start :])[is_seen]
        change = float(np.abs(np.append(step[seen[seen < size]], by_bin)).max())
        length = min(1, _LONGEST_STEP / max(change, 1e-12))
        total, pull = total + length * step, pull + length * more
    return EffectsFit(cells, tuple(effects), strengths, curve, total, pull, margins)
