"""The figures of `success_run`."""

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.success_run import SuccessRunOptions, SuccessRunResult
from reportgen.figures.drawing.chart import DASHED, DOTTED, Chart
from reportgen.figures.drawing.scales import category_scale, linear_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, Style, tint


def main(result: SuccessRunResult, options: SuccessRunOptions, style: Style) -> Figure:
    """The demonstrated reliability over time, against the requirement."""
    words, time, reliability = style.words, result.curve_time, result.curve_reliability
    lowest = max(0, 1 - 2.5 * (1 - min(result.demonstrated, result.reliability)))
    x = linear_scale(words.text("axis.time"), 0, time[-1], words.exact)
    y = linear_scale(
        words.text("axis.reliability"), lowest, 1, lambda share: f"{words.exact(100 * share)}\xa0%", count=6
    )
    chart = Chart(style, x, y)
    end = min(result.plot.last_time, time[-1])
    for start, stop, dashes in ((0, end, "-"), (end, time[-1], DASHED)):
        stretch = np.linspace(start, stop, 60)
        chart.line(stretch, np.interp(stretch, time, reliability), style.colour, 1.6, dashes)
    chart.line([result.target_life] * 2 + [x.high], [y.low] + [result.demonstrated] * 2, style.colour, 0.7, DOTTED)
    chart.markers([result.target_life], [result.demonstrated], "D", style.colour, 4.4, hollow=True)
    chart.markers([result.target_life], [result.reliability], "^", ACCENTS[0], 7)
    chart.margin_label(result.demonstrated, words.show(result.demonstrated, "at_least"))
    chart.legend(
        words.text("legend.demonstrated", confidence=options.confidence, shape=result.shape), style.colour, 1.6
    )
    chart.legend(
        words.text("legend.required", share=result.reliability, time=result.target_life), ACCENTS[0], marker="^"
    )
    if end < time[-1]:
        chart.legend(words.text("legend.extrapolation"), GREY, 1.2, DASHED)
    return chart.figure()


def plans(result: SuccessRunResult, options: SuccessRunOptions, style: Style) -> Figure:
    """Fewer units, run for longer, demonstrate the same."""
    words = style.words
    x = category_scale(words.text("axis.test_length"), [words.exact(plan.time) for plan in result.plans])
    y = linear_scale(words.text("axis.units"), 0, 1.2 * result.units_needed + 1, words.exact, whole=True, count=5)
    chart = Chart(style, x, y)
    for index, plan in enumerate(result.plans):
        chart.bar(index, plan.units, tint(style.colour, 0.6), words.exact(plan.units))
    return chart.figure()


FIGURES = {"main": main, "plans": plans}
