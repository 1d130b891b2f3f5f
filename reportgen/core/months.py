"""Days and calendar months, both counted from January 1970."""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np
from numpy.typing import ArrayLike

from reportgen.core.arrays import Indices

DAYS_PER_YEAR = 365.25
DAYS_PER_MONTH = 30.4375
MID_MONTH = 15
_EPOCH = date(1970, 1, 1)


def day_number(day: date) -> int:
    return (day - _EPOCH).days


def day_of(number: int) -> date:
    return _EPOCH + timedelta(int(number))


def month_of(day: ArrayLike) -> Indices:
    return np.asarray(day, dtype=np.intp).astype("datetime64[D]").astype("datetime64[M]").astype(np.intp)


def first_day(month: ArrayLike) -> Indices:
    return np.asarray(month, dtype=np.intp).astype("datetime64[M]").astype("datetime64[D]").astype(np.intp)


def last_whole_month(day: int) -> int:
    """The last month that has ended by the end of `day`."""
    return int(month_of(day + 1)) - 1


def last_day(month: int) -> int:
    return int(first_day(month + 1)) - 1


def end_of_month(month: int) -> date:
    return day_of(last_day(month))


def month_name(month: int) -> str:
    """Such as "2026-03"."""
    return str(np.datetime64(int(month), "M"))


@dataclass(frozen=True)
class MonthOfChange:
    """The production month in which a change took effect.

    A change after its first day leaves it mixed: it has units of both states. A comparison of before and after
    leaves a mixed month out. Where every month needs a state, as in a forecast, it has that of most of its days.
    """

    month: int
    is_mixed: bool
    first_changed: int
    """The first month in which most days have the change."""

    @classmethod
    def of(cls, change: date) -> "MonthOfChange":
        month = int(month_of(day_number(change)))
        return cls(month, change.day > 1, month + (change.day > MID_MONTH))


def whole_days(months: float) -> int:
    """The days that so many calendar months can have: 366 for a year."""
    return int(np.ceil(months * DAYS_PER_MONTH - 1e-9))
