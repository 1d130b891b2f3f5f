"""Preparing cleaned claims for a cut-off: each row is judged, and the units become first claims and survivors."""

import math
from dataclasses import replace
from datetime import date
from functools import partial

import numpy as np
import polars as pl

from reportgen.core.arrays import Indices
from reportgen.core.exposure.delays import SeenDelays, delay_quantile
from reportgen.core.months import (
    DAYS_PER_MONTH,
    day_number,
    day_of,
    last_day,
    last_whole_month,
    month_name,
    month_of,
)
from reportgen.datasets.claims import rules
from reportgen.datasets.claims.cutoff import ARRIVED
from reportgen.datasets.claims.dataset import Claims, ClaimsDataset
from reportgen.datasets.claims.notes import notes_on_claims
from reportgen.datasets.claims.rules import OPEN, VERDICT
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.claims.units import (
    FEWEST_DELAYS,
    counted_by_dates,
    seen_delays,
    survivors_of,
    undated_are_unsold,
)
from reportgen.datasets.cleaned import Cleaned, Facts, month_column
from reportgen.errors import ReportgenError
from reportgen.tables.account import Account, Reason
from reportgen.tables.formats.grid import ROW
from reportgen.tables.headers import one_spelling

_IF_ABSENT = {
    "reported": pl.lit(None, pl.Int32),
    "mileage": pl.lit(None, pl.Float64),
    "cost": pl.lit(None, pl.Float64),
    "mode": pl.lit(None, pl.String),
    "finding": pl.lit(None, pl.String),
    "count": pl.lit(1.0),
}


def prepare_claims(cleaned: Cleaned, spec: ClaimsSpec, as_of: date | None) -> ClaimsDataset:
    facts, ledger = cleaned.facts, cleaned.tables["claims"]
    assert facts.cutoff is not None and facts.unit
    cutoff = facts.cutoff
    if as_of and day_number(as_of) < cutoff:
        whole = last_day(last_whole_month(day_number(as_of)))
        cutoff = whole if facts.ages_in_months else day_number(as_of)
    rows, in_groups = _known_at(cleaned, cutoff)
    cohorts = counted_by_dates(in_groups)
    if cohorts.is_empty():
        raise ReportgenError(f"No unit was built by {day_of(cutoff)}. Check as_of and dataset.production_months.")
    rows = rules.one_row_a_claim(rules.ruling(rows, ("credit_note", pl.col("cost") < 0)))
    sold = rows.filter(OPEN)["unit_in_service"]
    unsold = spec.undated == "unsold" or (
        spec.undated == "auto" and undated_are_unsold(cohorts, cutoff, sold.count(), sold.null_count())
    )
    rows = _judged(rows, facts, spec, _usual_delay(rows, cohorts, spec, facts, cutoff), unsold=unsold)

    first, months = rows.filter(OPEN), np.unique(month_of(cohorts["produced"].to_numpy()))
    source = next((one.name for one in cleaned.accounts[0].sources), "The data")
    left = _without_claimed(cohorts, first, source, joined=facts.joined)
    of_units = seen_delays(left, cutoff)

    def some(chosen: pl.Expr) -> ClaimsDataset:
        own, units = rows.filter(chosen), counted_by_dates(in_groups.filter(chosen))
        intact = _without_claimed(units, own.filter(OPEN), source, joined=facts.joined)
        return replace(dataset, claims=_claims(own, months, cutoff), survivors=survivors_of(intact, months, cutoff))

    dataset = ClaimsDataset(
        spec=spec,
        cutoff=cutoff,
        unit=facts.unit,
        as_of=day_of(cutoff),
        months=months,
        claims=_claims(rows, months, cutoff),
        survivors=survivors_of(left, months, cutoff),
        by_month=facts.by_month,
        undated_are_unsold=unsold,
        claims_on_undated=first["unit_in_service"].null_count(),
        mileage_step=rows.select(pl.col("step").first()).item(),
        delays_of_units=of_units if of_units.count >= FEWEST_DELAYS and facts.has_production_dates else None,
        delays_of_claims=_delays(first, "produced", "in_service", cutoff) if facts.has_production_dates else None,
        reporting_delays=_delays(first, "failed", "reported", cutoff) if "reported" in ledger.columns else None,
        first_repair=min(facts.first_repair or cutoff, cutoff),
        last_arrival=min(facts.last_arrival or cutoff, cutoff),
        accounts=(_accounted(cleaned.accounts[0], rows, ledger.columns), *cleaned.accounts[1:]),
        as_it_was=partial(prepare_claims, cleaned, spec),
        cleaned=cleaned,
        some=some,
    )
    notes = (*notes_on_claims(dataset, facts, rows), *(note for one in cleaned.accounts for note in one.notes))
    return replace(dataset, accounts=(replace(dataset.account, notes=notes), *dataset.accounts[1:]))


