"""`forecast`: claims and cost for each coming month, the reserve, and the forecast's own track record."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from reportgen.analyses.backtest import Backtest, backtests
from reportgen.analyses.base import Basis, Result
from reportgen.analyses.claim_outlook import (
    BasisReason,
    ClaimOutlook,
    ForecastOptions,
    claim_outlook,
    month_numbers,
    share_claimed,
)
from reportgen.analyses.life_forecast import expected_failures, steps_of
from reportgen.analyses.prediction import Amount, Prediction, costs_of
from reportgen.analyses.subject import Subject
from reportgen.analyses.weibull_fits import FEW_FAILURES, Fits, require_a_slope
from reportgen.analyses.weibull_notes import misfit
from reportgen.analyses.weibull_options import LineOptions
from reportgen.core.book import Part
from reportgen.core.bounds import percentiles
from reportgen.core.claim_curves import ModelName
from reportgen.core.errors import NotEstimableError
from reportgen.core.life_data import Floats
from reportgen.core.months import month_name, month_of
from reportgen.core.outlook import Costs
from reportgen.core.regression import correlation
from reportgen.data.claims import ClaimsDataset
from reportgen.data.life import LifeDataset
from reportgen.data.nevada import NevadaDataset
from reportgen.notes import Note

_HISTORY = 36
_MOSTLY_UNSEEN = 0.5
_MANY_REPEATS = 0.04
_STEEP = 9
"""A rise in twelve months."""


@dataclass(frozen=True)
class Period(Amount):
    month: str | None
    time: float
    """From now to its end."""


@dataclass(frozen=True)
class Arrived:
    month: str
    claims: int


@dataclass(frozen=True)
class ReservePart:
    claims: float
    cost: float | None


@dataclass(frozen=True)
class Reserve(Amount):
    parts: Mapping[Part, ReservePart]


@dataclass(frozen=True)
class PerUnit:
    """For a unit built now, over its whole warranty."""

    months: float
    distance: float | None
    probability: float
    lower: float
    upper: float
    cost_per_unit: float | None


@dataclass(frozen=True)
class LongerWarranty:
    present: PerUnit
    longer: PerUnit
    if_age_drives: float | None
    """The longer one's share, where age fits as well as distance."""
    extrapolated: bool = True


@dataclass(frozen=True, kw_only=True)
class ForecastResult(Result):
    model: ModelName
    shape: float | None
    total: Amount
    cost_per_claim: float | None
    """With the repeat claims that follow it."""
    basis: Basis | None = None
    basis_reason: BasisReason | None = None
    distance_unit: str | None = None
    spread: float | None = None
    bad_months: tuple[str, ...] = ()
    states_from: tuple[str, ...] = ()
    reserve: Reserve | None = None
    longer_warranty: LongerWarranty | None = None
    periods: tuple[Period, ...]
    history: tuple[Arrived, ...] = ()
    this_month: int | None = None
    """With a cut-off within a month: its claims so far. The first period is the rest of it."""
    backtest: tuple[Backtest, ...] = ()


def run(subject: Subject, options: ForecastOptions) -> ForecastResult:
    return subject.shared(f"forecast {options.model_dump_json()}", lambda: _computed(subject, options))


