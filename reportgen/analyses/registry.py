"""Every analysis, by its `type`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from reportgen.analyses import (
    b_chart,
    curved,
    failure_modes,
    isochrones,
    mixture,
    pareto,
    prognosis,
    success_run,
    sudden_death,
    weibayes,
    weibull,
)
from reportgen.analyses.campaign import analysis as campaign
from reportgen.analyses.campaign.options import CampaignOptions
from reportgen.analyses.compare import analysis as compare
from reportgen.analyses.compare.options import CompareOptions
from reportgen.analyses.cost_share import analysis as cost_share
from reportgen.analyses.cost_share.options import CostShareOptions
from reportgen.analyses.diagnosis import analysis as diagnosis
from reportgen.analyses.drivers import analysis as drivers
from reportgen.analyses.drivers.options import DriversOptions
from reportgen.analyses.early_warning import analysis as early_warning
from reportgen.analyses.forecast import analysis as forecast
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.life_stress import analysis as life_stress
from reportgen.analyses.life_stress.options import LifeStressOptions
from reportgen.analyses.provision import analysis as provision
from reportgen.analyses.provision.opening import Openings
from reportgen.analyses.provision.options import ProvisionOptions
from reportgen.analyses.repairs import analysis as repairs
from reportgen.analyses.repairs.options import RepairsOptions
from reportgen.analyses.shared.base import AnalysisOptions, NotEstimable, Outcome, Result
from reportgen.analyses.shared.life_plot import life_plot
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.datasets.spec import ProductionMonths
from reportgen.fleet.population import Lives, Population
from reportgen.notes import Note

_LIVES = ("life", "claims", "nevada")
_MONTHS = ("claims", "nevada", "isochrones")


@dataclass(frozen=True)
class Analysis:
    options: type[AnalysisOptions]
    run: Callable[..., Result]
    kinds: tuple[str, ...] = _LIVES
    on_lives: bool = True
    """`run` is given `Lives`, and otherwise the `Population`. Where `kinds` has only field data, that is a `Fleet`."""
    with_forecast: bool = False
    """`run` is also given the options of the job's first forecast, or None."""
    with_comparisons: bool = False
    """And after that, those of all its comparisons."""
    with_search: bool = False
    """Or those of its first `drivers` or None, and the population with all its months."""
    with_openings: bool = False
    """Or all the job's analyses, and the provisions of its previous results."""
    with_late_entry: bool = True
    """False for those that rest on ranks, which units first seen in mid-life do not have."""


ANALYSES = {
    "weibull": Analysis(weibull.WeibullOptions, weibull.run),
    "sudden_death": Analysis(sudden_death.SuddenDeathOptions, sudden_death.run, ("life",), with_late_entry=False),
    "weibayes": Analysis(weibayes.WeibayesOptions, weibayes.run),
    "success_run": Analysis(success_run.SuccessRunOptions, success_run.run),
    "mixture": Analysis(mixture.MixtureOptions, mixture.run, with_late_entry=False),
    "curved": Analysis(curved.CurvedOptions, curved.run, with_late_entry=False),
    "diagnosis": Analysis(diagnosis.DiagnosisOptions, diagnosis.run, with_late_entry=False),
    "failure_modes": Analysis(failure_modes.FailureModesOptions, failure_modes.run),
    "life_stress": Analysis(LifeStressOptions, life_stress.run, ("life",), on_lives=False),
    "repairs": Analysis(RepairsOptions, repairs.run, ("life", "claims"), on_lives=False, with_forecast=True),
    "isochrones": Analysis(
        isochrones.IsochronesOptions, isochrones.run, _MONTHS, on_lives=False, with_forecast=True, with_comparisons=True
    ),
    "b_chart": Analysis(b_chart.BChartOptions, b_chart.run, _MONTHS, on_lives=False),
    "prognosis": Analysis(prognosis.PrognosisOptions, prognosis.run, ("claims", "nevada"), on_lives=False),
    "forecast": Analysis(ForecastOptions, forecast.run, on_lives=False),
    "early_warning": Analysis(
        early_warning.EarlyWarningOptions, early_warning.run, _MONTHS, on_lives=False, with_forecast=True
    ),
    "compare": Analysis(CompareOptions, compare.run, on_lives=False),
    "cost_share": Analysis(
        CostShareOptions, cost_share.run, (*_LIVES, "isochrones"), on_lives=False, with_forecast=True
    ),
    "provision": Analysis(ProvisionOptions, provision.run, ("claims", "nevada"), on_lives=False, with_openings=True),
    "drivers": Analysis(DriversOptions, drivers.run, ("life", "claims"), on_lives=False, with_forecast=True),
    "pareto": Analysis(pareto.ParetoOptions, pareto.run, ("claims",), on_lives=False),
    "campaign": Analysis(
        CampaignOptions, campaign.run, ("claims",), on_lives=False, with_forecast=True, with_search=True
    ),
}


def run_analyses(
    population: Population, analyses: Sequence[AnalysisOptions], openings: Openings | None = None
) -> list[Outcome]:
    return [run_analysis(population, options, analyses, openings) for options in analyses]


def run_analysis(
    population: Population,
    options: AnalysisOptions,
    beside: Sequence[AnalysisOptions] = (),
    openings: Openings | None = None,
) -> Outcome:
    """Data that cannot carry the analysis give a result that says so."""
    analysis, basis = ANALYSES[options.type], getattr(options, "basis", None)
    months: ProductionMonths | None = getattr(options, "production_months", None)
    try:
        whole, population = population, population.of_months(months)
        if population.has_late_entry and not analysis.with_late_entry:
            raise NotEstimableError("not_with_late_entry", "This method needs units that were seen from new.")
        if analysis.on_lives:
            lives = population.lives(basis)
            result = analysis.run(lives, options)
            result = replace(result, notes=(*result.notes, *lives.notes))
        elif analysis.with_openings:
            result = analysis.run(population, options, beside, openings)
        else:
            first_forecast = next((one for one in beside if isinstance(one, ForecastOptions)), None)
            comparisons = [one for one in beside if isinstance(one, CompareOptions)]
            others = [*[first_forecast] * analysis.with_forecast, *[comparisons] * analysis.with_comparisons]
            search = next((one for one in beside if isinstance(one, DriversOptions)), None)
            result = analysis.run(population, options, *others, *(search, whole) * analysis.with_search)
        if options.type != "repairs":
            result = replace(result, notes=(*result.notes, *population.notes_on_lives))
    except NotEstimableError as error:
        has_lives = analysis.on_lives and error.code != "no_such_months"
        result = _not_estimable(error, if_possible(lambda: population.lives(basis)) if has_lives else None)
    return Outcome(options.name, options, result, population.unit(None if options.type == "forecast" else basis))


def _not_estimable(error: NotEstimableError, lives: Lives | None) -> NotEstimable:
    plot, notes = life_plot(lives.data) if lives else None, [Note.warning(error.code)]
    if plot:
        notes.append(
            Note.finding("what_the_data_hold", "note", units=plot.units, failures=plot.failures, last=plot.last_time)
        )
    notes.append(Note.finding(f"{error.code}_advice", "note"))
    return NotEstimable(status="not_estimable", reason_code=error.code, notes=tuple(notes), plot=plot)
