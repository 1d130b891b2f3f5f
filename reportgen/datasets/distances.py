"""A column that gives the unit of each row's time or distance, such as SAP's ME."""

import polars as pl

from reportgen.datasets.field_spec import KM_PER_MILE
from reportgen.errors import ReportgenError
from reportgen.messages import tr
from reportgen.tables.headers import UNIT_OF, key
from reportgen.tables.phrases import phrase
from reportgen.tables.table import Table

DISTANCES = {"km": 1.0, "mi": KM_PER_MILE}
"""Each in km."""
_SHORT_FOR_MILES = {"m", "mil", "smi"}
"""Beside km, or as an odometer's unit, these can only be miles."""
_OF_AN_ODOMETER = phrase(
    "odo odom odometer mileage tacho laufleistung", "uom unit units einheit type ind", also="of measure"
)


def units_in(table: Table, column: str) -> dict[str, str | None]:
    """The unit that each of its texts names."""
    texts = table.cells[column].drop_nulls().unique().sort().head(100)
    names = {key(text) for text in texts}
    is_clear = (names & {"k", "km"} and len(names) > 1) or _OF_AN_ODOMETER.means(table.headers[column])
    short = {"k": "km"} | dict.fromkeys(_SHORT_FOR_MILES, "mi") if is_clear else {}
    return {text: UNIT_OF.get(key(text)) or short.get(key(text)) for text in texts}


def names_distances(table: Table, column: str) -> bool:
    """Whatever its header. One such word among few others is enough, so that those others are not overlooked."""
    distinct = table.contents(column).distinct
    if not 0 < len(distinct) <= 6:
        return False
    known = [unit for text, unit in units_in(table, column).items() if unit in DISTANCES]
    # MI is Michigan too.
    return bool(known) and ("km" in known or len(known) == len(distinct))


def factors_to(unit: str, table: Table, column: str, given: pl.Series) -> pl.Series:
    """What each row's distance is multiplied by. `given` marks the rows that have a distance."""
    units = units_in(table, column)
    known = {text: DISTANCES[own] / DISTANCES[unit] for text, own in units.items() if own and own in DISTANCES}
    only = next(iter(known.values())) if len(set(known.values())) == 1 and len(known) == len(units) else None
    factors = table.cells[column].replace_strict(known, default=only, return_dtype=pl.Float64)
    cure = tr("names neither km nor miles, though its row has a distance. Correct it.")
    if problems := table.problems(given & factors.is_null(), column, cure):
        raise ReportgenError(*problems)
    return factors.fill_null(1.0)
