"""Comparing headers and other texts, whatever their case, spelling and unit."""

import re
import unicodedata
from functools import lru_cache

import polars as pl

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_UNITS = {
    "km": "km kilometer kilometers kilometres",
    "Tkm": "tkm",
    "mi": "mi mile miles meile meilen mls",
    "h": "h hr hrs hour hours std stunde stunden bh betriebsstunden",
    "min": "min minutes minuten",
    "s": "s sec sek seconds sekunden",
    "days": "d day days tag tage tagen",
    "weeks": "week weeks woche wochen",
    "months": "month months monat monate monaten",
    "years": "year years jahr jahre jahren",
    "cycles": "cycle cycles zyklus zyklen",
    "load cycles": "lw lastwechsel lastspiele loadcycles",
    "stress cycles": "schwingspiele schwingspielzahl stresscycles",
    "operations": "operations schaltspiele betaetigungen",
    "revolutions": "rev revolutions umdrehungen",
}
# "Laufleistung in Tsd. km" must not be labelled km.
MULTIPLIER = re.compile(
    r"(?<![\w.,])(?:[x×*] ?)?(?:tsd\.?|tausend|thousands?|mio\.?|million(?:en|s)?|1[.,']?000(?:[.,']?000)?|100|"
    r"10(?:\^\d|[³⁶])|1e\d|k(?= ))(?![\w.,])",
    re.IGNORECASE,
)
CURRENCIES = (
    r"€|\$|£|EUR|USD|GBP|CHF|SEK|PLN|CZK|JPY|CNY|CAD|MXN|BRL|AUD|NZD|DKK|NOK|HUF|KRW|INR|ZAR|RMB|SGD|HKD|THB|TWD|AED"
)
"""Those that may stand in a header or beside a number."""
UNIT_OF = {spelling: unit for unit, spellings in _UNITS.items() for spelling in spellings.split()}


def plain(text: str) -> str:
    """Text as it compares: one Unicode form, lower case, single spaces."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def tidy(text: str) -> str:
    return unicodedata.normalize("NFC", " ".join(text.split()))


def spellings_of(texts: pl.Series) -> dict[str, str]:
    """For each text, one spelling of all that differ from it only in case or spacing."""
    first: dict[str, str] = {}
    return {text: first.setdefault(plain(text), tidy(text)) for text in texts.drop_nulls().unique().sort()}


def one_spelling(modes: pl.Series) -> pl.Series:
    """More than 1,000 modes are free text, and none."""
    return modes.clear(modes.len()) if modes.drop_nulls().n_unique() > 1000 else modes.replace(spellings_of(modes))


def words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", plain(text).translate(_UMLAUTS))


@lru_cache(4096)
def key(text: str) -> str:
    """Letters and digits only, so that "n. i. O." and "NIO" are one word."""
    return "".join(words(text))


@lru_cache(4096)
def split_unit(header: str) -> tuple[str, str | None]:
    """The name and the unit in "Laufzeit [km]", "Zeit in h", "time_hours" or "Zyklen"."""
    header = " ".join(header.split())
    if times := MULTIPLIER.search(header):
        rest = re.sub(r"[\[(]\s*(?:in\s*)?[\])]|\bin\s*$", "", header[: times.start()] + " " + header[times.end() :])
        name, unit = split_unit(rest)
        return name.removesuffix(" in") or header, " ".join(filter(None, [times[0], unit]))
    if bracketed := re.fullmatch(r"(.*?)\s*[\[(]\s*(?:in )?([^\[\]()]{1,30}?)\s*[\])]", header):
        return bracketed[1] or bracketed[2], bracketed[2]
    last = re.fullmatch(r"(.+?)(?: in |\s*[/,]\s*|[ _])(\w+)\.?", header)
    if last and key(last[2]) in UNIT_OF:
        return last[1], last[2]
    return header, next((word for word in re.findall(r"\w+", header)[:1] if key(word) in UNIT_OF), None)


def keys(names: str) -> frozenset[str]:
    """From a comma-separated list."""
    return frozenset(key(name) for name in names.split(","))


_OTHER_NAMES = {
    "EUR": "€|EURO|978",
    "USD": "$|US$|US-DOLLAR|US DOLLAR|840",
    "GBP": "£|PFUND|826",
    "CHF": "FRANKEN|756",
    "PLN": "ZŁ",
    "CZK": "KČ",
    "CNY": "RMB",
}
CURRENCY_CODES = {name: code for code, names in _OTHER_NAMES.items() for name in names.split("|")}
