"""Checking each number of a text whose wording and layout may be those of another release.

The report is made again from its evidence. A number is then looked up by the words and numbers around it: wherever our
report has that passage, it must have that number. In a passage that ours lacks, all that can be asked is that the
number occurs in the evidence at all.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

import numpy as np

from reportgen.core.arrays import Flags, Floats
from reportgen.verify.result_differences import is_number, leaves_of

_TOKEN = re.compile(r"(?:−|(?<![\w–-])-)?\d+(?:[.,]\d+)*(?:·10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?(?![^\W_])|[^\W_]+|[%<>≤≥]")
_CONTEXT = 10
"""Tokens on each side. In that many, the rows of a table and the sentences on two groups tell themselves apart."""
_SAME_PASSAGE = 8
"""The least agreement, counting 1 for a word and 2 for a number. A stock phrase such as "% bounds" stays below it."""
_CLEAR_LEAD = 3
"""By which a passage with another number must fit better than any with this one."""
_UNBROKEN = 3
"""Tokens on each side that must be just the same, to say that a number is missing or that an axis is misnumbered."""
REFERENCE = "§"
"""It stands for the number of a page or a figure, which follows from the layout."""

IN_RELEASED_TEXTS = frozenset(
    {*range(21), 24, 30, 36, 40, 50, 60, 80, 90, 95, 99, 100, 256, 1000, 5000, 6000}
    | {0.001, 0.01, 0.05, 0.2, 0.3, 0.4, 0.5, 0.78, 63.2, 99.9}
)
"""The numbers that the texts of any release spell out, as in "tested at 5 %". Add to these, and never remove one."""


@dataclass(frozen=True)
class Token:
    text: str
    page: int = 0
    in_figure: bool = False

    @cached_property
    def is_number(self) -> bool:
        """B10 and a checksum count too."""
        return any(map(str.isdigit, self.text))


def tokens_of(text: str, page: int = 0, *, in_figure: bool = False) -> list[Token]:
    return [Token(found, page, in_figure) for found in _TOKEN.findall(text)]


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

    def roundings_among(self, values: Floats) -> Flags:
        """p-values and reliabilities are rounded to the safe side, and so by up to a whole step."""
        reach = self.step * (0.999 if abs(self.value) < 100 else 0.5000001)
        return np.asarray(np.abs(values - self.value) <= reach)


@dataclass(frozen=True, eq=False)
class Known:
    """What the evidence holds."""

    language: str
    values: Floats
    texts: frozenset[str]
    """The numbers within its texts: dates, part numbers, names."""
    superseded: Floats
    """Enclosed estimates that were accepted although today's method gives others."""

    def is_among(self, values: Floats, *printed: Printed) -> bool:
        """Whether one value rounds to all of these, as it is or as a percentage, per 1,000 or in ppm."""
        forms = np.concatenate([values, 100 * values, 100 - 100 * values, 1e3 * values, 1e6 * values])
        return bool(np.logical_and.reduce([one.roundings_among(forms) for one in printed]).any())


@dataclass(frozen=True)
class Misprint:
    page: int
    theirs: str
    ours: str | None
    """None where our report has no such passage."""
    before: str


@dataclass
class NumberCheck:
    in_place: int = 0
    """These stand where our report has them."""
    elsewhere: list[str] = field(default_factory=list)
    """These only occur in the evidence."""
    misprints: list[Misprint] = field(default_factory=list)


def check_numbers(theirs: Sequence[Token], ours: Sequence[Token], known: Known) -> NumberCheck:
    found, passages = NumberCheck(), _Passages(ours)
    for at, token in enumerate(theirs):
        if not token.is_number:
            continue
        own, rival, rivals_text = passages.best_fits(theirs, at)
        printed = Printed.of(token.text, known.language)
        if (
            rival >= _SAME_PASSAGE
            and rival > own + _CLEAR_LEAD
            and not _is_excused(theirs, at, rivals_text, known, passages)
        ):
            found.misprints.append(Misprint(token.page, token.text, rivals_text, _before(theirs, at)))
        elif own >= _SAME_PASSAGE or (own >= 0 and token.in_figure):
            found.in_place += 1
        elif own >= 0 or token.text in known.texts or (printed and _is_known(printed, token, known)):
            found.elsewhere.append(token.text)
        else:
            found.misprints.append(Misprint(token.page, token.text, None, _before(theirs, at)))
    found.misprints += [
        Misprint(theirs[place].page, "", ours[at].text, _before(ours, at)) for at, place in _left_out(ours, theirs)
    ]
    found.misprints += [
        Misprint(theirs[at].page, theirs[at].text, "", _before(theirs, at)) for at, _ in _left_out(theirs, ours)
    ]
    return found


