"""Preparing cleaned claims for a cut-off: judged rows become first claims and survivors, in all and by market."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from functools import cache, partial

import numpy as np
import polars as pl

from reportgen.core.arrays import Indices
from reportgen.core.exposure.delays import BatchedDelays, SeenDelays
from reportgen.core.exposure.sales_season import SalesSeason, sales_season_of
from reportgen.core.exposure.survivors import Survivors
from reportgen.core.months import day_of, first_day, month_of
from reportgen.datasets.claims import rules
from reportgen.datasets.claims.batches import Batches
from reportgen.datasets.claims.cutoff import ARRIVED
from reportgen.datasets.claims.dataset import Claims, ClaimsDataset
from reportgen.datasets.claims.judging import EVERYWHERE, Judged, cohorts_of, delays_of_claims, judge
from reportgen.datasets.claims.notes import notes_on_claims, notes_on_the_fleet
from reportgen.datasets.claims.population.before_sale import (
    before_sale_in,
)
from reportgen.datasets.claims.population.campaigns import campaigns_in, reworked_in
from reportgen.datasets.claims.population.markets import MARKET, markets_among
from reportgen.datasets.claims.rules import OPEN, VERDICT
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.claims.survivors import of_those_at_risk, removals_a_day, survivors_of, without_claimed
from reportgen.datasets.claims.units import FEWEST_DELAYS, seen_delays
from reportgen.datasets.cleaned import Cleaned
from reportgen.messages import tr
from reportgen.tables.account import Account, Reason
from reportgen.tables.formats.grid import ROW
from reportgen.tables.headers import one_spelling


@dataclass(frozen=True, eq=False)
class _Selections(Judged):
    """The data sets that can be cut from judged rows."""

    @property
    def batches(self) -> Batches | None:
        facts = self.cleaned.facts
        return Batches(facts.months_between_batches, facts.last_arrival or 0) if facts.months_between_batches else None

    @property
    def source(self) -> str:
        return next((one.name for one in self.cleaned.accounts[0].sources), tr("The data"))

    def intact(self, chosen: pl.Expr) -> pl.DataFrame:
        first = self.rows.filter(chosen, OPEN)
        are_counted = chosen is EVERYWHERE and "removed" not in self.units
        cohorts = self.cohorts if are_counted else cohorts_of(self.units.filter(chosen))
        return without_claimed(cohorts, first, self.source, joined=self.cleaned.facts.joined)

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
            self.some(whole, chosen, EVERYWHERE),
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
            sales_season=self.sales_season(own.claims) if of_claims else whole.sales_season,
            reporting_delays=of_reports or whole.reporting_delays,
        )
        return replace(own, some=partial(self.some, own, chosen))

    def sales_season(self, claims: Claims) -> Callable[[], SalesSeason | None]:
        @cache
        def fitted() -> SalesSeason | None:
            if not (self.cleaned.facts.sales_delays_vary and self.cleaned.facts.by_month):
                return None
            own = claims.first[~np.isnan(claims.sales_delay[claims.first])]
            built = first_day(self.months[claims.month[own]])
            sold, latest = (
                built + days[own].astype(np.intp) for days in (claims.sales_delay, claims.sales_delay_limit)
            )
            return sales_season_of(built, sold, latest)

        return fitted

    def delays(self, intact: pl.DataFrame, first: pl.DataFrame) -> tuple[SeenDelays | None, ...]:
        """From production to service, among the units and among the claims; and from repair to report."""
        of_reports = delays_of_claims(first, "failed", "reported", self.cutoff)
        if of_reports and self.batches:
            last = int(self.batches.last_by(np.array([self.cutoff]))[0])
            seen = delays_of_claims(first, "failed", "reported", last)
            of_reports = seen and BatchedDelays.between(seen, whole_months=self.batches.months_apart)
        if not self.cleaned.facts.has_production_dates:
            return None, None, of_reports
        of_units = seen_delays(intact, self.cutoff)
        of_claims = delays_of_claims(first, "produced", "in_service", self.cutoff)
        return of_units if of_units.count >= FEWEST_DELAYS else None, of_claims, of_reports


def prepare_claims(cleaned: Cleaned, spec: ClaimsSpec, as_of: date | None, *, is_shown: bool = True) -> ClaimsDataset:
    """One that is not shown, such as that of an earlier cut-off, gets no account of its rows and no notes."""
    facts, judged = cleaned.facts, _Selections(**vars(judge(cleaned, spec, as_of)))
    assert facts.unit
    rows, cutoff, months = judged.rows, judged.cutoff, judged.months
    first, claims, intact = rows.filter(OPEN), _claims(rows, months, cutoff), judged.intact(EVERYWHERE)
    survivors, (of_units, of_claims, of_reports) = judged.survivors(intact, claims), judged.delays(intact, first)
    account = (
        _accounted(cleaned.accounts[0], rows, cleaned.tables["claims"].columns) if is_shown else cleaned.accounts[0]
    )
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
        sales_season=judged.sales_season(claims),
        reporting_delays=of_reports,
        batches=judged.batches,
        first_repair=min(facts.first_repair or cutoff, cutoff),
        last_arrival=min(facts.last_arrival or cutoff, cutoff),
        removals_a_day=removals_a_day(judged.units, cutoff),
        campaigns=campaigns_in(rows),
        reworked=reworked_in(rows, months, cutoff),
        before_sale=before_sale_in(rows, float(survivors.built.sum()) + first.height),
        accounts=(account, *cleaned.accounts[1:]),
        as_it_was=partial(prepare_claims, cleaned, spec, is_shown=False),
        cleaned=cleaned,
        some=lambda chosen: judged.some(dataset, EVERYWHERE, chosen),
    )
    markets = markets_among(judged.units, spec.warranty)
    dataset = replace(dataset, markets=tuple(judged.market(dataset, *market) for market in markets.items()))
    declared = (note for one in cleaned.accounts for note in one.notes)
    own = (*notes_on_claims(dataset, facts, rows), *notes_on_the_fleet(dataset)) if is_shown else ()
    return replace(dataset, accounts=(replace(dataset.account, notes=(*own, *declared)), *dataset.accounts[1:]))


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
        market=rows[MARKET].fill_null("").to_numpy().astype(str) if MARKET in rows else np.full(rows.height, ""),
        verdict=rows[VERDICT].fill_null("").to_numpy().astype(str),
    )
