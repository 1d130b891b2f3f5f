"""The search for drivers, one after another.

1. The clearest group is a driver if it passes at the error rate, and its use does not explain it. A combination
   counts only where its columns do not each act by themselves.
2. Its ratio enters the expected claims, so that a column which only travels with it no longer stands out.
3. At the end, each driver must still pass beside all the others, and is set against its nearest rivals.
4. Columns that go with the production month are tested again without the months' levels.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Flags, Indices
from reportgen.core.drivers.candidates import Candidate, Candidates, clearest_first, members
from reportgen.core.drivers.conditions import Column
from reportgen.core.drivers.risk_table import Baseline, RiskTable, fit_baseline
from reportgen.core.drivers.usage import LEAST_POWER, Usage

MOST_DRIVERS = 8
_BY_ITSELF = 2.6
"""In standard errors. Chance takes a part of a true combination this far in one fleet of a hundred."""
_WORTH_NAMING = 1.25
"""A ratio of hazards. In a large fleet far less is significant, and may be no more than the model's own error."""
_AS_CLEAR = 3.0
"""In the log of the p-value: odds of twenty to one."""
_SAME_UNITS = 0.6
"""A rival has at least this share of a driver's claims."""
_WITHIN_MONTHS = 0.1
"""With less of its information within production months, a group is set against a sliver of the other units."""
_BEYOND_THE_SHAPE = 1.3
"""The differences in use are estimated, and shrunk. So their power may exceed the shape by this factor."""


@dataclass(frozen=True, eq=False)
class Driver:
    found: Candidate
    log_ratio: float
    error: float
    rivals: tuple[Candidate, ...] = ()
    """Other conditions that pick nearly the same claims, about as clearly."""


@dataclass(frozen=True, eq=False)
class Found:
    drivers: tuple[Driver, ...]
    with_the_date: tuple[Driver, ...]
    """Differences that cannot be told from those between production months."""
    travelling: tuple[int, ...]
    """Columns that stand out only until the drivers are allowed for."""
    used_differently: tuple[int, ...]
    singles: tuple[Candidate, ...]
    """The best of each column, before any driver."""


