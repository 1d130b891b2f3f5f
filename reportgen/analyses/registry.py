"""Every analysis, by its `type`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from reportgen.analyses import curved, diagnosis, failure_modes, mixture, success_run, sudden_death, weibayes, weibull
from reportgen.analyses.base import AnalysisOptions, NotEstimable, Outcome, Result
from reportgen.analyses.life_plot import life_plot
from reportgen.core.errors import NotEstimableError
from reportgen.data.life import LifeDataset
from reportgen.notes import Note


@dataclass(frozen=True)
class Analysis:
    options: type[AnalysisOptions]
    run: Callable[[LifeDataset, Any], Result]


ANALYSES = {
    "weibull": Analysis(weibull.WeibullOptions, weibull.run),
    "sudden_death": Analysis(sudden_death.SuddenDeathOptions, sudden_death.run),
    "weibayes": Analysis(weibayes.WeibayesOptions, weibayes.run),
    "success_run": Analysis(success_run.SuccessRunOptions, success_run.run),
    "mixture": Analysis(mixture.MixtureOptions, mixture.run),
    "curved": Analysis(curved.CurvedOptions, curved.run),
    "diagnosis": Analysis(diagnosis.DiagnosisOptions, diagnosis.run),
    "failure_modes": Analysis(failure_modes.FailureModesOptions, failure_modes.run),
}


def run_analysis(dataset: LifeDataset, options: AnalysisOptions) -> Outcome:
    """Data that cannot carry the analysis give a result that says so."""
    try:
        result = ANALYSES[options.type].run(dataset, options)
    except NotEstimableError as error:
        plot = life_plot(dataset.data)
        notes = (
            Note.warning(error.code),
            Note.finding("what_the_data_hold", "note", units=plot.units, failures=plot.failures, last=plot.last_time),
            Note.finding(f"{error.code}_advice", "note"),
        )
        result = NotEstimable(status="not_estimable", reason_code=error.code, notes=notes, plot=plot)
    return Outcome(options.id or options.type, options, result)
