"""The figure of `cost_share`."""

from matplotlib.figure import Figure

from reportgen.analyses.cost_share.analysis import CostShareResult
from reportgen.analyses.cost_share.options import CostShareOptions
from reportgen.figures.drawing.chart import Chart
from reportgen.figures.drawing.scales import category_scale, linear_scale
from reportgen.figures.drawing.style import INK, Style, tint


def main(result: CostShareResult, options: CostShareOptions, style: Style) -> Figure:
    """The factor with its bounds, for each share of the parts with no trouble found."""
    words = style.words
    rows = [(one.ntf_share, one.technical_factor, (one.lower, one.upper)) for one in result.ntf_sensitivity[::-1]]
    names = [words.text("row.ntf_share", share=share) for share, _, _ in rows] or [words.text("field.technical_factor")]
    x = linear_scale(words.text("axis.supplier_share"), 0, 1, lambda share: f"{words.exact(100 * share)}\xa0%")
    chart = Chart(style, x, category_scale("", names))
    for place, (share, factor, bounds) in enumerate(
        rows or [(result.ntf_share, result.technical_factor, result.bounds)]
    ):
        colour = tint(style.colour, 0.7 if share == result.ntf_share else 0.25)
        chart.row(place, factor, colour, words.text("factor", factor=factor))
        if bounds:
            chart.line(bounds, place, INK, 1.0)
            for end in bounds:
                chart.line(end, [place - 0.16, place + 0.16], INK, 1.0)
    chart.legend(words.text("legend.factor_applied"), tint(style.colour, 0.7), 7)
    if result.bounds:
        chart.legend(words.text("legend.exact_bounds", confidence=options.confidence), INK, 1.0)
    return chart.figure()


FIGURES = {"main": main}
