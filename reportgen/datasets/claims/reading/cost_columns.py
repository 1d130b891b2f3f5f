"""Which columns hold a claim's cost: one total, or labour and material that are added up."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats
from reportgen.datasets.field_headers import CLAIM_HEADERS, KIND_OF_COST
from reportgen.datasets.other_columns import describes_things, numbers_things
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer
from reportgen.tables.doubts import Doubt
from reportgen.tables.headers import CURRENCIES, UNIT_OF, key, split_unit
from reportgen.tables.phrases import phrase
from reportgen.tables.roles import several_could_be
from reportgen.tables.table import Table
from reportgen.tables.values.contents import SAMPLE, Contents, agree
from reportgen.tables.vocabulary import USUAL

_NO_MONEY = phrase(
    "hours hrs hr std stunden zeit time aw rate stundensatz kurs qty quantity menge anzahl percent "
    "prozent quote factor faktor age alter months monate mis days tage km miles mileage laufleistung "
    "weight gewicht center centre stelle"
)
_WORKING_TIME = phrase("arbeitszeit")
_LARGEST_QUANTITY, _LARGEST_USUAL_COST = 20, 20_000
_MOST_PARTS = 8
"""Of a total. Every subset of them is tried."""


def with_cost_columns(table: Table, named: Sequence[str] | None) -> Table:
    """`named` are the job's headers, or None if it says nothing."""
    if named is not None:
        columns = [table.column(header, "dataset.columns.cost") for header in named]
        return table.giving("cost", *columns) if columns else table
    found = sorted({*table.columns_of("cost"), *(one for one in table.open_columns if _is_a_cost(table, one))}, key=int)
    for total in found if len(found) > 1 else ():
        if parts := _parts_of(table, total, found, by_claim=True):
            return table.giving("cost", *parts)
    usual = [one for one in found if CLAIM_HEADERS.matches(table.headers[one]).get("cost", 0) >= USUAL]
    money = sorted({*found, *(one for one in table.open_columns if may_be_money(table, one))}, key=int)
    totals = [one for one in found if _parts_of(table, one, money)]
    if len(usual) == 1 or len(found) == 1:
        return table.giving("cost", (usual or found)[0])
    if len(totals) == 1 and all(one in {totals[0], *_parts_of(table, totals[0], money)} for one in found):
        return table.giving("cost", totals[0])
    if len(usual) > 1:
        raise ReportgenError(several_could_be(table, "cost", CLAIM_HEADERS, usual))
    if found and not totals and all(_is_a_kind_of_cost(table.headers[one]) for one in found):
        headers = ", ".join(table.headers[one] for one in found)[:300]
        return table.giving("cost", *found).noting(Note.warning("costs_added", "note", headers=headers))
    return table.lacking("cost")


def _is_a_kind_of_cost(header: str) -> bool:
    return any(KIND_OF_COST.means(one) for one in CLAIM_HEADERS.wordings(header))


def _is_a_cost(table: Table, column: str) -> bool:
    contents = table.contents(column)
    if not contents.has_numbers or key(split_unit(contents.header)[1] or "") in UNIT_OF:
        return False
    if "cost" in CLAIM_HEADERS.matches(contents.header):
        return True
    is_money = not contents.has_whole_numbers or contents.has_amounts or _has_a_currency(contents.header)
    return _is_a_kind_of_cost(contents.header) and (is_money or _are_whole_amounts(contents))


def _are_whole_amounts(contents: Contents) -> bool:
    """Under "Material" they may as well be the numbers of parts, and under "Parts" their quantities."""
    numbers = np.abs(contents.numbers[~np.isnan(contents.numbers)])
    vary_in_size = numbers.max() < 1000 or (
        np.median(numbers) < _LARGEST_USUAL_COST and numbers.max() > 2 * numbers.min()
    )
    return bool(numbers.max() > _LARGEST_QUANTITY and vary_in_size and not contents.is_running_number)


def _has_a_currency(header: str) -> bool:
    return bool(pl.Series([header.upper()]).str.contains(rf"(?:^|[^A-Z])[TK]?(?:{CURRENCIES})(?:$|[^A-Z])").item())


