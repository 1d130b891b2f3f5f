"""The figure of `early_warning`."""

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.early_warning.analysis import EarlyWarningOptions, EarlyWarningResult
from reportgen.figures.drawing.month_chart import MonthChart, month_number
from reportgen.figures.drawing.scales import Scale
from reportgen.figures.drawing.style import ACCENTS, INK, Style, tint

# Darker means more, so that the map reads in greyscale too. Few claims are marked by a symbol.
_LIMITS = (-2, 1, 2, 3)
_COLOURS = (tint(ACCENTS[4], 0.3), "#eeeeee", tint(ACCENTS[0], 0.28), tint(ACCENTS[0], 0.62), "#8f2d00")


def main(result: EarlyWarningResult, options: EarlyWarningOptions, style: Style) -> Figure:
    words, bands = style.words, sorted({(cell.age_from, cell.age) for cell in result.cells})
    labels = [(place, f"{words.exact(start)}–{words.exact(end)}") for place, (start, end) in enumerate(bands)]
    y = Scale(words.text("axis.age"), -1.3, len(bands) - 0.5, np.asarray, labels, has_grid=False)
    chart = MonthChart(style, [result.cells[0].production_month, result.cells[-1].production_month], y)
    across, up = np.transpose(
        [(month_number(one.production_month), bands.index((one.age_from, one.age))) for one in result.cells]
    )
    classes = np.searchsorted(_LIMITS, [cell.score for cell in result.cells])
    for kind, colour in reversed(list(enumerate(_COLOURS))):
        chart.cells(across[classes == kind], up[classes == kind], colour)
        chart.legend(words.text(f"legend.heat_{kind}"), colour, 7)
    chart.markers(across[classes == 0], up[classes == 0], "v", ACCENTS[4], 3)
    if result.alarms:
        chart.markers([month_number(alarm.production_month) for alarm in result.alarms], -0.9, "^", INK, 6)
        chart.legend(words.text("legend.alarm"), INK, marker="^")
    chart.measures(result.measures)
    return chart.figure()


FIGURES = {"main": main}
