"""A finding as a slide's title, as a paragraph, and as a reminder on other slides."""

import re
from collections.abc import Iterable

from reportgen.notes import Status
from reportgen.report.authors_text import blocks_of
from reportgen.report.slides.content import Caution, Paragraph, Run, Tone
from reportgen.report.wording import Finding, Wording

_MARKS: dict[Status, tuple[str, Tone]] = {
    "critical": ("■", "critical"),
    "caution": ("▲", "caution"),
    "good": ("✓", "good"),
    "note": ("○", "muted"),
}
_SENTENCE_ENDS = re.compile(r"(?<=\S\S|\s[%h])\. (?=[A-ZÄÖÜ„“\d])")
_BOUNDS = re.compile(r" \(\d[^()]* (?:to|bis) [^()]*\)")
_LONGEST_WITH_BOUNDS = 70
"""A longer title takes two lines. Its bounds are in the text below it."""
_FEWEST_WORDS = 3
"""A lead of fewer, such as "B10 life.", names a result but does not state it."""


def titles_of(finding: Finding) -> tuple[str, ...]:
    """The best first. A lead that the body continues is no title without the rest of its sentence."""
    lead, is_whole = finding.lead.removesuffix("."), finding.lead.endswith(".")
    is_plain_note = finding.status == "note" and not finding.is_warning
    is_statement = not is_plain_note and (finding.status != "result" or len(lead.split()) >= _FEWEST_WORDS)
    if is_statement if is_whole else ": " in lead:
        return (lead,)
    sentence = f"{finding.lead} {_SENTENCE_ENDS.split(finding.brief or finding.body)[0]}".strip().removesuffix(".")
    if len(sentence) > _LONGEST_WITH_BOUNDS:
        sentence = _BOUNDS.sub("", sentence)
    return (sentence, lead) if is_whole else (sentence,)


def _mark_of(finding: Finding, wording: Wording) -> tuple[Run, ...]:
    """Only a judgement has one."""
    if finding.status not in _MARKS or finding.status == "note":
        return ()
    symbol, tone = _MARKS[finding.status]
    return (Run(f"{symbol}\xa0{wording.text(f'status.{finding.status}')}  ", is_bold=True, tone=tone),)


def paragraph_of(finding: Finding, wording: Wording, question: str | None = None) -> Paragraph:
    asked = [Run(question + ":" * question[-1].isalnum() + " ", is_bold=True, tone="accent")] if question else []
    step = [Run(f" {wording.text('next_step')}", tone="accent"), Run(f" {finding.step}")] if finding.step else []
    return Paragraph(
        (*_mark_of(finding, wording), *asked, Run(finding.lead, is_bold=True), Run(f" {finding.body}"), *step)
    )


def authors_paragraphs(text: str | None) -> tuple[Paragraph, ...]:
    return tuple(
        Paragraph((Run(item),), bullet={"paragraph": "", "bullets": "•", "numbers": str(number)}[block.kind])
        for block in blocks_of(text)
        for number, item in enumerate(block.items, start=1)
    )


def serious(findings: Iterable[Finding]) -> list[Finding]:
    """The warnings that page one, too, keeps beside a number."""
    return [one for one in findings if one.is_a_caution]


def cautions_among(findings: Iterable[Finding]) -> tuple[Caution, ...]:
    """Worst first. A finding marked as a caution, such as an assumption in doubt, counts like a warning."""
    limits = [one for one in findings if one.is_warning or (one.status == "caution" and one.lead.endswith("."))]
    return tuple(map(_caution, sorted(limits, key=lambda one: list(_MARKS).index(_status(one)))))


def _status(finding: Finding) -> Status:
    return finding.status if finding.status in _MARKS else "note"


def _caution(finding: Finding) -> Caution:
    """A lead that is no sentence, such as "Reserve: 5,000 EUR", leaves the warning itself to the body."""
    symbol, tone = _MARKS[_status(finding)]
    words = finding.lead if finding.lead.endswith(".") else finding.message.strip()
    return Caution(words, (Run(f"{symbol}\xa0", is_bold=True, tone=tone), Run(words, tone=tone)))
