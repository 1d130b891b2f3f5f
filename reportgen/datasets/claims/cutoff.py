"""The day up to which a claims export counts."""

from collections.abc import Iterator
from datetime import date

import numpy as np
import polars as pl

from reportgen.core.months import day_number, day_of, last_day, last_whole_month, month_name, month_of
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.errors import ReportgenError
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.tables.formats.grid import ROW

ARRIVED = pl.max_horizontal("failed", "reported")
"""When a claim came into the data."""
_NEVER_NONE = 10
"""Among months with this many claims, one without is no accident."""


def cutoff_of(export: Export, stated: date | None) -> tuple[int, tuple[Note, ...]]:
    claims = export.claims
    by_month = ("reported" if claims.has("reported") else "failed") in claims.monthly
    if stated:
        day = day_number(stated)
        whole = last_day(last_whole_month(day))
        if by_month and whole != day:
            return whole, (Note.warning("cutoff_moved", "note", day=day_of(whole).isoformat()),)
        return day, ()
    day = _latest(claims, export.production or claims)
    if by_month:
        day = last_day(int(month_of(day)))
    return day, (Note.warning("cutoff_from_data", day=day_of(day).isoformat()),)


def gaps_between_files(export: Export, cutoff: int, *, has_parts: bool, is_monthly: bool) -> Iterator[Note]:
    """Of monthly exports, one may be missing, and volumes may be listed in two. One part's claims may not show it."""
    if is_monthly and (has_parts or export.claims.table.more_sources):
        days = export.claims.rows.select(ARRIVED).drop_nulls().to_series().to_numpy()
        months = month_of(days[days <= cutoff])
        due = max(last_whole_month(cutoff) + 1 - months.min(initial=10**6), 0)
        counts = np.bincount(months - months.min(), minlength=due) if months.size else months
        for place in np.flatnonzero(counts == 0):
            if np.median(counts[max(place - 4, 0) : place]) >= _NEVER_NONE:
                yield Note.warning("month_without_claims", "critical", name=month_name(months.min() + place))
                break
    units = export.production
    if units and units.table.more_sources and not units.has("unit_id"):
        starts = [source.rows_before for source in units.table.sources]
        rows = units.rows.with_columns(file=np.searchsorted(starts, units.rows[ROW].to_numpy()))
        same = ["produced", "in_service", *units.table.unused]
        for row in rows.filter(pl.col("file") > pl.col("file").min().over(same))[ROW].head(1):
            raise ReportgenError(
                tr(
                    "{place} counts units that an earlier file counts too. Narrow the pattern "
                    "(dataset.production.path) to files that do not overlap.",
                    place=units.table.place(row),
                )
            )


def _latest(claims: Typed, units: Typed) -> int:
    """A mistyped year would add years of exposure without a claim, so a date that stands alone is refused."""
    rows = claims.rows.select(ROW, day=ARRIVED).drop_nulls().sort("day", ROW)
    if rows.is_empty():
        latest = units.rows.select(pl.max_horizontal("produced", "in_service").max()).item()
        if latest is None:
            raise ReportgenError(tr("{name} has no dates. Check dataset.columns.", name=claims.table.name))
        return int(latest)
    days = rows["day"].to_numpy()
    for place in range(max(days.size - 5, 5), days.size):
        before = days[max(0, place - 21) : place]
        if days[place] - days[place - 1] > max(90, 15 * np.diff(before).mean()):
            raise ReportgenError(
                tr(
                    "{place}: {day} is long after the claims before it, which end on {before}. Correct "
                    "it, or give the cut-off as as_of.",
                    place=claims.table.place(rows[ROW][place]),
                    day=day_of(days[place]),
                    before=day_of(days[place - 1]),
                )
            )
    return int(days[-1])
