"""A claim's total among its lines: repeated on each of them, or on a line of its own. It must count only once."""

import polars as pl

from reportgen.datasets.claims.reading.lines import CLAIM, has_lines
from reportgen.datasets.claims.reading.typed import Typed, added_up, amount_in
from reportgen.errors import quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import choice
from reportgen.tables.formats.grid import ROW

_NEARLY_ALL, _FEWEST_CLAIMS = 0.9, 5
"""Part and labour cost the same to the cent in one claim of thousands. In so many, the amount is the claim's."""
_CENT = 0.015


def with_totals_counted_once(claims: Typed, wanted: pl.Expr, cost_per: str | None) -> Typed:
    """A repeated total stays on a line that is `wanted`, if the claim has one."""
    table, columns = claims.table, claims.table.columns_of("cost")
    if not columns or cost_per == "line" or not has_lines(claims):
        return claims
    # A row that is listed twice is no further line.
    describing = [one for one in table.headers if claims.rows[one].n_unique() < claims.rows.height]
    lines = claims.rows.filter(pl.col(CLAIM).is_duplicated()).with_columns(is_wanted=wanted)
    distinct = lines.unique([CLAIM, *describing], maintain_order=True)
    for column in columns:
        amount = pl.col(amount_in(column))
        is_sum = (2 * amount - amount.sum()).abs() < _CENT
        several = distinct.filter(amount > 0).filter(pl.col(CLAIM).is_duplicated())
        found = several.group_by(CLAIM).agg(
            is_repeated=amount.n_unique() == 1, sum_row=pl.col(ROW).filter(is_sum).first()
        )
        with_total = found.filter(pl.col("is_repeated") | pl.col("sum_row").is_not_null())
        is_sure = with_total.height >= max(_NEARLY_ALL * found.height, _FEWEST_CLAIMS)
        if cost_per == "claim" or is_sure:
            ordered = lines.filter(amount.is_not_null()).sort(~pl.col("is_wanted"), ROW)
            again = ordered.filter(~pl.struct(CLAIM, amount).is_first_distinct())
            sums = with_total.filter(~pl.col("is_repeated"))
            rows = pl.concat([again.join(sums, on=CLAIM, how="anti")[ROW], sums["sum_row"]])
            once = pl.when(pl.col(ROW).is_in(rows.implode())).then(0.0).otherwise(amount)
            claims = claims.with_columns(**{amount_in(column): once})
        if cost_per is None and with_total.height > found.height / 2:
            header, on_own_line = table.headers[column], not with_total["is_repeated"].all()
            text = (
                tr(
                    "One line of a claim adds up its others in the column {header}. What is that amount?",
                    header=quoted(header),
                )
                if on_own_line
                else tr(
                    "All lines of a claim have the same amount in the column {header}. What is that amount?",
                    header=quoted(header),
                )
            )
            meanings = [
                (tr("the claim's total; count it once"), "claim"),
                (tr("a line's own cost; add all lines up"), "line"),
            ]
            question = choice(text, "dataset.cost_per", meanings)
            note = Note.warning("claim_totals_repeated", header=header, once=is_sure, own_line=on_own_line)
            claims = claims.noting(note.asking(question))
    return claims.with_columns(cost=added_up([pl.col(amount_in(column)) for column in columns]))
