"""Checking each number of a text whose wording and layout may be those of another release.

The report is made again from its evidence. A number is then looked up by the words and numbers around it: wherever our
report has that passage, it must have that number. In a passage that ours lacks, all that can be asked is that the
number occurs in the evidence at all.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.verify.known_numbers import Known, Printed, rounds_to
from reportgen.verify.tokens import REFERENCE, Token

_CONTEXT = 10
"""Tokens on each side. In that many, the rows of a table and the sentences on two groups tell themselves apart."""
_SAME_PASSAGE = 8
"""The least agreement, counting 1 for a word and 2 for a number. A stock phrase such as "% bounds" stays below it."""
_SAME_ON_ONE_SIDE = 14
"""The same, where a word right beside the number differs: more than any stock phrase gives."""
_OTHER_NUMBER = 3
"""What a differing number nearby takes from the fit. It is the mark of a like sentence on something else."""
_CLEAR_LEAD = 6
"""By which a passage with another number must fit better than any with this one: more than a shared stock phrase."""
_SAME_PLACE = (6.0, 0.7)
"""In points, across and up. A label's middle moves sideways with its length."""
_CHARACTERISTIC = 63.2
"""The one tick that is not round. Weibull paper that ends lower lacks it."""
_UNBROKEN = 4
"""Tokens on each side that must be just the same, to say that a number is missing or that an axis is misnumbered."""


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
    elsewhere: list[Token] = field(default_factory=list)
    """These only occur in the evidence."""
    misprints: list[Misprint] = field(default_factory=list)


def check_numbers(theirs: Sequence[Token], ours: Sequence[Token], known: Known) -> NumberCheck:
    found, passages = NumberCheck(), _Passages(ours, known)
    for at, token in enumerate(theirs):
        if not token.is_number:
            continue
        own, printed = passages.best_fit(theirs, at), Printed.of(token.text, known.language)
        is_a_tick = bool(printed and _is_a_tick(printed, token))
        due = passages.other_label(theirs, at) if is_a_tick else passages.other_number(theirs, at, own)
        if due and not (printed and rounds_to(known.superseded, printed)):
            found.misprints.append(Misprint(token.page, token.text, due, _before(theirs, at)))
        elif own is not None and (own.score >= _SAME_PASSAGE or token.in_figure):
            found.in_place += 1
        elif own is not None or is_a_tick or known.has(token.text):
            found.elsewhere.append(token)
        else:
            found.misprints.append(Misprint(token.page, token.text, None, _before(theirs, at)))
    found.misprints += [
        Misprint(theirs[place].page, "", ours[at].text, _before(ours, at)) for at, place in _left_out(ours, theirs)
    ]
    found.misprints += [
        Misprint(theirs[at].page, theirs[at].text, "", _before(theirs, at)) for at, _ in _left_out(theirs, ours)
    ]
    return found


class _Fit(NamedTuple):
    """How like two passages are. The greater fits better."""

    is_perfect: bool
    score: int
    """The agreement, less the numbers that differ."""
    agreement: int


