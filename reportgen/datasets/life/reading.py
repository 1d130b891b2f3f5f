"""From a file to a table of life data whose columns have their roles, whatever its layout."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, permutations
from pathlib import Path

import numpy as np
import polars as pl

from reportgen.datasets.life.curves import refuse_cumulative_counts
from reportgen.datasets.life.failed_and_intact import failed_and_intact_in, joined_states
from reportgen.datasets.life.headers import BEGINS, ENDS, LAST_INSPECTION, LIFE_HEADERS
from reportgen.datasets.life.side_by_side import GROUP_NAMES, header_of_groups, variants_in
from reportgen.datasets.life.spec import LifeSpec
from reportgen.datasets.life.status_words import meaning_of, state_named_by
from reportgen.datasets.life.stresses import kind_of_stress
from reportgen.datasets.other_columns import describes_things, numbers_things
from reportgen.errors import ReportgenError, all_of, listed, quoted
from reportgen.messages import tr
from reportgen.questions import Answer, Question, asking
from reportgen.tables.headers import split_unit
from reportgen.tables.layout import find_table
from reportgen.tables.non_data_rows import with_rows_wanted, without_non_data_rows
from reportgen.tables.roles import Mapped, assign_roles, lacking
from reportgen.tables.sources import read_source
from reportgen.tables.stacking import stacked
from reportgen.tables.table import Table
from reportgen.tables.values.contents import is_mostly_up_to
from reportgen.tables.values.dates import is_date, month_named

_OPEN_ENDS = {
    "time_from": r"(?i)^(?:-inf(?:inity)?|-∞|\*|-|–|na|nan|\.)$",
    "time_to": r"(?i)^(?:\+?inf(?:inity)?|\+?∞|unendlich|\*|-|–|na|nan|\.)$",
}
"""As Minitab, R, JMP and SAS write them."""


def read_lives(folder: Path, spec: LifeSpec) -> Table:
    named = spec.headers_of("time")
    mapped: Mapped = {str(role): next(iter(spec.headers_of(role)), None) for role in spec.columns}

    def data_rows(table: Table, own: Mapped) -> Table:
        return without_non_data_rows(_with_open_ends(_with_roles(table, own, spec)), spec)

    def read(path: Path) -> Table:
        table = find_table(path, spec, LIFE_HEADERS, mapped).ignoring(spec.ignore)
        if variants := variants_in(table, named):
            own = {role: header for role, header in mapped.items() if role != "time" or len(named) == 1}
            parts = {name: data_rows(part, own) for name, part in variants.items()}
            table, column = stacked(parts, header_of_groups(list(parts)))
            return replace(table, other_names=dict.fromkeys(GROUP_NAMES, column)).ignoring(spec.ignore)
        if "status" not in mapped and (states := failed_and_intact_in(table)):
            return joined_states({name: data_rows(part, mapped) for name, part in states.items()})
        return data_rows(table, mapped)

    return with_rows_wanted(read_source(folder, spec, read), spec)


def _with_roles(table: Table, mapped: Mapped, spec: LifeSpec) -> Table:
    """Either `time`, or both ends of an interval, or the start and end of a run."""
    table = assign_roles(table, LIFE_HEADERS, mapped, spec.ignore)
    refuse_cumulative_counts(table)
    if "start" in table.roles or "end" in table.roles:
        if not {"start", "end"} <= table.roles.keys() or mapped.get("time"):
            raise ReportgenError(
                tr("{name}: dataset.columns needs both start and end, and then no time.", name=table.name)
            )
        return _needing(table, "start")
    ends = {"time_from", "time_to"} & table.roles.keys()
    if "time" in table.roles:
        if len(ends - table.by_words) == 2:
            raise _time_or_interval(table)
        table = table.lacking(*(ends - mapped.keys()))
        last_seen = [one for one in table.open_columns if LAST_INSPECTION.means(table.headers[one])]
        if len(last_seen) == 1 and "time_from" not in mapped:
            table = table.giving("time_from", last_seen[0])
        return _needing(table.lacking("time_to"), "time")
    if len(ends) == 2 and (not ends & table.by_words or _are_intervals(table)):
        return table
    if len(ends - table.by_words) == 1 and len(ends) == 1:
        raise ReportgenError(
            tr(
                "{name} has only one end of an interval, {header}. Name both in dataset.columns, as time_from and "
                "time_to.",
                name=table.name,
                header=quoted(table.headers[table.roles[ends.pop()]]),
            )
        )
    raise _no_time(table.lacking(*ends))


def _needing(table: Table, role: str) -> Table:
    return replace(table, needed=frozenset({table.roles[role]}))


def _time_or_interval(table: Table) -> ReportgenError:
    headers = {role: table.headers[table.roles[role]] for role in ("time", "time_from", "time_to")}
    message = tr(
        "{name} has a column of times and two columns of intervals ({headers}). Name dataset.columns.time, or "
        "else time_from and time_to.",
        name=table.name,
        headers=listed(headers.values()),
    )
    time = headers.pop("time")
    answers = (
        Answer(quoted(time), "dataset.columns.time", time),
        Answer(
            tr("each failed between {ends}", ends=all_of(map(quoted, headers.values()))), "dataset.columns", headers
        ),
    )
    return ReportgenError(
        asking(message, Question(tr("Where are the times in {name}?", name=table.source.name), answers))
    )


def _are_intervals(table: Table) -> bool:
    """ "Start" and "End" may as well be the readings of a counter. Intervals meet, and some are left open."""
    start, end = (table.contents(table.roles[role]).numbers for role in ("time_from", "time_to"))
    is_open, follow = np.isnan(end) & ~np.isnan(start), bool(np.isin(end, start).any() or np.isnan(start).any())
    is_named_so = state_named_by(table.headers[table.roles["time_to"]]) == "failed"
    return is_named_so or (follow and bool(is_open.any() or ("count" in table.roles and "status" not in table.roles)))


def _no_time(table: Table) -> ReportgenError:
    pairs = list(dict.fromkeys([*pairs_of_start_and_end(table), *_numbers_in_order(table)]))[:3]
    numeric = [table.headers[one] for one in table.open_columns if may_be_a_time(table, one)]
    answers, advice = [], ""
    for start, end in pairs:
        own = {"start": table.headers[start], "end": table.headers[end]}
        first, last = quoted(own["start"]), quoted(own["end"])
        answers.append(
            Answer(tr("none: each unit ran from {first} to {last}", first=first, last=last), "dataset.columns", own)
        )
        if not advice:
            advice = tr(
                " If each unit ran between {first} and {last}, name those as start and end.", first=first, last=last
            )
            if table.contents(start).has_numbers:
                advice += tr(" If both count from new, name them as entry and time.")
        if table.contents(start).has_numbers:
            interval = {"time_from": own["start"], "time_to": own["end"]}
            answers.append(
                Answer(
                    tr("none: each unit failed at some time between {first} and {last}", first=first, last=last),
                    "dataset.columns",
                    interval,
                )
            )
            late = {"entry": own["start"], "time": own["end"]}
            said = tr("{last}; each unit's records begin at the age in {first}", first=first, last=last)
            answers.append(Answer(said, "dataset.columns", late))
    if sum(bool(is_date(header) or month_named(header)) for header in table.headers.values()) > 1:
        advice = tr(" Months as headers suggest a Nevada chart: then set dataset.kind to nevada.")
    elif len(numeric) > 1:
        answers.append(
            Answer(
                tr("each of {numeric}, for a group of its own", numeric=listed(numeric, 6)),
                "dataset.columns.time",
                numeric,
            )
        )
    others = [table.headers[one] for one in table.open_columns if table.headers[one] not in numeric]
    return lacking(table.ignoring(others), "time", LIFE_HEADERS, *answers, advice=advice)


def may_be_a_time(table: Table, column: str) -> bool:
    """An identifier is none. A capacity is offered, but never taken without an answer."""
    contents = table.contents(column)
    is_identifier = contents.is_running_number or numbers_things(contents.header)
    return contents.has_numbers and (not is_identifier or "time" in LIFE_HEADERS.hints(contents.header))


def _is_a_stress(table: Table, column: str) -> bool:
    header = table.headers[column]
    return bool(kind_of_stress(header)) and "time" not in LIFE_HEADERS.hints(header)


def pairs_of_start_and_end(table: Table) -> Iterator[tuple[str, str]]:
    """Two dates, or two readings of a counter under headers that say so."""
    for first, second in permutations(table.open_columns[:40], 2):
        start, end = table.contents(first), table.contents(second)
        if start.has_dates and end.has_dates:
            earlier, later = start.days, end.days
        elif start.has_numbers and _are_named_as_ends(start.header, end.header):
            earlier, later = start.numbers, end.numbers
        else:
            continue
        if is_mostly_up_to(earlier, later) and np.any(earlier < later):
            yield first, second


def _numbers_in_order(table: Table) -> Iterator[tuple[str, str]]:
    """Whatever their headers: two columns in one unit, of which the second is never the smaller."""
    numeric = [one for one in table.open_columns[:40] if may_be_a_time(table, one) and not _is_a_stress(table, one)]
    for first, second in combinations(numeric, 2):
        start, end = table.contents(first), table.contents(second)
        in_order = np.any(start.numbers < end.numbers) and not np.any(start.numbers > end.numbers)
        if in_order and split_unit(start.header)[1] == split_unit(end.header)[1]:
            yield first, second


def _are_named_as_ends(start: str, end: str) -> bool:
    in_states = (state_named_by(start), state_named_by(end)) == ("intact", "failed")
    in_states |= "time_from" in LIFE_HEADERS.hints(start) and "time_to" in LIFE_HEADERS.hints(end)
    return in_states or (BEGINS.is_hinted_by(start) and ENDS.is_hinted_by(end))


def only_possible_time(table: Table) -> str | None:
    """The header of the one column of numbers, if nothing speaks against it and nothing else could be meant."""
    numeric = [
        one
        for one in table.open_columns
        if may_be_a_time(table, one) and not (LIFE_HEADERS.match(table.headers[one]) or _is_a_stress(table, one))
    ]
    has_dates = any(table.contents(one).has_dates for one in table.open_columns)
    if len(numeric) != 1 or has_dates:
        return None
    header = table.headers[numeric[0]]
    return header if "time" in LIFE_HEADERS.hints(header) or not describes_things(header) else None


def _with_open_ends(table: Table) -> Table:
    """This comes before the search for totals, which SAP marks with * too."""
    ends = {table.roles[role]: pattern for role, pattern in _OPEN_ENDS.items() if role in table.roles}
    words = table.contents(table.roles["time_to"]).distinct if "time_to" in table.roles else []
    intact = [text for text in words if not re.match(r"\d", text) and meaning_of(text) == "intact"]
    emptied = (
        pl.when(~pl.col(column).str.contains(pattern) & ~pl.col(column).is_in(intact)).then(column)
        for column, pattern in ends.items()
    )
    return replace(table, cells=table.cells.with_columns(emptied)) if ends else table
