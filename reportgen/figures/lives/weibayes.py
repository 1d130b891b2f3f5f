"""The figures of `weibayes`."""

import math

from matplotlib.figure import Figure

from reportgen.analyses.weibayes import WeibayesOptions, WeibayesResult
from reportgen.core.life.weibull import Weibull
from reportgen.figures.drawing.chart import Chart
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.scales import CHARACTERISTIC, category_scale, linear_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, Style


def main(result: WeibayesResult, options: WeibayesOptions, style: Style) -> Figure:
    words = style.words
    cautious = Weibull(result.shape, result.scale_lower)
    times = [result.scale, result.scale_lower, *(life.lower for life in result.b_life), float(cautious.life(0.05))]
    shares = [0.05, *(life.percent / 100 for life in result.b_life)]
    paper = Paper(style, result.plot, [*times, result.reference_scale or result.scale], shares)
    paper.data()
    observed = None if result.failures else (0.0, result.plot.last_time)
    for key, scale, colour, marker in (
        ("weibayes_bound" if result.scale_is_bound else "weibayes", result.scale, style.colour, None),
        ("weibayes_lower", result.scale_lower, ACCENTS[0], "^"),
        ("reference", result.reference_scale, GREY, "s"),
    ):
        if scale:
            label = words.text(f"legend.{key}", shape=result.shape, scale=scale, confidence=options.confidence)
            line = Weibull(result.shape, scale).probability
            # The reference is given, so no part of it is extrapolated from these data.
            solid = (0.0, math.inf) if key == "reference" else observed
            paper.curve(line, label, colour, 1.1 if marker else 1.6, marker, solid)
    paper.mark(result.scale, CHARACTERISTIC, f"T = {words.show(result.scale)}")
    paper.mark_b_lives(result.b_life)
    paper.explain_dashes()
    return paper.figure()


def sensitivity(result: WeibayesResult, options: WeibayesOptions, style: Style) -> Figure:
    words, rows = style.words, result.sensitivity
    highest = max(result.reference_scale or 0, *(max(row.scale, row.scale_lower) for row in rows))
    x = linear_scale(words.text("axis.scale"), 0, 1.12 * highest, words.exact)
    chart = Chart(style, x, category_scale(words.text("axis.assumed_shape"), [words.exact(row.shape) for row in rows]))
    for index, row in enumerate(rows):
        chart.line([row.scale_lower, row.scale], index, style.colour, 1.2)
        chart.markers([row.scale], [index], "o", style.colour, 5.5)
        chart.markers([row.scale_lower], [index], "^", ACCENTS[0], 6, hollow=True)
    chart.legend(words.text("row.scale_bound" if result.scale_is_bound else "row.scale"), style.colour, marker="o")
    chart.legend(words.text("row.scale_lower", confidence=options.confidence), ACCENTS[0], marker="^", hollow=True)
    if result.reference_scale:
        chart.line(result.reference_scale, [chart.y.low, chart.y.high], GREY, 1.2)
        chart.legend(words.text("legend.reference", scale=result.reference_scale), GREY, 1.2)
    return chart.figure()


FIGURES = {"main": main, "sensitivity": sensitivity}
