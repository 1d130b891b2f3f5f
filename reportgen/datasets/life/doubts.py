"""What the unused columns of a life table may be: counts, a status, or another time."""

from collections.abc import Collection, Iterator

import numpy as np
import polars as pl

from reportgen.datasets.life.curves import refuse_a_curve
from reportgen.datasets.life.headers import LIFE_HEADERS, SYSTEM
from reportgen.datasets.life.late_entry import doubts_about_entry
from reportgen.datasets.life.reading import pairs_of_start_and_end
from reportgen.datasets.life.repair_logs import doubts_about_cost, doubts_about_repairs
from reportgen.datasets.life.status_words import meaning_of, sense_of
from reportgen.datasets.life.stresses import doubts_about_stress
from reportgen.datasets.other_columns import describes_things
from reportgen.errors import quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer
from reportgen.tables.doubts import Doubt, as_role
from reportgen.tables.headers import key, split_unit
from reportgen.tables.table import Table
from reportgen.tables.values.contents import Contents, agree, rank_correlation

_SMALL_COUNT = 10
"""Among counts of failures, some are this small."""


def doubts_about(table: Table, named: Collection[str], *, wants_cost: bool) -> Iterator[Doubt]:
    """`named` are the roles that the job has settled. The table has `time_from`, `time_to` and `count`."""
    time = table.contents(next(table.roles[role] for role in ("time", "end", "time_from") if role in table.roles))
    explained = {one for pair in pairs_of_start_and_end(table) for one in pair if _give_the_time(table, pair, time)}
    for column in (one for one in table.open_columns if one not in {*explained, *table.other_names.values()}):
        contents = table.contents(column)
        hints = LIFE_HEADERS.hints(contents.header)
        is_other = describes_things(contents.header) or SYSTEM.means(contents.header)
        if not contents.filled:
            continue
        if "system" in table.cells:
            yield from doubts_about_cost(table, column) if wants_cost and "cost" not in {*table.roles, *named} else ()
            continue
        yield from doubts_about_stress(table, column)
        if "time" in table.roles:
            refuse_a_curve(table, column, time)
        if "time" in table.roles and "entry" not in {*table.roles, *named}:
            yield from doubts_about_entry(table, column, time, is_other=is_other)
        if "unit_id" not in named:
            yield from doubts_about_repairs(table, column)
        if "count" not in {*table.roles, *named} and _may_be_counts(table, contents, hints, is_other=is_other):
            answer = as_role(table, column, "count", tr("the number of units in each row"))
            yield Doubt(column, "counts", (answer,), Note.warning("possible_count_column", header=contents.header))
        if "status" not in named and _may_change_the_status(table, column, hints, is_other=is_other):
            yield Doubt(column, "status", (as_role(table, column, "status", tr("whether each unit failed")),))
        if "time" in table.roles and "time" not in named and _may_be_the_time(contents, time, hints):
            note = Note.warning("other_time_column", used=time.header, other=contents.header)
            yield Doubt(column, "time", (as_role(table, column, "time", tr("the time to use")),), note)
    if (
        "mode" in table.roles
        and "status" not in {*table.roles, *named}
        and _marks_the_longest(table, mode := table.roles["mode"])
        and not table.cells["time_to"].has_nulls()
    ):
        word = table.cells.sort("time_from")[mode][-1] or ""
        settings = {"columns": {"status": table.headers[mode]}, "intact_words": [word]}
        yield Doubt(
            mode,
            "status",
            (Answer(tr("the failure mode; {word} means intact", word=quoted(word)), "dataset", settings),),
        )
    if "time" in table.roles and describes_things(time.header) and not LIFE_HEADERS.match(time.header):
        for start, end in list(pairs_of_start_and_end(table))[:1]:
            own = {"time": None, "start": table.headers[start], "end": table.headers[end]}
            yield Doubt(end, "time", (Answer(tr("the end of each unit's run"), "dataset.columns", own),))


def _give_the_time(table: Table, pair: tuple[str, str], time: Contents) -> bool:
    start, end = map(table.contents, pair)
    return (
        agree(end.numbers - start.numbers, time.numbers, 1)
        or rank_correlation(end.days - start.days, time.numbers) > 0.9
    )


def _may_be_counts(table: Table, contents: Contents, hints: set[str], *, is_other: bool) -> bool:
    numbers = contents.numbers[~np.isnan(contents.numbers)]
    is_a_series = bool(numbers.size > 1 and np.all(np.diff(numbers) == 1))
    if not contents.has_whole_numbers or np.all(np.isin(numbers, (0, 1))) or is_a_series:
        return False
    if hints & {"count", "status"} or key(contents.header) in ("n", "w", "wt", "weight", "weights"):
        return True
    # Counted rows are each for another time or state.
    rows = table.cells.select("time_from", "time_to")
    is_grouped = rows.n_unique() >= 0.5 * rows.height
    is_free = not (is_other or hints or contents.is_running_number or split_unit(contents.header)[1])
    return (
        is_free
        and is_grouped
        and numbers.size == len(contents.cells)
        and 0 <= numbers.min() <= _SMALL_COUNT < 10 * np.ptp(numbers) + 1
    )


def _may_change_the_status(table: Table, column: str, hints: set[str], *, is_other: bool) -> bool:
    """It contradicts the status; or there is none, and it has two or three values that could stand for one."""
    contents, failed = table.contents(column), table.cells["time_to"].is_not_null()
    all_have_failed = bool(failed.all()) and "status" not in table.roles
    if all_have_failed and not is_other and _marks_the_longest(table, column):
        return True
    if contents.has_dates or (contents.has_numbers and len(contents.distinct) > 3):
        return all_have_failed and sense_of(contents.header)[1] is True and len(contents.filled) < len(contents.cells)
    said = {
        text: meaning == "failed" for text in contents.distinct if len(key(text)) > 1 and (meaning := meaning_of(text))
    }
    if (table.cells[column].replace_strict(said, default=None, return_dtype=pl.Boolean) != failed).any():
        return True
    values = len(contents.distinct) + (len(contents.filled) < len(contents.cells))
    is_for_some = any(said.values()) and len(contents.filled) < len(contents.cells)
    could_be_one = 2 <= values <= 3 < len(contents.cells) and ("status" in hints or not (is_other or hints))
    return all_have_failed and (is_for_some or could_be_one)


def _marks_the_longest(table: Table, column: str) -> bool:
    """A test that is stopped leaves several units at one time, the longest.

    Here they share a value that no other has.
    """
    is_last = pl.col("time_from") == pl.col("time_from").max()
    last, others = (table.cells.filter(rows)[column].fill_null("") for rows in (is_last, ~is_last))
    return last.len() > 1 and others.len() > 0 and last.n_unique() == 1 and last[0] not in others


def _may_be_the_time(contents: Contents, time: Contents, hints: set[str]) -> bool:
    """Such as "Soll-Laufzeit" beside "Laufzeit". The same time in another unit changes nothing."""
    name = key(split_unit(time.header)[0])
    is_named_so = "time" in hints or (len(name) > 4 and name in key(contents.header))
    return contents.has_numbers and is_named_so and rank_correlation(contents.numbers, time.numbers) < 0.9999
