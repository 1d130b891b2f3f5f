"""The figure of `pareto`."""

from matplotlib.figure import Figure

from reportgen.analyses.pareto import ParetoOptions, ParetoResult, Total
from reportgen.figures.drawing.chart import Chart
from reportgen.figures.drawing.scales import category_scale, linear_scale
from reportgen.figures.drawing.style import ACCENTS, GREY, Style, shortened, tint

_MOST_BARS = 12


def main(result: ParetoResult, options: ParetoOptions, style: Style) -> Figure:
    words, usual = style.words, tint(style.colour, 0.6)
    shown = [one for rank, one in enumerate(result.ranking) if rank < _MOST_BARS or one.verdict == "rising"]

    def share(one: Total) -> float:
        return max((one.share_of_cost or 0) if result.ranked_by == "cost" else one.share, 0)

    rows = [(words.text("value_name", name=one.value), share(one), one.verdict == "rising") for one in shown]
    rest = [one for one in (*result.ranking, result.others) if one and one not in shown]
    bars = [
        (shortened(name, 32), length, ACCENTS[0] if rising else usual, "▲ " * rising) for name, length, rising in rows
    ]
    bars += [(words.text("all_other_values"), sum(map(share, rest)), tint(GREY, 0.4), "")] * bool(rest)
    title, most = words.text(f"axis.share_of_{result.ranked_by}"), max(length for _, length, _, _ in bars) or 1
    x = linear_scale(title, 0, 1.05 * most, lambda one: f"{words.exact(round(100 * one, 6))}\xa0%")
    chart = Chart(style, x, category_scale("", [name for name, _, _, _ in bars[::-1]]))
    for place, (_, length, colour, mark) in enumerate(bars[::-1]):
        chart.row(place, length, colour, mark + words.text("share_of_all", share=length))
    chart.legend(words.text("legend.all_claims"), usual, 7)
    if any(rising for _, _, rising in rows):
        chart.legend(words.text("legend.rising"), ACCENTS[0], 7)
    return chart.figure()


FIGURES = {"main": main}
