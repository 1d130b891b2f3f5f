"""The market of each unit, by the column that the warranty names."""

from dataclasses import replace

import polars as pl

from reportgen.datasets.claims.filters import WANTED
from reportgen.datasets.claims.fleet_spec import MarketWarranty
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.tables.formats.grid import ROW
from reportgen.tables.labels import same_value

MARKET = "market"
"""A column of both cleaned tables."""
_MOST_UNLISTED = 8
"""Of the markets that share the general limits, the largest have their own mileage and delays. The rest are one."""


def header_of_markets(export: Export, warranty: MarketWarranty) -> str:
    if warranty.by:
        return warranty.by
    table, names = export.tables[-1].table, set(map(same_value, warranty.terms))
    found = [
        table.headers[one]
        for one in table.unused
        if names <= set(map(same_value, table.cells[one].drop_nulls().unique().head(5000)))
    ]
    if len(found) != 1:
        columns = tr("several columns") if found else tr("no column")
        raise ReportgenError(
            tr(
                "{name} has {columns} with all of {terms} (dataset.warranty). Name the column of the markets in "
                "dataset.warranty.by, with their limits under terms.",
                name=table.name,
                columns=columns,
                terms=listed(warranty.terms),
            )
        )
    return found[0]


def with_terms_checked(export: Export, warranty: MarketWarranty, header: str) -> Export:
    """Both tables have the column MARKET, if they have the header. No unit may be left without limits by accident."""
    units = export.tables[-1]
    present = units.rows.filter(WANTED).group_by(MARKET).agg(pl.col(ROW).min()).sort(ROW)
    for market, row in present.iter_rows() if warranty.terms and not warranty.has_own_limits else ():
        if warranty.terms_of(market) is None:
            which = (
                tr("{market} in the column {header}", market=quoted(market), header=quoted(header))
                if market
                else tr("a unit without {header}", header=quoted(header))
            )
            raise ReportgenError(
                tr(
                    "{place}: {which} has no limits. Add the market to dataset.warranty.terms, or state months "
                    "beside terms, for all markets that are not listed.",
                    place=units.table.place(row),
                    which=which,
                )
            )
    known = set(map(same_value, units.rows[MARKET].drop_nulls().unique()))
    unused = [name for name in warranty.terms if same_value(name) not in known]
    others = ", ".join(market for market in present[MARKET].drop_nulls() if warranty.terms_of(market) is None)[:200]
    notes = [Note.warning("markets_not_found", header=header, names=", ".join(unused)[:200], present=others)] * bool(
        unused
    )
    return replace(export, claims=export.claims.noting(*notes))


def require_markets_with_units(claims: Typed, units: Typed, header: str) -> None:
    """For claims that find their units by month. One whose market has no units would have no denominator."""
    built = units.rows.filter(WANTED)[MARKET].unique()
    is_known = pl.col(MARKET).is_in(built.implode(), nulls_equal=True)
    for row, market in claims.rows.filter(pl.col(WANTED) & ~is_known).select(ROW, MARKET).head(1).iter_rows():
        what = (
            tr("{market} has no units in {name}", market=quoted(market), name=units.table.name)
            if market
            else tr("the claim has no market")
        )
        raise ReportgenError(
            tr(
                "{place}, column {header}: {what} (dataset.warranty.by). Correct it, add the units, or leave such "
                "claims out with dataset.where.",
                place=claims.table.place(row),
                header=quoted(header),
                what=what,
            )
        )


def markets_among(units: pl.DataFrame, warranty: MarketWarranty) -> dict[str | None, pl.Expr]:
    """The condition for each market, the largest first. None stands for all the others."""
    if MARKET not in units.columns:
        return {}
    sizes = units.group_by(MARKET).agg(pl.col("count").sum()).sort("count", MARKET, descending=[True, False])
    names = sizes[MARKET].drop_nulls().to_list()
    unlisted = [name for name in names if warranty.terms_of(name) is None]
    own = [name for name in names if name not in unlisted[_MOST_UNLISTED:]]
    conditions: dict[str | None, pl.Expr] = {name: pl.col(MARKET).eq_missing(name) for name in own}
    if len(own) < sizes.height:
        conditions[None] = ~pl.col(MARKET).is_in(own).fill_null(value=False)
    return conditions
