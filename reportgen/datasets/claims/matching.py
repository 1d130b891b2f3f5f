"""Finding each claim's unit: by identifier, by production month, or in its own row."""

from dataclasses import dataclass, replace

import polars as pl

from reportgen.datasets.claims.cutoff import ARRIVED
from reportgen.datasets.claims.filters import CLAIM_WANTED, WANTED, filter_one_table, filter_two_tables
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.datasets.claims.rules import IS_UNIT, OPEN, VERDICT, ruling
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.claims.units import (
    as_known_at,
    counted_by_dates,
    has_repeats,
    month_start,
    repeats_of_a_unit,
    usable_units,
    with_identifiers_in_capitals,
    with_namesakes_apart,
)
from reportgen.datasets.cleaned import month_column
from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question, asking
from reportgen.tables.account import Account, Reason
from reportgen.tables.doubts import as_role
from reportgen.tables.formats.grid import ROW
from reportgen.tables.roles import lacking, which_column
from reportgen.tables.table import Table
from reportgen.tables.values.weeks import same_week

_UNDATED: tuple[Reason, pl.Expr] = (
    "missing_date",
    pl.col("failed").is_null() & (pl.col("cost") >= 0).fill_null(value=True),
)
"""A credit note needs no date of its own."""
_FEWEST_WEEKS = 8


IS_CLAIM = ARRIVED.is_not_null() | (pl.col("cost") != 0).fill_null(value=False)
"""In a table of all units."""


@dataclass(frozen=True, eq=False)
class Matched:
    claims: Typed
    account: Account
    production_account: Account | None
    rows: pl.DataFrame
    """The claims, with the dates and groups of their units and a verdict on those that have none."""
    cohorts: pl.DataFrame
    identifiers: pl.Series
    joined: bool
    """Each claim belongs to one known unit."""
    by_month: bool
    ages_in_months: bool
    has_production_dates: bool


def is_joined(export: Export) -> bool:
    units = export.production
    return units is None or (units.has("unit_id") and export.claims.has("unit_id") and (units.rows["count"] <= 1).all())


def _units_built() -> Answer:
    return Answer(
        tr("the name of a file that lists the units built (it may be the same workbook)"),
        "dataset.production.path",
        "built.csv",
        is_typed=True,
    )


def with_filters(export: Export, spec: ClaimsSpec) -> Export:
    """Both tables, if they can be matched at all, with what `where` says of each row."""
    claims, units = with_identifiers_in_capitals(export.claims), export.production
    name = claims.table.name
    if units is None:
        if not (claims.has("produced") or claims.has("in_service")):
            advice = tr(" Or name dataset.columns.in_service, or add the units built as dataset.production.")
            raise lacking(claims.table, "produced", CLAIM_HEADERS, _units_built(), advice=advice)
        if claims.rows.select((IS_CLAIM * pl.col("count")).sum() / pl.col("count").sum()).item() > 0.9:
            message = tr(
                "{name} lists claims and hardly a unit without one, so the share that failed cannot be told. "
                "Add the units built as dataset.production, one row for each or a count for each month.",
                name=name,
            )
            raise ReportgenError(asking(message, Question(tr("Where are the units built?"), (_units_built(),))))
        return replace(export, claims=filter_one_table(claims, spec, IS_CLAIM))
    joined, start = is_joined(export), "produced" if units.has("produced") else "in_service"
    if not (joined or claims.has(start)):
        raise _nothing_to_match(claims.table, units, start)
    claims, units = filter_two_tables(claims, units, spec, joined=joined)
    units = with_identifiers_in_capitals(units)
    if joined:
        claims, units = _padded_alike(claims, units)
    return replace(export, claims=claims, production=units)


