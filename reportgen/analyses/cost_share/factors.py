"""The technical factor by count and by cost, with the parts analysed held against all claims."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.groups.technical_factor import Tally
from reportgen.core.groups.weighted_factor import (
    Bands,
    WeightedShare,
    by_share_analysed,
    chance_of_ranks,
    is_uneven,
    is_unlike,
    value_that_parts,
)
from reportgen.datasets.base import ChargedClaims
from reportgen.datasets.findings import FindingWord
from reportgen.notes import Status
from reportgen.tables.headers import plain

_VERDICTS = ("at_fault", "no_trouble_found", "other", "pending")
_WORTH_A_TALK, _FAR_APART = 0.03, 0.1
"""Between the two factors. The first counts if the costs differ beyond chance, and the second in any case."""
_BEYOND_CHANCE = 0.01
_MOVES_THE_FUTURE = 0.05
"""Between the factor of all parts and that of the later ones. Less is small beside the forecast's own error."""

Measure = Literal["age", "cost", "market"]


@dataclass(frozen=True)
class Band:
    """Claims of like age or cost."""

    ages: tuple[float, float]
    costs: tuple[float, float] | None
    markets: tuple[str, ...]
    claims: int
    cost: float | None
    analysed: int
    technical_factor: float


@dataclass(frozen=True)
class Sampling:
    """The parts analysed against the other claims. Ages and costs are medians."""

    age: float
    others_age: float
    cost: float | None
    others_cost: float | None
    unlike_in: tuple[Measure, ...]
    bands: tuple[Band, ...]
    """Empty unless the parts were weighted."""
    unseen: float
    """The share of the claims that lies far outside the parts' range."""


@dataclass(frozen=True)
class Shift:
    """Parts that were built later, or failed at a higher age, have another factor. The claims to come are such."""

    by: Literal["built", "age"]
    beyond: float
    before: float
    after: float


@dataclass(frozen=True)
class Factors:
    by_count: WeightedShare
    by_cost: WeightedShare | None = None
    sampling: Sampling | None = None
    parting: Status | None = None
    """How loudly to say that the two factors part."""
    shift: Shift | None = None

    @property
    def is_weighted(self) -> bool:
        return bool(self.sampling and self.sampling.bands)


def factors_of(
    tally: Tally, claims: ChargedClaims | None, words: tuple[FindingWord, ...], ntf_share: float, *, weighted: bool
) -> Factors:
    if claims is None or not words:
        return Factors(WeightedShare(tally))
    place = {plain(one.word): _VERDICTS.index(one.verdict) for one in words}
    verdicts = np.array([place[plain(text)] if text else len(_VERDICTS) - 1 for text in claims.finding.tolist()])
    analysed, cost = verdicts < len(_VERDICTS) - 1, claims.cost
    measures: dict[Measure, Floats] = {"age": claims.age} if cost is None else {"age": claims.age, "cost": cost}
    unlike = tuple(name for name, values in measures.items() if is_unlike(values, analysed))
    measures["market"] = by_share_analysed(np.unique(claims.market, return_inverse=True)[1], analysed)
    unlike += ("market",) if is_uneven(measures["market"], analysed) else ()
    bands, is_weighted = Bands.of([measures[name] for name in unlike if weighted], analysed), weighted and bool(unlike)
    by_count = bands.share(verdicts, analysed, np.ones(verdicts.size)) if is_weighted else WeightedShare(tally)
    by_cost = bands.share(verdicts, analysed, cost) if cost is not None and cost[analysed].any() else None
    sampling = None
    parting: Status | None = None
    if not analysed.all():
        ages, costs = (
            [None if one is None else float(np.median(one[side])) for side in (analysed, ~analysed)]
            for one in (claims.age, cost)
        )
        described = tuple(_described(bands, claims, verdicts, analysed, ntf_share)) if is_weighted else ()
        sampling = Sampling(ages[0] or 0, ages[1] or 0, costs[0], costs[1], unlike, described, by_count.unseen)
    if by_cost and cost is not None:
        gap = abs(by_cost.tally.factor(ntf_share) - by_count.tally.factor(ntf_share))
        if gap > _WORTH_A_TALK and chance_of_ranks(cost[analysed], verdicts[analysed] == 0) < _BEYOND_CHANCE:
            parting = "critical"
        elif gap > _FAR_APART:
            parting = "caution"
    return Factors(by_count, by_cost, sampling, parting, _shift(claims, verdicts, analysed, ntf_share))


def _shift(claims: ChargedClaims, verdicts: Indices, analysed: Flags, ntf_share: float) -> Shift | None:
    own = verdicts[analysed]

    def factor(chosen: Indices) -> float:
        return Tally(*np.bincount(chosen, minlength=3).tolist()).factor(ntf_share)

    measures: dict[Literal["built", "age"], Floats] = {"built": claims.built.astype(float), "age": claims.age}
    for by, values in measures.items():
        if (cut := value_that_parts(values[analysed], own == 0)) is not None:
            is_beyond = values[analysed] > cut
            if abs(factor(own[is_beyond]) - factor(own)) > _MOVES_THE_FUTURE:
                return Shift(by, cut, factor(own[~is_beyond]), factor(own[is_beyond]))
    return None


def _described(
    bands: Bands, claims: ChargedClaims, verdicts: Indices, analysed: Flags, ntf_share: float
) -> Iterator[Band]:
    for own in (bands.band == one for one in np.unique(bands.band)):
        ages, costs = claims.age[own], None if claims.cost is None else claims.cost[own]
        yield Band(
            (float(ages.min()), float(ages.max())),
            None if costs is None else (float(costs.min()), float(costs.max())),
            tuple(name for name in np.unique(claims.market[own]).tolist() if name),
            int(own.sum()),
            None if costs is None else round(float(costs.sum()), 2),
            int(np.sum(own & analysed)),
            Tally(*np.bincount(verdicts[own & analysed], minlength=3).tolist()).factor(ntf_share),
        )
