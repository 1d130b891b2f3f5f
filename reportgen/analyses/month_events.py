"""What stands out among production months: single bad months, the effect of measures, and steps in the level."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from reportgen.analyses.base import SIGNIFICANT
from reportgen.analyses.cohorts import Cohorts
from reportgen.core.life_data import Indices
from reportgen.core.month_comparison import Months
from reportgen.core.months import day_number, month_name, month_of
from reportgen.core.surveillance import with_steps
from reportgen.data.field_spec import Measure

_WORTH_NAMING = 1.5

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


def peaks(cohorts: Cohorts, columns: Sequence[int], confidence: float, confirming: float = 0.0) -> dict[int, Peak]:
    """By row, the worst first. The error rate is shared among all months and all the ages in `columns`."""
    if (counts := cohorts.counts) is None:
        return {}
    with_claims = np.flatnonzero(counts.claims.any(axis=0))
    ends = np.unique([*np.searchsorted(with_claims, columns, side="right"), with_claims.size])
    cuts = [with_claims[:end] for end in ends if end]
    up_to = [Months(counts.claims[:, cut], counts.at_risk[:, cut]) for cut in cuts]
    found = []
    for row, month in enumerate(cohorts.months if cuts else ()):
        p_values = [one.excess_p_value(row, SIGNIFICANT, confirming) for one in up_to]
        if min(p_values) <= SIGNIFICANT / len(cuts) / cohorts.months.size:
            best = int(np.argmin(p_values))
            ratio = up_to[best].ratio(np.array([row]), np.concatenate(counts.neighbours(row)), confidence)
            if ratio and ratio.ratio >= _WORTH_NAMING:
                last = min((column for column in columns if column >= cuts[best][-1]), default=cuts[best][-1])
                last = min(last, np.flatnonzero(counts.at_risk[row])[-1])
                claims, age = int(up_to[best].claims[row].sum()), cohorts.rough_age(last)
                found.append((p_values[best], row, Peak(month_name(month), age, claims, **vars(ratio))))
    return {row: peak for _, row, peak in sorted(found, key=lambda one: one[:2])}


def effects(cohorts: Cohorts, measures: Sequence[Measure], peak_rows: Sequence[int], confidence: float) -> list[Change]:
    """Each from the measure before it to the one after it. A month with both states is left out, as are peaks."""
    ordered = sorted(measures, key=lambda measure: measure.date)
    starts = sorted({int(month_of(day_number(one.date))) for one in ordered})
    mixed = [int(month_of(day_number(one.date))) for one in ordered if one.date.day > 1]
    usable = ~np.isin(cohorts.months, mixed) & ~np.isin(np.arange(cohorts.months.size), peak_rows)
    period, changes = np.searchsorted(starts, cohorts.months, side="right"), []
    for measure in ordered:
        place = starts.index(int(month_of(day_number(measure.date))))
        before, after = (np.flatnonzero(usable & (period == one)) for one in (place, place + 1))
        changes.append(_change(cohorts, measure.label, measure.date.isoformat(), after, before, confidence))
    return changes


def states_of(measures: Sequence[Measure], months: Indices) -> Indices:
    """A measure in the second half of a month counts from the next."""
    starts = [int(month_of(day_number(one.date))) + (one.date.day > 15) for one in measures]
    return np.unique(np.searchsorted(sorted(starts), months, side="right"), return_inverse=True)[1]


def steps(cohorts: Cohorts, measures: Sequence[Measure], peak_rows: Sequence[int], confidence: float) -> list[Change]:
    """Lasting changes of level that no measure explains, the latest first."""
    if (counts := cohorts.complete_counts()) is None:
        return []
    known, usable = states_of(measures, cohorts.months), ~np.isin(np.arange(cohorts.months.size), peak_rows)
    states, found = with_steps(counts, known, usable), []
    for row in np.flatnonzero(np.diff(states - known))[::-1] + 1:
        before, after = (np.flatnonzero(usable & (states == states[row] - back)) for back in (1, 0))
        found.append(_change(cohorts, None, f"{month_name(cohorts.months[row])}-01", after, before, confidence))
    return [change for change in found if change.verdict in ("better", "worse")]


def _change(
    cohorts: Cohorts, label: str | None, date: str, later: Indices, earlier: Indices, confidence: float
) -> Change:
    """Only complete points count, so that claims still to come cannot pass for an improvement."""
    counts = cohorts.complete_counts()
    dispersion = max(1.0, counts.scatter(later, earlier)[0]) if counts else 1.0
    ratio = counts.ratio(later, earlier, confidence, dispersion) if counts else None
    if ratio is None:
        return Change(label, date, "too_early")
    return Change(
        label,
        date,
        "better" if ratio.upper < 1 else "worse" if ratio.lower > 1 else "not_shown",
        **vars(ratio),
    )
