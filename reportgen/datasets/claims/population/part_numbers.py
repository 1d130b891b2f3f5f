"""Part numbers that supersede one another: joined where the job says so, and kept to their own months where not."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

import numpy as np
import polars as pl

from reportgen.core.arrays import Indices
from reportgen.core.months import day_of, first_day, month_name
from reportgen.datasets.claims.fleet_spec import Part, successors
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.datasets.cleaned import month_column
from reportgen.datasets.spec import ProductionMonths
from reportgen.notes import Note
from reportgen.tables.headers import key
from reportgen.tables.labels import EACH, same_value

_SHORTEST_STEM, _LONGEST_INDEX = 4, 2
"""An index is a letter or two at the end. Names and short codes share their beginnings by chance."""
_STRAYS = 0.1
"""Of each number's claims, this share may lie on the other's months: old stock, and new spares in old units."""
_BY_CHANCE = 1e-5
"""That two parts which are fitted side by side have their claims so far apart. A portfolio has hundreds of pairs."""


def with_numbers_joined(export: Export, parts: Mapping[str, Part]) -> tuple[Export, tuple[Note, ...]]:
    """The tables have the column EACH. The notes are on numbers that the job names and no row has."""
    following = successors(parts)
    having = [table for table in export.tables if EACH in table.rows.columns]
    present: dict[str, str] = {
        same_value(text): text for table in having for text in table.rows[EACH].drop_nulls().unique().sort()
    }

    def latest(number: str) -> str:
        new = following.get(same_value(number), number)
        return present.get(same_value(new), new)

    def joined(table: Typed) -> Typed:
        renamed = {text: latest(text) for same, text in present.items() if same in following}
        return table.with_columns(**{EACH: pl.col(EACH).replace(renamed)}) if renamed and table in having else table

    known = {*present, *map(same_value, export.failed)}
    named = [number for new, part in parts.items() for number in (new, *part.replaces)]
    unknown = list(dict.fromkeys(number for number in named if same_value(number) not in known))
    failed: dict[str, tuple[str, ...]] = {}
    for number, problems in export.failed.items():
        failed[latest(number)] = (*failed.get(latest(number), ()), *problems)
    export = replace(
        export, claims=joined(export.claims), production=export.production and joined(export.production), failed=failed
    )
    return export, (Note.warning("parts_not_found", names=", ".join(unknown)[:200]),) if unknown else ()


@dataclass(frozen=True)
class Turn:
    """The production months of one number, where others had their turn before or after it."""

    first: int | None = None
    last: int | None = None
    others: tuple[str, ...] = ()

    def within(self, wanted: ProductionMonths) -> ProductionMonths:
        first, last = (None if month is None else day_of(int(first_day(month))) for month in (self.first, self.last))
        ends = {
            "first": max(filter(None, (first, wanted.first)), default=None),
            "last": min(filter(None, (last, wanted.last)), default=None),
        }
        return wanted.model_copy(update=ends)

    def note(self, strays: int) -> Note:
        first, last = (None if month is None else month_name(month) for month in (self.first, self.last))
        return Note.warning("numbers_take_turns", first=first, last=last, others=", ".join(self.others), strays=strays)


def turns_among(claims: pl.DataFrame) -> dict[str, Turn]:
    """`claims` have EACH and `produced`. Two numbers take turns if they differ in their index alone, and their
    claims are on units built one after the other. A part whose claims merely begin has a new fault, and no turn.
    """
    dated = claims.select(EACH, month=month_column(pl.col("produced"))).drop_nulls().group_by(EACH).agg("month")
    months = {number: np.sort(own) for number, own in dated.iter_rows()}
    turns: dict[str, Turn] = {}
    for family in _families(sorted(months, key=key)):
        for old, new in pairwise(sorted(family, key=lambda number: (np.median(months[number]), number))):
            if (change := _month_of_change(months[old], months[new])) is not None:
                before, after = turns.get(old, Turn()), turns.get(new, Turn())
                turns[old] = replace(before, last=change - 1, others=(*before.others, new))
                turns[new] = replace(after, first=change, others=(*after.others, old))
    return turns


def _families(numbers: list[str]) -> Iterator[list[str]]:
    """By the number without the letters at its end, or else without its last digits after a separator."""

    def stem(number: str) -> str:
        bare = number.rstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz")
        if not 0 < len(number) - len(bare) <= _LONGEST_INDEX:
            head = number.rstrip("0123456789")
            bare = head if len(number) - len(head) <= _LONGEST_INDEX and head[-1:] in "-_./ " else number
        return key(bare)

    for shared, family in groupby(sorted(numbers, key=stem), stem):
        if len(shared) >= _SHORTEST_STEM and any(map(str.isdigit, shared)):
            yield list(family)


def _month_of_change(old: Indices, new: Indices) -> int | None:
    """The first of the new number. Months between both numbers' claims go to the one that has fewer."""
    starts = np.arange(old[0] + 1, new[-1] + 1)
    if not starts.size:
        return None
    late, early = old.size - np.searchsorted(old, starts), np.searchsorted(new, starts)
    best = np.flatnonzero(late + early == (late + early).min())
    is_sparser = new.size / (np.ptp(new) + 1) < old.size / (np.ptp(old) + 1)
    place = best[0 if is_sparser else -1]
    if late[place] > _STRAYS * old.size or early[place] > _STRAYS * new.size:
        return None
    # The hypergeometric chance of this table, which is nearly all of its tail.
    ways = math.comb(old.size, int(late[place])) * math.comb(new.size, int(early[place]))
    of_all = math.comb(old.size + new.size, int(late[place] + new.size - early[place]))
    return int(starts[place]) if math.log(ways) - math.log(of_all) < math.log(_BY_CHANCE) else None
