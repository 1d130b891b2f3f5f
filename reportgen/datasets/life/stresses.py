"""Columns that hold the load, the temperature or the voltage at which each unit was tested."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

import polars as pl

from reportgen.datasets.life.differences import lives_differ
from reportgen.datasets.other_columns import numbers_things
from reportgen.tables.doubts import Doubt
from reportgen.tables.headers import key, split_unit
from reportgen.tables.phrases import phrase
from reportgen.tables.table import Table
from reportgen.tables.values.numbers import NumberColumn

Kind = Literal["temperature", "load", "other"]
_ELECTRIC = r"[km]?v|m?a|volts?"
_KINDS: dict[Kind, tuple[str, str]] = {
    "temperature": ("temperature temperatur temp celsius kelvin fahrenheit degc", r"° ?[cf]|deg ?[cf]|grad|k"),
    "other": (
        "voltage volt volts kv current strom humidity feuchte rh speed drehzahl",
        rf"{_ELECTRIC}|rpm|1/min|% ?r[hf]",
    ),
    "load": (
        "load last stress mpa ksi kn force kraft amplitude torque moment pressure druck spannung "
        "strain dehnung belastung",
        r"[km]?n|k?n ?m|[kmg]pa|n/mm[²2]|ksi|psi|bar|lbf?",
    ),
}
"""The words and the units of each."""
_SPELT = "MPa GPa kPa N/mm² N/mm2 ksi psi bar N kN Nm kNm V kV mV mA °C °F rpm"
_UNITS = {one.lower(): one for one in _SPELT.split()} | {"celsius": "°C", "fahrenheit": "°F", "kelvin": "K"}
_SYMBOL_OF_A_LOAD = re.compile(r"(?:[SFML]|σ|τ|[Ss]igma)[ _]?(?:a|o|max)")
"""As on a fatigue rig's sheet: Sa, F_a, σmax."""
_NO_STRESS = re.compile("wechsel|spiel|zykl|cycle|last(?:insp|seen|check|ok)|temps|(?:^|[^a-z])(?:hz|frequen)")
_SUFFIX = r"^[+-]?[\d.,' ]*\d ?([^\d\s.,'][^\s]{0,9})$"
_MOST_LEVELS = 8


def name_and_unit(header: str) -> tuple[str, str | None]:
    """Also of "Kraft in kN", "Spannung V" and "load_mpa". A header that is only a unit has the name ""."""
    name, unit = split_unit(header)
    if unit is None and (last := re.fullmatch(r"(?:(.+?)(?: in |\s*[/,]\s*|[ _]))??([^\s_]+)", name)):
        # A single letter may as well be a symbol, as in "Kraft F" or "Werk A".
        spelt = _UNITS.get(last[2].lower())
        if spelt and (len(last[2]) > 1 or (last[1] and last[2] in "VN")):
            return last[1] or "", spelt
    return name, unit


def kind_of_stress(header: str, unit: str | None = None) -> Kind | None:
    """The unit counts before the name, since Spannung is both a voltage and a stress."""
    name, own = name_and_unit(header)
    if _NO_STRESS.search(key(header)) or numbers_things(header):
        return None
    by_unit = (kind for kind, (_, units) in _KINDS.items() if re.fullmatch(units, unit or own or "", re.IGNORECASE))
    by_name = (kind for kind, (words, _) in _KINDS.items() if phrase(words).is_hinted_by(name))
    return next(by_unit, None) or next(by_name, None) or ("load" if _SYMBOL_OF_A_LOAD.fullmatch(name) else None)


def unit_of_stress(table: Table, column: str) -> str | None:
    """From the header, or from after the numbers, as in "85 °C"."""
    after = table.cells[column].head(1000).str.extract(_SUFFIX).drop_nulls()
    return name_and_unit(table.headers[column])[1] or (after[0] if after.len() else None)


def stress_columns(table: Table, headers: Sequence[str]) -> dict[str, str]:
    return {header: table.column(header, "life_stress.stresses") for header in headers}


def stress_numbers(table: Table, column: str) -> NumberColumn:
    return replace(table.number_column(column), unit=unit_of_stress(table, column))


def stresses_in(table: Table) -> Iterator[tuple[str, str]]:
    """The header and kind of each column that was set to a few levels, or on which life depends."""
    for column in (one for one in table.open_columns if _varies_a_stress(table, one)):
        numbers, kind = (
            _rough_numbers(table.cells[column]),
            kind_of_stress(table.headers[column], unit_of_stress(table, column)),
        )
        has_levels = numbers.n_unique() <= _MOST_LEVELS and table.cells["count"].sum() >= 2 * numbers.n_unique()
        if has_levels or _life_depends_on(table, column):
            yield table.headers[column], "around_zero" if kind != "temperature" and (numbers <= 0).any() else str(kind)


def _varies_a_stress(table: Table, column: str) -> bool:
    if not kind_of_stress(table.headers[column], unit_of_stress(table, column)) or table.contents(column).has_dates:
        return False
    numbers = _rough_numbers(table.cells[column])
    return numbers.null_count() <= 0.1 * numbers.len() and numbers.drop_nulls().n_unique() > 1


def _rough_numbers(texts: pl.Series) -> pl.Series:
    return texts.str.extract(r"^([+-]?\d+(?:[.,]\d+)?)").str.replace(",", ".").cast(pl.Float64, strict=False)


def doubts_about_stress(table: Table, column: str) -> Iterator[Doubt]:
    if _varies_a_stress(table, column) and _life_depends_on(table, column):
        yield Doubt(column, "stress", ())


def _life_depends_on(table: Table, column: str) -> bool:
    """Between its lower and its upper values."""
    level = _rough_numbers(table.cells[column])
    levels = level.drop_nulls().unique().sort()
    return lives_differ(table.cells, level > levels[(levels.len() - 1) // 2])
