"""Each claim's verdict at a cut-off: campaign work, a repair before sale, goodwill, a repeat or a first claim."""

import math
from dataclasses import dataclass
from datetime import date

import numpy as np
import polars as pl

from reportgen.core.arrays import Indices
from reportgen.core.exposure.delays import SeenDelays, delay_quantile
from reportgen.core.months import DAYS_PER_MONTH, day_number, day_of, last_day, last_whole_month, month_of
from reportgen.datasets.claims import rules
from reportgen.datasets.claims.cutoff import ARRIVED
from reportgen.datasets.claims.population.before_sale import (
    IS_UNUSED,
    field_claims_on_undated,
    is_on_the_lot,
    is_unused,
)
from reportgen.datasets.claims.population.campaigns import CAMPAIGN
from reportgen.datasets.claims.population.markets import MARKET, markets_among
from reportgen.datasets.claims.rules import OPEN, VERDICT
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.claims.units import counted_by_dates, seen_delays, undated_are_unsold
from reportgen.datasets.cleaned import Cleaned, Facts
from reportgen.errors import ReportgenError
from reportgen.messages import tr

_IF_ABSENT = {
    "reported": pl.lit(None, pl.Int32),
    "mileage": pl.lit(None, pl.Float64),
    "cost": pl.lit(None, pl.Float64),
    "mode": pl.lit(None, pl.String),
    "finding": pl.lit(None, pl.String),
    "count": pl.lit(1.0),
    CAMPAIGN: pl.lit(None, pl.String),
}
EVERYWHERE = pl.lit(value=True)


@dataclass(frozen=True, eq=False)
class Judged:
    """The claims with their verdicts, and the units, as they were known at a cut-off."""

    cleaned: Cleaned
    spec: ClaimsSpec
    cutoff: int
    rows: pl.DataFrame
    units: pl.DataFrame
    cohorts: pl.DataFrame
    """The units, counted by their dates."""
    months: Indices
    usual_delay: float | None
    """From production to service. None where a unit without a date is unsold."""


def judge(cleaned: Cleaned, spec: ClaimsSpec, as_of: date | None) -> Judged:
    facts = cleaned.facts
    assert facts.cutoff is not None and facts.unit
    cutoff = facts.cutoff
    if as_of and day_number(as_of) < cutoff:
        cutoff = last_day(last_whole_month(day_number(as_of))) if facts.ages_in_months else day_number(as_of)
    rows, units = _known_at(cleaned, cutoff)
    _require_columns(rows, units, spec, joined=facts.joined)
    cohorts = counted_by_dates(units)
    if cohorts.is_empty():
        raise ReportgenError(
            tr("No unit was built by {cutoff}. Check as_of and dataset.production_months.", cutoff=day_of(cutoff))
        )
    if spec.records_start is not None and spec.records_start >= cutoff:
        raise ReportgenError(
            tr("The records start after the cut-off, {cutoff}. Check dataset.claims_from.", cutoff=day_of(cutoff))
        )
    rows = rules.ruling(rows, ("campaign", pl.col(CAMPAIGN).is_not_null()), ("credit_note", pl.col("cost") < 0))
    rows = rules.one_row_a_claim(rows)
    unsold = spec.undated == "unsold" or (spec.undated == "auto" and _seem_unsold(rows, cohorts, facts, cutoff))

    markets = markets_among(units, spec.warranty) or {None: EVERYWHERE}
    specs = [(chosen, spec.in_market(name)) for name, chosen in markets.items()]
    usual_delay = _usual_delay(rows, cohorts, spec, facts, cutoff)
    delays = [(chosen, _stated_delay(own, facts) or usual_delay) for chosen, own in specs]
    is_stated = _by_market([(chosen, bool(own.delay_months)) for chosen, own in specs])
    rows = rules.with_ages(rows, _by_market(delays), is_fixed=is_stated, by_month=facts.ages_in_months)

    early = (
        (pl.col("days") < 0) | (pl.col("failed") < pl.col("produced") - 31) | (pl.col("in_service").is_null() & unsold)
    )
    # Without any in-service date, so many small mileages are more likely in thousands.
    are_few = (
        rows["in_service"].count() or 2 * rows.select(is_unused(facts.unit).sum()).item() < rows["mileage"].count()
    )
    if facts.tells_stock_from_field and are_few:
        early |= is_on_the_lot(facts.unit) | ((pl.col("months") == 0) & is_unused(facts.unit))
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
    return Judged(cleaned, spec, cutoff, rows, units, cohorts, months, None if unsold else usual_delay)


def _require_columns(rows: pl.DataFrame, units: pl.DataFrame, spec: ClaimsSpec, *, joined: bool) -> None:
    """The receiver of evidence may have changed the job or the tables."""
    has_markets, has_removals = spec.warranty.has_markets or MARKET in units, joined and "removed" in units
    for column in (name for name, needed in ((MARKET, has_markets), ("removed", has_removals)) if needed):
        if not (column in rows and column in units):
            raise ReportgenError(
                tr(
                    'The claims and the units both need the column "{column}". Evidence encloses only the columns '
                    "that its report used; ask its sender for the others.",
                    column=column,
                )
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


def cohorts_of(units: pl.DataFrame) -> pl.DataFrame:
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
        for seen in (
            seen_delays(cohorts, cutoff),
            delays_of_claims(rows.filter(OPEN), "produced", "in_service", cutoff),
        ):
            if seen and seen.count:
                return delay_quantile(seen.distribution, 0.5)
    return _stated_delay(spec, facts) or facts.by_month / 2 * DAYS_PER_MONTH


def delays_of_claims(first: pl.DataFrame, start: str, end: str, cutoff: int) -> SeenDelays | None:
    """A claim would still be in the data if either delay were longer by the time since it arrived."""
    delay = (pl.col(end) - pl.col(start)).clip(0)
    pairs = first.select(delay=delay, limit=delay + (cutoff - ARRIVED).clip(0)).drop_nulls().to_numpy().astype(np.intp)
    return SeenDelays.of(pairs[:, 0], pairs[:, 1]) if len(pairs) else None