def _computed(subject: Subject, options: ForecastOptions) -> ForecastResult:
    dataset, costs = subject.dataset, costs_of(subject, options.cost_per_claim)
    if isinstance(dataset, LifeDataset):
        return _of_survivors(dataset, options, costs)
    assert isinstance(dataset, ClaimsDataset | NevadaDataset)
    found = claim_outlook(subject, options)
    book, outlook, likelihood = found.book, found.outlook, found.fit.likelihood
    prediction = Prediction.of(outlook.by_period, outlook.survivors, costs, options.seed)
    parts = {
        name: ReservePart(claims, claims * costs.mean if costs else None) for name, claims in outlook.parts.items()
    }
    past = np.arange(max(dataset.months[0], dataset.last_month - _HISTORY + 1), dataset.last_month + 1)
    result = ForecastResult(
        model=likelihood.curves.name,
        shape=float(np.exp(outlook.parameters[0, 1])) if likelihood.curves.name == "weibull" else None,
        total=prediction.amount(slice(-1), options.confidence),
        cost_per_claim=costs.mean if costs else None,
        basis=found.basis,
        basis_reason=found.basis_reason,
        distance_unit=dataset.unit,
        spread=outlook.spread,
        bad_months=tuple(map(month_name, book.months[~likelihood.ordinary])),
        states_from=tuple(map(month_name, book.months[1:][np.diff(likelihood.states) > 0])),
        reserve=Reserve(**vars(prediction.amount(slice(None), options.confidence)), parts=parts)
        if dataset.spec.warranty.months
        else None,
        longer_warranty=_longer_warranty(subject, found, options, costs),
        periods=_periods(prediction, list(map(month_name, book.periods)), np.arange(book.periods.size) + 1.0, options),
        history=tuple(map(Arrived, map(month_name, past), dataset.arrivals(past).astype(int).tolist())),
        this_month=_this_month(dataset),
        backtest=tuple(backtests(subject, options)),
        notes=(),
    )
    return replace(result, notes=(*_findings(result, found), *_doubts(result, found, subject, options)))


def _this_month(dataset: ClaimsDataset | NevadaDataset) -> int | None:
    if isinstance(dataset, NevadaDataset) or month_of(dataset.cutoff) == dataset.last_month:
        return None
    return int(dataset.arrivals(np.array([dataset.last_month + 1]))[0])


def _periods(
    prediction: Prediction, months: list[str] | None, ends: Floats, options: ForecastOptions
) -> tuple[Period, ...]:
    return tuple(
        Period(
            **vars(prediction.amount(slice(place, place + 1), options.confidence)),
            month=months[place] if months else None,
            time=end,
        )
        for place, end in enumerate(ends.tolist())
    )


def _of_survivors(dataset: LifeDataset, options: ForecastOptions, costs: Costs | None) -> ForecastResult:
    data, planned = dataset.data, options.planned_per_month
    require_a_slope(data)
    fits, ends = (
        Fits(data, LineOptions(type="weibull", seed=options.seed)),
        steps_of(options.horizon, planned=bool(planned)),
    )
    if not (data.suspensions.size or planned):
        raise NotEstimableError("no_survivors", "Every unit has failed.")
    expected = expected_failures(fits, ends, planned, np.random.default_rng(options.seed))
    prediction = Prediction.of(expected, data.suspension_counts.sum() + planned * ends.size, costs, options.seed)
    notes = [
        Note.finding(
            "survivors_forecast", units=int(data.suspension_counts.sum()), shape=fits.mle.shape, scale=fits.mle.scale
        )
    ]
    notes += misfit(correlation(np.log(fits.points[0]), fits.points[1]), fits)
    if (
        data.suspensions.size
        and np.average(data.suspensions, weights=data.suspension_counts) + options.horizon > data.horizon
    ):
        notes.append(Note.warning("forecast_beyond_data", last=data.horizon))
    if data.n_failures < FEW_FAILURES:
        notes.append(Note.warning("forecast_on_few", "note", count=data.n_failures))
    return ForecastResult(
        model="weibull",
        shape=fits.mle.shape,
        total=prediction.amount(slice(None), options.confidence),
        cost_per_claim=options.cost_per_claim,
        periods=_periods(prediction, None, ends, options),
        notes=(*notes, Note.warning("no_calendar", "note")),
    )


