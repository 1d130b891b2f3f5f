"""`cost_share`: the technical factor, and from it the supplier's share of the costs so far and to come."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from reportgen.analyses.cost_share.factors import Sampling, Shift, factors_of
from reportgen.analyses.cost_share.options import CostShareOptions
from reportgen.analyses.cost_share.statement import Costs, Line, as_written, costs_to_date, statement
from reportgen.analyses.forecast import analysis as forecast
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.shared.base import Limits, Result
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.groups.technical_factor import Tally
from reportgen.core.groups.weighted_factor import WeightedShare
from reportgen.core.months import month_name
from reportgen.datasets.base import Dataset
from reportgen.datasets.findings import FindingWord
from reportgen.fleet.population import Population
from reportgen.notes import Note, Status

Applied = Literal["agreed", "count", "weighted_count", "cost", "weighted_cost"]

_FEW_PARTS = 20
_DECIMALS = 4
"""A factor that is no ratio of counts is rounded, so that the statement can be worked out by hand."""
_MOSTLY_UNSEEN = 0.1
"""The factor can then be off by ten points, whatever the number of parts."""
_APPLIED: dict[tuple[bool, bool], Applied] = {
    (False, False): "count",
    (True, False): "weighted_count",
    (False, True): "cost",
    (True, True): "weighted_cost",
}
_NTF_SHARES = (0.0, 0.25, 0.5, 0.75, 1.0)


@dataclass(frozen=True)
class AtNtfShare:
    ntf_share: float
    technical_factor: float
    lower: float
    upper: float
    supplier_cost: float | None
    supplier_cost_total: float | None


@dataclass(frozen=True)
class Parts:
    analysed: int
    at_fault: int
    no_trouble_found: int
    other: int


@dataclass(frozen=True)
class Factor:
    technical_factor: float
    bounds: Limits


@dataclass(frozen=True, kw_only=True)
class CostShareResult(Result):
    technical_factor: float
    bounds: Limits | None
    """None for an agreed factor."""
    applied: Applied
    by_count: Factor | None
    by_cost: Factor | None
    sampling: Sampling | None
    ntf_share: float
    parts: Parts | None
    parts_to_halve: int | None
    cost: float | None
    supplier_cost: float | None
    """To date."""
    supplier_cost_bounds: Limits | None
    cost_to_come: float | None
    supplier_cost_to_come: float | None
    supplier_cost_to_come_bounds: Limits | None
    supplier_cost_total: float | None
    supplier_cost_total_bounds: Limits | None
    statement: tuple[Line, ...]
    ntf_sensitivity: tuple[AtNtfShare, ...]
    finding_words: tuple[FindingWord, ...]


def run(population: Population, options: CostShareOptions, settings: ForecastOptions | None) -> CostShareResult:
    tally, words = _tally(population.dataset, options)
    costs, notes = _costs(population, options, settings)

    claims = population.dataset.charged_claims() if words else None
    factors = factors_of(tally, claims, words, options.ntf_share, weighted=options.weighted) if tally else None
    chosen = (factors.by_cost if options.factor_by == "cost" else factors.by_count) if factors else None
    if factors and not chosen:
        raise NotEstimableError("no_costs_on_parts", "The claims whose parts were analysed have no costs.")
    applied = _APPLIED[bool(factors and factors.is_weighted), options.factor_by == "cost"] if factors else "agreed"

    def factor_at(ntf_share: float) -> Fraction:
        """Exact, so that the costs come out to the cent as they do by hand."""
        if not (tally and chosen):
            return as_written(options.technical_factor or 0)
        if applied != "count":
            return as_written(round(chosen.tally.factor(ntf_share), _DECIMALS))
        return (int(tally.at_fault) + as_written(ntf_share) * int(tally.no_trouble_found)) / int(tally.analysed)

    def at(share: WeightedShare, ntf_share: float) -> AtNtfShare:
        factor = factor_at(ntf_share)
        return AtNtfShare(
            ntf_share, float(factor), *share.bounds(ntf_share, options.confidence), *costs.shares(factor)[::2]
        )

    def published(share: WeightedShare | None) -> Factor | None:
        if share is None:
            return None
        value = float(factor) if share is chosen else share.tally.factor(options.ntf_share)
        return Factor(value, share.bounds(options.ntf_share, options.confidence))

    factor = factor_at(options.ntf_share)
    bounds = chosen.bounds(options.ntf_share, options.confidence) if chosen else None
    shares, reach = costs.shares(factor), costs.bounds(float(factor), bounds)
    result = CostShareResult(
        technical_factor=float(factor),
        bounds=bounds,
        applied=applied,
        by_count=published(factors.by_count) if factors else None,
        by_cost=published(factors.by_cost) if factors else None,
        sampling=factors.sampling if factors else None,
        ntf_share=options.ntf_share,
        parts=Parts(*map(int, (tally.analysed, tally.at_fault, tally.no_trouble_found, tally.other)))
        if tally
        else None,
        parts_to_halve=tally.more_to_halve(options.ntf_share, options.confidence) if tally else None,
        cost=None if costs.to_date is None else costs.to_date / 100,
        supplier_cost=shares[0],
        supplier_cost_bounds=reach[0],
        cost_to_come=None if costs.to_come is None else costs.to_come / 100,
        supplier_cost_to_come=shares[1],
        supplier_cost_to_come_bounds=reach[1],
        supplier_cost_total=shares[2],
        supplier_cost_total_bounds=reach[2],
        statement=statement(costs, factor),
        ntf_sensitivity=tuple(at(chosen, one) for one in sorted({*_NTF_SHARES, options.ntf_share}))
        if tally and chosen and tally.no_trouble_found
        else (),
        finding_words=words,
        notes=(),
    )
    notes += _doubts(result, options, factors.parting if factors else None)
    if several := population.dataset.cleaned.facts.several_suppliers:
        notes.insert(0, Note.warning("several_suppliers", "critical", header=several[0], count=several[1]))
    if factors and factors.shift and costs.to_come:
        notes.append(_on_the_shift(factors.shift))
    return replace(result, notes=(*_findings(result, population.dataset), *notes))


def _tally(dataset: Dataset, options: CostShareOptions) -> tuple[Tally | None, tuple[FindingWord, ...]]:
    if given := options.findings:
        return Tally(
            given.at_fault, given.no_trouble_found, given.analysed - given.at_fault - given.no_trouble_found
        ), ()
    if options.technical_factor is not None:
        return None, ()
    words = dataset.findings(options.words)
    tally = Tally(*(sum(one.parts for one in words if one.verdict == verdict) for verdict in list(options.words)[:3]))
    if not tally.analysed:
        raise NotEstimableError("no_findings", "No returned part has a finding.")
    return tally, words


def _costs(
    population: Population, options: CostShareOptions, settings: ForecastOptions | None
) -> tuple[Costs, list[Note]]:
    per_claim = options.cost_per_claim or (settings.cost_per_claim if settings else None)
    bookings = population.dataset.bookings()
    # A forecast's price is an assumption about the future, and does not replace what was booked.
    costs, notes = costs_to_date(bookings, options.cost, options.cost_per_claim if bookings.items else per_claim)
    if bookings.reversed:
        notes.append(Note.finding("claims_reversed", "note", count=bookings.reversed))
    if (costs.to_date or 0) < 0:
        notes.append(Note.warning("costs_negative", "critical"))
    if settings is None or costs.to_date is None:
        return costs, notes
    wanted = settings.model_copy(update={"cost_per_claim": per_claim, "confidence": options.confidence})
    found = if_possible(lambda: forecast.run(population, wanted))
    amount = found and (found.reserve or found.total)
    if not (found and amount) or amount.cost is None:
        return costs, [*notes, Note.warning("no_costs_to_come", "note")]
    if any(note.status == "critical" for note in (*found.notes, *population.notes)):
        notes.append(Note.warning("costs_to_come_doubtful", "critical"))
    elif any(note.is_warning and (note.code, note.status) == ("reserve", "caution") for note in found.notes):
        notes.append(Note.warning("costs_to_come_extrapolated"))
    if per_claim != settings.cost_per_claim:
        notes.append(Note.finding("costs_to_come_repriced", "note"))
    return costs.with_forecast(amount, "reserve" if found.reserve else "forecast"), notes


def _findings(result: CostShareResult, dataset: Dataset) -> Iterator[Note]:
    if result.supplier_cost is not None:
        yield Note.finding("supplier_bears")
    yield Note.finding({"agreed": "agreed_factor", "count": "technical_factor"}.get(result.applied, "weighted_factor"))
    if result.ntf_sensitivity:
        yield Note.finding("ntf_matters")
    if result.parts:
        left = (dataset.n_failures or 0) - result.parts.analysed
        short = bool(result.finding_words) and (result.parts_to_halve or 0) > left
        yield Note.finding("parts_to_halve", "note", short=short)
        if result.parts.analysed < _FEW_PARTS:
            yield Note.warning("few_parts_analysed")


def _doubts(result: CostShareResult, options: CostShareOptions, parting: Status | None) -> Iterator[Note]:
    """With a price for each claim, all cost the same."""
    if parting and not (options.factor_by or options.cost_per_claim):
        yield Note.warning("factors_part", parting)
    if (sampling := result.sampling) and sampling.unseen > _MOSTLY_UNSEEN:
        yield Note.warning("parts_miss_claims", "critical")
    elif sampling and sampling.unlike_in:
        yield Note.warning("parts_unlike_claims", "caution" if sampling.bands else "critical")


def _on_the_shift(shift: Shift) -> Note:
    start = {"built_from": month_name(int(shift.beyond) + 1)} if shift.by == "built" else {"age": shift.beyond}
    return Note.warning(f"factor_by_{shift.by}", before=shift.before, after=shift.after, **start)
