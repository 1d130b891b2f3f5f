"""The figures of `weibull`."""

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.shared.estimate import Estimate
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.analyses.weibull import BoundedPoint, WeibullResult
from reportgen.core.life.ranks import spread_indices
from reportgen.core.life.weibull import Weibull
from reportgen.figures.drawing.chart import DOTTED, Chart
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.scales import CHARACTERISTIC, linear_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, MARKERS, Style, Words

_MOST_BARS = 60


def line_label(words: Words, name: str, estimate: Estimate) -> str:
    bounds = estimate.bounds
    return words.text(
        "legend.line",
        name=name,
        shape=words.show(estimate.shape, "number", *bounds.shape),
        scale=words.show(estimate.scale, "time", *bounds.scale),
        threshold=words.show(estimate.threshold, "time", *bounds.threshold) if estimate.threshold else None,
    )


def _draw_line(paper: Paper, estimate: Estimate, colour: str, width: float = 1.6, marker: str | None = None) -> None:
    words = paper.style.words
    name = words.text(f"estimator.{estimate.regress or estimate.method}")
    paper.curve(estimate.model.probability, line_label(words, name, estimate), colour, width, marker)


def fitted_paper(result: WeibullResult, options: LineOptions, style: Style) -> Paper:
    """The chosen line with its band and B-lives."""
    paper = Paper.for_predictions(style, result.plot, result.b_life, [result.scale, *options.at])
    paper.data(result.r)
    _draw_line(paper, result, style.colour)
    paper.band(result.band, options.confidence)
    paper.mark(result.scale, CHARACTERISTIC, f"T = {style.words.show(result.scale, 'number', *result.bounds.scale)}")
    paper.mark_b_lives(result.b_life)
    return paper


def main(result: WeibullResult, options: LineOptions, style: Style) -> Figure:
    paper = fitted_paper(result, options, style)
    paper.explain_dashes()
    return paper.figure()


def estimators(result: WeibullResult, options: LineOptions, style: Style) -> Figure:
    """Every estimator's line, and the bounds on each point."""
    bounded = [point for point in result.points if isinstance(point, BoundedPoint)]
    bounded = [bounded[index] for index in spread_indices(len(bounded), _MOST_BARS)]
    reach = [share for point in bounded for share in (point.lower, point.upper)]
    paper = Paper(style, result.plot, [result.scale], reach)
    paper.data(result.r)
    if bounded:
        times = np.repeat([point.time for point in bounded], 3)
        paper.line(times, np.ravel([(point.lower, point.upper, np.nan) for point in bounded]), GREY, 0.9, behind=True)
        paper.legend(style.words.text("legend.point_bounds", confidence=options.confidence), GREY, 0.9)
    _draw_line(paper, result, style.colour)
    others = [other for other in result.estimates if other.model != result.model]
    for other, colour, marker in zip(others, ACCENTS, MARKERS, strict=False):
        _draw_line(paper, other, colour, 1.0, marker)
    paper.explain_dashes()
    return paper.figure()


def shifted(result: WeibullResult, options: LineOptions, style: Style) -> Figure:
    """The points as they are, and less the failure-free time, where they lie on a straight line."""
    plot, threshold = result.plot, result.threshold
    age = plot.time - threshold
    paper = Paper(style, plot, [age[0], age[-1]])
    paper.data()
    _draw_line(paper, result, style.colour)
    paper.markers(age, plot.probability, "s", ACCENTS[0], 3.6, hollow=True)
    straight = Weibull(result.shape, result.scale - threshold)
    paper.curve(straight.probability, None, ACCENTS[0], 1.0, observed=(age[0], plot.last_time - threshold))
    paper.legend(style.words.text("legend.shifted", r=result.r), ACCENTS[0], 1.0, marker="s", hollow=True)
    paper.explain_dashes()
    return paper.figure()


def straightness(result: WeibullResult, options: LineOptions, style: Style) -> Figure:
    """r over t0."""
    assert result.straightness
    words, threshold, r = style.words, result.straightness.threshold, result.straightness.r
    best = int(np.argmax(r))
    fall = max(r[best] - r[0], (r[best] - r.min()) / 4, 1e-5)
    x = linear_scale(words.text("axis.threshold"), threshold[0], result.plot.first_failure, words.exact)
    y = linear_scale(
        words.text("axis.r"), r[best] - 1.5 * fall, min(r[best] + 0.3 * fall, 1 + fall / 20), words.exact, count=5
    )
    chart = Chart(style, x, y)
    chart.line(threshold, r, style.colour)
    chart.line(threshold[best], [y.low, r[best]], GREY, 0.8, DOTTED)
    chart.markers([threshold[best]], [r[best]], "D", style.colour, hollow=True)
    label = words.text("legend.best_threshold", threshold=float(threshold[best]), r=float(r[best]))
    chart.legend(label, style.colour, marker="D", hollow=True)
    return chart.figure()


FIGURES = {"main": main, "estimators": estimators, "shifted": shifted, "straightness": straightness}
