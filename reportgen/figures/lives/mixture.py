"""The figures of `mixture`."""

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.mixture import MixtureOptions, MixtureResult
from reportgen.figures.drawing.chart import DOTTED, Chart
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.scales import category_scale, linear_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, Style, tint


def main(result: MixtureResult, options: MixtureOptions, style: Style) -> Figure:
    """Both sections, and the one line through all points."""
    words, plot, (early, late) = style.words, result.plot, result.sections
    paper = Paper(style, plot)
    is_early = plot.time <= early.last_time
    for key, section, chosen, colour, marker in (
        ("early", early, is_early, style.colour, "o"),
        ("late", late, ~is_early, ACCENTS[0], "s"),
    ):
        paper.markers(plot.time[chosen], plot.probability[chosen], marker, colour, 4, hollow=marker == "s")
        time = np.array([section.first_time, section.last_time])
        paper.line(time, section.model.probability(time), colour)
        label = words.text("legend.section", name=words.text(f"section.{key}"), shape=section.shape, r=section.r)
        paper.legend(label, colour, 1.5, marker=marker, hollow=marker == "s")
    overall = result.overall
    label = words.text("legend.overall", shape=overall.shape, scale=overall.scale, r=overall.r, units=result.units)
    paper.curve(overall.model.probability, label, GREY, 0.9)
    paper.line(np.sqrt(early.last_time) * np.sqrt(late.first_time), [paper.y.low, paper.y.high], GREY, 0.9, DOTTED)
    paper.legend(words.text("legend.split"), GREY, 0.9, DOTTED)
    paper.suspensions()
    paper.explain_dashes()
    return paper.figure()


def slopes(result: MixtureResult, options: MixtureOptions, style: Style) -> Figure:
    """The slope test: each section's slope against the band."""
    words, test = style.words, result.slope_test
    x = linear_scale(
        words.text("row.shape"), 0, 1.1 * max(test.upper, *(one.shape for one in result.sections)), words.exact
    )
    chart = Chart(style, x, category_scale("", [words.text("section.late"), words.text("section.early")]))
    colour, bottom, top = tint(style.colour, 0.17), chart.y.low, chart.y.high
    chart.area([test.lower, test.lower, test.upper, test.upper], [bottom, top, top, bottom], colour)
    chart.line(result.overall.shape, [bottom, top], GREY, 1.2)
    chart.markers([result.sections[0].shape], [1], "o", style.colour, 6)
    chart.markers([result.sections[1].shape], [0], "s", ACCENTS[0], 5.5, hollow=True)
    chart.legend(words.text("section.overall"), GREY, 1.2)
    chart.legend(words.text("legend.slope_band", confidence=options.confidence), colour, 7)
    return chart.figure()


FIGURES = {"main": main, "slopes": slopes}
