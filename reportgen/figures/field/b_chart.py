"""The figures of `b_chart`."""

from dataclasses import replace

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.b_chart import BChartOptions, BChartResult
from reportgen.core.arrays import Floats
from reportgen.core.life.weibull import Weibull
from reportgen.figures.drawing.chart import DASHED, Chart
from reportgen.figures.drawing.month_chart import MonthChart, month_number
from reportgen.figures.drawing.scales import CHARACTERISTIC, linear_scale, probability_scale, time_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, MARKERS, Style, tint

MOST_ON_PAPER = 4
_BELOW_THE_LINE = 4
"""The paper reaches this factor below the end of the line of all months, so that enough of it shows its slope."""
_LOWEST_SHARE = 1e-7


def main(result: BChartResult, options: BChartOptions, style: Style) -> Figure:
    words, months = style.words, [month for month in result.months if month.shape]
    x = np.array([month_number(month.production_month) for month in months], dtype=float)
    values = np.array(
        [[one.shape, one.lower, one.upper, one.early_shape, one.late_shape] for one in months], dtype=float
    )
    shape, lower, upper, early, late = values.reshape(-1, 5).T
    highest = 1.1 * np.nanmax([1.4 * result.shape, 1.2, *shape, *early, *late])
    y = linear_scale(words.text("row.shape"), 0, highest, words.exact, count=6)
    chart = MonthChart(style, [month.production_month for month in result.months], y)
    ends = [chart.x.low, chart.x.high]
    chart.markers(x, shape, "o", style.colour, 4.6)
    chart.legend(words.text("legend.month_shape"), style.colour, marker="o")
    if result.bounds:
        pale = tint(style.colour, 0.4)
        chart.line(np.repeat(x, 3), np.column_stack([lower, upper, np.nan * x]).ravel(), pale, 1.6, behind=True)
        chart.legend(words.text("legend.point_bounds", confidence=options.confidence), pale, 1.6)
    if not np.isnan(early).all():
        for half, offset, marker, colour, name in (
            (early, -0.25, "<", ACCENTS[1], "early"),
            (late, 0.25, ">", ACCENTS[0], "late"),
        ):
            chart.markers(x + offset, half, marker, colour, 4)
            chart.legend(words.text(f"legend.{name}_half"), colour, marker=marker)
    chart.line(ends, result.shape, style.colour, 1.0, behind=True)
    chart.legend(words.text("legend.all_months", shape=result.shape), style.colour, 1.0)
    chart.line(ends, 1, GREY, 1.0, DASHED, behind=True)
    chart.margin_label(1, "b = 1")
    chart.highlight([month.production_month for month in months if month.hints], words.text("legend.hinted"))
    chart.measures(result.measures)
    return chart.figure()


def flagged(result: BChartResult, options: BChartOptions, style: Style) -> Figure:
    """Weibull paper for the months with a hint: those with the most failed, if there are many."""
    words = style.words
    drawn = [(month, month.drawn) for month in result.months if month.hints and month.drawn]
    drawn = sorted(drawn, key=lambda pair: -pair[1].share.max(initial=0))[:MOST_ON_PAPER]
    age, share = (np.concatenate([getattr(one, name) for _, one in drawn]) for name in ("age", "share"))
    overall, ages = Weibull(result.shape, result.scale_months), np.array([age.min(), age.max()])
    paper = _paper(style, ages, np.append(share, overall.probability(ages[1:]) / _BELOW_THE_LINE))
    for (month, one), colour, marker in zip(drawn, ACCENTS, MARKERS, strict=False):
        paper.markers(one.age, one.share, marker, colour, 3.8)
        parts = [(one.line, one.age[0], one.age[-1])]
        if one.halves and one.halves.early.shape and one.halves.late.shape:
            parts = [(one.halves.early, one.age[0], one.halves.knot), (one.halves.late, one.halves.knot, one.age[-1])]
        for line, *ends in parts:
            paper.line(ends, line.probability(ends), colour, 1.2)
        shapes = {"shape": month.shape, "early": month.early_shape, "late": month.late_shape}
        paper.legend(words.text("legend.flagged", name=month.production_month, **shapes), colour, 1.2, marker=marker)
    along = np.geomspace(age.min(), age.max(), 40)
    paper.line(along, overall.probability(along), style.colour, 1.6)
    paper.legend(words.text("legend.all_months", shape=result.shape), style.colour, 1.6)
    return paper.figure()


def _paper(style: Style, ages: Floats, shares: Floats) -> Chart:
    """Only the part of Weibull paper that the shares reach. Slopes are compared here, and no T is read off."""
    y = probability_scale(style.words, max(shares.min(), _LOWEST_SHARE), shares.max())
    tops = (digit * 10.0**decade for decade in range(-6, 0) for digit in (1, 2, 5))
    top = next((one for one in tops if one >= 1.15 * shares.max()), y.high)
    paper = Chart(style, time_scale(style.words, *ages), replace(y, high=top))
    if paper.y.holds(CHARACTERISTIC):
        paper.line([paper.x.low, paper.x.high], CHARACTERISTIC, GREY, 0.7, behind=True)
    return paper


FIGURES = {"main": main, "flagged": flagged}
