"""The result of `provision`."""

from dataclasses import dataclass, field

from reportgen.analyses.shared.base import Result
from reportgen.publishing import NOT_PUBLISHED


@dataclass(frozen=True)
class Cost:
    cost: float
    cost_lower: float
    cost_upper: float


@dataclass(frozen=True)
class Line(Cost):
    """One line of the statement. Its estimates are rounded, and the two parts add up to the whole."""

    within_year: Cost
    later: Cost


@dataclass(frozen=True)
class MarketProvision:
    name: str | None
    cost: float


@dataclass(frozen=True)
class Due:
    """The warranty cost of the units sold that is expected in one month."""

    month: str
    years: float
    """From the reporting date to the middle of the month, or of its rest."""
    cost: float
    present_value: float
    within_year: float
    """The share of it."""


@dataclass(frozen=True)
class Booked:
    """In one month, as the data have it. Without costs in the data, both costs are None."""

    month: str
    claims: float
    cost: float | None
    goodwill_claims: float
    goodwill_cost: float | None


@dataclass(frozen=True)
class Movements:
    """opening − used + added + change_of_estimate + unwinding = closing, to the cent."""

    opening: float
    used: float
    added: float
    change_of_estimate: float
    unwinding: float
    closing: float
    booked_late: float
    """The part of `used` that is dated before the opening, but was not in its data."""
    rate_change: float
    """The part of `unwinding` that comes from a new discount rate."""


@dataclass(frozen=True)
class RollForward:
    since: str
    discount_rate_then: float
    warranty: Movements
    goodwill: Movements | None
    provision: Movements
    dropped: float
    """The cost of claims that the previous data had and today's lack. It is in none of the movements."""
    is_priced: bool
    """For want of booked costs, `used` is the claims times today's price."""
    beyond_bounds: bool
    """The change of estimate takes the warranty's opening amount outside the interval that it had."""


@dataclass(frozen=True, kw_only=True)
class ProvisionResult(Result):
    as_of: str
    provision: Line
    """Warranty and goodwill. The reimbursement is not taken off."""
    warranty: Line
    goodwill: Line | None
    reimbursement: Line | None
    supplier_share: float | None
    markets: tuple[MarketProvision, ...]
    """Of `warranty`."""
    undiscounted: float
    unsold: float
    planned: float
    """These three are warranty costs, neither rounded nor discounted. They add up to the forecast's reserve."""
    if_wear_out: float | None
    claims_cover: float
    roll_forward: RollForward | None
    schedule: tuple[Due, ...]
    booked: tuple[Booked, ...]
    is_booked_by_report: bool = field(metadata=NOT_PUBLISHED)
    """Else by repair. The last months are then incomplete, and would look like a drop."""
