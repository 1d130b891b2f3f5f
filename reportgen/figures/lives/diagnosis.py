"""The figures of `diagnosis`."""

from matplotlib.figure import Figure

from reportgen.analyses.diagnosis.analysis import DiagnosisOptions, DiagnosisResult, FittedModel
from reportgen.figures.drawing.chart import Chart
from reportgen.figures.drawing.paper import Paper
from reportgen.figures.drawing.scales import category_scale, linear_scale
from reportgen.figures.drawing.style import ACCENTS, MARKERS, Style, tint


def _fitted(result: DiagnosisResult) -> dict[str, FittedModel]:
    return {name: model for name, model in result.models.items() if isinstance(model, FittedModel)}


def main(result: DiagnosisResult, options: DiagnosisOptions, style: Style) -> Figure:
    """The recommended model with its band, and the straight line beside it."""
    words, models = style.words, _fitted(result)
    paper = Paper.for_predictions(style, result.plot, result.b_life, options.at)
    paper.data()
    shown = {result.best: (style.colour, 1.6, None)} | (
        {} if result.best == "weibull" else {"weibull": (ACCENTS[0], 1.0, MARKERS[0])}
    )
    for name, (colour, width, marker) in shown.items():
        model = models[name]
        label = words.text("legend.model", name=name, r=model.r, parameters=dict(model.parameters))
        paper.curve(model.model.probability, label, colour, width, marker)
    paper.band(result.band, options.confidence)
    paper.mark_b_lives(result.b_life)
    paper.explain_dashes()
    return paper.figure()


def leads(result: DiagnosisResult, options: DiagnosisOptions, style: Style) -> Figure:
    """How much better than the straight line each model is, once its parameters are paid for."""
    words = style.words
    models = {name: model for name, model in reversed(_fitted(result).items()) if name != "weibull"}
    values = [-2.0, 6.0, *(model.lead for model in models.values())]
    x = linear_scale(words.text("axis.lead"), 1.1 * max(min(values), -max(values)), 1.1 * max(values), words.exact)
    chart = Chart(style, x, category_scale("", [words.text(f"model.{name}") for name in models] or [""]))
    for place, (name, model) in enumerate(models.items()):
        chart.row(
            place, model.lead, style.colour if name == result.best else tint(style.colour, 0.35), words.show(model.lead)
        )
    return chart.figure()


FIGURES = {"main": main, "leads": leads}
