"""The figures of `sudden_death`."""

from matplotlib.figure import Figure

from reportgen.analyses.sudden_death import SuddenDeathOptions, SuddenDeathResult
from reportgen.core.life.weibull import Weibull
from reportgen.figures.drawing.style import ACCENTS, MARKERS, Style
from reportgen.figures.lives import weibull


def main(result: SuddenDeathResult, options: SuddenDeathOptions, style: Style) -> Figure:
    words, line = style.words, result.unadjusted
    paper = weibull.fitted_paper(result, options, style)
    label = words.text(
        "legend.line",
        name=words.text("legend.unadjusted"),
        shape=words.show(line.shape),
        scale=words.show(line.scale, "time"),
        threshold=None,
    )
    paper.curve(Weibull(line.shape, line.scale).probability, label, ACCENTS[0], 1.0, MARKERS[0])
    paper.explain_dashes()
    return paper.figure()


FIGURES = {**weibull.FIGURES, "main": main}
