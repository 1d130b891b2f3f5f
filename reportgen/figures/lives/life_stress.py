"""The figures of `life_stress`: life against stress, and each level on Weibull paper."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from reportgen.analyses.life_stress.options import LifeStressOptions
from reportgen.analyses.life_stress.result import LifeStressResult
from reportgen.analyses.shared.life_plot import LifePlot, life_plot
from reportgen.core.arrays import Flags, Floats
from reportgen.core.life.life_data import LifeData
from reportgen.core.stress.regression import StressData, StressFit
from reportgen.figures.drawing.chart import DASHED, DOTTED, Chart
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.scales import Scale, linear_scale, time_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, INK, MARKERS, Style, shortened, tint

_LINES = ((0.1, DASHED, 1.0), (0.5, "-", 1.7), (0.9, (0, (6, 2, 1, 2)), 1.0))
_USUAL_B_LIFE = 10
_FURTHEST = 1e4
"""The axis of life follows the lines to this many times the longest time seen."""
_AIR = 1.1
"""A run-out at exactly ten million cycles would otherwise lie on the frame."""
_MOST_LABELS, _LABELS_APART = 8, 1.6
"""The second is a ratio of lives."""


def _lives(data: StressData) -> LifeData:
    exact, between = data.start == data.end, data.has_failed & (data.start < data.end)
    return LifeData.of(
        data.end[exact],
        data.start[~data.has_failed],
        np.column_stack([data.start, data.end])[between],
        failure_counts=data.count[exact],
        suspension_counts=data.count[~data.has_failed],
        interval_counts=data.count[between],
        entries=data.entry[data.entry > 0],
        entry_counts=data.count[data.entry > 0],
    )


def _converted(result: LifeStressResult, kept: int | None) -> StressData:
    """The times as they would be in use, but for the stress in the column `kept` of the design."""
    data, apart = result.design.data, result.in_use - result.design.data.design
    if kept is not None:
        apart[:, kept] = 0
    factor = np.exp((apart @ result.fit.coefficients).clip(-300, 300))
    return replace(data, start=data.start * factor, end=data.end * factor, entry=data.entry * factor)


def _stress_axis(result: LifeStressResult, style: Style) -> Scale:
    scale, effect = result.design.stresses[0], result.stresses[0]
    title = shortened(style.words.text("stress_name", s=vars(effect)), 40) + f" in {effect.unit}" * bool(effect.unit)
    shown = [*scale.values, effect.use, result.endurance_limit or effect.use]
    low, high = float(min(shown)), float(max(shown))
    if scale.law == "power":
        return time_scale(style.words, low / (high / low) ** 0.1, high * (high / low) ** 0.1, title)
    axis = linear_scale(title, low - 0.08 * (high - low), high + 0.08 * (high - low), style.words.exact)
    return replace(axis, transform=scale.transformed)


def _life_axis(result: LifeStressResult, style: Style, times: Floats) -> Scale:
    """That of a Wöhler diagram runs over whole decades."""
    stresses = np.append(result.design.stresses[0].values, result.stresses[0].use)
    ends = np.array([_life(result, result.fit, stresses, share) for share in (0.1, 0.9)])
    reach = np.append(times, ends.clip(times.min() / _FURTHEST, times.max() * _FURTHEST))
    low, high = float(reach.min()), float(reach.max())
    if not result.woehler:
        return time_scale(style.words, low, high)
    low, high = 10 ** np.floor(np.log10(low / _AIR)), 10 ** np.ceil(np.log10(high * _AIR))
    axis = time_scale(style.words, low, high, style.words.text("axis.cycles"))
    decades = [one for one in axis.labels if np.log10(one[0]).round(9).is_integer()]
    return replace(axis, low=low, high=high, labels=decades)


def _life(result: LifeStressResult, fit: StressFit, stress: ArrayLike, share: float) -> Floats:
    """Along the first stress, with the other columns as in use."""
    others, chosen = [one.use for one in result.stresses[1:]], list(result.categories.values())
    return fit.life(result.design.row([stress, *others], chosen), share)


def main(result: LifeStressResult, options: LifeStressOptions, style: Style) -> Figure:
    """A Wöhler diagram has the load upwards and the life to the right. Other laws are drawn the other way round."""
    words, effect, data = style.words, result.stresses[0], _converted(result, 1)
    values = result.design.stresses[0].values
    times = np.where(data.has_failed, np.where(data.start > 0, np.sqrt(data.start * data.end), data.end), data.start)
    stress, lives = _stress_axis(result, style), _life_axis(result, style, times)
    chart = Chart(style, lives, stress) if result.woehler else Chart(style, stress, lives)

    def placed(at_stress: ArrayLike, at_life: ArrayLike) -> tuple[ArrayLike, ArrayLike]:
        return (at_life, at_stress) if result.woehler else (at_stress, at_life)

    chart.markers(*placed(values[data.has_failed], times[data.has_failed]), "o", INK, 3.8)
    chart.legend(words.text("legend.failed_count", count=result.failures), INK, marker="o")
    if not data.has_failed.all():
        arrow, text = (
            ">" if result.woehler else "^",
            words.text("legend.run_outs", count=result.units - result.failures),
        )
        chart.markers(*placed(values[~data.has_failed], times[~data.has_failed]), arrow, ACCENTS[0], 6, hollow=True)
        chart.legend(text, ACCENTS[0], marker=arrow, hollow=True)
        for at_stress, at_life, count in _crowds(values, times, data, ~data.has_failed):
            chart.label(*placed(at_stress, at_life), f"{words.exact(count)}×")
    chart.line(*placed(effect.use, [lives.low, lives.high]), GREY, 1.2, DOTTED)
    is_assumed = options.stresses[0].use is None
    chart.legend(words.text("legend.in_use", s=vars(effect), value=effect.use, assumed=is_assumed), GREY, 1.2, DOTTED)
    spans = ((stress.low, effect.lowest), (effect.lowest, effect.highest), (effect.highest, stress.high))
    for share, dashes, width in _LINES:
        for ends, colour in zip(spans, (tint(style.colour, 0.4), style.colour, tint(style.colour, 0.4)), strict=True):
            chart.line(*placed(ends, _life(result, result.fit, ends, share)), colour, width, dashes)
        text = words.text("legend.share_line", share=share, w=result.woehler and vars(result.woehler))
        chart.legend(text, style.colour, width, dashes)
    if shown := [one for one in result.b_life if lives.holds(one.value)]:
        life = min(shown, key=lambda one: abs(one.percent - _USUAL_B_LIFE))
        chart.markers(*placed([effect.use], [life.value]), "D", style.colour, 5, hollow=True)
        chart.legend(words.text("legend.b_life_in_use", b=vars(life)), style.colour, marker="D", hollow=True)
    if result.above_limit and (limit := result.endurance_limit) is not None:
        to_the_knee = _life(result, result.above_limit, [stress.high, limit], 0.5)
        chart.line(*placed([stress.high, limit, limit], [*to_the_knee, lives.high]), ACCENTS[1], 1.4)
        chart.legend(words.text("legend.limit", s=vars(effect), value=limit), ACCENTS[1], 1.4)
    return chart.figure()


def _crowds(stress: Floats, times: Floats, data: StressData, rows: Flags) -> Iterator[tuple[float, float, float]]:
    """Run-outs that print on top of each other, if they are in a few places only and their labels stay apart."""
    places, which = np.unique(np.column_stack([stress, times])[rows], axis=0, return_inverse=True)
    counts = np.bincount(which.ravel(), data.count[rows])
    places, counts = places[counts > 1], counts[counts > 1]
    collide = (np.diff(places[:, 0]) == 0) & (places[1:, 1] < _LABELS_APART * places[:-1, 1])
    if counts.size <= _MOST_LABELS and not collide.any():
        yield from zip(places[:, 0].tolist(), places[:, 1].tolist(), counts.tolist(), strict=True)


def levels(result: LifeStressResult, options: LifeStressOptions, style: Style) -> Figure:
    """With more levels than markers, all units are converted to the stresses in use."""
    words, design, fit = style.words, result.design, result.fit
    drawn: list[tuple[str, LifePlot, Floats | None]] = [
        (
            words.text("level_name", one=vars(level), stresses=[vars(one) for one in result.stresses]),
            life_plot(_lives(design.data.only(design.level == level.place))),
            level.design,
        )
        for level in result.test_levels
        if level.failures
    ]
    if len(drawn) > len(MARKERS) or result.level_count > len(result.test_levels):
        drawn = [(words.text("legend.converted"), life_plot(_lives(_converted(result, None))), None)]
    whole = life_plot(_lives(design.data if drawn[0][2] is not None else _converted(result, None)))
    shares = [share for _, plot, _ in drawn for share in plot.probability]
    wanted = [*(one.value for one in result.b_life), float(fit.life(result.in_use, 0.3))]
    paper = Paper(
        style, replace(whole, probability=np.empty(0)), wanted, [*shares, *(one.percent / 100 for one in result.b_life)]
    )
    paper.shade(result.band(), style.colour, 0.17)
    for (name, plot, row), colour, marker in zip(drawn, ACCENTS, MARKERS, strict=False):
        paper.markers(plot.time, plot.probability, marker, colour, 3.8)
        if row is not None:
            paper.curve(partial(fit.probability, row), None, colour, 1.1, observed=(plot.first_failure, plot.last_time))
        paper.legend(shortened(name, 44), colour, 1.1 * (row is not None), marker=marker)
    seen = (np.inf, np.inf) if any(one.beyond for one in result.stresses) else None
    paper.curve(
        partial(fit.probability, result.in_use), words.text("legend.line_in_use"), style.colour, 1.9, observed=seen
    )
    paper.legend(words.text("legend.band", confidence=options.confidence), tint(style.colour, 0.17), 7)
    paper.mark_b_lives(result.b_life)
    paper.explain_dashes()
    return paper.figure()


FIGURES = {"main": main, "levels": levels}
