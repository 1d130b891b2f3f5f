"""The figures of `isochrones`."""

from collections.abc import Callable, Sequence

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.isochrones import IsochronePoint, IsochronesOptions, IsochronesResult
from reportgen.datasets.isochrones.spec import PER_UNIT
from reportgen.figures.drawing.chart import DASHED, DOTTED
from reportgen.figures.drawing.month_chart import MonthChart, month_number
from reportgen.figures.drawing.scales import linear_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, MARKERS, Style, tint

_USUAL = (12, 1, 3, 6, 24, 36, 48)
"""Each usual age keeps its look from one month's report to the next. A year has the company's colour."""
_COLOURS = (ACCENTS[0], ACCENTS[1], ACCENTS[2], ACCENTS[5], ACCENTS[4], ACCENTS[3])


def looks_of(ages: Sequence[float], style: Style) -> dict[float, tuple[str, str]]:
    """Colour and marker. Other ages take what the usual ones leave."""
    looks = dict(zip(_USUAL, [(style.colour, "o"), *zip(_COLOURS, MARKERS, strict=True)], strict=True))
    free = iter([look for age, look in looks.items() if age not in ages][::-1])
    return {age: looks[int(age)] if age in looks else next(free) for age in ages}


def _chart(
    result: IsochronesResult,
    style: Style,
    ages: Sequence[float],
    title: str,
    value: Callable[[IsochronePoint], float],
    with_bounds: float | None = None,
) -> MonthChart:
    """`with_bounds` is the age whose line gets a band."""
    words, factor = style.words, PER_UNIT[result.shown_as]
    points = [point for point in result.points if point.age in ages]
    banded = [point for point in points if point.age == with_bounds and point.complete and point.upper]
    continued = [one for one in result.forecast if one.age in ages and with_bounds]
    highest = max(
        [
            *map(value, points),
            *(factor * one.probability for one in continued),
            *(factor * (point.upper or 0) for point in banded),
        ]
    )
    # The bounds of one tiny month must not flatten all lines.
    highest = min(highest, 2 * max([*map(value, points), *(factor * one.probability for one in continued)]) or highest)
    y = linear_scale(title, min(0, *map(value, points)), 1.06 * highest or 1, words.exact, count=7)
    chart = MonthChart(style, [month.production_month for month in result.months], y)
    looks = looks_of(result.ages, style)
    for age in reversed(ages):
        (colour, marker), own = looks[age], [point for point in points if point.age == age]
        x = np.array([month_number(point.production_month) for point in own], dtype=float)
        heights, complete = np.array(list(map(value, own))), np.array([point.complete for point in own])
        chart.line(x, np.where(complete, heights, np.nan), colour, 1.8 if age == result.lead_age else 1.2)
        for start in np.flatnonzero(~(complete[1:] & complete[:-1])):
            chart.line(x[start : start + 2], heights[start : start + 2], colour, 1.0, DASHED)
        chart.markers(x[complete], heights[complete], marker, colour, 3.8)
        chart.markers(x[~complete], heights[~complete], marker, colour, 3.8, hollow=True)
        if ahead := [
            (month_number(one.production_month), factor * one.probability) for one in continued if one.age == age
        ]:
            last = [
                (place, height)
                for place, height in zip(x[complete], heights[complete], strict=True)
                if place < ahead[0][0]
            ][-1:]
            path = np.array([*last, *ahead])
            chart.line(path[:, 0], path[:, 1], colour, 1.3, DOTTED)
        chart.legend(words.text("legend.age", age=age), colour, 1.2, marker=marker)
    if banded:
        edge = [month_number(point.production_month) for point in banded]
        lower, upper = factor * np.array([(point.lower, point.upper) for point in banded]).T
        pale = tint(looks[banded[0].age][0], 0.17)
        if len(edge) == 1:
            chart.line(edge * 2, [lower[0], upper[0]], pale, 7, behind=True)
        chart.area([*edge, *edge[::-1]], [*lower, *upper[::-1]], pale)
        chart.legend(words.text("legend.age_band", age=with_bounds), pale, 7)
    if not all(point.complete for point in points):
        chart.legend(words.text("legend.immature"), GREY, 1.0, DASHED, "o", hollow=True)
    if continued:
        chart.legend(words.text("legend.forecast"), GREY, 1.3, DOTTED)
    chart.highlight([peak.production_month for peak in result.peaks], words.text("legend.peak"))
    chart.measures((measure.date, measure.label or "") for measure in result.measures)
    return chart


def _shares(result: IsochronesResult, style: Style, ages: Sequence[float], with_bounds: float) -> MonthChart:
    title, factor = style.words.text("axis.claims", shown_as=result.shown_as), PER_UNIT[result.shown_as]
    return _chart(result, style, ages, title, lambda point: factor * point.probability, with_bounds)


def main(result: IsochronesResult, options: IsochronesOptions, style: Style) -> Figure:
    chart = _shares(result, style, result.ages, result.lead_age)
    chart.volumes({month.production_month: month.units or 0 for month in result.months})
    return chart.figure()


def young(result: IsochronesResult, options: IsochronesOptions, style: Style) -> Figure:
    """The two lowest ages, which tell of the latest months and are flat beside the others."""
    return _shares(result, style, result.ages[:2], result.ages[:2][-1]).figure()


def cost(result: IsochronesResult, options: IsochronesOptions, style: Style) -> Figure:
    title = style.words.text("axis.cost")
    return _chart(result, style, result.ages, title, lambda point: point.cost_per_unit or 0).figure()


FIGURES = {"main": main, "young": young, "cost": cost}
