"""The rule for each kind of untidy row in a claims export. docs/field-data.md lists them in this order."""

import numpy as np
import polars as pl

from reportgen.core.months import DAYS_PER_MONTH
from reportgen.datasets.claims.cutoff import ARRIVED
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.datasets.cleaned import MOST_FAILURES, month_column
from reportgen.datasets.field_spec import KM_PER_MILE
from reportgen.datasets.findings import BETWEEN_FINDINGS
from reportgen.errors import ReportgenError
from reportgen.messages import tr
from reportgen.tables.account import Account, Reason, SetAside
from reportgen.tables.formats.grid import ROW

VERDICT = "verdict"
"""A column: why a row is no first claim, or null."""
OPEN = pl.col(VERDICT).is_null()
IS_UNIT = "is_unit"
"""A column: in a table of all units, whether the row also stands for its unit."""
_MOST_KM_A_DAY, _KM_AT_DELIVERY = 2000, 1000
_MOST_DEVIATIONS = 6
_FEWEST_FOR_OUTLIERS = 30


def ruling(rows: pl.DataFrame, *rules: tuple[Reason, pl.Expr]) -> pl.DataFrame:
    """Each row gets the first rule that applies."""
    for reason, applies in rules:
        verdict = pl.when(OPEN & applies).then(pl.lit(reason)).otherwise(VERDICT)
        rows = rows.with_columns(verdict.alias(VERDICT))
    return rows


def accounted(account: Account, rows: pl.DataFrame) -> Account:
    """With the rows that have a verdict. A unit's row stays in use even if its claim does not count."""
    for reason in rows[VERDICT].drop_nulls().unique().sort():
        ruled = pl.col(VERDICT) == reason
        account = account.amending(rows_where(rows, ruled & pl.col(IS_UNIT), reason))
        account = account.setting_aside(rows_where(rows, ruled & ~pl.col(IS_UNIT), reason))
    return account


def rows_where(rows: pl.DataFrame, chosen: pl.Expr, reason: Reason) -> SetAside:
    return SetAside(reason, np.unique(rows.select(pl.col(ROW).filter(chosen))[ROW].to_numpy()).astype(np.intp))


def without_duplicates(rows: pl.DataFrame, claims: Typed) -> pl.DataFrame:
    """Rows that agree in every column but a running number."""
    table, still_open = claims.table, rows.filter(OPEN)
    others = [*table.unused, *(one for role in ("claim_id", "currency") for one in table.columns_of(role))]
    numbered = [one for one in others if still_open[one].drop_nulls().n_unique() == still_open.height]
    # Without an identifier, only equal mileages and equal claim numbers show that two rows are one claim.
    known = pl.col("unit_id" if claims.has("unit_id") else "mileage").is_not_null()
    same = [one for one in others if one not in numbered or not claims.has("unit_id")]
    same += [*sorted(table.of_names), "unit_id", "failed", "mileage", "cost", "mode", VERDICT]
    same += [] if claims.has("unit_id") else ["produced", "in_service", "reported"]
    # A claim that was cancelled and booked again is no duplicate, and neither is its second cancellation.
    amount = pl.col("cost").abs()
    credits, bookings = (
        (OPEN & side).sum().over("unit_id", amount) for side in (pl.col("cost") < 0, pl.col("cost") > 0)
    )
    cancelled = pl.when(pl.col("cost") > 0).then(credits).when(pl.col("cost") < 0).then(bookings.clip(1) - 1)
    several = rows.filter(pl.col("unit_id").is_duplicated())
    copies = several.filter(known & (pl.int_range(pl.len()).over(same) > cancelled.fill_null(0)))[ROW]
    return ruling(rows, ("duplicate", pl.col(ROW).is_in(copies.implode())))


def with_findings_of_repairs(rows: pl.DataFrame) -> pl.DataFrame:
    """A finding belongs to the repair, whichever of its rows it was entered in. Each row gets all of them."""
    own, repair = pl.col("finding"), ["unit_id", "failed"]
    entered = rows.filter(OPEN & own.is_not_null()).select(*repair, own).unique().sort(own)
    together = entered.group_by(repair).agg(own).with_columns(own.list.join(BETWEEN_FINDINGS))
    of_repair = rows.select(repair).join(together, on=repair, how="left", nulls_equal=True, maintain_order="left")
    finding = pl.when(pl.col("unit_id").is_null()).then(own).otherwise(of_repair["finding"])
    return rows.with_columns(finding=finding.replace("", None))


def one_row_a_claim(rows: pl.DataFrame) -> pl.DataFrame:
    """A row with a count becomes that many, which share its cost."""
    if (rows["count"] <= 1).all():
        return rows
    if rows["count"].sum() > MOST_FAILURES:
        raise ReportgenError(
            tr(
                "The claims count more than {most:,}. Check the column (dataset.columns.count).",
                most=MOST_FAILURES,
            )
        )
    counts = rows["count"].to_numpy().astype(np.intp).clip(1)
    return rows.with_columns(pl.col("cost") / counts)[np.repeat(np.arange(rows.height), counts)]


