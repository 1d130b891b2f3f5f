"""Headers that describe a unit or a test, and so hold neither its life, nor a count, nor money."""

from reportgen.tables.headers import UNIT_OF, key, split_unit
from reportgen.tables.phrases import phrase

NUMBER_WORDS = "no nr num number nummer id ident key code pos position line zeile index idx obs row lfd item"
_DESCRIBING = phrase(
    "temperature temperatur temp celsius kelvin voltage volt spannung current strom load last stress mpa force kraft "
    "pressure druck speed drehzahl torque moment humidity feuchte amplitude hub stroke frequenz size groesse capacity "
    "kapazitaet power leistung diameter durchmesser length laenge thickness dicke width breite hardness haerte gewicht "
    "lot los batch charge plant werk line linie shift schicht rig stand pruefstand bench station platz slot channel "
    "kanal cavity nest model modell type typ variant variante design version revision group gruppe sample probe "
    "specimen pruefling supplier lieferant vendor material werkstoff part teil year jahr zip plz dealer haendler "
    "operator pruefer tester rank rang counter zaehler country land market markt region side seite"
)
_NUMBERING = phrase(f"{NUMBER_WORDS} serial vin fin sn")
_ENDINGS = ("nr", "nummer", "id")
_LOOK_ALIKES = ("wechsel", "spiel", "laufleistung", "standzeit", "bestand", "zustand")
"""Lastwechsel is no load, Laufleistung no power, and Zustand no rig."""


def numbers_things(header: str) -> bool:
    return key(header).endswith(_ENDINGS) or (_NUMBERING.is_hinted_by(header) and " of" not in header.lower())


def describes_things(header: str) -> bool:
    """By a word of its own, or by a unit that is none of time or distance."""
    unit = split_unit(header)[1]
    if (unit and key(unit.split()[-1]) in UNIT_OF) or any(word in key(header) for word in _LOOK_ALIKES):
        return False
    return _DESCRIBING.is_hinted_by(header) or numbers_things(header)
