"""The `claims` data set: an export and its production figures become first claims and survivors."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from datetime import date
from functools import cached_property, partial
from pathlib import Path

import numpy as np
import polars as pl
from numpy.typing import NDArray

from reportgen.core.delays import SeenDelays, delay_quantile
from reportgen.core.life_data import Floats, Indices
from reportgen.core.months import DAYS_PER_MONTH, day_of, last_whole_month, month_name, month_of
from reportgen.core.survivors import Survivors
from reportgen.data import claim_rules as rules
from reportgen.data.account import Account
from reportgen.data.claim_notes import notes_on_claims
from reportgen.data.claim_rules import OPEN, VERDICT
from reportgen.data.cutoff import ARRIVED, cutoff_of
from reportgen.data.export import Export, Typed, read_export
from reportgen.data.field_spec import ClaimsSpec
from reportgen.data.grid import ROW
from reportgen.data.headers import one_spelling
from reportgen.data.matching import Matched, match_claims
from reportgen.data.units import FEWEST_DELAYS, cohorts_of, month_column, seen_delays, survivors_of, undated_are_unsold
from reportgen.errors import ReportgenError


@dataclass(frozen=True, eq=False)
class Claims:
    """One entry for each row. A value that is not known is NaN."""

    row: Indices
    month: Indices
    """The place of the production month in `ClaimsDataset.months`."""
    days: Floats
    """From service to repair."""
    arrived: Indices
    """The day on which it came into the data."""
    whole_months: Floats | None
    """The same, where the dates give only months."""
    sales_delay: Floats
    sales_delay_limit: Floats
    """The longest with which the claim would still be in the data."""
    mileage: Floats
    cost: Floats
    mode: NDArray[np.object_]
    verdict: NDArray[np.str_]
    """Empty for a first claim; else repeat_claim, same_repair or credit_note."""

    @cached_property
    def first(self) -> Indices:
        return np.flatnonzero(self.verdict == "")

    @cached_property
    def repeats(self) -> Indices:
        return np.flatnonzero(self.verdict == "repeat_claim")


@dataclass(frozen=True, eq=False)
class ClaimsDataset:
    spec: ClaimsSpec
    cutoff: int
    unit: str
    """Of distance."""
    currency: str | None
    months: Indices
    claims: Claims
    survivors: Survivors
    by_month: bool
    """Production dates are the first days of their months."""
    undated_are_unsold: bool
    claims_on_undated: int
    mileage_step: float | None
    """Where mileages are rounded so coarsely that some are 0."""
    delays_of_units: SeenDelays | None
    delays_of_claims: SeenDelays | None
    reporting_delays: SeenDelays | None
    first_repair: int
    last_arrival: int
    """Of all claims up to the cut-off, whatever the filter."""
    account: Account
    production_account: Account | None
    as_it_was: Callable[[date], "ClaimsDataset"]
    """The same rows, prepared for an earlier cut-off."""

    @property
    def last_month(self) -> int:
        return last_whole_month(self.cutoff)

    def arrivals(self, months: Indices, built_by: float = np.inf) -> Floats:
        """The first claims that arrived in each of these months."""
        first = self.claims.first[self.months[self.claims.month[self.claims.first]] <= built_by]
        return np.asarray((month_of(self.claims.arrived[first]) == months[:, None]).sum(axis=1), dtype=float)

    @property
    def as_of(self) -> date:
        return day_of(self.cutoff)

    @property
    def n_failures(self) -> int:
        return self.claims.first.size

    @property
    def n_units(self) -> int:
        return round(float(self.survivors.built.sum())) + self.n_failures

    def of_months(self, rows: Indices) -> "ClaimsDataset":
        kept = np.isin(self.claims.month, rows)
        columns = {one.name: getattr(self.claims, one.name) for one in fields(Claims)}
        claims = replace(self.claims, **{name: values[kept] for name, values in columns.items() if values is not None})
        claims = replace(claims, month=np.searchsorted(rows, claims.month))
        survivors = Survivors(self.survivors.dated[rows], self.survivors.undated[rows], self.survivors.built[rows])
        return replace(self, months=self.months[rows], claims=claims, survivors=survivors)


def load_claims(spec: ClaimsSpec, folder: Path, as_of: date | None) -> ClaimsDataset:
    return _prepared(read_export(spec, folder), spec, as_of)


def _prepared(export: Export, spec: ClaimsSpec, as_of: date | None) -> ClaimsDataset:
    cutoff, cutoff_notes = cutoff_of(export, as_of)
    matched = match_claims(export, spec, cutoff)
    cohorts, rows = cohorts_of(matched.units), rules.without_duplicates(matched.rows, export.claims)
    if cohorts.is_empty():
        raise ReportgenError(
            f"{(export.production or export.claims).table.name}: no unit was built by {day_of(cutoff)} and meets the "
            "filters. Check as_of, dataset.where and dataset.production_months."
        )
    rows = rules.one_row_a_claim(rules.ruling(rows, ("credit_note", pl.col("cost") < 0)))
    sold = rows.filter(OPEN)["unit_in_service"]
    unsold = spec.undated == "unsold" or (
        spec.undated == "auto" and undated_are_unsold(cohorts, cutoff, sold.count(), sold.null_count())
    )
    rows = _judged(rows, matched, spec, export.unit, _usual_delay(rows, cohorts, spec, matched, cutoff), unsold=unsold)

    first = rows.filter(OPEN)
    months = np.unique(month_of(cohorts["produced"].to_numpy()))
    left = _without_claimed(cohorts, first, matched)
    of_units = seen_delays(left, cutoff)
    typed = _accounted(matched, rows)
    production = matched.production.account() if matched.production else None
    dated = export.claims.rows.filter(cutoff >= ARRIVED).select(pl.col("failed").min(), ARRIVED.max().alias("last"))
    dataset = ClaimsDataset(
        spec=spec,
        cutoff=cutoff,
        unit=export.unit,
        currency=export.currency,
        months=months,
        claims=_claims(rows.filter("costs"), months, cutoff),
        survivors=survivors_of(left, months, cutoff),
        by_month=matched.by_month,
        undated_are_unsold=unsold,
        claims_on_undated=first["unit_in_service"].null_count(),
        mileage_step=rows.select(pl.col("step").first()).item(),
        delays_of_units=of_units if of_units.count >= FEWEST_DELAYS and matched.has_production_dates else None,
        delays_of_claims=_delays(first, "produced", "in_service", cutoff) if matched.has_production_dates else None,
        reporting_delays=_delays(first, "failed", "reported", cutoff)
        if {"failed", "reported"} <= set(typed.table.roles)
        else None,
        first_repair=dated["failed"][0] or cutoff,
        last_arrival=dated["last"][0] or cutoff,
        account=typed.account(),
        production_account=production,
        as_it_was=partial(_prepared, export, spec),
    )
    notes = (*notes_on_claims(dataset, matched, rows), *cutoff_notes, *dataset.account.notes)
    return replace(dataset, account=replace(dataset.account, notes=(*notes, *(production.notes if production else ()))))


def _usual_delay(rows: pl.DataFrame, cohorts: pl.DataFrame, spec: ClaimsSpec, matched: Matched, cutoff: int) -> float:
    """In days from `produced`, for claims without an in-service date."""
    if spec.delay_months is None:
        for seen in (seen_delays(cohorts, cutoff), _delays(rows.filter(OPEN), "produced", "in_service", cutoff)):
            if seen and seen.count:
                return delay_quantile(seen.distribution(), 0.5)
    return ((spec.delay_months or 0) + matched.by_month / 2) * DAYS_PER_MONTH


def _judged(
    rows: pl.DataFrame, matched: Matched, spec: ClaimsSpec, unit: str, usual_delay: float, *, unsold: bool
) -> pl.DataFrame:
    rows = rules.with_ages(rows, usual_delay, fixed=bool(spec.delay_months), by_month=matched.ages_in_months)
    early = (pl.col("days") < 0) | (pl.col("failed") < pl.col("produced") - 31)
    rows = rules.ruling(rows, ("before_sale", early | (pl.col("in_service").is_null() & unsold)))
    rows = rules.with_possible_mileages(rows, unit)
    rows = rules.within_warranty(rows, spec.warranty.months, spec.warranty.distance(unit))
    return rules.with_credits_placed(rules.first_claims_only(rows))


def _delays(first: pl.DataFrame, start: str, end: str, cutoff: int) -> SeenDelays | None:
    """A claim would still be in the data if either delay were longer by the time since it arrived."""
    delay = (pl.col(end) - pl.col(start)).clip(0)
    pairs = first.select(delay=delay, limit=delay + cutoff - ARRIVED).drop_nulls().to_numpy().astype(np.intp)
    return SeenDelays.of(pairs[:, 0], pairs[:, 1]) if len(pairs) else None


def _without_claimed(cohorts: pl.DataFrame, first: pl.DataFrame, matched: Matched) -> pl.DataFrame:
    claimed = first.select("produced", in_service="unit_in_service", count=pl.lit(-1.0))
    if not matched.joined:
        # Which of a month's units has failed is not known, so each cohort of the month gives its share.
        month = month_column(pl.col("produced"))
        lost = claimed.group_by(month=month).agg(lost=pl.len())
        shares = cohorts.with_columns(month=month).join(lost, on="month", how="left", maintain_order="left")
        shares = shares.with_columns(pl.col("lost").fill_null(0), built=pl.col("count").sum().over("month"))
        for number, count, built in shares.filter(pl.col("lost") > pl.col("built"))["month", "lost", "built"].rows():
            raise ReportgenError(
                f"{matched.claims.table.name} has {count:,} first claims from {month_name(number)}, when only "
                f"{built:,.0f} units were built (dataset.production). Check that both files are about the same units."
            )
        return shares.select("produced", "in_service", count=pl.col("count") * (1 - pl.col("lost") / pl.col("built")))
    return cohorts_of(pl.concat([cohorts, claimed]))


def _accounted(matched: Matched, rows: pl.DataFrame) -> Typed:
    """In a table of all units, a unit's row stays in use even if its claim does not count."""
    typed = matched.claims

    def among(chosen: pl.Expr) -> pl.Expr:
        return pl.col(ROW).is_in(rows.filter(chosen)[ROW].implode())

    for reason in rows[VERDICT].drop_nulls().unique().sort():
        ruled = pl.col(VERDICT) == reason
        if matched.production is None:
            stays = pl.col(ROW).is_in(matched.units[ROW].implode())
            typed = typed.amending(among(ruled) & stays, reason)
            typed = typed.without(among(ruled) & ~stays, reason)
        else:
            typed = typed.without(among(ruled), reason)
    typed = typed.amending(among(OPEN & pl.col("impossible")), "impossible_mileage")
    if typed.has("mileage"):
        typed = typed.amending(among(OPEN & pl.col("impossible").is_null()), "missing_mileage")
    if typed.has("cost"):
        typed = typed.amending(among(OPEN & pl.col("cost").is_null()), "missing_cost")
    return typed.amending(among(OPEN & pl.col("in_service").is_null()), "estimated_age")


def _claims(rows: pl.DataFrame, months: Indices, cutoff: int) -> Claims:
    # This order does not depend on that of the file.
    rows = rows.sort("produced", "days", "mileage", "cost", "mode", VERDICT, "in_service", "failed", "reported")
    cost = rows["cost"].fill_null(
        rows.select(pl.col("cost").filter(pl.col("cost") >= 0).mean().fill_null(np.nan)).item()
    )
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
        cost=cost.to_numpy(),
        mode=one_spelling(rows["mode"]).to_numpy(),
        verdict=rows[VERDICT].fill_null("").to_numpy().astype(str),
    )
