"""What can be shown when nothing can be estimated: the data."""

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.shared.base import AnalysisOptions, NotEstimable
from reportgen.figures.drawing.chart import Chart
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.scales import linear_scale
from reportgen.figures.drawing.style import ACCENTS, Style


def main(result: NotEstimable, options: AnalysisOptions, style: Style) -> Figure:
    plot, words = result.plot, style.words
    assert plot
    if np.unique(plot.time).size >= 3:
        paper = Paper(style, plot)
        paper.data()
        return paper.figure()
    x = linear_scale(words.text("axis.time"), 0, 1.05 * plot.last_time or 1, words.exact)
    y = linear_scale(words.text("axis.units"), 0, 1.1 * plot.units or 1, words.exact, whole=True, count=6)
    chart = Chart(style, x, y)
    running = np.concatenate([[plot.units], plot.still_running])
    chart.line(np.concatenate([[0], np.repeat(plot.leaving_time, 2)]), np.repeat(running, 2)[:-1], style.colour)
    chart.legend(words.text("legend.running"), style.colour, 1.5)
    if plot.failures:
        time = np.unique([plot.first_failure, *plot.time])
        chart.markers(time, running[np.searchsorted(plot.leaving_time, time)], "X", ACCENTS[0], 8)
        chart.legend(words.text("legend.failure_times"), ACCENTS[0], marker="X")
    return chart.figure()


FIGURES = {"main": main}
