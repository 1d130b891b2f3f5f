"""The ledger of an export: one row for each claim, with its unit's dates and groups and no identifier."""

import re
from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from reportgen.core.months import day_of
from reportgen.datasets.claims.claim_numbers import claim_numbers
from reportgen.datasets.claims.matching import Matched, match_claims
from reportgen.datasets.claims.population.campaigns import CAMPAIGN
from reportgen.datasets.claims.population.markets import (
    MARKET,
)
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.claims.reading.lines import CLAIM
from reportgen.datasets.claims.rules import (
    IS_UNIT,
    OPEN,
    VERDICT,
    accounted,
    rows_where,
    with_findings_of_repairs,
    without_duplicates,
)
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.claims.whole_claims import one_row_for_each_claim
from reportgen.datasets.cleaned import Cleaned, Facts, Needs, claim_label, label
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.tables.formats.grid import ROW

_SHORTEST_IDENTIFIER = 6


def matched_units(export: Export, spec: ClaimsSpec, facts: Facts, needs: Needs) -> Matched:
    assert facts.cutoff is not None
    matched = match_claims(export, spec, facts.cutoff, [*map(label, needs.by), *[MARKET] * spec.warranty.has_markets])
    if matched.cohorts.is_empty():
        raise ReportgenError(
            tr(
                "{name}: no unit was built by {cutoff} and meets the filters. Check as_of, dataset.where and "
                "dataset.production_months.",
                name=export.tables[-1].table.name,
                cutoff=day_of(facts.cutoff),
            )
        )
    return matched


def ledger_of(matched: Matched, facts: Facts, needs: Needs) -> Cleaned:
    claims = matched.claims
    rows = without_duplicates(with_findings_of_repairs(matched.rows) if claims.has("finding") else matched.rows, claims)
    lacks_its_cost = OPEN & pl.col("cost").is_null() & pl.col("cost").is_not_null().any().over(CLAIM)
    mixed = tuple(_lines_that_differ(rows, needs))
    unpriced, rows = rows_where(rows, lacks_its_cost, "line_without_cost"), one_row_for_each_claim(rows)
    # A further line is no further claim. A copy of a row is counted as that.
    counted = rows.filter((pl.col(VERDICT) == "duplicate") | pl.struct(CLAIM, VERDICT).is_first_distinct())
    ruled = dict(counted.group_by(VERDICT).agg(pl.col("count").sum()).iter_rows())
    columns = [ROW, IS_UNIT, "produced", "unit_in_service", "in_service", "failed"]
    columns += [role for role in ("mileage", "cost", "mode", "finding", "count") if claims.has(role)]
    columns += ["reported"] * (claims.has("failed") and claims.has("reported")) + list(map(label, needs.by))
    columns += map(claim_label, needs.of_claims)
    columns += [name for name in (MARKET, CAMPAIGN) if name in rows.columns]
    columns += ["removed"] * (matched.joined and "removed" in matched.cohorts.columns)
    # Units are numbered by their first row, which says nothing about their identifiers.
    number = pl.when(pl.col("unit_id").is_not_null()).then(pl.col(ROW).min().over("unit_id")).rank("dense")
    ledger = rows.filter(OPEN).select(number.alias("unit_number"), *columns).sort(ROW)
    facts = replace(
        facts,
        by_month=matched.by_month,
        joined=matched.joined,
        ages_in_months=matched.ages_in_months,
        has_production_dates=matched.has_production_dates,
        repeats_unknown=bool(matched.production_account) and not claims.has("unit_id"),
        lost_claims=int(ruled.get("missing_date", 0) + ruled.get("no_unit", 0)),
        duplicates=int(ruled.get("duplicate", 0)),
    )
    account = accounted(matched.account, rows).amending(unpriced).noting(*_notes_on_matching(matched, rows), *mixed)
    named = tuple(_naming_units(ledger, matched)) if needs.anonymous else ()
    numbers = claim_numbers(claims.table, rows.filter(OPEN)) if needs.anonymous else None
    accounts = (account, matched.production_account) if matched.production_account else (account,)
    return Cleaned({"claims": ledger, "units": matched.cohorts}, facts, accounts, named, numbers)


def _lines_that_differ(rows: pl.DataFrame, needs: Needs) -> Iterator[Note]:
    for header in needs.of_claims:
        values = rows.filter(OPEN).group_by(CLAIM).agg(pl.col(claim_label(header)).drop_nulls().n_unique())
        if count := int((values[claim_label(header)] > 1).sum()):
            yield Note.warning("lines_differ_in_value", header=header, count=count)


def _naming_units(ledger: pl.DataFrame, matched: Matched) -> Iterator[tuple[str, str]]:
    """Each column of text that holds an identifier, and a message about it."""
    known = pl.concat([matched.claims.rows["unit_id"], matched.identifiers]).drop_nulls()
    known = known.filter(known.str.len_chars() >= _SHORTEST_IDENTIFIER)
    lengths = known.str.len_chars().unique().to_list()
    for table in (ledger, matched.cohorts):
        for column in (name for name, kind in table.schema.items() if kind in (pl.String, pl.Enum)):
            # A row of digits within a longer one is no identifier, but a VIN is one wherever it stands.
            pieces = {
                piece: text
                for text in table[column].drop_nulls().unique().sort()
                for length in lengths
                for piece in re.findall(rf"(?=((?:(?<!\d)|(?=\D)).{{{length}}}))", text.upper())
                if not piece.isdigit() or re.search(rf"(?<!\d){piece}(?!\d)", text)
            }
            for piece in known.filter(known.is_in(pl.Series(list(pieces), dtype=pl.String).implode())).head(1):
                yield (
                    column,
                    tr(
                        "{name}: the {column} {text} holds a unit's identifier, which evidence must not. Remove "
                        "it from the text, or switch evidence off.",
                        name=matched.claims.table.name,
                        column=column.split(":", 1)[-1],
                        text=quoted(pieces[piece]),
                    ),
                )


def _notes_on_matching(matched: Matched, rows: pl.DataFrame) -> Iterator[Note]:
    if _differ_in_zeros(rows, matched):
        yield Note.warning("leading_zeros_lost", "critical")


def _differ_in_zeros(rows: pl.DataFrame, matched: Matched) -> bool:
    lost = rows.filter(pl.col(VERDICT) == "no_unit")["unit_id"].drop_nulls()
    lost = lost.filter(lost.str.contains(r"^\d+$")).str.strip_chars_start("0")
    if not (matched.joined and lost.len() >= 3):
        return False
    return bool(2 * matched.identifiers.str.strip_chars_start("0").is_in(lost.implode()).sum() > lost.n_unique())
