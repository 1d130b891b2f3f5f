"""What a word or a short remark says of a unit: "n.i.O.", "Left", "Bruch Öse", "abgebrochen (Prüfstand defekt)"."""

import re
from typing import Literal

from reportgen.tables.headers import key, keys, plain, split_unit, words

Meaning = Literal["failed", "intact", "failed_before", "failed_between"]

FAILED = keys(
    "f, failed, failure, fail, failures, broken, defective, defect, event, nok, not ok, "
    "ausfall, ausfälle, ausgefallen, n.i.O., nicht i.O., nicht in Ordnung, defekt, bruch, gebrochen, schaden, "
    "nicht bestanden"
)
INTACT = keys(
    "s, c, suspended, suspension, suspensions, censored, right censored, intact, survived, survivor, survivors, "
    "running, runout, ok, pass, passed, unfailed, not failed, no failure, i.O., in Ordnung, intakt, intakte, "
    "durchläufer, zensiert, rechtszensiert, überlebt, kein ausfall, nicht ausgefallen, ohne ausfall, läuft, "
    "läuft noch, in betrieb, bestanden, o.B., ohne Befund, ohne Bruch, DL, susp, still running, in service, "
    "durchgelaufen, runouts"
)
REPAIRED = keys(
    "repair, repaired, action, replacement, replaced, fix, breakdown, reparatur, repariert, instandsetzung, störung, "
    "austausch, tausch, getauscht, ersetzt"
)
ENDS_A_LOG = keys(
    "end, e, end of observation, observation end, end of record, end of study, retired, retirement, "
    "current, last seen, ende, beobachtungsende, ende der beobachtung, stichtag, aktuell, aktueller "
    "stand, stillgelegt, ausgemustert"
)
"""These two hold in a log of repairs alone. In a list of lives, a part that was replaced need not have failed."""
YES, NO = keys("true, wahr, yes, y, ja, j, x"), keys("false, falsch, no, n, nein")
RIGHT = keys("right, rechts")
_CENSORING: dict[Meaning, frozenset[str]] = {
    "failed": keys("exact, exakt, uncensored, unzensiert"),
    "intact": RIGHT,
    "failed_before": keys("left, left censored, links, linkszensiert"),
    "failed_between": keys("interval, interval censored, intervall, intervallzensiert"),
}
_INITIALS: dict[str, Meaning] = {"e": "failed", "r": "intact", "l": "failed_before", "i": "failed_between"}
_NEGATIONS = {"not", "no", "non", "without", "nicht", "kein", "keine", "keinen", "ohne"}
_DAMAGE = re.compile(
    r"(?!\w*abbruch)\w*(?:bruch|riss|risse|ausfall|schaden|leckage)|(?:an|durch)?(?:gebrochen|gerissen)|abgerissen|"
    r"ausgefallen|defekt|undicht|blockiert|durchgebrannt|fresser|nio|nok|fail(?:ed|ure)?|crack(?:ed|s)?|broken?|"
    r"fractured?|ruptured?|leak(?:s|ed|ing|age)?|seized|burst"
)
_SOUND = re.compile(r"io|ok|intakt|intact|durchlaeufer|runout|survived|suspended|censored|zensiert|passed|bestanden")
_STOPPED = re.compile(
    r"abgebr(?:ochen)?|(?:test|pruef|versuchs)?abbruch|gestoppt|beendet|testende|stopped|aborted|terminated"
)
_THE_TEST = re.compile(
    r"(?!pruefling|pruefkoerper|versuchsteil)(?:pruef|versuch|test|dauerlauf)\w*|lauf|run|wegen|due|bei|nach|at|after|vorzeitig|early"
)
_THE_RIG = re.compile(
    r"\w*(?:pruefstand|vorrichtung|einspann|strom|netz|maschine)\w*|rig|fixture|bench|power|grip|chamber"
)
_HEDGE = re.compile(
    r"\?|evtl|eventuell|vermutl|verdacht|beginnend|leicht|maybe|possibl|suspect|slight|minor|n['’]t\b|never|\bnie\b|free|tight|frei\b|check"
)
_HINTS_OF_INTACT = re.compile(
    r"^(?:keine?[rs]?|none)$|(?:kein|ohne)(?:ausfall|bruch|schaden)|nofailure|intakt|intact|durchlaeufer|abgebrochen|"
    r"suspended|censor|surviv|running|removed|stopped|ausgebaut|entnommen|laeuft|working|alive|unfailed|^end|"
    r"pruefende|testende|testend|versuchsende|^complete"
)


