"""Telling a currency from a header or a cell."""

import re

from reportgen.tables.headers import CURRENCIES, CURRENCY_CODES
from reportgen.tables.values.contents import Contents

KNOWN_CODES = {
    *CURRENCIES.split("|")[3:],
    *[
        "RON",
        "BGN",
        "TRY",
        "RUB",
        "UAH",
        "ISK",
        "ILS",
        "SAR",
        "EGP",
        "MAD",
        "TND",
        "ARS",
        "CLP",
        "COP",
        "PEN",
        "IDR",
        "MYR",
        "PHP",
        "VND",
        "RSD",
    ],
}
NEARLY_ALL = 0.9
_ALSO_COUNTRIES = {"TRY", "MAD", "COP", "PEN", "SAR", "RON", "PHP"}
"""Or words, or other abbreviations. They prove nothing by themselves."""


def code_of(text: str) -> str:
    return CURRENCY_CODES.get(text.upper(), text.upper())


def names_currencies(contents: Contents) -> bool:
    """Whatever its header."""
    codes = [text if text.isdecimal() else code_of(text) for text in contents.filled]
    return sum(code in KNOWN_CODES for code in codes) >= NEARLY_ALL * len(codes) and bool(
        set(codes) & KNOWN_CODES - _ALSO_COUNTRIES
    )


def currency_in(header: str) -> str | None:
    found = re.search(rf"(?<![A-Z])[TK]?({CURRENCIES}|EURO)(?![A-Z])", header.upper())
    return code_of(found[1]) if found else None
