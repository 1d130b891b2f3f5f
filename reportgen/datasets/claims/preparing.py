"""Preparing cleaned claims for a cut-off: each row is judged, and the units become first claims and survivors."""

import math
from dataclasses import dataclass, replace
from datetime import date
from functools import partial

import numpy as np
import polars as pl

from reportgen.core.arrays import Indices
from reportgen.core.exposure.delays import BatchedDelays, SeenDelays, delay_quantile
from reportgen.core.exposure.survivors import Survivors
from reportgen.core.months import DAYS_PER_MONTH, day_number, day_of, last_day, last_whole_month, month_of
from reportgen.datasets.claims import rules
from reportgen.datasets.claims.batches import Batches
from reportgen.datasets.claims.before_sale import (
    IS_UNUSED,
    before_sale_in,
    field_claims_on_undated,
    is_on_the_lot,
    is_unused,
)
from reportgen.datasets.claims.cutoff import ARRIVED
from reportgen.datasets.claims.dataset import Claims, ClaimsDataset
from reportgen.datasets.claims.notes import notes_on_claims, notes_on_the_fleet
from reportgen.datasets.claims.population.campaigns import CAMPAIGN, campaigns_in, reworked_in
from reportgen.datasets.claims.population.markets import MARKET, markets_among
from reportgen.datasets.claims.rules import OPEN, VERDICT
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.claims.survivors import of_those_at_risk, removals_a_day, survivors_of, without_claimed
from reportgen.datasets.claims.units import FEWEST_DELAYS, counted_by_dates, seen_delays, undated_are_unsold
from reportgen.datasets.cleaned import Cleaned, Facts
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
    CAMPAIGN: pl.lit(None, pl.String),
}
_EVERYWHERE = pl.lit(value=True)


@dataclass(frozen=True, eq=False)
class _Judged:
    """The claims with their verdicts, and the units, as they were known at a cut-off."""

    cleaned: Cleaned
    spec: ClaimsSpec
    cutoff: int
    rows: pl.DataFrame
    units: pl.DataFrame
    months: Indices
    usual_delay: float | None
    """From production to service. None where a unit without a date is unsold."""

    @property
    def batches(self) -> Batches | None:
        facts = self.cleaned.facts
        return Batches(facts.months_between_batches, facts.last_arrival or 0) if facts.months_between_batches else None

    @property
    def source(self) -> str:
        return next((one.name for one in self.cleaned.accounts[0].sources), "The data")

    def intact(self, chosen: pl.Expr) -> pl.DataFrame:
        first = self.rows.filter(chosen, OPEN)
        return without_claimed(
            _cohorts(self.units.filter(chosen)), first, self.source, joined=self.cleaned.facts.joined
        )

    def survivors(self, intact: pl.DataFrame, claims: Claims) -> Survivors:
        survivors = survivors_of(intact, self.months, self.cutoff, self.usual_delay, self.spec.records_start)
        return of_those_at_risk(survivors, self.months, claims.month[claims.first], self.spec)

    def some(self, whole: ClaimsDataset, among: pl.Expr, chosen: pl.Expr) -> ClaimsDataset:
        """It keeps the delays and limits of `whole`, which has the units that meet `among`."""
        own = self.rows.filter(among, chosen)
        claims = _claims(own, self.months, self.cutoff)
        return replace(
            whole,
            claims=claims,
            survivors=self.survivors(self.intact(among & chosen), claims),
            reworked=reworked_in(own, self.months, self.cutoff),
            markets=(),
        )

    def market(self, whole: ClaimsDataset, name: str | None, chosen: pl.Expr) -> ClaimsDataset:
        """It has its own delays where it has seen enough of them."""
        first = self.rows.filter(chosen, OPEN)
        own = replace(
            self.some(whole, chosen, _EVERYWHERE),
            spec=self.spec.in_market(name),
            market=name,
            claims_on_undated=first["unit_in_service"].null_count(),
            removals_a_day=removals_a_day(self.units.filter(chosen), self.cutoff),
        )
        of_units, of_claims, of_reports = (
            seen if seen and seen.count >= FEWEST_DELAYS else None for seen in self.delays(self.intact(chosen), first)
        )
        own = replace(
            own,
            delays_of_units=of_units or (None if of_claims else whole.delays_of_units),
            delays_of_claims=of_claims or whole.delays_of_claims,
            reporting_delays=of_reports or whole.reporting_delays,
        )
        return replace(own, some=partial(self.some, own, chosen))

    def delays(self, intact: pl.DataFrame, first: pl.DataFrame) -> tuple[SeenDelays | None, ...]:
        """From production to service, among the units and among the claims; and from repair to report."""
        of_reports = _delays(first, "failed", "reported", self.cutoff)
        if of_reports and self.batches:
            last = int(self.batches.last_by(np.array([self.cutoff]))[0])
            seen = _delays(first, "failed", "reported", last)
            of_reports = seen and BatchedDelays.between(seen, whole_months=self.batches.months_apart)
        if not self.cleaned.facts.has_production_dates:
            return None, None, of_reports
        of_units = seen_delays(intact, self.cutoff)
        of_claims = _delays(first, "produced", "in_service", self.cutoff)
        return of_units if of_units.count >= FEWEST_DELAYS else None, of_claims, of_reports


