"""The units of a claims export: which of them count, and what their dates show."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from reportgen.core.arrays import Indices, tally
from reportgen.core.exposure.delays import SeenDelays, delay_quantile
from reportgen.core.months import MID_MONTH
from reportgen.datasets.claims.filters import WANTED
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.datasets.cleaned import month_column
from reportgen.datasets.spec import ProductionMonths

FEWEST_DELAYS = 30
_ALL_DATED = 0.99
_MOST_GROUPED = 8
"""In more columns hardly two units agree, and counting them would only take time."""
_ROWS_AT_ONCE = 2**18
"""Millions at once would add a tenth to the peak of memory."""
_MOST_PAIRS_EACH = 8
_NOT_SOLD = -30_000
"""A day before any that can be read."""


def month_start(days: pl.Expr) -> pl.Expr:
    return days.cast(pl.Date).dt.month_start().cast(pl.Int32)


def as_known_at(units: Typed, cutoff: int, months: ProductionMonths, *, by_month: bool) -> Typed:
    """Production dates that stand for a month become its first day, and later sales have not happened yet."""
    produced = pl.col("produced" if units.has("produced") else "in_service")
    if by_month:
        produced = produced - MID_MONTH + 1 if units.monthly & {produced.meta.output_name()} else month_start(produced)
    sold = produced + MID_MONTH - 1 if by_month and not units.has("produced") else pl.col("in_service")
    units = units.with_columns(produced=produced, in_service=pl.when(sold <= cutoff).then(sold))
    if months != ProductionMonths():
        present = units.rows.select(month_column(pl.col("produced").unique().drop_nulls()).unique()).to_series()
        kept = month_column(pl.col("produced")).is_in([month for month in present if months.keep(month)])
        units = units.with_columns(**{WANTED: pl.col(WANTED) & kept.fill_null(value=True)})
    return units


def usable_units(units: Typed, cutoff: int, *, listed_once: bool) -> Typed:
    units = units.without(pl.col("produced") > cutoff, "after_cutoff").without(~pl.col(WANTED), "filtered")
    units = units.without(pl.col("produced").is_null(), "missing_date")
    if units.has("count"):
        units = units.without(pl.col("count") == 0, "zero_count")
    if listed_once and has_repeats(units.rows["unit_id"]):
        units = units.without(repeats_of_a_unit(), "duplicate")
    impossible = pl.col("in_service") < pl.col("produced") - 31
    return units.amending(impossible, "impossible_date").with_columns(
        in_service=pl.when(~impossible).then("in_service")
    )


def with_identifiers_in_capitals(table: Typed) -> Typed:
    """They mostly are, and to look at their bytes is five times as fast as to copy millions of them."""
    for some in table.rows.select("unit_id").iter_slices(_ROWS_AT_ONCE):
        letters = np.frombuffer(some["unit_id"].str.join().cast(pl.Binary).item(), np.uint8)
        if letters.max(initial=0) >= ord("a"):
            return table.with_columns(unit_id=pl.col("unit_id").str.to_uppercase())
    return table


def has_repeats(identifiers: pl.Series) -> bool:
    """Counting hashes is several times faster than a table of millions of texts."""
    hashes = identifiers.drop_nulls().hash()
    return hashes.n_unique() < hashes.len()


def with_namesakes_apart(units: Typed) -> Typed:
    """One date that differs between the rows of an identifier is a slip. If both do, they are two units."""
    identifier = pl.col("unit_id")
    is_another = pl.all_horizontal(
        pl.col(one) != pl.col(one).first().over(identifier) for one in ("produced", "in_service")
    )
    renamed = identifier + " " + pl.col("produced").cast(pl.String)
    return units.with_columns(unit_id=pl.when(is_another).then(renamed).otherwise(identifier))


def repeats_of_a_unit() -> pl.Expr:
    return ~pl.col("unit_id").is_first_distinct() & pl.col("unit_id").is_not_null()


def counted_by_dates(units: pl.DataFrame, groups: Sequence[str] = ()) -> pl.DataFrame:
    """The count for each pair of dates, within the columns `groups`."""
    if len(groups) > _MOST_GROUPED:
        return units.select(*groups, "produced", "in_service", "count").sort(
            "produced", "in_service", maintain_order=True
        )
    if groups:
        same = [*groups, "produced", "in_service"]
        return units.group_by(same).agg(pl.col("count").sum()).sort(same)
    # Counting in a table of all pairs of days is several times faster than grouping by two columns.
    days = units["produced"].unique().sort().to_numpy()
    later = units["in_service"].unique().fill_null(_NOT_SOLD).sort().to_numpy()

    def pairs_of(some: pl.DataFrame) -> Indices:
        sold = some["in_service"].fill_null(_NOT_SOLD).to_numpy()
        return _places(days, some["produced"].to_numpy()) * np.int64(later.size) + _places(later, sold)

    if days.size * later.size > _MOST_PAIRS_EACH * units.height:
        distinct, totals = tally(pairs_of(units), units["count"].to_numpy())
    else:
        occurs, totals = np.zeros(days.size * later.size, dtype=bool), np.zeros(days.size * later.size)
        for some in units.iter_slices(_ROWS_AT_ONCE):
            occurs[pairs := pairs_of(some)] = True
            np.add.at(totals, pairs, some["count"].to_numpy().astype(float))
        distinct, totals = np.flatnonzero(occurs), totals[occurs]
    in_service = pl.Series(later[distinct % max(later.size, 1)], dtype=pl.Int32)
    produced = pl.Series(days[distinct // max(later.size, 1)], dtype=pl.Int32)
    return pl.DataFrame(
        {"produced": produced, "in_service": in_service.set(in_service == _NOT_SOLD, None), "count": totals}
    )


def _places(ordered: Indices, days: Indices) -> Indices:
    if not ordered.size:
        return np.arange(0)
    table = np.zeros(ordered[-1] - ordered[0] + 1, dtype=np.int32)
    table[ordered - ordered[0]] = np.arange(ordered.size)
    return np.asarray(table.take(days - ordered[0]))


def seen_delays(cohorts: pl.DataFrame, cutoff: int) -> SeenDelays:
    dated = cohorts.drop_nulls("in_service")
    produced, in_service = (dated[name].to_numpy().astype(np.intp) for name in ("produced", "in_service"))
    return SeenDelays.of(np.maximum(in_service - produced, 0), cutoff - produced, dated["count"].to_numpy())


def undated_are_unsold(cohorts: pl.DataFrame, cutoff: int, on_dated: int, on_undated: int) -> bool:
    """Whether every sale has its date. `on_dated` and `on_undated` count the claims by what their unit has."""
    seen, claims_on_undated = seen_delays(cohorts, cutoff), on_undated / max(on_dated + on_undated, 1)
    only_claims_are_dated = seen.count <= 2 * on_dated and 2 * seen.count < float(cohorts["count"].sum())
    if not seen.count or claims_on_undated > 0.25 or only_claims_are_dated:
        return False
    # Units that are twice as old as nearly every delay should all have been sold.
    old = cohorts.filter(cutoff - pl.col("produced") >= 2 * delay_quantile(seen.delays, 0.99))
    if float(old["count"].sum()) < FEWEST_DELAYS:
        return claims_on_undated <= 0.05
    return float(old.drop_nulls("in_service")["count"].sum()) >= _ALL_DATED * float(old["count"].sum())
