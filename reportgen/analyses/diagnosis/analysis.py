"""`diagnosis`: which model the data call for. The plain Weibull line stays unless they demand more."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
from scipy.special import expit

from reportgen.analyses.diagnosis.parameters import parameters_of
from reportgen.analyses.shared.base import LifeResult, Limits, OnEitherBasis, PredictionOptions
from reportgen.analyses.shared.bend import CLEAR_LEAD, MIXTURES, MODELS, Bend, Candidate
from reportgen.analyses.shared.estimate import (
    BLife,
    FailedBy,
    b_lives,
    end_of_data,
    failed_by,
    limits,
    prediction_findings,
)
from reportgen.analyses.shared.life_plot import Band, Point, life_plot
from reportgen.analyses.shared.line_fits import FEW_FAILURES, require_a_slope
from reportgen.core.bends.family_bounds import family_bounds
from reportgen.core.bends.family_fit import FamilyFit
from reportgen.core.bends.spacing_scan import FEWEST_FAILURES
from reportgen.core.errors import if_possible
from reportgen.core.exposure.exposure_bounds import CurveBounds, widened
from reportgen.core.life.bounds import PredictionBounds
from reportgen.core.life.mle import fit_mle
from reportgen.core.life.regression import correlation
from reportgen.core.life.rounded_times import Direction
from reportgen.core.life.weibull import Distribution, to_height
from reportgen.fleet.population import Lives
from reportgen.notes import Note, Status
from reportgen.publishing import INLINE, NOT_PUBLISHED

DEMANDED = 4.0
"""The lead over the plain line that a model needs when the calibrated test has found no bend."""
_STRONG = 6.0
_CURVES = ("curve_function", "exponential")
_LEAD_FOR_CURVES = 6.0
"""Curves explain nothing, so they must be strongly better than a model that does."""


class DiagnosisOptions(OnEitherBasis, PredictionOptions):
    """Compares eight models and recommends one, with bounds on its predictions."""

    type: Literal["diagnosis"] = "diagnosis"


@dataclass(frozen=True)
class FittedModel:
    status: Literal["ok"]
    parameters: Mapping[str, object] = field(metadata=INLINE)
    parameter_count: int
    loglik: float
    criterion: float
    lead: float
    """Over the plain line, in the criterion."""
    r: float | None
    b_life: tuple[BLife, ...]
    at: tuple[FailedBy, ...]
    model: Distribution = field(metadata=NOT_PUBLISHED)


@dataclass(frozen=True)
class UnfittedModel:
    status: Literal["not_estimable"]
    reason_code: str


@dataclass(frozen=True)
class Step:
    step: str
    p_value: float | None
    model: str | None
    """The best of this step's models."""
    supported: bool


@dataclass(frozen=True, kw_only=True)
class DiagnosisResult(LifeResult):
    units: int
    failures: int
    best: str
    close_rivals: tuple[str, ...]
    rounded_to: float | None
    rounding: Direction | None
    b_life: tuple[BLife, ...]
    at: tuple[FailedBy, ...]
    end_of_data: FailedBy
    fraction_bounds: Limits | None
    """When the best model is a limited population."""
    steps: tuple[Step, ...]
    models: Mapping[str, FittedModel | UnfittedModel]
    points: tuple[Point, ...]
    band: Band = field(metadata=NOT_PUBLISHED)


def supported_models(bend: Bend) -> dict[str, Candidate]:
    """The models that have earned their extra parameters, in the order of the diagnosis."""
    plain = bend.candidate("weibull")
    if plain is None or bend.data.n_failures < FEWEST_FAILURES:
        return {}
    supported = {}
    for name in MODELS[1:]:
        found = bend.candidate(name)
        if found is None or (name == "threshold" and not bend.threshold_is_plausible) or not _parameters(found):
            continue
        # Once the bend itself is established, Akaike's milder penalty is enough.
        akaike_lead = plain.akaike - found.akaike
        needed = _LEAD_FOR_CURVES if name in _CURVES else DEMANDED if name == "lognormal" else CLEAR_LEAD
        needed += _few_failures_penalty(found, bend) - _few_failures_penalty(plain, bend)
        if plain.criterion - found.criterion > needed or (bend.is_significant and akaike_lead > needed):
            supported[name] = found
    return supported


def _few_failures_penalty(found: Candidate, bend: Bend) -> float:
    """Hurvich and Tsai's. Without it, five parameters fit a dozen failures too easily."""
    return 2 * found.parameters * (found.parameters + 1) / (bend.data.n_failures - found.parameters - 1)


def recommend(supported: Mapping[str, Candidate]) -> str:
    best = next(iter(supported), "weibull")
    for name, found in supported.items():
        needed = _LEAD_FOR_CURVES if name in _CURVES and best not in _CURVES else CLEAR_LEAD
        if supported[best].criterion - found.criterion > needed:
            best = name
    return best


