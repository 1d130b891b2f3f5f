"""The cut-off, as a job or the command line gives it."""

import re
from contextlib import suppress
from datetime import date, timedelta
from typing import Any

from reportgen.messages import tr


def last_month_end() -> date:
    return date.today().replace(day=1) - timedelta(days=1)


def parse_date(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if re.fullmatch(r"(?i)last[ _-]month[ _-]end", value.strip()):
        return last_month_end()
    with suppress(ValueError):
        # A run that has nothing to do should not wait for the import below.
        if re.fullmatch(r"20\d\d-\d\d-\d\d", value):
            return date.fromisoformat(value)
    from reportgen.tables.values.dates import read_date

    reading = read_date(value)
    days = {reading.day_first, reading.month_first} - {None} if reading and not reading.is_month else set()
    if len(days) == 1 and not value.isdigit():
        return days.pop()
    raise ValueError(tr("is not a date. Write it as 2026-11-30, 30.11.2026 or last_month_end."))
