"""Whether an unused column of a life table tells short lives from long ones, so that one line suits none of them."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from reportgen.datasets.life.side_by_side import names_variants
from reportgen.notes import Note
from reportgen.tables.table import Table

_FEWEST_FAILURES = 6
_SHOWN = {2: 6.63, 3: 8.62, 4: 9.14, 5: 9.55, 6: 9.88}
"""By the number of groups, χ² at 1 % in all: one test for two groups, and for more, one of each against the rest."""
_MOST_ROWS = 100_000


def variants_that_differ(table: Table) -> Iterator[Note]:
    """The test takes each unit as seen from new, so it does not suit a log of repairs or late entry."""
    if "system" in table.cells or "entry" in table.roles:
        return
    for column in table.open_columns:
        if not names_variants(table.headers[column]) or column in table.other_names.values():
            continue
        values = table.cells[column].str.to_lowercase()
        names = values.drop_nulls().unique().to_list()
        if len(names) in _SHOWN and any(lives_differ(table.cells, values == name, len(names)) for name in names):
            yield Note.warning("variants_differ", header=table.headers[column])


def lives_differ(lives: pl.DataFrame, is_in_group: pl.Series, groups: int = 2) -> bool:
    """By the log-rank test between the rows in a group and the others. Rows for which that is unknown do not count."""
    rows = lives.select(
        "count", time=pl.coalesce("time_to", "time_from"), failed=pl.col("time_to").is_not_null(), inside=is_in_group
    )
    rows = rows.drop_nulls("inside")
    rows = rows.gather_every(1 + rows.height // _MOST_ROWS).sort("time", descending=True)
    count, time, inside = (rows[name].to_numpy() for name in ("count", "time", "inside"))
    failed = count * rows["failed"].to_numpy()
    # From the longest time down, so that each sum is over the units still at risk. Equal times share the last sum.
    last = np.searchsorted(-time, -time, side="right") - 1
    share = (np.cumsum(count * inside) / np.cumsum(count))[last]
    excess, variance = failed @ (inside - share), failed @ (share * (1 - share))
    return bool(failed.sum() >= _FEWEST_FAILURES and variance > 0 and excess**2 / variance > _SHOWN[groups])
