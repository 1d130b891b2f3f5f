"""The data as the analyses saw them, for the workbook."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from reportgen.core.life_data import LifeData
from reportgen.core.months import DAYS_PER_MONTH, month_name
from reportgen.data.claims import ClaimsDataset
from reportgen.data.datasets import Dataset
from reportgen.data.isochrone_table import IsochroneDataset
from reportgen.data.nevada import NevadaDataset
from reportgen.report.wording import Wording

Rows = tuple[Sequence[str], int, Iterator[Sequence[object]]]
"""The field of each column, the number of rows, and the rows."""


def data_rows(dataset: Dataset, words: Wording) -> Rows:
    if isinstance(dataset, ClaimsDataset):
        return _claims(dataset, words)
    if isinstance(dataset, NevadaDataset):
        return _lives(dataset.life_data(), 0, words)
    if isinstance(dataset, IsochroneDataset):
        cells = np.argwhere(~np.isnan(dataset.shares))
        rows = ((month_name(dataset.months[row]), dataset.ages[age], dataset.shares[row, age]) for row, age in cells)
        return ("production_month", "age", "probability"), len(cells), rows
    return _lives(dataset.data, dataset.failures_at_zero, words)


def _lives(data: LifeData, at_zero: int, words: Wording) -> Rows:
    failed, intact = words.text("value.failed"), words.text("value.intact")

    def rows() -> Iterator[Sequence[object]]:
        if at_zero:
            yield 0, 0, at_zero, failed
        for time, count in zip(data.failures, data.failure_counts, strict=True):
            yield time, time, count, failed
        for interval in zip(data.interval_from, data.interval_to, data.interval_counts, strict=True):
            yield *interval, failed
        for time, count in zip(data.suspensions, data.suspension_counts, strict=True):
            yield time, None, count, intact

    total = bool(at_zero) + data.failures.size + data.interval_to.size + data.suspensions.size
    return ("time_from", "time_to", "count", "status"), total, rows()


def _claims(dataset: ClaimsDataset, words: Wording) -> Rows:
    claims = dataset.claims
    kinds = {verdict: words.text(f"value.{verdict or 'first_claim'}") for verdict in np.unique(claims.verdict)}
    months = [month_name(month) for month in dataset.months]

    def row(at: int) -> Sequence[object]:
        numbers = (claims.days[at] / DAYS_PER_MONTH, claims.mileage[at], claims.cost[at])
        known = (None if math.isnan(number) else number for number in numbers)
        return claims.row[at], kinds[claims.verdict[at]], months[claims.month[at]], *known, claims.mode[at]

    keys = ("row", "status", "production_month", "age", "mileage", "cost", "mode")
    return keys, claims.row.size, map(row, np.argsort(claims.row))