def word_of(text: str) -> str:
    """The form in which a cell and a word of the job are compared."""
    if number := re.fullmatch(r"([+-]?\d+)(?:[.,]0*)?(?:e\+?0+)?", plain(text)):
        return number[1]
    return plain(text) if re.search(r"\d|\?", text) else key(text) or plain(text)


def kind_of_censoring(word: str, header: str = "") -> Meaning | None:
    """Under a header that speaks of censoring, its first letter is enough."""
    if re.search("cens|zens", key(header)) and word in _INITIALS:
        return _INITIALS[word]
    return next((meaning for meaning, known in _CENSORING.items() if word in known), None)


def meaning_of(text: str) -> Meaning | None:
    """None wherever it could be read both ways."""
    word = word_of(text)
    return "failed" if word in FAILED else "intact" if word in INTACT else _meaning_of_remark(text)


def _meaning_of_remark(text: str) -> Meaning | None:
    joined = re.sub(r"\bn(?:icht|\.)? ?i\.? ?o\b", "nio", plain(text))
    parts = words(re.sub(r"\brun[ -]out\b", "runout", re.sub(r"\bi\. ?o\b", "io", joined)))
    if _HEDGE.search(joined) or not parts:
        return None

    def places(pattern: re.Pattern[str]) -> list[int]:
        return [place for place, part in enumerate(parts) if pattern.fullmatch(part)]

    def is_denied(place: int) -> bool:
        return bool(_NEGATIONS & set(parts[max(place - 2, 0) : place]))

    damage, sound, stopped = places(_DAMAGE), places(_SOUND), places(_STOPPED)
    if any(map(is_denied, sound + stopped)):
        return None
    no_damage, damage = [one for one in damage if is_denied(one)], [one for one in damage if not is_denied(one)]
    if places(_THE_RIG):
        # It was the rig that failed. Without a word for stopping, the part may have failed on it.
        return "intact" if stopped and min(stopped) < min(damage, default=len(parts)) else None
    if damage:
        return None if sound or no_damage or stopped or _NEGATIONS & set(parts) else "failed"
    # "Zahn abgebrochen" is a tooth that broke off.
    is_of_the_test = len(parts) == 1 or any(
        _THE_TEST.fullmatch(part) for part in parts[:1] + parts[1:2] * (0 in stopped)
    )
    says_why = bool({"wegen", "due"} & set(parts))
    return "intact" if sound or no_damage or (stopped and is_of_the_test and not says_why) else None


def hints_at_intact(text: str) -> bool:
    return bool(_HINTS_OF_INTACT.search(key(text)))


def sense_of(header: str) -> tuple[bool | None, bool | None]:
    """Whether 1, and whether "yes", means failed under this header. None: it cannot be told."""
    name = split_unit(header)[0]
    if "=" in header:
        # A legend such as "Status (1 = intakt)" speaks for itself.
        legend = re.search(r"\b([01]) ?= ?([^\d,;/)\]]+)", header)
        meaning = key(legend[2]) if legend else ""
        return ((meaning in FAILED) == (legend[1] == "1") if legend and meaning in FAILED | INTACT else None), None
    parts = words(re.sub("(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name))
    if key(name) in FAILED | {"uncensored", "unzensiert"}:
        return True, True
    if key(name) in INTACT - {"s"}:
        return False, False
    says_failed = any(part in FAILED for part in parts if len(part) > 1)
    says_intact = any(part in INTACT for part in parts if len(part) > 1)
    if says_failed != says_intact:
        sense = says_failed != bool(_NEGATIONS & set(parts))
        return sense, sense
    # Textbooks use "censor" and "cens" both ways round.
    return (None if says_failed or re.search("cens|zens", key(name)) else True), None


def state_named_by(header: str) -> Meaning | None:
    """For a column of failed units beside one of intact units: "Ausfall [h]", "Laufzeit ohne Ausfall", "Survivors"."""
    if (sense := sense_of(header)[1]) is not None:
        return "failed" if sense else "intact"
    if re.search("remaining|surviving|verbleibend|restbestand", key(header)):
        return "intact"
    return _meaning_of_remark(header) or _meaning_of_remark(re.sub(r"(?i)zeit|time", " ", header))
