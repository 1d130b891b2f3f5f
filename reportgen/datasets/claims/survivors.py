"""The units without a claim: how many there are at risk, how long they have run, and when they left the fleet."""

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats, Indices
from reportgen.core.exposure.survivors import Removals, Survivors
from reportgen.core.months import day_of, first_day, month_name, month_of
from reportgen.datasets.claims.fleet_spec import shares_in
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.claims.units import counted_by_dates
from reportgen.datasets.cleaned import month_column
from reportgen.errors import ReportgenError
from reportgen.messages import tr

_QUARTER, _QUARTERS = 91, 8
"""The rate of removals is the median of two years' quarters, so that one large exchange is not carried forward."""
_FEWEST_IN_A_QUARTER = 5
"""With fewer, a median of small counts lies well below their mean."""
_MOST_A_DAY = 1 / 365


def without_claimed(cohorts: pl.DataFrame, first: pl.DataFrame, source: str, *, joined: bool) -> pl.DataFrame:
    removed = ["removed"] * ("removed" in cohorts.columns)
    if joined:
        claimed = first.select(*removed, "produced", in_service="unit_in_service", count=pl.lit(-1.0))
        left = counted_by_dates(pl.concat([cohorts, claimed]), removed)
        for day in left.filter(pl.col("count") < 0)["produced"]:
            raise ReportgenError(
                tr(
                    "{source} has more first claims from {day} than units with their dates.",
                    source=source,
                    day=day_of(day),
                )
            )
        return left
    # Which of a month's units has failed is not known, so each cohort of the month gives its share.
    month = month_column(pl.col("produced"))
    lost = first.group_by(month=month).agg(lost=pl.len()).sort("month")
    shares = cohorts.with_columns(month=month).with_columns(built=pl.col("count").sum().over("month"))
    built = dict(shares["month", "built"].unique().rows())
    for number, count in lost.rows():
        if count > built.get(number, 0):
            raise ReportgenError(
                tr(
                    "{source} has {count:,} first claims from {month}, when only {built:,.0f} units were built "
                    "(dataset.production). Check that both files are about the same units.",
                    source=source,
                    count=count,
                    month=month_name(number),
                    built=built.get(number, 0),
                )
            )
    shares = shares.join(lost, on="month", how="left", maintain_order="left").with_columns(pl.col("lost").fill_null(0))
    count = pl.col("count") * (1 - pl.col("lost") / pl.col("built"))
    return shares.select(*removed, "produced", "in_service", count=count)


def survivors_of(
    cohorts: pl.DataFrame, months: Indices, cutoff: int, usual_delay: float | None, records_start: int | None
) -> Survivors:
    """A unit that was removed without an in-service date had the `usual_delay`. With None, it never ran."""
    # A unit may have been registered a few days before its production was booked.
    days = cutoff - int(first_day(months[0])) + 33
    produced, counts = cohorts["produced"].to_numpy(), cohorts["count"].to_numpy()
    row = np.searchsorted(months, month_of(produced))
    dated = cohorts["in_service"].is_not_null().to_numpy()

    def table(age: Indices, weights: Floats) -> Floats:
        return np.bincount(row * days + age, weights, months.size * days).reshape(months.size, days).astype(float)

    since_built, since_sold = cutoff - produced, cutoff - cohorts["in_service"].fill_null(cutoff).to_numpy()
    removals, staying = None, counts
    if "removed" in cohorts.columns and cohorts["removed"].count():
        gone = counts * cohorts["removed"].is_not_null().to_numpy()
        start = np.where(dated, since_sold, 0 if usual_delay is None else since_built - round(usual_delay))
        age = (start - cutoff + cohorts["removed"].fill_null(cutoff).to_numpy()).clip(0)
        unrecorded = start - cutoff - 1 + (records_start or 0) if records_start is not None else np.full(age.size, -1)
        before = table(np.minimum(age, unrecorded).clip(0), gone * (unrecorded >= 0))
        removals, staying = Removals(table(age, gone), before), counts - gone
    return Survivors(
        table(since_sold, staying * dated), table(since_built, staying * ~dated), table(since_built, counts), removals
    )


def of_those_at_risk(survivors: Survivors, months: Indices, claimed: Indices, spec: ClaimsSpec) -> Survivors:
    """Those that have the part, and whose claim would be in the export. `claimed` has each first claim's row."""
    if not spec.fitted_share and spec.claims_cover == 1:
        return survivors
    claims, intact = np.bincount(claimed, minlength=months.size), survivors.built.sum(axis=1)
    at_risk = spec.claims_cover * shares_in(months, spec.fitted_share) * (intact + claims)
    if claims.sum() > at_risk.sum():
        raise ReportgenError(
            tr(
                "There are {count:,} first claims, but only {at_risk:,.0f} units that could have one. Check "
                "dataset.claims_cover and dataset.fitted_share; both are shares, such as 0.35 or 35%.",
                count=claims.sum(),
                at_risk=at_risk.sum(),
            )
        )
    kept = ((at_risk - claims).clip(0) / np.maximum(intact, 1e-9))[:, None]
    return survivors.each(lambda units: units * kept)


def removals_a_day(units: pl.DataFrame, cutoff: int) -> float | None:
    """For each unit in service, of late. None without dates of removal."""
    if "removed" not in units.columns:
        return None
    start = units.select(pl.coalesce("in_service", pl.when(pl.col("in_service").count() == 0).then("produced")))
    began, counts = start.to_series().fill_null(cutoff).to_numpy(), units["count"].to_numpy()
    ended = units["removed"].fill_null(cutoff + 1).to_numpy()
    ends = cutoff - _QUARTER * np.arange(_QUARTERS)[:, None]
    run = (np.minimum(ended, ends) - np.maximum(began, ends - _QUARTER)).clip(0) @ counts
    gone = ((ended > ends - _QUARTER) & (ended <= ends) & (ended > began)) @ counts
    if not run.any():
        return 0.0
    is_steady = gone[run > 0].mean() >= _FEWEST_IN_A_QUARTER
    return min(float(np.median(gone[run > 0] / run[run > 0]) if is_steady else gone.sum() / run.sum()), _MOST_A_DAY)
