"""The supplier's share among the parts analysed, with exact bounds."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.special import betainc, betaincinv

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(200)


@dataclass(frozen=True)
class Tally:
    at_fault: float
    no_trouble_found: float
    other: float

    @property
    def analysed(self) -> float:
        return self.at_fault + self.no_trouble_found + self.other

    def factor(self, ntf_share: float) -> float:
        return (self.at_fault + ntf_share * self.no_trouble_found) / self.analysed

    def bounds(self, ntf_share: float, confidence: float) -> tuple[float, float]:
        """Clopper and Pearson's where a part counts fully or not at all, and else Gaffke's extension of them."""
        mirrored, tail = Tally(self.other, self.no_trouble_found, self.at_fault), (1 - confidence) / 2
        return self._lower(ntf_share, tail), 1 - mirrored._lower(1 - ntf_share, tail)

    def _lower(self, weight: float, tail: float) -> float:
        """The quantile of the factor under Dirichlet weights, with one more part that is not the supplier's."""
        full, partly = self.at_fault + self.no_trouble_found * (weight == 1), self.no_trouble_found * (0 < weight < 1)
        if not full + partly:
            return 0.0
        rest = self.analysed - full - partly + 1
        if not (full and partly):
            return float(betaincinv(full + partly, rest, tail)) * (1 if full else weight)
        worth = weight + (1 - weight) * betaincinv(full, partly, (_NODES + 1) / 2)

        def below(factor: float) -> float:
            return float(_WEIGHTS @ betainc(full + partly, rest, np.minimum(factor / worth, 1))) / 2 - tail

        return float(brentq(below, 0, 1, xtol=1e-13))

    def more_to_halve(self, ntf_share: float, confidence: float) -> int:
        """The further parts that halve the distance between the bounds, if the findings keep their proportions."""

        def width(times: float) -> float:
            more = Tally(times * self.at_fault, times * self.no_trouble_found, times * self.other)
            lower, upper = more.bounds(ntf_share, confidence)
            return upper - lower

        half = width(1) / 2
        return math.ceil(
            (float(brentq(lambda times: width(times) - half, 1, 100, rtol=1e-9)) - 1) * self.analysed - 1e-6
        )
