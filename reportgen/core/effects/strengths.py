"""How strong each effect is: a posterior over combinations of strengths, and the one that an estimate uses.

1. Effects that can explain the same claims, such as a step and a drift, form a group. The strengths of each group
   are weighed in turn, with the others at their most probable.
2. A few dozen combinations are picked evenly from those weights, and weighed again as a whole.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np
from scipy.linalg import lapack
from scipy.special import softmax

from reportgen.core.arrays import Floats
from reportgen.core.effects.cells import Cells
from reportgen.core.effects.fit import fit_effects
from reportgen.core.effects.kinds import Effect

FEWEST_TO_SHOW = 40
"""With fewer claims the estimate is one line, unless an effect or another curve is beyond doubt."""
_BEYOND_DOUBT = 0.99
_DOUBTFUL, _SHOWN = 0.6, 0.9
"""Between these chances that an effect exists, it enters the estimate by and by. So no one claim makes that leap."""
_CHANCES_OF_KINDS, _ODDS_OF_EFFECTS = np.array([0.6, 0.4]), np.array([0.35, 3.0])
"""A fleet is calm or lively, which multiplies the odds of every effect. So one that shows makes the others likelier."""
_RIVALS = ("wander", "drift", "step")
_COMBINATIONS = 32
_STRIDES = np.sqrt([2, 1.25, 3, 5, 7, 11, 13, 19, 23]) % 1
"""Multiples of these fill a cube evenly. With no random numbers, the estimate does not depend on the seed."""

Choice = tuple[int, ...]
"""For each effect, the place of one of its strengths."""


@dataclass(frozen=True, eq=False)
class Strengths:
    combinations: Floats
    """[combination, effect]"""
    weights: Floats
    """[combination]"""
    shown: Floats
    """[effect]: its strength in the estimate."""


def strengths_of(cells: Cells, effects: Sequence[Effect]) -> Strengths:
    start = [min(2, one.strengths.size - 1) for one in effects]
    fit = fit_effects(cells, effects, np.array([one.strengths[at] for one, at in zip(effects, start, strict=True)]))
    regression = fit.with_free_curve
    covariances = np.array([(own := regression.of_patterns(one.patterns)) @ own.T for one in effects])

    priors = list(map(_in_each_kind_of_fleet, effects))

    def values(choice: Sequence[int]) -> Floats:
        return np.array([one.strengths[at] for one, at in zip(effects, choice, strict=True)])

    @cache
    def log_posterior(choice: Choice) -> float:
        lower = lapack.dpotrf(fit.noise + np.tensordot(values(choice) ** 2, covariances, 1), lower=1, clean=0)[0]
        standardised = lapack.dtrtrs(lower, regression.readings, lower=1)[0]
        prior = _CHANCES_OF_KINDS @ np.prod([own[:, at] for own, at in zip(priors, choice, strict=True)], axis=0)
        return float(np.log(prior) - standardised @ standardised / 2 - np.log(np.diag(lower)).sum())

    def given_the_others(choice: Choice, group: Sequence[int]) -> tuple[list[Choice], Floats]:
        ranges = [range(one.strengths.size) if at in group else [choice[at]] for at, one in enumerate(effects)]
        each = list(product(*ranges))
        return each, softmax([log_posterior(one) for one in each])

    # Step 1.
    kinds = [_RIVALS[0] if one.kind in _RIVALS else one.kind for one in effects]
    groups = [[at for at, own in enumerate(kinds) if own == kind] for kind in dict.fromkeys(kinds)]
    best, before = tuple(start), None
    while best != before:
        before = best
        for group in reversed(groups):
            each, chances = given_the_others(best, group)
            best = each[int(np.argmax(chances))]

    # Step 2.
    picked, log_proposal = np.tile(best, (_COMBINATIONS, 1)), np.zeros(_COMBINATIONS)
    for group, stride in zip(groups, _STRIDES, strict=False):
        each, chances = given_the_others(best, group)
        places = np.searchsorted(np.cumsum(chances)[:-1], (np.arange(_COMBINATIONS) + 0.5) * stride % 1)
        picked[:, group] = np.array(each)[places][:, group]
        log_proposal += np.log(chances[places])
    choices, first, times = np.unique(picked, axis=0, return_index=True, return_counts=True)
    weights = times * softmax([log_posterior(tuple(one)) for one in choices.tolist()] - log_proposal[first])

    shown = [_shown(one, given_the_others(best, [at])[1], cells.claims) for at, one in enumerate(effects)]
    return Strengths(np.array([values(one) for one in choices]), weights / weights.sum(), np.array(shown))


def _in_each_kind_of_fleet(effect: Effect) -> Floats:
    """[kind of fleet, strength]: the chances."""
    own = effect.chances * np.where(effect.strengths > 0, _ODDS_OF_EFFECTS[:, None], 1)
    return np.asarray(own / own.sum(axis=1, keepdims=True))


def _shown(effect: Effect, chances: Floats, claims: float) -> float:
    """Its mean strength if it exists, as far as it enters the estimate."""
    exists = float(chances[effect.strengths > 0].sum())
    if exists <= _DOUBTFUL or (claims < FEWEST_TO_SHOW and exists < _BEYOND_DOUBT):
        return 0.0
    return float(chances @ effect.strengths) / exists * min((exists - _DOUBTFUL) / (_SHOWN - _DOUBTFUL), 1)
