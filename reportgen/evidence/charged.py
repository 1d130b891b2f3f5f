"""For a dossier's sender: the claims that its cost share charges, with their numbers. This is not enclosed."""

from decimal import Decimal
from typing import Any

import polars as pl

from reportgen.core.months import day_of
from reportgen.datasets.cleaned import NUMBERED_BY, Cleaned
from reportgen.evidence.withholding import FIRST_LINE
from reportgen.report.results import Contents, Section
from reportgen.report.sheets import Row, Sheet, workbook_of
from reportgen.tables.account import Account, source_of
from reportgen.tables.formats.grid import ROW

CHARGED = "charged.xlsx"
"""The ending of its file, after the report's name."""


def charged_workbook(contents: Contents, original: Cleaned, source_rows: pl.Series | None) -> bytes | None:
    """`contents` are computed from the evidence, and `original` is the data before anything was withheld."""
    shares = [one for one in contents.sections if one.result["type"] == "cost_share" and one.result["status"] == "ok"]
    if not shares or source_rows is None or (booked := contents.dataset.booked_rows()) is None:
        return None
    ledger = original.tables["claims"].drop("cost", strict=False)
    if original.claim_numbers is not None:
        ledger = ledger.join(original.claim_numbers, on=ROW, how="left")
    claims = booked.rename({ROW: "line"}).with_columns(source_rows.gather(booked[ROW] - FIRST_LINE).alias(ROW))
    claims = claims.join(ledger, on=ROW).sort("line", "kind")

    def fill(book: Any) -> None:
        for section in shares:
            _sheet(book, section, claims, original.accounts[0], contents)

    return workbook_of(contents.results["title"], fill)


def _sheet(book: Any, section: Section, claims: pl.DataFrame, account: Account, contents: Contents) -> None:
    words, result = section.wording, section.result
    first_line = next(iter(result["statement"]), {"item": None})
    if first_line["item"] == "priced_claims":
        claims = claims.filter("is_charged").with_columns(cost=pl.lit(first_line["price"], pl.Float64))
    elif first_line["item"] in ("agreed_cost", None):
        claims = claims.filter("is_charged").with_columns(cost=pl.lit(None, pl.Float64))
    else:
        claims = claims.drop_nulls("cost")
    numbers = [column for column in claims.columns if column.startswith(NUMBERED_BY)]
    shown = [
        column
        for column in ("mileage", "mode", "finding")
        if column in contents.dataset.cleaned.tables["claims"].columns
    ]

    def row(claim: dict[str, Any]) -> Row:
        source = source_of(account.sources, claim[ROW])
        return (
            *(claim[column] for column in numbers),
            source and ", ".join(filter(None, (source.name, source.sheet))),
            claim[ROW] - (source.rows_before if source else 0),
            claim["line"],
            words.text(f"value.{claim['kind']}"),
            None if claim["failed"] is None else day_of(claim["failed"]),
            *(claim[column] for column in shown),
            _money(claim["cost"]),
        )

    currency = contents.results["currency"]
    header = [
        *(column.removeprefix(NUMBERED_BY) for column in numbers),
        words.text("source.file"),
        words.label("row"),
        words.text("charged.line"),
        words.text("charged.kind"),
        *map(words.label, ("failed", *shown)),
        words.label("amount") + (f" [{currency}]" if currency else ""),
    ]
    sheet = Sheet(book, section.outcome.id, [22] * len(header))
    sheet.table(words.text("charged.title", results=contents.results), header, map(row, claims.iter_rows(named=True)))
    sheet.make_sortable(len(header))
    totals = [
        *(
            (words.text("line.other_units"), _money(line["amount"]))
            for line in result["statement"]
            if line["item"] == "other_units"
        ),
        (words.text("line.cost_to_date"), _money(result["cost"])),
        (words.label("technical_factor"), result["technical_factor"]),
        (words.text("line.supplier_to_date"), _money(result["supplier_cost"])),
    ]
    # Under the amounts, so that a sum in Excel can be set beside them.
    sheet.table(section.title, (), ([*[None] * (len(header) - 2), *total] for total in totals))
    if not numbers:
        sheet.table(words.text("charged.no_numbers"), (), ())


def _money(amount: float | None) -> Decimal | None:
    return None if amount is None else Decimal(repr(amount))