class _Passages:
    def __init__(self, ours: Sequence[Token]) -> None:
        self._ours = ours
        self._by_text: dict[str, list[int]] = {}
        self._by_neighbours: dict[tuple[str, ...], list[int]] = {}
        self._unbroken = {_around(ours, at) for at, token in enumerate(ours) if token.is_number}
        for at, token in enumerate(ours):
            if token.is_number:
                self._by_text.setdefault(token.text, []).append(at)
                self._by_neighbours.setdefault(_neighbours(ours, at), []).append(at)

    def best_fits(self, theirs: Sequence[Token], at: int) -> tuple[int, int, str]:
        """The best agreement around this number (−1 if we lack it), that around any other, and the other."""
        text, ours = theirs[at].text, self._ours
        own = max((self._agreement(theirs, at, place) for place in self._by_text.get(text, ())), default=-1)
        others = (place for place in self._by_neighbours.get(_neighbours(theirs, at), ()) if ours[place].text != text)
        return own, *max(((self._agreement(theirs, at, place), ours[place].text) for place in others), default=(0, ""))

    def has_all_around(self, theirs: Sequence[Token], at: int) -> bool:
        return _around(theirs, at) in self._unbroken

    def _agreement(self, theirs: Sequence[Token], at: int, place: int) -> int:
        """Outwards, up to the first word that differs. Other numbers may have been changed too, so they end nothing."""
        total, ours = 0, self._ours
        for side in (-1, 1):
            for step in range(side, side * (_CONTEXT + 1), side):
                if not (0 <= at + step < len(theirs) and 0 <= place + step < len(ours)):
                    break
                one, other = theirs[at + step], ours[place + step]
                if one.text == other.text:
                    total += 1 + one.is_number
                elif not (one.is_number and other.is_number):
                    break
        return total


def _is_excused(theirs: Sequence[Token], at: int, ours: str, known: Known, passages: _Passages) -> bool:
    """For a number that differs from ours in the same passage."""
    printed, due = (Printed.of(text, known.language) for text in (theirs[at].text, ours))
    if not printed:
        return False
    if _is_a_tick(printed, theirs[at]) and not passages.has_all_around(theirs, at):
        return True
    if known.is_among(known.superseded, printed):
        return True
    # One result, given with other digits.
    return bool(due and 2 <= printed.digits != due.digits and known.is_among(known.values, printed, due))


def _is_a_tick(printed: Printed, token: Token) -> bool:
    """An axis has round numbers, and which ones depends on the size of its figure."""
    return token.in_figure and (
        printed.digits <= 2 or (printed.digits == 3 and round(printed.value / printed.step) % 25 == 0)
    )


def _is_known(printed: Printed, token: Token, known: Known) -> bool:
    in_evidence = known.is_among(known.values, printed) or known.is_among(known.superseded, printed)
    return in_evidence or printed.value in IN_RELEASED_TEXTS or _is_a_tick(printed, token)


def _left_out(one: Sequence[Token], other: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """The place of each number between two words of `one` that `other` lacks in that very passage, and of the gap."""
    texts, numbered = (
        [token.text for token in other],
        {_around(other, at) for at, token in enumerate(other) if token.is_number},
    )
    gaps = {tuple(texts[at - _UNBROKEN : at + _UNBROKEN]): at for at in range(_UNBROKEN, len(texts) - _UNBROKEN)}
    for at, token in enumerate(one):
        if token.is_number and not token.in_figure and "#" not in _neighbours(one, at):
            around = _around(one, at)
            if around in gaps and around not in numbered:
                yield at, gaps[around]


def _neighbours(tokens: Sequence[Token], at: int) -> tuple[str, ...]:
    return tuple("#" if one.is_number else one.text for one in (*tokens[max(at - 1, 0) : at], *tokens[at + 1 : at + 2]))


def _around(tokens: Sequence[Token], at: int) -> tuple[str, ...]:
    return tuple(one.text for one in (*tokens[max(at - _UNBROKEN, 0) : at], *tokens[at + 1 : at + 1 + _UNBROKEN]))


def _before(tokens: Sequence[Token], at: int) -> str:
    return " ".join(token.text for token in tokens[max(at - 4, 0) : at] if token.text != REFERENCE)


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
    values = np.array([leaf for leaf in leaves if is_number(leaf)], dtype=float)
    return Known(language, values, frozenset(texts), np.array(list(superseded), dtype=float))
