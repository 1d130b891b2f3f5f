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
from reportgen.core.stress.regression import StressData
from reportgen.figures.drawing.chart import DASHED, DOTTED, Chart
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.scales import Scale, linear_scale, time_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, INK, MARKERS, Style, shortened, tint

_LINES = ((0.1, DASHED, 1.0), (0.5, "-", 1.7), (0.9, (0, (6, 2, 1, 2)), 1.0))
_FURTHEST = 1e4
"""The axis of life follows the lines to this many times the longest time seen."""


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
    title = shortened(effect.name, 40) + f" in {effect.unit}" * bool(effect.unit)
    low, high = min(float(scale.values.min()), effect.use), max(float(scale.values.max()), effect.use)
    if scale.law == "power":
        return time_scale(style.words, low / (high / low) ** 0.06, high * (high / low) ** 0.06, title)
    axis = linear_scale(title, low - 0.08 * (high - low), high + 0.08 * (high - low), style.words.exact)
    return replace(axis, transform=scale.transformed)


def main(result: LifeStressResult, options: LifeStressOptions, style: Style) -> Figure:
    """A Wöhler diagram has the load upwards and the life to the right. Other laws are drawn the other way round."""
    words, effect, values, data = (
        style.words,
        result.stresses[0],
        result.design.stresses[0].values,
        _converted(result, 1),
    )
    others, chosen = [one.use for one in result.stresses[1:]], list(result.categories.values())

    def life(stress: Floats, share: float) -> Floats:
        return result.fit.life(result.design.row([stress, *others], chosen), share)

    times = np.where(data.has_failed, np.where(data.start > 0, np.sqrt(data.start * data.end), data.end), data.start)
    ends = np.array([life(np.append(values, effect.use), share) for share in (0.1, 0.9)])
    reach = np.append(times, ends.clip(times.min() / _FURTHEST, times.max() * _FURTHEST))
    stress, lives = _stress_axis(result, style), time_scale(words, float(reach.min()), float(reach.max()))
    chart = Chart(style, lives, stress) if result.woehler else Chart(style, stress, lives)

    def placed(at_stress: ArrayLike, at_life: ArrayLike) -> tuple[ArrayLike, ArrayLike]:
        return (at_life, at_stress) if result.woehler else (at_stress, at_life)

    chart.markers(*placed(values[data.has_failed], times[data.has_failed]), "o", INK, 3.8)
    chart.legend(words.text("legend.failed_count", count=result.failures), INK, marker="o")
    if not data.has_failed.all():
        arrow = ">" if result.woehler else "^"
        chart.markers(*placed(values[~data.has_failed], times[~data.has_failed]), arrow, ACCENTS[0], 6, hollow=True)
        chart.legend(
            words.text("legend.run_outs", count=result.units - result.failures), ACCENTS[0], marker=arrow, hollow=True
        )
        for at_stress, at_life, count in _crowds(values, times, data, ~data.has_failed):
            chart.label(*placed(at_stress, at_life), f"{words.exact(count)}×")
    span = np.linspace(stress.low, stress.high, 60)
    for share, dashes, width in _LINES:
        chart.line(*placed(span, life(span, share)), style.colour, width, dashes)
        chart.legend(
            words.text("legend.share_line", share=share, w=result.woehler and vars(result.woehler)),
            style.colour,
            width,
            dashes,
        )
    for value, key, colour in (
        (effect.use, "legend.in_use", GREY),
        (result.endurance_limit, "legend.limit", ACCENTS[1]),
    ):
        if value is not None:
            chart.line(*placed(value, [lives.low, lives.high]), colour, 1.2, DOTTED)
            chart.legend(words.text(key, s=vars(effect), value=value), colour, 1.2, DOTTED)
    return chart.figure()


def _crowds(stress: Floats, times: Floats, data: StressData, rows: Flags) -> Iterator[tuple[float, float, float]]:
    """Run-outs that print on top of each other, if they are in a few places only."""
    places, which = np.unique(np.column_stack([stress, times])[rows], axis=0, return_inverse=True)
    counts = np.bincount(which.ravel(), data.count[rows])
    if np.unique(places[counts > 1, 0]).size == np.count_nonzero(counts > 1) <= 8:
        yield from ((*place, count) for place, count in zip(places.tolist(), counts.tolist(), strict=True) if count > 1)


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
