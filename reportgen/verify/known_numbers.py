"""Which printed numbers the evidence can account for."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

import numpy as np

from reportgen.core.arrays import Flags, Floats
from reportgen.verify.result_differences import is_number, leaves_of
from reportgen.verify.tokens import tokens_of

_USUAL_DIGITS = 3
"""An estimate has so many in every release so far."""
IN_RELEASED_TEXTS = frozenset(
    {*range(21), 24, 30, 36, 40, 50, 60, 80, 90, 95, 99, 100, 256, 1000, 5000, 6000}
    | {0.00001, 0.001, 0.01, 0.05, 0.2, 0.3, 0.4, 0.5, 0.78, 1.5, 37.84, 63.2, 99.9}
)
"""The numbers that the texts of any release spell out, as in "tested at 5 %". Add to these, and never remove one."""


@dataclass(frozen=True)
class Printed:
    """A number as it is printed: it stands for the values within half a `step` of it."""

    value: float
    step: float
    digits: int

    @classmethod
    def of(cls, text: str, language: str) -> "Printed | None":
        grouping, point = (",", ".") if language == "en" else (".", ",")
        mantissa, _, power = text.lstrip("−-").partition("·10")
        if not re.fullmatch(rf"(?:\d+|[1-9]\d{{0,2}}(?:[{grouping}]\d{{3}})+)(?:[{point}]\d+)?", mantissa):
            return None
        exponent = unicodedata.normalize("NFKC", power).replace("−", "-") or "0"
        if not re.fullmatch(r"-?\d{1,3}", exponent):
            return None
        number = Decimal(mantissa.replace(grouping, "").replace(point, ".")).scaleb(int(exponent))
        # The zeros that end a whole number may or may not be digits. At least two are.
        last = int((number if point in mantissa else number.normalize()).as_tuple().exponent)
        last = min(last, max(number.adjusted() - 1, 0))
        return cls(
            float(number) * (-1 if text[0] in "−-" else 1), float(Decimal(1).scaleb(last)), number.adjusted() - last + 1
        )

    @cached_property
    def usual_step(self) -> float:
        """The same, if the zeros that end it are among an estimate's usual digits: 2,400 is no rounded 2,440."""
        return max(self.step / 10.0 ** max(_USUAL_DIGITS - self.digits, 0), min(self.step, 1))

    def roundings_among(self, values: Floats) -> Flags:
        """p-values and reliabilities are rounded to the safe side, and so by up to a whole step."""
        reach = self.step * (0.999 if abs(self.value) < 100 else 0.5000001)
        return np.asarray(np.abs(values - self.value) <= reach)


@dataclass(frozen=True, eq=False)
class Known:
    """What the evidence holds."""

    language: str
    values: Floats
    counts: frozenset[int]
    texts: frozenset[str]
    """The numbers within its texts: dates, part numbers, names."""
    superseded: Floats
    """Enclosed estimates that were accepted although today's method gives others."""

    def are_one_estimate(self, theirs: Printed, ours: Printed) -> bool:
        """With more or fewer digits. A count or an amount to the cent is never rounded."""
        if theirs.value == ours.value or _are_two_spellings(theirs, ours):
            return True
        steps = theirs.usual_step, ours.usual_step
        if steps[0] == steps[1] or abs(theirs.value - ours.value) > sum(steps) / 2 * (1 + 1e-9):
            return False
        if steps[0] < steps[1]:
            return rounds_to(self.values, theirs, ours)
        is_in_cents = ours.step == 0.01 and ours.value in self.values
        is_a_count = ours.value in self.counts and not rounds_to(self.values[self.values % 1 > 0], theirs, ours)
        return theirs.digits >= 2 and not (ours.digits > _USUAL_DIGITS and (is_in_cents or is_a_count))

    def has(self, text: str) -> bool:
        """A word such as B10 counts if its number does."""
        printed = Printed.of(re.sub(r"^[^\W\d]{1,2}(?=\d)", "", text), self.language)
        if printed is None or text in self.texts:
            return text in self.texts
        return printed.value in IN_RELEASED_TEXTS or rounds_to(np.append(self.values, self.superseded), printed)


def _are_two_spellings(theirs: Printed, ours: Printed) -> bool:
    """Release 0.2.0 printed years with two digits, and small bounds in ppm beside large ones in percent."""
    is_a_year = ours.value == 2000 + theirs.value and theirs.value < 100 and theirs.step <= 1
    return is_a_year or (0 < ours.value < 0.01 and math.isclose(theirs.value, 1e4 * ours.value))


def rounds_to(values: Floats, *printed: Printed) -> bool:
    """Whether one value rounds to all of these: as it is, as a percentage or its rest, per 1,000, or in ppm."""
    forms = np.concatenate([values, 100 * values, 100 - 100 * values, 1e3 * values, 1e6 * values])
    return bool(np.logical_and.reduce([one.roundings_among(forms) for one in printed]).any())


def known_from(language: str, contents: Iterable[Any], superseded: Iterable[float] = ()) -> Known:
    """`contents` are plain data."""
    leaves = list(leaves_of(list(contents)))
    texts = {token.text for leaf in leaves if isinstance(leaf, str) for token in tokens_of(leaf)}
    days = (re.findall(r"(\d{4})-(\d\d)-(\d\d)", leaf) for leaf in leaves if isinstance(leaf, str))
    texts |= {
        written
        for found in days
        for year, month, day in found
        for written in (f"{day}.{month}.{year}", day.lstrip("0"))
    }
    texts |= {year for leaf in leaves if isinstance(leaf, str) for year in re.findall(r"\b20(\d\d)-\d\d\b", leaf)}
    # Release 0.2.0 printed the settings as a job has them, with a decimal point in either language.
    texts |= {repr(leaf) for leaf in leaves if isinstance(leaf, float)}
    values = np.array([leaf for leaf in leaves if is_number(leaf)], dtype=float)
    counts = frozenset(leaf for leaf in leaves if type(leaf) is int)
    return Known(language, values, counts, frozenset(texts), np.array(list(superseded), dtype=float))
