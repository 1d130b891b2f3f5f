"""What a reader must know about how a claims export was understood."""

import math
from collections.abc import Iterator

import numpy as np
import polars as pl

from reportgen.core.months import DAYS_PER_YEAR, day_of
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.datasets.claims.fleet_spec import shares_in
from reportgen.datasets.claims.population.before_sale import IS_UNUSED
from reportgen.datasets.claims.population.markets import MARKET
from reportgen.datasets.claims.rules import OPEN, VERDICT
from reportgen.datasets.cleaned import Facts
from reportgen.datasets.spec import described_selection
from reportgen.notes import Note, Status

_DOUBTFUL, _UNTRUSTWORTHY = 0.03, 0.1
"""Shares of the claims, or of the units, that were lost to faults in the data."""
_FEWEST_IN_A_MARKET = 5


def _status(share: float) -> Status:
    return "critical" if share > _UNTRUSTWORTHY else "caution" if share > _DOUBTFUL else "note"


def notes_on_claims(dataset: ClaimsDataset, facts: Facts, rows: pl.DataFrame) -> Iterator[Note]:
    account, first = dataset.account, dataset.n_failures
    if lost := facts.lost_claims:
        share = lost / (lost + first)
        yield Note.warning("claims_set_aside", _status(share), count=lost, share=share, serious=share > _UNTRUSTWORTHY)
    # Repairs on units that have hardly run are what they seem. Others suggest that a date is wrong.
    early = rows.filter(pl.col(VERDICT) == "before_sale", ~pl.col(IS_UNUSED)).height
    if early > _UNTRUSTWORTHY * (early + first):
        yield Note.warning("many_before_sale", "critical" if early > first / 3 else "caution", count=early)
    yield from _many_beyond_warranty(rows)
    if (copies := facts.duplicates) > _UNTRUSTWORTHY * (copies + first):
        yield Note.warning("many_duplicates", count=copies)
    units = dataset.accounts[-1]
    undated = sum(part.count for part in units.set_aside if part.reason == "missing_date")
    if undated > _DOUBTFUL * units.rows_read:
        yield Note.warning("units_set_aside", _status(undated / units.rows_read), count=undated)
    if repeats := dataset.claims.repeats.size:
        yield Note.warning("repeat_claims", "note", count=repeats, share=repeats / (repeats + first))
    elif facts.repeats_unknown:
        yield Note.warning("repeats_unknown", "note")
    if (guessed := account.count("estimated_age")) > _UNTRUSTWORTHY * first:
        yield Note.warning("ages_estimated", count=guessed)
    if facts.ages_in_months:
        yield Note.warning("ages_in_months", "note")


def _many_beyond_warranty(rows: pl.DataFrame) -> Iterator[Note]:
    """With markets, in any of them: its limits may be another's."""
    is_beyond = pl.col(VERDICT).is_in(["beyond_months", "beyond_distance"])
    market = pl.col(MARKET) if MARKET in rows else pl.lit(None, pl.String)
    found = (
        rows.group_by(market.alias(MARKET))
        .agg(beyond=is_beyond.sum(), first=OPEN.sum())
        .sort("beyond", MARKET, descending=True)
    )
    many = pl.col("beyond") > _UNTRUSTWORTHY * (pl.col("beyond") + pl.col("first"))
    found = found.filter(many, pl.col("beyond") >= (_FEWEST_IN_A_MARKET if MARKET in rows else 0))
    if found.height:
        status: Status = "critical" if (found["beyond"] > found["first"] / 3).any() else "caution"
        markets = ", ".join(found[MARKET].drop_nulls().head(6))
        yield Note.warning("many_beyond_warranty", status, count=int(found["beyond"].sum()), markets=markets)


def notes_on_the_fleet(dataset: ClaimsDataset) -> Iterator[Note]:
    """What the job has stated, and what was made of it."""
    spec = dataset.spec
    if spec.claims_cover < 1:
        yield Note.warning("claims_cover", "note", share=spec.claims_cover)
    if spec.fitted_share:
        first, last = shares_in(dataset.months[[0, -1]], spec.fitted_share).tolist()
        on_top = bool(spec.production and spec.production.where)
        yield Note.warning("fitted_share", "caution" if on_top else "note", first=first, last=last, on_top=on_top)
    for part in spec.parts.values():
        yield from [Note.finding("numbers_joined", "note", names=", ".join(part.replaces))] if part.replaces else ()
        if part.fitted_to:
            yield Note.finding("fitted_to", "note", selection="; ".join(described_selection(part.fitted_to)))
    if spec.claims_from:
        early = dataset.account.count("before_records")
        yield Note.warning("records_start", "note", day=spec.claims_from.isoformat(), count=early)
    if spec.leave_per_year or dataset.removals_a_day is not None:
        removed = dataset.survivors.removals
        seen = -math.expm1(-DAYS_PER_YEAR * (dataset.removals_a_day or 0))
        yield Note.finding(
            "units_leave",
            "note",
            count=None if dataset.removals_a_day is None else round(float(removed.at.sum())) if removed else 0,
            share=seen if spec.leave_per_year is None else spec.leave_per_year,
            stated=spec.leave_per_year is not None,
        )
    if dataset.batches:
        last = day_of(int(dataset.batches.last_by(np.array([dataset.cutoff]))[0]))
        yield Note.finding("booked_in_batches", "note", months=dataset.batches.months_apart, day=last.isoformat())
