"""The curves by age that a forecast averages over, and what is believed of each before any claim is seen.

The first two parameters of each are a level and a log slope, of which nothing is assumed. The others are normal.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
from scipy.special import ndtri_exp

from reportgen.core.arrays import Floats
from reportgen.core.effects.fit import bends
from reportgen.core.forecast.claim_curves import ClaimCurve, ModelName
from reportgen.core.forecast.exposure_triangle import ExposureTriangle

CurveName = Literal["weibull", "limited_population", "competing_risks", "lognormal", "free_form", "predecessor"]

_SHORTEST_LIFE, _WITHOUT_WARRANTY = 36.0, 72.0
"""In months. A wear-out that is yet to show is expected around the end of the warranty, or else of these lives."""
_BEND = 0.55
"""By how much the slope of the free form may change while the age grows by the factor e."""
_LARGEST_LOG = 8.0
_ADDS_LITTLE = 0.1
_LIKE_BEFORE, _TILT = 3.0, 0.12
"""A predecessor's curve has odds of about nine to one, since the others' slopes could be any.

Its own may be a little off.
"""


@dataclass(frozen=True)
class KnownCurve:
    """The cumulative hazard of a claim at two or more ages, in months."""

    ages: tuple[float, ...]
    cumulative: tuple[float, ...]

    def up_to(self, ages: Floats) -> Floats:
        """On Weibull paper it is straight between those, and beyond them."""
        known, logs = np.log([self.ages, self.cumulative]), np.log(np.maximum(ages, 1e-12))
        below, above = (np.diff(known[1, ends]) / np.diff(known[0, ends]) for ends in ([0, 1], [-2, -1]))
        beyond = below * (logs - known[0, 0]).clip(None, 0) + above * (logs - known[0, -1]).clip(0)
        return np.asarray(np.exp(np.interp(logs, *known) + beyond) * (ages > 0))


@dataclass(frozen=True, eq=False)
class CurveModel:
    name: CurveName
    chance: float
    hazard: Callable[[ClaimCurve, Floats, Floats], Floats]
    """[draw, age], from a market's curve, the edges of its bins, and the parameters [draw, parameter]."""
    start: Callable[[float, float], list[float]]
    """For the search, from the level and the log slope of the line."""
    means: tuple[float, ...] = ()
    deviations: tuple[float, ...] = ()
    """Both of the last parameters."""
    of_family: Callable[[Floats], Floats] = np.asarray
    """The parameters as its family of life distributions has them."""

    @cached_property
    def prior(self) -> tuple[Floats, Floats, float]:
        """Means and precisions [parameter], and the log of its chance times its density at the mean."""
        flat, deviations = [0.0] * (len(self.start(0, 0)) - len(self.means)), np.array(self.deviations, dtype=float)
        at_the_mean = math.log(self.chance) - float(np.log(math.sqrt(2 * math.pi) * deviations).sum())
        return np.append(flat, self.means), np.append(flat, deviations**-2), at_the_mean


def _of_family(name: ModelName, curve: ClaimCurve, *parameters: Floats) -> Floats:
    return replace(curve, name=name).hazard_by_bin(np.column_stack(parameters))


def line(chance: float = 1.0) -> CurveModel:
    return CurveModel(
        "weibull", chance, lambda curve, _, points: _of_family("weibull", curve, points), lambda *own: list(own)
    )


def curve_models(
    triangle: ExposureTriangle, warranty: float | None, wanted: ModelName | None, predecessor: KnownCurve | None
) -> list[CurveModel]:
    """The one to keep without a sign of another comes first."""
    edges, typical_age = triangle.edges, triangle.typical_age
    to_the_end = math.log(max(warranty or _WITHOUT_WARRANTY, _SHORTEST_LIFE, edges[-1]) / typical_age)
    models = [
        line(0.45),
        _second_mode(0.25, to_the_end, log_ratio=(-0.2, 2.0), log_gap=(math.log(3.4), 0.6)),
        _second_mode(0.08, to_the_end, log_ratio=(1.8, 1.0), log_gap=(math.log(1.0), 0.5)),
        _free_form(0.15, edges, typical_age),
        _limited_population(0.03),
        _lognormal(0.04),
    ]
    if wanted:
        return [one for one in models if one.name == wanted]
    # A predecessor counts by the share of the unseen ages that it has seen.
    seen, end = edges[triangle.ages_seen], min(edges[-1], warranty or math.inf)
    adds = min((predecessor.ages[-1] - seen) / (end - seen) if end - seen > 1 else 1, 1) if predecessor else 0
    return [_as_before(predecessor, typical_age, adds), *models] if predecessor and adds > _ADDS_LITTLE else models


