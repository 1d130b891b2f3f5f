"""What the unused columns of a life table may be: counts, a status, another time, or a sign that these are no lives."""

from collections.abc import Collection, Iterator

import numpy as np
import polars as pl

from reportgen.datasets.life.headers import ENTRY, LIFE_HEADERS, SYSTEM
from reportgen.datasets.life.reading import pairs_of_start_and_end
from reportgen.datasets.life.status_words import meaning_of
from reportgen.datasets.other_columns import describes_things
from reportgen.errors import ReportgenError, quoted
from reportgen.notes import Note
from reportgen.questions import Answer, asking
from reportgen.tables.doubts import Doubt, as_role, question_about
from reportgen.tables.headers import key, split_unit
from reportgen.tables.table import Table
from reportgen.tables.values.contents import Contents, agree, is_mostly_up_to, rank_correlation

_SMALL_COUNT = 10
"""Among counts of failures, some are this small."""
_FEWEST_ON_A_CURVE = 4
_FEWEST_REPAIRS = 3
_FEWEST_SYSTEMS = 4
_LEAST_SHARE_AT_ENTRY = 0.1
"""Of the time, as a median. Smaller numbers are on another scale."""


def doubts_about(table: Table, named: Collection[str]) -> Iterator[Doubt]:
    """`named` are the roles that the job has settled. The table has `time_from`, `time_to` and `count`."""
    time = table.contents(next(table.roles[role] for role in ("time", "end", "time_from") if role in table.roles))
    explained = {one for pair in pairs_of_start_and_end(table) for one in pair if _give_the_time(table, pair, time)}
    for column in (one for one in table.open_columns if one not in {*explained, *table.other_names.values()}):
        contents = table.contents(column)
        hints = LIFE_HEADERS.hints(contents.header)
        is_other = describes_things(contents.header) or SYSTEM.means(contents.header)
        if not contents.filled:
            continue
        if "time" in table.roles:
            _refuse_a_curve(table, column, time)
            yield from _of_entry(table, column, time, is_other=is_other)
        if "time" in table.roles and "unit_id" not in {*table.roles, *named}:
            yield from _of_repairs(table, column)
        if "count" not in {*table.roles, *named} and _may_be_counts(table, contents, hints, is_other=is_other):
            answer = as_role(table, column, "count", "the number of units in each row")
            yield Doubt(column, "counts", (answer,), Note.warning("possible_count_column", header=contents.header))
        if "status" not in named and _may_change_the_status(table, column, hints, is_other=is_other):
            yield Doubt(column, "status", (as_role(table, column, "status", "whether each unit failed"),))
        if "time" in table.roles and "time" not in named and _may_be_the_time(contents, time, hints):
            note = Note.warning("other_time_column", used=time.header, other=contents.header)
            yield Doubt(column, "time", (as_role(table, column, "time", "the time to use"),), note)
    if "time" in table.roles and describes_things(time.header) and not LIFE_HEADERS.match(time.header):
        for start, end in list(pairs_of_start_and_end(table))[:1]:
            own = {"time": None, "start": table.headers[start], "end": table.headers[end]}
            yield Doubt(end, "time", (Answer("the end of each unit's run", "dataset.columns", own),))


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
    if contents.has_dates or (contents.has_numbers and len(contents.distinct) > 3):
        return False
    said = {
        text: meaning == "failed" for text in contents.distinct if len(key(text)) > 1 and (meaning := meaning_of(text))
    }
    if (table.cells[column].replace_strict(said, default=None, return_dtype=pl.Boolean) != failed).any():
        return True
    values = len(contents.distinct) + (len(contents.filled) < len(contents.cells))
    is_for_some = any(said.values()) and len(contents.filled) < len(contents.cells)
    could_be_one = 2 <= values <= 3 < len(contents.cells) and ("status" in hints or not (is_other or hints))
    return bool(failed.all()) and "status" not in table.roles and (is_for_some or could_be_one)


def _may_be_the_time(contents: Contents, time: Contents, hints: set[str]) -> bool:
    """Such as "Soll-Laufzeit" beside "Laufzeit". The same time in another unit changes nothing."""
    name = key(split_unit(time.header)[0])
    is_named_so = "time" in hints or (len(name) > 4 and name in key(contents.header))
    return contents.has_numbers and is_named_so and rank_correlation(contents.numbers, time.numbers) < 0.9999


def _of_entry(table: Table, column: str, time: Contents, *, is_other: bool) -> Iterator[Doubt]:
    """A unit that was first seen in mid-life could not have been seen to fail before.

    Fitting it as new overstates life.
    """
    contents = table.contents(column)
    if not (contents.has_numbers and np.any(contents.numbers > 0) and is_mostly_up_to(contents.numbers, time.numbers)):
        return
    if ENTRY.means(contents.header) and not contents.is_running_number:
        message = (
            f"{table.name}: the column {quoted(contents.header)} seems to hold the age at which each unit's records "
            "begin. reportgen cannot allow for such late entry, and a fit without it overstates life. Keep the units "
            f"that were seen from new, with  where: {{{quoted(contents.header)}: 0}}  or, if the column means "
            "something else, list it in dataset.ignore."
        )
        from_new = [text for text, number in zip(contents.cells, contents.numbers, strict=True) if number == 0]
        answer = Answer(
            "that age; use only the units seen from new",
            "dataset.where",
            {contents.header: sorted(map(str, set(from_new)))},
        )
        raise ReportgenError(asking(message, question_about(table, column, *[answer] * bool(from_new))))
    is_hinted = ENTRY.is_hinted_by(contents.header) or "time_from" in LIFE_HEADERS.hints(contents.header)
    above_zero = (contents.numbers > 0) & (time.numbers > 0)
    shares = contents.numbers[above_zero] / time.numbers[above_zero]
    is_alike = shares.size > _FEWEST_ON_A_CURVE and np.median(shares) > _LEAST_SHARE_AT_ENTRY and np.ptp(shares) > 0.05
    if not contents.is_running_number and (is_hinted or (is_alike and not is_other and len(contents.distinct) > 3)):
        answer = as_role(table, column, "time_from", "the last inspection at which each unit was intact")
        yield Doubt(column, "entry", (answer,))