def prepare_claims(cleaned: Cleaned, spec: ClaimsSpec, as_of: date | None) -> ClaimsDataset:
    facts, judged = cleaned.facts, _judged(cleaned, spec, as_of)
    assert facts.unit
    rows, cutoff, months = judged.rows, judged.cutoff, judged.months
    first, claims, intact = rows.filter(OPEN), _claims(rows, months, cutoff), judged.intact(_EVERYWHERE)
    survivors, (of_units, of_claims, of_reports) = judged.survivors(intact, claims), judged.delays(intact, first)
    dataset = ClaimsDataset(
        spec=spec,
        cutoff=cutoff,
        unit=facts.unit,
        as_of=day_of(cutoff),
        months=months,
        claims=claims,
        survivors=survivors,
        by_month=facts.by_month,
        undated_are_unsold=judged.usual_delay is None,
        claims_on_undated=first["unit_in_service"].null_count(),
        mileage_step=rows.select(pl.col("step").first()).item(),
        delays_of_units=of_units,
        delays_of_claims=of_claims,
        reporting_delays=of_reports,
        batches=judged.batches,
        first_repair=min(facts.first_repair or cutoff, cutoff),
        last_arrival=min(facts.last_arrival or cutoff, cutoff),
        removals_a_day=removals_a_day(judged.units, cutoff),
        campaigns=campaigns_in(rows),
        reworked=reworked_in(rows, months, cutoff),
        before_sale=before_sale_in(rows, float(survivors.built.sum()) + first.height),
        accounts=(_accounted(cleaned.accounts[0], rows, cleaned.tables["claims"].columns), *cleaned.accounts[1:]),
        as_it_was=partial(prepare_claims, cleaned, spec),
        cleaned=cleaned,
        some=lambda chosen: judged.some(dataset, _EVERYWHERE, chosen),
    )
    markets = markets_among(judged.units, spec.warranty)
    dataset = replace(dataset, markets=tuple(judged.market(dataset, *market) for market in markets.items()))
    declared = (note for one in cleaned.accounts for note in one.notes)
    notes = (*notes_on_claims(dataset, facts, rows), *notes_on_the_fleet(dataset), *declared)
    return replace(dataset, accounts=(replace(dataset.account, notes=notes), *dataset.accounts[1:]))


def _judged(cleaned: Cleaned, spec: ClaimsSpec, as_of: date | None) -> _Judged:
    facts = cleaned.facts
    assert facts.cutoff is not None and facts.unit
    cutoff = facts.cutoff
    if as_of and day_number(as_of) < cutoff:
        cutoff = last_day(last_whole_month(day_number(as_of))) if facts.ages_in_months else day_number(as_of)
    rows, units = _known_at(cleaned, cutoff)
    _require_columns(rows, units, spec, joined=facts.joined)
    cohorts = counted_by_dates(units)
    if cohorts.is_empty():
        raise ReportgenError(f"No unit was built by {day_of(cutoff)}. Check as_of and dataset.production_months.")
    if spec.records_start is not None and spec.records_start >= cutoff:
        raise ReportgenError(f"The records start after the cut-off, {day_of(cutoff)}. Check dataset.claims_from.")
    rows = rules.ruling(rows, ("campaign", pl.col(CAMPAIGN).is_not_null()), ("credit_note", pl.col("cost") < 0))
    rows = rules.one_row_a_claim(rows)
    unsold = spec.undated == "unsold" or (spec.undated == "auto" and _seem_unsold(rows, cohorts, facts, cutoff))

    markets = markets_among(units, spec.warranty) or {None: _EVERYWHERE}
    specs = [(chosen, spec.in_market(name)) for name, chosen in markets.items()]
    usual_delay = _usual_delay(rows, cohorts, spec, facts, cutoff)
    delays = [(chosen, _stated_delay(own, facts) or usual_delay) for chosen, own in specs]
    is_stated = _by_market([(chosen, bool(own.delay_months)) for chosen, own in specs])
    rows = rules.with_ages(rows, _by_market(delays), is_fixed=is_stated, by_month=facts.ages_in_months)

    early = (
        (pl.col("days") < 0) | (pl.col("failed") < pl.col("produced") - 31) | (pl.col("in_service").is_null() & unsold)
    )
    if facts.tells_stock_from_field and rows["in_service"].count():
        early |= is_on_the_lot(facts.unit)
    rows = rules.ruling(rows, ("before_sale", early)).with_columns(is_unused(facts.unit).alias(IS_UNUSED))
    if spec.records_start is not None:
        rows = rules.ruling(rows, ("before_records", pl.col("failed") < spec.records_start))
    rows = rules.within_warranty(
        rules.with_possible_mileages(rows, facts.unit),
        _by_market([(chosen, own.warranty.last_day or math.inf) for chosen, own in specs]),
        _by_market([(chosen, own.warranty.distance(facts.unit) or math.inf) for chosen, own in specs]),
    )
    rows = rules.with_credits_placed(rules.first_claims_only(rows))
    months = np.unique(month_of(cohorts["produced"].to_numpy()))
    return _Judged(cleaned, spec, cutoff, rows, units, months, None if unsold else usual_delay)


