"""The figures of `drivers`."""

from dataclasses import replace

from matplotlib.figure import Figure

from reportgen.analyses.drivers.analysis import DriversResult, Nearest
from reportgen.analyses.drivers.groups import Driver
from reportgen.analyses.drivers.options import DriversOptions
from reportgen.figures.drawing.chart import Chart
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.scales import category_scale, time_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, INK, Style, shortened, tint

_FURTHEST = 300


def _name(group: Driver | Nearest, style: Style) -> str:
    return shortened(style.words.text("selection", s={"where": group.where, "ranges": group.ranges}), 44)


def main(result: DriversResult, options: DriversOptions, style: Style) -> Figure:
    """Each group's ratio with its bounds."""
    words = style.words
    kinds: list[tuple[tuple[Driver | Nearest, ...], str, str, bool]] = [
        (result.drivers, "legend.driver", style.colour, False),
        (result.with_the_date, "legend.with_the_date", ACCENTS[0], True),
        (result.by_use, "legend.by_use", ACCENTS[1], True),
        (() if result.with_the_date else result.nearest, "legend.nearest", GREY, True),
    ]
    rows = [(one, colour, hollow) for groups, _, colour, hollow in kinds for one in groups][::-1]
    low = max(min([0.8, *(one.lower for one, _, _ in rows)]), 1 / _FURTHEST)
    high = min(max([2, *(one.upper for one, _, _ in rows)]), _FURTHEST)
    names = [_name(one, style) for one, _, _ in rows]
    chart = Chart(
        replace(style, height_mm=min(style.height_mm, 38 + 10 * len(rows))),
        time_scale(words, low, high, words.text("axis.hazard_ratio")),
        category_scale("", names or [""]),
    )
    chart.line([1, 1], [-1, len(rows) + 1], INK, 0.9)
    for place, (one, colour, hollow) in enumerate(rows):
        chart.line([one.lower, one.upper], place, colour, 1.6)
        chart.markers([min(one.ratio, high)], [place], "o", colour, 6, hollow=hollow)
        chart.margin_label(place, words.text("times", ratio=one.ratio))
    for groups, key, colour, hollow in kinds:
        if groups:
            chart.legend(words.text(key, confidence=options.confidence), colour, 1.6, marker="o", hollow=hollow)
    return chart.figure()


def driver_lines(result: DriversResult, options: DriversOptions, style: Style) -> Figure:
    assert result.lines
    words, groups = style.words, result.lines.groups
    paper = Paper(style, result.lines.plot, [], [share for one in groups.values() for share in one.plot.probability])
    looks = {
        "driver": (_name(result.drivers[0], style), ACCENTS[0], "^"),
        "others": (words.text("all_other_units"), style.colour, "o"),
    }
    for key, (name, colour, marker) in looks.items():
        group = groups[key]
        assert group.line
        if group.band:
            paper.shade(group.band, colour, 0.13)
        paper.markers(group.plot.time, group.plot.probability, marker, colour, 3.8)
        paper.curve(
            group.line.probability, None, colour, 1.3, observed=(group.plot.first_failure, group.plot.last_time)
        )
        paper.legend(words.text("legend.group", name=name, g=vars(group)), colour, 1.3, marker=marker)
    paper.legend(words.text("legend.band", confidence=options.confidence), tint(style.colour, 0.13), 7)
    paper.explain_dashes()
    return paper.figure()


FIGURES = {"main": main, "driver_lines": driver_lines}
