"""Life data as (time, count) pairs."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import logsumexp

from reportgen.core.arrays import Floats, tally


def _none() -> Floats:
    return np.empty(0)


def as_times(values: ArrayLike, name: str, *, zero_allowed: bool) -> Floats:
    """`values` as a flat array of finite times."""
    times = np.asarray(values, dtype=float).ravel()
    if times.size:
        lowest = times.min()
        if not (lowest >= 0 if zero_allowed else lowest > 0) or times.max() == np.inf:
            raise ValueError(f"{name} must be finite and {'not negative' if zero_allowed else 'above 0'}")
    return times


def _tally(values: NDArray[Any], counts: ArrayLike | None) -> tuple[NDArray[Any], Floats]:
    weights = None if counts is None else np.asarray(counts, dtype=float).ravel()
    if weights is not None and (
        weights.shape != values.shape or not np.all((weights > 0) & (weights == np.round(weights)))
    ):
        raise ValueError("each time needs one count, a whole number above 0")
    return tally(values, weights)


@dataclass(frozen=True, eq=False)
class LifeData:
    """Exact failures, suspensions, and failures known only to lie in (from, to].

    Build it with `of`, which sorts the times and merges equal ones. An interval from 0 is left-censored.
    """

    failures: Floats = field(default_factory=_none)
    failure_counts: Floats = field(default_factory=_none)
    suspensions: Floats = field(default_factory=_none)
    suspension_counts: Floats = field(default_factory=_none)
    interval_from: Floats = field(default_factory=_none)
    interval_to: Floats = field(default_factory=_none)
    interval_counts: Floats = field(default_factory=_none)
    entries: Floats = field(default_factory=_none)
    entry_counts: Floats = field(default_factory=_none)
    """Of the units that were first observed in mid-life: their ages then. They are at risk only from there."""
    alternatives: tuple["LifeData", ...] = ()
    """Where the suspensions were estimated: the data as they would be one standard error off, along each axis."""
    observed_to: float | None = None
    """Where estimated suspensions trail off: the time up to which a useful share of the units was observed."""

    @classmethod
    def of(
        cls,
        failures: ArrayLike = (),
        suspensions: ArrayLike = (),
        intervals: ArrayLike = (),
        *,
        failure_counts: ArrayLike | None = None,
        suspension_counts: ArrayLike | None = None,
        interval_counts: ArrayLike | None = None,
        entries: ArrayLike = (),
        entry_counts: ArrayLike | None = None,
    ) -> Self:
        ends = as_times(intervals, "intervals", zero_allowed=True).reshape(-1, 2)
        if np.any(ends[:, 0] >= ends[:, 1]):
            raise ValueError("each interval must end after it begins")
        # Complex numbers sort by real part, then imaginary part: a fast way to merge equal pairs.
        pairs, pair_counts = _tally(ends[:, 0] + 1j * ends[:, 1], interval_counts)
        return cls(
            *_tally(as_times(failures, "failures", zero_allowed=False), failure_counts),
            *_tally(as_times(suspensions, "suspensions", zero_allowed=True), suspension_counts),
            pairs.real,
            pairs.imag,
            pair_counts,
            *_tally(as_times(entries, "entries", zero_allowed=False), entry_counts),
        )

    @classmethod
    def joined(cls, parts: Sequence["LifeData"]) -> Self:
        def every(name: str) -> Floats:
            return np.concatenate([getattr(part, name) for part in parts])

        return cls.of(
            every("failures"),
            every("suspensions"),
            np.column_stack([every("interval_from"), every("interval_to")]),
            failure_counts=every("failure_counts"),
            suspension_counts=every("suspension_counts"),
            interval_counts=every("interval_counts"),
            entries=every("entries"),
            entry_counts=every("entry_counts"),
        )

    @property
    def n_failures(self) -> int:
        return int(self.failure_counts.sum() + self.interval_counts.sum())

    @property
    def n_units(self) -> int:
        return self.n_failures + int(self.suspension_counts.sum())

    @property
    def has_intervals(self) -> bool:
        return self.interval_to.size > 0

    @property
    def has_late_entry(self) -> bool:
        return self.entries.size > 0

    @property
    def first_failure(self) -> float:
        """The earliest time by which a unit is known to have failed."""
        return float(min(self.failures.min(initial=np.inf), self.interval_to.min(initial=np.inf)))

    @property
    def last_failure(self) -> float:
        return float(max(self.failures.max(initial=0), self.interval_to.max(initial=0)))

    @property
    def last_time(self) -> float:
        return max(self.last_failure, float(self.suspensions.max(initial=0)))

    @property
    def horizon(self) -> float:
        """The end of what was observed. Anything later is extrapolation."""
        return max(self.observed_to, min(self.first_failure, self.last_time)) if self.observed_to else self.last_time

    def scaled(self, factor: float) -> "LifeData":
        times = ("failures", "suspensions", "interval_from", "interval_to", "entries")
        return replace(
            self, **{name: getattr(self, name) * factor for name in times}, alternatives=(), observed_to=None
        )

    def up_to(self, end: float) -> "LifeData":
        """As if no unit had been watched beyond `end`. No interval may span it."""
        early, begun = self.failures <= end, self.interval_from < end
        later = self.failure_counts[~early].sum() + self.interval_counts[~begun].sum()
        entered, stopped = self.entries < end, self.suspensions < end
        at_end = later + self.suspension_counts[~stopped].sum() - self.entry_counts[~entered].sum()
        times, counts = np.append(self.suspensions[stopped], end), np.append(self.suspension_counts[stopped], at_end)
        return LifeData(
            self.failures[early],
            self.failure_counts[early],
            *tally(times[counts > 0], counts[counts > 0]),
            self.interval_from[begun],
            self.interval_to[begun],
            self.interval_counts[begun],
            self.entries[entered],
            self.entry_counts[entered],
            alternatives=tuple(other.up_to(end) for other in self.alternatives),
        )

    def shifted(self, threshold: float) -> "LifeData":
        """The same units with time counted from `threshold`, which lies before the first failure."""
        return LifeData(
            self.failures - threshold,
            self.failure_counts,
            np.maximum(self.suspensions - threshold, 0),
            self.suspension_counts,
            np.where(self.interval_from > 0, np.maximum(self.interval_from - threshold, 0), 0),
            self.interval_to - threshold,
            self.interval_counts,
            self.entries[self.entries > threshold] - threshold,
            self.entry_counts[self.entries > threshold],
        )

    def log_exposure(self, shape: float) -> float:
        """ln Σ (t^b − entry^b) over all units. A failure within an interval counts half at each end."""
        times = np.concatenate([self.failures, self.suspensions, self.interval_from, self.interval_to, self.entries])
        halves = [self.interval_counts / 2] * 2
        counts = np.concatenate([self.failure_counts, self.suspension_counts, *halves, -self.entry_counts])
        return float(logsumexp(shape * np.log(times[times > 0]), b=counts[times > 0]))
