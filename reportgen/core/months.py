"""Days and calendar months, both counted from January 1970."""

from datetime import date, timedelta

import numpy as np
from numpy.typing import ArrayLike

from reportgen.core.life_data import Indices

DAYS_PER_MONTH = 30.4375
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


def month_name(month: int) -> str:
    """Such as "2026-03"."""
    return str(np.datetime64(int(month), "M"))


def whole_days(months: float) -> int:
    """The days that so many calendar months can have: 366 for a year."""
    return int(np.ceil(months * DAYS_PER_MONTH - 1e-9))
