"""Whether the claims are those of several suppliers, of whom a cost share would charge one with all."""

from collections.abc import Callable
from dataclasses import replace

import polars as pl

from reportgen.datasets.claims.filters import WANTED
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.cleaned import Cleaned, Split
from reportgen.tables.labels import EACH
from reportgen.tables.phrases import phrase

_SUPPLIER = phrase("supplier vendor lieferant lieferanten zulieferer kreditor")
_OF_SOMETHING_ELSE = phrase(
    "fault defect responsible finding decision status share cost costs amount credit claim rma date lot batch serial "
    "fehler schuld befund entscheid anteil kosten betrag gutschrift reklamation datum charge serien teil part"
)
"""Lieferantenbefund, Supplier lot: they do not say who the supplier is."""


def with_suppliers_counted(split: Split, export: Export) -> Split:
    """Only their number is kept, since a dossier must not name one supplier to another."""
    for typed in export.tables:
        for column in (one for one in typed.table.headers if one not in typed.table.roles.values()):
            header = typed.table.headers[column]
            if _SUPPLIER.is_hinted_by(header) and not _OF_SOMETHING_ELSE.is_hinted_by(header):
                name = pl.col(column).str.to_lowercase().drop_nulls()
                part = pl.col(EACH) if EACH in typed.rows else pl.lit(None, pl.String).alias(EACH)
                rows = typed.rows.select(part, column, WANTED).filter(WANTED)
                counts = dict(rows.group_by(EACH).agg(name.n_unique()).iter_rows())
                parts = {
                    value: _knowing(cut, header, counts.get(value, counts.get(None, 0) * (EACH not in typed.rows)))
                    for value, cut in split.parts.items()
                }
                return replace(split, parts=parts)
    return split


def _knowing(cut: Callable[[], Cleaned], header: str, count: int) -> Callable[[], Cleaned]:
    def with_the_fact() -> Cleaned:
        cleaned = cut()
        return replace(cleaned, facts=replace(cleaned.facts, several_suppliers=(header, count)))

    return with_the_fact if count > 1 else cut
