"""The repairs of one market so far: first and repeat claims. Times are in months."""

from dataclasses import dataclass

from reportgen.core.arrays import Flags, Floats, Indices


@dataclass(frozen=True, eq=False)
class Repairs:
    row: Indices
    age: Floats
    when: Floats
    """From the cut-off, and so below 0."""
    booked: Floats
    """NaN where no cost is known, or all was taken back."""
    net_cost: float
    """Of all together, less credit notes. NaN without costs."""
    watched: Floats
    """Until the unit's next repair, or as long as one would be known. NaN where the unit has no identifier."""
    is_repeated: Flags
    """Another repair has followed."""
