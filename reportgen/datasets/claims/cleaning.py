"""Cleaning a claims export: a ledger of claims that each have their unit, and the units counted by their dates."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

import polars as pl

from reportgen.core.months import day_of
from reportgen.datasets.claims.claim_numbers import claim_numbers
from reportgen.datasets.claims.cutoff import ARRIVED, cutoff_of, gaps_between_files
from reportgen.datasets.claims.doubts import noting_open_columns
from reportgen.datasets.claims.filters import CLAIM_WANTED, WANTED, is_of_claims, noting_claims_only
from reportgen.datasets.claims.matching import IS_CLAIM, Matched, is_joined, match_claims, with_filters
from reportgen.datasets.claims.reading.claim_totals import with_totals_counted_once
from reportgen.datasets.claims.reading.currencies import in_one_currency
from reportgen.datasets.claims.reading.export import Export, read_export
from reportgen.datasets.claims.reading.lines import CLAIM
from reportgen.datasets.claims.reading.typed import Typed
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
from reportgen.datasets.claims.whole_claims import noting_other_lines, one_row_for_each_claim, with_lines_in_one_report
from reportgen.datasets.cleaned import Cleaned, Facts, Needs, Split, label
from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.datasets.parts import split_into, unassigned
from reportgen.errors import ReportgenError, quoted
from reportgen.notes import Note
from reportgen.tables.formats.grid import ROW
from reportgen.tables.labels import EACH, labelled, places_of
from reportgen.tables.vocabulary import USUAL

_SHORTEST_IDENTIFIER = 6


def clean_claims(spec: ClaimsSpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    export = read_export(spec, folder, needs.each)
    cutoff, notes = cutoff_of(export, as_of)
    export = replace(
        export, claims=export.claims.noting(*notes, *gaps_between_files(export, cutoff, has_parts=bool(needs.each)))
    )
    export, currency = _with_costs(with_filters(export, spec), spec, needs, cutoff)
    export = noting_open_columns(export, spec, needs)
    for header in needs.by:
        export = _with_groups(export, header)
    dated = export.claims.rows.filter(cutoff >= ARRIVED).select(pl.col("failed").min(), last=ARRIVED.max()).row(0)
    facts = Facts(export.unit, currency, cutoff, first_repair=dated[0], last_arrival=dated[1])
    if needs.each is None:
        return Split({None: lambda: _cleaned(_matched(export, spec, facts, needs), facts, needs)}, export.sources)
    export = _labelled(export, needs.each, EACH, "for_each")
    if export.claims.table.has(needs.each):
        export = replace(export, claims=with_lines_in_one_report(export.claims, needs.each, spec))
    by_part = _by_units if _is_of_units(export, needs.each) else _by_claims
    return by_part(export, spec, facts, needs, needs.each)


def _with_costs(export: Export, spec: ClaimsSpec, needs: Needs, cutoff: int) -> tuple[Export, str | None]:
    """In one currency, which is returned too."""
    claims = export.claims
    wanted = pl.col(WANTED) if export.production else pl.col(WANTED) & pl.col(CLAIM_WANTED)
    claims = with_totals_counted_once(claims, wanted, spec.cost_per)
    try:
        claims, currency = in_one_currency(claims, wanted, spec.exchange_rates, needs.currency)
    except ReportgenError:
        # Costs that nobody has asked for, under a header that is no usual one, must not stop a report.
        header = claims.table.headers[claims.table.roles["cost"]]
        if "cost" in {*needs.roles, *spec.columns} or CLAIM_HEADERS.matches(header).get("cost", 0) >= USUAL:
            raise
        claims = claims.with_table(claims.table.lacking("cost", "currency")).with_columns(cost=pl.lit(None, pl.Float64))
        currency = None
    if "cost" in needs.roles:
        claims = noting_other_lines(claims, wanted, cutoff, spec)
    return replace(export, claims=claims), currency


def _labelled(export: Export, header: str, name: str, job_key: str) -> Export:
    claims, *units = labelled([one.table for one in export.tables], header, name, job_key)
    production = export.production and export.production.with_table(units[0])
    return replace(export, claims=export.claims.with_table(claims), production=production)


def _is_of_units(export: Export, header: str) -> bool:
    """And not of claims alone. Then the claims must be able to follow it."""
    if export.production is None:
        return not is_of_claims(export.claims, header, IS_CLAIM)
    found = export.production.table.has(header)
    if found and not (is_joined(export) or export.claims.table.has(header)):
        raise ReportgenError(
            f"{export.claims.table.name} has no column {quoted(header)}, so its claims cannot be told apart as the "
            f"units in {export.production.table.name} are. Add the column."
        )
    return found


def _with_groups(export: Export, header: str) -> Export:
    export = _labelled(export, header, label(header), "by")
    if not _is_of_units(export, header):
        raise ReportgenError(
            f"{export.tables[-1].table.name} does not say which units belong to each {quoted(header)} (by). Groups "
            "cannot be compared by their claims alone. Add the column for the units built, with the same header."
        )
    return export


def _by_claims(export: Export, spec: ClaimsSpec, facts: Facts, needs: Needs, header: str) -> Split:
    """Every unit is at risk for every value, so claims and units are matched once."""
    export = replace(export, claims=noting_claims_only(export.claims, [header], spec))
    matched = _matched(export, spec, facts, needs)
    rows, claims = matched.rows, matched.claims
    counting = rows.filter(~pl.col(VERDICT).is_in(["after_cutoff", "filtered"]).fill_null(value=False))
    notes = unassigned(claims.table, counting.filter(pl.col(EACH).is_null())[ROW], header)
    places, account = places_of(rows), claims.noting(*notes).account()
    loose = int((~rows[IS_UNIT]).sum())

    def cut(value: str) -> Cleaned:
        own = rows[places[value]]
        others = loose - int((~own[IS_UNIT]).sum())
        return _cleaned(replace(matched, rows=own, account=account.leaving_to_others(others)), facts, needs)

    values = counting[EACH].drop_nulls().unique()
    return split_into(values, cut, export.failed, [one.table for one in export.tables], header, notes)


def _by_units(export: Export, spec: ClaimsSpec, facts: Facts, needs: Needs, header: str) -> Split:
    """Each value has units of its own, and its claims are matched to those."""
    claims, units = export.claims, export.tables[-1]
    if export.production and is_joined(export):
        # A claim that does not name its value has that of its unit, unless the unit has several.
        own = pl.col(EACH) if EACH in claims.rows.columns else pl.lit(None, pl.String)
        open_ids = claims.rows.filter(own.is_null()).select("unit_id")
        known = units.rows.select("unit_id", EACH).join(open_ids, on="unit_id", how="semi").drop_nulls().unique()
        known = known.filter(pl.col("unit_id").is_unique())
        found = pl.col("unit_id").replace_strict(known["unit_id"], known[EACH], default=None, return_dtype=pl.String)
        claims = claims.with_columns(**{EACH: pl.coalesce(own, found)})
    built = pl.col("produced" if units.has("produced") else "in_service")
    counting = [(units, pl.col(WANTED) & (built <= facts.cutoff).fill_null(value=True))]
    if export.production:
        counting.append((claims, pl.col(WANTED) & (facts.cutoff >= ARRIVED).fill_null(value=True)))
    rows = [(table, table.rows.select(ROW, EACH, counts=counts).filter("counts")) for table, counts in counting]
    notes = tuple(
        note for table, own in rows for note in unassigned(table.table, own.filter(pl.col(EACH).is_null())[ROW], header)
    )
    values = {value for _, own in rows for value in own[EACH].unique().drop_nulls()}
    # The claims of a value whose units the filter leaves out do not bring it back.
    values -= set(units.rows[EACH].unique()) - set(rows[0][1][EACH].unique())
    cutters = [partial(_only, one, places_of(one.rows)) for one in (claims.noting(*notes), export.production) if one]

    def cut(value: str) -> Cleaned:
        own, *built = (cutter(value) for cutter in cutters)
        if built and built[0].rows.is_empty():
            raise ReportgenError(
                f"{own.table.place(own.rows[ROW][0])}: {quoted(value)} has claims, but no units in "
                f"{built[0].table.name}. Add them, or write the value alike in both."
            )
        part = replace(export, claims=own, production=next(iter(built), None))
        return _cleaned(_matched(part, spec, facts, needs), facts, needs)

    return split_into(values, cut, export.failed, [one.table for one in export.tables], header, notes)


def _only(table: Typed, places: dict[str, pl.Series], value: str) -> Typed:
    return table.with_table(table.table.only(table.rows[places[value]] if value in places else table.rows.clear()))


def _matched(export: Export, spec: ClaimsSpec, facts: Facts, needs: Needs) -> Matched:
    assert facts.cutoff is not None
    matched = match_claims(export, spec, facts.cutoff, list(map(label, needs.by)))
    if matched.cohorts.is_empty():
        raise ReportgenError(
            f"{export.tables[-1].table.name}: no unit was built by {day_of(facts.cutoff)} and meets the "
            "filters. Check as_of, dataset.where and dataset.production_months."
        )
    return matched


def _cleaned(matched: Matched, facts: Facts, needs: Needs) -> Cleaned:
    claims = matched.claims
    rows = without_duplicates(with_findings_of_repairs(matched.rows) if claims.has("finding") else matched.rows, claims)
    lacks_its_cost = OPEN & pl.col("cost").is_null() & pl.col("cost").is_not_null().any().over(CLAIM)
    unpriced, rows = rows_where(rows, lacks_its_cost, "line_without_cost"), one_row_for_each_claim(rows)
    # A further line is no further claim. A copy of a row is counted as that.
    counted = rows.filter((pl.col(VERDICT) == "duplicate") | pl.struct(CLAIM, VERDICT).is_first_distinct())
    ruled = dict(counted.group_by(VERDICT).agg(pl.col("count").sum()).iter_rows())
    columns = [ROW, IS_UNIT, "produced", "unit_in_service", "in_service", "failed"]
    columns += [role for role in ("mileage", "cost", "mode", "finding", "count") if claims.has(role)]
    columns += ["reported"] * (claims.has("failed") and claims.has("reported")) + list(map(label, needs.by))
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
    account = accounted(matched.account, rows).amending(unpriced).noting(*_notes_on_matching(matched, rows))
    named = tuple(_naming_units(ledger, matched)) if needs.anonymous else ()
    numbers = claim_numbers(claims.table, rows.filter(OPEN)) if needs.anonymous else None
    accounts = (account, matched.production_account) if matched.production_account else (account,)
    return Cleaned({"claims": ledger, "units": matched.cohorts}, facts, accounts, named, numbers)


def _naming_units(ledger: pl.DataFrame, matched: Matched) -> Iterator[tuple[str, str]]:
    """Each column of text that holds an identifier, and a message about it."""
    known = pl.concat([matched.claims.rows["unit_id"], matched.identifiers]).drop_nulls()
    known = known.filter(known.str.len_chars() >= _SHORTEST_IDENTIFIER)
    lengths = known.str.len_chars().unique().to_list()
    for table in (ledger, matched.cohorts):
        for column in table.select(pl.col(pl.String)).columns:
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
                    f"{matched.claims.table.name}: the {column.removeprefix('by:')} {quoted(pieces[piece])} holds a "
                    "unit's identifier, which evidence must not. Remove it from the text, or switch evidence off.",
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
