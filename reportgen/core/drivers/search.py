"""The search for drivers, one after another.

1. The clearest group is a driver if it passes at the error rate, and its use does not explain it. A combination
   counts only where its columns do not each act by themselves.
2. Its ratio enters the expected claims, so that a column which only travels with it no longer stands out.
3. At the end, each driver must still pass beside all the others, and is set against its nearest rivals.
4. What goes with the production month is tested again without the months' levels.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Flags, Indices
from reportgen.core.drivers.candidates import Candidate, Candidates, clearest_first, members
from reportgen.core.drivers.conditions import Column
from reportgen.core.drivers.risk_table import RiskTable, fit_baseline
from reportgen.core.drivers.usage import Usage, Use

MOST_DRIVERS, _MOST_WITH_THE_DATE = 8, 3
_WORTH_NAMING, _WORTH_NAMING_MONTHS = 1.25, 1.5
"""Ratios of hazards. In a large fleet far less is significant, and may be the model's own error or ordinary scatter."""
_BY_ITSELF = 2.6
"""In standard errors. Chance takes a part of a true combination this far in one fleet of a hundred."""
_USE_IS_SHOWN = 2.5
"""In standard errors. Less can cost a group its significance, but is not taken off its ratio."""
_USE_AT_MOST = 1.4
"""The limit on distance hides the heaviest users, so use may explain this many times what the mileages show."""
_AS_CLEAR = 3.0
"""In the log of the p-value: odds of twenty to one."""
_SAME_UNITS = 0.6
"""A driver and its rival have at least this share of their claims in common."""
_A_SLIVER, _MOSTLY = 0.1, 0.6
"""Shares of a group's information that lie within production months.

Below the first, it is set against too few other units to be a driver. Below the second, it may fail for that reason.
"""


@dataclass(frozen=True, eq=False)
class Driver:
    found: Candidate
    log_ratio: float
    error: float
    rivals: tuple[Candidate, ...] = ()
    """Other conditions that pick nearly the same claims, about as clearly."""
    further: float = 0.0
    """The log of its distance a month over that of others, where that is shown."""


@dataclass(frozen=True, eq=False)
class Found:
    drivers: tuple[Driver, ...]
    by_use: tuple[Driver, ...]
    """Groups with more claims, which their use can explain."""
    with_the_date: tuple[Driver, ...]
    """Differences that cannot be told from those between production months."""
    travelling: tuple[int, ...]
    """Columns that stand out only until the drivers are allowed for."""
    singles: tuple[Candidate, ...]
    """The best of each column, before any driver."""


