"""Logs of repairs: each system has a row for every repair, and one for the end of its observation.

Cleaned, a row has its `system` as a number, the `age`, and `repairs`, which is 1 or 0. Its time is that since the
repair before, so that the other analyses can take it for a life.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

import polars as pl

from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.datasets.life.headers import BETWEEN_REPAIRS, SYSTEM
from reportgen.datasets.life.status_words import ENDS_A_LOG, REPAIRED, word_of
from reportgen.datasets.other_columns import describes_things, numbers_things
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question, asking
from reportgen.tables.doubts import Doubt, as_role, question_about
from reportgen.tables.formats.grid import ROW
from reportgen.tables.roles import offers
from reportgen.tables.table import Table

COLUMNS = ("system", "age", "repairs")
_FEWEST_REPAIRS = 3
_FEWEST_SYSTEMS = 4
"""Fewer values are more often variants, rigs or engine types."""
_LONGER_FIRST = 1.8
"""In lives that are merely sorted within each rig, the first is far longer than the steps between the others."""

Likeness = Literal["is_a_log", "may_be_a_log", "has_a_sign_of_it"]


def with_system_found(table: Table, *, is_wanted: bool) -> Table:
    """Where the job analyses repairs, or the status speaks of repairs and ends."""
    status = table.roles.get("status")
    words = {word_of(text) for text in table.contents(status).distinct} if status else set()
    if not (is_wanted or (words & REPAIRED and words & ENDS_A_LOG)):
        return table
    repeating = [one for one in table.open_columns if _may_name_systems(table, one)]
    named = [one for one in repeating if SYSTEM.means(table.headers[one])]
    if len(named) == 1:
        return table.giving("unit_id", named[0])
    several = [one for one in named or repeating if len(table.contents(one).distinct) > 1]
    if is_wanted and several:
        answers = (
            *offers(table, "unit_id", several),
            Answer(tr("none: all rows are of one system"), "dataset.columns.unit_id", None),
        )
        message = tr(
            "{name}: repairs needs to know the system of each row. Name its column, such as {header}, in "
            "dataset.columns.unit_id. If all rows are of one system, set that to null.",
            name=table.name,
            header=quoted(table.headers[several[0]]),
        )
        raise ReportgenError(asking(message, Question(tr("Which column names the system?"), answers)))
    return table


def _may_name_systems(table: Table, column: str) -> bool:
    contents = table.contents(column)
    is_measured = contents.has_dates or (contents.has_numbers and not contents.has_whole_numbers)
    is_other = CLAIM_HEADERS.match(contents.header) == "cost" or (
        describes_things(contents.header) and not (numbers_things(contents.header) or SYSTEM.means(contents.header))
    )
    repeats = table.cells[column].drop_nulls().is_duplicated().any()
    return bool(repeats and not is_measured and not is_other)


def may_be_one_system(table: Table) -> bool:
    """It has exact times, no counts, and at most one end, which comes last."""
    age, is_end = pl.col("time_from"), pl.col("time_to").is_null()
    is_a_repair = (pl.col("time_to") == age).fill_null(value=False)
    fits = (pl.col("count") == 1) & (is_a_repair | (is_end & (age == age.max())))
    return bool(table.cells.select(fits.all() & (is_end.sum() <= 1)).item())


def with_cost_found(table: Table) -> Table:
    found = [one for one in table.open_columns if CLAIM_HEADERS.match(table.headers[one]) == "cost"]
    found = [one for one in found if table.contents(one).has_numbers]
    return table.giving("cost", found[0]) if len(found) == 1 else table


def doubts_about_cost(table: Table, column: str) -> Iterator[Doubt]:
    contents = table.contents(column)
    if contents.has_numbers and ("cost" in CLAIM_HEADERS.hints(contents.header) or contents.has_amounts):
        yield Doubt(column, "money", (as_role(table, column, "cost", tr("the whole cost of each repair")),))


def likeness_to_a_log(table: Table, column: str) -> Likeness | None:
    """In a log, a system has several rows, each at another age, and only its last can be intact.

    The table has `time_from` and `time_to`.
    """
    contents, is_named_so = table.contents(column), SYSTEM.means(table.headers[column])
    if len(contents.distinct) < 2 or not _may_name_systems(table, column) or table.cells["count"].max() != 1:
        return None
    if _repeats_in_groups(table, column) if is_named_so else describes_things(contents.header):
        return None
    age, intact = pl.col("time_from"), pl.col("time_to").is_null()
    rows = table.cells.head(100_000).drop_nulls(column)
    systems = rows.group_by(column).agg(
        repairs=pl.len() - 1,
        rises=(age.diff() > 0).sum(),
        ends=intact.sum(),
        ends_last=(age.filter(intact) == age.max()).all(),
        first=age.min(),
        span=age.max() - age.min(),
    )
    repairs = int(systems["repairs"].sum())
    if repairs < _FEWEST_REPAIRS or (systems["ends"] > 1).any() or not systems["ends_last"].all():
        return None
    are_many = systems.height >= _FEWEST_SYSTEMS
    each_has_its_end = are_many and bool((systems["ends"] == 1).all())
    # In a list that is sorted by time, the times rise for any column's values.
    rises = int(systems["rises"].sum()) >= 0.9 * repairs and not rows["time_from"].is_sorted()
    steps_are_alike = systems.select(pl.col("first").mean() < _LONGER_FIRST * pl.col("span").sum() / repairs).item()
    has_costs = any(CLAIM_HEADERS.match(table.headers[one]) == "cost" for one in table.unused)
    if is_named_so and (each_has_its_end or (rises and are_many and (steps_are_alike or has_costs))):
        return "is_a_log"
    if is_named_so and rises:
        return "may_be_a_log"
    has_a_sign = (is_named_so and are_many) or each_has_its_end or (rises and 2 * repairs >= rows.height)
    return "has_a_sign_of_it" if has_a_sign else None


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


def _as_system(table: Table, column: str) -> Answer:
    return as_role(table, column, "unit_id", tr("the system that was repaired and ran on"))


def note_on_recognising(table: Table, column: str) -> Note:
    question = question_about(table, column, _as_system(table, column))
    return Note.warning("log_recognised", header=table.headers[column]).asking(question)


def doubts_about_repairs(table: Table, column: str) -> Iterator[Doubt]:
    likeness, header = likeness_to_a_log(table, column), table.headers[column]
    if likeness in ("is_a_log", "may_be_a_log"):
        message = tr(
            "{name}: each value of {header} has several rows, at ever higher times. That looks like a log of "
            "repairs, whose times are no lives. If it is, set dataset.columns.unit_id to {header}. If each "
            "row is a unit of its own, list the column in dataset.ignore.",
            name=table.name,
            header=quoted(header),
        )
        raise ReportgenError(asking(message, question_about(table, column, _as_system(table, column))))
    if likeness:
        yield Doubt(column, "system", (_as_system(table, column),))


def as_log(table: Table, age_at_cutoff: pl.Series | None) -> Table:
    """The table has `time_from`, `time_to` and `count`. Without the role `unit_id`, all rows are of one system."""
    role = next(one for one in ("unit_id", "time", "end", "time_to") if one in table.roles)
    names = pl.col(table.roles[role]).str.strip_chars().str.to_lowercase() if role == "unit_id" else pl.lit("")
    cells = table.cells.with_columns(system=names, repairs=pl.col("time_to").is_not_null().cast(pl.Float64))
    age, is_end = pl.col("time_from"), pl.col("repairs") == 0
    if "time" in table.roles and BETWEEN_REPAIRS.is_hinted_by(header := table.headers[table.roles["time"]]):
        age, table = age.cum_sum().over("system"), table.noting(Note.warning("log_summed", header=header))
    cells = cells.with_columns(age=age)
    _check_log(replace(table, cells=cells), role)
    if age_at_cutoff is not None:
        ends = cells.with_columns(age=pl.max_horizontal(age_at_cutoff, pl.col("age").max().over("system")))
        ends = ends.filter(~is_end.any().over("system")).unique("system", keep="last", maintain_order=True)
        emptied = [pl.lit(None, cells[name].dtype).alias(name) for name in ("time_to", "mode", "cost") if name in cells]
        cells, table = pl.concat([cells, ends.with_columns(*emptied, repairs=0.0)]), replace(table, is_stacked=True)
    # Numbered as they come, so that the evidence tells no identifier.
    cells = cells.with_row_index("place").with_columns(
        system=pl.col("place").min().over("system").rank("dense").cast(pl.Float64)
    )
    entry = pl.col("entry").min().over("system") if "entry" in cells else pl.lit(0.0)
    before = pl.col("age").shift().over("system", order_by=["age", is_end, ROW])
    # A system that entered late has a first stretch whose start is not known.
    stretch = pl.col("age") - before.fill_null(pl.when(entry == 0).then(0))
    cells = cells.with_columns(
        *[entry.alias("entry")] * ("entry" in cells),
        time_from=stretch.fill_null(0),
        time_to=pl.when(~is_end).then(stretch),
    )
    note = () if role == "unit_id" else (Note.warning("log_of_one_system", "note"),)
    return replace(table, cells=cells.drop("place")).noting(*note)


def inline_log(rows: pl.DataFrame) -> pl.DataFrame:
    """A job's own lists are of one system: its repairs, and at most one end."""
    rows, age = rows.sort("time_from", pl.col("time_to").is_null()), pl.col("time_from")
    if rows["time_to"].head(-1).has_nulls():
        raise ReportgenError(
            tr(
                "dataset.suspensions: for repairs, the lists are of one system, which has one end, after its last "
                "repair. For several systems, use a file with a column that names each."
            )
        )
    stretch, is_repair = age - age.shift(fill_value=0), pl.col("time_to").is_not_null()
    return rows.with_columns(
        system=1.0,
        age=age,
        repairs=is_repair.cast(pl.Float64),
        time_from=stretch,
        time_to=pl.when(is_repair).then(stretch),
    )


def _check_log(table: Table, role: str) -> None:
    age, is_end = pl.col("age"), pl.col("repairs") == 0
    cure = (
        tr("Correct it.")
        if role == "unit_id"
        else tr("If the rows are of several systems, name their column in dataset.columns.unit_id.")
    )
    faults = {
        tr("needs the system that was repaired. Enter it."): pl.col("system").is_null(),
        tr("is in a log of repairs, whose rows need exact times and no count. Give each repair a row of its own."): (
            pl.col("time_to") > pl.col("time_from")
        )
        | (pl.col("count") != 1),
        tr("ends a system's observation, but the system has a later row. {cure}", cure=cure): is_end
        & (age < age.max().over("system")),
    }
    problems = [
        one for text, rows in faults.items() for one in table.complain(role, table.cells.select(rows).to_series(), text)
    ]
    if problems:
        raise ReportgenError(*problems)
