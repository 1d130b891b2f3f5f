"""What a provision lets one say. The forecast's cautions hold for it too, and stand with it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.forecast.result import ForecastResult
from reportgen.analyses.provision.opening import Obstacle
from reportgen.analyses.provision.result import ProvisionResult
from reportgen.analyses.provision.usage import has_costs
from reportgen.fleet.arrivals import Ledger
from reportgen.notes import Note
from reportgen.publishing import plain

_NOT_ON_THE_PROVISION = ("reserve", "no_longer_warranty")
"""The first has its own wording here, with the provision's figure."""
_ROUNDING = 0.01
"""Two balances of three digits each can differ by this share through their rounding alone."""
_DAYS_OF_GOODWILL = 365
"""Goodwill comes late in a product's life, so only the last year says how much is usual."""


def provision_findings(result: ProvisionResult, obstacle: Obstacle | None, *, has_forecast: bool) -> Iterator[Note]:
    yield Note.finding("provision" if result.provision.cost else "nothing_to_provide", has_forecast=has_forecast)
    if rolled := result.roll_forward:
        is_steady = abs(rolled.provision.change_of_estimate) <= _ROUNDING * rolled.provision.opening
        yield Note.finding(
            "roll_forward",
            "caution" if rolled.beyond_bounds else "result",
            is_steady=is_steady and not rolled.beyond_bounds,
        )
        if rolled.dropped:
            yield Note.warning("claims_dropped")
    if obstacle:
        yield Note.warning("no_roll_forward", "note" if obstacle == "no_results" else "caution", why=obstacle)
    if result.reimbursement and result.provision.cost:
        yield Note.finding("reimbursement")


def forecast_cautions(result: ProvisionResult, forecast: ForecastResult, options: ForecastOptions) -> Iterator[Note]:
    """Their texts take the numbers from `r`, which is the forecast's result for them."""
    if not result.provision.cost:
        return
    own = plain(forecast) | {"confidence": options.confidence, "options": options.model_dump(mode="json")}
    for note in (one for one in forecast.notes if one.is_warning and one.status != "note"):
        if note.code == "reserve" and result.if_wear_out is not None:
            yield Note.warning("provision_unseen", a=own["reserve"])
        elif note.code not in _NOT_ON_THE_PROVISION:
            yield replace(note, details={"r": own, **note.details})


def ledger_doubts(result: ProvisionResult, ledger: Ledger) -> Iterator[Note]:
    is_unpriced = np.isnan(ledger.cost) & ~ledger.is_goodwill
    if (ledger.cost > 0).any() and (count := int(ledger.claims[is_unpriced].sum())):
        yield Note.warning("claims_await_cost", count=count, cost=count * float(ledger.cost[ledger.cost > 0].mean()))
    recent = ledger.is_goodwill & (ledger.booked_on > ledger.until - _DAYS_OF_GOODWILL)
    if recent.any():
        cost = float(np.nansum(ledger.cost[recent])) if has_costs(ledger) else None
        yield Note.finding("goodwill_so_far", "note", count=int(recent.sum()), cost=cost)
    elif result.goodwill and result.roll_forward:
        yield Note.finding("goodwill_not_booked", "note")
