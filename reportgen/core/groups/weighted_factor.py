"""The supplier's share where the parts count unequally: by their cost, or by how many claims each stands for."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.special import ndtr

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.groups.technical_factor import Tally

FEWEST_TO_COMPARE = 10
_UNLIKE = 0.01
"""The level of each of the two rank tests. A needless weighting costs some precision, and no more."""
_FEWEST_IN_BAND, _MOST_BANDS = 8, 4
"""Four bands remove about 85 % of a bias (Cochran 1968). Each needs some parts for a share of its own."""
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
    known = ~np.isnan(values)
    is_enough = min(np.sum(analysed & known), np.sum(~analysed & known)) >= FEWEST_TO_COMPARE
    return bool(is_enough) and chance_of_ranks(values[known], analysed[known]) < _UNLIKE


@dataclass(frozen=True, eq=False)
class Bands:
    """All claims, sorted by what the parts analysed are unlike them in. Each band has some of those parts."""

    band: Indices
    is_beyond: Flags
    """Far outside the range of the parts. Such a claim is in the nearest band."""

    @classmethod
    def of(cls, measures: list[Floats], analysed: Flags) -> Self:
        band, is_beyond = np.zeros(analysed.size, dtype=np.intp), np.zeros(analysed.size, dtype=bool)
        for values in (np.nan_to_num(one, nan=float(np.nanmedian(one))) for one in measures):
            finer = band * _MOST_BANDS
            for own in (band == one for one in np.unique(band)):
                finer[own] += np.searchsorted(_cuts(values[own], analysed[own]), values[own])
            band = np.unique(finer, return_inverse=True)[1]
            for side in (values < values[analysed].min(), values > values[analysed].max()):
                is_beyond |= side & (side.mean() > _BEYOND_BY_CHANCE / analysed.sum())
        return cls(band, is_beyond)

    def share(self, verdicts: Indices, analysed: Flags, worth: Floats) -> WeightedShare:
        """Each band counts with the `worth` of all its claims: 1 each, or their costs."""
        of_all, of_parts = (np.bincount(self.band, worth * chosen) for chosen in (np.ones(worth.size), analysed))
        weights = (worth * (of_all / np.maximum(of_parts, 1e-300))[self.band])[analysed]
        return WeightedShare.of(verdicts[analysed], weights, float(worth[self.is_beyond].sum() / worth.sum()))


def _cuts(values: Floats, analysed: Flags) -> list[float]:
    """Quartiles of the claims within the parts' range, as far as each leaves enough parts on both sides."""
    parts, cuts = values[analysed], [-np.inf]
    inside = values[(values >= parts.min()) & (values <= parts.max())]
    for cut in np.quantile(inside, np.arange(1, _MOST_BANDS) / _MOST_BANDS).tolist():
        if min(np.sum((parts > cuts[-1]) & (parts <= cut)), np.sum(parts > cut)) >= _FEWEST_IN_BAND:
            cuts.append(cut)
    return cuts[1:]
