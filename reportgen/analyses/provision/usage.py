"""What was charged against a provision since the previous report, from the bookings then and now."""

import math
from dataclasses import dataclass

import numpy as np

from reportgen.analyses.provision.opening import Opening
from reportgen.analyses.provision.result import Booked
from reportgen.core.arrays import Flags
from reportgen.core.months import day_number, month_name, month_of
from reportgen.fleet.arrivals import Ledger

_SETTLED_AFTER = 6
"""Months, after which hardly a claim is still added to one."""
_OTHER_CLAIMS, _FEWEST_TO_TELL = 0.25, 10
"""Corrections do not change this share of the claims in the settled months. Another part's claims differ by more."""


@dataclass(frozen=True)
class Usage:
    """Of warranty or of goodwill."""

    used: float
    on_new_sales: float
    booked_late: float
    """Both are part of `used`."""
    dropped: float


def has_costs(ledger: Ledger) -> bool:
    return not np.isnan(ledger.cost).all()


def booked_by_month(ledger: Ledger, until: int) -> tuple[Booked, ...]:
    months, is_in, is_priced = month_of(ledger.booked_on), ledger.booked_on <= until, has_costs(ledger)

    def sums(chosen: Flags) -> tuple[float, float | None]:
        return float(ledger.claims[chosen].sum()), round(_cost(ledger, chosen), 2) if is_priced else None

    each = ((month, is_in & (months == month)) for month in np.unique(months[is_in]).tolist())
    return tuple(
        Booked(month_name(month), *sums(own & ~ledger.is_goodwill), *sums(own & ledger.is_goodwill))
        for month, own in each
    )


def _cost(ledger: Ledger, chosen: Flags) -> float:
    return math.fsum(np.nan_to_num(ledger.cost[chosen]))


@dataclass(frozen=True, eq=False)
class TwoLedgers:
    """The months up to the opening, as the previous data had them and as today's do."""

    ledger: Ledger
    since: int
    then: dict[str, Booked]
    now: dict[str, Booked]

    @classmethod
    def of(cls, opening: Opening, ledger: Ledger) -> "TwoLedgers":
        since = day_number(opening.as_of)
        now = {one.month: one for one in booked_by_month(ledger, since)}
        return cls(ledger, since, {one[0]: Booked(*one) for one in opening.booked}, now)

    def _pairs(self) -> list[tuple[Booked, Booked]]:
        return [
            (self.then.get(month) or Booked(month, 0, 0, 0, 0), self.now.get(month) or Booked(month, 0, 0, 0, 0))
            for month in sorted({*self.then, *self.now})
        ]

    @property
    def are_of_other_claims(self) -> bool:
        """Months before today's first do not count: an export may cover only the last few years."""
        first, last = min(self.now, default=""), month_name(int(month_of(self.since)) - _SETTLED_AFTER)
        counts = [
            (then.claims + then.goodwill_claims, now.claims + now.goodwill_claims)
            for then, now in self._pairs()
            if first <= then.month <= last
        ]
        changed = sum(abs(now - then) for then, now in counts)
        return changed >= max(_OTHER_CLAIMS * sum(then for then, _ in counts), _FEWEST_TO_TELL)

    def usage(self, price: float, *, of_goodwill: bool) -> Usage:
        """`price` is that of a claim, for data without costs.

        A month that has gained was booked late, which the opening provided for. One that has lost claims is no refund.
        """
        ledger, is_priced = self.ledger, has_costs(self.ledger)
        both_priced = is_priced and all(one.cost is not None for one in self.then.values())
        late = dropped = 0.0
        for pair in self._pairs():
            (claims_then, cost_then), (claims, cost) = (
                (one.goodwill_claims, one.goodwill_cost) if of_goodwill else (one.claims, one.cost) for one in pair
            )
            change = (cost or 0) - (cost_then or 0) if both_priced else price * (claims - claims_then)
            if claims < claims_then and change < 0:
                dropped -= change
            else:
                late += change

        def cost_of(chosen: Flags) -> float:
            return _cost(ledger, chosen) if is_priced else price * float(ledger.claims[chosen].sum())

        is_since = (ledger.booked_on > self.since) & (ledger.is_goodwill == of_goodwill)
        return Usage(cost_of(is_since) + late, cost_of(is_since & (ledger.sold_on > self.since)), late, dropped)
