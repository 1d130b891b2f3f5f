"""What can be asked of one column: a value, a set of values, or a range. Each gets a share of the column's error rate.

The shares of all conditions on a column add up to at most 1, and simple conditions get most.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.drivers.stratified import rough_gains

_MOST_FOR_SETS = 12
"""Among more values, the next worst by chance would join each true one. They are found one by one."""
_COARSE, _FINE, _LONGEST_FINE = 20, 200, 8
"""A range ends at one of 20 classes with equally many units. A narrow one has up to 8 of 200."""
_OPEN_ENDED, _BETWEEN, _NARROW = 0.5, 0.25, 0.25


@dataclass(frozen=True, eq=False)
class Column:
    codes: Indices
    """[row]: the place of its value."""
    units: Floats
    """[value]"""
    ordered: int = 0
    """So many of the first values are numbers or dates, in order. Only an empty cell can follow."""
    has_names: bool = True
    """Its values can stand by themselves, as names and whole numbers can."""

    @property
    def log_share_of_each_form(self) -> float:
        return -math.log(self.has_names + (self.ordered > 2) or 1)

    @cached_property
    def ranges(self) -> tuple[Indices, Indices, Floats]:
        """The first value of each, one past the last, and its log share."""
        so_far = np.cumsum(self.units[: self.ordered]) / self.units[: self.ordered].sum()
        found = []
        for classes in (_COARSE, _FINE):
            ends = np.searchsorted(so_far, np.arange(1, classes) / classes - 1e-9) + 1
            edges = np.unique([0, *ends, self.ordered]) if self.ordered > classes else np.arange(self.ordered + 1)
            first, last = np.triu_indices(edges.size, 1)
            is_open = (first == 0) != (last == edges.size - 1)
            kinds = [(is_open, _OPEN_ENDED), ((first > 0) & (last < edges.size - 1), _BETWEEN)]
            for own, share in kinds if classes == _COARSE else [(last - first <= _LONGEST_FINE, _NARROW)]:
                found.append(
                    (edges[first[own]], edges[last[own]], np.full(own.sum(), math.log(share / (own.sum() or 1))))
                )
        starts, stops, log_shares = map(np.concatenate, zip(*found, strict=True))
        return starts, stops, log_shares


@dataclass(frozen=True, eq=False)
class Condition:
    column: int
    values: Flags
    """[value]"""
    log_share: float
    is_range: bool = False


def best_condition(place: int, column: Column, observed: Floats, expected: Floats, claims: Floats) -> Condition | None:
    """The clearest for its share. The arrays are [value, stratum], and `claims` is [stratum]."""
    forms = [*_of_names(observed, expected, claims)] if column.has_names else []
    forms += [_of_ranges(column, observed, expected, claims)] if column.ordered > 2 else []
    gain, values, log_share, is_range = max(
        forms, key=lambda one: one[0] + one[2], default=(0, np.ones(1, bool), 0, False)
    )
    return (
        Condition(place, values & (column.units > 0), log_share + column.log_share_of_each_form, is_range)
        if gain > 0
        else None
    )


def _of_names(observed: Floats, expected: Floats, claims: Floats) -> Iterator[tuple[float, Flags, float, bool]]:
    """The best single value, and the two worst together, the three worst, and so on."""
    count, gains = len(observed), rough_gains(observed, expected, claims)
    has_sets = 2 < count <= _MOST_FOR_SETS
    yield float(gains.max()), np.arange(count) == gains.argmax(), -math.log(count * (1 + has_sets)), False
    order = np.argsort(-(observed.sum(axis=1) + 0.5) / (expected.sum(axis=1) + 0.5), kind="stable")
    together = rough_gains(np.cumsum(observed[order], axis=0), np.cumsum(expected[order], axis=0), claims)
    for size, gain in enumerate(together[1:-1] if has_sets else (), start=2):
        if observed[order[size - 1]].any():
            share = 0.5 / (count - 2) / math.comb(count, size)
            yield float(gain), np.isin(np.arange(count), order[:size]), math.log(share), False


def _gains_of_ranges(observed: Floats, expected: Floats, claims: Floats, starts: Indices, stops: Indices) -> Floats:
    seen, due = (np.pad(np.cumsum(one, axis=0), ((1, 0), (0, 0))) for one in (observed, expected))
    return rough_gains(seen[stops] - seen[starts], due[stops] - due[starts], claims)


def _of_ranges(column: Column, observed: Floats, expected: Floats, claims: Floats) -> tuple[float, Flags, float, bool]:
    starts, stops, log_shares = column.ranges
    gains, places = _gains_of_ranges(observed, expected, claims, starts, stops), np.arange(len(observed))
    best = int(np.argmax(gains + log_shares))
    return float(gains[best]), (places >= starts[best]) & (places < stops[best]), float(log_shares[best]), True


def with_exact_ends(range_: Condition, column: Column, observed: Floats, expected: Floats, claims: Floats) -> Flags:
    """A range that was found between classes, with each closed end moved to the value that fits best."""
    places, (first, last) = np.arange(len(observed)), np.flatnonzero(range_.values)[[0, -1]]
    if first:
        first = np.argmax(_gains_of_ranges(observed, expected, claims, places[: last + 1], np.array([last + 1])))
    if last + 1 < column.ordered:
        stops = places[first : column.ordered] + 1
        last = first + np.argmax(_gains_of_ranges(observed, expected, claims, np.array([first]), stops))
    return np.asarray((places >= first) & (places <= last) & (column.units > 0))
