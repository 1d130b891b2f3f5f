"""The clearest group of up to three conditions, against given expected claims.

Every group that could be tried has a share of the error rate, and all shares add up to 1. A group's p-value over its
share therefore holds for the whole search (Bonferroni), however few groups a search really tries.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.drivers.conditions import Column, Condition, best_condition, with_exact_ends
from reportgen.core.drivers.risk_table import RiskTable
from reportgen.core.drivers.stratified import Excess, excess_of

SHARES_BY_SIZE = (0.6, 0.3, 0.1)
"""Of the error rate: for one column, for two and for three."""
_KEPT = (5, 3)
"""The best groups of one and of two columns, to each of which a further column is added."""


@dataclass(frozen=True, eq=False)
class Candidate:
    conditions: tuple[Condition, ...]
    excess: Excess
    log_share: float

    @property
    def log_p_value(self) -> float:
        """For the whole search."""
        return self.excess.log_p_value - self.log_share

    @property
    def columns(self) -> frozenset[int]:
        return frozenset(one.column for one in self.conditions)


def members(conditions: Iterable[Condition], columns: Sequence[Column]) -> Flags:
    """[row]"""
    found = np.ones(columns[0].codes.size, dtype=bool)
    for one in conditions:
        found &= one.values.take(columns[one.column].codes)
    return found


@dataclass(frozen=True, eq=False)
class _Part:
    """Some rows: first those with claims, then all."""

    rows: tuple[Indices, Indices | slice]
    strata: tuple[Indices, Indices]
    amounts: tuple[Floats, Floats]
    """Their claims, and those expected."""


@dataclass(frozen=True, eq=False)
class Candidates:
    table: RiskTable
    columns: Sequence[Column]
    expected: Floats
    """[row]"""
    tried: list[Candidate] = field(default_factory=list, init=False)

    def _part(self, conditions: Sequence[Condition]) -> _Part:
        table, inside = self.table, members(conditions, self.columns)
        failed, rows = (
            np.flatnonzero(inside & (table.claims > 0)),
            np.flatnonzero(inside) if conditions else slice(None),
        )
        strata = table.stratum_of_rows
        return _Part((failed, rows), (strata[failed], strata[rows]), (table.claims[failed], self.expected[rows]))

    def _by_value(self, part: _Part, place: int) -> list[Floats]:
        """The claims and those expected, each [value, stratum]. A value that only claims have counts for nothing."""
        column, strata = self.columns[place], self.table.claims_by_stratum.size
        return [
            np.bincount(column.codes[rows] * np.intp(strata) + own, amounts, column.units.size * strata)
            .reshape(-1, strata)
            .clip(0)
            * (column.units > 0)[:, None]
            for rows, own, amounts in zip(part.rows, part.strata, part.amounts, strict=True)
        ]

    def _candidate(self, conditions: tuple[Condition, ...], observed: Floats, expected: Floats) -> Candidate:
        size = len(conditions)
        share = SHARES_BY_SIZE[size - 1] / sum(SHARES_BY_SIZE[: len(self.columns)]) / math.comb(len(self.columns), size)
        excess = excess_of(observed, expected, self.table.claims_by_stratum)
        return Candidate(conditions, excess, math.log(share) + sum(one.log_share for one in conditions))

    def of(self, conditions: Sequence[Condition]) -> Candidate:
        part, strata = self._part(conditions), self.table.claims_by_stratum.size
        totals = (np.bincount(*one, strata).clip(0) for one in zip(part.strata, part.amounts, strict=True))
        return self._candidate(tuple(conditions), *totals)

    def _extended(self, conditions: Sequence[Condition]) -> list[Candidate]:
        """With the best condition on each other column."""
        part, found = self._part(conditions), []
        for place in sorted(set(range(len(self.columns))) - {one.column for one in conditions}):
            observed, expected = self._by_value(part, place)
            best = best_condition(place, self.columns[place], observed, expected, self.table.claims_by_stratum)
            if best:
                totals = observed[best.values].sum(axis=0), expected[best.values].sum(axis=0)
                found.append(self._candidate((*conditions, best), *totals))
        self.tried.extend(found)
        return found

    @cached_property
    def singles(self) -> list[Candidate]:
        """The best of each column, the clearest first."""
        return clearest_first(self._extended(()))

    def search(self) -> list[Candidate]:
        """All that were tried, the clearest first."""
        best = self.singles
        for kept in _KEPT:
            best = clearest_first(more for one in best[:kept] for more in self._extended(one.conditions))
        # A condition that was chosen by itself may not be the best beside the others.
        for _ in range(2):
            if not self.tried or len((leader := clearest_first(self.tried)[0]).conditions) < 2:
                break
            self.varied(leader)
            if clearest_first(self.tried)[0].log_p_value > leader.log_p_value - 1e-6:
                break
        return clearest_first(self.tried)

    def varied(self, candidate: Candidate) -> list[Candidate]:
        """With each of its conditions in turn left out, or replaced by the best on any column."""
        found = []
        for left_out in candidate.conditions:
            others = [one for one in candidate.conditions if one is not left_out]
            found += [*self._extended(others), self.of(others)] if others else self.singles
        self.tried.extend(found)
        return clearest_first(found)

    def with_exact_ends(self, candidate: Candidate) -> Candidate:
        """Its test stays that of the ranges as they were found."""
        conditions = list(candidate.conditions)
        for at, one in enumerate(conditions):
            if one.is_range:
                observed, expected = self._by_value(self._part(conditions[:at] + conditions[at + 1 :]), one.column)
                values = with_exact_ends(
                    one, self.columns[one.column], observed, expected, self.table.claims_by_stratum
                )
                conditions[at] = replace(one, values=values)
        return replace(candidate, conditions=tuple(conditions))


def clearest_first(candidates: Iterable[Candidate]) -> list[Candidate]:
    return sorted(candidates, key=lambda one: one.log_p_value)