class _Passages:
    """Our report's numbers, with what stands around each."""

    def __init__(self, ours: Sequence[Token], known: Known) -> None:
        self._ours, self._known = ours, known
        self._spellings: dict[str, set[str]] = {}
        self._by_text: dict[str, list[int]] = {}
        self._by_neighbour: dict[tuple[int, str], list[int]] = {}
        for at, token in enumerate(ours):
            if token.is_number:
                self._by_text.setdefault(token.text, []).append(at)
                for side in enumerate(_neighbours(ours, at)):
                    self._by_neighbour.setdefault(side, []).append(at)
        self._printed = {text: printed for text in self._by_text if (printed := Printed.of(text, known.language))}

    def spellings_of(self, token: Token) -> set[str]:
        """Its own, and those of our numbers that are the same estimate with other digits."""
        if token.text not in self._spellings:
            printed = Printed.of(token.text, self._known.language)
            alike = (
                text for text, ours in self._printed.items() if printed and self._known.are_one_estimate(printed, ours)
            )
            self._spellings[token.text] = {token.text, *alike}
        return self._spellings[token.text]

    def best_fit(self, theirs: Sequence[Token], at: int) -> _Fit | None:
        """Of the places at which we have this very number."""
        places = (place for text in self.spellings_of(theirs[at]) for place in self._by_text.get(text, ()))
        return max((self._fit(theirs, at, place) for place in places), default=None)

    def other_number(self, theirs: Sequence[Token], at: int, own: _Fit | None) -> str | None:
        """The one that we have in this passage instead."""
        if own and own.is_perfect:
            return None
        passages = [
            (fit, place)
            for place, sides in self._beside_the_same(theirs, at).items()
            if (fit := self._fit(theirs, at, place)).agreement >= (_SAME_PASSAGE if sides == 2 else _SAME_ON_ONE_SIDE)
        ]
        if not passages:
            return None
        fit, place = max(passages)
        is_better = own is None or fit.is_perfect > own.is_perfect or fit.score > own.score + _CLEAR_LEAD
        return self._ours[place].text if is_better else None

    def other_label(self, theirs: Sequence[Token], at: int) -> str | None:
        """The one that we have at this very place among the same labels. A figure of another size has other ticks."""
        texts = [
            self._ours[place].text
            for place in self._beside_the_same(theirs, at)
            if _around(self._ours, place) == _around(theirs, at)
            and np.any(np.all(np.abs(_offsets(self._ours, place) - _offsets(theirs, at)) <= _SAME_PLACE, axis=1))
        ]
        return texts[0] if texts and self.spellings_of(theirs[at]).isdisjoint(texts) else None

    def _beside_the_same(self, theirs: Sequence[Token], at: int) -> Counter[int]:
        """The places of our numbers that have one of its neighbours, or both."""
        return Counter(
            place for side in enumerate(_neighbours(theirs, at)) for place in self._by_neighbour.get(side, ())
        )

    def _fit(self, theirs: Sequence[Token], at: int, place: int) -> _Fit:
        """Outwards. On each side one word may have been replaced, and the second that differs ends the passage."""
        agreement, other_numbers, is_perfect, ours = 0, 0, True, self._ours
        for side in (-1, 1):
            other_words = 0
            for step in range(side, side * (_CONTEXT + 1), side):
                if other_words > 1 or not (0 <= at + step < len(theirs) and 0 <= place + step < len(ours)):
                    break
                one, other = theirs[at + step], ours[place + step]
                if one.text == other.text or (one.is_number and other.text in self.spellings_of(one)):
                    agreement += 1 + one.is_number
                elif one.is_number and other.is_number:
                    other_numbers, is_perfect = other_numbers + 1, False
                else:
                    other_words, is_perfect = other_words + 1, False
        return _Fit(is_perfect, agreement - _OTHER_NUMBER * other_numbers, agreement)


def _is_a_tick(printed: Printed, token: Token) -> bool:
    """An axis has round numbers, and which ones depends on the size of its figure."""
    is_round = printed.digits <= 2 or (printed.digits == 3 and round(printed.value / printed.step) % 25 == 0)
    return token.in_figure and (is_round or printed.value == _CHARACTERISTIC)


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
    """Before and after. Any number is "#", and the end of the text is empty."""
    beside = (tokens[place] if 0 <= place < len(tokens) else Token("") for place in (at - 1, at + 1))
    return tuple("#" if one.is_number else one.text for one in beside)


def _around(tokens: Sequence[Token], at: int) -> tuple[str, ...]:
    return tuple(one.text for one in (*tokens[max(at - _UNBROKEN, 0) : at], *tokens[at + 1 : at + 1 + _UNBROKEN]))


def _offsets(tokens: Sequence[Token], at: int) -> Floats:
    """[side, direction]: from a token to the furthest of those around it."""
    ends = (tokens[max(at - _UNBROKEN, 0)], tokens[min(at + _UNBROKEN, len(tokens) - 1)])
    return np.subtract([end.middle for end in ends], tokens[at].middle)


def _before(tokens: Sequence[Token], at: int) -> str:
    return " ".join(token.text for token in tokens[max(at - 6, 0) : at] if token.text != REFERENCE)
