"""Telling from a file's headers which kind of data set it is."""

from contextlib import suppress
from pathlib import Path

from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.datasets.life.headers import LIFE_HEADERS, START_OF_RECORDS, SYSTEM
from reportgen.datasets.month_tables import age_in
from reportgen.datasets.nevada.layouts import undated_chart
from reportgen.errors import ReportgenError
from reportgen.tables.formats.grid import Grid
from reportgen.tables.layout import table_among
from reportgen.tables.spec import TableSpec
from reportgen.tables.table import Table
from reportgen.tables.values.dates import is_date
from reportgen.tables.vocabulary import Vocabulary
from reportgen.tables.wide import wide_tables

_OF_A_LIFE_TEST = {"time", "time_from", "time_to"}
_REPAIRS_IN_A_LOG = 2
"""For each unit, on average. Under warranty, few units come back a second time."""


def kind_of(grids: list[Grid], data_file: Path) -> str:
    if any(map(_lists_claims, tables_in(grids, data_file, CLAIM_HEADERS))):
        return "claims"
    with suppress(ReportgenError):
        for table in wide_tables(grids, TableSpec(), "produced"):
            headers = [table.headers[column] for column in table.unused]
            if sum(map(is_date, headers)) >= 2:
                return "nevada"
            if sum(age_in(header) is not None for header in headers) >= 2:
                return "nevada" if _counts_returns(table) else "isochrones"
    with suppress(ReportgenError):
        if any(undated_chart(grid, None) for grid in grids):
            return "nevada"
    return "life"


def tables_in(grids: list[Grid], path: Path, vocabulary: Vocabulary) -> list[Table]:
    tables = []
    for grid in grids:
        with suppress(ReportgenError):
            tables.append(table_among([grid], path, TableSpec(), vocabulary, {}))
    return tables


def _lists_claims(table: Table) -> bool:
    """It has dates of repair, and of production or sale; or costs.

    A test log has dates too, but also a status and times.
    """
    dated = [column for column in table.headers if table.contents(column).has_dates]
    roles = {role for column in dated for role in CLAIM_HEADERS.matches(table.headers[column])}
    others = {CLAIM_HEADERS.match(header) for header in table.headers.values()}
    of_lives = {LIFE_HEADERS.match(header) for header in table.headers.values()}
    has_repairs = bool(roles & {"failed", "reported"})
    if has_repairs and len(dated) > 1 and roles & {"produced", "in_service"}:
        return True
    return has_repairs and "cost" in others and not ("status" in of_lives and of_lives & _OF_A_LIFE_TEST)


def dated_lives_in(grids: list[Grid], data_file: Path) -> dict[str, str]:
    """The headers by role, if it has the dates of claims but is a register of assets or a log of their repairs."""
    found = [_dated_lives(table) for table in tables_in(grids, data_file, CLAIM_HEADERS) if _lists_claims(table)]
    return found[0] if len(found) == 1 else {}


def _dated_lives(table: Table) -> dict[str, str]:
    """A register says when each unit's records begin. In a log, most systems were repaired on several days."""
    dated = [one for one in table.headers if table.contents(one).has_dates]
    entries = [one for one in dated if START_OF_RECORDS.means(table.headers[one])]
    starts, ends = (
        [one for one in dated if one not in entries and role in CLAIM_HEADERS.matches(table.headers[one])]
        for role in ("in_service", "failed")
    )
    if len(starts) != 1 or len(ends) != 1 or starts == ends or len(dated) > 2 + len(entries[:1]):
        return {}
    columns = {"start": starts[0], "end": ends[0]} | ({"entry": entries[0]} if entries else {})
    for system in (one for one in table.headers if SYSTEM.means(table.headers[one])):
        repairs = table.cells.select(system, ends[0], starts[0]).drop_nulls().unique()
        units = repairs.select(system, starts[0]).n_unique()
        if 0 < _REPAIRS_IN_A_LOG * units <= repairs.height and units == repairs[system].n_unique():
            columns["unit_id"] = system
    is_register = entries and table.cells[ends[0]].has_nulls()
    return {role: table.headers[one] for role, one in columns.items()} if is_register or "unit_id" in columns else {}


def _counts_returns(table: Table) -> bool:
    """Shares so far never fall with age, and are seldom whole numbers. Returns in single months are, and do."""
    columns = [table.contents(one) for one in table.unused if age_in(table.headers[one]) is not None]
    ages = [age_in(one.header) or 0 for one in columns]
    is_monthly = ages == [ages[0] + step for step in range(len(ages))]
    return (
        is_monthly
        and all(one.has_whole_numbers or not one.filled or not one.has_numbers for one in columns)
        and len(table.unused) > len(columns)
    )
