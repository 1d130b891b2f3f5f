"""A claim is not a row: it may have a line for the part, one for labour, and more. This finds each line's claim."""

from dataclasses import replace

import polars as pl

from reportgen.datasets.claims.reading.cost_columns import may_be_money
from reportgen.datasets.claims.reading.typed import DATES, Typed
from reportgen.tables.formats.grid import ROW, stored_number
from reportgen.tables.headers import key, keys
from reportgen.tables.table import Table
from reportgen.tables.values.contents import rough_numbers

CLAIM = "claim"
"""A column: the number of the first row of each row's claim."""
IS_NUMBERED = "is_numbered"
"""A column: the file says which lines make up the claim. Otherwise they only share a unit and a day."""
IS_SERVICE = "is_service"
"""A column: the line is for labour or a bought-in service, and names no part."""
_FIRST_LINE = "first_line"
_SERVICES = keys(
    "lohn, arbeit, arbeitslohn, arbeitszeit, arbeitsposition, aw, fremdleistung, fremdleistungen, fremd, nebenkosten, "
    "labor, labour, sublet, freight, towing, handling"
)
_FEWEST_CONTINUED = 3
"""Fewer rows without a unit and a date are more likely claims that lack them."""
_SHARE_CONTINUED = 0.1
"""The same, for rows that hold nothing but an amount."""
_NEARLY_ALL = 0.9


def with_lines_continued(table: Table) -> Table:
    """A line whose leading cells are blank gets them from the line above."""
    own = {role: pl.col(table.roles[role]) for role in ("claim_id", "unit_id", *DATES) if role in table.roles}
    day = next((own[role] for role in ("failed", "reported") if role in own), None)
    names = [own[role] for role in ("claim_id", "unit_id") if role in own]
    if day is None or not any(table.cells.select(one.has_nulls()).item() for one in (*names, day)):
        return table
    as_above = [cell.is_null() | (cell == cell.forward_fill().shift()) for cell in own.values()]
    has_its_number = own["claim_id"].is_not_null() if "claim_id" in own else pl.lit(value=False)
    lacks_names = pl.all_horizontal(name.is_null() for name in names) if names else day.is_null()
    lacks_some = pl.any_horizontal(cell.is_null() & cell.forward_fill().is_not_null() for cell in own.values())
    # Without the claim's number, a row that has only its date in common with the one above may be another claim.
    is_bare = lacks_names & (day.is_null() | (len(names) == 2))
    continues = (
        pl.all_horizontal(as_above)
        & lacks_some
        & (has_its_number | is_bare)
        & (day.shift().forward_fill().is_not_null())
    )
    rows = table.cells.with_columns(continues=continues.fill_null(value=False), numbered=has_its_number)
    table = _without_bare_totals(replace(table, cells=rows))
    lines = table.cells.filter("continues")
    says_what = any(
        lines[one].count() and len(table.contents(one).distinct) > 1
        for one in table.unused
        if not may_be_money(table, one)
    )
    fewest = max(_FEWEST_CONTINUED, 0 if says_what else _SHARE_CONTINUED * table.cells.height)
    if lines.is_empty() or (lines.height < fewest and not lines["numbered"].all()):
        return table
    first = pl.when(~pl.col("continues")).then(ROW).forward_fill().alias(_FIRST_LINE)
    leading = [
        column
        for column in table.headers
        if (column in map(table.roles.get, own) or not lines[column].count())
        and column not in table.columns_of("cost")
        and (column in table.roles.values() or not may_be_money(table, column))
    ]
    leading += [stored_number(column) for column in leading if stored_number(column) in rows.columns]
    cells = table.cells.with_columns(first).with_columns(
        pl.col(leading).fill_null(strategy="forward").over(_FIRST_LINE)
    )
    return replace(table, cells=cells).amending(pl.col("continues"), "continued_line")


def _without_bare_totals(table: Table) -> Table:
    """A line with nothing but amounts may be the unlabelled sum of its claim, or of all."""
    money = [
        one
        for one in table.headers
        if one in table.columns_of("cost") or (one in table.unused and may_be_money(table, one))
    ]
    texts = [
        one
        for one in table.headers
        if one not in (*money, table.roles.get("claim_id")) and len(table.contents(one).distinct) > 1
    ]
    is_bare = pl.col("continues") & pl.all_horizontal(pl.lit(value=True), *(pl.col(one).is_null() for one in texts))
    if not money or not table.cells.select(is_bare.any()).item():
        return table
    amount = pl.sum_horizontal(pl.lit(rough_numbers(table.cells[one])) for one in money)
    rows = table.cells.select(amount=amount, bare=is_bare, claim=(~pl.col("continues")).cum_sum())
    amount, is_last = pl.col("amount"), pl.col("claim").is_last_distinct()
    of_claim = is_last & ((amount.sum().over("claim") - 2 * amount).abs() < 0.015)
    rows = rows.with_columns(total=pl.col("bare") & of_claim)
    # Labour that happens to cost what the part did is no total. Totals stand below every claim, or below none.
    if rows["total"].sum() < _NEARLY_ALL * rows.select((pl.col("bare") & is_last).sum()).item() - 1:
        rows = rows.with_columns(total=False)
    lines = amount.filter(~pl.col("total")).sum()
    of_all = pl.col("bare") & (pl.int_range(pl.len()) == pl.len() - 1) & ((lines - 2 * amount).abs() < 0.015 * pl.len())
    return table.without(rows.select(pl.col("total") | of_all).to_series(), "totals")


def kind_of_line(table: Table) -> str | None:
    """The column that says whether a line is for a part or for labour."""
    few = (one for one in table.unused if 1 < len(table.contents(one).distinct) <= 8)
    return next((one for one in few if _SERVICES & set(map(key, table.contents(one).distinct))), None)


def with_claims_found(claims: Typed) -> Typed:
    table, rows = claims.table, claims.rows
    first_line = pl.col(_FIRST_LINE if _FIRST_LINE in rows.columns else ROW)
    unit, has_number = pl.col("unit_id").str.to_uppercase(), pl.col("claim_id").is_not_null()
    has_day = unit.is_not_null() & pl.col("failed").is_not_null() & ("failed" not in claims.monthly)
    by_number = pl.col(ROW).min().over("claim_id", unit, pl.when(unit.is_null()).then("produced"))
    by_day = pl.col(ROW).min().over(unit, "failed", has_number)
    first = pl.when(has_number).then(by_number).when(has_day).then(by_day).otherwise(first_line)
    # In a table of all units, few rows are claims.
    places = rows.select(
        pl.arg_where(has_number | pl.col("failed").is_not_null() | (first_line != pl.col(ROW)))
    ).to_series()
    own = rows.select({ROW, first_line.meta.output_name(), "claim_id", "unit_id", "produced", "failed"})[places]
    is_service = pl.lit(value=False)
    if kinds := kind_of_line(table):
        services = [text for text in table.contents(kinds).distinct if key(text) in _SERVICES]
        is_service = pl.col(kinds).is_in(services).fill_null(value=False)
    found: dict[str, pl.Expr | pl.Series] = {
        CLAIM: rows[ROW].clone().scatter(places, own.select(first).to_series()),
        IS_NUMBERED: has_number | (_FIRST_LINE in rows.columns),
        IS_SERVICE: is_service,
    }
    return claims.with_columns(**found)


def has_lines(claims: Typed) -> bool:
    return bool((claims.rows[CLAIM] != claims.rows[ROW]).any())
