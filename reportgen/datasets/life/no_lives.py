"""Tables that look like a list of lives and are none: a survival curve, a log of repairs, records from mid-life."""

import re
from collections.abc import Iterator

import numpy as np
import polars as pl

from reportgen.datasets.life.headers import BEGINS, ENTRY, SYSTEM
from reportgen.datasets.other_columns import describes_things
from reportgen.errors import ReportgenError, quoted
from reportgen.questions import Answer, asking
from reportgen.tables.doubts import Doubt, as_role, question_about
from reportgen.tables.headers import key
from reportgen.tables.table import Table
from reportgen.tables.values.contents import Contents, is_mostly_up_to

_CUMULATIVE = re.compile(r"(?i)(?<![a-z])(?:cum|kum|aufsummiert|accumulated f)")
_OF_A_CURVE = re.compile("surviv|remain|atrisk|reliab|ueberleb|bestand|verbleib|zuverlaessig|^cum|^kum|kumul|cumul")
_FEWEST_ON_A_CURVE = 4
_EVEN_STEPS = 0.12
"""Median ranks go in equal steps. Rounded to a few digits, the steps differ by up to this share."""
_FEWEST_REPAIRS = 3
_FEWEST_SYSTEMS = 4
"""Fewer values are more often variants, rigs or engine types."""
_LEAST_SHARE_AT_ENTRY = 0.1
"""Of the time, as a median. Smaller numbers are on another scale."""
_HOW_TO_LIST = (
    "A curve is no list of lives. Give the times of the single units, or for each time the number that failed since "
    "the last and the number taken out intact."
)


def refuse_cumulative_counts(table: Table) -> None:
    for column in (table.roles[role] for role in ("count", "status") if role in table.roles):
        if _CUMULATIVE.search(table.headers[column]):
            raise ReportgenError(
                f"{table.name}: the column {quoted(table.headers[column])} counts all so far. {_HOW_TO_LIST}"
            )


def refuse_a_curve(table: Table, column: str, time: Contents) -> None:
    """Shares that follow the time are a curve, unless they go in equal steps, as the ranks of a complete sample do."""
    contents = table.contents(column)
    is_named_so = bool(_OF_A_CURVE.search(key(contents.header)))
    if "status" in table.roles or ("count" in table.roles and not is_named_so) or table.cells["time_to"].has_nulls():
        return
    values = np.array([_number(text) for text in contents.cells])[np.argsort(time.numbers)]
    if values.size < _FEWEST_ON_A_CURVE or np.isnan(values).any() or len(time.distinct) < values.size:
        return
    steps, grid = np.diff(values), np.diff(np.sort(time.numbers))
    is_monotone = np.ptp(values) > 0 and values.min() >= 0 and bool(np.all(steps >= 0) or np.all(steps <= 0))
    is_on_a_grid = bool(np.ptp(grid) <= 1e-9 * grid.max())
    are_ranks = np.ptp(steps) <= _EVEN_STEPS * abs(np.mean(steps)) and np.ptp(values) > 0.6 * values.max()
    are_shares = values.max() <= 1 or (values.max() <= 100 and "%" in contents.header + contents.filled[0])
    may_be_a_curve = is_named_so or are_shares or (is_on_a_grid and not contents.is_running_number)
    if (
        is_monotone
        and may_be_a_curve
        and not (are_ranks and not is_on_a_grid)
        and not describes_things(contents.header)
    ):
        message = (
            f"{table.name}: the column {quoted(contents.header)} only {'rises' if steps.sum() > 0 else 'falls'} with "
            f"{quoted(time.header)}, as a curve of survivors or failures so far does. {_HOW_TO_LIST} If every unit "
            f"has failed and is listed, name {quoted(contents.header)} in dataset.ignore."
        )
        raise ReportgenError(asking(message, question_about(table, column)))


def _number(text: str | None) -> float:
    """0.988 is no number of thousands here."""
    try:
        return float((text or "").rstrip(" %").replace(",", "."))
    except ValueError:
        return np.nan


