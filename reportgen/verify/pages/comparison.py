"""The pages of a PDF against those made anew from its evidence: whole if possible, and else number by number."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from reportgen.errors import quoted
from reportgen.report.wording import Wording
from reportgen.verify.known_numbers import Known
from reportgen.verify.pages.legibility import illegibilities
from reportgen.verify.pages.likeness import differences_on, misprint
from reportgen.verify.pages.rendering import Page
from reportgen.verify.pages.words import Word, words_on
from reportgen.verify.printed_numbers import Misprint, NumberCheck, check_numbers
from reportgen.verify.tokens import REFERENCE, Token, tokens_of

_MOST_MISPRINTS = 12
_MOST_PAGES_MORE = 3
"""As a factor. No other layout needs that much more room, and each page takes time."""


@dataclass(frozen=True)
class Captions:
    """The words beside the numbers that follow from the layout, in the report's language."""

    page: str
    page_of: str
    figure: str
    warnings_left_out: tuple[str, ...]
    """The words after the number of warnings for which page one had no room."""

    @classmethod
    def of(cls, wording: Wording) -> Self:
        after_count = tuple(token.text for token in tokens_of(wording.text("more_warnings", count=2))[1:3])
        return cls(wording.text("page"), wording.text("page_of"), wording.text("figure"), after_count)


def whole_page_differences(theirs: Sequence[Page], ours: Sequence[Page]) -> Iterator[str]:
    if len(theirs) != len(ours):
        yield f"The PDF has {len(theirs):,} pages; its evidence gives {len(ours)}."
    for page, wanted in zip(theirs, ours, strict=False):
        yield from (f"Page {page.number} {difference}" for difference in differences_on(page, wanted))


def number_differences(
    theirs: Sequence[Page], ours: Sequence[Page], known: Known, captions: Captions, foreign: Collection[str]
) -> tuple[list[str], NumberCheck]:
    if len(theirs) > _MOST_PAGES_MORE * len(ours):
        return [f"The PDF has {len(theirs):,} pages; its evidence gives {len(ours)}."], NumberCheck()
    if odd := [page.number for page in theirs if not page.has_the_frame_of(ours[0])]:
        return [f"Page {number} is cut, turned or of another size." for number in odd], NumberCheck()
    words, found = [words_on(page) for page in theirs], []
    for page, own in zip(theirs, words, strict=True):
        found += [f"Page {page.number} {one}" for one in illegibilities(page, own, foreign)]
        footer = f"{captions.page} {page.number} {captions.page_of} {len(theirs)} "
        if footer not in "".join(f"{word.text} " for word in own if word.is_running):
            found.append(
                f"Page {page.number} does not say {quoted(footer.strip())}: pages were added, removed or moved."
            )
    check = check_numbers(read_through(words, captions), read_through(list(map(words_on, ours)), captions), known)
    found += [f"Page {one.page} {described(one)}" for one in check.misprints[:_MOST_MISPRINTS]]
    if more := len(check.misprints[_MOST_MISPRINTS:]):
        found.append(f"{more:,} more printed numbers differ.")
    return found, check


def described(wrong: Misprint) -> str:
    if wrong.ours is None:
        return f"prints {quoted(wrong.theirs, 80)} after {quoted(wrong.before)}, which the evidence does not give."
    return misprint(wrong.theirs, wrong.ours, wrong.before)


def read_through(pages: Sequence[Sequence[Word]], captions: Captions) -> list[Token]:
    """The text from page to page, and then the running headers and footers, so that they break no sentence."""
    tokens = [
        replace(token, page=number, in_figure=word.like_a_label, middle=word.box.middle)
        for running in (False, True)
        for number, words in enumerate(pages, start=1)
        for word in words
        if word.is_running == running
        for token in tokens_of(word.text)
    ]
    for at, token in enumerate(tokens):
        before = [one.text for one in tokens[max(at - 2, 0) : at]]
        refers = before[-1:] in ([captions.page], [captions.figure]) or before == [REFERENCE, captions.page_of]
        refers |= tuple(one.text for one in tokens[at + 1 : at + 3]) == captions.warnings_left_out
        if refers and re.fullmatch(r"\d{1,3}", token.text):
            tokens[at] = replace(token, text=REFERENCE)
    return tokens
