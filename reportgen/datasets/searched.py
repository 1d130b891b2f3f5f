"""The columns of the units that `drivers` searches, each with one short text for each value."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from reportgen.datasets.cleaned import Needs, label
from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import Translatable, tr
from reportgen.notes import Note
from reportgen.tables.labels import labelled
from reportgen.tables.table import Table
from reportgen.tables.values.dates import parse_dates
from reportgen.tables.values.numbers import parse_numbers

_FEW_VALUES, _MOST_VALUES, _FEWEST_UNITS_EACH = 12, 20_000, 3
"""A column with more than the most values, or with more than a few and fewer units for each, names single units."""
_MOST_NUMBERS, _MOST_WHOLE_NUMBERS = 200, 5000
"""More are measurements, and are rounded to some 200 steps. Whole numbers may be those of lots or dealers."""
_MOST_NAMED = 13
_OF_THE_END = frozenset({"failed", "reported", "removed"})
_DAYS_TO_FINISH = 7
"""A date that usually lies further behind production is one of sale or failure, and goes with a unit's age."""
_CURES = {
    None: Translatable("has a value of its own for nearly every unit. Remove it from the list."),
    "after_failure": Translatable(
        "has values only for units that failed. Remove it from the list; pareto ranks such columns."
    ),
    "not_in_claims": Translatable(
        "is not in the claims, so they cannot be told apart as the units are. Add it to the claims."
    ),
}


def columns_to_search(table: Table, needs: Needs, apart: Sequence[str]) -> list[str]:
    """The headers of all that the job has given no role, if it asks for all. It has other uses for those `apart`."""
    taken = {table.column(header, "") for header in (*apart, *needs.by, *needs.searched) if table.has(header)}
    return [table.headers[one] for one in table.open_columns if needs.searches_all and one not in taken]


def with_searched(
    tables: Sequence[Table], needs: Needs, offered: Sequence[str], objection: Callable[[str], str | None]
) -> tuple[list[Table], Needs]:
    """The last table has the units. `objection` names the reason why a column cannot be searched, if it has one.

    The needs that are returned have the columns in `by`.
    """
    tables, by = list(tables), list(needs.by)
    left_out: dict[str, list[str]] = {}
    for header in (one for one in dict.fromkeys([*needs.searched, *offered]) if one not in needs.by):
        is_named = header in needs.searched
        if not (is_named or tables[-1].has(header)):
            continue
        tables[-1].column(header, "drivers.columns")
        reason = objection(header) or (None if is_named else _too_late(tables[-1], header))
        found = None if reason else _as_values(tables, header)
        if found:
            tables, by = found, [*by, header]
        elif is_named:
            raise ReportgenError(
                tr(
                    "{name}: the column {header} (drivers.columns) {complaint}",
                    name=tables[-1].name,
                    header=quoted(header),
                    complaint=_CURES[reason],
                )
            )
        else:
            left_out.setdefault(reason or "names_units", []).append(header)
    notes = [
        Note.warning(
            "columns_not_searched", "note", why=why, headers=[{"name": one[:200]} for one in own[:_MOST_NAMED]]
        )
        for why, own in left_out.items()
    ]
    return [tables[0].noting(*notes), *tables[1:]], replace(needs, by=tuple(by))


def _too_late(units: Table, header: str) -> str | None:
    """A column that tells what became of a unit would seem to be the cause."""
    contents, role = units.contents(units.column(header, "")), CLAIM_HEADERS.match(header)
    if not contents.has_dates:
        return "after_failure" if role == "mileage" and contents.has_numbers else None
    start = units.roles.get("produced") or units.roles.get("in_service")
    later = contents.days - (units.contents(start).days if start else np.nan)
    is_later = not np.isnan(later).all() and np.nanmedian(later) > _DAYS_TO_FINISH
    return "later_date" if is_later or role in _OF_THE_END else None


def _values_in(table: Table, column: str) -> int:
    """Where its sample has only a few, they need no counting."""
    seen = len(table.contents(column).distinct)
    return seen if seen <= _FEW_VALUES else table.cells[column].n_unique()


def _units_in(table: Table) -> float:
    return float(table.cells["count"].sum())


def _with_column(table: Table, header: str, texts: pl.Series) -> Table:
    cells = table.cells.with_columns(texts.alias(label(header)))
    return replace(table, cells=cells, of_names=table.of_names | {table.column(header, "")})


def _as_values(tables: Sequence[Table], header: str) -> list[Table] | None:
    """None if it names single units. The values are an Enum, since a million texts in each column would be slow."""
    name, units = label(header), tables[-1]
    having = [one for one in tables if one.has(header)]
    texts = list(_dates_or_measurements(having, header))
    if len(texts) == len(having):
        own = dict(zip(having, texts, strict=True))
        tables = [_with_column(one, header, own[one]) if one in own else one for one in tables]
    else:
        count = _values_in(units, units.column(header, ""))
        if count > _MOST_VALUES or (count > _FEW_VALUES and count * _FEWEST_UNITS_EACH > _units_in(units)):
            return None
        tables = labelled(tables, header, name, "drivers.columns")
    distinct = pl.concat(one.cells[name].unique() for one in tables if name in one.cells)
    values = pl.Enum(distinct.drop_nulls().unique().sort())
    return [
        replace(one, cells=one.cells.with_columns(pl.col(name).cast(values))) if name in one.cells else one
        for one in tables
    ]


def _dates_or_measurements(tables: Sequence[Table], header: str) -> Iterator[pl.Series]:
    """For each table: dates as 2026-11-30, or rounded numbers. Nothing, unless all cells can be read as that."""

    def complain(_: str, rows: pl.Series, complaint: str) -> list[str]:
        return [complaint] if rows.any() else []

    columns = [one.column(header, "") for one in tables]
    contents, step = tables[-1].contents(columns[-1]), None
    most = _MOST_WHOLE_NUMBERS if contents.has_whole_numbers else _MOST_NUMBERS
    count = _values_in(tables[-1], columns[-1]) if contents.has_numbers else 0
    is_measured = count > most or (count > _FEW_VALUES and count * _FEWEST_UNITS_EACH > _units_in(tables[-1]))
    for table, column in zip(tables, columns, strict=True):
        if contents.has_dates:
            dates = parse_dates({"": table.cells[column]}, None, complain, {"": header})
            if not dates.problems:
                days = dates.days[""]
                texts = (distinct := days.unique()).cast(pl.Date).dt.strftime("%Y-%m" if dates.monthly else "%Y-%m-%d")
                yield days.replace_strict(distinct, texts, return_dtype=pl.String)
        elif is_measured and not (read := parse_numbers({"": table.number_column(column)}, None, complain)).problems:
            step = step or _step(read.values[""])
            steps = (read.values[""] / step).round().cast(pl.Int64, strict=False)
            distinct = steps.drop_nulls().unique()
            texts = pl.Series(
                [np.format_float_positional(float(f"{one * step:.12g}"), trim="-") for one in distinct], dtype=pl.String
            )
            yield steps.replace_strict(distinct, texts, default=None, return_dtype=pl.String)


def _step(numbers: pl.Series) -> float:
    """1, 2 or 5 times a power of ten."""
    span = (numbers.quantile(0.99) or 0) - (numbers.quantile(0.01) or 0)
    decade = 10.0 ** math.floor(math.log10(wanted := span / _MOST_NUMBERS or 1))
    return decade * max(one for one in (1, 2, 5) if one * decade <= wanted * 1.001)
