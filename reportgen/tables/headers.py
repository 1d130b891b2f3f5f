"""Matching a header to a role, whatever its case, spelling and unit."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

import polars as pl

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_UNITS = {
    "km": "km kilometer kilometers kilometres",
    "Tkm": "tkm",
    "mi": "mi mile miles meilen",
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
_MULTIPLIER = re.compile(
    r"(?<![\w.,])(?:[x×*] ?)?(?:tsd\.?|tausend|thousands?|mio\.?|million(?:en|s)?|1[.,']?000(?:[.,']?000)?|100|"
    r"10(?:\^\d|[³⁶])|1e\d|k(?= ))(?![\w.,])",
    re.IGNORECASE,
)
CURRENCIES = r"€|\$|£|EUR|USD|GBP|CHF|SEK|PLN|CZK|JPY|CNY"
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


def split_unit(header: str) -> tuple[str, str | None]:
    """The name and the unit in "Laufzeit [km]", "Zeit in h", "time_hours" or "Zyklen"."""
    header = " ".join(header.split())
    if times := _MULTIPLIER.search(header):
        rest = re.sub(r"[\[(]\s*(?:in\s*)?[\])]|\bin\s*$", "", header[: times.start()] + " " + header[times.end() :])
        name, unit = split_unit(rest)
        return name.removesuffix(" in") or header, " ".join(filter(None, [times[0], unit]))
    if bracketed := re.fullmatch(r"(.*?)\s*[\[(]\s*(?:in )?([^\[\]()]{1,30}?)\s*[\])]", header):
        return bracketed[1] or bracketed[2], bracketed[2]
    last = re.fullmatch(r"(.+?)(?: in |\s*[/,]\s*|[ _])(\w+)\.?", header)
    if last and key(last[2]) in UNIT_OF:
        return last[1], last[2]
    return header, next((word for word in re.findall(r"\w+", header)[:1] if key(word) in UNIT_OF), None)


@dataclass(frozen=True)
class Vocabulary:
    """The usual headers of each role of one kind of table, as keys."""

    usual: Mapping[str, frozenset[str]]
    vague: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """Headers that count only where no usual one is present."""
    one_needed: tuple[str, ...] = ()
    """A table of this kind has at least one of these roles."""
    needed_exclude_each_other: bool = False
    free_text: tuple[str, ...] = ()
    """The roles whose cells may hold any word."""

    def match(self, header: str) -> tuple[str, int] | None:
        """The role and the strength of the match: 3 its own name, 2 a usual name, 1 a vague one."""
        for name in (
            key(header),
            key(split_unit(header)[0]),
            key(re.sub(rf"(?i)(?:[ _]in)?[ _]?[tk]?(?:{CURRENCIES})$", "", header)),
        ):
            for role, usual in self.usual.items():
                if name == key(role):
                    return role, 3
                if name in usual:
                    return role, 2
                if name in self.vague.get(role, ()):
                    return role, 1
        return None


def keys(names: str) -> frozenset[str]:
    """From a comma-separated list."""
    return frozenset(key(name) for name in names.split(","))


CURRENCY_CODES = {"€": "EUR", "$": "USD", "£": "GBP"}
