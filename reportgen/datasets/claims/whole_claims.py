"""Selecting and counting claims as wholes, with all their lines."""

from collections.abc import Iterable

import polars as pl

from reportgen.datasets.claims.cutoff import ARRIVED
from reportgen.datasets.claims.reading.lines import CLAIM, IS_NUMBERED, IS_SERVICE, has_lines, kind_of_line
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.datasets.claims.rules import IS_UNIT, OPEN, ruling
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.cleaned import claim_label
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Question, choice
from reportgen.tables.formats.grid import ROW
from reportgen.tables.labels import EACH

OF_A_CHOSEN_CLAIM = "of_a_chosen_claim"
"""A column: `where` does not choose the line itself, but another of its claim."""


def with_whole_claims_chosen(
    claims: Typed, name: str, chosen: pl.Expr, headers: Iterable[str], spec: ClaimsSpec
) -> Typed:
    """The column `name` gets the rows that are wanted. `headers` are the columns that `chosen` looks at."""
    columns = [claims.table.column(header, "dataset.where") for header in headers]
    if (
        not (columns and has_lines(claims))
        or spec.select == "lines"
        or (not spec.select and kind_of_line(claims.table) in columns)
    ):
        return claims.with_columns(**{name: chosen})
    # Lines that share only a unit and a day may be two repairs on one visit, unless they name nothing of their own.
    belongs = (
        pl.col(IS_NUMBERED)
        | pl.col(IS_SERVICE)
        | pl.all_horizontal(pl.col(columns).is_null())
        | (spec.select == "claims")
    )
    beside = ~chosen & chosen.any().over(CLAIM)
    return claims.with_columns(**{name: chosen | (beside & belongs), OF_A_CHOSEN_CLAIM: beside})


def noting_other_lines(claims: Typed, wanted: pl.Expr, cutoff: int, spec: ClaimsSpec) -> Typed:
    """What the lines cost that came with the chosen ones, and those that did not."""
    if OF_A_CHOSEN_CLAIM not in claims.rows.columns or spec.select:
        return claims
    rows = claims.rows.filter(OF_A_CHOSEN_CLAIM, (cutoff >= ARRIVED).fill_null(value=True))
    for is_counted, own in ((True, rows.filter(wanted)), (False, rows.filter(~wanted))):
        if amount := round(float(own["cost"].sum()), 2):
            note = Note.warning(
                "other_lines",
                "note" if own[IS_SERVICE].all() else "caution",
                counted=is_counted,
                count=own.height,
                amount=amount,
            )
            claims = claims.noting(note.asking(_whether_whole()))
    return claims


def with_lines_in_one_report(claims: Typed, header: str, spec: ClaimsSpec) -> Typed:
    """Under `for_each`, labour and lines without a value go with their claim's first part."""
    column = claims.table.column(header, "for_each")
    if not has_lines(claims) or spec.select == "lines" or column == kind_of_line(claims.table):
        return claims
    value = pl.col(EACH)
    first = pl.coalesce(value.filter(~pl.col(IS_SERVICE)).drop_nulls().first(), value.drop_nulls().first()).over(CLAIM)
    follows = pl.col(IS_SERVICE) | value.is_null() | (spec.select == "claims")
    claims = claims.with_columns(**{EACH: pl.when(follows).then(first).otherwise(value)})
    split = claims.rows.filter(IS_NUMBERED).group_by(CLAIM).agg(value.n_unique()).filter(value > 1).height
    return (
        claims.noting(Note.warning("claims_in_several_reports", header=header).asking(_whether_whole()))
        if split
        else claims
    )


def one_row_for_each_claim(rows: pl.DataFrame) -> pl.DataFrame:
    """The first line takes the cost of the others, so that every later rule meets whole claims. Credit notes stay."""
    cost = pl.col("cost")
    # Without a unit, nothing else would tie a deduction to its claim.
    is_deduction = pl.col("unit_id").is_null() & (cost.filter(OPEN).sum().over(CLAIM) > 0)
    is_line = OPEN & ((cost >= 0).fill_null(value=True) | is_deduction)
    lines = rows.filter(is_line).filter(pl.col(CLAIM).is_duplicated())
    if lines.is_empty():
        return rows
    lines = lines.sort(~pl.col(IS_UNIT), "failed", ARRIVED, "mileage", -cost, ROW, nulls_last=True)
    known = pl.col("mileage", "mode", "finding", "in_service", f"^{claim_label('')}.*$").drop_nulls().first()
    whole = lines.group_by(CLAIM).agg(
        pl.col(ROW).first(), known, cost=pl.when(cost.count() > 0).then(cost.sum().round(6))
    )
    further = lines.join(whole, on=ROW, how="anti")[ROW]
    return ruling(rows.update(whole.drop(CLAIM), on=ROW), ("same_repair", pl.col(ROW).is_in(further.implode())))


def _whether_whole() -> Question:
    meanings = [(tr("yes: choose whole claims"), "claims"), (tr("no: choose single lines"), "lines")]
    return choice(tr("A claim has lines that the selection does not name. Do they count?"), "dataset.select", meanings)
