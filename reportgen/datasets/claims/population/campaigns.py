"""Campaign work, such as a recall. It has a cost and is no failure."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches

import numpy as np
import polars as pl

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.months import day_of, month_of
from reportgen.datasets.claims.reading.lines import CLAIM, IS_NUMBERED
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.datasets.claims.rules import OPEN, VERDICT
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer
from reportgen.tables.doubts import Doubt
from reportgen.tables.formats.grid import ROW
from reportgen.tables.headers import key, plain
from reportgen.tables.table import Table

CAMPAIGN = "campaign"
"""A column of the ledger: the job's name for the campaign that the row belongs to."""
_WORDS = re.compile(
    "recall|campaign|rueckruf|kampagne|(?:service|feld|werkstatt|kundendienst|tausch|nachruest)(?:aktion|massnahme)|"
    "^aktion|(?:field|service)action|retrofit"
)
_HEADERS = re.compile(f"{_WORDS.pattern}|^massnahmen?(?:nr|nummer|code)$")
_NONE = ("", "0", "no", "n", "nein", "false", "falsch", "none", "keine", "na")
_MOST_VALUES = 200


def with_campaigns(claims: Typed, stated: Mapping[str, tuple[str, ...]]) -> Typed:
    """A line that names nothing goes with its claim. A repair on the same visit is a claim of its own."""
    names: list[pl.Expr] = []
    for header, values in stated.items():
        column = claims.table.column(header, "dataset.campaigns")
        claims.table.require_saved(column)
        claims = claims.with_table(replace(claims.table, of_names=claims.table.of_names | {column}))
        present = {text: plain(text) for text in claims.rows[column].drop_nulls().unique()}
        wanted = {plain(value): value for value in values}
        if not all(wanted):
            raise ReportgenError(
                tr("dataset.campaigns has an empty value for {header}. Name the campaigns.", header=listed([header]))
            )
        if missing := [value for same, value in wanted.items() if same not in present.values()]:
            claims = claims.noting(_not_found(header, missing, present))
        if others := sorted(text for text, same in present.items() if same not in wanted and _WORDS.search(key(text))):
            note = Note.warning("may_be_campaigns", "critical", header=header, names=", ".join(others)[:200])
            claims = claims if column in claims.table.ignored else claims.noting(note)
        found = {text: wanted[same] for text, same in present.items() if same in wanted}
        name = pl.col(column).replace_strict(found, default=None, return_dtype=pl.String)
        is_part = pl.col(column).is_null() & pl.col(IS_NUMBERED)
        names.append(pl.when(is_part).then(name.drop_nulls().first().over(CLAIM)).otherwise(name))
    claims = claims.with_columns(**{CAMPAIGN: pl.coalesce(names)})
    return claims.with_columns(**{CLAIM: pl.col(ROW).min().over(CLAIM, CAMPAIGN)})


def _not_found(header: str, missing: list[str], present: Mapping[str, str]) -> Note:
    """It is no error, since a standing job may name a campaign that has not begun."""
    for value in (one for one in missing if "," in one and set(map(plain, one.split(","))) <= {*present.values()}):
        raise ReportgenError(
            tr(
                "dataset.campaigns has {value} as one value. Put a list in brackets: [{items}]",
                value=quoted(value),
                items=value,
            )
        )
    nearest = next(iter(get_close_matches(missing[0], sorted(present)[:2000], n=1)), None)
    return Note.warning("campaigns_not_found", header=header, names=", ".join(missing)[:200], nearest=nearest)


def doubts_about_campaigns(table: Table) -> Iterator[Doubt]:
    """A value that speaks of a recall, or a column for the number of one that some rows have."""
    for column in (*table.open_columns, *table.columns_of("mode")):
        contents = table.contents(column)
        if len(contents.distinct) > _MOST_VALUES or column in table.ignored:
            continue
        texts = table.cells[column].unique().sort().fill_null("").head(_MOST_VALUES + 1).to_list()
        is_named_so = bool(_HEADERS.search(key(contents.header))) and any(key(text) in _NONE for text in texts)
        found = [text for text in texts if _WORDS.search(key(text)) or (is_named_so and key(text) not in _NONE)]
        if 0 < len(found) < len(texts):
            meaning = tr("the kind of work; {found} is a campaign and no failure", found=listed(found, 5))
            note = Note.warning("may_be_campaigns", "critical", header=contents.header, names=", ".join(found)[:200])
            yield Doubt(column, "campaigns", (Answer(meaning, "dataset.campaigns", {contents.header: found}),), note)


@dataclass(frozen=True)
class Campaign:
    name: str
    repairs: int
    cost: float | None
    first: str | None
    last: str | None
    """The days of its repairs."""


def _has_campaign_work(rows: pl.DataFrame) -> bool:
    return bool((rows[VERDICT] == "campaign").any())


def campaigns_in(rows: pl.DataFrame) -> tuple[Campaign, ...]:
    """Of judged rows, the dearest first. Credit notes count for the cost alone."""
    if not _has_campaign_work(rows):
        return ()
    is_work = (pl.col("cost") >= 0).fill_null(value=True)
    found = (
        rows.filter(pl.col(VERDICT) == "campaign")
        .group_by(CAMPAIGN)
        .agg(
            repairs=is_work.sum(),
            cost=pl.when(pl.col("cost").count() > 0).then(pl.col("cost").sort().sum().round(2)),
            first=pl.col("failed").filter(is_work).min(),
            last=pl.col("failed").filter(is_work).max(),
        )
        .sort("cost", "repairs", CAMPAIGN, descending=[True, True, False], nulls_last=True)
    )
    return tuple(
        Campaign(name, repairs, cost, *(None if day is None else day_of(day).isoformat() for day in days))
        for name, repairs, cost, *days in found.iter_rows()
    )


@dataclass(frozen=True, eq=False)
class Reworked:
    """One entry for each unit that had campaign work, and no claim before it. Ages are in days."""

    month: Indices
    """The place of its production month."""
    age: Floats
    """At the work."""
    watched_to: Floats
    """The age at its first claim, or else at the cut-off."""
    has_claim: Flags

    def of_months(self, rows: Indices) -> "Reworked":
        kept = np.isin(self.month, rows)
        month = np.searchsorted(rows, self.month[kept])
        return Reworked(month, self.age[kept], self.watched_to[kept], self.has_claim[kept])


def reworked_in(rows: pl.DataFrame, months: Indices, cutoff: int) -> Reworked:
    if not _has_campaign_work(rows):
        return Reworked(months[:0], np.zeros(0), np.zeros(0), np.zeros(0, dtype=bool))
    is_work = (pl.col(VERDICT) == "campaign") & (pl.col("days") >= 0) & pl.col("failed").is_not_null()
    work = rows.filter(is_work).drop_nulls("unit_id").sort("unit_id", "days").unique("unit_id", keep="first")
    claimed = rows.filter(OPEN).select("unit_id", claimed_at="days").drop_nulls()
    own = work.join(claimed, on="unit_id", how="left").filter(
        (pl.col("claimed_at") > pl.col("days")).fill_null(value=True)
    )
    own = own.with_columns(end=pl.coalesce("claimed_at", pl.col("days") + cutoff - pl.col("failed"))).sort("unit_id")
    return Reworked(
        np.searchsorted(months, month_of(own["produced"].to_numpy())),
        own["days"].to_numpy(),
        own["end"].to_numpy(),
        own["claimed_at"].is_not_null().to_numpy(),
    )
