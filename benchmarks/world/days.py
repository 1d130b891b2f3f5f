"""Days count from AS_OF, which is day 0, and calendar months from its month. Ages are in months."""

from datetime import date

import numpy as np

AS_OF = date(2026, 11, 30)
MONTH = 30.4375
_TODAY = np.datetime64(AS_OF)
_THIS_MONTH = _TODAY.astype("M8[M]")


def dates_of(days):
    return _TODAY + np.floor(days).astype(int)


def month_of(days):
    return (dates_of(days).astype("M8[M]") - _THIS_MONTH).astype(int)


def first_day(month):
    return ((_THIS_MONTH + month).astype("M8[D]") - _TODAY).astype(int)


def month_name(month):
    return str(_THIS_MONTH + int(month))
