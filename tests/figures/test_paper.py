from itertools import combinations

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text

from reportgen.analyses.weibull import WeibullOptions, analyse
from reportgen.core.life.life_data import LifeData
from reportgen.figures.drawing.month_chart import MonthChart
from reportgen.figures.drawing.scales import linear_scale
from reportgen.figures.drawing.style import Style
from reportgen.figures.drawing.svg import draw_svg
from reportgen.figures.lives import weibull
from reportgen.report.templates import TemplateFolders
from reportgen.report.wording import Wording
from tests.helpers import weibull_quantiles

CASES = {
    "usual": LifeData.of(weibull_quantiles(20, 2)),
    "narrow": LifeData.of(weibull_quantiles(8, 90, 1e6)),
    "twelve decades": LifeData.of(weibull_quantiles(100, 0.25)),
    "ppm": LifeData.of([1e3, 3e3, 8e3, 2e4], [3e4], suspension_counts=[5e6]),
    "tiny": LifeData.of(weibull_quantiles(10, 2, 1e-4)),
    "two failures": LifeData.of([5, 6]),
}


def draw(data, language="en", name="main"):
    """The SVG, and each label with its box."""
    options = WeibullOptions(b_life=(1, 9, 10, 11, 60))
    style, labels = Style(Wording(language, "load cycles", TemplateFolders()), "#1f4e79", 172, 92), []

    def measured():
        figure = weibull.FIGURES[name](analyse(data, options), options, style)
        renderer = FigureCanvasAgg(figure).get_renderer()
        labels.extend((text.get_text(), text.get_window_extent(renderer).padded(-0.8)) for text in figure.findobj(Text))
        assert all(figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max) for _, box in labels)
        return figure

    return draw_svg(measured), labels


@pytest.mark.parametrize("name", ["main", "estimators"])
@pytest.mark.parametrize("data", CASES.values(), ids=CASES)
def test_labels_never_collide_or_leave_the_figure(data, name):
    _, labels = draw(data, "de", name)
    assert [(one, other) for (one, box), (other, its) in combinations(labels, 2) if box.overlaps(its)] == []
    assert "63,2\xa0%" in dict(labels)


def test_ticks_follow_the_data_in_the_readers_format():
    assert {"1\xa0ppm", "10,000"} <= set(dict(draw(CASES["ppm"])[1]))
    assert "10.000" in dict(draw(CASES["ppm"], "de")[1])


@pytest.mark.parametrize("width_mm", [110, 150, 172])
def test_no_month_is_missing_among_the_labels(width_mm):
    style = Style(Wording("en", None, TemplateFolders()), "#1f4e79", width_mm, 80)
    for last in ("2024-12", "2025-08", "2026-03", "2026-11", "2030-06"):
        chart = MonthChart(style, ["2024-01", last], linear_scale("", 0, 1000, str))
        printed = {text.get_text() for text in chart.figure().findobj(Text)}
        assert [text for _, text in chart.x.labels[:-1] if text not in printed] == []


def test_dense_points_are_thinned():
    rng = np.random.default_rng(0)
    assert len(draw(LifeData.of(rng.weibull(2, 50_000), rng.random(50_000)))[0]) < 300_000
