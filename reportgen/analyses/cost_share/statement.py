"""The arithmetic of a cost share. Amounts are whole cents until they are published, so that they add up."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction

from reportgen.analyses.shared.base import Limits
from reportgen.core.digits import estimated_money
from reportgen.core.forecast.prediction import Amount
from reportgen.datasets.base import Bookings
from reportgen.notes import Note


@dataclass(frozen=True)
class Line:
    item: str
    amount: float
    count: int | None = None
    price: float | None = None


def as_written(number: float) -> Fraction:
    """0.1 as a tenth, and not as the binary number nearest to it."""
    return Fraction(repr(float(number)))


def _cents(amount: Fraction) -> int:
    """Half a cent goes away from zero."""
    return int(math.copysign(math.floor(abs(amount) + Fraction(1, 2)), amount))


@dataclass(frozen=True)
class Costs:
    to_date: int | None
    items: tuple[Line, ...] = ()
    """What `to_date` is made of."""
    to_come: int | None = None
    to_come_bounds: Limits = (0, 0)
    to_come_item: str = ""

    def with_forecast(self, amount: Amount, item: str) -> "Costs":
        """An estimate has no cents. It enters as the forecast prints it."""
        assert amount.cost is not None and amount.cost_lower is not None and amount.cost_upper is not None
        cents = _cents(100 * Fraction(estimated_money(amount.cost)))
        bounds = amount.cost_lower, amount.cost_upper
        return replace(self, to_come=cents, to_come_bounds=bounds, to_come_item=item)

    def shares(self, factor: Fraction) -> tuple[float | None, float | None, float | None]:
        """The supplier's: to date, to come, and both."""
        own = [None if cents is None else _cents(cents * factor) for cents in (self.to_date, self.to_come)]
        to_date, to_come = (None if cents is None else cents / 100 for cents in own)
        return to_date, to_come, None if to_date is None else sum(filter(None, own)) / 100

    def bounds(self, factor: float, limits: Limits | None) -> tuple[Limits | None, Limits | None, Limits | None]:
        """The same. The errors of the factor and of the forecast are independent, and add as variances do."""
        if self.to_date is None:
            return None, None, None
        paid, lower, upper = self.to_date / 100, *(limits or (factor, factor))
        to_date = (min(paid * lower, paid * upper), max(paid * lower, paid * upper)) if limits else None
        if self.to_come is None:
            return to_date, None, to_date
        coming, (least, most) = self.to_come / 100, self.to_come_bounds

        def with_forecast(known: float) -> Limits:
            cost = known + coming
            down = math.hypot(cost * (factor - lower), math.sqrt(factor * lower) * max(coming - least, 0))
            up = math.hypot(cost * (upper - factor), math.sqrt(max(factor, 1e-9) * upper) * max(most - coming, 0))
            return max(factor * cost - down, min(lower * known, upper * known)), factor * cost + up

        return to_date, with_forecast(0), with_forecast(paid)


def costs_to_date(bookings: Bookings, agreed: float | None, per_claim: float | None) -> tuple[Costs, list[Note]]:
    if agreed is not None:
        cents = _cents(100 * as_written(agreed))
        return Costs(cents, (Line("agreed_cost", cents / 100),)), []
    if per_claim and bookings.charged is not None:
        cents = _cents(100 * bookings.charged * as_written(per_claim))
        return _for_all_units(cents, (Line("priced_claims", cents / 100, bookings.charged, per_claim),), bookings), []
    if not bookings.items:
        return Costs(None), [Note.warning("no_costs_to_share")]
    booked = {one: _cents(100 * as_written(round(one.amount, 5))) for one in bookings.items}
    lines = tuple(Line(one.item, cents / 100, one.count) for one, cents in booked.items())
    notes = [Note.warning("claims_not_charged", count=bookings.unpriced)] if bookings.unpriced else []
    return _for_all_units(sum(booked.values()), lines, bookings), notes


def _for_all_units(cents: int, lines: tuple[Line, ...], bookings: Bookings) -> Costs:
    if bookings.cover == 1:
        return Costs(cents, lines)
    others = _cents(cents / as_written(bookings.cover)) - cents
    return Costs(cents + others, (*lines, Line("other_units", others / 100, price=bookings.cover)))


def statement(costs: Costs, factor: Fraction) -> tuple[Line, ...]:
    if costs.to_date is None:
        return ()
    own = _cents(costs.to_date * factor)
    lines = [
        ("cost_to_date", costs.to_date),
        ("supplier_to_date", own),
        ("customer_to_date", costs.to_date - own),
    ]
    if costs.to_come is not None:
        later = _cents(costs.to_come * factor)
        lines += [
            (costs.to_come_item, costs.to_come),
            ("supplier_to_come", later),
            ("customer_to_come", costs.to_come - later),
            ("supplier_total", own + later),
            ("customer_total", costs.to_date + costs.to_come - own - later),
        ]
    return (*costs.items, *(Line(item, cents / 100) for item, cents in lines))
