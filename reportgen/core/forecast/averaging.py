"""The average over curves and over the strengths of the effects: an estimate, and draws from the posterior.

1. Each curve is fitted with the effects that the data show.
2. For each combination of strengths, Laplace's approximation gives each curve's weight, peak and curvature.
3. A combination and a curve are drawn by those weights, and parameters from a t distribution around the peak.
   Each draw is weighed by its true posterior over the density that it was drawn with, and they are resampled.
4. Given its curve, a draw's effects are normal. That includes the months to come.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import gammaln, logsumexp, softmax

from reportgen.core.arrays import Floats, Indices
from reportgen.core.effects.kinds import Kind
from reportgen.core.effects.strengths import FEWEST_TO_SHOW, Strengths
from reportgen.core.forecast.claim_curves import ClaimCurve
from reportgen.core.forecast.curve_fit import AgeLikelihood, Belief, Candidate, loglik_of_readings, within_limits
from reportgen.core.forecast.posterior import importance_weights, resampled

_FREEDOM = 8
"""Of the t distribution. Its tails must be heavier than the posterior's, or a few draws would take all the weight."""
_SETTLED = 0.03
"""A gain in log-likelihood that the importance weights make up for anyway."""
_NO_SIGN, _CLEAR_SIGN = 1.5, 5.0
"""Gains in log-likelihood over the first curve. Between them, another enters the estimate by and by.

A wear-out of which the data give no sign widens the interval. It would make most young fleets' estimates too high.
"""
_MOST_GAIN = 2.0
"""Chance alone seldom doubles the mean weight of a combination's draws."""
_FURTHEST_STEP = 3.0
"""In standard errors. One step of Newton's method cannot be trusted further."""


@dataclass(frozen=True, eq=False)
class Averaged:
    """Where an array has the axis `draw`, row 0 is the estimate."""

    candidates: tuple[Candidate, ...]
    peaks: tuple[Floats, ...]
    in_estimate: Floats
    in_interval: Floats
    """[candidate], both: their weights."""
    points: tuple[Floats, ...]
    """For each candidate: [its draws, parameter], before they were resampled."""
    kept: Indices
    """[draw], without the estimate: the places among all those."""
    hazards: Floats
    """[draw, bin]"""
    effects: Mapping[Kind, Floats]
    """[draw, place]"""

    def of_kind(self, *kinds: Kind) -> Floats:
        """[draw, place]: these effects together."""
        return sum((self.effects[kind] for kind in kinds if kind in self.effects), 0 * self.effects["spread"])

    def hazards_of(self, curve: ClaimCurve, edges: Floats) -> Floats:
        """[draw, age]: as `hazards`, for one market under other limits."""
        at_peaks, at_points = (
            np.vstack(
                [
                    one.model.hazard(curve, edges, np.atleast_2d(own))
                    for one, own in zip(self.candidates, points, strict=True)
                ]
            )
            for points in (self.peaks, self.points)
        )
        return np.vstack([self.in_estimate @ at_peaks, at_points[self.kept]])


def averaged(
    candidates: Sequence[Candidate],
    lines: Sequence[Floats],
    strengths: Strengths,
    rng: np.random.Generator,
    count: int,
    more_evidence: Callable[[Sequence[Floats]], Floats],
) -> Averaged:
    """`lines` has the peak of a Weibull line on each candidate's basis. Without a sign of another, the first stays.

    `more_evidence` gives, from the candidates' peaks, the log of a further factor on the chance of each.
    """
    likelihood = candidates[0].likelihood
    shown, beliefs = likelihood.belief(strengths.shown), list(map(likelihood.belief, strengths.combinations))

    # Steps 1 and 2.
    peaks = [
        line if one.model.name == "weibull" else one.peak(one.model.start(*line), shown, _SETTLED)
        for one, line in zip(candidates, lines, strict=True)
    ]
    proposals = [_Proposal.of(one, peak, [shown, *beliefs]) for one, peak in zip(candidates, peaks, strict=True)]
    further = more_evidence(peaks)
    evidence = np.array([one.log_evidence for one in proposals]) + further[:, None]
    at_peaks = np.vstack([one.hazards(peak[None]) for one, peak in zip(candidates, peaks, strict=True)])
    in_estimate = _weights_in_estimate(
        softmax(evidence[:, 0]),
        likelihood.loglik(at_peaks, shown),
        likelihood.fit.cells.claims,
        is_borrowed=candidates[0].model.name == "predecessor",
    )

    # Step 3.
    chances = softmax(evidence[:, 1:], axis=0) * strengths.weights
    candidate, combination = np.divmod(resampled(chances.ravel(), count), len(beliefs))
    drawn = [one.draw(1 + combination[candidate == place], rng) for place, one in enumerate(proposals)]
    points = [within_limits(own) for own, _ in drawn]
    hazards = np.vstack([one.hazards(own) for one, own in zip(candidates, points, strict=True)])
    readings, log_posterior = likelihood.readings(hazards)
    log_posterior += np.concatenate([one.log_prior(own) for one, own in zip(candidates, points, strict=True)])
    log_posterior += further[candidate]
    for place, belief in enumerate(beliefs):
        log_posterior[combination == place] += loglik_of_readings(readings[combination == place], belief)
    log_proposal = np.concatenate([density for _, density in drawn]) + evidence[candidate, 1 + combination]
    log_posterior -= _excess_of_combinations(log_posterior - log_proposal, combination)
    kept = resampled(importance_weights(log_posterior, log_proposal), count)

    # Step 4.
    estimate = in_estimate @ at_peaks
    readings = np.vstack([likelihood.readings(estimate[None])[0], readings[kept]])
    belief_of = np.append(0, 1 + combination[kept])
    drawn_with = np.vstack([strengths.shown, strengths.combinations])[belief_of]
    return Averaged(
        tuple(candidates),
        tuple(peaks),
        in_estimate,
        np.bincount(candidate[kept], minlength=len(candidates)) / count,
        tuple(points),
        kept,
        np.vstack([estimate, hazards[kept]]),
        _effects_given(likelihood, readings, drawn_with, [shown, *beliefs], belief_of, rng),
    )


