"""The lines of a provision. An estimate has no cents: all are rounded to the step of the forecast's printed reserve."""

import math
from dataclasses import astuple, dataclass
from decimal import Decimal

import numpy as np

from reportgen.analyses.provision.result import Cost, Line
from reportgen.analyses.shared.base import Limits
from reportgen.core.arrays import Floats
from reportgen.core.digits import estimated_money
from reportgen.core.life.bounds import percentiles


@dataclass(frozen=True)
class Rounding:
    step: Decimal

    @classmethod
    def like(cls, amount: float) -> "Rounding":
        """Never finer than a cent."""
        return cls(Decimal(1).scaleb(max(int(estimated_money(amount).as_tuple().exponent), -2) if amount else 0))

    def __call__(self, amount: float) -> float:
        return float(math.floor(amount / float(self.step) + 0.5) * self.step)


def warranty_line(expected: Floats, futures: Floats, confidence: float, rounded: Rounding) -> Line:
    """From `expected` [2] and `futures` [future, 2]: within a year, and later."""
    lower, upper = percentiles(np.column_stack([futures.sum(axis=1), futures]), confidence).tolist()
    return _line(rounded(expected.sum()), rounded(expected[0]), list(zip(lower, upper, strict=True)))


def share_of(line: Line, share: float, rounded: Rounding, limits: Limits | None = None) -> Line:
    """`limits` are those of the share. Its error and the line's are independent, and add as variances do."""
    least, most = limits or (share, share)

    def bounds(one: Cost) -> Limits:
        if (least, most) == (share, share):
            return share * one.cost_lower, share * one.cost_upper
        down = math.hypot(one.cost * (share - least), math.sqrt(share * least) * max(one.cost - one.cost_lower, 0))
        up = math.hypot(one.cost * (most - share), math.sqrt(share * most) * max(one.cost_upper - one.cost, 0))
        return max(share * one.cost - down, 0), share * one.cost + up

    return _line(rounded(share * line.cost), rounded(share * line.within_year.cost), list(map(bounds, _parts(line))))


def with_goodwill(warranty: Line, goodwill: Line) -> Line:
    """Goodwill moves in step with the warranty, so their bounds add up too."""
    sums = np.sum([[astuple(one)[:3] for one in _parts(line)] for line in (warranty, goodwill)], axis=0).tolist()
    return _line(round(sums[0][0], 2), round(sums[1][0], 2), [(lower, upper) for _, lower, upper in sums])


def _parts(line: Line) -> tuple[Cost, Cost, Cost]:
    return line, line.within_year, line.later


def _line(whole: float, within_year: float, bounds: list[Limits]) -> Line:
    return Line(whole, *bounds[0], Cost(within_year, *bounds[1]), Cost(round(whole - within_year, 2), *bounds[2]))