@dataclass(frozen=True, eq=False)
class Search:
    table: RiskTable
    market_of_strata: Indices
    columns: Sequence[Column]
    months: int | None
    """The column that is the production month. Within strata it can only narrow another."""
    usage: Usage | None
    error_rate: float

    def run(self) -> Found:
        first = self._beside(())
        chosen, rivals = self._beside_each_other(self._chosen_again(self._one_after_another(first)), first)
        drivers, by_use, chosen = [], [], _apart(chosen)
        fit = fit_baseline(self.table, list(map(self._members, chosen)))
        for one, log_ratio, error, own in zip(
            chosen, fit.log_ratios.tolist(), fit.errors.tolist(), rivals, strict=True
        ):
            use = self._use(one, [other for other in chosen if other is not one])
            if use.score < _USE_IS_SHOWN:
                drivers.append(Driver(one, log_ratio, error, own))
            elif self._passes(fair := _beyond(one, use)) and log_ratio - use.explained >= math.log(_WORTH_NAMING):
                drivers.append(
                    Driver(fair, log_ratio - use.explained, math.hypot(error, use.variance**0.5), own, use.further)
                )
            else:
                by_use.append(Driver(one, log_ratio, error, own, use.further))
        named = {column for one in (*chosen, *(each for own in rivals for each in own)) for column in one.columns}
        dated = () if self.months is None else tuple(self._with_the_date(chosen))
        named |= {column for one in dated for column in one.found.columns}
        travelling = (min(one.columns) for one in first.singles if drivers and self._passes(one))
        return Found(
            tuple(drivers),
            tuple(by_use),
            dated,
            tuple(one for one in travelling if one not in named),
            tuple(first.singles),
        )

    def _one_after_another(self, among: Candidates) -> list[Candidate]:
        chosen: list[Candidate] = []
        while len(chosen) < MOST_DRIVERS and (best := self._first_to_pass(among.search(), chosen)):
            beside = self._beside([*chosen, best := among.with_exact_ends(best)])
            if self._acts_outside(best, beside) and (single := self._first_to_pass(among.singles, chosen)):
                beside = self._beside([*chosen, best := among.with_exact_ends(single)])
            chosen, among = [*chosen, best], beside
        return chosen

    def _chosen_again(self, chosen: list[Candidate]) -> list[Candidate]:
        """An earlier driver had taken some of a later one's excess.

        Fitted together, a combination may prove narrower.
        """
        strata, claims = self.table.stratum_of_rows, self.table.claims_by_stratum
        for at in (at for at, one in enumerate(chosen) if chosen[1:] and len(one.conditions) > 1):
            fit = fit_baseline(self.table, groups := list(map(self._members, chosen)))
            expected = fit.expected * np.exp(-fit.log_ratios[at] * groups[at])
            expected *= (claims / np.maximum(np.bincount(strata, expected), 1e-9))[strata]
            among = Candidates(self.table, self.columns, expected)
            within = [one for one in among.varied(chosen[at]) if one.columns <= chosen[at].columns]
            best = clearest_first([among.of(chosen[at].conditions), *within])[0]
            chosen[at] = among.with_exact_ends(best)
        return chosen

    def _beside_each_other(
        self, chosen: list[Candidate], first: Candidates
    ) -> tuple[list[Candidate], list[tuple[Candidate, ...]]]:
        """Those that pass, each with its test beside the others, and their rivals."""
        kept, rivals = [], []
        for one in chosen:
            others = [other for other in chosen if other is not one]
            among = self._beside(others) if others else first
            again = among.of(one.conditions)
            if others and not self._passes(again):
                return self._beside_each_other(others, first)
            kept.append(again if others or not any(own.is_range for own in one.conditions) else one)
            is_driver = again.excess.score > 0 and self._passes(_beyond(again, self._use(one, others)))
            rivals.append(tuple(self._rivals(again, [*among.varied(again), *among.tried])) if is_driver else ())
        return kept, rivals

    def _members(self, candidate: Candidate) -> Flags:
        return members(candidate.conditions, self.columns)

    def _beside(self, drivers: Sequence[Candidate], table: RiskTable | None = None) -> Candidates:
        table = table or self.table
        return Candidates(table, self.columns, fit_baseline(table, list(map(self._members, drivers))).expected)

    def _passes(self, candidate: Candidate) -> bool:
        least = _WORTH_NAMING_MONTHS if candidate.columns == {self.months} else _WORTH_NAMING
        return candidate.log_p_value <= math.log(self.error_rate) and candidate.excess.log_ratio >= math.log(least)

    def _acts_outside(self, combination: Candidate, beside: Candidates) -> bool:
        """One of its columns matters in other units too. Columns that each act by themselves must come first."""
        if len(combination.conditions) == 1:
            return False
        parts = [beside.of([one]).excess for one in combination.conditions]
        is_shown = any(one.score > _BY_ITSELF and one.log_ratio > 0.5 * math.log(_WORTH_NAMING) for one in parts)
        return is_shown or any(self._passes(one) for one in beside.singles if one.columns < combination.columns)

    def _use(self, candidate: Candidate, others: Sequence[Candidate]) -> Use:
        return self.usage.of(self._members(candidate), list(map(self._members, others))) if self.usage else Use()

    def _first_to_pass(self, candidates: Sequence[Candidate], chosen: Sequence[Candidate]) -> Candidate | None:
        """One whose use is shown to differ passes here, so that it too is allowed for."""
        with_the_date: set[int] = set()
        for one in filter(self._passes, candidates):
            use = self._use(one, chosen)
            if one.columns & with_the_date or not (use.score >= _USE_IS_SHOWN or self._passes(_beyond(one, use))):
                continue
            if self._share_within_months(one) >= _A_SLIVER:
                return one
            # A part of such a group would pass for a driver in its place.
            with_the_date |= one.columns
        return None

    @cached_property
    def _across_months(self) -> Candidates:
        return self._beside((), self.table.in_strata(self.market_of_strata))

    def _share_within_months(self, candidate: Candidate) -> float:
        across = self._across_months
        strata, expected = self.table.stratum_of_rows, across.expected
        own, every = (np.bincount(strata, one).clip(0) for one in (expected * self._members(candidate), expected))
        within = float((own * (1 - own / np.maximum(every, 1e-9))).sum())
        return within / max(across.of(candidate.conditions).excess.information, 1e-9)

    def _rivals(self, driver: Candidate, tried: Sequence[Candidate]) -> Iterator[Candidate]:
        claims, seen = self.table.claims * self._members(driver), set(driver.columns)
        for one in clearest_first(tried):
            if one.log_p_value > driver.log_p_value + _AS_CLEAR:
                return
            if one.columns <= seen or one.columns >= driver.columns:
                continue
            own = self._members(one)
            if claims[own].sum() >= _SAME_UNITS * max(float(claims.sum()), float(self.table.claims[own].sum())):
                seen |= one.columns
                yield one

    def _with_the_date(self, drivers: Sequence[Candidate]) -> Iterator[Driver]:
        """The clearest column, with its rivals; or the months themselves, where they are far clearer than any."""
        table, chosen = self._across_months.table, list(drivers)
        for _ in range(_MOST_WITH_THE_DATE):
            among = self._beside(chosen, table) if chosen else self._across_months
            passing = [one for one in among.singles if self._passes(one) and self._share_within_months(one) < _MOSTLY]
            months = [one for one in passing if one.columns == {self.months}]
            # To stand in for the months, a column must have at least half of their evidence.
            least = months[0].log_p_value / 2 if months else 0
            columns = [one for one in passing if one not in months and one.log_p_value <= least]
            if not (best := next(iter(columns or months), None)):
                return
            chosen.append(exact := among.with_exact_ends(best))
            fit = fit_baseline(table, list(map(self._members, chosen)))
            yield Driver(exact, float(fit.log_ratios[-1]), float(fit.errors[-1]), tuple(self._rivals(best, columns)))
            # After a broad difference, only more of the same would follow.
            if self.table.claims[self._members(exact)].sum() > self.table.claims.sum() / 3:
                return


def _beyond(candidate: Candidate, use: Use) -> Candidate:
    """With the score of that part of its excess which its use cannot explain."""
    excess = candidate.excess
    error = math.sqrt((excess.log_ratio / excess.score) ** 2 + use.variance)
    return replace(
        candidate, excess=replace(excess, score=max(excess.log_ratio - _USE_AT_MOST * use.explained, 0) / error)
    )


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
