"""`mixture`: is a bend in the Weibull line chance, or a second failure mechanism?"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from reportgen.analyses.shared.base import LifeResult, OnEitherBasis
from reportgen.analyses.shared.bend import Bend, Verdict
from reportgen.analyses.shared.life_plot import Point, life_plot
from reportgen.core.arrays import Floats
from reportgen.core.bends.slope_test import best_split, comparison_probability, slope_test_false_alarms, slope_tolerance
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.regression import correlation, fit_regression
from reportgen.core.life.weibull import Weibull
from reportgen.fleet.population import Lives
from reportgen.notes import Note

_WEAK_BELOW = 50
_BORDERLINE = (0.035, 0.07)
_NEAR_ONE = 1.4
"""A section takes in part of the bend, which pulls its slope by about this factor."""
_COMPARED_AT = 0.1


class MixtureOptions(OnEitherBasis):
    """A verdict on whether a bent line shows two failure mechanisms."""

    type: Literal["mixture"] = "mixture"


@dataclass(frozen=True)
class Stretch:
    """A line through some of the points."""

    failures: int
    first_time: float
    last_time: float
    shape: float
    scale: float
    r: float | None
    suggests: Literal["early", "random", "wear_out", "undecided"]

    @property
    def model(self) -> Weibull:
        return Weibull(self.shape, self.scale)


@dataclass(frozen=True)
class SlopeTest:
    lower: float
    upper: float
    mixed: bool
    false_alarm_rate: float


@dataclass(frozen=True)
class Comparison:
    share: float
    probability: float


@dataclass(frozen=True, kw_only=True)
class MixtureResult(LifeResult):
    units: int
    failures: int
    verdict: Verdict
    mixed: bool
    p_value: float
    threshold: float | None
    """The failure-free time, where that explains the bend."""
    overall: Stretch
    sections: tuple[Stretch, Stretch]
    slope_test: SlopeTest
    comparison: Comparison
    points: tuple[Point, ...]


def run(lives: Lives, options: MixtureOptions) -> MixtureResult:
    data = lives.data
    bend = Bend(data, options.confidence, options.seed)
    if (ranks := bend.plotted.ordered) is None:
        raise NotEstimableError("needs_exact_times", "The mixture tests need exact failure times.")
    if bend.p_value is None:
        raise NotEstimableError("cannot_tell", "There are too few failures for a test.")
    time, height = bend.plotted.points
    split = best_split(time, height)
    # A point stands for one failure, or for all of an interval. Those of a last one that ends at 100 % have none.
    ends = np.searchsorted(ranks.time, time, side="right") if data.has_intervals else np.arange(1, time.size + 1)
    counts = np.diff(ends[:-1], prepend=0, append=data.n_failures)
    overall, early, late = (
        _stretch(time[part], height[part], int(counts[part].sum()))
        for part in (slice(None), slice(split), slice(split, None))
    )
    margin = overall.shape * slope_tolerance(data.n_failures, options.confidence)
    verdict = bend.verdict
    explained = bend.candidate("threshold") if verdict == "threshold" else None
    plot = life_plot(data, ranks)
    result = MixtureResult(
        units=data.n_units,
        failures=data.n_failures,
        verdict=verdict,
        mixed=verdict == "mixed",
        p_value=bend.p_value,
        threshold=explained.model.threshold if explained and isinstance(explained.model, Weibull) else None,
        overall=overall,
        sections=(early, late),
        slope_test=SlopeTest(
            overall.shape - margin,
            overall.shape + margin,
            any(abs(section.shape - overall.shape) > margin for section in (early, late)),
            slope_test_false_alarms(ranks, bend.plotted.samples, options.confidence),
        ),
        comparison=Comparison(
            _COMPARED_AT,
            comparison_probability((early.model, late.model), (early.failures, late.failures), _COMPARED_AT),
        ),
        points=plot.points(),
        plot=plot,
        notes=(),
    )
    return replace(result, notes=tuple(_findings(result, bend)))


def _stretch(time: Floats, height: Floats, failures: int) -> Stretch:
    line = fit_regression(time, height)
    # The slope of k points errs by about 1/√k of itself. Within two such errors of 1, nothing else is suggested.
    distance, doubt = math.log(line.shape), max(2 / math.sqrt(failures), math.log(_NEAR_ONE))
    suggests: Literal["early", "random", "wear_out", "undecided"] = "undecided"
    if abs(distance) > doubt:
        suggests = "wear_out" if distance > 0 else "early"
    elif abs(distance) < math.log(_NEAR_ONE):
        suggests = "random"
    r = correlation(np.log(time), height)
    return Stretch(failures, float(time[0]), float(time[-1]), line.shape, line.scale, r, suggests)


def _findings(result: MixtureResult, bend: Bend) -> Iterator[Note]:
    yield Note.finding(f"verdict_{result.verdict}", "critical" if result.mixed else "result")
    yield Note.finding("two_sections")
    if result.slope_test.mixed == result.mixed:
        yield Note.finding("slope_test_agrees", "note")
    elif result.mixed:
        yield Note.finding("slope_test_misses")
    else:
        yield Note.finding("slope_test_false_alarm" if result.verdict == "not_shown" else "slope_test_sees_threshold")
    if result.mixed and bend.rests_on_one_failure:
        yield Note.warning("rests_on_one_failure")
    if _BORDERLINE[0] <= result.p_value <= _BORDERLINE[1]:
        yield Note.warning("verdict_is_close")
    if result.verdict == "not_shown" and result.failures < _WEAK_BELOW:
        yield Note.warning("mixture_test_is_weak", "note")
