"""The figures of `compare`."""

from collections.abc import Iterator

import numpy as np
from matplotlib.figure import Figure

from reportgen.analyses.compare.analysis import CompareResult
from reportgen.analyses.compare.groups import Group
from reportgen.analyses.compare.options import CompareOptions
from reportgen.figures.drawing.chart import Chart
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.scales import linear_scale, time_scale
from reportgen.figures.drawing.style import ACCENTS, MARKERS, Style, shortened, tint

_FURTHEST = 30
"""The axis follows a contour to this many times its estimate."""


def _drawn(result: CompareResult, options: CompareOptions, style: Style) -> Iterator[tuple[str, Group, str, str]]:
    """The name, colour and marker of each of the seven groups with most failures."""
    most = sorted(result.groups, key=lambda name: -result.groups[name].failures)[: len(MARKERS) + 1]
    names = [name for name in result.groups if name in most and result.groups[name].line]
    for name, colour, marker in zip(names, (style.colour, *ACCENTS), ("o", *MARKERS), strict=False):
        stated = {"options": options.model_dump(mode="json"), "months": vars(result.months)}
        shown = style.words.text("group.dated", r=stated, name=name) if options.before_after else name
        yield shortened(shown, 44 if options.before_after else 32), result.groups[name], colour, marker


def main(result: CompareResult, options: CompareOptions, style: Style) -> Figure:
    words, drawn = style.words, list(_drawn(result, options, style))
    lives = [group.b_life.value for _, group, _, _ in drawn if group.b_life]
    shares = [share for _, group, _, _ in drawn for share in group.plot.probability]
    paper = Paper(style, result.plot, lives, [result.percent / 100, *shares])
    for name, group, colour, marker in drawn:
        assert group.line
        if group.band:
            paper.shade(group.band, colour, 0.13)
        paper.markers(group.plot.time, group.plot.probability, marker, colour, 3.8)
        observed = (group.plot.first_failure if group.failures else 0.0, group.plot.last_time)
        paper.curve(group.line.probability, None, colour, 1.3, observed=observed)
        label = words.text("legend.group", name=name, g=vars(group) | {"scale": group.line.scale})
        paper.legend(label, colour, 1.3, marker=marker)
    paper.legend(words.text("legend.band", confidence=options.confidence), tint(style.colour, 0.13), 7)
    paper.suspensions()
    paper.explain_dashes()
    return paper.figure()


def contours(result: CompareResult, options: CompareOptions, style: Style) -> Figure:
    words = style.words
    drawn = [(one, one[1].contour) for one in _drawn(result, options, style) if one[1].contour is not None]
    scales = np.concatenate(
        [
            edge[0].clip(group.scale / _FURTHEST, group.scale * _FURTHEST)
            for (_, group, _, _), edge in drawn
            if group.scale
        ]
    )
    shapes = np.concatenate([edge[1] for _, edge in drawn])
    air = 0.1 * float(np.ptp(shapes))
    x = time_scale(words, float(scales.min()), float(scales.max()), words.text("axis.scale"))
    y = linear_scale(words.text("row.shape"), max(shapes.min() - air, 0), shapes.max() + air, words.exact, count=6)
    chart = Chart(style, x, y)
    for (name, group, colour, marker), edge in drawn:
        chart.area(edge[0], edge[1], tint(colour, 0.13))
        chart.line(np.append(edge[0], edge[0, 0]), np.append(edge[1], edge[1, 0]), colour, 1.2)
        chart.markers([group.scale or 0], [group.shape or 0], marker, colour, 5.5)
        chart.legend(name, colour, 1.2, marker=marker)
    return chart.figure()


FIGURES = {"main": main, "contours": contours}
