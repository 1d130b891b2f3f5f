"""Numbers with the digits that the data support, in the format of a language."""

import math
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

from babel.dates import format_date
from babel.numbers import format_decimal

from reportgen.core.digits import estimated_money, to_digits

MISSING = "–"
_SMALLEST_PERCENT = 1e-4
_LOCALES = {"en": "en_GB", "de": "de_DE"}
_MONTH_LOCALES = _LOCALES | {"en": "en_US"}
"""British English has "Sept" among months of three letters."""
_SIGNS = {"en": str.maketrans("-", "−"), "de": str.maketrans("-,.", "−.,")}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def is_known(value: float | None) -> bool:
    return value is not None and math.isfinite(value)


def digits_for(lower: float | None, upper: float | None) -> int:
    """Three significant digits, and more only where the bounds are so close that they need them."""
    if lower is None or upper is None or not (math.isfinite(upper - lower) and lower < upper):
        return 3
    return min(
        6, max(3, math.floor(math.log10(max(abs(lower), abs(upper)))) - math.floor(math.log10(upper - lower)) + 1)
    )


@dataclass(frozen=True)
class Numbers:
    language: str

    def _written(self, number: Decimal) -> str:
        if not number:
            return "0"
        if not -6 <= number.adjusted() < 10:
            mantissa = self._written(number.scaleb(-number.adjusted()))
            return f"{mantissa}·10{str(number.adjusted()).translate(_RAISED)}"
        return f"{number:,f}".translate(_SIGNS[self.language])

    def rounded(self, value: float, digits: int = 3) -> str:
        return self._written(to_digits(value, digits))

    def factor(self, value: float) -> str:
        """Such as 0.67, 1.25 or 4.8."""
        return self.rounded(value, 3 if 1 <= value < 2 or 10 <= value < 20 else 2)

    def exact(self, value: float) -> str:
        """A count, or a number that the user gave."""
        return self._written(Decimal(f"{value:.12g}").normalize())

    def percent(self, share: float, digits: int = 3, rounding: str = ROUND_HALF_UP, beside: float | None = None) -> str:
        """Never 0 % or 100 % for a share that is neither. It takes the unit of a larger share `beside` it."""
        in_percent = max(share, beside or 0) >= _SMALLEST_PERCENT
        if in_percent and 0 < share < 1e-7:
            return f"<\xa0{self.exact(0.00001)}\xa0%"
        if share < 1e-9:
            return "0\xa0%" if share == 0 else f"<\xa0{self.exact(0.001)}\xa0ppm"
        if not in_percent:
            return f"{self._written(to_digits(share * 1e6, 2, rounding))}\xa0ppm"
        if share > 0.999 and rounding == ROUND_HALF_UP:
            return f">\xa0{self.exact(99.9)}\xa0%"
        return f"{self._written(to_digits(share * 100, digits - (share < 0.0995), rounding))}\xa0%"

    def at_least(self, share: float) -> str:
        """Rounded down, so that a requirement just missed never prints as met."""
        share = min(share, 1 - 1e-10)
        return self.percent(share, max(3, 1 - math.floor(math.log10(1 - share))), ROUND_FLOOR)

    def p_value(self, value: float) -> str:
        """Rounded up, so that 0.0504 does not print as 0.050."""
        if value > 0.99:
            return "p\xa0≈\xa01"
        if value < 0.001:
            return f"p\xa0<\xa0{self.exact(0.001)}"
        return f"p\xa0=\xa0{self._written(to_digits(value, 1 if value < 0.01 else 2, ROUND_CEILING))}"

    def correlation(self, value: float | None) -> str:
        return MISSING if value is None else self._written(to_digits(value, 4 if value > 0.999 else 3, ROUND_HALF_UP))

    def month(self, iso: str, *, short: bool = False) -> str:
        """Of "2026-03", or of a date."""
        pattern = "MMMM y" if not short else "MMM y" if self.language == "en" else "MM/y"
        day = date.fromisoformat(f"{iso[:7]}-01")
        return format_date(day, pattern, locale=_MONTH_LOCALES[self.language]).replace(" ", "\xa0")

    def month_of_year(self, iso: str, *, short: bool = False) -> str:
        """Such as "March"."""
        day = date.fromisoformat(f"{iso[:7]}-01")
        return format_date(day, "LLL" if short else "LLLL", locale=_MONTH_LOCALES[self.language])

    def money(self, amount: float) -> str:
        """An estimate."""
        return self._written(estimated_money(amount))

    def cents(self, amount: float) -> str:
        """A price with more decimals keeps them."""
        return format_decimal(Decimal(repr(amount)), "#,##0.00####", locale=_LOCALES[self.language]).replace("-", "−")

    def date(self, iso: str) -> str:
        style = "long" if self.language == "en" else "medium"
        return format_date(date.fromisoformat(iso), style, locale=_LOCALES[self.language])
