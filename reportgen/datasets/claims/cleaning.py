"""Cleaning a claims export: a ledger of claims that each have their unit, and the units counted by their dates."""

from dataclasses import replace
from datetime import date
from pathlib import Path

import polars as pl

from reportgen.datasets.claims.batches import with_batches_found
from reportgen.datasets.claims.cutoff import ARRIVED, cutoff_of, gaps_between_files
from reportgen.datasets.claims.doubts import noting_open_columns, statuses_left_out
from reportgen.datasets.claims.filters import CLAIM_WANTED, WANTED, is_of_claims
from reportgen.datasets.claims.ledger import ledger_of, matched_units
from reportgen.datasets.claims.matching import IS_CLAIM, is_joined, with_filters
from reportgen.datasets.claims.population.attributes import attributes_of
from reportgen.datasets.claims.population.campaigns import with_campaigns
from reportgen.datasets.claims.population.fitment import Fitment, doubts_about_fitment, fitments_of
from reportgen.datasets.claims.population.market_doubts import doubts_about_markets
from reportgen.datasets.claims.population.markets import (
    MARKET,
    header_of_markets,
    require_markets_with_units,
    with_terms_checked,
)
from reportgen.datasets.claims.population.part_numbers import with_numbers_joined
from reportgen.datasets.claims.population.suppliers import with_suppliers_counted
from reportgen.datasets.claims.population.volumes_by_part import with_parts_of_volumes
from reportgen.datasets.claims.portfolio import Portfolio
from reportgen.datasets.claims.reading.claim_totals import with_totals_counted_once
from reportgen.datasets.claims.reading.currencies import in_one_currency
from reportgen.datasets.claims.reading.export import Export, noting_doubt_about_miles, read_export
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.claims.whole_claims import noting_other_lines, with_lines_in_one_report
from reportgen.datasets.cleaned import Facts, Needs, Split, claim_label, label
from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.datasets.searched import columns_to_search, with_searched
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.tables.labels import EACH, labelled
from reportgen.tables.values.currency_codes import code_of
from reportgen.tables.vocabulary import USUAL


