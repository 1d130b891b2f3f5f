"""Whether a part is getting better or worse, for the overview of many."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.special import ndtri, stdtrit

from reportgen.analyses.base import SIGNIFICANT
from reportgen.analyses.claim_outlook import bad_rows
from reportgen.analyses.cohorts import cohorts_of
from reportgen.analyses.subject import Subject
from reportgen.core.life_data import Floats
from reportgen.core.months import month_name
from reportgen.data.isochrone_table import IsochroneDataset
from reportgen.data.life import LifeDataset

_RECENT, _FEWEST_MONTHS, _FEWEST_CLAIMS = 12, 6, 10
_STEPS = 24


@dataclass(frozen=True)
class Trend:
    """The claim rate of the production months from `since` over that of earlier ones, age for age."""

    since: str
    ratio: float
    lower: float
    upper: float
    verdict: Literal["better", "worse", "not_shown"]


def trend_of(subject: Subject, among: int) -> Trend | None:
    """The bounds are so wide that of `among` stable parts, any is called worse in 5 % of runs."""
    if isinstance(subject.dataset, LifeDataset) or (counts := cohorts_of(subject).counts) is None:
        return None
    rows = np.flatnonzero(counts.at_risk.any(axis=1))
    if rows.size < _FEWEST_MONTHS or counts.claims.sum() < _FEWEST_CLAIMS:
        return None
    # A single bad month is the alarm's business. Here it would hide a lasting rise, or pass for one.
    since, bad = rows[-min(_RECENT, rows.size // 2)], bad_rows(cohorts_of(subject), np.arange(0))
    earlier, later = (rows[side & ~bad[rows]] for side in (rows < since, rows >= since))
    tail = SIGNIFICANT / among
    # The scatter is itself estimated, which tells this far out in the tail.
    scatter, freedom = counts.scatter_of_neighbours(earlier, later)
    dispersion = scatter * float(stdtrit(max(freedom, _FEWEST_MONTHS), tail) / ndtri(tail)) ** 2
    if (found := counts.ratio(later, earlier, 1 - 2 * tail, max(dispersion, 1.0))) is None:
        return None
    return Trend(
        month_name(subject.dataset.months[since]),
        **vars(found),
        verdict="worse" if found.lower > 1 else "better" if found.upper < 1 else "not_shown",
    )


def history_of(subject: Subject) -> Floats:
    """Claims by month of arrival; from isochrones the youngest share by production month; else failures by time."""
    dataset = subject.dataset
    if isinstance(dataset, LifeDataset):
        data = dataset.data
        times = np.concatenate([data.failures, data.interval_to])
        counts = np.concatenate([data.failure_counts, data.interval_counts])
        return np.asarray(np.histogram(times, _STEPS, (0, data.last_time or 1), weights=counts)[0], dtype=float)
    if isinstance(dataset, IsochroneDataset):
        shares = dataset.shares[:, np.argmax(dataset.ages > 0)]
        return np.asarray(shares[~np.isnan(shares)][-_STEPS:])
    return dataset.arrivals(np.arange(dataset.last_month - _STEPS, dataset.last_month) + 1)
