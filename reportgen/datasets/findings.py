"""What the analysis of each returned part found, from the words in the `finding` column."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.tables.account import Account
from reportgen.tables.headers import key, keys, plain

Fault = Literal["at_fault", "no_trouble_found", "other", "pending"]
OwnWords = Mapping[Fault, Sequence[str]]
_USUAL: dict[Fault, frozenset[str]] = {
    "at_fault": keys(
        "at fault, supplier, supplier fault, supplier at fault, supplier defect, supplier responsible, accepted, "
        "lieferant, lieferantenfehler, lieferantenverschulden, verschulden lieferant, fehler lieferant, anerkannt"
    ),
    "no_trouble_found": keys(
        "ntf, nff, no trouble found, no fault found, no defect found, no failure found, kein fehler, "
        "kein fehler festgestellt, kein fehler feststellbar, kein fehler gefunden, ohne befund, o.B., kein befund, "
        "i.O., i.O. gemäß befundung, fehlerfrei"
    ),
    "other": keys(
        "customer, customer fault, customer damage, misuse, third party, transport damage, kunde, kundenfehler, "
        "kundenverschulden, fremdverschulden, fremdeinwirkung, gewaltschaden, transportschaden, fehlbedienung"
    ),
    "pending": keys(
        "pending, open, in analysis, not analysed, not analyzed, not returned, n/a, offen, in prüfung, in analyse, "
        "in befundung, nicht befundet, nicht eingesandt, k.A., part not returned, part not received, not received, "
        "teil nicht eingesandt, teil nicht eingegangen, nicht eingegangen, teil nicht erhalten, befund offen, "
        "befundung offen, ausstehend, teil nicht zurück, nicht zurück, teil nicht zurückgesandt, nicht zurückgesandt"
    )
    | {""},
}
"""Only words that say whose fault it is. "Defective" does not."""
_MOST_SHOWN = 8
BETWEEN_FINDINGS = " | "
"""It joins the findings on the rows of one repair."""


@dataclass(frozen=True)
class FindingWord:
    word: str
    verdict: Fault
    parts: int


def read_findings(
    entered: Iterable[tuple[str | None, int]], account: Account, own: OwnWords
) -> tuple[FindingWord, ...]:
    """The most frequent first. `entered` has each part's finding and row. The job's `own` words count first."""
    stated = {plain(word): verdict for verdict, words in own.items() for word in words}

    def verdict_of(text: str) -> Fault | None:
        is_plain = "?" not in text and (key(text) or not text.strip("-–—./# "))
        return stated.get(plain(text)) or next((one for one in _USUAL if is_plain and key(text) in _USUAL[one]), None)

    found = sorted((text, row) for text, row in entered if text)
    counts, firsts = Counter(plain(text) for text, _ in found), {plain(text): (text, row) for text, row in found[::-1]}
    words, problems = [], []
    for word, parts in counts.most_common():
        text, row = firsts[word]
        verdicts = {one: verdict_of(one) for one in ([text] if word in stated else text.split(BETWEEN_FINDINGS))}
        settled = {verdict for verdict in verdicts.values() if verdict and verdict != "pending"}
        if unknown := [one for one in verdicts if not verdicts[one]]:
            problems.append(
                tr(
                    "{place}: the finding {unknown} ({parts:,} in all) does not say whose fault it is. Add it to "
                    "cost_share's at_fault_words, ntf_words, other_words or pending_words.",
                    place=account.place(row),
                    unknown=quoted(unknown[0]),
                    parts=parts,
                )
            )
        elif len(settled) > 1:
            problems.append(
                tr(
                    "{place}: the rows of this repair have findings that disagree. Correct them, or add {text} to "
                    "one of cost_share's lists of words.",
                    place=account.place(row),
                    text=quoted(text, 200),
                )
            )
        else:
            words.append(FindingWord(text, settled.pop() if settled else "pending", parts))
    if problems:
        more = len(problems) - _MOST_SHOWN
        raise ReportgenError(
            *problems[:_MOST_SHOWN], *[tr("{more:,} more findings have the same problem.", more=more)] * (more > 0)
        )
    return tuple(words)
