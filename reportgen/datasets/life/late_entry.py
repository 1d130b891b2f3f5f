"""Records that begin in mid-life.

Such a unit could not have been seen to fail before, so a plain fit overstates life.
"""

from collections.abc import Iterator

import numpy as np
import polars as pl

from reportgen.datasets.life.headers import BEGINS, ENTRY, START_OF_RECORDS
from reportgen.datasets.life.times import is_dated
from reportgen.errors import quoted
from reportgen.messages import tr
from reportgen.questions import Answer
from reportgen.tables.doubts import Doubt, as_role
from reportgen.tables.headers import key
from reportgen.tables.table import Table
from reportgen.tables.values.contents import Contents, is_mostly_up_to

_FEWEST_VALUES = 5
_LEAST_SHARE = 0.1
"""Of the time, as a median. Smaller numbers are on another scale."""
_A_MOMENT = 1e-7
"""Of an age: too little to move a result."""


def with_entry_found(table: Table) -> Table:
    """Where both header and cells say so. A flag of 0 and 1, or a running number, is no age."""

    def is_entry(contents: Contents) -> bool:
        if not (ENTRY.means(contents.header) or START_OF_RECORDS.means(contents.header)):
            return False
        if contents.has_dates:
            return is_dated(table)
        is_flag = set(contents.numbers[~np.isnan(contents.numbers)]) <= {0, 1}
        return contents.has_numbers and not is_flag and not _numbers_the_rows(contents)

    found = [column for column in table.open_columns if is_entry(table.contents(column))]
    return table.giving("entry", found[0]) if len(found) == 1 else table


def _numbers_the_rows(contents: Contents) -> bool:
    return contents.is_running_number and bool(np.all(np.diff(contents.numbers) > 0))


def doubts_about_entry(table: Table, column: str, time: Contents, *, is_other: bool) -> Iterator[Doubt]:
    contents = table.contents(column)
    if not (contents.has_numbers and np.any(contents.numbers > 0) and is_mostly_up_to(contents.numbers, time.numbers)):
        return
    # Under a header such as "Entry", numbers that run from 20 to 40 may be ages, and those from 1 are not.
    if contents.is_running_number and not (ENTRY.means(contents.header) and np.nanmin(contents.numbers) > 1):
        return
    above_zero = (contents.numbers > 0) & (time.numbers > 0)
    shares = contents.numbers[above_zero] / time.numbers[above_zero]
    is_alike = len(contents.distinct) >= _FEWEST_VALUES and np.median(shares) > _LEAST_SHARE and np.ptp(shares) > 0.05
    is_hinted = ENTRY.is_hinted_by(contents.header) or BEGINS.is_hinted_by(contents.header)
    if is_hinted or "vorlauf" in key(contents.header) or (is_alike and not is_other):
        run = {"time": None, "start": contents.header, "end": time.header}
        answers = (
            as_role(table, column, "entry", tr("the age at which each unit's records begin")),
            Answer(
                tr("the counter when the part was new; its life is {header} less this", header=quoted(time.header)),
                "dataset.columns",
                run,
            ),
            as_role(table, column, "time_from", tr("the last inspection at which each unit was intact")),
        )
        yield Doubt(column, "entry", answers)


def before_their_failures(entry: pl.Series, end: pl.Series) -> pl.Series:
    """Where ages are rounded, a few units fail at the very age of their entry. They entered a moment before.

    If most do, the column is something else, and stays as it is to be refused.
    """
    at_once = ((entry == end) & (entry > 0)).fill_null(value=False)
    return entry.zip_with(~at_once, entry * (1 - _A_MOMENT)) if 2 * at_once.sum() < end.count() else entry


def entry_problems(table: Table, entry: pl.Series, start: pl.Series, end: pl.Series) -> list[str]:
    """The units worked until `start`, and had failed by `end` if they have one."""
    cure = tr(
        "is the age at which the unit's records begin, but does not lie before the time in its row. Both "
        "count from new: if the time counts from the entry, add the two. If the column means something else, "
        "list it in dataset.ignore."
    )
    return table.complain(
        "entry", (entry > 0) & ((entry > start.fill_null(0)).zip_with(end.is_null(), entry >= end)), cure
    )
