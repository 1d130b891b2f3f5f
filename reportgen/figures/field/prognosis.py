"""The figures of `prognosis`."""

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.prognosis import MileageDistribution, PrognosisOptions, PrognosisResult
from reportgen.core.life.ranks import spread_indices
from reportgen.core.life.weibull import Weibull
from reportgen.figures.drawing.chart import DASHED, Chart
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.scales import linear_scale, time_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, INK, Style


def main(result: PrognosisResult, options: PrognosisOptions, style: Style) -> Figure:
    words = style.words
    paper = Paper.for_predictions(style, result.plot, result.b_life, [result.scale, *options.at])
    time, raw, corrected = (
        np.array([(one.time, one.raw_probability, one.probability) for one in result.points]).reshape(-1, 3).T
    )
    paper.markers(time, raw, "s", ACCENTS[0], 3.4, hollow=True)
    paper.legend(words.text("legend.raw"), ACCENTS[0], marker="s", hollow=True)
    paper.markers(time, corrected)
    paper.legend(
        words.text("legend.corrected", failures=result.failures, units=result.units, r=result.r), INK, marker="o"
    )
    label = words.text(
        "legend.line",
        name=words.text("title.prognosis_line"),
        shape=words.show(result.shape, "number", *result.bounds["shape"]),
        scale=words.show(result.scale, "time", *result.bounds["scale"]),
        threshold=None,
    )
    paper.curve(Weibull(result.shape, result.scale).probability, label, style.colour)
    paper.band(result.band, options.confidence)
    if result.age_driven:
        paper.curve(result.age_driven.probability, words.text("legend.age_driven"), ACCENTS[1], 1.0, "^")
    paper.mark_b_lives(result.b_life)
    paper.explain_dashes()
    return paper.figure()


def mileage(result: PrognosisResult, options: PrognosisOptions, style: Style) -> Figure:
    """The fleet's distribution beside that of the claims."""
    words = style.words
    known: list[MileageDistribution] = [result.mileage, *filter(None, [result.mileage_of_claims])]
    low, high = min(one.model.quantile(0.005) for one in known), max(one.model.quantile(0.995) for one in known)
    x = time_scale(words, low, high, words.text("axis.mileage"))
    y = linear_scale(words.text("axis.running_less"), 0, 1, lambda share: f"{words.exact(100 * share)}\xa0%", count=5)
    chart, rate = Chart(style, x, y), np.geomspace(x.low, x.high, 120)
    chart.line(rate, result.mileage.model.below(rate), style.colour, 1.8)
    chart.legend(words.text("legend.fleet_mileage", median=result.mileage.median_per_month), style.colour, 1.8)
    if seen := result.mileage_of_claims:
        shown = spread_indices(result.rates.size, 150)
        chart.markers(result.rates[shown], (shown + 0.5) / result.rates.size, "s", ACCENTS[0], 3.4, hollow=True)
        chart.line(rate, seen.model.below(rate), GREY, 0.9, DASHED)
        label = words.text("legend.claims_mileage", median=seen.median_per_month)
        chart.legend(label, ACCENTS[0], marker="s", hollow=True)
    return chart.figure()


FIGURES = {"main": main, "mileage": mileage}
