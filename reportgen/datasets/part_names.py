"""The names that a table gives beside the part numbers of `for_each`."""

import re
from collections.abc import Iterator, Sequence

import polars as pl

from reportgen.tables.headers import key, keys, plain, tidy
from reportgen.tables.labels import EACH, same_value
from reportgen.tables.table import Table

_PART_HEADERS = keys(
    "part, part number, part no, part name, component, material, teil, teilenummer, teile-nr, bauteil, sachnummer, "
    "sach-nr, materialnummer, artikel, artikelnummer, komponente"
)
_OF_PARTS = "material mat teil teile bauteil schadteil artikel komponente produkt objekt part item component product"
_NAMING = "kurztext bezeichnung benennung bez name description descr desc designation beschreibung text maktx"
_HINTS_AT_PARTS = re.compile(
    "material|matn|maktx|(?<!an)(?<!ab)teil|artikel|[ck]omponent|produ[ck]t(?!ion)|part(?!ner|ment)|item|sku|sachn|"
    "baugruppe|assembly|erzeugnis|bezeichnung|benennung"
)
_AGREEING = 0.9
"""The share of rows with their number's usual name. A few are spelt otherwise; a claim's own text differs in most."""
_DISTINCT = 0.5
"""Names for each number. Several parts may be called "Seal", but a column with few names is one of groups."""
_LONGEST = 80
"""Twice what SAP allows."""


def names_a_part(header: str) -> bool:
    return key(header) in _PART_HEADERS


def may_name_parts(header: str) -> bool:
    """Also by a word within it, as in Materialkurztext or Causal part."""
    return names_a_part(header) or bool(_HINTS_AT_PARTS.search(key(header)))


def names_of_parts(tables: Sequence[Table], each: str, header: str | None) -> dict[str, str]:
    """By each number as `same_value` writes it. Without a `header`, from a column that goes one to one with them."""
    tables = [table for table in tables if EACH in table.cells.columns]
    names: dict[str, str] = {}
    if header:
        for table in [table for table in tables if table.has(header)] or tables[:1]:
            names = _usual_names(table, table.column(header, "part_names"))[0] | names
        return names
    for table in tables:
        found = (_usual_names(table, column) for column in _columns_of_names(table, each))
        names = next((own for own, is_one_to_one in found if is_one_to_one), {}) | names
    return names


def _columns_of_names(table: Table, each: str) -> Iterator[str]:
    """Those that say whose name they hold come first. A supplier's name may go one to one with the parts too."""
    for owner in (key(each), *_OF_PARTS.split(), ""):
        headers = {owner + word for word in _NAMING.split()} | {word + owner for word in _NAMING.split()}
        yield from (column for column in table.open_columns if key(table.headers[column]) in headers)


def _usual_names(table: Table, column: str) -> tuple[dict[str, str], bool]:
    """Each number's most frequent text, and whether numbers and texts go one to one."""
    pairs = table.cells.select(EACH, text=pl.col(column)).group_by(EACH, "text").len().drop_nulls()
    pairs = pairs.with_columns(same=pl.col("text").str.to_lowercase().str.replace_all(r"\W", ""))
    pairs = pairs.filter(pl.col("same") != "").sort("len", "text")
    counts = pairs.group_by(EACH, "same").agg(pl.col("len").sum(), pl.col("text").last())
    usual = counts.sort("len", "same").unique(EACH, keep="last")
    names = {
        same_value(number): tidy(text)[:_LONGEST]
        for number, text in usual.select(EACH, "text").iter_rows()
        if plain(text) != plain(number)
    }
    # A number's first row agrees with itself.
    is_constant = int(usual["len"].sum()) - usual.height >= _AGREEING * (int(pairs["len"].sum()) - usual.height)
    return names, bool(names) and is_constant and usual["same"].n_unique() > _DISTINCT * usual.height
