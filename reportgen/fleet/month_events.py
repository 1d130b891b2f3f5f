"""What stands out among production months: single bad months, the effect of measures, and steps in the level."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Literal

import numpy as np

from reportgen.core.arrays import Flags, Indices
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.months import MonthOfChange, month_name
from reportgen.core.surveillance.levels import with_steps
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.core.surveillance.runs import bad_runs, may_stand_out
from reportgen.datasets.field_spec import Measure
from reportgen.fleet.cohorts import Cohorts

_WORTH_NAMING = 1.5
"""In a large fleet a far smaller excess is significant, but ordinary months differ that much."""
_BAD_FROM = 2.0
"""Below this ratio, the spread between ordinary months can carry a month that stands out."""
_AGES_FOR_BAD_MONTHS = (3, 6, 12, 24)
"""A bad batch shows early and a weak design late, so each month is tested up to each of these ages."""

Verdict = Literal["better", "worse", "not_shown", "too_early"]


@dataclass(frozen=True)
class Peak:
    """A month with `ratio` times the claim rate of those around it, up to `age`."""

    production_month: str
    age: float
    claims: int
    ratio: float
    lower: float
    upper: float


@dataclass(frozen=True)
class Change:
    """The claim rate of later months over that of earlier ones, age for age."""

    label: str | None
    date: str
    verdict: Verdict
    ratio: float | None = None
    lower: float | None = None
    upper: float | None = None
    since: str | None = None
    """The first of the earlier months, if a step or another measure began their period."""
    until: str | None = None
    """The last of the later months, if one ended theirs."""


@dataclass(frozen=True)
class MonthsToCompare:
    """Production months, as numbers."""

    bad: tuple[int, ...]
    first: int | None = None
    last: int | None = None
    """None: as far as the data go."""


def _with_claims(counts: MonthCounts, columns: Sequence[int]) -> tuple[MonthCounts, Indices, Indices]:
    """Only the columns that have claims, which those are, and one past the last of them up to each of `columns`."""
    kept = np.flatnonzero(counts.claims.any(axis=0))
    ends = np.unique([*np.searchsorted(kept, columns, side="right"), kept.size])
    return MonthCounts(counts.claims[:, kept], counts.at_risk[:, kept]), kept, ends[ends > 0]


def _columns_for_bad_months(cohorts: Cohorts) -> list[int]:
    return list(np.unique(np.searchsorted(cohorts.ages, _AGES_FOR_BAD_MONTHS, side="right").clip(1) - 1).tolist())


def with_runs(cohorts: Cohorts) -> Cohorts:
    if cohorts.counts is None or not cohorts.counts.claims.any():
        return replace(cohorts, runs=np.zeros(cohorts.months.size, dtype=bool))
    counts, _, ends = _with_claims(cohorts.counts, _columns_for_bad_months(cohorts))
    return replace(cohorts, runs=bad_runs(counts, ends))


def peaks(cohorts: Cohorts, columns: Sequence[int], confidence: float, confirming: float = 0.0) -> dict[int, Peak]:
    """By row, the worst first. The error rate is shared among all months and all the ages in `columns`.

    The months of a run have been tested together. None of them is another month's neighbour.
    """
    if cohorts.counts is None or not cohorts.counts.claims.any():
        return {}
    counts, kept, ends = _with_claims(cohorts.counts, columns)
    runs, found = np.zeros(cohorts.months.size, dtype=bool) if cohorts.runs is None else cohorts.runs, []
    for row in np.flatnonzero(may_stand_out(counts.without(runs), ends) | runs).tolist():
        own = counts.without(runs & (np.arange(runs.size) != row))
        up_to = [MonthCounts(own.claims[:, :end], own.at_risk[:, :end]) for end in ends]
        p_values = [one.excess_p_value(row, SIGNIFICANT, confirming) for one in up_to]
        if runs[row] or min(p_values) <= SIGNIFICANT / ends.size / cohorts.months.size:
            best = int(np.argmin(p_values))
            ratio = up_to[best].ratio(np.array([row]), np.concatenate(counts.neighbours(row)), confidence)
            if ratio and ratio.ratio >= _WORTH_NAMING:
                end = kept[ends[best] - 1]
                last = min((column for column in columns if column >= end), default=end)
                last = min(last, np.flatnonzero(cohorts.counts.at_risk[row])[-1])
                claims, age = int(up_to[best].claims[row].sum()), cohorts.rough_age(last)
                found.append((p_values[best], row, Peak(month_name(cohorts.months[row]), age, claims, **vars(ratio))))
    return {row: peak for _, row, peak in sorted(found, key=lambda one: one[:2])}


def bad_rows(cohorts: Cohorts, confirming: float = 0.0) -> Flags:
    """The months that stand so far out that no level or spread should be fitted to them."""
    found = peaks(cohorts, _columns_for_bad_months(cohorts), 0.9, confirming)
    single = np.isin(np.arange(cohorts.months.size), [row for row in found if found[row].ratio >= _BAD_FROM])
    return single if cohorts.runs is None else single | cohorts.runs


def _run_before(cohorts: Cohorts, change: MonthOfChange) -> Flags:
    """A run of bad months that ends with a change is the period that it was meant to end."""
    if cohorts.runs is None:
        return np.zeros(cohorts.months.size, dtype=bool)
    number = np.cumsum(~cohorts.runs)
    return np.asarray(cohorts.runs & np.isin(number, number[cohorts.runs & (cohorts.months == change.month - 1)]))


def months_to_compare(
    cohorts: Cohorts, measures: Sequence[Measure], bad: Flags, change: date | None
) -> MonthsToCompare:
    """A change is measured against the period that it was meant to end, and holds until the next measure."""
    months, counts = cohorts.months, cohorts.complete_counts()
    found = MonthsToCompare(tuple(months[bad].tolist()))
    if change is None:
        return found
    month = MonthOfChange.of(change)
    run = _run_before(cohorts, month)
    found = MonthsToCompare(tuple(months[bad & ~run].tolist()))
    others = [own for one in measures if (own := MonthOfChange.of(one.date)).month != month.month]
    starts = [one.month + one.is_mixed for one in others if one.month < month.month] + months[run][:1].tolist()
    if counts:
        known = states_of([*measures, Measure(date=change, label="")], months)
        stepping = months[1:][np.diff(with_steps(counts, known, ~bad, or_drift=cohorts.runs is not None) - known) > 0]
        starts += stepping[stepping < month.month].tolist()
    ends = [one.month - 1 for one in others if one.month > month.month]
    first, last = max(starts, default=months[0]), min(ends, default=months[-1])
    return replace(found, first=first if months[0] < first else None, last=last if last < months[-1] else None)


def effects(
    cohorts: Cohorts, measures: Sequence[Measure], peak_rows: Sequence[int], confidence: float, bad: Flags | None
) -> list[Change]:
    """Each from the measure before it to the one after it. A month with both states is left out, as are peaks.

    With the `bad` months, the earlier period also ends at a step in the level.
    """
    ordered = sorted(measures, key=lambda measure: measure.date)
    months = [MonthOfChange.of(one.date) for one in ordered]
    starts, mixed = sorted({one.month for one in months}), [one.month for one in months if one.is_mixed]
    usable = ~np.isin(cohorts.months, mixed) & ~np.isin(np.arange(cohorts.months.size), peak_rows)
    period, changes = np.searchsorted(starts, cohorts.months, side="right"), []
    for measure, month in zip(ordered, months, strict=True):
        place = starts.index(month.month)
        own = usable | (_run_before(cohorts, month) & ~np.isin(cohorts.months, mixed))
        before, after = (np.flatnonzero(own & (period == one)) for one in (place, place + 1))
        first = None if bad is None else months_to_compare(cohorts, measures, bad, measure.date).first
        before = before if first is None else before[cohorts.months[before] >= first]
        change = _change(cohorts, measure.label, measure.date.isoformat(), after, before, confidence)
        changes.append(replace(change, since=None if first is None else month_name(first)))
    return changes


def states_of(measures: Sequence[Measure], months: Indices) -> Indices:
    """For each month: 0 before the first measure, 1 after it, and so on."""
    starts = [MonthOfChange.of(one.date).first_changed for one in measures]
    return np.unique(np.searchsorted(sorted(starts), months, side="right"), return_inverse=True)[1]


def steps(cohorts: Cohorts, measures: Sequence[Measure], peak_rows: Sequence[int], confidence: float) -> list[Change]:
    """Lasting changes of level that no measure explains, the latest first."""
    if (counts := cohorts.complete_counts()) is None:
        return []
    known, usable = states_of(measures, cohorts.months), ~np.isin(np.arange(cohorts.months.size), peak_rows)
    states, found = with_steps(counts, known, usable, or_drift=cohorts.runs is not None), []
    for row in np.flatnonzero(np.diff(states - known))[::-1] + 1:
        before, after = (np.flatnonzero(usable & (states == states[row] - back)) for back in (1, 0))
        change = _change(cohorts, None, f"{month_name(cohorts.months[row])}-01", after, before, confidence)
        last = cohorts.months[states == states[row]][-1]
        first = cohorts.months[states == states[row] - 1][0]
        since = month_name(first) if first > cohorts.months[0] else None
        found.append(replace(change, since=since, until=month_name(last) if last < cohorts.months[-1] else None))
    return [change for change in found if change.verdict in ("better", "worse")]


def _change(
    cohorts: Cohorts, label: str | None, day: str, later: Indices, earlier: Indices, confidence: float
) -> Change:
    """Only complete points count, so that claims still to come cannot pass for an improvement."""
    counts = cohorts.complete_counts()
    dispersion = max(1.0, counts.scatter(later, earlier)[0]) if counts else 1.0
    ratio = counts.ratio(later, earlier, confidence, dispersion) if counts else None
    if ratio is None:
        return Change(label, day, "too_early")
    return Change(
        label,
        day,
        "better" if ratio.upper < 1 else "worse" if ratio.lower > 1 else "not_shown",
        **vars(ratio),
    )