@dataclass(frozen=True, eq=False)
class Search:
    table: RiskTable
    market_of_strata: Indices
    columns: Sequence[Column]
    usage: Usage | None
    error_rate: float

    def run(self) -> Found:
        chosen: list[Candidate] = []
        first = among = self._beside(())
        while len(chosen) < MOST_DRIVERS and (best := self._first_to_pass(among.search())):
            beside = self._beside([*chosen, best := among.with_exact_ends(best)])
            if self._acts_outside(best, beside) and (single := self._first_to_pass(among.singles)):
                beside = self._beside([*chosen, best := among.with_exact_ends(single)])
            chosen, among = [*chosen, best], beside

        rivals = []
        for one in list(chosen):
            others = [other for other in chosen if other is not one]
            among = self._beside(others) if others else first
            if self._passes(again := among.of(one.conditions)) or not others:
                rivals.append(tuple(self._rivals(again, [*among.varied(again), *among.tried])))
            else:
                chosen.remove(one)
        chosen = _apart(chosen)
        fit = self._fit(self.table, chosen)
        named = {column for one in (*chosen, *(each for own in rivals for each in own)) for column in one.columns}
        dated = tuple(self._with_the_date(chosen, named))
        named |= {column for one in dated for column in one.found.columns}
        travelling = [min(one.columns) for one in first.singles if chosen and self._passes(one)]
        return Found(
            tuple(map(Driver, chosen, fit.log_ratios.tolist(), fit.errors.tolist(), rivals)),
            dated,
            tuple(column for column in travelling if column not in named),
            tuple(self.usage.differences[0]) if self.usage else (),
            tuple(first.singles),
        )

    def _members(self, candidate: Candidate) -> Flags:
        return members(candidate.conditions, self.columns)

    def _beside(self, drivers: Sequence[Candidate]) -> Candidates:
        return Candidates(self.table, self.columns, self._fit(self.table, drivers).expected)

    def _fit(self, table: RiskTable, drivers: Sequence[Candidate]) -> Baseline:
        groups = list(map(self._members, drivers))
        if not self.usage or self.usage.differences[1] is None:
            return fit_baseline(table, groups)
        return self._with_use(table, groups, self._power_of_use)[0]

    @cached_property
    def _power_of_use(self) -> float:
        return self._with_use(self.table, [], self._with_use(self.table, [], 0.0)[1])[1]

    def _with_use(self, table: RiskTable, groups: Sequence[Flags], power: float) -> tuple[Baseline, float]:
        """Where groups differ in use, the hazard follows that by any power up to the shape. One step from this one."""
        assert self.usage
        index, strata = self.usage.differences[1], table.stratum_of_rows
        assert index is not None
        fit = fit_baseline(table, groups, np.exp(power * index))
        centred = (
            index - (np.bincount(strata, fit.expected * index) / np.maximum(table.claims_by_stratum, 1e-9))[strata]
        )
        step = float((table.claims - fit.expected) @ centred) / max(float(fit.expected @ centred**2), 1e-9)
        better = float(np.clip(power + step, LEAST_POWER, _BEYOND_THE_SHAPE * self.usage.shape()))
        return fit if abs(better - power) < 0.05 else fit_baseline(table, groups, np.exp(better * index)), better

    def _passes(self, candidate: Candidate) -> bool:
        excess = candidate.excess
        return candidate.log_p_value <= math.log(self.error_rate) and excess.log_ratio >= math.log(_WORTH_NAMING)

    def _acts_outside(self, combination: Candidate, beside: Candidates) -> bool:
        """One of its columns matters in other units too. Columns that each act by themselves must come first."""
        if len(combination.conditions) == 1:
            return False
        parts = [beside.of([one]).excess for one in combination.conditions]
        is_shown = any(one.score > _BY_ITSELF and one.log_ratio > 0.5 * math.log(_WORTH_NAMING) for one in parts)
        return is_shown or any(self._passes(one) for one in beside.singles if one.columns < combination.columns)

    def _beyond_its_use(self, candidate: Candidate) -> Candidate:
        if not self.usage:
            return candidate
        excess, is_allowed_for = candidate.excess, bool(candidate.columns & set(self.usage.differences[0]))
        explained, variance = self.usage.explained(self._members(candidate), is_allowed_for=is_allowed_for)
        error = math.sqrt((excess.log_ratio / excess.score) ** 2 + variance)
        return replace(candidate, excess=replace(excess, score=max(excess.log_ratio - explained, 0) / error))

    def _first_to_pass(self, candidates: Sequence[Candidate]) -> Candidate | None:
        for one in filter(self._passes, candidates):
            if self._passes(fair := self._beyond_its_use(one)) and not self._goes_with_the_date(one):
                return fair
        return None

    @cached_property
    def _across_months(self) -> Candidates:
        table = self.table.in_strata(self.market_of_strata)
        return Candidates(table, self.columns, self._fit(table, ()).expected)

    def _goes_with_the_date(self, candidate: Candidate) -> bool:
        across = self._across_months
        strata, expected = self.table.stratum_of_rows, across.expected
        own, every = (np.bincount(strata, one).clip(0) for one in (expected * self._members(candidate), expected))
        within = float((own * (1 - own / np.maximum(every, 1e-9))).sum())
        return within < _WITHIN_MONTHS * across.of(candidate.conditions).excess.information

    def _rivals(self, driver: Candidate, tried: Sequence[Candidate]) -> Iterator[Candidate]:
        claims, seen = self.table.claims * self._members(driver), set(driver.columns)
        for one in clearest_first(tried):
            if one.log_p_value > driver.log_p_value + _AS_CLEAR:
                return
            is_another = not one.columns <= seen and not one.columns >= driver.columns
            if is_another and claims[self._members(one)].sum() >= _SAME_UNITS * claims.sum():
                seen |= one.columns
                yield one

    def _with_the_date(self, drivers: Sequence[Candidate], named: set[int]) -> Iterator[Driver]:
        """The clearest, with its rivals. Every column that goes with the date would repeat it."""
        table = self._across_months.table
        if table.claims_by_stratum.size == self.table.claims_by_stratum.size:
            return
        among = Candidates(table, self.columns, self._fit(table, drivers).expected) if drivers else self._across_months
        passing = [one for one in among.singles if self._passes(one) and not one.columns <= named]
        for one in [one for one in passing if self._goes_with_the_date(one)][:1]:
            fit = self._fit(table, [*drivers, exact := among.with_exact_ends(one)])
            yield Driver(exact, float(fit.log_ratios[-1]), float(fit.errors[-1]), tuple(self._rivals(one, passing)))


def _apart(drivers: Sequence[Candidate]) -> list[Candidate]:
    """Of two that differ only in one column's values, the wider loses those of the narrower, so each has one ratio."""
    found = list(drivers)
    for at, wide in enumerate(found):
        for narrow in drivers:
            own, others = ({one.column: one.values for one in each.conditions} for each in (found[at], narrow))
            differing = [column for column in own if not np.array_equal(own[column], others.get(column, ()))]
            if (
                own.keys() == others.keys()
                and len(differing) == 1
                and np.all(own[differing[0]] >= others[differing[0]])
            ):
                values = own[differing[0]] & ~others[differing[0]]
                is_whole = np.count_nonzero(np.diff(np.flatnonzero(values)) > 1) == 0
                conditions = [
                    replace(one, values=values)
                    if one.column == differing[0] and (is_whole or not one.is_range)
                    else one
                    for one in found[at].conditions
                ]
                found[at] = replace(wide, conditions=tuple(conditions))
    return found