def clean_claims(spec: ClaimsSpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    export = read_export(spec, folder, needs.each)
    cutoff, notes = cutoff_of(export, as_of)
    claims, months_apart = with_batches_found(export.claims, cutoff)
    gaps = gaps_between_files(export, cutoff, has_parts=bool(needs.each), is_monthly=months_apart <= 1)
    export = replace(export, claims=claims.noting(*notes, *gaps, *statuses_left_out(claims.table, spec, cutoff)))
    export, currency = _with_costs(with_filters(export, spec), spec, needs, cutoff)
    export = noting_doubt_about_miles(export, spec, currency or code_of(needs.currency or ""))
    export = with_parts_of_volumes(export, spec, needs.each)
    of_units = [one for one in needs.of_claims if not export.claims.table.has(one) and export.tables[-1].table.has(one)]
    of_claims = tuple(one for one in needs.of_claims if one not in of_units)
    needs = replace(needs | Needs(by=tuple(of_units)), of_claims=of_claims)
    apart = filter(None, [needs.each, spec.warranty.by, *spec.campaigns])
    offered = columns_to_search(export.tables[-1].table, needs, list(apart))
    export = _with_fleet_described(export, spec, needs)
    attributes = attributes_of(export)
    fitments = list(fitments_of(export, attributes, cutoff))
    notes = () if spec.warranty.has_markets else tuple(doubts_about_markets(attributes, cutoff, export.unit))
    export = noting_open_columns(replace(export, claims=export.claims.noting(*notes)), spec, needs)
    export, needs = _with_searched(export, needs, offered)
    facts = _facts_of(export, currency, cutoff, months_apart)
    if needs.each is None:
        export = replace(
            export, claims=export.claims.noting(*doubts_about_fitment([] if spec.fitted_share else fitments))
        )
        split = Split(
            {None: lambda: ledger_of(matched_units(export, spec, facts, needs), facts, needs)}, export.sources
        )
    else:
        export, split = _by_part(export, spec, facts, needs, fitments)
    return with_suppliers_counted(split, export) if "supplier" in needs.roles else split


def _by_part(
    export: Export, spec: ClaimsSpec, facts: Facts, needs: Needs, fitments: list[Fitment]
) -> tuple[Export, Split]:
    assert needs.each
    export, notes = with_numbers_joined(_labelled(export, needs.each, EACH, "for_each"), spec.parts)
    if export.claims.table.has(needs.each):
        export = replace(export, claims=with_lines_in_one_report(export.claims, needs.each, spec))
    portfolio = Portfolio(export, spec, facts, needs, fitments)
    split = portfolio.by_units(needs.each) if _is_of_units(export, needs.each) else portfolio.by_claims(needs.each)
    return export, replace(split, notes=(*split.notes, *notes))


def _with_fleet_described(export: Export, spec: ClaimsSpec, needs: Needs) -> Export:
    """With a column for each that the job groups by. Those that it names in any way are accounted for."""
    named = [
        *spec.selection(),
        *needs.by,
        *needs.searched,
        *needs.of_claims,
        *spec.campaigns,
        *filter(None, [needs.each]),
    ]
    for header in needs.by:
        export = _with_groups(export, header, label(header), tr("by or within"))
    for header in needs.of_claims:
        [table] = labelled([export.claims.table], header, claim_label(header), "pareto.by")
        export = replace(export, claims=export.claims.with_table(table))
    if spec.warranty.has_markets:
        named.append(header := header_of_markets(export, spec.warranty))
        export = with_terms_checked(_with_groups(export, header, MARKET, "dataset.warranty.by"), spec.warranty, header)
        if export.production and not is_joined(export):
            require_markets_with_units(export.claims, export.production, header)
    if spec.campaigns:
        export = replace(export, claims=with_campaigns(export.claims, spec.campaigns))
    claims, *units = (one.with_table(one.table.ignoring(named)) for one in export.tables)
    return replace(export, claims=claims, production=next(iter(units), None))


def _with_searched(export: Export, needs: Needs, offered: list[str]) -> tuple[Export, Needs]:
    """It comes after the doubts about open columns, which a search does not settle."""
    joined = is_joined(export)

    def objection(header: str) -> str | None:
        if export.production is None:
            return "after_failure" if is_of_claims(export.claims, header, IS_CLAIM) else None
        return None if joined or export.claims.table.has(header) else "not_in_claims"

    # A claim that finds its unit by identifier takes the unit's values.
    own = export.tables[-1:] if joined else export.tables
    tables, needs = with_searched([one.table for one in own], needs, offered, objection)
    claims, *units = (
        *export.tables[: -len(own)],
        *(one.with_table(table) for one, table in zip(own, tables, strict=True)),
    )
    return replace(export, claims=claims, production=next(iter(units), None)), needs


def _facts_of(export: Export, currency: str | None, cutoff: int, months_apart: int) -> Facts:
    """Of all claims up to the cut-off, whatever the filter."""
    rows = export.claims.rows.filter(cutoff >= ARRIVED)
    first_repair, last_arrival = rows.select(pl.col("failed").min(), last=ARRIVED.max()).row(0)
    return Facts(
        export.unit,
        currency,
        cutoff,
        first_repair=first_repair,
        last_arrival=last_arrival,
        months_between_batches=months_apart,
        tells_stock_from_field=True,
        sales_delays_vary=True,
    )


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
            tr(
                "{name} has no column {header}, so its claims cannot be told apart as the units in {units} "
                "are. Add the column.",
                name=export.claims.table.name,
                header=quoted(header),
                units=export.production.table.name,
            )
        )
    return found


def _with_groups(export: Export, header: str, name: str, job_key: str) -> Export:
    if not any(one.table.has(header) for one in export.tables):
        export.tables[-1].table.column(header, job_key)  # Its error lists the headers of the units.
    export = _labelled(export, header, name, job_key)
    if not _is_of_units(export, header):
        raise ReportgenError(
            tr(
                "{name} does not say which units belong to each {header} ({job_key}). Claims alone cannot tell "
                "that. Add the column for the units built, with the same header.",
                name=export.tables[-1].table.name,
                header=quoted(header),
                job_key=job_key,
            )
        )
    return export
