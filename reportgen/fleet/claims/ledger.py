"""The bookings of a claims export: the rows that cost the warranty something, and those beyond its limits."""

import numpy as np
import polars as pl

from reportgen.datasets.claims.cutoff import ARRIVED
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.datasets.claims.judging import judge
from reportgen.datasets.claims.rules import VERDICT
from reportgen.fleet.arrivals import Ledger


def ledger_of(dataset: ClaimsDataset) -> Ledger:
    """The data set keeps no row beyond the limits, so the rows are judged again."""
    verdict, cutoff = pl.col(VERDICT).fill_null(""), dataset.cutoff
    is_goodwill = verdict.is_in(["beyond_months", "beyond_distance"])
    rows = judge(dataset.cleaned, dataset.spec, dataset.as_of).rows.filter(pl.col("costs") | is_goodwill)
    rows = rows.select(
        booked_on=ARRIVED.fill_null(cutoff),
        sold_on=pl.coalesce("in_service", pl.coalesce("failed", ARRIVED, cutoff) - pl.col("days")),
        claims=is_goodwill | verdict.is_in(["", "repeat_claim"]),
        cost="cost",
        is_goodwill=is_goodwill,
    )
    sold_on, claims, cost = (rows[name].cast(pl.Float64).to_numpy() for name in ("sold_on", "claims", "cost"))
    booked_on = rows["booked_on"].to_numpy().astype(np.intp)
    return Ledger(cutoff, booked_on, sold_on, claims, cost, rows["is_goodwill"].to_numpy())
