"""The headers that one kind of table is known to have, and the role that each stands for."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.messages import Translatable
from reportgen.tables.headers import CURRENCIES, MULTIPLIER, UNIT_OF, key, split_unit
from reportgen.tables.phrases import Phrase
from reportgen.tables.values.contents import Holds

VAGUE, BY_WORDS, USUAL, OWN_NAME = 1, 2, 3, 4
"""How well a header matches a role."""
_CURRENCY_AT_THE_END = re.compile(rf"(?i)(?:[ _]in)?[ _]?[tk]?(?:{CURRENCIES})$")
_MEASURED_IN = re.compile(r"(?i)k?hz|1/(?:s|min)|rpm|[mc]?l|kg|g|k?n|nm|bar|mpa|°c|k?w|v|a|mm|%")
"""A frequency in Hz or a quantity in litres counts no units."""


@dataclass(frozen=True)
class Vocabulary:
    usual: Mapping[str, frozenset[str]]
    """For each role, its usual headers as keys."""
    meanings: Mapping[str, Translatable]
    """For each role, what a question calls it."""
    vague: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """Headers that count only where no better one is present."""
    phrases: Mapping[str, tuple[Phrase, ...]] = field(default_factory=dict)
    holds: Mapping[str, Holds] = field(default_factory=dict)
    """What the cells must be, for a header to be read by its words."""
    one_needed: tuple[str, ...] = ()
    """A table of this kind has at least one of these roles."""
    needed_exclude_each_other: bool = False
    free_text: tuple[str, ...] = ()
    """The roles whose cells may hold any word."""
    may_share: tuple[str, ...] = ()
    """Two roles that one column can play."""
    only_if_named: tuple[str, ...] = ()
    """Roles that only the job can give."""
    told_by_contents: tuple[str, ...] = ()
    """Roles that stay open where several headers match. The kind of data set then looks at the cells."""

    def matches(self, header: str, *, by_words: bool = True) -> dict[str, int]:
        """The roles that the header may stand for, each with the strength of the match."""
        name, unit = split_unit(header)
        if unit and _MEASURED_IN.fullmatch(unit):
            return {}
        wordings = self.wordings(header) if by_words else ()
        found = {
            role: BY_WORDS
            for role, phrases in self.phrases.items()
            if any(one.means(wording) for wording in wordings for one in phrases)
        }
        # In "Anzahl Zyklen", the unit is what is counted.
        name = (
            header
            if "time" in found and key(unit or "") in UNIT_OF and key(name) in self.usual.get("count", ())
            else name
        )
        for own in dict.fromkeys(map(key, (header, name, _CURRENCY_AT_THE_END.sub("", header)))):
            for role, usual in self.usual.items():
                if own in usual or (own == key(role) and role not in self.only_if_named):
                    return found | {role: OWN_NAME if own == key(role) else USUAL}
                if own in self.vague.get(role, ()):
                    return {role: VAGUE} | found
        return found

    @staticmethod
    def wordings(header: str) -> set[str]:
        """With and without its unit. Another remark in brackets stays, since "(planned)" turns the meaning."""
        name, unit = split_unit(header)
        return {header, _CURRENCY_AT_THE_END.sub("", header), *([name] if unit and _is_a_unit(unit) else [])}

    def meaning(self, role: str) -> str:
        return str(self.meanings[role])

    def is_vague(self, header: str, role: str) -> bool:
        return key(header) in self.vague.get(role, ())

    def match(self, header: str) -> str | None:
        """The role that it suits best."""
        matches = self.matches(header)
        return max(matches, key=matches.__getitem__, default=None)

    def hints(self, header: str) -> set[str]:
        """The roles of which it has a word."""
        hinted = {role for role, phrases in self.phrases.items() if any(one.is_hinted_by(header) for one in phrases)}
        return hinted | self.matches(header).keys()


def _is_a_unit(text: str) -> bool:
    return (
        key(text.split()[-1]) in UNIT_OF
        or bool(MULTIPLIER.search(text))
        or bool(re.fullmatch(rf"(?i)[tk]?(?:{CURRENCIES})|stk?\.?|pcs|utc|\W+", text))
    )
