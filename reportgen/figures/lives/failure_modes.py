"""The figures of `failure_modes`."""

from itertools import accumulate

from matplotlib.figure import Figure

from reportgen.analyses.failure_modes import FailureModesOptions, FailureModesResult
from reportgen.figures.drawing.chart import Chart
from reportgen.figures.drawing.paper import FAR_OFF, Paper
from reportgen.figures.drawing.scales import category_scale, linear_scale
from reportgen.figures.drawing.style import ACCENTS, MARKERS, Style, shortened, tint


def main(result: FailureModesResult, options: FailureModesOptions, style: Style) -> Figure:
    """The lines of the most frequent modes, and all modes combined."""
    words = style.words
    drawn = [(name, mode) for name, mode in result.modes.items() if mode.shape][: len(MARKERS)]
    paper = Paper.for_predictions(style, result.plot, result.b_life, options.at)
    for (name, mode), colour, marker in zip(drawn, ACCENTS, MARKERS, strict=False):
        paper.markers(mode.plot.time, mode.plot.probability, marker, colour, 3.8)
        paper.curve(
            mode.model.probability, None, colour, 1.1, observed=(mode.plot.first_failure, result.plot.last_time)
        )
        label = words.text(
            "legend.line",
            name=shortened(words.text("mode_name", name=name), 40),
            shape=words.show(mode.shape),
            scale=words.show(mode.scale, "time") if (mode.scale or 0) <= FAR_OFF * result.plot.last_time else None,
            threshold=None,
        )
        paper.legend(label, colour, 1.1, marker=marker)
    paper.curve(result.combined.probability, words.text("legend.combined", units=result.units), style.colour, 1.8)
    paper.mark_b_lives(result.b_life)
    paper.suspensions()
    paper.explain_dashes()
    return paper.figure()


def pareto(result: FailureModesResult, options: FailureModesOptions, style: Style) -> Figure:
    words, modes = style.words, result.modes
    names = [shortened(words.text("mode_name", name=name), 36) for name in reversed(list(modes))]
    x = linear_scale(words.text("axis.share_of_failures"), 0, 1.02, lambda share: f"{words.exact(100 * share)}\xa0%")
    chart = Chart(style, x, category_scale("", names))
    places, colour = list(reversed(range(len(modes)))), tint(style.colour, 0.6)
    for place, mode in zip(places, modes.values(), strict=True):
        chart.row(place, mode.share, colour, words.exact(mode.failures))
    cumulative = list(accumulate(mode.share for mode in modes.values()))
    chart.line(cumulative, places, ACCENTS[0], 1.1)
    chart.markers(cumulative, places, "o", ACCENTS[0])
    chart.legend(words.text("legend.share_and_count"), colour, 7)
    chart.legend(words.text("legend.cumulative"), ACCENTS[0], 1.1, marker="o")
    return chart.figure()


FIGURES = {"main": main, "pareto": pareto}
