"""Roles in a claims export that its cells reveal, or must bear out: identifiers, units, currencies, dates in order."""

from collections.abc import Collection

import numpy as np
import polars as pl

from reportgen.datasets.claims.reading.currencies import names_currencies
from reportgen.datasets.distances import names_distances
from reportgen.datasets.field_headers import CLAIM_NUMBER
from reportgen.tables.headers import key, keys
from reportgen.tables.table import Table
from reportgen.tables.values.contents import is_mostly_up_to

_VIN = r"^[A-HJ-NPR-Z\d]{13}\d{4}$"
_OF_CURRENCIES = keys("currency, währung, währ, waers")
_MOSTLY_DISTINCT = 0.1
"""A claim has a few lines. Part numbers, dealers and damage codes repeat far more often."""
_SAME_UNIT = 0.95
_SHORTEST_USE_DAYS = 30
"""As a median. A date that lies closer before the repair is one of the claim's own, and not the sale."""
_IN_ORDER = ("produced", "in_service", "failed", "reported")
_MONTH_DAYS = 31


def with_roles_by_contents(table: Table, named: Collection[str]) -> Table:
    """`named` are the roles that the job has settled."""
    table = with_vins(_with_dates_in_order(table), named)
    if "claim_id" not in {*table.roles, *named}:
        numbers = [one for one in table.open_columns if _numbers_claims(table, one)]
        # Of a claim's number and its order's, the one that most lines share.
        table = (
            table.giving("claim_id", min(numbers, key=lambda one: table.cells[one].n_unique())) if numbers else table
        )
    if "mileage" in table.roles and "mileage_unit" not in {*table.roles, *named}:
        table = _beside(
            table, "mileage", "mileage_unit", [one for one in table.open_columns if names_distances(table, one)]
        )
    if "unit_id" in table.roles and "count" not in named:
        # Beside an identifier, a quantity counts parts and not claims.
        table = table.lacking("count")
    return table


def with_currencies(table: Table, named: Collection[str]) -> Table:
    if "cost" not in table.roles:
        return table.lacking("currency")
    if "currency" in {*table.roles, *named}:
        return table
    columns = [
        one
        for one in table.open_columns
        if names_currencies(table.contents(one)) or key(table.headers[one]) in _OF_CURRENCIES
    ]
    return _beside(table, "cost", "currency", columns)


def with_vins(table: Table, named: Collection[str]) -> Table:
    if "unit_id" in {*table.roles, *named}:
        return table
    vins = [one for one in table.open_columns if _are_vins(table.contents(one).filled)]
    return table.giving("unit_id", vins[0]) if len(vins) == 1 else table


def _are_vins(texts: list[str]) -> bool:
    cells = pl.Series(texts, dtype=pl.String)
    return bool(texts) and (cells.str.contains(_VIN) & cells.str.contains("[A-Z]")).sum() >= 0.9 * len(texts)


def _beside(table: Table, measured: str, role: str, columns: list[str]) -> Table:
    """Of several columns of units, SAP puts each after its number."""
    place = int(table.roles[measured])
    return (
        table.giving(role, min(columns, key=lambda one: (int(one) < place, abs(int(one) - place))))
        if columns
        else table
    )


def _with_dates_in_order(table: Table) -> Table:
    """A date that was read by its words must lie where its role says. Otherwise it stays unused, and is asked about."""
    days = {role: table.contents(table.roles[role]).days for role in _IN_ORDER if role in table.roles}
    for role in sorted(table.by_words & days.keys() - {"failed"}):
        place = _IN_ORDER.index(role)
        pairs = [(days[one], days[role]) for one in _IN_ORDER[:place] if one in days]
        pairs += [(days[role], days[one]) for one in _IN_ORDER[place + 1 :] if one in days]
        pairs = [(early, late) for early, late in pairs if not np.isnan(late - early).all()]
        in_order = all(is_mostly_up_to(early, late + _MONTH_DAYS) for early, late in pairs)
        if role == "in_service" and "failed" in days and not np.isnan(days["failed"] - days[role]).all():
            in_order &= bool(np.nanmedian(days["failed"] - days[role]) >= _SHORTEST_USE_DAYS)
        table = table if in_order else table.lacking(role)
    return table


def _numbers_claims(table: Table, column: str) -> bool:
    """A collective invoice has one number for many units, and is no claim."""
    contents = table.contents(column)
    if not (CLAIM_NUMBER.means(contents.header) and (contents.has_identifiers or contents.is_running_number)):
        return False
    if len(contents.distinct) < _MOSTLY_DISTINCT * len(contents.filled):
        return False
    own = next((table.roles[role] for role in ("unit_id", "produced", "in_service") if role in table.roles), None)
    if own is None:
        return False
    claims = (
        table.cells.filter(pl.col(column).is_not_null())
        .group_by(column)
        .agg(units=pl.col(own).drop_nulls().n_unique(), lines=pl.len())
    )
    several = claims.filter(pl.col("lines") > 1)
    if several.height and "count" in table.roles and "unit_id" not in table.roles:
        return False  # The lines of one return may each count other units.
    return (several["units"] <= 1).sum() >= _SAME_UNIT * several.height - 1
