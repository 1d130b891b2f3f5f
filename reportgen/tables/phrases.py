"""Reading a header by its words: "Buch.dat.", "Time_to_Failure_hours", "Erstzulassungsdatum"."""

import re
from dataclasses import dataclass
from functools import lru_cache

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})
_LONGEST_HEADER = 80
_SHORTEST = {"dot": 3, "capitals": 4, "plain": 6, "linked": 6}
"""Of an abbreviation: before a dot, in GewährBeginn or WARR_START, and where SAP cuts a header off."""
_SHORTEST_PART = 4
"""Of a word that hints at a meaning from inside a longer one. Shorter ones occur there by chance."""
_LINKS = ("", "s")
"""What may join the parts of a German compound: Buchung-s-datum."""


@dataclass(frozen=True)
class Phrase:
    """A header has this meaning if it has a word of each group in `needed`, and no other word but those in `also`."""

    needed: tuple[frozenset[str], ...]
    also: frozenset[str] = frozenset()

    def means(self, header: str) -> bool:
        groups = [_groups_of(self, word, style) for word, style in header_words(header)]
        return None not in groups and len(frozenset[int]().union(*filter(None, groups))) == len(self.needed)

    def is_hinted_by(self, header: str) -> bool:
        """It has the needed words, whatever else it says."""
        words = [word for word, _ in header_words(header)]
        return self.means(header) or all(
            any(one == word or (len(one) >= _SHORTEST_PART and one in word) for one in group for word in words)
            for group in self.needed
        )


def phrase(*needed: str, also: str = "") -> Phrase:
    """Each argument lists words, separated by spaces."""
    return Phrase(tuple(map(_words, needed)), _words(also))


def _words(text: str) -> frozenset[str]:
    return frozenset(text.lower().translate(_UMLAUTS).split())


@lru_cache(4096)
def header_words(header: str) -> tuple[tuple[str, str], ...]:
    """Each with its style, which says how short it may be cut. A capital within a word begins another."""
    spaced = re.sub(r"(?<=[a-zäöü]{2})(?=[A-ZÄÖÜ])", "^ ", header[:_LONGEST_HEADER]).replace("#", " no ")
    return tuple(
        (word.lower().translate(_UMLAUTS), _style(word, end)) for word, end in re.findall(r"([^\W_]+)([.^-]?)", spaced)
    )


def _style(word: str, end: str) -> str:
    """A linked word is the first part of a German compound with a hyphen: Reklamations-Nr."""
    if end == ".":
        return "dot"
    if end == "^" or word.isupper():
        return "capitals"
    return "linked" if end == "-" and word.endswith("s") else "plain"


@lru_cache(65_536)
def _groups_of(within: Phrase, word: str, style: str) -> frozenset[int] | None:
    """The needed groups that a word or compound has a part of. None if a part of it is not known."""
    found = _groups_in(within, word, style)
    has_lost_its_vowels = re.fullmatch(r"[^aeiou\d]{3,}", word) or (
        style == "capitals" and re.fullmatch(r"[^aeiou\d][aeiou][^aeiou\d]{2,}", word)
    )
    return _groups_contracted(within, word) if found is None and has_lost_its_vowels else found


@lru_cache(65_536)
def _groups_in(within: Phrase, word: str, style: str) -> frozenset[int] | None:
    found = []
    for place, group in enumerate((*within.needed, within.also)):
        own = frozenset({place} if place < len(within.needed) else ())
        for known in group:
            # Germans shorten -ung to -g: Währg, Zulassg.
            is_short = known.endswith("ung") and word == f"{known[:-3]}g"
            is_whole = word == known or (style == "linked" and word == f"{known}s")
            if is_whole or is_short or (known.startswith(word) and len(word) >= _SHORTEST[style]):
                found.append(own)
            elif len(known) > 1 and word.startswith(known):
                rests = [word[len(known + link) :] for link in _LINKS if word.startswith(known + link)]
                later = [_groups_in(within, rest, style) for rest in rests if len(rest) > 1]
                found += [own | groups for groups in later if groups is not None]
    return frozenset[int]().union(*found) if found else None


def _groups_contracted(within: Phrase, word: str) -> frozenset[int] | None:
    """As databases write: RPR_DT, CLM_NBR, MILG. The word has at least half of the known one's consonants, in order."""
    letters = re.compile(".*".join(map(re.escape, word)))
    places = [
        place
        for place, group in enumerate((*within.needed, within.also))
        if any(letters.match(known) and 2 * len(word) >= len(re.sub("(?<=.)[aeiou]", "", known)) for known in group)
    ]
    return frozenset(place for place in places if place < len(within.needed)) if places else None
