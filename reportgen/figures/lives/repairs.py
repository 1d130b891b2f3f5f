"""The figures of `repairs`."""

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.repairs.options import RepairsOptions
from reportgen.analyses.repairs.result import RepairsResult
from reportgen.core.arrays import Floats
from reportgen.core.life.ranks import spread_indices
from reportgen.figures.drawing.chart import DASHED, Chart
from reportgen.figures.drawing.scales import linear_scale
from reportgen.figures.drawing.style import ACCENTS, Style, tint

_HIGHEST = 1.6
"""Where few units are left the band flares. The axis follows it to this many times the estimate."""


def _stairs(ages: Floats, values: Floats) -> tuple[Floats, Floats]:
    return np.append(0, np.repeat(ages, 2)), np.append([0, 0], np.repeat(values, 2)[:-1])


def _with_band(style: Style, title: str, curve: Floats, steps: Floats, options: RepairsOptions) -> Chart:
    """The rows of `curve` are age, estimate, lower and upper bound."""
    words, (ages, mean, lower, upper) = style.words, np.nan_to_num(curve, posinf=0)
    top = 1.05 * min(float(upper.max()), _HIGHEST * float(mean.max())) or 1
    x = linear_scale(words.text("axis.age_of_units"), 0, 1.02 * float(ages[-1]), words.exact)
    chart = Chart(style, x, linear_scale(title, 0, top, words.exact, count=6))
    (along, below), (_, above) = _stairs(ages, lower), _stairs(ages, upper)
    if steps.shape[1] > ages.size:
        along, below, above = ages, lower, upper
    chart.area(np.append(along, along[::-1]), np.append(below, above[::-1]), tint(style.colour, 0.17))
    chart.line(*_stairs(*steps[:, spread_indices(steps.shape[1], 1500)]), style.colour)
    chart.legend(words.text("legend.mean_of_units"), style.colour, 1.5)
    chart.legend(words.text("legend.band", confidence=options.confidence), tint(style.colour, 0.17), 7)
    return chart


def main(result: RepairsResult, options: RepairsOptions, style: Style) -> Figure:
    words, curve = style.words, np.transpose([(one.time, one.mean, one.lower, one.upper) for one in result.mean_curve])
    chart = _with_band(style, words.text("axis.repairs"), curve, result.steps[:2], options)
    if trend := result.trend:
        ages = np.linspace(0, chart.x.high, 120)
        chart.line(ages, trend.rate * ages**trend.shape, ACCENTS[0], 1.1, DASHED)
        chart.legend(words.text("legend.power_law", shape=trend.shape), ACCENTS[0], 1.1, DASHED)
    return chart.figure()


def repair_costs(result: RepairsResult, options: RepairsOptions, style: Style) -> Figure:
    curve = np.array([(one.time, one.cost, one.cost_lower, one.cost_upper) for one in result.mean_curve], dtype=float).T
    return _with_band(style, style.words.text("axis.repair_cost"), curve, result.steps[[0, 2]], options).figure()


FIGURES = {"main": main, "repair_costs": repair_costs}
