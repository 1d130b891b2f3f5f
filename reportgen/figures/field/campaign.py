"""The figure of `campaign`."""

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.campaign.analysis import CampaignResult
from reportgen.analyses.campaign.options import CampaignOptions
from reportgen.figures.drawing.chart import DASHED, DOTTED, Chart
from reportgen.figures.drawing.scales import linear_scale
from reportgen.figures.drawing.style import ACCENTS, INK, Style


def main(result: CampaignResult, options: CampaignOptions, style: Style) -> Figure:
    """The chance that it pays, at each cost for a unit."""
    words, price = style.words, options.cost_per_unit
    looks = {"within_warranty": (style.colour, "-"), "up_to_age": (ACCENTS[0], DASHED)}
    savings = {name: one for name in looks if (one := getattr(result, name))}
    most = 1.15 * max(price, *(float(np.quantile(one.avoided_per_unit, 0.97)) for one in savings.values()))
    x = linear_scale(words.text("axis.cost_per_unit"), 0, most, words.exact)
    y = linear_scale(
        words.text("axis.chance_it_pays"), -0.03, 1.03, lambda one: f"{words.exact(100 * one)}\xa0%", count=6
    )
    chart, prices = Chart(style, x, y), np.linspace(0, most, 150)
    for name, one in savings.items():
        colour, dashes = looks[name]
        chart.line(prices, (one.avoided_per_unit > prices[:, None]).mean(axis=1), colour, 1.6, dashes)
        chart.markers([price], [one.chance_it_pays], "o", colour, 6)
        chart.legend(words.text(f"over.{name}", age=options.up_to_age), colour, 1.6, dashes)
    chart.line([price, price], [-1, 2], INK, 0.9, DOTTED)
    chart.legend(words.text("legend.stated_cost"), INK, 0.9, DOTTED)
    return chart.figure()


FIGURES = {"main": main}
