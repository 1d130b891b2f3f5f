"""`prognosis`: the fleet's mileage, and the failure curve over distance once all units have run that far."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import ClassVar, Literal

import numpy as np

from reportgen.analyses.shared.base import LifeResult, Limits, OnSomeMonths, PredictionOptions
from reportgen.analyses.shared.estimate import BLife, FailedBy, end_of_data, estimate_of, limits, prediction_findings
from reportgen.analyses.shared.life_plot import Band, LifePlot, life_plot
from reportgen.analyses.shared.line_findings import misfit, regime_of
from reportgen.analyses.shared.line_fits import FEW_FAILURES, Fits, require_a_slope
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.core.arrays import Floats
from reportgen.core.errors import if_possible
from reportgen.core.exposure.exposure_bounds import widened_in_logs
from reportgen.core.exposure.mileage import POINTS, Mileage
from reportgen.core.exposure.mileage_fit import MileageFit
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.mle import fit_mle
from reportgen.core.life.regression import correlation
from reportgen.core.life.weibull import Weibull, to_height
from reportgen.datasets.cleaned import Needs
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.mileage import FleetMileage
from reportgen.notes import Note
from reportgen.publishing import NOT_PUBLISHED

_AGREE = 1.15


class PrognosisOptions(OnSomeMonths, PredictionOptions):
    """The mileage distribution, and the failure curve over distance with the candidates allowed for."""

    type: Literal["prognosis"] = "prognosis"
    basis: ClassVar[Literal["km"]] = "km"

    def needs(self) -> Needs:
        return Needs(roles=frozenset({"mileage"}))


@dataclass(frozen=True)
class MileageDistribution:
    source: Literal["given", "joint_fit", "claims"]
    median_per_month: float
    sigma: float
    p10: float
    p63: float
    p90: float
    bounds: Mapping[str, Limits] | None

    @property
    def model(self) -> Mileage:
        return Mileage(self.median_per_month, self.sigma)


@dataclass(frozen=True)
class PrognosisPoint:
    time: float
    raw_probability: float
    """Claims over all units."""
    probability: float


@dataclass(frozen=True)
class ShareAt:
    time: float
    probability: float


@dataclass(frozen=True)
class AgeDriven:
    """The same claims, read as driven by age. The line is in months, and the shares are by distance."""

    shape: float
    scale_months: float
    mileage: MileageDistribution
    at: tuple[ShareAt, ...]
    end_of_data: ShareAt

    def probability(self, distance: Floats) -> Floats:
        return self.mileage.model.failed_by_distance(Weibull(self.shape, self.scale_months), distance)


@dataclass(frozen=True, kw_only=True)
class PrognosisResult(LifeResult):
    units: int
    failures: int
    shape: float
    scale: float
    bounds: Mapping[str, Limits]
    r: float | None
    b_life: tuple[BLife, ...]
    at: tuple[FailedBy, ...]
    end_of_data: FailedBy
    raw_probability: float
    """Claims so far over all units, up to the end of the data."""
    mileage: MileageDistribution
    mileage_of_claims: MileageDistribution | None
    age_driven: AgeDriven | None
    points: tuple[PrognosisPoint, ...]
    band: Band = field(metadata=NOT_PUBLISHED)
    rates: Floats = field(metadata=NOT_PUBLISHED)
    """Of the claims."""


def run(fleet: Fleet, options: PrognosisOptions) -> PrognosisResult:
    lives, mileage = fleet.lives("km"), fleet.mileage
    data = lives.data
    require_a_slope(data)
    line_options = LineOptions(type="weibull", confidence=options.confidence, seed=options.seed)
    fits = Fits(data, line_options)
    fitted = fits.small_sample() or fits.by_likelihood()
    assert fitted.bounds
    estimate, plot = estimate_of(fitted, data, options), life_plot(data, fits.ranks)
    points = _points(data, plot)
    seen = mileage.of_claims
    result = PrognosisResult(
        units=data.n_units,
        failures=data.n_failures,
        shape=estimate.shape,
        scale=estimate.scale,
        bounds={"shape": estimate.bounds.shape, "scale": estimate.bounds.scale},
        r=correlation(np.log(plot.time), to_height(plot.probability)),
        b_life=estimate.b_life,
        at=estimate.at,
        end_of_data=end_of_data(data, fitted.model, fitted.bounds),
        raw_probability=points[-1].raw_probability if points else 0.0,
        mileage=_fleet_mileage(mileage, "km", options.confidence),
        mileage_of_claims=_described(seen, "claims") if seen else None,
        age_driven=if_possible(lambda: _age_driven(fleet, options, data.horizon)) if seen else None,
        points=points,
        band=Band.over_lives(fitted.bounds),
        rates=np.sort(mileage.rates_of_claims),
        plot=plot,
        notes=(),
    )
    shape = Note.finding(f"shape_{regime_of(estimate, None, line_options)}")
    notes = (*_findings(result, data, shape), *misfit(result.r, fits), *_doubts(result, mileage), *lives.notes)
    return replace(result, notes=notes)


def _points(data: LifeData, plot: LifePlot) -> tuple[PrognosisPoint, ...]:
    """They stop where few units have been observed, since each claim would count for too many."""
    ends = np.concatenate([data.failures, data.interval_to])
    so_far = np.cumsum(np.concatenate([data.failure_counts, data.interval_counts]))
    raw = so_far[np.maximum(np.searchsorted(ends, plot.time * (1 + 1e-12), side="right") - 1, 0)] / data.n_units
    shown = plot.time <= data.horizon
    rows = np.column_stack([plot.time, np.minimum(raw, plot.probability), plot.probability])[shown]
    return tuple(PrognosisPoint(*row) for row in rows.tolist())


def _described(
    mileage: Mileage, source: Literal["given", "joint_fit", "claims"], bounds: Mapping[str, Limits] | None = None
) -> MileageDistribution:
    p10, p63, p90 = map(mileage.quantile, POINTS.values())
    return MileageDistribution(source, mileage.median_per_month, mileage.sigma, p10, p63, p90, bounds)


def _estimated(fit: MileageFit, confidence: float) -> MileageDistribution:
    values = np.array([[one.median_per_month, one.sigma] for one in (fit.mileage, *fit.alternatives())])
    median, sigma = widened_in_logs(values[[0, 0]], values, confidence).T
    return _described(fit.mileage, "joint_fit", {"median_per_month": limits(median), "sigma": limits(sigma)})


def _fleet_mileage(mileage: FleetMileage, driven_by: Basis, confidence: float) -> MileageDistribution:
    return _described(mileage.given, "given") if mileage.given else _estimated(mileage.fitted(driven_by), confidence)


def _age_driven(fleet: Fleet, options: PrognosisOptions, horizon: float) -> AgeDriven:
    mileage = _fleet_mileage(fleet.mileage, "months", options.confidence)
    line, times = fit_mle(fleet.lives("months").data), [*options.at, horizon]
    *at, end = map(ShareAt, times, mileage.model.failed_by_distance(line, times).tolist())
    return AgeDriven(line.shape, line.scale, mileage, tuple(at), end)


def _findings(result: PrognosisResult, data: LifeData, shape: Note) -> Iterator[Note]:
    predictions = list(prediction_findings(result.b_life, result.at, data))
    shares = [note for note in predictions if not note.code.startswith("b_life")]
    yield from shares
    yield shape
    yield from (note for note in predictions if note not in shares)
    yield Note.finding("candidates")
    yield Note.finding("fleet_mileage")
    if result.age_driven:
        ratio = result.age_driven.end_of_data.probability / result.end_of_data.probability
        agree = 1 / _AGREE < ratio < _AGREE
        yield Note.finding("distance_assumed", "note" if agree else "caution", agree=agree)


def _doubts(result: PrognosisResult, mileage: FleetMileage) -> Iterator[Note]:
    if result.failures < FEW_FAILURES:
        yield Note.warning("few_claims", count=result.failures)
    if mileage.given and (fit := if_possible(lambda: mileage.fitted("km"))):
        off = abs(math.log(fit.mileage.median_per_month / mileage.given.median_per_month))
        if off > max(3 * (if_possible(fit.error) or math.inf), math.log(_AGREE)):
            yield Note.warning("mileage_disagrees", median=fit.mileage.median_per_month)
