"""The table of the units built: a row for each unit, a count for each month or week, or a pivot table of counts."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations
from pathlib import Path

import numpy as np
import polars as pl

from reportgen.core.months import MID_MONTH
from reportgen.datasets.claims.reading.columns import with_vins
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.datasets.claims.spec import ClaimsSpec, ProductionSpec
from reportgen.datasets.field_headers import PRODUCTION_HEADERS
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.paths import matching
from reportgen.questions import Answer
from reportgen.tables.doubts import as_role
from reportgen.tables.formats.files import read_grids
from reportgen.tables.headers import key
from reportgen.tables.layout import require_one_sheet, table_among
from reportgen.tables.non_data_rows import without_non_data_rows, without_rows_lacking_values
from reportgen.tables.pivots import find_pivot, unpivoted
from reportgen.tables.roles import Mapped, assign_roles, lacking
from reportgen.tables.sources import read_source
from reportgen.tables.spec import TableSpec, as_headers
from reportgen.tables.split_dates import with_dates_joined
from reportgen.tables.table import Table
from reportgen.tables.values.contents import Contents, agree, is_mostly_up_to
from reportgen.tables.values.dates import POSTING_PERIOD

_MOST_PERIODS = 600
"""A longer table with an identifier for each row and no count lists single units."""
_NOT_BUILT = re.compile("soll|plan|ziel|target|budget|forecast|ausschuss|scrap|kum|cum|ytd|nacharbeit|rework")
_INHERITED = ("decimal", "date_order", "time_zone")


def data_rows(table: Table, spec: TableSpec) -> Table:
    """In a long list of units, naming a column of dates saves searching every row for totals."""
    dates = [table.roles[role] for role in ("produced", "in_service", "failed") if role in table.roles]
    if dates and "unit_id" in table.roles and "count" not in table.roles:
        table = replace(table, date_of_each_row=dates[0])
    return without_non_data_rows(table, spec)


def read_units(claims: ClaimsSpec, folder: Path, claims_sheet: str | None) -> tuple[ProductionSpec, Table]:
    """With the spec that it was read by, which takes what it leaves open from the claims'."""
    own = claims.production
    assert own
    names = _INHERITED if own.sql else (*_INHERITED, "path", "encoding")
    spec = own.model_copy(update={name: getattr(own, name) or getattr(claims, name) for name in names})
    mapped = {str(role): next(iter(as_headers(given)), None) for role, given in spec.columns.items()}
    inherited = {
        str(role): one
        for role, one in claims.columns.items()
        if role in PRODUCTION_HEADERS.usual and isinstance(one, str)
    }
    with_claims = {path.resolve() for path in matching(folder, claims.path)} if claims.path else set()

    def read(path: Path) -> Table:
        taken = claims_sheet if path.resolve() in with_claims and not spec.sheet else None
        grids = [grid for grid in read_grids(path, spec) if not taken or grid.source.sheet != taken]
        try:
            table = table_among(grids, path, spec, PRODUCTION_HEADERS, {**inherited, **mapped})
            return data_rows(_with_roles(with_dates_joined(table), spec, inherited, mapped), spec)
        except ReportgenError:
            pivots = [(grid, row) for grid in grids if (row := find_pivot(grid, spec.header_row))]
            if not pivots:
                raise
        require_one_sheet(path, [grid.source for grid, _ in pivots])
        table, periods, counts = unpivoted(*pivots[0], spec, spec.fiscal_year)
        # A pivot table has one kind of date, so the job can only mean that one, whichever months it has by now.
        dated = "in_service" if mapped.get("in_service") and not mapped.get("produced") else "produced"
        return table.giving(dated, periods).giving("count", counts).ignoring(spec.ignore)

    return spec, without_rows_lacking_values(read_source(folder, spec, read))


