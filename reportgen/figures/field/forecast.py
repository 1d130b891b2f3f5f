"""The figures of `forecast`."""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.forecast.effects import MonthRatio
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.forecast.result import ForecastResult
from reportgen.figures.drawing.chart import DASHED, DOTTED, Chart
from reportgen.figures.drawing.month_chart import MonthChart, month_number
from reportgen.figures.drawing.scales import Scale, category_scale, linear_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, INK, MARKERS, Style, tint


def _fan(chart: Chart, x: list[float], result: ForecastResult, confidence: float) -> None:
    words, colour = chart.style.words, chart.style.colour
    claims, lower, upper = np.array([(one.claims, one.lower, one.upper) for one in result.periods]).T
    for values in (claims, lower, upper):
        values[0] += (result.this_month or 0) / result.claims_cover
    half = (x[1] - x[0] if x[1:] else x[0] if not result.history else 1) / 2
    edge = [x[0] - half, *x, x[-1] + half]
    chart.area([*edge, *edge[::-1]], [*np.pad(lower, 1, "edge"), *np.pad(upper, 1, "edge")[::-1]], tint(colour, 0.2))
    chart.line(x, claims, colour, 1.6, DASHED)
    chart.markers(x, claims, "o", colour, 3.8, hollow=True)
    chart.legend(words.text("legend.forecast"), colour, 1.6, DASHED, "o", hollow=True)
    chart.legend(words.text("legend.prediction", confidence=confidence), tint(colour, 0.2), 7)


def main(result: ForecastResult, options: ForecastOptions, style: Style) -> Figure:
    """The fan chart."""
    words, highest = style.words, max(max(one.upper, one.claims) for one in result.periods)
    if result.basis is None:
        y = linear_scale(words.text("axis.failures_in_period"), 0, 1.1 * highest or 1, words.exact, count=6)
        step = result.periods[0].time
        chart = Chart(style, linear_scale(words.text("axis.further"), 0, result.periods[-1].time, words.exact), y)
        _fan(chart, [one.time - step / 2 for one in result.periods], result, options.confidence)
        return chart.figure()
    past, ahead = [one.month for one in result.history], [one.month or "" for one in result.periods]
    counts = [one.claims / result.claims_cover for one in result.history]
    highest = max([highest, result.periods[0].upper + (result.this_month or 0) / result.claims_cover, *counts])
    y = linear_scale(words.text("axis.claims_in_month"), 0, 1.08 * highest or 1, words.exact, whole=True, count=6)
    chart = MonthChart(style, [*past, *ahead], y, words.text("axis.month_reported"))
    x = list(map(month_number, past))
    chart.line(x, counts, INK, 1.2)
    chart.markers(x, counts, "o", INK, 3.6)
    chart.legend(words.text("legend.arrived"), INK, 1.2, marker="o")
    chart.line(month_number(ahead[0]) - 0.5, [y.low, y.high], GREY, 0.9, DOTTED)
    _fan(chart, list(map(month_number, ahead)), result, options.confidence)
    return chart.figure()


def backtest(result: ForecastResult, options: ForecastOptions, style: Style) -> Figure:
    """Claims added up from each earlier cut-off: as forecast then, and as they came."""
    words, tests = style.words, result.backtest
    highest = max(max(test.upper, test.actual) for test in tests)
    y = linear_scale(words.text("axis.claims_since"), 0, 1.08 * highest or 1, words.exact, whole=True, count=5)
    months = [tests[0].as_of[:7], max(test.periods[-1].month for test in tests)]
    chart = MonthChart(style, months, y, words.text("axis.month_reported"))
    for place, (test, colour, marker) in enumerate(zip(tests, (style.colour, *ACCENTS), ("o", *MARKERS), strict=False)):
        x = month_number(test.as_of) + np.arange(len(test.periods) + 1.0)
        chart.line(x, [0, *accumulate(one.claims for one in test.periods)], colour, 1.2, DASHED)
        chart.line(x[-1] + 0.12 * place, [test.lower, test.upper], tint(colour, 0.4), 4, behind=True)
        chart.markers(x[1:], list(accumulate(one.actual for one in test.periods)), marker, colour, 4)
        chart.legend(words.text("legend.came_since", day=test.as_of), colour, marker=marker)
    chart.legend(words.text("legend.forecast_then"), GREY, 1.2, DASHED)
    chart.legend(words.text("legend.prediction", confidence=options.confidence), tint(GREY, 0.4), 4)
    return chart.figure()


def _ratios(chart: Chart, x: Sequence[float], ratios: Sequence[MonthRatio], confidence: float) -> None:
    words, colour = chart.style.words, chart.style.colour
    chart.area(
        [*x, *x[::-1]], [*(one.lower for one in ratios), *(one.upper for one in ratios[::-1])], tint(colour, 0.2)
    )
    chart.line([chart.x.low, chart.x.high], 1, GREY, 0.9, behind=True)
    chart.line(x, [one.ratio for one in ratios], colour, 1.6)
    chart.legend(words.text("legend.effect"), colour, 1.6)
    chart.legend(words.text("legend.effect_bounds", confidence=confidence), tint(colour, 0.2), 7)


def _ratio_scale(ratios: Sequence[MonthRatio], style: Style) -> Scale:
    highest = min(max(one.upper for one in ratios), 2.5 * max(one.ratio for one in ratios))
    return linear_scale(style.words.text("axis.times_the_mean"), 0, 1.08 * highest, style.words.exact, count=5)


def season(result: ForecastResult, options: ForecastOptions, style: Style) -> Figure:
    ratios, words = result.effects.season, style.words
    months = category_scale(
        words.text("axis.month_of_year"), [words.month_of_year(one.month, short=True) for one in ratios]
    )
    chart = Chart(style, months, _ratio_scale(ratios, style))
    _ratios(chart, range(len(ratios)), ratios, options.confidence)
    return chart.figure()


def production(result: ForecastResult, options: ForecastOptions, style: Style) -> Figure:
    ratios = result.effects.production
    chart = MonthChart(style, [one.month for one in ratios], _ratio_scale(ratios, style))
    _ratios(chart, [month_number(one.month) for one in ratios], ratios, options.confidence)
    return chart.figure()


def calendar(result: ForecastResult, options: ForecastOptions, style: Style) -> Figure:
    ratios, title = result.effects.calendar, style.words.text("axis.month_of_year")
    chart = MonthChart(style, [one.month for one in ratios], y := _ratio_scale(ratios, style), title)
    _ratios(chart, [month_number(one.month) for one in ratios], ratios, options.confidence)
    chart.line(month_number(result.periods[0].month or "") - 0.5, [y.low, y.high], INK, 0.9, DOTTED)
    return chart.figure()


FIGURES = {"main": main, "backtest": backtest, "season": season, "production": production, "calendar": calendar}
