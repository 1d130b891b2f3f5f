"""The supplier's share where the parts count unequally: by their cost, or by how many claims each stands for."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.special import ndtr, xlogy

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.groups.technical_factor import Tally

FEWEST_TO_COMPARE = 10
_UNLIKE = 0.01
"""The level of each of the two rank tests. A needless weighting costs some precision, and no more."""
_FEWEST_IN_BAND, _MOST_BANDS = 5, 12
"""Each band needs some parts for a share of its own, and all must fit a table."""
_STRIKING, _WORTH_A_BAND = 14.0, 7.0
"""Deviances of the best cut. Chance reaches the first in under 1 % of random samples; the second only refines."""
_BEYOND_BY_CHANCE = 6
"""In a random sample of n, a share of over 6/n lies beyond its extreme in one case in 400."""


@dataclass(frozen=True)
class WeightedShare:
    tally: Tally
    """As large as an unweighted sample of the same precision."""
    unseen: float = 0.0
    """The share of the claims, or of their cost, that is like no part analysed. The bounds allow any share there."""

    @classmethod
    def of(cls, verdicts: Indices, weights: Floats, unseen: float) -> Self:
        """`verdicts` are places in a `Tally`. The size is Kish's, or less if the heavy parts share their verdict."""
        weights = weights / weights.sum()
        shares, size = np.bincount(verdicts, weights, 3), 1 / float(np.sum(weights**2))
        for verdict in np.flatnonzero((shares > 0) & (shares < 1 - 1e-12)):
            variance = np.sum((weights * ((verdicts == verdict) - shares[verdict])) ** 2)
            size = min(size, float(shares[verdict] * (1 - shares[verdict]) / variance))
        return cls(Tally(*(size * shares).tolist()), unseen)

    def bounds(self, ntf_share: float, confidence: float) -> tuple[float, float]:
        lower, upper = self.tally.bounds(ntf_share, confidence)
        return lower * (1 - self.unseen), upper * (1 - self.unseen) + self.unseen


def chance_of_ranks(values: Floats, marked: Flags) -> float:
    """Mann and Whitney's two-sided p-value that the marked values are like the others."""
    _, place, counts = np.unique(values, return_inverse=True, return_counts=True)
    ranks = (np.cumsum(counts) - (counts - 1) / 2)[place]
    own, size = int(marked.sum()), values.size
    variance = ranks.var() * own * (size - own) / max(size - 1, 1)
    return float(2 * ndtr(-abs(ranks[marked].sum() - own * ranks.mean()) / np.sqrt(variance))) if variance else 1.0


def is_unlike(values: Floats, analysed: Flags) -> bool:
    """On the whole, or in a part of their range, as when all large claims are analysed."""
    if min(analysed.sum(), (~analysed).sum()) < FEWEST_TO_COMPARE:
        return False
    return chance_of_ranks(values, analysed) < _UNLIKE or _best_cut(values, analysed)[0] > _STRIKING


def value_that_parts(values: Floats, marked: Flags) -> float | None:
    """Beyond it, the share of the marked is another, by more than chance."""
    deviance, cut = _best_cut(values, marked)
    return cut if deviance > _STRIKING else None


def by_share_analysed(kinds: Indices, analysed: Flags) -> Floats:
    """Kinds without an order, such as markets, get one. Those with few parts are taken as all are."""
    claims, parts = np.bincount(kinds), np.bincount(kinds, analysed)
    is_telling = claims * analysed.mean() >= _FEWEST_IN_BAND
    return np.asarray(np.where(is_telling, parts / np.maximum(claims, 1), analysed.mean())[kinds])


def is_uneven(shares: Floats, analysed: Flags) -> bool:
    """Of kinds `by_share_analysed`. Their order was chosen by the parts, so a rank test would not hold."""
    return _best_cut(shares, analysed, fewest=0)[0] > _STRIKING


@dataclass(frozen=True, eq=False)
class Bands:
    """All claims, sorted by what the parts analysed are unlike them in. Each band has some of those parts."""

    band: Indices
    is_beyond: Flags
    """Far outside the range of the parts. Such a claim is in the nearest band."""

    @classmethod
    def of(cls, measures: list[Floats], analysed: Flags) -> Self:
        """Bands are cut in two where the share analysed differs most, until it is even within each."""
        band, is_beyond = np.zeros(analysed.size, dtype=np.intp), np.zeros(analysed.size, dtype=bool)
        for count in range(1, _MOST_BANDS if measures else 0):
            deviance, cut, own, measure = max(
                (*_best_cut(values[band == own], analysed[band == own]), own, measure)
                for own in range(count)
                for measure, values in enumerate(measures)
            )
            if deviance <= (_WORTH_A_BAND if count > 1 else 0):
                break
            band += (band > own) | ((band == own) & (measures[measure] > cut))
        for values in measures:
            for side in (values < values[analysed].min(), values > values[analysed].max()):
                is_beyond |= side & (side.mean() > _BEYOND_BY_CHANCE / analysed.sum())
        return cls(band, is_beyond)

    def share(self, verdicts: Indices, analysed: Flags, worth: Floats) -> WeightedShare:
        """Each band counts with the `worth` of all its claims: 1 each, or their costs."""
        of_all, of_parts = (np.bincount(self.band, worth * chosen) for chosen in (np.ones(worth.size), analysed))
        weights = (worth * (of_all / np.maximum(of_parts, 1e-300))[self.band])[analysed]
        return WeightedShare.of(verdicts[analysed], weights, float(worth[self.is_beyond].sum() / worth.sum()))


def _best_cut(values: Floats, analysed: Flags, fewest: int = _FEWEST_IN_BAND) -> tuple[float, float]:
    """The binomial deviance between the claims up to a value and those beyond it, and that value."""
    distinct, place = np.unique(values, return_inverse=True)
    claims, parts = (np.cumsum(np.bincount(place, weights), dtype=float) for weights in (np.ones(place.size), analysed))

    def loglik(claims: Floats, parts: Floats) -> Floats:
        return np.asarray(xlogy(parts, parts) + xlogy(claims - parts, claims - parts) - xlogy(claims, claims))

    gains = loglik(claims, parts) + loglik(claims[-1] - claims, parts[-1] - parts) - loglik(claims[-1:], parts[-1:])
    gains *= np.minimum(parts, parts[-1] - parts) >= fewest
    return 2 * float(gains.max()), float(distinct[np.argmax(gains)])