def may_be_money(table: Table, column: str) -> bool:
    contents = table.contents(column)
    if not contents.has_numbers or not np.nansum(np.abs(contents.numbers)) or "%" in contents.header:
        return False
    if _is_a_cost(table, column) or _has_a_currency(contents.header):
        return True
    # "Arbeitszeit" may be hours, or what they cost.
    is_priced_time = _WORKING_TIME.is_hinted_by(contents.header) and np.nanmedian(contents.numbers) > _LARGEST_QUANTITY
    is_no_money = _NO_MONEY.is_hinted_by(contents.header) and not is_priced_time
    if is_no_money or numbers_things(contents.header) or split_unit(contents.header)[1]:
        return False
    if "cost" in CLAIM_HEADERS.hints(contents.header):
        return not contents.has_whole_numbers or _are_whole_amounts(contents)
    # Costs stand together.
    beside = (one for one in (str(int(column) - 1), str(int(column) + 1)) if one in table.headers)
    is_beside = any(one in table.columns_of("cost") or table.contents(one).has_amounts for one in beside)
    is_among_costs = is_beside and _are_whole_amounts(contents)
    return (contents.has_amounts or is_among_costs) and not describes_things(contents.header)


def _claims_at_the_top(table: Table) -> Floats | None:
    """A number for each claim, in the rows that begin every sample of the table."""
    same = [table.roles[role] for role in ("claim_id", "unit_id", "failed") if role in table.roles]
    if len(same) < 2:
        return None
    return table.cells.head(SAMPLE // 2).select(pl.struct(same).rle_id()).to_series().to_numpy().astype(float)


def _parts_of(table: Table, total: str, columns: Sequence[str], *, by_claim: bool = False) -> list[str]:
    """The columns that add up to `total`, in each row. With `by_claim`: over a claim's lines, and not in each row."""
    others = [one for one in columns if one != total][:_MOST_PARTS]
    whole, claims = table.contents(total).numbers, _claims_at_the_top(table) if by_claim else None
    for size in range(len(others), 0 if by_claim else 1, -1):
        for parts in combinations(others, size):
            added = np.nansum([table.contents(one).numbers for one in parts], axis=0)
            in_each_row = agree(added, whole, 0.011 * size)
            if not by_claim and in_each_row:
                return list(parts)
            if claims is not None and not in_each_row:
                of_claims = np.bincount(claims.astype(np.intp), added[: claims.size])[claims.astype(np.intp)]
                if agree(of_claims.astype(float), whole[: claims.size], 0.05):
                    return list(parts)
    return []


def doubts_about_money(table: Table) -> Iterator[Doubt]:
    """Money that the cost in use is made of, or that only repeats it, is accounted for."""
    used = table.columns_of("cost")
    money = [one for one in table.open_columns if may_be_money(table, one)]
    explained = {part for one in used for part in _parts_of(table, one, money)}
    cost = np.nansum([table.contents(one).numbers for one in used], axis=0) if used else None
    for column in money if cost is not None else ():
        if (
            agree(table.contents(column).numbers, np.asarray(cost), 0.05)
            or _parts_of(table, column, used, by_claim=True) == used
        ):
            explained.add(column)
    money = [one for one in money if one not in explained]
    headers, in_use = [table.headers[one] for one in money], [table.headers[one] for one in used]
    for column, header in zip(money, headers, strict=True):

        def using(meaning: str, cost: list[str]) -> Answer:
            rest = [one for one in (*in_use, *headers) if one not in cost]
            return Answer(meaning, "dataset", {"columns": {"cost": cost if cost[1:] else cost[0]}, "ignore": rest})

        answers = [using(tr("the cost to use, and no other column"), [header])]
        answers += [
            using(tr("not the cost to use; that is {header} alone", header=quoted(one)), [one])
            for one in headers
            if one != header
        ]
        if in_use:
            answers.append(
                Answer(
                    tr("a further cost; add it to {in_use}", in_use=quoted(" + ".join(in_use))),
                    "dataset.columns.cost",
                    [*in_use, header],
                )
            )
        if len(headers) > 1:
            answers.append(
                using(
                    tr("a part of the cost; add up {headers}", headers=quoted(" + ".join([*in_use, *headers]), 120)),
                    [*in_use, *headers],
                )
            )
        yield Doubt(column, "money", tuple(answers))
