"""`cost_share`: the technical factor, and from it the supplier's share of the costs so far and to come."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from reportgen.analyses.cost_share.statement import Costs, Line, as_written, costs_to_date, statement
from reportgen.analyses.forecast import analysis as forecast
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.shared.base import AnalysisOptions, Limits, Result
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.groups.technical_factor import Tally
from reportgen.datasets.base import Dataset
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.findings import Fault, FindingWord
from reportgen.errors import quoted
from reportgen.fleet.population import Population
from reportgen.notes import Note
from reportgen.options import AsFraction, Limit, Options, Time, Whole
from reportgen.tables.headers import plain
from reportgen.tables.spec import Words

_FEW_PARTS = 20
_NTF_SHARES = (0.0, 0.25, 0.5, 0.75, 1.0)

Share = Annotated[float, Field(ge=0, le=1), AsFraction]
Count = Annotated[Whole, Field(ge=0, le=10**7)]


class Findings(Options):
    """The returned parts that were analysed."""

    analysed: Annotated[Count, Field(ge=1)]
    at_fault: Count
    """Of those, the ones that are the supplier's fault."""
    no_trouble_found: Count = 0

    @model_validator(mode="after")
    def _adds_up(self) -> Self:
        if self.at_fault + self.no_trouble_found > self.analysed:
            raise ValueError("has more parts at fault and with no trouble found than were analysed. Correct them.")
        return self


class CostShareOptions(AnalysisOptions):
    """The supplier's share of the costs, from the findings on returned parts or from an agreed factor."""

    type: Literal["cost_share"] = "cost_share"
    technical_factor: Share | None = None
    """The agreed share. Default: from the findings."""
    findings: Findings | None = None
    """Default: counted from the claims' column `finding`."""
    ntf_share: Share = 0
    """The share of the parts with no trouble found that the contract puts on the supplier."""
    at_fault_words: Words = ()
    """Findings that mean: the supplier's fault."""
    ntf_words: Words = ()
    other_words: Words = ()
    """Findings that mean: somebody else's fault."""
    pending_words: Words = ()
    """Findings that mean: not analysed."""
    cost: Limit | None = None
    """The costs to date. Default: as the claims show."""
    cost_per_claim: Time | None = None
    """An agreed cost for each claim. Default: as the claims show, or without costs as the forecast says."""

    @property
    def words(self) -> dict[Fault, tuple[str, ...]]:
        return {
            "at_fault": self.at_fault_words,
            "no_trouble_found": self.ntf_words,
            "other": self.other_words,
            "pending": self.pending_words,
        }

    @property
    def reads_findings(self) -> bool:
        return self.technical_factor is None and self.findings is None

    def needs(self) -> Needs:
        """A claim that credit notes have reversed counts for neither findings nor a price for each claim."""
        wanted = {
            "finding": self.reads_findings,
            "cost": self.cost is None and self.cost_per_claim is None,
            "credit_notes": self.reads_findings or self.cost is None,
        }
        return Needs(roles=frozenset(role for role in wanted if wanted[role]))

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        words = [word for some in self.words.values() for word in set(map(plain, some))]
        for word in (word for word in words if words.count(word) > 1):
            raise ValueError(f"has {quoted(word)} in two lists of words. Remove one.")
        if self.technical_factor is not None and (self.findings or self.ntf_share):
            raise ValueError("has an agreed technical_factor, so findings and ntf_share cannot apply. Remove one.")
        if words and not self.reads_findings:
            raise ValueError("does not read the column of findings, so its words cannot apply. Remove them.")
        if self.cost is not None and self.cost_per_claim:
            raise ValueError("has both cost and cost_per_claim. Remove one.")
        return self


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


@dataclass(frozen=True, kw_only=True)
class CostShareResult(Result):
    technical_factor: float
    bounds: Limits | None
    """None for an agreed factor."""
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

    def factor_at(ntf_share: float) -> Fraction:
        """Exact, so that the costs come out to the cent as they do by hand."""
        if tally is None:
            return as_written(options.technical_factor or 0)
        return (int(tally.at_fault) + as_written(ntf_share) * int(tally.no_trouble_found)) / int(tally.analysed)

    def at(tally: Tally, ntf_share: float) -> AtNtfShare:
        shares = costs.shares(factor_at(ntf_share))
        return AtNtfShare(
            ntf_share, tally.factor(ntf_share), *tally.bounds(ntf_share, options.confidence), *shares[::2]
        )

    factor = factor_at(options.ntf_share)
    bounds = tally.bounds(options.ntf_share, options.confidence) if tally else None
    shares, reach = costs.shares(factor), costs.bounds(float(factor), bounds)
    result = CostShareResult(
        technical_factor=float(factor),
        bounds=bounds,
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
        ntf_sensitivity=tuple(at(tally, one) for one in sorted({*_NTF_SHARES, options.ntf_share}))
        if tally and tally.no_trouble_found
        else (),
        finding_words=words,
        notes=(),
    )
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
    if per_claim != settings.cost_per_claim:
        notes.append(Note.finding("costs_to_come_repriced", "note"))
    return costs.with_forecast(amount, "reserve" if found.reserve else "forecast"), notes


def _findings(result: CostShareResult, dataset: Dataset) -> Iterator[Note]:
    if result.supplier_cost is not None:
        yield Note.finding("supplier_bears")
    yield Note.finding("technical_factor" if result.parts else "agreed_factor")
    if result.ntf_sensitivity:
        yield Note.finding("ntf_matters")
    if result.parts:
        left = (dataset.n_failures or 0) - result.parts.analysed
        short = bool(result.finding_words) and (result.parts_to_halve or 0) > left
        yield Note.finding("parts_to_halve", "note", short=short)
        if result.parts.analysed < _FEW_PARTS:
            yield Note.warning("few_parts_analysed")
