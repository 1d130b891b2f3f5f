"""From the previous provision to today's, in the layout of IAS 37.84. The change of estimate is what remains."""

from dataclasses import astuple

import numpy as np

from reportgen.analyses.provision.opening import Opening
from reportgen.analyses.provision.options import ProvisionOptions
from reportgen.analyses.provision.result import Movements, RollForward
from reportgen.analyses.provision.schedule import DAYS_PER_YEAR, Schedule, discount_factors
from reportgen.analyses.provision.statement import Rounding
from reportgen.analyses.provision.usage import TwoLedgers, Usage, has_costs


def unwinding_of(opening: Opening, years_passed: float) -> float:
    """At the opening's own rate and schedule. A cost that fell due in between gains only until then."""
    years, costs = np.array(opening.schedule).reshape(-1, 2).T
    now, then = (discount_factors(one, opening.discount_rate) for one in ((years - years_passed).clip(0), years))
    return float(costs @ (now - then))


def roll_forward(
    opening: Opening,
    ledgers: TwoLedgers,
    schedule: Schedule,
    options: ProvisionOptions,
    closing: tuple[float, float],
    price: float,
) -> RollForward:
    """`closing` is that of warranty and of goodwill. `price` is that of a claim, for data without costs."""
    factors, former = (discount_factors(schedule.years, one.discount_rate) for one in (options, opening))
    of_new_sales = schedule.costs_of_sales_after(ledgers.since)
    to_come, rate_change = float(of_new_sales @ factors), float((schedule.costs - of_new_sales) @ (factors - former))
    unwinding = unwinding_of(opening, (schedule.today - ledgers.since) / DAYS_PER_YEAR)
    scale = 1 / schedule.fleet.claims_cover
    of_warranty, of_goodwill = (
        Usage(*(scale * one for one in astuple(ledgers.usage(price, of_goodwill=kind)))) for kind in (False, True)
    )
    warranty = provision = _movements(opening.warranty, closing[0], of_warranty, to_come, unwinding, rate_change)
    goodwill = None
    if opening.goodwill or options.goodwill:
        share_then = opening.goodwill / (opening.warranty or 1)
        estimates = options.goodwill * to_come, share_then * unwinding, share_then * rate_change
        goodwill = _movements(opening.goodwill, closing[1], of_goodwill, *estimates)
        provision = Movements(*(round(sum(pair), 2) for pair in zip(astuple(warranty), astuple(goodwill), strict=True)))
    down, up = (bound - opening.warranty for bound in opening.warranty_bounds)
    return RollForward(
        since=opening.as_of.isoformat(),
        discount_rate_then=opening.discount_rate,
        warranty=warranty,
        goodwill=goodwill,
        provision=provision,
        dropped=round(of_warranty.dropped + of_goodwill.dropped * bool(goodwill), 2),
        is_priced=not has_costs(ledgers.ledger),
        beyond_bounds=not min(down, 0) <= warranty.change_of_estimate <= max(up, 0),
    )


def _movements(
    opening: float, closing: float, usage: Usage, to_come: float, unwinding: float, rate_change: float
) -> Movements:
    """New sales add what they have cost so far and what is still `to_come`. Estimates are rounded, bookings are not."""
    added, rate_change = (Rounding.like(one)(one) for one in (usage.on_new_sales + to_come, rate_change))
    start, used, new, gained, end = (
        round(100 * one) for one in (opening, usage.used, added, round(unwinding, 2) + rate_change, closing)
    )
    change = end - (start - used + new + gained)
    cents = start, used, new, change, gained, end, round(100 * usage.booked_late), round(100 * rate_change)
    return Movements(*(one / 100 for one in cents))