def _with_roles(table: Table, spec: ProductionSpec, inherited: Mapped, mapped: Mapped) -> Table:
    # A header that the job names for the claims means the same here.
    present = {key(header) for header in table.headers.values()}
    named = {role: header for role, header in inherited.items() if header and key(header) in present}
    table = assign_roles(table, PRODUCTION_HEADERS, {**named, **mapped}, spec.ignore)
    if "count" not in table.roles:
        table = with_vins(table, mapped)
    if not {"produced", "in_service"} & table.roles.keys():
        dated = [one for one in table.open_columns if table.contents(one).has_dates]
        if len(dated) != 1 or "count" not in table.roles or "produced" in mapped:
            raise lacking(table, "produced", PRODUCTION_HEADERS, *_both_dates(table))
        table = replace(table.giving("produced", dated[0]), needed=frozenset(dated))
    if not {"unit_id", "count"} & table.roles.keys():
        numbers = [one for one in table.open_columns if table.contents(one).has_whole_numbers]
        is_a_list = any(table.contents(column).has_dates for column in table.needed)
        if is_a_list and "count" not in mapped and (column := _only_count(table, numbers)):
            return table.giving("count", column)
        single = [one for one in table.open_columns if _names_each_row(table.contents(one))]
        if len(single) == 1 and table.cells.height > _MOST_PERIODS and "unit_id" not in mapped:
            return table.giving("unit_id", single[0])
        answers = [
            as_role(
                table,
                one,
                "unit_id",
                tr("none: each row is one unit, named in {header}", header=quoted(table.headers[one])),
            )
            for one in single
        ]
        advice = tr(" If each row is one unit, name its identifier in dataset.columns.unit_id.")
        if len(numbers) > 1:
            advice += tr(" If each part has a column, give each month and part a row instead.")
        raise lacking(table, "count", PRODUCTION_HEADERS, *answers, advice=advice)
    if any(table.cells[one].head(5).str.contains(POSTING_PERIOD).any() for one in table.columns_of("produced")):
        table = table.noting(Note.warning("periods_as_months", "note"))
    counts = [table.column(header, "dataset.columns.count") for header in as_headers(spec.columns.get("count"))]
    return table.giving("count", *counts) if counts else table


def _only_count(table: Table, numbers: list[str]) -> str | None:
    """The one column of numbers, if its header has a word for units; or the one that adds up the others."""
    if len(numbers) == 1:
        return numbers[0] if may_count_units(table.contents(numbers[0])) else None
    values = {column: np.nan_to_num(table.contents(column).numbers) for column in numbers}
    of_all = np.sum(list(values.values()), axis=0)
    return next((one for one in numbers if len(numbers) > 2 and agree(2 * values[one], of_all, 0)), None)


def may_count_units(contents: Contents) -> bool:
    is_hinted = "count" in PRODUCTION_HEADERS.hints(contents.header) and not _NOT_BUILT.search(key(contents.header))
    return is_hinted and contents.has_whole_numbers


def _names_each_row(contents: Contents) -> bool:
    return contents.has_identifiers and len(contents.distinct) >= len(contents.cells) - 1


def _both_dates(table: Table) -> Iterator[Answer]:
    dated = [table.contents(one) for one in table.open_columns if table.contents(one).has_dates]
    for built, sold in permutations(dated[:3], 2):
        if is_mostly_up_to(built.days, sold.days):
            meaning = tr(
                "{built}, and {sold} is when the unit went into service",
                built=quoted(built.header),
                sold=quoted(sold.header),
            )
            yield Answer(meaning, "dataset.columns", {"produced": built.header, "in_service": sold.header})


def with_reversals_netted(units: Typed) -> Typed:
    """A reversal is booked on another day than its receipt, so such volumes count by month."""
    if not (units.has("count") and (units.rows["count"] < 0).any()):
        return units
    middle = pl.col("produced").cast(pl.Date).dt.month_start().cast(pl.Int32) + (MID_MONTH - 1)
    units = replace(units.with_columns(produced=middle), monthly=frozenset({"produced"}))
    too_many = units.rows.select((pl.col("count") < 0) & (pl.col("count").sum().over("produced") < 0)).to_series()
    if problems := units.table.complain("count", too_many, tr("takes back more units than its month has. Correct it.")):
        raise ReportgenError(*problems)
    return units
