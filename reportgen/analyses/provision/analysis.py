"""`provision`: the forecast's costs for the units sold, by when they fall due, and the way from the previous amount."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from reportgen.analyses.cost_share import analysis as cost_share
from reportgen.analyses.cost_share.options import CostShareOptions
from reportgen.analyses.forecast.analysis import Simulated, simulated
from reportgen.analyses.forecast.findings import has_run_out
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.forecast.result import Reserve
from reportgen.analyses.provision.findings import forecast_cautions, ledger_doubts, provision_findings
from reportgen.analyses.provision.opening import Obstacle, Opening, Openings
from reportgen.analyses.provision.options import ProvisionOptions
from reportgen.analyses.provision.result import Due, MarketProvision, ProvisionResult
from reportgen.analyses.provision.roll_forward import roll_forward
from reportgen.analyses.provision.schedule import Schedule, discount_factors
from reportgen.analyses.provision.statement import Rounding, share_of, warranty_line, with_goodwill
from reportgen.analyses.provision.usage import TwoLedgers, booked_by_month
from reportgen.analyses.shared.base import AnalysisOptions, Limits
from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.months import day_of, month_name
from reportgen.fleet.arrivals import Ledger
from reportgen.fleet.fleet import Fleet
from reportgen.notes import Note

_YEAR = 12
_HALF_A_CENT = 0.005
_ON_THE_FACTOR = (
    "few_parts_analysed",
    "factors_part",
    "parts_miss_claims",
    "parts_unlike_claims",
    "several_suppliers",
    "factor_by_built",
    "factor_by_age",
)


def run(
    fleet: Fleet, options: ProvisionOptions, beside: Sequence[AnalysisOptions] = (), openings: Openings | None = None
) -> ProvisionResult:
    given = next((one for one in beside if isinstance(one, ForecastOptions)), None)
    settings = given or ForecastOptions(seed=options.seed)
    price = options.cost_per_claim or settings.cost_per_claim
    settings = settings.model_copy(update={"cost_per_claim": price, "confidence": options.confidence})
    forecast, ledger = _forecast(fleet, settings), fleet.ledger
    reserve = forecast.result.reserve
    assert reserve
    parts = {name: 0.0 if has_run_out(reserve) else one.cost or 0.0 for name, one in reserve.parts.items()}
    in_field = parts["in_field"] + parts.get("unreported", 0)
    # A shorter horizon does not tell what falls within the year.
    timed = forecast if settings.horizon >= _YEAR else simulated(fleet, settings.model_copy(update={"horizon": _YEAR}))
    schedule = Schedule(fleet, timed, ledger.until, in_field)

    factors = discount_factors(schedule.years, options.discount_rate)
    weights = factors * np.array([schedule.within_year, 1 - schedule.within_year])
    expected, undiscounted = weights @ schedule.costs, float(schedule.costs.sum())
    rounded = Rounding.like(float(expected.sum()))
    warranty = warranty_line(expected, schedule.futures(weights, settings.seed), options.confidence, rounded)
    goodwill = share_of(warranty, options.goodwill, rounded) if options.goodwill else None
    provision = with_goodwill(warranty, goodwill) if goodwill else warranty
    share, limits, notes = _supplier_share(fleet, options, beside)
    worn = reserve.if_wear_out and reserve.cost and reserve.if_wear_out / reserve.cost * provision.cost
    result = ProvisionResult(
        as_of=day_of(ledger.until).isoformat(),
        provision=provision,
        warranty=warranty,
        goodwill=goodwill,
        reimbursement=share_of(warranty, share, rounded, limits) if share else None,
        supplier_share=share,
        markets=_markets(reserve, schedule, factors, warranty.cost, rounded),
        undiscounted=undiscounted,
        unsold=parts.get("unsold", 0) + round(in_field - undiscounted, 2),
        planned=parts["planned"],
        if_wear_out=max(worn, provision.cost_upper) if worn else None,
        claims_cover=fleet.claims_cover,
        roll_forward=None,
        schedule=_published(schedule, factors),
        booked=booked_by_month(ledger, ledger.until),
        is_booked_by_report=fleet.arrivals.by_report,
        notes=(),
    )
    obstacle = None
    if openings:
        result, obstacle = _rolled_forward(result, openings, schedule, ledger, options, price)
    if given and price != given.cost_per_claim:
        notes.append(Note.finding("provision_repriced", "note"))
    findings = provision_findings(result, obstacle, has_forecast=bool(given))
    cautions = forecast_cautions(result, forecast.result, settings)
    return replace(result, notes=(*findings, *cautions, *ledger_doubts(result, ledger), *notes))


def _forecast(fleet: Fleet, settings: ForecastOptions) -> Simulated:
    if not fleet.warranty.months:
        raise NotEstimableError("no_end_of_warranty", "A provision needs the end of the warranty.")
    try:
        forecast = simulated(fleet, settings)
    except NotEstimableError as error:
        if error.code != "too_few_to_forecast":
            raise
        if any(one.ahead.any() or one.past.any() for one in fleet.triangles_of_sold(1)):
            raise NotEstimableError("too_few_to_provide", "A provision needs five claims.") from None
        raise NotEstimableError("nothing_sold", "No unit has been sold.") from None
    if (forecast.result.cost_per_claim or 0) <= 0:
        raise NotEstimableError("no_costs_to_provide", "The claims have no costs.")
    return forecast


def _supplier_share(
    fleet: Fleet, options: ProvisionOptions, beside: Sequence[AnalysisOptions]
) -> tuple[float | None, Limits | None, list[Note]]:
    sharing = next((one for one in beside if isinstance(one, CostShareOptions)), None)
    if options.supplier_share is not None or not sharing:
        return options.supplier_share, None, []
    sharing = sharing.model_copy(update={"confidence": options.confidence})
    if not (found := if_possible(lambda: cost_share.run(fleet, sharing, None))):
        return None, None, []
    is_in_doubt = any(one.code in _ON_THE_FACTOR for one in found.notes)
    return found.technical_factor, found.bounds, [Note.warning("reimbursement_in_doubt")] * is_in_doubt


def _markets(
    reserve: Reserve, schedule: Schedule, factors: Floats, whole: float, rounded: Rounding
) -> tuple[MarketProvision, ...]:
    """The largest takes what the rounding of the others leaves."""
    if not reserve.markets:
        return ()
    shares = schedule.shares_of_markets(np.array([one.cost for one in reserve.markets]), factors)
    costs = [rounded(share * whole) for share in shares]
    costs[shares.argmax()] += whole - sum(costs)
    return tuple(MarketProvision(one.name, round(cost, 2)) for one, cost in zip(reserve.markets, costs, strict=True))


def _published(schedule: Schedule, factors: Floats) -> tuple[Due, ...]:
    """Up to the last month with a cost."""
    columns = np.column_stack([schedule.years, schedule.costs, schedule.costs * factors, schedule.within_year])
    size = np.flatnonzero(schedule.costs >= _HALF_A_CENT).max(initial=-1) + 1
    return tuple(Due(month_name(schedule.months[at]), *columns[at].tolist()) for at in range(size))


def _rolled_forward(
    result: ProvisionResult,
    openings: Openings,
    schedule: Schedule,
    ledger: Ledger,
    options: ProvisionOptions,
    agreed: float | None,
) -> tuple[ProvisionResult, Obstacle | None]:
    opening = openings.of(options.name, day_of(ledger.until))
    if not isinstance(opening, Opening):
        return result, opening
    if (ledgers := TwoLedgers.of(opening, ledger)).are_of_other_claims:
        return result, "other_claims"
    closing = result.warranty.cost, result.goodwill.cost if result.goodwill else 0.0
    price = agreed or float(np.nansum(ledger.cost) / max(ledger.claims.sum(), 1))
    return replace(result, roll_forward=roll_forward(opening, ledgers, schedule, options, closing, price)), None
