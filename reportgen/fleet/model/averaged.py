"""The forecast on three time scales, averaged over curves."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from typing import get_args

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.effects.cells import FIRST_MARKET, SURGE
from reportgen.core.effects.kinds import Kind
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast import curve_models
from reportgen.core.forecast.averaging import Averaged, averaged
from reportgen.core.forecast.claim_curves import ClaimCurve, ModelName
from reportgen.core.forecast.curve_fit import AgeLikelihood, Candidate
from reportgen.core.forecast.curve_models import CurveName
from reportgen.core.forecast.expected_claims import ExpectedClaims, with_error
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.forecast.triangle_cells import in_last_months
from reportgen.core.forecast.with_effects import HazardsWithEffects
from reportgen.fleet.mileage import FleetMileage, claim_curves
from reportgen.fleet.model.forecast import (
    RECENT_MONTHS,
    FleetForecast,
    ForecastSettings,
    Limits,
    on_best_basis,
    over_recent_markets,
)
from reportgen.fleet.model.time_scales import TimeScales
from reportgen.fleet.model.wear_out import largest_wear_out

_LEAST_ERROR = 0.03
"""Of all claims to come. However many claims there are, no fleet follows a model more closely than this."""
_TO_JUDGE_A_DRIFT = 24
"""The production months whose trend is reported. Most of a reserve is theirs."""


@dataclass(frozen=True, eq=False)
class _Line:
    candidate: Candidate
    point: Floats
    loglik: float


def averaged_forecast(
    scales: TimeScales, mileages: tuple[FleetMileage, ...], settings: ForecastSettings
) -> FleetForecast:
    triangle, rng = ExposureTriangle.pooled(scales.markets), np.random.default_rng(settings.seed)
    likelihood = AgeLikelihood(scales.fit, triangle.edges)
    shown = likelihood.belief(scales.strengths.shown)

    @cache
    def line_by(basis: Basis) -> _Line:
        plain = claim_curves(mileages, basis, triangle.edges, triangle.typical_age)
        curves = tuple(_as_used(one, own, triangle.edges, one.limit) for one, own in zip(mileages, plain, strict=True))
        candidate = Candidate(curve_models.line(), curves, likelihood)
        point = candidate.line_through_claims(shown)
        return _Line(candidate, point, float(likelihood.loglik(candidate.hazards(point[None]), shown)[0]))

    basis, reason, line, rival = on_best_basis(line_by, lambda one: one.loglik, mileages[0].bases, settings.basis)
    warranty = max(one or 0 for one in scales.limits)
    models = curve_models.curve_models(triangle, warranty, settings.model, settings.predecessor)
    candidates = [replace(line.candidate, model=one) for one in models]
    starts = [line.point] * len(candidates)
    late = next((at for at, one in enumerate(models) if one.name == "competing_risks"), None)
    late = late if basis == "km" and not settings.basis else None
    if late is not None:
        # Early claims hardly tell the basis, and a later mode may well go by age.
        half, by_age = replace(models[late], chance=models[late].chance / 2), line_by("months")
        candidates[late] = replace(candidates[late], model=half)
        candidates.append(replace(by_age.candidate, model=half))
        starts.append(by_age.point)

    def by_mileages(peaks: Sequence[Floats]) -> Floats:
        """The claims' mileages share the later mode's chance between its two bases."""
        further = np.zeros(len(candidates))
        if late is not None and (use := mileages[0].use):
            curve = replace(candidates[late].curves[0], name="competing_risks")
            gain = use.evidence_for_distance(curve, models[late].of_family(peaks[late][None])[0], triangle.edges)
            further[[late, -1]] = math.log(2) - np.logaddexp(0, [-gain, gain])
        return further

    found = _Found(
        scales, mileages, averaged(candidates, starts, scales.strengths, rng, settings.draws, by_mileages), rng
    )

    expected, error = (
        found.hazards.expected(),
        math.hypot(_LEAST_ERROR, mileages[0].exposure_error(float(triangle.claims.sum()))),
    )
    model, steps = found.leading_model, found.starts_of("step")
    return FleetForecast(
        markets=scales.markets,
        mileages=mileages,
        expected=replace(expected, by_period=with_error(expected.by_period, error, rng)),
        basis=basis,
        basis_reason=reason,
        model=model,
        shape=math.exp(line.point[1]) if model == "weibull" else None,
        spread=round(float(scales.strengths.shown[0]), 2),
        ordinary=scales.ordinary,
        states=np.searchsorted(sorted([*found.starts_of("measure"), *steps]), triangle.months, side="right"),
        levels=found.hazards.levels,
        steps_found=np.array(steps, dtype=np.intp),
        drift=found.drift,
        hazard=found.hazards.by_age[:, 0] * found.latest_level[0],
        share_claimed=partial(found.share_claimed, basis),
        share_by_rival=partial(found.share_by_line, rival) if rival else None,
        curves=found.weights,
        effects=found.effects,
        if_wear_out=found.if_wear_out,
    )


@dataclass(frozen=True, eq=False)
class _Found:
    """Where an array has the axis `draw`, row 0 is the estimate."""

    scales: TimeScales
    mileages: tuple[FleetMileage, ...]
    averaged: Averaged
    rng: np.random.Generator

    @cached_property
    def triangle(self) -> ExposureTriangle:
        return ExposureTriangle.pooled(self.scales.markets)

    def _of_months(self, *kinds: Kind) -> Floats:
        return self.averaged.of_kind(*kinds)[:, self.scales.cells.months]

    @cached_property
    def hazards(self) -> HazardsWithEffects:
        scales, found = self.scales, self.averaged
        levels = np.exp(self._of_months("drift", "step", "measure")[0])
        return HazardsWithEffects(
            scales.markets,
            scales.cells,
            scales.ordinary,
            found.hazards,
            found.of_kind(*(kind for kind in found.effects if kind != "stock")),
            levels,
            self.rng,
        )

    def starts_of(self, kind: Kind) -> list[int]:
        each = zip(self.scales.effects, self.scales.strengths.shown, strict=True)
        return [one.month or 0 for one, strength in each if one.kind == kind and strength]

    @cached_property
    def weights(self) -> dict[CurveName, tuple[float, float]]:
        names, found = np.array([one.model.name for one in self.averaged.candidates]), self.averaged
        return {
            name: (float(found.in_estimate[names == name].sum()), float(found.in_interval[names == name].sum()))
            for name in dict.fromkeys(names.tolist())
        }

    @property
    def leading_model(self) -> ModelName:
        """Of those that a job can name. The free form and a predecessor's curve count for the line."""
        name = max(self.weights, key=lambda one: self.weights[one][0])
        named: tuple[ModelName, ...] = get_args(ModelName)
        return next((one for one in named if one == name), "weibull")

    @property
    def drift(self) -> float | None:
        if not self.scales.shows("drift"):
            return None
        recent = slice(max(self.triangle.built - _TO_JUDGE_A_DRIFT, 0), self.triangle.built)
        return math.expm1(12 * np.polyfit(self.triangle.months[recent], self._of_months("drift")[0, recent], 1)[0])

    @property
    def effects(self) -> dict[Kind, Floats]:
        cells, scales = self.scales.cells, self.scales
        found: dict[Kind, Floats] = {}
        if scales.shows("drift"):
            found["drift"] = self._of_months("drift", "step", "measure")
        if scales.shows("season"):
            found["season"] = self.averaged.of_kind("season")[:, cells.calendar_months]
        if scales.shows("wander", "jolts"):
            found["wander"] = self.averaged.of_kind("wander", "jolts")[:, cells.calendar_months]
        if scales.shows("surge"):
            found["surge"] = self.averaged.of_kind("surge")[:, cells.columns][:, [SURGE]]
        return found

    @cached_property
    def latest_level(self) -> Floats:
        """[draw]: the factor of new production, with the calendar's mean over the coming year."""
        start = int(self.triangle.periods[0] - self.triangle.months[0])
        coming = self.hazards.by_calendar[:, start : start + RECENT_MONTHS]
        return np.asarray(np.exp(self._of_months("drift", "step", "measure")[:, -1]) * coming.mean(axis=1))

    def _share(self, hazards: Sequence[Floats], limits: Sequence[Limits]) -> Floats:
        """From each market's curve [draw, age] on `_edges`."""
        rows, shares = slice(len(hazards[0])), []
        columns = self.hazards.effects[rows, self.scales.cells.columns]
        for place, (hazard, (months, _)) in enumerate(zip(hazards, limits, strict=True)):
            logs = (columns[:, 0] + columns[:, FIRST_MARKET + place])[:, None]
            logs = logs + columns[:, [SURGE]] * in_last_months(_edges(months), months)
            shares.append(-np.expm1(-self.latest_level[rows] * (hazard * np.exp(logs)).sum(axis=1)))
        return over_recent_markets(shares, self.scales.markets)

    def _curves(self, like: Candidate, basis: Basis, limits: Sequence[Limits]) -> list[ClaimCurve]:
        return [
            replace(
                _as_used(
                    one, one.claim_curve(basis, _edges(months), self.triangle.typical_age, limit), _edges(months), limit
                ),
                centre=like.curves[0].centre,
            )
            for one, (months, limit) in zip(self.mileages, limits, strict=True)
        ]

    def share_claimed(self, basis: Basis, limits: Sequence[Limits]) -> Floats:
        curves = self._curves(self.averaged.candidates[0], basis, limits)
        each = zip(curves, limits, strict=True)
        return self._share([self.averaged.hazards_of(curve, _edges(months)) for curve, (months, _) in each], limits)

    def share_by_line(self, line: _Line, limits: Sequence[Limits]) -> float:
        curves = self._curves(line.candidate, "months", limits)
        return float(self._share([curve.hazard_by_bin(line.point[None]) for curve in curves], limits)[0])

    def if_wear_out(self) -> ExpectedClaims:
        hazards = self.hazards
        curve = largest_wear_out(self.scales, self.mileages, hazards.curves[0])
        return replace(hazards, curves=curve[None], effects=hazards.effects[:1]).expected()


def _as_used(mileage: FleetMileage, curve: ClaimCurve, edges: Floats, limit: float | None) -> ClaimCurve:
    return mileage.use.corrected(curve, edges, limit) if limit and mileage.use else curve


def _edges(months: float) -> Floats:
    return np.linspace(0, months, 100)