def with_ages(rows: pl.DataFrame, usual_delay: pl.Expr, *, is_fixed: pl.Expr, by_month: bool) -> pl.DataFrame:
    """`days` from service to repair, and `months` where the dates give no more than that."""
    span = pl.col("failed") - pl.col("produced")
    # A repair shows that the unit was in service, however soon. A delay that the job states holds where it can.
    as_stated = pl.when(span >= usual_delay).then(span - usual_delay).otherwise(span / 4)
    guess = pl.when(is_fixed).then(as_stated).otherwise(pl.max_horizontal(span - usual_delay, span / 2))
    days = pl.coalesce(pl.col("failed") - pl.col("in_service"), guess.round())
    if not by_month:
        return rows.with_columns(days=days.cast(pl.Float64), months=pl.lit(None, pl.Float64))
    between = month_column(pl.col("failed")) - month_column(pl.col("in_service"))
    months = pl.coalesce(between, (days / DAYS_PER_MONTH).round()).cast(pl.Float64)
    return rows.with_columns(days=months * DAYS_PER_MONTH, months=months)


def with_possible_mileages(rows: pl.DataFrame, unit: str) -> pl.DataFrame:
    """`impossible` marks the mileages that were emptied. Where they are rounded to a `step`, an early 0 is possible."""
    given = rows.filter(OPEN)["mileage"].drop_nulls().to_numpy()
    steps = [
        step
        for step in (1000.0, 500.0, 100.0)
        if np.count_nonzero(given) >= 20 and np.mean(given[given != 0] % step == 0) > 0.95
    ]
    rounded_away = (pl.col("mileage") == 0) & (pl.col("days") <= 90)
    step = steps[0] if steps and rows.select((OPEN & rounded_away).any()).item() else None
    rows = rows.with_columns(step=pl.lit(step, pl.Float64))
    if step:
        rows = rows.with_columns(mileage=pl.when(rounded_away).then(step / 4).otherwise("mileage"))
    mileage, days = pl.col("mileage"), pl.col("days") + pl.col("months").is_not_null() * DAYS_PER_MONTH
    km = mileage * (1 if unit == "km" else KM_PER_MILE)
    nines = mileage.is_in([99_999.0, 999_999.0, 9_999_999.0])
    rows = rows.with_columns(impossible=(mileage <= 0) | nines | (km > _KM_AT_DELIVERY + _MOST_KM_A_DAY * days))
    judged = OPEN & ~pl.col("impossible") & (pl.col("days") >= 30)
    rate = (mileage / pl.col("days")).log()
    rates = rows.select(rate.filter(judged)).to_series().to_numpy()
    if rates.size >= _FEWEST_FOR_OUTLIERS:
        centre = float(np.median(rates))
        deviation = max(1.4826 * float(np.median(np.abs(rates - centre))), 0.4)
        far = judged & ((rate - centre).abs() > _MOST_DEVIATIONS * deviation)
        rows = rows.with_columns(impossible=pl.col("impossible") | far)
    return rows.with_columns(mileage=pl.when(~pl.col("impossible")).then(mileage))


def within_warranty(rows: pl.DataFrame, last_day: pl.Expr, distance: pl.Expr) -> pl.DataFrame:
    return ruling(rows, ("beyond_months", pl.col("days") > last_day), ("beyond_distance", pl.col("mileage") > distance))


def first_claims_only(rows: pl.DataFrame) -> pl.DataFrame:
    rows = rows.sort("failed", ARRIVED, "mileage", -pl.col("cost"), ROW, nulls_last=True)
    unit = pl.when(OPEN).then("unit_id")
    earlier = ~unit.is_first_distinct() & unit.is_not_null()
    same_day = ~pl.struct(unit, "failed").is_first_distinct() & pl.col("months").is_null()
    return ruling(rows, ("same_repair", earlier & same_day), ("repeat_claim", earlier)).sort(ROW)


def with_credits_placed(rows: pl.DataFrame) -> pl.DataFrame:
    """`costs` marks the rows that count for cost. A credit note does if a claim of its unit does, at that one's age."""
    claimed = (OPEN | pl.col(VERDICT).is_in(["repeat_claim", "same_repair"])).fill_null(value=False)
    credit = (pl.col(VERDICT) == "credit_note").fill_null(value=False)
    if not (rows[VERDICT] == "credit_note").any():
        return rows.with_columns(costs=claimed)
    outside = (
        pl.col(VERDICT)
        .is_in(["beyond_months", "beyond_distance", "before_sale", "before_records"])
        .fill_null(value=False)
    )
    own = (
        rows.lazy()
        .with_row_index("place")
        .with_columns(claimed=claimed, credit=credit, outside=outside, amount=pl.col("cost").abs())
    )
    own = own.filter(pl.col("credit") | pl.col("unit_id").is_in(pl.col("unit_id").filter("credit").implode()))
    first, same_amount = (pl.col("days").filter("claimed").min().over("unit_id", *more) for more in ((), ("amount",)))
    reverses_one_outside = pl.any_horizontal(
        pl.col("outside").any().over("unit_id", same) & ~pl.col("claimed").any().over("unit_id", same)
        for same in ("failed", "amount")
    )
    placed = pl.coalesce(same_amount, pl.when(~reverses_one_outside).then(first))
    placed = pl.when(pl.col("unit_id").is_null()).then(pl.when(pl.col("days") >= 0).then("days")).otherwise(placed)
    found = own.with_columns(days=placed).filter("credit").select("place", "days").collect()
    rows = rows.with_columns(rows["days"].scatter(found["place"], found["days"]))
    return rows.with_columns(costs=claimed | (credit & pl.col("days").is_not_null()))
