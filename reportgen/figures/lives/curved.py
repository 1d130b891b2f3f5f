"""The figures of `curved`."""

from matplotlib.figure import Figure

from reportgen.analyses.curved import CurvedOptions, CurvedResult
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.style import ACCENTS, GREY, MARKERS, Style


def _paper(result: CurvedResult, options: CurvedOptions, style: Style, reach: list[float]) -> Figure:
    words, plot = style.words, result.plot
    shares = [float(share) for curve in result.curves.values() for share in curve.model.probability(reach[-1:])]
    paper = Paper(style, plot, reach, [*shares, *(percent / 100 for percent in options.b_life)] if reach else ())
    paper.data()
    skipped = (plot.time < result.first_time) | (plot.time > result.last_time)
    if skipped.any():
        paper.markers(plot.time[skipped], plot.probability[skipped], "o", GREY, 4.4, hollow=True)
        paper.legend(words.text("legend.skipped"), GREY, marker="o", hollow=True)
    looks = zip((style.colour, *ACCENTS), (None, *MARKERS), strict=False)
    for (name, curve), (colour, marker) in zip(result.curves.items(), looks, strict=False):
        if name == "threshold" and not curve.parameters["threshold"]:
            continue  # It is the straight line.
        label = f"{words.text(f'model.{name}')}: r = {words.correlation(curve.r)}"
        paper.curve(curve.model.probability, label, colour, 1.2, marker, (result.first_time, result.last_time))
    paper.explain_dashes()
    return paper.figure()


def main(result: CurvedResult, options: CurvedOptions, style: Style) -> Figure:
    """Far enough beyond the data to see the curves part."""
    return _paper(
        result, options, style, sorted([result.plot.first_failure / 2, *options.at, 4 * result.plot.last_time])
    )


def close_up(result: CurvedResult, options: CurvedOptions, style: Style) -> Figure:
    return _paper(result, options, style, [])


FIGURES = {"main": main, "close_up": close_up}
