"""Every analysis, by its `type`."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from reportgen.analyses import (
    b_chart,
    compare,
    cost_share,
    curved,
    diagnosis,
    early_warning,
    failure_modes,
    forecast,
    isochrones,
    mixture,
    prognosis,
    success_run,
    sudden_death,
    weibayes,
    weibull,
)
from reportgen.analyses.base import AnalysisOptions, NotEstimable, Outcome, Result, if_possible
from reportgen.analyses.claim_outlook import ForecastOptions
from reportgen.analyses.life_plot import life_plot
from reportgen.analyses.subject import Subject
from reportgen.core.errors import NotEstimableError
from reportgen.data.field_spec import ProductionMonths
from reportgen.data.life import LifeDataset
from reportgen.notes import Note

_LIVES = ("life", "claims", "nevada")
_MONTHS = ("claims", "nevada", "isochrones")


@dataclass(frozen=True)
class Analysis:
    options: type[AnalysisOptions]
    run: Callable[[Any, Any], Result]
    kinds: tuple[str, ...] = _LIVES
    on_lives: bool = True
    """`run` is given a `LifeDataset`, and otherwise the `Subject`."""


ANALYSES = {
    "weibull": Analysis(weibull.WeibullOptions, weibull.run),
    "sudden_death": Analysis(sudden_death.SuddenDeathOptions, sudden_death.run, ("life",)),
    "weibayes": Analysis(weibayes.WeibayesOptions, weibayes.run),
    "success_run": Analysis(success_run.SuccessRunOptions, success_run.run),
    "mixture": Analysis(mixture.MixtureOptions, mixture.run),
    "curved": Analysis(curved.CurvedOptions, curved.run),
    "diagnosis": Analysis(diagnosis.DiagnosisOptions, diagnosis.run),
    "failure_modes": Analysis(failure_modes.FailureModesOptions, failure_modes.run),
    "isochrones": Analysis(isochrones.IsochronesOptions, isochrones.run, _MONTHS, on_lives=False),
    "b_chart": Analysis(b_chart.BChartOptions, b_chart.run, _MONTHS, on_lives=False),
    "prognosis": Analysis(prognosis.PrognosisOptions, prognosis.run, ("claims", "nevada"), on_lives=False),
    "forecast": Analysis(ForecastOptions, forecast.run, on_lives=False),
    "early_warning": Analysis(early_warning.EarlyWarningOptions, early_warning.run, _MONTHS, on_lives=False),
    "compare": Analysis(compare.CompareOptions, compare.run, on_lives=False),
    "cost_share": Analysis(cost_share.CostShareOptions, cost_share.run, (*_LIVES, "isochrones"), on_lives=False),
}


def run_analysis(subject: Subject, options: AnalysisOptions) -> Outcome:
    """Data that cannot carry the analysis give a result that says so."""
    analysis, basis = ANALYSES[options.type], getattr(options, "basis", None)
    months: ProductionMonths | None = getattr(options, "production_months", None)
    try:
        subject = subject.of_months(months)
        if analysis.on_lives:
            life = subject.life(basis)
            result = analysis.run(life, options)
            if life is not subject.dataset:
                result = replace(result, notes=(*result.notes, *life.account.notes))
        else:
            result = analysis.run(subject, options)
    except NotEstimableError as error:
        has_lives = analysis.on_lives and error.code != "no_such_months"
        result = _not_estimable(error, if_possible(lambda: subject.life(basis)) if has_lives else None)
    return Outcome(
        options.id or options.type, options, result, subject.unit(None if options.type == "forecast" else basis)
    )


def _not_estimable(error: NotEstimableError, life: LifeDataset | None) -> NotEstimable:
    plot, notes = life_plot(life.data) if life else None, [Note.warning(error.code)]
    if plot:
        notes.append(
            Note.finding("what_the_data_hold", "note", units=plot.units, failures=plot.failures, last=plot.last_time)
        )
    notes.append(Note.finding(f"{error.code}_advice", "note"))
    return NotEstimable(status="not_estimable", reason_code=error.code, notes=tuple(notes), plot=plot)
