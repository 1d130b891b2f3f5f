"""What must not leave the house: columns that the report does not use, and all that tells on other suppliers.

Gaps between row numbers show how many claims the others have, and so does any count over the whole export.
"""

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from reportgen.datasets.claims.population.before_sale import is_on_the_lot
from reportgen.datasets.claims.rules import VERDICT, accounted
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.cleaned import Cleaned
from reportgen.datasets.kinds import prepare
from reportgen.errors import ReportgenError
from reportgen.fleet.kinds import population_of
from reportgen.job.model import Job
from reportgen.tables.account import Account, Reason, SetAside
from reportgen.tables.formats.grid import ROW

_OUTSIDE_THE_SELECTION: frozenset[Reason] = frozenset({"filtered", "other_values"})
_OF_THE_WHOLE_FILE: frozenset[Reason] = frozenset(
    {
        "above_table",
        "below_table",
        "empty",
        "no_values",
        "units",
        "repeated_header",
        "page_break",
        "totals",
        "zero_count",
        "after_cutoff",
    }
)
"""These rows are set aside before the selection is made."""
_DETAILS_WITHHELD = {
    "footer_left_out": ("row", "text"),
    "rows_no_values": ("rows",),
    "rows_repeated_header": ("rows",),
    "rows_skipped": ("rows",),
    "rows_without_part": ("rows", "count"),
    "filter_drops_empty": ("count",),
    "filter_misses_empty": ("count",),
    "claims_on_some_units": ("share",),
    "numbers_take_turns": ("others",),
    "markets_not_found": ("present",),
    "campaigns_not_found": ("nearest",),
}
FIRST_LINE = 2
"""Of an enclosed table's data, below its header."""


@dataclass(frozen=True, eq=False)
class Released:
    cleaned: Cleaned
    source_rows: pl.Series | None
    """It stays with the sender: for each line of claims.csv, the row of the export."""


def released(job: Job, cleaned: Cleaned) -> Released:
    unused = _unused_roles(job, cleaned)
    if problems := [message for column, message in cleaned.naming_units if column not in unused]:
        raise ReportgenError(*dict.fromkeys(problems))
    tables, accounts, source_rows = dict(cleaned.tables), list(cleaned.accounts), None
    if (claims := tables.get("claims")) is not None:
        if "cost" in unused and "cost" in claims.columns:
            # Without its cost, a credit note would pass for a claim.
            credit = (pl.col("cost") < 0).fill_null(value=False)
            accounts[0] = accounted(
                accounts[0], claims.filter(credit).with_columns(pl.lit("credit_note").alias(VERDICT))
            )
            claims = claims.filter(~credit)
        source_rows, tables["claims"] = claims[ROW], numbered_by_line(claims)
    has_selection = bool(job.dataset.selection() or job.for_each)
    return Released(
        Cleaned(
            {name: table.drop(unused, strict=False) for name, table in tables.items()},
            cleaned.facts,
            tuple(_for_outsiders(account, unused, has_selection=has_selection) for account in accounts),
        ),
        source_rows,
    )


def numbered_by_line(claims: pl.DataFrame) -> pl.DataFrame:
    """A claim is known by its line in claims.csv."""
    return claims.with_columns(pl.int_range(FIRST_LINE, claims.height + FIRST_LINE, dtype=pl.UInt32).alias(ROW))


def _unused_roles(job: Job, cleaned: Cleaned) -> set[str]:
    used, claims = set(job.needs().roles), cleaned.tables.get("claims", pl.DataFrame())
    if "credit_notes" in used and "cost" in claims.columns and (claims["cost"] < 0).any():
        used.add("cost")
    if "campaign" in claims.columns:
        used.add("cost")
    if "mileage" in claims.columns and "mileage" not in used and _exposure_needs_mileage(job, cleaned):
        used.add("mileage")
    return {"mode", "finding", "cost", "mileage"} - used


def _exposure_needs_mileage(job: Job, cleaned: Cleaned) -> bool:
    """For a limit on distance: one that the job states, or one that the mileages betray and the report warns of.

    And for telling repairs before sale.
    """
    if isinstance(job.dataset, ClaimsSpec) and any(one.distance("km") for one in job.dataset.all_limits()):
        return True
    if cleaned.tables["claims"].select(is_on_the_lot(cleaned.facts.unit or "km").any()).item():
        return True
    population = population_of(prepare(cleaned, job.dataset, job.as_of))
    return any(note.code == "claims_stop_at_distance" for note in population.notes)


def _for_outsiders(account: Account, unused: Collection[str], *, has_selection: bool) -> Account:
    withheld = _OUTSIDE_THE_SELECTION | (_OF_THE_WHOLE_FILE if has_selection else frozenset())

    def counted(parts: tuple[SetAside, ...]) -> tuple[SetAside, ...]:
        return tuple(SetAside(one.reason, np.arange(0), one.count) for one in parts if one.reason not in withheld)

    set_aside = counted(account.set_aside)
    return replace(
        account,
        rows_read=account.rows_used + sum(part.count for part in set_aside),
        set_aside=set_aside,
        amended=counted(account.amended),
        more_sources=tuple(replace(source, rows_before=0) for source in account.more_sources),
        columns=tuple(column for column in account.columns if column.role not in unused),
        notes=tuple(
            replace(note, details={**note.details, **dict.fromkeys(_DETAILS_WITHHELD.get(note.code, ()))})
            for note in account.notes
        ),
        for_outsiders=True,
    )
