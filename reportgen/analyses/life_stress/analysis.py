"""Fitting the life–stress model, and predicting at the stresses in use."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from reportgen.analyses.life_stress.design import Design, StressScale
from reportgen.analyses.life_stress.findings import findings_of
from reportgen.analyses.life_stress.options import LifeStressOptions
from reportgen.analyses.life_stress.result import CategoryLife, Level, LifeStressResult, StressEffect, Woehler
from reportgen.analyses.shared.estimate import BLife, FailedBy, limits
from reportgen.analyses.shared.life_plot import Band
from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.life.weibull import to_probability
from reportgen.core.stress.checks import EnduranceLimit, endurance_limit, law_test, scatter_test
from reportgen.core.stress.profile import ProfileBounds
from reportgen.core.stress.regression import StressFit
from reportgen.fleet.population import Population
from reportgen.tables.headers import plain

_MOST_LEVELS = 24


@dataclass(frozen=True, eq=False)
class _InUse:
    """The predictions for one row of the design."""

    bounds: ProfileBounds
    row: Floats
    is_outside: bool

    def _is_extrapolated(self, time: float) -> bool:
        data = self.bounds.fit.likelihood.data
        return self.is_outside or not data.end.min() <= time <= np.where(data.has_failed, data.end, data.start).max()

    def b_lives(self, percents: Sequence[float]) -> tuple[BLife, ...]:
        values = [float(self.bounds.fit.life(self.row, percent / 100)) for percent in percents]
        return tuple(
            BLife(percent, value, *limits(self.bounds.life(self.row, percent / 100)), self._is_extrapolated(value))
            for percent, value in zip(percents, values, strict=True)
        )

    def failed_by(self, time: float) -> FailedBy:
        share, pair = float(self.bounds.fit.probability(self.row, time)), self.bounds.probability(self.row, time)
        return FailedBy(time, share, *limits(pair), self._is_extrapolated(time))

    def band(self) -> Band:
        shares = to_probability([-12, -8, -6, -4.5, -3.3, -2.3, -1.4, -0.6, 0.1, 0.7, 1.3, 1.9, 2.6])
        return Band(np.transpose([self.bounds.life(self.row, one) for one in shares]), np.array([shares, shares]))


def run(population: Population, options: LifeStressOptions) -> LifeStressResult:
    design = Design.of(population.dataset, options)
    fit = StressFit.of(design.data, options.distribution)
    bounds, is_weibull = ProfileBounds(fit, options.confidence), options.distribution == "weibull"
    rows = dict(design.published())
    effects = tuple(
        _effect(scale, stress.use, rows[scale.column], bounds)
        for scale, stress in zip(design.stresses, options.stresses, strict=True)
    )
    stresses, values = [one.use for one in effects], _values_in_use(design, fit, options)
    in_use = _InUse(bounds, design.row(stresses, values), any(one.beyond for one in effects))
    other = if_possible(lambda: StressFit.of(design.data, "lognormal" if is_weibull else "weibull"))
    sigma, limit = bounds.sigma(), _endurance_limit(design, fit)
    with np.errstate(over="ignore", divide="ignore"):
        ranges = {"sigma": limits(sigma), "scale": limits(np.exp(bounds.log_life(in_use.row)))}
        ranges |= {"shape": limits(1 / sigma[::-1])} if is_weibull else {}

    def by_category() -> Iterator[CategoryLife]:
        for place, (column, known) in enumerate(design.categories.items()):
            for value in known:
                row = design.row(stresses, [*values[:place], value, *values[place + 1 :]])
                yield CategoryLife(column, value, replace(in_use, row=row).b_lives(options.b_life))

    result = LifeStressResult(
        units=int(design.data.count.sum()),
        failures=design.data.failures,
        distribution=options.distribution,
        shape=1 / fit.sigma if is_weibull else None,
        sigma=fit.sigma,
        scale=math.exp(np.clip(in_use.row @ fit.coefficients, -700, 700)),
        bounds=ranges,
        coefficients={name: float(row @ fit.coefficients) for name, row in rows.items()},
        loglik=fit.loglik,
        other_distribution_leads=other.loglik - fit.loglik if other else None,
        stresses=effects,
        categories=dict(zip(design.categories, values, strict=True)),
        b_life=in_use.b_lives(options.b_life),
        at=tuple(map(in_use.failed_by, options.at)),
        by_category=tuple(by_category()),
        test_levels=_levels(design, in_use),
        level_count=int(design.level.max()) + 1,
        shape_test=scatter_test(fit, design.level),
        law_test=law_test(fit, design.level),
        endurance_limit=design.stresses[0].value_at(limit.stress) if limit else None,
        woehler=_woehler(design, fit, effects[0], limit),
        widened=bounds.is_widened,
        design=design,
        fit=fit,
        above_limit=limit.above if limit else None,
        in_use=in_use.row,
        band=in_use.band,
        notes=(),
    )
    return replace(result, notes=(*findings_of(result, options), *design.notes))


def _effect(scale: StressScale, use: float | None, row: Floats, bounds: ProfileBounds) -> StressEffect:
    fit = bounds.fit
    coefficient, failed = float(row @ fit.coefficients), scale.values[fit.likelihood.data.has_failed]
    if use is None:
        use = float(scale.values[np.argmax(coefficient * scale.transformed(scale.values))])
    tested, wanted = scale.transformed(failed), float(scale.transformed(use))
    beyond = max(float(tested.min()) - wanted, wanted - float(tested.max()), 0) / float(np.ptp(tested))
    ends = float(failed.min()), float(failed.max())
    return StressEffect(
        scale.column, scale.name, scale.law, scale.unit, use, *ends, beyond, coefficient, *limits(bounds.log_life(row))
    )


def _values_in_use(design: Design, fit: StressFit, options: LifeStressOptions) -> list[str]:
    levels, found = {name: float(row @ fit.coefficients) for name, row in design.published()}, []
    for one in options.categories:
        known = design.categories[one.column]
        chosen = [value for value in known if one.use is None or plain(value) == plain(one.use)]
        if not chosen:
            raise NotEstimableError("no_such_category", "No failure has the value that is in use.")
        found.append(min(chosen, key=partial(lambda column, value: levels.get(f"{column} = {value}", 0), one.column)))
    return found


def _levels(design: Design, in_use: _InUse) -> tuple[Level, ...]:
    data, fit = design.data, in_use.bounds.fit
    units, failures = (np.bincount(design.level, one) for one in (data.count, data.count * data.has_failed))
    firsts = np.unique(design.level, return_index=True)[1]

    def described(place: int) -> Level:
        at = firsts[place]
        apart = in_use.row - data.design[at]
        logs = [float(apart @ fit.coefficients), *(in_use.bounds.log_life(apart) if apart.any() else (0, 0))]
        with np.errstate(over="ignore"):
            factor, lower, upper = np.exp(logs).tolist()
        return Level(
            tuple(float(one.values[at]) for one in design.stresses),
            tuple(str(one[at]) for one in design.values),
            int(units[place]),
            int(failures[place]),
            float(fit.life(data.design[at], 0.5)),
            factor,
            lower,
            upper,
            data.design[at],
            place,
        )

    largest = np.argsort(-units, kind="stable")[:_MOST_LEVELS].tolist()
    return tuple(sorted(map(described, largest), key=lambda one: one.median_life))


def _endurance_limit(design: Design, fit: StressFit) -> EnduranceLimit | None:
    [scale, *others] = design.stresses
    return None if others or scale.law == "arrhenius" else endurance_limit(fit)


def _woehler(design: Design, fit: StressFit, effect: StressEffect, limit: EnduranceLimit | None) -> Woehler | None:
    if not design.stresses[0].is_load or effect.coefficient >= 0:
        return None
    data, k = design.data, -effect.coefficient
    scatter = float(fit.life(data.design[0], 0.9) / fit.life(data.design[0], 0.1))
    in_load = math.exp(min(math.log(scatter) / k, 700))
    above = -float(limit.above.coefficients[1]) / design.stresses[0].span if limit else None
    return Woehler(k, -effect.upper, -effect.lower, scatter, in_load, int(data.count.sum()) - data.failures, above)
