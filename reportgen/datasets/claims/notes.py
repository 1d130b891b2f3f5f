"""What a reader must know about how a claims export was understood."""

from collections.abc import Iterator

import polars as pl

from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.datasets.claims.rules import VERDICT
from reportgen.datasets.cleaned import Facts
from reportgen.notes import Note, Status

_DOUBTFUL, _UNTRUSTWORTHY = 0.03, 0.1
"""Shares of the claims, or of the units, that were lost to faults in the data."""


def _status(share: float) -> Status:
    return "critical" if share > _UNTRUSTWORTHY else "caution" if share > _DOUBTFUL else "note"


def notes_on_claims(dataset: ClaimsDataset, facts: Facts, rows: pl.DataFrame) -> Iterator[Note]:
    account, first = dataset.account, dataset.n_failures
    ruled = dict(rows.group_by(VERDICT).len().iter_rows())
    if lost := facts.lost_claims:
        share = lost / (lost + first)
        yield Note.warning("claims_set_aside", _status(share), count=lost, share=share, serious=share > _UNTRUSTWORTHY)
    if (early := ruled.get("before_sale", 0)) > _UNTRUSTWORTHY * (early + first):
        yield Note.warning("many_before_sale", "critical" if early > first / 3 else "caution", count=early)
    beyond = ruled.get("beyond_months", 0) + ruled.get("beyond_distance", 0)
    if beyond > _UNTRUSTWORTHY * (beyond + first):
        yield Note.warning("many_beyond_warranty", "critical" if beyond > first / 3 else "caution", count=beyond)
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
