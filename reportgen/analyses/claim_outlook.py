"""Choosing the basis, the model and the months that stand apart, and computing the claims to come."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated, Literal, get_args

import numpy as np
from pydantic import Field

from reportgen.analyses.base import AnalysisOptions, AnyBasis, Basis, if_possible
from reportgen.analyses.cohorts import Cohorts, cohorts_of
from reportgen.analyses.month_events import peaks, states_of
from reportgen.analyses.subject import Subject
from reportgen.core.book import Book, book_of_claims, book_of_returns
from reportgen.core.claim_curves import Curves, ModelName
from reportgen.core.claim_model import Fit, Likelihood, bend_score, fit_bent, fit_line
from reportgen.core.errors import NotEstimableError
from reportgen.core.life_data import Flags, Floats, Indices
from reportgen.core.months import day_number, month_of
from reportgen.core.outlook import Outlook, outlook_of
from reportgen.core.surveillance import drift, with_steps
from reportgen.data.field_spec import Day, Warranty
from reportgen.data.nevada import NevadaDataset
from reportgen.options import AnyCase, OneOrMany, Time, Whole

FEWEST_CLAIMS = 5
_FEWEST_FOR_A_BEND = 40
_CLEAR, _STRONG = 2.0, 6.0
_WORTH_TRYING = 4.0
_FEWEST_IN_BAD_MONTH = 3
_EXPOSURE_ERROR = 0.5
"""Over the root of the claims, from which delays and mileage are estimated. An allowance that simulation set."""
_BAD_FROM = 2.0
_CONFIRMING = 0.02
"""The months after a young bad one have too few claims to tell more."""
_SPREAD_WHILE_CHOOSING = 0.15

BasisReason = Literal["job", "no_mileage", "fits_better", "no_difference"]


class ForecastOptions(AnalysisOptions):
    """Claims and cost for each coming month, and the reserve until the last warranty ends."""

    type: Literal["forecast"] = "forecast"
    horizon: Time = 12
    """The months ahead. For life data: the further running time, in its unit."""
    basis: AnyBasis | None = None
    """Whether age or distance drives the failure. Default: as the data suggest."""
    model: Annotated[ModelName, AnyCase] | None = None
    """Default: weibull, unless another fits much better."""
    planned_per_month: Annotated[Whole, Field(ge=0, le=10**9)] = 0
    """Units still to be built in each month of the horizon."""
    cost_per_claim: Time | None = None
    """Default: as the claims show."""
    bad_months: Annotated[tuple[Day, ...], Field(max_length=24), OneOrMany] = ()
    """Production months to keep apart, besides those that stand out."""
    longer_warranty: Warranty | None = None
    """Also give the claims and cost for each new unit under these limits."""


@dataclass(frozen=True, eq=False)
class ClaimOutlook:
    fit: Fit
    outlook: Outlook
    basis: Basis
    basis_reason: BasisReason
    steps_found: Indices
    """The months from which the level differs, with no measure to explain it."""
    drift: float | None
    rival: Fit | None
    """The line by age, where it fits as well as that by distance."""

    @property
    def book(self) -> Book:
        return self.fit.likelihood.book


def month_numbers(days: tuple[Day, ...]) -> Indices:
    return month_of([day_number(day) for day in days])


def bad_rows(cohorts: Cohorts, named: Indices, confirming: float = 0.0) -> Flags:
    columns = np.unique(np.searchsorted(cohorts.ages, [3, 6, 12, 24], side="right").clip(1) - 1).tolist()
    claims = cohorts.counts.claims.sum(axis=1) if cohorts.counts else 0
    found = [row for row, peak in peaks(cohorts, columns, 0.9, confirming).items() if peak.ratio >= _BAD_FROM]
    return np.isin(np.arange(cohorts.months.size), found) | (
        np.isin(cohorts.months, named) & (claims >= _FEWEST_IN_BAD_MONTH)
    )


def claim_outlook(subject: Subject, options: ForecastOptions) -> ClaimOutlook:
    settings = options.model_dump_json(include={"horizon", "basis", "model", "planned_per_month", "bad_months", "seed"})
    return subject.shared(f"outlook {settings}", lambda: _computed(subject, options))


def _computed(subject: Subject, options: ForecastOptions) -> ClaimOutlook:
    book, cohorts = _book(subject, options), cohorts_of(subject)
    assert cohorts.counts
    planned = book.months.size - book.built
    bad = bad_rows(cohorts, month_numbers(options.bad_months), _CONFIRMING) & book.at_risk[: book.built].any(axis=1)
    if book.claims[: book.built][~bad].sum() < FEWEST_CLAIMS:
        bad[:] = False
    if book.claims.sum() < FEWEST_CLAIMS or np.count_nonzero(book.at_risk.any(axis=0)) < 2:
        raise NotEstimableError("too_few_to_forecast", "A forecast needs five claims.")
    known = states_of(subject.measures, book.months)
    more = with_steps(cohorts.counts, known[: book.built], ~bad) - known[: book.built]
    states, ordinary = known + np.pad(more, (0, planned), "edge"), np.pad(~bad, (0, planned), constant_values=True)

    def line(basis: Basis) -> Fit:
        curves = curves_for(
            subject, basis, book.edges, _typical_age(book), subject.exposure.limit if subject.exposure else None
        )
        return fit_line(Likelihood(book, curves, states, ordinary), _SPREAD_WHILE_CHOOSING)

    basis: Basis = "months"
    rival = None
    reason: BasisReason = "job" if options.basis and subject.exposure else "no_mileage"
    if reason == "job" and options.basis:
        basis, fit = options.basis, line(options.basis)
    else:
        fit = line("months")
        if subject.exposure and (other := if_possible(partial(line, "km"))):
            lead = 2 * (other.loglik - fit.loglik)
            reason = "fits_better" if abs(lead) > _CLEAR else "no_difference"
            rival = fit if reason == "no_difference" else None
            basis, fit = ("km", other) if lead >= -_CLEAR else ("months", fit)
    fit = _with_best_model(fit, options.model)
    exposure_error = _EXPOSURE_ERROR / math.sqrt(book.claims.sum()) if subject.exposure else 0.0
    outlook = outlook_of(fit, np.random.default_rng(options.seed), exposure_error)
    return ClaimOutlook(
        fit,
        outlook,
        basis,
        reason,
        cohorts.months[1:][np.diff(more) > 0],
        drift(cohorts.counts, states[: book.built], ~bad),
        rival,
    )


def _book(subject: Subject, options: ForecastOptions) -> Book:
    horizon, planned, chart = round(options.horizon), options.planned_per_month, subject.dataset
    if exposure := subject.exposure:
        data = exposure.dataset
        return book_of_claims(
            data.months, data.survivors, exposure.window, exposure.claims_by_month, data.cutoff, horizon, planned
        )
    assert isinstance(chart, NevadaDataset)
    return book_of_returns(
        chart.months,
        chart.shipped,
        chart.returns,
        chart.ages,
        last_month=chart.last_month,
        limit=chart.spec.warranty.months,
        horizon=horizon,
        planned=planned,
        at_ends=chart.spec.ages == "exact",
    )


def _typical_age(book: Book) -> float:
    return math.exp(np.average(np.log(book.edges[1:]), weights=book.claims.sum(axis=0)))


def curves_for(subject: Subject, basis: Basis, edges: Floats, age: float, limit: float | None) -> Curves:
    """`age` is typical of the claims."""
    exposure = subject.exposure
    if exposure and basis == "km":
        return Curves.by_distance(edges, age * exposure.mileage.quantile(0.8), exposure.mileage, limit)
    return Curves.by_age(edges, age, exposure.mileage_for_limit if exposure else None, limit)


def share_claimed(
    subject: Subject, fit: Fit, basis: Basis, parameters: Floats, months: float, limit: float | None
) -> Floats:
    """Of the units of the latest state, under these limits. One for each row of `parameters`."""
    likelihood, edges = fit.likelihood, np.linspace(0, months, 100)
    curves = replace(
        curves_for(subject, basis, edges, _typical_age(likelihood.book), limit), name=likelihood.curves.name
    )
    hazard = curves.steps(parameters[:, : len(curves.family.box)]).sum(axis=1)
    return np.asarray(-np.expm1(-likelihood.split(parameters)[1][:, -1] * hazard))


def _with_best_model(line: Fit, wanted: ModelName | None) -> Fit:
    """By Schwarz's criterion. The line stays unless another model leads it strongly."""

    def bent(name: ModelName) -> Fit:
        return fit_bent(line, replace(line.likelihood.curves, name=name))

    if line.likelihood.book.at_ends:
        # A bent curve could put all its hazard on the few exact ages.
        if wanted not in (None, "weibull"):
            raise NotEstimableError("no_forecast_model", "Exact ages in a Nevada chart carry only a line.")
        return line
    claims = float(line.likelihood.book.claims[line.likelihood.ordinary].sum())
    if wanted or claims < _FEWEST_FOR_A_BEND or bend_score(line) < _WORTH_TRYING:
        return line if wanted in (None, "weibull") else bent(wanted)

    def lead(fit: Fit) -> float:
        return 2 * (fit.loglik - line.loglik) - (fit.parameters.size - line.parameters.size) * math.log(claims)

    best = max(
        filter(None, (if_possible(partial(bent, name)) for name in get_args(ModelName)[1:])), key=lead, default=line
    )
    return best if lead(best) > _STRONG else line
