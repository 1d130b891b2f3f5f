"""The `claims` data set: the claims that count, and the units without one."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from datetime import date
from functools import cached_property

import numpy as np
import polars as pl
from numpy.typing import NDArray

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.exposure.delays import SeenDelays
from reportgen.core.exposure.sales_season import SalesSeason
from reportgen.core.exposure.survivors import Survivors
from reportgen.core.months import DAYS_PER_MONTH, last_whole_month, month_name, month_of
from reportgen.datasets.base import Booked, Bookings, ChargedClaims, DataRows, FieldDataset, SortedClaims, Word
from reportgen.datasets.claims.batches import Batches
from reportgen.datasets.claims.population.before_sale import BeforeSale
from reportgen.datasets.claims.population.campaigns import Campaign, Reworked
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.cleaned import claim_label, label, month_column
from reportgen.datasets.findings import FindingWord, OwnWords, read_findings
from reportgen.tables.formats.grid import ROW

BOOKED_AS = {"first_claims": ("", "same_repair"), "repeat_claims": ("repeat_claim",), "credit_notes": ("credit_note",)}
"""The verdicts behind each line of a statement. The first is the one that is counted."""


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
    repaired: Indices
    unit: Floats
    """A number for each identifier."""
    whole_months: Floats | None
    """From service to repair, where the dates give only months."""
    sales_delay: Floats
    sales_delay_limit: Floats
    """The longest with which the claim would still be in the data."""
    mileage: Floats
    cost: Floats
    """The mean of the others, where a row has none."""
    booked: Floats
    is_reversed: Flags
    """Credit notes have taken back all that the repair cost."""
    finding: NDArray[np.object_]
    mode: NDArray[np.object_]
    market: NDArray[np.str_]
    verdict: NDArray[np.str_]
    """Empty for a first claim; else repeat_claim, same_repair or credit_note."""

    @cached_property
    def first(self) -> Indices:
        return np.flatnonzero(self.verdict == "")

    @cached_property
    def repeats(self) -> Indices:
        return np.flatnonzero(self.verdict == "repeat_claim")

    @cached_property
    def charged(self) -> Indices:
        """First and repeat claims that are not reversed."""
        return np.flatnonzero(np.isin(self.verdict, ["", "repeat_claim"]) & ~self.is_reversed)


@dataclass(frozen=True, eq=False, kw_only=True)
class ClaimsDataset(FieldDataset):
    spec: ClaimsSpec
    cutoff: int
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
    sales_season: Callable[[], SalesSeason | None]
    """Where only the claims have sales dates, and show one."""
    reporting_delays: SeenDelays | None
    batches: Batches | None
    first_repair: int
    last_arrival: int
    """Of all claims up to the cut-off, whatever the filter."""
    removals_a_day: float | None
    """For each unit in service, where removals have dates."""
    campaigns: tuple[Campaign, ...]
    reworked: Reworked
    before_sale: BeforeSale | None
    markets: tuple["ClaimsDataset", ...] = ()
    """Each with its own limits and delays, the largest first."""
    market: str | None = None
    """Its name, if this is one of those. The small ones that are taken together have none."""
    as_it_was: Callable[[date], "ClaimsDataset"]
    """The same rows, prepared for an earlier cut-off."""
    some: Callable[[pl.Expr], "ClaimsDataset"]
    """The units and claims that meet a condition on `produced` or a group. The delays stay those of all."""

    @property
    def last_month(self) -> int:
        return last_whole_month(self.cutoff)

    def arrivals(self, months: Indices, built_by: float = np.inf) -> Floats:
        """The first claims that arrived in each of these months."""
        first = self.claims.first[self.months[self.claims.month[self.claims.first]] <= built_by]
        return np.asarray((month_of(self.claims.arrived[first]) == months[:, None]).sum(axis=1), dtype=float)

    def triangle(self, size: int) -> Floats:
        """The first claims by production month and the months from that to their arrival, of which there are `size`."""
        rows, found = self.claims.month[self.claims.first], np.zeros((self.months.size, size + 1))
        np.add.at(
            found, (rows, (month_of(self.claims.arrived[self.claims.first]) - self.months[rows]).clip(0, size)), 1
        )
        return found[:, :size]

    def costs_arriving(self, months: Indices, built_by: float = np.inf) -> Floats:
        """Of all claims and credit notes."""
        own = self.months[self.claims.month] <= built_by
        return np.asarray((month_of(self.claims.arrived[own]) == months[:, None]) @ self.claims.cost[own])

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
        within = month_column(pl.col("produced")).is_in(self.months[rows].tolist())

        def some(chosen: pl.Expr) -> ClaimsDataset:
            return self.some(chosen & within)

        return replace(
            self,
            months=self.months[rows],
            claims=claims,
            survivors=self.survivors.each(lambda units: units[rows]),
            reworked=self.reworked.of_months(rows),
            markets=tuple(market.of_months(rows) for market in self.markets),
            some=some,
        )

    def key_figures(self) -> dict[str, object]:
        cost = self.claims.cost.sum() if self.claims.cost.size else None
        apart = {"campaigns": self.campaigns, "before_sale": self.before_sale}
        return super().key_figures() | {"repeat_claims": self.claims.repeats.size, "cost": cost, **apart}

    def rows(self, word: Word) -> DataRows:
        claims = self.claims
        kinds = {verdict: word(verdict or "first_claim") for verdict in np.unique(claims.verdict)}
        months = [month_name(month) for month in self.months]

        def row(at: int) -> Sequence[object]:
            numbers = (claims.days[at] / DAYS_PER_MONTH, claims.mileage[at], claims.cost[at])
            known = (None if math.isnan(number) else number for number in numbers)
            return claims.row[at], kinds[claims.verdict[at]], months[claims.month[at]], *known, claims.mode[at]

        keys = ("row", "status", "production_month", "age", "mileage", "cost", "mode")
        return DataRows(keys, claims.row.size, map(row, np.argsort(claims.row)))

    def bookings(self) -> Bookings:
        """A cost that was never booked is estimated for the forecast, but nobody is charged for it."""
        claims, known = self.claims, ~np.isnan(self.claims.booked)
        items = tuple(
            Booked(item, math.fsum(claims.booked[own]), int(np.sum(own & (claims.verdict == verdicts[0]))))
            for item, verdicts in BOOKED_AS.items()
            if (own := np.isin(claims.verdict, verdicts) & known).any()
        )
        counted = np.concatenate([claims.first, claims.repeats])
        unpriced = int(np.sum(~known[counted]))
        return Bookings(
            claims.charged.size, items, counted.size - claims.charged.size, unpriced, self.spec.claims_cover
        )

    def booked_rows(self) -> pl.DataFrame:
        claims = self.claims
        return pl.DataFrame(
            {
                "row": pl.Series(claims.row, dtype=pl.UInt32),
                "kind": pl.Series([verdict or "first_claim" for verdict in claims.verdict.tolist()], dtype=pl.String),
                "cost": pl.Series(claims.booked, dtype=pl.Float64).fill_nan(None),
                "is_charged": np.isin(np.arange(claims.row.size), claims.charged),
            }
        )

    def charged_claims(self) -> ChargedClaims:
        """A claim's cost is with its further lines, and less its credit notes."""
        claims, charged = self.claims, self.claims.charged
        repair = np.where(np.isnan(claims.unit), -1 - np.arange(claims.unit.size), claims.unit) + 1j * claims.days
        place = np.unique(repair, return_inverse=True)[1]
        net = np.bincount(place, claims.cost)[place] / np.bincount(place[charged], minlength=place.size)[place].clip(1)
        cost = None if np.isnan(claims.cost).any() else net[charged].clip(0)
        return ChargedClaims(
            claims.days[charged] / DAYS_PER_MONTH,
            cost,
            claims.finding[charged],
            claims.market[charged],
            self.months[claims.month[charged]],
        )

    def sorted_claims(self, header: str | None) -> SortedClaims | None:
        claims, ledger = self.claims, self.cleaned.tables["claims"]
        names = (claim_label(header), label(header)) if header else ("mode",)
        if not (name := next((one for one in names if one in ledger.columns), None)):
            return None
        known = dict(ledger.select(ROW, name).iter_rows())
        values = pl.Series(
            [known[row] for row in claims.row.tolist()] if header else list(claims.mode), dtype=pl.String
        )
        rows = pl.DataFrame({"value": values, "unit": claims.unit, "days": claims.days, "is_claim": claims.cost >= 0})
        of_its_claim = pl.col("value").filter("is_claim").first().over("unit", "days")
        is_credit = ~pl.col("is_claim") & pl.col("unit").is_not_nan() & (claims.verdict == "credit_note")
        value = rows.select(pl.coalesce(pl.when(is_credit).then(of_its_claim), "value", pl.lit(""))).to_series()
        return SortedClaims(
            value.to_numpy().astype(str),
            claims.verdict == "",
            np.isin(np.arange(claims.row.size), claims.charged),
            None if np.isnan(claims.cost).any() else np.nan_to_num(claims.booked),
            claims.days / DAYS_PER_MONTH,
            month_of(claims.arrived),
        )

    def findings(self, own: OwnWords) -> tuple[FindingWord, ...]:
        """Of the claims that are charged."""
        charged = self.claims.charged
        return read_findings(
            zip(self.claims.finding[charged], self.claims.row[charged], strict=True), self.account, own
        )