def run(lives: Lives, options: DiagnosisOptions) -> DiagnosisResult:
    data = lives.data
    require_a_slope(data)
    fit_mle(data)  # Without the plain line there is nothing to compare with.
    bend = Bend(data, options.confidence, options.seed)
    supported = supported_models(bend)
    best = recommend(supported)
    models = {name: _described(name, bend, options) for name in MODELS}
    chosen, plot = models[best], life_plot(data, bend.plotted.ranks)
    assert isinstance(chosen, FittedModel)

    bounds: PredictionBounds
    fraction = None
    if isinstance(chosen.model, FamilyFit):
        span = np.geomspace(data.first_failure / 3, 3 * data.horizon, 14)
        times = np.unique([*span, *options.at, data.horizon])
        bounds = known = family_bounds(chosen.model, options.confidence, times, np.array(options.b_life) / 100)
        fits = [chosen.model, *bend.refitted(chosen.model)]
        if fits[1:]:
            bounds = CurveBounds(known, fits, options.confidence)
        if best == "limited_population":
            fraction = widened(
                known.parameter(-1)[:, None], np.array([fit.parameters[-1:] for fit in fits]), options.confidence
            )[:, 0]
        band = Band.over_times(bounds, np.geomspace(data.first_failure / 1e4, 100 * data.horizon, 500))
    else:
        line_bounds = bend.line_with_bounds(best).bounds
        assert line_bounds
        bounds, band = line_bounds, Band.over_lives(line_bounds)
    result = DiagnosisResult(
        units=data.n_units,
        failures=data.n_failures,
        best=best,
        close_rivals=tuple(
            name
            for name, found in supported.items()
            if name not in (best, *_CURVES) and found.criterion < chosen.criterion + CLEAR_LEAD
        ),
        rounded_to=bend.grid.step if bend.grid else None,
        rounding=bend.rounding,
        b_life=b_lives(data, options.b_life, chosen.model, bounds),
        at=failed_by(data, options.at, chosen.model, bounds),
        end_of_data=end_of_data(data, chosen.model, bounds),
        fraction_bounds=None if fraction is None else limits(expit(fraction)),
        steps=_steps(bend, supported),
        models=models,
        points=plot.points(),
        band=band,
        plot=plot,
        notes=(),
    )
    return replace(result, notes=tuple(_findings(result, bend)))


def _parameters(found: Candidate) -> dict[str, object] | None:
    return if_possible(lambda: parameters_of(found.model))


def _described(name: str, bend: Bend, options: DiagnosisOptions) -> FittedModel | UnfittedModel:
    found, plain = bend.candidate(name), bend.candidate("weibull")
    if not (found and plain and (parameters := _parameters(found))):
        return UnfittedModel("not_estimable", "no_curve" if found else bend.refusal(name))
    time, height = bend.plotted.points
    fitted = to_height(found.model.probability(time).clip(1e-300, 1 - 1e-16))
    return FittedModel(
        "ok",
        parameters,
        found.parameters,
        found.loglik,
        found.criterion,
        plain.criterion - found.criterion,
        correlation(height, fitted),
        b_lives(bend.observed, options.b_life, found.model),
        failed_by(bend.observed, options.at, found.model),
        found.model,
    )


def _steps(bend: Bend, supported: Mapping[str, Candidate]) -> tuple[Step, ...]:
    def step(name: str, p_value: float | None, names: tuple[str, ...]) -> Step:
        fitted = {one: found for one in names if (found := bend.candidate(one)) and _parameters(found)}
        best = min(fitted, key=lambda one: (one not in supported, fitted[one].criterion), default=None)
        return Step(name, p_value, best, best in supported)

    return (
        Step("straight", bend.p_value, "weibull", not supported),
        step("threshold", bend.threshold_p_value, ("threshold",)),
        step("mixture", None, MIXTURES),
        step("curved", None, ("lognormal", *_CURVES)),
    )


def _findings(result: DiagnosisResult, bend: Bend) -> Iterator[Note]:
    if result.failures < FEWEST_FAILURES:
        yield Note.warning("too_few_to_diagnose")
    else:
        chosen = result.models[result.best]
        firm = isinstance(chosen, FittedModel) and chosen.lead > _STRONG and not result.close_rivals
        status: Status = "result" if result.best not in MIXTURES else "critical" if firm else "caution"
        yield Note.finding(f"recommend_{result.best}", status, firm=firm)
    yield from prediction_findings(result.b_life, result.at, bend.observed)
    yield Note.finding("evidence_for_model" if result.best != "weibull" else "evidence_for_line")
    if result.best == "weibull" and bend.is_significant:
        yield Note.warning("bend_unexplained")
    if result.close_rivals:
        yield Note.warning("close_rivals")
    if result.best != "weibull" and result.failures < FEW_FAILURES:
        yield Note.warning("few_for_model")