def _require_columns(rows: pl.DataFrame, units: pl.DataFrame, spec: ClaimsSpec, *, joined: bool) -> None:
    """The receiver of evidence may have changed the job or the tables."""
    has_markets, has_removals = spec.warranty.has_markets or MARKET in units, joined and "removed" in units
    for column in (name for name, needed in ((MARKET, has_markets), ("removed", has_removals)) if needed):
        if not (column in rows and column in units):
            raise ReportgenError(
                f'The claims and the units both need the column "{column}". Evidence encloses only the columns that '
                "its report used; ask its sender for the others."
            )


def _by_market(values: list[tuple[pl.Expr, float]]) -> pl.Expr:
    """Each row's own. One in no market, whose unit was built after the cut-off, gets the first."""
    return pl.coalesce(*(pl.when(chosen).then(value) for chosen, value in values[1:]), pl.lit(values[0][1]))


def _known_at(cleaned: Cleaned, cutoff: int) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The claims, with a column for every role, and the units. Later sales and removals have not happened yet."""
    rows, units = (
        table.with_columns(pl.when(pl.col("removed") <= cutoff).then("removed")) if "removed" in table else table
        for table in (cleaned.tables["claims"], cleaned.tables["units"])
    )
    absent = {role: value for role, value in _IF_ABSENT.items() if role not in rows.columns}
    unsold = (pl.col("unit_in_service") > cutoff).fill_null(value=False)
    rows = rows.rename({"unit_number": "unit_id"}).with_columns(
        pl.when(~unsold).then(pl.col("in_service", "unit_in_service")), **absent, **{VERDICT: pl.lit(None, pl.String)}
    )
    rows = rules.ruling(rows, ("after_cutoff", cutoff < ARRIVED), ("no_unit", pl.col("produced") > cutoff))
    sold = pl.when(pl.col("in_service") <= cutoff).then("in_service")
    return rows, units.filter(pl.col("produced") <= cutoff).with_columns(in_service=sold)


def _cohorts(units: pl.DataFrame) -> pl.DataFrame:
    return counted_by_dates(units, ["removed"] * ("removed" in units.columns))


def _seem_unsold(rows: pl.DataFrame, cohorts: pl.DataFrame, facts: Facts, cutoff: int) -> bool:
    sold = rows.filter(OPEN)["unit_in_service"]
    on_undated = sold.null_count()
    if facts.tells_stock_from_field and facts.unit:
        on_undated = field_claims_on_undated(rows, cohorts, facts.unit)
    return undated_are_unsold(cohorts, cutoff, sold.count(), on_undated)


def _stated_delay(spec: ClaimsSpec, facts: Facts) -> float | None:
    return None if spec.delay_months is None else (spec.delay_months + facts.by_month / 2) * DAYS_PER_MONTH


def _usual_delay(rows: pl.DataFrame, cohorts: pl.DataFrame, spec: ClaimsSpec, facts: Facts, cutoff: int) -> float:
    """In days from `produced`, for claims without an in-service date."""
    if spec.delay_months is None:
        for seen in (seen_delays(cohorts, cutoff), _delays(rows.filter(OPEN), "produced", "in_service", cutoff)):
            if seen and seen.count:
                return delay_quantile(seen.distribution, 0.5)
    return _stated_delay(spec, facts) or facts.by_month / 2 * DAYS_PER_MONTH


def _delays(first: pl.DataFrame, start: str, end: str, cutoff: int) -> SeenDelays | None:
    """A claim would still be in the data if either delay were longer by the time since it arrived."""
    delay = (pl.col(end) - pl.col(start)).clip(0)
    pairs = first.select(delay=delay, limit=delay + (cutoff - ARRIVED).clip(0)).drop_nulls().to_numpy().astype(np.intp)
    return SeenDelays.of(pairs[:, 0], pairs[:, 1]) if len(pairs) else None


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
        repaired=rows.select(pl.coalesce("failed", ARRIVED, cutoff)).to_series().to_numpy().astype(np.intp),
        unit=rows["unit_id"].cast(pl.Float64).to_numpy(),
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
