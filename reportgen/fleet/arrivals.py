"""When a fleet's claims came in, by the calendar."""

from collections.abc import Callable
from dataclasses import dataclass

from reportgen.core.arrays import Flags, Floats, Indices


@dataclass(frozen=True)
class Arrivals:
    count: Callable[[Indices, float], Floats]
    """The first claims that arrived in each of some months, on the units built by the end of a month."""
    triangle: Callable[[int], Floats]
    """[production month, months from that to the report]: the first claims, for so many of those."""
    last_month: int
    """The last that is whole."""
    this_month: int | None = None
    """With a cut-off within a month: its claims so far."""
    by_report: bool = True
    """Else by repair, for want of report dates. The last month's claims are then not all in."""
    months_to_settle: int = 0
    """From the first production month until there is enough to forecast from."""
    cost: Callable[[Indices, float], Floats] | None = None
    """As `count`, for the cost of all claims."""
    share_reported: Callable[[Indices], Floats] | None = None
    """With a stated delay: the share of each month's repairs that is in the data."""
    first_month: int | None = None
    """Where the records start late: the month in which they do."""


@dataclass(frozen=True, eq=False)
class Ledger:
    """All that has been booked up to the day `until`. The arrays have an entry for each booking."""

    until: int
    booked_on: Indices
    sold_on: Floats
    claims: Floats
    """First and repeat claims. A credit note, or a further line of a repair, has none."""
    cost: Floats
    """NaN where none is booked."""
    is_goodwill: Flags
    """The repair lies beyond the warranty's limits."""
