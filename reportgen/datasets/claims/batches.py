"""Claims that are booked on one day of each month or quarter, and not as they come."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from reportgen.core.arrays import Indices
from reportgen.core.months import first_day, month_of
from reportgen.datasets.claims.reading.typed import Typed

_FEWEST_CLAIMS, _FEWEST_BATCHES, _FEWEST_EACH = 20, 3, 3
"""With fewer, claims share their days by chance."""
_ON_ITS_DAY = 0.9
"""The share of the claims that are booked on the busiest day of their month. The rest are corrections."""
_LONGEST_STEP, _DONE = 6, 0.99
_END_OF_MONTH = 25
"""A batch on this day or later stands for the month's end, such as its last working day."""


def with_batches_found(claims: Typed, cutoff: int) -> tuple[Typed, int]:
    """And the months between them. Report dates that give only a month show no monthly batches, and need none."""
    if not (claims.has("failed") and claims.has("reported")):
        return claims, 0
    reported = claims.rows.filter(pl.col("reported") <= cutoff)["reported"]
    months_apart, dates = _months_between(reported), pl.col("reported").cast(pl.Date)
    if "reported" in claims.monthly:
        at_the_end = dates.dt.month_end().cast(pl.Int32)
        return (claims.with_columns(reported=at_the_end), months_apart) if months_apart > 1 else (claims, 0)
    if months_apart or not (months_apart := _months_between_rounds(reported)):
        return claims, months_apart
    # A batch that takes several days to book counts on the day of the month by which it is usually done.
    done = pl.min_horizontal(dates.dt.day().quantile(_DONE, "higher"), dates.dt.month_end().dt.day()).cast(pl.Int32)
    return claims.with_columns(reported=pl.col("reported") + (done - dates.dt.day()).clip(0)), months_apart


def _months_between(reported: pl.Series) -> int:
    """0 where claims are booked as they come."""
    days, counts = np.unique(reported.drop_nulls().to_numpy(), return_counts=True)
    months, place = np.unique(month_of(days), return_inverse=True)
    if counts.sum() < max(_FEWEST_CLAIMS, _FEWEST_EACH * months.size) or months.size < _FEWEST_BATCHES:
        return 0
    busiest = np.zeros(months.size)
    np.maximum.at(busiest, place, counts)
    step = int(np.median(np.diff(months)))
    return step if busiest.sum() >= _ON_ITS_DAY * counts.sum() and step <= _LONGEST_STEP else 0


def _months_between_rounds(reported: pl.Series) -> int:
    """Where only the month of each batch stands out, and not its day. 0 if none does."""
    months = month_of(reported.drop_nulls().to_numpy())
    for step in range(_LONGEST_STEP, 1, -1) if months.size >= _FEWEST_CLAIMS else ():
        own = months[months % step == months.max() % step]
        if own.size >= _ON_ITS_DAY * months.size and np.unique(own).size >= _FEWEST_BATCHES:
            return step
    return 0


@dataclass(frozen=True)
class Batches:
    months_apart: int
    latest: int
    """The day of the last in the export."""

    def last_by(self, days: Indices) -> Indices:
        """The day of the last batch up to each of these."""
        month = int(month_of(self.latest))
        into = self.latest - int(first_day(month))
        months = month + self.months_apart * np.arange(-1500, 1500)
        ends = first_day(months + 1) - 1
        due = np.where(months == month, self.latest, ends if into + 1 >= _END_OF_MONTH else first_day(months) + into)
        return np.asarray(due[(np.searchsorted(due, days, side="right") - 1).clip(0)])
