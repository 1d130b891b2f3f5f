"""Roles in a claims export that its cells reveal, or must bear out: identifiers, units, currencies, dates in order."""

import re
from collections.abc import Collection

import numpy as np
import polars as pl

from reportgen.datasets.claims.reading.lines import kind_of_line
from reportgen.datasets.distances import names_distances
from reportgen.datasets.field_headers import CLAIM_NUMBER
from reportgen.tables.headers import key, keys
from reportgen.tables.phrases import phrase
from reportgen.tables.table import Table
from reportgen.tables.values.contents import is_mostly_up_to, is_the_month_of
from reportgen.tables.values.currency_codes import names_currencies

_VIN = r"^[A-HJ-NPR-Z\d]{13}\d{4}$"
_OF_CURRENCIES = phrase(
    "currency curr cur ccy währung währ whg wkz waers",
    also="code key iso document doc transaction foreign local beleg fremd haus "
    "schlüssel kennzeichen material lohn parts labor labour",
)
_OF_CREDITS = phrase("s soll debit d dr shkzg", also="h haben credit c cr kennzeichen kz indicator ind")
_DEBIT_AND_CREDIT = keys("s, h, soll, haben, d, c, dr, cr, debit, credit")
_MOSTLY_DISTINCT = 0.1
"""A claim has a few lines. Part numbers, dealers and damage codes repeat far more often."""
_SHORTEST_SERIAL = 7
_SAME_UNIT = 0.95
_FEWEST_VISITS = 0.7
"""For each claim. Two claims on one visit to the workshop are the exception."""
_SHORTEST_USE_DAYS = 30
"""As a median. A date that lies closer before the repair is one of the claim's own, and not the sale."""
_IN_ORDER = ("produced", "in_service", "failed", "reported")
_MONTH_DAYS = 31


def with_roles_by_contents(table: Table, named: Collection[str]) -> Table:
    """`named` are the roles that the job has settled."""
    table = with_vins(_with_dates_in_order(table), named)
    # Beside an identifier, or on a line for labour, a quantity counts parts or hours, and not claims.
    if "count" not in named and ("unit_id" in table.roles or kind_of_line(table)):
        table = table.lacking("count")
    numbers = (
        []
        if "claim_id" in {*table.roles, *named}
        else [one for one in table.open_columns if _numbers_claims(table, one)]
    )
    if numbers:
        # Of a claim's number and its order's, the one that most lines share.
        table = table.giving("claim_id", min(numbers, key=lambda one: table.cells[one].n_unique()))
    if "mileage" in table.roles and "mileage_unit" not in {*table.roles, *named}:
        units = [one for one in table.open_columns if names_distances(table, one)]
        table = table.giving("mileage_unit", table.nearest(table.roles["mileage"], units)) if units else table
    return table


def with_columns_about_costs(table: Table, named: Collection[str]) -> Table:
    """The currency of each column of costs, and SAP's mark for a credit."""
    if "cost" not in table.roles:
        return table.lacking("currency")
    for column in table.open_columns:
        marks = set(map(key, table.contents(column).distinct))
        if _OF_CREDITS.means(table.headers[column]) and len(marks) == 2 and marks <= _DEBIT_AND_CREDIT:
            table = table.giving("debit_or_credit", column)
    if "currency" in named:
        return table
    found = [
        one
        for one in (*table.columns_of("currency"), *table.open_columns)
        if names_currencies(table.contents(one))
        or (_OF_CURRENCIES.means(table.headers[one]) and table.contents(one).filled)
    ]
    own = []
    for cost in table.columns_of("cost"):
        # The document's currency says nothing of an amount in the company's own.
        suitable = [one for one in found if _is_local(table.headers[one]) == _is_local(table.headers[cost])]
        suitable = suitable or [one for one in found if len(table.contents(one).distinct) == 1]
        own += [table.nearest(cost, suitable)] if suitable else []
    return table.lacking("currency").giving("currency", *dict.fromkeys(own)) if own else table.lacking("currency")


def _is_local(header: str) -> bool:
    return bool(re.search(r"(?i)\bhw|hauswä|\blc\b|local|\bloc\.", header))


def with_vins(table: Table, named: Collection[str]) -> Table:
    if "unit_id" in {*table.roles, *named}:
        return table
    vins = [one for one in table.open_columns if _are_vins(table.contents(one).filled)]
    return table.giving("unit_id", vins[0]) if len(vins) == 1 else table


def with_identifiers_of(claims: Table, units: Table) -> Table:
    """The column whose values are those of the units. Small numbers are among running ones by chance."""
    known = units.cells[units.roles["unit_id"]].implode()
    for column in claims.open_columns:
        texts = pl.Series(claims.contents(column).distinct, dtype=pl.String)
        is_telling = claims.contents(column).has_identifiers and bool((texts.str.len_chars() >= _SHORTEST_SERIAL).all())
        if is_telling and texts.is_in(known).sum() >= _SAME_UNIT * texts.len():
            return claims.giving("unit_id", column)
    return claims


def _are_vins(texts: list[str]) -> bool:
    cells = pl.Series(texts, dtype=pl.String)
    return bool(texts) and (cells.str.contains(_VIN) & cells.str.contains("[A-Z]")).sum() >= 0.9 * len(texts)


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
        # "Rep.-Monat" beside the repair date only repeats it.
        in_order &= not any(is_the_month_of(days[role], days[one]) for one in days if one != role)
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
    same = [table.roles[role] for role in ("unit_id", "failed") if role in table.roles]
    if (
        len(same) == 2
        and table.cells.drop_nulls([column, *same]).select(same).n_unique() < _FEWEST_VISITS * claims.height
    ):
        return False  # It numbers the lines, as 700000-1 and 700000-2 do.
    return (several["units"] <= 1).sum() >= _SAME_UNIT * several.height - 1
