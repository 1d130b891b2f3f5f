"""Variants that stand side by side, each with columns of its own. They become groups."""

import re
from collections.abc import Sequence
from itertools import pairwise

import polars as pl

from reportgen.datasets.life.headers import LIFE_HEADERS
from reportgen.tables.headers import UNIT_OF, key, keys, split_unit
from reportgen.tables.stacking import part_of
from reportgen.tables.table import Table

GROUP_NAMES = keys("group, gruppe, variant, variante")
"""What a job may call the column of groups, which the file does not have."""
_KIND = (
    "variante?|design|version|ausführung|lieferant|supplier|vendor|hersteller|charge|batch|lot|los|gruppe|group|"
    "material|werkstoff|typ|type|muster|serie"
)
_LABEL = re.compile(rf"(?<![^\W_])(?:(?i:(?:{_KIND})[ _:-]+[^\W_]+|alt|neu|old|new)|[A-Z]\d?)(?![^\W_])")
"""Not a bare number: "Laufzeit 1" and "Laufzeit 2" may be two repairs of one unit."""

Columns = list[tuple[str, str | None]]


def variants_in(table: Table, named: Sequence[str]) -> dict[str, Table]:
    """Each variant's table, all with the same headers; or nothing. `named` are the job's columns of times."""
    if len(named) > 1:
        return _by_their_times(table, {header: table.column(header, "dataset.columns.time") for header in named})
    repeated = [
        column
        for column, header in table.headers.items()
        if (key(header) in map(key, named) if named else LIFE_HEADERS.match(header) in LIFE_HEADERS.one_needed)
        and [key(one) for one in table.headers.values()].count(key(header)) > 1
    ]
    if repeated:
        return _by_repeated_headers(table)
    return {} if named else _by_their_times(table, _labelled_times(table))


def names_variants(header: str) -> bool:
    return bool(re.fullmatch(_KIND, header, re.IGNORECASE))


def header_of_groups(names: Sequence[str]) -> str:
    """The word that all begin with, as "Variante"."""
    firsts = {name.split()[0].rstrip(":") for name in names}
    return firsts.pop() if len(firsts) == 1 and all(" " in name for name in names) else "Group"


def _by_repeated_headers(table: Table) -> dict[str, Table]:
    names = {column: key(header) for column, header in table.headers.items()}
    opening = next(name for name in names.values() if list(names.values()).count(name) > 1)
    starts = [int(column) for column, name in names.items() if name == opening]
    blocks = [[one for one in names if start <= int(one) < end] for start, end in pairwise([*starts, 10**6])]
    headers = {names[one]: table.headers[one] for block in blocks for one in block}
    shared: Columns = [(table.headers[one], one) for one in names if int(one) < starts[0]]
    return {
        title: _part(
            table,
            shared,
            [(header, next((one for one in block if names[one] == name), None)) for name, header in headers.items()],
        )
        for title, block in zip(_titles(table, starts), blocks, strict=True)
    }


def _titles(table: Table, starts: list[int]) -> list[str]:
    """From the nearest row above the headers that has another text over each block. Otherwise numbers."""
    for cells in reversed(table.above[-3:]):
        titles = [
            " ".join(text for column, text in cells.items() if text and start <= int(column) < end)
            for start, end in pairwise([*starts, 10**6])
        ]
        if all(titles) and len(set(map(key, titles))) == len(titles):
            return [" ".join(title.split())[:100] for title in titles]
    return [str(number) for number in range(1, len(starts) + 1)]


def _labelled_times(table: Table) -> dict[str, str]:
    """As "Lastwechsel A" and "Lastwechsel B", or "Variante A" and "Variante B", each under its label."""
    if any(LIFE_HEADERS.match(header) in LIFE_HEADERS.one_needed for header in table.headers.values()):
        return {}
    found, rests = {}, set()
    for column, header in table.headers.items():
        if (label := _LABEL.search(header)) and table.contents(column).has_numbers:
            rest = _without(label[0], header)
            is_bare = not key(split_unit(rest)[0]) and len(label[0]) > 2
            if is_bare or LIFE_HEADERS.match(rest) == "time" or key(split_unit(rest)[1] or "") in UNIT_OF:
                found[label[0]] = column
                rests.add(key(rest))
    return found if len(found) > 1 and len(rests) == 1 else {}


def _without(label: str, header: str) -> str:
    rest = re.sub(rf"(?<![^\W_]){re.escape(label)}(?![^\W_])", "", header)
    return " ".join(re.sub(r"[\[(]\s*[\])]", "", rest).strip(" _:-").split())


def _by_their_times(table: Table, times: dict[str, str]) -> dict[str, Table]:
    """The other columns go with the variant whose label they have, or else, if each has as many, that they follow."""
    if not times:
        return {}
    others = [column for column in table.headers if column not in times.values()]
    marks = {name: found[0] if (found := _LABEL.search(name)) else name for name in times}
    own = {
        name: [one for one in others if _without(mark, table.headers[one]) != table.headers[one]]
        for name, mark in marks.items()
    }
    if len({len(columns) for columns in own.values()}) > 1 or not any(own.values()):
        ends = dict(pairwise([*sorted(map(int, times.values())), 10**6]))
        own = {
            name: [one for one in others if int(column) < int(one) < ends[int(column)]]
            for name, column in times.items()
        }
    if len({len(columns) for columns in own.values()}) > 1:
        own = {name: [] for name in times}
    first = next(iter(times))
    rest = _without(marks[first], table.headers[times[first]])
    unit = split_unit(rest)[1]
    headers = [rest if LIFE_HEADERS.match(rest) == "time" else f"time [{unit}]" if unit else "time"]
    headers += [_without(marks[first], table.headers[one]) or table.headers[one] for one in own[first]]
    shared: Columns = [(table.headers[one], one) for one in others if not any(one in some for some in own.values())]
    return {name: _part(table, shared, list(zip(headers, [times[name], *own[name]], strict=True))) for name in times}


def _part(table: Table, shared: Columns, own: Columns) -> Table:
    """A variant with fewer specimens than another leaves rows empty."""
    part = part_of(table, [*shared, *own])
    columns = [str(place) for place in range(len(shared), len(shared) + len(own))]
    return part.without(pl.all_horizontal(pl.col(columns).is_null()), "empty")