def _as_before(known: KnownCurve, typical_age: float, adds: float) -> CurveModel:
    """The predecessor's curve at a level of its own. The second parameter tilts it, as a change of its slope would."""

    def hazard(_: ClaimCurve, edges: Floats, points: Floats) -> Floats:
        usual = np.diff(known.up_to(edges)) / known.up_to(np.array([typical_age]))
        logs = points[:, :1] + points[:, 1:2] * np.log((edges[1:] + edges[:-1]) / 2 / typical_age)
        return np.asarray(np.maximum(usual * np.exp(logs), 1e-300))

    return CurveModel("predecessor", _LIKE_BEFORE * adds**2, hazard, lambda level, _: [level, 0], (0,), (_TILT,))


def _second_mode(
    chance: float, to_the_end: float, log_ratio: tuple[float, float], log_gap: tuple[float, float]
) -> CurveModel:
    """Its slope is larger by the gap, and the ratio is its cumulative hazard over the first mode's at the last age.

    A ratio around 1 is a wear-out that is yet to show. A large one is an early mode beneath the main one.
    """

    def of_both(points: Floats) -> Floats:
        level, log_slope, ratio, gap = points[:, 0], points[:, 1], points[:, 2], np.exp(points[:, 3].clip(None, 3))
        # `level` is that of both together, which the claims so far settle whatever the ratio.
        odds = ratio - gap * to_the_end
        first = level - np.logaddexp(0, odds)
        return np.column_stack([first, log_slope, first + odds, np.log(np.exp(log_slope) + gap)])

    def hazard(curve: ClaimCurve, _: Floats, points: Floats) -> Floats:
        return _of_family("competing_risks", curve, of_both(points))

    def start(level: float, log_slope: float) -> list[float]:
        return [level, log_slope - 0.15 - 0.2 * log_ratio[0], log_ratio[0], log_gap[0]]

    means, deviations = zip(log_ratio, log_gap, strict=True)
    return CurveModel("competing_risks", chance, hazard, start, means, deviations, of_both)


def _free_form(chance: float, edges: Floats, typical_age: float) -> CurveModel:
    """A line that bends as the claims ask. At ages without claims it bends at random, the further out the more."""
    ages = (edges[1:] + edges[:-1]) / 2
    logs, patterns = np.log(ages), _BEND * bends(ages, typical_age)

    def hazard(curve: ClaimCurve, own: Floats, points: Floats) -> Floats:
        at = np.log((own[1:] + own[:-1]) / 2)
        bent = patterns if own is edges else np.transpose([np.interp(at, logs, one) for one in patterns.T])
        factors = np.exp((points[:, 2:] @ bent.reshape(at.size, -1).T).clip(None, _LARGEST_LOG))
        return np.asarray(_of_family("weibull", curve, points[:, :2]) * factors)

    size = patterns.shape[1]
    return CurveModel("free_form", chance, hazard, lambda *own: [*own, *[0] * size], (0,) * size, (1,) * size)


def _limited_population(chance: float) -> CurveModel:
    """The third parameter is the log cumulative hazard of the affected units, at the claims' typical age."""

    def hazard(curve: ClaimCurve, _: Floats, points: Floats) -> Floats:
        gone = np.log(-np.expm1(-np.exp(points[:, 2].clip(-30, 5))))
        return _of_family("limited_population", curve, points[:, 2], points[:, 1], points[:, 0] - gone)

    return CurveModel(
        "limited_population", chance, hazard, lambda level, slope: [level, slope + 0.1, -1.0], (-1.0,), (1.0,)
    )


def _lognormal(chance: float) -> CurveModel:
    """It has the parameters of the line that touches it at the claims' typical age."""

    def hazard(curve: ClaimCurve, _: Floats, points: Floats) -> Floats:
        cumulative = np.exp(points[:, 0].clip(-25, 3))
        score = -ndtri_exp(-cumulative)
        log_rise = -(score**2) / 2 - math.log(2 * math.pi) / 2 + cumulative - np.log(cumulative)
        return _of_family("lognormal", curve, score, points[:, 1] - log_rise)

    return CurveModel("lognormal", chance, hazard, lambda *own: list(own))