def _refuse_a_curve(table: Table, column: str, time: Contents) -> None:
    """Shares that follow the time are a curve, unless they go in equal steps, as the ranks of a complete sample do."""
    contents = table.contents(column)
    if {"status", "count"} & table.roles.keys() or table.cells["time_to"].has_nulls():
        return
    shares = np.array([_share(text) for text in contents.cells])[np.argsort(time.numbers)]
    if shares.size < _FEWEST_ON_A_CURVE or np.isnan(shares).any() or len(time.distinct) < shares.size:
        return
    steps, grid = np.diff(shares), np.diff(np.sort(time.numbers))
    is_monotone = np.ptp(shares) > 0 and bool(np.all(steps >= 0) or np.all(steps <= 0))
    are_ranks = (
        np.ptp(steps) <= 0.12 * abs(np.mean(steps))
        and (np.ptp(shares) / max(shares.max(), 1e-9) > 0.6)
        and np.ptp(grid) > 0
    )
    in_percent = shares.max() <= 100 and "%" in contents.header + contents.filled[0]
    on_a_grid = bool(np.ptp(grid) <= 1e-9 * grid.max()) and not contents.is_running_number
    if (
        is_monotone
        and not are_ranks
        and shares.min() >= 0
        and (shares.max() <= 1 or in_percent or on_a_grid)
        and not describes_things(contents.header)
    ):
        message = (
            f"{table.name}: the column {quoted(contents.header)} only {'rises' if steps.sum() > 0 else 'falls'} with "
            f"{quoted(time.header)}, as a curve of survivors or failures so far does. A curve is no "
            "list of lives. Give the times of the single units, or for each time the number that "
            "failed and the number taken out intact. If each row is one unit that failed, list "
            f"{quoted(contents.header)} in dataset.ignore."
        )
        raise ReportgenError(asking(message, question_about(table, column)))


def _share(text: str | None) -> float:
    """0.988 is no number of thousands here."""
    try:
        return float((text or "").rstrip(" %").replace(",", "."))
    except ValueError:
        return np.nan


def _of_repairs(table: Table, column: str) -> Iterator[Doubt]:
    """In a log, a system has several rows, each at another age, and only its last can be intact."""
    contents = table.contents(column)
    if contents.has_dates or not 1 <= len(contents.distinct) < len(contents.filled):
        return
    rows = (
        table.cells.head(100_000)
        .select(system=column, age="time_from", intact=pl.col("time_to").is_null())
        .drop_nulls()
    )
    age, intact = pl.col("age"), pl.col("intact")
    systems = rows.group_by("system").agg(
        repairs=pl.len() - 1,
        rises=(age.diff() > 0).sum(),
        ends=intact.sum(),
        ends_last=(age.filter(intact) == age.max()).all(),
    )
    repairs = int(systems["repairs"].sum())
    if repairs < _FEWEST_REPAIRS or (systems["ends"] > 1).any() or not systems["ends_last"].all():
        return
    each_has_its_end = systems.height >= _FEWEST_SYSTEMS and bool((systems["ends"] == 1).all())
    is_named_so = SYSTEM.means(contents.header)
    if is_named_so and _repeats_in_groups(table, column):
        return
    is_sorted = rows["age"].is_sorted()
    rises = int(systems["rises"].sum()) >= 0.9 * repairs
    answer = as_role(table, column, "unit_id", "the system that was repaired; fit the times between its repairs")
    if is_named_so and (each_has_its_end or rises) and systems.height > 1:
        message = (
            f"{table.name}: each value of {quoted(contents.header)} has several rows, at ever higher times. That looks "
            "like a log of repairs, whose times are no lives. To fit the times between repairs, set "
            f"dataset.columns.unit_id to {quoted(contents.header)}. If each row is a unit of its own, list the column "
            "in dataset.ignore."
        )
        raise ReportgenError(asking(message, question_about(table, column, answer)))
    is_free = not describes_things(contents.header) and systems.height >= _FEWEST_SYSTEMS
    if is_named_so or (is_free and (each_has_its_end or (rises and not is_sorted))):
        yield Doubt(column, "system", (answer,))


def _repeats_in_groups(table: Table, column: str) -> bool:
    """Specimens are often numbered from 1 in each variant."""
    groups = [one for one in table.headers if one != column and one not in table.roles.values()]
    return any(
        len(table.contents(one).distinct) <= 6
        and describes_things(table.headers[one])
        and not table.contents(one).has_numbers
        and table.cells.select(column, one).n_unique() == table.cells.height
        for one in groups
    )
