"""Every analysis, by its `type`. Its code is loaded when a job names it, since loading all would delay each run."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pkgutil import resolve_name
from typing import Any

from reportgen.analyses.provision.opening import Openings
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
    module: str
    """Within `reportgen.analyses`. It has `run`, and the class of the options."""
    options_class: str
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

    @property
    def options(self) -> type[AnalysisOptions]:
        options: type[AnalysisOptions] = self._loaded(self.options_class)
        return options

    @property
    def run(self) -> Callable[..., Result]:
        run: Callable[..., Result] = self._loaded("run")
        return run

    def _loaded(self, name: str) -> Any:
        return resolve_name(f"reportgen.analyses.{self.module}:{name}")


ANALYSES = {
    "weibull": Analysis("weibull", "WeibullOptions"),
    "sudden_death": Analysis("sudden_death", "SuddenDeathOptions", ("life",), with_late_entry=False),
    "weibayes": Analysis("weibayes", "WeibayesOptions"),
    "success_run": Analysis("success_run", "SuccessRunOptions"),
    "mixture": Analysis("mixture", "MixtureOptions", with_late_entry=False),
    "curved": Analysis("curved", "CurvedOptions", with_late_entry=False),
    "diagnosis": Analysis("diagnosis.analysis", "DiagnosisOptions", with_late_entry=False),
    "failure_modes": Analysis("failure_modes", "FailureModesOptions"),
    "life_stress": Analysis("life_stress.analysis", "LifeStressOptions", ("life",), on_lives=False),
    "repairs": Analysis("repairs.analysis", "RepairsOptions", ("life", "claims"), on_lives=False, with_forecast=True),
    "isochrones": Analysis(
        "isochrones", "IsochronesOptions", _MONTHS, on_lives=False, with_forecast=True, with_comparisons=True
    ),
    "b_chart": Analysis("b_chart", "BChartOptions", _MONTHS, on_lives=False),
    "prognosis": Analysis("prognosis", "PrognosisOptions", ("claims", "nevada"), on_lives=False),
    "forecast": Analysis("forecast.analysis", "ForecastOptions", on_lives=False),
    "early_warning": Analysis(
        "early_warning.analysis", "EarlyWarningOptions", _MONTHS, on_lives=False, with_forecast=True
    ),
    "compare": Analysis("compare.analysis", "CompareOptions", on_lives=False),
    "cost_share": Analysis(
        "cost_share.analysis", "CostShareOptions", (*_LIVES, "isochrones"), on_lives=False, with_forecast=True
    ),
    "provision": Analysis(
        "provision.analysis", "ProvisionOptions", ("claims", "nevada"), on_lives=False, with_openings=True
    ),
    "drivers": Analysis("drivers.analysis", "DriversOptions", ("life", "claims"), on_lives=False, with_forecast=True),
    "pareto": Analysis("pareto", "ParetoOptions", ("claims",), on_lives=False),
    "campaign": Analysis(
        "campaign.analysis", "CampaignOptions", ("claims",), on_lives=False, with_forecast=True, with_search=True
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
            first_forecast = next((one for one in beside if one.type == "forecast"), None)
            comparisons = [one for one in beside if one.type == "compare"]
            others = [*[first_forecast] * analysis.with_forecast, *[comparisons] * analysis.with_comparisons]
            search = next((one for one in beside if one.type == "drivers"), None)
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