def _padded_alike(claims: Typed, units: Typed) -> tuple[Typed, Typed]:
    """SAP pads a serial number with zeros in one list and not in the next. They go, if the units stay apart."""
    own, theirs = (one.rows["unit_id"].gather_every(one.rows.height // 500 + 1).drop_nulls() for one in (claims, units))
    shares_padded = {texts.str.starts_with("0").mean() for texts in (own, theirs)}
    if shares_padded != {0, 1} or not all(texts.str.contains(r"^\d+$").all() for texts in (own, theirs)):
        return claims, units
    bare = pl.col("unit_id").str.strip_chars_start("0")
    if units.rows.select(bare.n_unique() < pl.col("unit_id").n_unique()).item():
        return claims, units
    note = Note.warning("zeros_merged", "note", header=claims.table.headers[claims.table.roles["unit_id"]])
    return claims.with_columns(unit_id=bare).noting(note), units.with_columns(unit_id=bare)


def _nothing_to_match(claims: Table, units: Typed, start: str) -> ReportgenError:
    needed = tr("production dates") if start == "produced" else tr("in-service dates")
    if units.has("unit_id"):
        needed = tr("identifiers or of {dates}", dates=needed)
    message = tr(
        "{name} has no column of {needed}, so its claims cannot be matched to {units}. Name it in "
        "dataset.columns.{start}; the headers are {headers}.",
        name=claims.name,
        needed=needed,
        units=units.table.name,
        start=start,
        headers=listed(claims.headers.values()),
    )
    more = []
    if units.has("unit_id"):
        identifiers = (
            one for one in claims.open_columns if claims.cells[one].is_in(units.rows["unit_id"].implode()).any()
        )
        more = [
            as_role(claims, one, "unit_id", tr("none, but {header} names the unit", header=quoted(claims.headers[one])))
            for one in identifiers
        ]
    elif "unit_id" in claims.roles and start == "produced":
        header = quoted(claims.headers[claims.roles["unit_id"]])
        message += tr(
            " If {header} has the date coded, say where in dataset.serial_pattern, as in DWyyww.", header=header
        )
        more = [
            Answer(
                tr("none: {header} has it coded, as in DWyyww", header=header),
                "dataset.serial_pattern",
                "??yyww",
                is_typed=True,
            )
        ]
    if start == "produced" and "in_service" in claims.roles and not units.has("in_service"):
        header = units.table.headers[units.table.roles["produced"]]
        message += tr(
            " If {header} is the month of sale, name it in dataset.production.columns.in_service.",
            header=quoted(header),
        )
        meaning = tr("none: the units are counted by when they were sold, in {header}", header=quoted(header))
        more.append(Answer(meaning, "dataset.production.columns.in_service", header))
    dated = [one for one in claims.open_columns if claims.contents(one).has_dates]
    return ReportgenError(asking(message, which_column(claims, start, CLAIM_HEADERS, dated, *more)))


def match_claims(export: Export, spec: ClaimsSpec, cutoff: int, groups: list[str]) -> Matched:
    """`groups` are columns of the units. Their claims get them too."""
    claims, units = export.claims.with_columns(**{VERDICT: pl.lit(None, pl.String)}), export.production
    if export.tables[-1].has("removed"):
        groups = [*groups, "removed"]
    if units is None:
        return _in_one_table(claims, spec, cutoff, groups)
    joined, start = is_joined(export), "produced" if units.has("produced") else "in_service"
    by_month = start in units.monthly or (not joined and (start in claims.monthly or _is_a_row_a_month(units, start)))
    units = as_known_at(units, cutoff, spec.production_months, by_month=by_month)
    rows = _dated_claims(claims.rows, cutoff).with_columns(**{IS_UNIT: False})
    if joined:
        rows = _by_identifier(rows, units, cutoff, groups)
    else:
        rows = _by_month(rows, units, start, cutoff, by_month=by_month)
    rows, units = ruling(rows, _UNDATED), usable_units(units, cutoff, listed_once=joined)
    if start == "in_service":
        claims = claims.noting(Note.warning("months_of_sale", "note"))
    in_months = "failed" in claims.monthly or "in_service" in claims.monthly | (units.monthly if joined else set())
    in_months |= by_month and not (claims.has("in_service") or units.has("in_service"))
    if joined and not rows.filter(OPEN).height and (lost := rows.filter(pl.col(VERDICT) == "no_unit")).height >= 3:
        raise ReportgenError(
            tr(
                "{name}: no claim matches a unit in {units}. The claims have identifiers such as {of_claims}, the "
                "units {of_units}. Export both in the same form, with their leading zeros, or check "
                "dataset.columns.unit_id.",
                name=claims.table.name,
                units=units.table.name,
                of_claims=listed(lost["unit_id"].head(3)),
                of_units=listed(units.rows["unit_id"].head(3)),
            )
        )
    cohorts, known = counted_by_dates(units.rows, groups).filter(pl.col("count") > 0), units.rows["unit_id"]
    return Matched(
        claims,
        claims.account(),
        units.account(),
        rows,
        cohorts,
        known,
        joined,
        by_month,
        in_months,
        start == "produced",
    )


def _is_a_row_a_month(units: Typed, start: str) -> bool:
    """Volumes dated with one day of each month, such as its last."""
    days = units.rows.select(pl.col(start).unique().drop_nulls())
    return units.has("count") and days.select(month_column(pl.col(start)).n_unique()).item() == days.height


def _weekday_of_volumes(units: Typed) -> int | None:
    """If they are by week. A Sunday may begin its week or end it, and tells nothing."""
    days = units.rows["produced"].drop_nulls().unique() if units.has("count") else pl.Series(dtype=pl.Int32)
    weekdays = days.cast(pl.Date).dt.weekday().unique()
    return int(weekdays[0]) if days.len() >= _FEWEST_WEEKS and weekdays.len() == 1 and weekdays[0] < 7 else None


def _dated_claims(rows: pl.DataFrame, cutoff: int) -> pl.DataFrame:
    return ruling(
        rows,
        ("after_cutoff", cutoff < ARRIVED),
        ("filtered", ~pl.col(WANTED)),
        ("zero_count", pl.col("count") == 0),
    )


def _possible_sale(rows: pl.DataFrame) -> pl.DataFrame:
    possible = (pl.col("in_service") >= pl.col("produced") - 31).fill_null(value=True)
    return rows.with_columns(in_service=pl.when(possible).then("in_service"))


def _by_identifier(rows: pl.DataFrame, units: Typed, cutoff: int, groups: list[str]) -> pl.DataFrame:
    """The production table's dates and groups count before the claim's own."""
    has_claim = pl.col("unit_id").is_in(rows["unit_id"].implode())
    found = units.rows.select("unit_id", "produced", "in_service", "count", WANTED, *groups).filter(has_claim)
    usable = (pl.col(WANTED) & (pl.col("produced") <= cutoff) & (pl.col("count") > 0)).fill_null(value=False)
    found = _possible_sale(found).sort(~usable, maintain_order=True).unique("unit_id", keep="first")
    found = found.select(
        "unit_id", "produced", *groups, unit_in_service="in_service", unit_wanted=WANTED, usable=usable
    )
    rows = rows.drop("produced", *groups, strict=False).join(found, on="unit_id", how="left", maintain_order="left")
    rows = _possible_sale(rows.with_columns(in_service=pl.coalesce("unit_in_service", "in_service")))
    return ruling(rows, ("filtered", ~pl.col("unit_wanted")), ("no_unit", ~pl.col("usable").fill_null(value=False)))


def _by_month(rows: pl.DataFrame, units: Typed, start: str, cutoff: int, *, by_month: bool) -> pl.DataFrame:
    built = units.rows.filter((pl.col("produced") <= cutoff) & (pl.col("count") > 0))
    listed_months, kept = (
        part.select(month_column(pl.col("produced").unique())).to_series().implode()
        for part in (built, built.filter(WANTED))
    )
    produced = month_start(pl.col(start)) if by_month else pl.col(start)
    if not by_month and (weekday := _weekday_of_volumes(units)):
        # A week that straddles two months has its units in one of them, and its claims must follow.
        produced = same_week(produced, weekday)
    rows = _possible_sale(rows.with_columns(produced=produced, unit_in_service=pl.lit(None, pl.Int32)))
    month = month_column(pl.col("produced"))
    return ruling(
        rows,
        ("missing_date", pl.col("produced").is_null()),
        ("no_unit", ~month.is_in(listed_months)),
        ("filtered", ~month.is_in(kept)),
    )


def _in_one_table(table: Typed, spec: ClaimsSpec, cutoff: int, groups: list[str]) -> Matched:
    by_month = ("produced" if table.has("produced") else "in_service") in table.monthly
    table = usable_units(
        as_known_at(table, cutoff, spec.production_months, by_month=by_month), cutoff, listed_once=False
    )
    table = with_namesakes_apart(table) if has_repeats(table.rows["unit_id"]) else table
    units, rows = table.rows, table.rows.filter(IS_CLAIM).with_columns(**{WANTED: CLAIM_WANTED})
    rows = ruling(_dated_claims(rows, cutoff), _UNDATED).with_columns(unit_in_service="in_service")
    if has_repeats(units["unit_id"]):
        # Of a unit's rows, that of its earliest claim stands for it.
        counting = pl.when(
            pl.col(ROW).is_in(rows.filter(OPEN & (pl.col("cost") >= 0).fill_null(value=True))[ROW].implode())
        )
        units = table.rows.sort(counting.then("failed"), ROW, nulls_last=True).filter(~repeats_of_a_unit())
        table = table.without(~IS_CLAIM & ~pl.col(ROW).is_in(units[ROW].implode()), "duplicate")
        own = units.select("unit_id", unit_produced="produced", unit_sold="in_service")
        own = own.with_columns(units.select(pl.col(groups).name.suffix(" of the unit"))) if groups else own
        rows = rows.join(own, on="unit_id", how="left", maintain_order="left").with_columns(
            *(pl.coalesce(f"{group} of the unit", group).alias(group) for group in groups),
            produced=pl.coalesce("unit_produced", "produced"),
            in_service=pl.coalesce("unit_sold", "in_service"),
            unit_in_service=pl.when(pl.col("unit_id").is_null()).then("in_service").otherwise("unit_sold"),
        )
    if table.rows.select((pl.col("mileage").is_not_null() & ~IS_CLAIM).any()).item():
        table = table.noting(Note.warning("survivors_mileage_unused", "note"))
    if not table.has("produced"):
        table = table.noting(Note.warning("months_of_sale", "note"))
    in_months = bool({"failed", "in_service"} & table.monthly) or (by_month and not table.has("in_service"))
    rows = rows.with_columns(pl.col(ROW).is_in(units[ROW].implode()).alias(IS_UNIT))
    cohorts, known = counted_by_dates(units, groups), units["unit_id"]
    return Matched(table, table.account(), None, rows, cohorts, known, True, by_month, in_months, table.has("produced"))