def _longer_warranty(
    subject: Subject, found: ClaimOutlook, options: ForecastOptions, costs: Costs | None
) -> LongerWarranty | None:
    dataset, wanted = subject.dataset, options.longer_warranty
    assert isinstance(dataset, ClaimsDataset | NevadaDataset)
    present, parameters = dataset.spec.warranty, found.outlook.parameters
    if not (wanted and present.months):
        return None

    def per_unit(months: float, distance: float | None) -> PerUnit:
        shares = share_claimed(subject, found.fit, found.basis, parameters, months, distance)
        share, (lower, upper) = float(shares[0]), percentiles(shares[1:], options.confidence).tolist()
        return PerUnit(months, distance, share, lower, upper, share * costs.mean if costs else None)

    limit, longer = present.distance(dataset.unit), wanted.distance(dataset.unit)
    knows_mileage = found.basis == "km" or (subject.exposure and subject.exposure.mileage_for_limit)
    if longer and longer != limit and not knows_mileage:
        return None
    limits, rival = (wanted.months or present.months, longer or limit), found.rival
    other = float(share_claimed(subject, rival, "months", rival.parameters[None], *limits)[0]) if rival else None
    return LongerWarranty(per_unit(present.months, limit), per_unit(*limits), other)


def _findings(result: ForecastResult, found: ClaimOutlook) -> Iterator[Note]:
    poor = [index for index, test in enumerate(result.backtest) if test.poor]
    if result.reserve and not result.reserve.claims:
        yield Note.finding("warranty_has_ended")
    else:
        yield from [Note.finding("reserve")] if result.reserve else []
        yield Note.finding("coming_claims")
    sides = {int(test.actual > test.upper) - int(test.actual < test.lower) for test in result.backtest}
    if poor:
        yield Note.warning("poor_track_record", "critical", index=poor[0])
    elif len(result.backtest) > 1 and sides in ({1}, {-1}):
        yield Note.warning("one_sided_record", low=sides == {1})
    elif result.backtest:
        yield Note.finding(
            "track_record", held=sum(test.lower <= test.actual <= test.upper for test in result.backtest)
        )
    else:
        yield Note.warning("no_track_record")
    if result.longer_warranty:
        yield Note.finding("longer_warranty")
    if found.drift and found.drift > _STEEP:
        yield Note.warning("level_leaps", "critical")
    elif found.drift:
        yield Note.warning("level_drifts", rise=found.drift)
    if found.steps_found.size:
        yield Note.warning("level_steps", months=list(map(month_name, found.steps_found)))
    yield Note.finding("forecast_model", "note")


def _doubts(result: ForecastResult, found: ClaimOutlook, subject: Subject, options: ForecastOptions) -> Iterator[Note]:
    book, to_come = found.book, found.outlook.to_come.sum(axis=0)
    seen = book.at_risk.sum(axis=0) >= 0.01 * book.at_risk.sum(axis=0).max()
    if result.reserve and to_come[~seen].sum() > _MOSTLY_UNSEEN * to_come.sum():
        yield Note.warning(
            "reserve_extrapolated", age=float(book.edges[1:][seen][-1]), share=to_come[~seen].sum() / to_come.sum()
        )
    latest = found.fit.likelihood.states == found.fit.likelihood.states[-1]
    if result.states_from and book.claims[latest].sum() < 10:
        yield Note.warning("new_state_unproven", count=int(book.claims[latest].sum()))
    if book.claims.sum() < FEW_FAILURES:
        yield Note.warning("forecast_on_few", count=int(book.claims.sum()))
    if unused := sorted({month_name(month) for month in month_numbers(options.bad_months)} - set(result.bad_months)):
        yield Note.warning("bad_months_unused", months=unused)
    if claims := subject.exposure and subject.exposure.dataset:
        if not claims.reporting_delays:
            yield Note.warning("forecast_without_reports")
        if result.cost_per_claim and claims.claims.repeats.size > _MANY_REPEATS * claims.n_failures:
            yield Note.warning("repeats_will_grow")
    if options.basis not in (None, found.basis):
        yield Note.warning("forecast_by_age_only", "note")
    if not result.reserve:
        yield Note.warning("no_reserve", "note")
    if result.cost_per_claim is None:
        yield Note.warning("no_costs", "note")
    if options.longer_warranty and not result.longer_warranty:
        yield Note.warning("no_longer_warranty")
    if (
        subject.exposure
        and subject.exposure.limit
        and found.basis == "months"
        and not subject.exposure.mileage_for_limit
    ):
        yield Note.warning("forecast_without_distance")