def doubts_about_entry(table: Table, column: str, time: Contents, *, is_other: bool) -> Iterator[Doubt]:
    """A unit that was first seen in mid-life could not have been seen to fail before. A plain fit overstates life."""
    contents = table.contents(column)
    if not (contents.has_numbers and np.any(contents.numbers > 0) and is_mostly_up_to(contents.numbers, time.numbers)):
        return
    if contents.is_running_number:
        return
    if ENTRY.means(contents.header):
        raise _late_entry(table, column)
    above_zero = (contents.numbers > 0) & (time.numbers > 0)
    shares = contents.numbers[above_zero] / time.numbers[above_zero]
    is_alike = (
        len(contents.distinct) > _FEWEST_ON_A_CURVE
        and np.median(shares) > _LEAST_SHARE_AT_ENTRY
        and np.ptp(shares) > 0.05
    )
    if ENTRY.is_hinted_by(contents.header) or BEGINS.is_hinted_by(contents.header) or (is_alike and not is_other):
        run = {"time": None, "start": contents.header, "end": time.header}
        answers = (
            Answer(
                f"the counter when the part was new; its life is {quoted(time.header)} less this",
                "dataset.columns",
                run,
            ),
            as_role(table, column, "time_from", "the last inspection at which each unit was intact"),
        )
        yield Doubt(column, "entry", answers)


def _late_entry(table: Table, column: str) -> ReportgenError:
    contents = table.contents(column)
    zeros = sorted({str(text) for text, number in zip(contents.cells, contents.numbers, strict=True) if number == 0})
    from_new = (
        f"Keep the units that were seen from new, with  where: {{{quoted(contents.header)}: {quoted(zeros[0])}}}  "
        if zeros
        else ""
    )
    message = (
        f"{table.name}: the column {quoted(contents.header)} seems to hold the age at which each unit's records begin. "
        f"reportgen cannot allow for such late entry, and a fit without it overstates life. {from_new}"
        "If the column means something else, list it in dataset.ignore."
    )
    answer = Answer("that age; use only the units seen from new", "dataset.where", {contents.header: zeros})
    return ReportgenError(asking(message, question_about(table, column, *[answer] * bool(zeros))))


def doubts_about_repairs(table: Table, column: str) -> Iterator[Doubt]:
    """In a log, a system has several rows, each at another age, and only its last can be intact."""
    contents = table.contents(column)
    is_measured = contents.has_dates or (contents.has_numbers and not contents.has_whole_numbers)
    is_named_so = SYSTEM.means(contents.header)
    if is_measured or not 1 < len(contents.distinct) < len(contents.filled):
        return
    if _repeats_in_groups(table, column) if is_named_so else describes_things(contents.header):
        return
    age, intact = pl.col("time_from"), pl.col("time_to").is_null()
    rows = table.cells.head(100_000).drop_nulls(column)
    systems = rows.group_by(column).agg(
        repairs=pl.len() - 1,
        rises=(age.diff() > 0).sum(),
        ends=intact.sum(),
        ends_last=(age.filter(intact) == age.max()).all(),
    )
    repairs = int(systems["repairs"].sum())
    if repairs < _FEWEST_REPAIRS or (systems["ends"] > 1).any() or not systems["ends_last"].all():
        return
    are_many = systems.height >= _FEWEST_SYSTEMS
    each_has_its_end = are_many and bool((systems["ends"] == 1).all())
    # In a list that is sorted by time, the times rise for any column's values.
    rises = int(systems["rises"].sum()) >= 0.9 * repairs and not rows["time_from"].is_sorted()
    answer = as_role(table, column, "unit_id", "the system that was repaired; fit the times between its repairs")
    if is_named_so and (each_has_its_end or rises):
        message = (
            f"{table.name}: each value of {quoted(contents.header)} has several rows, at ever higher times. That looks "
            "like a log of repairs, whose times are no lives. To fit the times between repairs, set "
            f"dataset.columns.unit_id to {quoted(contents.header)}. If each row is a unit of its own, list the column "
            "in dataset.ignore."
        )
        raise ReportgenError(asking(message, question_about(table, column, answer)))
    if (is_named_so and are_many) or each_has_its_end or (rises and 2 * repairs >= rows.height):
        yield Doubt(column, "system", (answer,))


def _repeats_in_groups(table: Table, column: str) -> bool:
    """Specimens are often numbered from 1 in each variant."""
    groups = [table.contents(one) for one in table.unused if one != column]
    return any(
        len(contents.distinct) <= 6
        and describes_things(contents.header)
        and not contents.has_numbers
        and len(set(zip(table.contents(column).cells, contents.cells, strict=True))) == len(contents.cells)
        for contents in groups
    )
