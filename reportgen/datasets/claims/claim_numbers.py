"""Finding the columns that hold the claims' own numbers. A list of the claims to charge shows them all."""

import re

import polars as pl

from reportgen.datasets.cleaned import NUMBERED_BY
from reportgen.tables.formats.grid import ROW
from reportgen.tables.headers import key
from reportgen.tables.table import Table
from reportgen.tables.values.dates import is_date

_OF_A_CLAIM = (
    "claim|case|ticket|rma|warranty|repairorder|workorder|document|doc|notification|"
    "antrag|vorgang|meldung|reklamation|beanstandung|beleg|auftrag|fall|schaden|garantie|gewaehrleistung|gw"
)
_HEADER = re.compile(
    rf"(?:\w*?(?:{_OF_A_CLAIM})s?(?:no|nr|num|number|nummer|id|ref|reference)|{_OF_A_CLAIM}|qmnum|belnr)"
)
_ONE_NUMBER = r"^[\w/.#-]*\d{2}[\w/#-]*$"
_AMOUNT = r"^-?\d+[.,]\d{1,3}$"
_SAMPLE = 2000
_MOSTLY_DISTINCT = 0.3
"""A claim has a few lines at most. Part numbers, dealers and damage codes repeat far more often."""


def claim_numbers(table: Table, claims: pl.DataFrame) -> pl.DataFrame:
    """The rows of these claims, and their numbers under the table's headers."""
    columns = {table.headers[column]: column for column in _columns(table, claims.head(_SAMPLE))}
    return claims.select(ROW, *(pl.col(column).alias(f"{NUMBERED_BY}{header}") for header, column in columns.items()))


def _columns(table: Table, sample: pl.DataFrame) -> list[str]:
    """Those whose header says so. Without one, those whose cells look like it."""
    named = [column for column in table.unused if _HEADER.fullmatch(key(table.headers[column]))]
    named = sorted([*table.columns_of("claim_id"), *named], key=int)
    return named or [column for column in table.unused if _looks_like_numbers(sample[column], sample["unit_id"])]


def _looks_like_numbers(cells: pl.Series, identifiers: pl.Series) -> bool:
    texts = cells.drop_nulls()
    if texts.is_empty() or texts.n_unique() < _MOSTLY_DISTINCT * texts.len():
        return False
    is_other = texts.str.contains(_AMOUNT).any() or (cells.str.to_uppercase() == identifiers).any()
    return bool(
        texts.str.contains(_ONE_NUMBER).all() and not is_other and not all(map(_is_written_date, texts.head(20)))
    )


def _is_written_date(text: str) -> bool:
    """Five digits alone could be Excel's number of a day, but so could any running number."""
    return is_date(text) and not text.isdigit()
