"""The figure of `provision`."""

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.provision.options import ProvisionOptions
from reportgen.analyses.provision.result import ProvisionResult
from reportgen.figures.drawing.month_chart import MonthChart, month_number
from reportgen.figures.drawing.scales import linear_scale
from reportgen.figures.drawing.style import GREY, Style, tint

_MONTHS_BOOKED = 12
_VISIBLE = 0.002
"""Of the tallest bar. The last reports trickle in for months."""
_BAR = np.array([-0.38, -0.38, 0.38, 0.38])


def main(result: ProvisionResult, options: ProvisionOptions, style: Style) -> Figure:
    """The costs of the last year as booked, and those to come by the month in which they fall due."""
    words, today = style.words, month_number(result.as_of)
    booked = {
        one.month: max(one.cost, 0) / result.claims_cover
        for one in result.booked
        if result.is_booked_by_report and one.cost and month_number(one.month) > today - _MONTHS_BOOKED
    }
    tops = [*booked.values(), *(one.cost + booked.get(one.month, 0) for one in result.schedule)]
    highest = max(tops, default=0) or 1
    due = [one for one in result.schedule if one.cost >= _VISIBLE * highest]
    y = linear_scale(words.text("axis.cost_in_month"), 0, 1.08 * highest, words.exact, count=5)
    months = sorted({result.as_of[:7], *booked, *(one.month for one in due)})
    chart = MonthChart(style, months, y, words.text("axis.month_reported"))
    looks = {"booked": tint(GREY, 0.5), "within_year": style.colour, "later": tint(style.colour, 0.35)}
    bars = [("booked", month, 0.0, cost) for month, cost in booked.items()]
    for one in due:
        foot, soon = booked.get(one.month, 0), one.cost * one.within_year
        bars += [("within_year", one.month, foot, foot + soon), ("later", one.month, foot + soon, foot + one.cost)]
    for name, colour in looks.items():
        own = [(month, foot, top) for kind, month, foot, top in bars if kind == name and top > foot]
        for month, foot, top in own:
            chart.area(month_number(month) + _BAR, [foot, top, top, foot], colour, in_front=True)
        if own:
            chart.legend(words.text(f"legend.provision_{name}"), colour, 7)
    return chart.figure()


FIGURES = {"main": main}