def _excess_of_combinations(log_weights: Floats, combination: Indices) -> Floats:
    """[draw]: by how much the log of its combination's mean weight exceeds `_MOST_GAIN` times the usual one.

    The strengths have their chances already. Laplace's approximation can be far too low for an unlikely combination,
    such as a rising calendar level in place of a strong drift, and its few draws would then take the whole interval.
    """
    levels = np.zeros(combination.size)
    for own in (combination == one for one in np.unique(combination)):
        levels[own] = logsumexp(log_weights[own]) - math.log(own.sum())
    return np.asarray(np.maximum(levels - np.median(levels) - math.log(_MOST_GAIN), 0))


def _weights_in_estimate(weights: Floats, logliks: Floats, claims: float, *, is_borrowed: bool) -> Floats:
    """What a curve with little sign of it leaves goes to the first, or to the line after a borrowed one that fails."""

    def entered(gains: Floats) -> Floats:
        shares = ((gains - _NO_SIGN) / (_CLEAR_SIGN - _NO_SIGN)).clip(0, 1)
        return np.asarray(shares if claims >= FEWEST_TO_SHOW else 1.0 * (shares == 1))

    own = weights * entered(logliks - logliks[: 1 + is_borrowed].max())
    if is_borrowed:
        own[1] = (weights[1:].sum() - own[2:].sum()) * entered(logliks[1:2] - logliks[0])[0]
    return np.append(1 - own[1:].sum(), own[1:]).clip(0)


@dataclass(frozen=True, eq=False)
class _Proposal:
    """One candidate's, for each belief."""

    centres: Floats
    """[belief, parameter]"""
    roots: Floats
    """[belief, parameter, parameter]: Cholesky's, of the information."""
    heights: Floats
    """[belief]: of the log posterior."""

    @classmethod
    def of(cls, candidate: Candidate, peak: Floats, beliefs: Sequence[Belief]) -> "_Proposal":
        heights, steps, information = candidate.newton(peak, beliefs)
        lengths = np.sqrt(np.einsum("bi,bij,bj->b", steps, information, steps).clip(1e-300))
        taken = np.minimum(lengths, _FURTHEST_STEP)
        gains = taken * lengths - taken**2 / 2
        return cls(peak + steps * (taken / lengths)[:, None], np.linalg.cholesky(information), heights + gains)

    @property
    def _log_volumes(self) -> Floats:
        return np.asarray(-np.log(np.diagonal(self.roots, axis1=1, axis2=2)).sum(axis=1))

    @property
    def log_evidence(self) -> Floats:
        """[belief]: the height of the peak times its volume."""
        return np.asarray(self.heights + self._log_volumes + self.centres.shape[1] * math.log(2 * math.pi) / 2)

    def draw(self, beliefs: Indices, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """A point for each of these, and the log of its density."""
        size = self.centres.shape[1]
        # [draw, axis], in standard errors.
        offsets = rng.standard_normal((beliefs.size, size))
        offsets /= np.sqrt(rng.chisquare(_FREEDOM, (beliefs.size, 1)) / _FREEDOM)
        points = self.centres[beliefs] + np.einsum("di,dij->dj", offsets, np.linalg.inv(self.roots)[beliefs])
        at_centre = gammaln((_FREEDOM + size) / 2) - gammaln(_FREEDOM / 2) - size * math.log(_FREEDOM * math.pi) / 2
        falling = (_FREEDOM + size) / 2 * np.log1p((offsets**2).sum(axis=1) / _FREEDOM)
        return points, at_centre - falling - self._log_volumes[beliefs]


def _effects_given(
    likelihood: AgeLikelihood,
    readings: Floats,
    strengths: Floats,
    beliefs: Sequence[Belief],
    belief_of: Indices,
    rng: np.random.Generator,
) -> dict[Kind, Floats]:
    """[draw, place], by Matheron's rule: a draw from the prior, corrected by how far its readings miss the real ones.

    Row 0 gets no noise, and so is the posterior mean.
    """
    effects, seen = likelihood.fit.effects, likelihood.patterns
    active = [np.flatnonzero(own) for own in strengths.T]
    missed = readings - rng.standard_normal(readings.shape) * (belief_of > 0)[:, None]
    weights = []
    for rows, own, patterns in zip(active, strengths.T, seen, strict=True):
        weights.append(rng.standard_normal((rows.size, patterns.shape[1])) * (own * (belief_of > 0))[rows, None])
        missed[rows] -= weights[-1] @ patterns.T
    for place, belief in enumerate(beliefs):
        missed[belief_of == place] = missed[belief_of == place] @ belief.precision

    found: dict[Kind, Floats] = {one.kind: np.zeros((len(readings), len(one.patterns))) for one in effects}
    claims = likelihood.fit.cells.claims_by_place(likelihood.fit.cells.of_bins)
    for effect, rows, own, patterns, prior in zip(effects, active, strengths.T, seen, weights, strict=True):
        total = found[effect.kind]
        total[rows] += (prior + own[rows, None] ** 2 * (missed[rows] @ patterns)) @ effect.patterns.T
        if effect.kind in ("spread", "jolts"):
            # The fit gives each month's mean factor. Noise on a log scale would raise it by half its variance.
            noisy, acts = rows[rows > 0], effect.patterns.max(axis=1) > 0
            total[noisy] -= acts / (own[noisy, None] ** -2 + claims) / 2
    return found