def _known_at(cleaned: Cleaned, cutoff: int) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The claims, with a column for every role, and the units. Later sales have not happened yet."""
    rows, units = cleaned.tables["claims"], cleaned.tables["units"]
    absent = {role: value for role, value in _IF_ABSENT.items() if role not in rows.columns}
    unsold = (pl.col("unit_in_service") > cutoff).fill_null(value=False)
    rows = rows.rename({"unit_number": "unit_id"}).with_columns(
        pl.when(~unsold).then(pl.col("in_service", "unit_in_service")), **absent, **{VERDICT: pl.lit(None, pl.String)}
    )
    rows = rules.ruling(rows, ("after_cutoff", cutoff < ARRIVED), ("no_unit", pl.col("produced") > cutoff))
    sold = pl.when(pl.col("in_service") <= cutoff).then("in_service")
    return rows, units.filter(pl.col("produced") <= cutoff).with_columns(in_service=sold)


def _usual_delay(rows: pl.DataFrame, cohorts: pl.DataFrame, spec: ClaimsSpec, facts: Facts, cutoff: int) -> float:
    """In days from `produced`, for claims without an in-service date."""
    if spec.delay_months is None:
        for seen in (seen_delays(cohorts, cutoff), _delays(rows.filter(OPEN), "produced", "in_service", cutoff)):
            if seen and seen.count:
                return delay_quantile(seen.distribution, 0.5)
    return ((spec.delay_months or 0) + facts.by_month / 2) * DAYS_PER_MONTH


def _judged(rows: pl.DataFrame, facts: Facts, spec: ClaimsSpec, usual_delay: float, *, unsold: bool) -> pl.DataFrame:
    assert facts.unit
    rows = rules.with_ages(rows, usual_delay, fixed=bool(spec.delay_months), by_month=facts.ages_in_months)
    early = (pl.col("days") < 0) | (pl.col("failed") < pl.col("produced") - 31)
    rows = rules.ruling(rows, ("before_sale", early | (pl.col("in_service").is_null() & unsold)))
    rows = rules.with_possible_mileages(rows, facts.unit)
    rows = rules.within_warranty(rows, spec.warranty.months, spec.warranty.distance(facts.unit))
    return rules.with_credits_placed(rules.first_claims_only(rows))


def _delays(first: pl.DataFrame, start: str, end: str, cutoff: int) -> SeenDelays | None:
    """A claim would still be in the data if either delay were longer by the time since it arrived."""
    delay = (pl.col(end) - pl.col(start)).clip(0)
    pairs = first.select(delay=delay, limit=delay + cutoff - ARRIVED).drop_nulls().to_numpy().astype(np.intp)
    return SeenDelays.of(pairs[:, 0], pairs[:, 1]) if len(pairs) else None


def _without_claimed(cohorts: pl.DataFrame, first: pl.DataFrame, source: str, *, joined: bool) -> pl.DataFrame:
    claimed = first.select("produced", in_service="unit_in_service", count=pl.lit(-1.0))
    if joined:
        left = counted_by_dates(pl.concat([cohorts, claimed]))
        for day in left.filter(pl.col("count") < 0)["produced"]:
            raise ReportgenError(f"{source} has more first claims from {day_of(day)} than units with their dates.")
        return left
    # Which of a month's units has failed is not known, so each cohort of the month gives its share.
    month = month_column(pl.col("produced"))
    lost = claimed.group_by(month=month).agg(lost=pl.len()).sort("month")
    shares = cohorts.with_columns(month=month).with_columns(built=pl.col("count").sum().over("month"))
    built = dict(shares["month", "built"].unique().rows())
    for number, count in lost.rows():
        if count > built.get(number, 0):
            raise ReportgenError(
                f"{source} has {count:,} first claims from {month_name(number)}, when only {built.get(number, 0):,.0f} "
                "units were built (dataset.production). Check that both files are about the same units."
            )
    shares = shares.join(lost, on="month", how="left", maintain_order="left").with_columns(pl.col("lost").fill_null(0))
    return shares.select("produced", "in_service", count=pl.col("count") * (1 - pl.col("lost") / pl.col("built")))


def _accounted(account: Account, rows: pl.DataFrame, columns: list[str]) -> Account:
    amendments: list[tuple[Reason, str, pl.Expr]] = [
        ("impossible_mileage", "mileage", pl.col("impossible")),
        ("missing_mileage", "mileage", pl.col("impossible").is_null()),
        ("missing_cost", "cost", pl.col("cost").is_null()),
        ("estimated_age", "in_service", pl.col("in_service").is_null()),
    ]
    account = rules.accounted(account, rows)
    for reason, column, applies in amendments:
        if column in columns:
            account = account.amending(rules.rows_where(rows, OPEN & applies, reason))
    return account


def _claims(rows: pl.DataFrame, months: Indices, cutoff: int) -> Claims:
    # This order does not depend on that of the file.
    order = ("produced", "days", "mileage", "cost", VERDICT, "in_service", "failed", "reported", "mode", ROW)
    # A credit note has been given the age of its claim.
    net, credited = (one.over("unit_id", "days") for one in (pl.col("cost").sum(), (pl.col("cost") < 0).any()))
    is_reversed = (pl.col("unit_id").is_not_null() & credited & (net < 0.005)).fill_null(value=False)
    rows = rows.filter("costs").with_columns(is_reversed=is_reversed).sort(order)
    booked = rows["cost"].to_numpy()
    # fsum gives the same on any number of threads.
    usual = math.fsum(booked[booked >= 0]) / np.sum(booked >= 0) if np.any(booked >= 0) else np.nan
    delay = (pl.col("in_service") - pl.col("produced")).clip(0).cast(pl.Float64)
    return Claims(
        row=rows[ROW].to_numpy().astype(np.intp),
        month=np.searchsorted(months, month_of(rows["produced"].to_numpy())),
        days=rows["days"].to_numpy(),
        arrived=rows.select(ARRIVED.fill_null(cutoff)).to_series().to_numpy().astype(np.intp),
        whole_months=rows["months"].to_numpy() if rows["months"].is_not_null().any() else None,
        sales_delay=rows.select(delay).to_series().to_numpy(),
        sales_delay_limit=rows.select(delay + cutoff - ARRIVED).to_series().to_numpy(),
        mileage=rows["mileage"].to_numpy(),
        cost=np.where(np.isnan(booked), usual, booked),
        booked=booked,
        is_reversed=rows["is_reversed"].to_numpy(),
        finding=rows["finding"].to_numpy(),
        mode=one_spelling(rows["mode"]).to_numpy(),
        verdict=rows[VERDICT].fill_null("").to_numpy().astype(str),
    )
